//! Natural and fishing mortality over a whole year.
//!
//! Fishing mortality is total less natural where it can be, because `F_AT_AGE` also counts the
//! discards that survive.

use std::collections::BTreeMap;

use leeway_scenario::Error;

use super::annual::Model;
use super::population::{Morph, Population};
use super::rows::Key;
use super::sections::{ReportText, YEAR, rows_of};
use crate::read::solve::least_enough;

pub(super) const FISHED: &str = "Z_AT_AGE_Annual_2";
pub(super) const UNFISHED: &str = "Z_AT_AGE_Annual_1";

/// A catch that takes all the fish is given this fishing mortality.
const GREATEST_F: f64 = 10.0;

/// The report's total mortality, by growth pattern, sex and year.
#[derive(Default)]
pub(super) struct TotalMortality(BTreeMap<(i32, i32, i32), Vec<Option<f64>>>);

impl TotalMortality {
    pub fn read(report: &ReportText, keyword: &str) -> Result<Self, Error> {
        let mut rates = BTreeMap::new();
        for row in rows_of(report.section(keyword, YEAR).as_ref()) {
            // The last year's row is bare if no forecast follows it.
            if let Some(year) = row.year().filter(|_| row.has_ages()) {
                rates.insert((row.pattern(), row.sex(), year), row.by_age()?);
            }
        }
        Ok(Self(rates))
    }

    /// Whether every morph has rows up to the end of the assessment, or the year before.
    pub fn is_complete(&self, population: &Population) -> bool {
        let last = population.last_year();
        population.morphs.iter().all(|morph| {
            let from = (morph.pattern, morph.sex, last.saturating_sub(1));
            let to = (morph.pattern, morph.sex, last);
            self.0.range(from..=to).next().is_some()
        })
    }

    /// The share that survive a year. The last two ages have one value, under the younger.
    fn survival(&self, morph: Morph, year: i32, age: usize) -> Option<f64> {
        let rates = self.0.get(&(morph.pattern, morph.sex, year))?;
        let rate = match *rates.get(age)? {
            None if age + 1 == rates.len() => rates[age.checked_sub(1)?],
            rate => rate,
        };
        Some(libm::exp(-rate?))
    }
}

/// The share of the fish that are caught in a year, by Baranov's equation.
pub(super) fn share_caught(fishing: f64, natural: f64) -> f64 {
    if fishing <= 0.0 {
        return 0.0;
    }
    fishing / (fishing + natural) * -libm::expm1(-fishing - natural)
}

/// The fish of each age for each recruit, under a steady total mortality. The last is a plus group.
pub(super) fn per_recruit(mortality: &[f64]) -> Vec<f64> {
    let mut alive = 1.0;
    let mut numbers = vec![];
    for (age, rate) in (1..).zip(mortality) {
        if age == mortality.len() {
            alive /= -libm::expm1(-rate);
        }
        numbers.push(alive);
        alive *= libm::exp(-rate);
    }
    numbers
}

/// The mortality that leaves a share alive.
fn rate(survival: f64) -> Option<f64> {
    let rate = -libm::log(survival);
    rate.is_finite().then_some(rate.max(0.0))
}

impl Model {
    pub fn natural_mortality(&self, morphs: &[Morph], year: i32, age: usize) -> Option<f64> {
        let settles_late = self.population.settles_late(morphs, year, age);
        rate(self.population.mean(morphs, year, age, |morph| {
            let of_run = if settles_late {
                self.virgin_survival(morph, age)
            } else {
                self.unfished.survival(morph, year, age)
            };
            of_run.or_else(|| self.survival_of_seasons(morph, year, age))
        })?)
    }

    /// The share of the unfished stock's recruits that live from settling to the next year.
    fn virgin_survival(&self, morph: Morph, age: usize) -> Option<f64> {
        let year = self.population.virgin_year?;
        let settled = self.population.in_year(morph, year, age);
        let survivors = self.population.in_season(morph, year, 1, age + 1)?;
        (settled > 0.0).then_some(survivors / settled)
    }

    fn survival_of_seasons(&self, morph: Morph, year: i32, age: usize) -> Option<f64> {
        let mut mortality = 0.0;
        for (season, duration) in self.calendar.seasons() {
            let key = Key::new(morph.index, season, year);
            mortality += duration * self.biology.natural_mortality.latest(key, age)?;
        }
        Some(libm::exp(-mortality))
    }

    pub fn fishing_mortality(
        &self,
        morphs: &[Morph],
        year: i32,
        age: usize,
        natural: f64,
    ) -> Option<f64> {
        let from_total = self.total_mortality(morphs, year, age);
        let from_total = from_total.map(|total| (total - natural).max(0.0));
        let Some(catch) = self.catches.of(morphs, year, age) else {
            return from_total;
        };
        if self.catches.are_rates {
            let summed = catch.dead * self.calendar.length() / morphs.len() as f64;
            return from_total.or(Some(summed));
        }
        // The catch tells no fishing from the rounding of Z. It also tells the last two ages apart,
        // but gives their survivors only if the fishing is even.
        let prefers_total = age + 2 < self.population.ages.end || self.population.is_divided();
        if prefers_total && catch.dead > 0.0 && from_total.is_some() {
            return from_total;
        }
        let numbers = self.population.total(morphs, year, age);
        Some(least_enough(GREATEST_F, |fishing| {
            numbers * share_caught(fishing, natural) >= catch.dead
        }))
    }

    fn total_mortality(&self, morphs: &[Morph], year: i32, age: usize) -> Option<f64> {
        let population = &self.population;
        // The report's own starts from the fish of the first season.
        if population.settles_late(morphs, year, age) {
            let survivors = population.total(morphs, year.checked_add(1)?, age + 1);
            return rate(survivors / population.total(morphs, year, age));
        }
        rate(population.mean(morphs, year, age, |morph| {
            self.fished.survival(morph, year, age)
        })?)
    }
}
