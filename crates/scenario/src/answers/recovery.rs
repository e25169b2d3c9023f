//! The `recovery` question.

use leeway_core::monotone::{FREE, Plan, Quickest, Recovery, Rule, Run, Trend};

use super::check;
use super::frontier::{AGAINST, OF, published, window_warning};
use super::problem::Problem;
use super::recovery_words;
use crate::engine::{Context, key};
use crate::format;
use crate::report::{
    Certainty, ConstantPlan, Curve, FreePlan, RecoveryReport, RecoveryStart, Series,
};
use crate::{Error, Report, Scenario, limits};

/// A floor is taken to be out of reach if the least effort misses it within the plan, or within this many steps.
const LEAST_LOOK_AHEAD: usize = 200;

/// The curve of costs goes at least this many steps beyond the fewest, and half as long again where steps are short.
const LEAST_COST_SPAN: usize = 15;

/// A recovery request, with its thresholds signed.
#[derive(Clone)]
pub(super) struct Request<'a> {
    pub problem: &'a Problem<'a>,
    pub target: Vec<f64>,
    pub during: Vec<f64>,
    pub years: usize,
}

impl Request<'_> {
    /// The state after a long rest.
    pub async fn rested(&self, start: &[f64]) -> Vec<f64> {
        self.problem.solver().rested(start, self.target.len()).await
    }

    /// This request without the floors, other than the plan's own, that `start` would miss even under the least effort;
    /// and their positions. A depleted stock can only restore those by the end.
    fn without_missed_floors(&self, start: &[f64]) -> (Self, Vec<usize>) {
        let (problem, free) = (self.problem, vec![FREE; self.target.len()]);
        let system = problem.solver().system;
        let is_missed = |&index: &usize| {
            let is_floor =
                !problem.quantities[index].ceiling && problem.bounded_state(index).is_none();
            let mut years = Run::new(system, start, &free).take(self.years.max(LEAST_LOOK_AHEAD));
            is_floor
                && self.during[index] != FREE
                && years.any(|year| {
                    system.indicator(index, &year.state, year.effort) < self.during[index]
                })
        };
        let missed: Vec<usize> = (AGAINST + 1..self.during.len()).filter(is_missed).collect();
        let mut request = self.clone();
        missed
            .iter()
            .for_each(|&index| request.during[index] = FREE);
        (request, missed)
    }

    pub fn from<'b>(&'b self, start: &'b [f64]) -> Recovery<'b> {
        Recovery {
            solver: self.problem.solver(),
            start,
            target: &self.target,
            during: &self.during,
            catch: OF,
        }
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
    } else if problem.solver().system.trend(OF) == Trend::Falls {
        return needs("must be on an indicator that needs effort, such as a catch");
    }
    // The other limits hold on the way too: another stock's floor, or Flim. Those that need effort give way like the catch.
    let is_limit = |index: usize| {
        problem.solver().system.trend(index) == Trend::Falls || problem.quantities[index].ceiling
    };
    let mut during: Vec<f64> = (0..target.len())
        .map(|index| if is_limit(index) { target[index] } else { FREE })
        .collect();
    during[AGAINST] = question.floor.map_or(target[AGAINST], |floor| {
        floor * problem.quantities[AGAINST].sign()
    });
    during[OF] = question.least_catch.unwrap_or(0.0);
    let request = Request {
        problem: &problem,
        target,
        during,
        years: question.years,
    };
    let inputs = key(&(
        &scenario.model,
        &scenario.starts,
        &scenario.thresholds,
        question,
        scenario.view.start,
        &scenario.units,
        &scenario.labels,
    ));
    let planned = context
        .remember(inputs, plan(scenario, &request, context))
        .await;
    let (mut report, states) = (planned.0.clone(), &planned.1);
    if let Some(year) = scenario
        .view
        .replay
        .filter(|year| (1..states.len().saturating_sub(1)).contains(year))
    {
        report
            .frontiers
            .insert(1, frontier(&problem, year, &states[year]).await);
    }
    Ok(Report::Recovery(Box::new(report)))
}

/// The report, and the chosen start's state in each year of its best plan.
async fn plan(
    scenario: &Scenario,
    request: &Request<'_>,
    context: &Context,
) -> (RecoveryReport, Vec<Vec<f64>>) {
    let (problem, chosen) = (request.problem, scenario.view.start);
    let against = problem.quantities[AGAINST].clone();
    let floor = Some(request.during[AGAINST] * against.sign()).filter(|floor| floor.is_finite());
    let mut report = RecoveryReport {
        of: problem.quantities[OF].clone(),
        against,
        years: request.years,
        floor,
        clock: problem.clock.clone(),
        ..RecoveryReport::default()
    };
    let step = problem.clock.step;
    let (mut requests, mut constants, mut findings) = (vec![], vec![], vec![]);
    for (index, start) in scenario.starts.iter().enumerate() {
        let (own, missed) = request.without_missed_floors(&start.state);
        let recovery = own.from(&start.state);
        problem.take_has_leapt();
        let quickest = recovery.quickest().await;
        let plan = match quickest.years() {
            Some(0) => recovery.carry_on(request.years).await,
            Some(fewest) if fewest <= request.years => recovery.constant(request.years).await,
            _ => None,
        };
        let grounds = recovery_words::grounds(&own, &start.state, quickest, plan.is_some()).await;
        let is_decided = matches!(quickest, Quickest::Exactly(_) | Quickest::Never);
        report.starts.push(RecoveryStart {
            label: start.label.clone(),
            overexploited: quickest.years() != Some(0),
            fewest_years: quickest.years(),
            constant: plan.as_ref().map(|plan| ConstantPlan {
                catch: plan.aims[0],
                cost: step * plan.cost,
            }),
            optimal: None,
            certainty: if is_decided {
                grounds.certainty()
            } else {
                Certainty::Undecided
            },
        });
        if index == chosen && plan.is_some() {
            report.warnings = missed
                .into_iter()
                .map(|index| recovery_words::missed_floor(problem, index))
                .collect();
        }
        requests.push(own);
        constants.push(plan);
        findings.push((quickest, grounds));
    }
    let Some(start) = scenario.chosen_start() else {
        report.verdict = check::invitation("Add a start to plan its recovery.");
        return (report, vec![]);
    };
    let (request, (quickest, grounds)) = (&requests[chosen], &findings[chosen]);
    let recovery = request.from(&start.state);
    let rested = request.rested(&start.state).await;
    report
        .warnings
        .extend(window_warning(scenario, problem, &start.state, &request.target).await);
    report
        .frontiers
        .push(frontier(problem, 0, &start.state).await);
    let at_rest = frontier(problem, 0, &rested).await.points;
    report.reach = at_rest
        .iter()
        .chain(&report.frontiers[0].points)
        .copied()
        .reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])]);
    if let Some(plan) = &constants[chosen] {
        report.paths.push(path(request, plan).await);
    }
    if constants[chosen].is_none() {
        (report.verdict, report.offer) = recovery_words::impossible(
            request,
            start,
            &rested,
            scenario.most_recovery_steps(),
            grounds.clone(),
        )
        .await;
    } else if context.drafts {
        report.verdict =
            recovery_words::possible(request, &report.starts[chosen], *quickest, grounds.clone());
        context
            .show(Report::Recovery(Box::new(report.clone())))
            .await;
    }
    let mut states = vec![];
    for (index, constant) in constants.iter().enumerate() {
        let Some(constant) = constant else { continue };
        context.pace.begin_part(index, constants.len());
        let best = requests[index]
            .from(&scenario.starts[index].state)
            .cheapest(constant)
            .await;
        report.starts[index].optimal = Some(FreePlan {
            catches: best.catches.clone(),
            cost: step * best.cost,
        });
        if index == chosen {
            report.verdict = recovery_words::possible(
                request,
                &report.starts[chosen],
                *quickest,
                grounds.clone(),
            );
            report.paths.push(path(request, &best).await);
            report
                .frontiers
                .push(frontier(problem, request.years, &best.end).await);
            states = best
                .years
                .into_iter()
                .map(|year| year.state)
                .chain([best.end])
                .collect();
        }
    }
    if let Some(fewest) = report.starts[chosen]
        .fewest_years
        .filter(|fewest| (1..=limits::HORIZON).contains(fewest))
    {
        let span = (2 * request.years)
            .saturating_sub(fewest)
            .max(LEAST_COST_SPAN)
            .max(fewest / 2);
        let mut lengths: Vec<usize> = (0..=12)
            .map(|step| fewest + (span * step * (step + 4)).div_ceil(192))
            .collect();
        lengths.insert(
            lengths.partition_point(|&years| years < request.years),
            request.years,
        );
        lengths.dedup();
        let mut rough = recovery;
        rough.solver.settings.tolerance = 1e-2;
        for years in lengths.into_iter().filter(|&years| years >= fewest) {
            report.costs.extend(
                rough
                    .constant(years)
                    .await
                    .map(|plan| [years as f64, step * plan.cost]),
            );
        }
    }
    (report, states)
}

/// The indicator that has the floor, through a plan and for half as long again under the target's rule.
async fn path(request: &Request<'_>, plan: &Plan) -> Series {
    let (system, quantity) = (
        request.problem.solver().system,
        request.problem.quantities[AGAINST].clone(),
    );
    let rule = request
        .problem
        .solver()
        .lasting_rule(&plan.end, &request.target)
        .await
        .map_or(Rule::LeastEffort, |found| found.0);
    let after = Run::new(system, &plan.end, &request.target)
        .under(rule)
        .take(1 + (request.years / 2).max(5));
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
    let found = problem
        .solver()
        .frontier(state, &problem.thresholds, OF, AGAINST, 24)
        .await;
    let points = published(
        found,
        0,
        [AGAINST, OF].map(|axis| problem.quantities[axis].sign()),
    );
    Curve {
        label: if year == 0 {
            "Today".into()
        } else {
            format!("After {}", problem.clock.duration(year))
        },
        points,
    }
}
