//! The settings with which `catch-options` is first asked.

use crate::answers::require_advice_year;
use crate::format::{CatchOption, CatchOptions, Question, Scenario};
use crate::text::round_to;

/// The digits of an option that is only a place to start from.
const DIGITS: usize = 2;

/// An interim year that can be fished, the usual rows, and one row of the user's own to move.
pub(super) fn catch_options(scenario: &Scenario) -> CatchOptions {
    let mut question = CatchOptions {
        usual: true,
        ..CatchOptions::default()
    };
    // A rule that reads one stock of several would mean something else here.
    if let Question::Rules(rules) = &scenario.question
        && rules.stock.is_none()
    {
        let in_focus = rules.rules.get(rules.focus).or(rules.rules.first());
        question.rule = in_focus.cloned();
    }
    for interim in interim_years(scenario) {
        question.interim = Some(interim);
        if require_advice_year(scenario, &question).is_ok() {
            break;
        }
        question.interim = None;
    }
    let own = match scenario.thresholds.get("yield") {
        Some(&catch) => Some(CatchOption::of_catch(catch)),
        None => question.interim.as_ref().and_then(rounded),
    };
    question.options.extend(own);
    question
}

/// What may be taken for the fishing of the start's own year, with the best founded first.
fn interim_years(scenario: &Scenario) -> Vec<CatchOption> {
    let Some(start) = scenario.chosen_start() else {
        return vec![];
    };
    let present = start.forecast.as_ref().and_then(|forecast| forecast.fbar);
    let observed = start
        .year()
        .and_then(|year| scenario.observed_in("yield", year));
    let target = scenario.thresholds.get("yield").copied();
    let all = [
        observed.map(CatchOption::of_catch),
        present.map(CatchOption::of_fbar),
        target.map(CatchOption::of_catch),
    ];
    all.into_iter().flatten().collect()
}

fn rounded(option: &CatchOption) -> Option<CatchOption> {
    let catch = option.catch.map(|catch| round_to(catch, DIGITS));
    catch.map(CatchOption::of_catch)
}
