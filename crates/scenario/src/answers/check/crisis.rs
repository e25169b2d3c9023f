//! Times of crisis, refined until the grid's count and that on a true path agree.

use std::rc::Rc;

use leeway_core::equations::Stability;
use leeway_core::kernel::{Crisis, Doubt, WayBack};

use super::{REFINEMENT_BUDGET, kernel};
use crate::answers::setting::{Setting, states_of_starts};
use crate::engine::Context;

/// The most times that the sets are found again on more cells.
const MOST_REFINEMENTS: usize = 2;

/// The grid that the count is compared with has this many times fewer cells along each axis.
const COARSER: usize = 3;

pub(in crate::answers) struct Checked {
    pub crisis: Rc<Crisis>,
    /// The way back from each start.
    pub starts: Vec<WayBack>,
    pub kernel: kernel::Checked,
}

pub(in crate::answers) async fn check(setting: &Setting<'_>, context: &Context) -> Checked {
    let (pace, states) = (&context.pace, states_of_starts(setting.scenario));
    let timed: Vec<(&[f64], usize)> = states.iter().map(|&state| (state, 0)).collect();
    let kernel = kernel::check(
        setting,
        setting.problem.clone(),
        kernel::Purpose::Picture,
        &timed,
        context,
    )
    .await;
    let mut problem = kernel.mended(setting);
    let mut crisis = context
        .remember(setting.key(&problem), problem.clone().crisis(pace))
        .await;
    let mut coarse = problem.clone();
    coarse.cells = problem.cells.div_ceil(COARSER);
    let mut coarse = context
        .remember(setting.key(&coarse), coarse.crisis(pace))
        .await;
    let mut starts = vec![];
    for refinement in 0..=MOST_REFINEMENTS {
        starts.clear();
        for (state, judged) in states.iter().zip(&kernel.states) {
            let mut way = crisis.judge(state, pace).await;
            if let Some((fine, rough)) = crisis.steps(state).zip(coarse.steps(state)) {
                way.error = way.error.max(fine.abs_diff(rough) / (COARSER - 1));
            }
            // The kernel has been refined further than the sets around it, so it has the last word on who is in it.
            let is_kernel_missed = crisis.sets()[0].is_empty() && !kernel.best.set().is_empty();
            match (judged.judgement.doubt, judged.judgement.viable) {
                (None, true) => (way.steps, way.error, way.doubt) = (Some(0), 0, None),
                (Some(doubt), _) => way.doubt = Some(doubt),
                (None, false)
                    if way.steps == Some(0) || (way.steps.is_none() && is_kernel_missed) =>
                {
                    way.doubt = Some(Doubt::GridsDiffer);
                }
                (None, false) => {}
            }
            starts.push(way);
        }
        // More cells would only reach a cap sooner.
        let may_help = starts
            .iter()
            .any(|way| way.doubt.is_some_and(|doubt| doubt != Doubt::Capped));
        let may_refine =
            may_help && refinement < MOST_REFINEMENTS && setting.stability != Stability::Unstable;
        let Some(finer) = problem.finer().filter(|_| may_refine) else {
            break;
        };
        let solve = async { Rc::new(finer.clone().crisis(pace).await) };
        let solved = context
            .remember(setting.key(&finer), pace.within(REFINEMENT_BUDGET, solve))
            .await;
        let Some(better) = Option::clone(&solved) else {
            break;
        };
        (problem, coarse, crisis) = (finer, crisis, better);
    }
    Checked {
        crisis,
        starts,
        kernel,
    }
}
