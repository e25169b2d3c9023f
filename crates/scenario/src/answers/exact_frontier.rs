//! The `frontier` question, by the exact solvers.

use leeway_core::age::{Fishery, Measure};
use leeway_core::monotone::Solver;

use super::context::{Context, key};
use super::monotone_problem::{MonotoneProblem, unsigned_curve};
use super::{chance, target};
use crate::error::Error;
use crate::findings::Findings;
use crate::findings::frontier::{ExactFrontier, StartCurve};
use crate::findings::monotone::{AGAINST, OF};
use crate::format::{AgeModel, Frontier, Scenario};
use crate::report::{Certainty, Chance, Msy};

/// The points of each curve, and their tolerance, in a first look.
pub(super) const FIRST_POINTS: usize = 12;
pub(super) const FIRST_TOLERANCE: f64 = 1e-2;

/// The fewest points that the solver is asked for: a frontier's two ends.
const FEWEST_POINTS: usize = 2;

/// MSY is at a limit of effort if it is within this share of one.
const AT_LIMIT: f64 = 1e-9;

/// `resampled` is the chance of the target, if the scenario's futures resample anything.
pub(crate) async fn age_frontier(
    scenario: &Scenario,
    model: &AgeModel,
    question: &Frontier,
    resampled: Option<Chance>,
    context: &Context,
) -> Result<ExactFrontier, Error> {
    // The run behind the verdict always shows the spawning stock and the catch.
    let first = [&question.of, &question.against, "ssb", "yield"];
    let problem = MonotoneProblem::of_ages(scenario, model, &first, &context.pace)?;
    let fishery = model.fishery()?;
    let chance = match resampled {
        Some(chance) => Some(chance),
        None => chance::of_thresholds(scenario, &first, &problem.thresholds, &context.pace).await,
    };
    let with_chance = |findings| ExactFrontier { chance, ..findings };
    let findings = solve(
        scenario,
        question,
        problem,
        Some(&fishery),
        with_chance,
        context,
    )
    .await;
    Ok(with_chance(findings))
}

/// The frontier from each start, and the verdict on the target. `dress` makes the findings that are
/// shown of a draft.
pub(super) async fn solve<F: Findings + 'static>(
    scenario: &Scenario,
    question: &Frontier,
    problem: MonotoneProblem<'_>,
    fishery: Option<&Fishery>,
    dress: impl FnOnce(ExactFrontier) -> F,
    context: &Context,
) -> ExactFrontier {
    let problem = problem.with_tolerance(question.tolerance);
    let mut findings = ExactFrontier {
        question: question.clone(),
        monotony: problem.monotony,
        is_proved: problem.is_proved(),
        curves: vec![],
        msy: fishery.and_then(msy),
        reference_ssb: fishery.and_then(|fishery| reference_ssb(scenario, fishery)),
        target: None,
        chance: None,
    };
    if let Some(start) = scenario.chosen_start() {
        findings.target = Some(target::judge(&problem, &start.state, scenario.clock().step).await);
    }

    // The curves do not depend on the target, so dragging it does not find them again.
    let mut others = scenario.thresholds.clone();
    others.retain(|name, _| *name != question.of && *name != question.against);
    let inputs = key(&(&scenario.model, &scenario.starts, others, question));
    let all_curves = async {
        if context.drafts {
            let curves = first_look(scenario, question, &problem, context).await;
            context
                .show(dress(ExactFrontier {
                    curves,
                    ..findings.clone()
                }))
                .await;
        }
        let mut curves = vec![];
        for (index, start) in scenario.starts.iter().enumerate() {
            context.pace.begin_part(index, scenario.starts.len());
            curves.push(curve(&problem, &start.state, question.points, 0.0).await);
        }
        curves
    };
    findings.curves = context.remember(inputs, all_curves).await.to_vec();
    findings.is_proved &= findings
        .curves
        .iter()
        .all(|curve| curve.certainty == Certainty::Proved);
    findings
}

async fn first_look(
    scenario: &Scenario,
    question: &Frontier,
    problem: &MonotoneProblem<'_>,
    context: &Context,
) -> Vec<StartCurve> {
    context.begin_first_look();
    let mut curves = vec![];
    for start in &scenario.starts {
        let rough = curve(
            problem,
            &start.state,
            question.points.min(FIRST_POINTS),
            FIRST_TOLERANCE,
        )
        .await;
        curves.push(StartCurve {
            certainty: Certainty::FirstLook,
            ..rough
        });
    }
    curves
}

/// One start's curve of `count` points, with its outer bound if it needs one.
async fn curve(
    problem: &MonotoneProblem<'_>,
    start: &[f64],
    count: usize,
    least_tolerance: f64,
) -> StartCurve {
    problem.take_has_leapt();
    let (points, mut is_open) =
        trace(problem, problem.solver(), start, count, least_tolerance).await;
    let mut outer_points = None;
    if let Some(solver) = problem.outer_solver() {
        let (outer, is_outer_open) = trace(problem, solver, start, count, least_tolerance).await;
        outer_points = Some(outer);
        is_open |= is_outer_open;
    }
    let is_proved = problem.is_proved() && !problem.take_has_leapt();
    StartCurve {
        points,
        outer_points,
        is_open,
        certainty: if is_proved {
            Certainty::Proved
        } else {
            Certainty::Checked
        },
    }
}

/// The points that one solver finds, and whether undecided runs may have left them too low.
async fn trace(
    problem: &MonotoneProblem<'_>,
    mut solver: Solver<'_>,
    start: &[f64],
    count: usize,
    least_tolerance: f64,
) -> (Vec<[f64; 2]>, bool) {
    solver.settings.tolerance = solver.settings.tolerance.max(least_tolerance);
    // One point is kept back for the level stretch from zero.
    let solved = (count - 1).max(FEWEST_POINTS);
    let frontier = solver
        .frontier(start, &problem.thresholds, OF, AGAINST, solved)
        .await;
    (
        unsigned_curve(frontier.points, count, problem.axis_signs()),
        frontier.open,
    )
}

pub(super) fn msy(fishery: &Fishery) -> Option<Msy> {
    let (least, most) = fishery.efforts();
    let best = fishery.msy().filter(|best| best.catch > 0.0)?;
    let at_effort_limit =
        best.effort >= most * (1.0 - AT_LIMIT) || best.effort <= least * (1.0 + AT_LIMIT);
    Some(Msy {
        catch: best.catch,
        landings: fishery.steady_landings(best.effort),
        ssb: best.ssb,
        effort: best.effort,
        at_effort_limit,
    })
}

fn reference_ssb(scenario: &Scenario, fishery: &Fishery) -> Option<f64> {
    let ssb = match scenario.view.reference {
        Some(index) => fishery.measure(Measure::Ssb, &scenario.starts[index].state, 0.0),
        None => fishery.steady(0.0)?.ssb,
    };
    (ssb > 0.0).then_some(ssb)
}
