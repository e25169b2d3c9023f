//! A run of an `equations` model, as series and in words.

use leeway_catalogue::say;
use leeway_core::kernel::{Failure, RunStep};

use super::pictures::{controls, given_states, states};
use crate::format::{Scenario, State};
use crate::report::{Run, Series};
use crate::text::{Count, rounded};

/// A run from the chosen start.
pub(super) fn run(scenario: &Scenario, steps: &[RunStep]) -> Run {
    let clock = scenario.clock();
    let broken_step = steps.iter().position(|step| step.failure.is_some());
    let mishap = broken_step.map(|time| mishap(scenario, time, &steps[time]));
    // Nothing can be drawn from a state that is undefined on.
    let defined = steps
        .iter()
        .take_while(|step| step.next.iter().all(|value| value.is_finite()));
    let steps = &steps[..defined.count()];
    let outcome = match mishap {
        Some(mishap) => say!(run_fails, mishap),
        None if steps.is_empty() => String::new(),
        None => say!(run_succeeds, duration = clock.duration(steps.len())),
    };
    Run {
        times: (0..=steps.len()).map(|time| clock.time(time)).collect(),
        states: state_series(scenario, steps),
        controls: control_series(scenario, steps),
        indicators: indicator_series(scenario, steps),
        broken_step,
        outcome,
    }
}

/// What goes wrong in the step at this time, as a clause.
pub(super) fn mishap(scenario: &Scenario, time: usize, step: &RunStep) -> String {
    let duration = scenario.clock().duration(time + 1);
    match step.failure {
        Some(Failure::Indicator(index)) => say!(
            mishap_threshold,
            indicator = scenario.quantity(&scenario.indicator_names()[index]).label,
            duration
        ),
        Some(Failure::State(index)) => {
            let state = &states(scenario)[index];
            let range = &given_states(scenario)[index];
            let above = step.next[index] > range.max;
            let limit = if above { range.max } else { range.min };
            let limit = state.with_unit(&rounded(limit, Count::DIGITS));
            say!(mishap_range, state = state.label, above, limit, duration)
        }
        _ => say!(mishap_undefined, duration),
    }
}

fn state_series(scenario: &Scenario, steps: &[RunStep]) -> Vec<Series> {
    let start = &scenario.starts[scenario.view.start].state;
    let mut series = vec![];
    for (index, state) in given_states(scenario).iter().enumerate() {
        let later = steps.iter().map(|step| step.next[index]);
        let values = [start[index]].into_iter().chain(later).collect();
        series.push(Series::new(
            scenario.quantity(&state.name),
            values,
            limit(state),
        ));
    }
    series
}

/// The one constraint that is drawn with a state: the first that is not zero, since zero is the
/// chart's own edge.
pub(super) fn limit(state: &State) -> Option<f64> {
    let constraints = state.constraints();
    constraints
        .iter()
        .find(|end| **end != 0.0)
        .or(constraints.first())
        .copied()
}

fn control_series(scenario: &Scenario, steps: &[RunStep]) -> Vec<Series> {
    let mut series = vec![];
    for (index, quantity) in controls(scenario).into_iter().enumerate() {
        series.push(Series::new(
            quantity,
            steps.iter().map(|step| step.control[index]).collect(),
            None,
        ));
    }
    series
}

fn indicator_series(scenario: &Scenario, steps: &[RunStep]) -> Vec<Series> {
    let mut series = vec![];
    for (index, name) in scenario.indicator_names().iter().enumerate() {
        let quantity = scenario.quantity(name);
        let unsigned = steps
            .iter()
            .map(|step| quantity.sign() * step.indicators[index]);
        let values = unsigned.take_while(|value| value.is_finite()).collect();
        series.push(Series::new(
            quantity,
            values,
            scenario.thresholds.get(name).copied(),
        ));
    }
    series
}
