//! The verdict on a start, by the grid and by true paths together.

use alloc::vec;
use alloc::vec::Vec;

use super::beam::Extent;
use super::forward::{Forward, Outcome, Side};
use super::strategy::Strategy;
use crate::Pace;
use crate::kernel::{DisturbanceSource, Failure, Kernel, RunStep};

/// Within this many cells of its boundary, the grid cannot tell which side a state is on.
pub(in crate::kernel) const RESOLUTION: f64 = 1.5;

/// The most constant disturbances that are tried for one that defeats every control.
const MOST_CONSTANT_NOISES: usize = 8;

/// Why a verdict cannot be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Doubt {
    /// The grid says that the start is viable, but every policy that was played failed.
    PlayFailed,
    /// The grid says that it is not, but the forward search found controls that survive.
    Survived,
    /// The two differ, and the start is too near the boundary for either to be trusted.
    NearBoundary,
    /// The answer still changed from one grid to the next.
    GridsDiffer,
    /// The recursion, or a run, was still moving when its steps ran out.
    Capped,
}

/// The verdict on a start.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Judgement {
    /// Whether it is viable or, if there is a doubt, the likelier answer.
    pub viable: bool,
    /// Why that is not sure.
    pub doubt: Option<Doubt>,
    /// Whether the start lies within the grid's resolution of the kernel's boundary.
    pub is_near_boundary: bool,
    /// Whether the verdict comes from true paths alone, the grid being too coarse to show what they met.
    pub overrules_grid: bool,
    /// A policy that was played without failure.
    pub strategy: Option<Strategy>,
    /// If every search failed: how the longest did, and within how many steps if that is known.
    pub failure: Option<(Failure, Option<usize>)>,
    /// The ground that paths which survived covered.
    pub(super) covered: Option<Extent>,
}

impl Judgement {
    /// Whether a finer grid might settle it, or show what the paths met. Near the boundary the grid is expected to err.
    pub fn wants_finer_grid(&self) -> bool {
        self.doubt.is_some() || (self.overrules_grid && !self.is_near_boundary)
    }
}

/// Judges starts by a kernel and by true paths.
///
/// A Yes is played: a policy must survive a search for the worst disturbances, on the model's own equations, until its
/// paths have settled. A No is challenged: several policies are played and, with no disturbance, every control is
/// searched forward.
pub struct Examiner<'a> {
    kernel: &'a Kernel,
    forward: Forward<'a>,
}

/// What the forward searches found.
enum Evidence {
    /// This policy lasts.
    Played(Strategy, Extent),
    /// No policy lasts, but some sequence of controls seems to.
    Survivor(Extent),
    Fails(Failure, Option<usize>),
    Capped,
}

impl<'a> Examiner<'a> {
    /// An examiner for a kernel.
    pub fn new(kernel: &'a Kernel) -> Self {
        Self {
            kernel,
            forward: Forward::new(kernel),
        }
    }

    /// The verdict on `start` at `time`.
    pub async fn judge(&mut self, start: &[f64], time: usize, pace: &Pace) -> Judgement {
        let problem = self.kernel.problem();
        let set = self.kernel.at_time(time);
        let (grid_says, is_near_boundary) = (
            set.contains(start),
            set.distance_to_edge(start) < RESOLUTION,
        );
        let mut judgement = Judgement {
            viable: grid_says,
            doubt: None,
            is_near_boundary,
            overrules_grid: false,
            strategy: None,
            failure: None,
            covered: None,
        };
        if !problem.system.holds(start) {
            return Judgement {
                viable: false,
                is_near_boundary: false,
                ..judgement
            };
        }
        match self.evidence(start, time, pace).await {
            Evidence::Played(strategy, covered) => {
                (judgement.viable, judgement.strategy, judgement.covered) =
                    (true, Some(strategy), Some(covered));
                // With no disturbance the run is its own witness. With one, the search may have missed the worst.
                if problem.is_disturbed() && self.kernel.is_capped() {
                    judgement.doubt = Some(Doubt::Capped);
                } else if problem.is_disturbed() && !grid_says && !is_near_boundary {
                    judgement.doubt = Some(Doubt::Survived);
                }
            }
            Evidence::Survivor(covered) => {
                (judgement.viable, judgement.covered) = (true, Some(covered));
                judgement.doubt = Some(if grid_says {
                    Doubt::PlayFailed
                } else {
                    Doubt::Survived
                });
            }
            Evidence::Fails(failure, steps) => {
                (judgement.viable, judgement.failure) = (false, Some((failure, steps)));
                // With no control the failed run is its own witness. With one, the search may have missed the best.
                if grid_says && problem.is_controlled() {
                    if self.kernel.is_capped() {
                        judgement.doubt = Some(Doubt::Capped);
                    } else if !is_near_boundary {
                        judgement.doubt = Some(Doubt::PlayFailed);
                    } else if problem.is_disturbed()
                        && !self.has_fatal_disturbance(start, time, pace).await
                    {
                        judgement.doubt = Some(Doubt::NearBoundary);
                    }
                }
            }
            Evidence::Capped => judgement.doubt = Some(Doubt::Capped),
        }
        judgement.overrules_grid = judgement.doubt.is_none() && judgement.viable != grid_says;
        judgement
    }

    /// Whether some policy lasts from `start`, whatever the grid says.
    pub(in crate::kernel) async fn has_policy(&mut self, start: &[f64], pace: &Pace) -> bool {
        let problem = self.kernel.problem();
        for strategy in Strategy::all(problem)
            .into_iter()
            .filter(|_| problem.system.holds(start))
        {
            let outcome = self
                .forward
                .search(Side::Against(strategy), start, 0, pace)
                .await;
            if matches!(outcome, Outcome::Lasts(_)) {
                return true;
            }
        }
        false
    }

    async fn evidence(&mut self, start: &[f64], time: usize, pace: &Pace) -> Evidence {
        let problem = self.kernel.problem();
        let mut sides: Vec<Side> = Strategy::all(problem)
            .into_iter()
            .map(Side::Against)
            .collect();
        if problem.is_controlled() && !problem.is_disturbed() {
            sides.push(Side::For(None));
        }
        let mut evidence = Evidence::Fails(Failure::Undefined, Some(0));
        for side in sides {
            // Beside a run that was capped, the search for controls could only add to the doubt.
            if matches!((side, &evidence), (Side::For(_), Evidence::Capped)) {
                break;
            }
            let outcome = self.forward.search(side, start, time, pace).await;
            match (outcome, side) {
                (Outcome::Lasts(covered), Side::Against(strategy)) => {
                    return Evidence::Played(strategy, covered);
                }
                (Outcome::Lasts(covered), Side::For(_)) => return Evidence::Survivor(covered),
                (Outcome::Capped, _) => evidence = Evidence::Capped,
                (Outcome::Fails(failure, steps), _) => {
                    // A run that leapt over a slow drift lasted longer than any whose steps were counted.
                    let length = |steps: Option<usize>| steps.unwrap_or(usize::MAX);
                    if matches!(evidence, Evidence::Fails(_, longest) if length(steps) > length(longest))
                    {
                        evidence = Evidence::Fails(failure, steps);
                    }
                }
            }
        }
        evidence
    }

    /// Whether one disturbance, held for ever, defeats even controls that know it is coming.
    async fn has_fatal_disturbance(&mut self, start: &[f64], time: usize, pace: &Pace) -> bool {
        let problem = self.kernel.problem();
        if !problem.early.is_empty() {
            return false;
        }
        let noises = problem
            .survey
            .spikes
            .iter()
            .copied()
            .chain(problem.later.extremes());
        for noise in noises.take(MOST_CONSTANT_NOISES) {
            if matches!(
                self.forward
                    .search(Side::For(Some(noise)), start, time, pace)
                    .await,
                Outcome::Fails(..)
            ) {
                return true;
            }
        }
        false
    }

    /// A run of `steps` steps under a strategy, or fewer if a state leaves its range or becomes undefined.
    pub async fn run(
        &mut self,
        start: &[f64],
        strategy: Strategy,
        mut luck: DisturbanceSource,
        steps: usize,
        pace: &Pace,
    ) -> Vec<RunStep> {
        let problem = self.kernel.problem();
        let hold = problem.steps_per_stride() as usize;
        let (mut run, mut shares): (Vec<RunStep>, _) = (vec![], [0.5; 3]);
        let mut worst = Default::default();
        for time in 0..steps {
            let state = run.last().map_or(start, |stride| &stride.next);
            if !problem.system.holds(state) {
                break;
            } else if time.is_multiple_of(hold) {
                self.forward.prepare(time);
                let chooser = &mut self.forward.chooser;
                chooser.search.margin.set_state(state);
                shares = chooser.choose(strategy, shares);
                worst = chooser.search.margin.worst(&shares, f64::INFINITY).1;
                pace.spend(self.forward.take_work()).await;
            }
            let noise = luck.draw(problem.disturbances(time)).unwrap_or(worst);
            run.push(problem.step(state, problem.system.control_at(shares), noise));
        }
        run
    }
}
