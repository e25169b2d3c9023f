//! A scenario as a problem for the monotone solvers.

use std::rc::Rc;

use leeway_core::Pace;
use leeway_core::age::AgeSystem;
use leeway_core::equations::{MonotoneEquations, NotMonotone};
use leeway_core::monotone::{
    Bracket, FREE, MonotoneSystem, Proof, Settings, Solver, Trend, Verdict,
};

use super::check::Grounds;
use super::setting::stable_system;
use crate::format::{Clock, EquationsModel, Quantity};
use crate::report::{Certainty, Conditions};
use crate::{Error, Scenario};

const RISING: &str = "More fish never mean fewer recruits, so no rule does better than using the least effort that meets the targets.";
const RICKER: &str = "Under Ricker recruitment a large stock has fewer recruits, so the least effort is not always the best. The inner \
    bound is what that rule achieves in simulation. The outer bound is proved, by pretending that recruitment never falls. \
    The truth lies between them.";
const CHECKED: &str = "Interval derivatives show that, over the states' ranges, more stock never does harm and more of the control never \
    helps the stock. So no rule does better than using the least control that meets the targets. If an indicator neither \
    rises nor falls with the control, that least control is found by trying 256 values.";

/// The times that the gap in a Ricker maximin is halved with other rules than the least effort.
const OTHER_RULE_TRIES: usize = 8;

/// The equations as a monotone system, or why the exact solvers cannot take them.
fn monotone_equations(
    scenario: &Scenario,
    model: &EquationsModel,
    quantities: &[Quantity],
) -> Result<MonotoneEquations, Error> {
    let refuse = |why: String| {
        Error::new(
            "model",
            format!("The exact solvers need a monotone model with one control, but {why}."),
        )
    };
    let (system, sets) = (stable_system(scenario, model)?.0, model.disturbance_sets()?);
    let (noise, other) = sets.later.bounds();
    if noise != other || !sets.early.is_empty() {
        return Err(refuse("this one has disturbances".into()));
    }
    let position = |quantity: &Quantity| {
        model
            .indicators
            .iter()
            .position(|indicator| indicator.name == quantity.name)
    };
    let state = |index: usize| scenario.quantity(&model.states[index].name).label;
    MonotoneEquations::new(
        system,
        noise,
        &quantities.iter().filter_map(position).collect::<Vec<_>>(),
    )
    .map_err(|fault| {
        refuse(match fault {
            NotMonotone::Ceiling(index) => {
                format!(
                    "{} can pass the top of its range, where it is not clamped",
                    state(index)
                )
            }
            NotMonotone::StateWithStates(index) => {
                format!(
                    "it cannot be shown that the next {} rises with every state",
                    state(index)
                )
            }
            NotMonotone::StateWithControl(index) => {
                format!(
                    "it cannot be shown that the next {} falls with the control",
                    state(index)
                )
            }
            NotMonotone::Indicator(index) => {
                format!(
                    "it cannot be shown that “{}” improves with every state",
                    model.indicators[index].name
                )
            }
            _ => format!("this one has {} controls", model.controls.len()),
        })
    })
}

/// The indicators of a [`Problem`], and their signed thresholds.
fn indicators(scenario: &Scenario, first: &[&str]) -> (Vec<Quantity>, Vec<f64>) {
    let mut quantities: Vec<Quantity> = vec![];
    for name in first
        .iter()
        .copied()
        .chain(scenario.thresholds.keys().map(String::as_str))
    {
        if !quantities.iter().any(|known| known.name == name) {
            quantities.push(scenario.quantity(name));
        }
    }
    let level = |quantity: &Quantity| {
        scenario
            .thresholds
            .get(&quantity.name)
            .map_or(FREE, |x| x * quantity.sign())
    };
    let thresholds = quantities.iter().map(level).collect();
    (quantities, thresholds)
}

/// A system with its thresholds. Values are signed so that more is always better.
pub(super) struct Problem<'a> {
    system: Rc<dyn MonotoneSystem>,
    /// The same, if it is equations.
    equations: Option<Rc<MonotoneEquations>>,
    settings: Settings,
    pace: &'a Pace,
    pub quantities: Vec<Quantity>,
    pub effort: Quantity,
    pub thresholds: Vec<f64>,
    pub conditions: Conditions,
    pub clock: Clock,
}

impl<'a> Problem<'a> {
    /// The indicators are `first`, in that order, then the others that have thresholds.
    pub fn new(scenario: &Scenario, first: &[&str], pace: &'a Pace) -> Result<Self, Error> {
        let Some(model) = scenario.equations() else {
            return Self::of_ages(scenario, first, pace);
        };
        let (mut quantities, mut thresholds) = indicators(scenario, first);
        let system = Rc::new(monotone_equations(scenario, model, &quantities)?);
        thresholds.extend(system.state_floors());
        quantities.extend(model.states.iter().map(|state| {
            let quantity = scenario.quantity(&state.name);
            Quantity {
                name: format!("next {}", state.name),
                label: format!("next {}", quantity.label),
                ..quantity
            }
        }));
        let (effort, conditions) = (
            scenario.quantity(&model.controls[0].name),
            Conditions {
                hold: true,
                explanation: CHECKED.into(),
            },
        );
        Ok(Self {
            system: Rc::clone(&system) as _,
            equations: Some(system),
            clock: scenario.clock(),
            settings: Settings::default(),
            pace,
            thresholds,
            quantities,
            effort,
            conditions,
        })
    }

    /// Like [`new`](Self::new), for an age-structured model.
    pub fn of_ages(scenario: &Scenario, first: &[&str], pace: &'a Pace) -> Result<Self, Error> {
        let model = scenario
            .age_model()
            .ok_or_else(|| Error::new("model", "must be age-structured"))?;
        let (quantities, thresholds) = indicators(scenario, first);
        let indicators = quantities
            .iter()
            .map(|quantity| model.indicator(&quantity.name));
        let indicators: Vec<_> = indicators
            .collect::<Result<_, _>>()
            .map_err(|fault| Error::new("question", fault))?;
        let fishery = model.fishery()?;
        let hold = fishery.is_monotone();
        Ok(Self {
            system: Rc::new(AgeSystem::new(fishery, indicators)),
            equations: None,
            clock: Clock::default(),
            settings: Settings::default(),
            pace,
            thresholds,
            quantities,
            effort: scenario.quantity("effort"),
            conditions: Conditions {
                hold,
                explanation: if hold { RISING } else { RICKER }.into(),
            },
        })
    }

    /// Whether the answers are proofs. They are not where the least effort has to be found by sampling.
    pub fn is_proved(&self) -> bool {
        self.conditions.hold
            && (0..self.thresholds.len()).all(|index| self.system.trend(index) != Trend::Unknown)
    }

    /// Whether a run has gone on in longer steps than the model's since this was last asked.
    pub fn take_has_leapt(&self) -> bool {
        self.equations
            .as_ref()
            .is_some_and(|equations| equations.take_has_leapt())
    }

    /// The grounds for what the solvers have decided since [`take_has_leapt`](Self::take_has_leapt) was last asked. `proof`
    /// is the words for it if it is proved.
    pub fn grounds(&self, is_yes: bool, proof: String) -> Grounds {
        if self.take_has_leapt() {
            Grounds::Check(
                "The least control is the best, and it was followed to the end. The model's steps are so short that \
                 several were taken at a time, so this is a close estimate and not a proof."
                    .into(),
            )
        } else if self.conditions.hold && !self.is_proved() && !is_yes {
            Grounds::Check(
                "Exact, unless a narrow range of the control was missed in sampling it.".into(),
            )
        } else {
            Grounds::Proof(proof)
        }
    }

    /// Whether the thresholds can be held from a state by any rule that is tried, and how sure that is.
    pub async fn is_viable(&self, state: &[f64]) -> (bool, Certainty) {
        match self.solver().lasting_rule(state, &self.thresholds).await {
            Ok((_, Proof::Simulated(_))) => (true, Certainty::Checked),
            Ok(_) => (true, self.grounds(true, String::new()).certainty()),
            Err(Verdict::Fails(_)) => (false, self.grounds(false, String::new()).certainty()),
            Err(_) => (false, Certainty::Undecided),
        }
    }

    /// If the indicator at this position is the bound on a state's next value, the position of that state.
    pub fn bounded_state(&self, index: usize) -> Option<usize> {
        let states = self.equations.as_ref()?.dimension();
        (index + states).checked_sub(self.thresholds.len())
    }

    pub fn with_tolerance(mut self, tolerance: Option<f64>) -> Self {
        self.settings.tolerance = tolerance.unwrap_or(self.settings.tolerance);
        self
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

    /// The signed maximin of indicator `of`: a level that holds, and one above which none does.
    pub async fn maximin(&self, start: &[f64], thresholds: &[f64], of: usize) -> Option<Bracket> {
        let inner = self.solver().maximin(start, thresholds, of).await;
        let Some(outer) = self.outer_solver() else {
            return inner;
        };
        let mut bracket = outer.maximin(start, thresholds, of).await?;
        bracket.lower = inner
            .and_then(|inner| inner.lower)
            .map(|lower| lower.min(bracket.upper));
        bracket.open = bracket
            .lower
            .is_none_or(|lower| bracket.upper - lower > self.settings.tolerance * lower.abs());
        Some(bracket)
    }

    /// Like [`maximin`](Self::maximin), at the scenario's thresholds. Where the least effort need not be the best, other
    /// rules narrow the bracket from below, which takes too long for a slider.
    pub async fn maximin_by_any_rule(&self, start: &[f64], of: usize) -> Option<Bracket> {
        let mut bracket = self.maximin(start, &self.thresholds, of).await?;
        if self.conditions.hold {
            return Some(bracket);
        }
        let mut thresholds = self.thresholds.clone();
        let mut holds = async |level: f64| {
            thresholds[of] = level;
            self.solver().lasting_rule(start, &thresholds).await.is_ok()
        };
        let mut not_shown = bracket.upper;
        for _ in 0..OTHER_RULE_TRIES {
            let level = bracket
                .lower
                .map_or(not_shown.min(0.0), |lower| lower.midpoint(not_shown));
            if holds(level).await {
                bracket.lower = Some(level);
            } else if bracket.lower.is_some() {
                not_shown = level;
            } else {
                break;
            }
        }
        Some(bracket)
    }
}
