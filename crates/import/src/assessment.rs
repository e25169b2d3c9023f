//! One stock's quantities, aligned on the same ages, with the gaps filled and each filling noted.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use leeway_catalogue::say;
use leeway_scenario::text::{capitalised, typed};
use leeway_scenario::{Error, ErrorKind};

use crate::lists::write_list;
use crate::role::Role;
use crate::table::{ANY_YEAR, Table, cell_name};

/// Maturity that runs above this, and no higher than 100, is in percentages. A little above 1 is
/// more likely a mistake.
const LEAST_PERCENTAGE: f64 = 2.0;

pub(crate) struct Assessment {
    pub ages: Vec<i32>,
    /// Each role's table, with its years.
    tables: BTreeMap<Role, (Table, Vec<i32>)>,
    /// The gaps that were filled: the role, and the year and age.
    filled: RefCell<BTreeMap<Role, BTreeSet<(i32, i32)>>>,
}

impl Assessment {
    /// Takes the tables, refusing values that cannot be right. `notes` gets what was assumed.
    pub fn new(
        ages: Vec<i32>,
        tables: BTreeMap<Role, Table>,
        notes: &mut Vec<String>,
    ) -> Result<Self, Error> {
        let mut cleaned = BTreeMap::new();
        for (role, mut table) in tables {
            refuse_negatives(role, &table)?;
            clean(role, &mut table, &ages, notes)?;
            if let (Some(&own), Some(&oldest)) = (table.ages().last(), ages.last())
                && own > oldest
            {
                notes.push(say!(note_older_ages, table = table.name(), own, oldest));
            }
            let years = table.years();
            cleaned.insert(role, (table, years));
        }
        Ok(Self {
            ages,
            tables: cleaned,
            filled: RefCell::default(),
        })
    }

    pub fn table(&self, role: Role) -> Option<&Table> {
        self.tables.get(&role).map(|(table, _)| table)
    }

    /// The years of a role's table, or the one undated year.
    pub fn years(&self, role: Role) -> Vec<i32> {
        match self.tables.get(&role) {
            None => vec![],
            Some((_, years)) if years.is_empty() => vec![ANY_YEAR],
            Some((_, years)) => years.clone(),
        }
    }

    /// The years in which a role has a value at every age.
    pub fn complete_years(&self, role: Role) -> Vec<i32> {
        let mut years = self.years(role);
        years.retain(|&year| {
            self.ages
                .iter()
                .all(|&age| self.given(role, year, age).is_some())
        });
        years
    }

    /// The years in which there was fishing.
    pub fn fished_years(&self) -> Vec<i32> {
        let mut years = self.years(Role::FishingMortality);
        years.retain(|&year| {
            self.ages
                .iter()
                .any(|&age| self.given(Role::FishingMortality, year, age) > Some(0.0))
        });
        years
    }

    /// A role's value as its table gives it.
    pub fn given(&self, role: Role, year: i32, age: i32) -> Option<f64> {
        self.table(role)?.get(year, age)
    }

    /// A role's value, or else that of the nearest year, or else of the nearest younger age.
    pub fn value(&self, role: Role, year: i32, age: i32) -> Option<f64> {
        let (table, years) = self.tables.get(&role)?;
        if let Some(value) = table.get(year, age) {
            return Some(value);
        }
        let nearest = (0..=age)
            .rev()
            .find_map(|age| in_nearest_year(table, years, year, age));
        // A fish too young to have been weighed weighs nothing.
        let value = nearest.or(role.is_weight().then_some(0.0))?;
        self.filled
            .borrow_mut()
            .entry(role)
            .or_default()
            .insert((year, age));
        Some(value)
    }

    /// A role's mean at each age over some years.
    pub fn mean(&self, role: Role, years: &[i32]) -> Result<Vec<f64>, Error> {
        let mut means = vec![];
        for &age in &self.ages {
            let Some(sum) = years
                .iter()
                .map(|&year| self.value(role, year, age))
                .sum::<Option<f64>>()
            else {
                return Err(
                    ErrorKind::Missing.at("", say!(import_no_value, role = role.name(), age))
                );
            };
            means.push(sum / years.len() as f64);
        }
        Ok(means)
    }

    /// The spawning biomass in a year, in the files' own units.
    pub fn ssb(&self, year: i32) -> Option<f64> {
        self.table(Role::StockWeight)?;
        let mut ssb = 0.0;
        for &age in &self.ages {
            let spawners =
                self.given(Role::Numbers, year, age)? * self.value(Role::Maturity, year, age)?;
            let mortality =
                self.before_spawning(Role::FBeforeSpawning, Role::FishingMortality, year, age)?
                    + self.before_spawning(
                        Role::MBeforeSpawning,
                        Role::NaturalMortality,
                        year,
                        age,
                    )?;
            // The weight of fish that do not spawn is not asked for, or its gaps would be noted.
            if spawners != 0.0 {
                ssb += spawners * self.value(Role::StockWeight, year, age)? * libm::exp(-mortality);
            }
        }
        Some(ssb)
    }

    /// The part of a mortality that comes before spawning. With no share of it, the rate is not
    /// needed.
    fn before_spawning(&self, share: Role, rate: Role, year: i32, age: i32) -> Option<f64> {
        match self.value(share, year, age) {
            Some(share) if share > 0.0 => Some(share * self.value(rate, year, age)?),
            _ => Some(0.0),
        }
    }

    /// The catch that the numbers and the fishing mortality imply in a year that has both, in the
    /// files' own units.
    pub fn catch(&self, year: i32, weight: Role) -> Option<f64> {
        let mut catch = 0.0;
        for &age in &self.ages {
            let fishing = *self
                .table(Role::FishingMortality)?
                .values
                .get(&(year, age))?;
            let natural = self.value(Role::NaturalMortality, year, age)?;
            let numbers = *self.table(Role::Numbers)?.values.get(&(year, age))?;
            // Baranov's equation.
            let share = if fishing > 0.0 {
                fishing / (fishing + natural) * -libm::expm1(-fishing - natural)
            } else {
                0.0
            };
            catch += numbers * share * self.value(weight, year, age)?;
        }
        Some(catch)
    }

    /// What was filled in so far.
    pub fn fillings(&self) -> Vec<String> {
        let mut notes = vec![];
        for (role, gaps) in self.filled.borrow().iter() {
            let (years, ages): (BTreeSet<i32>, BTreeSet<i32>) = gaps.iter().copied().unzip();
            let [years, ages] = [years, ages].map(|set| write_list(&Vec::from_iter(set)));
            let role = capitalised(&role.name());
            notes.push(if years.is_empty() {
                say!(note_filled, role, ages)
            } else {
                say!(note_filled_in_years, role, ages, years)
            });
        }
        notes
    }
}

/// The value at an age in the nearest year that has one. Of two as near, the later is taken.
fn in_nearest_year(table: &Table, years: &[i32], year: i32, age: i32) -> Option<f64> {
    let found = years
        .iter()
        .rev()
        .filter_map(|&other| Some((other.abs_diff(year), table.get(other, age)?)));
    let nearest = found
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, value)| value);
    nearest.or(table.get(year, age))
}

fn refuse_negatives(role: Role, table: &Table) -> Result<(), Error> {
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
fn clean(
    role: Role,
    table: &mut Table,
    ages: &[i32],
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    let greatest = table.values.values().copied().fold(0.0, f64::max);
    match role {
        // A weight of zero means that no fish was weighed.
        Role::StockWeight | Role::CatchWeight | Role::LandingsWeight | Role::DiscardWeight => {
            table.values.retain(|_, weight| *weight > 0.0)
        }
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
        Role::Maturity | Role::FBeforeSpawning | Role::MBeforeSpawning | Role::LandedShare => {
            if greatest > 1.0 {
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
        Role::Numbers
        | Role::NaturalMortality
        | Role::Ssb
        | Role::Catch
        | Role::CatchNumbers
        | Role::LandedNumbers
        | Role::DiscardedNumbers
        | Role::Landings
        | Role::Recruits => {}
    }
    Ok(())
}
