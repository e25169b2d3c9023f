//! Equilibria as certificates.
//!
//! Some state is viable exactly when some equilibrium meets the thresholds: from a large enough
//! state the rule's run only falls, and its limit is such an equilibrium. So "no equilibrium"
//! proves failure from every start, and a state above an equilibrium that meets the thresholds is
//! proved viable.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::{broken, wanted_effort};
use super::system::{FREE, meets_all};
use super::{MonotoneSystem, Solver};
use crate::search::edge;

/// The years of work that are counted for one round of the search: an equilibrium, and its effort.
const ROUND_WORK: usize = 2;

/// A witness is tried this many times as far ahead as the rises seem to lead. Too near falls short
/// of the efforts that work, and too far can pass over them.
const OVERSHOOT: f64 = 1.5;

/// The share of the tolerance to which the effort of a run's limit is found. The error in an
/// indicator can be many times that in the effort.
const LIMIT_PRECISION: f64 = 0.01;

/// The same for the smallest equilibrium, whose error only delays a proof.
const SMALLEST_PRECISION: f64 = 0.02;

/// Where the witness has next to no effort, precision is relative to this share of the bracket.
const LEAST_SCALE: f64 = 1e-3;

/// What the equilibria say about some thresholds.
pub(super) enum EquilibriumSearch<'a> {
    /// None meets them. This indicator is the one that gives way.
    Impossible(usize),
    /// This one does.
    Found(Equilibria<'a>),
    /// The system has no formula for them, or the search was not conclusive.
    Unknown,
}

/// The equilibria near one that meets the thresholds.
pub(super) struct Equilibria<'a> {
    system: &'a dyn MonotoneSystem,
    /// The equilibrium that was last worked out.
    state: Vec<f64>,
    /// No equilibrium with less effort meets the thresholds.
    least: f64,
    /// The equilibrium with this effort does.
    witness: f64,
}

impl<'a> Solver<'a> {
    /// Looks for an equilibrium that meets the thresholds.
    ///
    /// Starting from the least effort, it repeatedly takes the effort that the rule asks for in the
    /// current effort's equilibrium. Equilibria shrink as effort grows, so this never passes the
    /// least effort that works, however many humps the yield curve has; running out of effort is
    /// therefore a proof.
    pub(super) async fn find_equilibrium(&self, thresholds: &[f64]) -> EquilibriumSearch<'a> {
        let system = self.system;
        let (least, most) = system.efforts();
        let mut found = Equilibria {
            system,
            state: vec![0.0; system.dimension()],
            least,
            witness: least,
        };
        let mut last_rise = f64::INFINITY;
        for _ in 0..self.settings.most_years {
            self.spend(ROUND_WORK).await;
            if !system.is_monotone() || !system.steady_state(found.least, &mut found.state) {
                break;
            }
            let effort = match wanted_effort(system, &found.state, thresholds, found.least) {
                Ok(effort) => effort,
                Err(index) => return EquilibriumSearch::Impossible(index),
            };
            if let Some(index) = broken(system, &found.state, thresholds, effort) {
                return EquilibriumSearch::Impossible(index);
            }
            let rise = effort - found.least;
            found.least = effort;
            // The rises shrink geometrically near their limit: try a little beyond where they lead.
            let ratio = rise / last_rise;
            let rises_to_come = OVERSHOOT * rise * ratio / (1.0 - ratio);
            found.witness = (effort + rises_to_come).min(most);
            let is_converging = 0.0 < ratio && ratio < 1.0;
            if rise == 0.0 || (is_converging && found.meet(thresholds, found.witness)) {
                return EquilibriumSearch::Found(found);
            }
            last_rise = rise;
        }
        EquilibriumSearch::Unknown
    }
}

impl Equilibria<'_> {
    /// An indicator in the equilibrium of this effort.
    fn value(&mut self, index: usize, effort: f64) -> f64 {
        self.system.steady_state(effort, &mut self.state);
        self.system.indicator(index, &self.state, effort)
    }

    /// Whether the equilibrium of this effort meets the thresholds.
    fn meet(&mut self, thresholds: &[f64], effort: f64) -> bool {
        self.system.steady_state(effort, &mut self.state);
        meets_all(self.system, &self.state, thresholds, effort)
    }

    /// The least margin, in the equilibrium of this effort, of the indicators that want effort.
    fn margin(&mut self, thresholds: &[f64], effort: f64) -> f64 {
        self.system.steady_state(effort, &mut self.state);
        let mut least = f64::INFINITY;
        for (index, &floor) in thresholds.iter().enumerate() {
            if floor != FREE && !self.system.trend(index).is_falling() {
                least = least.min(self.system.indicator(index, &self.state, effort) - floor);
            }
        }
        least
    }

    /// The value of indicator `index` in the equilibrium of least effort, where a lasting run
    /// settles.
    pub(super) fn limit(&mut self, thresholds: &[f64], index: usize, tolerance: f64) -> f64 {
        let Self { least, witness, .. } = *self;
        let precision = LIMIT_PRECISION * tolerance * witness.abs();
        let closer = edge(
            |effort| self.margin(thresholds, effort),
            witness,
            least,
            precision,
        );
        if self.meet(thresholds, closer) {
            self.witness = closer;
        }
        self.value(index, self.witness)
    }

    /// A small equilibrium that meets the thresholds, which the witness must meet too.
    ///
    /// The smaller it is, the sooner a run is above it. More effort gives a smaller one, so this
    /// starts from the greatest and backs off towards the witness for each threshold in turn.
    pub(super) fn smallest(&mut self, thresholds: &[f64], tolerance: f64) -> Vec<f64> {
        let (_, mut effort) = self.system.efforts();
        // Falling indicators go first: each has one edge, where a yield curve may have several.
        for is_falling in [true, false] {
            for (index, &floor) in thresholds.iter().enumerate() {
                let is_due = floor != FREE && self.system.trend(index).is_falling() == is_falling;
                if is_due && self.value(index, effort) < floor {
                    effort = self.back_off(effort, index, floor, tolerance);
                }
            }
        }
        // Backing off for one threshold may have lost another. The witness is always safe.
        if !self.meet(thresholds, effort) {
            self.system.steady_state(self.witness, &mut self.state);
        }
        self.state.clone()
    }

    /// An effort between the witness and `effort` at which an indicator is just at its floor.
    fn back_off(&mut self, effort: f64, index: usize, floor: f64, tolerance: f64) -> f64 {
        let witness = self.witness;
        let scale = witness.abs().max(LEAST_SCALE * (effort - witness));
        let precision = SMALLEST_PRECISION * tolerance * scale;
        edge(
            |trial| self.value(index, trial) - floor,
            witness,
            effort,
            precision,
        )
    }
}
