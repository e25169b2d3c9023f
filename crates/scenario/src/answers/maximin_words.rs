//! The verdict on a maximin.

use leeway_core::monotone::Bracket;

use super::check::Claim;
use crate::format::Quantity;
use crate::report::Answer;

pub(super) const NO_START: &str = "Add a start to see what can be sustained from it.";

/// `most`, or `least` for a ceiling.
pub(super) fn extreme(quantity: &Quantity) -> &'static str {
    if quantity.ceiling { "least" } else { "most" }
}

/// A signed bracket in words. The end that holds is rounded to ask less, and the end that fails to ask more.
pub(super) fn level(quantity: &Quantity, bracket: Bracket, digits: usize) -> String {
    let beyond = quantity.at_best(bracket.upper * quantity.sign(), digits);
    match bracket
        .lower
        .map(|lower| quantity.guaranteed(lower * quantity.sign(), digits))
    {
        Some(held) if bracket.open && held != beyond && quantity.ceiling => {
            format!("between {beyond} and {held}")
        }
        Some(held) if bracket.open && held != beyond => format!("between {held} and {beyond}"),
        Some(held) => held,
        None => format!("no better than {beyond}"),
    }
}

pub(super) fn claim(start: &str, quantity: &Quantity, bracket: Option<Bracket>) -> Claim {
    let Some(bracket) = bracket else {
        let sentence = format!(
            "From {start}, the other thresholds cannot be held, whatever the {}.",
            quantity.label
        );
        return Claim {
            answer: Answer::No,
            ..Claim::open(sentence)
        };
    };
    let claim = Claim::open(format!(
        "From {start}, the {} {} that can last is {}.",
        extreme(quantity),
        quantity.label,
        level(quantity, bracket, 4)
    ));
    Claim {
        answer: if bracket.lower.is_some() {
            Answer::Yes
        } else {
            Answer::Unknown
        },
        ..claim
    }
}
