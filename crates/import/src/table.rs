//! One quantity by year and age, as a file gives it.

use std::collections::{BTreeMap, BTreeSet};

use leeway_catalogue::say;
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, ErrorKind};

use crate::divisions::Division;
use crate::limits;
use crate::names::{CERTAIN, Guess};
use crate::role::Role;

/// The year of values that hold in every year, or in no stated one.
pub(crate) const ANY_YEAR: i32 = i32::MIN;
/// The age of values that hold at every age, or are totals.
pub(crate) const ANY_AGE: i32 = -1;

/// The most characters of a file's or a table's name that a message gives.
pub(crate) const LONGEST_NAME: usize = 150;

/// Values by year and then age. Missing ones are left out.
pub(crate) type Values = BTreeMap<(i32, i32), f64>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// The file it is in.
    pub file: String,
    /// Its sheet, column or section, if the file has several tables.
    pub part: String,
    /// What it seems to be.
    pub guesses: Vec<Guess>,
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
    pub values: Values,
    /// The values of each season and area, if there are several. Until they are merged, `values`
    /// has those of any of them.
    pub divisions: BTreeMap<Division, Values>,
}

impl Table {
    pub fn new(file: &str, part: &str, guesses: Vec<Guess>) -> Self {
        Self {
            file: file.into(),
            part: part.into(),
            guesses,
            ..Self::default()
        }
    }

    /// A table whose format says what it is.
    pub fn certain(file: &str, part: &str, role: Role) -> Self {
        let evidence = CERTAIN;
        Self::new(file, part, vec![Guess { role, evidence }])
    }

    pub fn name(&self) -> String {
        name_of_part(&self.file, &self.part)
    }

    /// The strongest evidence that it has a role, if there is any.
    pub fn evidence(&self, role: Role) -> Option<i32> {
        self.guesses
            .iter()
            .filter(|guess| guess.role == role)
            .map(|guess| guess.evidence)
            .max()
    }

    /// The guess with the most evidence.
    pub fn best_guess(&self) -> Option<Guess> {
        self.guesses
            .iter()
            .copied()
            .max_by_key(|guess| guess.evidence)
    }

    /// The role that it most likely has.
    pub fn role(&self) -> Option<Role> {
        Some(self.best_guess()?.role)
    }

    /// Adds a value, unless it is missing. A second value for the same year and age is a fault.
    pub fn put(&mut self, year: i32, age: i32, value: Option<f64>) -> Result<(), Error> {
        const MOST: usize = limits::AGES * limits::YEARS;
        if self.values.len() >= MOST {
            let message = say!(
                read_table_too_large,
                ages = limits::AGES,
                years = limits::YEARS
            );
            return Err(ErrorKind::too_large(MOST + 1, MOST).at("", message));
        }
        insert(&mut self.values, year, age, value)
    }

    /// Like [`put`](Self::put), for a value that may be of one season or area.
    pub fn put_in(
        &mut self,
        division: Option<&Division>,
        year: i32,
        age: i32,
        value: Option<f64>,
    ) -> Result<(), Error> {
        if let Some(division) = division.filter(|_| value.is_some()) {
            let values = self.divisions.entry(division.clone()).or_default();
            insert(values, year, age, value)?;
            self.values.remove(&(year, age));
        }
        self.put(year, age, value)
    }

    /// Drops the divisions that are totals of the others, and all of them if no two have a year and
    /// age in common.
    pub fn settle_divisions(&mut self) {
        let Some(finest) = self.divisions.keys().map(|part| part.group.len()).max() else {
            return;
        };
        self.divisions.retain(|part, _| part.group.len() == finest);
        if self.divisions.keys().any(Division::is_season) {
            self.divisions.retain(|part, _| part.is_season());
        }
        let cells = self.divisions.values().flatten();
        self.values = cells.clone().map(|(&cell, &value)| (cell, value)).collect();
        if cells.count() == self.values.len() {
            self.divisions.clear();
        }
    }

    /// Refuses a table whose ages or years, with the gaps between them, are too many.
    pub fn check_size(&self) -> Result<(), Error> {
        for (things, labels, most) in [
            ("ages", self.ages(), limits::AGES),
            ("years", self.years(), limits::YEARS),
        ] {
            if let [first, .., last] = labels[..] {
                let found = last.abs_diff(first) as usize + 1;
                if found > most {
                    return Err(ErrorKind::too_large(found, most)
                        .at("", say!(read_spans, things, found, most)));
                }
            }
        }
        Ok(())
    }

    pub fn years(&self) -> Vec<i32> {
        let mut years: Vec<i32> = self
            .values
            .keys()
            .map(|&(year, _)| year)
            .filter(|&year| year != ANY_YEAR)
            .collect();
        years.dedup();
        years
    }

    pub fn ages(&self) -> Vec<i32> {
        let ages: BTreeSet<i32> = self.values.keys().map(|&(_, age)| age).collect();
        ages.into_iter().filter(|&age| age != ANY_AGE).collect()
    }

    /// The value for a year and age, or else the one that holds in every year or at every age.
    pub fn get(&self, year: i32, age: i32) -> Option<f64> {
        let keys = [
            (year, age),
            (ANY_YEAR, age),
            (year, ANY_AGE),
            (ANY_YEAR, ANY_AGE),
        ];
        keys.iter().find_map(|key| self.values.get(key)).copied()
    }
}

fn insert(values: &mut Values, year: i32, age: i32, value: Option<f64>) -> Result<(), Error> {
    if let Some(value) = value
        && values.insert((year, age), value).is_some()
    {
        return Err(ErrorKind::Repeated.at("", say!(read_given_twice, cell = cell_name(year, age))));
    }
    Ok(())
}

/// `cod.xlsx: Maturity`, or the file alone if the part is empty.
pub(crate) fn name_of_part(file: &str, part: &str) -> String {
    let name = if part.is_empty() {
        file.into()
    } else {
        say!(import_part_of_file, file, part)
    };
    shortened(&name, LONGEST_NAME)
}

/// `age 3 in 1990`, for messages.
pub(crate) fn cell_name(year: i32, age: i32) -> String {
    match (year, age) {
        (ANY_YEAR, ANY_AGE) => say!(cell_only),
        (ANY_YEAR, _) => say!(cell_age, age),
        (_, ANY_AGE) => year.to_string(),
        _ => say!(cell_age_in_year, age, year),
    }
}
