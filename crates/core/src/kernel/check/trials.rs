//! The check on a probability: the share of seeded runs in which its policy succeeds.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::Control;
use crate::kernel::{Probabilities, ProbabilityController};
use crate::{Pace, Random};

/// Runs go in step, so that each time's set is measured once for many. The first batch is this
/// small, in case they are slow, and each later one adds half as many again as have been made.
const FIRST_BATCH: usize = 50;

/// The seeds of these runs start here, far from any that a scenario gives.
const FIRST_SEED: u64 = 1 << 40;

/// How often a policy succeeded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trials {
    /// The runs that met every threshold.
    pub successes: usize,
    /// All the runs.
    pub runs: usize,
}

impl Trials {
    /// So many successes in so many runs.
    pub fn new(successes: usize, runs: usize) -> Self {
        Self { successes, runs }
    }

    /// The share that succeeded.
    pub fn share(self) -> f64 {
        self.successes as f64 / self.runs as f64
    }

    /// Wilson's interval for the true share, at so many standard errors.
    pub fn interval(self, errors: f64) -> [f64; 2] {
        let share = self.share();
        // Wilson's z²/n: the weight with which the centre is drawn towards a half.
        let pull = errors * errors / self.runs as f64;
        let centre = share + pull / 2.0;
        let spread = libm::sqrt(pull * share * (1.0 - share) + pull * pull / 4.0);
        [centre - spread, centre + spread].map(|end| (end / (1.0 + pull)).clamp(0.0, 1.0))
    }
}

impl Probabilities {
    /// Adds runs from `start` to `trials`, until there are `most_runs` or they have taken `budget`
    /// units of work.
    pub async fn try_out(
        &self,
        start: &[f64],
        mut trials: Trials,
        most_runs: usize,
        budget: u64,
        pace: &Pace,
    ) -> Trials {
        let most_work = pace.work() + budget;
        let mut controller = self.controller();
        // One batch is run whatever the budget, since a share of no runs is undefined.
        while trials.runs == 0 || (trials.runs < most_runs && pace.work() < most_work) {
            // Seeding by the runs so far gives new draws to a caller who comes back for more.
            let random = Random::new(FIRST_SEED + trials.runs as u64);
            let batch = FIRST_BATCH.max(trials.runs / 2);
            trials.successes += self
                .successes(&mut controller, start, batch, random, pace)
                .await;
            trials.runs += batch;
        }
        trials
    }

    /// How many of `runs` runs from `start` reach the horizon without a failure.
    async fn successes(
        &self,
        controller: &mut ProbabilityController<'_>,
        start: &[f64],
        runs: usize,
        mut random: Random,
        pace: &Pace,
    ) -> usize {
        let problem = self.kernel().problem();
        let mut evaluator = problem.system.evaluator();
        let mut alive: Vec<Vec<f64>> = vec![start.to_vec(); runs];
        for time in 0..problem.horizon.unwrap_or(0) {
            let mut survivors = Vec::with_capacity(alive.len());
            let mut last_state = None;
            let mut control = Control::default();
            for state in &alive {
                // At first, and for long under a short list of disturbances, many runs are in the
                // same state.
                if last_state != Some(state) {
                    control = controller.control(state, time);
                    last_state = Some(state);
                }
                let disturbance = problem.disturbances(time).draw(&mut random);
                let step = evaluator.evaluate(state, control, disturbance);
                if problem.failure(step).is_none() {
                    survivors.push(step.successor());
                }
                let work = controller.take_work() + problem.system.tape.registers();
                pace.spend(work).await;
            }
            alive = survivors;
        }
        alive.len()
    }
}
