//! The engine's memory under an hour of slider moves. It counts every allocation, so it is a
//! program of its own.
#![cfg(not(target_arch = "wasm32"))]

use std::alloc::System;

use leeway_scenario::{Engine, Step, link};
use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

#[test]
fn answered_and_abandoned_jobs_leave_nothing_behind() {
    let engine = Engine::with_drafts();
    let scenario = |index: usize| {
        let change = [
            "tuna&question.grid=64&R=2.",
            "two-species&question.points=20&model.effort.max=1.",
        ][index % 2];
        link::open(&format!("?preset={change}{}", 30 + index))
            .unwrap()
            .scenario
    };
    let scenarios: Vec<_> = (0..30).map(scenario).collect();
    let in_use_after = |moves: usize| {
        for (index, scenario) in scenarios.iter().enumerate().cycle().take(moves) {
            let (mut job, is_abandoned) = (engine.start(scenario.clone()), index % 3 == 0);
            while match job.step() {
                Step::Done(answer) => answer.map(|_| false).unwrap(),
                step => matches!(step, Step::Working) || !is_abandoned,
            } {}
        }
        let stats = ALLOCATOR.stats();
        stats.bytes_allocated - stats.bytes_deallocated
    };
    let (early, late) = (in_use_after(60), in_use_after(3_600));
    // The test runner allocates a little too. A leak of one byte a move would show.
    assert!(late < early + 3_000, "{early} bytes, then {late}");
}
