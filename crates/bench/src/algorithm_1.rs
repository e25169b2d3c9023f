//! The baseline for frontiers: Algorithm 1 of Gajardo (2013), mended so that it ends and otherwise
//! as printed.

use leeway_core::age::Stock;

/// The years that stand for "for ever".
const HORIZON: usize = 1_000;

/// The relative width of the last bracket, which is the solver's default.
const TOLERANCE: f64 = 1e-4;

/// The narrowest bracket, as a share of the first, so that a maximin of 0 ends too.
const LEAST_WIDTH: f64 = 1e-9;

/// The relative precision of an effort: finer than that of the catch that is found with it.
const EFFORT_TOLERANCE: f64 = 0.1 * TOLERANCE;

/// The greatest catch that lasts the horizon with the spawning biomass above `floor`.
pub fn maximin(stock: &Stock, most_effort: f64, start: &[f64], floor: f64) -> f64 {
    let mut low = 0.0;
    let mut high = catch(stock, start, most_effort);
    let least_width = LEAST_WIDTH * high;
    while high - low > (TOLERANCE * low).max(least_width) {
        let level = f64::midpoint(low, high);
        if lasts(stock, most_effort, start, floor, level) {
            low = level;
        } else {
            high = level;
        }
    }
    low
}

/// Whether the catch `level` can be taken in every year of the horizon.
fn lasts(stock: &Stock, most_effort: f64, start: &[f64], floor: f64, level: f64) -> bool {
    let mut state = start.to_vec();
    for _ in 0..HORIZON {
        let ssb: f64 = (0..state.len())
            .map(|age| stock.maturity[age] * stock.weight[age] * state[age])
            .sum();
        if ssb < floor || catch(stock, &state, most_effort) < level {
            return false;
        }
        let effort = least_effort(stock, most_effort, &state, level);
        for (age, number) in state.iter_mut().enumerate() {
            *number *= libm::exp(-stock.natural_mortality[age] - effort * stock.exploitation[age]);
        }
        // Putting the recruits in front makes every other fish a year older.
        state.insert(0, stock.recruitment.recruits(ssb));
        let oldest = state.pop().unwrap_or_default();
        if stock.plus_group {
            state[start.len() - 1] += oldest;
        }
    }
    true
}

/// Line 10 of the algorithm, by bisection: the least effort that takes the catch `level`.
fn least_effort(stock: &Stock, most_effort: f64, state: &[f64], level: f64) -> f64 {
    let mut short = 0.0;
    let mut enough = most_effort;
    while enough - short > EFFORT_TOLERANCE * enough {
        let effort = f64::midpoint(short, enough);
        if catch(stock, state, effort) < level {
            short = effort;
        } else {
            enough = effort;
        }
    }
    enough
}

/// The weight caught in a year, by Baranov's equation.
fn catch(stock: &Stock, state: &[f64], effort: f64) -> f64 {
    let mut caught = 0.0;
    for (age, number) in state.iter().enumerate() {
        let fishing = effort * stock.exploitation[age];
        let total = fishing + stock.natural_mortality[age];
        caught += stock.catch_weight[age] * number * fishing / total * (1.0 - libm::exp(-total));
    }
    caught
}
