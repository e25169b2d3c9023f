//! Short ways to make scenarios and read reports.

use leeway_scenario::{Scenario, link, run};
use serde_json::Value;

use crate::nan::nan_in;

pub fn open(link: &str) -> Scenario {
    link::open(link).unwrap().scenario
}

pub fn report(link: &str) -> Value {
    let report = run(&open(link)).unwrap();
    assert_eq!(nan_in(&report), None, "{link}");
    report.to_json()
}

#[track_caller]
pub fn assert_near(value: &Value, expected: f64, relative: f64) {
    let value = value
        .as_f64()
        .unwrap_or_else(|| panic!("{value} is not a number"));
    assert!(
        (value - expected).abs() <= relative * expected.abs(),
        "{value} is not within {relative} of {expected}"
    );
}

#[track_caller]
pub fn assert_says(text: impl ToString, words: &str) {
    let text = text.to_string();
    assert!(text.contains(words), "“{text}” does not say “{words}”");
}
