//! The years that the scenario can start from, with the year classes that are on their way.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;
use leeway_scenario::format::Start;
use leeway_scenario::{Error, ErrorKind};

use super::builder::Builder;
use super::stocks::scaled;
use crate::lists::{read_list, typed, write_list};
use crate::role::Role;
use crate::table::ANY_YEAR;

impl Builder<'_> {
    /// `curve` gives the recruits of the stock, or of its females.
    pub(super) fn starts(&mut self, curve: Recruitment, lag: i32) -> Result<Vec<Start>, Error> {
        let mut starts = vec![];
        let mut is_any_predicted = false;
        for year in self.start_years()? {
            let mut on_their_way = vec![];
            // The youngest come first, and they are the last to arrive.
            for wait in (1..lag).rev() {
                let counted = self.recruits(later(year, wait));
                is_any_predicted |= counted.is_none();
                let spawners = self.nearest_ssb(later(year, wait - lag));
                on_their_way.push(counted.unwrap_or(curve.recruits(spawners)));
            }
            // Assessments write 0 for the recruits of a year that they have not yet seen.
            let uncounted = (year != ANY_YEAR && self.recruits(year).is_none())
                .then(|| curve.recruits(self.nearest_ssb(year - lag)));
            if uncounted.is_some() {
                self.note(say!(note_recruits_from_curve, year));
            }
            let mut state = vec![];
            for (sex, multiple) in self.sexes().zip(self.recruits_by_sex()) {
                let mut numbers = sex.mean(Role::Numbers, &[year])?;
                if let Some(recruits) = uncounted {
                    numbers[0] = recruits * multiple / self.units.thousands;
                }
                state.extend(scaled(on_their_way.clone(), multiple));
                state.extend(scaled(numbers, self.units.thousands));
            }
            let label = if year == ANY_YEAR {
                say!(import_start_now)
            } else {
                year.to_string()
            };
            starts.push(Start::new(label, state));
        }
        if lag > 1 {
            self.note(say!(note_on_their_way, predicted = is_any_predicted));
        }
        Ok(starts)
    }

    /// The years that were chosen, or else the first, the last, and that of the lowest spawning
    /// stock.
    fn start_years(&mut self) -> Result<Vec<i32>, Error> {
        let mut years = self.stock.complete_years(Role::Numbers);
        let Some(&first) = years.first() else {
            return Err(ErrorKind::Missing.at("", say!(import_no_complete_year)));
        };
        if let Some(text) = typed(self.choices.start_years.as_ref())
            && first != ANY_YEAR
        {
            years = read_list(text, &years, "starts")?;
        } else {
            // A forecast starts from the survivors of the last estimated year.
            let latest = self.facts.first_forecast_year.unwrap_or(i32::MAX);
            years.retain(|&year| year <= latest.max(first));
            let last = years[years.len() - 1];
            let lowest = self
                .spawning_history()
                .into_iter()
                .filter(|(year, _)| years.contains(year))
                .min_by(|(_, a), (_, b)| a.total_cmp(b))
                .map(|(year, _)| year);
            years.retain(|&year| year == first || year == last || Some(year) == lowest);
        }
        self.review.settings.start_years = write_list(&years);
        Ok(years)
    }

    /// The spawning stock in a year, or else in the nearest that has one.
    fn nearest_ssb(&self, year: i32) -> f64 {
        let history = self.spawning_history().into_iter();
        let nearest = history.min_by_key(|(other, _)| other.abs_diff(year));
        nearest.map_or(0.0, |(_, ssb)| ssb)
    }
}

/// So many years after a year. Undated data stand for every year.
fn later(year: i32, years: i32) -> i32 {
    if year == ANY_YEAR { year } else { year + years }
}
