//! A lesson's words, with definitions in place, and its formulas as MathML. Both are built from text nodes alone.

use std::collections::BTreeMap;

use leptos::math::{math, mfrac, mi, mn, mo, mrow, msub};
use leptos::prelude::*;

/// Text in which a term in square brackets opens its definition.
pub fn prose(text: &str, terms: &BTreeMap<String, String>) -> AnyView {
    let piece = |(index, piece): (usize, &str)| {
        let defined = piece
            .split_once(']')
            .and_then(|(term, rest)| Some((term, terms.get(term)?, rest)));
        let Some((term, meaning, rest)) = defined.filter(|_| index > 0) else {
            return format!("{}{piece}", if index > 0 { "[" } else { "" }).into_any();
        };
        let is_open = RwSignal::new(false);
        view! {
            <button class="term" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                {term.to_owned()}
            </button>
            <i hidden=move || !is_open.get()>{format!(" ({meaning})")}</i>
            {rest.to_owned()}
        }
        .into_any()
    };
    text.split('[')
        .enumerate()
        .map(piece)
        .collect_view()
        .into_any()
}

/// Tokens set apart by spaces, with `x_t` for a subscript and `{ a / b }` for a fraction.
pub fn formula(text: &str) -> AnyView {
    let part = |(index, part): (usize, &str)| match part.split_once('/').filter(|_| index % 2 == 1)
    {
        Some((above, below)) => mfrac().child((row(above), row(below))).into_any(),
        None => row(part),
    };
    math()
        .attr("displaystyle", "true")
        .child(text.split(['{', '}']).enumerate().map(part).collect_view())
        .into_any()
}

fn row(text: &str) -> AnyView {
    let token = |token: &str| match token.split_once('_') {
        Some((base, index)) => msub()
            .child((
                atom(base),
                row(&index.replace('_', " ").replace('+', " + ")),
            ))
            .into_any(),
        None => atom(token),
    };
    mrow()
        .child(text.split_whitespace().map(token).collect_view())
        .into_any()
}

fn atom(token: &str) -> AnyView {
    match token.chars().next() {
        Some('0'..='9') => mn().child(token.to_owned()).into_any(),
        Some(first) if first.is_alphabetic() => mi().child(token.to_owned()).into_any(),
        _ => mo().child(token.to_owned()).into_any(),
    }
}
