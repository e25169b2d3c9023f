//! The verdict on a start in a kernel.

use leeway_core::kernel::{Controller, Doubt, Judgement, Kernel};

use super::check::kernel::Checked;
use super::check::{Claim, Grounds, yes_or_no};
use super::setting::Setting;
use crate::format::Start;
use crate::report::{Estimated, KernelReport, Proved, Verdict};
use crate::text::percent;

/// An inner set under this share of the kernel calls for advice.
const POOR_PROOF: f64 = 0.25;

/// What was found, beside what the report holds.
pub(super) struct Findings<'a> {
    /// The kernel over the whole window.
    pub whole: &'a Kernel,
    /// `None` in a draft.
    pub checked: Option<&'a Checked>,
    /// Whether the run on show fails although the start was judged viable.
    pub run_fails: bool,
}

pub(super) fn verdict(
    setting: &Setting<'_>,
    findings: &Findings<'_>,
    report: &KernelReport,
) -> Verdict {
    let scenario = setting.scenario;
    let span = setting.problem.horizon.map_or("for ever".into(), |steps| {
        format!("for {}", setting.duration(steps))
    });
    let judgement = findings
        .checked
        .and_then(|checked| checked.states.get(scenario.view.start))
        .map(|own| &own.judgement);
    let grounds = grounds(setting, findings, judgement, report);
    let error = findings
        .checked
        .map(|checked| (Estimated::Area, checked.estimate.area_error));
    let window: f64 = report.window.iter().map(|[low, high]| high - low).product();
    let size = match report.kernel.rings.is_empty() {
        false => format!(
            "The safe states cover {} of the chart.",
            percent(report.area.estimate / window)
        ),
        true if report.starts.iter().any(|start| start.viable) => {
            "The safe states are too few to draw.".into()
        }
        true => format!("No state is safe {span}."),
    };
    let Some(start) = scenario.chosen_start() else {
        return grounds.verdict(
            Claim {
                detail: "Click the chart to try a start.".into(),
                ..Claim::open(size)
            },
            error,
        );
    };
    let viable = report.starts[scenario.view.start].viable;
    let outcome = match viable {
        _ if grounds.is_doubt() => {
            format!("it is not known whether the thresholds can be kept {span}.")
        }
        true => kept(setting, &span, report),
        false => lost(setting, &span, start, findings.whole, judgement),
    };
    let run = report.run.as_ref().map_or("", |run| &run.outcome);
    let claim = Claim {
        answer: yes_or_no(viable),
        sentence: format!("From {}, {outcome}", start.label),
        detail: format!("{size} {run}").trim_end().into(),
    };
    grounds.verdict(claim, error)
}

fn grounds(
    setting: &Setting<'_>,
    findings: &Findings<'_>,
    judgement: Option<&Judgement>,
    report: &KernelReport,
) -> Grounds {
    let cells = if report.axes.len() == 1 {
        report.grid.to_string()
    } else {
        format!("{0} × {0}", report.grid)
    };
    let Some(checked) = findings.checked else {
        return Grounds::first_look(&cells);
    };
    let estimate = format!("A checked estimate, on {cells} cells");
    let Some(judgement) = judgement else {
        let doubt = (!checked.estimate.has_converged).then_some(Doubt::GridsDiffer);
        return Grounds::unless(
            checked.best.is_capped().then_some(Doubt::Capped).or(doubt),
            format!("{estimate}: a coarser grid agrees."),
        );
    };
    let stepped = if setting.model.step.is_some() {
        " The proof is about the stepped map, not the continuous flow."
    } else {
        ""
    };
    let by_proof = match report.starts[setting.scenario.view.start].proof {
        Some(Proved::Viable) => {
            return Grounds::Proof(format!("Proved viable, by interval arithmetic.{stepped}"));
        }
        Some(Proved::NotViable) => {
            return Grounds::Proof(format!(
                "Proved not viable, by interval arithmetic; the time is an estimate.{stepped}"
            ));
        }
        Some(Proved::Undecided) => {
            "Undecided by the proof: the start is between the two proved sets. "
        }
        None => "",
    };
    let check = match (judgement.viable, setting.problem.is_disturbed()) {
        (true, true) => {
            "a policy was played on the equations, and survived a search for the worst disturbances"
        }
        (true, false) => "a policy was played on the equations, and survived",
        (false, _) => "a forward search on the equations found no way to survive",
    };
    let edge = if judgement.is_near_boundary {
        " The start is within a cell or two of the kernel's edge."
    } else {
        ""
    };
    let doubt = judgement
        .doubt
        .or(findings.run_fails.then_some(Doubt::PlayFailed));
    Grounds::unless(doubt, format!("{by_proof}{estimate}: {check}.{edge}"))
}

fn kept(setting: &Setting<'_>, span: &str, report: &KernelReport) -> String {
    let luck = if setting.problem.is_disturbed() {
        ", whatever the disturbances"
    } else {
        ""
    };
    let mut words = format!("every threshold can be kept {span}{luck}.");
    if let Some(safest) = report
        .controls
        .as_ref()
        .and_then(|controls| controls.safest.as_ref())
    {
        let one = |(control, value): (&crate::format::Control, &f64)| {
            let quantity = setting.scenario.quantity(&control.name);
            format!("{} {}", quantity.label, quantity.amount(*value))
        };
        let choices: Vec<String> = setting.model.controls.iter().zip(safest).map(one).collect();
        words += &format!(" The safest choice now is {}.", choices.join(" and "));
    }
    words
}

fn lost(
    setting: &Setting<'_>,
    span: &str,
    start: &Start,
    kernel: &Kernel,
    judgement: Option<&Judgement>,
) -> String {
    let mut states = setting.model.states.iter().zip(&start.state);
    if let Some((state, _)) = states.find(|(state, value)| !(state.min..=state.max).contains(value))
    {
        return format!(
            "nothing can be kept: {} is already outside its range.",
            setting.scenario.quantity(&state.name).label
        );
    }
    let mut words = format!("the thresholds cannot be kept {span}.");
    // "Within" is a bound, so it takes the longer of the grid's time and that of the longest true path. A path or a
    // sweep that leapt over a slow drift has no exact time.
    let left = Controller::new(kernel).steps_left(&start.state);
    let by_grid = (left < kernel.timed_steps())
        .then(|| left + kernel.problem().steps_per_stride().ceil() as usize);
    let within = match judgement.map(|judgement| judgement.failure.and_then(|(_, steps)| steps)) {
        None => by_grid,
        Some(None) => None,
        Some(Some(by_path))
            if !setting.problem.is_controlled() && !setting.problem.is_disturbed() =>
        {
            Some(by_path)
        }
        Some(Some(by_path)) => by_grid.map(|by_grid| by_grid.max(by_path)),
    };
    if let Some(steps) = within.filter(|_| setting.problem.early.is_empty()) {
        let luck = if setting.problem.is_disturbed() {
            "the worst disturbances break one"
        } else {
            "one is broken"
        };
        words += &format!(
            " Whatever is done, {luck} within {}.",
            setting.duration(steps)
        );
    }
    words
}

/// What to try, where little of the kernel is proved viable.
pub(super) fn advice_on_proof(
    setting: &Setting<'_>,
    checked: &Checked,
    inner_area: f64,
) -> Option<String> {
    if inner_area >= POOR_PROOF * checked.best.set().area() {
        return None;
    }
    let found = if inner_area > 0.0 {
        "Little of the kernel"
    } else {
        "None of the kernel"
    };
    let advice = if !std::rc::Rc::ptr_eq(&checked.best, &checked.whole) {
        "The kernel is small beside the chart: narrow the ranges around it."
    } else if setting.problem.steps_per_stride() > 1.0 {
        "One step moves the state by too little to show that it stays inside: try a longer step, or more cells."
    } else {
        "Try more cells, or slightly easier thresholds. A kernel in which the state can at best stand still, or circle, \
         has no room to spare, and only a horizon makes it provable."
    };
    Some(format!("{found} could be proved viable. {advice}"))
}
