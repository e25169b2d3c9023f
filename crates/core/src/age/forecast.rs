//! A fishery whose first years each have biology and recruits of their own.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::{AgeSystem, Fishery, Indicator};
use crate::monotone::{MonotoneSystem, Trend};

/// The numbers that a dated state has after the fish.
const CLOCK: usize = 2;

/// One of the first years of a [`Forecast`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ForecastYear {
    /// The stocks in that year.
    pub fishery: Fishery,
    /// For each stock, the recruits that enter it at the start of that year, if they are not left
    /// to its curve. Those of the very first year are in the start already.
    pub recruits: Vec<Option<f64>>,
}

impl ForecastYear {
    /// A year whose recruits come from the curves.
    pub fn new(fishery: Fishery) -> Self {
        let recruits = vec![None; fishery.stocks().len()];
        Self { fishery, recruits }
    }
}

/// Some years that differ, and then one fishery for ever, as a monotone system.
///
/// Its states are *dated*: the numbers of fish, then the count of differing years that are left,
/// then the negative of that count. So one state is at least another only if both have the same
/// years ahead of them, and the solvers' proofs, which compare states, hold as they are.
#[derive(Clone, Debug)]
pub struct Forecast {
    /// Each differing year, and last the one that repeats.
    systems: Vec<AgeSystem>,
    /// For each differing year, as [`ForecastYear::recruits`].
    recruits: Vec<Vec<Option<f64>>>,
    /// If some recruitment curve falls, the same with that curve levelled.
    levelled: Option<Box<Self>>,
}

impl Forecast {
    /// Every year must have the stocks, ages, lags, curves and range of effort of `ever_after`.
    pub fn new(years: Vec<ForecastYear>, ever_after: Fishery, indicators: &[Indicator]) -> Self {
        let mut levelled = None;
        if !ever_after.is_monotone() {
            let mut years = years.clone();
            for year in &mut years {
                year.fishery = year.fishery.levelled();
            }
            levelled = Some(Box::new(Self::new(
                years,
                ever_after.levelled(),
                indicators,
            )));
        }
        let mut systems = vec![];
        let mut recruits = vec![];
        for year in years {
            systems.push(AgeSystem::new(year.fishery, indicators.to_vec()));
            recruits.push(year.recruits);
        }
        systems.push(AgeSystem::new(ever_after, indicators.to_vec()));
        Self {
            systems,
            recruits,
            levelled,
        }
    }

    /// The dated state that has these numbers of fish at the start of the first year.
    pub fn begin(&self, numbers: &[f64]) -> Vec<f64> {
        let left = self.recruits.len() as f64;
        [numbers, &[left, -left]].concat()
    }

    /// The numbers of fish in a dated state.
    pub fn numbers<'a>(&self, state: &'a [f64]) -> &'a [f64] {
        &state[..state.len() - CLOCK]
    }

    /// The stocks in the year of a dated state.
    pub fn fishery(&self, state: &[f64]) -> &Fishery {
        self.system(state).fishery()
    }

    /// The value of an indicator in the year of a dated state.
    pub fn measure(&self, indicator: impl Into<Indicator>, state: &[f64], effort: f64) -> f64 {
        self.fishery(state)
            .measure(indicator, self.numbers(state), effort)
    }

    /// The dated state that follows a year of this effort.
    pub fn after(&self, state: &[f64], effort: f64) -> Vec<f64> {
        let mut next = vec![0.0; state.len()];
        self.step(state, effort, &mut next);
        next
    }

    /// The position among the systems of a dated state's year.
    fn year(&self, state: &[f64]) -> usize {
        // A solver may try a state that is a hair below a true one.
        let left = libm::round(state[state.len() - CLOCK]) as usize;
        self.recruits.len().saturating_sub(left)
    }

    fn system(&self, state: &[f64]) -> &AgeSystem {
        &self.systems[self.year(state)]
    }

    fn ever_after(&self) -> &AgeSystem {
        &self.systems[self.recruits.len()]
    }

    /// Writes the next dated state, with the recruits that enter multiplied by `factor`.
    pub(super) fn step_disturbed(&self, state: &[f64], effort: f64, factor: f64, next: &mut [f64]) {
        let year = self.year(state);
        let left = self.recruits.len().saturating_sub(year + 1) as f64;
        let (next, clock) = next.split_at_mut(state.len() - CLOCK);
        clock.copy_from_slice(&[left, -left]);

        let numbers = self.numbers(state);
        let fishery = self.systems[year].fishery();
        let Some(following) = self.systems.get(year + 1) else {
            fishery.step_disturbed(numbers, effort, factor, next);
            return;
        };
        // A factor of 0 leaves only the survivors, to whom the recruits are added here.
        fishery.step_disturbed(numbers, effort, 0.0, next);
        // Those with no lag come last, since their parents are next year's spawners.
        for has_lag in [true, false] {
            for (index, stock) in fishery.stocks().iter().enumerate() {
                if (stock.recruit_lag > 0) != has_lag {
                    continue;
                }
                let first_age = fishery.age_span(index).start;
                let given = self.recruits.get(year + 1).and_then(|all| all[index]);
                let curve = stock.recruitment;
                let recruits = match (given, stock.recruit_lag) {
                    (Some(recruits), _) => recruits,
                    (None, 0) => {
                        curve.recruits(following.fishery().parents_ssb(index, next, effort))
                    }
                    (None, 1) => curve.recruits(fishery.parents_ssb(index, numbers, effort)),
                    (None, _) => numbers[first_age - 1],
                };
                next[first_age] += factor * recruits;
            }
        }
    }
}

impl MonotoneSystem for Forecast {
    fn dimension(&self) -> usize {
        self.ever_after().dimension() + CLOCK
    }

    fn efforts(&self) -> (f64, f64) {
        self.ever_after().efforts()
    }

    fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        self.step_disturbed(state, effort, 1.0, next);
    }

    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        self.system(state)
            .indicator(index, self.numbers(state), effort)
    }

    fn trend(&self, index: usize) -> Trend {
        self.ever_after().trend(index)
    }

    fn is_monotone(&self) -> bool {
        self.levelled.is_none()
    }

    fn upper_bound(&self) -> Option<&dyn MonotoneSystem> {
        self.levelled.as_deref().map(|system| system as _)
    }

    fn steady_state(&self, effort: f64, state: &mut [f64]) -> bool {
        let (numbers, clock) = state.split_at_mut(self.ever_after().dimension());
        clock.fill(0.0);
        self.ever_after().steady_state(effort, numbers)
    }

    fn effort_for(&self, index: usize, state: &[f64], threshold: f64, from: f64) -> Option<f64> {
        self.system(state)
            .effort_for(index, self.numbers(state), threshold, from)
    }
}
