//! Deciding which table is which quantity.

use std::collections::BTreeMap;

use leeway_scenario::text::read_block;

use crate::role::POSSIBLE;
use crate::table::{ANY_AGE, ANY_YEAR, Table};
use crate::{Choices, Role, Sources};

impl Sources {
    /// The position of the table for each role that has one.
    pub(crate) fn assign(&self, choices: &Choices) -> BTreeMap<Role, usize> {
        let mut chosen = BTreeMap::new();
        for role in Role::ALL {
            let lead = chosen
                .values()
                .next()
                .map(|&index: &usize| &self.tables[index]);
            let candidates = self
                .tables
                .iter()
                .enumerate()
                .filter_map(|(index, table)| Some((index, merit(table, role, lead)?)));
            let best = candidates
                .rev()
                .max_by_key(|&(_, merit)| merit)
                .map(|(index, _)| index);
            let index = choices
                .tables
                .iter()
                .rfind(|(other, _)| *other == role)
                .map_or(best, |(_, index)| *index);
            chosen.extend(
                index
                    .filter(|&index| index < self.tables.len())
                    .map(|index| (role, index)),
            );
        }
        chosen
    }
}

/// How well a table suits a role, beside the `lead` table, which sets the ages.
fn merit(table: &Table, role: Role, lead: Option<&Table>) -> Option<i32> {
    let evidence = |role: Role| {
        table
            .guesses
            .iter()
            .filter(|guess| guess.0 == role)
            .map(|guess| guess.1)
            .max()
    };
    let (own, strongest) = (
        evidence(role)?,
        table.guesses.iter().map(|guess| guess.1).max()?,
    );
    let ages = table.ages();
    let has_right_shape = if role.is_by_age() {
        role != Role::Numbers || !ages.is_empty()
    } else {
        ages.is_empty()
    };
    if table.males || own < strongest || !has_right_shape {
        return None;
    }
    // Report copies are rounded, and a set of files belongs together.
    let is_copy = table
        .file
        .to_ascii_lowercase()
        .split(['/', '\\'])
        .any(|folder| folder == "report");
    let kinship = lead.map_or(0, |lead| {
        let shared = lead
            .file
            .bytes()
            .zip(table.file.bytes())
            .take_while(|(a, b)| a == b)
            .count();
        let same_folder = !lead.file.get(shared..).unwrap_or("/").contains('/')
            && !table.file.get(shared..).unwrap_or("/").contains('/');
        let same_prefix =
            same_folder && !lead.file.get(..shared).unwrap_or("/").ends_with('/') && shared > 0;
        let fits = ages.is_empty() || ages == lead.ages();
        12 * i32::from(lead.file == table.file)
            + i32::from(same_folder)
            + 2 * i32::from(same_prefix)
            + 4 * i32::from(fits)
    });
    Some(own + kinship - 3 * i32::from(is_copy))
}

/// Whether only a Lowestoft type code, which is unreliable, says that a table has this role.
pub(crate) fn is_unsure(table: &Table, role: Role) -> bool {
    table
        .guesses
        .iter()
        .filter(|guess| guess.0 == role)
        .map(|guess| guess.1)
        .max()
        .is_some_and(|score| score < POSSIBLE)
}

/// Typed values as a table: one for all ages, or one for each of `ages`.
pub(crate) fn typed_table(text: &str, ages: &[i32]) -> Result<Table, String> {
    let values: Vec<f64> = read_block(text)?
        .rows
        .into_iter()
        .flatten()
        .flatten()
        .collect();
    let mut table = Table::new("typed values", "", vec![]);
    match values[..] {
        [value] => table.put(ANY_YEAR, ANY_AGE, Some(value))?,
        _ if values.len() == ages.len() => ages
            .iter()
            .zip(values)
            .try_for_each(|(&age, value)| table.put(ANY_YEAR, age, Some(value)))?,
        _ => {
            return Err(format!(
                "{} numbers were typed: give one, or one for each of the {} ages",
                values.len(),
                ages.len()
            ));
        }
    }
    Ok(table)
}
