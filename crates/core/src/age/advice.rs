//! The test of the usual ICES advice, after De Lara, Doyen, Guilbaud and Rochet (2007).
//!
//! The paper has one stock, no least effort and no mortality before spawning. Here spawning weights and survival are
//! taken at the least effort, and the worst case among several stocks has all its spawners in one of them, which is
//! exact because no curve has more recruits per spawner at a higher biomass.

use alloc::vec;
use alloc::vec::Vec;

use super::{Fishery, Indicator, Measure, Recruitment};
use crate::monotone::meets;
use crate::search::edge;

/// A limit, Blim, on the spawning biomass of one stock or of all.
#[derive(Clone, Copy, Debug)]
pub struct Precaution<'a> {
    /// The model.
    pub fishery: &'a Fishery,
    /// The stock that the limit is on, or `None` for the total.
    pub stock: Option<usize>,
    /// The limit.
    pub blim: f64,
}

/// The worst case among the states that meet the limit today.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WorstCase {
    /// The lowest that next year's spawning biomass can be under the least effort. The advice can be followed for ever
    /// from every such state exactly when this is at least the limit.
    pub next_ssb: f64,
    /// Θ: the least share of today's spawning biomass that survives, with its growth, into next year's.
    pub carried_over: f64,
    /// A state that gives the lowest value or, where that is only approached, falls well below the limit.
    pub state: Vec<f64>,
}

/// `constant + Σ weights × numbers`: the spawning biomass some years on, under the least effort.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Affine {
    /// The part that comes from future recruits.
    pub constant: f64,
    /// What one of today's fish adds, at each age.
    pub weights: Vec<f64>,
}

impl Precaution<'_> {
    fn covered(&self) -> core::ops::Range<usize> {
        self.stock
            .map_or(0..self.fishery.stocks().len(), |stock| stock..stock + 1)
    }

    /// The spawning biomass that the limit is on.
    pub fn ssb(&self, state: &[f64], effort: f64) -> f64 {
        self.fishery.measure(
            Indicator {
                measure: Measure::Ssb,
                stock: self.stock,
            },
            state,
            effort,
        )
    }

    fn spawning_weight(&self, position: usize) -> f64 {
        self.fishery.rates(self.fishery.efforts().0).spawning()[position]
    }

    /// The position of the age of a stock that carries least into next year, and that share.
    fn weakest_age(&self, stock: usize) -> Option<(usize, f64)> {
        let (span, rates) = (
            self.fishery.span(Some(stock)),
            self.fishery.rates(self.fishery.efforts().0),
        );
        let (weights, kept) = (
            rates.spawning(),
            f64::from(self.fishery.stocks()[stock].plus_group),
        );
        let carried = |age: usize| if age + 1 < span.end { weights[age + 1] / weights[age] } else { kept } * rates.survival()[age];
        span.clone()
            .filter(|&age| weights[age] > 0.0)
            .map(|age| (age, carried(age)))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// Next year's spawning biomass from the recruits, when `parents` has `ssb` and no other stock has any.
    fn recruited(&self, parents: usize, ssb: f64) -> f64 {
        let from = |stock: usize| {
            let own = &self.fishery.stocks()[stock];
            let ssb = if own.spawners.unwrap_or(stock) == parents {
                ssb
            } else {
                0.0
            };
            self.spawning_weight(self.fishery.span(Some(stock)).start)
                * own.recruitment.recruits(ssb)
        };
        self.covered().map(from).sum()
    }

    /// The lowest spawning biomass next year, among the states that have `ssb` today: `ΘB + γ₁w₁φ(B)`.
    pub fn least_next(&self, ssb: f64) -> Option<f64> {
        self.covered()
            .filter_map(|stock| Some(self.weakest_age(stock)?.1 * ssb + self.recruited(stock, ssb)))
            .reduce(f64::min)
    }

    /// The worst case, unless no fish spawns.
    pub fn worst_case(&self) -> Option<WorstCase> {
        let within = |stock: usize| {
            let (age, carried_over) = self.weakest_age(stock)?;
            let next = |ssb: f64| carried_over * ssb + self.recruited(stock, ssb);
            let (mut ssb, mut next_ssb) = (self.blim, next(self.blim));
            // Only Ricker's curve can make a larger stock worse, and only beyond its peak.
            for fed in self.fishery.offspring(stock) {
                let curve = self.fishery.stocks()[fed].recruitment;
                let Recruitment::Ricker { beta, .. } = curve else {
                    continue;
                };
                if !curve.is_rising() {
                    let peak = (1.0 / beta).max(self.blim);
                    let (far, lowest) =
                        crate::search::peak(|ssb| -next(ssb), peak, peak + 800.0 / beta, 3_200);
                    if -lowest < next_ssb {
                        let enough = 0.5 * self.blim;
                        let is_far_below = -lowest < enough && next(peak) > enough;
                        (ssb, next_ssb) = (
                            if is_far_below {
                                edge(|ssb| enough - next(ssb), far, peak, 1e-6 * peak)
                            } else {
                                far
                            },
                            -lowest,
                        );
                    }
                }
            }
            let mut state = vec![0.0; self.fishery.dimension()];
            state[age] = ssb / self.spawning_weight(age);
            Some(WorstCase {
                next_ssb,
                carried_over,
                state,
            })
        };
        self.covered()
            .filter_map(within)
            .min_by(|a, b| a.next_ssb.total_cmp(&b.next_ssb))
    }

    /// The least constant recruitment, to each stock, that makes the advice sustainable; `None` if none is enough.
    pub fn least_recruitment(&self) -> Option<f64> {
        let carried_over = self
            .covered()
            .filter_map(|stock| self.weakest_age(stock))
            .map(|(_, share)| share)
            .reduce(f64::min)?;
        let per_recruit: f64 = self
            .covered()
            .map(|stock| self.spawning_weight(self.fishery.span(Some(stock)).start))
            .sum();
        let missing = (1.0 - carried_over).max(0.0) * self.blim;
        if missing == 0.0 {
            Some(0.0)
        } else {
            Some(missing / per_recruit).filter(|recruits| recruits.is_finite())
        }
    }

    /// The usual advice: the greatest effort, up to `most`, that leaves next year's spawning biomass at the limit or
    /// more. Where fishing comes before spawning, it keeps this year's there too if it can.
    pub fn usual_advice(&self, state: &[f64], most: f64) -> Option<f64> {
        let least = self.fishery.efforts().0;
        let keeps_today = meets(self.ssb(state, least), self.blim);
        let mut next = state.to_vec();
        let mut margin = |effort: f64| {
            self.fishery.step(state, effort, &mut next);
            let today = if keeps_today {
                self.ssb(state, effort)
            } else {
                f64::INFINITY
            };
            self.ssb(&next, least).min(today) - self.blim * (1.0 - 1e-12)
        };
        // From the top down, because under Ricker's curve the efforts that work need not start at the least.
        let efforts = (0..=32)
            .map(|step| most - (most - least) * f64::from(step) / 32.0)
            .filter(|_| most >= least);
        let good = efforts.clone().find(|&effort| margin(effort) >= 0.0)?;
        Some(if good == most {
            most
        } else {
            edge(margin, good, good + (most - least) / 32.0, 1e-12 * most)
        })
    }

    /// With constant recruitment and no plus group, the kernel of the limit is where each of these is at least the
    /// limit. The last has no weights: it is the unfished equilibrium.
    pub fn affine_constraints(&self) -> Option<Vec<Affine>> {
        let (fishery, least) = (self.fishery, self.fishery.efforts().0);
        let stocks = &fishery.stocks()[self.covered()];
        stocks
            .iter()
            .all(|stock| {
                !stock.plus_group && matches!(stock.recruitment, Recruitment::Constant { .. })
            })
            .then_some(())?;
        let (mut recruits, mut next) = (
            vec![0.0; fishery.dimension()],
            vec![0.0; fishery.dimension()],
        );
        let mut weights: Vec<f64> = (0..fishery.dimension())
            .map(|age| {
                if fishery.span(self.stock).contains(&age) {
                    self.spawning_weight(age)
                } else {
                    0.0
                }
            })
            .collect();
        let mut constraints = vec![];
        for _ in 0..=stocks.iter().map(|stock| stock.ages()).max()? {
            constraints.push(Affine {
                constant: self.ssb(&recruits, least),
                weights: weights.clone(),
            });
            fishery.step(&recruits, least, &mut next);
            core::mem::swap(&mut recruits, &mut next);
            for span in self.covered().map(|stock| fishery.span(Some(stock))) {
                for age in span.clone() {
                    weights[age] = if age + 1 < span.end {
                        weights[age + 1] * fishery.rates(least).survival()[age]
                    } else {
                        0.0
                    };
                }
            }
        }
        Some(constraints)
    }
}
