//! A scenario as a problem for the monotone solvers.

use leeway_core::Pace;
use leeway_core::age::AgeSystem;
use leeway_core::monotone::{FREE, MonotoneSystem, Settings, Solver};

use crate::format::Quantity;
use crate::report::{Bracket, Conditions};
use crate::{Error, Scenario};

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
        let mut quantities: Vec<Quantity> = vec![];
        for name in first.iter().copied().chain(scenario.thresholds.keys().map(String::as_str)) {
            if !quantities.iter().any(|known| known.name == name) {
                quantities.push(scenario.quantity(name));
            }
        }
        let model = scenario.age_model().ok_or_else(|| Error::new("model", "must be age-structured"))?;
        let indicators = quantities.iter().map(|quantity| model.indicator(&quantity.name));
        let indicators: Vec<_> = indicators.collect::<Result<_, _>>().map_err(|fault| Error::new("question", fault))?;
        let fishery = model.fishery()?;
        let hold = fishery.is_monotone();
        let explanation = if hold {
            "More fish never mean fewer recruits, so no rule does better than using the least effort that meets the \
             targets."
        } else {
            "Under Ricker recruitment a large stock has fewer recruits, so the least effort is not always the best. \
             The inner bound is what that rule achieves in simulation. The outer bound is proved, by pretending that \
             recruitment never falls. The truth lies between them."
        };
        let level = |quantity: &Quantity| scenario.thresholds.get(&quantity.name).map_or(FREE, |x| x * quantity.sign());
        Ok(Self {
            bound: (!hold).then(|| Box::new(AgeSystem::new(fishery.levelled(), indicators.clone())) as _),
            system: Box::new(AgeSystem::new(fishery, indicators)),
            settings: Settings::default(),
            pace,
            thresholds: quantities.iter().map(level).collect(),
            quantities,
            effort: scenario.quantity("effort"),
            conditions: Conditions { hold, explanation: explanation.into() },
        })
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
