//! The least-effort rule, and runs under it.

use alloc::vec::Vec;

use super::system::{FREE, MonotoneSystem, meets};
use crate::search::edge;

/// The tries, for each threshold, after which indicators that keep raising each other's effort are
/// taken to have none in common. Those with one peak agree within two.
const MOST_ROUNDS: usize = 256;

/// The least effort that meets every threshold in `state`, or the index of an indicator that cannot
/// be met.
///
/// Effort is raised only for the indicators that do not fall with it. Those that do are then
/// checked, since no greater effort could help them.
pub fn least_effort(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
) -> Result<f64, usize> {
    let effort = wanted_effort(system, state, thresholds, system.efforts().0)?;
    match broken(system, state, thresholds, effort) {
        Some(index) => Err(index),
        None => Ok(effort),
    }
}

/// The least effort from `from` up that meets the thresholds of the indicators that do not fall
/// with effort.
pub(crate) fn wanted_effort(
    system: &dyn MonotoneSystem,
    state: &[f64],
    thresholds: &[f64],
    from: f64,
) -> Result<f64, usize> {
    let wanting = (0..thresholds.len())
        .filter(|&index| thresholds[index] != FREE && !system.trend(index).is_falling());
    let mut effort = from;
    let mut raised_by = None;
    // Raising the effort for one indicator can spoil another, so go round until all agree.
    for index in wanting.cycle().take(MOST_ROUNDS * thresholds.len()) {
        if raised_by == Some(index) {
            return Ok(effort);
        }
        let Some(needed) = system.effort_for(index, state, thresholds[index], effort) else {
            return Err(index);
        };
        if needed > effort || raised_by.is_none() {
            effort = needed;
            raised_by = Some(index);
        }
    }
    match raised_by {
        Some(index) => Err(index),
        // No indicator wants effort.
        None => Ok(effort),
    }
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
            && system.trend(index).is_falling()
            && !meets(system.indicator(index, state, effort), thresholds[index])
    })
}

/// How the effort is chosen. Each rule takes at least the least effort that meets the thresholds,
/// and no more than lets this year's be met.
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
        let least = least_effort(system, state, thresholds)?;
        let wanted = match self {
            Self::LeastEffort => return Ok(least),
            Self::Effort(effort) => effort,
            Self::Aim { index, level } => {
                system.effort_for(index, state, level, least).ok_or(index)?
            }
            Self::Escapement {
                index,
                level,
                is_next_year: false,
            } => Self::fish_down(system, least, |effort| {
                system.indicator(index, state, effort) - level
            }),
            Self::Escapement {
                index,
                level,
                is_next_year: true,
            } => {
                let (resting, _) = system.efforts();
                let mut next = state.to_vec();
                Self::fish_down(system, least, |effort| {
                    system.step(state, effort, &mut next);
                    system.indicator(index, &next, resting) - level
                })
            }
        };
        if wanted <= least {
            return Ok(least);
        }
        if room(system, state, thresholds, wanted) >= 0.0 {
            return Ok(wanted);
        }
        // This year's thresholds come first, so go only as far towards `wanted` as they allow.
        let tolerance = Self::PRECISION * system.efforts().1;
        Ok(edge(
            |effort| room(system, state, thresholds, effort),
            least,
            wanted,
            tolerance,
        ))
    }

    /// The effort, from `least` up, that leaves no `excess`, or the end of the range that comes
    /// nearest.
    fn fish_down(
        system: &dyn MonotoneSystem,
        least: f64,
        mut excess: impl FnMut(f64) -> f64,
    ) -> f64 {
        let (_, most) = system.efforts();
        let at_least = excess(least);
        let at_most = excess(most);
        if at_least <= 0.0 {
            least
        } else if at_most >= 0.0 {
            most
        } else {
            edge(excess, least, most, Self::PRECISION * most)
        }
    }
}

/// The least amount by which any indicator is above its threshold.
fn room(system: &dyn MonotoneSystem, state: &[f64], thresholds: &[f64], effort: f64) -> f64 {
    let mut least = f64::INFINITY;
    for (index, &floor) in thresholds.iter().enumerate() {
        if floor != FREE {
            least = least.min(system.indicator(index, state, effort) - floor);
        }
    }
    least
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

    /// What the rule does in the present state.
    fn this_year(&self) -> Year {
        let Self {
            system,
            thresholds,
            rule,
            ..
        } = *self;
        let (least, most) = system.efforts();
        let state = self.state.clone();
        let mut effort = match wanted_effort(system, &state, thresholds, least) {
            Ok(effort) => effort,
            Err(index) => {
                return Year {
                    state,
                    effort: most,
                    broken: Some(index),
                };
            }
        };
        let broken = broken(system, &state, thresholds, effort);
        // In a year that breaks a threshold anyway, no rule fishes harder than it must.
        if broken.is_none() && rule != Rule::LeastEffort {
            effort = rule.effort(system, &state, thresholds).unwrap_or(effort);
        }
        Year {
            state,
            effort,
            broken,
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
        let year = self.this_year();
        self.system.step(&year.state, year.effort, &mut self.state);
        Some(year)
    }
}
