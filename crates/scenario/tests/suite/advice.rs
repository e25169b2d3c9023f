//! Reference points, the usual advice and recovery.

use leeway_scenario::edit::path;
use leeway_scenario::{Engine, Report, Step, run};
use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_near, assert_says, open, report};

fn column(report: &Value, key: &str) -> Vec<Value> {
    report["curves"].as_array().unwrap()[1..]
        .iter()
        .map(|curve| curve[key].clone())
        .collect()
}

/// De Lara, Doyen, Guilbaud and Rochet (2007), in thousands of fish and tonnes.
#[wasm_bindgen_test(unsupported = test)]
fn the_first_anchovy_table() {
    let report = report("?preset=biscay-anchovy");
    assert_eq!(
        column(&report, "sustainable"),
        [true, true, true, false, false, false]
    );
    for (key, printed) in [
        ("left", [14_016e3, 7_109e3, 3_964e3, 696e3, 0.84, 0.0]),
        ("right", [1_312e3, 1_312e3, 1_312e3, 1_312e3, 1.0, 21_000.0]),
    ] {
        column(&report, key)
            .iter()
            .zip(printed)
            .for_each(|(value, printed)| assert_near(value, printed, 5e-4));
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_second_anchovy_table_counts_females_only() {
    let report = report("?preset=biscay-anchovy&model.stocks.0.maturity=0.5");
    assert_eq!(
        column(&report, "kernel_empty")[..4],
        [false, false, false, true]
    );
    column(&report, "unfished_ssb")
        .iter()
        .zip([194.1e3, 98.5e3, 54.9e3, 9.6e3])
        .for_each(|(value, printed)| assert_near(value, printed, 5e-3));
}

#[wasm_bindgen_test(unsupported = test)]
fn the_stock_can_be_kept_but_not_by_the_advice_between_758_and_1312_million() {
    for (recruits, expected) in [
        (757e3, [false, true]),
        (759e3, [false, false]),
        (1_312e3, [false, false]),
        (1_313e3, [true, false]),
    ] {
        let report = report(&format!(
            "?preset=biscay-anchovy&model.stocks.0.recruitment.recruits={recruits}"
        ));
        assert_eq!([&report["sustainable"], &report["kernel_empty"]], expected);
        assert_eq!(report["counterexample"].is_null(), expected[0]);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn no_recruitment_saves_the_hake_advice() {
    let report = report("?preset=northern-hake&fbar=0.25");
    assert_near(&report["least_next_ssb"], 1e5 * libm::exp(-0.2), 1e-12);
    assert_eq!(report["least_recruitment"], Value::Null);
    assert_says(&report["verdict"]["detail"], "only of fish of age 8+");
    assert_near(&report["starts"][0]["advice"], 0.25 / 0.276, 1e-12);
}

#[wasm_bindgen_test(unsupported = test)]
fn ceilings_match_equilibria_found_by_iteration() {
    for (preset, expected) in [
        ("toothfish", [93_832.959, 49_576.716, 4_316.092]),
        ("two-sexes", [42_530.99, 29_659.976, 3_079.967_3]),
    ] {
        let report = report(&format!("?preset={preset}&question=reference-points"));
        let found = [
            &report["ceilings"]["ssb"],
            &report["ceilings"]["yield"],
            &report["msy"]["yield"],
        ];
        found
            .into_iter()
            .zip(expected)
            .for_each(|(value, expected)| assert_near(value, expected, 1e-6));
    }
    let toothfish = report("?preset=toothfish&question=reference-points&yield=4300");
    assert_near(&toothfish["ceilings"]["contraction"], 0.991_095_9, 1e-6);
    assert_eq!(toothfish["kernel_empty"], true);
    assert_says(
        &toothfish["verdict"]["detail"],
        "18 of the 30 observed years",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_weaker_of_two_species_crashes_before_msy() {
    let report = report("?preset=two-species&question=reference-points");
    let effort = |label: &str| {
        report["points"]
            .as_array()
            .unwrap()
            .iter()
            .find(|point| point["label"] == label)
            .unwrap()["effort"]
            .as_f64()
            .unwrap()
    };
    assert!(effort("Crash of ray") < effort("MSY"));
}

#[wasm_bindgen_test(unsupported = test)]
fn an_age_kernel_lies_between_its_estimates() {
    let report =
        report("?preset=biscay-anchovy&question=kernel&question.ages=[0,1]&view.caution=0.95");
    let area = |index: usize| report["overlays"][index]["area"].as_f64().unwrap();
    let kernel = report["area"]["estimate"].as_f64().unwrap();
    assert!(
        area(1) <= kernel && area(3) < kernel && kernel <= area(2) && area(2) <= area(0),
        "{kernel} {:?}",
        [0, 1, 2, 3].map(area)
    );
    assert_eq!(
        report["constraints"][0],
        "0.016 × N1 + 0.028 × N2 + 0.036 × N3 ≥ 21,000"
    );
    assert_eq!(report["constraints"][3], json!("27,690 ≥ 21,000"));
}

const DEPLETED: &str = "?preset=toothfish&view.start=2&yield=4000&question=recovery";

/// The expected figures are from a separate program: bisection for the constant catch, and SLSQP
/// for the schedule.
#[wasm_bindgen_test(unsupported = test)]
fn the_toothfish_recovers_seven_percent_cheaper_with_free_catches() {
    let mut job = Engine::with_drafts().start(open(&format!("{DEPLETED}&question.floor=7000")));
    let mut drafts = vec![];
    let report = loop {
        match job.step() {
            Step::Draft(draft) => drafts.push(draft.to_json()["starts"][2].clone()),
            Step::Done(report) => break report.unwrap().to_json(),
            Step::Working => {}
        }
    };
    assert!(drafts[0]["constant"].is_object() && drafts[0]["optimal"].is_null());
    let [untouched, _, depleted] = report["starts"].as_array().unwrap().as_slice() else {
        panic!()
    };
    assert_eq!(
        [&untouched["fewest_years"], &depleted["fewest_years"]],
        [0, 13]
    );
    assert_eq!(untouched["optimal"]["cost"], 0.0);
    assert_near(&depleted["constant"]["catch"], 1_595.315_7, 1e-4);
    assert_near(&depleted["optimal"]["cost"], 44_687.0, 1e-3);
    assert!(job.work() < 30_000_000, "{}", job.work());
}

#[wasm_bindgen_test(unsupported = test)]
fn a_least_catch_is_kept_in_every_year() {
    let report = report(&format!(
        "{DEPLETED}&question.floor=7000&question.least_catch=1000"
    ));
    assert!(
        report["starts"][2]["optimal"]["catches"]
            .as_array()
            .unwrap()
            .iter()
            .all(|catch| catch.as_f64().unwrap() >= 999.999)
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn an_impossible_request_says_why_and_its_offer_is_possible() {
    for (changes, reason) in [
        (
            "question.floor=7000&question.years=3",
            "it takes at least 13 years",
        ),
        ("", "cannot be kept to the floor of 32,400 t"),
        (
            "question.floor=7000&question.least_catch=3500",
            "never recovers while 3,500 t",
        ),
        ("yield=5000", "even after centuries of rest"),
        ("ssb=200000", "even after centuries of rest"),
    ] {
        let mut scenario = open(&format!("{DEPLETED}&{changes}"));
        let Report::Recovery(report) = run(&scenario).unwrap() else {
            panic!()
        };
        assert_says(&report.verdict.sentence, reason);
        report
            .offer
            .unwrap()
            .changes
            .into_iter()
            .for_each(|(place, value)| {
                path::change(&mut scenario, &place, path::number(value)).unwrap()
            });
        scenario.starts.drain(..2);
        scenario.view = Default::default();
        assert_eq!(
            run(&scenario).unwrap().to_json()["verdict"]["answer"],
            "yes",
            "{changes}"
        );
    }
}
