//! The policy behind the probabilities, at any state and not only at the nodes.

use alloc::vec;
use alloc::vec::Vec;

use super::Probabilities;
use super::contest::{Candidate, Contest, Polish};
use super::expectation::Expectation;
use crate::equations::Control;
use crate::kernel::RunStep;
use crate::kernel::ascent::{Aim, Breadth, MIDDLE, Search, UNLIMITED};
use crate::kernel::margin::Margin;
use crate::kernel::step::state_after;
use crate::{Pace, Random};

/// A control that is played has no neighbours to learn from, so it gets the longest first step and
/// the shortest last one that any node of a sweep does.
const POLISH: Polish = Polish {
    first_step: 0.06,
    least_step: 1e-5,
    slides: true,
};

/// Chooses controls by a [`Probabilities`].
pub struct ProbabilityController<'a> {
    probabilities: &'a Probabilities,
    expectation: Expectation<'a>,
    /// Looks for a control that is sure to succeed.
    search: Search<'a>,
    aim: Aim<'a>,
}

impl<'a> ProbabilityController<'a> {
    pub(super) fn new(probabilities: &'a Probabilities) -> Self {
        let kernel = &probabilities.kernel;
        Self {
            probabilities,
            expectation: Expectation::new(kernel.problem()),
            search: Search::new(Margin::new(kernel.problem(), kernel.set()), UNLIMITED),
            aim: Aim::new(kernel.set()),
        }
    }
}

impl ProbabilityController<'_> {
    /// The best control in a state at a time, and its probability of meeting every threshold from
    /// then on.
    pub fn best(&mut self, state: &[f64], time: usize) -> (Control, f64) {
        let best = self.best_candidate(state, time);
        let system = &self.probabilities.kernel.problem().system;
        (system.control_at(best.shares), best.probability.min(1.0))
    }

    fn best_candidate(&mut self, state: &[f64], time: usize) -> Candidate {
        let probabilities = self.probabilities;
        let problem = probabilities.kernel.problem();
        if !problem.system.holds(state) {
            return Candidate {
                shares: MIDDLE,
                probability: 0.0,
            };
        }
        // At the horizon nothing is left to fail.
        let Some(later) = probabilities.values.get(time + 1) else {
            return Candidate {
                shares: MIDDLE,
                probability: 1.0,
            };
        };

        // The robust kernel is placed between the nodes, so it is a sharper test of certainty
        // than the interpolated probabilities.
        self.prepare(state, time);
        let safest = self.search.climb_or_explore(MIDDLE, 0.0);
        let may_fail = safest.margin < 0.0;
        if !may_fail {
            Candidate {
                shares: safest.shares,
                probability: 1.0,
            }
        } else if problem.is_disturbed() {
            self.likeliest(state, safest.shares, later)
        } else {
            Candidate {
                shares: safest.shares,
                probability: 0.0,
            }
        }
    }

    /// Sets the searches to the step from `state` at `time`.
    fn prepare(&mut self, state: &[f64], time: usize) {
        let kernel = &self.probabilities.kernel;
        self.aim
            .set_target(&mut self.search, kernel.at_time(time + 1));
        let disturbances = kernel.problem().disturbances(time);
        if self.aim.set_disturbances(&mut self.search, disturbances) {
            self.expectation.set_disturbances(disturbances);
        }
        self.search.margin.set_state(state);
    }

    /// The control that is likeliest to succeed, where even the `safest` may fail.
    fn likeliest(&mut self, state: &[f64], safest: Control, later: &[f32]) -> Candidate {
        self.expectation.set_state(state);
        let probability = self.expectation.of(&safest, later);
        let mut contest = Contest {
            expectation: &mut self.expectation,
            later,
            enough: 1.0,
            best: Candidate {
                shares: safest,
                probability,
            },
        };
        // The safest control guards against the worst case, which may be an unlikely one, so quite
        // another can be likelier to succeed.
        contest.offer_all(self.search.lattice(Breadth::Wide));
        // The nearest node's control is for time 0, but is often good at other times too.
        if let Some(control) = self.probabilities.first_control(state) {
            contest.offer(
                self.probabilities
                    .kernel
                    .problem()
                    .system
                    .shares_of(control),
            );
        }
        contest.offer_landmarks(&self.search);
        contest.polish(POLISH);
        contest.best
    }

    /// The policy's control in a state at a time.
    pub(in crate::kernel) fn control(&mut self, state: &[f64], time: usize) -> Control {
        let problem = self.probabilities.kernel.problem();
        if !problem.is_controlled() {
            return problem.system.control_at(MIDDLE);
        }
        let (control, _) = self.best(state, time);
        control
    }

    pub(in crate::kernel) fn take_work(&mut self) -> usize {
        self.expectation.take_work() + self.search.margin.take_work()
    }

    /// Seeded runs under the policy, each ending at the horizon or at its first failure.
    pub async fn runs(
        &mut self,
        start: &[f64],
        count: usize,
        seed: u64,
        pace: &Pace,
    ) -> Vec<Vec<RunStep>> {
        let problem = self.probabilities.kernel.problem();
        let horizon = self.probabilities.values.len() - 1;
        let mut random = Random::new(seed);
        let mut runs: Vec<Vec<RunStep>> = vec![vec![]; count];
        // The runs go in step, so that each time's target is measured once for them all.
        for time in 0..horizon {
            for run in &mut runs {
                if run.last().is_some_and(|step| step.failure.is_some()) {
                    continue;
                }
                let state = state_after(run, start);
                let control = self.control(state, time);
                let disturbance = problem.disturbances(time).draw(&mut random);
                let step = problem.step(state, control, disturbance);
                run.push(step);
                pace.spend(self.take_work()).await;
            }
        }
        runs
    }
}
