//! A scenario as a problem for the monotone solvers.

use leeway_core::Pace;
use leeway_core::age::AgeSystem;
use leeway_core::equations::{MonotoneEquations, NotMonotone};
use leeway_core::monotone::{FREE, MonotoneSystem, Settings, Solver, Trend};

use crate::format::{EquationsModel, Quantity};
use crate::report::{Bracket, Conditions};
use crate::{Error, Scenario};

const RISING: &str =
    "More fish never mean fewer recruits, so no rule does better than using the least effort that meets the targets.";
const RICKER: &str = "Under Ricker recruitment a large stock has fewer recruits, so the least effort is not always the best. The inner \
    bound is what that rule achieves in simulation. The outer bound is proved, by pretending that recruitment never falls. \
    The truth lies between them.";
const CHECKED: &str = "Interval derivatives show that, over the states' ranges, more stock never does harm and more of the control never \
    helps the stock. So no rule does better than using the least control that meets the targets. If an indicator neither \
    rises nor falls with the control, that least control is found by trying 256 values.";

/// The equations as a monotone system, or why the exact solvers cannot take them.
fn monotone_equations(
    scenario: &Scenario,
    model: &EquationsModel,
    quantities: &[Quantity],
) -> Result<MonotoneEquations, Error> {
    let refuse = |why: String| {
        Error::new("model", format!("The exact solvers need a monotone model with one control, but {why}."))
    };
    let (system, sets) = (model.system()?, model.disturbance_sets()?);
    let (noise, other) = sets.later.bounds();
    if noise != other || !sets.early.is_empty() {
        return Err(refuse("this one has disturbances".into()));
    }
    let position = |quantity: &Quantity| model.indicators.iter().position(|indicator| indicator.name == quantity.name);
    let state = |index: usize| scenario.quantity(&model.states[index].name).label;
    MonotoneEquations::new(system, noise, &quantities.iter().filter_map(position).collect::<Vec<_>>()).map_err(
        |fault| {
            refuse(match fault {
                NotMonotone::Ceiling(index) => {
                    format!("{} can pass the top of its range, where it is not clamped", state(index))
                }
                NotMonotone::StateWithStates(index) => {
                    format!("it cannot be shown that the next {} rises with every state", state(index))
                }
                NotMonotone::StateWithControl(index) => {
                    format!("it cannot be shown that the next {} falls with the control", state(index))
                }
                NotMonotone::Indicator(index) => {
                    format!("it cannot be shown that “{}” improves with every state", model.indicators[index].name)
                }
                _ => format!("this one has {} controls", model.controls.len()),
            })
        },
    )
}

/// The indicators of a [`Problem`], and their signed thresholds.
fn indicators(scenario: &Scenario, first: &[&str]) -> (Vec<Quantity>, Vec<f64>) {
    let mut quantities: Vec<Quantity> = vec![];
    for name in first.iter().copied().chain(scenario.thresholds.keys().map(String::as_str)) {
        if !quantities.iter().any(|known| known.name == name) {
            quantities.push(scenario.quantity(name));
        }
    }
    let level = |quantity: &Quantity| scenario.thresholds.get(&quantity.name).map_or(FREE, |x| x * quantity.sign());
    let thresholds = quantities.iter().map(level).collect();
    (quantities, thresholds)
}

/// A system with its thresholds. Values are signed so that more is always better.
pub(super) struct Problem<'a> {
    system: Box<dyn MonotoneSystem>,
    /// A monotone system that does at least as well, if `system` is not monotone.
    bound: Option<Box<dyn MonotoneSystem>>,
    settings: Settings,
    pace: &'a Pace,
    pub quantities: Vec<Quantity>,
    pub effort: Quantity,
    pub thresholds: Vec<f64>,
    pub conditions: Conditions,
}

impl<'a> Problem<'a> {
    /// The indicators are `first`, in that order, then the others that have thresholds.
    pub fn new(scenario: &Scenario, first: &[&str], pace: &'a Pace) -> Result<Self, Error> {
        let Some(model) = scenario.equations() else { return Self::of_ages(scenario, first, pace) };
        let (mut quantities, mut thresholds) = indicators(scenario, first);
        let system = monotone_equations(scenario, model, &quantities)?;
        thresholds.extend(system.state_floors());
        quantities.extend(model.states.iter().map(|state| {
            let quantity = scenario.quantity(&state.name);
            Quantity { name: format!("next {}", state.name), label: format!("next {}", quantity.label), ..quantity }
        }));
        let (effort, conditions) =
            (scenario.quantity(&model.controls[0].name), Conditions { hold: true, explanation: CHECKED.into() });
        Ok(Self {
            system: Box::new(system),
            bound: None,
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
        let model = scenario.age_model().ok_or_else(|| Error::new("model", "must be age-structured"))?;
        let (quantities, thresholds) = indicators(scenario, first);
        let indicators = quantities.iter().map(|quantity| model.indicator(&quantity.name));
        let indicators: Vec<_> = indicators.collect::<Result<_, _>>().map_err(|fault| Error::new("question", fault))?;
        let fishery = model.fishery()?;
        let hold = fishery.is_monotone();
        Ok(Self {
            bound: (!hold).then(|| Box::new(AgeSystem::new(fishery.levelled(), indicators.clone())) as _),
            system: Box::new(AgeSystem::new(fishery, indicators)),
            settings: Settings::default(),
            pace,
            thresholds,
            quantities,
            effort: scenario.quantity("effort"),
            conditions: Conditions { hold, explanation: if hold { RISING } else { RICKER }.into() },
        })
    }

    /// Whether the answers are proofs. They are not where the least effort has to be found by sampling.
    pub fn is_proved(&self) -> bool {
        self.conditions.hold && (0..self.thresholds.len()).all(|index| self.system.trend(index) != Trend::Unknown)
    }

    pub fn with_tolerance(mut self, tolerance: Option<f64>) -> Self {
        self.settings.tolerance = tolerance.unwrap_or(self.settings.tolerance);
        self
    }

    pub fn solver(&self) -> Solver<'_> {
        Solver { system: &*self.system, settings: self.settings, pace: self.pace }
    }

    /// The solver whose failures are proofs, where [`solver`](Self::solver)'s are not.
    pub fn outer_solver(&self) -> Option<Solver<'_>> {
        self.bound.as_deref().map(|system| Solver { system, ..self.solver() })
    }

    /// The signed maximin of indicator `of`: a level that holds, and one above which none does.
    pub async fn maximin(
        &self,
        start: &[f64],
        thresholds: &[f64],
        of: usize,
    ) -> Option<leeway_core::monotone::Bracket> {
        let inner = self.solver().maximin(start, thresholds, of).await;
        let Some(outer) = self.outer_solver() else { return inner };
        let mut bracket = outer.maximin(start, thresholds, of).await?;
        bracket.lower = inner.and_then(|inner| inner.lower).map(|lower| lower.min(bracket.upper));
        bracket.open = bracket.lower.is_none_or(|lower| bracket.upper - lower > self.settings.tolerance * lower.abs());
        Some(bracket)
    }

    /// A signed bracket of indicator `of` in that indicator's own terms.
    pub fn unsigned(&self, bracket: leeway_core::monotone::Bracket, of: usize) -> Bracket {
        let (lower, upper, open) = (bracket.lower, Some(bracket.upper), bracket.open);
        if self.quantities[of].ceiling {
            Bracket { lower: upper.map(|level| 0.0 - level), upper: lower.map(|level| 0.0 - level), open }
        } else {
            Bracket { lower, upper, open }
        }
    }
}
