//! One quantity by year and age, as a file gives it.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Role, limits};

/// The year of values that hold in every year, or in no stated one.
pub(crate) const ANY_YEAR: i32 = i32::MIN;
/// The age of values that hold at every age, or are totals.
pub(crate) const ANY_AGE: i32 = -1;

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// The file it is in.
    pub file: String,
    /// Its sheet, column or section, if the file has several tables.
    pub part: String,
    /// What it seems to be, and how strong the evidence is.
    pub guesses: Vec<(Role, i32)>,
    /// Whether it is of the males of a two-sex model.
    pub males: bool,
    /// Whether the last age is marked as a plus group.
    pub plus: bool,
    /// The youngest and oldest age that have labels, whether or not they have values.
    pub labelled: Option<[i32; 2]>,
    /// Words that may name its unit.
    pub words: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The values by year and then age. Missing ones are left out.
    pub values: BTreeMap<(i32, i32), f64>,
}

impl Table {
    pub fn new(file: &str, part: &str, guesses: Vec<(Role, i32)>) -> Self {
        Self {
            file: file.into(),
            part: part.into(),
            guesses,
            ..Self::default()
        }
    }

    pub fn name(&self) -> String {
        let name = if self.part.is_empty() {
            self.file.clone()
        } else {
            format!("{}: {}", self.file, self.part)
        };
        leeway_scenario::text::shortened(&name, 150)
    }

    /// Adds a value, unless it is missing. A second value for the same year and age is a fault.
    pub fn put(&mut self, year: i32, age: i32, value: Option<f64>) -> Result<(), String> {
        if self.values.len() >= limits::AGES * limits::YEARS {
            return Err(format!(
                "it has more than the limit of {} ages or {} years",
                limits::AGES,
                limits::YEARS
            ));
        }
        match value.and_then(|value| self.values.insert((year, age), value)) {
            Some(_) => Err(format!("{} is given twice", place(year, age))),
            None => Ok(()),
        }
    }

    pub fn check_size(&self) -> Result<(), String> {
        let span = |labels: Vec<i32>| {
            labels
                .last()
                .zip(labels.first())
                .map_or(0, |(last, first)| last.abs_diff(*first) as usize + 1)
        };
        for (count, most, things) in [
            (span(self.ages()), limits::AGES, "ages"),
            (span(self.years()), limits::YEARS, "years"),
        ] {
            if count > most {
                return Err(format!(
                    "it spans {count} {things}, and the limit is {most}"
                ));
            }
        }
        Ok(())
    }

    pub fn years(&self) -> Vec<i32> {
        let mut years: Vec<i32> = self
            .values
            .keys()
            .map(|key| key.0)
            .filter(|&year| year != ANY_YEAR)
            .collect();
        years.dedup();
        years
    }

    pub fn ages(&self) -> Vec<i32> {
        self.values
            .keys()
            .map(|key| key.1)
            .filter(|&age| age != ANY_AGE)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect()
    }

    pub fn get(&self, year: i32, age: i32) -> Option<f64> {
        [
            (year, age),
            (ANY_YEAR, age),
            (year, ANY_AGE),
            (ANY_YEAR, ANY_AGE),
        ]
        .iter()
        .find_map(|key| self.values.get(key))
        .copied()
    }
}

/// `age 3 in 1990`, for messages.
pub(crate) fn place(year: i32, age: i32) -> String {
    match (year, age) {
        (ANY_YEAR, ANY_AGE) => "the value".into(),
        (ANY_YEAR, _) => format!("age {age}"),
        (_, ANY_AGE) => format!("{year}"),
        _ => format!("age {age} in {year}"),
    }
}
