//! A lesson's words, with definitions in place, and its formulas as MathML. Both are built from
//! text nodes alone.

use std::collections::BTreeMap;

use leptos::math::{math, mfrac, mi, mn, mo, mrow, msub};
use leptos::prelude::*;

use crate::widgets::{defined_term, explained};

/// Text in which a term in square brackets opens the lesson's definition of it, and any other term
/// the glossary's. Other brackets stay as they are.
pub fn prose(text: &str, terms: &BTreeMap<String, String>) -> AnyView {
    let mut pieces = text.split('[');
    let mut parts = vec![explained(pieces.next().unwrap_or_default())];
    for piece in pieces {
        if let Some((term, rest)) = piece.split_once(']')
            && let Some(meaning) = terms.get(term)
        {
            parts.push(defined_term(term, meaning));
            parts.push(explained(rest));
        } else {
            parts.push(explained(&format!("[{piece}")));
        }
    }
    parts.into_any()
}

/// Tokens set apart by spaces, with `x_t` for a subscript and `{ a / b }` for a fraction.
pub fn formula(text: &str) -> AnyView {
    let mut parts = vec![];
    for (index, part) in text.split(['{', '}']).enumerate() {
        let is_in_braces = index % 2 == 1;
        parts.push(match part.split_once('/') {
            Some((above, below)) if is_in_braces => {
                mfrac().child((row(above), row(below))).into_any()
            }
            _ => row(part),
        });
    }
    math().attr("display", "block").child(parts).into_any()
}

fn row(text: &str) -> AnyView {
    let tokens = text.split_whitespace().map(token);
    mrow().child(tokens.collect_view()).into_any()
}

fn token(token: &str) -> AnyView {
    let Some((base, subscript)) = token.split_once('_') else {
        return atom(token);
    };
    // A subscript such as `t+1` has no spaces of its own to set its tokens apart.
    let spaced = subscript.replace('_', " ").replace('+', " + ");
    msub().child((atom(base), row(&spaced))).into_any()
}

fn atom(token: &str) -> AnyView {
    match token.chars().next() {
        Some('0'..='9') => mn().child(token.to_owned()).into_any(),
        Some(first) if first.is_alphabetic() => mi().child(token.to_owned()).into_any(),
        _ => mo().child(token.to_owned()).into_any(),
    }
}
