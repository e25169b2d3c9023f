//! An FLStock's units, seasons and areas as one stock with a yearly step, which has the same
//! survivors and the same spawning biomass.

use libm::{exp, log};

use super::quant::{Division, Quant};
use super::slots::Slots;
use crate::read::r::tables::{mean, sum};

/// One age in one year.
pub(super) struct Cell {
    pub numbers: f64,
    pub fishing_mortality: f64,
    pub natural_mortality: f64,
    pub maturity: f64,
    pub weight: f64,
    pub f_before_spawning: f64,
    pub m_before_spawning: f64,
}

/// One age in one year, in all its divisions.
struct Divided<'a> {
    slots: &'a Slots,
    year: usize,
    age: usize,
}

/// The seasons in which any fish spawn.
pub(super) fn spawning_seasons(slots: &Slots) -> Vec<usize> {
    let maturity = &slots.maturity;
    let cells = maturity.ages * maturity.years * maturity.units;
    let shares = &slots.m_before_spawning.values;
    // A season without spawning has no maturity, or no time of spawning where others have one.
    let has_times = shares.iter().any(|share| share.is_finite());
    let mut spawns = vec![false; maturity.seasons];
    for (index, &mature) in maturity.values.iter().enumerate() {
        if mature > 0.0 && (!has_times || shares[index].is_finite()) {
            spawns[index / cells % maturity.seasons] = true;
        }
    }
    (0..spawns.len()).filter(|&season| spawns[season]).collect()
}

/// The stock at one age in one year, with spawning in the given season.
pub(super) fn cell(slots: &Slots, year: usize, age: usize, spawning: usize) -> Cell {
    let divided = Divided { slots, year, age };
    if slots.numbers.shape() == [1; 3] {
        return divided.only();
    }
    divided.merged(spawning)
}

impl Divided<'_> {
    fn at(&self, quant: &Quant, division: Division) -> f64 {
        quant.at(self.year, self.age, division)
    }

    fn only(&self) -> Cell {
        let at = |quant| self.at(quant, Division::default());
        Cell {
            numbers: at(&self.slots.numbers),
            fishing_mortality: at(&self.slots.harvest),
            natural_mortality: at(&self.slots.natural_mortality),
            maturity: at(&self.slots.maturity),
            weight: at(&self.slots.weights),
            f_before_spawning: at(&self.slots.f_before_spawning),
            m_before_spawning: at(&self.slots.m_before_spawning),
        }
    }

    fn merged(&self, spawning: usize) -> Cell {
        let slots = self.slots;
        let (fishing, natural) = self.mortality_by_season();
        let f_share = self.mean(spawning, &|part| self.at(&slots.f_before_spawning, part));
        let m_share = self.mean(spawning, &|part| self.at(&slots.m_before_spawning, part));
        let mut cell = Cell {
            numbers: self.numbers(),
            fishing_mortality: fishing.iter().sum(),
            natural_mortality: natural.iter().sum(),
            maturity: self.mean(spawning, &|part| self.at(&slots.maturity, part)),
            weight: self.mean(spawning, &|part| self.at(&slots.weights, part)),
            f_before_spawning: share_of_year(&fishing, spawning, f_share),
            m_before_spawning: share_of_year(&natural, spawning, m_share),
        };

        // Weight and maturity are those of the biomass at spawning, so that SSB is FLR's own.
        let mut biomasses = vec![];
        for part in slots.numbers.divisions_in(spawning) {
            let deaths = before(
                self.at(&slots.harvest, part),
                self.at(&slots.f_before_spawning, part),
            ) + before(
                self.at(&slots.natural_mortality, part),
                self.at(&slots.m_before_spawning, part),
            );
            let survivors = self.at(&slots.numbers, part) * exp(-deaths);
            let biomass = survivors * self.at(&slots.weights, part);
            biomasses.push((self.at(&slots.maturity, part), biomass));
        }
        let biomass = sum(biomasses.iter().map(|(_, biomass)| *biomass));
        if biomass > 0.0 {
            let deaths = before(cell.fishing_mortality, cell.f_before_spawning)
                + before(cell.natural_mortality, cell.m_before_spawning);
            cell.weight = biomass / (cell.numbers * exp(-deaths));
            cell.maturity = mean(biomasses);
        } else if cell.numbers > 0.0 && self.numbers_in(spawning) == 0.0 {
            // These recruits arrive after the spawning.
            cell.maturity = 0.0;
        }
        cell
    }

    /// The fish in one season.
    fn numbers_in(&self, season: usize) -> f64 {
        let numbers = &self.slots.numbers;
        let parts = numbers.divisions_in(season).into_iter();
        parts.map(|part| self.at(numbers, part).max(0.0)).sum()
    }

    /// The fish at the start of the year. Each unit's recruits count from the season of their
    /// arrival.
    fn numbers(&self) -> f64 {
        let numbers = &self.slots.numbers;
        let seasons = if self.age == 0 { numbers.seasons } else { 1 };
        let of_unit = |unit: usize, season: usize| {
            sum((0..numbers.areas).map(|area| self.at(numbers, Division { unit, season, area })))
        };
        sum((0..numbers.units).map(|unit| {
            let arrival = (0..seasons).find(|&season| of_unit(unit, season) > 0.0);
            of_unit(unit, arrival.unwrap_or(0))
        }))
    }

    /// The mean over the fish of one season.
    fn mean(&self, season: usize, value: &dyn Fn(Division) -> f64) -> f64 {
        let numbers = &self.slots.numbers;
        let parts = numbers.divisions_in(season).into_iter();
        mean(parts.map(|part| (value(part), self.at(numbers, part))))
    }

    /// The fishing and natural mortality that leave as many survivors as the divisions have.
    fn mortality_by_season(&self) -> (Vec<f64>, Vec<f64>) {
        let slots = self.slots;
        let has_fish = self.numbers() > 0.0;
        let mut fishing = vec![0.0; slots.numbers.seasons];
        let mut natural = fishing.clone();
        for season in 0..slots.numbers.seasons {
            // Nothing dies before it arrives.
            if self.age == 0 && has_fish && self.numbers_in(season) == 0.0 {
                continue;
            }
            let unfished = |part| exp(-self.at(&slots.natural_mortality, part));
            let fished = |part| unfished(part) * exp(-self.at(&slots.harvest, part));
            let survival = self.mean(season, &unfished);
            natural[season] = log(1.0 / survival);
            // Rounding must not leave it below 0.
            fishing[season] = log(survival / self.mean(season, &fished)).abs();
        }
        (fishing, natural)
    }
}

/// The mortality before spawning. What is not given counts for none.
fn before(mortality: f64, share: f64) -> f64 {
    (mortality * share).max(0.0)
}

/// The share of a year's mortality that comes before a given share of one of its seasons.
fn share_of_year(by_season: &[f64], season: usize, share: f64) -> f64 {
    let year: f64 = by_season.iter().sum();
    if year > 0.0 {
        let earlier: f64 = by_season[..season].iter().sum();
        return (earlier / year + share * (by_season[season] / year)).clamp(0.0, 1.0);
    }
    (season as f64 + share) / by_season.len() as f64
}
