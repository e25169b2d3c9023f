//! The `frontier` and `maximin` questions.

use leeway_core::age::{Fishery, Measure};
use leeway_core::monotone::{self, Solver};

use super::problem::Problem;
use super::target;
use crate::engine::{Context, key};
use crate::format::{AgeModel, Frontier, Maximin, Start};
use crate::report::{FrontierReport, FrontierStart, MaximinReport, MaximinStart, Msy, Reference};
use crate::{Error, Report, Scenario};

/// The positions of the two axes among the problem's indicators.
pub(super) const OF: usize = 0;
pub(super) const AGAINST: usize = 1;

pub(super) async fn maximin(scenario: &Scenario, question: &Maximin, context: &Context) -> Result<Report, Error> {
    let problem = Problem::new(scenario, &[&question.of], &context.pace)?.with_tolerance(question.tolerance);
    let mut starts = vec![];
    for (index, start) in scenario.starts.iter().enumerate() {
        context.pace.begin_part(index, scenario.starts.len());
        let bracket = problem.maximin(&start.state, &problem.thresholds, OF).await;
        starts.push(MaximinStart { label: start.label.clone(), maximin: bracket.map(|b| problem.unsigned(b, OF)) });
    }
    let (of, conditions) = (problem.quantities[OF].clone(), problem.conditions);
    Ok(Report::Maximin(Box::new(MaximinReport { of, proved: conditions.hold, conditions, starts })))
}

pub(super) async fn frontier(
    scenario: &Scenario,
    model: &AgeModel,
    question: &Frontier,
    context: &Context,
) -> Result<Report, Error> {
    let shown = [&question.of, &question.against, "ssb", "yield"];
    let problem = Problem::new(scenario, &shown, &context.pace)?.with_tolerance(question.tolerance);
    let fishery = model.fishery()?;
    let (verdict, target) = target::judge(&problem, scenario.chosen_start()).await;
    let mut report = FrontierReport {
        of: problem.quantities[OF].clone(),
        against: problem.quantities[AGAINST].clone(),
        proved: problem.conditions.hold,
        conditions: problem.conditions.clone(),
        starts: vec![],
        msy: msy(&fishery),
        reference: reference(scenario, &fishery),
        verdict,
        target,
    };
    let mut others = scenario.thresholds.clone();
    others.retain(|name, _| *name != question.of && *name != question.against);
    let key = key(&(&scenario.model, &scenario.starts, others, question));
    let all_curves = async {
        let mut starts = vec![];
        // Proofs are quick; simulated curves are worth a first look.
        if context.drafts && !problem.conditions.hold {
            let mut draft = report.clone();
            for start in &scenario.starts {
                draft.starts.push(curves(&problem, start, question.points.min(12)).await);
            }
            context.show(Report::Frontier(Box::new(draft))).await;
        }
        for (index, start) in scenario.starts.iter().enumerate() {
            context.pace.begin_part(index, scenario.starts.len());
            starts.push(curves(&problem, start, question.points).await);
        }
        starts
    };
    report.starts = context.remember(key, all_curves).await.to_vec();
    Ok(Report::Frontier(Box::new(report)))
}

async fn curves(problem: &Problem<'_>, start: &Start, count: usize) -> FrontierStart {
    let mut open = false;
    let mut curve = async |solver: Solver<'_>| {
        let frontier = solver.frontier(&start.state, &problem.thresholds, OF, AGAINST, count.max(3) - 1).await;
        open |= frontier.open;
        published(frontier, count, [AGAINST, OF].map(|axis| problem.quantities[axis].sign()))
    };
    let points = curve(problem.solver()).await;
    let outer_points = match problem.outer_solver() {
        Some(solver) => Some(curve(solver).await),
        None => None,
    };
    FrontierStart { label: start.label.clone(), points, outer_points, open }
}

/// The points in the indicators' own terms, with the spare ones spread over the level stretch from zero.
pub(super) fn published(frontier: monotone::Frontier, count: usize, signs: [f64; 2]) -> Vec<[f64; 2]> {
    let mut points = frontier.points;
    if let Some(&[first, top]) = points.first().filter(|first| first[0] > 0.0) {
        let spare = count.saturating_sub(points.len());
        points.splice(..0, (0..spare).map(|index| [first * index as f64 / spare as f64, top]));
    }
    if signs[0] < 0.0 {
        points.reverse();
    }
    points.iter().map(|point| [0, 1].map(|axis| point[axis] * signs[axis] + 0.0)).collect()
}

pub(super) fn msy(fishery: &Fishery) -> Option<Msy> {
    let (least, most) = fishery.efforts();
    let best = fishery.msy().filter(|best| best.catch > 0.0)?;
    let at_effort_limit = best.effort >= most * (1.0 - 1e-9) || best.effort <= least * (1.0 + 1e-9);
    Some(Msy { catch: best.catch, ssb: best.ssb, effort: best.effort, at_effort_limit })
}

fn reference(scenario: &Scenario, fishery: &Fishery) -> Option<Reference> {
    let reference = match scenario.view.reference.and_then(|index| scenario.starts.get(index)) {
        Some(start) => Reference { label: start.label.clone(), ssb: fishery.measure(Measure::Ssb, &start.state, 0.0) },
        None => Reference { label: "unfished".into(), ssb: fishery.steady(0.0)?.ssb },
    };
    (reference.ssb > 0.0).then_some(reference)
}
