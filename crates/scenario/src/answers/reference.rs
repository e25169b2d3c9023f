//! The `reference-points` question.

use leeway_core::age::{Fishery, Measure};
use leeway_core::monotone::least_effort;

use super::context::Context;
use super::exact_frontier::msy;
use super::monotone_problem::MonotoneProblem;
use crate::error::Error;
use crate::findings::certainty::Conclusion;
use crate::findings::reference::{ReferenceFindings, ReferencePoint};
use crate::format::{AgeModel, ReferencePoints, Scenario};
use crate::report::{Answer, Ceilings, Certainty, Equilibrium, Msy, ObservedYear};

/// The share of the slope of yield per recruit at the origin that defines F0.1.
const F01_SLOPE: f64 = 0.1;

/// The points on the curve of equilibria, less one.
const CURVE_GAPS: u32 = 160;

/// The curve goes on to this multiple of the furthest reference point, but no further than the
/// second multiple of the greatest effort.
const PAST_LAST_POINT: f64 = 1.1;
const PAST_MOST_EFFORT: f64 = 4.0;

/// The equilibria, less one, among which one that holds the thresholds is looked for.
const TRIED_EFFORTS: u32 = 400;

/// A very large stock has this many times the largest threshold at every age.
const VERY_LARGE: f64 = 1e6;

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    question: &ReferencePoints,
    context: &Context,
) -> Result<ReferenceFindings, Error> {
    let fishery = model.fishery()?;
    let msy = msy(&fishery);
    let points = points(&fishery, model, msy, question.spr);
    let ceilings = fishery.ceilings().map(|found| Ceilings {
        ssb: found.ssb,
        catch: found.catch,
        contraction: found.contraction,
        condition_holds: found.contraction < 1.0,
    });
    // Under Ricker's curve the bound that is proved is that of the levelled model.
    let most_catch = fishery.levelled().msy().map(|best| best.catch);

    let problem = MonotoneProblem::of_ages(scenario, model, &[], &context.pace)?;
    let mut is_kernel_empty = is_kernel_empty(&problem, &fishery).await;
    for start in &scenario.starts {
        // Under Ricker's curve a stock that swings may hold what no steady one does.
        if is_kernel_empty.is_none() && problem.membership(&start.state).await.is_viable {
            is_kernel_empty = Some(false);
        }
    }
    let conclusion = match is_kernel_empty {
        _ if scenario.thresholds.is_empty() => Conclusion::new(Answer::Unknown, Certainty::Proved),
        Some(is_empty) => Conclusion::yes_or_no(!is_empty, Certainty::Proved),
        None => Conclusion::default(),
    };
    Ok(ReferenceFindings {
        ceilings,
        msy,
        most_catch,
        is_monotone: fishery.is_monotone(),
        curve: curve(&fishery, &points),
        points,
        is_kernel_empty,
        observed: observed(scenario, ceilings.map(|ceilings| ceilings.ssb), most_catch),
        conclusion,
    })
}

/// The reference points that exist, with MSY first.
fn points(
    fishery: &Fishery,
    model: &AgeModel,
    msy: Option<Msy>,
    spr: f64,
) -> Vec<(ReferencePoint, Equilibrium)> {
    let mut efforts = vec![
        (ReferencePoint::Msy, msy.map(|msy| msy.effort)),
        (ReferencePoint::F01, fishery.effort_at_slope(F01_SLOPE)),
        (ReferencePoint::Fmax, fishery.effort_at_slope(0.0)),
        (ReferencePoint::Spr(spr), fishery.effort_at_spr(spr)),
    ];
    // A stock that another feeds, such as the males, crashes with it.
    let parents = model
        .stocks
        .iter()
        .filter(|stock| stock.spawners.is_none())
        .count();
    for stock in 0..model.stocks.len() {
        let point = if parents > 1 {
            ReferencePoint::CrashOf(stock)
        } else {
            ReferencePoint::Crash
        };
        efforts.push((point, fishery.crash_effort(stock)));
    }
    let mut points = vec![];
    for (point, effort) in efforts {
        let Some(effort) = effort else { continue };
        let mut steady = equilibrium(fishery, effort);
        if point == ReferencePoint::Crash {
            // The search for that effort stops a hair short of zero.
            steady.ssb = steady.ssb.map(|_| 0.0);
            steady.catch = steady.catch.map(|_| 0.0);
            steady.landings = steady.landings.map(|_| 0.0);
        }
        points.push((point, steady));
    }
    points
}

/// The equilibria from no effort to the greatest, and on to the reference points that are not far
/// beyond it.
fn curve(fishery: &Fishery, points: &[(ReferencePoint, Equilibrium)]) -> Vec<Equilibrium> {
    let (_, most) = fishery.efforts();
    let ends = points
        .iter()
        .map(|(_, point)| PAST_LAST_POINT * point.effort);
    let last = ends
        .filter(|&effort| effort <= PAST_MOST_EFFORT * most)
        .fold(most, f64::max);
    (0..=CURVE_GAPS)
        .map(|gap| equilibrium(fishery, last * f64::from(gap) / f64::from(CURVE_GAPS)))
        .collect()
}

fn equilibrium(fishery: &Fishery, effort: f64) -> Equilibrium {
    let steady = fishery.steady(effort);
    let per_recruit = fishery.per_recruit_totals(effort);
    Equilibrium {
        label: String::new(),
        effort,
        fbar: fishery.measure(Measure::Fbar, &vec![0.0; fishery.dimension()], effort),
        ssb: steady.map(|steady| steady.ssb),
        catch: steady.map(|steady| steady.catch),
        landings: fishery.steady_landings(effort),
        spawners_per_recruit: per_recruit.ssb.is_finite().then_some(per_recruit.ssb),
        yield_per_recruit: per_recruit.catch.is_finite().then_some(per_recruit.catch),
    }
}

fn observed(
    scenario: &Scenario,
    most_ssb: Option<f64>,
    most_catch: Option<f64>,
) -> Vec<ObservedYear> {
    let Some(observed) = &scenario.observed else {
        return vec![];
    };
    let mut years = vec![];
    for (index, &year) in observed.years.iter().enumerate() {
        let ssb = observed.value("ssb", index);
        let catch = observed.value("yield", index);
        years.push(ObservedYear {
            year,
            ssb,
            catch,
            ssb_too_high: is_above(ssb, most_ssb),
            catch_too_high: is_above(catch, most_catch),
        });
    }
    years
}

fn is_above(value: Option<f64>, limit: Option<f64>) -> bool {
    value.zip(limit).is_some_and(|(value, limit)| value > limit)
}

/// Whether no state can hold the problem's thresholds, if that can be shown either way.
pub(super) async fn is_kernel_empty(
    problem: &MonotoneProblem<'_>,
    fishery: &Fishery,
) -> Option<bool> {
    let solver = problem.solver();
    let thresholds = &problem.thresholds;
    // The levelled model can do all that the true one can, so its no is a proof, and its yes is
    // not.
    match problem
        .outer_solver()
        .unwrap_or(solver)
        .kernel_has_states(thresholds)
        .await
    {
        Some(false) => return Some(true),
        Some(true) if problem.monotony.holds() => return Some(false),
        Some(true) | None => {}
    }
    let (least, most) = fishery.efforts();
    let mut state = vec![0.0; fishery.dimension()];
    for step in 0..=TRIED_EFFORTS {
        let effort = least + (most - least) * f64::from(step) / f64::from(TRIED_EFFORTS);
        if fishery.equilibrium(effort, &mut state)
            && (0..thresholds.len())
                .all(|index| solver.system.indicator(index, &state, effort) >= thresholds[index])
        {
            return Some(false);
        }
    }
    // A stock that can grow without bound has no greatest equilibrium, so try a very large one.
    state.fill(VERY_LARGE * thresholds.iter().copied().fold(1.0, f64::max));
    if solver.lasting_rule(&state, thresholds).await.is_ok() {
        Some(false)
    } else if least_effort(solver.system, &state, thresholds).is_err() {
        Some(true)
    } else {
        None
    }
}
