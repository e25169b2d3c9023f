//! How two scenarios differ.

use std::collections::BTreeMap;

use leeway_catalogue::say;

use super::sheet::Input;
use super::{ages, sheets};
use crate::format::{Model, Scenario};

/// An input that differs between two scenarios.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The input: `Catch at least`.
    pub what: String,
    /// Its value in the first: `3,000 t`.
    pub before: String,
    /// Its value in the second.
    pub after: String,
}

/// The inputs that differ. Ages that follow each other are one change, and so is another model
/// altogether, or another question with its settings.
pub fn changes(pinned: &Scenario, now: &Scenario) -> Vec<Change> {
    if !is_same_model(pinned, now) {
        return vec![Change {
            what: say!(describe_model),
            before: model_name(pinned, now),
            after: model_name(now, pinned),
        }];
    }
    // A new label is no change of input.
    let mut pinned = pinned.clone();
    pinned.labels.extend(now.labels.clone());
    let mut changes = differing(all_inputs(&pinned, now), all_inputs(now, &pinned));
    changes.extend(ages::changes(&pinned, now));
    changes
}

/// The inputs of a scenario that can be held against those of the `other`.
fn all_inputs(scenario: &Scenario, other: &Scenario) -> Vec<Input> {
    let mut inputs = vec![];
    for sheet in sheets(scenario) {
        inputs.extend(sheet.inputs);
    }
    if scenario.question.kind() != other.question.kind() {
        inputs.retain(|input| !input.key.starts_with(super::question::SETTING));
    }
    inputs
}

fn differing(before: Vec<Input>, after: Vec<Input>) -> Vec<Change> {
    let mut unmatched = BTreeMap::new();
    for input in &before {
        unmatched.insert(&input.key, &input.value);
    }
    let mut changes = vec![];
    for input in after {
        let old = unmatched.remove(&input.key);
        if old != Some(&input.value) {
            changes.push(Change {
                what: input.what,
                before: old.cloned().unwrap_or_else(|| say!(describe_none)),
                after: input.value,
            });
        }
    }
    for input in &before {
        if unmatched.contains_key(&input.key) {
            changes.push(Change {
                what: input.what.clone(),
                before: input.value.clone(),
                after: say!(describe_none),
            });
        }
    }
    changes
}

/// Whether one model is an edit of the other: they share their words, a stock or an equation.
fn is_same_model(first: &Scenario, second: &Scenario) -> bool {
    let shares_part = match (&first.model, &second.model) {
        (Model::AgeStructured(first), Model::AgeStructured(second)) => {
            let mut pairs = first.stocks.iter().zip(&second.stocks);
            pairs.any(|(first, second)| first.weight == second.weight)
        }
        (Model::Equations(first), Model::Equations(second)) => {
            let mut pairs = first.states.iter().zip(&second.states);
            pairs.any(|(first, second)| first.next == second.next && first.rate == second.rate)
        }
        (Model::AgeStructured(_) | Model::Equations(_), _) => return false,
    };
    let shares_notes = !first.notes.is_empty() && first.notes == second.notes;
    shares_part || shares_notes || first.title == second.title
}

/// The title or, if that would not tell it from the `other`, the kind of model.
fn model_name(scenario: &Scenario, other: &Scenario) -> String {
    if !scenario.title.is_empty() && scenario.title != other.title {
        return scenario.title.clone();
    }
    match scenario.model {
        Model::AgeStructured(_) => say!(describe_model_ages),
        Model::Equations(_) => say!(describe_model_equations),
    }
}
