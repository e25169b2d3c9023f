//! The verdict on a recovery: the plan, or why there is none and the nearest request that has one.

use leeway_core::monotone::{FREE, Quickest, Recovery, Run};

use super::check::{Claim, Grounds};
use super::frontier::{AGAINST, OF};
use super::problem::Problem;
use super::recovery::Request;
use crate::format::Start;
use crate::report::{Answer, Offer, RecoveryStart, Verdict};
use crate::text::{floor_to, percent, rounded, rounded_up};

/// The most steps of the quickest path in which its lowest point is looked for.
const LONGEST_PATH: usize = 200_000;

/// The grounds for saying that there is a plan, or that there is none.
pub(super) async fn grounds(
    request: &Request<'_>,
    start: &[f64],
    quickest: Quickest,
    has_plan: bool,
) -> Grounds {
    let problem = request.problem;
    let of_plans = |how: &str| {
        format!(
            "Each plan is simulated, and {how} to end where the target lasts. A cheaper schedule may exist."
        )
    };
    let is_too_slow = |quickest| {
        quickest == Quickest::Never
            || matches!(quickest, Quickest::Exactly(years) if years > request.years)
    };
    match (has_plan, problem.outer_solver()) {
        (true, None) if quickest.years() == Some(0) => problem.grounds(true, "This is proved.".into()),
        (true, None) => problem.grounds(true, of_plans("proved")),
        (true, Some(_)) if quickest.years() == Some(0) => Grounds::Check("This is seen in simulation.".into()),
        (true, Some(_)) => Grounds::Check(of_plans("seen in simulation")),
        (false, None) if matches!(quickest, Quickest::Exactly(_) | Quickest::Never) => {
            problem.grounds(false, "Proved: taking the least catch is the quickest way back.".into())
        }
        (false, None) => Grounds::Doubt(
            "Undecided: the target is so close to what the stock can bear that it neither failed nor was proved to last. \
             Move it a little."
                .into(),
        ),
        (false, Some(solver)) if is_too_slow(Recovery { solver, ..request.from(start) }.quickest().await) => {
            Grounds::Proof("Proved: there would be no plan even if recruitment never fell.".into())
        }
        (false, Some(_)) => Grounds::Doubt(
            "Undecided: under Ricker recruitment some plan that was not tried might work. Try other years, or an easier \
             target."
                .into(),
        ),
    }
}

/// The warning about a floor that a plan does not keep on the way.
pub(super) fn missed_floor(problem: &Problem<'_>, index: usize) -> String {
    let quantity = &problem.quantities[index];
    format!(
        "Even the least effort leaves the {} below {} for a time, so the plan only restores it by the end.",
        quantity.label,
        quantity.at_best(problem.thresholds[index], 3)
    )
}

pub(super) fn possible(
    request: &Request<'_>,
    start: &RecoveryStart,
    quickest: Quickest,
    grounds: Grounds,
) -> Verdict {
    let (catch, label, clock) = (
        &request.problem.quantities[OF],
        &start.label,
        &request.problem.clock,
    );
    let Some(constant) = start.constant.filter(|_| start.overexploited) else {
        let sentence = format!(
            "From {label}, no recovery is needed: the target can be held for ever, starting now."
        );
        return grounds.verdict(
            Claim {
                answer: Answer::Yes,
                sentence,
                detail: String::new(),
            },
            None,
        );
    };
    let is_exact = matches!(quickest, Quickest::Exactly(_));
    let sentence = format!(
        "From {label} the stock {} overexploited. Catching {} {} for {} brings it back, at a total shortfall of {}.",
        if is_exact { "is" } else { "may be" },
        catch.guaranteed(constant.catch, 3),
        clock.per_unit(),
        clock.duration(request.years),
        catch.with_unit(&rounded_up(constant.cost, 3))
    );
    let fewest = clock.duration(start.fewest_years.unwrap_or_default());
    let mut detail = format!(
        "The quickest recovery {}takes {fewest}.",
        if is_exact { "" } else { "that was found " }
    );
    if let Some(best) = &start.optimal {
        let closed = best
            .catches
            .iter()
            .filter(|taken| **taken <= 1e-6 * request.target[OF])
            .count();
        let closure = if closed > 0 {
            format!(", and closes the fishery for {}", clock.duration(closed))
        } else {
            String::new()
        };
        let saving = percent(1.0 - best.cost / constant.cost.max(f64::MIN_POSITIVE));
        let cost = catch.with_unit(&rounded_up(best.cost, 3));
        detail += &format!(
            " The best schedule found falls short by {cost}, which is {saving} less{closure}."
        );
    }
    grounds.verdict(
        Claim {
            answer: Answer::Yes,
            sentence,
            detail,
        },
        None,
    )
}

/// Relaxes the request one fault at a time until it has a plan of at most `most_steps`.
pub(super) async fn impossible(
    request: &Request<'_>,
    start: &Start,
    rested: &[f64],
    most_steps: usize,
    grounds: Grounds,
) -> (Verdict, Option<Offer>) {
    let clock = &request.problem.clock;
    let (problem, solver) = (request.problem, request.problem.solver());
    let (mut nearest, mut offer, mut reasons) = (request.clone(), Offer::default(), vec![]);
    let mut change = |place: String, index: usize, words: &str, level: f64| {
        let quantity = &problem.quantities[index];
        offer.words.push(format!(
            "{words} {}",
            quantity.amount(level * quantity.sign())
        ));
        offer.changes.push((place, level * quantity.sign()));
    };
    let (catch, stock) = (&problem.quantities[OF], &problem.quantities[AGAINST]);

    let no_limits = vec![FREE; request.during.len()];
    if (Recovery {
        during: &no_limits,
        ..request.from(&start.state)
    })
    .quickest()
    .await
        == Quickest::Never
    {
        let rest = if *clock == Default::default() {
            "even after centuries of rest"
        } else {
            "however long the stock rests"
        };
        reasons.push(format!("the target cannot be held {rest}"));
        if solver.maximin(rested, &nearest.target, OF).await.is_none() {
            let without = [&[FREE], &nearest.target[AGAINST..]].concat();
            if let Some(best) = solver
                .maximin(rested, &without, AGAINST)
                .await
                .and_then(|bracket| bracket.lower)
            {
                nearest.target[AGAINST] = floor_to(best - 0.05 * best.abs(), 2);
                change(
                    format!("thresholds.{}", stock.name),
                    AGAINST,
                    &format!("a target {} of", stock.label),
                    nearest.target[AGAINST],
                );
            }
        }
        let best = solver
            .maximin(rested, &nearest.target, OF)
            .await
            .and_then(|bracket| bracket.lower);
        if let Some(best) = best.filter(|&best| best < nearest.target[OF]) {
            nearest.target[OF] = floor_to(0.99 * best, 3);
            change(
                format!("thresholds.{}", catch.name),
                OF,
                &format!("a target {} of", catch.label),
                nearest.target[OF],
            );
        }
    }

    let no_floor = |request: &Request<'_>, least_catch: f64| {
        [&[least_catch, FREE], &request.during[AGAINST + 1..]].concat()
    };
    let fewest = async |request: &Request<'_>, least_catch: f64| {
        Recovery {
            during: &no_floor(request, least_catch),
            ..request.from(&start.state)
        }
        .quickest()
        .await
    };
    if nearest.during[OF] > 0.0 && fewest(&nearest, nearest.during[OF]).await == Quickest::Never {
        reasons.push(format!(
            "the stock never recovers while {} {} is taken",
            catch.at_best(nearest.during[OF], 3),
            clock.per_unit()
        ));
        let (mut good, mut bad) = (0.0, nearest.during[OF]);
        for _ in 0..8 {
            let level = f64::midpoint(good, bad);
            *(if fewest(&nearest, level)
                .await
                .years()
                .is_some_and(|years| 2 * years <= most_steps)
            {
                &mut good
            } else {
                &mut bad
            }) = level;
        }
        nearest.during[OF] = floor_to(good, 2);
        change(
            "question.least_catch".into(),
            OF,
            &format!("a least {} of", catch.label),
            nearest.during[OF],
        );
    }

    let quickest = fewest(&nearest, nearest.during[OF]).await;
    let needed = quickest.years();
    if let Some(needed) = needed {
        let thresholds = no_floor(&nearest, nearest.during[OF].min(nearest.target[OF]));
        let path =
            Run::new(solver.system, &start.state, &thresholds).take(needed.min(LONGEST_PATH));
        let lowest = path
            .map(|year| solver.system.indicator(AGAINST, &year.state, year.effort))
            .fold(f64::INFINITY, f64::min);
        if lowest < nearest.during[AGAINST] {
            let floor = stock.at_best(nearest.during[AGAINST] * stock.sign(), 3);
            reasons.push(format!(
                "the {} cannot be kept to the floor of {floor} on the way",
                stock.label
            ));
            change(
                "question.floor".into(),
                AGAINST,
                "a floor of",
                floor_to(lowest, 2),
            );
        }
        if needed > request.years {
            let takes = if quickest == Quickest::Exactly(needed) {
                "it takes at least"
            } else {
                "the quickest plan found takes"
            };
            reasons.push(format!("{takes} {}", clock.duration(needed)));
            offer.words.push(clock.duration(needed));
            offer.changes.push(("question.years".into(), needed as f64));
        }
    }
    if reasons.is_empty() && !grounds.is_doubt() {
        reasons.push("the other thresholds stand in the way".into());
    }
    let lead = if grounds.is_doubt() {
        "no plan was found that recovers"
    } else {
        "no plan recovers"
    };
    let why = if reasons.is_empty() {
        String::new()
    } else {
        format!(": {}", reasons.join(", and "))
    };
    let sentence = format!(
        "From {}, {lead} in {}{why}.",
        start.label,
        clock.duration(request.years)
    );
    let offer = Some(offer).filter(|offer| {
        needed.is_some_and(|years| years <= most_steps) && !offer.changes.is_empty()
    });
    let detail = match (&offer, needed) {
        (Some(offer), _) => format!(
            "The nearest request that is possible has {}.",
            offer.words.join(" and ")
        ),
        (None, Some(needed)) if needed > most_steps => {
            format!(
                "A plan can have at most {} steps.",
                rounded(most_steps as f64, 9)
            )
        }
        (None, _) => String::new(),
    };
    (
        grounds.verdict(
            Claim {
                answer: Answer::No,
                sentence,
                detail,
            },
            None,
        ),
        offer,
    )
}
