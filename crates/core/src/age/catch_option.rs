//! One year's fishing in a [`Forecast`]: the effort that an option takes, and its risk.

use alloc::vec;
use alloc::vec::Vec;

use super::{Fishery, Forecast, Indicator, Measure, Stock, Variability};
use crate::monotone::{FREE, MonotoneSystem, meets, wanted_effort, work_of_a_year};
use crate::search::edge;
use crate::{Pace, Random};

/// The share of its range to which an effort is found. It is near rounding, so that a catch that
/// equals a threshold meets it.
const PRECISION: f64 = 1e-14;

/// The share of the greatest yield that Fmsy's range gives.
const NEARLY_MSY: f64 = 0.95;

/// The years of work that are counted for one search for an effort.
const SEARCH_WORK: usize = 4;

/// What fixes a year's fishing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Goal {
    /// This mean fishing mortality.
    Fbar(f64),
    /// This catch, of all stocks.
    Catch(f64),
    /// This level of an indicator in the year after, as [`Forecast::next_value`] gives it. It must
    /// fall with effort.
    Leave(Indicator, f64),
}

/// A goal that no effort in the range meets.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct OutOfReach {
    /// Whether it needs more than the greatest effort. If not, it needs less than the least.
    pub needs_more: bool,
    /// What that end of the range gives, in the goal's own terms.
    pub nearest: f64,
}

/// What is not known when an option is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ForecastErrors {
    /// How recruits vary, if they do.
    pub recruitment: Option<Variability>,
    /// The standard deviation of the logarithm of one factor, with median 1, on all the numbers of
    /// the start.
    pub start: f64,
    /// The same for a factor on the effort of the advice year.
    pub advice: f64,
}

/// The options of one table, as their risks are simulated.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct RiskTrial<'a> {
    /// The dated state of the first year.
    pub start: &'a [f64],
    /// The fishing of the year before the advice year, if the start is that early.
    pub interim: Option<Goal>,
    /// The catch of each option.
    pub catches: &'a [f64],
    /// Indicators, each with the level that it must not fall below in the year after.
    pub limits: &'a [(Indicator, f64)],
    /// What varies from one run to the next.
    pub errors: ForecastErrors,
}

impl Forecast {
    /// The mean fishing mortality that an effort gives in the year of a dated state. Of several
    /// stocks it is the first fished one's, as in a harvest rule.
    pub fn fbar(&self, state: &[f64], effort: f64) -> f64 {
        effort * self.fishery(state).leading_fbar()
    }

    /// An indicator in the year after one of this effort. Where fishing comes before spawning, that
    /// year is taken to have the same effort.
    pub fn next_value(&self, indicator: Indicator, state: &[f64], effort: f64) -> f64 {
        self.measure(indicator, &self.after(state, effort), effort)
    }

    /// The effort that meets a goal in the year of a dated state. A catch, or a level to be left,
    /// is missed only by rounding, and then from above.
    pub fn effort_to(&self, goal: Goal, state: &[f64]) -> Result<f64, OutOfReach> {
        let (least, most) = self.efforts();
        let value = |effort| match goal {
            Goal::Fbar(_) => self.fbar(state, effort),
            Goal::Catch(_) => self.measure(Measure::Yield, state, effort),
            Goal::Leave(indicator, _) => self.next_value(indicator, state, effort),
        };
        // `high` is the effort at which the value is greatest.
        let (wanted, low, high) = match goal {
            Goal::Fbar(level) | Goal::Catch(level) => (level, least, most),
            Goal::Leave(_, level) => (level, most, least),
        };
        let is_rising = !matches!(goal, Goal::Leave(..));
        let lowest = value(low);
        let highest = value(high);
        if !meets(highest, wanted) {
            return Err(OutOfReach {
                needs_more: is_rising,
                nearest: highest,
            });
        }
        if !meets(wanted, lowest) {
            return Err(OutOfReach {
                needs_more: !is_rising,
                nearest: lowest,
            });
        }
        Ok(if lowest >= wanted {
            low
        } else if highest <= wanted {
            high
        } else {
            edge(|effort| value(effort) - wanted, high, low, PRECISION * most)
        })
    }

    /// The same, or else the end of the range that comes nearest.
    fn effort_towards(&self, goal: Goal, state: &[f64]) -> f64 {
        if let Goal::Catch(catch) = goal {
            // Newton's method takes a third of the steps, which counts over thousands of runs.
            return self
                .fishery(state)
                .effort_towards_catch(self.numbers(state), catch);
        }
        let (least, most) = self.efforts();
        match self.effort_to(goal, state) {
            Ok(effort) => effort,
            Err(OutOfReach { needs_more, .. }) if needs_more => most,
            Err(_) => least,
        }
    }

    /// The positions of the signed thresholds that an effort breaks in the year of a dated state.
    pub fn broken(&self, state: &[f64], thresholds: &[f64], effort: f64) -> Vec<usize> {
        let mut broken = vec![];
        for (index, &floor) in thresholds.iter().enumerate() {
            if floor != FREE && !meets(self.indicator(index, state, effort), floor) {
                broken.push(index);
            }
        }
        broken
    }

    /// The least effort that meets the thresholds that call for some, such as that on the catch.
    pub fn effort_called_for(&self, state: &[f64], thresholds: &[f64]) -> Option<f64> {
        wanted_effort(self, state, thresholds, self.efforts().0).ok()
    }

    /// For each option, the number of seeded runs in which some limit is broken in the year after.
    ///
    /// Each option's catch is taken from the stock that the run really has, as far as the range of
    /// effort allows. All options meet the same runs.
    pub async fn runs_below(
        &self,
        trial: RiskTrial<'_>,
        runs: usize,
        seed: u64,
        pace: &Pace,
    ) -> Vec<usize> {
        let (least, most) = self.efforts();
        let fish = self.numbers(trial.start).len();
        let mut random = Random::new(seed);
        let mut counts = vec![0; trial.catches.len()];
        let mut next = trial.start.to_vec();
        for _ in 0..runs {
            let start_factor = libm::exp(trial.errors.start * random.normal());
            let advice_factor = libm::exp(trial.errors.advice * random.normal());
            // The recruits of the advice year, and of the year after.
            let mut factors = [1.0; 2];
            if let Some(variability) = trial.errors.recruitment {
                variability.draw(&mut random, &mut factors);
            }
            let mut state = trial.start.to_vec();
            for number in &mut state[..fish] {
                *number *= start_factor;
            }
            if let Some(goal) = trial.interim {
                let effort = self.effort_towards(goal, &state);
                self.step_disturbed(&state, effort, factors[0], &mut next);
                state.copy_from_slice(&next);
            }
            for (count, &catch) in counts.iter_mut().zip(trial.catches) {
                let intended = self.effort_towards(Goal::Catch(catch), &state);
                let effort = (intended * advice_factor).clamp(least, most);
                self.step_disturbed(&state, effort, factors[1], &mut next);
                let mut limits = trial.limits.iter();
                if limits.any(|&(of, level)| !meets(self.measure(of, &next, effort), level)) {
                    *count += 1;
                }
            }
            let years = SEARCH_WORK * (1 + counts.len());
            pace.spend(years * work_of_a_year(fish)).await;
        }
        counts
    }
}

impl Fishery {
    /// The mean fishing mortality of the first stock that has any, for one unit of effort.
    pub fn leading_fbar(&self) -> f64 {
        let mut all = self.stocks().iter().map(Stock::fbar_per_effort);
        all.find(|&fbar| fbar > 0.0).unwrap_or(0.0)
    }

    /// The efforts below and above that of the [MSY](Self::msy) whose equilibria give 95% of it.
    /// Each is `None` if it lies outside the range of effort.
    pub fn msy_range(&self, msy_effort: f64) -> [Option<f64>; 2] {
        let (least, most) = self.efforts();
        let catch = |effort| self.steady(effort).map_or(0.0, |steady| steady.catch);
        let wanted = NEARLY_MSY * catch(msy_effort);
        let margin = |effort| catch(effort) - wanted;
        [least, most]
            .map(|end| (margin(end) < 0.0).then(|| edge(margin, msy_effort, end, PRECISION * most)))
    }
}
