//! A long run of a system, which takes longer steps as it goes where the system has them.

use alloc::vec::Vec;

use super::system::{MonotoneSystem, meets};
use super::{FREE, Solver, least_effort};

/// A stock has rested for long enough once it changes by less than this share in as many steps
/// again.
const RESTED: f64 = 1e-4;

/// A stock that is not monotone may swing for ever, so it rests for this many years.
const YEARS_OF_REST: usize = 300;

/// A stock without a bound stops resting when it has grown by this factor.
const MOST_GROWTH: f64 = 1e6;

/// A state that is stepped on and on, with a count of the years that have passed.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    /// The system that it started with, or that one in longer steps.
    pub system: &'a dyn MonotoneSystem,
    /// The first system's steps in one of this one's.
    stride: usize,
    /// The steps taken with this system.
    pub taken: usize,
    /// The first system's steps so far.
    pub year: usize,
    pub state: Vec<f64>,
    /// The state before the last step, if that succeeded. The next step is written over it.
    previous: Vec<f64>,
}

impl<'a> Walk<'a> {
    pub fn new(system: &'a dyn MonotoneSystem, start: &[f64]) -> Self {
        Self {
            system,
            stride: 1,
            taken: 0,
            year: 0,
            state: start.to_vec(),
            previous: start.to_vec(),
        }
    }

    /// Changes to longer steps if it is time to, and returns whether it did.
    #[inline]
    pub fn lengthen(&mut self) -> bool {
        let Some((longer, times)) = self.system.in_longer_steps(self.taken) else {
            return false;
        };
        self.system = longer;
        self.stride *= times;
        self.taken = 0;
        true
    }

    /// Takes a step with this effort, unless the state would no longer be a number. Returns whether
    /// it did.
    #[inline]
    pub fn step(&mut self, effort: f64) -> bool {
        self.system.step(&self.state, effort, &mut self.previous);
        if !size(&self.previous).is_finite() {
            return false;
        }
        core::mem::swap(&mut self.state, &mut self.previous);
        self.taken += 1;
        self.year = self.year.saturating_add(self.stride);
        true
    }

    /// Takes a step of the least-effort rule, unless a threshold cannot be met or the state is no
    /// longer a number.
    pub fn advance(&mut self, thresholds: &[f64]) -> bool {
        self.lengthen();
        match least_effort(self.system, &self.state, thresholds) {
            Ok(effort) => self.step(effort),
            Err(_) => false,
        }
    }

    /// Advances up to `steps` times, and returns how often it could.
    pub fn advance_by(&mut self, steps: usize, thresholds: &[f64]) -> usize {
        for taken in 0..steps {
            if !self.advance(thresholds) {
                return taken;
            }
        }
        steps
    }

    /// Whether the sum of the states rose in the last step.
    pub fn has_risen(&self) -> bool {
        size(&self.state) > size(&self.previous)
    }

    /// Whether every state is within this share of what it was `earlier`.
    pub fn is_within(&self, share: f64, earlier: &[f64]) -> bool {
        let mut pairs = self.state.iter().zip(earlier);
        pairs.all(|(now, then)| (now - then).abs() <= share * then.abs())
    }

    /// Whether no state is larger than it was in an `earlier` walk.
    pub fn is_no_larger_than(&self, earlier: &Self) -> bool {
        self.state
            .iter()
            .zip(&earlier.state)
            .all(|(&now, &then)| meets(then, now))
    }
}

#[inline]
fn size(state: &[f64]) -> f64 {
    state.iter().sum()
}

impl Solver<'_> {
    /// The state that `start` comes to under the least effort, with no thresholds on its
    /// `indicators`.
    pub async fn rested(&self, start: &[f64], indicators: usize) -> Vec<f64> {
        let free = alloc::vec![FREE; indicators];
        let most_steps = if self.system.is_monotone() {
            2 * self.settings.most_years
        } else {
            YEARS_OF_REST
        };
        let most_size = MOST_GROWTH * size(start).max(1.0);
        let mut walk = Walk::new(self.system, start);
        let mut earlier = walk.state.clone();
        for count in 1..=most_steps {
            self.spend(1).await;
            if !walk.advance(&free) || size(&walk.state) > most_size {
                break;
            }
            if count.is_power_of_two() {
                // Short steps change little at first, however far there is to go.
                let has_short_steps = walk.stride <= 1 && walk.system.has_longer_steps();
                if count > YEARS_OF_REST && !has_short_steps && walk.is_within(RESTED, &earlier) {
                    break;
                }
                earlier.clone_from(&walk.state);
            }
        }
        walk.state
    }
}
