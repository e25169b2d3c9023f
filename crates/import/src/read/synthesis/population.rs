//! The numbers at age of each morph, summed over areas.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::rows::{Key, Rows};
use super::sections::Section;
use crate::limits;

pub(super) const NUMBERS: &str = "NUMBERS_AT_AGE";

#[derive(Clone, Copy)]
pub(super) struct Morph {
    pub index: i32,
    pub sex: i32,
    pub pattern: i32,
}

impl Morph {
    pub fn is_male(self) -> bool {
        self.sex == 2
    }
}

pub(super) struct Population {
    pub morphs: Vec<Morph>,
    /// From the age by which every morph has settled. There is at least one.
    pub ages: Range<usize>,
    /// Those of the assessment, without the unfished state or a forecast. There is at least one.
    pub years: Vec<i32>,
    /// The year under which the unfished state is given.
    pub virgin_year: Option<i32>,
    pub seasons: i32,
    pub areas: usize,
    numbers: Rows,
}

impl Population {
    pub fn read(section: &Section) -> Result<Self, Error> {
        let mut numbers = Rows::default();
        let mut morphs = BTreeMap::new();
        let mut years = BTreeSet::new();
        let mut areas = BTreeSet::new();
        let mut seen = BTreeSet::new();
        let mut virgin_year = None;
        let mut seasons = 1;
        let mut oldest = 0;
        for row in section.rows().filter(|row| row.is("Beg/Mid", "B")) {
            let values = row.by_age()?;
            let Some(year) = row.year() else { continue };
            let key = Key::of(&row);
            let area = row.whole(&["Area"]);
            let line = row.line;
            if !seen.insert((area, key)) {
                return Err(ErrorKind::Repeated.at("", say!(synthesis_row_twice, line)));
            }
            if row.is("Era", "TIME") {
                if values
                    .iter()
                    .any(|value| value.is_none_or(|fish| fish < 0.0))
                {
                    return Err(ErrorKind::Missing.at("", say!(synthesis_failed_run, line)));
                }
                let morph = Morph {
                    index: key.morph,
                    sex: row.sex(),
                    pattern: row.pattern(),
                };
                // A morph that no recruit joins is printed all the same.
                if let Some(age) = values.iter().position(|fish| *fish > Some(0.0)) {
                    let (_, settled) = morphs.entry(key.morph).or_insert((morph, age));
                    *settled = age.min(*settled);
                }
                years.insert(year);
                areas.insert(area);
                seasons = seasons.max(key.season);
                oldest = values.len() - 1;
            } else if row.is("Era", "VIRG") {
                virgin_year = Some(year);
            }
            numbers.add(key, values);
        }
        let Some(first_age) = morphs.values().map(|&(_, settled)| settled).max() else {
            return Err(incomplete(NUMBERS));
        };
        let population = Self {
            morphs: morphs.into_values().map(|(morph, _)| morph).collect(),
            ages: first_age..oldest + 1,
            years: years.into_iter().collect(),
            virgin_year,
            seasons,
            areas: areas.len(),
            numbers,
        };
        population.check()?;
        Ok(population)
    }

    /// Refuses too many ages or years, and a morph that lacks a season of any year.
    fn check(&self) -> Result<(), Error> {
        for (things, found, most) in [
            ("ages", self.ages.len(), limits::AGES),
            ("years", self.years.len(), limits::YEARS),
        ] {
            if found > most {
                let message = say!(read_spans, things, found, most);
                return Err(ErrorKind::too_large(found, most).at("", message));
            }
        }
        for morph in &self.morphs {
            for &year in &self.years {
                let mut keys = (1..=self.seasons).map(|at| Key::new(morph.index, at, year));
                if !keys.all(|key| self.numbers.0.contains_key(&key)) {
                    return Err(incomplete(NUMBERS));
                }
            }
        }
        Ok(())
    }

    pub fn last_year(&self) -> i32 {
        self.years[self.years.len() - 1]
    }

    pub fn morphs_of(&self, is_male: bool) -> Vec<Morph> {
        let morphs = self.morphs.iter().copied();
        morphs.filter(|morph| morph.is_male() == is_male).collect()
    }

    /// The most morphs that a sex has.
    pub fn morphs_per_sex(&self) -> usize {
        self.morphs_of(false).len().max(self.morphs_of(true).len())
    }

    pub fn is_divided(&self) -> bool {
        self.seasons > 1 || self.areas > 1 || self.morphs_per_sex() > 1
    }

    /// The fish at the start of a season.
    pub fn in_season(&self, morph: Morph, year: i32, season: i32, age: usize) -> Option<f64> {
        self.numbers.get(Key::new(morph.index, season, year), age)
    }

    /// The fish at the start of a year, with the recruits that settle later in it.
    pub fn in_year(&self, morph: Morph, year: i32, age: usize) -> f64 {
        // Once a morph has settled, its numbers only fall.
        let last = if age == self.ages.start {
            self.seasons
        } else {
            1
        };
        let seasons = (1..=last).filter_map(|season| self.in_season(morph, year, season, age));
        seasons.fold(0.0, f64::max)
    }

    pub fn total(&self, morphs: &[Morph], year: i32, age: usize) -> f64 {
        morphs
            .iter()
            .map(|&morph| self.in_year(morph, year, age))
            .sum()
    }

    /// Whether some fish of an age arrive after the first season.
    pub fn settles_late(&self, morphs: &[Morph], year: i32, age: usize) -> bool {
        morphs.iter().any(|&morph| {
            Some(self.in_year(morph, year, age)) > self.in_season(morph, year, 1, age)
        })
    }

    /// The recruits of the unfished stock.
    pub fn virgin_recruits(&self, morphs: &[Morph]) -> Option<f64> {
        let recruits = self.total(morphs, self.virgin_year?, self.ages.start);
        (recruits > 0.0).then_some(recruits)
    }

    /// The females' share of the recruits.
    pub fn female_share(&self) -> Option<f64> {
        let year = self.virgin_year.unwrap_or(self.years[0]);
        let females = self.total(&self.morphs_of(false), year, self.ages.start);
        let share = females / self.total(&self.morphs, year, self.ages.start);
        share.is_normal().then_some(share)
    }

    /// The mean of something over the fish of some morphs, if each morph has a value.
    pub fn mean(
        &self,
        morphs: &[Morph],
        year: i32,
        age: usize,
        value: impl Fn(Morph) -> Option<f64>,
    ) -> Option<f64> {
        let total = self.total(morphs, year, age);
        let mut mean = 0.0;
        for &morph in morphs {
            let share = if total > 0.0 {
                self.in_year(morph, year, age) / total
            } else {
                1.0 / morphs.len() as f64
            };
            if share > 0.0 {
                mean += share * value(morph)?;
            }
        }
        Some(mean)
    }
}

/// The fault of a report that lacks some or all of a section that it needs.
pub(super) fn incomplete(section: &str) -> Error {
    ErrorKind::Missing.at("", say!(synthesis_incomplete, section))
}
