//! Keys of a scenario by their paths, written `model.stocks[0].weight[3]` or `model.stocks.0.weight.3`.

use serde_json::{Value, json};

use crate::{Error, Scenario};

/// Objects whose keys are the user's own names, which may hold any character.
const MAPS: [&str; 3] = ["thresholds", "units", "labels"];

fn keys(path: &str) -> Vec<&str> {
    match path.split_once('.') {
        Some((map, name)) if MAPS.contains(&map) => vec![map, name],
        _ => path
            .split(['.', '[', ']'])
            .filter(|key| !key.is_empty())
            .collect(),
    }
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
    crate::error::at_most(keys.len(), 12, &crate::text::shortened(path, 60), "levels")?;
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
                    return Err(Error::new(
                        path,
                        format!("needs a position below {}", list.len()),
                    ));
                };
                if removing {
                    list.remove(index);
                    return Ok(());
                }
                &mut list[index]
            }
            _ => return Err(Error::new(path, "goes inside a value that has no keys")),
        };
    }
    *place = value;
    Ok(())
}

/// A number as JSON, whole if it can be, so that it fits counts as well as measurements.
pub fn number(value: f64) -> Value {
    if value.fract() == 0.0 && (0.0..1e15).contains(&value) {
        (value as u64).into()
    } else {
        value.into()
    }
}

/// Changes one key of a scenario. Only the value's type is checked.
pub fn change(scenario: &mut Scenario, path: &str, value: Value) -> Result<(), Error> {
    let mut root = scenario.to_value();
    set(&mut root, path, value)?;
    *scenario = crate::format::read::typed(root)?;
    Ok(())
}

/// Every input that an answer depends on, as its path and its value in words.
pub fn inputs(scenario: &Scenario) -> Vec<[String; 2]> {
    fn words(value: &Value) -> String {
        match value {
            Value::Array(list) => format!(
                "[{}]",
                list.iter().map(words).collect::<Vec<_>>().join(", ")
            ),
            Value::String(text) => text.clone(),
            _ => value
                .as_f64()
                .map_or_else(|| value.to_string(), crate::text::exact),
        }
    }
    fn walk(path: String, value: &Value, rows: &mut Vec<[String; 2]>) {
        match value {
            Value::Null => {}
            Value::Object(entries) => entries
                .iter()
                .for_each(|(key, entry)| walk(format!("{path}.{key}"), entry, rows)),
            Value::Array(list) if list.iter().any(Value::is_object) => {
                list.iter()
                    .enumerate()
                    .for_each(|(index, entry)| walk(format!("{path}[{index}]"), entry, rows));
            }
            _ => rows.push([path, words(value)]),
        }
    }
    let (root, mut rows) = (scenario.to_value(), vec![]);
    for path in [
        "question",
        "thresholds",
        "view.start",
        "view.seed",
        "starts",
        "model",
    ] {
        walk(path.into(), get(&root, path), &mut rows);
    }
    rows
}

/// The inputs in which two scenarios differ: the path, and the value in each.
pub fn differences(old: &Scenario, new: &Scenario) -> Vec<[String; 3]> {
    let mut rows = std::collections::BTreeMap::<String, [String; 2]>::new();
    for (side, scenario) in [old, new].into_iter().enumerate() {
        for [path, value] in inputs(scenario) {
            rows.entry(path).or_insert_with(|| ["–".into(), "–".into()])[side] = value;
        }
    }
    rows.into_iter()
        .filter(|(_, [old, new])| old != new)
        .map(|(path, [old, new])| [path, old, new])
        .collect()
}
