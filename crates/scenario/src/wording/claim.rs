//! The sentence on whether some thresholds can be held for ever.

use leeway_catalogue::say;

use crate::format::{Clock, Quantity};
use crate::report::Answer;
use crate::text::and_list;

/// An indicator, and its threshold as it is written.
pub(super) struct Promise {
    pub quantity: Quantity,
    pub level: String,
}

pub(super) fn is_catch(quantity: &Quantity) -> bool {
    quantity.name == "yield"
}

/// `From 2006, 3,000 t a year can be caught for ever while the spawning stock stays above
/// 32,400 t.`
pub(super) fn claim(
    start: &str,
    answer: Answer,
    mut promises: Vec<Promise>,
    clock: &Clock,
) -> String {
    let answer = match answer {
        Answer::Yes => "yes",
        Answer::No => "no",
        Answer::Unknown => "unknown",
    };
    if promises.is_empty() {
        return say!(target_none, start, answer);
    }
    // The sentence is about the catch if there is one, and the other thresholds are its conditions.
    let catch = promises
        .iter()
        .position(|promise| is_catch(&promise.quantity));
    let Promise { quantity, level } = promises.remove(catch.unwrap_or(0));
    let Quantity {
        label: quantity,
        ceiling,
        ..
    } = quantity;
    let conditions: Vec<String> = promises.iter().map(condition).collect();
    let conditions = and_list(&conditions);
    let per_time = clock.per_unit();
    match (catch.is_some(), promises.is_empty()) {
        (true, true) => say!(target_catch, start, answer, level, per_time),
        (true, false) => say!(
            target_catch_while,
            start,
            answer,
            level,
            per_time,
            conditions
        ),
        (false, true) => say!(target_keep, start, answer, quantity, ceiling, level),
        (false, false) => say!(
            target_keep_while,
            start,
            answer,
            quantity,
            ceiling,
            level,
            conditions
        ),
    }
}

fn condition(Promise { quantity, level }: &Promise) -> String {
    say!(
        target_condition,
        quantity = quantity.label,
        ceiling = quantity.ceiling,
        level
    )
}
