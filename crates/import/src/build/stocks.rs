//! The keys of the model: its stock, or its two sexes, and the range of effort.

use leeway_catalogue::say;
use leeway_scenario::Error;
use leeway_scenario::text::{floor_to, round_to};
use serde_json::{Value, json};

use super::averaging::Averaging;
use super::builder::Builder;
use crate::assessment::Assessment;
use crate::role::Role;

/// The digits kept of the data, and of a number that is only a place to start from.
const DIGITS: usize = 7;
pub(super) const ROUND_DIGITS: usize = 2;

/// The greatest effort is twice that of the heaviest year, which counts as at least this.
const LEAST_HEAVIEST_F: f64 = 0.5;

impl Builder<'_> {
    /// Its recruitment is a stand-in, until the curves are fitted.
    pub(super) fn model(&mut self, averaging: &Averaging, lag: i32) -> Result<Value, Error> {
        let mut stocks = vec![];
        for sex in self.sexes() {
            let mut stock = self.sex(sex, averaging)?;
            if lag != 1 {
                stock["recruit_lag"] = lag.into();
            }
            stocks.push(stock);
        }
        if let [females, males] = &mut stocks[..] {
            females["name"] = say!(import_females).into();
            males["name"] = say!(import_males).into();
            males["spawners"] = females["name"].clone();
        }
        let has_discards = stocks
            .iter()
            .any(|stock| stock.get("landed_share").is_some());
        self.note(if has_discards {
            say!(note_catch_is_dead_catch)
        } else {
            say!(note_catch_is_all_landed)
        });
        Ok(json!({
            "effort": {"min": 0, "max": self.most_effort(averaging.fbar_ages)},
            "stocks": stocks,
        }))
    }

    fn most_effort(&self, fbar_ages: [i32; 2]) -> f64 {
        let years = self.stock.fished_years().into_iter();
        let fishing =
            years.filter_map(|year| self.stock.mean(Role::FishingMortality, &[year]).ok());
        let heaviest = fishing
            .map(|at_age| self.fbar(&at_age, fbar_ages))
            .fold(LEAST_HEAVIEST_F, f64::max);
        round_to(2.0 * heaviest, ROUND_DIGITS)
    }

    fn sex(&self, sex: &Assessment, averaging: &Averaging) -> Result<Value, Error> {
        let years = &averaging.biology_years;
        let fishing = sex.mean(Role::FishingMortality, &averaging.selectivity_years)?;
        let catch_weight = scaled(sex.mean(sex.catch_weights(), years)?, self.units.kilograms);
        let mut keys = json!({
            "name": say!(import_stock_name),
            "plus_group": self.review.settings.plus_group,
            "first_age": sex.ages[0],
            "fbar_ages": averaging.fbar_ages,
            "weight": scaled(sex.mean(Role::StockWeight, years)?, self.units.kilograms),
            "catch_weight": catch_weight,
            "natural_mortality": scaled(sex.mean(Role::NaturalMortality, years)?, 1.0),
            "maturity": scaled(sex.mean(Role::Maturity, years)?, 1.0),
            "exploitation": scaled(fishing, 1.0 / averaging.fbar),
            "f_before_spawning": share_at_oldest_age(sex, Role::FBeforeSpawning, years),
            "m_before_spawning": share_at_oldest_age(sex, Role::MBeforeSpawning, years),
            "recruitment": {"kind": "constant", "recruits": 1},
        });
        if sex.table(Role::LandedShare).is_none() {
            return Ok(keys);
        }
        // What is thrown back depends on the gear and the rules, as selectivity does.
        let shares = scaled(
            sex.mean(Role::LandedShare, &averaging.selectivity_years)?,
            1.0,
        );
        if shares.iter().all(|&share| share == 1.0) {
            return Ok(keys);
        }
        if sex.table(Role::LandingsWeight).is_some() {
            let mut weights = scaled(sex.mean(Role::LandingsWeight, years)?, self.units.kilograms);
            // Means of other years, or of rounded tables, could land more than was caught.
            for ((weight, share), caught) in weights.iter_mut().zip(&shares).zip(&catch_weight) {
                if *weight * share > *caught {
                    *weight = floor_to(caught / share, DIGITS);
                }
            }
            keys["landings_weight"] = weights.into();
        }
        keys["landed_share"] = shares.into();
        Ok(keys)
    }
}

pub(super) fn scaled(values: Vec<f64>, scale: f64) -> Vec<f64> {
    values
        .into_iter()
        .map(|value| round_to(value * scale, DIGITS))
        .collect()
}

/// The model has one share for all ages. It is 0 if the files give none.
fn share_at_oldest_age(sex: &Assessment, role: Role, years: &[i32]) -> f64 {
    let shares = sex.mean(role, years).unwrap_or_default();
    shares.last().map_or(0.0, |&share| round_to(share, DIGITS))
}
