//! The least-effort rule, and runs under it.

use alloc::vec::Vec;

use super::system::{FREE, MonotoneSystem, Trend, meets};
use crate::search::edge;

/// The least effort that meets every threshold in `state`, or the index of an indicator that cannot be met.
///
/// Effort is raised only for the indicators that do not fall with it. Those that do are then checked, since no greater
/// effort could help them.
pub fn least_effort(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
) -> Result<f64, usize> {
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
    let outsiders =
        (0..thresholds.len()).filter(|&i| thresholds[i] != FREE && system.trend(i) != Trend::Falls);
    let mut effort = from;
    let mut raised_by = None;
    // Raising the effort for one indicator can spoil another, so go round until all agree.
    for index in outsiders
        .clone()
        .cycle()
        .take(MOST_ROUNDS * thresholds.len())
    {
        if raised_by == Some(index) {
            return Ok(effort);
        }
        let needed = system
            .effort_for(index, state, thresholds[index], effort)
            .ok_or(index)?;
        if needed > effort || raised_by.is_none() {
            (effort, raised_by) = (needed, Some(index));
        }
    }
    raised_by.map_or(Ok(effort), Err)
}

/// The first indicator that falls with effort and misses its threshold.
pub(super) fn broken(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
    effort: f64,
) -> Option<usize> {
    (0..thresholds.len()).find(|&index| {
        thresholds[index] != FREE
            && system.trend(index) == Trend::Falls
            && !meets(system.indicator(index, state, effort), thresholds[index])
    })
}

/// How the effort is chosen. Each rule takes at least the least effort that meets the thresholds, and no more than lets
/// this year's be met.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's doc names its fields")]
pub enum Rule {
    /// No more than the thresholds need. In a monotone system no other rule does better.
    LeastEffort,
    /// This effort.
    Effort(f64),
    /// The effort that brings indicator `index` down to `level`, this year or the next.
    Escapement {
        index: usize,
        level: f64,
        is_next_year: bool,
    },
    /// The least effort that brings indicator `index` up to `level`.
    Aim { index: usize, level: f64 },
}

impl Rule {
    /// The share of the range of effort to which the searches here go.
    const PRECISION: f64 = 1e-10;

    /// The effort in `state`, or the index of an indicator that cannot be met.
    pub(super) fn effort(
        self,
        system: &dyn MonotoneSystem,
        state: &[f64],
        thresholds: &[f64],
    ) -> Result<f64, usize> {
        let (least, most) = (least_effort(system, state, thresholds)?, system.efforts().1);
        let wanted = match self {
            Self::LeastEffort => return Ok(least),
            Self::Effort(effort) => effort,
            Self::Aim { index, level } => {
                system.effort_for(index, state, level, least).ok_or(index)?
            }
            Self::Escapement {
                index,
                level,
                is_next_year,
            } => {
                let mut next = state.to_vec();
                let mut excess = |effort: f64| {
                    if !is_next_year {
                        return system.indicator(index, state, effort) - level;
                    }
                    system.step(state, effort, &mut next);
                    system.indicator(index, &next, system.efforts().0) - level
                };
                match [excess(least), excess(most)] {
                    [at_least, _] if at_least <= 0.0 => least,
                    [_, at_most] if at_most >= 0.0 => most,
                    _ => edge(excess, least, most, Self::PRECISION * most),
                }
            }
        };
        let room = |effort: f64| {
            let limited = (0..thresholds.len()).filter(|&index| thresholds[index] != FREE);
            let rooms =
                limited.map(|index| system.indicator(index, state, effort) - thresholds[index]);
            rooms.fold(f64::INFINITY, f64::min)
        };
        Ok(match wanted {
            _ if wanted <= least => least,
            _ if room(wanted) >= 0.0 => wanted,
            _ => edge(room, least, wanted, Self::PRECISION * most),
        })
    }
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

/// The years under a rule, without end. Where no effort is enough, it uses the greatest.
pub struct Run<'a> {
    system: &'a dyn MonotoneSystem,
    thresholds: &'a [f64],
    rule: Rule,
    state: Vec<f64>,
}

impl<'a> Run<'a> {
    /// The run from `start` under the least-effort rule.
    pub fn new(system: &'a dyn MonotoneSystem, start: &[f64], thresholds: &'a [f64]) -> Self {
        Self {
            system,
            thresholds,
            rule: Rule::LeastEffort,
            state: start.to_vec(),
        }
    }

    /// The same run under another rule.
    #[must_use]
    pub fn under(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }
}

impl Iterator for Run<'_> {
    type Item = Year;

    fn next(&mut self) -> Option<Year> {
        let (least, most) = self.system.efforts();
        let state = self.state.clone();
        let (effort, broken) = match wanted_effort(self.system, &state, self.thresholds, least) {
            Ok(effort) => match broken(self.system, &state, self.thresholds, effort) {
                None if self.rule != Rule::LeastEffort => (
                    self.rule
                        .effort(self.system, &state, self.thresholds)
                        .unwrap_or(effort),
                    None,
                ),
                broken => (effort, broken),
            },
            Err(index) => (most, Some(index)),
        };
        self.system.step(&state, effort, &mut self.state);
        Some(Year {
            state,
            effort,
            broken,
        })
    }
}
