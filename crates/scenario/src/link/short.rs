//! A preset and its changes, as parameters that can be written by hand.
//!
//! A change is `PATH=VALUE`. The path is a threshold's or a parameter's name, or keys and positions
//! joined by dots. An empty value removes the key, and `question=KIND` asks another question with
//! its default settings.

use leeway_catalogue::say;
use serde_json::{Value, json};

use super::parameters::{LANGUAGE, Parameters, escape};
use crate::edit::{Part, path};
use crate::error::{Error, ErrorKind};
use crate::format::{Scenario, json};
use crate::text::{capitalised, exact, read_number};
use crate::{presets, require};

/// Changes longer than this are packed instead, which adds a checksum.
const LONGEST: usize = 400;

/// The most changes in a link.
const MOST_CHANGES: usize = 500;

/// The keys that a path can start with.
const KEYS: [&str; 12] = [
    "version",
    "title",
    "notes",
    "model",
    "starts",
    "thresholds",
    "question",
    "units",
    "labels",
    "observed",
    "view",
    "lesson",
];

/// The parameters that say which scenario to start from, and change nothing in it.
const BASES: [&str; 2] = ["preset", "s"];

/// The shortest form that opens as exactly this scenario, if some preset is near enough.
pub(super) fn write(scenario: &Scenario) -> Option<String> {
    let mut forms = vec![];
    for (name, base) in presets::all() {
        let is_related = base.title == scenario.title || base.model == scenario.model;
        if is_related {
            let form = format!("preset={name}{}", changes(base, scenario));
            if form.len() <= LONGEST && opens_as(&form, name, scenario) {
                forms.push(form);
            }
        }
    }
    forms.into_iter().min_by_key(String::len)
}

/// Not every scenario can be written out (a name may look like a key, say), so each form is tried.
fn opens_as(form: &str, preset: &str, scenario: &Scenario) -> bool {
    let parameters = Parameters::of(&format!("?{form}"));
    open(preset, &parameters).is_ok_and(|(opened, _)| opened == *scenario)
}

/// The parameters that turn `base` into `scenario`, each after an `&`.
fn changes(base: &Scenario, scenario: &Scenario) -> String {
    let mut keys = base.to_value();
    let mut changes = vec![];
    let kind = scenario.question.kind();
    if base.question.kind() != kind {
        keys["question"] = json!({"kind": kind});
        changes.push(("question".into(), kind.into()));
    }
    add_differences("", &keys, &scenario.to_value(), &mut changes);
    changes
        .iter()
        .map(|(path, value)| format!("&{}={}", escape(path), escape(value)))
        .collect()
}

fn add_differences(path: &str, base: &Value, wanted: &Value, changes: &mut Vec<(String, String)>) {
    match (base, wanted) {
        _ if base == wanted => {}
        (Value::Object(_) | Value::Null, Value::Object(keys)) => {
            for (key, _) in base.as_object().into_iter().flatten() {
                if !keys.contains_key(key) {
                    changes.push((child(path, key), String::new()));
                }
            }
            for (key, value) in keys {
                add_differences(&child(path, key), &base[key], value, changes);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                add_differences(&child(path, &index.to_string()), old, new, changes);
            }
        }
        (_, Value::Number(number)) => {
            changes.push((path.into(), exact(number.as_f64().unwrap_or_default())))
        }
        // Text needs no quotes, unless it would be read as something else.
        (_, Value::String(text)) if read_value(text, base) == *wanted => {
            changes.push((path.into(), text.clone()))
        }
        _ => changes.push((path.into(), wanted.to_string())),
    }
}

/// The path of a key inside `path`. A threshold or a parameter goes by its name alone, if that
/// means nothing else.
fn child(path: &str, key: &str) -> String {
    let is_reserved = KEYS.contains(&key) || BASES.contains(&key) || key == LANGUAGE;
    match path {
        "" => key.to_owned(),
        "thresholds" | "model.parameters" if !is_reserved => key.to_owned(),
        _ => format!("{path}.{key}"),
    }
}

/// The preset with the changes made, and the names of the parameters that were ignored.
pub(super) fn open<'a>(
    preset: &str,
    parameters: &'a Parameters,
) -> Result<(Scenario, Vec<&'a str>), Error> {
    let base = presets::preset(preset)?;
    let indicators = base.indicator_names();
    let model_parameters = base
        .equations()
        .map(|model| Part::Parameter.names(model))
        .unwrap_or_default();
    let names = indicators
        .iter()
        .chain(&model_parameters)
        .map(String::as_str);
    let known: Vec<&str> = names.chain(KEYS).chain(["preset"]).collect();

    let mut keys = base.to_value();
    let mut ignored = vec![];
    let changes = parameters
        .0
        .iter()
        .filter(|(name, _)| !BASES.contains(&name.as_str()));
    for (count, (name, text)) in (1..).zip(changes) {
        if count > MOST_CHANGES {
            return Err(ErrorKind::too_large(count, MOST_CHANGES)
                .at("", say!(link_too_many_changes, most = MOST_CHANGES)));
        }
        let first_key = name.split(['.', '[']).next().unwrap_or_default();
        let measure = name.split(':').next().unwrap_or_default();
        if name == "question" && !text.starts_with('{') {
            keys["question"] = json!({"kind": text});
        } else if KEYS.contains(&first_key) {
            set(&mut keys, name, text)?;
        } else if model_parameters.contains(name) {
            set(&mut keys, &format!("model.parameters.{name}"), text)?;
        } else if known.contains(&measure) {
            set(&mut keys, &format!("thresholds.{name}"), text)?;
        } else if name == LANGUAGE {
            continue;
        } else if require::is_slip(first_key, &known) {
            // Passing over a misspelt threshold would answer another question in silence.
            let error = require::unknown(first_key, &known, "", "parameter");
            return Err(error.retold(|fault| capitalised(&fault)));
        } else {
            ignored.push(name.as_str());
        }
    }
    Ok((Scenario::from_value(keys)?, ignored))
}

fn set(root: &mut Value, place: &str, text: &str) -> Result<(), Error> {
    let value = if text.is_empty() {
        Value::Null
    } else {
        read_value(text, path::get(root, place))
    };
    if value.is_string() && place.starts_with("thresholds.") {
        // This says why the text is no number, where the check of types would only say that it is
        // text.
        read_number(text, None).map_err(|error| error.moved_to(place))?;
    }
    path::set(root, place, value)
}

/// A parameter's text as a value, to go in place of `old`.
fn read_value(text: &str, old: &Value) -> Value {
    if old.is_string() && !text.starts_with('"') {
        text.into()
    } else if let Ok(value) = json::parse(text) {
        value
    } else if let Ok(number) = read_number(text, None) {
        number.into()
    } else {
        text.into()
    }
}
