//! One stock's quantities, aligned on the same ages, with the gaps filled and each filling noted.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use leeway_catalogue::say;
use leeway_scenario::text::capitalised;
use leeway_scenario::{Error, ErrorKind};

use crate::customs;
use crate::facts::Facts;
use crate::lists::write_list;
use crate::role::Role;
use crate::table::{ANY_YEAR, Table};

/// Weights this many times the stock weights, or as many times less, are in another unit.
const OTHER_UNIT_RATIO: f64 = 100.0;

pub(crate) type ByRole = BTreeMap<Role, Table>;

/// What stands in for a value that is missing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Filling {
    /// That of the nearest year, or else of the nearest younger age.
    Nearest,
    /// That of the nearest older age.
    Older,
    /// That of another role.
    From(Role),
    Zero,
}

/// The years and ages of some gaps.
type Gaps = BTreeSet<(i32, i32)>;

pub(crate) struct Assessment {
    pub ages: Vec<i32>,
    /// Each role's table, with its years.
    tables: BTreeMap<Role, (Table, Vec<i32>)>,
    /// The gaps that were filled.
    filled: RefCell<BTreeMap<(Role, Filling), Gaps>>,
}

impl Assessment {
    /// Takes the tables, refusing values that cannot be right. `notes` gets what was assumed.
    pub fn new(
        ages: Vec<i32>,
        tables: ByRole,
        facts: &Facts,
        notes: &mut Vec<String>,
    ) -> Result<Self, Error> {
        let mut cleaned = BTreeMap::new();
        for (role, mut table) in tables {
            customs::refuse_negatives(role, &table)?;
            customs::apply(role, &mut table, &ages, notes)?;
            if let (Some(&own), Some(&oldest)) = (table.ages().last(), ages.last())
                && own > oldest
            {
                notes.push(say!(note_older_ages, table = table.name(), own, oldest));
            }
            let years = table.years();
            cleaned.insert(role, (table, years));
        }
        let mut assessment = Self {
            ages,
            tables: cleaned,
            filled: RefCell::default(),
        };
        if !facts.units_are_known {
            assessment.match_units_of_weights(notes);
        }
        Ok(assessment)
    }

    /// Brings the weights of the catch and its parts to the unit of the stock weights.
    fn match_units_of_weights(&mut self, notes: &mut Vec<String>) {
        for role in [Role::CatchWeight, Role::LandingsWeight] {
            let heaviest = self.heaviest(role).zip(self.heaviest(Role::StockWeight));
            let factor = match heaviest.map(|(own, of_stock)| own / of_stock) {
                Some(ratio) if ratio > OTHER_UNIT_RATIO => 1e-3,
                Some(ratio) if ratio < 1.0 / OTHER_UNIT_RATIO => 1e3,
                _ => continue,
            };
            if let Some((table, _)) = self.tables.get_mut(&role) {
                for weight in table.values.values_mut() {
                    *weight *= factor;
                }
                notes.push(say!(note_weights_converted, table = table.name()));
            }
        }
    }

    /// The greatest of the ages' medians, which a few wrong cells do not move.
    pub fn heaviest(&self, role: Role) -> Option<f64> {
        self.medians(role).into_values().reduce(f64::max)
    }

    /// The median over the years, at each age of a role's table.
    pub fn medians(&self, role: Role) -> BTreeMap<i32, f64> {
        let mut by_age: BTreeMap<i32, Vec<f64>> = BTreeMap::new();
        for (&(_, age), &value) in self.table(role).into_iter().flat_map(|table| &table.values) {
            by_age.entry(age).or_default().push(value);
        }
        let mut medians = BTreeMap::new();
        for (age, mut values) in by_age {
            values.sort_by(f64::total_cmp);
            medians.insert(age, values[values.len() / 2]);
        }
        medians
    }

    /// The table that gives the weight of a fish that is caught.
    pub fn catch_weights(&self) -> Role {
        if self.table(Role::CatchWeight).is_some() {
            Role::CatchWeight
        } else {
            Role::StockWeight
        }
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

    /// A role's value, or else what best stands in for it.
    pub fn value(&self, role: Role, year: i32, age: i32) -> Option<f64> {
        if let Some(value) = self.table(role)?.get(year, age) {
            return Some(value);
        }
        let (value, filling) = match self.nearest(role, year, (0..=age).rev()) {
            Some(value) => (value, Filling::Nearest),
            None => self.for_the_youngest(role, year, age)?,
        };
        let mut filled = self.filled.borrow_mut();
        filled
            .entry((role, filling))
            .or_default()
            .insert((year, age));
        Some(value)
    }

    /// The value in the nearest year, at the first of some ages that has any.
    fn nearest(&self, role: Role, year: i32, mut ages: impl Iterator<Item = i32>) -> Option<f64> {
        let (table, years) = self.tables.get(&role)?;
        ages.find_map(|age| in_nearest_year(table, years, year, age))
    }

    /// What stands in at an age that is younger than any that a role's table has.
    fn for_the_youngest(&self, role: Role, year: i32, age: i32) -> Option<(f64, Filling)> {
        let from = |other| Some((self.nearest(other, year, age..=age)?, Filling::From(other)));
        let older = || {
            Some((
                self.nearest(role, year, age..=*self.ages.last()?)?,
                Filling::Older,
            ))
        };
        let zero = (0.0, Filling::Zero);
        match role {
            // Tables leave out the ages that are not yet fished or mature. One that has none of the
            // stock's ages is another matter.
            Role::FishingMortality | Role::Maturity => older().map(|_| zero),
            Role::StockWeight => from(Role::CatchWeight).or(Some(zero)),
            Role::CatchWeight => from(Role::StockWeight).or(Some(zero)),
            Role::LandingsWeight => Some((
                self.value(self.catch_weights(), year, age)?,
                Filling::From(self.catch_weights()),
            )),
            Role::NaturalMortality
            | Role::FBeforeSpawning
            | Role::MBeforeSpawning
            | Role::LandedShare => older(),
            _ => None,
        }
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
        self.ssb_with(year, |share, age| {
            self.value(share, year, age).unwrap_or(0.0)
        })
    }

    /// What it would be if a share of both mortalities came before spawning.
    pub fn ssb_if_spawning_at(&self, year: i32, share: f64) -> Option<f64> {
        self.ssb_with(year, |_, _| share)
    }

    /// `share` gives the value of either share before spawning at an age.
    fn ssb_with(&self, year: i32, share: impl Fn(Role, i32) -> f64) -> Option<f64> {
        self.table(Role::StockWeight)?;
        let mut ssb = 0.0;
        for &age in &self.ages {
            let spawners =
                self.given(Role::Numbers, year, age)? * self.value(Role::Maturity, year, age)?;
            // Nothing else is asked of fish that do not spawn, or its gaps would be noted.
            if spawners == 0.0 {
                continue;
            }
            let mut mortality = 0.0;
            for (before, rate) in [
                (Role::FBeforeSpawning, Role::FishingMortality),
                (Role::MBeforeSpawning, Role::NaturalMortality),
            ] {
                // With no share of it, the rate is not needed.
                let share = share(before, age);
                if share > 0.0 {
                    mortality += share * self.value(rate, year, age)?;
                }
            }
            ssb += spawners * self.value(Role::StockWeight, year, age)? * libm::exp(-mortality);
        }
        Some(ssb)
    }

    /// The dead catch, or the part that is landed, that the numbers and the fishing mortality imply
    /// in a year that has both, in the files' own units.
    pub fn catch(&self, year: i32, is_landed: bool) -> Option<f64> {
        let has_year = |role| {
            self.tables
                .get(&role)
                .is_some_and(|(_, years)| years.contains(&year))
        };
        if !has_year(Role::FishingMortality) || !has_year(Role::Numbers) {
            return None;
        }
        let mut catch = 0.0;
        for &age in &self.ages {
            let fishing = self.value(Role::FishingMortality, year, age)?;
            if fishing == 0.0 {
                continue;
            }
            let total = fishing + self.value(Role::NaturalMortality, year, age)?;
            // Baranov's equation.
            let caught =
                self.given(Role::Numbers, year, age)? * fishing / total * -libm::expm1(-total);
            let weight = if is_landed {
                self.landed_weight(year, age)
            } else {
                self.value(self.catch_weights(), year, age)
            };
            catch += caught * weight?;
        }
        Some(catch)
    }

    /// The weight that is landed for each fish that is caught.
    fn landed_weight(&self, year: i32, age: i32) -> Option<f64> {
        let weight = self.value(Role::LandingsWeight, year, age);
        let weight = weight.or_else(|| self.value(self.catch_weights(), year, age))?;
        Some(weight * self.value(Role::LandedShare, year, age).unwrap_or(1.0))
    }

    /// The catch in numbers times its weights, over all the ages that it has.
    pub fn sum_of_products(&self, year: i32) -> Option<f64> {
        let mut sum = 0.0;
        for (&(_, age), &caught) in self
            .table(Role::CatchNumbers)?
            .values
            .range((year, 0)..=(year, i32::MAX))
        {
            if caught > 0.0 {
                sum += caught * self.value(self.catch_weights(), year, age)?;
            }
        }
        Some(sum)
    }

    /// What was filled in so far.
    pub fn fillings(&self) -> Vec<String> {
        let mut notes = vec![];
        for ((role, filling), gaps) in self.filled.borrow().iter() {
            let (years, ages): (BTreeSet<i32>, BTreeSet<i32>) = gaps.iter().copied().unzip();
            let [years, ages] = [years, ages].map(|set| write_list(&Vec::from_iter(set)));
            let role = capitalised(&role.name());
            let how = match filling {
                Filling::Nearest => say!(filled_nearest),
                Filling::Older => say!(filled_older),
                Filling::From(other) => say!(filled_from, role = other.name()),
                Filling::Zero => say!(filled_zero),
            };
            notes.push(if years.is_empty() {
                say!(note_filled, role, ages, how)
            } else {
                say!(note_filled_in_years, role, ages, years, how)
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
