//! The frontier that no rule can pass.
//!
//! With each recruitment curve levelled, more fish are never worse. So in any one future nothing
//! beats resting the stock until the kept years, and then using the least effort that meets the
//! thresholds: not even a rule that knew the future. What holds in each future holds for a share of
//! them.

use alloc::vec;
use alloc::vec::Vec;

use super::projection::Projection;
use super::rule::{HarvestRule, Threshold};
use super::statistics::select;
use super::trial::{Extremes, Trial};
use crate::age::{Indicator, Measure};

/// The most halvings of the range of catches.
const MOST_HALVINGS: usize = 24;

/// The spawning biomass of a run that breaks a threshold.
const FAILS: f64 = f64::NEG_INFINITY;

/// What is known of the runs at one catch.
#[derive(Clone)]
struct Level {
    catch: f64,
    /// The spawning biomass that is kept with the confidence, or [`FAILS`].
    ssb: f64,
    /// A lower and an upper bound on each run's lowest spawning biomass.
    bounds: Vec<[f64; 2]>,
    halvings: usize,
}

/// A search along the catch.
struct Search<'a> {
    trial: &'a Trial<'a>,
    rested: Projection<'a>,
    others: &'a [Threshold],
    /// The rank, from the worst, of the run that decides.
    rank: usize,
}

impl<'a> Trial<'a> {
    async fn rested(&self) -> Projection<'a> {
        let mut levelled = *self;
        levelled.is_levelled = true;
        levelled.burn_in(&HarvestRule::LeastEffort(vec![])).await
    }

    /// The extremes of some indicators when the thresholds that need effort are met as well as they
    /// can be. No rule has a greater [viability](Extremes::viability) with those thresholds.
    pub async fn best_extremes(&self, demands: &[Threshold], indicators: &[Indicator]) -> Extremes {
        let rule = HarvestRule::LeastEffort(demands.to_vec());
        self.finish(self.rested().await, &rule, indicators).await
    }

    /// A line of `[ssb, catch]` that no rule's [frontier](Extremes::frontier) passes. It lies
    /// outside the least such line by about a share `tolerance` of its width or its height.
    pub async fn best_frontier(
        &self,
        others: &[Threshold],
        confidence: f64,
        tolerance: f64,
    ) -> Vec<[f64; 2]> {
        let rested = self.rested().await;
        let runs = rested.runs();
        let search = Search {
            trial: self,
            rested,
            others,
            rank: runs - Self::runs_needed(runs, confidence),
        };
        let all: Vec<usize> = (0..runs).collect();
        let failing = vec![[FAILS; 2]; runs];
        let unfished = search.level(0.0, failing.clone(), &all).await;
        if unfished.ssb == FAILS {
            return vec![];
        }
        let widest = unfished.ssb;
        let mut upper = Level {
            catch: search.impossible_catch(),
            ssb: FAILS,
            bounds: failing,
            halvings: 0,
        };

        // From the top down, since the greatest catch that holds sets the scale for the rest.
        let mut lower_levels = vec![unfished];
        let mut highest: f64 = 0.0;
        let mut points = vec![];
        while let Some(lower) = lower_levels.pop() {
            highest = highest.max(if lower.ssb > FAILS { lower.catch } else { 0.0 });
            let is_narrow = lower.ssb == FAILS
                || (upper.ssb > FAILS && lower.ssb - upper.ssb <= tolerance * widest / 4.0)
                || upper.catch - lower.catch <= tolerance * highest
                || lower.halvings.max(upper.halvings) >= MOST_HALVINGS;
            if is_narrow {
                // No catch between the two keeps more spawners than the lower does.
                if lower.ssb > FAILS {
                    points.push([lower.ssb, upper.catch]);
                }
                if upper.catch - lower.catch > tolerance * highest && lower.ssb > FAILS {
                    points.push([lower.ssb, lower.catch]);
                }
                upper = lower;
            } else {
                let middle = search.between(&lower, &upper).await;
                lower_levels.extend([lower, middle]);
            }
        }
        if let Some(&[_, top]) = points.first() {
            points.insert(0, [0.0, top]);
            points.push([widest, 0.0]);
        }
        points.dedup();
        points
    }
}

impl Search<'_> {
    /// A catch that no run can take in the first kept year.
    fn impossible_catch(&self) -> f64 {
        const BEYOND: f64 = 1.001;
        let mut projection = self.rested.clone();
        projection.has_advice_error = false;
        let mut catches = vec![0.0; projection.runs()];
        let hardest = HarvestRule::constant_effort(f64::MAX);
        projection.advance(&hardest, &[Measure::Yield.into()], &mut catches);
        BEYOND * catches.into_iter().fold(0.0, f64::max)
    }

    /// The level half way between two. A run's spawners fall as the catch rises, so one that is
    /// surely above or below the deciding run need not be followed again.
    async fn between(&self, lower: &Level, upper: &Level) -> Level {
        let mut bounds = Vec::with_capacity(lower.bounds.len());
        let mut open = vec![];
        for (run, (&[_, most], &[least, _])) in lower.bounds.iter().zip(&upper.bounds).enumerate() {
            if least < most && most >= upper.ssb && least <= lower.ssb {
                open.push(run);
            }
            bounds.push([least, most]);
        }
        let catch = lower.catch.midpoint(upper.catch);
        let mut level = self.level(catch, bounds, &open).await;
        level.halvings = lower.halvings.max(upper.halvings) + 1;
        level
    }

    /// The level at a catch, for which the `open` runs are followed.
    async fn level(&self, catch: f64, mut bounds: Vec<[f64; 2]>, open: &[usize]) -> Level {
        let spawners = Indicator::from(Measure::Ssb);
        let mut thresholds = vec![Threshold {
            indicator: Measure::Yield.into(),
            level: catch,
        }];
        thresholds.extend(self.others);
        let mut indicators = vec![spawners];
        indicators.extend(thresholds.iter().map(|floor| floor.indicator));
        let rule = HarvestRule::LeastEffort(thresholds.clone());
        let projection = self.rested.only(open);
        let extremes = self.trial.finish(projection, &rule, &indicators).await;
        for (position, &run) in open.iter().enumerate() {
            let lowest = extremes.worst(spawners, position);
            let lowest = lowest.filter(|_| extremes.holds(&thresholds, position));
            bounds[run] = [lowest.unwrap_or(FAILS); 2];
        }
        let mut lowest: Vec<f64> = bounds.iter().map(|bounds| bounds[0]).collect();
        Level {
            catch,
            ssb: select(&mut lowest, self.rank),
            bounds,
            halvings: 0,
        }
    }
}
