//! What random futures draw from: the year classes, and the biology and selectivity of each year.

use leeway_catalogue::say;
use leeway_scenario::text::{and_list, round_to};
use leeway_scenario::{Error, limits};
use serde_json::{Map, Value, json};

use super::averaging::Averaging;
use super::builder::Builder;
use super::history::YearClass;
use crate::assessment::Assessment;
use crate::choices::Curve;
use crate::lists::write_list;
use crate::role::Role;

/// These tables travel in links, and are only drawn from, so they keep fewer digits than the model.
const DIGITS: usize = 4;

/// For the same reason, they keep at most so many of the last years.
const MOST_YEARS: usize = 20;

/// With fewer year classes, a resample would often repeat too few of them to fit a curve.
const FEWEST_CLASSES: usize = 10;

impl Builder<'_> {
    /// The key `uncertainty.curves`, if some kinds of curve can be fitted to resamples.
    pub(super) fn resampled_curves(
        &mut self,
        kinds: &[Curve],
        classes: &[YearClass],
    ) -> Option<Value> {
        if kinds.is_empty() || classes.len() < FEWEST_CLASSES {
            return None;
        }
        let last_year = classes[classes.len() - 1].spawned;
        let too_old = classes.partition_point(|class| {
            (last_year - class.spawned) as usize >= limits::RESAMPLED_YEARS
        });
        let classes = &classes[too_old..];
        let first_year = classes[0].spawned;
        let mut ssb = vec![];
        let mut recruits = vec![];
        for class in classes {
            let gap_ends = (class.spawned - first_year) as usize;
            for (series, value) in [(&mut ssb, class.ssb), (&mut recruits, class.recruits)] {
                series.resize(gap_ends, None);
                series.push(Some(round_to(value, DIGITS)));
            }
        }
        let names: Vec<String> = kinds.iter().map(|kind| kind.name()).collect();
        self.note(say!(note_curves_resampled, curves = and_list(&names)));
        Some(json!({"kinds": kinds, "first_year": first_year, "ssb": ssb, "recruits": recruits}))
    }

    /// Adds the keys `biology` and `selectivity`, for those that vary in the years that are averaged.
    pub(super) fn add_years_to_draw(
        &mut self,
        uncertainty: &mut Map<String, Value>,
        averaging: &Averaging,
    ) -> Result<(), Error> {
        for (key, years) in [
            ("biology", &averaging.biology_years),
            ("selectivity", &averaging.selectivity_years),
        ] {
            let mut years = years[years.len().saturating_sub(MOST_YEARS)..].to_vec();
            if key == "selectivity" {
                years.retain(|&year| self.fbar_in(year, averaging).is_ok_and(|fbar| fbar > 0.0));
            }
            let mut stocks = vec![];
            for sex in self.sexes() {
                stocks.push(match key {
                    "biology" => self.biology_by_year(sex, &years)?,
                    _ => self.selectivity_by_year(sex, &years, averaging)?,
                });
            }
            if stocks.iter().any(|tables| !tables.is_empty()) {
                self.note(say!(note_years_drawn, key, years = write_list(&years)));
                uncertainty.insert(key.into(), json!({"years": years, "stocks": stocks}));
            }
        }
        Ok(())
    }

    fn biology_by_year(
        &self,
        sex: &Assessment,
        years: &[i32],
    ) -> Result<Map<String, Value>, Error> {
        let kilograms = self.units.kilograms;
        let mut quantities = vec![
            ("weight", Role::StockWeight, kilograms),
            ("catch_weight", sex.catch_weights(), kilograms),
            ("maturity", Role::Maturity, 1.0),
            ("natural_mortality", Role::NaturalMortality, 1.0),
        ];
        if sex.table(Role::LandedShare).is_some() && sex.table(Role::LandingsWeight).is_some() {
            quantities.push(("landings_weight", Role::LandingsWeight, kilograms));
        }
        let mut tables = Map::new();
        for (key, role, scale) in quantities {
            let rows = years.iter().map(|&year| row(sex, role, year, scale));
            add_if_it_varies(&mut tables, key, rows.collect::<Result<_, _>>()?);
        }
        Ok(tables)
    }

    fn selectivity_by_year(
        &self,
        sex: &Assessment,
        years: &[i32],
        averaging: &Averaging,
    ) -> Result<Map<String, Value>, Error> {
        let mut exploitation = vec![];
        let mut landed = vec![];
        for &year in years {
            let fbar = self.fbar_in(year, averaging)?;
            exploitation.push(row(sex, Role::FishingMortality, year, 1.0 / fbar)?);
            if sex.table(Role::LandedShare).is_some() {
                landed.push(row(sex, Role::LandedShare, year, 1.0)?);
            }
        }
        let mut tables = Map::new();
        add_if_it_varies(&mut tables, "exploitation", exploitation);
        add_if_it_varies(&mut tables, "landed_share", landed);
        Ok(tables)
    }

    /// The mean fishing mortality of the stock, or of its females, in one year.
    fn fbar_in(&self, year: i32, averaging: &Averaging) -> Result<f64, Error> {
        let fishing = self.stock.mean(Role::FishingMortality, &[year])?;
        Ok(self.fbar(&fishing, averaging.fbar_ages))
    }
}

fn row(sex: &Assessment, role: Role, year: i32, scale: f64) -> Result<Vec<f64>, Error> {
    let values = sex.mean(role, &[year])?.into_iter();
    Ok(values
        .map(|value| round_to(value * scale, DIGITS))
        .collect())
}

fn add_if_it_varies(tables: &mut Map<String, Value>, key: &str, rows: Vec<Vec<f64>>) {
    if rows.iter().any(|row| *row != rows[0]) {
        tables.insert(key.into(), rows.into());
    }
}
