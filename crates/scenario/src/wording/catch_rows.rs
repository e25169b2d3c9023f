//! The rows of a table of catch options, and why one has no answer.

use leeway_catalogue::say;
use leeway_core::age::{Goal, OutOfReach};
use leeway_core::monotone::Quickest;

use super::monotone::quantity;
use super::rules::faulty;
use crate::findings::catch_options::{Basis, CatchOptionsFindings, Outcome, Row, Unanswered};
use crate::findings::probability::ERRORS_FOR_95;
use crate::format::{CatchOption, Quantity, Scenario};
use crate::report::OptionRow;
use crate::text::{comma_list, rounded, rounded_down, rounded_up, sentences, years};

/// The digits of a fishing mortality, and of a level that cannot be passed.
pub(super) const FBAR_DIGITS: usize = 3;
const LIMIT_DIGITS: usize = 4;

/// Enough digits to name an option as it was typed.
const TYPED_DIGITS: usize = 7;

pub(super) fn row(scenario: &Scenario, findings: &CatchOptionsFindings, row: &Row) -> OptionRow {
    let (kind, label) = names(scenario, findings, row.basis);
    let named = OptionRow {
        label,
        kind: kind.into(),
        ..OptionRow::default()
    };
    let outcome = match &row.outcome {
        Ok(outcome) => outcome,
        Err(why) => {
            let error = Some(unanswered(scenario, why));
            return OptionRow { error, ..named };
        }
    };
    let projection = &outcome.projection;
    let broken = outcome.broken.iter();
    let broken: Vec<Quantity> = broken
        .map(|&index| quantity(scenario, &findings.criteria[index]))
        .collect();
    let afterwards = outcome.afterwards;
    let viability = outcome.viability();
    let discards = projection.landings.map(|landed| projection.catch - landed);
    OptionRow {
        fbar: Some(projection.fbar),
        catch: Some(projection.catch),
        landings: projection.landings,
        discards,
        ssb: Some(projection.ssb),
        next_ssb: Some(projection.next_ssb),
        ssb_change: change(projection.ssb, projection.next_ssb),
        catch_change: findings
            .last_catch
            .and_then(|last| change(last, projection.catch)),
        risk: outcome.risk.map(|trials| trials.share()),
        risk_interval: outcome.risk.map(|trials| trials.interval(ERRORS_FOR_95)),
        viable: viability.is_yes,
        certainty: viability.certainty,
        held_afterwards: (afterwards.is_yes || afterwards.is_no()).then_some(afterwards.is_yes),
        recovery_years: outcome.recovery.and_then(Quickest::years),
        outlook: outlook(outcome, &broken),
        broken: broken.into_iter().map(|quantity| quantity.name).collect(),
        frontier: outcome.frontier.clone(),
        stocks: projection.stocks.clone(),
        ..named
    }
}

/// A change as a share, unless it is from nothing.
fn change(before: f64, after: f64) -> Option<f64> {
    Some(after / before - 1.0).filter(|share| share.is_finite())
}

/// A row's key in the report, and its label.
fn names(
    scenario: &Scenario,
    findings: &CatchOptionsFindings,
    basis: Basis,
) -> (&'static str, String) {
    let question = &findings.question;
    match basis {
        Basis::Own(index) => ("own", own_label(scenario, &question.options[index], index)),
        Basis::NoFishing => ("no-fishing", say!(options_row_fbar, fbar = 0)),
        Basis::PresentF => ("present-f", say!(options_row_present)),
        Basis::Fmsy => ("fmsy", say!(options_row_fmsy)),
        Basis::FmsyLower => ("fmsy-lower", say!(options_row_fmsy_lower)),
        Basis::FmsyUpper => ("fmsy-upper", say!(options_row_fmsy_upper)),
        Basis::Rule => {
            let label = match &question.rule {
                None => say!(options_row_ices_rule),
                Some(rule) if rule.label.trim().is_empty() => say!(options_row_own_rule),
                Some(rule) => rule.label.clone(),
            };
            ("rule", label)
        }
        Basis::Blim => {
            let blim = scenario.is_blim(&findings.spawners);
            ("blim", say!(options_row_blim, blim))
        }
        Basis::Trigger => ("trigger", say!(options_row_trigger)),
    }
}

fn own_label(scenario: &Scenario, option: &CatchOption, index: usize) -> String {
    if !option.label.trim().is_empty() {
        return option.label.clone();
    }
    option_in_words(scenario, option).unwrap_or_else(|| say!(options_row_own, number = index + 1))
}

/// What an option asks for, if it has just one number: `F = 0.35`.
fn option_in_words(scenario: &Scenario, option: &CatchOption) -> Option<String> {
    let typed = |name, value| {
        let number = rounded(value, TYPED_DIGITS);
        scenario.quantity(name).with_unit(&number)
    };
    match (option.fbar, option.catch, option.ssb) {
        (Some(fbar), None, None) => Some(say!(options_row_fbar, fbar = typed("fbar", fbar))),
        (None, Some(catch), None) => Some(say!(options_row_catch, catch = typed("yield", catch))),
        (None, None, Some(ssb)) => Some(say!(options_row_ssb, ssb = typed("ssb", ssb))),
        _ => None,
    }
}

/// Whether the target can be held after a row, and what of it the row itself breaks.
fn outlook(outcome: &Outcome, broken: &[Quantity]) -> String {
    let afterwards = outcome.afterwards;
    let later = match outcome.recovery {
        None if broken.is_empty() => return say!(options_outlook_viable),
        None => say!(options_outlook_held),
        Some(Quickest::Never) => say!(options_outlook_never),
        Some(Quickest::Exactly(count)) if afterwards.is_no() => {
            say!(options_outlook_recovery, duration = years(count))
        }
        Some(Quickest::Exactly(count) | Quickest::AtMost(count)) => {
            let lost = afterwards.is_no();
            say!(options_outlook_at_most, lost, duration = years(count))
        }
        Some(_) if afterwards.is_no() => say!(options_outlook_lost),
        Some(_) => say!(options_outlook_undecided),
    };
    if broken.is_empty() {
        return later;
    }
    let labels: Vec<&str> = broken.iter().map(|one| one.label.as_str()).collect();
    let now = say!(options_outlook_broken, quantities = comma_list(&labels));
    sentences([later, now])
}

pub(super) fn unanswered(scenario: &Scenario, why: &Unanswered) -> String {
    match why {
        Unanswered::NotOneNumber => say!(options_not_one_number),
        Unanswered::Invalid(error) => say!(options_invalid, fault = error.to_string()),
        Unanswered::Rule(fault) => faulty(scenario, String::new(), *fault).sentence,
        Unanswered::OutOfReach(goal, miss) => out_of_reach(scenario, *goal, *miss),
        Unanswered::NoPresentF => say!(options_no_present_f),
        Unanswered::NoPoint => say!(options_no_point),
    }
}

/// The nearest level is rounded to one that can be had.
fn out_of_reach(scenario: &Scenario, goal: Goal, miss: OutOfReach) -> String {
    let more = miss.needs_more;
    let is_ssb = matches!(goal, Goal::Leave(..));
    // A spawning stock is greatest at the least effort, and all else at the greatest.
    let nearest = if more == is_ssb {
        rounded_up(miss.nearest, LIMIT_DIGITS)
    } else {
        rounded_down(miss.nearest, LIMIT_DIGITS)
    };
    if is_ssb {
        let ssb = scenario.quantity("ssb").with_unit(&nearest);
        say!(options_ssb_out_of_reach, more, ssb)
    } else if matches!(goal, Goal::Catch(_)) {
        let catch = scenario.quantity("yield").with_unit(&nearest);
        say!(options_catch_out_of_reach, more, catch)
    } else {
        say!(options_fbar_out_of_reach, more, fbar = nearest)
    }
}
