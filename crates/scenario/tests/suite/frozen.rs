//! Files and links as released versions wrote them. Add to these; never change them.

use leeway_scenario::{Scenario, presets};
use serde_json::Value;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::open;

/// Whether every key of `old` is in `new` with the same value.
fn is_kept(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Object(old), _) => old.iter().all(|(key, value)| is_kept(value, &new[key])),
        (Value::Array(old), Value::Array(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(a, b)| is_kept(a, b))
        }
        _ => old == new || old.as_f64().is_some_and(|old| new.as_f64() == Some(old)),
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn version_1_files_and_links_open_whole() {
    let examples: Vec<Value> =
        serde_json::from_str(include_str!("../frozen/version-1.json")).unwrap();
    for example in examples {
        let scenario = Scenario::from_value(example["scenario"].clone()).unwrap();
        assert!(is_kept(&example["scenario"], &scenario.to_value()));
        assert_eq!(open(example["link"].as_str().unwrap()), scenario);
    }
}

/// Links of form 2, and those with a pin or a changed step. A preset's words are not frozen.
#[wasm_bindgen_test(unsupported = test)]
fn links_of_differences_open_whole() {
    let examples: Vec<Value> = serde_json::from_str(include_str!("../frozen/form-2.json")).unwrap();
    for example in examples {
        let link = example["link"].as_str().unwrap();
        assert!(is_kept(&example["holds"], &open(link).to_value()), "{link}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn presets_keep_their_numbers() {
    let sums = presets::all().iter().map(|(name, preset)| {
        let preset = preset.to_value();
        let meaning: String = ["model", "starts", "thresholds", "question", "uncertainty"]
            .iter()
            .filter_map(|key| Some(preset.get(key)?.to_string()))
            .collect();
        format!("{name} {:08x}\n", crc32fast::hash(meaning.as_bytes()))
    });
    assert_eq!(
        sums.collect::<String>(),
        include_str!("../frozen/presets.txt")
    );
}
