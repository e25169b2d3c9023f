//! What the fleets kill and land at each age, summed over fleets, areas and seasons.

use std::collections::BTreeMap;

use leeway_scenario::Error;

use super::biology::Biology;
use super::population::{Morph, Population};
use super::rows::{Key, Rows};
use super::sections::{ReportText, rows_of};
use super::series::Series;

pub(super) const CATCH_AT_AGE: &str = "CATCH_AT_AGE";

/// The fish that die can weigh more than those that are selected, as small ones are put back alive.
/// A factor beyond this has some other cause, and is left for the review to find.
const MOST_REWEIGHING: f64 = 2.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Catch {
    pub dead: f64,
    pub dead_biomass: f64,
    pub landed: f64,
    pub landed_biomass: f64,
}

impl Catch {
    fn add(&mut self, other: Self) {
        self.dead += other.dead;
        self.dead_biomass += other.dead_biomass;
        self.landed += other.landed;
        self.landed_biomass += other.landed_biomass;
    }

    /// The same catch, changed as much as it takes to give a fleet's `total` the report's own dead
    /// and retained biomass.
    fn matched(mut self, total: Self, dead: f64, retained: f64) -> Self {
        if dead <= 0.0 || total.dead_biomass <= 0.0 {
            return self;
        }
        let own = (retained / dead).clamp(0.0, 1.0);
        let found = total.landed_biomass / total.dead_biomass;
        for (landed, all) in [
            (&mut self.landed, self.dead),
            (&mut self.landed_biomass, self.dead_biomass),
        ] {
            // Either the landings or the discards shrink, so neither outgrows the catch.
            if own < found {
                *landed *= own / found;
            } else if own > found {
                *landed = all - (all - *landed) * (1.0 - own) / (1.0 - found);
            }
        }
        let factor = dead / total.dead_biomass;
        if (1.0 / MOST_REWEIGHING..=MOST_REWEIGHING).contains(&factor) {
            self.dead_biomass *= factor;
            self.landed_biomass *= factor;
        }
        self
    }
}

pub(super) struct Catches {
    /// By morph and year.
    at_age: BTreeMap<(i32, i32), Vec<Catch>>,
    /// Whether fishing mortality stands in for the numbers, which the report lacks.
    pub are_rates: bool,
}

impl Catches {
    pub fn read(
        report: &ReportText,
        population: &Population,
        biology: &Biology,
        series: &Series,
    ) -> Result<Self, Error> {
        let mut dead = by_fleet(report, CATCH_AT_AGE, series)?;
        // The rates of different seasons or areas do not add up.
        let are_rates = dead.0.is_empty() && !population.is_divided();
        if are_rates {
            dead = by_fleet(report, "F_AT_AGE", series)?;
        }
        let mut totals: BTreeMap<(i32, i32), Catch> = BTreeMap::new();
        for (&key, numbers) in &dead.0 {
            let total = totals.entry((key.year, key.fleet)).or_default();
            for catch in weighed(key, numbers, biology) {
                total.add(catch);
            }
        }
        let mut at_age = BTreeMap::new();
        for (&key, numbers) in &dead.0 {
            let fleet = (key.year, key.fleet);
            let own_dead = series.dead.get(&fleet).filter(|_| !are_rates);
            let own = own_dead.zip(series.retained.get(&fleet).or(own_dead));
            let sums = at_age
                .entry((key.morph, key.year))
                .or_insert_with(|| vec![Catch::default(); numbers.len()]);
            for (sum, catch) in sums.iter_mut().zip(weighed(key, numbers, biology)) {
                sum.add(match own {
                    Some((&dead, &retained)) => catch.matched(totals[&fleet], dead, retained),
                    None => catch,
                });
            }
        }
        Ok(Self { at_age, are_rates })
    }

    /// The catch of some morphs, if the report gives any for the year.
    pub fn of(&self, morphs: &[Morph], year: i32, age: usize) -> Option<Catch> {
        let mut sum: Option<Catch> = None;
        for morph in morphs {
            let at_age = self.at_age.get(&(morph.index, year));
            if let Some(&catch) = at_age.and_then(|at_age| at_age.get(age)) {
                sum.get_or_insert_default().add(catch);
            }
        }
        sum
    }
}

/// A section's rows for the years of the assessment.
fn by_fleet(report: &ReportText, keyword: &str, series: &Series) -> Result<Rows, Error> {
    let mut rows = Rows::default();
    for row in rows_of(report.section(keyword, &["Fleet"]).as_ref()) {
        let key = Key::of(&row);
        // A predator is a fleet here, but has no catch in the time series.
        let is_fishery = series.dead.is_empty() || series.dead.contains_key(&(key.year, key.fleet));
        if is_fishery && row.is("Era", "TIME") && row.is("Type", "dead") {
            rows.add(key, row.by_age()?);
        }
    }
    Ok(rows)
}

/// One fleet's dead fish at each age, with their weight and the part that is landed.
fn weighed(key: Key, numbers: &[Option<f64>], biology: &Biology) -> Vec<Catch> {
    let fleets = &biology.fleets;
    let in_sea = Key::new(key.morph, key.season, key.year);
    let [
        selected,
        mid_season,
        dead_numbers,
        dead_biomass,
        landed_numbers,
        landed_biomass,
    ] = [
        fleets.weight.latest_row(key),
        biology.mid_weight.latest_row(in_sea),
        fleets.dead_numbers.latest_row(key),
        fleets.dead_biomass.latest_row(key),
        fleets.landed_numbers.latest_row(key),
        fleets.landed_biomass.latest_row(key),
    ];
    let mut catches = vec![];
    for (age, dead) in numbers.iter().enumerate() {
        let dead = dead.unwrap_or(0.0).max(0.0);
        let weight = at(selected, age).or(at(mid_season, age)).unwrap_or(0.0);
        catches.push(Catch {
            dead,
            dead_biomass: dead * weight,
            landed: dead * landed_share(landed_numbers, dead_numbers, age),
            landed_biomass: dead * weight * landed_share(landed_biomass, dead_biomass, age),
        });
    }
    catches
}

fn at(row: &[Option<f64>], age: usize) -> Option<f64> {
    *row.get(age)?
}

fn landed_share(landed: &[Option<f64>], dead: &[Option<f64>], age: usize) -> f64 {
    match (at(landed, age), at(dead, age)) {
        (Some(landed), Some(dead)) if dead > 0.0 => (landed / dead).clamp(0.0, 1.0),
        _ => 1.0,
    }
}
