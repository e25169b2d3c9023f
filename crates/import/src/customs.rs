//! The customs of each quantity's tables, and the values that it cannot have.

use leeway_catalogue::say;
use leeway_scenario::text::typed;
use leeway_scenario::{Error, ErrorKind};

use crate::lists::write_list;
use crate::role::Role;
use crate::table::{Table, cell_name};

/// Maturity that runs above this, and no higher than 100, is in percentages. A little above 1 is
/// more likely a mistake.
const LEAST_PERCENTAGE: f64 = 2.0;

pub(crate) fn refuse_negatives(role: Role, table: &Table) -> Result<(), Error> {
    let Some((&(year, age), &value)) = table.values.iter().find(|(_, value)| **value < 0.0) else {
        return Ok(());
    };
    let message = say!(
        import_negative,
        table = table.name(),
        cell = cell_name(year, age),
        value = typed(value),
        role = role.name()
    );
    Err(ErrorKind::OutOfRange {
        value,
        least: 0.0,
        most: f64::MAX,
    }
    .at("", message))
}

/// Applies the customs of a role's tables, and refuses a share above 1.
pub(crate) fn apply(
    role: Role,
    table: &mut Table,
    ages: &[i32],
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    if matches!(
        role,
        Role::Numbers | Role::NaturalMortality | Role::Maturity
    ) {
        drop_years_of_zeros(table, notes);
    }
    let greatest = table.values.values().copied().fold(0.0, f64::max);
    match role {
        // A weight of zero means that no fish was weighed.
        _ if role.is_weight() => table.values.retain(|_, weight| *weight > 0.0),
        Role::Maturity if greatest > LEAST_PERCENTAGE && greatest <= 100.0 => {
            for value in table.values.values_mut() {
                *value /= 100.0;
            }
            notes.push(say!(
                note_percentages,
                table = table.name(),
                greatest = typed(greatest)
            ));
        }
        Role::Maturity | Role::FBeforeSpawning | Role::MBeforeSpawning | Role::LandedShare
            if greatest > 1.0 =>
        {
            let message = say!(
                import_above_one,
                table = table.name(),
                role = role.name(),
                value = typed(greatest)
            );
            return Err(ErrorKind::OutOfRange {
                value: greatest,
                least: 0.0,
                most: 1.0,
            }
            .at("", message));
        }
        Role::FishingMortality => {
            if let Some(&year) = table.years().last()
                && ages
                    .iter()
                    .all(|&age| table.get(year, age).is_none_or(|f| f == 0.0))
            {
                notes.push(say!(note_last_year_unfished, year));
            }
        }
        _ => {}
    }
    Ok(())
}

/// A year that is zero at every age, among others that are not, only holds a place.
fn drop_years_of_zeros(table: &mut Table, notes: &mut Vec<String>) {
    let mut zeros = table.years();
    let all = zeros.len();
    zeros.retain(|&year| {
        let mut row = table.values.range((year, i32::MIN)..=(year, i32::MAX));
        row.all(|(_, &value)| value == 0.0)
    });
    if !zeros.is_empty() && zeros.len() < all {
        table.values.retain(|(year, _), _| !zeros.contains(year));
        notes.push(say!(
            note_years_of_zeros,
            table = table.name(),
            years = write_list(&zeros)
        ));
    }
}
