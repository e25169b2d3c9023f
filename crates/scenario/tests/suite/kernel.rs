//! The `kernel` question for equations, and editing such a model.

use leeway_scenario::edit::{self, Part};
use leeway_scenario::{Engine, Report, Step, link, run};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_near, assert_says, open, report};

const PERU: &str = "?preset=anchovy-hake&question.grid=96";

#[wasm_bindgen_test(unsupported = test)]
fn tuna_is_safe_from_where_the_surplus_covers_the_catch() {
    let safe = report("?preset=tuna");
    assert_near(&safe["area"]["estimate"], 200_000.0, 1e-4);
    assert_says(
        &safe["verdict"]["sentence"],
        "every threshold can be kept for ever",
    );
    // From 47,000 t the stock stays above 20,000 t for five years.
    let lost = report("?preset=tuna&starts.0.state.0=47000");
    assert_eq!(lost["starts"][0]["viable"], false);
    assert_says(&lost["verdict"]["sentence"], "one is broken within 6 years");
    assert_eq!(
        report("?preset=tuna&starts.0.state.0=47000&question.horizon=5")["starts"][0]["viable"],
        true
    );
    assert_eq!(
        report("?preset=tuna&starts.0.state.0=47000&question.horizon=6")["starts"][0]["viable"],
        false
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn overlays_and_the_closed_form_come_with_areas() {
    let report = report(&format!(
        "{PERU}&view.overlays=[\"No disturbance\",\"20% larger\",\"Whole rectangle\"]"
    ));
    // Dynamic programming on 2,000 × 2,000 nodes by a separate program gives these areas.
    assert_near(&report["area"]["estimate"], 13.81e12, 0.005);
    assert_near(
        &report["overlays"][0]["area"],
        report["closed_form"]["kernel"]["area"].as_f64().unwrap(),
        1e-3,
    );
    assert_near(&report["overlays"][1]["area"], 11.34e12, 0.01);
    assert_near(&report["overlays"][2]["area"], 8.93e12, 0.06);
}

#[wasm_bindgen_test(unsupported = test)]
fn warnings_say_when_the_window_cuts_or_an_expression_is_undefined() {
    assert_eq!(report(PERU)["warnings"], serde_json::json!([]));
    assert_says(
        &report(&format!("{PERU}&model.states.1.max=500000"))["warnings"][0],
        "upper edge of the chart cuts the kernel",
    );
    assert_says(
        &report("?preset=blank&model.indicators.0.expr=ln(h-1)&catch=0")["warnings"][0],
        "undefined",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn faults_in_a_model_name_their_place() {
    for (change, message) in [
        (
            "model.states.0.next=x*rr",
            "model.states[0].next: at character 3, in “x*▸rr”: unknown name “rr”; \
             did you mean “r”?",
        ),
        ("model.step=0.1", "model.states[0]: needs “rate”"),
        ("model.states.0.max=10", "model.states[0]: needs min < max"),
        (
            "model.controls.0.name=x",
            "model.controls[0].name: “x” names something else too",
        ),
        ("model.states.0.above=clmap", "did you mean “clamp”?"),
        (
            "model.disturbances={\"names\":[\"w\"],\"values\":[[1,2]]}",
            "model.disturbances.values[0]: has 2 numbers",
        ),
        (
            "question.grid=100000",
            "question.grid: must be between 2 and 4096",
        ),
    ] {
        assert_says(
            link::open(&format!("?preset=blank&{change}")).unwrap_err(),
            message,
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_coarse_answer_comes_first_and_a_moved_start_reuses_the_kernel() {
    let engine = Engine::with_drafts();
    let answer = |link| {
        let (mut job, mut grids) = (engine.start(open(link)), vec![]);
        loop {
            match job.step() {
                Step::Draft(Report::Kernel(report)) => {
                    assert!(report.verdict.is_first_look());
                    grids.push((report.grid, report.coarse));
                }
                Step::Done(_) => return (grids, job.work()),
                _ => {}
            }
        }
    };
    let (drafts, work) = answer("?preset=anchovy-hake");
    let (later_drafts, later_work) = answer("?preset=anchovy-hake&starts.0.state.0=3e7");
    assert_eq!(
        (drafts, later_drafts),
        (vec![(24, true), (512, false)], vec![(512, false)])
    );
    assert!(
        later_work < work / 3 && work < 20_000_000,
        "{work} {later_work}"
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn renaming_and_adding_parts_change_no_answer() {
    let mut scenario = open("?preset=blank&question.grid=64");
    let area = |scenario: &_| run(scenario).unwrap().to_json()["area"]["estimate"].clone();
    let before = area(&scenario).as_f64().unwrap();
    for (part, name) in [
        (Part::State, "e"),
        (Part::Parameter, "κ"),
        (Part::Indicator, "landings"),
        (Part::Control, "quota"),
    ] {
        part.rename(&mut scenario, 0, name).unwrap();
    }
    assert_eq!(
        scenario.equations().unwrap().states[0].next.as_deref(),
        Some("e + r * e * (1 - e / κ) - quota")
    );
    assert_says(
        Part::Control.rename(&mut scenario, 0, "r").unwrap_err(),
        "names something else",
    );
    for part in [
        Part::State,
        Part::Control,
        Part::Disturbance,
        Part::Parameter,
        Part::Definition,
        Part::Indicator,
    ] {
        let original = scenario.clone();
        part.add(&mut scenario);
        assert_near(&area(&scenario), before, 1e-3);
        let names = part.names(scenario.equations().unwrap());
        part.remove(
            &mut scenario,
            names
                .iter()
                .position(|name| !part.names(original.equations().unwrap()).contains(name))
                .unwrap(),
        );
        assert_eq!(scenario, original);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn an_observed_series_is_marked_and_gives_its_disturbances() {
    // A made-up series. From the first year, with no luck, the model gives 10,914,888.3 and
    // 612,480.
    let mut scenario = open(PERU);
    edit::set_observed(
        &mut scenario,
        "year\thake\ty\tvy\tvz\n1\t400000\t2e7\t0,5\t0,2\n\
         2\t580480\t20914888,3\t\t\n4\t1e6\t5e7\t\t",
    )
    .unwrap();
    let marked = run(&scenario).unwrap().to_json()["observed"].clone();
    assert_eq!([&marked[0]["viable"], &marked[2]["viable"]], [true, false]);
    assert_eq!(edit::disturbances_from_observed(&mut scenario), Ok(1));
    assert_eq!(edit::disturbance_list(&scenario), "0; 0\n1; -0.1");
    edit::set_disturbance_box(&mut scenario, true);
    assert_eq!(
        scenario
            .equations()
            .unwrap()
            .disturbances
            .as_ref()
            .unwrap()
            .ranges,
        Some(vec![[0.0, 1.0], [-0.1, 0.0]])
    );
    assert_eq!(open(&link::write(&scenario)), scenario);
}
