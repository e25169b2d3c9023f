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

/// Whether every indicator meets its threshold in `state` under this effort.
pub(super) fn meets_all(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
    effort: f64,
) -> bool {
    thresholds.iter().enumerate().all(|(index, &floor)| {
        floor == FREE || meets(system.indicator(index, state, effort), floor)
    })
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

impl Trend {
    /// Whether more effort can never help the indicator. The rule raises the effort for the others,
    /// and only checks these.
    pub(crate) fn is_falling(self) -> bool {
        match self {
            Self::Falls => true,
            Self::Rises | Self::Peaks | Self::Unknown => false,
        }
    }
}

/// A system `x′ = g(x, u)` with one bounded effort `u`, judged by indicators `Iᵢ(x, u)` for which
/// more is better.
///
/// `x` has [`dimension`](Self::dimension) entries, `u` lies in [`efforts`](Self::efforts), `g` is
/// [`step`](Self::step) and `Iᵢ` is [`indicator`](Self::indicator). The theorem needs `g` to rise
/// with `x` and fall with `u`, and every `Iᵢ` to be continuous and to rise with `x`.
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

    /// Whether the theorem's conditions hold. If not, the solvers prove nothing: they only report
    /// how the rule fares.
    fn is_monotone(&self) -> bool {
        true
    }

    /// For a system that is not monotone: one that is, with the same indicators, and that never
    /// does worse. Whatever it cannot sustain is proved impossible.
    fn upper_bound(&self) -> Option<&dyn MonotoneSystem> {
        None
    }

    /// For a system whose steps are short: the same in longer steps, and how many of these each
    /// stands for, if a run that has `taken` so many should go on with it. What such a run shows is
    /// an estimate, not a proof.
    fn in_longer_steps(&self, _taken: usize) -> Option<(&dyn MonotoneSystem, usize)> {
        None
    }

    /// Whether [`in_longer_steps`](Self::in_longer_steps) ever gives a system.
    fn has_longer_steps(&self) -> bool {
        false
    }

    /// Writes the greatest equilibrium under constant `effort` to `state` and returns true.
    ///
    /// Optional, and only for systems in which every state lies below some `z` with
    /// `g(z, least effort) ≤ z`, as it does when growth saturates. It lets the solvers settle in a
    /// few steps what simulation needs centuries for.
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
                let (_, best) = peak(
                    |effort| self.indicator(index, state, effort),
                    low,
                    high,
                    SAMPLES,
                );
                best
            }
        }
    }
}

/// The efforts that are sampled where an indicator may have any shape. More would find narrower
/// ranges that meet a threshold, at that cost in every year of every run.
const SAMPLES: usize = 256;

/// The samples that are enough where an indicator has one peak, which golden section cannot miss.
const ONE_PEAK_SAMPLES: usize = 2;

/// The share of its bracket to which an effort is found. It is near rounding, since any excess is
/// fished again every year.
const EFFORT_PRECISION: f64 = 1e-14;

/// [`MonotoneSystem::effort_for`] from the indicator's values and trend alone.
pub(crate) fn search_effort<S: MonotoneSystem + ?Sized>(
    system: &S,
    index: usize,
    state: &[f64],
    threshold: f64,
    from: f64,
) -> Option<f64> {
    let first = system.indicator(index, state, from);
    if meets(first, threshold) {
        return Some(from);
    }
    let (_, most) = system.efforts();
    let trend = system.trend(index);
    let enough = most_promising(
        |effort| system.indicator(index, state, effort),
        trend,
        threshold,
        from,
        most,
    )?;
    let reached = system.indicator(index, state, enough);
    if reached.is_nan() {
        return None;
    }
    if reached < threshold {
        // There is no change of sign to narrow down, but the best effort may miss only by rounding.
        return meets(reached, threshold).then_some(enough);
    }
    let ends = [(enough, reached - threshold), (from, first - threshold)];
    Some(edge_between(
        &mut |effort| system.indicator(index, state, effort) - threshold,
        ends,
        EFFORT_PRECISION * (enough - from),
    ))
}

/// An effort above `from` that brings `value` up to the threshold if any does, or `None` if more
/// effort cannot help.
fn most_promising(
    value: impl Fn(f64) -> f64,
    trend: Trend,
    threshold: f64,
    from: f64,
    most: f64,
) -> Option<f64> {
    let samples = match trend {
        Trend::Falls => return None,
        Trend::Rises => return Some(most),
        Trend::Peaks => ONE_PEAK_SAMPLES,
        Trend::Unknown => {
            // There may be several humps, and it is the first that is high enough that is wanted.
            for sample in 1..=SAMPLES {
                let effort = from + (most - from) * sample as f64 / SAMPLES as f64;
                if value(effort) >= threshold {
                    return Some(effort);
                }
            }
            SAMPLES
        }
    };
    let (effort, _) = peak(value, from, most, samples);
    Some(effort)
}
