//! Times of crisis, refined until the grid's count and that on a true path agree.

use std::rc::Rc;

use leeway_core::kernel::{Crisis, Doubt, Judgement, Problem, WayBack};

use super::kernel::{self, CheckedKernel, Purpose};
use super::refinement::refine;
use crate::answers::context::Context;
use crate::answers::grid_problem::GridProblem;

/// The most times that the sets are found again on more cells.
const MOST_REFINEMENTS: usize = 2;

/// The grid that the count is compared with has this many times fewer cells along each axis.
const COARSER: usize = 3;

pub(in crate::answers) struct CheckedCrisis {
    pub crisis: Rc<Crisis>,
    /// The way back from each start.
    pub starts: Vec<WayBack>,
    pub kernel: CheckedKernel,
}

/// The sets of a variation of the problem, which are remembered.
pub(in crate::answers) async fn solve(
    grid: &GridProblem<'_>,
    problem: Problem,
    context: &Context,
) -> Rc<Crisis> {
    context
        .remember(grid.key(&problem), problem.crisis(&context.pace))
        .await
}

pub(in crate::answers) async fn check(grid: &GridProblem<'_>, context: &Context) -> CheckedCrisis {
    let pace = &context.pace;
    let states = grid.timed_starts();
    let kernel = kernel::check(
        grid,
        grid.problem.clone(),
        Purpose::Picture,
        &states,
        context,
    )
    .await;
    let mut problem = kernel.mended(grid);
    let mut crisis = solve(grid, problem.clone(), context).await;
    let mut coarse_problem = problem.clone();
    coarse_problem.cells = problem.cells.div_ceil(COARSER);
    let mut coarse = solve(grid, coarse_problem, context).await;

    let mut starts = vec![];
    for refinement in 0..=MOST_REFINEMENTS {
        starts.clear();
        let misses_kernel = crisis.sets()[0].is_empty() && !kernel.best.set().is_empty();
        for (&(state, _), judged) in states.iter().zip(&kernel.states) {
            let mut way = crisis.judge(state, pace).await;
            // If the error is in proportion to the size of a cell, the difference is this many
            // times the finer grid's.
            if let (Some(fine), Some(rough)) = (crisis.steps(state), coarse.steps(state)) {
                way.error = way.error.max(fine.abs_diff(rough) / (COARSER - 1));
            }
            defer_to_kernel(&mut way, &judged.judgement, misses_kernel);
            starts.push(way);
        }
        // More cells would only reach a cap sooner.
        let may_help = starts
            .iter()
            .any(|way| way.doubt.is_some_and(|doubt| doubt != Doubt::Capped));
        if !may_help || refinement == MOST_REFINEMENTS || !grid.may_refine() {
            break;
        }
        let Some(finer) = problem.finer() else { break };
        let solve_finer = async { Rc::new(finer.clone().crisis(pace).await) };
        let Some(better) = refine(grid.key(&finer), solve_finer, context).await else {
            break;
        };
        problem = finer;
        coarse = std::mem::replace(&mut crisis, better);
    }
    CheckedCrisis {
        crisis,
        starts,
        kernel,
    }
}

/// The kernel has been refined further than the sets around it, so it has the last word on who is
/// in it. `misses_kernel` is whether those sets have no kernel although there is one.
fn defer_to_kernel(way: &mut WayBack, in_kernel: &Judgement, misses_kernel: bool) {
    if in_kernel.doubt.is_some() {
        way.doubt = in_kernel.doubt;
    } else if in_kernel.viable {
        way.steps = Some(0);
        way.error = 0;
        way.doubt = None;
    } else if way.steps == Some(0) || (way.steps.is_none() && misses_kernel) {
        way.doubt = Some(Doubt::GridsDiffer);
    }
}
