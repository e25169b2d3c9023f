//! Rules to start from, for a scenario that has none.

use leeway_core::age::{Fishery, Measure};

use super::scan::steady_ssb;
use super::setting::{bpa, fbar_per_effort};
use crate::format::{Question, Rule, Rules, Scenario};
use crate::text::{floor_to, round_to};

/// The F of a stock that has no MSY to take one from.
const PLAIN_FBAR: f64 = 0.2;

/// The F is lowered from Fmsy, a tenth at a time and by half at most, until the stock settles at
/// this many times Bpa. Fmsy itself can be on the edge of a collapse.
const ROOM_ABOVE_BPA: f64 = 1.4;

/// With no Bpa, the trigger is this share of the stock at that F.
const TRIGGER_SHARE: f64 = 0.7;

/// The limit on change that ICES plans most often have.
const CHANGE: f64 = 0.2;

/// A constant catch cannot follow the stock down, so it is only this share of the catch at that F.
const QUOTA_SHARE: f64 = 0.8;

const DIGITS: usize = 2;

/// Rules that suit an age-structured model: the ICES advice rule without and with a limit on
/// change, a constant F, and a constant catch. They come from its equilibria, so this is quick.
/// There are none for any other model, or for one with a fault.
///
/// ```
/// let scenario = leeway_scenario::presets::preset("toothfish")?;
/// let rules = leeway_scenario::suggested_rules(&scenario);
/// assert!(rules[0].trigger.is_some() && rules[3].catch.is_some());
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn suggested_rules(scenario: &Scenario) -> Vec<Rule> {
    let Some((model, Ok(fishery))) = scenario.age_model().map(|model| (model, model.fishery()))
    else {
        return vec![];
    };
    let usual = Rules::default();
    let question = match &scenario.question {
        Question::Rules(own) => own,
        _ => &usual,
    };
    let read = model.indicator(&question.indicator("ssb"));
    let stock = read.ok().and_then(|indicator| indicator.stock);
    let per_effort = fbar_per_effort(&fishery, stock);
    let bpa = bpa(scenario, question);
    let (least, most) = fishery.efforts();
    let effort = cautious_effort(&fishery, stock, bpa).unwrap_or(PLAIN_FBAR / per_effort);
    let effort = effort.min(most).max(least);
    let fbar = floor_to(effort * per_effort, DIGITS).max(least * per_effort);

    let start = scenario.chosen_start().map(|start| &start.state);
    let start = start.filter(|state| state.len() == fishery.dimension());
    let today = |measure, effort| start.map(|state| fishery.measure(measure, state, effort));
    let settled = steady_ssb(&fishery, stock, effort).filter(|&ssb| ssb > 0.0);
    let below_usual = settled
        .or(today(Measure::Ssb, effort))
        .map(|ssb| TRIGGER_SHARE * ssb);
    let trigger = bpa
        .or(below_usual)
        .map(|trigger| round_to(trigger, DIGITS + 1));
    let advice = Rule::of_fbar(fbar, trigger);
    let limited = Rule {
        change: Some(CHANGE),
        ..advice.clone()
    };
    let mut rules = vec![advice, limited, Rule::of_fbar(fbar, None)];

    // A depleted stock cannot yet give what it would in the long run.
    let lasting = fishery.steady(effort).map(|steady| steady.catch);
    let catches = lasting.into_iter().chain(today(Measure::Yield, effort));
    let catch = catches.reduce(f64::min).filter(|&catch| catch > 0.0);
    rules.extend(catch.map(|catch| Rule::of_catch(floor_to(QUOTA_SHARE * catch, DIGITS))));
    rules.dedup();
    rules
}

fn cautious_effort(fishery: &Fishery, stock: Option<usize>, bpa: Option<f64>) -> Option<f64> {
    let at_msy = fishery.msy().filter(|msy| msy.catch > 0.0)?.effort;
    let wanted = ROOM_ABOVE_BPA * bpa.unwrap_or(0.0);
    let has_room =
        |effort: &f64| steady_ssb(fishery, stock, *effort).is_some_and(|ssb| ssb >= wanted);
    let mut lowered = (5..=10)
        .rev()
        .map(|tenths| at_msy * f64::from(tenths) / 10.0);
    Some(lowered.find(has_room).unwrap_or(at_msy / 2.0))
}
