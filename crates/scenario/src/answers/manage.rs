//! The `manage` question: the reader's own moves, one step at a time, judged by the kernel afterwards.

use leeway_core::Random;
use leeway_core::equations::Disturbances;
use leeway_core::kernel::{Kernel, Problem, RunStep};

use super::check::kernel::Purpose;
use super::check::{self, Claim, Grounds, window};
use super::setting::{FIRST_CELLS, Setting};
use super::steering;
use crate::engine::Context;
use crate::format::{EquationsModel, Manage};
use crate::report::{Answer, Estimated, KernelReport, ManageReport, Region};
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
    let start = scenario
        .chosen_start()
        .ok_or_else(|| Error::new("starts", "needs a start to manage from"))?;
    // The luck is drawn before any move, so everyone with the seed meets the same.
    let mut random = Random::new(scenario.view.seed.into());
    let luck: Vec<_> = (0..question.years)
        .map(|time| setting.problem.disturbances(time).draw(&mut random))
        .collect();
    let (mut states, mut strides) = (vec![start.state.clone()], Vec::<RunStep>::new());
    for (chosen, &noise) in question.moves.iter().zip(&luck) {
        let stride = setting.problem.step(
            &states[strides.len()],
            steering::within_ranges(model, chosen),
            noise,
        );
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
    let step = scenario.clock().step;
    let total = run
        .indicators
        .first()
        .filter(|_| !strides.is_empty())
        .map_or(String::new(), |series| {
            format!(
                "Your total {} is {}. ",
                series.quantity.label,
                series
                    .quantity
                    .amount(step * series.values.iter().sum::<f64>())
            )
        });
    let standing = run.states.iter().filter_map(|series| {
        Some(format!(
            "{} stands at {}",
            series.quantity.label,
            series.quantity.amount(*series.values.last()?)
        ))
    });
    let (standing, played) = (
        standing.collect::<Vec<_>>().join(" and "),
        setting.duration(strides.len()),
    );
    let (answer, sentence) = match strides.last().and_then(|stride| stride.failure) {
        Some(failure) => (
            Answer::No,
            format!(
                "The game is over: {}.",
                steering::mishap(&setting, strides.len() - 1, failure)
            ),
        ),
        None if report.is_over => (
            Answer::Yes,
            format!("The game is over: you kept every threshold for {played}."),
        ),
        None => {
            let left = setting.duration(question.years - strides.len());
            (
                Answer::Unknown,
                format!("With {left} to go, {standing}. What will you do?"),
            )
        }
    };
    let claim = |judgement: &str| Claim {
        answer,
        sentence: sentence.clone(),
        detail: format!("{total}{judgement}"),
    };
    report.picture = KernelReport {
        run: Some(run),
        ..setting.blank_picture()
    };
    if !question.reveal {
        // The outcome is only the equations' arithmetic. Before the end there is none.
        let hidden = "The kernel is hidden.".into();
        report.verdict = if report.is_over {
            Grounds::Proof(hidden)
        } else {
            Grounds::Doubt(hidden)
        }
        .verdict(claim(""), None);
        return Ok(Report::Manage(Box::new(report)));
    }
    // With the luck known in advance, the kernel holds the states from which some moves could still succeed.
    let hindsight = |cells: usize| {
        let mut problem = setting.on(cells);
        problem.early = luck
            .iter()
            .map(|&noise| Disturbances::only(noise))
            .collect();
        problem.horizon = Some(question.years);
        setting.problem.is_disturbed().then_some(problem)
    };
    if setting.wants_look::<Kernel>(context) {
        let first_outside = |kernel: &Kernel| {
            (0..states.len()).find(|&at| !kernel.at_time(at).contains(&states[at]))
        };
        let (mut draft, kernel) = (
            report.clone(),
            setting.solve(setting.on(FIRST_CELLS), context).await,
        );
        (draft.picture.kernel, draft.left_kernel) =
            (Region::new("Kernel", kernel.set()), first_outside(&kernel));
        draft.doomed = match hindsight(FIRST_CELLS) {
            Some(problem) => first_outside(&*setting.solve(problem, context).await),
            None => draft.left_kernel,
        };
        draft.verdict = Grounds::first_look(&FIRST_CELLS.to_string())
            .verdict(claim(&judgement(&setting, &draft)), None);
        context.show(Report::Manage(Box::new(draft))).await;
    }
    let timed: Vec<(&[f64], usize)> = states.iter().map(Vec::as_slice).zip(0..).collect();
    let mut is_sure = true;
    let mut first_outside = async |problem: Problem, purpose: Purpose| {
        let checked = check::kernel::check(&setting, problem, purpose, &timed, context).await;
        let outside = checked
            .states
            .iter()
            .position(|judged| !judged.judgement.viable);
        is_sure &= checked
            .states
            .iter()
            .take(outside.map_or(usize::MAX, |at| at + 1))
            .all(|judged| judged.judgement.doubt.is_none());
        (outside, checked)
    };
    let (left_kernel, checked) = first_outside(setting.problem.clone(), Purpose::Picture).await;
    (report.picture.kernel, report.left_kernel) =
        (Region::new("Kernel", checked.best.set()), left_kernel);
    report.doomed = match hindsight(CELLS) {
        Some(problem) => first_outside(problem, Purpose::Verdicts).await.0,
        None => left_kernel,
    };
    report.warnings = window::warnings(&setting, &setting.problem, context).await;
    report.warnings.extend(check::kernel::warnings(&checked));
    let mut words = judgement(&setting, &report);
    if !is_sure {
        words = format!(
            "It is not certain when, or whether, you left the kernel. The best guess: {words}"
        );
    }
    let basis = format!(
        "The kernel is an estimate, on {CELLS} cells along each axis. Each of your states was checked by playing on from it."
    );
    report.verdict = Grounds::Check(basis).verdict(
        claim(&words),
        Some((Estimated::Area, checked.estimate.area_error)),
    );
    Ok(Report::Manage(Box::new(report)))
}

fn judgement(setting: &Setting<'_>, report: &ManageReport) -> String {
    let when = |step| {
        if step == 0 {
            "from the start".into()
        } else {
            format!("after {}", setting.duration(step))
        }
    };
    match (report.left_kernel, report.doomed) {
        (None, None) => "You never left the kernel.".into(),
        (Some(left), None) => format!(
            "You were outside the kernel {}, and have relied on luck.",
            when(left)
        ),
        (Some(left), Some(doomed)) if left == doomed => {
            format!(
                "You were outside the kernel {}, and failure was then certain.",
                when(left)
            )
        }
        (left, Some(doomed)) => {
            let left = left.map_or(String::new(), |left| {
                format!("You were outside the kernel {}. ", when(left))
            });
            format!(
                "{left}With the luck that was to come, failure was certain {}.",
                when(doomed)
            )
        }
    }
}
