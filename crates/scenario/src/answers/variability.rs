//! The `probability` question for an age-structured model: the least-effort rule under variable recruitment.

use leeway_core::Pace;
use leeway_core::age::{AgeSystem, Histories, Measure, Outcome};
use leeway_core::monotone::FREE;

use super::check::{self, Claim, Grounds};
use super::frontier::{AGAINST, FIRST_LOOK, OF, published};
use super::probability::{DRAWN, interval_words, share_words};
use super::problem::Problem;
use crate::engine::{Context, key};
use crate::format::{AgeModel, Probability};
use crate::report::{
    Answer, Certainty, ConfidentFrontier, Curve, Estimated, Fan, ProbabilityReport,
    ProbabilityStart, Risk, Simulation, Verdict,
};
use crate::text::{percent, years};
use crate::{Error, Report, Scenario};

/// The catches at which a simulated frontier is found.
const CATCHES: u32 = 20;
/// The histories in a first look.
const FIRST_RUNS: usize = 30;

pub(super) async fn probability(
    scenario: &Scenario,
    model: &AgeModel,
    question: &Probability,
    context: &Context,
) -> Result<Report, Error> {
    let problem = Problem::new(scenario, &["yield", "ssb"], &context.pace)?;
    let indicators = problem.quantities.iter().map(|quantity| {
        model
            .indicator(&quantity.name)
            .unwrap_or(Measure::Ssb.into())
    });
    let system = AgeSystem::new(model.fishery()?, indicators.collect());
    let (runs, thresholds) = (question.runs.unwrap_or(400), &problem.thresholds);
    let follow_starts = async |count: usize| {
        let mut report =
            follow_starts(scenario, question, &problem, &system, count, &context.pace).await;
        if count < runs {
            report.verdict.certainty = Certainty::FirstLook;
            report
                .starts
                .iter_mut()
                .for_each(|start| start.certainty = Certainty::FirstLook);
        }
        report
    };
    let Some(start) = scenario.chosen_start() else {
        return Ok(Report::Probability(Box::new(follow_starts(runs).await)));
    };
    let others = format!("{:?}{:?}", &thresholds[AGAINST + 1..], problem.quantities);
    let inputs = key(&(&scenario.model, start, question, scenario.view.seed, others));
    let certain = async |points, tolerance| {
        certain_frontiers(
            scenario,
            question,
            &start.state,
            points,
            tolerance,
            &context.pace,
        )
        .await
    };
    if context.drafts && runs > 2 * FIRST_RUNS {
        let frontiers = match context.recall::<Result<_, Error>>(&inputs) {
            Some(known) => Result::clone(&known)?,
            None => certain(FIRST_LOOK.0, Some(FIRST_LOOK.1)).await?,
        };
        context
            .show(Report::Probability(Box::new(ProbabilityReport {
                frontiers,
                ..follow_starts(FIRST_RUNS).await
            })))
            .await;
    }
    let mut report = follow_starts(runs).await;

    let frontiers = async {
        let (mut frontiers, histories) = (
            certain(40, None).await?,
            histories(scenario, question, runs),
        );
        if context.drafts {
            context
                .show(Report::Probability(Box::new(ProbabilityReport {
                    frontiers: frontiers.clone(),
                    ..report.clone()
                })))
                .await;
        }
        // Each history's lowest spawning biomass at a catch, from the worst up; minus infinity if it fails otherwise.
        let lowest = async |catch: f64| {
            let thresholds = [&[catch, FREE], &thresholds[AGAINST + 1..]].concat();
            let outcomes = histories
                .follow(&system, &start.state, &thresholds, AGAINST, &context.pace)
                .await;
            let mut lowest: Vec<f64> = outcomes
                .iter()
                .map(|run| {
                    run.watched
                        .iter()
                        .copied()
                        .fold(if run.others_held { f64::MAX } else { FREE }, f64::min)
                })
                .collect();
            lowest.sort_unstable_by(f64::total_cmp);
            lowest
        };
        // The rank that leaves a confidence's share of histories above it, moved by some standard errors.
        let rank = |level: f64, errors: f64| {
            ((runs as f64 * (1.0 - level)
                + errors * libm::sqrt(runs as f64 * level * (1.0 - level)))
            .max(0.0) as usize)
                .min(runs - 1)
        };
        let easiest = rank(question.aim(), 1.96);
        let (mut good, mut bad) = (0.0, problem.solver().system.best(OF, &start.state));
        for _ in 0..7 {
            let catch = f64::midpoint(good, bad);
            *(if lowest(catch).await[easiest] > FREE {
                &mut good
            } else {
                &mut bad
            }) = catch;
        }
        let mut table = vec![];
        for step in (0..=CATCHES).rev() {
            context
                .pace
                .reached(1.0 - f64::from(step) / f64::from(CATCHES));
            let catch = good * f64::from(step) / f64::from(CATCHES);
            table.push((catch, lowest(catch).await));
        }
        for &level in &question.levels {
            let curve = |errors: f64| {
                table
                    .iter()
                    .map(|(catch, lowest)| [lowest[rank(level, errors)], *catch])
                    .filter(|point| point[0] > FREE)
                    .collect()
            };
            let label = format!("{} for {}", percent(level), years(question.horizon));
            frontiers.push(ConfidentFrontier {
                curve: Curve {
                    label,
                    points: curve(0.0),
                },
                sides: Some([curve(-1.96), curve(1.96)]),
            });
        }
        Ok::<_, Error>(frontiers)
    };
    let frontiers = context.remember(inputs, frontiers).await;
    report.frontiers = Result::clone(&frontiers)?;
    Ok(Report::Probability(Box::new(report)))
}

fn histories(scenario: &Scenario, question: &Probability, runs: usize) -> Histories {
    Histories::new(
        runs,
        question.horizon,
        question.sigma.unwrap_or(Probability::SIGMA),
        scenario.view.seed.into(),
    )
}

/// The report without its frontiers.
async fn follow_starts(
    scenario: &Scenario,
    question: &Probability,
    problem: &Problem<'_>,
    system: &AgeSystem,
    runs: usize,
    pace: &Pace,
) -> ProbabilityReport {
    let (histories, thresholds) = (histories(scenario, question, runs), &problem.thresholds);
    let is_safe = |outcome: &Outcome| {
        outcome
            .watched
            .iter()
            .all(|&ssb| ssb >= thresholds[AGAINST])
    };
    let succeeds = |outcome: &Outcome| outcome.others_held && is_safe(outcome);
    let mut report = ProbabilityReport {
        verdict: check::invitation("Add a start to see its risk."),
        ..ProbabilityReport::default()
    };
    for (index, start) in scenario.starts.iter().enumerate() {
        let outcomes = histories
            .follow(system, &start.state, thresholds, AGAINST, pace)
            .await;
        let share = |test: &dyn Fn(&Outcome) -> bool| {
            outcomes.iter().filter(|outcome| test(outcome)).count() as f64 / runs as f64
        };
        report.starts.push(ProbabilityStart {
            label: start.label.clone(),
            probability: share(&succeeds),
            certainty: Certainty::Checked,
        });
        if index != scenario.view.start {
            continue;
        }
        let mut fan = Fan {
            quantity: problem.quantities[AGAINST].clone(),
            limit: scenario.thresholds.get("ssb").copied(),
            ..Fan::default()
        };
        for outcome in outcomes.iter().take(DRAWN) {
            let line = (0..)
                .zip(&outcome.watched)
                .map(|(year, &ssb)| [f64::from(year), ssb])
                .collect();
            if succeeds(outcome) {
                &mut fan.successes
            } else {
                &mut fan.failures
            }
            .push(line);
        }
        let by_year: Vec<f64> = (0..question.horizon)
            .map(|year| share(&|outcome| outcome.watched[year] < thresholds[AGAINST]))
            .collect();
        let risk = Risk {
            worst_year: by_year.iter().copied().fold(0.0, f64::max),
            ever: share(&|outcome| !is_safe(outcome)),
            by_year,
        };
        let simulation = Simulation::new(
            outcomes.iter().filter(|outcome| succeeds(outcome)).count(),
            runs,
            vec![fan],
        );
        // No rule does better than the least effort would if recruitment never fell.
        let mut best_possible = simulation.interval[1];
        if let Some(levelled) = system.levelled().filter(|_| best_possible < question.aim()) {
            let outcomes = histories
                .follow(levelled, &start.state, thresholds, AGAINST, pace)
                .await;
            best_possible = Simulation::new(
                outcomes.iter().filter(|outcome| succeeds(outcome)).count(),
                runs,
                vec![],
            )
            .interval[1];
        }
        report.verdict = verdict(
            &start.label,
            question,
            &simulation,
            best_possible,
            &risk,
            problem,
        );
        (report.simulation, report.risk) = (Some(simulation), Some(risk));
    }
    report
}

/// The frontiers for ever, with the usual recruits and with the fewest.
async fn certain_frontiers(
    scenario: &Scenario,
    question: &Probability,
    start: &[f64],
    points: usize,
    tolerance: Option<f64>,
    pace: &Pace,
) -> Result<Vec<ConfidentFrontier>, Error> {
    let worst = question.worst.unwrap_or(Probability::WORST);
    let mut frontiers = vec![];
    for (share, label) in [
        (1.0, "No variability, for ever".to_owned()),
        (
            worst,
            format!("Worst case ({} of recruits), for ever", percent(worst)),
        ),
    ] {
        let lower = Problem::new(
            &super::age_kernel::with_recruits(scenario, share),
            &["yield", "ssb"],
            pace,
        )?
        .with_tolerance(tolerance);
        let points = published(
            lower
                .solver()
                .frontier(start, &lower.thresholds, OF, AGAINST, points)
                .await,
            0,
            [1.0; 2],
        );
        frontiers.push(ConfidentFrontier {
            curve: Curve { label, points },
            sides: None,
        });
    }
    Ok(frontiers)
}

fn verdict(
    start: &str,
    question: &Probability,
    simulation: &Simulation,
    best_possible: f64,
    risk: &Risk,
    problem: &Problem<'_>,
) -> Verdict {
    let confidence = question.aim();
    let [low, high] = simulation.interval;
    let simulated = format!(
        "Simulated: {} seeded histories under the least-effort rule.",
        simulation.runs
    );
    let grounds = if low >= confidence || best_possible < confidence {
        Grounds::Check(simulated)
    } else if high < confidence {
        Grounds::Doubt(format!(
            "{simulated} Under Ricker recruitment a rule that fishes harder might reach the aim."
        ))
    } else {
        Grounds::Doubt(format!(
            "{simulated} The aim is within the sampling error: try more runs."
        ))
    };
    let answer = if low >= confidence {
        Answer::Yes
    } else {
        Answer::No
    };
    let (share, interval) = (
        share_words(simulation.share),
        interval_words(simulation.interval),
    );
    let sentence = format!(
        "From {start}, the target holds for {} in {share} of simulated futures {interval}. The aim is {}.",
        years(question.horizon),
        percent(confidence)
    );
    let detail = Some(problem.thresholds[AGAINST]).filter(|&blim| blim != FREE).map_or(String::new(), |blim| {
        let (blim, worst, ever) =
            (problem.quantities[AGAINST].amount(blim), share_words(risk.worst_year), share_words(risk.ever));
        format!("The risk of being below Blim ({blim}) is {worst} in the worst year, and {ever} at least once.")
    });
    grounds.verdict(
        Claim {
            answer,
            sentence,
            detail,
        },
        Some((Estimated::Probability, 0.5 * (high - low))),
    )
}
