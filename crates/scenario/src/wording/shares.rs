//! Probabilities and shares of runs, in words.

use leeway_catalogue::say;
use leeway_core::kernel::Trials;

use crate::findings::probability::{ERRORS_FOR_95, Spread, StartProbability};
use crate::format::Scenario;
use crate::report::{Fan, PercentileFan, ProbabilityStart, Simulation};
use crate::text::{capitalised, whole_percent};

/// A share as a whole percentage, which is 0% or 100% only if it is exactly so.
pub(super) fn share(share: f64) -> String {
    let points = 100.0 * share;
    if points > 0.0 && points < 0.5 {
        say!(share_under, share = whole_percent(1.0))
    } else if (99.5..100.0).contains(&points) {
        say!(share_over, share = whole_percent(99.0))
    } else {
        whole_percent(points)
    }
}

/// The ends of an interval as whole percentages, rounded outward.
pub(super) fn ends([low, high]: [f64; 2]) -> [String; 2] {
    [(100.0 * low).floor(), (100.0 * high).ceil()].map(whole_percent)
}

pub(super) fn simulation(trials: Trials, fans: Vec<Fan>) -> Simulation {
    Simulation {
        runs: trials.runs,
        share: trials.share(),
        interval: trials.interval(ERRORS_FOR_95),
        fans,
    }
}

pub(super) fn fan(
    scenario: &Scenario,
    name: &str,
    limit: Option<f64>,
    spread: &Spread,
) -> PercentileFan {
    let clock = scenario.clock();
    PercentileFan {
        quantity: scenario.quantity(name),
        limit,
        times: (0..spread.len()).map(|step| clock.time(step)).collect(),
        percentiles: spread.clone(),
    }
}

/// A probability as a badge. A rough one is known only to a few points.
pub(super) fn badge(probability: f64, is_rough: bool) -> String {
    if is_rough {
        say!(badge_about, amount = whole_percent(100.0 * probability))
    } else {
        capitalised(&share(probability))
    }
}

pub(super) fn starts(scenario: &Scenario, found: &[StartProbability]) -> Vec<ProbabilityStart> {
    let starts = scenario
        .starts
        .iter()
        .zip(found)
        .map(|(start, found)| ProbabilityStart {
            label: start.label.clone(),
            probability: found.probability,
            certainty: found.certainty,
        });
    starts.collect()
}
