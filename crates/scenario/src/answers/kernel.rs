//! The `kernel` question for an `equations` model.

use leeway_core::equations::Disturbances;
use leeway_core::kernel::{Controller, Kernel, Problem, Proof};

use super::check::kernel::{Checked, Judged, Purpose};
use super::check::{self, window};
use super::kernel_words::{self, Findings};
use super::setting::{FIRST_CELLS, Setting, states_of_starts};
use super::{closed_form, steering};
use crate::engine::Context;
use crate::format::{self, EquationsModel};
use crate::report::{
    Area, Certainty, Curve, KernelReport, KernelStart, ObservedState, Proved, Region,
};
use crate::{Error, Report, Scenario};

/// The most steps in a first look at a kernel.
const FIRST_STEPS: f64 = 300.0;

/// A proof on fewer cells than this is not worth showing on the way.
const LEAST_PROOF_CELLS: usize = 48;

pub(super) async fn kernel(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &format::Kernel,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, question.horizon)?;
    let show = async |report: KernelReport| context.show(Report::Kernel(Box::new(report))).await;
    let mut overlays = setting.sets.alternatives.clone();
    overlays.retain(|(label, _)| scenario.view.overlays.contains(label));
    let mut drawn = vec![];
    if setting.wants_look::<Kernel>(context) {
        let look = first_look(setting.problem.clone())
            .solve(&context.pace)
            .await;
        for (label, disturbances) in &overlays {
            drawn.push(Region::new(
                label,
                first_look(under(&setting, disturbances))
                    .solve(&context.pace)
                    .await
                    .set(),
            ));
        }
        show(KernelReport {
            overlays: drawn.clone(),
            ..draft(&setting, &look, context).await
        })
        .await;
    }
    context.pace.begin_part(0, 2 + overlays.len());
    if context.drafts {
        let kernel = setting.solve(setting.problem.clone(), context).await;
        let is_known = |(_, set): &(String, Disturbances)| {
            context
                .recall::<Kernel>(&setting.key(&under(&setting, set)))
                .is_some()
        };
        if drawn.is_empty() && overlays.iter().all(is_known) {
            for (label, disturbances) in &overlays {
                drawn.push(Region::new(
                    label,
                    setting
                        .solve(under(&setting, disturbances), context)
                        .await
                        .set(),
                ));
            }
        }
        show(KernelReport {
            overlays: drawn.clone(),
            ..draft(&setting, &kernel, context).await
        })
        .await;
        context.pace.begin_part(1, 2 + overlays.len());
    }
    let checked = check_starts(&setting, context).await;
    let mut report = describe(&setting, &checked, None, context).await;
    for (index, (label, disturbances)) in overlays.iter().enumerate() {
        context.pace.begin_part(2 + index, 2 + overlays.len());
        let problem = under(&setting, disturbances);
        if context.drafts && context.recall::<Kernel>(&setting.key(&problem)).is_none() {
            let mut draft = report.clone();
            draft.overlays.extend(drawn.iter().skip(index).cloned());
            show(draft).await;
        }
        let overlay = check::kernel::check(&setting, problem, Purpose::Picture, &[], context).await;
        report.overlays.push(Region::new(label, overlay.best.set()));
    }
    if question.prove {
        // Coarser proofs come first, and each is true by itself.
        let mut problem = checked.mended(&setting);
        let wants_drafts =
            context.drafts && context.recall::<Proof>(&setting.key(&problem)).is_none();
        let coarser = [question.grid / 8, question.grid / 3].into_iter();
        for cells in coarser
            .filter(|&cells| wants_drafts && cells >= LEAST_PROOF_CELLS)
            .chain([question.grid])
        {
            if wants_drafts {
                show(report.clone()).await;
            }
            problem.cells = cells;
            let prove = async {
                setting
                    .solve(problem.clone(), context)
                    .await
                    .prove_with_holds(&context.pace)
                    .await
            };
            let proof = context.remember(setting.key(&problem), prove).await;
            report = KernelReport {
                overlays: report.overlays,
                ..describe(&setting, &checked, Some(&proof), context).await
            };
        }
    }
    Ok(Report::Kernel(Box::new(report)))
}

/// The problem on few cells and for few steps.
pub(super) fn first_look(mut problem: Problem) -> Problem {
    problem.cells = FIRST_CELLS;
    let most_steps = (FIRST_STEPS * problem.steps_per_stride()) as usize;
    problem.horizon = Some(
        problem
            .horizon
            .map_or(most_steps, |horizon| horizon.min(most_steps)),
    );
    problem
}

/// The problem under other disturbances.
fn under(setting: &Setting<'_>, disturbances: &Disturbances) -> Problem {
    let mut problem = setting.problem.clone();
    (problem.early, problem.later) = (vec![], disturbances.clone());
    problem.surveyed()
}

pub(super) async fn check_starts(setting: &Setting<'_>, context: &Context) -> Checked {
    let starts: Vec<(&[f64], usize)> = states_of_starts(setting.scenario)
        .into_iter()
        .map(|state| (state, 0))
        .collect();
    check::kernel::check(
        setting,
        setting.problem.clone(),
        Purpose::Picture,
        &starts,
        context,
    )
    .await
}

/// The report on a kernel that has not been checked.
pub(super) async fn draft(
    setting: &Setting<'_>,
    kernel: &Kernel,
    context: &Context,
) -> KernelReport {
    let mut report = picture(setting, kernel, kernel, context).await;
    let mut pilot = Controller::new(kernel);
    for start in &setting.scenario.starts {
        let viable = pilot.viable_control(&start.state, 0).is_some();
        report.starts.push(KernelStart {
            label: start.label.clone(),
            viable,
            proof: None,
            certainty: Certainty::FirstLook,
        });
        context.pace.spend(20_000).await;
    }
    if let Some(start) = setting.scenario.chosen_start() {
        report.controls = steering::viable_controls(
            setting,
            &mut pilot,
            &start.state,
            report.coarse,
            &context.pace,
        )
        .await;
        report.run = Some(steering::describe(
            setting,
            &start.state,
            &steering::run(setting, &mut pilot, &start.state, None, &context.pace).await,
        ));
    }
    report.verdict = kernel_words::verdict(
        setting,
        &Findings {
            whole: kernel,
            checked: None,
            run_fails: false,
        },
        &report,
    );
    report
}

/// The report on a kernel that has been checked, and perhaps proved.
pub(super) async fn describe(
    setting: &Setting<'_>,
    checked: &Checked,
    proof: Option<&Proof>,
    context: &Context,
) -> KernelReport {
    let scenario = setting.scenario;
    let mut report = picture(setting, &checked.whole, &checked.best, context).await;
    report.warnings = window::warnings(setting, &checked.mended(setting), context).await;
    report.warnings.extend(check::kernel::warnings(checked));
    if let Some(proof) = proof {
        let [inner, outer] = proof.areas();
        (report.area.inner, report.area.outer) = (Some(inner), Some(outer));
        let region = |label: &str, which: usize| Region {
            area: proof.areas()[which],
            ..Region::new(label, &proof.outlines()[which])
        };
        report.proved = Some([region("Proved viable", 0), region("Not ruled out", 1)]);
        report
            .warnings
            .extend(kernel_words::advice_on_proof(setting, checked, inner));
    }
    for (start, Judged { judgement, .. }) in scenario.starts.iter().zip(&checked.states) {
        let (viable, certainty, proof) = match proof.map(|proof| proof.verdict(&start.state)) {
            Some(Some(true)) => (true, Certainty::Proved, Some(Proved::Viable)),
            Some(Some(false)) => (false, Certainty::Proved, Some(Proved::NotViable)),
            undecided => (
                judgement.viable,
                check::certainty(judgement.doubt),
                undecided.map(|_| Proved::Undecided),
            ),
        };
        report.starts.push(KernelStart {
            label: start.label.clone(),
            viable,
            proof,
            certainty,
        });
    }
    let mut run_fails = false;
    if let Some(start) = scenario.chosen_start() {
        let (judged, own) = (
            &checked.states[scenario.view.start],
            &mut report.starts[scenario.view.start],
        );
        // A narrowed window would cut short the run of a start that is lost.
        let kernel = if judged.judgement.viable {
            &judged.kernel
        } else {
            &checked.whole
        };
        let mut pilot = Controller::new(kernel);
        proof.into_iter().for_each(|proof| pilot.use_proof(proof));
        report.controls =
            steering::viable_controls(setting, &mut pilot, &start.state, false, &context.pace)
                .await;
        let due = judged.judgement.failure.and_then(|(_, steps)| steps);
        let mut run = steering::run(setting, &mut pilot, &start.state, due, &context.pace).await;
        if own.viable && own.certainty != Certainty::Undecided {
            let is_proved = own.certainty == Certainty::Proved;
            (run, run_fails) = steering::mend(
                setting,
                run,
                &start.state,
                judged,
                is_proved.then_some(&mut pilot),
                &context.pace,
            )
            .await;
            own.certainty = if run_fails && !is_proved {
                Certainty::Undecided
            } else {
                own.certainty
            };
        }
        if let Some(controls) = &mut report.controls {
            controls.agree_with(
                own.viable,
                run.first()
                    .map(|stride| &stride.control[..setting.model.controls.len()]),
            );
        }
        report.run = Some(steering::describe(setting, &start.state, &run));
    }
    report.verdict = kernel_words::verdict(
        setting,
        &Findings {
            whole: &checked.whole,
            checked: Some(checked),
            run_fails,
        },
        &report,
    );
    report
}

/// What is drawn whatever the start. `whole` gives the sets on the way, and `best` the kernel itself.
async fn picture(
    setting: &Setting<'_>,
    whole: &Kernel,
    best: &Kernel,
    context: &Context,
) -> KernelReport {
    let grid = best.problem().grid().size();
    // A first look draws everything coarsely.
    let coarse = grid < setting.problem.cells;
    let replay = |steps: usize| {
        let span = if steps <= whole.timed_steps() {
            "Can last"
        } else {
            "Can last over"
        };
        Region::new(
            format!("{span} {}", setting.duration(steps)),
            whole.after(steps),
        )
    };
    KernelReport {
        grid,
        coarse,
        area: Area {
            estimate: best.set().area(),
            ..Area::default()
        },
        kernel: Region::new("Kernel", best.set()),
        steps: whole.steps(),
        settled: whole.settled(),
        replay: setting
            .scenario
            .view
            .replay
            .filter(|&steps| steps < whole.steps())
            .map(replay),
        closed_form: closed_form::find(
            setting,
            if coarse { grid } else { closed_form::CELLS },
            &context.pace,
        )
        .await,
        growth: growth(setting),
        observed: observed(setting, best),
        ..setting.blank_picture()
    }
}

fn observed(setting: &Setting<'_>, kernel: &Kernel) -> Vec<ObservedState> {
    let Some(observed) = &setting.scenario.observed else {
        return vec![];
    };
    let one = |(index, &year): (usize, &f64)| {
        let state = setting
            .model
            .states
            .iter()
            .map(|state| observed.value(&state.name, index))
            .collect::<Option<Vec<_>>>()?;
        Some(ObservedState {
            year,
            viable: kernel.set().contains(&state),
            state,
        })
    };
    observed.years.iter().enumerate().filter_map(one).collect()
}

/// For one state, its change over a step with no disturbance and the controls at each end of their ranges.
fn growth(setting: &Setting<'_>) -> Vec<Curve> {
    let ([state], system) = (setting.model.states.as_slice(), &setting.problem.system) else {
        return vec![];
    };
    let mut evaluator = system.evaluator();
    let mut curve = |end: usize| {
        let control = system.control_at([end as f64; 3]);
        let point = |index: u32| {
            let value = state.min + (state.max - state.min) * f64::from(index) / 200.0;
            [
                value,
                evaluator
                    .evaluate(&[value], control, setting.sets.nominal)
                    .unclamped(0)
                    - value,
            ]
        };
        let settings = setting
            .model
            .controls
            .iter()
            .zip(control)
            .map(|(c, value)| format!("{} = {}", c.name, crate::text::rounded(value, 3)));
        let label = if system.controls().is_empty() {
            "Growth".into()
        } else {
            format!("Growth at {}", settings.collect::<Vec<_>>().join(", "))
        };
        Curve {
            label,
            points: (0..=200)
                .map(point)
                .filter(|point| point[1].is_finite())
                .collect(),
        }
    };
    (0..1 + system.controls().len().min(1))
        .map(&mut curve)
        .collect()
}
