//! One stock's quantities, aligned on the same ages, with the gaps filled and each filling noted.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use crate::Role;
use crate::choices::write_list;
use crate::table::{ANY_YEAR, Table, place};

pub(crate) struct Assessment {
    pub ages: Vec<i32>,
    tables: BTreeMap<Role, (Table, Vec<i32>)>,
    /// The gaps that were filled: the role, and the year and age.
    filled: RefCell<BTreeMap<Role, BTreeSet<(i32, i32)>>>,
}

impl Assessment {
    /// Takes the tables, refusing values that cannot be right. `notes` gets what was assumed.
    pub fn new(
        ages: Vec<i32>,
        mut tables: BTreeMap<Role, Table>,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        for (&role, table) in &mut tables {
            let name = table.name();
            if let Some((&(year, age), value)) =
                table.values.iter().find(|(_, value)| **value < 0.0)
            {
                return Err(format!(
                    "In {name}, {} is {value}, but {} cannot be negative.",
                    place(year, age),
                    role.words()
                ));
            }
            let greatest = table.values.values().copied().fold(0.0, f64::max);
            match role {
                Role::StockWeight | Role::CatchWeight => {
                    table.values.retain(|_, weight| *weight > 0.0)
                }
                Role::Maturity if greatest > 2.0 && greatest <= 100.0 => {
                    table.values.values_mut().for_each(|value| *value /= 100.0);
                    notes.push(format!(
                        "Maturity in {name} runs up to {greatest}, and was taken as percentages."
                    ));
                }
                Role::Maturity | Role::FBeforeSpawning | Role::MBeforeSpawning
                    if greatest > 1.0 =>
                {
                    return Err(format!(
                        "In {name}, {} is {greatest}, but it cannot be above 1.",
                        role.words()
                    ));
                }
                Role::FishingMortality => {
                    let idle: Vec<i32> = table
                        .years()
                        .into_iter()
                        .filter(|&year| {
                            ages.iter()
                                .all(|&age| table.get(year, age).is_none_or(|f| f == 0.0))
                        })
                        .collect();
                    if let Some(last) = idle
                        .last()
                        .filter(|last| table.years().last() == Some(last))
                    {
                        notes.push(format!("Fishing mortality is all zero in {last}, the last year, which is left out of the selectivity."));
                    }
                }
                _ => {}
            }
            if let Some((own, ours)) = table
                .ages()
                .last()
                .zip(ages.last())
                .filter(|(own, ours)| own > ours)
            {
                notes.push(format!(
                    "{name} goes up to age {own}, but the stock's ages end at {ours}: its older ages are left out."
                ));
            }
        }
        let with_years = |(role, table): (Role, Table)| (role, (table.clone(), table.years()));
        Ok(Self {
            ages,
            tables: tables.into_iter().map(with_years).collect(),
            filled: RefCell::default(),
        })
    }

    pub fn table(&self, role: Role) -> Option<&Table> {
        self.tables.get(&role).map(|(table, _)| table)
    }

    /// The years of a role's table, or the one undated year.
    pub fn years(&self, role: Role) -> Vec<i32> {
        self.tables.get(&role).map_or(vec![], |(_, years)| {
            if years.is_empty() {
                vec![ANY_YEAR]
            } else {
                years.clone()
            }
        })
    }

    /// The years in which a role has a value at every age.
    pub fn complete_years(&self, role: Role) -> Vec<i32> {
        let is_complete = |&year: &i32| {
            self.table(role)
                .is_some_and(|table| self.ages.iter().all(|&age| table.get(year, age).is_some()))
        };
        self.years(role).into_iter().filter(is_complete).collect()
    }

    /// The years in which there was fishing.
    pub fn fished_years(&self) -> Vec<i32> {
        let is_fished = |&year: &i32| {
            self.table(Role::FishingMortality).is_some_and(|table| {
                self.ages
                    .iter()
                    .any(|&age| table.get(year, age) > Some(0.0))
            })
        };
        self.years(Role::FishingMortality)
            .into_iter()
            .filter(is_fished)
            .collect()
    }

    /// A role's value, or else that of the nearest year, or else of the nearest younger age.
    pub fn value(&self, role: Role, year: i32, age: i32) -> Option<f64> {
        let (table, years) = self.tables.get(&role)?;
        table.get(year, age).or_else(|| {
            let nearest = |age: i32| {
                let found = years
                    .iter()
                    .rev()
                    .filter_map(|&other| Some((other.abs_diff(year), table.get(other, age)?)));
                found
                    .min_by_key(|(distance, _)| *distance)
                    .map(|(_, value)| value)
                    .or(table.get(year, age))
            };
            // A fish too young to have been weighed weighs nothing.
            let unweighed = matches!(role, Role::StockWeight | Role::CatchWeight).then_some(0.0);
            let value = (0..=age).rev().find_map(nearest).or(unweighed)?;
            self.filled
                .borrow_mut()
                .entry(role)
                .or_default()
                .insert((year, age));
            Some(value)
        })
    }

    /// A role's mean at each age over some years.
    pub fn mean(&self, role: Role, years: &[i32]) -> Result<Vec<f64>, String> {
        let at_age = |&age: &i32| {
            let sum = years
                .iter()
                .map(|&year| self.value(role, year, age))
                .sum::<Option<f64>>();
            sum.map(|sum| sum / years.len() as f64)
                .ok_or_else(|| format!("There is no {} for age {age}.", role.words()))
        };
        self.ages.iter().map(at_age).collect()
    }

    /// The spawning biomass in a year, in the files' own units.
    pub fn ssb(&self, year: i32) -> Option<f64> {
        let at_age = |&age: &i32| {
            let value = |role| self.value(role, year, age);
            let spawners = self.table(Role::Numbers)?.get(year, age)? * value(Role::Maturity)?;
            let before = |share: Role, rate: Role| {
                value(share)
                    .filter(|share| *share > 0.0)
                    .map_or(Some(0.0), |share| Some(share * value(rate)?))
            };
            let mortality = before(Role::FBeforeSpawning, Role::FishingMortality)?
                + before(Role::MBeforeSpawning, Role::NaturalMortality)?;
            Some(if spawners == 0.0 {
                0.0
            } else {
                spawners * value(Role::StockWeight)? * libm::exp(-mortality)
            })
        };
        self.table(Role::StockWeight)?;
        self.ages.iter().map(at_age).sum()
    }

    /// The catch that the numbers and the fishing mortality imply in a year that has both, in the files' own units.
    pub fn catch(&self, year: i32, weight: Role) -> Option<f64> {
        let at_age = |&age: &i32| {
            let given = |role| self.table(role)?.values.get(&(year, age)).copied();
            let (fishing, natural) = (
                given(Role::FishingMortality)?,
                self.value(Role::NaturalMortality, year, age)?,
            );
            let share = if fishing > 0.0 {
                fishing / (fishing + natural) * -libm::expm1(-fishing - natural)
            } else {
                0.0
            };
            Some(given(Role::Numbers)? * share * self.value(weight, year, age)?)
        };
        self.ages.iter().map(at_age).sum()
    }

    /// What was filled in so far.
    pub fn fillings(&self) -> Vec<String> {
        let note = |(role, gaps): (&Role, &BTreeSet<(i32, i32)>)| {
            let listed = |pick: fn(&(i32, i32)) -> i32| {
                write_list(
                    &gaps
                        .iter()
                        .map(pick)
                        .collect::<BTreeSet<_>>()
                        .into_iter()
                        .collect::<Vec<_>>(),
                )
            };
            let years = Some(listed(|gap| gap.0))
                .filter(|years| !years.is_empty())
                .map_or(String::new(), |years| format!(" in {years}"));
            let what = leeway_scenario::text::capitalised(role.words());
            format!(
                "{what} is missing at ages {}{years}: the nearest year's value, or else the next younger age's, was used.",
                listed(|gap| gap.1)
            )
        };
        self.filled.borrow().iter().map(note).collect()
    }
}
