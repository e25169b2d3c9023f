//! Plans that bring an overexploited stock back, after Gajardo's 2013 slides.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::wanted_effort;
use super::walk::Walk;
use super::{FREE, Rule, Run, Solver, Verdict, Year, least_effort};

/// A recovery problem: some years of reduced catches, after which the target must hold for ever.
#[derive(Clone, Copy)]
pub struct Recovery<'a> {
    /// The system and the settings.
    pub solver: Solver<'a>,
    /// The state today.
    pub start: &'a [f64],
    /// The thresholds to reach.
    pub target: &'a [f64],
    /// The thresholds that hold on the way. That of the catch is the least catch in any year, which must be finite.
    pub during: &'a [f64],
    /// The position of the catch among the indicators. It must have a target, and must not fall with effort.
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

impl Recovery<'_> {
    /// The most years that are tried in search of the fewest, in a system that is not monotone.
    pub const MOST_YEARS: usize = 500;

    pub(super) fn bounds(&self) -> [f64; 2] {
        [
            self.during[self.catch].min(self.target[self.catch]),
            self.target[self.catch],
        ]
    }

    /// The least effort that takes `aim`, or the greatest if none does.
    pub(super) fn effort_for(&self, state: &[f64], aim: f64) -> f64 {
        let (system, (least, most)) = (self.solver.system, self.solver.system.efforts());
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
    async fn simulate(&self, aims: &[f64]) -> Option<Plan> {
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
            plan.catches
                .push(if (taken - aim).abs() <= 1e-10 * aim.abs() {
                    aim
                } else {
                    taken
                });
            system.step(&state, effort, &mut plan.end);
            plan.years.push(Year {
                state,
                effort,
                broken: None,
            });
        }
        plan.cost = plan
            .catches
            .iter()
            .map(|taken| (self.target[self.catch] - taken).max(0.0))
            .sum::<f64>()
            + 0.0;
        Some(plan)
    }

    /// The plan with these catches, if it works.
    pub async fn verify(&self, aims: &[f64]) -> Option<Plan> {
        let plan = self.simulate(aims).await?;
        self.solver
            .lasting_rule(&plan.end, self.target)
            .await
            .is_ok()
            .then_some(plan)
    }

    /// The fewest years in which the target can be reached, which is by taking the least catch.
    pub async fn fewest_years(&self) -> Option<usize> {
        self.quickest().await.years()
    }

    /// The fewest years, or whether it is proved that there are none.
    pub async fn quickest(&self) -> Quickest {
        if self.solver.kernel_has_states(self.target).await == Some(false) {
            return Quickest::Never;
        }
        let mut thresholds = self.during.to_vec();
        thresholds[self.catch] = self.bounds()[0];
        if self.solver.system.is_monotone() {
            return self.quickest_by_doubling(&thresholds).await;
        }
        // No plan is quicker than the quickest of a system that never does worse.
        let mut bound = Quickest::Undecided;
        if let Some(system) = self.solver.system.upper_bound() {
            bound = Recovery {
                solver: Solver {
                    system,
                    ..self.solver
                },
                ..*self
            }
            .quickest_by_doubling(&thresholds)
            .await;
        }
        if bound == Quickest::Never {
            return bound;
        }
        for (years, year) in Run::new(self.solver.system, self.start, &thresholds)
            .take(Self::MOST_YEARS + 1)
            .enumerate()
        {
            if self
                .solver
                .lasting_rule(&year.state, self.target)
                .await
                .is_ok()
            {
                return if years == 0 || bound == Quickest::Exactly(years) {
                    Quickest::Exactly(years)
                } else {
                    Quickest::AtMost(years)
                };
            } else if year.broken.is_some() {
                break;
            }
        }
        Quickest::Undecided
    }

    /// In a monotone system the least catch leaves more stock than the target's rule would, so once the target holds on
    /// that path it goes on holding. The year is therefore found by doubling, and then by bisection.
    async fn quickest_by_doubling(&self, thresholds: &[f64]) -> Quickest {
        let solver = self.solver;
        let mut before = Walk::new(solver.system, self.start);
        let mut refusal = solver.decide(self.start, self.target).await;
        if refusal.holds() {
            return Quickest::Exactly(0);
        }
        let mut gap = 1;
        let mut after = loop {
            let mut walk = before.clone();
            let taken = (0..gap).take_while(|_| walk.advance(thresholds)).count();
            solver.spend(taken).await;
            let verdict = solver.decide(&walk.state, self.target).await;
            if verdict.holds() {
                gap = taken;
                break walk.year;
            }
            // The path has broken a threshold, or has come back no larger and so can never do better than it has.
            let is_stuck = (taken < gap && walk.state.iter().all(|value| value.abs() < 1e100))
                || walk.is_no_larger_than(&before);
            if is_stuck && verdict != Verdict::Open {
                return Quickest::Never;
            } else if taken < gap || gap > solver.settings.most_years {
                return Quickest::Undecided;
            }
            (before, refusal, gap) = (walk, verdict, 2 * gap);
        };
        while gap > 1 {
            let mut walk = before.clone();
            let taken = (0..gap / 2)
                .take_while(|_| walk.advance(thresholds))
                .count();
            solver.spend(taken).await;
            match solver.decide(&walk.state, self.target).await {
                Verdict::Holds(_) => (after, gap) = (walk.year, gap / 2),
                verdict => (before, refusal, gap) = (walk, verdict, gap - gap / 2),
            }
        }
        if refusal == Verdict::Open {
            Quickest::AtMost(after)
        } else {
            Quickest::Exactly(after)
        }
    }

    /// For a start from which the target holds already: so many years of the rule that holds it.
    pub async fn carry_on(&self, years: usize) -> Option<Plan> {
        let (rule, _) = self
            .solver
            .lasting_rule(self.start, self.target)
            .await
            .ok()?;
        let (system, wanted) = (self.solver.system, self.target[self.catch]);
        if rule == Rule::LeastEffort {
            return Recovery {
                during: self.target,
                ..*self
            }
            .simulate(&vec![wanted; years])
            .await;
        }
        let mut years: Vec<Year> = Run::new(system, self.start, self.target)
            .under(rule)
            .take(years + 1)
            .collect();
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

    /// The plan with the greatest constant catch, to a tenth of the tolerance. It is the best such plan in a monotone
    /// system.
    pub async fn constant(&self, years: usize) -> Option<Plan> {
        self.scaled_back(&vec![self.target[self.catch]; years], 0.0)
            .await
    }

    /// The plan nearest to `aims` on the straight way down to the least catch, trying the share `likely` of it first.
    pub(super) async fn scaled_back(&self, aims: &[f64], likely: f64) -> Option<Plan> {
        let least = self.bounds()[0];
        let at = async |share: f64| {
            self.verify(
                &aims
                    .iter()
                    .map(|aim| aim - (1.0 - share) * (aim - least))
                    .collect::<Vec<_>>(),
            )
            .await
        };
        if let Some(plan) = at(1.0).await {
            return Some(plan);
        }
        let (mut good, mut bad, mut plan) = match at(likely).await {
            Some(plan) => (likely, 1.0, plan),
            None => (0.0, likely, at(0.0).await?),
        };
        while bad - good > 0.1 * self.solver.settings.tolerance {
            let share = f64::midpoint(good, bad);
            match at(share).await {
                Some(better) => (good, plan) = (share, better),
                None => bad = share,
            }
        }
        Some(plan)
    }

    /// How many years after a plan are worth watching: some more than it takes a slightly greedier one to fail.
    pub(super) async fn years_to_watch(&self, plan: &Plan, period: usize) -> usize {
        let [least, wanted] = self.bounds();
        let greedier: Vec<f64> = plan
            .aims
            .iter()
            .map(|aim| aim + 2e-3 * (wanted - least))
            .collect();
        let mut during = vec![FREE; self.during.len()];
        during[self.catch] = least;
        let Some(greedier) = Recovery {
            during: &during,
            ..*self
        }
        .simulate(&greedier)
        .await
        else {
            return 60 * period;
        };
        match self.solver.decide(&greedier.end, self.target).await {
            Verdict::Fails(breach) => breach.year.unwrap_or(0).min(360 * period) + 40 * period,
            _ => 60 * period,
        }
    }
}
