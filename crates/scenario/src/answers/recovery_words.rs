//! The verdict on a recovery: the plan, or why there is none and the nearest request that has one.

use leeway_core::monotone::{FREE, Recovery, Run};

use super::frontier::{AGAINST, OF};
use super::recovery::Request;
use crate::format::Start;
use crate::report::{Answer, Offer, RecoveryStart, Verdict};
use crate::text::{floor_to, percent, rounded_down, years};

pub(super) fn possible(request: &Request<'_>, start: &RecoveryStart) -> Verdict {
    let (catch, label) = (&request.problem.quantities[OF], &start.label);
    let proof = if request.problem.conditions.hold { "proved" } else { "seen in simulation" };
    let Some(constant) = start.constant.filter(|_| start.overexploited) else {
        let sentence = format!("From {label}, no recovery is needed: the target can be held for ever, starting now.");
        return Verdict { answer: Answer::Yes, sentence, detail: String::new(), basis: format!("This is {proof}.") };
    };
    let sentence = format!(
        "From {label} the stock is overexploited. Catching {} a year for {} brings it back, at a total shortfall of {}.",
        catch.with_unit(&rounded_down(constant.catch, 3)),
        years(request.years),
        catch.amount(constant.cost)
    );
    let mut detail = format!("The quickest recovery takes {}.", years(start.fewest_years.unwrap_or_default()));
    if let Some(best) = &start.optimal {
        let closed = best.catches.iter().filter(|taken| **taken <= 1e-6 * request.target[OF]).count();
        let closure =
            if closed > 0 { format!(", and closes the fishery for {}", years(closed)) } else { String::new() };
        let saving = percent(1.0 - best.cost / constant.cost.max(f64::MIN_POSITIVE));
        detail += &format!(
            " The best schedule found falls short by {}, which is {saving} less{closure}.",
            catch.amount(best.cost)
        );
    }
    let basis =
        format!("Each plan is simulated, and {proof} to end where the target lasts. A cheaper schedule may exist.");
    Verdict { answer: Answer::Yes, sentence, detail, basis }
}

/// Relaxes the request one fault at a time until it has a plan.
pub(super) async fn impossible(request: &Request<'_>, start: &Start) -> (Verdict, Option<Offer>) {
    let (problem, solver) = (request.problem, request.problem.solver());
    let (mut nearest, mut offer, mut reasons) = (request.clone(), Offer::default(), vec![]);
    let mut change = |place: String, index: usize, words: &str, level: f64| {
        let quantity = &problem.quantities[index];
        offer.words.push(format!("{words} {}", quantity.amount(level * quantity.sign())));
        offer.changes.push((place, level * quantity.sign()));
    };
    let (catch, stock) = (&problem.quantities[OF], &problem.quantities[AGAINST]);

    let rested = request.rested(&start.state);
    if !solver.decide(&rested, &nearest.target).await.holds() {
        reasons.push("the target cannot be held even after centuries of rest".to_owned());
        if solver.maximin(&rested, &nearest.target, OF).await.is_none() {
            let without = [&[FREE], &nearest.target[AGAINST..]].concat();
            if let Some(best) = solver.maximin(&rested, &without, AGAINST).await.and_then(|bracket| bracket.lower) {
                nearest.target[AGAINST] = floor_to(best - 0.05 * best.abs(), 2);
                change(
                    format!("thresholds.{}", stock.name),
                    AGAINST,
                    &format!("a target {} of", stock.label),
                    nearest.target[AGAINST],
                );
            }
        }
        let best = solver.maximin(&rested, &nearest.target, OF).await.and_then(|bracket| bracket.lower);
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

    let no_floor =
        |request: &Request<'_>, least_catch: f64| [&[least_catch, FREE], &request.during[AGAINST + 1..]].concat();
    let fewest = async |request: &Request<'_>, least_catch: f64| {
        Recovery { during: &no_floor(request, least_catch), ..request.from(&start.state) }.fewest_years().await
    };
    if nearest.during[OF] > 0.0 && fewest(&nearest, nearest.during[OF]).await.is_none() {
        reasons.push(format!("the stock never recovers while {} a year is taken", catch.amount(nearest.during[OF])));
        let (mut good, mut bad) = (0.0, nearest.during[OF]);
        for _ in 0..8 {
            let level = f64::midpoint(good, bad);
            *(if fewest(&nearest, level).await.is_some_and(|years| years <= 100) { &mut good } else { &mut bad }) =
                level;
        }
        nearest.during[OF] = floor_to(good, 2);
        change("question.least_catch".into(), OF, &format!("a least {} of", catch.label), nearest.during[OF]);
    }

    let needed = fewest(&nearest, nearest.during[OF]).await;
    if let Some(needed) = needed {
        let thresholds = no_floor(&nearest, nearest.during[OF].min(nearest.target[OF]));
        let path = Run::new(solver.system, &start.state, &thresholds).take(needed);
        let lowest =
            path.map(|year| solver.system.indicator(AGAINST, &year.state, year.effort)).fold(f64::INFINITY, f64::min);
        if lowest < nearest.during[AGAINST] {
            let floor = stock.amount(nearest.during[AGAINST] * stock.sign());
            reasons.push(format!("the {} cannot be kept to the floor of {floor} on the way", stock.label));
            change("question.floor".into(), AGAINST, "a floor of", floor_to(lowest, 2));
        }
        if needed > request.years {
            reasons.push(format!("it takes at least {}", years(needed)));
            offer.words.push(years(needed));
            offer.changes.push(("question.years".into(), needed as f64));
        }
    }
    if reasons.is_empty() {
        reasons.push("the other thresholds stand in the way".into());
    }
    let basis = if problem.conditions.hold {
        "Proved: taking the least catch is the quickest way back."
    } else {
        "Simulated: under Ricker recruitment, some other plan might work."
    };
    let sentence =
        format!("From {}, no plan recovers in {}: {}.", start.label, years(request.years), reasons.join(", and "));
    let offer = Some(offer).filter(|offer| {
        needed.is_some_and(|years| years <= crate::limits::RECOVERY_YEARS) && !offer.changes.is_empty()
    });
    let detail = offer.as_ref().map_or(String::new(), |offer| {
        format!("The nearest request that is possible has {}.", offer.words.join(" and "))
    });
    (Verdict { answer: Answer::No, sentence, detail, basis: basis.into() }, offer)
}
