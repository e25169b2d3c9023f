//! The `kernel` question for an age-structured model.

use leeway_core::Pace;
use leeway_core::age::{Affine, Fishery, Precaution};
use leeway_core::monotone::least_effort;
use leeway_core::plane::Point;

use super::age_plane::AgePlane;
use super::context::{Context, key};
use super::monotone_problem::MonotoneProblem;
use super::reference::is_kernel_empty;
use super::target;
use crate::edit::unfished_state;
use crate::error::Error;
use crate::findings::age_kernel::{AgeKernelFindings, Estimates, SafeSize};
use crate::findings::sets::PlaneSet;
use crate::format::{self, AgeModel, Scenario};

/// The indicators that the run behind the verdict always shows.
const SHOWN: [&str; 2] = ["yield", "ssb"];

/// The window is twice the first of these multiples of the typical size that has a viable state
/// well inside it.
const SCALES: [f64; 5] = [1.0, 2.0, 4.0, 8.0, 16.0];
const WELL_INSIDE: f64 = 1.25;

/// The largest multiple of a stock that is tried in search of a safe one.
const LARGEST_MULTIPLE: u32 = 64;

/// With more ages than this, the kernel's inequalities are too many to read.
const MOST_AGES_IN_CONSTRAINTS: usize = 60;

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    question: &format::Kernel,
    context: &Context,
) -> Result<AgeKernelFindings, Error> {
    let pace = &context.pace;
    let problem = MonotoneProblem::of_ages(scenario, model, &SHOWN, pace)?;
    let start = match scenario.chosen_start() {
        Some(start) => start.state.clone(),
        None => unfished_state(scenario).unwrap_or_else(|| vec![1.0; model.dimension()]),
    };
    let plane = AgePlane::new(scenario, model, question, &start);
    let corner = corner(&problem, &plane).await;
    let mut starts = vec![];
    for start in &scenario.starts {
        starts.push(problem.membership(&start.state).await);
    }
    let position = scenario
        .view
        .probe
        .unwrap_or(plane.start)
        .map(|value| value.max(0.0));
    let is_probed = position != plane.start;
    let judged = if is_probed {
        plane.state(position)
    } else {
        start.clone()
    };
    let mut findings = AgeKernelFindings {
        axes: plane.axes,
        corner,
        position,
        is_probed,
        target: target::judge(&problem, &judged, scenario.clock().step).await,
        safe_size: safe_size(&problem, &model.fishery()?, &judged).await,
        starts,
        kernel: None,
        estimates: None,
        cautious: None,
        constraints: affine_constraints(scenario, model).unwrap_or_default(),
    };

    // The sets do not depend on the probe, so dragging it does not find them again.
    let inputs = key(&(&scenario.model, &start, &scenario.thresholds, question));
    let find_kernel = async {
        // Trying other rules takes a while, and the verdict need not wait for it.
        if context.drafts && !problem.monotony.holds() {
            context.show(findings.clone()).await;
        }
        kernel(&problem, &plane, corner, pace).await
    };
    findings.kernel = Some(PlaneSet::clone(
        &*context.remember(inputs.clone(), find_kernel).await,
    ));
    let find_estimates = async {
        if context.drafts {
            context.show(findings.clone()).await;
        }
        estimates(&problem, &plane, corner, pace).await
    };
    findings.estimates = Some(Estimates::clone(
        &*context.remember(inputs.clone(), find_estimates).await,
    ));
    if let Some(share) = scenario.view.caution {
        let cautious =
            MonotoneProblem::of_ages(scenario, &model.with_recruits(share), &SHOWN, pace)?;
        let set = context
            .remember(
                format!("{share}{inputs}"),
                kernel(&cautious, &plane, corner, pace),
            )
            .await;
        findings.cautious = Some((share, PlaneSet::clone(&set)));
    }
    Ok(findings)
}

async fn is_viable(problem: &MonotoneProblem<'_>, state: &[f64]) -> bool {
    problem
        .solver()
        .lasting_rule(state, &problem.thresholds)
        .await
        .is_ok()
}

async fn safe_size(problem: &MonotoneProblem<'_>, fishery: &Fishery, state: &[f64]) -> SafeSize {
    let scaled = |points: u32| -> Vec<f64> {
        state
            .iter()
            .map(|number| number * f64::from(points) / 100.0)
            .collect()
    };
    let mut too_small = 0;
    let mut enough = 100;
    while !is_viable(problem, &scaled(enough)).await {
        too_small = enough;
        enough *= 2;
        if enough > 100 * LARGEST_MULTIPLE {
            return match is_kernel_empty(problem, fishery).await {
                Some(true) => SafeSize::NoState,
                Some(false) | None => SafeSize::Unknown,
            };
        }
    }
    if !problem.monotony.holds() {
        return SafeSize::Unknown;
    }
    // To a percentage point, or to a hundredth of a larger multiple.
    while enough - too_small > (enough / 100).max(1) {
        let points = too_small.midpoint(enough);
        if is_viable(problem, &scaled(points)).await {
            enough = points;
        } else {
            too_small = points;
        }
    }
    SafeSize::From(f64::from(enough) / 100.0)
}

/// The far corner of a window that shows some of the kernel, if one of a sensible size does.
async fn corner(problem: &MonotoneProblem<'_>, plane: &AgePlane) -> Point {
    let mut chosen = SCALES[0];
    for scale in SCALES {
        let inside = plane.typical.map(|size| WELL_INSIDE * scale * size);
        if is_viable(problem, &plane.state(inside)).await {
            chosen = scale;
            break;
        }
    }
    plane.typical.map(|size| 2.0 * chosen * size)
}

async fn kernel(
    problem: &MonotoneProblem<'_>,
    plane: &AgePlane,
    corner: Point,
    pace: &Pace,
) -> PlaneSet {
    plane
        .set(
            corner,
            problem.monotony.holds(),
            async |state| is_viable(problem, state).await,
            pace,
        )
        .await
}

async fn estimates(
    problem: &MonotoneProblem<'_>,
    plane: &AgePlane,
    corner: Point,
    pace: &Pace,
) -> Estimates {
    let thresholds = &problem.thresholds;
    let solver = problem.solver();
    let outer = problem.outer_solver().unwrap_or(solver);
    Estimates {
        meets_today: plane
            .upper_set(corner, async |state| {
                least_effort(solver.system, state, thresholds).is_ok()
            })
            .await,
        inner: plane
            .set(
                corner,
                problem.monotony.holds(),
                async |state| solver.lasts_at_constant_effort(state, thresholds).await,
                pace,
            )
            .await,
        outer: plane
            .upper_set(corner, async |state| {
                outer.lasts_if_unharmed(state, thresholds).await
            })
            .await,
    }
}

/// The kernel of the limits on spawning biomass as inequalities, if every limit's has that form.
fn affine_constraints(scenario: &Scenario, model: &AgeModel) -> Option<Vec<(Affine, f64)>> {
    if model.dimension() > MOST_AGES_IN_CONSTRAINTS {
        return None;
    }
    let fishery = model.fishery().ok()?;
    let mut constraints = vec![];
    for (name, &blim) in scenario
        .thresholds
        .iter()
        .filter(|(name, _)| name.starts_with("ssb"))
    {
        let test = Precaution {
            fishery: &fishery,
            stock: model.indicator(name).ok()?.stock,
            blim,
        };
        constraints.extend(
            test.affine_constraints()?
                .into_iter()
                .map(|affine| (affine, blim)),
        );
    }
    Some(constraints)
}
