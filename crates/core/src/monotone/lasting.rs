//! Whether thresholds can be held for ever.

use alloc::vec::Vec;

use super::Solver;
use super::rule::{Rule, least_effort};
use super::steady::{Equilibria, EquilibriumSearch};
use super::system::meets;
use super::walk::Walk;

/// Why the thresholds hold for ever.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// In this year the state is at least an equilibrium that meets them.
    AboveEquilibrium(usize),
    /// In this year the state is at least a state whose own run comes back no smaller.
    Returns(usize),
    /// No proof, because the system is not monotone: by this year the run has settled, or keeps
    /// swinging safely.
    Simulated(usize),
}

/// How the thresholds fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Breach {
    /// The indicator that misses its threshold.
    pub indicator: usize,
    /// The first year in which it does, the start being year 0. `None` when failure is proved from
    /// the equilibria and lies beyond the years simulated.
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
        match self {
            Self::Holds(_) => true,
            Self::Fails(_) | Self::Open => false,
        }
    }

    /// Whether it is [`Fails`](Self::Fails).
    pub(super) fn fails(self) -> bool {
        match self {
            Self::Fails(_) => true,
            Self::Holds(_) | Self::Open => false,
        }
    }
}

/// After this many years a run that still swings is taken to last, where nothing can be proved.
const SWINGING_YEARS: usize = 2_000;

/// Where nothing can be proved, a run that repeats to this share is taken to have settled.
const SETTLED: f64 = 1e-8;

/// The steps before a shadow is first tried. Each try can cost more than the run so far, so it
/// waits for the first swings to pass.
const FIRST_SHADOW: usize = 16;

/// The same where an equilibrium is known, which most often gives a cheaper proof sooner.
const FIRST_SHADOW_WITH_EQUILIBRIA: usize = 1_024;

/// A run is guessed to fall this many times as far again as it has in the last half of its life. To
/// guess too far only makes the shadow's thresholds harder to meet.
const FURTHER_FALL: f64 = 2.0;

/// The first shadow starts this share below the guessed limit, from where it rises clearly.
const WIDE_GAP: f64 = 1e-2;

/// Later shadows start these shares of the tolerance below it, for thresholds with little room.
const NARROW_GAPS: [f64; 2] = [0.25, 1e-3];

/// The years of work that are counted for finding a small equilibrium.
const HAVEN_WORK: usize = 8;

/// The lowest value of one falling indicator along a run.
struct LowWater {
    index: usize,
    /// The lowest value so far.
    seen: f64,
    /// The value that is, or is about to be, guaranteed for ever.
    floor: f64,
}

impl LowWater {
    /// Records a year's value, and returns whether it has pushed the floor down.
    fn record(&mut self, value: f64) -> bool {
        self.seen = self.seen.min(value);
        let is_sinking = self.seen < self.floor;
        if is_sinking {
            self.floor = self.seen;
        }
        is_sinking
    }
}

impl Solver<'_> {
    /// Whether `thresholds` can be held for ever from `start`, and if not, what breaks first and
    /// when.
    ///
    /// This is Proposition 3.1 of Gajardo (2013), with "for ever" decided by proof instead of a
    /// horizon. Proofs are in floating point, and allow 1e-11 of a threshold for rounding.
    ///
    /// # Example
    ///
    /// The stock `x′ = 2x / (1 + x/100) − h` has a surplus of at most `100 (√2 − 1)²`.
    ///
    /// ```
    /// use leeway_core::equations::{MonotoneEquations, Range, Source};
    /// use leeway_core::monotone::{Solver, Verdict};
    /// use leeway_core::{Pace, finish};
    ///
    /// let range = Range { ends: [0.0, 200.0], clamps: [true; 2] };
    /// let mut source = Source::default();
    /// source.states = vec![("x", range, "200 - 200 / (1 + x / 100) - h")];
    /// source.controls = vec![("h", [0.0, 50.0])];
    /// source.indicators = vec![("x", false), ("h", false)];
    /// let system = MonotoneEquations::new(source.compile()?, [0.0; 4], &[0, 1]).unwrap();
    ///
    /// let pace = Pace::default();
    /// let solver = Solver::new(&system, &pace);
    /// let surplus = 100.0 * (f64::sqrt(2.0) - 1.0).powi(2);
    /// // From 80, keep a stock of 20 and take a little less than that surplus, then a little more.
    /// assert!(finish(solver.verdict(&[80.0], &[20.0, 0.99 * surplus])).holds());
    /// let greedy = finish(solver.verdict(&[80.0], &[20.0, 1.01 * surplus]));
    /// assert!(matches!(greedy, Verdict::Fails(breach) if breach.indicator == 0));
    /// # Ok::<(), leeway_core::equations::Fault>(())
    /// ```
    pub async fn verdict(&self, start: &[f64], thresholds: &[f64]) -> Verdict {
        let verdict = self.decide(start, thresholds).await;
        if let Verdict::Fails(Breach { year: None, .. }) = verdict {
            // The equilibria show that it fails, but only a run can say when.
            let dated = self.follow_rule(Rule::LeastEffort, start, thresholds).await;
            if dated.fails() {
                return dated;
            }
        }
        verdict
    }

    /// Like [`verdict`](Self::verdict), but spends no time on dating a failure that is already
    /// proved.
    pub async fn decide(&self, start: &[f64], thresholds: &[f64]) -> Verdict {
        self.judge(start, thresholds, None).await
    }

    /// The highest threshold, to within the tolerance, that falling indicator `index` can hold
    /// beside the others.
    pub(super) async fn lowest(
        &self,
        start: &[f64],
        thresholds: &[f64],
        index: usize,
    ) -> Result<f64, Verdict> {
        let mut low = LowWater {
            index,
            seen: f64::INFINITY,
            floor: f64::INFINITY,
        };
        let verdict = self.judge(start, thresholds, Some(&mut low)).await;
        if verdict.holds() {
            Ok(low.floor)
        } else {
            Err(verdict)
        }
    }

    /// Asks the equilibria, and then follows the least-effort rule unless they have ruled it out.
    async fn judge(
        &self,
        start: &[f64],
        thresholds: &[f64],
        low: Option<&mut LowWater>,
    ) -> Verdict {
        let equilibria = match self.find_equilibrium(thresholds).await {
            EquilibriumSearch::Impossible(indicator) => {
                return Verdict::Fails(Breach {
                    indicator,
                    year: None,
                });
            }
            EquilibriumSearch::Found(equilibria) => Some(equilibria),
            EquilibriumSearch::Unknown => None,
        };
        self.follow(Rule::LeastEffort, start, thresholds, equilibria, low)
            .await
    }

    /// The fate of a rule, from its run alone.
    pub(super) async fn follow_rule(
        &self,
        rule: Rule,
        start: &[f64],
        thresholds: &[f64],
    ) -> Verdict {
        self.follow(rule, start, thresholds, None, None).await
    }

    /// Follows a rule until it fails or is proved to last.
    ///
    /// By monotonicity, a state lasts if it is at least some state that does. Three such states are
    /// tried:
    ///
    /// - a *haven*: a small equilibrium that meets the thresholds;
    /// - the *anchor*: an earlier state of this run, which lasts if the run comes back above it;
    /// - a *shadow*: a state a little below this one, whose own run comes back above it.
    ///
    /// With `low`, the proof covers its floor as well as the thresholds.
    async fn follow(
        &self,
        rule: Rule,
        start: &[f64],
        thresholds: &[f64],
        mut equilibria: Option<Equilibria<'_>>,
        mut low: Option<&mut LowWater>,
    ) -> Verdict {
        let tolerance = self.settings.tolerance;
        let mut first_shadow = FIRST_SHADOW;
        if let Some(equilibria) = &mut equilibria {
            first_shadow = FIRST_SHADOW_WITH_EQUILIBRIA;
            if let Some(low) = &mut low {
                // A run may sink towards its limit for ever, so the floor starts just below that.
                let limit = equilibria.limit(thresholds, low.index, tolerance);
                low.floor = limit - tolerance * limit.abs();
            }
        }
        let mut walk = Walk::new(self.system, start);
        let mut anchor = start.to_vec();
        let mut haven: Option<Vec<f64>> = None;
        loop {
            if walk.lengthen() {
                // A return shows something only if the same system made every step of it.
                anchor.copy_from_slice(&walk.state);
            } else if walk.taken >= self.settings.most_years {
                return Verdict::Open;
            }
            self.spend(1).await;
            let effort = match rule.effort(walk.system, &walk.state, thresholds) {
                Ok(effort) => effort,
                Err(indicator) => {
                    let year = Some(walk.year);
                    return Verdict::Fails(Breach { indicator, year });
                }
            };

            if let Some(low) = &mut low
                && low.record(walk.system.indicator(low.index, &walk.state, effort))
            {
                // A lower floor allows a smaller haven, which is sought once the floor stops
                // sinking.
                haven = None;
            } else if haven.is_none()
                && let Some(equilibria) = &mut equilibria
            {
                haven = Some(equilibria.smallest(&raised(thresholds, low.as_deref()), tolerance));
                self.spend(HAVEN_WORK).await;
            }
            if let Some(haven) = &haven
                && at_least(&walk.state, haven)
            {
                return Verdict::Holds(Proof::AboveEquilibrium(walk.year));
            }

            if !walk.step(effort) {
                return Verdict::Open;
            }
            if let Some(proof) = has_come_back(&walk, &anchor, low.as_deref_mut()) {
                return Verdict::Holds(proof);
            }
            // The anchor moves on after ever longer waits, so that a cycle of any length is caught
            // (Brent's method).
            if walk.taken.is_power_of_two() {
                let is_shadow_due = walk.system.is_monotone() && walk.taken >= first_shadow;
                if is_shadow_due
                    && self
                        .has_lasting_shadow(&walk, &anchor, thresholds, low.as_deref_mut())
                        .await
                {
                    return Verdict::Holds(Proof::Returns(walk.year));
                }
                anchor.copy_from_slice(&walk.state);
            }
        }
    }

    /// Whether some state a little below `state` meets the thresholds until it comes back no
    /// smaller.
    ///
    /// A run that falls towards its limit never comes back, but one from just below the limit does.
    /// The limit is guessed from the fall since `earlier`.
    async fn has_lasting_shadow(
        &self,
        walk: &Walk<'_>,
        earlier: &[f64],
        thresholds: &[f64],
        low: Option<&mut LowWater>,
    ) -> bool {
        let tolerance = self.settings.tolerance;
        let mut wanted = raised(thresholds, low.as_deref());
        if let Some(low) = &low {
            // The shadow lies below the run, so it cannot quite keep the run's own floor.
            wanted[low.index] -= tolerance * low.floor.abs();
        }
        let solver = self.for_system(walk.system);
        for gap in [
            WIDE_GAP,
            NARROW_GAPS[0] * tolerance,
            NARROW_GAPS[1] * tolerance,
        ] {
            let shadow = shadow_of(&walk.state, earlier, gap);
            if solver.returns_within(walk.taken / 2, shadow, &wanted).await {
                if let Some(low) = low {
                    low.floor = wanted[low.index];
                }
                return true;
            }
        }
        false
    }

    /// Whether the least-effort rule meets the thresholds from `state` until, within so many years,
    /// it comes back no smaller than it has been.
    async fn returns_within(&self, years: usize, mut state: Vec<f64>, thresholds: &[f64]) -> bool {
        let mut next = state.clone();
        let mut anchor = state.clone();
        for year in 1..=years {
            self.spend(1).await;
            let Ok(effort) = least_effort(self.system, &state, thresholds) else {
                return false;
            };
            self.system.step(&state, effort, &mut next);
            core::mem::swap(&mut state, &mut next);
            if at_least(&state, &anchor) {
                return true;
            }
            if year.is_power_of_two() {
                anchor.copy_from_slice(&state);
            }
        }
        false
    }
}

/// Why a run that has just taken a step lasts, if comparing it with its `anchor` shows that it
/// does.
#[inline]
fn has_come_back(walk: &Walk<'_>, anchor: &[f64], low: Option<&mut LowWater>) -> Option<Proof> {
    if !walk.system.is_monotone() {
        // A run that is still only falling may be on its way to a late collapse.
        let is_swinging = walk.year >= SWINGING_YEARS && walk.has_risen();
        let seems_to_last = is_swinging || walk.is_within(SETTLED, anchor);
        return seems_to_last.then_some(Proof::Simulated(walk.year));
    }
    if !at_least(&walk.state, anchor) {
        return None;
    }
    if let Some(low) = low {
        // No later year can be worse than those since the anchor.
        low.floor = low.seen;
    }
    Some(Proof::Returns(walk.year))
}

/// A state that is the share `gap` below the limit that a run seems to be falling to.
fn shadow_of(state: &[f64], earlier: &[f64], gap: f64) -> Vec<f64> {
    let mut shadow = Vec::with_capacity(state.len());
    for (&now, &then) in state.iter().zip(earlier) {
        let fall = (then - now).max(0.0);
        let guess = now - FURTHER_FALL * fall - gap * now.abs();
        // A model of numbers of fish need not make sense below 0.
        shadow.push(if now >= 0.0 { guess.max(0.0) } else { guess });
    }
    shadow
}

/// The thresholds with the watched indicator's floor put in.
fn raised(thresholds: &[f64], low: Option<&LowWater>) -> Vec<f64> {
    let mut thresholds = thresholds.to_vec();
    if let Some(low) = low {
        thresholds[low.index] = low.floor;
    }
    thresholds
}

fn at_least(state: &[f64], other: &[f64]) -> bool {
    state.iter().zip(other).all(|(&a, &b)| meets(a, b))
}
