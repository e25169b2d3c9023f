//! Links to a lesson's steps, moving between them, and their tasks.

use leeway_scenario::edit::path;
use leeway_scenario::format::LessonStep;
use leeway_scenario::report::{Answer, Verdict};
use leeway_scenario::{Scenario, lessons, link, pin, run, tabs};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open};

/// A teacher's lesson with a step for each link, as it stands after the last was added.
fn taught(links: &[&str]) -> Scenario {
    let mut scenario = open(links[0]);
    for link in links {
        let lesson = scenario.lesson.take();
        scenario = open(link);
        scenario.lesson = lesson;
        lessons::add_step(&mut scenario).unwrap();
    }
    scenario
}

fn first_step(scenario: &mut Scenario) -> &mut LessonStep {
    &mut scenario.lesson.as_mut().unwrap().steps[0]
}

fn some_verdict() -> Verdict {
    let report = run(&open("?preset=tuna")).unwrap();
    report.verdict().unwrap().clone()
}

#[wasm_bindgen_test(unsupported = test)]
fn a_link_to_a_step_takes_changes_as_a_presets_does() {
    let written = "?lesson=collapse&step=2&catch=30000&view.embed=true&view.projector=true";
    let scenario = open(written);
    assert!(scenario.view.projector && scenario.view.embed);
    assert_eq!(scenario.thresholds["catch"], 30_000.0);
    assert_eq!(link::write(&scenario), written);

    let opened = link::open("?lesson=collapse&colour=red&utm_source=x&lang=en").unwrap();
    assert_eq!(opened.ignored, ["colour"]);
    assert_says(
        link::open("?lesson=collapse&view.projecter=true").unwrap_err(),
        "did you mean “projector”",
    );
    for (name, lesson) in lessons::all() {
        for step in 1..=lesson.steps.len() {
            let written = format!("?lesson={name}&step={step}");
            assert_eq!(link::write(&open(&written)), written);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn what_a_link_adds_lasts_and_a_steps_own_locks_do_not() {
    let lesson = taught(&[
        r#"?preset=tuna&view.locked=["model"]&view.hidden=["data"]"#,
        r#"?preset=lake&view.locked=["tabs"]"#,
        "?preset=tuna",
    ]);
    let mut first = lessons::from_first_step(&lesson);
    first.view.locked.push("tabs".into());
    first.view.hidden.push("examples".into());
    first.view.embed = true;
    pin::set(&mut first);
    assert!(
        lessons::go_to(&first, 0, true)
            .unwrap()
            .view
            .pinned
            .is_some()
    );

    let second = lessons::go_to(&first, 1, false).unwrap();
    assert!(!second.view.locked.contains(&"model".into()));
    let third = lessons::go_to(&second, 2, false).unwrap();
    for scenario in [lessons::begin(&first, "luck").unwrap(), third] {
        assert_eq!(scenario.view.locked, ["tabs"]);
        assert_eq!(scenario.view.hidden, ["examples"]);
        assert!(scenario.view.embed && scenario.view.pinned.is_none());
    }
    assert_says(lessons::go_to(&first, 3, false).unwrap_err(), "1 to 3");
    assert_says(
        lessons::go_to(&open("?preset=tuna"), 0, false).unwrap_err(),
        "No lesson",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_teachers_lesson_is_shared_from_its_first_step() {
    let mut last = taught(&["?preset=tuna&catch=1000", "?preset=lake"]);
    last.view.projector = true;
    assert!(lessons::is_recorded(&last));
    let shared = open(&link::write(&lessons::from_first_step(&last)));
    assert_eq!(shared.thresholds["catch"], 1000.0);
    assert_eq!(shared.lesson.as_ref().unwrap().step, 0);
    assert!(shared.view.projector);

    last.starts[0].state[0] = 0.3;
    assert!(!lessons::is_recorded(&last));
    last.lesson.as_mut().unwrap().steps[1].solution = lessons::link_without_lesson(&last);
    assert!(lessons::is_recorded(&last));

    for other in ["?lesson=kernel&step=2&view.seed=1", "?preset=tuna&catch=1"] {
        assert_eq!(lessons::from_first_step(&open(other)), open(other));
    }
}

/// Each tab is given the very verdict that the task waits for.
#[wasm_bindgen_test(unsupported = test)]
fn no_tab_completes_a_task() {
    let mut verdict = some_verdict();
    for (name, lesson) in lessons::all() {
        for (position, step) in lesson.steps.iter().enumerate() {
            verdict.answer = step.answer.unwrap_or(Answer::Yes);
            verdict.sentence = step.says.clone();
            let lesson = lessons::named(name);
            let start = lessons::open(&lesson, position, false).unwrap();
            let solved = lessons::open(&lesson, position, true).unwrap();
            assert!(step.is_done(&solved, &verdict) && !step.is_done(&start, &verdict));
            for &kind in start.model.variant().questions() {
                let mut moved = start.clone();
                tabs::ask(&mut moved, kind).unwrap();
                assert!(
                    !step.is_done(&moved, &verdict),
                    "{name} {position} {kind:?}"
                );
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_task_is_done_only_on_its_solutions_question_and_after_a_change() {
    let verdict = some_verdict();
    let mut scenario = taught(&["?preset=tuna"]);
    let step = first_step(&mut scenario);
    assert!(step.is_done(&open("?preset=tuna"), &verdict));
    step.task = "Try something.".into();
    let is_done = |step: &LessonStep, changes: &str| {
        step.is_done(&open(&format!("?preset=tuna{changes}")), &verdict)
    };
    assert!(!is_done(step, "&view.projector=true&pin"));
    assert!(!is_done(step, "&catch=1&question=crisis"));
    assert!(is_done(step, "&catch=1"));
    step.solution = "&catch=2&question=crisis".into();
    assert!(!is_done(step, "&catch=1") && !is_done(step, "&question=crisis"));
    assert!(is_done(step, "&catch=1&question=crisis"));
}

#[wasm_bindgen_test(unsupported = test)]
fn a_step_names_the_numbers_to_change() {
    for (link, expected) in [
        ("collapse", &["thresholds.catch"][..]),
        ("kernel", &["question.horizon"]),
        ("bargaining", &["thresholds.yield", "thresholds.ssb"]),
        ("limit", &["model.stocks[0].recruitment.recruits"]),
        ("luck", &["model.disturbances.scale"]),
        ("luck&step=3", &[]),
        ("recovery", &["question.years"]),
        ("recovery&step=2", &["question.least_catch"]),
    ] {
        let scenario = open(&format!("?lesson={link}"));
        assert_eq!(lessons::controls(&scenario), expected, "{link}");
    }

    let mut tuna = taught(&["?preset=tuna"]);
    first_step(&mut tuna).solution = "&R=2&b=1e-6&catch=1&stock=2&question=crisis".into();
    assert_eq!(
        lessons::controls(&tuna),
        ["thresholds.catch", "thresholds.stock", "model.parameters.R"]
    );

    let mut stock = taught(&["?preset=ricker"]);
    let mut emptied = open("?preset=ricker");
    path::change(&mut emptied, "starts[0].state", vec![0.5; 8].into()).unwrap();
    first_step(&mut stock).solution = link::write(&emptied);
    assert_eq!(lessons::controls(&stock), [""; 0]);
}
