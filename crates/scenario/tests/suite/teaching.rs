//! Lessons, and the game of managing.

use leeway_scenario::{Scenario, lessons, link, run};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open, report};

#[wasm_bindgen_test(unsupported = test)]
fn each_task_needs_doing_and_its_solution_does_it() {
    assert_eq!(lessons::all().len(), 7);
    for (name, lesson) in lessons::all() {
        for (position, step) in lesson.steps.iter().enumerate() {
            for solved in [false, true] {
                let scenario = lessons::open(&lessons::named(name), position, solved).unwrap();
                let report = run(&scenario).unwrap();
                assert_eq!(
                    step.is_done(&scenario, report.verdict().unwrap()),
                    solved,
                    "{name} {:?}",
                    report.verdict()
                );
                let written = link::write(&scenario);
                assert!(
                    open(&written) == scenario && (solved || written.len() < 200),
                    "{written}"
                );
            }
            assert_eq!(
                open(&format!("?lesson={name}&step={}", position + 1))
                    .lesson
                    .unwrap()
                    .step,
                position
            );
            let words = [&step.text, &step.question, &step.task, &step.explanation]
                .map(String::as_str)
                .concat();
            for term in words.split(['[', ']']).skip(1).step_by(2) {
                assert!(lesson.terms.contains_key(term), "{term}");
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_teachers_steps_travel_in_links_and_files() {
    let mut first = open("?preset=tuna&catch=1000");
    lessons::add_step(&mut first).unwrap();
    let mut second = open("?preset=lake&view.locked=[\"model\"]");
    second.lesson = first.lesson.clone();
    lessons::add_step(&mut second).unwrap();
    assert_eq!(Scenario::from_json(&second.to_json()).unwrap(), second);
    let lesson = open(&link::write(&second)).lesson.unwrap();
    assert_eq!(
        lessons::open(&lesson, 0, false).unwrap().thresholds["catch"],
        1000.0
    );
    assert_eq!(lessons::open(&lesson, 1, false).unwrap(), second);
    assert_says(
        link::open("?lesson=kernal").unwrap_err(),
        "did you mean “kernel”",
    );
    assert_says(link::open("?lesson=kernel&step=9").unwrap_err(), "1 to 2");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_game_names_the_year_in_which_failure_became_certain() {
    // 70,000 t grows to 116,667 t. Taking 70,000 t leaves less than the 50,000 t that the catch
    // needs.
    let game = "?preset=tuna&question=manage\
        &question.moves=[[70000],[40000],[40000],[40000],[40000],[40000],[40000]]";
    let hidden = report("?preset=tuna&question=manage&question.moves=[[70000],[40000]]");
    assert!(
        hidden["doomed"].is_null() && hidden["picture"]["kernel"]["rings"] == serde_json::json!([])
    );
    let shown = report(game);
    assert_eq!(
        (&shown["doomed"], &shown["is_over"]),
        (&1.into(), &true.into())
    );
    assert_says(
        &shown["verdict"]["sentence"],
        "tuna goes below 20,000 t within 7 years",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_luck_depends_on_the_seed_and_not_on_the_moves() {
    let luck = |seed: u32, quota: f64| {
        let game = report(&format!(
            "?preset=manage-tuna&view.seed={seed}&question.moves={:?}",
            [[quota]; 8]
        ));
        let stock: Vec<f64> =
            serde_json::from_value(game["picture"]["run"]["states"][0]["values"].clone()).unwrap();
        let percent = |pair: &[f64]| {
            (100.0 * (pair[1] + quota) * (1.0 + 5e-6 * pair[0]) / (2.25 * pair[0])).round()
        };
        stock.windows(2).map(percent).collect::<Vec<_>>()
    };
    assert_eq!(luck(1, 26e3), luck(1, 29e3));
    assert_ne!(luck(1, 26e3), luck(2, 26e3));
}
