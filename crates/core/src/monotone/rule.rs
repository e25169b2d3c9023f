//! The least-effort rule, and runs under it.

use alloc::vec::Vec;

use super::system::{FREE, MonotoneSystem, Trend, meets};

/// The least effort that meets every threshold in `state`, or the index of an indicator that cannot be met.
///
/// Effort is raised only for the indicators that do not fall with it. Those that do are then checked, since no greater
/// effort could help them.
pub fn least_effort(system: &dyn MonotoneSystem, state: &[f64], thresholds: &[f64]) -> Result<f64, usize> {
    let effort = wanted_effort(system, state, thresholds, system.efforts().0)?;
    broken(system, state, thresholds, effort).map_or(Ok(effort), Err)
}

/// The least effort from `from` up that meets the thresholds of the indicators that do not fall with effort.
pub(crate) fn wanted_effort(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
    from: f64,
) -> Result<f64, usize> {
    const MOST_ROUNDS: usize = 256;
    let outsiders = (0..thresholds.len()).filter(|&i| thresholds[i] != FREE && system.trend(i) != Trend::Falls);
    let mut effort = from;
    let mut raised_by = None;
    // Raising the effort for one indicator can spoil another, so go round until all agree.
    for index in outsiders.clone().cycle().take(MOST_ROUNDS * thresholds.len()) {
        if raised_by == Some(index) {
            return Ok(effort);
        }
        let needed = system.effort_for(index, state, thresholds[index], effort).ok_or(index)?;
        if needed > effort || raised_by.is_none() {
            (effort, raised_by) = (needed, Some(index));
        }
    }
    raised_by.map_or(Ok(effort), Err)
}

/// The first indicator that falls with effort and misses its threshold.
pub(super) fn broken(system: &dyn MonotoneSystem, state: &[f64], thresholds: &[f64], effort: f64) -> Option<usize> {
    (0..thresholds.len()).find(|&index| {
        thresholds[index] != FREE
            && system.trend(index) == Trend::Falls
            && !meets(system.indicator(index, state, effort), thresholds[index])
    })
}

/// One year of a [`Run`].
#[derive(Clone, Debug, PartialEq)]
pub struct Year {
    /// The state at the start of the year.
    pub state: Vec<f64>,
    /// The effort used.
    pub effort: f64,
    /// An indicator that misses its threshold this year.
    pub broken: Option<usize>,
}

/// The years under the least-effort rule, without end. Where no effort is enough, it uses the greatest.
pub struct Run<'a> {
    system: &'a dyn MonotoneSystem,
    thresholds: &'a [f64],
    state: Vec<f64>,
}

impl<'a> Run<'a> {
    /// The run from `start`.
    pub fn new(system: &'a dyn MonotoneSystem, start: &[f64], thresholds: &'a [f64]) -> Self {
        Self { system, thresholds, state: start.to_vec() }
    }
}

impl Iterator for Run<'_> {
    type Item = Year;

    fn next(&mut self) -> Option<Year> {
        let (least, most) = self.system.efforts();
        let state = self.state.clone();
        let (effort, broken) = match wanted_effort(self.system, &state, self.thresholds, least) {
            Ok(effort) => (effort, broken(self.system, &state, self.thresholds, effort)),
            Err(index) => (most, Some(index)),
        };
        self.system.step(&state, effort, &mut self.state);
        Some(Year { state, effort, broken })
    }
}
