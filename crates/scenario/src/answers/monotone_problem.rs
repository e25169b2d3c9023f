//! A scenario as a problem for the exact solvers, which need a monotone system.

use std::rc::Rc;

use leeway_core::Pace;
use leeway_core::age::{AgeSystem, Indicator};
use leeway_core::equations::MonotoneEquations;
use leeway_core::monotone::{
    self, Bracket, MonotoneSystem, Proof, Settings, Solver, Trend, Verdict,
};

use super::grid_problem::stable_system;
use crate::error::Error;
use crate::findings::certainty::Rigour;
use crate::findings::kernel::Membership;
use crate::findings::monotone::{AGAINST, Criterion, Monotony, OF, Subject, WhyNotExact};
use crate::findings::refusal::Refusal;
use crate::findings::warning::Warning;
use crate::format::{AgeModel, Edge, EquationsModel, Model, Scenario};
use crate::report::Certainty;

/// The times that the gap in a maximin is halved with other rules than the least effort.
const OTHER_RULE_TRIES: usize = 8;

/// A system with its thresholds. Values are signed so that more is always better.
pub(super) struct MonotoneProblem<'a> {
    system: Rc<dyn MonotoneSystem>,
    /// The same, if it is equations.
    equations: Option<Rc<MonotoneEquations>>,
    settings: Settings,
    pace: &'a Pace,
    pub criteria: Vec<Criterion>,
    /// One for each criterion.
    pub thresholds: Vec<f64>,
    pub monotony: Monotony,
}

/// The names in `first`, in that order, then the others that have thresholds.
pub(super) fn names<'a>(scenario: &'a Scenario, first: &[&'a str]) -> Vec<&'a str> {
    let mut names = vec![];
    for name in first
        .iter()
        .copied()
        .chain(scenario.thresholds.keys().map(String::as_str))
    {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// An age-structured model's system, whose indicators are `first` and then the others that have
/// thresholds.
pub(super) fn age_system(
    scenario: &Scenario,
    model: &AgeModel,
    first: &[&str],
) -> Result<AgeSystem, Error> {
    let indicators = names(scenario, first)
        .into_iter()
        .map(|name| model.indicator_at(name, "question"));
    let indicators: Vec<Indicator> = indicators.collect::<Result<_, _>>()?;
    Ok(AgeSystem::new(model.fishery()?, indicators))
}

impl<'a> MonotoneProblem<'a> {
    /// The criteria are the indicators in `first`, in that order, then the others that have
    /// thresholds, and for equations then each state's next value.
    pub fn new(scenario: &Scenario, first: &[&str], pace: &'a Pace) -> Result<Self, Refusal> {
        match &scenario.model {
            Model::AgeStructured(model) => Ok(Self::of_ages(scenario, model, first, pace)?),
            Model::Equations(model) => Self::of_equations(scenario, model, first, pace),
        }
    }

    /// Like [`new`](Self::new), with none of the code for equations.
    pub fn of_ages(
        scenario: &Scenario,
        model: &AgeModel,
        first: &[&str],
        pace: &'a Pace,
    ) -> Result<Self, Error> {
        let system = age_system(scenario, model, first)?;
        let monotony = if system.levelled().is_some() {
            Monotony::DomedRecruitment
        } else {
            Monotony::RisingRecruitment
        };
        Ok(Self::of_system(
            Rc::new(system),
            monotony,
            scenario,
            first,
            pace,
        ))
    }

    fn of_equations(
        scenario: &Scenario,
        model: &EquationsModel,
        first: &[&str],
        pace: &'a Pace,
    ) -> Result<Self, Refusal> {
        let sets = model.disturbance_sets()?;
        let (lowest, highest) = sets.later.bounds();
        if lowest != highest || !sets.early.is_empty() {
            return Err(Refusal::NotMonotone(WhyNotExact::Disturbances));
        }
        let (system, _) = stable_system(scenario, model)?;
        let positions: Vec<usize> = names(scenario, first)
            .iter()
            .filter_map(|name| model.indicator_position(name))
            .collect();
        let equations = MonotoneEquations::new(system, lowest, &positions)
            .map_err(|fault| Refusal::NotMonotone(WhyNotExact::NotShown(fault)))?;
        let equations = Rc::new(equations);

        let mut problem = Self::of_system(
            Rc::clone(&equations) as _,
            Monotony::ShownOfEquations,
            scenario,
            first,
            pace,
        );
        for (state, floor) in equations.state_floors().enumerate() {
            problem.add(Subject::NextState(state), false, floor);
        }
        problem.equations = Some(equations);
        Ok(problem)
    }

    pub fn of_system(
        system: Rc<dyn MonotoneSystem>,
        monotony: Monotony,
        scenario: &Scenario,
        first: &[&str],
        pace: &'a Pace,
    ) -> Self {
        let mut problem = Self {
            system,
            equations: None,
            settings: Settings::default(),
            pace,
            criteria: vec![],
            thresholds: vec![],
            monotony,
        };
        for name in names(scenario, first) {
            problem.add(
                Subject::Indicator(name.into()),
                scenario.is_ceiling(name),
                scenario.signed_threshold(name),
            );
        }
        problem
    }

    fn add(&mut self, subject: Subject, is_ceiling: bool, threshold: f64) {
        let trend = self.system.trend(self.criteria.len());
        self.criteria.push(Criterion {
            subject,
            is_ceiling,
            trend,
        });
        self.thresholds.push(threshold);
    }

    pub fn with_tolerance(mut self, tolerance: Option<f64>) -> Self {
        self.settings.tolerance = tolerance.unwrap_or(self.settings.tolerance);
        self
    }

    pub fn system(&self) -> &dyn MonotoneSystem {
        &*self.system
    }

    pub fn solver(&self) -> Solver<'_> {
        Solver {
            system: &*self.system,
            settings: self.settings,
            pace: self.pace,
        }
    }

    /// The solver whose failures are proofs, where [`solver`](Self::solver)'s are not.
    pub fn outer_solver(&self) -> Option<Solver<'_>> {
        self.system.upper_bound().map(|system| Solver {
            system,
            ..self.solver()
        })
    }

    /// Whether the answers are proofs. They are not where the least effort has to be found by
    /// sampling.
    pub fn is_proved(&self) -> bool {
        self.monotony.holds()
            && self
                .criteria
                .iter()
                .all(|criterion| criterion.trend != Trend::Unknown)
    }

    /// Whether a run has gone on in longer steps than the model's since this was last asked.
    pub fn take_has_leapt(&self) -> bool {
        self.equations
            .as_ref()
            .is_some_and(|equations| equations.take_has_leapt())
    }

    /// The rigour of what the solvers have decided since [`take_has_leapt`](Self::take_has_leapt)
    /// was last asked.
    pub fn rigour(&self, is_yes: bool) -> Rigour {
        if self.take_has_leapt() {
            Rigour::LongerSteps
        } else if self.monotony.holds() && !self.is_proved() && !is_yes {
            // A sampled control that works is as good as any. It is only a no that sampling can get
            // wrong.
            Rigour::SampledControl
        } else {
            Rigour::Proof
        }
    }

    /// Whether the thresholds can be held from a state by any rule that is tried, and how sure that
    /// is.
    pub async fn membership(&self, state: &[f64]) -> Membership {
        let outcome = self.solver().lasting_rule(state, &self.thresholds).await;
        let certainty = match outcome {
            Ok((_, Proof::Simulated(_))) => Certainty::Checked,
            Ok((_, Proof::AboveEquilibrium(_) | Proof::Returns(_))) => {
                self.rigour(true).certainty()
            }
            Err(Verdict::Fails(_)) => self.rigour(false).certainty(),
            Err(Verdict::Open | Verdict::Holds(_)) => Certainty::Undecided,
        };
        Membership {
            is_viable: outcome.is_ok(),
            proof: None,
            certainty,
        }
    }

    /// The signed maximin of criterion `of`: a level that holds, and one above which none does.
    pub async fn maximin(&self, start: &[f64], thresholds: &[f64], of: usize) -> Option<Bracket> {
        let inner = self.solver().maximin(start, thresholds, of).await;
        let Some(outer) = self.outer_solver() else {
            return inner;
        };
        // Under a dome-shaped curve each solver can vouch for only one end.
        let mut bracket = outer.maximin(start, thresholds, of).await?;
        bracket.lower = inner
            .and_then(|inner| inner.lower)
            .map(|lower| lower.min(bracket.upper));
        bracket.open = bracket
            .lower
            .is_none_or(|lower| bracket.upper - lower > self.settings.tolerance * lower.abs());
        Some(bracket)
    }

    /// Like [`maximin`](Self::maximin), at the scenario's thresholds. Where the least effort need
    /// not be the best, other rules narrow the bracket from below, which takes too long for a
    /// slider.
    pub async fn maximin_by_any_rule(&self, start: &[f64], of: usize) -> Option<Bracket> {
        let mut bracket = self.maximin(start, &self.thresholds, of).await?;
        if self.monotony.holds() {
            return Some(bracket);
        }
        let mut thresholds = self.thresholds.clone();
        // A level that no rule was seen to hold is not proved to fail, so the bracket's upper end
        // stays.
        let mut not_shown = bracket.upper;
        for _ in 0..OTHER_RULE_TRIES {
            thresholds[of] = match bracket.lower {
                Some(lower) => lower.midpoint(not_shown),
                None => not_shown.min(0.0),
            };
            if self.solver().lasting_rule(start, &thresholds).await.is_ok() {
                bracket.lower = Some(thresholds[of]);
            } else if bracket.lower.is_some() {
                not_shown = thresholds[of];
            } else {
                break;
            }
        }
        Some(bracket)
    }

    /// The frontier of [`OF`] against [`AGAINST`] from a state, in their own terms, from about so
    /// many points.
    pub async fn frontier(&self, state: &[f64], points: usize) -> Vec<[f64; 2]> {
        let found = self
            .solver()
            .frontier(state, &self.thresholds, OF, AGAINST, points)
            .await;
        unsigned_curve(found.points, 0, self.axis_signs())
    }

    /// The signs of a frontier's horizontal and vertical axis.
    pub fn axis_signs(&self) -> [f64; 2] {
        [self.criteria[AGAINST].sign(), self.criteria[OF].sign()]
    }

    /// A warning, if thresholds fail because a state falls through a lower edge that is only the
    /// end of the picture.
    pub async fn window_warning(
        &self,
        scenario: &Scenario,
        start: &[f64],
        thresholds: &[f64],
    ) -> Option<Warning> {
        let states = &scenario.equations()?.states;
        if states.iter().any(|state| state.below == Edge::Window)
            && let monotone::Verdict::Fails(breach) = self.solver().decide(start, thresholds).await
            && let Subject::NextState(state) = self.criteria[breach.indicator].subject
            && states[state].below == Edge::Window
        {
            return Some(Warning::WindowEdge {
                state,
                is_upper: false,
            });
        }
        None
    }
}

/// A signed frontier in its indicators' own terms, with the first rising. If it has fewer than
/// `count` points, the spare ones are spread over the level stretch from zero.
pub(super) fn unsigned_curve(
    mut points: Vec<[f64; 2]>,
    count: usize,
    signs: [f64; 2],
) -> Vec<[f64; 2]> {
    if let Some(&[first, top]) = points.first()
        && first > 0.0
    {
        let spare = count.saturating_sub(points.len());
        points.splice(
            ..0,
            (0..spare).map(|index| [first * index as f64 / spare as f64, top]),
        );
    }
    if signs[0] < 0.0 {
        points.reverse();
    }
    // Adding zero turns −0 into 0.
    points
        .iter()
        .map(|&[x, y]| [x * signs[0] + 0.0, y * signs[1] + 0.0])
        .collect()
}

/// A copy of some thresholds with one of them changed.
pub(super) fn with_threshold(thresholds: &[f64], index: usize, level: f64) -> Vec<f64> {
    let mut changed = thresholds.to_vec();
    changed[index] = level;
    changed
}
