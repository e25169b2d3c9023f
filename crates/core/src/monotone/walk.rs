//! A long run of the least-effort rule, which takes longer steps as it goes where the system has them.

use alloc::vec::Vec;

use super::system::{MonotoneSystem, meets};
use super::{FREE, Solver, least_effort};

/// A stock has rested for long enough once it changes by less than this share in as many steps again.
const RESTED: f64 = 1e-4;

/// A stock that is not monotone may swing for ever, so it rests for this many years.
const YEARS_OF_REST: usize = 300;

/// A stock without a bound stops resting when it has grown by this factor.
const MOST_GROWTH: f64 = 1e6;

#[derive(Clone)]
pub(super) struct Walk<'a> {
    system: &'a dyn MonotoneSystem,
    /// The first system's steps in one of this one's.
    stride: usize,
    /// The steps taken with this system.
    taken: usize,
    /// The first system's steps so far.
    pub year: usize,
    pub state: Vec<f64>,
    spare: Vec<f64>,
}

impl<'a> Walk<'a> {
    pub fn new(system: &'a dyn MonotoneSystem, start: &[f64]) -> Self {
        Self {
            system,
            stride: 1,
            taken: 0,
            year: 0,
            state: start.to_vec(),
            spare: start.to_vec(),
        }
    }

    /// Takes a step, unless a threshold cannot be met or the state is no longer a number.
    pub fn advance(&mut self, thresholds: &[f64]) -> bool {
        if let Some(longer) = self.system.in_longer_steps(self.taken) {
            (self.system, self.stride, self.taken) = (longer.0, self.stride * longer.1, 0);
        }
        let Ok(effort) = least_effort(self.system, &self.state, thresholds) else {
            return false;
        };
        self.system.step(&self.state, effort, &mut self.spare);
        if !self.spare.iter().sum::<f64>().is_finite() {
            return false;
        }
        core::mem::swap(&mut self.state, &mut self.spare);
        (self.taken, self.year) = (self.taken + 1, self.year.saturating_add(self.stride));
        true
    }

    /// Whether no state is larger than it was in an `earlier` walk.
    pub fn is_no_larger_than(&self, earlier: &Self) -> bool {
        self.state
            .iter()
            .zip(&earlier.state)
            .all(|(&now, &then)| meets(then, now))
    }
}

impl Solver<'_> {
    /// The state that `start` comes to under the least effort, with no thresholds on its `indicators`.
    pub async fn rested(&self, start: &[f64], indicators: usize) -> Vec<f64> {
        let (free, size) = (alloc::vec![FREE; indicators], |state: &[f64]| {
            state.iter().sum::<f64>()
        });
        let most = if self.system.is_monotone() {
            2 * self.settings.most_years
        } else {
            YEARS_OF_REST
        };
        let mut walk = Walk::new(self.system, start);
        let mut earlier = walk.state.clone();
        for count in 1..=most {
            self.spend(1).await;
            if !walk.advance(&free) || size(&walk.state) > MOST_GROWTH * size(start).max(1.0) {
                break;
            } else if count.is_power_of_two() {
                let is_still =
                    |(now, then): (&f64, &f64)| (now - then).abs() <= RESTED * then.abs();
                // Short steps change little at first, however far there is to go.
                if count > YEARS_OF_REST
                    && (walk.stride > 1 || !walk.system.has_longer_steps())
                    && walk.state.iter().zip(&earlier).all(is_still)
                {
                    break;
                }
                earlier.clone_from(&walk.state);
            }
        }
        walk.state
    }
}
