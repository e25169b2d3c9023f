//! What a short-term forecast takes from the files: the present F, and the inputs of each year that
//! they give from a start on.

use leeway_catalogue::say;
use leeway_scenario::format::{AtAge, Forecast, Start, YearInputs};
use leeway_scenario::limits;
use leeway_scenario::text::round_to;

use super::averaging::Averaging;
use super::builder::Builder;
use super::stocks::scaled;
use crate::assessment::Assessment;
use crate::lists::write_list;
use crate::role::Role;

/// The digits of the present F, and those of a number of recruits.
const FBAR_DIGITS: usize = 4;
const DIGITS: usize = 7;

impl Builder<'_> {
    /// Gives each start its present F, and those that begin a forecast their inputs by year.
    pub(super) fn add_forecasts(&mut self, starts: &mut [Start], averaging: &Averaging) {
        for start in starts {
            let mut forecast = Forecast::default();
            let year = start.year();
            let own_fbar = year.and_then(|year| self.given_fbar(year, averaging));
            // The last numbers are most often the survivors of the last year that was fished.
            let last_fbar = year.and_then(|year| self.given_fbar(year - 1, averaging));
            let fbar = own_fbar.or(last_fbar).unwrap_or(averaging.fbar);
            forecast.fbar = Some(round_to(fbar, FBAR_DIGITS));
            if let Some(year) = year {
                forecast.years = self.years_from(year, averaging);
                self.note_years(year, forecast.years.len());
            }
            start.forecast = Some(forecast);
        }
    }

    fn note_years(&mut self, first: i32, count: usize) {
        if count > 0 {
            let years = write_list(&Vec::from_iter((first..).take(count)));
            self.note(say!(options_import_note, years));
        }
    }

    /// The mean F of a year that the files give it for, if there was fishing.
    fn given_fbar(&self, year: i32, averaging: &Averaging) -> Option<f64> {
        let fishing = in_year(self.stock, Role::FishingMortality, year)?;
        Some(self.fbar(&fishing, averaging.fbar_ages)).filter(|&fbar| fbar > 0.0)
    }

    /// The inputs of each year from `first` on. Earlier starts have none, since what followed them
    /// is history and no forecast.
    fn years_from(&self, first: i32, averaging: &Averaging) -> Vec<Vec<YearInputs>> {
        if first < self.last_estimated_year() {
            return vec![];
        }
        let mut years = vec![];
        for year in (first..).take(limits::FORECAST_YEARS) {
            let mut stocks = vec![];
            for (sex, multiple) in self.sexes().zip(self.recruits_by_sex()) {
                let mut inputs = self.inputs(sex, year, averaging);
                let recruits = self.recruits(year).filter(|_| year > first);
                inputs.recruits = recruits.map(|recruits| round_to(recruits * multiple, DIGITS));
                stocks.push(inputs);
            }
            if stocks.iter().all(|inputs| *inputs == YearInputs::default()) {
                break;
            }
            years.push(stocks);
        }
        // One year alone is the assessment's last, for which the usual means are the better guess.
        if years.len() == 1 {
            years.clear();
        }
        years
    }

    fn inputs(&self, sex: &Assessment, year: i32, averaging: &Averaging) -> YearInputs {
        let at_age = |role, scale| Some(AtAge::Each(scaled(in_year(sex, role, year)?, scale)));
        let kilograms = self.units.kilograms;
        let mut inputs = YearInputs::default();
        inputs.weight = at_age(Role::StockWeight, kilograms);
        inputs.catch_weight = at_age(sex.catch_weights(), kilograms);
        inputs.natural_mortality = at_age(Role::NaturalMortality, 1.0);
        inputs.maturity = at_age(Role::Maturity, 1.0);
        // As in the model, a unit of effort is a mean F of 1.
        if let Some(fbar) = self.given_fbar(year, averaging) {
            inputs.exploitation = at_age(Role::FishingMortality, 1.0 / fbar);
        }
        inputs.landed_share = at_age(Role::LandedShare, 1.0);
        if inputs.landed_share.is_some() {
            inputs.landings_weight = at_age(Role::LandingsWeight, kilograms);
        }
        inputs
    }
}

/// A role's values in a year, if its table has that very year at every age. A gap is left to the
/// model's own means.
fn in_year(sex: &Assessment, role: Role, year: i32) -> Option<Vec<f64>> {
    if !sex.years(role).contains(&year) {
        return None;
    }
    let values = sex.ages.iter().map(|&age| sex.given(role, year, age));
    let values: Vec<f64> = values.collect::<Option<_>>()?;
    // Programs write zeros for a year that they have not yet seen.
    values.iter().any(|&value| value > 0.0).then_some(values)
}
