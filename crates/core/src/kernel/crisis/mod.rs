//! Time of crisis: the fewest steps in which a threshold must be broken, over the whole future and in the worst case.
//!
//! The states' ranges are never broken: a path that leaves them has no way back. The states with at most `k` such steps
//! are those that can keep the thresholds until, if ever, they can spend one to reach the states with `k − 1`.

mod judge;
mod route;

use alloc::vec;
use alloc::vec::Vec;

pub use judge::WayBack;

use super::descent::{Descent, Ending};
use super::{Kernel, Problem};
use crate::Pace;
use crate::monotone::FREE;
use crate::plane::Outline;

/// The stride is doubled once the count is this many strides, which keeps the count to a few per cent.
const STRIDES_TO_DOUBLE: usize = 32;

/// The most sets of a surveyed problem on a line, where each costs little.
const MOST_SETS_ON_A_LINE: usize = 4_000;

/// The sets have stopped growing when one adds less than the first number of cells, or less than the second and only
/// this share of what the one before it added. A growth that is slow but steady is not the end.
const LEAST_GROWTH: [f64; 2] = [2e-4, 0.02];
const FADING: f64 = 0.7;

/// The states with at most so many steps of crisis, for a rising list of counts. These are grid estimates.
#[derive(Clone, Debug)]
pub struct Crisis {
    kernel: Kernel,
    sets: Vec<Outline>,
    counts: Vec<usize>,
    is_complete: bool,
}

impl Problem {
    /// This problem with no thresholds, so that only the states' ranges count.
    #[must_use]
    pub fn unconstrained(&self) -> Self {
        Self {
            floors: vec![FREE; self.floors.len()],
            ..self.clone()
        }
    }

    /// Whether a disturbance has a say in whether this step's thresholds are met.
    fn has_disturbed_thresholds(&self) -> bool {
        let (states, inputs) = (self.system.states().len(), self.system.tape.inputs);
        let limited = (0..self.floors.len())
            .filter(|&index| self.floors[index] != FREE)
            .map(|index| states + index);
        self.later.varies()
            && self
                .system
                .tape
                .depends(limited, inputs - self.system.disturbances()..inputs)
    }

    /// The time of crisis for ever, under the later disturbances.
    pub async fn crisis(self, pace: &Pace) -> Crisis {
        let grid = self.grid();
        let problem = Self {
            horizon: None,
            early: vec![],
            ..self
        };
        let free = problem.unconstrained();
        let kernel = problem
            .clone()
            .solve_from(Outline::whole(grid), Self::MOST_STEPS, &|_| true, pace)
            .await;
        // Nothing outside the kernel of the ranges alone has a way back, so each set can start from there.
        let most = free
            .descent(Self::MOST_STEPS)
            .run(Outline::whole(grid), &mut |_| true, pace)
            .await
            .set;
        let (mut sets, mut counts) = (vec![kernel.set().clone()], vec![0]);
        let most_sets = if grid.is_line() && problem.is_surveyed() {
            MOST_SETS_ON_A_LINE
        } else {
            Crisis::MOST_STEPS
        };
        let mut last_growth = 0.0;
        let mut stride = problem.steps_per_stride() as usize;
        let (mut is_complete, mut is_capped) = (sets[0].is_empty(), kernel.is_capped());
        while !is_complete && !is_capped && sets.len() <= most_sets {
            let (last, count) = (&sets[sets.len() - 1], counts[counts.len() - 1]);
            if count >= STRIDES_TO_DOUBLE * stride
                && 2.0 * stride as f64 <= problem.longest_stride()
            {
                stride *= 2;
            }
            let haven = free
                .in_strides_of(stride as f64)
                .step_back(last, pace)
                .await;
            let mut descent = Descent {
                haven: Some(&haven),
                ..problem.descent(Self::MOST_STEPS)
            };
            // Where the disturbance decides whether a step counts, only the ones that make it count must gain a set.
            if problem.has_disturbed_thresholds() {
                (descent.excused, descent.stride) = (Some(last), stride as f64);
            }
            let bottom = descent.run(most.clone(), &mut |_| true, pace).await;
            is_capped = bottom.ending == Ending::Capped;
            let growth = (bottom.set.area() - last.area()) * grid.density[0] * grid.density[1];
            is_complete = !is_capped
                && growth < (FADING * last_growth).clamp(LEAST_GROWTH[0], LEAST_GROWTH[1]);
            last_growth = growth;
            pace.reached(bottom.set.area() / most.area());
            if !is_complete && !is_capped {
                sets.push(bottom.set);
                counts.push(count.saturating_add(stride));
            }
        }
        Crisis {
            kernel,
            sets,
            counts,
            is_complete,
        }
    }
}

impl Crisis {
    /// The most sets that are found, beyond the kernel. A surveyed problem on a line has more.
    pub const MOST_STEPS: usize = 300;

    /// The states with at most 0, 1, 2… steps of crisis or, for a surveyed problem, each of the [`counts`](Self::counts).
    pub fn sets(&self) -> &[Outline] {
        &self.sets
    }

    /// The steps of crisis that each set allows. They rise by more than 1 where many steps are taken as one.
    pub fn counts(&self) -> &[usize] {
        &self.counts
    }

    /// The kernel, in which no threshold need be broken.
    pub fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    /// Whether the sets stopped growing, so that the other states have no way back at all.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The fewest steps of crisis from a state.
    pub fn steps(&self, state: &[f64]) -> Option<usize> {
        self.position(state).map(|position| self.counts[position])
    }

    /// The first set that holds a state.
    fn position(&self, state: &[f64]) -> Option<usize> {
        Some(self.sets.partition_point(|set| !set.contains(state)))
            .filter(|&position| position < self.sets.len())
    }

    /// The steps between the set at this position and the one before it.
    fn stride(&self, position: usize) -> usize {
        match position.checked_sub(1) {
            Some(before) => self.counts[position] - self.counts[before],
            None => self.kernel.problem().steps_per_stride() as usize,
        }
    }
}
