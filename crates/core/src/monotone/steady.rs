//! Equilibria as certificates.
//!
//! Some state is viable exactly when some equilibrium meets the thresholds: from a large enough state the rule's run
//! only falls, and its limit is such an equilibrium. So "no equilibrium" proves failure from every start, and a state
//! above an equilibrium that meets the thresholds is proved viable.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::{broken, wanted_effort};
use super::system::{FREE, Trend, meets};
use super::{MonotoneSystem, Solver};
use crate::search::edge;

/// What the equilibria say about some thresholds.
pub(super) enum Steady<'a> {
    /// None meets them. Indicator `index` is the one that gives way.
    Impossible(usize),
    /// This one does.
    Found(Equilibria<'a>),
    /// The system has no formula for them, or the search was not conclusive.
    Unknown,
}

/// The equilibria near one that meets the thresholds.
pub(super) struct Equilibria<'a> {
    system: &'a dyn MonotoneSystem,
    state: Vec<f64>,
    /// No equilibrium with less effort meets the thresholds.
    least: f64,
    /// The equilibrium with this effort does.
    witness: f64,
}

impl<'a> Solver<'a> {
    /// Looks for an equilibrium that meets the thresholds.
    ///
    /// Starting from the least effort, it repeatedly takes the effort that the rule asks for in the current effort's
    /// equilibrium. Equilibria shrink as effort grows, so this never passes the least effort that works, however many
    /// humps the yield curve has; running out of effort is therefore a proof.
    pub(super) async fn steady(&self, thresholds: &[f64]) -> Steady<'a> {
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
            self.spend(2).await;
            if !system.is_monotone() || !system.steady_state(found.least, &mut found.state) {
                break;
            }
            let effort = match wanted_effort(system, &found.state, thresholds, found.least) {
                Ok(effort) => effort,
                Err(index) => return Steady::Impossible(index),
            };
            if let Some(index) = broken(system, &found.state, thresholds, effort) {
                return Steady::Impossible(index);
            }
            let rise = effort - found.least;
            found.least = effort;
            // The rises shrink geometrically near their limit: try a little beyond where they lead.
            let ratio = rise / last_rise;
            found.witness = (effort + 1.5 * rise * ratio / (1.0 - ratio)).min(most);
            if rise == 0.0 || (0.0 < ratio && ratio < 1.0 && found.meet(thresholds, found.witness))
            {
                return Steady::Found(found);
            }
            last_rise = rise;
        }
        Steady::Unknown
    }
}

impl Equilibria<'_> {
    fn value(&mut self, index: usize, effort: f64) -> f64 {
        self.system.steady_state(effort, &mut self.state);
        self.system.indicator(index, &self.state, effort)
    }

    fn meet(&mut self, thresholds: &[f64], effort: f64) -> bool {
        self.system.steady_state(effort, &mut self.state);
        let holds = |(index, &floor)| {
            floor == FREE || meets(self.system.indicator(index, &self.state, effort), floor)
        };
        thresholds.iter().enumerate().all(holds)
    }

    /// The value of indicator `index` in the equilibrium of least effort, where a lasting run settles.
    pub(super) fn limit(&mut self, thresholds: &[f64], index: usize, tolerance: f64) -> f64 {
        let (least, witness) = (self.least, self.witness);
        let margin = |effort| {
            let outsiders = (0..thresholds.len()).filter(|&i| thresholds[i] != FREE);
            let outsiders = outsiders.filter(|&i| self.system.trend(i) != Trend::Falls);
            self.system.steady_state(effort, &mut self.state);
            let margins =
                outsiders.map(|i| self.system.indicator(i, &self.state, effort) - thresholds[i]);
            margins.fold(f64::INFINITY, f64::min)
        };
        let closer = edge(margin, witness, least, 0.01 * tolerance * witness.abs());
        if self.meet(thresholds, closer) {
            self.witness = closer;
        }
        self.value(index, self.witness)
    }

    /// A small equilibrium that meets the thresholds, which the witness must meet too.
    pub(super) fn smallest(&mut self, thresholds: &[f64], tolerance: f64) -> Vec<f64> {
        let mut effort = self.system.efforts().1;
        for falling in [true, false] {
            for (index, &floor) in thresholds.iter().enumerate() {
                let due = floor != FREE && (self.system.trend(index) == Trend::Falls) == falling;
                if due && self.value(index, effort) < floor {
                    let witness = self.witness;
                    let precision = 0.02 * tolerance * witness.abs().max(1e-3 * (effort - witness));
                    effort = edge(
                        |trial| self.value(index, trial) - floor,
                        witness,
                        effort,
                        precision,
                    );
                }
            }
        }
        if !self.meet(thresholds, effort) {
            self.system.steady_state(self.witness, &mut self.state);
        }
        self.state.clone()
    }
}
