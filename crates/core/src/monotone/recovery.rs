//! Plans that bring an overexploited stock back, after Gajardo's 2013 slides.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::wanted_effort;
use super::walk::Walk;
use super::{Rule, Run, Solver, Verdict, Year, least_effort};

/// A catch within this share of its aim is recorded as the aim, so that rounding is no shortfall.
const CATCH_ROUNDING: f64 = 1e-10;

/// A run that stops with a state beyond this has overflowed, which is not to break a threshold.
const OVERFLOWING: f64 = 1e100;

/// The share of the tolerance to which a plan is scaled back. Its cost is a difference of catches,
/// so it needs more digits than they do.
const SCALING_PRECISION: f64 = 0.1;

/// A recovery problem: some years of reduced catches, after which the target must hold for ever.
#[derive(Clone, Copy)]
pub struct Recovery<'a> {
    /// The system and the settings.
    pub solver: Solver<'a>,
    /// The state today.
    pub start: &'a [f64],
    /// The thresholds to reach.
    pub target: &'a [f64],
    /// The thresholds that hold on the way. That of the catch is the least catch in any year, which
    /// must be finite.
    pub during: &'a [f64],
    /// The position of the catch among the indicators. It must have a target, and must not fall
    /// with effort.
    pub catch: usize,
}

/// Catches that have been simulated, and shown to end in a state from which the target holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The catch aimed at in each year.
    pub aims: Vec<f64>,
    /// The catch taken, which is more where even the least effort takes more.
    pub catches: Vec<f64>,
    /// The years.
    pub years: Vec<Year>,
    /// The state after them.
    pub end: Vec<f64>,
    /// The total shortfall from the target catch.
    pub cost: f64,
}

/// How soon a target can be reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quickest {
    /// In this many years, and no sooner.
    Exactly(usize),
    /// In this many years. Fewer were not ruled out.
    AtMost(usize),
    /// Not in any number of years.
    Never,
    /// Not within the years that were tried.
    Undecided,
}

impl Quickest {
    /// The years in which it was shown to be reached.
    pub fn years(self) -> Option<usize> {
        match self {
            Self::Exactly(years) | Self::AtMost(years) => Some(years),
            Self::Never | Self::Undecided => None,
        }
    }
}

/// A point on the path of least catches from which the target was not shown to hold.
struct TooSoon<'a> {
    walk: Walk<'a>,
    /// The verdict on the target there.
    verdict: Verdict,
}

impl Recovery<'_> {
    /// The most years that are tried in search of the fewest, in a system that is not monotone.
    pub const MOST_YEARS: usize = 500;

    /// The least catch that a plan may aim at.
    pub(super) fn least_catch(&self) -> f64 {
        self.during[self.catch].min(self.target_catch())
    }

    pub(super) fn target_catch(&self) -> f64 {
        self.target[self.catch]
    }

    /// The least effort that takes `aim`, or the greatest if none does.
    pub(super) fn effort_for(&self, state: &[f64], aim: f64) -> f64 {
        let system = self.solver.system;
        let (least, most) = system.efforts();
        system
            .effort_for(self.catch, state, aim, least)
            .unwrap_or(most)
    }

    /// The target's rule, ignoring the thresholds that fall with effort.
    pub(super) fn effort_after(&self, state: &[f64]) -> f64 {
        let (least, most) = self.solver.system.efforts();
        wanted_effort(self.solver.system, state, self.target, least).unwrap_or(most)
    }

    /// Takes these catches, and gives the plan if every threshold holds on the way.
    pub(super) async fn simulate(&self, aims: &[f64]) -> Option<Plan> {
        let system = self.solver.system;
        let mut thresholds = self.during.to_vec();
        let mut plan = Plan {
            aims: aims.to_vec(),
            catches: vec![],
            years: vec![],
            end: self.start.to_vec(),
            cost: 0.0,
        };
        self.solver.spend(aims.len()).await;
        for &aim in aims {
            thresholds[self.catch] = aim;
            let state = plan.end.clone();
            let effort = least_effort(system, &state, &thresholds).ok()?;
            let taken = system.indicator(self.catch, &state, effort);
            let is_on_aim = (taken - aim).abs() <= CATCH_ROUNDING * aim.abs();
            plan.catches.push(if is_on_aim { aim } else { taken });
            system.step(&state, effort, &mut plan.end);
            plan.years.push(Year {
                state,
                effort,
                broken: None,
            });
        }
        for taken in &plan.catches {
            plan.cost += (self.target_catch() - taken).max(0.0);
        }
        Some(plan)
    }

    /// The plan with these catches, if it works.
    pub async fn verify(&self, aims: &[f64]) -> Option<Plan> {
        let plan = self.simulate(aims).await?;
        self.target_holds_from(&plan.end).await.then_some(plan)
    }

    /// Whether some rule is shown to hold the target for ever from `state`.
    async fn target_holds_from(&self, state: &[f64]) -> bool {
        self.solver.lasting_rule(state, self.target).await.is_ok()
    }

    /// The fewest years in which the target can be reached, which is by taking the least catch.
    pub async fn fewest_years(&self) -> Option<usize> {
        self.quickest().await.years()
    }

    /// The fewest years, or whether it is proved that there are none.
    ///
    /// # Example
    ///
    /// Left alone, the stock `x′ = 2x / (1 + x/100) − h` grows from `x₀` to
    /// `100 / (1 + (100/x₀ − 1) / 2ᵗ)` in `t` years. From 1, it first passes 50 when `2ᵗ ≥ 99`.
    ///
    /// ```
    /// use leeway_core::equations::{MonotoneEquations, Range, Source};
    /// use leeway_core::monotone::{FREE, Quickest, Recovery, Solver};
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
    /// let recovery = Recovery {
    ///     solver: Solver::new(&system, &pace),
    ///     start: &[1.0],
    ///     target: &[50.0, 10.0], // A stock of 50, which can bear a catch of 10.
    ///     during: &[FREE, 0.0],  // Until then, the fishery may be closed.
    ///     catch: 1,
    /// };
    /// let years = f64::log2(99.0).ceil() as usize;
    /// assert_eq!(finish(recovery.quickest()), Quickest::Exactly(years));
    /// # Ok::<(), leeway_core::equations::Fault>(())
    /// ```
    pub async fn quickest(&self) -> Quickest {
        if self.solver.kernel_has_states(self.target).await == Some(false) {
            return Quickest::Never;
        }
        let mut thresholds = self.during.to_vec();
        thresholds[self.catch] = self.least_catch();
        if self.solver.system.is_monotone() {
            return self.quickest_by_doubling(&thresholds).await;
        }
        // No plan is quicker than the quickest of a system that never does worse.
        let mut bound = Quickest::Undecided;
        if let Some(system) = self.solver.system.upper_bound() {
            let solver = self.solver.for_system(system);
            let easier = Recovery { solver, ..*self };
            bound = easier.quickest_by_doubling(&thresholds).await;
        }
        if bound == Quickest::Never {
            return bound;
        }
        match self.first_year_on_target(&thresholds).await {
            Some(years) if years == 0 || bound == Quickest::Exactly(years) => {
                Quickest::Exactly(years)
            }
            Some(years) => Quickest::AtMost(years),
            None => Quickest::Undecided,
        }
    }

    /// Tries every year in turn, since without monotonicity the target may hold from one and not
    /// from the next.
    async fn first_year_on_target(&self, thresholds: &[f64]) -> Option<usize> {
        let run = Run::new(self.solver.system, self.start, thresholds);
        for (years, year) in run.take(Self::MOST_YEARS + 1).enumerate() {
            if self.target_holds_from(&year.state).await {
                return Some(years);
            }
            if year.broken.is_some() {
                break;
            }
        }
        None
    }

    /// In a monotone system the least catch leaves more stock than the target's rule would, so once
    /// the target holds on that path it goes on holding. The year is therefore found by doubling,
    /// and then by bisection.
    async fn quickest_by_doubling(&self, thresholds: &[f64]) -> Quickest {
        let solver = self.solver;
        let mut before = TooSoon {
            walk: Walk::new(solver.system, self.start),
            verdict: solver.decide(self.start, self.target).await,
        };
        if before.verdict.holds() {
            return Quickest::Exactly(0);
        }
        let mut gap = 1;
        loop {
            let mut walk = before.walk.clone();
            let taken = walk.advance_by(gap, thresholds);
            solver.spend(taken).await;
            let verdict = solver.decide(&walk.state, self.target).await;
            if verdict.holds() {
                return self
                    .bisect_years(before, taken, walk.year, thresholds)
                    .await;
            }
            let has_stopped = taken < gap;
            let has_broken =
                has_stopped && walk.state.iter().all(|value| value.abs() < OVERFLOWING);
            // A path that has come back no larger can never do better than it has.
            let is_stuck = has_broken || walk.is_no_larger_than(&before.walk);
            if is_stuck && verdict.fails() {
                return Quickest::Never;
            }
            if has_stopped || gap > solver.settings.most_years {
                return Quickest::Undecided;
            }
            before = TooSoon { walk, verdict };
            gap *= 2;
        }
    }

    /// The first year from which the target holds, given that it does `gap` steps on, in the year
    /// `enough`.
    async fn bisect_years(
        &self,
        mut before: TooSoon<'_>,
        mut gap: usize,
        mut enough: usize,
        thresholds: &[f64],
    ) -> Quickest {
        while gap > 1 {
            let half = gap / 2;
            let mut walk = before.walk.clone();
            let taken = walk.advance_by(half, thresholds);
            self.solver.spend(taken).await;
            let verdict = self.solver.decide(&walk.state, self.target).await;
            if verdict.holds() {
                enough = walk.year;
                gap = half;
            } else {
                before = TooSoon { walk, verdict };
                gap -= half;
            }
        }
        // It is the fewest only if the step before is proved to be too soon.
        if before.verdict.fails() {
            Quickest::Exactly(enough)
        } else {
            Quickest::AtMost(enough)
        }
    }

    /// For a start from which the target holds already: so many years of the rule that holds it.
    pub async fn carry_on(&self, years: usize) -> Option<Plan> {
        let lasting = self.solver.lasting_rule(self.start, self.target).await;
        let (rule, _) = lasting.ok()?;
        let system = self.solver.system;
        let wanted = self.target_catch();
        if rule == Rule::LeastEffort {
            let on_target = Recovery {
                during: self.target,
                ..*self
            };
            return on_target.simulate(&vec![wanted; years]).await;
        }
        let run = Run::new(system, self.start, self.target).under(rule);
        // One more year is run only for the state that it starts in.
        let mut years: Vec<Year> = run.take(years + 1).collect();
        let end = years.pop()?.state;
        let catches = years
            .iter()
            .map(|year| system.indicator(self.catch, &year.state, year.effort))
            .collect();
        Some(Plan {
            aims: vec![wanted; years.len()],
            catches,
            years,
            end,
            cost: 0.0,
        })
    }

    /// The plan with the greatest constant catch, to a tenth of the tolerance. It is the best such
    /// plan in a monotone system.
    pub async fn constant(&self, years: usize) -> Option<Plan> {
        let aims = vec![self.target_catch(); years];
        self.scaled_back(&aims, 0.0).await
    }

    /// The plan nearest to `aims` on the straight way down to the least catch, trying the share
    /// `likely` of it first.
    pub(super) async fn scaled_back(&self, aims: &[f64], likely: f64) -> Option<Plan> {
        if let Some(plan) = self.verify_share(aims, 1.0).await {
            return Some(plan);
        }
        let mut good = 0.0;
        let mut bad = 1.0;
        let mut plan = if let Some(plan) = self.verify_share(aims, likely).await {
            good = likely;
            plan
        } else {
            bad = likely;
            self.verify_share(aims, 0.0).await?
        };
        while bad - good > SCALING_PRECISION * self.solver.settings.tolerance {
            let share = f64::midpoint(good, bad);
            if let Some(better) = self.verify_share(aims, share).await {
                good = share;
                plan = better;
            } else {
                bad = share;
            }
        }
        Some(plan)
    }

    /// The plan that lies this share of the way from the least catch to `aims`, if it works.
    async fn verify_share(&self, aims: &[f64], share: f64) -> Option<Plan> {
        let least = self.least_catch();
        let scaled: Vec<f64> = aims
            .iter()
            .map(|aim| aim - (1.0 - share) * (aim - least))
            .collect();
        self.verify(&scaled).await
    }
}
