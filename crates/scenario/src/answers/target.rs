//! Whether the scenario's own thresholds can be held from one state.

use std::ops::Range;

use leeway_core::monotone::{FREE, Proof, Rule, Run, Verdict};

use super::monotone_problem::{MonotoneProblem, with_threshold};
use crate::findings::certainty::{Conclusion, Rigour};
use crate::findings::monotone::{AGAINST, OF, RuleRun, TargetFindings};
use crate::report::{Certainty, Estimated};
use crate::text::round_to;

/// The most years that a series lists; longer runs are thinned.
const MOST_POINTS: usize = 400;

/// The longest run that is shown, in steps. A failure that comes later is told but not drawn.
const LONGEST_RUN: usize = 200_000;

/// The usual run, in the model's own time, and the most steps that it may take.
const USUAL_TIME: f64 = 100.0;
const MOST_USUAL_STEPS: usize = 5_000;

/// A run that settles slowly, or fails only in the very long run, is shown for this many times the
/// usual.
const SLOW_RUN: usize = 4;

/// A run is shown for a fifth longer than it lasts, and for this many steps longer at least.
const LEAST_AFTERMATH: usize = 20;

/// A run is cut short where a value is as large as this, which no chart could show.
const RUNAWAY: f64 = 1e100;

/// The digits that thresholds may be rounded to. The end of the range is exact.
const DIGITS: Range<usize> = 3..17;

/// `step` is the time that each of the model's steps takes.
pub(super) async fn judge(
    problem: &MonotoneProblem<'_>,
    start: &[f64],
    step: f64,
) -> TargetFindings {
    let thresholds = &problem.thresholds;
    let mut best = problem.maximin(start, thresholds, OF).await;
    let mut best_against = None;
    if best.is_none() {
        best_against = problem
            .maximin(start, &with_threshold(thresholds, OF, FREE), AGAINST)
            .await;
    }

    // Only the runs from here on bear on how sure the verdict is.
    problem.take_has_leapt();
    let Decision {
        verdict,
        rule,
        fate_of_rule,
    } = decide(problem, start).await;
    let (rigour, certainty) = grounds(problem, verdict);

    // Another rule than the least effort may have held more than that one can.
    if let Some(best) = &mut best
        && verdict.holds()
        && thresholds[OF] != FREE
        && best.lower < Some(thresholds[OF])
    {
        best.lower = Some(thresholds[OF].min(best.upper));
    }
    let width = best.and_then(|best| Some(best.upper - best.lower?));
    TargetFindings {
        criteria: problem.criteria.clone(),
        thresholds: thresholds.clone(),
        monotony: problem.monotony,
        verdict,
        rigour,
        conclusion: Conclusion::yes_or_no(verdict.holds(), certainty)
            .with_error(Estimated::Level, width),
        rule,
        run: follow(problem, start, rule, fate_of_rule, step),
        truthful_digits: truthful_digits(problem, start, verdict).await,
        best,
        best_against,
    }
}

struct Decision {
    /// The fate of the thresholds under any rule.
    verdict: Verdict,
    /// The rule to show, and how its own run ends.
    rule: Rule,
    fate_of_rule: Verdict,
}

async fn decide(problem: &MonotoneProblem<'_>, start: &[f64]) -> Decision {
    let solver = problem.solver();
    match solver.lasting_rule(start, &problem.thresholds).await {
        Ok((rule, proof)) => Decision {
            verdict: Verdict::Holds(proof),
            rule,
            fate_of_rule: Verdict::Holds(proof),
        },
        Err(refusal) => {
            let fate_of_rule = solver.verdict(start, &problem.thresholds).await;
            // Where both fail, the year to tell is that of the run on show.
            let both_fail = matches!(
                (refusal, fate_of_rule),
                (Verdict::Fails(_), Verdict::Fails(_))
            );
            let verdict = if both_fail { fate_of_rule } else { refusal };
            Decision {
                verdict,
                rule: Rule::LeastEffort,
                fate_of_rule,
            }
        }
    }
}

fn grounds(problem: &MonotoneProblem<'_>, verdict: Verdict) -> (Rigour, Certainty) {
    match verdict {
        Verdict::Holds(Proof::Simulated(_)) => (Rigour::Proof, Certainty::Checked),
        Verdict::Open => (Rigour::Proof, Certainty::Undecided),
        Verdict::Holds(Proof::AboveEquilibrium(_) | Proof::Returns(_)) | Verdict::Fails(_) => {
            let rigour = problem.rigour(verdict.holds());
            (rigour, rigour.certainty())
        }
    }
}

/// The fewest digits to which the thresholds can be rounded without changing whether they hold.
async fn truthful_digits(problem: &MonotoneProblem<'_>, start: &[f64], verdict: Verdict) -> usize {
    if verdict == Verdict::Open {
        return DIGITS.start;
    }
    for digits in DIGITS {
        let rounded: Vec<f64> = problem
            .thresholds
            .iter()
            .map(|&level| round_to(level, digits))
            .collect();
        // Rounding that asks less of a yes, or more of a no, cannot change it.
        let mut pairs = rounded.iter().zip(&problem.thresholds);
        if pairs.all(|(rounded, own)| {
            if verdict.holds() {
                rounded <= own
            } else {
                rounded >= own
            }
        }) {
            return digits;
        }
        let is_the_same = match problem.solver().lasting_rule(start, &rounded).await {
            Ok(_) => verdict.holds(),
            Err(Verdict::Fails(_)) => !verdict.holds(),
            Err(Verdict::Open | Verdict::Holds(_)) => false,
        };
        if is_the_same {
            return digits;
        }
    }
    DIGITS.end
}

/// The last step of a run that is long enough to show how it ends.
fn last_step(fate: Verdict, step: f64) -> usize {
    let usual = ((USUAL_TIME / step.min(1.0)) as usize).min(MOST_USUAL_STEPS);
    match fate {
        Verdict::Holds(Proof::Simulated(_)) | Verdict::Open => usual,
        Verdict::Holds(Proof::AboveEquilibrium(year) | Proof::Returns(year)) => {
            year.clamp(usual, SLOW_RUN * usual)
        }
        Verdict::Fails(breach) => match breach.year {
            Some(year) => year
                .saturating_add((year / 5).max(LEAST_AFTERMATH))
                .min(LONGEST_RUN),
            None => SLOW_RUN * usual,
        },
    }
}

fn follow(
    problem: &MonotoneProblem<'_>,
    start: &[f64],
    rule: Rule,
    fate: Verdict,
    step: f64,
) -> RuleRun {
    let system = problem.system();
    let breach = match fate {
        Verdict::Fails(breach) => Some(breach),
        Verdict::Holds(_) | Verdict::Open => None,
    };
    let mut run = RuleRun {
        years: vec![],
        series: vec![],
        efforts: vec![],
        most_effort: system.efforts().1,
        breach,
    };
    for (index, criterion) in problem.criteria.iter().enumerate() {
        // The bound on a state's next value is shown only if it breaks.
        if !criterion.is_next_state() || breach.is_some_and(|breach| breach.indicator == index) {
            run.series.push((index, vec![]));
        }
    }
    // The horizontal axis is charted first.
    run.series.swap(OF, AGAINST);

    let last = last_step(fate, step);
    let spacing = last.div_ceil(MOST_POINTS);
    let broken_year = breach.and_then(|breach| breach.year);
    let years = Run::new(system, start, &problem.thresholds)
        .under(rule)
        .take(last + 1);
    for (number, year) in years.enumerate() {
        if !number.is_multiple_of(spacing) && Some(number) != broken_year {
            continue;
        }
        let values: Vec<f64> = run
            .series
            .iter()
            .map(|&(index, _)| {
                system.indicator(index, &year.state, year.effort) * problem.criteria[index].sign()
            })
            .collect();
        if !values
            .iter()
            .chain([&year.effort])
            .all(|value| value.abs() < RUNAWAY)
        {
            break;
        }
        run.years.push(number);
        run.efforts.push(year.effort);
        for ((_, series), value) in run.series.iter_mut().zip(values) {
            series.push(value);
        }
    }
    run
}
