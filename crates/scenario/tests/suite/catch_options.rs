//! Catch options, on a stock whose forecast can be worked out by hand.
//!
//! It has two ages, which weigh 1 and 2, are both fully fished and die of nothing else. Only the
//! second spawns, and 100 recruits come every year. So if a share `s` escapes, the numbers
//! `(a, b)` give a catch of `(1 − s)(a + 2b)` and leave a spawning stock of `2as`.

use leeway_scenario::format::QuestionKind;
use leeway_scenario::{Scenario, describe, edit, link, presets, run, tabs};
use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::nan::nan_in;
use crate::support::{assert_near, assert_says};

const EXACT: f64 = 1e-9;

fn keys(mut question: Value) -> Value {
    question["kind"] = "catch-options".into();
    json!({
        "version": 1,
        "model": {
            "kind": "age-structured",
            "effort": {"min": 0, "max": 3},
            "stocks": [{
                "name": "fish", "plus_group": false, "weight": [1, 2], "maturity": [0, 1],
                "natural_mortality": 0, "exploitation": 1,
                "recruitment": {"kind": "constant", "recruits": 100}
            }]
        },
        "starts": [{"label": "2030", "state": [100, 80]}],
        "thresholds": {"ssb": 100, "yield": 50},
        "question": question
    })
}

fn answer(keys: &Value) -> Value {
    let report = run(&Scenario::from_value(keys.clone()).unwrap()).unwrap();
    assert_eq!(nan_in(&report), None);
    report.to_json()
}

fn row<'a>(report: &'a Value, basis: &str) -> &'a Value {
    let mut rows = report["options"].as_array().unwrap().iter();
    rows.find(|row| row["kind"] == basis).unwrap()
}

#[wasm_bindgen_test(unsupported = test)]
fn an_f_a_catch_and_an_ssb_that_mean_the_same_give_the_same_row() {
    // The interim year lets half escape, and leaves (100, 50). Then 0.6 escape.
    let fbar = -0.6_f64.ln();
    let report = answer(&keys(json!({
        "interim": {"catch": 130},
        "options": [{"fbar": fbar}, {"catch": 80}, {"ssb": 120}]
    })));
    assert_near(&report["interim"]["fbar"], 2.0_f64.ln(), EXACT);
    assert_eq!(report["year"], 2031);
    assert_eq!(report["options"].as_array().unwrap().len(), 3);
    for row in report["options"].as_array().unwrap() {
        for (key, expected) in [
            ("fbar", fbar),
            ("catch", 80.0),
            ("next_ssb", 120.0),
            ("ssb_change", 0.2),
            ("catch_change", 80.0 / 130.0 - 1.0),
        ] {
            assert_near(&row[key], expected, EXACT);
        }
        assert_eq!(row["viable"], true);
        assert_eq!(row["certainty"], "proved");
        assert!(row["risk"].is_null());
    }
    assert_says(&report["notes"], "no risk to give");
}

#[wasm_bindgen_test(unsupported = test)]
fn viable_catches_run_from_the_target_to_the_one_that_leaves_blim() {
    let options = json!([{"catch": 49}, {"catch": 50}, {"catch": 129.9}, {"catch": 131}]);
    let report = answer(&keys(json!({"options": options})));
    assert_near(&report["smallest_viable"]["catch"], 50.0, EXACT);
    assert_near(&report["largest_viable"]["catch"], 130.0, 1e-4);
    assert!(report["largest_viable"]["next_ssb"].as_f64() >= Some(100.0 - EXACT));
    assert_says(
        &report["verdict"]["sentence"],
        "In 2030, a catch from 50 to 129 ",
    );

    let rows = &report["options"];
    let viable = [0, 1, 2, 3].map(|index| rows[index]["viable"] == true);
    assert_eq!(viable, [false, true, true, false]);
    assert_eq!(rows[0]["held_afterwards"], true);
    assert_eq!(rows[0]["broken"], json!(["yield"]));
    assert_eq!(rows[3]["held_afterwards"], false);
    assert_eq!(rows[3]["recovery_years"], 1);
    // No SSB can be held that is above the one which is left.
    let corner = rows[3]["frontier"].as_array().unwrap().last().unwrap();
    assert_near(&corner[0], 200.0 * 129.0 / 260.0, 2e-3);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_row_that_cannot_be_answered_leaves_the_others() {
    let report = answer(&keys(json!({"options": [
        {"catch": 259}, {"fbar": 3.5}, {"ssb": 201}, {"ssb": 1}, {"fbar": -1}, {},
        {"fbar": 0.1, "catch": 5}, {"catch": 65}
    ]})));
    let messages = [
        "takes only 247",
        "at most 3",
        "least fishing leaves only 200",
        "greatest effort allowed leaves 9.958",
        "Not valid",
        "exactly one",
        "exactly one",
    ];
    for (index, words) in messages.into_iter().enumerate() {
        let row = &report["options"][index];
        assert_says(&row["error"], words);
        assert!(row["catch"].is_null() && row["viable"] == false);
    }
    assert_near(&report["options"][7]["next_ssb"], 150.0, EXACT);

    let greedy = Scenario::from_value(keys(json!({"interim": {"catch": 500}}))).unwrap();
    assert_eq!(run(&greedy).unwrap_err().place, "question.interim");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_usual_rows_follow_the_agreed_points_and_the_rule() {
    let mut keys = keys(json!({"interim": {"catch": 130}, "fmsy": 0.4, "trigger": 125}));
    let report = answer(&keys);
    assert_eq!(row(&report, "no-fishing")["catch"], 0.0);
    assert_near(&row(&report, "present-f")["fbar"], 2.0_f64.ln(), EXACT);
    assert_near(&row(&report, "fmsy")["fbar"], 0.4, EXACT);
    assert_near(&row(&report, "rule")["fbar"], 0.4 * 100.0 / 125.0, EXACT);
    assert_near(&row(&report, "blim")["catch"], 100.0, EXACT);
    assert_near(&row(&report, "trigger")["catch"], 75.0, EXACT);
    assert_eq!(row(&report, "blim")["label"], "SSB = Blim");
    assert_eq!(row(&report, "blim")["viable"], true);

    // The rule wants 19, but may cut the last catch by only a fifth, unless below its trigger.
    keys["question"]["rule"] = json!({"fbar": 0.1, "trigger": 90, "change": 0.2});
    assert_near(&row(&answer(&keys), "rule")["catch"], 104.0, EXACT);
    keys["question"]["rule"]["trigger"] = 200.into();
    assert_near(&row(&answer(&keys), "rule")["fbar"], 0.05, EXACT);
    keys["question"]["rule"] = json!({"trigger": 90});
    assert!(row(&answer(&keys), "rule")["error"].is_string());

    keys["illustrative"] = json!({"ssb": 100});
    keys["question"]["start_cv"] = 0.3.into();
    assert!(!answer(&keys).to_string().contains("Blim"));
}

#[wasm_bindgen_test(unsupported = test)]
fn steady_fmsy_and_its_range_match_the_closed_form() {
    // The steady catch is 100 (1 − s)(1 + 2s), which peaks at 112.5 where s is a quarter.
    let report = answer(&keys(json!({})));
    let half_width = (0.05 * 112.5 / 200.0_f64).sqrt();
    for (basis, escapement) in [
        ("fmsy", 0.25),
        ("fmsy-lower", 0.25 + half_width),
        ("fmsy-upper", 0.25 - half_width),
    ] {
        assert_near(&row(&report, basis)["fbar"], -f64::ln(escapement), 1e-6);
    }
    assert_near(&report["points"]["trigger"], 140.0, EXACT);

    // A peak beyond the greatest effort is no Fmsy.
    let mut limited = keys(json!({}));
    limited["model"]["effort"]["max"] = 0.5.into();
    let report = answer(&limited);
    assert_says(&row(&report, "fmsy")["error"], "range of effort");
    assert_says(&report["verdict"]["sentence"], "greatest effort allowed");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_risk_from_an_uncertain_start_matches_the_normal_law() {
    // With k times the fish, a catch of 65 leaves 200 k − 50, which is too little if k < 0.75.
    // That is 0.980 standard deviations below the median.
    let mut uncertain = keys(json!({"options": [{"catch": 65}], "start_cv": 0.3}));
    let mut mean = 0.0;
    for seed in 0..10 {
        uncertain["view"] = json!({"seed": seed});
        let report = answer(&uncertain);
        mean += report["options"][0]["risk"].as_f64().unwrap() / 10.0;
        assert_eq!(report["verdict"]["risky"], true);
    }
    // Three standard errors of 20,000 runs.
    assert!((mean - 0.1635).abs() < 0.008, "{mean}");

    let mut recruits_only = keys(json!({"options": [{"catch": 65}]}));
    recruits_only["uncertainty"] = json!({"recruitment": {"sigma": 0.5}});
    assert_says(
        &answer(&recruits_only)["warnings"],
        "error in today's numbers",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn fishing_before_spawning_goes_on_in_the_year_after() {
    let mut keys = keys(json!({"options": [{"catch": 52}], "fmsy": 0.5, "usual": true}));
    keys["model"]["stocks"][0]["f_before_spawning"] = 1.into();
    let report = answer(&keys);
    assert_near(&report["options"][0]["ssb"], 160.0 * 0.8, EXACT);
    assert_near(&report["options"][0]["next_ssb"], 200.0 * 0.8 * 0.8, EXACT);
    let rule = row(&report, "rule");
    let intended = 0.5 * rule["ssb"].as_f64().unwrap() / 140.0;
    assert_near(&rule["fbar"], intended, EXACT);
}

#[wasm_bindgen_test(unsupported = test)]
fn inputs_by_year_count_in_the_table_and_in_what_follows() {
    let mut keys = keys(json!({"interim": {"catch": 130}, "options": [{"catch": 100}]}));
    keys["starts"][0]["forecast"] = json!({"years": [
        [{}],
        [{"recruits": 200, "catch_weight": [1.5, 2]}],
        [{"weight": [1, 3]}]
    ]});
    // A quarter of 200 × 1.5 + 50 × 2 is caught.
    let report = answer(&keys);
    assert_near(&report["options"][0]["next_ssb"], 150.0 * 3.0, EXACT);
    assert_eq!(report["options"][0]["viable"], true);

    // So few recruits in 2032 cannot make Blim in 2033, whatever is caught in 2031.
    keys["starts"][0]["forecast"]["years"][2][0]["recruits"] = 10.into();
    let report = answer(&keys);
    assert!(report["largest_viable"].is_null());
    assert_eq!(report["options"][0]["recovery_years"], 2);
    assert_says(&report["verdict"]["sentence"], "after 3 years");

    keys["question"]["ignore_forecast"] = true.into();
    assert_near(&answer(&keys)["options"][0]["next_ssb"], 100.0, EXACT);
}

#[wasm_bindgen_test(unsupported = test)]
fn years_that_repeat_the_model_change_nothing_at_any_lag() {
    for (lag, state) in [
        (0, json!([90, 80])),
        (1, json!([90, 80])),
        (3, json!([70, 120, 90, 80])),
    ] {
        let mut keys = keys(json!({"interim": {"fbar": 0.3}, "options": [{"catch": 70}]}));
        let stock = &mut keys["model"]["stocks"][0];
        stock["recruitment"] = json!({"kind": "beverton-holt", "alpha": 0.3, "beta": 0.008});
        stock["recruit_lag"] = lag.into();
        stock["f_before_spawning"] = 0.2.into();
        stock["plus_group"] = true.into();
        stock["natural_mortality"] = 0.2.into();
        keys["starts"][0]["state"] = state;
        let plain = answer(&keys);
        keys["starts"][0]["forecast"] = json!({"years": vec![json!([{"weight": [1, 2]}]); 5]});
        let by_year = answer(&keys);
        for (place, tolerance) in [
            ("/options/0/next_ssb", EXACT),
            ("/largest_viable/catch", 1e-4),
        ] {
            let expected = plain.pointer(place).unwrap().as_f64().unwrap();
            assert_near(by_year.pointer(place).unwrap(), expected, tolerance);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn inputs_by_year_are_described_and_outlive_an_edit_with_a_warning() {
    let mut keys = keys(json!({"options": [{"catch": 65}]}));
    keys["starts"][0]["forecast"] = json!({"years": [[{}], [{"weight": [1, 3]}]]});
    let mut scenario = Scenario::from_value(keys.clone()).unwrap();
    let tables = describe::inputs_by_year(&scenario);
    assert_eq!(tables[0].title, "Inputs by year: fish, 2031");
    assert_eq!(tables[0].rows[1], ["2", "3"]);
    assert_eq!(
        link::open(&link::write(&scenario)).unwrap().scenario,
        scenario
    );

    edit::set_ages(&mut scenario, 0, 3).unwrap();
    let report = answer(&scenario.to_value());
    assert_says(&report["warnings"], "starts[0].forecast.years[1][0].weight");
    assert_near(&report["options"][0]["next_ssb"], 150.0 + 120.0, EXACT);
}

#[wasm_bindgen_test(unsupported = test)]
fn several_stocks_share_the_effort_and_each_keeps_its_limit() {
    let mut keys = keys(json!({"options": [{"fbar": 2.0_f64.ln()}]}));
    let mut other = keys["model"]["stocks"][0].clone();
    other["name"] = "weak".into();
    other["exploitation"] = 2.into();
    keys["model"]["stocks"].as_array_mut().unwrap().push(other);
    keys["starts"][0]["state"] = json!([100, 80, 100, 80]);
    keys["thresholds"] = json!({"ssb:weak": 128});
    let report = answer(&keys);
    assert_near(&report["options"][0]["catch"], 130.0 + 195.0, EXACT);
    assert_near(&report["options"][0]["next_ssb"], 50.0, EXACT);
    assert_near(&report["options"][0]["stocks"][0]["next_ssb"], 100.0, EXACT);
    assert_near(&report["largest_viable"]["fbar"], -0.8_f64.ln(), 1e-4);
}

#[wasm_bindgen_test(unsupported = test)]
fn discards_are_the_part_of_the_catch_that_is_not_landed() {
    let mut keys = keys(json!({"options": [{"catch": 130}]}));
    keys["model"]["stocks"][0]["landed_share"] = json!([0.2, 1]);
    let row = &answer(&keys)["options"][0];
    assert_near(&row["landings"], 90.0, EXACT);
    assert_near(&row["discards"], 40.0, EXACT);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_yes_under_rickers_curve_is_only_checked() {
    let mut keys = keys(json!({"options": [{"catch": 60}, {"catch": 200}]}));
    let curve = json!({"kind": "ricker", "alpha": 2.5, "beta": 0.006});
    keys["model"]["stocks"][0]["recruitment"] = curve;
    let report = answer(&keys);
    assert_eq!(report["verdict"]["certainty"], "checked");
    let rows = [0, 1].map(|index| &report["options"][index]);
    assert_eq!(rows.map(|row| &row["viable"]), [true, false]);
    assert_eq!(rows.map(|row| &row["certainty"]), ["checked", "proved"]);
}

#[wasm_bindgen_test(unsupported = test)]
fn the_question_opens_on_an_answer_from_every_start_of_every_preset() {
    for (name, preset) in presets::all() {
        for start in 0..preset.starts.len() {
            let mut scenario = preset.clone();
            scenario.view.start = start;
            // The points under uncertainty are slow, and have tests of their own.
            scenario.uncertainty = None;
            if tabs::ask(&mut scenario, QuestionKind::CatchOptions).is_ok() {
                assert!(run(&scenario).is_ok(), "{name}, start {start}");
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn under_uncertainty_the_points_and_the_rule_are_those_of_the_rules_question() {
    let mut keys = keys(json!({}));
    keys["uncertainty"] = json!({"recruitment": {"sigma": 0.2}});
    let options = answer(&keys);
    keys["question"] =
        json!({"kind": "rules", "rules": [{"fbar": 0.1}, {"fbar": 0.2}], "focus": 1});
    let points = &answer(&keys)["points"];
    // Fp.05 is far below the peak here, and caps all three.
    for basis in ["fmsy", "fmsy-lower", "fmsy-upper"] {
        assert_near(
            &row(&options, basis)["fbar"],
            points["fp05"].as_f64().unwrap(),
            EXACT,
        );
    }
    assert_eq!(options["points"]["trigger"], points["btrigger"]);

    let mut scenario = Scenario::from_value(keys).unwrap();
    tabs::ask(&mut scenario, QuestionKind::CatchOptions).unwrap();
    assert_eq!(
        scenario.to_value()["question"]["rule"],
        json!({"fbar": 0.2})
    );
}
