//! A sentence says no more than was shown: bounds round to their safe side, and times are the
//! model's own.

use leeway_scenario::text::{rounded_down, rounded_up};
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::logistic;
use crate::support::{assert_near, assert_says, report};

#[wasm_bindgen_test(unsupported = test)]
fn bounds_round_away_from_what_is_not_known() {
    assert_eq!(
        [1_314.6, 1_310.0, -1_314.6, 999.1, 0.0].map(|value| rounded_up(value, 3)),
        ["1,320", "1,310", "−1,310", "1,000", "0"]
    );
    assert_eq!(
        [1_319.9, -1_310.1].map(|value| rounded_down(value, 3)),
        ["1,310", "−1,320"]
    );
    // The unfished stock is 93,833 t, and MSY is 4,316 t.
    assert_says(
        &report("?preset=toothfish&question=reference-points")["verdict"]["sentence"],
        "above 93,900 t, or the catch above 4,320 t",
    );
    // It takes 1,312,500 recruits.
    assert_says(
        &report("?preset=biscay-anchovy")["verdict"]["detail"],
        "at least 1,313 million",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_threshold_is_rounded_only_as_far_as_the_verdict_stays_true() {
    let today = report("?preset=toothfish&question.points=2")["reference"]["ssb"]
        .as_f64()
        .unwrap();
    let sentence = |ssb: f64| {
        report(&format!(
            "?preset=toothfish&question.points=2&yield=0&ssb={ssb}"
        ))["verdict"]["sentence"]
            .to_string()
    };
    // Rounded to three digits, one of these two would lie on the wrong side of today's stock.
    let [held, lost] = [today - 1.0, today + 1.0].map(sentence);
    let written = |sentence: &str| -> f64 {
        let after = sentence.split("stays above ").nth(1).unwrap();
        after
            .split(' ')
            .next()
            .unwrap()
            .replace(',', "")
            .parse()
            .unwrap()
    };
    assert!(
        held.contains(" can be") && written(&held) <= today,
        "{held}"
    );
    assert!(
        lost.contains(" cannot be") && written(&lost) > today,
        "{lost}"
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_ceiling_below_zero_keeps_its_sign() {
    let model = logistic(1.0, "").add(
        "indicators",
        json!({"name": "debt", "expr": "-1 - h", "sense": "at-most"}),
    );
    assert_says(
        &model
            .from(&[&[0.9]])
            .ask(json!({"kind": "maximin", "of": "debt"}))["verdict"]["sentence"],
        "is −1.024",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_recovery_is_told_in_the_models_own_time() {
    let recovery = |step: f64, catch: f64, steps: usize| {
        let model = logistic(step, "")
            .threshold("catch", catch)
            .threshold("stock", 0.4)
            .from(&[&[0.1]]);
        model.ask(json!({"kind": "recovery", "floor": 0, "years": steps}))
    };
    // The way back takes 17.92 units of time.
    let hurried = recovery(0.01, 0.02, 200);
    assert_says(
        &hurried["verdict"]["sentence"],
        "no plan recovers in 2 time units: it takes at least 17.92 time units.",
    );
    assert_eq!(
        hurried["offer"]["changes"],
        json!([["question.years", 1792.0]])
    );
    assert_says(
        &recovery(0.1, 0.03, 30)["verdict"]["sentence"],
        "however long the stock rests",
    );

    // The same 30 units in long and in short steps cost the same, which is the catch forgone for
    // that long.
    let [long, short] = [(0.5, 60), (0.05, 600)].map(|(step, steps)| recovery(step, 0.02, steps));
    let plan = &long["starts"][0]["constant"];
    assert_near(
        &plan["cost"],
        30.0 * (0.02 - plan["catch"].as_f64().unwrap()),
        1e-6,
    );
    assert_near(
        &short["starts"][0]["constant"]["cost"],
        plan["cost"].as_f64().unwrap(),
        1e-3,
    );
    assert_near(
        &short["starts"][0]["optimal"]["cost"],
        long["starts"][0]["optimal"]["cost"].as_f64().unwrap(),
        0.02,
    );
    assert_says(
        &short["verdict"],
        "per time unit brings it back in 30 time units",
    );
}
