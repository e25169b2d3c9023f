//! An FLQuant: an array over age, year, unit, season, area and iteration.

use leeway_scenario::Error;

use super::DIMENSIONS;
use crate::read::r::tables::misshapen;
use crate::read::r::value::{Value, cells, whole};

/// A unit, a season and an area, by position.
#[derive(Clone, Copy, Default)]
pub(super) struct Division {
    pub unit: usize,
    pub season: usize,
    pub area: usize,
}

/// The first iteration of an FLQuant. The default has no values.
#[derive(Clone, Default)]
pub(super) struct Quant {
    pub values: Vec<f64>,
    /// How many it has of each.
    pub ages: usize,
    pub years: usize,
    pub units: usize,
    pub seasons: usize,
    pub areas: usize,
    pub iterations: usize,
    /// Its unit of measurement, in lower case.
    pub label: String,
}

impl Quant {
    /// A slot of a stock. It must have the years of `stock.n`, and its ages unless it is a total.
    pub fn of(stock: &Value, slot: &str) -> Result<Self, Error> {
        let (Some(value), Some(numbers)) = (stock.attribute(slot), stock.attribute("stock.n"))
        else {
            return Ok(Self::default());
        };
        let extents: [usize; DIMENSIONS] =
            value.extents().try_into().map_err(|_| misshapen(slot))?;
        let [ages, years, units, seasons, areas, iterations] = extents;
        let size = cells(&[ages, years, units, seasons, areas]);
        let is_total = matches!(slot, "catch" | "landings");
        let has_ages = match is_total {
            true => ages == 1,
            false => ages == value.labels(0).len() && value.labels(0) == numbers.labels(0),
        };
        let has_years = years == value.labels(1).len() && value.labels(1) == numbers.labels(1);
        if !has_ages || !has_years || size == 0 || size > value.numbers().len() {
            return Err(misshapen(slot));
        }
        let label = value.texts_of("units").first();
        Ok(Self {
            values: value.numbers()[..size].to_vec(),
            ages,
            years,
            units,
            seasons,
            areas,
            iterations,
            label: label
                .map(|label| label.trim().to_lowercase())
                .unwrap_or_default(),
        })
    }

    pub fn shape(&self) -> [usize; 3] {
        [self.units, self.seasons, self.areas]
    }

    /// Its divisions in one season.
    pub fn divisions_in(&self, season: usize) -> Vec<Division> {
        let mut divisions = vec![];
        for area in 0..self.areas {
            divisions.extend((0..self.units).map(|unit| Division { unit, season, area }));
        }
        divisions
    }

    pub fn divisions(&self) -> Vec<Division> {
        (0..self.seasons)
            .flat_map(|season| self.divisions_in(season))
            .collect()
    }

    /// NaN outside the array.
    pub fn at(&self, year: usize, age: usize, division: Division) -> f64 {
        let Division { unit, season, area } = division;
        if unit >= self.units || season >= self.seasons || area >= self.areas {
            return f64::NAN;
        }
        let layer = unit + self.units * (season + self.seasons * area);
        self.values[age + self.ages * (year + self.years * layer)]
    }

    pub fn scale(&mut self, factor: f64) {
        self.values.iter_mut().for_each(|value| *value *= factor);
    }
}

/// The ages or years that some labels are, if they are whole and rise.
pub(super) fn rising(labels: &[String]) -> Option<Vec<i32>> {
    let mut numbers = vec![];
    for label in labels {
        numbers.push(whole(label.trim_end_matches('+').parse().ok()?)?);
    }
    let is_rising = !numbers.is_empty() && numbers.is_sorted_by(|number, next| number < next);
    is_rising.then_some(numbers)
}
