//! Sentences that must read well, whatever the names in them.

use leeway_scenario::{presets, run};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open, report};

#[wasm_bindgen_test(unsupported = test)]
fn any_label_of_a_start_fits_its_sentence() {
    for (label, words) in [
        ("few young fish", "From “few young fish”, "),
        ("2006", "From 2006, "),
        ("the start", "From this start, "),
        ("", "From this start, "),
    ] {
        let mut scenario = open("?preset=northern-hake&question=frontier");
        scenario.starts[0].label = label.into();
        assert_says(&run(&scenario).unwrap().verdict().unwrap().sentence, words);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_stock_is_named_only_among_several_and_by_its_label() {
    let mut hake = open("?preset=northern-hake");
    hake.age_model_mut().unwrap().stocks[0].name = "the stock".into();
    let report = run(&hake).unwrap();
    assert_says(
        &report.verdict().unwrap().detail,
        "A stock made only of fish of age 8+ has",
    );

    let mut two = open("?preset=two-species&question=precautionary");
    two.labels.insert("ray".into(), "thornback".into());
    assert_says(two.quantity("ssb:ray").label, "thornback");
    assert_says(&run(&two).unwrap().verdict().unwrap().detail, "(thornback)");
}

#[wasm_bindgen_test(unsupported = test)]
fn amounts_and_sources_are_named_as_people_would() {
    let advice = report("?preset=biscay-anchovy");
    assert_says(&advice["verdict"]["detail"], "at least 1,313 million");
    let ceilings = report("?preset=two-sexes");
    assert_says(
        &ceilings["verdict"]["basis"],
        "De Lara, Gajardo and Ramírez (2011)",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn presets_label_their_states_and_controls() {
    for (name, preset) in presets::all() {
        let Some(model) = preset.equations() else {
            continue;
        };
        let states = model.states.iter().map(|state| &state.name);
        for symbol in states.chain(model.controls.iter().map(|control| &control.name)) {
            assert!(preset.labels.contains_key(symbol), "{name}: {symbol}");
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_frontier_on_a_grid_tells_of_its_target() {
    let frontier = report(
        "?preset=anchovy-hake&question=frontier&question.of=anchovy_catch\
        &question.against=hake_catch&question.grid=16&question.points=2",
    );
    let sentence = &frontier["verdict"]["sentence"];
    assert_says(
        sentence,
        "the anchovy catch can be kept above 2,000,000 t for ever",
    );
    // The catch is negative only in states that are lost anyway.
    assert_eq!(frontier["map"]["bands"][0]["label"], "0");
}
