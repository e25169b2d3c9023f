//! A model that is no fishery, as it is typed over a template.

use leeway_scenario::format::{Question, QuestionKind};
use leeway_scenario::{Scenario, edit, run, tabs};
use serde_json::{Value, json};

use crate::support::{assert_says, open};

fn epidemic() -> Scenario {
    Scenario::from_value(json!({
        "version": 1,
        "model": {
            "kind": "equations",
            "step": 0.1,
            "parameters": {"beta": 0.3, "gamma": 0.1},
            "states": [
                {"name": "S", "min": 0, "max": 1, "rate": "-beta*(1-u)*S*I"},
                {"name": "I", "min": 0, "max": 1, "rate": "beta*(1-u)*S*I - gamma*I"},
            ],
            "controls": [{"name": "u", "min": 0, "max": 0.5}],
            "indicators": [
                {"name": "u", "expr": "u"},
                {"name": "I", "expr": "I", "sense": "at-most"},
            ],
        },
        "labels": {"I": "infectious", "u": "lockdown"},
        "units": {"time": "day"},
        "starts": [{"label": "the start", "state": [0.99, 0.01]}],
        "thresholds": {"I": 0.1},
        "question": {"kind": "kernel", "grid": 96},
    }))
    .unwrap()
}

fn changed(mut scenario: Scenario, path: &str, value: Value) -> Scenario {
    edit::path::change(&mut scenario, path, value).unwrap();
    scenario
}

fn asked(mut scenario: Scenario, kind: QuestionKind) -> Scenario {
    tabs::ask(&mut scenario, kind).unwrap();
    scenario
}

fn answer(scenario: &Scenario) -> Value {
    run(scenario).unwrap().to_json()
}

fn numbers(list: &Value) -> Vec<f64> {
    serde_json::from_value(list.clone()).unwrap()
}

#[test]
fn a_threshold_that_is_already_broken_is_named() {
    let late = changed(epidemic(), "starts[0].state", json!([0.7, 0.2]));
    let sentence = &answer(&late)["verdict"]["sentence"];
    assert_says(sentence, "infectious is already above 0.1.");

    // Another control would keep this one today.
    let eased = changed(late, "model.indicators[1].expr", json!("I - 0.1 * u"));
    assert_says(&answer(&eased)["verdict"]["sentence"], "Whatever is done");
}

#[test]
fn a_run_reaches_the_horizon_or_passes_the_peak() {
    let limited = answer(&changed(epidemic(), "question.horizon", json!(600)));
    assert_eq!(numbers(&limited["run"]["times"]).last(), Some(&60.0));

    let for_ever = answer(&epidemic());
    assert_eq!(for_ever["verdict"]["badge"], "Safe");
    let infectious = numbers(&for_ever["run"]["states"][1]["values"]);
    let peak = infectious.iter().copied().fold(0.0, f64::max);
    assert!(infectious[infectious.len() - 1] < 0.8 * peak);
}

#[test]
fn a_chosen_horizon_carries_between_questions() {
    let limited = changed(epidemic(), "question.horizon", json!(600));
    let game = asked(limited.clone(), QuestionKind::Manage);
    assert_eq!(game.to_value()["question"]["hold"], 50);
    let likely = asked(limited, QuestionKind::Probability);
    assert_eq!(likely.to_value()["question"]["horizon"], 600);
    let back = asked(likely, QuestionKind::Kernel);
    assert_eq!(back.to_value()["question"]["horizon"], 600);

    let unset = asked(epidemic(), QuestionKind::Probability);
    let back = asked(unset, QuestionKind::Kernel);
    assert_eq!(back.to_value()["question"]["horizon"], Value::Null);
}

#[test]
fn a_game_in_continuous_time_can_be_lost_and_won() {
    let game = asked(epidemic(), QuestionKind::Manage);
    let after =
        |moves: Vec<[f64; 1]>| answer(&changed(game.clone(), "question.moves", json!(moves)));
    let begun = after(vec![[0.5]; 2]);
    assert_eq!(begun["verdict"]["badge"], "Move 3 of 12");
    assert_eq!(begun["goal"], Value::Null);
    assert_says(
        &begun["verdict"]["detail"],
        "reach the end without breaking",
    );
    assert_says(&begun["verdict"]["detail"], "Each move is held for");

    let lost = after(vec![[0.0]; 12]);
    assert_eq!(lost["verdict"]["answer"], "no");
    assert!(lost["played"].as_u64().unwrap() < 4);
    assert_eq!(after(vec![[0.5]; 12])["verdict"]["answer"], "yes");

    let Question::Manage(lake) = asked(open("?preset=lake"), QuestionKind::Manage).question else {
        panic!("not a game");
    };
    assert!(lake.steps() >= 120);
}

#[test]
fn held_moves_count_for_their_whole_length() {
    let thrifty = changed(epidemic(), "model.indicators[0].sense", json!("at-most"));
    let question = json!({"kind": "manage", "hold": 50, "moves": [[0.4], [0.5]]});
    let game = changed(thrifty, "question", question);
    let goal = &answer(&game)["goal"];
    assert!((goal["total"].as_f64().unwrap() - 4.5).abs() < 1e-9);
    // Full lockdown for all 60 days keeps the threshold, and none does not.
    assert!((1.0..30.0).contains(&goal["possible"].as_f64().unwrap()));

    for hold in [0, 1_000] {
        let mut value = game.to_value();
        value["question"]["hold"] = json!(hold);
        assert_says(Scenario::from_value(value).unwrap_err(), "question.hold");
    }
}

#[test]
fn added_luck_is_mild_and_explained() {
    let obstacle = tabs::obstacle(&epidemic(), QuestionKind::Probability).unwrap();
    let mut lucky = obstacle.remedy.unwrap().scenario;
    assert_says(&lucky.notes, "% of “infectious” per day");
    assert_says(&lucky.notes, "other tabs");
    lucky.question = epidemic().question;
    assert_eq!(answer(&lucky)["verdict"]["badge"], "Safe");
}

#[test]
fn hints_point_at_the_slip() {
    for (rate, ending, offered) in [
        ("-beta(1-u)SI", "write beta*(…)", &[][..]),
        ("-beta*SI", "did you mean “S*I”?", &[]),
        ("-beta*S*i", "did you mean “I”?", &["i"]),
        ("-gama*S", "did you mean “gamma”?", &["gama"]),
        ("-delta*S", "unknown name “delta”", &["delta"]),
        ("dS/dt = -k*S", "before it; to compare, write ==", &["k"]),
        ("S' = -S", "before it; to compare, write ==", &[]),
        ("k*(S >= 1)", "unknown name “k”", &["k"]),
    ] {
        let mut scenario = epidemic();
        scenario.equations_mut().unwrap().states[0].rate = Some(rate.into());
        let fault = run(&scenario).unwrap_err().to_string();
        assert!(fault.ends_with(ending), "{fault}");
        assert_eq!(edit::unknown_names(&scenario), offered, "{rate}");
    }
}
