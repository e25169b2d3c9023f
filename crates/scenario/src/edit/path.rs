//! Keys of a scenario by their paths, written `model.stocks[0].weight[3]` or
//! `model.stocks.0.weight.3`.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use serde_json::{Value, json};

use crate::error::{Error, ErrorKind};
use crate::format::{Scenario, read};
use crate::require::{self, QUOTED_NAME};
use crate::text::{exact, shortened};

/// The most keys and positions in a path. The format's deepest has seven.
const MOST_LEVELS: usize = 12;

/// Below this, a whole `f64` is exactly an integer.
const LARGEST_WHOLE: f64 = 1e15;

/// What an answer depends on.
const INPUTS: [&str; 7] = [
    "question",
    "thresholds",
    "view.start",
    "view.seed",
    "starts",
    "model",
    "uncertainty",
];

/// Stands for an input that one of two scenarios lacks.
const ABSENT: &str = "–";

/// Objects whose keys are the user's own names, which may hold any character.
const MAPS: [&str; 4] = ["thresholds", "illustrative", "units", "labels"];

/// The keys and positions that a path is made of.
pub(crate) fn keys(path: &str) -> Vec<&str> {
    match path.split_once('.') {
        Some((map, name)) if MAPS.contains(&map) => vec![map, name],
        _ => path
            .split(['.', '[', ']'])
            .filter(|key| !key.is_empty())
            .collect(),
    }
}

/// A path with its positions in brackets, as faults name them.
pub(crate) fn with_brackets(path: &str) -> String {
    let mut written = String::new();
    for key in keys(path) {
        if written.is_empty() {
            written += key;
        } else if key.parse::<usize>().is_ok() && !MAPS.contains(&written.as_str()) {
            written += &format!("[{key}]");
        } else {
            written += &format!(".{key}");
        }
    }
    written
}

/// The value at `path`, or null.
pub fn get<'a>(root: &'a Value, path: &str) -> &'a Value {
    keys(path)
        .into_iter()
        .fold(root, |place, key| match (place, key.parse::<usize>()) {
            (Value::Array(_), Ok(index)) => &place[index],
            _ => &place[key],
        })
}

/// Puts `value` at `path`. Null removes the key or the entry.
pub fn set(root: &mut Value, path: &str, value: Value) -> Result<(), Error> {
    let keys = keys(path);
    require::at_most(
        keys.len(),
        MOST_LEVELS,
        &shortened(path, QUOTED_NAME),
        "levels",
    )?;
    let mut place = root;
    for (depth, key) in keys.iter().enumerate() {
        let removing = value.is_null() && depth + 1 == keys.len();
        if place.is_null() {
            *place = json!({});
        }
        place = match place {
            Value::Object(entries) => {
                if removing {
                    entries.remove(*key);
                    return Ok(());
                }
                entries.entry(*key).or_insert(Value::Null)
            }
            Value::Array(list) => {
                let Some(index) = key.parse().ok().filter(|&index: &usize| index < list.len())
                else {
                    return Err(
                        ErrorKind::Missing.at(path, say!(error_path_position, length = list.len()))
                    );
                };
                if removing {
                    list.remove(index);
                    return Ok(());
                }
                &mut list[index]
            }
            Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => {
                return Err(ErrorKind::WrongType.at(path, say!(error_path_no_keys)));
            }
        };
    }
    *place = value;
    Ok(())
}

/// A number as JSON, whole if it can be, so that it fits counts as well as measurements.
pub fn number(value: f64) -> Value {
    if value.fract() == 0.0 && (0.0..LARGEST_WHOLE).contains(&value) {
        (value as u64).into()
    } else {
        value.into()
    }
}

/// Changes one key of a scenario. Only the value's type is checked.
///
/// ```
/// use leeway_scenario::edit::path;
///
/// let mut tuna = leeway_scenario::presets::preset("tuna")?;
/// path::change(&mut tuna, "starts[0].state[0]", 50_000.into())?;
/// assert_eq!(tuna.starts[0].state, [50_000.0]);
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn change(scenario: &mut Scenario, path: &str, value: Value) -> Result<(), Error> {
    let mut root = scenario.to_value();
    set(&mut root, path, value)?;
    *scenario = read::keys(root)?;
    Ok(())
}

/// Every input that an answer depends on, as its path and its value in words.
#[deprecated = "use `describe::inputs`, which gives words in place of paths"]
pub fn inputs(scenario: &Scenario) -> Vec<[String; 2]> {
    rows(scenario)
}

fn rows(scenario: &Scenario) -> Vec<[String; 2]> {
    let root = scenario.to_value();
    let mut rows = vec![];
    for path in INPUTS {
        add_rows(path.into(), get(&root, path), &mut rows);
    }
    rows
}

/// Adds a row for each plain value under a path. A list of numbers is one row.
fn add_rows(path: String, value: &Value, rows: &mut Vec<[String; 2]>) {
    if let Some(entries) = value.as_object() {
        for (key, entry) in entries {
            add_rows(format!("{path}.{key}"), entry, rows);
        }
    } else if let Some(list) = value.as_array()
        && list.iter().any(Value::is_object)
    {
        for (index, entry) in list.iter().enumerate() {
            add_rows(format!("{path}[{index}]"), entry, rows);
        }
    } else if !value.is_null() {
        rows.push([path, written(value)]);
    }
}

fn written(value: &Value) -> String {
    match value {
        Value::Array(list) => {
            let entries: Vec<String> = list.iter().map(written).collect();
            format!("[{}]", entries.join(", "))
        }
        Value::String(text) => text.clone(),
        Value::Number(number) => exact(number.as_f64().unwrap_or_default()),
        Value::Null | Value::Bool(_) | Value::Object(_) => value.to_string(),
    }
}

/// The inputs in which two scenarios differ: the path, and the value in each.
#[deprecated = "use `describe::changes`, which gives words in place of paths"]
pub fn differences(old: &Scenario, new: &Scenario) -> Vec<[String; 3]> {
    let mut values = BTreeMap::<String, [String; 2]>::new();
    for (side, scenario) in [old, new].into_iter().enumerate() {
        for [path, value] in rows(scenario) {
            let both = values
                .entry(path)
                .or_insert_with(|| [ABSENT.into(), ABSENT.into()]);
            both[side] = value;
        }
    }
    values.retain(|_, [old, new]| old != new);
    values
        .into_iter()
        .map(|(path, [old, new])| [path, old, new])
        .collect()
}
