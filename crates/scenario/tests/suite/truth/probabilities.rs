//! A probability is neither gamed through the gaps in a box nor smeared by the grid.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::Typed;
use crate::support::{assert_near, assert_says, report};

#[wasm_bindgen_test(unsupported = test)]
fn a_control_cannot_hide_a_limit_between_the_points_of_a_box() {
    // Each state stays in range with probability 1 / 1.2 at best.
    let both = Typed::discrete()
        .state("x", [-1.0, 1.0], "x + u + a")
        .state("y", [-1.0, 1.0], "y + v + b");
    let both = both
        .control("u", [-1.0, 1.0])
        .control("v", [-1.0, 1.0])
        .within_box(&["a", "b"], &[[-1.2, 1.2]; 2]);
    let found = both
        .from(&[&[0.0, 0.0]])
        .ask(json!({"kind": "probability", "grid": 12, "horizon": 4, "runs": 50}));
    assert_near(&found["starts"][0]["probability"], 1.44_f64.powi(-4), 0.01);
    assert_eq!(
        (&found["verdict"]["answer"], &found["verdict"]["certainty"]),
        (&"no".into(), &"checked".into())
    );

    // The sum of two even disturbances is triangular: it is within 1 of 0 with probability 1 − (1 −
    // 1/1.6)².
    let sum = Typed::discrete()
        .state("x", [-1.0, 1.0], "x + u + a + b")
        .control("u", [-1.0, 1.0]);
    let sum = sum
        .within_box(&["a", "b"], &[[-0.8, 0.8]; 2])
        .from(&[&[0.3]]);
    let found = sum.ask(json!({"kind": "probability", "grid": 16, "horizon": 5, "runs": 50}));
    assert_near(
        &found["starts"][0]["probability"],
        (1.0 - 0.375_f64.powi(2)).powi(5),
        0.04,
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_threshold_that_jumps_inside_a_box_is_counted_by_the_runs() {
    // The step succeeds when w + u is within 0.97 of 0, which is 97% of the time at best. No
    // midpoint fails.
    let model = Typed::discrete()
        .state("x", [0.0, 1.0], "x")
        .control("u", [-0.5, 0.5])
        .within_box(&["w"], &[[-1.0, 1.0]]);
    let model = model
        .at_least("fine", "abs(w + u) <= 0.97", 0.5)
        .from(&[&[0.5]]);
    let found = model.ask(json!({"kind": "probability", "grid": 4, "horizon": 10, "runs": 50}));
    assert_near(&found["starts"][0]["probability"], 0.97_f64.powi(10), 0.04);
    assert_ne!(found["verdict"]["answer"], "yes");
}

#[wasm_bindgen_test(unsupported = test)]
fn without_chance_a_probability_is_nought_or_one() {
    for (stock, expected) in [(49_000, 0.0), (50_500, 1.0)] {
        let found = report(&format!(
            "?preset=tuna&question=probability&starts.0.state.0={stock}"
        ));
        assert_eq!(
            [
                &found["starts"][0]["probability"],
                &found["simulation"]["share"]
            ],
            [expected; 2]
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn where_the_grid_smears_the_runs_give_the_probability() {
    // The noise moves the orbit's radius by 0.001 a step, so from 0.9 it never reaches 1 in 60
    // steps.
    let orbit =
        Typed::continuous(0.1)
            .state("x", [-1.0, 1.0], "y")
            .state("y", [-1.0, 1.0], "w - x");
    let kicked = orbit.set(
        "disturbances",
        json!({"names": ["w"], "values": [[-0.01], [0.01], [9]], "weights": [499, 499, 2]}),
    );
    let found = kicked
        .from(&[&[0.9, 0.0]])
        .ask(json!({"kind": "probability", "grid": 16, "horizon": 60}));
    // Only the rare kick can end a run, and it does so more often than not.
    let probability = found["starts"][0]["probability"].as_f64().unwrap();
    assert!(
        0.998_f64.powi(60) - 0.01 < probability && probability < 0.96,
        "{probability}"
    );
    assert_says(&found["warnings"], "taken from seeded runs");
}
