//! The chance that thresholds hold under the scenario's own variability, to set beside an answer
//! that takes recruitment as steady.

use leeway_core::Pace;
use leeway_core::age::Histories;
use leeway_core::kernel::Trials;
use leeway_core::monotone::FREE;
use leeway_core::rules::{HarvestRule, Trial};

use super::context::Context;
use super::monotone_problem::age_system;
use super::unknown::{self, Uncertain};
use crate::findings::probability::ERRORS_FOR_95;
use crate::format::Scenario;
use crate::report::Chance;

/// The usual number of histories. The `probability` question has as many from the same seed, so
/// over the same years it gives the same share.
pub(super) const RUNS: usize = 400;

/// The years of each history.
const YEARS: usize = 10;

/// The chance from the chosen start under the least-effort rule, if recruitment is known to vary
/// and there is a threshold to keep.
///
/// The signed `thresholds` are those of a problem whose criteria begin with `first`.
pub(super) async fn of_thresholds(
    scenario: &Scenario,
    first: &[&str],
    thresholds: &[f64],
    pace: &Pace,
) -> Option<Chance> {
    let variability = scenario.known_variability()?;
    if variability.sigma == 0.0 || thresholds.iter().all(|&level| level == FREE) {
        return None;
    }
    let start = &scenario.chosen_start()?.state;
    let system = age_system(scenario, scenario.age_model()?, first).ok()?;
    let histories = Histories::varying(RUNS, YEARS, variability.law(), scenario.view.seed.into());
    let successes = histories.successes(&system, start, thresholds, pace).await;
    let trials = Trials::new(successes, RUNS);
    Some(Chance {
        years: YEARS,
        runs: RUNS,
        share: trials.share(),
        interval: trials.interval(ERRORS_FOR_95),
        resampled: false,
    })
}

/// Like [`of_thresholds`], if the scenario resamples anything. It is apart from that so that the
/// page's first download holds no fitting of curves.
pub(super) async fn resampled(
    scenario: &Scenario,
    first: &[&str],
    signed: &[f64],
    context: &Context,
) -> Option<Chance> {
    if !scenario.resamples() {
        return None;
    }
    let start = &scenario.chosen_start()?.state;
    let system = age_system(scenario, scenario.age_model()?, first).ok()?;
    let thresholds = unknown::thresholds(system.indicators(), signed);
    let fishery = system.fishery().clone();
    let mut uncertain = Uncertain::new(scenario, fishery, scenario.known_variability(), None);
    uncertain.leave_out_advice_error();
    if thresholds.is_empty() || !uncertain.resampled.is_any_used() || uncertain.unknown.is_nothing()
    {
        return None;
    }
    let futures = uncertain
        .futures([RUNS, YEARS], scenario.view.seed.into(), context)
        .await;
    let trial = Trial::new(&futures, start, YEARS, &context.pace);
    let rule = HarvestRule::LeastEffort(thresholds.clone());
    let viability = trial
        .extremes(&rule, system.indicators())
        .await
        .viability(&thresholds);
    Some(Chance {
        years: YEARS,
        runs: RUNS,
        share: viability.value,
        interval: viability.interval,
        resampled: true,
    })
}

/// The same for the scenario's own thresholds.
pub(super) async fn resampled_target(scenario: &Scenario, context: &Context) -> Option<Chance> {
    let names = scenario.thresholds.keys();
    let signed: Vec<f64> = names.map(|name| scenario.signed_threshold(name)).collect();
    resampled(scenario, &[], &signed, context).await
}
