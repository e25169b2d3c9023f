//! The test of the usual ICES advice, after De Lara, Doyen, Guilbaud and Rochet (2007).
//!
//! The paper has one stock, no least effort and no mortality before spawning. Here spawning weights
//! and survival are taken at the least effort, and the worst case among several stocks has all its
//! spawners in one of them, which is exact because no curve has more recruits per spawner at a
//! higher biomass.
//!
//! The paper's recruits arrive after one year. At any other lag, today's spawning adds nothing to
//! next year's spawners but through young fish that are part of the state, and the worst state has
//! none of those.

use alloc::vec;
use alloc::vec::Vec;

use super::recruitment::Dome;
use super::{Fishery, Indicator, Measure};
use crate::monotone::meets;
use crate::search::{edge, peak};

/// The samples along the tail of a dome in search of the worst case: four for each length over
/// which Ricker's curve falls by a factor of e.
const TAIL_SAMPLES: usize = 3_200;

/// Where the very worst stock is absurdly large, the one that is shown falls only to this share of
/// the limit.
const WELL_BELOW: f64 = 0.5;

/// The relative precision of that stock, which is only an illustration.
const EXAMPLE_PRECISION: f64 = 1e-6;

/// The usual advice first tries efforts that cut their range into so many parts. Under a dome,
/// efforts that work only between two of them are missed.
const ADVICE_PARTS: u32 = 32;

/// The relative precision of the advice, and its allowance for rounding. It is within what a
/// comparison with the limit allows, so a stock that follows the advice still meets it.
const ADVICE_PRECISION: f64 = 1e-12;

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
    /// The lowest that next year's spawning biomass can be under the least effort. The advice can
    /// be followed for ever from every such state exactly when this is at least the limit.
    pub next_ssb: f64,
    /// Θ: the least share of today's spawning biomass that survives, with its growth, into next
    /// year's.
    pub carried_over: f64,
    /// A state that gives the lowest value or, where that is only approached, falls well below the
    /// limit.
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

/// The age of a stock whose spawners leave the least spawning biomass next year.
#[derive(Clone, Copy)]
struct WeakestAge {
    /// Its position in a state.
    position: usize,
    /// What it leaves for each unit of today's spawning biomass.
    carried_over: f64,
}

impl Precaution<'_> {
    /// The stocks that the limit is on.
    fn covered(&self) -> core::ops::Range<usize> {
        self.fishery.chosen(self.stock)
    }

    fn least_effort(&self) -> f64 {
        self.fishery.efforts().0
    }

    /// The spawning biomass that the limit is on.
    pub fn ssb(&self, state: &[f64], effort: f64) -> f64 {
        let indicator = Indicator {
            measure: Measure::Ssb,
            stock: self.stock,
        };
        self.fishery.measure(indicator, state, effort)
    }

    /// The spawning biomass of one fish at this position in a state, under the least effort.
    fn spawning_weight(&self, position: usize) -> f64 {
        self.fishery.rates(self.least_effort()).spawning()[position]
    }

    /// The same, next year, for one of the recruits that a stock is about to be given. It is 0
    /// unless the lag is one year, since a class on its way does not spawn, nor does an age 0.
    fn recruit_weight(&self, stock: usize) -> f64 {
        self.spawning_weight(self.fishery.span(Some(stock)).start)
    }

    /// A stock's weakest age, unless none of its fish spawn.
    fn weakest_age(&self, stock: usize) -> Option<WeakestAge> {
        let span = self.fishery.span(Some(stock));
        let rates = self.fishery.rates(self.least_effort());
        let weights = rates.spawning();
        let mut ages = vec![];
        for position in span.clone().filter(|&position| weights[position] > 0.0) {
            let growth = if position + 1 < span.end {
                weights[position + 1] / weights[position]
            } else if self.fishery.stocks()[stock].plus_group {
                1.0
            } else {
                0.0
            };
            let carried_over = growth * rates.survival()[position];
            ages.push(WeakestAge {
                position,
                carried_over,
            });
        }
        ages.into_iter()
            .min_by(|a, b| a.carried_over.total_cmp(&b.carried_over))
    }

    /// Next year's spawning biomass, when today's is `ssb` and all in the weakest age of `parents`.
    fn next_ssb(&self, parents: usize, weakest: WeakestAge, ssb: f64) -> f64 {
        let from_recruits = self.covered().map(|stock| {
            let curve = self.fishery.stocks()[stock].recruitment;
            debug_assert!(
                curve.is_compensatory(),
                "spawners in one stock may not be the worst case"
            );
            let is_fed = self.fishery.parents(stock) == parents;
            let spawners = if is_fed { ssb } else { 0.0 };
            self.recruit_weight(stock) * curve.recruits(spawners)
        });
        weakest.carried_over * ssb + from_recruits.sum::<f64>()
    }

    /// The lowest spawning biomass next year, among the states that have `ssb` today:
    /// `ΘB + γ₁w₁φ(B)`.
    pub fn least_next(&self, ssb: f64) -> Option<f64> {
        self.covered()
            .filter_map(|stock| Some(self.next_ssb(stock, self.weakest_age(stock)?, ssb)))
            .reduce(f64::min)
    }

    /// The worst case, unless no fish spawns.
    pub fn worst_case(&self) -> Option<WorstCase> {
        self.covered()
            .filter_map(|stock| self.worst_case_within(stock))
            .min_by(|a, b| a.next_ssb.total_cmp(&b.next_ssb))
    }

    /// The worst case among the states whose spawners are all in one stock.
    fn worst_case_within(&self, stock: usize) -> Option<WorstCase> {
        let weakest = self.weakest_age(stock)?;
        // Under curves that rise, the worst stock is the smallest that is allowed.
        let mut worst = Dip {
            ssb: self.blim,
            next_ssb: self.next_ssb(stock, weakest, self.blim),
        };
        for fed in self.fishery.offspring(stock) {
            if let Some(dome) = self.fishery.stocks()[fed].recruitment.dome() {
                let dip = self.dip_beyond(dome, |ssb| self.next_ssb(stock, weakest, ssb));
                if dip.next_ssb < worst.next_ssb {
                    worst = dip;
                }
            }
        }
        let mut state = vec![0.0; self.fishery.dimension()];
        state[weakest.position] = worst.ssb / self.spawning_weight(weakest.position);
        Some(WorstCase {
            next_ssb: worst.next_ssb,
            carried_over: weakest.carried_over,
            state,
        })
    }

    /// The lowest value of `next` beyond the peak of a dome, where a larger stock can do worse.
    fn dip_beyond(&self, dome: Dome, next: impl Fn(f64) -> f64) -> Dip {
        let from = dome.peak.max(self.blim);
        let (mut ssb, depth) = peak(|ssb| -next(ssb), from, from + dome.tail, TAIL_SAMPLES);
        let next_ssb = -depth;
        // The lowest value may only be approached, far out. A nearer stock makes the same point.
        let low_enough = WELL_BELOW * self.blim;
        if next_ssb < low_enough && next(from) > low_enough {
            ssb = edge(
                |ssb| low_enough - next(ssb),
                ssb,
                from,
                EXAMPLE_PRECISION * from,
            );
        }
        Dip { ssb, next_ssb }
    }

    /// The least constant recruitment, to each stock, that makes the advice sustainable; `None` if
    /// none is enough.
    pub fn least_recruitment(&self) -> Option<f64> {
        let carried_over = self
            .covered()
            .filter_map(|stock| self.weakest_age(stock))
            .map(|weakest| weakest.carried_over)
            .reduce(f64::min)?;
        let missing = (1.0 - carried_over).max(0.0) * self.blim;
        if missing == 0.0 {
            return Some(0.0);
        }
        let per_recruit: f64 = self.covered().map(|stock| self.recruit_weight(stock)).sum();
        let recruits = missing / per_recruit;
        // If recruits do not spawn in their first year, no number of them makes up the loss.
        recruits.is_finite().then_some(recruits)
    }

    /// The usual advice: the greatest effort, up to `most`, that leaves next year's spawning
    /// biomass at the limit or more. Where fishing comes before spawning, it keeps this year's
    /// there too if it can.
    pub fn usual_advice(&self, state: &[f64], most: f64) -> Option<f64> {
        let least = self.least_effort();
        let mut year = AdvisedYear {
            precaution: self,
            state,
            keeps_today: meets(self.ssb(state, least), self.blim),
            next: state.to_vec(),
        };
        if most < least || most.is_nan() {
            return None;
        }
        // From the top down, because under a dome the efforts that work need not start at the
        // least.
        let parts = f64::from(ADVICE_PARTS);
        let mut efforts =
            (0..=ADVICE_PARTS).map(|step| most - (most - least) * f64::from(step) / parts);
        let good = efforts.find(|&effort| year.margin(effort) >= 0.0)?;
        if good == most {
            return Some(most);
        }
        let bad = good + (most - least) / parts;
        Some(edge(
            |effort| year.margin(effort),
            good,
            bad,
            ADVICE_PRECISION * most,
        ))
    }

    /// With constant recruitment and no plus group, the kernel of the limit is where each of these
    /// is at least the limit. The last has no weights: it is the unfished equilibrium.
    pub fn affine_constraints(&self) -> Option<Vec<Affine>> {
        let fishery = self.fishery;
        let least = self.least_effort();
        let stocks = &fishery.stocks()[self.covered()];
        if stocks
            .iter()
            .any(|stock| stock.plus_group || !stock.recruitment.is_constant())
        {
            return None;
        }
        let mut weights = vec![0.0; fishery.dimension()];
        for position in fishery.span(self.stock) {
            weights[position] = self.spawning_weight(position);
        }
        // The fish that are recruited after today, which are the same whatever today's stock is.
        let mut recruited = vec![0.0; fishery.dimension()];
        let mut next = recruited.clone();
        // After a whole lifetime none of today's fish is left, and every later year is the same.
        let lifetimes = self.covered().map(|stock| fishery.span(Some(stock)).len());
        let lifetime = lifetimes.max()?;
        let mut constraints = vec![];
        for _ in 0..=lifetime {
            constraints.push(Affine {
                constant: self.ssb(&recruited, least),
                weights: weights.clone(),
            });
            fishery.step(&recruited, least, &mut next);
            core::mem::swap(&mut recruited, &mut next);
            self.look_a_year_further(&mut weights);
        }
        Some(constraints)
    }

    /// Turns what each of today's fish adds in some year into what it adds in the year after: that
    /// of the age above, if it survives.
    fn look_a_year_further(&self, weights: &mut [f64]) {
        let rates = self.fishery.rates(self.least_effort());
        for stock in self.covered() {
            let span = self.fishery.span(Some(stock));
            let oldest = span.end - 1;
            for position in span.start..oldest {
                weights[position] = weights[position + 1] * rates.survival()[position];
            }
            weights[oldest] = 0.0;
        }
    }
}

/// A low point of next year's spawning biomass.
struct Dip {
    /// A spawning biomass today that shows it.
    ssb: f64,
    next_ssb: f64,
}

/// A year for which an effort is to be advised.
struct AdvisedYear<'a> {
    precaution: &'a Precaution<'a>,
    state: &'a [f64],
    /// Whether this year's spawning biomass can be kept at the limit, and so must be.
    keeps_today: bool,
    /// Room for next year's state.
    next: Vec<f64>,
}

impl AdvisedYear<'_> {
    /// How far the spawning biomass stays above the limit under this effort.
    fn margin(&mut self, effort: f64) -> f64 {
        let precaution = self.precaution;
        precaution.fishery.step(self.state, effort, &mut self.next);
        let today = if self.keeps_today {
            precaution.ssb(self.state, effort)
        } else {
            f64::INFINITY
        };
        let next_year = precaution.ssb(&self.next, precaution.least_effort());
        next_year.min(today) - precaution.blim * (1.0 - ADVICE_PRECISION)
    }
}
