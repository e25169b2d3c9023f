//! The names in expressions, found without parsing, so that an expression may still have faults.

use std::ops::Range;

use leeway_core::equations::is_name;
use leeway_core::product_of_names;

use crate::format::{EquationsModel, Scenario, State};

/// Each name that an expression uses and nothing defines, in the order of first use. Slips are
/// left out: defined names run together, and a left side such as `dx/dt =`.
///
/// ```
/// use leeway_scenario::{edit, presets};
///
/// let mut scenario = presets::preset("blank")?;
/// edit::path::change(&mut scenario, "model.states[0].next", "a * exp(-b * x) + (".into())?;
/// assert_eq!(edit::unknown_names(&scenario), ["a", "b"]);
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn unknown_names(scenario: &Scenario) -> Vec<String> {
    let Some(model) = scenario.equations() else {
        return vec![];
    };
    let defined: Vec<&str> = model.names().into_iter().map(|(name, _)| name).collect();
    let mut met = defined.clone();
    let mut unknown = vec![];
    for name in used_names(model) {
        if !met.contains(&name) {
            met.push(name);
            if !is_constant(name) && product_of_names(name, &defined).is_none() {
                unknown.push(name.into());
            }
        }
    }
    unknown
}

/// What is before and after the `=`, if the text is a whole equation such as `dx/dt = r * x`.
pub(crate) fn sides(text: &str) -> Option<(&str, &str)> {
    let (left, right) = text.split_once('=')?;
    let is_comparison = left.ends_with(['<', '>', '!']) || right.starts_with('=');
    let is_in_bracket = left.matches('(').count() > left.matches(')').count();
    (!is_comparison && !is_in_bracket && !has_keyword(left)).then_some((left, right))
}

/// Whether an expression names no control and no disturbance, even through definitions.
pub(crate) fn is_of_state_alone(model: &EquationsModel, expression: &str) -> bool {
    let mut followed = vec![];
    let mut pending = vec![expression];
    while let Some(text) = pending.pop() {
        for name in variables(text).map(|span| &text[span]) {
            if model.controls.iter().any(|control| control.name == name)
                || model.disturbance_names().iter().any(|known| known == name)
            {
                return false;
            }
            if let Some(definition) = model.definitions.iter().find(|known| known.name == name)
                && !followed.contains(&name)
            {
                followed.push(name);
                pending.push(&definition.expr);
            }
        }
    }
    true
}

/// Whether a name, such as `pi`, has a value in a model that does not define it.
fn is_constant(name: &str) -> bool {
    let state = State {
        name: format!("{name}_"),
        max: 1.0,
        next: Some(name.into()),
        ..State::default()
    };
    let model = EquationsModel {
        states: vec![state],
        ..EquationsModel::default()
    };
    model.system().is_ok()
}

/// Each use of a name in the states' equations, the definitions and the indicators.
pub(super) fn used_names(model: &EquationsModel) -> Vec<&str> {
    let mut expressions = vec![];
    for state in &model.states {
        expressions.extend(state.next.iter().chain(&state.rate));
    }
    expressions.extend(model.definitions.iter().map(|definition| &definition.expr));
    expressions.extend(model.indicators.iter().map(|indicator| &indicator.expr));
    let mut names = vec![];
    for whole in expressions {
        let text = sides(whole).map_or(whole.as_str(), |(_, right)| right);
        names.extend(variables(text).map(|span| &text[span]));
    }
    names
}

/// Text with each use of the name `old` replaced.
pub(super) fn replace_name(text: &str, old: &str, new: &str) -> String {
    let mut replaced = String::new();
    let mut copied = 0;
    for span in variables(text).filter(|span| text[span.clone()] == *old) {
        replaced += &text[copied..span.start];
        replaced += new;
        copied = span.end;
    }
    replaced + &text[copied..]
}

/// Whether the text has a word such as `if` or `and`.
pub(super) fn has_keyword(text: &str) -> bool {
    words(text).into_iter().any(|span| !is_name(&text[span]))
}

/// The words that are neither keywords nor called as functions.
fn variables(text: &str) -> impl Iterator<Item = Range<usize>> {
    words(text).into_iter().filter(|span| {
        let is_called = text[span.end..].trim_start().starts_with('(');
        is_name(&text[span.clone()]) && !is_called
    })
}

/// Where each name or keyword is.
fn words(text: &str) -> Vec<Range<usize>> {
    let mut words = vec![];
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        if first.is_ascii_digit() || first == '.' {
            rest = after_number(rest);
        } else if is_name(&first.to_string()) {
            rest = rest.trim_start_matches(continues_name);
            words.push(start..text.len() - rest.len());
        } else {
            rest = &rest[first.len_utf8()..];
        }
    }
    words
}

pub(super) fn continues_name(character: char) -> bool {
    is_name(&format!("_{character}"))
}

/// What follows the number that `text` starts with. The `e` of `1e-5` is no name.
fn after_number(text: &str) -> &str {
    let rest = text.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.');
    let Some(exponent) = rest.strip_prefix(['e', 'E']) else {
        return rest;
    };
    let digits = exponent
        .strip_prefix(['+', '-', '−', '–'])
        .unwrap_or(exponent);
    let after = digits.trim_start_matches(|sign: char| sign.is_ascii_digit());
    if after.len() < digits.len() {
        after
    } else {
        rest
    }
}
