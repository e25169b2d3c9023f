//! A model of one's own, with only the trait's required methods.

use leeway_core::monotone::{FREE, MonotoneSystem, Solver, Trend};
use leeway_core::{Pace, Steps, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::assert_near;

/// `x′ = 2.25x / (1 + 5e-6·x) − h`. The surplus peaks at 50,000, for a stock of 100,000.
struct Tuna(Trend);

fn surplus(stock: f64) -> f64 {
    2.25 * stock / (1.0 + 5e-6 * stock) - stock
}

impl MonotoneSystem for Tuna {
    fn dimension(&self) -> usize {
        1
    }

    fn efforts(&self) -> (f64, f64) {
        (0.0, 250_000.0)
    }

    fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        next[0] = state[0] + surplus(state[0]) - effort;
    }

    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        [state[0], effort, state[0]][index]
    }

    fn trend(&self, index: usize) -> Trend {
        [Trend::Falls, self.0, Trend::Falls][index]
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_maximin_is_the_largest_surplus_within_reach() {
    for trend in [Trend::Rises, Trend::Peaks, Trend::Unknown] {
        for (start, floor, best) in [
            (60e3, 40e3, surplus(60e3)),
            (200e3, 40e3, 50e3),
            (200e3, 150e3, surplus(150e3)),
        ] {
            let bracket = finish(Solver::new(&Tuna(trend), &Pace::default()).maximin(
                &[start],
                &[floor, FREE],
                1,
            ))
            .unwrap();
            assert!(
                bracket.lower.unwrap() <= best * (1.0 + 1e-9) && best <= bracket.upper,
                "{bracket:?}"
            );
            assert_near(bracket.lower.unwrap(), best, 1e-3);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_frontier_is_the_surplus_curve_cut_at_the_start() {
    let pace = Pace::default();
    let solver = Solver::new(&Tuna(Trend::Rises), &pace);
    // The third indicator keeps the stock positive, where the model is monotone.
    let mut steps = Steps::new(solver.frontier(&[200e3], &[FREE, FREE, 1.0], 1, 0, 300));
    let mut pauses = 0;
    let frontier = loop {
        match steps.step() {
            Some(frontier) => break frontier,
            None => pauses += 1,
        }
    };
    assert!(pauses > 0 && pace.progress() > 0.9);
    assert_eq!(frontier.points.last().unwrap()[0], 200e3);
    frontier
        .points
        .iter()
        .for_each(|&[stock, catch]| assert_near(catch, surplus(stock), 2e-3));
}
