//! Equilibria under constant effort, and the reference points among them.

use alloc::vec;

use super::{Fishery, Measure};
use crate::search::peak;

/// The totals of an equilibrium.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steady {
    /// The constant effort.
    pub effort: f64,
    /// The spawning biomass.
    pub ssb: f64,
    /// The yearly catch.
    pub catch: f64,
}

impl Fishery {
    /// The greatest equilibrium under constant effort, unless the stock grows without bound.
    pub fn steady(&self, effort: f64) -> Option<Steady> {
        let mut state = vec![0.0; self.dimension()];
        self.equilibrium(effort, &mut state).then(|| Steady {
            effort,
            ssb: self.measure(Measure::Ssb, &state, effort),
            catch: self.measure(Measure::Yield, &state, effort),
        })
    }

    /// The equilibrium with the greatest catch within the range of effort: the maximum sustainable yield.
    ///
    /// `None` if the stock grows without bound at some positive effort, for then no catch is too great.
    pub fn msy(&self) -> Option<Steady> {
        let (least, most) = self.efforts();
        let least = least.max(1e-9 * most);
        self.steady(least)?;
        self.steady(peak(|effort| self.steady(effort).map_or(0.0, |steady| steady.catch), least, most, 512).0)
    }
}
