//! The stock's history: holding our spawning biomass against the assessment's own, and the observed
//! series.

use leeway_catalogue::say;
use leeway_scenario::text::{percent, round_to};
use serde_json::{Value, json};

use super::builder::Builder;
use crate::role::Role;
use crate::table::ANY_AGE;

/// Our spawning biomass agrees with the assessment's if it is within this share of it, which allows
/// for rounded tables.
const AGREEMENT: f64 = 0.02;

/// The digits of an observed value.
const DIGITS: usize = 5;

impl Builder<'_> {
    /// Sets our spawning biomass beside the assessment's own, and warns if they differ.
    pub fn compare_ssb(&mut self) {
        let mut ours = vec![];
        let mut theirs = vec![];
        let mut gaps = vec![];
        for &(year, ssb) in &self.review.ssb {
            let Some(year) = year else { continue };
            let ssb = ssb * self.units.tonnes();
            ours.push([year.into(), ssb]);
            if let Some(own) = self.stock.given(Role::Ssb, year, ANY_AGE)
                && own > 0.0
            {
                theirs.push([year.into(), own]);
                gaps.push((year, (ssb / own - 1.0).abs()));
            }
        }
        self.review.ssb_series = [ours, theirs];
        match gaps.into_iter().max_by(|(_, a), (_, b)| a.total_cmp(b)) {
            Some((year, gap)) if gap > AGREEMENT => {
                self.review
                    .warnings
                    .push(say!(import_ssb_differs, gap = percent(gap), year))
            }
            Some(_) => self.note(say!(note_ssb_agrees, gap = percent(AGREEMENT))),
            None => {}
        }
    }

    /// The keys of the observed series, if there are several dated years.
    pub(super) fn observed(&self) -> Option<Value> {
        let years: Vec<i32> = self
            .review
            .ssb
            .iter()
            .map(|(year, _)| *year)
            .collect::<Option<_>>()?;
        if years.len() < 2 {
            return None;
        }
        let catches: Vec<Option<f64>> = years
            .iter()
            .map(|&year| Some(round_to(self.catch(year)?, DIGITS)))
            .collect();
        let ssb: Vec<f64> = self
            .review
            .ssb
            .iter()
            .map(|(_, ssb)| round_to(ssb * self.units.tonnes(), DIGITS))
            .collect();
        let source = say!(
            import_observed_source,
            given = self.stock.table(Role::Catch).is_some()
        );
        Some(json!({"source": source, "years": years, "series": {"ssb": ssb, "yield": catches}}))
    }

    /// The catch in a year, in tonnes: as the files give it, or else as their numbers imply.
    fn catch(&self, year: i32) -> Option<f64> {
        if let Some(table) = self.stock.table(Role::Catch) {
            return table.get(year, ANY_AGE);
        }
        let implied = self
            .sexes()
            .map(|sex| sex.catch(year, self.units.catch_weights))
            .sum::<Option<f64>>()?;
        Some(implied * self.units.catch_kilograms * self.units.thousands)
    }
}
