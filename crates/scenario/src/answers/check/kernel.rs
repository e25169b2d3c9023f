//! A kernel and the verdicts on some states, refined until the grid, a coarser grid and true paths
//! agree.

use std::rc::Rc;

use leeway_core::kernel::{Estimate, Examiner, Judgement, Kernel, Problem};

use super::refinement::refine;
use crate::answers::context::Context;
use crate::answers::grid_problem::GridProblem;
use crate::findings::warning::Warning;

/// The most times that a kernel is solved again.
const MOST_REFINEMENTS: usize = 4;

/// The verdict on one state, and the kernel that gave it.
#[derive(Clone)]
pub(in crate::answers) struct Judged {
    pub judgement: Judgement,
    pub kernel: Rc<Kernel>,
}

pub(in crate::answers) struct CheckedKernel {
    /// The best kernel over the whole window. Its earlier sets say how long each state can last.
    pub whole: Rc<Kernel>,
    /// The best kernel, whose window may be narrowed to just hold it.
    pub best: Rc<Kernel>,
    pub estimate: Rc<Estimate>,
    pub states: Vec<Judged>,
}

/// What a kernel is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::answers) enum Purpose {
    /// It is drawn, so its area must be right too.
    Picture,
    Verdicts,
}

/// Solves a problem and judges each state, which comes with its time.
pub(in crate::answers) async fn check(
    grid: &GridProblem<'_>,
    problem: Problem,
    purpose: Purpose,
    states: &[(&[f64], usize)],
    context: &Context,
) -> CheckedKernel {
    let kernel = grid.solve(problem, context).await;
    let estimate = context
        .remember(grid.key(kernel.problem()), kernel.estimate(&context.pace))
        .await;
    let mut judged = vec![];
    let mut examiner = Examiner::new(&kernel);
    for &(state, time) in states {
        // Boxed, like other large futures, to keep an unoptimised build within its stack.
        let judgement = Box::pin(examiner.judge(state, time, &context.pace)).await;
        judged.push(Judged {
            judgement,
            kernel: Rc::clone(&kernel),
        });
    }
    drop(examiner);

    let mut checked = CheckedKernel {
        whole: Rc::clone(&kernel),
        best: kernel,
        estimate,
        states: judged,
    };
    for _ in 0..MOST_REFINEMENTS {
        let is_wanted =
            grid.may_refine() && (purpose == Purpose::Picture || checked.verdicts_need_refining());
        if !is_wanted || !Box::pin(checked.try_refining(grid, states, context)).await {
            break;
        }
    }
    checked
}

impl CheckedKernel {
    /// The problem on the cells that were asked for, with whatever else the checks found that it
    /// needs.
    pub fn mended(&self, grid: &GridProblem<'_>) -> Problem {
        let mut problem = self.whole.problem().clone();
        problem.cells = grid.problem.cells;
        problem
    }

    /// Reasons to take the picture of the kernel with care.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = vec![];
        if self.whole.met_undefined() {
            warnings.push(Warning::UndefinedExpression);
        }
        if self.best.is_capped() {
            warnings.push(Warning::StillShrinking);
        } else if !self.estimate.has_converged {
            warnings.push(Warning::RoughOutline);
        }
        if self.estimate.search_fell_short {
            warnings.push(Warning::SearchFellShort);
        }
        // Near the boundary, paths often overrule the grid without showing any fault in it.
        let mut judgements = self.states.iter().map(|judged| &judged.judgement);
        if judgements.any(|judgement| judgement.overrules_grid && !judgement.is_near_boundary) {
            warnings.push(Warning::TooSmallForGrid);
        }
        warnings
    }

    fn verdicts_need_refining(&self) -> bool {
        let is_contested = self
            .states
            .iter()
            .any(|judged| judged.judgement.wants_finer_grid());
        is_contested || self.estimate.search_fell_short || self.estimate.may_hide_detail
    }

    /// Tries a better kernel if one is called for, and gives whether it was taken.
    async fn try_refining(
        &mut self,
        grid: &GridProblem<'_>,
        states: &[(&[f64], usize)],
        context: &Context,
    ) -> bool {
        let pace = &context.pace;
        let judgements: Vec<Judgement> =
            self.states.iter().map(|judged| judged.judgement).collect();
        let Some(problem) = self.best.refined(&self.estimate, &judgements) else {
            return false;
        };
        let key = grid.key(&problem);
        let solve = async {
            let kernel = problem.solve(pace).await;
            let estimate = kernel.estimate(pace).await;
            (Rc::new(kernel), Rc::new(estimate))
        };
        let Some((kernel, estimate)) = refine(key, solve, context).await else {
            return false;
        };
        let is_whole = kernel.problem().system.states() == grid.problem.system.states();
        if !is_whole && kernel.set().is_empty() && self.best.set().is_empty() {
            // A closer look has found nothing either.
            return false;
        }

        let mut examiner = Examiner::new(&kernel);
        for (judged, &(state, time)) in self.states.iter_mut().zip(states) {
            if !kernel.problem().system.holds(state) {
                continue;
            }
            let judgement = examiner.judge(state, time, pace).await;
            // A path can leave a narrowed window long before it fails, so a failure is told as the
            // whole window saw it.
            let was_sure_loss = !judged.judgement.viable && judged.judgement.doubt.is_none();
            if is_whole || judgement.viable || !was_sure_loss {
                *judged = Judged {
                    judgement,
                    kernel: Rc::clone(&kernel),
                };
            }
        }
        drop(examiner);
        if is_whole {
            self.whole = Rc::clone(&kernel);
        }
        self.best = kernel;
        self.estimate = estimate;
        true
    }
}
