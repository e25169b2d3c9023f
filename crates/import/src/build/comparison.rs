//! Holding our stock against everything that the files say of themselves.

use leeway_catalogue::say;
use leeway_core::age::{Fishery, Measure};
use leeway_scenario::text::{amount, percent, rounded, sentences};

use super::averaging::Averaging;
use super::builder::Builder;
use super::causes::{Total, Totals};
use crate::lists::write_list;
use crate::review::Comparison;
use crate::role::Role;
use crate::table::ANY_YEAR;

/// Our spawning biomass agrees with the assessment's if it is within this share of it in every
/// year, which allows for rounded tables.
const SSB_AGREEMENT: f64 = 0.02;

/// Catches are compared over so many of the last years together, and more loosely, since a model
/// fits them only within their error.
const CATCH_YEARS: usize = 10;
const CATCH_AGREEMENT: f64 = 0.1;

/// The benchmarks rest on means of biology and of selectivity, which programs take in their own ways.
const UNFISHED_AGREEMENT: f64 = 0.05;
const MSY_AGREEMENT: f64 = 0.1;

/// With no benchmarks to compare, a stock is suspect if it is this many times the most ever seen,
/// in a history of at least so many years. A stock that was always fished hard can have been at a
/// tenth of its unfished size, but will then have given catches near MSY.
const MOST_UNFISHED_OVER_SEEN: f64 = 10.0;
const MOST_MSY_OVER_SEEN: f64 = 2.0;
const LEAST_HISTORY: usize = 10;

/// Strong year classes can lift a stock above its unfished level, but hardly by this factor.
const MOST_SEEN_OVER_UNFISHED: f64 = 3.0;

/// A gap is given to the nearest multiple of this.
const GAP_STEP: f64 = 0.001;

/// The digits of a figure in a message.
const DIGITS: usize = 4;

impl Builder<'_> {
    /// Compares the years of the assessment. It needs no model, so it helps with one that lacks a
    /// table.
    pub fn compare_history(&mut self) {
        self.compare_ssb();
        let dead = self.own_catch_role();
        if dead.is_some() || self.stock.table(Role::CatchNumbers).is_some() {
            self.compare_catches(Role::Catch, dead);
        }
        if self.stock.table(Role::LandedShare).is_some() {
            self.compare_catches(Role::Landings, Some(Role::Landings));
        }
    }

    fn compare_ssb(&mut self) {
        let mut ours = self.our_ssb();
        ours.retain(|&(year, _)| year != ANY_YEAR);
        let mut both = vec![];
        for &(year, ours) in &ours {
            let theirs = self.own_total(Role::Ssb, year);
            both.extend(theirs.map(|theirs| (year, Totals { ours, theirs })));
        }
        self.review.ssb_series = [
            ours.iter().map(|&(year, ssb)| [year.into(), ssb]).collect(),
            both.iter()
                .map(|&(year, ssb)| [year.into(), ssb.theirs])
                .collect(),
        ];
        let widest = both
            .iter()
            .max_by(|(_, a), (_, b)| a.gap().total_cmp(&b.gap()));
        let (Some(&(worst_year, worst)), Some(&(last_year, last))) = (widest, both.last()) else {
            return;
        };
        let unit = self.ssb_unit();
        let label = say!(compared_ssb, year = last_year);
        self.record(label, last, &unit, SSB_AGREEMENT);
        if worst.gap() <= SSB_AGREEMENT {
            return self.note(say!(note_ssb_agrees, gap = percent(SSB_AGREEMENT)));
        }
        if worst_year != last_year {
            let label = say!(compared_worst_ssb, year = worst_year);
            self.record(label, worst, &unit, SSB_AGREEMENT);
        }
        let gap = say!(
            import_ssb_differs,
            gap = percent(worst.gap()),
            year = worst_year
        );
        let cause = self.cause_in_ssb(&both, SSB_AGREEMENT);
        self.warn(sentences([gap, cause]));
    }

    /// Compares the dead catch or the landings with the totals in `own`, or else with the catch in
    /// numbers times its weights.
    fn compare_catches(&mut self, total: Role, own: Option<Role>) {
        let mut years = vec![];
        let mut sum = Totals::default();
        for year in self.stock.fished_years().into_iter().rev() {
            if years.len() == CATCH_YEARS || year == ANY_YEAR {
                break;
            }
            let theirs = match own {
                Some(role) => self.own_total(role, year),
                None => self
                    .stock
                    .sum_of_products(year)
                    .map(|sum| sum * self.units.tonnes()),
            };
            if year <= self.last_estimated_year()
                && let Some(theirs) = theirs.filter(|&theirs| theirs > 0.0)
                && let Some(ours) = self.implied(total, year)
            {
                years.insert(0, year);
                sum.ours += ours;
                sum.theirs += theirs;
            }
        }
        if years.is_empty() {
            return;
        }
        let mean = Totals {
            ours: sum.ours / years.len() as f64,
            theirs: sum.theirs / years.len() as f64,
        };
        let is_landings = total == Role::Landings;
        let label = say!(
            compared_catch,
            landings = is_landings,
            years = write_list(&years)
        );
        let cause = self.cause_in_catch(mean, &years, total, own);
        self.compare(label, mean, "t", CATCH_AGREEMENT, cause);
    }

    /// Compares the model's unfished stock and MSY with the assessment's, or else with the most
    /// that was ever seen.
    pub(super) fn compare_benchmarks(&mut self, fishery: &Fishery, averaging: &Averaging) {
        let unfished = fishery.steady(0.0).map_or(0.0, |steady| steady.ssb);
        let msy = fishery.msy().map_or(0.0, |steady| steady.catch);
        let unit = self.ssb_unit();
        let largest = self.largest_ssb();
        if unfished > 0.0 && largest > MOST_SEEN_OVER_UNFISHED * unfished {
            let [largest, unfished] = [largest, unfished].map(|ssb| written(ssb, &unit));
            self.warn(say!(import_above_unfished, largest, unfished));
        }
        match stated(unfished, self.facts.unfished_ssb, self.units.ssb_points) {
            Some(totals) => {
                let cause = self.cause_in_benchmark(Total::Unfished, totals, averaging);
                self.compare(
                    say!(compared_unfished),
                    totals,
                    &unit,
                    UNFISHED_AGREEMENT,
                    cause,
                );
            }
            None => {
                let seen = self
                    .spawning_history()
                    .into_iter()
                    .map(|(_, ssb)| ssb)
                    .collect();
                self.compare_with_seen(Total::Unfished, unfished, seen, &unit);
            }
        }
        match stated(msy, self.facts.msy, self.units.catch_points) {
            Some(totals) => {
                let cause = self.cause_in_benchmark(Total::Msy, totals, averaging);
                self.compare(say!(compared_msy), totals, "t", MSY_AGREEMENT, cause);
            }
            None => {
                let years = self.spawning_history().into_iter().map(|(year, _)| year);
                let seen = years.filter_map(|year| self.catch_seen(year)).collect();
                self.compare_with_seen(Total::Msy, msy, seen, "t");
            }
        }
        // The top of a yield curve is flat, so where it lies, and what is landed there, are shown but
        // not held to anything.
        let at_msy = fishery.msy().map_or(0.0, |steady| steady.ssb);
        if let Some(totals) = stated(at_msy, self.facts.msy_ssb, self.units.ssb_points) {
            self.record(say!(compared_msy_ssb), totals, &unit, f64::INFINITY);
        }
        if let Some(totals) = stated(
            landings_at_msy(fishery),
            self.facts.msy_landings,
            self.units.catch_points,
        ) && self.stock.table(Role::LandedShare).is_some()
        {
            self.record(say!(compared_msy_landings), totals, "t", f64::INFINITY);
        }
    }

    fn catch_seen(&self, year: i32) -> Option<f64> {
        let own = self
            .own_catch_role()
            .and_then(|role| self.own_total(role, year));
        self.implied(Role::Catch, year).or(own)
    }

    fn compare_with_seen(&mut self, total: Total, ours: f64, seen: Vec<f64>, unit: &str) {
        let theirs = seen.iter().copied().fold(0.0, f64::max);
        if seen.len() < LEAST_HISTORY || theirs <= 0.0 {
            return;
        }
        let (label, most) = match total {
            Total::Unfished => (say!(compared_unfished_with_seen), MOST_UNFISHED_OVER_SEEN),
            Total::Msy => (say!(compared_msy_with_seen), MOST_MSY_OVER_SEEN),
        };
        let agrees = ours <= most * theirs;
        if !agrees {
            self.warn(say!(
                import_beyond_seen,
                msy = total == Total::Msy,
                ours = written(ours, unit),
                times = rounded(ours / theirs, 2)
            ));
        }
        let unit = unit.into();
        self.review.comparisons.push(Comparison {
            label,
            ours,
            theirs,
            unit,
            agrees,
        });
    }

    /// Records a comparison, with a note if it agrees and otherwise a warning.
    fn compare(&mut self, label: String, totals: Totals, unit: &str, most: f64, cause: String) {
        let figures = say!(
            import_figures_compared,
            label,
            ours = written(totals.ours, unit),
            theirs = written(totals.theirs, unit),
            gap = percent(libm::round(totals.gap() / GAP_STEP) * GAP_STEP)
        );
        if totals.gap() <= most {
            self.note(figures);
        } else {
            self.warn(sentences([figures, cause]));
        }
        self.record(label, totals, unit, most);
    }

    fn record(&mut self, label: String, totals: Totals, unit: &str, most_gap: f64) {
        self.review.comparisons.push(Comparison {
            label,
            ours: totals.ours,
            theirs: totals.theirs,
            unit: unit.into(),
            agrees: totals.gap() <= most_gap,
        });
    }
}

fn landings_at_msy(fishery: &Fishery) -> f64 {
    let Some(msy) = fishery.msy() else {
        return 0.0;
    };
    let mut state = vec![0.0; fishery.dimension()];
    fishery.equilibrium(msy.effort, &mut state);
    fishery.measure(Measure::Landings, &state, msy.effort)
}

/// Our figure beside the assessment's, if it states one that can be compared.
fn stated(ours: f64, theirs: Option<f64>, scale: f64) -> Option<Totals> {
    let theirs = theirs? * scale;
    (theirs.is_normal() && theirs > 0.0).then_some(Totals { ours, theirs })
}

fn written(value: f64, unit: &str) -> String {
    amount(&rounded(value, DIGITS), unit)
}
