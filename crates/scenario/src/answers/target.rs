//! Whether the scenario's own thresholds can be held from the chosen start.

use leeway_core::monotone::{self, Bracket, FREE, Proof, Rule, Run};

use super::check;
use super::frontier::{AGAINST, OF};
use super::problem::Problem;
use super::target_words;
use crate::format::Start;
use crate::report::{self, Series, Target, Verdict};
use crate::text::round_to;

/// The most years that a series lists; longer runs are thinned.
const MOST_POINTS: usize = 400;

/// The longest run that is shown, in steps. A failure that comes later is told but not drawn.
const LONGEST_RUN: usize = 200_000;

/// The fewest and the most digits that thresholds are written with. The most is exact.
const DIGITS: [usize; 2] = [3, 17];

/// What was found, before it is put into words.
pub(super) struct Findings {
    /// The fate of the rule; `Open` also where only an unproved failure was found.
    pub verdict: monotone::Verdict,
    /// The rule that holds the thresholds, if one does.
    pub rule: Rule,
    /// The digits with which the thresholds can be written and the verdict still be true of them.
    pub digits: usize,
    /// The best level of the vertical axis beside the other thresholds.
    pub best: Option<Bracket>,
    /// Where there is no such level, the best of the horizontal axis.
    pub best_against: Option<Bracket>,
    /// The effort in the first year, at its greatest, and in the last year shown.
    pub efforts: [f64; 3],
}

pub(super) async fn judge(
    problem: &Problem<'_>,
    start: Option<&Start>,
) -> (Verdict, Option<Target>) {
    let Some(start) = start else {
        return (
            check::invitation(
                "Add a start, today's numbers at age, to see what can be sustained from it.",
            ),
            None,
        );
    };
    let (solver, thresholds) = (problem.solver(), &problem.thresholds);
    let mut best = problem.maximin(&start.state, thresholds, OF).await;
    let mut best_against = None;
    if best.is_none() {
        let without = [&[FREE], &thresholds[AGAINST..]].concat();
        best_against = problem.maximin(&start.state, &without, AGAINST).await;
    }
    // Only the runs from here on bear on how sure the verdict is.
    problem.take_has_leapt();
    let (rule, run, verdict) = match solver.lasting_rule(&start.state, thresholds).await {
        Ok((rule, proof)) => (
            rule,
            monotone::Verdict::Holds(proof),
            monotone::Verdict::Holds(proof),
        ),
        Err(refusal) => {
            let run = solver.verdict(&start.state, thresholds).await;
            let is_dated = matches!(
                (refusal, run),
                (monotone::Verdict::Fails(_), monotone::Verdict::Fails(_))
            );
            (Rule::LeastEffort, run, if is_dated { run } else { refusal })
        }
    };
    let grounds = target_words::grounds(problem, verdict);
    // Another rule than the least effort may have held more than that one can.
    if let Some(best) = best.as_mut().filter(|best| {
        verdict.holds() && thresholds[OF] != FREE && best.lower < Some(thresholds[OF])
    }) {
        best.lower = Some(thresholds[OF].min(best.upper));
    }
    let mut target = follow(problem, start, rule, run);
    target.maximin = best.map(|best| report::Bracket::unsigned(best, &problem.quantities[OF]));
    let efforts = target
        .series
        .last()
        .map_or(&[][..], |series| &series.values);
    let at = |effort: Option<&f64>| effort.copied().unwrap_or_default();
    let efforts = [
        at(efforts.first()),
        at(efforts.iter().max_by(|a, b| a.total_cmp(b))),
        at(efforts.last()),
    ];
    let digits = truthful_digits(problem, start, verdict).await;
    let findings = Findings {
        verdict,
        rule,
        digits,
        best,
        best_against,
        efforts,
    };
    (
        target_words::verdict(problem, &start.label, &findings, grounds),
        Some(target),
    )
}

/// The fewest digits to which the thresholds can be rounded without changing whether they hold.
async fn truthful_digits(
    problem: &Problem<'_>,
    start: &Start,
    verdict: monotone::Verdict,
) -> usize {
    for digits in DIGITS[0]..DIGITS[1] {
        let rounded: Vec<f64> = problem
            .thresholds
            .iter()
            .map(|&level| round_to(level, digits))
            .collect();
        // Rounding that asks less of a yes, or more of a no, cannot change it.
        let is_safe = |(rounded, own): (&f64, &f64)| {
            if verdict.holds() {
                rounded <= own
            } else {
                rounded >= own
            }
        };
        if verdict == monotone::Verdict::Open
            || rounded.iter().zip(&problem.thresholds).all(is_safe)
        {
            return digits;
        }
        match problem.solver().lasting_rule(&start.state, &rounded).await {
            Ok(_) if verdict.holds() => return digits,
            Err(monotone::Verdict::Fails(_)) if !verdict.holds() => return digits,
            _ => {}
        }
    }
    DIGITS[1]
}

/// The rule's run, long enough to show how it ends.
fn follow(problem: &Problem<'_>, start: &Start, rule: Rule, fate: monotone::Verdict) -> Target {
    let (system, thresholds) = (problem.solver().system, &problem.thresholds);
    // A century, in the model's own time.
    let usual = ((100.0 / problem.clock.step.min(1.0)) as usize).min(LONGEST_RUN / 40);
    let breach = if let monotone::Verdict::Fails(breach) = fate {
        Some(breach)
    } else {
        None
    };
    let last = match fate {
        monotone::Verdict::Holds(Proof::Simulated(_)) | monotone::Verdict::Open => usual,
        monotone::Verdict::Holds(Proof::AboveEquilibrium(year) | Proof::Returns(year)) => {
            year.clamp(usual, 4 * usual)
        }
        monotone::Verdict::Fails(breach) => breach.year.map_or(4 * usual, |year| {
            year.saturating_add((year / 5).max(20)).min(LONGEST_RUN)
        }),
    };
    let broken_year = breach.and_then(|breach| breach.year);
    // The bounds on the next states of equations are shown only if one breaks.
    let is_shown = |&index: &usize| {
        problem.bounded_state(index).is_none()
            || breach.is_some_and(|breach| breach.indicator == index)
    };
    let mut order: Vec<usize> = (0..thresholds.len()).filter(is_shown).collect();
    order.swap(OF, AGAINST);
    let limit = |index: usize| Some(problem.thresholds[index]).filter(|&level| level != FREE);
    let mut series: Vec<Series> = order
        .iter()
        .map(|&index| {
            let quantity = problem.quantities[index].clone();
            Series {
                limit: limit(index).map(|level| level * quantity.sign()),
                quantity,
                values: vec![],
            }
        })
        .chain([Series {
            quantity: problem.effort.clone(),
            values: vec![],
            limit: Some(system.efforts().1),
        }])
        .collect();
    let mut years = vec![];
    for (number, year) in Run::new(system, &start.state, thresholds)
        .under(rule)
        .take(last + 1)
        .enumerate()
    {
        if number % last.div_ceil(MOST_POINTS) != 0 && Some(number) != broken_year {
            continue;
        }
        let value = |&index: &usize| {
            system.indicator(index, &year.state, year.effort) * problem.quantities[index].sign()
        };
        let values: Vec<f64> = order.iter().map(value).chain([year.effort]).collect();
        if !values.iter().all(|value| value.abs() < 1e100) {
            break;
        }
        years.push(number);
        series
            .iter_mut()
            .zip(values)
            .for_each(|(series, value)| series.values.push(value));
    }
    let broken_indicator = breach.map(|breach| problem.quantities[breach.indicator].name.clone());
    Target {
        maximin: None,
        broken_year,
        broken_indicator,
        years,
        series,
        clock: problem.clock.clone(),
    }
}
