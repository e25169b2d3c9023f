//! What must hold in each language of the catalogue.

use leeway_catalogue::Language;
use leeway_scenario::text::{capitalised, lower_case, read_typed, round_to, rounded, typed};
use leeway_scenario::{Scenario, edit, glossary, lessons, link, presets};
use wasm_bindgen_test::wasm_bindgen_test;

/// Among them are those that a separator of thousands could be confused with.
const NUMBERS: [f64; 10] = [
    0.0, 3.125, -3.125, 32.356, 0.125, 3000.0, 1234.567, 4.845e-8, 2.5e15, 1234567.0,
];

fn in_every_language(check: impl Fn(&str)) {
    leeway_catalogue::embed_translations();
    for language in Language::all() {
        language.during(|| check(language.tag()));
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_box_reads_back_what_it_shows() {
    in_every_language(|tag| {
        for number in NUMBERS {
            assert_eq!(read_typed(&typed(number)), Ok(number), "{tag}");
        }
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn a_number_from_a_sentence_is_never_misread() {
    in_every_language(|tag| {
        for number in NUMBERS {
            for digits in [3, 4, 7] {
                let shown = rounded(number, digits);
                match read_typed(&shown) {
                    Ok(read) => assert_eq!(read, round_to(number, digits), "{tag}"),
                    // Only the English separator of thousands is also a decimal mark.
                    Err(_) => assert!(tag == "en" && shown.contains(','), "{tag}: {shown}"),
                }
            }
        }
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn lists_in_boxes_are_read_back_as_they_were() {
    for number in [1.125_f64, -1.125, 0.5, 1250.0] {
        let mut scenario = presets::preset("uncertain-tuna").unwrap();
        edit::set_disturbance_list(&mut scenario, &format!("{number}\n2.375")).unwrap();
        edit::set_observed(&mut scenario, &format!("2001\t{}", number.abs())).unwrap();
        in_every_language(|tag| {
            let mut read = scenario.clone();
            edit::set_disturbance_list(&mut read, &edit::disturbance_list(&scenario)).unwrap();
            edit::set_observed(&mut read, &edit::observed_table(&scenario)).unwrap();
            assert_eq!(read, scenario, "{tag}");
        });
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_link_means_the_same() {
    in_every_language(|tag| {
        let scenario = link::open("?preset=tuna&catch=3.125").unwrap().scenario;
        assert_eq!(scenario.thresholds.get("catch"), Some(&3.125), "{tag}");
        assert_eq!(link::write(&scenario), "?preset=tuna&catch=3.125", "{tag}");
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn each_term_that_a_lesson_marks_has_a_definition() {
    in_every_language(|tag| {
        let mut marked = vec![];
        for step in lessons::all().iter().flat_map(|(_, lesson)| &lesson.steps) {
            let texts = [&step.text, &step.question, &step.task, &step.explanation];
            for text in texts.into_iter().chain(&step.options) {
                let after_brackets = text.split('[').skip(1);
                marked.extend(after_brackets.filter_map(|rest| rest.split(']').next()));
            }
        }
        assert!(!marked.is_empty(), "{tag}");
        marked.retain(|word| !glossary::terms().iter().any(|(term, _)| term == word));
        assert_eq!(marked, [""; 0], "not in {tag}/terms.ftl");
    });
}

#[wasm_bindgen_test(unsupported = test)]
fn accented_letters_have_a_case_and_symbols_keep_theirs() {
    assert_eq!(capitalised("état"), "État");
    assert_eq!(capitalised("área"), "Área");
    assert_eq!(capitalised("σ of growth"), "σ of growth");
    assert_eq!(lower_case("ÂGE, Año, Θ"), "âge, año, Θ");
}

/// Three steps of a model whose unit of time is its author's own word.
pub fn three(unit: &str) -> String {
    let mut scenario: Scenario = presets::preset("tuna").unwrap();
    scenario.units.insert("time".into(), unit.into());
    scenario.clock().duration(3)
}

#[wasm_bindgen_test(unsupported = test)]
fn an_authors_unit_of_time_gets_a_plural() {
    for (unit, expected) in [
        ("day", "3 days"),
        ("days", "3 days"),
        ("century", "3 centuries"),
        ("unit of time", "3 units of time"),
        ("h", "3 h"),
    ] {
        assert_eq!(three(unit), expected);
    }
}
