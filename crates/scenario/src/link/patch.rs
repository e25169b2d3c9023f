//! The differences between two JSON values, as JSON.
//!
//! A patch that is no object replaces the value. An object patches each of its keys, and null
//! removes a key. On a list its keys are positions, and `length` gives a new length.

use serde_json::{Map, Value};

const LENGTH: &str = "length";

/// The patch that turns `base` into `wanted`.
pub(super) fn between(base: &Value, wanted: &Value) -> Value {
    match (base, wanted) {
        (Value::Object(old), Value::Object(new)) => between_objects(old, new),
        (Value::Array(old), Value::Array(new)) => {
            let patch = between_lists(old, new);
            // Objects may hold a preset's labels, which must stay out to be read in any language.
            let has_objects = old.iter().any(Value::is_object);
            if has_objects || patch.to_string().len() < wanted.to_string().len() {
                patch
            } else {
                wanted.clone()
            }
        }
        _ => wanted.clone(),
    }
}

fn between_objects(old: &Map<String, Value>, new: &Map<String, Value>) -> Value {
    let mut patch = Map::new();
    for key in old.keys().filter(|key| !new.contains_key(*key)) {
        patch.insert(key.clone(), Value::Null);
    }
    for (key, value) in new {
        add_change(&mut patch, key.clone(), old.get(key), value);
    }
    patch.into()
}

fn between_lists(old: &[Value], new: &[Value]) -> Value {
    let mut patch = Map::new();
    if old.len() != new.len() {
        patch.insert(LENGTH.into(), new.len().into());
    }
    for (index, value) in new.iter().enumerate() {
        add_change(&mut patch, index.to_string(), old.get(index), value);
    }
    patch.into()
}

fn add_change(patch: &mut Map<String, Value>, key: String, old: Option<&Value>, new: &Value) {
    if old != Some(new) {
        patch.insert(key, between(old.unwrap_or(&Value::Null), new));
    }
}

/// Applies a patch. It fails on a position that a list does not have.
pub(super) fn apply(base: &mut Value, patch: &Value) -> Option<()> {
    let Value::Object(changes) = patch else {
        *base = patch.clone();
        return Some(());
    };
    if let Value::Array(list) = base {
        return apply_to_list(list, changes);
    }
    if !base.is_object() {
        *base = Map::new().into();
    }
    let entries = base.as_object_mut()?;
    for (key, change) in changes {
        if change.is_null() {
            entries.remove(key);
        } else {
            apply(entries.entry(key).or_insert(Value::Null), change)?;
        }
    }
    Some(())
}

fn apply_to_list(list: &mut Vec<Value>, changes: &Map<String, Value>) -> Option<()> {
    if let Some(length) = changes.get(LENGTH) {
        let length = usize::try_from(length.as_u64()?).ok()?;
        // Each new entry is in the patch, so a short link cannot ask for a long list.
        if length > list.len() + changes.len() {
            return None;
        }
        list.resize(length, Value::Null);
    }
    for (key, change) in changes.iter().filter(|(key, _)| *key != LENGTH) {
        let index: usize = key.parse().ok()?;
        apply(list.get_mut(index)?, change)?;
    }
    Some(())
}
