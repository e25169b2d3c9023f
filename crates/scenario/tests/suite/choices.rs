//! The safe choices in a start, and the run that is shown by default.

use leeway_scenario::report::{KernelReport, Report};
use leeway_scenario::{Scenario, run};
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open, report};

fn kernel(scenario: &Scenario) -> KernelReport {
    let Report::Kernel(report) = run(scenario).unwrap() else {
        panic!("not a kernel");
    };
    *report
}

/// The distance from a state to the kernel's edge, in shares of the window.
fn distance_to_edge(report: &KernelReport, state: &[f64]) -> f64 {
    let mut least = f64::INFINITY;
    for ring in &report.kernel.rings {
        for pair in ring.windows(2) {
            // A kernel on a line is a strip, whose long sides are no edge.
            if state.len() == 1 && pair[0][1] == pair[1][1] {
                continue;
            }
            for point in 0..=50 {
                let mut squared = 0.0;
                for (axis, [low, high]) in report.window.iter().enumerate() {
                    let along = f64::from(point) / 50.0 * (pair[1][axis] - pair[0][axis]);
                    squared += ((pair[0][axis] + along - state[axis]) / (high - low)).powi(2);
                }
                least = least.min(squared.sqrt());
            }
        }
    }
    least
}

/// The times that a control turns back.
fn reversals(values: &[f64]) -> usize {
    let changes = values.windows(2).map(|pair| pair[1] - pair[0]);
    let changes: Vec<f64> = changes.filter(|change| change.abs() > 1e-12).collect();
    changes
        .windows(2)
        .filter(|pair| pair[0] * pair[1] < 0.0)
        .count()
}

#[test]
fn the_default_run_stays_well_inside_without_chattering() {
    // The least mean distance over the run's second half, and the most reversals.
    for (link, distance, most) in [
        ("tuna&starts.0.state.0=200000", 0.3, 0),
        ("tuna&starts.0.state.0=55000", 0.2, 1),
        ("blank", 0.3, 0),
        ("lake", 0.25, 6),
        ("consumption", 0.1, 6),
        ("consumption&starts.0.state=[1.6,1.4]", 0.1, 6),
        ("population-growth", 0.2, 6),
        ("slow-effort", 0.1, 3),
        ("anchovy-hake", 0.06, 10),
    ] {
        let report = kernel(&open(&format!("?preset={link}")));
        let run = report.run.as_ref().unwrap();
        assert_eq!(run.broken_step, None, "{link}");
        let later = run.times.len() / 2..run.times.len();
        let mut mean = 0.0;
        for time in later.clone() {
            let state: Vec<f64> = run
                .states
                .iter()
                .map(|series| series.values[time])
                .collect();
            mean += distance_to_edge(&report, &state) / later.len() as f64;
        }
        assert!(mean > distance, "{link}: {mean}");
        for control in &run.controls {
            let turns = reversals(&control.values);
            assert!(turns <= most, "{link}: {turns}");
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_safe_range_is_rounded_inward_and_is_only_for_this_year() {
    // 70,000 t grows to 116,667 t, of which 50,000 t must be left.
    let verdict = &report("?preset=tuna")["verdict"];
    assert_says(
        &verdict["sentence"],
        "For this year alone, the safe range for quota is 40,000 t to 66,600 t.",
    );
    assert_says(&verdict["detail"], "may not be safe to repeat");
    assert_says(
        &report("?preset=tuna&catch=40001")["verdict"]["sentence"],
        "40,100 t to",
    );
    // 50,050 t leaves 72 t to spare, which takes more digits.
    let narrow = report("?preset=tuna&starts.0.state.0=50050");
    assert_says(&narrow["verdict"]["sentence"], "40,000 t to 40,0");
    let lost = report("?preset=tuna&starts.0.state.0=47000");
    assert!(!lost["verdict"].to_string().contains("safe range"));

    // The choice that is marked as safest can be repeated: it is under the greatest surplus.
    let large = kernel(&open("?preset=tuna&starts.0.state.0=200000"));
    assert!(large.controls.unwrap().safest.unwrap()[0] < 50_000.0);
}

fn standing_still(controls: &[&str], indicator: &str, floor: f64) -> KernelReport {
    let controls: Vec<_> = controls
        .iter()
        .map(|name| json!({"name": name, "min": -3, "max": 3}))
        .collect();
    let scenario = json!({
        "version": 1,
        "model": {
            "kind": "equations",
            "states": [{"name": "x", "min": 0, "max": 1, "next": "0.5"}],
            "controls": controls,
            "indicators": [{"name": "room", "expr": indicator}],
        },
        "starts": [{"label": "now", "state": [0.5]}],
        "thresholds": {"room": floor},
        "question": {"kind": "kernel"},
    });
    kernel(&Scenario::from_value(scenario).unwrap())
}

#[wasm_bindgen_test(unsupported = test)]
fn a_safe_range_keeps_its_gaps_and_its_other_controls() {
    let gapped = standing_still(&["u"], "u^2", 2.0);
    assert_says(gapped.verdict.sentence, "is −3 to −1.42, or 1.42 to 3.");

    let square = standing_still(&["u", "v"], "min(1 - abs(u - 1), 0.5 - abs(v + 2))", 0.0);
    assert_says(
        &square.verdict.detail,
        "the safe range for u is now 0 to 2.",
    );
    assert_says(
        &square.verdict.detail,
        "the safe range for v is now −2.5 to −1.5.",
    );
    assert_says(&square.verdict.detail, "With v at −");
}

#[wasm_bindgen_test(unsupported = test)]
fn an_age_kernel_tells_how_large_a_stock_is_safe() {
    for start in [0, 2] {
        let scenario = open(&format!(
            "?preset=toothfish&question=kernel&view.start={start}"
        ));
        let sentence = kernel(&scenario).verdict.sentence;
        assert!(!sentence.contains("caught"), "{sentence}");
        let (_, told) = sentence.split_once("mix of ages").unwrap();
        let number = told.trim_matches(|character: char| !character.is_ascii_digit());
        let multiple = number.parse::<f64>().unwrap() / if start == 0 { 100.0 } else { 1.0 };
        for (share, badge) in [(1.0, "Safe"), (0.97, "Not safe")] {
            let mut scaled = scenario.clone();
            for number in &mut scaled.starts[start].state {
                *number *= share * multiple;
            }
            assert_eq!(kernel(&scaled).verdict.badge, badge, "{sentence}");
        }
    }
    let hopeless = report("?preset=toothfish&question=kernel&yield=9000");
    assert_says(&hopeless["verdict"]["sentence"], "No state is safe");
}
