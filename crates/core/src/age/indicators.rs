//! The indicators of a fishery, and the fishery as a monotone system.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::Fishery;
use crate::monotone::{MonotoneSystem, Trend};
use crate::simd::dot;

/// What an indicator measures.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Measure {
    /// Spawning biomass, `Σ γ·w·N·exp(−pf·uF − pm·M)`.
    Ssb,
    /// Biomass at the start of the year.
    Biomass,
    /// The weight caught.
    Yield,
    /// The weight caught for each unit of effort; at no effort, its limit.
    Cpue,
    /// `price × yield − cost × effort`, for a price of 0 or more.
    #[expect(missing_docs, reason = "the formula names them")]
    Profit { price: f64, cost: f64 },
    /// Mean fishing mortality. Less is better.
    Fbar,
}

/// A measure of one stock, or its sum over all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Indicator {
    /// What is measured.
    pub measure: Measure,
    /// The stock's position, or `None` for all.
    pub stock: Option<usize>,
}

impl From<Measure> for Indicator {
    fn from(measure: Measure) -> Self {
        Self {
            measure,
            stock: None,
        }
    }
}

impl Indicator {
    /// 1 if more is better and −1 if less is. [`AgeSystem`] multiplies values by this, so thresholds must be too.
    pub fn sign(self) -> f64 {
        if self.measure == Measure::Fbar {
            -1.0
        } else {
            1.0
        }
    }
}

impl Fishery {
    /// The value of an indicator in a year that starts in `state`.
    pub fn measure(&self, indicator: impl Into<Indicator>, state: &[f64], effort: f64) -> f64 {
        let Indicator { measure, stock } = indicator.into();
        let span = self.span(stock);
        let total = |per_fish: &[f64]| dot(&per_fish[span.clone()], &state[span.clone()]);
        let chosen = stock.map_or(0..self.stocks().len(), |stock| stock..stock + 1);
        match measure {
            Measure::Ssb => total(self.rates(effort).spawning()),
            Measure::Biomass => chosen
                .map(|i| dot(&self.stocks()[i].weight, &state[self.span(Some(i))]))
                .sum(),
            Measure::Yield => total(self.rates(effort).catch()),
            Measure::Cpue if effort < 1e-100 => total(self.rates(effort).catch_slope()),
            Measure::Cpue => total(self.rates(effort).catch()) / effort,
            Measure::Profit { price, cost } => {
                price * total(self.rates(effort).catch()) - cost * effort
            }
            Measure::Fbar => chosen
                .map(|i| effort * self.stocks()[i].fbar_per_effort())
                .sum(),
        }
    }
}

/// A fishery judged by a list of indicators, ready for the [monotone solvers](crate::monotone).
#[derive(Clone, Debug)]
pub struct AgeSystem {
    fishery: Fishery,
    indicators: Vec<Indicator>,
    /// If some recruitment curve falls, the same system with that curve levelled.
    levelled: Option<Box<Self>>,
    bounded: bool,
}

impl AgeSystem {
    /// Thresholds will be in the order of `indicators`, each of which must be of one of the fishery's stocks or of all.
    pub fn new(fishery: Fishery, indicators: Vec<Indicator>) -> Self {
        let bounded = fishery.equilibrium(fishery.efforts().0, &mut vec![0.0; fishery.dimension()]);
        let levelled = (!fishery.is_monotone())
            .then(|| Box::new(Self::new(fishery.levelled(), indicators.clone())));
        Self {
            levelled,
            fishery,
            indicators,
            bounded,
        }
    }

    /// The model.
    pub fn fishery(&self) -> &Fishery {
        &self.fishery
    }

    /// The monotone system that bounds this one from above, unless this one is monotone itself.
    pub fn levelled(&self) -> Option<&Self> {
        self.levelled.as_deref()
    }

    /// The indicators.
    pub fn indicators(&self) -> &[Indicator] {
        &self.indicators
    }
}

impl MonotoneSystem for AgeSystem {
    fn dimension(&self) -> usize {
        self.fishery.dimension()
    }

    fn efforts(&self) -> (f64, f64) {
        self.fishery.efforts()
    }

    fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        self.fishery.step(state, effort, next);
    }

    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        let indicator = self.indicators[index];
        indicator.sign() * self.fishery.measure(indicator, state, effort)
    }

    fn trend(&self, index: usize) -> Trend {
        match self.indicators[index].measure {
            Measure::Yield => Trend::Rises,
            Measure::Profit { .. } => Trend::Peaks,
            Measure::Ssb | Measure::Biomass | Measure::Cpue | Measure::Fbar => Trend::Falls,
        }
    }

    fn is_monotone(&self) -> bool {
        self.levelled.is_none()
    }

    fn upper_bound(&self) -> Option<&dyn MonotoneSystem> {
        self.levelled().map(|system| system as _)
    }

    fn steady_state(&self, effort: f64, state: &mut [f64]) -> bool {
        self.bounded && self.fishery.equilibrium(effort, state)
    }

    /// Newton's method from the last effort used. Yield and profit are concave in effort, so a tangent never
    /// underestimates them: from below the threshold the steps climb to the least root, or show that there is none.
    fn effort_for(&self, index: usize, state: &[f64], threshold: f64, from: f64) -> Option<f64> {
        let (price, cost) = match self.indicators[index].measure {
            Measure::Yield => (1.0, 0.0),
            Measure::Profit { price, cost } => (price, cost),
            _ => return (self.indicator(index, state, from) >= threshold).then_some(from),
        };
        let span = self.fishery.span(self.indicators[index].stock);
        let most = self.efforts().1;
        let mut effort = self.fishery.recent_effort().clamp(from, most);
        let mut climbing = effort == from;
        for _ in 0..200 {
            let rates = self.fishery.rates(effort);
            let income = price * dot(&rates.catch()[span.clone()], &state[span.clone()]);
            let slope =
                price * dot(&rates.catch_slope()[span.clone()], &state[span.clone()]) - cost;
            let excess = income - cost * effort - threshold;
            let met = excess.abs() <= 5e-12 * income && (climbing || slope > 0.0);
            if met || (excess >= 0.0 && climbing) {
                // Within rounding of `from` is `from`, so that callers can tell when nothing more is needed.
                return Some(if effort - from <= 1e-11 * from {
                    from
                } else {
                    effort
                });
            }
            if climbing && (slope <= 0.0 || effort == most) {
                return None;
            }
            effort = if slope > 0.0 {
                (effort - excess / slope).clamp(from, most)
            } else {
                from
            };
            climbing = true;
        }
        None
    }
}
