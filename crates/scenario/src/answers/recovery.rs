//! The `recovery` question.

use leeway_core::monotone::{FREE, Plan, Recovery, Run};

use super::frontier::{AGAINST, OF, published};
use super::problem::Problem;
use super::recovery_words;
use crate::engine::{Context, key};
use crate::format;
use crate::report::{ConstantPlan, Curve, FreePlan, RecoveryReport, RecoveryStart, Series};
use crate::{Error, Report, Scenario};

/// A recovery request, with its thresholds signed.
#[derive(Clone)]
pub(super) struct Request<'a> {
    pub problem: &'a Problem<'a>,
    pub target: Vec<f64>,
    pub during: Vec<f64>,
    pub years: usize,
}

impl Request<'_> {
    /// The state after three centuries of the least effort, or less if it would grow a millionfold.
    pub fn rested(&self, start: &[f64]) -> Vec<f64> {
        let (free, size) = (vec![FREE; self.target.len()], |state: &[f64]| state.iter().sum::<f64>());
        let years = Run::new(self.problem.solver().system, start, &free).take(300);
        years
            .take_while(|year| size(&year.state) <= 1e6 * size(start).max(1.0))
            .last()
            .map_or_else(|| start.to_vec(), |year| year.state)
    }

    pub fn from<'b>(&'b self, start: &'b [f64]) -> Recovery<'b> {
        Recovery { solver: self.problem.solver(), start, target: &self.target, during: &self.during, catch: OF }
    }
}

pub(super) async fn recovery(
    scenario: &Scenario,
    question: &format::Recovery,
    context: &Context,
) -> Result<Report, Error> {
    let [against, of] = scenario.recovery_indicators(question);
    let problem = Problem::new(scenario, &[&of, &against], &context.pace)?;
    let target = problem.thresholds.clone();
    let needs = |message: &str| Err(Error::new(format!("thresholds.{of}"), message));
    if target[OF] == FREE {
        return needs("is needed: it is the catch to recover to");
    } else if problem.solver().system.trend(OF) == leeway_core::monotone::Trend::Falls {
        return needs("must be on an indicator that needs effort, such as a catch");
    }
    // Ceilings, such as Flim, hold on the way too. Other floors are what a depleted stock cannot meet.
    let mut during: Vec<f64> = problem
        .quantities
        .iter()
        .zip(&target)
        .map(|(q, &level)| if q.ceiling || q.name.starts_with("next ") { level } else { FREE })
        .collect();
    during[AGAINST] = question.floor.map_or(target[AGAINST], |floor| floor * problem.quantities[AGAINST].sign());
    during[OF] = question.least_catch.unwrap_or(0.0);
    let request = Request { problem: &problem, target, during, years: question.years };
    let inputs = key(&(&scenario.model, &scenario.starts, &scenario.thresholds, question, scenario.view.start));
    let planned = context.remember(inputs, plan(scenario, &request, context)).await;
    let (mut report, states) = (planned.0.clone(), &planned.1);
    if let Some(year) = scenario.view.replay.filter(|year| (1..states.len().saturating_sub(1)).contains(year)) {
        report.frontiers.insert(1, frontier(&problem, year, &states[year]).await);
    }
    Ok(Report::Recovery(Box::new(report)))
}

/// The report, and the chosen start's state in each year of its best plan.
async fn plan(scenario: &Scenario, request: &Request<'_>, context: &Context) -> (RecoveryReport, Vec<Vec<f64>>) {
    let (problem, chosen) = (request.problem, scenario.view.start);
    let against = problem.quantities[AGAINST].clone();
    let floor = Some(request.during[AGAINST] * against.sign()).filter(|floor| floor.is_finite());
    let mut report = RecoveryReport {
        of: problem.quantities[OF].clone(),
        against,
        years: request.years,
        floor,
        ..RecoveryReport::default()
    };
    let mut constants = vec![];
    for start in &scenario.starts {
        let recovery = request.from(&start.state);
        let fewest_years = recovery.fewest_years().await;
        let plan = match fewest_years {
            // A stock that needs no recovery simply takes the target catch.
            Some(0) => Recovery { during: &request.target, ..recovery }.constant(request.years).await,
            Some(fewest) if fewest <= request.years => recovery.constant(request.years).await,
            _ => None,
        };
        let constant = plan.as_ref().map(|plan| ConstantPlan { catch: plan.aims[0], cost: plan.cost });
        report.starts.push(RecoveryStart {
            label: start.label.clone(),
            overexploited: fewest_years != Some(0),
            fewest_years,
            constant,
            optimal: None,
        });
        constants.push(plan);
    }
    let Some(start) = scenario.chosen_start() else {
        report.verdict.sentence = "Add a start to plan its recovery.".into();
        return (report, vec![]);
    };
    let recovery = request.from(&start.state);
    report.frontiers.push(frontier(problem, 0, &start.state).await);
    let at_rest = frontier(problem, 0, &request.rested(&start.state)).await.points;
    report.reach =
        at_rest.iter().chain(&report.frontiers[0].points).copied().reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])]);
    report.paths.extend(constants[chosen].iter().map(|plan| path(request, plan)));
    if constants[chosen].is_none() {
        (report.verdict, report.offer) = recovery_words::impossible(request, start).await;
    } else if context.drafts {
        report.verdict = recovery_words::possible(request, &report.starts[chosen]);
        context.show(Report::Recovery(Box::new(report.clone()))).await;
    }
    let mut states = vec![];
    for (index, constant) in constants.iter().enumerate() {
        let Some(constant) = constant else { continue };
        context.pace.begin_part(index, constants.len());
        let best = request.from(&scenario.starts[index].state).cheapest(constant).await;
        report.starts[index].optimal = Some(FreePlan { catches: best.catches.clone(), cost: best.cost });
        if index == chosen {
            report.verdict = recovery_words::possible(request, &report.starts[chosen]);
            report.paths.push(path(request, &best));
            report.frontiers.push(frontier(problem, request.years, &best.end).await);
            states = best.years.into_iter().map(|year| year.state).chain([best.end]).collect();
        }
    }
    if let Some(fewest) = report.starts[chosen].fewest_years.filter(|&fewest| fewest > 0) {
        let span = (2 * request.years).saturating_sub(fewest).max(15);
        let mut lengths: Vec<usize> = (0..=12).map(|step| fewest + (span * step * (step + 4)).div_ceil(192)).collect();
        lengths.insert(lengths.partition_point(|&years| years < request.years), request.years);
        lengths.dedup();
        let mut rough = recovery;
        rough.solver.settings.tolerance = 1e-2;
        for years in lengths.into_iter().filter(|&years| years >= fewest) {
            report.costs.extend(rough.constant(years).await.map(|plan| [years as f64, plan.cost]));
        }
    }
    (report, states)
}

/// The indicator that has the floor, through a plan and for half as long again under the target's rule.
fn path(request: &Request<'_>, plan: &Plan) -> Series {
    let (system, quantity) = (request.problem.solver().system, request.problem.quantities[AGAINST].clone());
    let after = Run::new(system, &plan.end, &request.target).take(1 + (request.years / 2).max(5));
    let values = plan
        .years
        .iter()
        .cloned()
        .chain(after)
        .map(|year| system.indicator(AGAINST, &year.state, year.effort) * quantity.sign());
    Series {
        values: values.collect(),
        limit: Some(request.target[AGAINST] * quantity.sign()).filter(|limit| limit.is_finite()),
        quantity,
    }
}

async fn frontier(problem: &Problem<'_>, year: usize, state: &[f64]) -> Curve {
    let found = problem.solver().frontier(state, &problem.thresholds, OF, AGAINST, 24).await;
    let points = published(found, 0, [AGAINST, OF].map(|axis| problem.quantities[axis].sign()));
    Curve { label: if year == 0 { "Today".into() } else { format!("After {}", crate::text::years(year)) }, points }
}
