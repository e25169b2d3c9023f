//! The check on a probability: the share of seeded runs in which its policy succeeds.

use alloc::vec;
use alloc::vec::Vec;

use crate::kernel::Probabilities;
use crate::{Pace, Random};

/// Runs go in step, so that each time's set is measured once for many. The first batch is this small, in case they are
/// slow, and each later one adds half as many again as have been made.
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
        let (share, z) = (self.share(), errors * errors / self.runs as f64);
        let spread = libm::sqrt(z * share * (1.0 - share) + z * z / 4.0);
        [-spread, spread].map(|side| ((share + z / 2.0 + side) / (1.0 + z)).clamp(0.0, 1.0))
    }
}

impl Probabilities {
    /// Adds runs from `start` to `trials`, until there are `most_runs` or they have taken `budget` units of work.
    pub async fn try_out(
        &self,
        start: &[f64],
        mut trials: Trials,
        most_runs: usize,
        budget: u64,
        pace: &Pace,
    ) -> Trials {
        let (problem, limit) = (self.kernel().problem(), pace.work() + budget);
        let (mut gambler, mut evaluator) = (self.controller(), problem.system.evaluator());
        while trials.runs == 0 || (trials.runs < most_runs && pace.work() < limit) {
            let mut random = Random::new(FIRST_SEED + trials.runs as u64);
            let batch = FIRST_BATCH.max(trials.runs / 2);
            let mut alive: Vec<Vec<f64>> = vec![start.to_vec(); batch];
            for time in 0..problem.horizon.unwrap_or(0) {
                let mut chosen: Option<(Vec<f64>, _)> = None;
                let mut survivors = Vec::with_capacity(alive.len());
                for state in alive {
                    // At first, and for long under a short list of disturbances, many runs are in the same state.
                    let control = match &chosen {
                        Some((known, control)) if *known == state => *control,
                        _ => {
                            chosen
                                .insert((state.clone(), gambler.control(&state, time)))
                                .1
                        }
                    };
                    let step = evaluator.evaluate(
                        &state,
                        control,
                        problem.disturbances(time).draw(&mut random),
                    );
                    if problem.failure(step).is_none() {
                        survivors.push(step.successor());
                    }
                    pace.spend(gambler.take_work() + problem.system.tape.registers())
                        .await;
                }
                alive = survivors;
            }
            trials = Trials::new(trials.successes + alive.len(), trials.runs + batch);
        }
        trials
    }
}
