//! What is smaller than a cell, or than a tile, still counts.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, epidemic, viable};
use crate::support::{assert_near, assert_says};

#[wasm_bindgen_test(unsupported = test)]
fn an_epidemics_seed_grows_however_small_it_is() {
    // From 99% susceptible the least peak is 0.06. From 60% there is none.
    let capped = epidemic(1.0).at_least("room", "-i", -0.02);
    let found = capped
        .from(&[&[0.99, 1e-5], &[0.99, 1e-12], &[0.6, 1e-12], &[0.99, 0.0]])
        .kernel(64);
    assert_eq!(
        viable(&found),
        [Some(false), Some(false), Some(true), Some(true)]
    );
    assert_says(&found["verdict"]["detail"], "room misses its threshold");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_rare_stock_lives_or_dies_by_its_own_surplus() {
    // The surplus covers the catch from 2e-5 up.
    let model = Typed::discrete()
        .state("x", [0.0, 1.0], "x + 0.5*w*x*(1 - x) - h")
        .edge("above", "clamp")
        .control("h", [0.0, 0.2]);
    let model = model
        .within_box(&["w"], &[[1.0, 1.5]])
        .at_least("catch", "h", 1e-5);
    assert_eq!(
        viable(&model.from(&[&[1.5e-5], &[3e-5]]).kernel(64)),
        [Some(false), Some(true)]
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn an_obstacle_within_a_tile_dooms_what_drifts_onto_it() {
    let drift = Typed::continuous(0.01)
        .state("x", [-1.0, 1.0], "1")
        .edge("above", "clamp")
        .state("y", [-1.0, 1.0], "0");
    let square = drift.at_least(
        "clear",
        "if(abs(x - 0.35) < 0.012 and abs(y - 0.23) < 0.012, 0, 1)",
        0.5,
    );
    let found = square.from(&[&[-0.8, 0.23], &[-0.8, 0.3]]).kernel(192);
    assert_near(
        &json!(4.0 - found["area"]["estimate"].as_f64().unwrap()),
        0.024 * 1.362,
        0.1,
    );
    assert_eq!(viable(&found), [Some(false), Some(true)]);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_wall_thinner_than_a_cell_is_met_by_the_paths() {
    let drift = Typed::discrete()
        .state("x", [0.0, 1.0], "x + 0.25*(1 - x)")
        .state("y", [0.0, 1.0], "y");
    // From 0 the path comes to 0.4375 exactly.
    let found = drift
        .at_least("clear", "abs(x - 0.4375) > 1e-6", 0.5)
        .from(&[&[0.0, 0.5], &[0.1, 0.5]])
        .kernel(10);
    assert_eq!(viable(&found), [Some(false), Some(true)]);
    assert_says(&found["verdict"]["sentence"], "within 3 steps");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_kernel_thinner_than_a_cell_is_found_and_measured() {
    // The control can hold back a doubling only within 0.001 of 0.3337, and that less the
    // disturbance.
    let thin = Typed::discrete()
        .state("x", [0.0, 1.0], "0.3337 + 2*(x - 0.3337) + u + w")
        .state("y", [0.0, 1.0], "0.5*y");
    let thin = thin.control("u", [-0.001, 0.001]).set(
        "disturbances",
        json!({"names": ["w"], "values": [[-2e-4], [2e-4]]}),
    );
    let found = thin.from(&[&[0.334, 0.5], &[0.335, 0.5]]).kernel(48);
    assert_near(&found["area"]["estimate"], 0.0016, 0.03);
    assert_eq!(viable(&found), [Some(true), Some(false)]);
}
