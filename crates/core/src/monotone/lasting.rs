//! Whether thresholds can be held for ever.

use alloc::vec::Vec;

use super::Solver;
use super::rule::{Rule, least_effort};
use super::steady::{Equilibria, Steady};
use super::system::meets;

/// Why the thresholds hold for ever.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// In this year the state is at least an equilibrium that meets them.
    AboveEquilibrium(usize),
    /// In this year the state is at least a state whose own run comes back no smaller.
    Returns(usize),
    /// No proof, because the system is not monotone: by this year the run has settled, or keeps swinging safely.
    Simulated(usize),
}

/// How the thresholds fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Breach {
    /// The indicator that misses its threshold.
    pub indicator: usize,
    /// The first year in which it does, the start being year 0. `None` when failure is proved from the equilibria and
    /// lies beyond the years simulated.
    pub year: Option<usize>,
}

/// The fate of the least-effort rule. In a monotone system no other rule does better.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every threshold holds for ever.
    Holds(Proof),
    /// A threshold is broken.
    Fails(Breach),
    /// Neither was shown within the years allowed.
    Open,
}

impl Verdict {
    /// Whether it is [`Holds`](Self::Holds).
    pub fn holds(self) -> bool {
        matches!(self, Self::Holds(_))
    }
}

/// After this many years a run that still swings is taken to last, where nothing can be proved.
const SWINGING_YEARS: usize = 2_000;

/// The lowest value of one falling indicator along a run.
struct Low {
    index: usize,
    seen: f64,
    /// The value that is, or is about to be, guaranteed for ever.
    floor: f64,
}

impl Solver<'_> {
    /// Whether `thresholds` can be held for ever from `start`, and if not, what breaks first and when.
    ///
    /// This is Proposition 3.1 of Gajardo (2013), with "for ever" decided by proof instead of a horizon. Proofs are in
    /// floating point, and allow 1e-11 of a threshold for rounding.
    pub async fn verdict(&self, start: &[f64], thresholds: &[f64]) -> Verdict {
        match self.decide(start, thresholds).await {
            Verdict::Fails(breach) if breach.year.is_none() => {
                match self.follow_rule(Rule::LeastEffort, start, thresholds).await {
                    dated @ Verdict::Fails(_) => dated,
                    _ => Verdict::Fails(breach),
                }
            }
            verdict => verdict,
        }
    }

    /// Like [`verdict`](Self::verdict), but spends no time on dating a failure that is already proved.
    pub async fn decide(&self, start: &[f64], thresholds: &[f64]) -> Verdict {
        self.judge(start, thresholds, None).await
    }

    /// The highest threshold, to within the tolerance, that falling indicator `index` can hold beside the others.
    pub(super) async fn lowest(
        &self,
        start: &[f64],
        thresholds: &[f64],
        index: usize,
    ) -> Result<f64, Verdict> {
        let mut low = Low {
            index,
            seen: f64::INFINITY,
            floor: f64::INFINITY,
        };
        match self.judge(start, thresholds, Some(&mut low)).await {
            Verdict::Holds(_) => Ok(low.floor),
            verdict => Err(verdict),
        }
    }

    async fn judge(&self, start: &[f64], thresholds: &[f64], low: Option<&mut Low>) -> Verdict {
        match self.steady(thresholds).await {
            Steady::Impossible(indicator) => Verdict::Fails(Breach {
                indicator,
                year: None,
            }),
            Steady::Found(equilibria) => {
                self.follow(Rule::LeastEffort, start, thresholds, Some(equilibria), low)
                    .await
            }
            Steady::Unknown => {
                self.follow(Rule::LeastEffort, start, thresholds, None, low)
                    .await
            }
        }
    }

    pub(super) async fn follow_rule(
        &self,
        rule: Rule,
        start: &[f64],
        thresholds: &[f64],
    ) -> Verdict {
        self.follow(rule, start, thresholds, None, None).await
    }

    /// Follows a rule until it fails or is proved to last.
    async fn follow(
        &self,
        rule: Rule,
        start: &[f64],
        thresholds: &[f64],
        mut equilibria: Option<Equilibria<'_>>,
        mut low: Option<&mut Low>,
    ) -> Verdict {
        let (mut system, tolerance) = (self.system, self.settings.tolerance);
        let (mut state, mut next, mut anchor) = (start.to_vec(), start.to_vec(), start.to_vec());
        if let (Some(low), Some(equilibria)) = (&mut low, &mut equilibria) {
            let limit = equilibria.limit(thresholds, low.index, tolerance);
            low.floor = limit - tolerance * limit.abs();
        }
        let first_shadow = if equilibria.is_some() { 1024 } else { 16 };
        let mut haven: Option<Vec<f64>> = None;
        let mut last_rise = 0;
        // `taken` counts the steps of the present system, each of which is `stride` of the years.
        let (mut year, mut taken, mut stride) = (0_usize, 0, 1);
        loop {
            if let Some((longer, times)) = system.in_longer_steps(taken) {
                (system, taken, stride) = (longer, 0, stride * times);
                anchor.copy_from_slice(&state);
            } else if taken >= self.settings.most_years {
                return Verdict::Open;
            }
            self.spend(1).await;
            let effort = match rule.effort(system, &state, thresholds) {
                Ok(effort) => effort,
                Err(indicator) => {
                    return Verdict::Fails(Breach {
                        indicator,
                        year: Some(year),
                    });
                }
            };
            let mut sinking = false;
            if let Some(low) = &mut low {
                low.seen = low.seen.min(system.indicator(low.index, &state, effort));
                sinking = low.seen < low.floor;
                if sinking {
                    (low.floor, haven) = (low.seen, None);
                }
            }
            if let (None, false, Some(equilibria)) = (&haven, sinking, &mut equilibria) {
                haven = Some(equilibria.smallest(&raised(thresholds, low.as_deref()), tolerance));
                self.spend(8).await;
            }
            if haven.as_ref().is_some_and(|haven| at_least(&state, haven)) {
                return Verdict::Holds(Proof::AboveEquilibrium(year));
            }
            system.step(&state, effort, &mut next);
            if !next.iter().sum::<f64>().is_finite() {
                return Verdict::Open;
            }
            core::mem::swap(&mut state, &mut next);
            (year, taken) = (year.saturating_add(stride), taken + 1);
            if !system.is_monotone() {
                if state.iter().sum::<f64>() > next.iter().sum::<f64>() {
                    last_rise = year;
                }
                if settled(&state, &anchor) || (year >= SWINGING_YEARS && last_rise == year) {
                    return Verdict::Holds(Proof::Simulated(year));
                }
            } else if at_least(&state, &anchor) {
                if let Some(low) = low {
                    low.floor = low.seen;
                }
                return Verdict::Holds(Proof::Returns(year));
            }
            if taken.is_power_of_two() {
                if system.is_monotone() && taken >= first_shadow {
                    let mut wanted = raised(thresholds, low.as_deref());
                    if let Some(low) = &low {
                        wanted[low.index] -= tolerance * low.floor.abs();
                    }
                    if (Solver { system, ..*self })
                        .shadow_returns(&state, &anchor, &wanted, taken / 2)
                        .await
                    {
                        if let Some(low) = low {
                            low.floor = wanted[low.index];
                        }
                        return Verdict::Holds(Proof::Returns(year));
                    }
                }
                anchor.copy_from_slice(&state);
            }
        }
    }

    /// Whether some state a little below `state` meets the thresholds until it comes back no smaller.
    ///
    /// A run that falls towards its limit never comes back, but one from just below the limit does. The limit is
    /// guessed from the fall since `earlier`.
    async fn shadow_returns(
        &self,
        state: &[f64],
        earlier: &[f64],
        thresholds: &[f64],
        years: usize,
    ) -> bool {
        for gap in [
            1e-2,
            0.25 * self.settings.tolerance,
            1e-3 * self.settings.tolerance,
        ] {
            let lower = |(&now, &then): (&f64, &f64)| {
                let guess = now - 2.0 * (then - now).max(0.0) - gap * now.abs();
                if now >= 0.0 { guess.max(0.0) } else { guess }
            };
            let mut shadow: Vec<f64> = state.iter().zip(earlier).map(lower).collect();
            let (mut next, mut anchor) = (shadow.clone(), shadow.clone());
            for year in 1..=years {
                self.spend(1).await;
                let Ok(effort) = least_effort(self.system, &shadow, thresholds) else {
                    break;
                };
                self.system.step(&shadow, effort, &mut next);
                core::mem::swap(&mut shadow, &mut next);
                if at_least(&shadow, &anchor) {
                    return true;
                }
                if year.is_power_of_two() {
                    anchor.copy_from_slice(&shadow);
                }
            }
        }
        false
    }
}

/// The thresholds with the watched indicator's floor put in.
fn raised(thresholds: &[f64], low: Option<&Low>) -> Vec<f64> {
    let mut thresholds = thresholds.to_vec();
    if let Some(low) = low {
        thresholds[low.index] = low.floor;
    }
    thresholds
}

fn at_least(state: &[f64], other: &[f64]) -> bool {
    state.iter().zip(other).all(|(&a, &b)| meets(a, b))
}

fn settled(state: &[f64], earlier: &[f64]) -> bool {
    state
        .iter()
        .zip(earlier)
        .all(|(a, b)| (a - b).abs() <= 1e-8 * b.abs())
}
