//! Proved bounds against models whose kernels are known, and the proved policy against an
//! adversary.

use leeway_core::equations::{Disturbances, Range};
use leeway_core::kernel::{Controller, DisturbanceSource, Policy, Problem};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::systems::{calm, calm_peru_area, listed, peru, solve, system, two_extremes};

/// Two stocks `x′ = (a + w)·x − u`, with a least catch from each: each lasts exactly from
/// `catch / (a − spread − 1)`. Sines that cancel make the intervals work for their bounds.
fn random_model(random: &mut Random, is_box: bool) -> (Problem, [f64; 2]) {
    let (spread, range) = (
        random.between(0.0, 0.15),
        Range {
            ends: [0.0, 10.0],
            clamps: [false, true],
        },
    );
    let [growth, edges] =
        [(1.4, 2.5), (1.0, 7.0)].map(|(low, high)| [(); 2].map(|()| random.between(low, high)));
    let next = [
        format!(
            "({} + w) * x - u + 0.1 * (sin(y) ^ 2 + cos(y) ^ 2 - 1)",
            growth[0]
        ),
        format!("exp(ln({} + s)) * y - v", growth[1]),
    ];
    let system = system(
        &[("x", range, &next[0]), ("y", range, &next[1])],
        &[[0.0, 12.0]; 2],
        &["u", "v"],
        None,
    );
    let disturbances = if is_box {
        Disturbances::Box([-spread, -spread, 0.0, 0.0], [spread, spread, 0.0, 0.0])
    } else {
        listed(&[[spread, -spread], [-spread, spread], [0.0, 0.0]])
    };
    let catches = [0, 1].map(|stock| edges[stock] * (growth[stock] - spread - 1.0));
    (Problem::new(system, catches.to_vec(), disturbances), edges)
}

#[wasm_bindgen_test(unsupported = test)]
fn proofs_never_contradict_the_truth() {
    let mut random = Random::new(6);
    for case in 0..12 {
        let (problem, edges) = random_model(&mut random, case % 3 == 0);
        let proof = finish(solve(problem, 64).prove(&Pace::default()));
        let (area, [inner, outer]) = ((10.0 - edges[0]) * (10.0 - edges[1]), proof.areas());
        assert!(
            0.5 * area < inner && inner <= area && area <= outer && outer < 1.6 * area,
            "{inner} {area} {outer}"
        );
        for _ in 0..4_000 {
            let reach = [10.0, 0.3, 1e-6][random.below(3)];
            let state = edges.map(|edge| (edge + random.between(-reach, reach)).clamp(0.0, 10.0));
            let lasts = state[0] >= edges[0] && state[1] >= edges[1];
            assert_ne!(
                proof.verdict(&state),
                Some(!lasts),
                "{state:?} with edges {edges:?}"
            );
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_bounds_close_in_on_equation_16() {
    let gaps = [64, 256].map(|cells| {
        let [inner, outer] = finish(solve(peru(calm()), cells).prove(&Pace::default())).areas();
        assert!(inner < calm_peru_area() && calm_peru_area() < outer);
        outer - inner
    });
    assert!(gaps[1] < gaps[0] / 3.0, "{gaps:?}");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_proved_policy_holds_for_a_thousand_steps_against_the_worst() {
    let (mut random, pace) = (Random::new(7), Pace::default());
    for problem in [
        random_model(&mut random, true).0,
        random_model(&mut random, false).0,
        peru(two_extremes()),
    ] {
        let ends: Vec<[f64; 2]> = problem
            .system
            .states()
            .iter()
            .map(|range| range.ends)
            .collect();
        let kernel = solve(problem, 128);
        let proof = finish(kernel.prove(&pace));
        let mut controller = Controller::new(&kernel);
        controller.use_proof(&proof);
        let starts = std::iter::repeat_with(|| {
            [0, 1].map(|axis| random.between(ends[axis][0], ends[axis][1]))
        });
        let starts: Vec<_> = starts
            .take(500)
            .filter(|start| proof.verdict(start) == Some(true))
            .take(6)
            .collect();
        assert_eq!(starts.len(), 6);
        for (start, source) in starts.iter().zip(
            [
                DisturbanceSource::Worst,
                DisturbanceSource::Random(Random::new(1)),
            ]
            .into_iter()
            .cycle(),
        ) {
            let run = finish(controller.run(start, Policy::Proved, source, 1_000, &pace));
            assert!(
                run.len() == 1_000 && run.iter().all(|stride| stride.failure.is_none()),
                "{start:?}"
            );
        }
    }
}
