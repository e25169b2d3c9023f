//! The `frontier` and `maximin` questions. The expected figures come from 4,000-year simulations by
//! a separate program.

use leeway_scenario::{Engine, Step};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_near, assert_says, open, report};

#[wasm_bindgen_test(unsupported = test)]
fn toothfish_maximins() {
    for (changes, expected) in [
        ("ssb=32356", [Some(4252.5132), None, None]),
        (
            "ssb=5000",
            [Some(4316.092), Some(4293.5491), Some(3148.033)],
        ),
        ("ssb=60000", [Some(2847.3), None, None]),
        (
            "ssb=5000&model.effort.max=0.05",
            [Some(3243.9201), Some(1397.7093), Some(676.63072)],
        ),
        ("ssb=60000&model.effort.min=0.06", [None; 3]),
    ] {
        let report = report(&format!("?preset=toothfish&question=maximin&{changes}"));
        for (start, expected) in report["starts"].as_array().unwrap().iter().zip(expected) {
            let Some(expected) = expected else {
                assert!(start["maximin"].is_null());
                continue;
            };
            assert_near(&start["maximin"]["lower"], expected, 1.1e-4);
            assert_near(&start["maximin"]["upper"], expected, 1.1e-4);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_frontier_runs_from_msy_to_todays_stock() {
    let report = report("?preset=toothfish");
    let points = report["starts"][0]["points"].as_array().unwrap();
    assert_eq!(points.len(), 200);
    assert_eq!(points[0][0], 0.0);
    assert_near(&points[0][1], 4316.092, 1e-4);
    assert_eq!(points[199][0], report["reference"]["ssb"]);
    assert_near(&report["msy"]["ssb"], 26711.371, 1e-5);
}

#[wasm_bindgen_test(unsupported = test)]
fn verdicts_say_what_holds_or_what_breaks_first_and_when() {
    let sentence = |changes: &str| {
        report(&format!("?preset=toothfish&{changes}"))["verdict"]["sentence"].clone()
    };
    assert_eq!(
        sentence(""),
        "From 1988, 3,000 t a year can be caught for ever while the spawning stock stays above \
         32,400 t. The most is 4,250 t."
    );
    assert_says(
        sentence("view.start=2"),
        "The spawning stock is below 32,400 t from the first year.",
    );
    assert_says(
        sentence("yield=6000"),
        "The spawning stock goes below 32,400 t after ",
    );
    assert_says(
        sentence("yield=6000&ssb=0"),
        "No allowed effort gives a catch of 6,000 t after ",
    );
    assert_says(sentence("yield=4251"), "4,251 t a year can be caught");
    // Three thresholds leave no room for more in the sentence.
    assert_says(
        &report("?preset=toothfish&fbar=0.03")["verdict"]["detail"],
        "The fishing mortality goes above 0.03 after ",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_third_threshold_slices_the_frontier() {
    let sliced = report("?preset=toothfish&fbar=0.03&question.points=20");
    let effort = 0.03
        / open("?preset=toothfish")
            .age_model()
            .unwrap()
            .fishery()
            .unwrap()
            .stocks()[0]
            .fbar_per_effort();
    let capped = report(&format!(
        "?preset=toothfish&model.effort.max={effort}&question.points=20"
    ));
    assert_near(
        &sliced["starts"][1]["points"][0][1],
        capped["starts"][1]["points"][0][1].as_f64().unwrap(),
        2e-4,
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_ceiling_is_reported_in_its_own_terms() {
    let bracket =
        &report("?preset=toothfish&question=maximin&question.of=fbar")["starts"][0]["maximin"];
    let [lower, upper] = ["lower", "upper"].map(|end| bracket[end].as_f64().unwrap());
    assert!(0.0 < lower && lower < upper);
    let answer = |ceiling: f64| {
        report(&format!(
            "?preset=toothfish&question.points=2&fbar={ceiling}"
        ))["verdict"]["answer"]
            .clone()
    };
    assert_eq!([answer(upper), answer(lower)], ["yes", "no"]);
}

#[wasm_bindgen_test(unsupported = test)]
fn ricker_gives_a_band_and_says_why() {
    let answer = |changes: &str| report(&format!("?preset=ricker&question.points=12&{changes}"));
    let report = answer("");
    assert_eq!(
        (&report["proved"], &report["conditions"]["hold"]),
        (&false.into(), &false.into())
    );
    assert_says(&report["conditions"]["explanation"], "Ricker");
    assert_says(&report["verdict"]["basis"], "not proved");
    let top = |curve: &str| report["starts"][0][curve][0][1].as_f64().unwrap();
    assert!(top("points") < top("outer_points"));
    assert_eq!(answer("yield=18000")["verdict"]["answer"], "unknown");
    assert_eq!(answer("yield=30000")["verdict"]["answer"], "no");
}

#[wasm_bindgen_test(unsupported = test)]
fn work_is_pinned_and_moving_the_target_reuses_the_curves() {
    let engine = Engine::default();
    let work = |link| {
        let mut job = engine.start(open(link));
        while !matches!(job.step(), Step::Done(_)) {}
        job.work()
    };
    let (first, moved) = (
        work("?preset=toothfish"),
        work("?preset=toothfish&yield=3100"),
    );
    assert!(first < 5_000_000 && moved < first / 20, "{first} {moved}");
}
