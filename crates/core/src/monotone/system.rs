//! What a model must provide.

use crate::search::{edge_between, peak};

/// The threshold of an unconstrained indicator.
pub const FREE: f64 = f64::NEG_INFINITY;

/// The relative allowance for rounding when a value is compared with a threshold.
pub(crate) const ROUNDING: f64 = 1e-11;

/// Whether `value` reaches `threshold`, allowing for rounding.
pub(crate) fn meets(value: f64, threshold: f64) -> bool {
    value >= threshold - ROUNDING * threshold.abs()
}

/// How an indicator responds to more effort, the state being fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trend {
    /// It never rises: the concern of those who want less fishing (spawning biomass).
    Falls,
    /// It never falls (catch).
    Rises,
    /// It rises to one peak at most, then falls (profit).
    Peaks,
    /// Nothing is known. The default searches sample 256 efforts, and can miss a narrower range.
    Unknown,
}

/// A system `x′ = g(x, u)` with one bounded effort `u`, judged by indicators `Iᵢ(x, u)` for which more is better.
///
/// `x` has [`dimension`](Self::dimension) entries, `u` lies in [`efforts`](Self::efforts), `g` is
/// [`step`](Self::step) and `Iᵢ` is [`indicator`](Self::indicator). The theorem needs `g` to rise with `x` and fall
/// with `u`, and every `Iᵢ` to be continuous and to rise with `x`.
pub trait MonotoneSystem {
    /// The length of a state.
    fn dimension(&self) -> usize;

    /// The least and the greatest effort.
    fn efforts(&self) -> (f64, f64);

    /// Writes `g(state, effort)` to `next`.
    fn step(&self, state: &[f64], effort: f64, next: &mut [f64]);

    /// `Iᵢ(state, effort)` for `i = index`.
    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64;

    /// How indicator `index` responds to effort.
    fn trend(&self, index: usize) -> Trend;

    /// Whether the theorem's conditions hold. If not, the solvers prove nothing: they only report how the rule fares.
    fn is_monotone(&self) -> bool {
        true
    }

    /// For a system that is not monotone: one that is, with the same indicators, and that never does worse. Whatever it
    /// cannot sustain is proved impossible.
    fn upper_bound(&self) -> Option<&dyn MonotoneSystem> {
        None
    }

    /// For a system whose steps are short: the same in longer steps, and how many of these each stands for, if a run that
    /// has `taken` so many should go on with it. What such a run shows is an estimate, not a proof.
    fn in_longer_steps(&self, _taken: usize) -> Option<(&dyn MonotoneSystem, usize)> {
        None
    }

    /// Whether [`in_longer_steps`](Self::in_longer_steps) ever gives a system.
    fn has_longer_steps(&self) -> bool {
        false
    }

    /// Writes the greatest equilibrium under constant `effort` to `state` and returns true.
    ///
    /// Optional, and only for systems in which every state lies below some `z` with `g(z, least effort) ≤ z`, as it
    /// does when growth saturates. It lets the solvers settle in a few steps what simulation needs centuries for.
    fn steady_state(&self, _effort: f64, _state: &mut [f64]) -> bool {
        false
    }

    /// The least effort, from `from` up, at which indicator `index` reaches `threshold`.
    fn effort_for(&self, index: usize, state: &[f64], threshold: f64, from: f64) -> Option<f64> {
        search_effort(self, index, state, threshold, from)
    }

    /// The greatest value that any effort gives indicator `index` in `state`.
    fn best(&self, index: usize, state: &[f64]) -> f64 {
        let (low, high) = self.efforts();
        match self.trend(index) {
            Trend::Falls => self.indicator(index, state, low),
            Trend::Rises => self.indicator(index, state, high),
            Trend::Peaks | Trend::Unknown => {
                peak(|u| self.indicator(index, state, u), low, high, SAMPLES).1
            }
        }
    }
}

const SAMPLES: usize = 256;

/// [`MonotoneSystem::effort_for`] from the indicator's values and trend alone.
pub(crate) fn search_effort<S: MonotoneSystem + ?Sized>(
    system: &S,
    index: usize,
    state: &[f64],
    threshold: f64,
    from: f64,
) -> Option<f64> {
    let value = |effort| system.indicator(index, state, effort);
    let first = value(from);
    if meets(first, threshold) {
        return Some(from);
    }
    let most = system.efforts().1;
    let enough = match system.trend(index) {
        Trend::Falls => return None,
        Trend::Rises => most,
        Trend::Peaks => peak(value, from, most, 2).0,
        Trend::Unknown => (1..=SAMPLES)
            .map(|sample| from + (most - from) * sample as f64 / SAMPLES as f64)
            .find(|&effort| value(effort) >= threshold)
            .unwrap_or_else(|| peak(value, from, most, SAMPLES).0),
    };
    let reached = value(enough);
    if reached < threshold {
        return meets(reached, threshold).then_some(enough);
    }
    let ends = [(enough, reached - threshold), (from, first - threshold)];
    (!reached.is_nan()).then(|| {
        edge_between(
            &mut |effort| value(effort) - threshold,
            ends,
            1e-14 * (enough - from),
        )
    })
}
