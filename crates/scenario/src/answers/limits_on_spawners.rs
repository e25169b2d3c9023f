//! The usual ICES advice under several limits on spawning stock at once.
//!
//! Next year's spawning stock is concave in today's numbers while recruitment rises, so among the
//! states that meet every limit it is least at a corner: each stock has all its spawners at one
//! age, and no more than the limits ask for.

use leeway_core::age::{Fishery, Indicator, Measure, Precaution};

/// A comparison with a limit allows this share of it for rounding.
const ROUNDING: f64 = 1e-11;

/// A limit on the spawning biomass of one stock or of all.
pub(super) struct Blim {
    /// The name of its threshold.
    pub name: String,
    pub stock: Option<usize>,
    pub level: f64,
}

/// A state that meets every limit today, and what one of the limited stocks comes to next year
/// under the least effort.
pub(super) struct WorstYear {
    /// The position of that limit.
    pub limit: usize,
    pub state: Vec<f64>,
    pub next_ssb: f64,
}

/// A fishery with at least one limit.
pub(super) struct LimitedFishery {
    pub fishery: Fishery,
    pub limits: Vec<Blim>,
}

impl LimitedFishery {
    /// The test of one limit by itself.
    pub fn test(&self, limit: usize) -> Precaution<'_> {
        let Blim { stock, level, .. } = self.limits[limit];
        Precaution {
            fishery: &self.fishery,
            stock,
            blim: level,
        }
    }

    pub fn least_effort(&self) -> f64 {
        self.fishery.efforts().0
    }

    /// Next year's state under the least effort.
    pub fn next(&self, state: &[f64]) -> Vec<f64> {
        let mut next = state.to_vec();
        self.fishery.step(state, self.least_effort(), &mut next);
        next
    }

    /// The greatest effort, up to `most`, that leaves every stock at its limit next year.
    pub fn usual_advice(&self, state: &[f64], most: f64) -> Option<f64> {
        let mut advice = most;
        // Under Ricker's curve, lowering the effort for one limit can break another, so go round
        // until none lowers it.
        for _ in 0..=self.limits.len() {
            let before = advice;
            for limit in 0..self.limits.len() {
                advice = self.test(limit).usual_advice(state, advice)?;
            }
            if advice == before {
                return Some(advice);
            }
        }
        None
    }

    /// Whether a worst case leaves a stock below its limit.
    pub fn breaks(&self, worst: &WorstYear) -> bool {
        worst.next_ssb < self.limits[worst.limit].level * (1.0 - ROUNDING)
    }

    /// The case that leaves a stock lowest for its limit, unless a limited stock has no spawners at
    /// all.
    pub fn worst(&self) -> Option<WorstYear> {
        let mut cases = vec![];
        for limit in 0..self.limits.len() {
            let test = self.test(limit);
            let alone = test.worst_case()?;
            if self.limits.len() == 1 {
                return Some(WorstYear {
                    limit,
                    state: alone.state,
                    next_ssb: alone.next_ssb,
                });
            }
            // Under Ricker's curve a very large stock may be the worst, and the test of the limit
            // alone finds it.
            for from in [vec![0.0; alone.state.len()], alone.state] {
                for state in self.completions(&from) {
                    let next_ssb = test.ssb(&self.next(&state), self.least_effort());
                    cases.push(WorstYear {
                        limit,
                        state,
                        next_ssb,
                    });
                }
            }
        }
        // A limit of zero cannot be broken, so it is the worst only if there is no other.
        if self.limits.iter().any(|limit| limit.level > 0.0) {
            cases.retain(|case| self.limits[case.limit].level > 0.0);
        }
        cases
            .into_iter()
            .min_by(|a, b| self.share_of_limit(a).total_cmp(&self.share_of_limit(b)))
    }

    fn share_of_limit(&self, case: &WorstYear) -> f64 {
        case.next_ssb / self.limits[case.limit].level.max(f64::MIN_POSITIVE)
    }

    /// The states that meet every limit by adding the fewest spawners to `from`: one for each stock
    /// that can make up the total.
    fn completions(&self, from: &[f64]) -> Vec<Vec<f64>> {
        let mut base = from.to_vec();
        for limit in &self.limits {
            if let Some(stock) = limit.stock {
                self.top_up(&mut base, stock, limit);
            }
        }
        let Some(total) = self.limits.iter().find(|limit| limit.stock.is_none()) else {
            return vec![base];
        };
        let mut states = vec![];
        for stock in 0..self.fishery.stocks().len() {
            let mut state = base.clone();
            if self.top_up(&mut state, stock, total) {
                states.push(state);
            }
        }
        states
    }

    /// Adds spawners to a stock, at the age that carries least into next year, until a limit is
    /// met. Gives whether it has such an age.
    fn top_up(&self, state: &mut [f64], stock: usize, limit: &Blim) -> bool {
        // Levelling keeps Ricker's far side out of the worst case, which leaves just the weakest
        // age.
        let levelled = Precaution {
            fishery: &self.fishery.levelled(),
            stock: Some(stock),
            blim: 1.0,
        };
        let Some(weakest) = levelled.worst_case() else {
            return false;
        };
        let lacking = (limit.level - self.ssb(state, limit.stock)).max(0.0);
        let times = lacking / self.ssb(&weakest.state, Some(stock));
        for (number, added) in state.iter_mut().zip(&weakest.state) {
            *number += times * added;
        }
        true
    }

    fn ssb(&self, state: &[f64], stock: Option<usize>) -> f64 {
        self.fishery.measure(
            Indicator {
                measure: Measure::Ssb,
                stock,
            },
            state,
            self.least_effort(),
        )
    }
}
