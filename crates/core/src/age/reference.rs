//! Equilibria under constant effort, and the reference points among them.

use alloc::vec;
use alloc::vec::Vec;

use super::{Fishery, Indicator, Measure};
use crate::search::{edge, peak};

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
        self.equilibrium(effort, &mut state).then(|| Steady {
            effort,
            ssb: self.measure(Measure::Ssb, &state, effort),
            catch: self.measure(Measure::Yield, &state, effort),
        })
    }

    /// The equilibrium with the greatest catch within the range of effort: the maximum sustainable yield.
    ///
    /// `None` if the stock grows without bound at some positive effort, for then no catch is too great.
    pub fn msy(&self) -> Option<Steady> {
        let (least, most) = self.efforts();
        let least = least.max(1e-9 * most);
        self.steady(least)?;
        self.steady(
            peak(
                |effort| self.steady(effort).map_or(0.0, |steady| steady.catch),
                least,
                most,
                512,
            )
            .0,
        )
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
    /// The paper's equation 15, which its proof needs below 1. The ceilings hold either way, because recruitment
    /// saturates. With several stocks it is the greatest over the parents, with their offspring's slopes added.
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
        let (levelled, (least, most)) = (self.levelled(), self.efforts());
        let mut state = vec![0.0; self.dimension()];
        levelled.equilibrium(least, &mut state).then_some(())?;
        let greatest = |values: &[f64]| values.iter().copied().fold(0.0, f64::max);
        let constant = |parents: usize| {
            let ssb = self.measure(
                Indicator {
                    measure: Measure::Ssb,
                    stock: Some(parents),
                },
                &state,
                least,
            );
            let slope: f64 = self
                .offspring(parents)
                .map(|stock| levelled.stocks()[stock].recruitment.slope(ssb))
                .sum();
            let (rates, span) = (self.rates(least), self.span(Some(parents)));
            slope * greatest(&rates.spawning()[span.clone()]) + greatest(&rates.survival()[span])
        };
        Some(Ceilings {
            ssb: self.measure(Measure::Ssb, &state, least),
            catch: self.measure(Measure::Yield, &state, most),
            contraction: (0..self.stocks().len()).map(constant).fold(0.0, f64::max),
        })
    }

    /// Catch and spawning biomass per recruit. Several stocks are mixed in the shares of their unfished recruits, or
    /// equally if they have none.
    pub fn per_recruit_totals(&self, effort: f64) -> PerRecruit {
        let (mut state, stocks) = (vec![0.0; self.dimension()], 0..self.stocks().len());
        let is_finite = self.equilibrium(0.0, &mut state);
        let mut weights: Vec<f64> = stocks
            .clone()
            .map(|stock| {
                self.stocks()[stock]
                    .recruitment
                    .recruits(self.parents_ssb(stock, &state, 0.0))
            })
            .collect();
        if !is_finite || weights.iter().sum::<f64>() <= 0.0 {
            weights.fill(1.0);
        }
        self.per_recruit(effort, &mut state);
        let total = |measure| {
            let each = stocks.clone().map(|stock| {
                weights[stock]
                    * self.measure(
                        Indicator {
                            measure,
                            stock: Some(stock),
                        },
                        &state,
                        effort,
                    )
            });
            each.sum::<f64>() / weights.iter().sum::<f64>()
        };
        PerRecruit {
            catch: total(Measure::Yield),
            ssb: total(Measure::Ssb),
        }
    }

    /// The effort up to which reference points are looked for: a fishing mortality of 10 at the most fished age.
    fn far_effort(&self) -> f64 {
        let heaviest = self
            .stocks()
            .iter()
            .flat_map(|stock| &stock.exploitation)
            .copied()
            .fold(1e-30, f64::max);
        (10.0 / heaviest).max(self.efforts().1)
    }

    /// The first effort at which `margin`, positive at no effort, is not.
    fn first_loss(&self, margin: impl Fn(f64) -> f64) -> Option<f64> {
        let efforts = (0..=80).map(|step| self.far_effort() * libm::pow(0.8, f64::from(80 - step)));
        let lost = efforts.clone().find(|&effort| margin(effort) < 0.0)?;
        (margin(0.8 * lost) >= 0.0).then(|| edge(&margin, 0.8 * lost, lost, 1e-10 * lost))
    }

    fn catch_per_recruit_slope(&self, effort: f64) -> f64 {
        let step = 1e-4 * effort;
        (self.per_recruit_totals(effort + step).catch
            - self.per_recruit_totals(effort - step).catch)
            / (2.0 * step)
    }

    /// The effort at which the slope of catch per recruit has fallen to `share` of its slope at no effort: F0.1 for
    /// 0.1, and Fmax for 0.
    pub fn effort_at_slope(&self, share: f64) -> Option<f64> {
        let first = self.catch_per_recruit_slope(1e-9 * self.far_effort());
        self.first_loss(|effort| self.catch_per_recruit_slope(effort) - (share - 1e-12) * first)
    }

    /// The effort that leaves `share` of the unfished spawners per recruit.
    pub fn effort_at_spr(&self, share: f64) -> Option<f64> {
        let unfished = self.per_recruit_totals(0.0).ssb;
        self.first_loss(|effort| self.per_recruit_totals(effort).ssb - share * unfished)
    }

    /// The effort beyond which a stock that feeds itself dies out.
    pub fn crash_effort(&self, stock: usize) -> Option<f64> {
        let curve = self.stocks()[stock].recruitment;
        self.offspring(stock)
            .find(|&fed| fed == stock && curve.recruits(0.0) == 0.0)?;
        self.first_loss(|effort| curve.slope(0.0) * self.spawners_per_recruit(stock, effort) - 1.0)
    }
}
