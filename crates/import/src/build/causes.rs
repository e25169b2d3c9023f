//! The likely cause of a gap between one of our figures and the assessment's own.

use leeway_catalogue::say;
use leeway_scenario::text::rounded;

use super::averaging::Averaging;
use super::builder::Builder;
use super::units::nearest_thousands;
use crate::choices::Curve;
use crate::role::Role;

/// A ratio within this share of the one that a cause would give points to that cause.
const NEAR: f64 = 0.05;

/// A time of spawning is looked for in so many steps through the year: half-months.
const SPAWNING_STEPS: u32 = 24;

/// One of our figures, and the assessment's own, which is above zero.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub ours: f64,
    pub theirs: f64,
}

impl Totals {
    fn ratio(self) -> f64 {
        self.ours / self.theirs
    }

    pub fn gap(self) -> f64 {
        (self.ratio() - 1.0).abs()
    }

    fn differ_by_a_unit(self) -> bool {
        nearest_thousands(self.ratio()).is_some_and(|power| power != 1.0)
    }
}

/// A benchmark.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Total {
    Unfished,
    Msy,
}

impl Builder<'_> {
    /// `years` is not empty, and `agreement` is the gap that is allowed.
    pub(super) fn cause_in_ssb(&self, years: &[(i32, Totals)], agreement: f64) -> String {
        let mut all: Vec<Totals> = years.iter().map(|&(_, totals)| totals).collect();
        all.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
        let median = all[all.len() / 2];
        let is_always_near = |ratio: f64| {
            all.iter()
                .all(|totals| (totals.ratio() / ratio - 1.0).abs() < NEAR)
        };
        if median.differ_by_a_unit() {
            say!(cause_units)
        } else if is_always_near(2.0) {
            say!(cause_females_only)
        } else if is_always_near(0.5) {
            say!(cause_both_sexes)
        } else if let Some(share) = self.spawning_time_that_fits(years, agreement) {
            say!(cause_spawning_time, share = rounded(share, 2))
        } else if median.gap() <= agreement {
            say!(cause_few_years)
        } else if self.facts.is_collapsed {
            say!(cause_collapsed)
        } else if median.ratio() > 1.0 && self.stock.table(Role::MBeforeSpawning).is_none() {
            say!(cause_no_spawning_time)
        } else {
            say!(cause_other_tables)
        }
    }

    /// The share of the year before spawning that would close the gap in every year.
    fn spawning_time_that_fits(&self, years: &[(i32, Totals)], agreement: f64) -> Option<f64> {
        let mut best = None;
        let mut least_gap = agreement;
        for step in 0..=SPAWNING_STEPS {
            let share = f64::from(step) / f64::from(SPAWNING_STEPS);
            let mut widest: f64 = 0.0;
            for &(year, Totals { theirs, .. }) in years {
                let ours = self.stock.ssb_if_spawning_at(year, share)? * self.units.tonnes();
                widest = widest.max(Totals { ours, theirs }.gap());
            }
            if widest <= least_gap {
                best = Some(share);
                least_gap = widest;
            }
        }
        best
    }

    /// `mean` is over `years`. `total` is what ours is of, and `own` the table that the assessment's is from.
    pub(super) fn cause_in_catch(
        &self,
        mean: Totals,
        years: &[i32],
        total: Role,
        own: Option<Role>,
    ) -> String {
        let sums = years.iter().map(|&year| self.stock.sum_of_products(year));
        let at_age =
            sums.sum::<Option<f64>>().unwrap_or(0.0) * self.units.tonnes() / years.len() as f64;
        if mean.differ_by_a_unit() {
            say!(cause_units)
        } else if total == Role::Catch && own == Some(Role::Landings) && mean.ratio() > 1.0 {
            say!(cause_landings_only)
        } else if total == Role::Catch && (at_age / mean.ours - 1.0).abs() < NEAR {
            say!(cause_totals_disagree)
        } else if self.stock.table(Role::CatchWeight).is_none() {
            say!(cause_no_catch_weights)
        } else if self.facts.is_collapsed {
            say!(cause_collapsed)
        } else {
            say!(cause_catch_is_estimated)
        }
    }

    pub(super) fn cause_in_benchmark(
        &self,
        total: Total,
        totals: Totals,
        averaging: &Averaging,
    ) -> String {
        if totals.differ_by_a_unit() {
            say!(cause_units)
        } else if total == Total::Msy && self.facts.msy_is_proxy && totals.ours > totals.theirs {
            say!(cause_msy_proxy)
        } else if self.review.settings.curve != Curve::Own {
            say!(cause_other_curve)
        } else if averaging.departs_from_benchmarks {
            say!(cause_other_years)
        } else if self.facts.is_collapsed {
            say!(cause_collapsed)
        } else if total == Total::Msy {
            say!(cause_fleets)
        } else {
            say!(cause_biology_changed)
        }
    }
}
