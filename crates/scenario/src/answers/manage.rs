//! The `manage` question: the reader's own moves, one step at a time, judged by the kernel afterwards.

use leeway_core::Random;
use leeway_core::equations::Disturbances;
use leeway_core::kernel::{Kernel, Stride};

use super::kernel::{FIRST_CELLS, Setting};
use super::steering;
use crate::engine::Context;
use crate::format::{EquationsModel, Manage};
use crate::report::{Answer, KernelReport, ManageReport, Region, Verdict};
use crate::{Error, Report, Scenario};

/// The cells along each axis of the kernels that judge a game.
const CELLS: usize = 256;

pub(super) async fn manage(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Manage,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, CELLS, None)?;
    let start = scenario.chosen_start().ok_or_else(|| Error::new("starts", "needs a start to manage from"))?;
    // The luck is drawn before any move, so everyone with the seed meets the same.
    let mut random = Random::new(scenario.view.seed.into());
    let luck: Vec<_> = (0..question.years).map(|time| setting.problem.disturbances(time).draw(&mut random)).collect();
    let (mut states, mut strides) = (vec![start.state.clone()], Vec::<Stride>::new());
    for (chosen, &noise) in question.moves.iter().zip(&luck) {
        let stride = setting.problem.stride(&states[strides.len()], steering::within_ranges(model, chosen), noise);
        let has_failed = stride.failure.is_some();
        states.push(stride.next.clone());
        strides.push(stride);
        if has_failed {
            break;
        }
    }
    let run = steering::describe(&setting, &start.state, &strides);
    let mut report = ManageReport {
        played: strides.len(),
        is_over: run.broken_step.is_some() || strides.len() == question.years,
        ..ManageReport::default()
    };
    let total = run.indicators.first().filter(|_| !strides.is_empty()).map_or(String::new(), |series| {
        format!("Your total {} is {}. ", series.quantity.label, series.quantity.amount(series.values.iter().sum()))
    });
    let standing = run.states.iter().filter_map(|series| {
        Some(format!("{} stands at {}", series.quantity.label, series.quantity.amount(*series.values.last()?)))
    });
    let (standing, played) = (standing.collect::<Vec<_>>().join(" and "), setting.duration(strides.len()));
    let (answer, sentence) = match strides.last().and_then(|stride| stride.failure) {
        Some(failure) => {
            (Answer::No, format!("The game is over: {}.", steering::mishap(&setting, strides.len() - 1, failure)))
        }
        None if report.is_over => (Answer::Yes, format!("The game is over: you kept every threshold for {played}.")),
        None => {
            let left = setting.duration(question.years - strides.len());
            (Answer::Unknown, format!("With {left} to go, {standing}. What will you do?"))
        }
    };
    report.verdict = Verdict { answer, sentence, detail: total, basis: "The kernel is hidden.".into() };
    report.picture = KernelReport { run: Some(run), ..setting.blank_picture() };
    if !question.reveal {
        return Ok(Report::Manage(Box::new(report)));
    }
    let revealed = async |cells: usize| {
        let first_outside = |kernel: &Kernel| (0..states.len()).find(|&at| !kernel.at_time(at).contains(&states[at]));
        let (mut report, kernel) = (report.clone(), setting.solve(setting.on(cells), context).await);
        (report.picture.kernel, report.left_kernel) = (Region::new("Kernel", kernel.set()), first_outside(&kernel));
        report.doomed = report.left_kernel;
        if setting.is_disturbed() {
            let mut hindsight = setting.on(cells);
            hindsight.early = luck.iter().map(|&noise| Disturbances::only(noise)).collect();
            hindsight.horizon = Some(question.years);
            report.doomed = first_outside(&*setting.solve(hindsight, context).await);
        }
        report.verdict.detail += &judgement(&setting, &report);
        report.verdict.basis = format!("A grid estimate, on {cells} cells along each axis.");
        Report::Manage(Box::new(report))
    };
    if setting.wants_look::<Kernel>(context) {
        context.show(revealed(FIRST_CELLS).await).await;
    }
    Ok(revealed(CELLS).await)
}

fn judgement(setting: &Setting<'_>, report: &ManageReport) -> String {
    let when = |step| if step == 0 { "from the start".into() } else { format!("after {}", setting.duration(step)) };
    match (report.left_kernel, report.doomed) {
        (None, None) => "You never left the kernel.".into(),
        (Some(left), None) => format!("You were outside the kernel {}, and have relied on luck.", when(left)),
        (Some(left), Some(doomed)) if left == doomed => {
            format!("You were outside the kernel {}, and failure was then certain.", when(left))
        }
        (left, Some(doomed)) => {
            let left = left.map_or(String::new(), |left| format!("You were outside the kernel {}. ", when(left)));
            format!("{left}With the luck that was to come, failure was certain {}.", when(doomed))
        }
    }
}
