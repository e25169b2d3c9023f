//! Kernels against closed forms, the plain recursion and their own laws.

use leeway_core::equations::{Disturbances, Range};
use leeway_core::kernel::{
    Controller, DisturbanceSource, Harvest, Kernel, Policy, Problem, plain_recursion,
};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::assert_near;
use crate::systems::{
    area_under, calm, calm_peru_area, listed, peru, population_growth, solve, system, two_extremes,
    whole_rectangle,
};

#[wasm_bindgen_test(unsupported = test)]
fn the_error_against_equation_16_falls_as_the_grid_grows() {
    let errors = [16, 64, 256]
        .map(|cells| (solve(peru(calm()), cells).set().area() / calm_peru_area() - 1.0).abs());
    assert!(
        errors[1] < errors[0] / 4.0 && errors[2] < errors[1] / 4.0 && errors[2] < 1e-4,
        "{errors:?}"
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn population_growth_approaches_its_continuous_kernel() {
    let exact = area_under(0.2, 3.0, |x| {
        libm::sqrt(libm::log(3.0 / x)) + libm::sqrt(libm::log(x / 0.2))
    });
    let errors =
        [64, 256].map(|cells| (solve(population_growth(), cells).set().area() / exact - 1.0).abs());
    assert!(
        errors[1] < errors[0] / 4.0 && errors[1] < 5e-3,
        "{errors:?}"
    );
}

/// The stretches of a kernel of `x` from 0 to 10.
fn line(
    next: &str,
    control: [f64; 2],
    floors: &[(&str, f64)],
    disturbances: Disturbances,
) -> Kernel {
    let (indicators, floors): (Vec<&str>, Vec<f64>) = floors.iter().copied().unzip();
    let state = Range {
        ends: [0.0, 10.0],
        clamps: [false, true],
    };
    solve(
        Problem::new(
            system(&[("x", state, next)], &[control], &indicators, None),
            floors,
            disturbances,
        ),
        100,
    )
}

#[track_caller]
fn assert_intervals(kernel: &Kernel, expected: &[[f64; 2]]) {
    let found = kernel.set().intervals();
    let near = |(a, b): (&f64, &f64)| (a - b).abs() < 0.01;
    assert!(
        found.len() == expected.len()
            && found
                .as_flattened()
                .iter()
                .zip(expected.as_flattened())
                .all(near),
        "{found:?}"
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn awkward_controls_are_found() {
    // A sliver a millionth wide.
    assert_intervals(
        &line(
            "1.5 * x - u",
            [0.0, 9.0],
            &[("u", 1.2345), ("-u", -1.234_509)],
            calm(),
        ),
        &[[2.469, 10.0]],
    );
    // A threshold met only at the very end of the control's range, which leaves no margin anywhere.
    assert_intervals(
        &line("1.5 * x - u", [0.0, 1.27], &[("u", 1.27)], calm()),
        &[[2.54, 10.0]],
    );
    // A yes-or-no indicator, and a gap.
    assert_intervals(
        &line("x", [0.0, 1.0], &[("x < 3.33 or x > 6.66", 1.0)], calm()),
        &[[0.0, 3.33], [6.66, 10.0]],
    );
    // A false peak in the middle of the range, and the true one near its end.
    assert_intervals(
        &line(
            "1.5 * x - 1",
            [0.0, 1.0],
            &[("max(-abs(u - 0.4) - 0.01, 0.001 - abs(u - 0.93))", 0.0)],
            calm(),
        ),
        &[[2.0, 10.0]],
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn undefined_controls_are_not_viable_and_are_reported() {
    let kernel = line("x + 0 * ln(x - u)", [4.25, 9.0], &[], calm());
    assert_intervals(&kernel, &[[4.25, 10.0]]);
    assert!(kernel.met_undefined() && !line("x", [0.0, 1.0], &[], calm()).met_undefined());
}

#[wasm_bindgen_test(unsupported = test)]
fn the_inside_of_a_box_counts() {
    // The loss is 0.2 and less at the corners, and 2 at w = 0.37, s = 0.61.
    let next = "1.5 * x - 2 + 9 * ((w - 0.37)^2 + (s - 0.61)^2)";
    assert_intervals(
        &line(
            next,
            [0.0, 0.0],
            &[],
            Disturbances::Box([0.0; 4], [1.0, 1.0, 0.0, 0.0]),
        ),
        &[[4.0, 10.0]],
    );
    let [corners, whole] = [two_extremes(), whole_rectangle()].map(|set| solve(peru(set), 128));
    assert_near(whole.set().area() / corners.set().area(), 0.82, 0.01);
    assert!(corners.set().contains(&[45e6, 220e3]) && !whole.set().contains(&[45e6, 220e3]));
}

#[wasm_bindgen_test(unsupported = test)]
fn each_step_can_have_its_own_disturbances() {
    let mut problem = line("2 * x - w", [0.0, 0.0], &[], listed(&[[1.0, 0.0]]))
        .problem()
        .clone();
    problem.early = vec![listed(&[[7.0, 0.0], [0.0, 0.0]]), listed(&[[3.0, 0.0]])];
    // For ever needs 1 at time 2, so 2 at time 1 and 4.5 at time 0. Two steps need only 0, 1.5 and
    // 4.25.
    assert_intervals(&solve(problem.clone(), 100), &[[4.5, 10.0]]);
    problem.horizon = Some(2);
    assert_intervals(&solve(problem, 100), &[[4.25, 10.0]]);
}

fn random_states(seed: u64) -> impl Iterator<Item = [f64; 2]> {
    let mut random = Random::new(seed);
    std::iter::repeat_with(move || [random.between(7e6, 6e7), random.between(2e5, 1.2e6)])
}

#[wasm_bindgen_test(unsupported = test)]
fn asking_for_more_never_enlarges_the_kernel() {
    let mut random = Random::new(10);
    for round in 0..6 {
        let mut draw = || [random.between(-0.22, 0.5), random.between(-0.35, 0.08)];
        let disturbances = [draw(), draw(), draw(), draw(), draw()];
        let mut base = peru(listed(&disturbances[..2]));
        base.horizon = Some(2);
        let mut harder = [base.clone(), base.clone(), base.clone()];
        harder[0].later = listed(&disturbances);
        harder[1].horizon = Some(3 + round);
        harder[2].floors[round % 2] *= random.between(1.1, 3.0);
        let base = solve(base, 96);
        for harder in harder.map(|problem| solve(problem, 96)) {
            assert!(harder.set().area() <= base.set().area() * 1.0001);
            assert!(
                random_states(1)
                    .take(400)
                    .all(|state| base.set().contains(&state) || !harder.set().contains(&state))
            );
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_sets_shrink_until_they_settle() {
    let kernel = solve(peru(whole_rectangle()), 96);
    let settled = kernel.settled().unwrap();
    assert!((3..40).contains(&settled), "{settled}");
    assert_near(kernel.after(0).area(), 53e12, 1e-12);
    assert!((0..settled).all(|step| kernel.after(step + 1).area() < kernel.after(step).area()));
    assert_eq!(kernel.after(settled + 5), kernel.set());
}

/// Below 96 cells, nodes away from the boundary are asked only for their sign.
#[wasm_bindgen_test(unsupported = test)]
fn grids_either_side_of_96_cells_agree() {
    let mut random = Random::new(4);
    for count in [1, 2, 5, 12] {
        let disturbances: Vec<_> = (0..count)
            .map(|_| [random.between(-0.22, 1.2), random.between(-0.35, 0.08)])
            .collect();
        let [lazy, full] =
            [95, 96].map(|cells| solve(peru(listed(&disturbances)), cells).set().area());
        assert_near(lazy, full, 1e-3);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_plain_recursion_agrees() {
    let (problem, nodes) = (peru(two_extremes()), 101);
    let controls: Vec<[f64; 3]> = (0..41 * 41)
        .map(|n| [f64::from(n % 41) / 40.0, f64::from(n / 41) / 40.0, 0.0])
        .collect();
    let mut evaluator = problem.system.evaluator();
    let viable = plain_recursion(
        problem.grid().window(),
        nodes,
        &controls,
        &[-0.38, 0.088],
        |state, control, &disturbance| {
            let step = evaluator.evaluate(&state, *control, [-0.25, disturbance, 0.0, 0.0]);
            (step.indicator(0) >= 2e6 && step.indicator(1) >= 5e3)
                .then(|| [step.next(0), step.next(1)])
        },
    );
    let kernel = solve(problem, 256);
    let state = |index: usize| {
        [
            7e6 + 53e4 * (index % nodes) as f64,
            2e5 + 1e4 * (index / nodes) as f64,
        ]
    };
    let differing = (0..viable.len())
        .filter(|&index| viable[index] != kernel.set().contains(&state(index)))
        .count();
    assert!(differing < viable.len() / 50, "{differing}");
}

#[wasm_bindgen_test(unsupported = test)]
fn runs_from_well_inside_survive_the_worst_case() {
    for disturbances in [two_extremes(), whole_rectangle()] {
        let kernel = solve(peru(disturbances), 192);
        let is_well_inside = |&[y, z]: &[f64; 2]| {
            [(-5e5, 0.0), (5e5, 0.0), (0.0, 1e4), (0.0, -1e4)]
                .iter()
                .all(|(dy, dz)| kernel.set().contains(&[y + dy, z + dz]))
        };
        let mut controller = Controller::new(&kernel);
        for start in random_states(2).filter(is_well_inside).take(8) {
            for policy in [Policy::Safest, Policy::Most(0), Policy::Steady(None)] {
                for source in [
                    DisturbanceSource::Worst,
                    DisturbanceSource::Random(Random::new(3)),
                ] {
                    let run = finish(controller.run(&start, policy, source, 60, &Pace::default()));
                    assert!(
                        run.len() == 60 && run.iter().all(|stride| stride.failure.is_none()),
                        "{start:?} {policy:?}"
                    );
                }
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn policies_do_what_they_say() {
    let kernel = line("1.5 * x - u", [0.0, 9.0], &[("u", 1.0)], calm());
    let mut controller = Controller::new(&kernel);
    // The kernel starts at 2, and a cell is 0.1.
    assert_near(
        controller.choose(Policy::Most(0), &[6.0], 0, None)[0],
        6.9,
        0.01,
    );
    assert_eq!(
        controller.choose(Policy::Steady(None), &[6.0], 0, Some([3.0, 0.0, 0.0]))[0],
        3.0
    );
    assert_near(
        controller.choose(Policy::Steady(None), &[3.0], 0, Some([3.0, 0.0, 0.0]))[0],
        2.4,
        0.01,
    );
    // From 1.5 the stock goes 1.25, 0.875, 0.3125, and then below 0.
    assert_eq!(
        (
            controller.viable_control(&[1.5], 0),
            controller.steps_left(&[1.5])
        ),
        (None, 3)
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_closed_form_matches_the_paper_and_the_grid() {
    let kernel = solve(peru(calm()), 256);
    let mut harvest = Harvest::recognise(kernel.problem(), [0.0; 4]).unwrap();
    assert!(harvest.condition_holds());
    assert_eq!(
        harvest.largest_catches().map(libm::round),
        [5_399_248.0, 56_830.0]
    );
    let start = [2e7, 6e5];
    let controls = finish(Controller::new(&kernel).viable_controls(&start, 256, &Pace::default()));
    let lattice = (0..2_500).map(|n| {
        [
            f64::from(n % 50) / 50.0 + 0.01,
            f64::from(n / 50) / 50.0 + 0.01,
        ]
    });
    let differing = lattice.filter(|control| {
        controls.contains(control) != (harvest.control_margin(start, *control) >= 0.0)
    });
    assert!(differing.count() <= 2 && controls.area() > 0.1);
    assert!(Harvest::recognise(&population_growth(), [0.0; 4]).is_none());
}
