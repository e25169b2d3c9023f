//! The year that catch options are for: what an effort takes in it, and what that leaves.

use std::rc::Rc;

use leeway_core::Pace;
use leeway_core::age::{Forecast, ForecastYear, Goal, Indicator, Measure};
use leeway_core::monotone::{FREE, Quickest, Recovery};

use super::monotone_problem::{MonotoneProblem, names};
use crate::error::Error;
use crate::findings::catch_options::{Judgement, Outcome, Unanswered};
use crate::findings::monotone::{AGAINST, Monotony, OF};
use crate::format::{AgeModel, CatchOption, Scenario};
use crate::report::{Projection, StockProjection};
use crate::require;

/// The points of the frontier that a row leaves, and their tolerance, which is finer than a pixel.
const FRONTIER_POINTS: usize = 28;
const FRONTIER_TOLERANCE: f64 = 1e-3;

/// The work after which a recovery is left undecided. Only Ricker's curve, under which every year
/// is tried with many rules, comes near it.
const RECOVERY_WORK: u64 = 30_000_000;

pub(super) struct AdviceYear<'a> {
    model: &'a AgeModel,
    pace: &'a Pace,
    pub forecast: Rc<Forecast>,
    /// Its first two criteria are the catch and the spawning stock.
    pub problem: MonotoneProblem<'a>,
    /// The spawning stock that the table follows.
    pub spawners: Indicator,
    /// The dated state that the year begins with.
    pub state: Vec<f64>,
}

impl<'a> AdviceYear<'a> {
    /// The year that begins with these `numbers`. `spawners` names an indicator.
    pub fn new(
        scenario: &Scenario,
        model: &'a AgeModel,
        years: Vec<ForecastYear>,
        spawners: &str,
        numbers: &[f64],
        pace: &'a Pace,
    ) -> Result<Self, Error> {
        let first = ["yield", spawners];
        let mut indicators = vec![];
        for name in names(scenario, &first) {
            indicators.push(model.indicator_at(name, "question")?);
        }
        let fishery = model.fishery()?;
        let monotony = if fishery.is_monotone() {
            Monotony::RisingRecruitment
        } else {
            Monotony::DomedRecruitment
        };
        let forecast = Rc::new(Forecast::new(years, fishery, &indicators));
        let system = Rc::clone(&forecast);
        Ok(Self {
            model,
            pace,
            problem: MonotoneProblem::of_system(system, monotony, scenario, &first, pace),
            spawners: model.indicator_at(spawners, "question")?,
            state: forecast.begin(numbers),
            forecast,
        })
    }

    /// Moves on to the year after one of this effort.
    pub fn pass(&mut self, effort: f64) {
        self.state = self.forecast.after(&self.state, effort);
    }

    pub fn goal_of(&self, option: &CatchOption) -> Result<Goal, Unanswered> {
        let (goal, value, key) = match (option.fbar, option.catch, option.ssb) {
            (Some(fbar), None, None) => (Goal::Fbar(fbar), fbar, "fbar"),
            (None, Some(catch), None) => (Goal::Catch(catch), catch, "catch"),
            (None, None, Some(ssb)) => (Goal::Leave(self.spawners, ssb), ssb, "ssb"),
            _ => return Err(Unanswered::NotOneNumber),
        };
        require::at_least(value, 0.0, key).map_err(Unanswered::Invalid)?;
        Ok(goal)
    }

    pub fn effort_to(&self, goal: Goal) -> Result<f64, Unanswered> {
        let effort = self.forecast.effort_to(goal, &self.state);
        effort.map_err(|miss| Unanswered::OutOfReach(goal, miss))
    }

    pub fn measure(&self, indicator: impl Into<Indicator>, effort: f64) -> f64 {
        self.forecast.measure(indicator, &self.state, effort)
    }

    pub fn project(&self, effort: f64) -> Projection {
        let mut stocks = vec![];
        if self.model.stocks.len() > 1 {
            for (index, stock) in self.model.stocks.iter().enumerate() {
                stocks.push(self.project_stock(index, &stock.name, effort));
            }
        }
        let landings = self.measure(Measure::Landings, effort);
        Projection {
            effort,
            fbar: self.forecast.fbar(&self.state, effort),
            catch: self.measure(Measure::Yield, effort),
            landings: self.model.has_discards().then_some(landings),
            ssb: self.measure(self.spawners, effort),
            next_ssb: self.forecast.next_value(self.spawners, &self.state, effort),
            stocks,
        }
    }

    fn project_stock(&self, index: usize, name: &str, effort: f64) -> StockProjection {
        let stock = Some(index);
        let [fbar, catch, ssb] = [Measure::Fbar, Measure::Yield, Measure::Ssb]
            .map(|measure| Indicator { measure, stock });
        StockProjection {
            name: name.into(),
            fbar: self.measure(fbar, effort),
            catch: self.measure(catch, effort),
            next_ssb: self.forecast.next_value(ssb, &self.state, effort),
        }
    }

    /// The criteria that an effort breaks in this year.
    pub fn broken(&self, effort: f64) -> Vec<usize> {
        self.forecast
            .broken(&self.state, &self.problem.thresholds, effort)
    }

    /// Whether the thresholds can be held for ever after a year of this effort.
    pub async fn afterwards(&self, effort: f64) -> Judgement {
        let left = self.forecast.after(&self.state, effort);
        let membership = self.problem.membership(&left).await;
        Judgement {
            is_yes: membership.is_viable,
            certainty: membership.certainty,
        }
    }

    /// The fewest years of least effort after which the thresholds can be held from a dated state.
    pub async fn recovery(&self, start: &[f64]) -> Quickest {
        let target = &self.problem.thresholds;
        let recovery = Recovery {
            solver: self.problem.solver(),
            start,
            target,
            during: &vec![FREE; target.len()],
            catch: OF,
        };
        let quickest = self.pace.within(RECOVERY_WORK, recovery.quickest()).await;
        quickest.unwrap_or(Quickest::Undecided)
    }

    /// All that a row tells of an effort, but for its risk.
    pub async fn outcome(&self, effort: f64) -> Outcome {
        let left = self.forecast.after(&self.state, effort);
        let afterwards = self.afterwards(effort).await;
        let mut recovery = None;
        if !afterwards.is_yes {
            recovery = Some(self.recovery(&left).await);
        }
        Outcome {
            projection: self.project(effort),
            broken: self.broken(effort),
            afterwards,
            recovery,
            frontier: self.frontier(&left).await,
            risk: None,
        }
    }

    async fn frontier(&self, state: &[f64]) -> Vec<[f64; 2]> {
        let mut solver = self.problem.solver();
        solver.settings.tolerance = FRONTIER_TOLERANCE;
        let thresholds = &self.problem.thresholds;
        let frontier = solver.frontier(state, thresholds, OF, AGAINST, FRONTIER_POINTS);
        frontier.await.points
    }
}
