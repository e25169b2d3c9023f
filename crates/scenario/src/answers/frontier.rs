//! The `frontier` and `maximin` questions.

use leeway_core::age::{Fishery, Measure};
use leeway_core::monotone::{self, Solver};

use super::check::{self, Grounds, window};
use super::problem::Problem;
use super::{grid_frontier, maximin_words, target};
use crate::engine::{Context, key};
use crate::format::{AgeModel, Edge, EquationsModel, Frontier, Maximin, Start};
use crate::report::{
    Answer, Bracket, Certainty, Estimated, FrontierReport, FrontierStart, MaximinReport,
    MaximinStart, Msy, Reference,
};
use crate::{Error, Report, Scenario};

/// The positions of the two axes among the problem's indicators.
pub(super) const OF: usize = 0;
pub(super) const AGAINST: usize = 1;

/// The points of each curve, and their tolerance, in a first look.
pub(super) const FIRST_LOOK: (usize, f64) = (12, 1e-2);

/// The model and the reason, where the exact solvers have refused equations that a grid can take.
fn needs_grid(scenario: &Scenario, refusal: Error) -> Result<(&EquationsModel, String), Error> {
    match scenario.equations() {
        Some(model) if model.states.len() <= 2 => Ok((model, refusal.message)),
        Some(_) => Err(Error::new(
            refusal.place,
            refusal.message + " Without that, this question takes one or two states.",
        )),
        None => Err(refusal),
    }
}

pub(super) async fn maximin(
    scenario: &Scenario,
    question: &Maximin,
    context: &Context,
) -> Result<Report, Error> {
    let problem = match Problem::new(scenario, &[&question.of], &context.pace) {
        Ok(problem) => problem.with_tolerance(question.tolerance),
        Err(refusal) => {
            let (model, why) = needs_grid(scenario, refusal)?;
            return grid_frontier::maximin(scenario, model, question, &why, context).await;
        }
    };
    let of = &problem.quantities[OF];
    let mut report = MaximinReport {
        of: of.clone(),
        proved: problem.is_proved(),
        conditions: problem.conditions.clone(),
        starts: vec![],
        verdict: check::invitation(maximin_words::NO_START),
        warnings: vec![],
    };
    for (index, start) in scenario.starts.iter().enumerate() {
        context.pace.begin_part(index, scenario.starts.len());
        let bracket = problem.maximin_by_any_rule(&start.state, OF).await;
        let grounds = match bracket {
            Some(monotone::Bracket { lower: None, .. }) => Grounds::Doubt(
                "Undecided: no level was shown to hold. Try easier thresholds on the other indicators.".into(),
            ),
            Some(_) if !problem.conditions.hold => {
                Grounds::Check("The level that holds is simulated; the bound beyond it is proved.".into())
            }
            _ => problem
                .grounds(false, "Proved: the least effort is the best, and each end was decided by its run.".into()),
        };
        report.proved &= grounds.certainty() != Certainty::Checked;
        let maximin = bracket.map(|bracket| Bracket::unsigned(bracket, of));
        report.starts.push(MaximinStart {
            label: start.label.clone(),
            maximin,
            certainty: grounds.certainty(),
        });
        if index == scenario.view.start {
            let width = bracket
                .and_then(|bracket| Some((Estimated::Level, bracket.upper - bracket.lower?)));
            report.verdict =
                grounds.verdict(maximin_words::claim(&start.label, of, bracket), width);
            let mut beyond = problem.thresholds.clone();
            beyond[OF] = bracket.map_or(monotone::FREE, |bracket| bracket.upper);
            report.warnings = window_warning(scenario, &problem, &start.state, &beyond).await;
        }
    }
    Ok(Report::Maximin(Box::new(report)))
}

/// A warning, if thresholds fail because a state falls through a lower edge that is only the end of the picture.
pub(super) async fn window_warning(
    scenario: &Scenario,
    problem: &Problem<'_>,
    start: &[f64],
    thresholds: &[f64],
) -> Vec<String> {
    let states = scenario.equations().map_or(&[][..], |model| &model.states);
    if states.iter().any(|state| state.below == Edge::Window)
        && let monotone::Verdict::Fails(breach) = problem.solver().decide(start, thresholds).await
        && let Some(state) = problem
            .bounded_state(breach.indicator)
            .map(|axis| &states[axis])
        && state.below == Edge::Window
    {
        return vec![window::warning(scenario, state, 0)];
    }
    vec![]
}

pub(crate) async fn age_frontier(
    scenario: &Scenario,
    question: &Frontier,
    context: &Context,
) -> Result<Report, Error> {
    let problem = Problem::of_ages(
        scenario,
        &[&question.of, &question.against, "ssb", "yield"],
        &context.pace,
    )?;
    Ok(Report::Frontier(
        exact(scenario, question, problem, (None, None), context).await?,
    ))
}

pub(super) async fn of_equations(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Frontier,
    context: &Context,
) -> Result<Report, Error> {
    match Problem::new(scenario, &[&question.of, &question.against], &context.pace) {
        Ok(problem) => {
            let companions = async |is_first_look| {
                grid_frontier::companions(scenario, model, question, is_first_look, context).await
            };
            let mut report = exact(
                scenario,
                question,
                problem,
                companions(context.drafts).await?,
                context,
            )
            .await?;
            if context.drafts && report.kernel.is_some() {
                context.show(Report::Frontier(report.clone())).await;
                (report.kernel, report.map) = companions(false).await?;
            }
            if let Some(start) = scenario.chosen_start() {
                let problem = Problem::new(scenario, &[], &context.pace)?;
                report.warnings =
                    window_warning(scenario, &problem, &start.state, &problem.thresholds).await;
            }
            if let Some(kernel) = &mut report.kernel {
                window::merge(&mut report.warnings, kernel.warnings.clone());
                // The exact solver's verdict is surer than the grid's, so the picture beside it gives no other.
                if let Some(own) = kernel
                    .starts
                    .get_mut(scenario.view.start)
                    .filter(|_| report.verdict.answer != Answer::Unknown)
                {
                    (own.viable, own.certainty) = (
                        report.verdict.answer == Answer::Yes,
                        report.verdict.certainty,
                    );
                    kernel.verdict = report.verdict.clone();
                }
            }
            Ok(Report::Frontier(report))
        }
        Err(refusal) => {
            grid_frontier::frontier(
                scenario,
                model,
                question,
                &needs_grid(scenario, refusal)?.1,
                context,
            )
            .await
        }
    }
}

async fn exact(
    scenario: &Scenario,
    question: &Frontier,
    problem: Problem<'_>,
    (kernel, map): grid_frontier::Companions,
    context: &Context,
) -> Result<Box<FrontierReport>, Error> {
    let (fishery, problem) = (
        scenario.age_model().map(AgeModel::fishery).transpose()?,
        problem.with_tolerance(question.tolerance),
    );
    let (verdict, target) = target::judge(&problem, scenario.chosen_start()).await;
    let mut report = FrontierReport {
        of: problem.quantities[OF].clone(),
        against: problem.quantities[AGAINST].clone(),
        proved: problem.is_proved(),
        conditions: problem.conditions.clone(),
        starts: vec![],
        msy: fishery.as_ref().and_then(msy),
        reference: fishery
            .as_ref()
            .and_then(|fishery| reference(scenario, fishery)),
        kernel,
        map,
        verdict,
        target,
        warnings: vec![],
    };
    let mut others = scenario.thresholds.clone();
    others.retain(|name, _| *name != question.of && *name != question.against);
    let key = key(&(&scenario.model, &scenario.starts, others, question));
    let all_curves = async {
        let mut starts = vec![];
        if context.drafts {
            let mut draft = report.clone();
            context.pace.begin_part(0, 100);
            for start in &scenario.starts {
                let rough = curves(
                    &problem,
                    start,
                    question.points.min(FIRST_LOOK.0),
                    FIRST_LOOK.1,
                )
                .await;
                draft.starts.push(FrontierStart {
                    certainty: Certainty::FirstLook,
                    ..rough
                });
            }
            context.show(Report::Frontier(Box::new(draft))).await;
        }
        for (index, start) in scenario.starts.iter().enumerate() {
            context.pace.begin_part(index, scenario.starts.len());
            starts.push(curves(&problem, start, question.points, 0.0).await);
        }
        starts
    };
    report.starts = context.remember(key, all_curves).await.to_vec();
    report.proved &= report
        .starts
        .iter()
        .all(|start| start.certainty == Certainty::Proved);
    Ok(Box::new(report))
}

async fn curves(
    problem: &Problem<'_>,
    start: &Start,
    count: usize,
    least_tolerance: f64,
) -> FrontierStart {
    let mut open = false;
    problem.take_has_leapt();
    let mut curve = async |mut solver: Solver<'_>| {
        solver.settings.tolerance = solver.settings.tolerance.max(least_tolerance);
        let frontier = solver
            .frontier(
                &start.state,
                &problem.thresholds,
                OF,
                AGAINST,
                count.max(3) - 1,
            )
            .await;
        open |= frontier.open;
        published(
            frontier,
            count,
            [AGAINST, OF].map(|axis| problem.quantities[axis].sign()),
        )
    };
    let points = curve(problem.solver()).await;
    let outer_points = match problem.outer_solver() {
        Some(solver) => Some(curve(solver).await),
        None => None,
    };
    let certainty = if problem.is_proved() && !problem.take_has_leapt() {
        Certainty::Proved
    } else {
        Certainty::Checked
    };
    FrontierStart {
        label: start.label.clone(),
        points,
        outer_points,
        open,
        certainty,
    }
}

/// The points in the indicators' own terms, with the spare ones spread over the level stretch from zero.
pub(super) fn published(
    frontier: monotone::Frontier,
    count: usize,
    signs: [f64; 2],
) -> Vec<[f64; 2]> {
    let mut points = frontier.points;
    if let Some(&[first, top]) = points.first().filter(|first| first[0] > 0.0) {
        let spare = count.saturating_sub(points.len());
        points.splice(
            ..0,
            (0..spare).map(|index| [first * index as f64 / spare as f64, top]),
        );
    }
    if signs[0] < 0.0 {
        points.reverse();
    }
    points
        .iter()
        .map(|point| [0, 1].map(|axis| point[axis] * signs[axis] + 0.0))
        .collect()
}

pub(super) fn msy(fishery: &Fishery) -> Option<Msy> {
    let (least, most) = fishery.efforts();
    let best = fishery.msy().filter(|best| best.catch > 0.0)?;
    let at_effort_limit = best.effort >= most * (1.0 - 1e-9) || best.effort <= least * (1.0 + 1e-9);
    Some(Msy {
        catch: best.catch,
        ssb: best.ssb,
        effort: best.effort,
        at_effort_limit,
    })
}

fn reference(scenario: &Scenario, fishery: &Fishery) -> Option<Reference> {
    let reference = match scenario
        .view
        .reference
        .and_then(|index| scenario.starts.get(index))
    {
        Some(start) => Reference {
            label: start.label.clone(),
            ssb: fishery.measure(Measure::Ssb, &start.state, 0.0),
        },
        None => Reference {
            label: "unfished".into(),
            ssb: fishery.steady(0.0)?.ssb,
        },
    };
    (reference.ssb > 0.0).then_some(reference)
}
