//! The viable controls in a start, and a run from it.

use leeway_core::equations::Control;
use leeway_core::kernel::{Controller, DisturbanceSource, Examiner, Failure, Policy, RunStep};
use leeway_core::{Pace, Random};

use super::check::kernel::Judged;
use super::setting::{FIRST_CELLS, Setting};
use crate::format::{self, Edge};
use crate::report::{Region, Run, Series, ViableControls};

/// The cells along each axis of the picture of the viable controls: of one control, and of two.
const CONTROL_CELLS: [usize; 2] = [1_024, 384];

pub(super) async fn viable_controls(
    setting: &Setting<'_>,
    pilot: &mut Controller<'_>,
    start: &[f64],
    is_coarse: bool,
    pace: &Pace,
) -> Option<ViableControls> {
    let controls = &setting.model.controls;
    let shown = controls.get(..controls.len().clamp(1, 2))?;
    let cells = if is_coarse {
        FIRST_CELLS
    } else {
        CONTROL_CELLS[shown.len() - 1]
    };
    let outline = pilot.viable_controls(start, cells, pace).await;
    Some(ViableControls {
        axes: shown
            .iter()
            .map(|control| setting.scenario.quantity(&control.name))
            .collect(),
        window: shown
            .iter()
            .map(|control| [control.min, control.max])
            .collect(),
        region: Region::new("Viable", &outline),
        safest: pilot
            .viable_control(start, 0)
            .map(|safest| safest[..controls.len()].to_vec()),
    })
}

/// The values of the controls, moved into their ranges.
pub(super) fn within_ranges(model: &format::EquationsModel, values: &[f64]) -> Control {
    std::array::from_fn(|index| {
        model
            .controls
            .get(index)
            .map_or(0.0, |range| values[index].clamp(range.min, range.max))
    })
}

pub(super) fn luck(setting: &Setting<'_>) -> DisturbanceSource {
    match setting.scenario.view.luck {
        format::Luck::Random => {
            DisturbanceSource::Random(Random::new(setting.scenario.view.seed.into()))
        }
        format::Luck::Worst => DisturbanceSource::Worst,
        format::Luck::None => DisturbanceSource::Fixed(setting.sets.nominal),
    }
}

/// The steps in a run.
pub(super) fn length(setting: &Setting<'_>) -> usize {
    let strides = if setting.model.step.is_some() {
        150.0
    } else {
        30.0
    };
    let usual =
        ((strides * setting.problem.steps_per_stride()) as usize).min(crate::limits::HORIZON);
    setting
        .scenario
        .view
        .steps
        .unwrap_or(usual)
        .min(setting.problem.horizon.unwrap_or(usize::MAX))
}

/// The run under the view's policy. Unless the view sets its length, it goes on past a failure that is `due` in so many
/// steps.
pub(super) async fn run(
    setting: &Setting<'_>,
    pilot: &mut Controller<'_>,
    start: &[f64],
    due: Option<usize>,
    pace: &Pace,
) -> Vec<RunStep> {
    let (view, indicators) = (&setting.scenario.view, &setting.model.indicators);
    let held = within_ranges(setting.model, &setting.scenario.held_control());
    let policy = match view.policy {
        format::Policy::Most if !indicators.is_empty() => {
            Policy::Most(view.most.min(indicators.len() - 1))
        }
        format::Policy::Steady => Policy::Steady((!view.control.is_empty()).then_some(held)),
        format::Policy::Constant => Policy::Constant(held),
        format::Policy::Proved => Policy::Proved,
        _ => Policy::Safest,
    };
    let most = setting.problem.horizon.unwrap_or(crate::limits::HORIZON);
    let needed = due
        .filter(|_| view.steps.is_none())
        .map_or(0, |steps| steps.saturating_add(steps / 8).min(most));
    pilot
        .run(
            start,
            policy,
            luck(setting),
            length(setting).max(needed),
            pace,
        )
        .await
}

/// The run under the policy that passed a start's check, if one did.
pub(super) async fn played(
    setting: &Setting<'_>,
    start: &[f64],
    judged: &Judged,
    pace: &Pace,
) -> Option<Vec<RunStep>> {
    Some(
        Examiner::new(&judged.kernel)
            .run(
                start,
                judged.judgement.strategy?,
                luck(setting),
                length(setting),
                pace,
            )
            .await,
    )
}

/// The run to show from a viable start, and whether it fails although it should not.
///
/// The view's policy steers by the grid, whose error can lose a start near the boundary. The run is then that of the
/// policy that passed the check or, failing that, of the proof.
pub(super) async fn mend(
    setting: &Setting<'_>,
    run: Vec<RunStep>,
    start: &[f64],
    judged: &Judged,
    with_proof: Option<&mut Controller<'_>>,
    pace: &Pace,
) -> (Vec<RunStep>, bool) {
    let view = &setting.scenario.view;
    let fails = |run: &[RunStep]| run.iter().any(|stride| stride.failure.is_some());
    // A constant control is the reader's own choice, and "no disturbance" need not be among those that are allowed for.
    let is_excused = view.policy == format::Policy::Constant
        || (view.luck == format::Luck::None && setting.problem.is_disturbed());
    if is_excused || !fails(&run) {
        return (run, false);
    } else if let Some(run) = played(setting, start, judged, pace)
        .await
        .filter(|run| !fails(run))
    {
        return (run, false);
    }
    let run = match with_proof {
        Some(pilot) => {
            pilot
                .run(start, Policy::Proved, luck(setting), length(setting), pace)
                .await
        }
        None => run,
    };
    let fails = fails(&run);
    (run, fails)
}

/// What goes wrong in a step, as a clause.
pub(super) fn mishap(setting: &Setting<'_>, step: usize, failure: Failure) -> String {
    let label = |name: &str| setting.scenario.quantity(name).label;
    let what = match failure {
        Failure::Indicator(index) => format!(
            "{} misses its threshold",
            label(&setting.model.indicators[index].name)
        ),
        Failure::State(index) => format!(
            "{} leaves its range",
            label(&setting.model.states[index].name)
        ),
        _ => "an expression becomes undefined".into(),
    };
    format!("{what} within {}", setting.duration(step + 1))
}

pub(super) fn describe(setting: &Setting<'_>, start: &[f64], strides: &[RunStep]) -> Run {
    let Setting {
        scenario, model, ..
    } = *setting;
    let failure = strides
        .iter()
        .enumerate()
        .find_map(|(step, stride)| Some((step, stride.failure?)));
    let strides = &strides[..strides
        .iter()
        .take_while(|stride| stride.next.iter().all(|value| value.is_finite()))
        .count()];
    let series = |name: &str, values: Vec<f64>, limit| Series {
        quantity: scenario.quantity(name),
        values,
        limit,
    };
    let state = |(index, state): (usize, &format::State)| {
        let values = [start[index]]
            .into_iter()
            .chain(strides.iter().map(|stride| stride.next[index]));
        let limits = [(state.below, state.min), (state.above, state.max)]
            .into_iter()
            .filter(|(edge, _)| *edge == Edge::Constraint);
        series(
            &state.name,
            values.collect(),
            limits
                .map(|(_, limit)| limit)
                .min_by_key(|&limit| limit == 0.0),
        )
    };
    let control = |(index, control): (usize, &format::Control)| {
        series(
            &control.name,
            strides.iter().map(|stride| stride.control[index]).collect(),
            None,
        )
    };
    let indicator = |(index, indicator): (usize, &format::Indicator)| {
        let sign = scenario.quantity(&indicator.name).sign();
        let values = strides
            .iter()
            .map(|stride| sign * stride.indicators[index])
            .take_while(|value| value.is_finite());
        series(
            &indicator.name,
            values.collect(),
            scenario.thresholds.get(&indicator.name).copied(),
        )
    };
    let outcome = match failure {
        None if strides.is_empty() => String::new(),
        None => format!(
            "The run shown keeps every threshold for {}.",
            setting.duration(strides.len())
        ),
        Some((step, failure)) => format!("In the run shown, {}.", mishap(setting, step, failure)),
    };
    let clock = scenario.clock();
    Run {
        times: (0..=strides.len()).map(|step| clock.time(step)).collect(),
        states: model.states.iter().enumerate().map(state).collect(),
        controls: model.controls.iter().enumerate().map(control).collect(),
        indicators: model.indicators.iter().enumerate().map(indicator).collect(),
        broken_step: failure.map(|(step, _)| step),
        outcome,
    }
}
