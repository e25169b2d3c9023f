//! The verdict on a start in a kernel, and the reasons for care.

use leeway_core::kernel::{Kernel, Pilot};

use super::kernel::Setting;
use crate::format::Edge;
use crate::report::{Answer, KernelReport, Proved, Verdict};
use crate::text::percent;

pub(super) fn verdict(setting: &Setting<'_>, kernel: &Kernel, pilot: &Pilot<'_>, report: &KernelReport) -> Verdict {
    let Setting { scenario, model, problem, .. } = setting;
    let span = problem.horizon.map_or("for ever".into(), |steps| format!("for {}", setting.duration(steps)));
    let window: f64 = report.window.iter().map(|[low, high]| high - low).product();
    let size = if kernel.set().is_empty() {
        format!("No state is safe {span}.")
    } else {
        format!("The safe states cover {} of the chart.", percent(report.area.estimate / window))
    };
    let grid = if report.axes.len() == 1 { report.grid.to_string() } else { format!("{0} × {0}", report.grid) };
    let settling = kernel.settled().map_or(String::new(), |step| format!("; the set settled at step {step}"));
    let basis = if report.coarse {
        format!("{}, on {grid} cells.", Verdict::FIRST_LOOK)
    } else {
        format!("A grid estimate, on {grid} cells{settling}.")
    };
    let Some(start) = scenario.chosen_start() else {
        return Verdict {
            answer: Answer::Unknown,
            sentence: size,
            detail: "Click the chart to try a start.".into(),
            basis,
        };
    };
    let viable = report.starts[scenario.view.start].viable;
    let stepped =
        if model.step.is_some() { " The proof is about the stepped map, not the continuous flow." } else { "" };
    let basis = match report.starts[scenario.view.start].proof {
        Some(Proved::Viable) => format!("Proved viable, by interval arithmetic.{stepped}"),
        Some(Proved::NotViable) => {
            format!("Proved not viable, by interval arithmetic; the time is an estimate.{stepped}")
        }
        Some(Proved::Undecided) => format!("Undecided by the proof: the start is between the two proved sets. {basis}"),
        None => basis,
    };
    let mut sentence = format!("From {}, ", start.label);
    if viable {
        let luck = if setting.is_disturbed() { ", whatever the disturbances" } else { "" };
        sentence += &format!("every threshold can be kept {span}{luck}.");
        if let Some(safest) = report.controls.as_ref().and_then(|controls| controls.safest.as_ref()) {
            let one = |(control, value): (&crate::format::Control, &f64)| {
                let quantity = scenario.quantity(&control.name);
                format!("{} {}", quantity.label, quantity.amount(*value))
            };
            sentence += &format!(
                " The safest choice now is {}.",
                model.controls.iter().zip(safest).map(one).collect::<Vec<_>>().join(" and ")
            );
        }
    } else if let Some((state, _)) =
        model.states.iter().zip(&start.state).find(|(state, x)| !(state.min..=state.max).contains(x))
    {
        sentence +=
            &format!("nothing can be kept: {} is already outside its range.", scenario.quantity(&state.name).label);
    } else {
        sentence += &format!("the thresholds cannot be kept {span}.");
        let left = pilot.steps_left(&start.state);
        if problem.early.is_empty() && left < kernel.steps() {
            let luck = if setting.is_disturbed() { "the worst disturbances break one" } else { "one is broken" };
            sentence += &format!(" Whatever is done, {luck} within {}.", setting.duration(left + 1));
        }
    }
    let outcome = report.run.as_ref().map_or("", |run| &run.outcome);
    Verdict {
        answer: if viable { Answer::Yes } else { Answer::No },
        sentence,
        detail: format!("{size} {outcome}").trim_end().into(),
        basis,
    }
}

pub(super) fn warnings(setting: &Setting<'_>, kernel: &Kernel) -> Vec<String> {
    let mut warnings = vec![];
    for (axis, state) in setting.model.states.iter().enumerate() {
        for (end, (edge, side)) in [(state.below, "lower"), (state.above, "upper")].into_iter().enumerate() {
            if edge == Edge::Window && kernel.set().touches(axis, end) {
                let label = setting.scenario.quantity(&state.name).label;
                warnings.push(format!(
                    "The {side} edge of the chart cuts the kernel. It is not meant as a constraint on {label}, but it acts \
                     as one: widen that range to see the whole kernel."
                ));
            }
        }
    }
    if kernel.met_undefined() {
        warnings.push(
            "An expression is undefined for some states and controls (such as 0/0, or the logarithm of a negative \
             number). Those controls were taken as not viable."
                .into(),
        );
    }
    if kernel.problem().horizon.is_none() && kernel.settled().is_none() {
        warnings.push(format!(
            "The set was still shrinking after {} steps, so the kernel is smaller than shown.",
            kernel.steps()
        ));
    }
    warnings
}
