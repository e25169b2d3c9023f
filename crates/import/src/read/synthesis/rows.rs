//! Rows of values at age, found by what they are of.

use std::collections::BTreeMap;

use leeway_scenario::Error;

use super::sections::SectionRow;

/// Stands for the fleet in a section that has none.
const NO_FLEET: i32 = 0;

/// The year of a row that holds in every year.
pub(super) const EVERY_YEAR: i32 = i32::MIN;

/// The year comes last, so that the rows of one thing are in order of time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key {
    pub fleet: i32,
    pub morph: i32,
    pub season: i32,
    pub year: i32,
}

impl Key {
    pub fn new(morph: i32, season: i32, year: i32) -> Self {
        Self {
            fleet: NO_FLEET,
            morph,
            season,
            year,
        }
    }

    pub fn of(row: &SectionRow) -> Self {
        Self {
            fleet: row.whole(&["Fleet"]).unwrap_or(NO_FLEET),
            morph: row.morph(),
            season: row.season(),
            year: row.year().unwrap_or(EVERY_YEAR),
        }
    }

    pub fn in_year(self, year: i32) -> Self {
        Self { year, ..self }
    }
}

#[derive(Default)]
pub(super) struct Rows(pub BTreeMap<Key, Vec<Option<f64>>>);

impl Rows {
    pub fn insert(&mut self, key: Key, row: &SectionRow) -> Result<(), Error> {
        self.0.insert(key, row.by_age()?);
        Ok(())
    }

    /// Adds values to any that have the same key, as those of another area do.
    pub fn add(&mut self, key: Key, values: Vec<Option<f64>>) {
        let Some(sums) = self.0.get_mut(&key) else {
            self.0.insert(key, values);
            return;
        };
        for (sum, value) in sums.iter_mut().zip(values) {
            *sum = sum.zip(value).map(|(sum, value)| sum + value);
        }
    }

    pub fn get(&self, key: Key, age: usize) -> Option<f64> {
        *self.0.get(&key)?.get(age)?
    }

    /// The row for a year, or the latest before it: the report skips years in which nothing
    /// changes. It is empty if there is none.
    pub fn latest_row(&self, key: Key) -> &[Option<f64>] {
        let mut earlier = self.0.range(key.in_year(EVERY_YEAR)..=key);
        earlier.next_back().map_or(&[], |(_, values)| values)
    }

    pub fn latest(&self, key: Key, age: usize) -> Option<f64> {
        *self.latest_row(key).get(age)?
    }
}
