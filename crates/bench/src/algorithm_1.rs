//! The baseline for frontiers: Algorithm 1 of Gajardo (2013), mended so that it ends and otherwise as printed.

use leeway_core::age::Stock;

const HORIZON: usize = 1_000;
const TOLERANCE: f64 = 1e-4;

/// The greatest catch that lasts the horizon with the spawning biomass above `floor`.
pub fn maximin(stock: &Stock, most_effort: f64, start: &[f64], floor: f64) -> f64 {
    let (mut low, mut high) = (0.0, catch(stock, start, most_effort));
    let least_width = 1e-9 * high;
    while high - low > (TOLERANCE * low).max(least_width) {
        let level = f64::midpoint(low, high);
        if lasts(stock, most_effort, start, floor, level) {
            low = level
        } else {
            high = level
        }
    }
    low
}

fn lasts(stock: &Stock, most_effort: f64, start: &[f64], floor: f64, level: f64) -> bool {
    let mut state = start.to_vec();
    for _ in 0..HORIZON {
        let ssb: f64 = (0..state.len())
            .map(|age| stock.maturity[age] * stock.weight[age] * state[age])
            .sum();
        if ssb < floor || catch(stock, &state, most_effort) < level {
            return false;
        }
        // Line 10, by bisection, to a tenth of the tolerance.
        let (mut short, mut enough) = (0.0, most_effort);
        while enough - short > 0.1 * TOLERANCE * enough {
            let effort = f64::midpoint(short, enough);
            if catch(stock, &state, effort) < level {
                short = effort
            } else {
                enough = effort
            }
        }
        for (age, number) in state.iter_mut().enumerate() {
            *number *= libm::exp(-stock.natural_mortality[age] - enough * stock.exploitation[age]);
        }
        state.insert(0, stock.recruitment.recruits(ssb));
        let oldest = state.pop().filter(|_| stock.plus_group).unwrap_or_default();
        state[start.len() - 1] += oldest;
    }
    true
}

fn catch(stock: &Stock, state: &[f64], effort: f64) -> f64 {
    let at_age = |age: usize| {
        let fishing = effort * stock.exploitation[age];
        let total = fishing + stock.natural_mortality[age];
        stock.catch_weight[age] * state[age] * fishing / total * (1.0 - libm::exp(-total))
    };
    (0..state.len()).map(at_age).sum()
}
