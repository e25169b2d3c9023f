//! A preset and its changes, as parameters that can be written by hand.
//!
//! A change is `PATH=VALUE`. The path is a threshold's or a parameter's name, or keys and positions joined by dots. An empty value
//! removes the key, and `question=KIND` asks another question with its default settings.

use serde_json::{Value, json};

use super::{Opened, escape};
use crate::edit::{Part, path};
use crate::text::{close_to, exact, parse_number, unknown};
use crate::{Error, Scenario, presets};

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

/// The shortest form that opens as exactly this scenario, if some preset is near enough.
pub(super) fn write(scenario: &Scenario) -> Option<String> {
    let wanted = scenario.to_value();
    let related = presets::all()
        .iter()
        .filter(|(_, base)| base.title == scenario.title || base.model == scenario.model);
    let forms = related.map(|(name, base)| {
        let mut base = base.to_value();
        let mut changes = vec![];
        if base["question"]["kind"] != wanted["question"]["kind"] {
            base["question"] = json!({"kind": scenario.question.kind()});
            changes.push(("question".into(), scenario.question.kind().into()));
        }
        differences("", &base, &wanted, &mut changes);
        let text = changes
            .iter()
            .map(|(path, value)| format!("&{}={}", escape(path), escape(value)));
        format!("preset={name}{}", text.collect::<String>())
    });
    let opens_the_same = |form: &String| {
        super::open(&format!("?{form}")).is_ok_and(|back| back.scenario == *scenario)
    };
    forms
        .filter(|form| form.len() <= LONGEST)
        .filter(opens_the_same)
        .min_by_key(String::len)
}

fn differences(path: &str, base: &Value, wanted: &Value, changes: &mut Vec<(String, String)>) {
    let child = |key: &str| match path {
        "" => key.to_owned(),
        "thresholds" | "model.parameters" if !KEYS.contains(&key) && key != "s" => key.to_owned(),
        _ => format!("{path}.{key}"),
    };
    match (base, wanted) {
        _ if base == wanted => {}
        (Value::Object(_) | Value::Null, Value::Object(keys)) => {
            let dropped = base
                .as_object()
                .into_iter()
                .flatten()
                .filter(|(key, _)| !keys.contains_key(*key));
            changes.extend(dropped.map(|(key, _)| (child(key), String::new())));
            keys.iter()
                .for_each(|(key, value)| differences(&child(key), &base[key], value, changes));
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                differences(&child(&index.to_string()), old, new, changes);
            }
        }
        (_, Value::Number(number)) => {
            changes.push((path.into(), exact(number.as_f64().unwrap_or_default())))
        }
        (_, Value::String(text)) if read_value(text, base) == *wanted => {
            changes.push((path.into(), text.clone()))
        }
        _ => changes.push((path.into(), wanted.to_string())),
    }
}

pub(super) fn open<'a>(
    preset: &str,
    changes: impl Iterator<Item = &'a (String, String)>,
) -> Result<Opened, Error> {
    let base = presets::preset(preset)?;
    let indicators = base.indicator_names();
    let parameters = base
        .equations()
        .map(|model| Part::Parameter.names(model))
        .unwrap_or_default();
    let names: Vec<&str> = indicators
        .iter()
        .chain(&parameters)
        .map(String::as_str)
        .chain(KEYS)
        .chain(["preset"])
        .collect();
    let mut value = base.to_value();
    let mut ignored = vec![];
    for (count, (name, text)) in changes.enumerate() {
        crate::error::at_most(count + 1, MOST_CHANGES, "the link", "or more parameters")?;
        let first = name.split(['.', '[']).next().unwrap_or_default();
        if name == "question" && !text.starts_with('{') {
            value["question"] = json!({"kind": text});
        } else if KEYS.contains(&first) {
            set(&mut value, name, text)?;
        } else if parameters.contains(name) {
            set(&mut value, &format!("model.parameters.{name}"), text)?;
        } else if names.contains(&name.split(':').next().unwrap_or_default()) {
            set(&mut value, &format!("thresholds.{name}"), text)?;
        } else if close_to(first, &names) {
            return Err(Error::new(
                "",
                crate::text::capitalised(&unknown("parameter", first, &names)),
            ));
        } else {
            ignored.push(name.clone());
        }
    }
    Ok(Opened {
        scenario: Scenario::from_value(value)?,
        ignored,
    })
}

fn set(root: &mut Value, place: &str, text: &str) -> Result<(), Error> {
    let value = if text.is_empty() {
        Value::Null
    } else {
        read_value(text, path::get(root, place))
    };
    if value.is_string() && place.starts_with("thresholds.") {
        parse_number(text).map_err(|message| Error::new(place, message))?;
    }
    path::set(root, place, value)
}

/// A parameter's text as a value, to go in place of `old`.
fn read_value(text: &str, old: &Value) -> Value {
    if old.is_string() && !text.starts_with('"') {
        return text.into();
    }
    let number = || parse_number(text).ok().map(Value::from);
    crate::format::read::parse(text)
        .ok()
        .or_else(number)
        .unwrap_or_else(|| text.into())
}
