//! A shorter step gives the same answer for no more work, a slow drift is followed to its end, and
//! an unstable step is noticed.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, ask, logistic, viable};
use crate::support::{assert_near, assert_says};

#[wasm_bindgen_test(unsupported = test)]
fn a_maximin_converges_at_a_cost_that_does_not_grow() {
    let works = [1.0, 0.02, 1e-4].map(|step| {
        let model = logistic(step, " + w").set(
            "disturbances",
            json!({"names": ["w"], "values": [[-0.002], [0.002]]}),
        );
        let (found, work) = ask(
            model.from(&[&[0.9], &[0.3]]).0,
            json!({"kind": "maximin", "of": "catch", "grid": 64, "tolerance": 0.004}),
        );
        assert_near(&found["starts"][0]["maximin"]["lower"], 0.023, 0.01);
        assert_near(&found["starts"][1]["maximin"]["lower"], 0.019, 0.01);
        work
    });
    assert!(works[2] < 2 * works[1], "{works:?}");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_exact_solver_takes_short_steps_many_at_a_time_and_says_so() {
    let found = logistic(1e-4, "")
        .from(&[&[0.9]])
        .ask(json!({"kind": "maximin", "of": "catch", "tolerance": 0.002}));
    assert_near(&found["starts"][0]["maximin"]["lower"], 0.025, 0.002);
    assert_near(&found["starts"][0]["maximin"]["upper"], 0.025, 0.002);
    assert_eq!(
        (&found["proved"], &found["verdict"]["certainty"]),
        (&false.into(), &"checked".into())
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_catch_just_above_the_greatest_surplus_empties_the_kernel() {
    for (step, catch) in [(0.01, 0.027), (1.0, 0.025_01), (1e-5, 0.0251)] {
        let found = logistic(step, "")
            .threshold("catch", catch)
            .from(&[&[0.9]])
            .kernel(128);
        assert_eq!(
            (viable(&found), &found["area"]["estimate"]),
            (vec![Some(false)], &0.0.into()),
            "{step}"
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_drift_of_a_millionth_a_step_is_not_taken_for_rest() {
    let leaks = Typed::discrete()
        .state("x", [0.0, 1.0], "x - 1e-6 - u")
        .control("u", [0.0, 1.0])
        .from(&[&[0.9]]);
    let settles_and_leaks = Typed::discrete()
        .state("x", [0.0, 1.0], "0.5*x + 0.25")
        .state("y", [0.0, 1.0], "y - 1e-7");
    let decays = Typed::discrete()
        .state("x", [0.2, 1.0], "0.99999*x")
        .from(&[&[0.9]]);
    for model in [leaks, settles_and_leaks.from(&[&[0.1, 0.9]]), decays] {
        let found = model.kernel(48);
        assert_eq!(
            (viable(&found), &found["area"]["estimate"]),
            (vec![Some(false)], &0.0.into())
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_crisis_lasts_as_long_whatever_the_step() {
    // Unfished, the stock takes ln 9 / 0.2 to grow from 0.1 to 0.5, and ln 999,999 / 0.2 from a
    // millionth.
    for step in [0.1, 0.02, 1e-4] {
        let model = Typed::continuous(step)
            .state("x", [0.0, 1.0], "0.2*x*(1 - x) - e*x")
            .control("e", [0.0, 1.0]);
        let found = model
            .at_least("stock", "x", 0.5)
            .from(&[&[0.1], &[1e-6]])
            .ask(json!({"kind": "crisis", "grid": 48}));
        assert_near(&found["starts"][0]["years"], 9_f64.ln() / 0.2 / step, 0.015);
        assert_near(
            &found["starts"][1]["years"],
            999_999_f64.ln() / 0.2 / step,
            0.015,
        );
        assert_eq!(
            [
                &found["starts"][0]["certainty"],
                &found["starts"][1]["certainty"]
            ],
            ["checked"; 2]
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_recovery_takes_as_long_whatever_the_step() {
    for step in [0.1, 0.01, 1e-4] {
        let model = logistic(step, "")
            .threshold("catch", 0.02)
            .threshold("stock", 0.4)
            .from(&[&[0.1]]);
        let found = model.ask(json!({"kind": "recovery", "floor": 0, "years": 10}));
        assert_near(
            &found["starts"][0]["fewest_years"],
            6_f64.ln() / 0.1 / step,
            0.01,
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn an_unstable_step_is_divided_or_refused() {
    // x relaxes to y, so every state is viable.
    let stiff = |rate: f64| {
        let model = Typed::continuous(0.1)
            .state("x", [0.0, 1.0], &format!("-{rate}*(x - y)"))
            .state("y", [0.0, 1.0], "u");
        model
            .control("u", [-0.1, 0.1])
            .from(&[&[0.6, 0.5]])
            .kernel(24)
    };
    let divided = stiff(400.0);
    assert_near(&divided["area"]["estimate"], 1.0, 1e-3);
    assert_says(&divided["warnings"], "taken in 32 parts");
    let refused = stiff(1e6);
    assert_eq!(
        (&refused["verdict"]["answer"], viable(&refused)),
        (&"unknown".into(), vec![None])
    );
    assert_says(&refused["warnings"], "far too long");
    assert_eq!(stiff(4.0)["warnings"], json!([]));
}

#[wasm_bindgen_test(unsupported = test)]
fn a_cap_that_is_reached_gives_no_answer() {
    // x takes 900 steps to arrive, and y flips in each, so no steps can be taken as one.
    let slow = Typed::discrete()
        .state("x", [0.0, 1.0], "x + 1e-3")
        .edge("above", "clamp");
    let slow = slow
        .state("y", [-1.0, 1.0], "-y")
        .at_least("far", "x", 0.9)
        .from(&[&[0.0, 0.5]]);
    let found = slow.ask(json!({"kind": "crisis", "grid": 8}));
    assert_eq!(
        (&found["verdict"]["answer"], &found["verdict"]["certainty"]),
        (&"unknown".into(), &"undecided".into())
    );
    assert_says(&found["warnings"], "The search stopped at");
}
