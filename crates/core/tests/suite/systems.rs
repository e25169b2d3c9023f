//! Equation models to test with, and their kernels where these are known.

use leeway_core::equations::{Disturbances, Range, Source, System};
use leeway_core::kernel::{Kernel, Problem};
use leeway_core::{Pace, finish};

pub fn range(low: f64, high: f64) -> Range {
    Range {
        ends: [low, high],
        clamps: [false; 2],
    }
}

/// A system whose controls are called `u` and `v`, and whose disturbances `w` and `s`.
pub fn system(
    states: &[(&str, Range, &str)],
    controls: &[[f64; 2]],
    indicators: &[&str],
    step: Option<f64>,
) -> System {
    let mut source = Source::default();
    source.states = states.to_vec();
    source.controls = ["u", "v", "k"]
        .into_iter()
        .zip(controls.iter().copied())
        .collect();
    source.disturbances = vec!["w", "s"];
    source.indicators = indicators.iter().map(|text| (*text, false)).collect();
    source.step = step;
    source.compile().unwrap()
}

pub fn calm() -> Disturbances {
    Disturbances::only([0.0; 4])
}

pub fn listed(values: &[[f64; 2]]) -> Disturbances {
    Disturbances::List(
        values
            .iter()
            .map(|&[w, s]| ([w, s, 0.0, 0.0], 1.0 / values.len() as f64))
            .collect(),
    )
}

pub fn solve(mut problem: Problem, cells: usize) -> Kernel {
    problem.cells = cells;
    finish(problem.solve(&Pace::default()))
}

/// The anchovy and hake of Regnier and De Lara (2014).
pub fn peru(disturbances: Disturbances) -> Problem {
    let (anchovy, hake) = (
        "y * (w + 2.25 - 2.25 / 67113000 * y - 1.22e-6 * z)",
        "z * (s + 0.945 + 4.845e-8 * y)",
    );
    let (next, catches) = (
        [format!("{anchovy} * (1 - u)"), format!("{hake} * (1 - v)")],
        [format!("{anchovy} * u"), format!("{hake} * v")],
    );
    let states = [
        ("y", range(7e6, 6e7), &*next[0]),
        ("z", range(2e5, 1.2e6), &*next[1]),
    ];
    Problem::new(
        system(&states, &[[0.0, 1.0]; 2], &[&catches[0], &catches[1]], None),
        vec![2e6, 5e3],
        disturbances,
    )
}

pub fn two_extremes() -> Disturbances {
    listed(&[[-0.25, -0.38], [-0.25, 0.088]])
}

pub fn whole_rectangle() -> Disturbances {
    Disturbances::Box([-0.25, -0.38, 0.0, 0.0], [1.54, 0.088, 0.0, 0.0])
}

/// The area between two curves, by the midpoint rule.
pub fn area_under(low: f64, high: f64, height: impl Fn(f64) -> f64) -> f64 {
    let width = (high - low) / 200_000.0;
    (0..200_000)
        .map(|index| height(low + width * (f64::from(index) + 0.5)).max(0.0) * width)
        .sum()
}

/// The area of equation 16.
pub fn calm_peru_area() -> f64 {
    area_under(7e6, 6e7, |y| {
        (2.25 - 2.25 / 67113000.0 * y - 9e6 / y) / 1.22e-6 - 2e5
    })
}

pub fn population_growth() -> Problem {
    let states = [
        ("x", range(0.2, 3.0), "x * y"),
        ("y", range(-2.0, 2.0), "u"),
    ];
    Problem::new(
        system(&states, &[[-0.5, 0.5]], &[], Some(0.1)),
        vec![],
        calm(),
    )
}
