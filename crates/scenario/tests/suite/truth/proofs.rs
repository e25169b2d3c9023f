//! Proofs find an inner set along an edge, and where a step is short; and say what to try where
//! they find none.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, epidemic};
use crate::support::assert_says;

/// Proves a kernel, holds the bounds against its known area, and gives the report.
#[track_caller]
fn prove(model: &Typed, grid: usize, area: f64, least_share: f64) -> Value {
    let found = model.ask(json!({"kind": "kernel", "grid": grid, "prove": true}));
    let [inner, outer] = ["inner", "outer"].map(|bound| found["area"][bound].as_f64().unwrap());
    assert!(
        least_share * area <= inner && inner <= 1.001 * area && 0.999 * area <= outer,
        "{inner} {area} {outer}"
    );
    assert_eq!(
        (&found["starts"][0]["proof"], &found["verdict"]["certainty"]),
        (&"viable".into(), &"proved".into())
    );
    found
}

#[wasm_bindgen_test(unsupported = test)]
fn a_set_that_rests_on_an_edge_is_proved() {
    prove(&epidemic(0.02).from(&[&[0.3, 0.01]]), 48, 0.015_646, 0.75);
    let both_ends = Typed::continuous(0.1)
        .state("x", [0.0, 100.0], "0.5*x*(1 - x/100) - e*x")
        .control("e", [0.0, 1.0]);
    prove(&both_ends.from(&[&[0.0]]), 48, 100.0, 0.999);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_step_shorter_than_a_cell_is_proved_by_holding_the_control() {
    let cart = Typed::continuous(0.01)
        .state("x", [-1.0, 1.0], "v")
        .state("v", [-2.5, 2.5], "u")
        .control("u", [-1.0, 1.0]);
    let mut cart = cart.from(&[&[-0.5, 1.2]]);
    cart.0["view"] = json!({"policy": "proved", "steps": 2_000});
    let found = prove(&cart, 64, 16.0 / 3.0, 0.6);
    assert_eq!(
        (
            &found["run"]["broken_step"],
            found["run"]["times"].as_array().unwrap().len()
        ),
        (&Value::Null, 2_001)
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_proof_that_finds_nothing_says_what_to_try() {
    // Every orbit is a circle, so no cell ever gains room.
    let orbit = Typed::continuous(0.3)
        .state("x", [-1.0, 1.0], "y")
        .state("y", [-1.0, 1.0], "-x")
        .from(&[&[0.5, 0.0]]);
    let found = orbit.ask(json!({"kind": "kernel", "grid": 64, "prove": true}));
    assert_says(
        &found["warnings"],
        "None of the kernel could be proved viable. Try more cells",
    );
    assert_eq!(
        (&found["verdict"]["answer"], &found["verdict"]["certainty"]),
        (&"yes".into(), &"checked".into())
    );
}
