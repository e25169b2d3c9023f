//! The `catch-options` question.

use leeway_core::Pace;
use leeway_core::age::{ForecastErrors, Goal, Measure, RiskTrial};
use leeway_core::kernel::Trials;
use leeway_core::monotone::MonotoneSystem;

use super::advice_year::AdviceYear;
use super::context::Context;
use super::forecast_years::forecast_years;
use super::usual_options;
use super::viable_catches::viable_range;
use crate::error::Error;
use crate::findings::catch_options::{Basis, CatchOptionsFindings, Row};
use crate::findings::refusal::Refusal;
use crate::format::{AgeModel, CatchOption, CatchOptions, Scenario, Start};
use crate::report::{AdvicePoints, Projection, RiskSources};

/// The runs behind a risk. Their sampling error at a risk of 5% is about one point.
const RUNS: usize = 2_000;

/// Reference points that take more work than this are not in the memory, and a first look comes
/// before them.
const WORK_OF_RECALLING: u64 = 100_000;

/// The gaps between the efforts of the curve of catch and spawning stock.
const CURVE_GAPS: u32 = 80;

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    question: &CatchOptions,
    context: &Context,
) -> Result<CatchOptionsFindings, Refusal> {
    let table = Table::new(scenario, model, question, &context.pace)?;
    if !question.has_usual_rows() {
        return table.fill(None).await;
    }
    let steady = usual_options::steady_points(&table)?;
    if !usual_options::needs_runs(scenario, question) {
        return table.fill(Some(steady)).await;
    }
    if context.drafts {
        let remembered = usual_options::points_under_uncertainty(&table, context);
        if let Some(points) = context.pace.within(WORK_OF_RECALLING, remembered).await {
            return table.fill(Some(points?)).await;
        }
        context.begin_first_look();
        let mut draft = table.fill(Some(steady)).await?;
        draft.is_first_look = true;
        context.show(draft).await;
    }
    let points = usual_options::points_under_uncertainty(&table, context).await?;
    table.fill(Some(points)).await
}

/// The refusal of a question whose interim year cannot be fished, or that has no start.
pub(crate) fn require_advice_year(
    scenario: &Scenario,
    question: &CatchOptions,
) -> Result<(), Refusal> {
    let Some(model) = scenario.age_model() else {
        return Ok(());
    };
    Table::new(scenario, model, question, &Pace::default()).map(drop)
}

/// What all the rows share.
pub(super) struct Table<'a> {
    pub scenario: &'a Scenario,
    pub model: &'a AgeModel,
    pub question: &'a CatchOptions,
    pub start: &'a Start,
    pub year: AdviceYear<'a>,
    pace: &'a Pace,
    /// The name of the spawning stock that it follows.
    pub spawners: &'a str,
    years_used: Result<usize, Error>,
    /// The dated state of the start.
    first_state: Vec<f64>,
    pub interim: Option<(Goal, Projection)>,
}

impl<'a> Table<'a> {
    fn new(
        scenario: &'a Scenario,
        model: &'a AgeModel,
        question: &'a CatchOptions,
        pace: &'a Pace,
    ) -> Result<Self, Refusal> {
        let start = scenario.chosen_start().ok_or(Refusal::NoStart)?;
        let given = start
            .forecast
            .as_ref()
            .filter(|_| !question.ignore_forecast);
        let given = given.map_or(&[][..], |forecast| &forecast.years);
        let (years, years_used) = match forecast_years(model, given, scenario.view.start) {
            Ok(years) => (years, Ok(given.len())),
            Err(misfit) => (vec![], Err(misfit)),
        };
        // The total comes first among the names, and is followed unless only stocks have limits.
        let spawners = limited_spawners(scenario).next().unwrap_or("ssb");
        let year = AdviceYear::new(scenario, model, years, spawners, &start.state, pace)?;
        let mut table = Self {
            scenario,
            model,
            question,
            start,
            first_state: year.state.clone(),
            year,
            pace,
            spawners,
            years_used,
            interim: None,
        };
        if let Some(option) = &question.interim {
            table.pass_interim_year(option)?;
        }
        Ok(table)
    }

    fn pass_interim_year(&mut self, option: &CatchOption) -> Result<(), Refusal> {
        let goal = self.year.goal_of(option).map_err(Refusal::Interim)?;
        let effort = self.year.effort_to(goal).map_err(Refusal::Interim)?;
        let projection = self.year.project(effort);
        // What a run repeats must not depend on that run's own stock a year later.
        let repeated = match option.fbar {
            Some(_) => goal,
            None => Goal::Catch(projection.catch),
        };
        self.interim = Some((repeated, projection));
        self.year.pass(effort);
        Ok(())
    }

    /// The threshold of the spawning stock that it follows.
    pub fn blim(&self) -> Option<f64> {
        self.scenario.thresholds.get(self.spawners).copied()
    }

    /// The catch of the year before the advice year: as given, as projected, or as observed.
    pub fn last_catch(&self) -> Option<f64> {
        let projected = self.interim.as_ref().map(|(_, interim)| interim.catch);
        let known = self.question.last_catch.or(projected);
        known.or_else(|| self.scenario.observed_in("yield", self.start.year()? - 1))
    }

    /// The usual rows are there if their reference points are.
    async fn fill(&self, points: Option<AdvicePoints>) -> Result<CatchOptionsFindings, Refusal> {
        let year = &self.year;
        let mut goals = vec![];
        for (index, option) in self.question.options.iter().enumerate() {
            goals.push((Basis::Own(index), year.goal_of(option)));
        }
        if let Some(points) = points {
            goals.extend(usual_options::goals(self, points));
        }
        let mut rows = vec![];
        for (basis, goal) in goals {
            let outcome = match goal.and_then(|goal| year.effort_to(goal)) {
                Ok(effort) => Ok(year.outcome(effort).await),
                Err(why) => Err(why),
            };
            rows.push(Row { basis, outcome });
        }
        let mut findings = CatchOptionsFindings {
            question: self.question.clone(),
            criteria: year.problem.criteria.clone(),
            monotony: year.problem.monotony,
            spawners: self.spawners.into(),
            limited: limited_spawners(self.scenario).map(String::from).collect(),
            years_used: self.years_used.clone(),
            interim: self.interim.clone().map(|(_, projection)| projection),
            last_catch: self.last_catch(),
            points,
            viable: viable_range(year, &rows).await,
            rows,
            curve: self.curve(),
            risk: None,
            risk_of_largest: None,
            is_first_look: false,
        };
        self.add_risks(&mut findings).await?;
        Ok(findings)
    }

    fn curve(&self) -> Vec<[f64; 2]> {
        let AdviceYear {
            forecast,
            spawners,
            state,
            ..
        } = &self.year;
        let (least, most) = forecast.efforts();
        let mut curve = vec![];
        for gap in 0..=CURVE_GAPS {
            // The catch levels off as effort grows, so the efforts crowd towards the least.
            let share = f64::from(gap) / f64::from(CURVE_GAPS);
            let effort = least + (most - least) * share * share;
            let catch = self.year.measure(Measure::Yield, effort);
            curve.push([catch, forecast.next_value(*spawners, state, effort)]);
        }
        curve
    }

    /// The error of the advice stands for that of the assessment too, so it gives way to a stated
    /// error of the start.
    fn errors(&self) -> ForecastErrors {
        let mut errors = ForecastErrors::default();
        let variability = self.scenario.known_variability();
        let variability = variability.filter(|variability| variability.sigma > 0.0);
        errors.recruitment = variability.map(|variability| variability.law());
        let advice = self.scenario.uncertainty.as_ref();
        let advice = advice.and_then(|uncertainty| uncertainty.advice);
        if let Some(cv) = self.question.start_cv.filter(|&cv| cv > 0.0) {
            errors.start = libm::sqrt(libm::log1p(cv * cv));
        } else if let Some(advice) = advice {
            // The spread of the error's stationary law.
            errors.advice = advice.cv / libm::sqrt(1.0 - advice.phi * advice.phi);
        }
        errors
    }

    async fn add_risks(&self, findings: &mut CatchOptionsFindings) -> Result<(), Error> {
        let errors = self.errors();
        let mut limits = vec![];
        for name in &findings.limited {
            let indicator = self.model.indicator_at(name, "question")?;
            limits.push((indicator, self.scenario.thresholds[name]));
        }
        if limits.is_empty() || errors == ForecastErrors::default() {
            return Ok(());
        }
        let mut catches = vec![];
        let mut risks = vec![];
        for row in &mut findings.rows {
            if let Ok(outcome) = &mut row.outcome {
                catches.push(outcome.projection.catch);
                risks.push(&mut outcome.risk);
            }
        }
        if let Some(ends) = findings.viable.ends() {
            catches.push(ends.largest.catch);
            risks.push(&mut findings.risk_of_largest);
        }
        let mut trial = RiskTrial::default();
        trial.start = &self.first_state;
        trial.interim = self.interim.as_ref().map(|(goal, _)| *goal);
        trial.catches = &catches;
        trial.limits = &limits;
        trial.errors = errors;
        let seed = self.scenario.view.seed.into();
        let forecast = &self.year.forecast;
        let counts = forecast.runs_below(trial, RUNS, seed, self.pace).await;
        for (risk, count) in risks.into_iter().zip(counts) {
            *risk = Some(Trials::new(count, RUNS));
        }
        findings.risk = Some(RiskSources {
            runs: RUNS,
            start: errors.start > 0.0,
            recruitment: errors.recruitment.is_some(),
            advice: errors.advice > 0.0,
        });
        Ok(())
    }
}

/// The names of the spawning stocks that have a threshold, in order.
fn limited_spawners(scenario: &Scenario) -> impl Iterator<Item = &str> {
    let names = scenario.thresholds.keys().map(String::as_str);
    names.filter(|name| name.starts_with("ssb"))
}
