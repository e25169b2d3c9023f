//! A kernel and the verdicts on some states, refined until the grid, a coarser grid and true paths agree.

use std::rc::Rc;

use leeway_core::equations::Stability;
use leeway_core::kernel::{Estimate, Examiner, Judgement, Kernel, Problem};

use super::REFINEMENT_BUDGET;
use crate::answers::setting::Setting;
use crate::engine::Context;

/// The most times that a kernel is solved again.
const MOST_REFINEMENTS: usize = 4;

/// The verdict on one state, and the kernel that gave it.
#[derive(Clone)]
pub(in crate::answers) struct Judged {
    pub judgement: Judgement,
    pub kernel: Rc<Kernel>,
}

pub(in crate::answers) struct Checked {
    /// The best kernel over the whole window. Its earlier sets say how long each state can last.
    pub whole: Rc<Kernel>,
    /// The best kernel, whose window may be narrowed to just hold it.
    pub best: Rc<Kernel>,
    pub estimate: Rc<Estimate>,
    pub states: Vec<Judged>,
}

impl Checked {
    /// The problem on the cells that were asked for, with whatever else the checks found that it needs.
    pub fn mended(&self, setting: &Setting<'_>) -> Problem {
        let mut problem = self.whole.problem().clone();
        problem.cells = setting.problem.cells;
        problem
    }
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
    setting: &Setting<'_>,
    problem: Problem,
    purpose: Purpose,
    states: &[(&[f64], usize)],
    context: &Context,
) -> Checked {
    let kernel = setting.solve(problem, context).await;
    let estimate = context
        .remember(
            setting.key(kernel.problem()),
            kernel.estimate(&context.pace),
        )
        .await;
    let mut checked = Checked {
        whole: Rc::clone(&kernel),
        best: kernel,
        estimate,
        states: vec![],
    };
    let mut examiner = Examiner::new(&checked.best);
    for &(state, time) in states {
        let judgement = Box::pin(examiner.judge(state, time, &context.pace)).await;
        checked.states.push(Judged {
            judgement,
            kernel: Rc::clone(&checked.best),
        });
    }
    drop(examiner);
    for _ in 0..if setting.stability == Stability::Unstable {
        0
    } else {
        MOST_REFINEMENTS
    } {
        let is_contested = checked
            .states
            .iter()
            .any(|judged| judged.judgement.wants_finer_grid());
        let is_flawed = checked.estimate.search_fell_short || checked.estimate.may_hide_detail;
        if !(purpose == Purpose::Picture || is_contested || is_flawed)
            || !Box::pin(refine(setting, &mut checked, states, context)).await
        {
            break;
        }
    }
    checked
}

/// Tries a better kernel if one is called for, and gives whether to go on.
async fn refine(
    setting: &Setting<'_>,
    checked: &mut Checked,
    states: &[(&[f64], usize)],
    context: &Context,
) -> bool {
    let judgements: Vec<Judgement> = checked
        .states
        .iter()
        .map(|judged| judged.judgement)
        .collect();
    let Some(problem) = checked.best.refined(&checked.estimate, &judgements) else {
        return false;
    };
    let key = setting.key(&problem);
    let solve = async {
        let kernel = problem.solve(&context.pace).await;
        let estimate = kernel.estimate(&context.pace).await;
        (Rc::new(kernel), Rc::new(estimate))
    };
    let solved = context
        .remember(key, context.pace.within(REFINEMENT_BUDGET, solve))
        .await;
    let Some((kernel, estimate)) = Option::clone(&solved) else {
        return false;
    };
    let is_whole = kernel.problem().system.states() == setting.problem.system.states();
    if !is_whole && kernel.set().is_empty() && checked.best.set().is_empty() {
        // A closer look has found nothing either.
        return false;
    }
    let mut examiner = Examiner::new(&kernel);
    for (judged, &(state, time)) in checked.states.iter_mut().zip(states) {
        if !kernel.problem().system.holds(state) {
            continue;
        }
        let judgement = examiner.judge(state, time, &context.pace).await;
        // A path can leave a narrowed window long before it fails, so a failure is told as the whole window saw it.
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
        checked.whole = Rc::clone(&kernel);
    }
    (checked.best, checked.estimate) = (kernel, estimate);
    true
}

/// Reasons to take the picture of a kernel with care.
pub(in crate::answers) fn warnings(checked: &Checked) -> Vec<String> {
    let (kernel, estimate) = (&checked.best, &checked.estimate);
    let is_overruled =
        |judged: &Judged| judged.judgement.overrules_grid && !judged.judgement.is_near_boundary;
    let reasons = [
        (
            checked.whole.met_undefined(),
            "An expression is undefined for some states and controls (such as 0/0, or the logarithm of a negative \
             number). Those controls were taken as not viable.",
        ),
        (
            kernel.is_capped(),
            "The set was still shrinking when the steps ran out, so the kernel is smaller than shown.",
        ),
        (
            !estimate.has_converged && !kernel.is_capped(),
            "The shaded set still changes with the number of cells, so its outline is rough. Try more cells, or narrower \
             ranges.",
        ),
        (
            estimate.search_fell_short,
            "A spot check found a control or a disturbance that the search had missed, so the shaded set may be wrong in \
             places.",
        ),
        (
            checked.states.iter().any(is_overruled),
            "Paths from a start met something too small for the grid, which the picture leaves out. The verdict on that \
             start comes from the paths. Try narrower ranges to see it.",
        ),
    ];
    reasons
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, reason)| reason.into())
        .collect()
}
