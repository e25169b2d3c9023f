//! Whether the scenario's own thresholds can be held from the chosen start.

use leeway_core::monotone::{self, Bracket, FREE, Proof, Run};

use super::frontier::{AGAINST, OF};
use super::problem::Problem;
use super::target_words;
use crate::format::Start;
use crate::report::{Series, Target, Verdict};

/// The most years that a series lists; longer runs are thinned.
const MOST_POINTS: usize = 400;

/// What was found, before it is put into words.
pub(super) struct Findings {
    /// The fate of the rule; `Open` also where only an unproved failure was found.
    pub verdict: monotone::Verdict,
    /// The best level of the vertical axis beside the other thresholds.
    pub best: Option<Bracket>,
    /// Where there is no such level, the best of the horizontal axis.
    pub best_against: Option<Bracket>,
    /// The effort in the first year, at its greatest, and in the last year shown.
    pub efforts: [f64; 3],
}

pub(super) async fn judge(problem: &Problem<'_>, start: Option<&Start>) -> (Verdict, Option<Target>) {
    let Some(start) = start else {
        let sentence = "Add a start, today's numbers at age, to see what can be sustained from it.".into();
        return (Verdict { sentence, ..Verdict::default() }, None);
    };
    let mut thresholds = problem.thresholds.clone();
    let best = problem.maximin(&start.state, &thresholds, OF).await;
    let mut best_against = None;
    if best.is_none() {
        let without = [&[FREE], &thresholds[AGAINST..]].concat();
        best_against = problem.maximin(&start.state, &without, AGAINST).await;
    }
    let mut run = problem.solver().verdict(&start.state, &thresholds).await;
    let mut verdict = run;
    if let Some(outer) = problem.outer_solver().filter(|_| !matches!(run, monotone::Verdict::Holds(_))) {
        // Without monotonicity, aiming higher can succeed where aiming at the threshold fails.
        if let Some(higher) = best.and_then(|best| best.lower).filter(|&lower| lower >= thresholds[OF]) {
            thresholds[OF] = higher;
            run = problem.solver().verdict(&start.state, &thresholds).await;
        }
        let disproved = matches!(outer.decide(&start.state, &thresholds).await, monotone::Verdict::Fails(_));
        verdict = if disproved || matches!(run, monotone::Verdict::Holds(_)) { run } else { monotone::Verdict::Open };
    }
    let mut target = follow(problem, start, &thresholds, run);
    target.maximin = best.map(|best| problem.unsigned(best, OF));
    let efforts = target.series.last().map_or(&[][..], |series| &series.values);
    let at = |effort: Option<&f64>| effort.copied().unwrap_or_default();
    let efforts = [at(efforts.first()), at(efforts.iter().max_by(|a, b| a.total_cmp(b))), at(efforts.last())];
    (target_words::verdict(problem, &start.label, &Findings { verdict, best, best_against, efforts }), Some(target))
}

/// The rule's run, long enough to show how it ends.
fn follow(problem: &Problem<'_>, start: &Start, thresholds: &[f64], fate: monotone::Verdict) -> Target {
    let system = problem.solver().system;
    let breach = if let monotone::Verdict::Fails(breach) = fate { Some(breach) } else { None };
    let last = match fate {
        monotone::Verdict::Holds(Proof::Simulated(_)) => 100,
        monotone::Verdict::Holds(Proof::AboveEquilibrium(year) | Proof::Returns(year)) => year.clamp(100, 400),
        monotone::Verdict::Fails(breach) => breach.year.map_or(400, |year| (year + year / 5).max(year + 20)),
        monotone::Verdict::Open => 100,
    };
    let broken_year = breach.and_then(|breach| breach.year);
    // The bounds on the next states of equations are shown only if one breaks.
    let is_shown = |&index: &usize| {
        !problem.quantities[index].name.starts_with("next ") || breach.is_some_and(|breach| breach.indicator == index)
    };
    let mut order: Vec<usize> = (0..thresholds.len()).filter(is_shown).collect();
    order.swap(OF, AGAINST);
    let limit = |index: usize| Some(problem.thresholds[index]).filter(|&level| level != FREE);
    let mut series: Vec<Series> = order
        .iter()
        .map(|&index| {
            let quantity = problem.quantities[index].clone();
            Series { limit: limit(index).map(|level| level * quantity.sign()), quantity, values: vec![] }
        })
        .chain([Series { quantity: problem.effort.clone(), values: vec![], limit: Some(system.efforts().1) }])
        .collect();
    let mut years = vec![];
    for (number, year) in Run::new(system, &start.state, thresholds).take(last + 1).enumerate() {
        if number % last.div_ceil(MOST_POINTS) != 0 && Some(number) != broken_year {
            continue;
        }
        let value =
            |&index: &usize| system.indicator(index, &year.state, year.effort) * problem.quantities[index].sign();
        let values: Vec<f64> = order.iter().map(value).chain([year.effort]).collect();
        if !values.iter().all(|value| value.abs() < 1e100) {
            break;
        }
        years.push(number);
        series.iter_mut().zip(values).for_each(|(series, value)| series.values.push(value));
    }
    let broken_indicator = breach.map(|breach| problem.quantities[breach.indicator].name.clone());
    Target { maximin: None, broken_year, broken_indicator, years, series }
}
