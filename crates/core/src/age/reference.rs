//! Equilibria under constant effort, and the reference points among them.

use alloc::vec;
use alloc::vec::Vec;

use super::{Fishery, Indicator, Measure, Stock};
use crate::search::{edge, peak};

/// The share of a range of effort that stands for "just above none". At none itself, a stock that
/// only fishing bounds is infinite, and a relative difference has no width.
const LEAST_EFFORT_SHARE: f64 = 1e-9;

/// The efforts that are sampled for the MSY before the best is refined. A second hump of the yield
/// curve can be missed only if it is narrower than their spacing.
const MSY_SAMPLES: usize = 512;

/// Reference points are looked for up to this fishing mortality at the most fished age, which under
/// one fish in 20,000 survives.
const FAR_MORTALITY: f64 = 10.0;

/// Stands in for the heaviest exploitation of a stock that is not fished, to avoid dividing by 0.
const LEAST_EXPLOITATION: f64 = 1e-30;

/// A reference point is first bracketed on a ladder of efforts, each this share of the next. A
/// margin that dips below 0 only between two rungs is missed.
const RUNG_RATIO: f64 = 0.8;

/// The rungs below the far effort, which reach down to 2e-8 of it.
const RUNGS: i32 = 80;

/// The relative precision of a reference point, which is beyond any digits that are shown.
const PRECISION: f64 = 1e-10;

/// The relative step of a central difference, whose error is of the order of its square.
const DIFFERENCE_STEP: f64 = 1e-4;

/// The share of the first slope that is allowed for rounding, so that a yield curve that only
/// levels off has no Fmax.
const SLOPE_ROUNDING: f64 = 1e-12;

/// The totals of an equilibrium.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steady {
    /// The constant effort.
    pub effort: f64,
    /// The spawning biomass.
    pub ssb: f64,
    /// The yearly catch.
    pub catch: f64,
}

impl Fishery {
    /// The greatest equilibrium under constant effort, unless the stock grows without bound.
    pub fn steady(&self, effort: f64) -> Option<Steady> {
        let mut state = vec![0.0; self.dimension()];
        if !self.equilibrium(effort, &mut state) {
            return None;
        }
        Some(Steady {
            effort,
            ssb: self.measure(Measure::Ssb, &state, effort),
            catch: self.measure(Measure::Yield, &state, effort),
        })
    }

    /// The equilibrium with the greatest catch within the range of effort: the maximum sustainable
    /// yield.
    ///
    /// `None` if the stock grows without bound at some positive effort, for then no catch is too
    /// great.
    ///
    /// # Example
    ///
    /// Take a stock with one age and no natural mortality, which spawns after it is fished. If a
    /// share `s` escapes, Beverton and Holt's curve gives `R = (1 − α/s) / β` recruits, and the
    /// catch `(1 − s) R` peaks at `s = √α`, where it is `(1 − √α)² / β`.
    ///
    /// ```
    /// use leeway_core::age::{Fishery, Recruitment, Stock};
    ///
    /// let curve = Recruitment::BevertonHolt { alpha: 0.25, beta: 0.01 };
    /// let mut stock = Stock::new(vec![1.0], 0.0, curve);
    /// stock.f_before_spawning = 1.0;
    /// let msy = Fishery::new(vec![stock], 0.0, 2.0)?.msy().unwrap();
    ///
    /// let escapement = f64::exp(-msy.effort);
    /// assert!((escapement - 0.5).abs() < 1e-6);
    /// assert!((msy.catch - 0.5 * 0.5 / 0.01).abs() < 1e-9);
    /// # Ok::<(), leeway_core::age::ModelError>(())
    /// ```
    pub fn msy(&self) -> Option<Steady> {
        let (least, most) = self.efforts();
        let least = least.max(LEAST_EFFORT_SHARE * most);
        // A stock that is bounded at the least effort is bounded at every other.
        self.steady(least)?;
        let (effort, _) = peak(|effort| self.steady_catch(effort), least, most, MSY_SAMPLES);
        self.steady(effort)
    }

    /// The landings of the greatest equilibrium under constant effort, if any stock has discards
    /// and none grows without bound.
    pub fn steady_landings(&self, effort: f64) -> Option<f64> {
        let mut state = vec![0.0; self.dimension()];
        let has_discards = self.stocks().iter().any(Stock::has_discards);
        if has_discards && self.equilibrium(effort, &mut state) {
            Some(self.measure(Measure::Landings, &state, effort))
        } else {
            None
        }
    }

    fn steady_catch(&self, effort: f64) -> f64 {
        self.steady(effort).map_or(0.0, |steady| steady.catch)
    }
}

/// What no state can sustain: Proposition 2 of De Lara, Gajardo and Ramírez (2011).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ceilings {
    /// The spawning biomass of the equilibrium at the least effort.
    pub ssb: f64,
    /// The catch that the greatest effort takes from that equilibrium.
    pub catch: f64,
    /// The paper's equation 15, which its proof needs below 1. The ceilings hold either way,
    /// because recruitment saturates. With several stocks it is the greatest over the parents, with
    /// their offspring's slopes added.
    pub contraction: f64,
}

/// Catch and spawning biomass when recruitment is held at its unfished level, for each recruit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PerRecruit {
    /// The catch.
    pub catch: f64,
    /// The spawning biomass.
    pub ssb: f64,
}

impl Fishery {
    /// The ceilings, unless the stock can grow without bound. A curve that falls is first levelled.
    pub fn ceilings(&self) -> Option<Ceilings> {
        let levelled = self.levelled();
        let (least, most) = self.efforts();
        let mut state = vec![0.0; self.dimension()];
        if !levelled.equilibrium(least, &mut state) {
            return None;
        }
        let contractions =
            (0..self.stocks().len()).map(|parents| self.contraction(parents, &state));
        Some(Ceilings {
            ssb: self.measure(Measure::Ssb, &state, least),
            catch: self.measure(Measure::Yield, &state, most),
            contraction: contractions.fold(0.0, f64::max),
        })
    }

    /// The constant of [`Ceilings::contraction`] for one stock, in the levelled model's equilibrium
    /// at the least effort.
    fn contraction(&self, parents: usize, equilibrium: &[f64]) -> f64 {
        let (least, _) = self.efforts();
        let stock = Some(parents);
        let measure = Measure::Ssb;
        let ssb = self.measure(Indicator { measure, stock }, equilibrium, least);
        let slope: f64 = self
            .offspring(parents)
            .map(|fed| self.stocks()[fed].recruitment.levelled().slope(ssb))
            .sum();
        let rates = self.rates(least);
        let most_spawning = greatest(&rates.spawning()[self.span(stock)]);
        // A lag only delays the recruits, so it changes how fast runs meet but not whether they do.
        let most_survival = greatest(&rates.survival()[self.age_span(parents)]);
        slope * most_spawning + most_survival
    }

    /// Catch and spawning biomass per recruit. Several stocks are mixed in the shares of their
    /// unfished recruits, or equally if they have none.
    pub fn per_recruit_totals(&self, effort: f64) -> PerRecruit {
        let weights = self.unfished_recruits();
        let mut state = vec![0.0; self.dimension()];
        self.per_recruit(effort, &mut state);
        PerRecruit {
            catch: self.weighted_mean(Measure::Yield, &weights, &state, effort),
            ssb: self.weighted_mean(Measure::Ssb, &weights, &state, effort),
        }
    }

    /// Each stock's recruits without fishing, or 1 for each if they die out or have no bound.
    fn unfished_recruits(&self) -> Vec<f64> {
        let mut state = vec![0.0; self.dimension()];
        let is_finite = self.equilibrium(0.0, &mut state);
        let mut recruits = vec![];
        for (index, stock) in self.stocks().iter().enumerate() {
            let ssb = self.parents_ssb(index, &state, 0.0);
            recruits.push(stock.recruitment.recruits(ssb));
        }
        if !is_finite || recruits.iter().sum::<f64>() <= 0.0 {
            recruits.fill(1.0);
        }
        recruits
    }

    /// The mean of a measure over the stocks, with a weight for each.
    fn weighted_mean(&self, measure: Measure, weights: &[f64], state: &[f64], effort: f64) -> f64 {
        let terms = weights.iter().enumerate().map(|(index, weight)| {
            let stock = Some(index);
            weight * self.measure(Indicator { measure, stock }, state, effort)
        });
        terms.sum::<f64>() / weights.iter().sum::<f64>()
    }

    /// The effort up to which reference points are looked for, which may be beyond the fishery's
    /// range.
    fn far_effort(&self) -> f64 {
        let heaviest = self
            .stocks()
            .iter()
            .flat_map(|stock| &stock.exploitation)
            .copied()
            .fold(LEAST_EXPLOITATION, f64::max);
        (FAR_MORTALITY / heaviest).max(self.efforts().1)
    }

    /// The first effort at which `margin`, positive at no effort, is not.
    fn first_loss(&self, margin: impl Fn(f64) -> f64) -> Option<f64> {
        let far = self.far_effort();
        let mut ladder = (0..=RUNGS)
            .rev()
            .map(|rung| far * libm::pow(RUNG_RATIO, f64::from(rung)));
        let lost = ladder.find(|&effort| margin(effort) < 0.0)?;
        let below = RUNG_RATIO * lost;
        // If even the lowest rung is lost, there may be no change of sign to find.
        if margin(below) >= 0.0 {
            Some(edge(&margin, below, lost, PRECISION * lost))
        } else {
            None
        }
    }

    fn catch_per_recruit_slope(&self, effort: f64) -> f64 {
        let step = DIFFERENCE_STEP * effort;
        let above = self.per_recruit_totals(effort + step).catch;
        let below = self.per_recruit_totals(effort - step).catch;
        (above - below) / (2.0 * step)
    }

    /// The effort at which the slope of catch per recruit has fallen to `share` of its slope at no
    /// effort: F0.1 for 0.1, and Fmax for 0.
    pub fn effort_at_slope(&self, share: f64) -> Option<f64> {
        let first = self.catch_per_recruit_slope(LEAST_EFFORT_SHARE * self.far_effort());
        let wanted = (share - SLOPE_ROUNDING) * first;
        self.first_loss(|effort| self.catch_per_recruit_slope(effort) - wanted)
    }

    /// The effort that leaves `share` of the unfished spawners per recruit.
    pub fn effort_at_spr(&self, share: f64) -> Option<f64> {
        let unfished = self.per_recruit_totals(0.0).ssb;
        self.first_loss(|effort| self.per_recruit_totals(effort).ssb - share * unfished)
    }

    /// The effort beyond which a stock that feeds itself dies out.
    pub fn crash_effort(&self, stock: usize) -> Option<f64> {
        let curve = self.stocks()[stock].recruitment;
        let can_die_out = self.parents(stock) == stock && curve.recruits(0.0) == 0.0;
        if !can_die_out || !curve.is_compensatory() {
            return None;
        }
        // A spawner does best in the smallest stock, so the stock lasts while it replaces itself
        // there.
        self.first_loss(|effort| curve.slope(0.0) * self.spawners_per_recruit(stock, effort) - 1.0)
    }
}

fn greatest(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}
