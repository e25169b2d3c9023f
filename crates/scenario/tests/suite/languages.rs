//! Presets, lessons and refusals in another language. Reports are tested with their figures, in
//! `leeway-charts`.

use std::collections::BTreeSet;

use leeway_catalogue::Language;
use leeway_scenario::edit::{self, Column, Part, path};
use leeway_scenario::format::{Scenario, alternative_name};
use leeway_scenario::{lessons, link, presets, run};
use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::bypasses::Bypasses;
use crate::support::open;

#[wasm_bindgen_test(unsupported = test)]
fn a_link_may_ask_for_a_language() {
    for (link, language) in [
        ("?preset=tuna&lang=en-XA", Some(Language::PSEUDO)),
        (
            "https://example.org/?lang=EN-xa#s=1.4.AAAA.0",
            Some(Language::PSEUDO),
        ),
        ("?lang=tlh&lang=en", Some(Language::ENGLISH)),
        ("?lang=tlh", None),
        ("?preset=tuna", None),
    ] {
        assert_eq!(link::language(link), language, "{link}");
    }
    let opened = link::open("?preset=tuna&lang=en-XA").unwrap();
    assert_eq!(opened.scenario, open("?preset=tuna"));
    assert_eq!(opened.ignored, [""; 0]);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_preset_has_the_same_link_in_every_language() {
    for name in presets::names() {
        let link = format!("?preset={name}");
        assert_eq!(Language::PSEUDO.during(|| link::write(&open(&link))), link);
    }
}

/// The text of a preset that is shown.
fn shown_text(preset: &Scenario) -> Vec<String> {
    let mut texts = vec![preset.title.clone(), preset.notes.clone()];
    texts.extend(preset.labels.values().cloned());
    texts.extend(preset.starts.iter().map(|start| start.label.clone()));
    texts.extend(
        preset
            .observed
            .iter()
            .map(|observed| observed.source.clone()),
    );
    texts.extend(
        edit::columns(preset)
            .iter()
            .map(|column| column.heading(preset)),
    );
    if let Some(model) = preset.age_model() {
        let curves = model.stocks.iter().flat_map(|stock| &stock.alternatives);
        texts.extend(curves.map(|curve| curve.label.clone()));
    }
    if let Some(model) = preset.equations() {
        let sets = model.disturbance_sets().unwrap().alternatives;
        texts.extend(sets.iter().map(|(label, _)| alternative_name(label)));
    }
    texts
}

#[wasm_bindgen_test(unsupported = test)]
fn each_preset_has_its_messages() {
    let mut bypasses = Bypasses::default();
    for name in presets::names() {
        let preset = Language::PSEUDO.during(|| presets::preset(name)).unwrap();
        assert!(
            !preset.title.is_empty() && !preset.notes.is_empty(),
            "{name}"
        );
        for text in Language::PSEUDO.during(|| shown_text(&preset)) {
            bypasses.look(text, "kg");
        }
    }
    bypasses.assert_none();
}

#[wasm_bindgen_test(unsupported = test)]
fn each_lesson_has_its_messages() {
    let all = Language::PSEUDO.during(lessons::all);
    assert_eq!(all.len(), 7);
    let mut bypasses = Bypasses::default();
    for (name, lesson) in all {
        let mut texts = vec![&lesson.title];
        texts.extend(lesson.terms.keys());
        texts.extend(lesson.terms.values());
        for step in &lesson.steps {
            assert!(step.options.len() > step.right.max(1), "{name}");
            texts.extend([&step.text, &step.question, &step.task, &step.explanation]);
            texts.extend(&step.options);
            bypasses.look(&step.formula, "");
        }
        for text in texts {
            assert!(!text.is_empty(), "{name}");
            bypasses.look(text, "");
        }
    }
    bypasses.assert_none();
}

#[wasm_bindgen_test(unsupported = test)]
fn the_words_that_a_step_asks_for_are_matched_in_english() {
    let mut tried = 0;
    for (name, lesson) in lessons::all() {
        for (position, step) in lesson.steps.iter().enumerate() {
            if step.says.is_empty() {
                continue;
            }
            for is_solved in [false, true] {
                let opened = || lessons::open(&lessons::named(name), position, is_solved);
                let scenario = Language::PSEUDO.during(opened).unwrap();
                let report = Language::PSEUDO.during(|| run(&scenario)).unwrap();
                let verdict = report.verdict().unwrap();
                assert!(!verdict.sentence.contains(&step.says));
                assert_eq!(step.is_done(&scenario, verdict), is_solved, "{verdict:?}");
            }
            tried += 1;
        }
    }
    assert!(tried > 0);
}

/// Adds the path of every value in some JSON. Of a list, only the first entry is taken.
fn add_paths(value: &Value, place: &str, paths: &mut Vec<String>) {
    let mut children = vec![];
    if let Some(first) = value.get(0) {
        children.push((format!("{place}[0]"), first));
    }
    for (key, entry) in value.as_object().into_iter().flatten() {
        children.push((format!("{place}.{key}"), entry));
    }
    for (place, child) in children {
        paths.push(place.trim_start_matches('.').into());
        add_paths(child, &place, paths);
    }
}

/// The message of a refusal, without the list of keys or tags that may end it.
fn without_choices(message: &str) -> &str {
    const OPENINGS: [&str; 3] = ["çĥöîçéš åŕé:", "öñé öƒ:", "ţĥé ýéåŕ, ţĥéñ"];
    let end = OPENINGS.iter().find_map(|opening| message.find(opening));
    &message[..end.unwrap_or(message.len())]
}

/// A message without what it quotes: keys, names and the user's own text.
fn without_quotations(message: &str) -> String {
    let mut pieces = message.split('“');
    let mut rest = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        rest += piece.split_once('”').map_or(piece, |(_, after)| after);
    }
    rest
}

#[wasm_bindgen_test(unsupported = test)]
fn a_wrong_value_of_any_key_is_refused_from_the_catalogue() {
    let wrong_values = [
        Value::Null,
        json!(true),
        json!(-1),
        json!(0.5),
        json!(1e200),
        json!(""),
        json!("§"),
        json!("§".repeat(300)),
        json!([]),
        json!([9, 1, 5]),
        json!({"§": 1}),
    ];
    let mut messages = BTreeSet::new();
    for name in [
        "biscay-anchovy",
        "two-sexes",
        "anchovy-hake",
        "uncertain-tuna",
        "lake",
    ] {
        let keys = presets::preset(name).unwrap().to_value();
        let mut paths = vec![];
        add_paths(&keys, "", &mut paths);
        for place in &paths {
            for value in &wrong_values {
                let mut changed = keys.clone();
                path::set(&mut changed, place, value.clone()).unwrap();
                let read = Language::PSEUDO.during(|| Scenario::from_value(changed));
                messages.extend(read.err().map(|error| error.message));
            }
        }
    }
    assert!(messages.len() > 100, "{}", messages.len());
    let mut bypasses = Bypasses::default();
    for message in &messages {
        // These are JSON's own words.
        bypasses.look(without_quotations(without_choices(message)), "true null");
    }
    bypasses.assert_none();
}

#[wasm_bindgen_test(unsupported = test)]
fn faulty_text_and_links_are_refused_from_the_catalogue() {
    let mut bypasses = Bypasses::default();
    let deep = "[".repeat(200);
    for text in [
        "",
        "[]",
        "{\"a\": x}",
        "{\"a\": 1,}",
        "{\"a\" 1}",
        "{\"a\": 1e999}",
        "{\"a\": \"\n\"}",
        "{\"a\": 1, \"a\": 2}",
        "{\"version\": 0}",
        "{\"version\": 9}",
        &deep,
    ] {
        let shown = Language::PSEUDO.during(|| Scenario::from_json(text).unwrap_err().to_string());
        bypasses.look(shown, text);
    }
    let many_changes = format!("?preset=tuna{}", "&catch=1".repeat(501));
    for link in [
        "?s=1.40.AAAA",
        "?s=1.4.AAAA.12345678",
        "?s=3.4.AAAA.0",
        "?lesson=limit&step=9",
        "?preset=tuna&thresholds.catch=3,000",
        "?preset=tuna&thresholds.catch=lots",
        "?preset=tuna&starts.7.label=x",
        "?preset=tuna&model.states.0.next=x$",
        "?preset=tuna&model.states.0.next=1e999",
        "?preset=tuna&model.states.0.next=lnn(x)*ln(x)",
        "?preset=tuna&catch=1&cacth=2",
        &many_changes,
    ] {
        let shown = Language::PSEUDO.during(|| link::open(link).unwrap_err().to_string());
        bypasses.look(shown, link);
    }
    bypasses.assert_none();
}

#[wasm_bindgen_test(unsupported = test)]
fn edits_are_told_and_refused_from_the_catalogue() {
    let mut bypasses = Bypasses::default();
    let texts = [
        "",
        "1\n2",
        "1\tx",
        "1,000",
        "1\t2\n3",
        "1 2 3 4 5 6 7 8 9 10 11 12",
        "age\tweight\n0\t1",
        "age\tweight\n1\t1",
        "year\tyield\n2001\t1\n2001\t2",
        "year\tyield\n2001.5\t1",
        "year\tyeild\n2001\t1",
        "yield\n1",
    ];
    Language::PSEUDO.during(|| {
        for text in texts {
            let mut stock = open("?preset=late-spawner");
            let mut model = open("?preset=anchovy-hake");
            let mut refusals = vec![];
            match edit::paste(&mut stock, 0, 0, Column::Weight, text) {
                Ok(what_was_done) => bypasses.look(what_was_done, "kg"),
                Err(error) => refusals.push(error),
            }
            refusals.extend(edit::set_observed(&mut stock, text).err());
            refusals.extend(edit::set_observed(&mut model, text).err());
            refusals.extend(edit::disturbances_from_observed(&mut model).err());
            refusals.extend(edit::set_disturbance_list(&mut model, text).err());
            refusals.extend(Part::State.rename(&mut model, 0, text).err());
            refusals.extend(edit::set_ages(&mut stock, 0, 0).err());
            for error in refusals {
                bypasses.look(without_quotations(without_choices(&error.message)), "");
            }
        }
    });
    bypasses.assert_none();
}
