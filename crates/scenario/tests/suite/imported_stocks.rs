//! The keys that an import writes: a recruit lag, discards, uncertainty and made-up thresholds.

use leeway_scenario::edit::{self, Column, Field, path};
use leeway_scenario::format::{AtAge, QuestionKind};
use leeway_scenario::{Engine, Scenario, Step, describe, link, run, tabs};
use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::nan::nan_in;
use crate::support::{assert_near, assert_says, open};

/// A stock of ages 3 to 6, with two classes on their way.
fn stock() -> Scenario {
    Scenario::from_value(json!({
        "version": 1,
        "model": {
            "kind": "age-structured",
            "effort": {"max": 1.5},
            "stocks": [{
                "name": "ling", "plus_group": true, "first_age": 3, "recruit_lag": 3,
                "weight": [1, 2, 3, 4], "maturity": [0.5, 1, 1, 1],
                "natural_mortality": 0.4, "exploitation": [0.5, 1, 1, 1],
                "landed_share": [0.2, 0.8, 1, 1],
                "recruitment": {"kind": "beverton-holt", "alpha": 0.5, "beta": 0.001}
            }]
        },
        "starts": [{"label": "today", "state": [850, 900, 800, 500, 300, 300]}],
        "thresholds": {"ssb": 2500, "yield": 600},
        "illustrative": {"ssb": 2500, "yield": 600},
        "uncertainty": {"recruitment": {"sigma": 0.8, "rho": 0.4}, "advice": {"cv": 0.2}},
        "units": {"ssb": "t", "yield": "t"},
        "question": {"kind": "frontier", "points": 6}
    }))
    .unwrap()
}

fn with(mut scenario: Scenario, changes: Value) -> Scenario {
    for (place, value) in changes.as_object().unwrap() {
        path::change(&mut scenario, place, value.clone()).unwrap();
    }
    scenario
}

fn answer(scenario: &Scenario) -> Value {
    let report = run(scenario).unwrap();
    assert_eq!(nan_in(&report), None);
    report.to_json()
}

fn asked(question: Value) -> Value {
    answer(&with(stock(), json!({"question": question})))
}

#[wasm_bindgen_test(unsupported = test)]
fn every_question_is_answered_at_every_lag_and_says_which_catch_it_means() {
    for lag in [0.0, 3.0] {
        let mut scenario = with(
            stock(),
            json!({"model.stocks.0.maturity.0": 0, "model.stocks.0.f_before_spawning": 0.3}),
        );
        edit::set_recruit_lag(&mut scenario, 0, lag).unwrap();
        for &kind in scenario.model.variant().questions() {
            tabs::ask(&mut scenario, kind).unwrap();
            if kind == QuestionKind::Probability {
                scenario = with(
                    scenario,
                    json!({"question.runs": 20, "question.horizon": 5}),
                );
            }
            let report = answer(&scenario);
            let verdict = &report["verdict"];
            assert_says(&verdict["detail"], "landings and dead discards");
            let tells_of_lag = verdict["basis"].to_string().contains("the year before");
            assert_eq!(tells_of_lag, lag == 0.0);
            assert!(!report.to_string().contains("Blim"), "{report}");
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_missing_class_breaks_the_target_in_the_year_that_it_arrives() {
    for (position, year) in [(1, 1), (0, 2)] {
        let mut scenario = with(stock(), json!({"thresholds": {"biomass": 3300}}));
        assert_eq!(answer(&scenario)["verdict"]["answer"], "yes");
        // Nothing else is caught or spawns, so that the one class decides.
        scenario = with(
            scenario,
            json!({"model.stocks.0.weight": [5, 0.1, 0.1, 0.1]}),
        );
        scenario.starts[0].state[position] = 0.0;
        assert_eq!(answer(&scenario)["target"]["broken_year"], year);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn classes_on_their_way_are_uncertain_until_they_arrive() {
    let report = asked(json!({"kind": "probability", "horizon": 3, "runs": 50}));
    let next_year = &report["fans"][0]["percentiles"][1];
    assert!(next_year[4].as_f64().unwrap() > 1.1 * next_year[0].as_f64().unwrap());
}

#[wasm_bindgen_test(unsupported = test)]
fn a_kernel_and_a_counterexample_name_the_right_fish() {
    let kernel = asked(json!({"kind": "kernel", "ages": [0, 2]}));
    assert_eq!(kernel["axes"][0]["label"], "recruits due in 2 years");
    assert_eq!(kernel["axes"][1]["label"], "fish of age 3");
    let advice = asked(json!({"kind": "precautionary"}));
    assert_says(&advice["counterexample"]["description"], "fish of age 6+");
    assert_says(&advice["notes"], "the worst case has none");
    assert_eq!(advice["least_recruitment"], Value::Null);
}

#[wasm_bindgen_test(unsupported = test)]
fn faults_in_the_keys_are_refused_at_their_place() {
    let lag = "model.stocks[0].recruit_lag";
    for (key, value, place, words) in [
        (lag, json!(31), lag, "30"),
        (lag, json!(4_000_000_000_u32), lag, "30"),
        (lag, json!(0), lag, "does not spawn"),
        (lag, json!(2), "starts[0].state", "on its way"),
        (
            "model.stocks[0].landed_share[1]",
            json!(1.2),
            "",
            "between 0 and 1",
        ),
        (
            "model.stocks[0].landings_weight",
            json!([1]),
            "",
            "one for each age",
        ),
        ("uncertainty.recruitment.sigma", json!(-1), "", "between"),
        ("uncertainty.recruitment.rho", json!(1), "", "0.99"),
        ("uncertainty.advice.phi", json!(-1), "", "0.99"),
        ("illustrative.sbb", json!(1), "", "ssb"),
    ] {
        let error = with(stock(), json!({key: value})).check().unwrap_err();
        assert_eq!(error.place, if place.is_empty() { key } else { place });
        assert_says(error.message, words);
    }
    for (changes, words) in [
        ("tuna&uncertainty.recruitment.sigma=1", "age-structured"),
        ("toothfish&thresholds.landings=1", "landed_share"),
    ] {
        assert_says(
            link::open(&format!("?preset={changes}")).unwrap_err(),
            words,
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_keys_and_long_notes_travel_in_links() {
    let mut long = stock();
    long.notes = "A warning.\n".repeat(1_800);
    let short = open("?preset=toothfish&uncertainty.recruitment.sigma=0.5&illustrative.ssb=1");
    assert_eq!(short.variability().sigma, 0.5);
    for scenario in [long, short] {
        assert_eq!(open(&link::write(&scenario)), scenario);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_new_lag_keeps_the_classes_that_arrive_soonest() {
    let mut scenario = stock();
    edit::set_recruit_lag(&mut scenario, 0, 4.0).unwrap();
    // The spawning stock is 3,500, which gives 3500 / (0.5 + 3.5) recruits.
    assert_eq!(scenario.starts[0].state[..4], [875.0, 850.0, 900.0, 800.0]);
    edit::set_recruit_lag(&mut scenario, 0, 2.0).unwrap();
    assert_eq!(
        scenario.starts[0].state,
        [900.0, 800.0, 500.0, 300.0, 300.0]
    );
    for refused in [-1.0, 1.5, 31.0, f64::NAN] {
        assert!(edit::set_recruit_lag(&mut scenario, 0, refused).is_err());
    }
    scenario.check().unwrap();
}

#[wasm_bindgen_test(unsupported = test)]
fn edits_at_age_pass_over_the_classes_on_their_way() {
    let mut scenario = stock();
    let block = "age\ttoday\tLandings weight\n3\t7\t1.5";
    edit::paste(&mut scenario, 0, 0, Column::Weight, block).unwrap();
    edit::set_ages(&mut scenario, 0, 3).unwrap();
    assert_eq!(scenario.starts[0].state, [850.0, 900.0, 7.0, 500.0, 600.0]);
    assert_eq!(Field::LandingsWeight.values(&scenario, 0), [1.5, 2.0, 3.0]);
    let landed = &scenario.age_model().unwrap().stocks[0].landed_share;
    assert_eq!(*landed, Some(AtAge::Each(vec![0.2, 0.8, 1.0])));

    scenario = with(
        scenario,
        json!({"question.of": "landings", "thresholds.landings": 1}),
    );
    scenario.check().unwrap();
    edit::set_discards(&mut scenario, 0, false);
    scenario.check().unwrap();
    assert_eq!(scenario.quantity("yield").label, "catch");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_change_to_any_of_the_keys_is_described() {
    for (key, value, words) in [
        (
            "starts.0.state.0",
            json!(1),
            "Recruits of ling due in 2 years",
        ),
        ("starts.0.state.2", json!(1), "at age 3"),
        (
            "model.stocks.0.landed_share.1",
            json!(0.5),
            "Share landed at age 4",
        ),
        (
            "model.stocks.0.landings_weight",
            json!(9),
            "Landings weight",
        ),
        ("uncertainty.recruitment.sigma", json!(0.1), "σ"),
        ("uncertainty.recruitment.rho", json!(0.1), "ρ"),
        ("uncertainty.recruitment.centre", json!("median"), "curve"),
        ("uncertainty.advice.cv", json!(0.1), "cv"),
        ("uncertainty.advice.phi", json!(0.1), "φ"),
        ("illustrative.ssb", Value::Null, "Spawning stock"),
    ] {
        let changes = describe::changes(&stock(), &with(stock(), json!({key: value})));
        assert_eq!(changes.len(), 1, "{changes:?}");
        assert_says(&changes[0].what, words);
    }
    let mut shorter = stock();
    edit::set_recruit_lag(&mut shorter, 0, 2.0).unwrap();
    assert_says(
        &describe::changes(&stock(), &shorter)[0].what,
        "Recruit lag",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn landings_are_an_axis_and_are_given_at_msy() {
    let half = with(
        stock(),
        json!({"model.stocks.0.landed_share": 0.5, "thresholds.yield": null}),
    );
    let [dead, landed] = ["yield", "landings"].map(|of| {
        let report = answer(&with(
            half.clone(),
            json!({"question": {"kind": "maximin", "of": of}}),
        ));
        assert_eq!(report["of"]["unit"], "t");
        report["starts"][0]["maximin"]["lower"].clone()
    });
    assert_near(&landed, 0.5 * dead.as_f64().unwrap(), 2e-4);

    let points = answer(&with(
        half,
        json!({"question": {"kind": "reference-points"}}),
    ));
    for steady in [&points["msy"], &points["points"][1], &points["curve"][30]] {
        assert_near(
            &steady["landings"],
            0.5 * steady["yield"].as_f64().unwrap(),
            1e-12,
        );
    }
    assert_says(&points["verdict"]["sentence"], "dead catch");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_frontier_gives_the_chance_that_the_probability_question_finds() {
    let frontier = answer(&stock());
    let verdict = &frontier["verdict"];
    assert_eq!(
        [&verdict["answer"], &verdict["certainty"]],
        ["yes", "proved"]
    );
    assert_eq!(verdict["badge"], "Risky");
    assert_eq!(verdict["risky"], true);
    let share = frontier["chance"]["share"].as_f64().unwrap();
    assert_says(
        &verdict["sentence"],
        &format!("only about {:.0}% of futures last 10 years", 100.0 * share),
    );
    let probability = asked(json!({"kind": "probability", "levels": [0.5]}));
    assert_eq!(probability["starts"][0]["probability"], share);

    let maximin = asked(json!({"kind": "maximin"}));
    assert!(maximin["chance"]["share"].as_f64().unwrap() < share);

    let easy = answer(&with(
        stock(),
        json!({"thresholds": {"ssb": 100, "yield": 10}}),
    ));
    assert_eq!(easy["verdict"]["badge"], "Sustainable");
    assert_says(&easy["verdict"]["basis"], "99% to 100%");
    let unknown = answer(&with(stock(), json!({"uncertainty": null})));
    assert_eq!(unknown["chance"], Value::Null);
    assert_eq!(unknown["starts"], frontier["starts"]);
}

#[wasm_bindgen_test(unsupported = test)]
fn sigma_has_one_home_and_each_part_of_the_law_changes_the_futures() {
    let mut scenario = stock();
    tabs::ask(&mut scenario, QuestionKind::Probability).unwrap();
    assert_eq!(scenario.variability().sigma, 0.8);
    scenario = with(
        scenario,
        json!({"question.sigma": 0.3, "question.runs": 20}),
    );
    assert_eq!(scenario.variability().sigma, 0.3);
    edit::set_sigma(&mut scenario, 0.5);
    assert_eq!(scenario.known_variability().unwrap().sigma, 0.5);
    assert_eq!(scenario.variability().sigma, 0.5);

    // One engine answers them all, so a curve that it wrongly remembered would show.
    let engine = Engine::default();
    let mut curves = vec![];
    for (key, value) in [
        ("sigma", json!(0.2)),
        ("rho", json!(0)),
        ("centre", json!("median")),
    ] {
        let place = format!("uncertainty.recruitment.{key}");
        scenario = with(scenario, json!({place: value}));
        let mut job = engine.start(scenario.clone());
        let report = loop {
            if let Step::Done(report) = job.step() {
                break report.unwrap().to_json();
            }
        };
        assert!(!curves.contains(&report["frontiers"]));
        curves.push(report["frontiers"].clone());
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_made_up_threshold_is_said_to_be_so_and_moving_it_does_not_make_it_blim() {
    assert_says(
        &answer(&stock())["warnings"],
        "spawning stock and dead catch are only made-up",
    );
    let moved = with(
        stock(),
        json!({"thresholds.ssb": 2400, "thresholds.yield": 500}),
    );
    assert_eq!(answer(&moved)["warnings"], json!([]));
    let moved = with(moved, json!({"question": {"kind": "precautionary"}}));
    assert_says(&answer(&moved)["verdict"]["sentence"], "the limit (2,400");
    let stated = with(moved, json!({"illustrative.ssb": null}));
    assert_says(&answer(&stated)["verdict"]["sentence"], "Blim (2,400");

    let bare = with(stock(), json!({"thresholds": {}, "illustrative": null}));
    let obstacle = tabs::obstacle(&bare, QuestionKind::Precautionary).unwrap();
    let remedy = obstacle.remedy.unwrap();
    assert!(remedy.scenario.is_illustrative("ssb") && !remedy.words.contains("Blim"));
}
