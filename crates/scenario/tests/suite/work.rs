//! The work that the benchmarks take. It is the same on every machine, so a slowdown shows here without a clock.

use leeway_scenario::{Engine, Step};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::open;

const PINNED: [(&str, u64); 6] = [
    ("toothfish", 1_330_000),
    ("toothfish&yield=4000&question=recovery&question.floor=7000&view.start=2", 4_970_000),
    ("anchovy-hake", 2_880_000),
    ("anchovy-hake&question.grid=256&question.prove=true", 9_820_000),
    ("anchovy-hake&question=probability&question.grid=64", 6_160_000),
    ("population-growth", 12_600_000),
];

#[wasm_bindgen_test(unsupported = test)]
fn work_stays_within_a_tenth_of_its_pin() {
    let found = PINNED.map(|(link, _)| {
        let mut job = Engine::default().start(open(&format!("?preset={link}")));
        while !matches!(job.step(), Step::Done(_)) {}
        job.work()
    });
    assert!(found.iter().zip(PINNED).all(|(work, (_, pin))| work.abs_diff(pin) <= pin / 10), "{found:?}");
}
