//! The indicators of a fishery, and the fishery as a monotone system.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::Fishery;
use super::fishery::total;
use crate::monotone::{MonotoneSystem, ROUNDING, Trend};
use crate::simd::dot;

/// Below this effort, catch per unit of effort is taken as its limit, since the quotient tends to
/// 0/0.
const NO_EFFORT: f64 = 1e-100;

/// The most steps of Newton's method. Near a double root, at the peak of profit, each only halves
/// the error.
const MOST_NEWTON_STEPS: usize = 200;

/// Newton's method stops within this share of the income: half of what a comparison with the
/// threshold allows, so that a catch that is found passes it.
const NEWTON_TOLERANCE: f64 = 5e-12;

/// What an indicator measures.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Measure {
    /// Spawning biomass, `Σ γ·w·N·exp(−pf·uF − pm·M)`.
    Ssb,
    /// Biomass at the start of the year.
    Biomass,
    /// The weight caught: all that fishing kills, landed or not.
    Yield,
    /// The weight caught for each unit of effort; at no effort, its limit.
    Cpue,
    /// `price × landings − cost × effort`, for a price of 0 or more.
    #[expect(missing_docs, reason = "the formula names them")]
    Profit { price: f64, cost: f64 },
    /// Mean fishing mortality. Less is better.
    Fbar,
    /// The weight landed, which is the yield unless a stock has discards.
    Landings,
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
    /// 1 if more is better and −1 if less is. [`AgeSystem`] multiplies values by this, so
    /// thresholds must be too.
    pub fn sign(self) -> f64 {
        match self.measure {
            Measure::Fbar => -1.0,
            Measure::Ssb
            | Measure::Biomass
            | Measure::Yield
            | Measure::Landings
            | Measure::Cpue
            | Measure::Profit { .. } => 1.0,
        }
    }
}

impl Fishery {
    /// The value of an indicator in a year that starts in `state`.
    pub fn measure(&self, indicator: impl Into<Indicator>, state: &[f64], effort: f64) -> f64 {
        let Indicator { measure, stock } = indicator.into();
        let span = self.span(stock);
        match measure {
            Measure::Ssb => total(self.rates(effort).spawning(), state, &span),
            Measure::Biomass => self
                .chosen(stock)
                .map(|i| dot(&self.stocks()[i].weight, &state[self.age_span(i)]))
                .sum(),
            Measure::Yield => total(self.rates(effort).catch(), state, &span),
            Measure::Landings => total(self.landed_rates(effort).catch(), state, &span),
            Measure::Cpue if effort < NO_EFFORT => {
                total(self.rates(effort).catch_slope(), state, &span)
            }
            Measure::Cpue => total(self.rates(effort).catch(), state, &span) / effort,
            Measure::Profit { price, cost } => {
                price * total(self.landed_rates(effort).catch(), state, &span) - cost * effort
            }
            Measure::Fbar => self
                .chosen(stock)
                .map(|i| effort * self.stocks()[i].fbar_per_effort())
                .sum(),
        }
    }
}

impl Fishery {
    /// The least effort that takes a catch of all stocks, or the greatest if none does.
    pub(super) fn effort_towards_catch(&self, state: &[f64], catch: f64) -> f64 {
        let (least, most) = self.efforts();
        let earnings = Earnings {
            stock: None,
            is_landed: false,
            price: 1.0,
            cost: 0.0,
        };
        let effort = earnings.least_effort(self, state, catch, least);
        effort.unwrap_or(most)
    }
}

/// A fishery judged by a list of indicators, ready for the [monotone solvers](crate::monotone).
#[derive(Clone, Debug)]
pub struct AgeSystem {
    fishery: Fishery,
    indicators: Vec<Indicator>,
    /// If some recruitment curve falls, the same system with that curve levelled.
    levelled: Option<Box<Self>>,
    /// Whether the stock has a finite equilibrium at the least effort. Equilibria prove nothing
    /// otherwise.
    bounded: bool,
}

impl AgeSystem {
    /// Thresholds will be in the order of `indicators`, each of which must be of one of the
    /// fishery's stocks or of all.
    pub fn new(fishery: Fishery, indicators: Vec<Indicator>) -> Self {
        let (least, _) = fishery.efforts();
        let bounded = fishery.equilibrium(least, &mut vec![0.0; fishery.dimension()]);
        let levelled = if fishery.is_monotone() {
            None
        } else {
            Some(Box::new(Self::new(fishery.levelled(), indicators.clone())))
        };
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
            Measure::Yield | Measure::Landings => Trend::Rises,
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

    fn effort_for(&self, index: usize, state: &[f64], threshold: f64, from: f64) -> Option<f64> {
        let Indicator { measure, stock } = self.indicators[index];
        let earnings = match measure {
            Measure::Yield | Measure::Landings => Earnings {
                stock,
                is_landed: measure == Measure::Landings,
                price: 1.0,
                cost: 0.0,
            },
            Measure::Profit { price, cost } => Earnings {
                stock,
                is_landed: true,
                price,
                cost,
            },
            // These fall with effort, so if `from` does not meet the threshold then nothing will.
            Measure::Ssb | Measure::Biomass | Measure::Cpue | Measure::Fbar => {
                let is_met = self.indicator(index, state, from) >= threshold;
                return is_met.then_some(from);
            }
        };
        earnings.least_effort(&self.fishery, state, threshold, from)
    }
}

/// `price × catch − cost × effort`, for one stock or all. A catch itself has a price of 1 and no
/// cost.
struct Earnings {
    stock: Option<usize>,
    /// Whether only the landings count.
    is_landed: bool,
    price: f64,
    cost: f64,
}

impl Earnings {
    /// The least effort, from `from` up, that earns `threshold`.
    ///
    /// This is Newton's method. Yield and profit are concave in effort, so a tangent never
    /// underestimates them: from below the threshold the steps climb to the least root, or show
    /// that there is none.
    #[inline]
    fn least_effort(
        &self,
        fishery: &Fishery,
        state: &[f64],
        threshold: f64,
        from: f64,
    ) -> Option<f64> {
        let span = fishery.span(self.stock);
        let (_, most) = fishery.efforts();
        // Last year's effort is a good guess at this year's, and its rates are known already.
        let mut effort = fishery.recent_effort().clamp(from, most);
        // Whether the effort is known not to have passed the least root. The guess may have.
        let mut is_climbing = effort == from;
        for _ in 0..MOST_NEWTON_STEPS {
            let rates = if self.is_landed {
                fishery.landed_rates(effort)
            } else {
                fishery.rates(effort)
            };
            let income = self.price * total(rates.catch(), state, &span);
            let slope = self.price * total(rates.catch_slope(), state, &span) - self.cost;
            let excess = income - self.cost * effort - threshold;

            // A root at which profit is falling is the greater of two.
            let is_least_root =
                excess.abs() <= NEWTON_TOLERANCE * income && (is_climbing || slope > 0.0);
            if is_least_root || (is_climbing && excess >= 0.0) {
                // Within rounding of `from` is `from`, so that callers can tell when nothing more
                // is needed.
                let is_from = effort - from <= ROUNDING * from;
                return Some(if is_from { from } else { effort });
            }
            if is_climbing && (slope <= 0.0 || effort == most) {
                return None;
            }
            if slope > 0.0 {
                effort = (effort - excess / slope).clamp(from, most);
            } else {
                // The guess lay beyond the peak, where a tangent leads the wrong way.
                effort = from;
            }
            is_climbing = true;
        }
        None
    }
}
