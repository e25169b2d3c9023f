//! What links leave out: a preset's own keys, and whatever a pin shares with its scenario.

use leeway_catalogue::Language;
use leeway_scenario::edit::{self, Column, path};
use leeway_scenario::report::Answer;
use leeway_scenario::{Engine, ErrorKind, Scenario, Step, lessons, link, pin, presets, run};
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open};

/// Words for two steps: the text, the question, the task and the explanation of each.
type Words = [[&'static str; 4]; 2];

const ENGLISH: Words = [
    [
        "The fleet wants 5,000 t a year.",
        "Can that last?",
        "Lower the catch until it can.",
        "Old fish are slow to replace.",
    ],
    [
        "Now start from the stock of 2006.",
        "Is the same catch safe?",
        "Find one that is.",
        "A depleted stock leaves less room to bargain.",
    ],
];

const SPANISH: Words = [
    [
        "La flota quiere 5.000 t al año.",
        "¿Puede durar?",
        "Baja la captura hasta que dure.",
        "Los peces viejos tardan en reponerse.",
    ],
    [
        "Ahora parte del stock de 2006.",
        "¿Es segura la misma captura?",
        "Busca una que lo sea.",
        "Un stock agotado deja menos margen.",
    ],
];

/// A lesson as a teacher makes it on the page, at its first step.
fn two_steps(words: Words) -> Scenario {
    let links = [
        [
            "?preset=toothfish&yield=5000",
            "?preset=toothfish&yield=4000",
        ],
        [
            "?preset=toothfish&yield=4000&view.start=2",
            "?preset=toothfish&ssb=7000&view.start=2",
        ],
    ];
    let mut scenario = open("?preset=toothfish");
    for ([start, solution], [text, question, task, explanation]) in links.into_iter().zip(words) {
        let lesson = scenario.lesson.take();
        scenario = open(start);
        scenario.lesson = lesson;
        lessons::add_step(&mut scenario).unwrap();
        let lesson = scenario.lesson.as_mut().unwrap();
        let step = lesson.steps.last_mut().unwrap();
        step.text = text.into();
        step.question = question.into();
        step.options = vec!["Yes".into(), "No".into()];
        step.right = 1;
        step.task = task.into();
        step.answer = Some(Answer::Yes);
        step.solution = solution.into();
        step.explanation = explanation.into();
    }
    lessons::from_first_step(&scenario)
}

#[wasm_bindgen_test(unsupported = test)]
fn two_short_steps_fit_a_qr_code() {
    for words in [ENGLISH, SPANISH] {
        let scenario = two_steps(words);
        let written = link::write(&scenario);
        let typed = words.concat().concat().chars().count();
        println!("{} characters for {typed} of text", written.len());
        assert!(typed > 220 && written.len() < 450);
        assert_eq!(open(&written), scenario);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_copy_of_a_lesson_carries_only_the_terms_that_it_uses() {
    let mut scenario = open("?lesson=kernel");
    lessons::add_step(&mut scenario).unwrap();
    let terms = scenario.lesson.unwrap().terms;
    assert!(terms.contains_key("horizon") && !terms.contains_key("Blim"));
}

#[wasm_bindgen_test(unsupported = test)]
fn a_presets_words_follow_the_reader_and_the_writers_own_stay() {
    for name in presets::names() {
        let changed = || {
            let mut scenario = open(&format!("?preset={name}"));
            scenario.notes = "Mis notas. ".repeat(50);
            let state = scenario.starts[0].state.clone();
            edit::add_start(&mut scenario, "mía", state);
            pin::set(&mut scenario);
            scenario.view.seed = 7;
            scenario
        };
        let written = Language::PSEUDO.during(|| link::write(&changed()));
        assert!(written.starts_with("?s=2."), "{written}");
        assert_eq!(open(&written), changed());
        let written = link::write(&changed());
        Language::PSEUDO.during(|| assert_eq!(open(&written), changed()));
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_label_that_looks_like_a_number_opens_where_the_preset_has_no_such_label() {
    let written = Language::PSEUDO.during(|| {
        let mut scenario = open("?preset=blank");
        scenario.labels.insert("catch".into(), "2030".into());
        link::write(&scenario)
    });
    assert_eq!(open(&written).labels["catch"], "2030");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_pin_on_a_preset_is_written_out() {
    let mut scenario = open("?preset=toothfish&yield=3500");
    let before = scenario.clone();
    assert_eq!(pin::pinned(&scenario), None);
    pin::set(&mut scenario);
    assert_eq!(link::write(&scenario), "?preset=toothfish&yield=3500&pin");
    scenario.thresholds.insert("yield".into(), 4000.0);
    let written = link::write(&scenario);
    assert_eq!(written, "?preset=toothfish&yield=4000&pin.yield=3500");
    assert_eq!(pin::pinned(&open(&written)), Some(Ok(before)));
    assert_eq!(Scenario::from_json(&scenario.to_json()).unwrap(), scenario);
    pin::clear(&mut scenario);
    assert_eq!(link::write(&scenario), "?preset=toothfish&yield=4000");
}

/// A stock that is no preset's, too long for deflate to notice a second copy of it.
fn large_stock() -> Scenario {
    let mut scenario = open("?preset=ricker&title=Ours&notes=");
    edit::set_ages(&mut scenario, 0, 1000).unwrap();
    for age in 0..1000 {
        let value = libm::sqrt(age as f64 + 2.0);
        Column::Weight.set(&mut scenario, 0, age, value);
        Column::Start(0).set(&mut scenario, 0, age, 1.0 / value);
    }
    scenario
}

#[wasm_bindgen_test(unsupported = test)]
fn a_pin_adds_little_to_a_link_of_ones_own() {
    for mut scenario in [edit::templates().remove(3).1, large_stock()] {
        let alone = link::write(&scenario).len();
        pin::set(&mut scenario);
        path::change(&mut scenario, "starts[0].state[1]", json!(0.25)).unwrap();
        let written = link::write(&scenario);
        assert!(written.len() < alone + 80);
        assert_eq!(open(&written), scenario);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_pin_holds_no_lesson_and_no_pin() {
    let mut scenario = open("?lesson=kernel&pin.catch=1");
    pin::set(&mut scenario);
    let pinned = pin::pinned(&scenario).unwrap().unwrap();
    assert_eq!((pinned.lesson, pinned.view.pinned), (None, None));

    let mut nested = scenario.clone();
    nested.view.pinned = Some(Box::new(scenario));
    let error = Scenario::from_json(&nested.to_json()).unwrap_err();
    assert_eq!(error.place, "view.pinned");
    let error = link::open("?preset=tuna&pin.lesson.name=luck").unwrap_err();
    assert_eq!(error.kind, ErrorKind::Inconsistent);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_fault_in_the_pin_is_the_pins_alone() {
    let scenario = open("?preset=toothfish&pin.yield=-5");
    let error = pin::pinned(&scenario).unwrap().unwrap_err();
    assert_eq!(error.place, "view.pinned.thresholds.yield");
    assert_says(
        link::open("?preset=toothfish&pin.yeild=5").unwrap_err(),
        "did you mean “yield”",
    );
    let opened = link::open("?preset=toothfish&pin.colour=red").unwrap();
    assert_eq!(opened.ignored, ["pin.colour"]);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_pin_changes_no_report_and_costs_no_work() {
    for link in ["?preset=tuna", "?preset=toothfish&question.points=5"] {
        let plain = open(link);
        let pinned = open(&format!("{link}&pin.view.seed=9"));
        let engine = Engine::default();
        let [first, again, with_pin] = [&plain, &plain, &pinned].map(|scenario| {
            let mut job = engine.start(scenario.clone());
            while !matches!(job.step(), Step::Done(_)) {}
            job.work()
        });
        assert!(again < first && with_pin == again);
        assert_eq!(
            run(&pinned).unwrap().to_json(),
            run(&plain).unwrap().to_json()
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_maximin_is_shown_as_a_frontier() {
    let shown = open("?preset=toothfish&question=maximin&question.tolerance=0.01").as_shown();
    assert_eq!(shown, open("?preset=toothfish&question.tolerance=0.01"));
    assert_eq!(open("?preset=tuna").shown_frontier(), None);
}
