//! What a link of form 2 holds: `[PRESET, PATCH]`, or `[PRESET, PATCH, PIN]`.
//!
//! `PATCH` turns the preset into the scenario, and `PIN` turns that into the pinned one. A scenario
//! that comes from no preset has an empty name there. Words that are still the preset's are in
//! neither patch, so each reader gets them in their own language.

use serde_json::{Value, json};

use super::{packed, patch};
use crate::error::Error;
use crate::format::{LessonStep, Scenario};
use crate::{pin, presets};

pub(super) fn write(scenario: &Scenario) -> String {
    let keys = keys_without_pin(scenario);
    let mut forms = vec![json!(["", keys])];
    for (name, preset) in presets::all() {
        if comes_from(scenario, preset) {
            forms.push(json!([name, patch::between(&preset.to_value(), &keys)]));
        }
    }
    let shortest = forms.into_iter().min_by_key(|form| form.to_string().len());
    let mut form = shortest.unwrap_or_default();
    if let (Some(pinned), Value::Array(parts)) = (&scenario.view.pinned, &mut form) {
        let unchanged = pin::copy(scenario).to_value();
        parts.push(patch::between(&unchanged, &pinned.to_value()));
    }
    form.to_string()
}

fn comes_from(scenario: &Scenario, preset: &Scenario) -> bool {
    scenario.title == preset.title
        || scenario.notes == preset.notes
        || scenario.model == preset.model
        || scenario.starts == preset.starts
}

/// The scenario's keys, less its pin and the parts that the steps of its lesson do without.
fn keys_without_pin(scenario: &Scenario) -> Value {
    let mut unpinned = scenario.clone();
    pin::clear(&mut unpinned);
    let mut keys = unpinned.to_value();
    let blank = json!(LessonStep::default());
    if let Some(Value::Array(steps)) = keys.pointer_mut("/lesson/steps") {
        for step in steps {
            *step = patch::between(&blank, step);
        }
    }
    keys
}

pub(super) fn open(form: &Value) -> Result<Scenario, Error> {
    let name = form[0].as_str().ok_or_else(packed::corrupt)?;
    let mut keys = Value::Null;
    if !name.is_empty() {
        keys = presets::preset(name)?.to_value();
    }
    patch::apply(&mut keys, &form[1]).ok_or_else(packed::corrupt)?;
    let mut scenario = Scenario::from_value(keys)?;
    if let Some(changes) = form.get(2) {
        let mut keys = pin::copy(&scenario).to_value();
        patch::apply(&mut keys, changes).ok_or_else(packed::corrupt)?;
        pin::set_keys(&mut scenario, keys)?;
    }
    Ok(scenario)
}
