//! Frontiers on a grid are within 3% of their closed forms.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, epidemic, least_peak};
use crate::support::assert_near;

/// The height of a start's curve.
fn height(start: &Value, at: f64) -> Value {
    let points: Vec<[f64; 2]> = serde_json::from_value(start["points"].clone()).unwrap();
    let [from, to] = points
        .windows(2)
        .map(|pair| [pair[0], pair[1]])
        .find(|[from, to]| from[0] <= at && at <= to[0])
        .unwrap();
    json!(from[1] + (to[1] - from[1]) * (at - from[0]) / (to[0] - from[0]))
}

#[wasm_bindgen_test(unsupported = test)]
fn the_least_peak_of_an_epidemic_is_found_from_a_seed_within_a_cell() {
    let model = epidemic(1.0)
        .add(
            "indicators",
            json!({"name": "load", "expr": "i", "sense": "at-most"}),
        )
        .indicator("contact", "b");
    let found = model
        .from(&[&[0.99, 0.001]])
        .ask(json!({"kind": "frontier", "of": "load", "against": "contact", "grid": 16}));
    for contact in [0.17, 0.2, 0.26, 0.34] {
        assert_near(
            &height(&found["starts"][0], contact),
            least_peak([0.99, 0.001], contact),
            0.03,
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn levels_below_zero_are_kept_on_both_axes() {
    let model = Typed::discrete()
        .state("x", [0.0, 1.3], "x + 0.8*x*(1 - x) + w - h")
        .edge("above", "clamp")
        .control("h", [0.0, 0.5]);
    let model = model.set(
        "disturbances",
        json!({"names": ["w"], "values": [[-0.02], [0.02]]}),
    );
    let model = model
        .indicator("profit", "h - 0.25")
        .indicator("excess", "x - 1")
        .from(&[&[0.95]]);
    let found =
        model.ask(json!({"kind": "frontier", "of": "profit", "against": "excess", "grid": 64}));
    for stock in [0.55_f64, 0.7, 0.9] {
        assert_near(
            &height(&found["starts"][0], stock - 1.0),
            0.8 * stock * (1.0 - stock) - 0.27,
            0.03,
        );
    }
    assert!(
        found["verdict"]["error"]["size"].as_f64().unwrap() < 0.03,
        "{}",
        found["verdict"]
    );
}
