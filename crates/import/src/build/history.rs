//! The stock's history, in tonnes and thousands: spawners, recruits and catches by year.

use leeway_catalogue::say;
use leeway_scenario::text::round_to;
use serde_json::{Value, json};

use super::builder::Builder;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR};

/// The digits of an observed value.
const DIGITS: usize = 5;

/// One year's spawners, and the recruits that they gave.
#[derive(Clone, Copy)]
pub(super) struct YearClass {
    pub spawned: i32,
    pub ssb: f64,
    pub recruits: f64,
}

impl Builder<'_> {
    /// The spawning stock from the data at age, in order of year.
    pub(super) fn our_ssb(&self) -> Vec<(i32, f64)> {
        let all = self.review.ssb.iter();
        all.map(|(year, ssb)| (year.unwrap_or(ANY_YEAR), ssb * self.units.tonnes()))
            .collect()
    }

    /// The assessment's own total in a year, if it is above zero.
    pub(super) fn own_total(&self, role: Role, year: i32) -> Option<f64> {
        let scale = if role == Role::Ssb {
            self.units.own_ssb
        } else {
            self.units.own_catch
        };
        let total = self.stock.given(role, year, ANY_AGE)?;
        (total > 0.0).then_some(total * scale)
    }

    /// Our spawning stock and, where the numbers are of one year alone, the assessment's own in the
    /// other years.
    pub(super) fn spawning_history(&self) -> Vec<(i32, f64)> {
        let mut history = self.our_ssb();
        if let [(only, _)] = history[..]
            && only != ANY_YEAR
        {
            for year in self.stock.years(Role::Ssb) {
                if year != only && year != ANY_YEAR {
                    history.extend(self.own_total(Role::Ssb, year).map(|ssb| (year, ssb)));
                }
            }
            history.sort_by_key(|&(year, _)| year);
        }
        history
    }

    pub(super) fn largest_ssb(&self) -> f64 {
        let history = self.spawning_history().into_iter();
        history.map(|(_, ssb)| ssb).fold(0.0, f64::max)
    }

    /// The thousands of the first age in a year, if there are any.
    pub(super) fn recruits(&self, year: i32) -> Option<f64> {
        let at_age = self.stock.given(Role::Numbers, year, self.stock.ages[0]);
        let recruits = at_age.or_else(|| self.listed_recruits(year))?;
        (recruits > 0.0).then_some(recruits * self.units.thousands)
    }

    /// The recruits of a summary, where the numbers at age have no history. Beside such a history a
    /// summary adds only a forecast, and perhaps in another unit or at another age.
    fn listed_recruits(&self, year: i32) -> Option<f64> {
        if self.review.ssb.len() > 1 {
            return None;
        }
        self.stock.given(Role::Recruits, year, ANY_AGE)
    }

    /// Each year whose spawners' young were counted, `lag` years later.
    pub(super) fn year_classes(&self, lag: i32) -> Vec<YearClass> {
        let mut classes = vec![];
        for (spawned, ssb) in self.spawning_history() {
            if ssb > 0.0
                && spawned != ANY_YEAR
                && spawned + lag <= self.last_estimated_year()
                && let Some(recruits) = self.recruits(spawned + lag)
            {
                classes.push(YearClass {
                    spawned,
                    ssb,
                    recruits,
                });
            }
        }
        classes
    }

    /// The last year with numbers that are not a forecast's. Undated numbers set no limit.
    pub(super) fn last_estimated_year(&self) -> i32 {
        if let Some(first) = self.facts.first_forecast_year {
            return first.saturating_sub(1);
        }
        let last = self.stock.years(Role::Numbers).pop();
        last.filter(|&year| year != ANY_YEAR).unwrap_or(i32::MAX)
    }

    /// The catch that the numbers and the fishing mortality imply: all that dies, or what is landed
    /// of it.
    pub(super) fn implied(&self, total: Role, year: i32) -> Option<f64> {
        let mut sum = 0.0;
        for sex in self.sexes() {
            sum += sex.catch(year, total == Role::Landings)?;
        }
        Some(sum * self.units.tonnes())
    }

    /// The table of totals that stands for the dead catch. With no sign of discards, landings do.
    pub(super) fn own_catch_role(&self) -> Option<Role> {
        let has = |role| self.stock.table(role).is_some();
        if has(Role::Catch) {
            Some(Role::Catch)
        } else if has(Role::Landings) && !has(Role::LandedShare) {
            Some(Role::Landings)
        } else {
            None
        }
    }

    /// The keys of the observed series, if there are several years.
    pub(super) fn observed(&self) -> Option<Value> {
        let mut history = self.spawning_history();
        let latest = self.facts.first_forecast_year.unwrap_or(i32::MAX);
        history.retain(|&(year, _)| year <= latest);
        if history.len() < 2 {
            return None;
        }
        let given = self.own_catch_role();
        let mut years = vec![];
        let mut spawners = vec![];
        let mut catches = vec![];
        for (year, ssb) in history {
            let catch = match given {
                _ if year == latest => None,
                Some(role) => self
                    .stock
                    .given(role, year, ANY_AGE)
                    .map(|catch| catch * self.units.own_catch),
                None => self.implied(Role::Catch, year),
            };
            years.push(year);
            spawners.push(round_to(ssb, DIGITS));
            catches.push(catch.map(|catch| round_to(catch, DIGITS)));
        }
        let source = say!(import_observed_source, given = given.is_some());
        let series = json!({"ssb": spawners, "yield": catches});
        Some(json!({"source": source, "years": years, "series": series}))
    }
}
