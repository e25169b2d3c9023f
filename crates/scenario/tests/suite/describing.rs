//! Inputs, changes and places in words.

use leeway_catalogue::Language;
use leeway_scenario::edit::{self, Column, path};
use leeway_scenario::{Scenario, describe, presets, tabs};
use serde_json::Value;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::bypasses::Bypasses;
use crate::support::open;

/// Keys that no preset has.
const RARER_KEYS: [&str; 6] = [
    "?preset=ricker&model.price=2&model.cost=3&model.stocks.0.catch_weight=2\
     &model.stocks.0.f_before_spawning=0.1&model.stocks.0.m_before_spawning=0.2\
     &model.stocks.0.fbar_ages=[2,4]&question.tolerance=0.01",
    "?preset=ricker&question=kernel&question.ages=[1,4]&question.split=2",
    "?preset=ricker&question=probability&question.sigma=1&question.worst=0.5&question.runs=20",
    "?preset=ricker&question=recovery&question.floor=3&question.least_catch=2",
    "?preset=manage-tuna&question.moves=[[1],[2]]",
    r#"?preset=uncertain-tuna&model.disturbances.scale=2&model.disturbances.nominal=[1]
       &model.disturbances.steps=[{"box":[[0,1]]},{"values":[[1],[2]],"weights":[1,3]}]"#,
];

/// The path of each number under `place`.
fn numbers(place: String, value: &Value) -> Vec<String> {
    let mut paths = vec![];
    if value.is_number() {
        return vec![place];
    }
    for (index, entry) in value.as_array().into_iter().flatten().enumerate() {
        paths.extend(numbers(format!("{place}[{index}]"), entry));
    }
    for (key, entry) in value.as_object().into_iter().flatten() {
        paths.extend(numbers(format!("{place}.{key}"), entry));
    }
    paths
}

fn assert_each_number_shows(scenario: &Scenario, under: &[&str]) {
    let keys = scenario.to_value();
    let tables = describe::inputs(scenario);
    for table in &tables {
        assert!(
            table
                .rows
                .iter()
                .all(|row| row.len() == table.headers.len())
        );
    }
    let places = under
        .iter()
        .flat_map(|&key| numbers(key.into(), &keys[key]));
    let has_no_grid = scenario.age_model().is_some() && scenario.question.kind() == "probability";
    for place in places {
        if place.starts_with("model.sliders") || (has_no_grid && place == "question.grid") {
            continue;
        }
        let old = path::get(&keys, &place);
        let nudged = match old.as_u64() {
            Some(count) => Value::from(count + 1),
            None => Value::from(old.as_f64().unwrap() * (1.0 + 1e-10) + 1e-20),
        };
        let mut changed = scenario.clone();
        path::change(&mut changed, &place, nudged).unwrap();
        assert_ne!(describe::inputs(&changed), tables, "{place}");
        assert!(!describe::changes(scenario, &changed).is_empty(), "{place}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn no_number_is_missing_or_rounded() {
    let all = presets::all().iter().map(|(_, preset)| preset.clone());
    for scenario in all.chain(RARER_KEYS.map(open)) {
        assert_eq!(describe::changes(&scenario, &scenario), []);
        let keys = ["model", "starts", "thresholds", "question", "observed"];
        assert_each_number_shows(&scenario, &keys);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn no_setting_of_a_question_is_missing() {
    for name in ["tuna", "ricker"] {
        let mut scenario = presets::preset(name).unwrap();
        for &kind in scenario.model.variant().questions() {
            tabs::ask(&mut scenario, kind).unwrap();
            assert_each_number_shows(&scenario, &["question"]);
        }
    }
}

fn rows(pinned: &Scenario, now: &Scenario) -> Vec<String> {
    let changes = describe::changes(pinned, now).into_iter();
    changes
        .map(|change| [change.what, change.before, change.after].join(" | "))
        .collect()
}

#[wasm_bindgen_test(unsupported = test)]
fn changes_are_in_words() {
    for (preset, changes, expected) in [
        (
            "toothfish&yield=3000",
            "yield=4000",
            "Catch at least | 3,000 t | 4,000 t",
        ),
        (
            "toothfish",
            "fbar=0.25",
            "Fishing mortality at most | none | 0.25",
        ),
        (
            "toothfish&model.stocks.0.natural_mortality=0.1",
            "model.stocks.0.natural_mortality=0.2",
            "Natural mortality of toothfish | 0.1 | 0.2",
        ),
        (
            "lake",
            "question.horizon=25",
            "Horizon | for ever | 2.5 years",
        ),
        ("lake", "b=0.9&labels.P=algae", "Loss rate (b) | 0.8 | 0.9"),
        (
            "blank",
            "model.states.0.next=x-h",
            "Equation of stock (x) | next x = x + r * x * (1 - x / K) - h | next x = x-h",
        ),
        (
            "lake",
            "question=crisis",
            "Question | viability kernel | time of crisis",
        ),
        (
            "lake",
            "preset=tuna",
            "Model | Lake eutrophication | Yellowfin tuna",
        ),
    ] {
        let pinned = open(&format!("?preset={preset}"));
        let now = if changes.starts_with("preset") {
            open(&format!("?{changes}"))
        } else {
            open(&format!("?preset={preset}&{changes}"))
        };
        assert_eq!(rows(&pinned, &now), [expected]);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn ages_that_follow_each_other_are_one_change() {
    let mut pinned = open("?preset=ricker&model.stocks.0.name=hake&units.weight=kg");
    path::change(&mut pinned, "model.stocks[0].weight", vec![1; 8].into()).unwrap();
    let mut now = pinned.clone();
    for (age, weight) in [(2, 2.0), (3, 2.5), (4, 3.0), (6, 4.0)] {
        Column::Weight.set(&mut now, 0, age, weight);
    }
    assert_eq!(
        rows(&pinned, &now),
        [
            "Weight at ages 3 to 5 of hake | 1 kg | 2; 2.5; 3 kg",
            "Weight at age 7 of hake | 1 kg | 4 kg"
        ]
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn removing_a_start_leaves_the_others_unchanged() {
    for name in ["toothfish", "tuna"] {
        let mut pinned = presets::preset(name).unwrap();
        let state = vec![1.0; pinned.starts[0].state.len()];
        edit::add_start(&mut pinned, "mine", state);
        let mut now = pinned.clone();
        edit::remove_start(&mut now, 0);
        let changes = describe::changes(&pinned, &now);
        assert!(!changes.is_empty());
        assert!(
            changes.iter().all(|change| change.after == "none"),
            "{changes:?}"
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn every_word_is_from_the_catalogue_or_the_scenario() {
    let mut bypasses = Bypasses::default();
    Language::PSEUDO.during(|| {
        for (_, preset) in presets::all() {
            let model = preset.to_value()["model"].to_string();
            let given = format!("{model} {:?} {:?}", preset.units, preset.starts);
            for table in describe::inputs(preset) {
                let cells = [vec![table.title], table.headers, table.rows.concat()];
                bypasses.look(cells.concat().join(" "), &given);
            }
        }
    });
    bypasses.assert_none();
}

#[wasm_bindgen_test(unsupported = test)]
fn the_place_of_a_fault_has_words() {
    for (preset, place, value, expected) in [
        (
            "lake",
            "model.states[1].rate",
            Value::from("("),
            "the equation of P",
        ),
        ("lake", "model.states[0].max", 0.into(), "the range of L"),
        ("lake", "model.step", 0.into(), "the time step"),
        ("lake", "question.horizon", 9999.into(), "the horizon"),
        (
            "tuna",
            "model.indicators[0].expr",
            "q".into(),
            "the formula of catch",
        ),
        (
            "toothfish",
            "thresholds.yield",
            (-1).into(),
            "the threshold on catch",
        ),
        (
            "toothfish",
            "model.effort.max",
            (-1).into(),
            "the range of effort",
        ),
        (
            "toothfish",
            "model.stocks[0].weight[2]",
            (-1).into(),
            "the weight of toothfish",
        ),
        (
            "toothfish",
            "starts[2].state[0]",
            (-1).into(),
            "the start “2006”",
        ),
    ] {
        let mut scenario = presets::preset(preset).unwrap();
        path::change(&mut scenario, place, value).unwrap();
        let error = scenario.check().unwrap_err();
        assert_eq!(describe::place(&scenario, &error.place).unwrap(), expected);
    }
    let lake = open("?preset=lake");
    for place in ["", "line 3, column 1", "model.states[7].rate", "starts[x]"] {
        assert_eq!(describe::place(&lake, place), None);
    }
}
