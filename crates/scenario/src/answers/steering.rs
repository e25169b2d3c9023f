//! The viable controls in a start, and a run from it.

use leeway_core::equations::Control;
use leeway_core::kernel::{Failure, Luck, Pilot, Policy, Stride};
use leeway_core::{Pace, Random};

use super::kernel::Setting;
use crate::format::{self, Edge};
use crate::report::{Region, Run, Series, ViableControls};

pub(super) async fn viable_controls(
    setting: &Setting<'_>,
    pilot: &mut Pilot<'_>,
    start: &[f64],
    cells: usize,
    pace: &Pace,
) -> Option<ViableControls> {
    let controls = &setting.model.controls;
    let shown = controls.get(..controls.len().clamp(1, 2))?;
    let outline = pilot.viable_controls(start, cells, pace).await;
    Some(ViableControls {
        axes: shown.iter().map(|control| setting.scenario.quantity(&control.name)).collect(),
        window: shown.iter().map(|control| [control.min, control.max]).collect(),
        region: Region::new("Viable", &outline),
        safest: pilot.viable_control(start, 0).map(|safest| safest[..controls.len()].to_vec()),
    })
}

/// The values of the controls, moved into their ranges.
pub(super) fn within_ranges(model: &format::EquationsModel, values: &[f64]) -> Control {
    std::array::from_fn(|index| {
        model.controls.get(index).map_or(0.0, |range| values[index].clamp(range.min, range.max))
    })
}

pub(super) fn luck(setting: &Setting<'_>) -> Luck {
    match setting.scenario.view.luck {
        format::Luck::Random => Luck::Random(Random::new(setting.scenario.view.seed.into())),
        format::Luck::Worst => Luck::Worst,
        format::Luck::None => Luck::Fixed(setting.sets.nominal),
    }
}

/// The steps in a run.
pub(super) fn length(setting: &Setting<'_>) -> usize {
    let usual = if setting.model.step.is_some() { 150 } else { 30 };
    setting.scenario.view.steps.unwrap_or(usual).min(setting.problem.horizon.unwrap_or(usize::MAX))
}

pub(super) async fn run(setting: &Setting<'_>, pilot: &mut Pilot<'_>, start: &[f64], pace: &Pace) -> Run {
    let (view, indicators) = (&setting.scenario.view, &setting.model.indicators);
    let held = within_ranges(setting.model, &setting.scenario.held_control());
    let policy = match view.policy {
        format::Policy::Most if !indicators.is_empty() => Policy::Most(view.most.min(indicators.len() - 1)),
        format::Policy::Steady => Policy::Steady((!view.control.is_empty()).then_some(held)),
        format::Policy::Constant => Policy::Constant(held),
        format::Policy::Proved => Policy::Proved,
        _ => Policy::Safest,
    };
    describe(setting, start, &pilot.run(start, policy, luck(setting), length(setting), pace).await)
}

/// What goes wrong in a step, as a clause.
pub(super) fn mishap(setting: &Setting<'_>, step: usize, failure: Failure) -> String {
    let label = |name: &str| setting.scenario.quantity(name).label;
    let what = match failure {
        Failure::Indicator(index) => format!("{} misses its threshold", label(&setting.model.indicators[index].name)),
        Failure::State(index) => format!("{} leaves its range", label(&setting.model.states[index].name)),
        _ => "an expression becomes undefined".into(),
    };
    format!("{what} within {}", setting.duration(step + 1))
}

pub(super) fn describe(setting: &Setting<'_>, start: &[f64], strides: &[Stride]) -> Run {
    let Setting { scenario, model, .. } = *setting;
    let failure = strides.iter().enumerate().find_map(|(step, stride)| Some((step, stride.failure?)));
    let strides =
        &strides[..strides.iter().take_while(|stride| stride.next.iter().all(|value| value.is_finite())).count()];
    let series = |name: &str, values: Vec<f64>, limit| Series { quantity: scenario.quantity(name), values, limit };
    let state = |(index, state): (usize, &format::State)| {
        let values = [start[index]].into_iter().chain(strides.iter().map(|stride| stride.next[index]));
        let limits = [(state.below, state.min), (state.above, state.max)]
            .into_iter()
            .filter(|(edge, _)| *edge == Edge::Constraint);
        series(&state.name, values.collect(), limits.map(|(_, limit)| limit).min_by_key(|&limit| limit == 0.0))
    };
    let control = |(index, control): (usize, &format::Control)| {
        series(&control.name, strides.iter().map(|stride| stride.control[index]).collect(), None)
    };
    let indicator = |(index, indicator): (usize, &format::Indicator)| {
        let sign = scenario.quantity(&indicator.name).sign();
        let values = strides.iter().map(|stride| sign * stride.indicators[index]).take_while(|value| value.is_finite());
        series(&indicator.name, values.collect(), scenario.thresholds.get(&indicator.name).copied())
    };
    let outcome = match failure {
        None if strides.is_empty() => String::new(),
        None => format!("The run shown keeps every threshold for {}.", setting.duration(strides.len())),
        Some((step, failure)) => format!("In the run shown, {}.", mishap(setting, step, failure)),
    };
    Run {
        times: (0..=strides.len())
            .map(|step| crate::text::round_to(step as f64 * model.step.unwrap_or(1.0), 12))
            .collect(),
        states: model.states.iter().enumerate().map(state).collect(),
        controls: model.controls.iter().enumerate().map(control).collect(),
        indicators: model.indicators.iter().enumerate().map(indicator).collect(),
        broken_step: failure.map(|(step, _)| step),
        outcome,
    }
}
