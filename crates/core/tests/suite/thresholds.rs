//! Sustainable thresholds against brute force, closed forms and their own laws.

use leeway_core::age::{AgeSystem, Fishery, Measure, Recruitment, Stock};
use leeway_core::monotone::{
    Breach, FREE, MonotoneSystem, Proof, Run, Solver, Verdict, least_effort,
};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::{SSB, YIELD, assert_near, random_fishery, random_state, system};

/// The best lowest catch over every sequence of evenly spaced efforts for `years` years, held
/// within `bounds`.
fn best_of_all_sequences(
    fishery: &Fishery,
    state: &[f64],
    floor: f64,
    levels: usize,
    years: usize,
    bounds: [f64; 2],
) -> f64 {
    let [mut best, enough] = bounds;
    let (least, most) = fishery.efforts();
    let mut next = state.to_vec();
    for level in 0..=levels {
        if years == 0 || best >= enough {
            return enough;
        }
        let effort = least + (most - least) * level as f64 / levels as f64;
        let catch = fishery.measure(Measure::Yield, state, effort);
        if catch > best && fishery.measure(Measure::Ssb, state, effort) >= floor {
            fishery.step(state, effort, &mut next);
            best = best_of_all_sequences(
                fishery,
                &next,
                floor,
                levels,
                years - 1,
                [best, catch.min(enough)],
            );
        }
    }
    best
}

const ANY_CATCH: [f64; 2] = [0.0, f64::INFINITY];

#[wasm_bindgen_test(unsupported = test)]
fn the_maximin_agrees_with_a_search_over_effort_sequences() {
    let mut random = Random::new(2);
    for _ in 0..12 {
        // Short lives and constant recruitment make four years as good as for ever.
        let mut stock = crate::fisheries::random_stock(&mut random, 2);
        (stock.plus_group, stock.recruitment) = (false, Recruitment::Constant { recruits: 100.0 });
        (stock.maturity[0], stock.natural_mortality[0]) = (0.0, 1.2);
        let fishery = Fishery::new(vec![stock], 0.0, 0.9).unwrap();
        let start = [random.between(70.0, 130.0), random.between(25.0, 40.0)];
        let floor = 0.6 * fishery.steady(0.0).unwrap().ssb;
        let one_level = fishery.measure(Measure::Yield, &[100.0, 30.0], 0.9 / 60.0);
        let searched = best_of_all_sequences(&fishery, &start, floor, 60, 4, ANY_CATCH);
        let (system, pace) = (system(fishery, &[]), Pace::default());
        let bracket =
            finish(Solver::new(&system, &pace).maximin(&start, &[floor, FREE], YIELD)).unwrap();
        assert!(
            (bracket.upper - one_level..=1.001 * bracket.upper).contains(&searched),
            "{searched} {bracket:?}"
        );
    }
}

fn lasts(system: &AgeSystem, start: &[f64], thresholds: &[f64], years: usize) -> bool {
    Run::new(system, start, thresholds)
        .take(years)
        .all(|year| year.broken.is_none())
}

#[wasm_bindgen_test(unsupported = test)]
fn no_effort_sequence_outlasts_the_rule() {
    let mut random = Random::new(3);
    for _ in 0..40 {
        let fishery = random_fishery(&mut random, 3);
        let start = random_state(&mut random, &fishery);
        let floor = 0.5 * fishery.measure(Measure::Ssb, &start, 0.0);
        let searched = best_of_all_sequences(&fishery, &start, floor, 12, 5, ANY_CATCH);
        assert!(searched == 0.0 || lasts(&system(fishery, &[]), &start, &[floor, searched], 5));
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn brackets_are_narrow_and_long_runs_bear_them_out() {
    let mut random = Random::new(4);
    let mut answered = 0;
    for _ in 0..60 {
        let fishery = random_fishery(&mut random, 6);
        let start = random_state(&mut random, &fishery);
        let floor = random.between(0.0, 0.9) * fishery.measure(Measure::Ssb, &start, 0.0);
        let (system, pace) = (system(fishery, &[]), Pace::default());
        let Some(bracket) =
            finish(Solver::new(&system, &pace).maximin(&start, &[floor, FREE], YIELD))
        else {
            assert!(!lasts(&system, &start, &[floor, FREE], 5_000));
            continue;
        };
        let lower = bracket.lower.unwrap();
        assert!(
            !bracket.open && bracket.upper - lower <= 1e-4 * lower,
            "{bracket:?}"
        );
        assert!(lasts(&system, &start, &[floor, lower], 3_000));
        assert!(!lasts(
            &system,
            &start,
            &[floor, 1.001 * bracket.upper],
            20_000
        ));
        answered += 1;
    }
    assert!(answered > 40);
}

/// The height of a frontier's staircase of proved points.
fn height(points: &[[f64; 2]], ssb: f64) -> f64 {
    points
        .iter()
        .find(|point| point[0] >= ssb)
        .map_or(FREE, |point| point[1])
}

#[wasm_bindgen_test(unsupported = test)]
fn a_larger_start_never_has_a_smaller_frontier() {
    let mut random = Random::new(5);
    for _ in 0..25 {
        let fishery = random_fishery(&mut random, 5);
        let small = random_state(&mut random, &fishery);
        let large: Vec<f64> = small
            .iter()
            .map(|number| number * random.between(1.0, 1.5))
            .collect();
        let (system, pace) = (system(fishery, &[]), Pace::default());
        let solver = Solver::new(&system, &pace);
        let [inner, outer] = [&small, &large]
            .map(|start| finish(solver.frontier(start, &[FREE; 2], YIELD, SSB, 400)));
        assert!(!inner.open && !inner.points.is_empty());
        assert!(
            inner
                .points
                .windows(2)
                .all(|pair| pair[0][0] < pair[1][0] && pair[0][1] >= pair[1][1])
        );
        let [width, top] = [outer.points.last().unwrap()[0], outer.points[0][1]];
        for &[ssb, catch] in inner.points.iter().step_by(20) {
            assert!(matches!(
                finish(solver.decide(&large, &[ssb, catch])),
                Verdict::Holds(_)
            ));
            assert!(height(&outer.points, ssb - 0.01 * width) >= catch - 0.01 * top);
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn every_pair_of_indicators_has_a_frontier_of_maximins() {
    let mut random = Random::new(6);
    let more = [
        Measure::Profit {
            price: 1.0,
            cost: 40.0,
        },
        Measure::Cpue,
        Measure::Fbar,
    ];
    for (of, against) in [
        (1, 0),
        (0, 1),
        (2, 0),
        (1, 2),
        (1, 3),
        (1, 4),
        (4, 1),
        (0, 3),
    ] {
        let fishery = random_fishery(&mut random, 4);
        let start = random_state(&mut random, &fishery);
        let (system, pace) = (system(fishery, &more), Pace::default());
        let solver = Solver::new(&system, &pace);
        let frontier = finish(solver.frontier(&start, &[FREE; 5], of, against, 12));
        assert!(!frontier.points.is_empty());
        let size = [0, 1].map(|axis| {
            frontier
                .points
                .iter()
                .map(|point| point[axis].abs())
                .fold(1e-3, f64::max)
        });
        for point in frontier.points {
            let mut thresholds = [FREE; 5];
            [thresholds[against], thresholds[of]] = point;
            assert!(
                lasts(&system, &start, &thresholds, 2_000),
                "{of} {against} {point:?}"
            );
            thresholds[against] += 2e-3 * size[0];
            thresholds[of] += 2e-3 * size[1];
            assert!(
                matches!(
                    finish(solver.decide(&start, &thresholds)),
                    Verdict::Fails(_)
                ),
                "{of} {against} {point:?}"
            );
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_least_effort_for_a_profit_is_on_the_rising_side() {
    let stock = Stock::new(vec![1.0], 0.0, Recruitment::Constant { recruits: 100.0 });
    let system = system(
        Fishery::new(vec![stock], 0.0, 5.0).unwrap(),
        &[Measure::Profit {
            price: 1.0,
            cost: 20.0,
        }],
    );
    // Profit is 100(1 − exp(−u)) − 20u, which peaks at ln 5.
    let profit = |effort: f64| 100.0 * (1.0 - libm::exp(-effort)) - 20.0 * effort;
    for recent in [0.0, 1.6, 5.0] {
        system.indicator(YIELD, &[100.0], recent);
        assert_near(
            least_effort(&system, &[100.0], &[FREE, FREE, profit(0.8)]).unwrap(),
            0.8,
            1e-9,
        );
    }
    assert_eq!(
        least_effort(
            &system,
            &[100.0],
            &[FREE, FREE, profit(libm::log(5.0)) + 1e-6]
        ),
        Err(2)
    );
    // A catch of 99 needs an effort of 4.6, which is past the peak and loses money.
    assert_eq!(least_effort(&system, &[100.0], &[FREE, 99.0, 10.0]), Err(2));
}

fn small_system(recruitment: Recruitment, least_effort: f64) -> AgeSystem {
    system(
        Fishery::new(
            vec![Stock::new(vec![1.0; 3], 0.3, recruitment)],
            least_effort,
            1.0,
        )
        .unwrap(),
        &[],
    )
}

const SATURATING: Recruitment = Recruitment::BevertonHolt {
    alpha: 1.6,
    beta: 0.01,
};

#[wasm_bindgen_test(unsupported = test)]
fn hopeless_inputs_take_little_work() {
    let (system, pace) = (small_system(SATURATING, 0.0), Pace::default());
    let solver = Solver::new(&system, &pace);
    // The printed Algorithm 1 loops here: its first level is more than any effort can catch in a
    // later year.
    assert!(
        finish(solver.maximin(&[1e6; 3], &[0.0, FREE], YIELD)).is_some_and(|bracket| !bracket.open)
    );
    assert_eq!(
        finish(solver.maximin(&[10.0; 3], &[1e9, FREE], YIELD)),
        None
    );
    assert_eq!(
        finish(solver.verdict(&[10.0; 3], &[FREE, 1e9])),
        Verdict::Fails(Breach {
            indicator: YIELD,
            year: Some(0)
        })
    );
    let empty = finish(solver.maximin(&[0.0; 3], &[0.0, FREE], YIELD)).unwrap();
    assert_eq!((empty.lower, empty.upper), (Some(0.0), 0.0));
    assert!(pace.work() < 100_000, "{}", pace.work());

    let doomed = small_system(SATURATING, 0.9);
    let solver = Solver::new(&doomed, &pace);
    assert_eq!(
        finish(solver.maximin(&[10.0; 3], &[1.0, FREE], YIELD)),
        None
    );
    assert!(
        finish(solver.maximin(&[10.0; 3], &[FREE; 2], YIELD))
            .unwrap()
            .upper
            < 1e-6
    );
    assert!(pace.work() < 100_000, "{}", pace.work());
}

#[wasm_bindgen_test(unsupported = test)]
fn a_catch_just_above_msy_fails_although_it_lasts_a_thousand_years() {
    let (system, pace) = (small_system(SATURATING, 0.0), Pace::default());
    let (solver, msy) = (
        Solver::new(&system, &pace),
        system.fishery().msy().unwrap().catch,
    );
    let Verdict::Fails(breach) = finish(solver.verdict(&[50.0; 3], &[FREE, msy * 1.000_1])) else {
        panic!()
    };
    assert!(breach.year.unwrap() > 1_000);
    assert!(matches!(
        finish(solver.verdict(&[50.0; 3], &[FREE, msy * 0.999_9])),
        Verdict::Holds(Proof::AboveEquilibrium(_))
    ));
}

#[wasm_bindgen_test(unsupported = test)]
fn a_stock_that_grows_without_bound_can_give_its_surplus() {
    // One age that all spawns before fishing: N′ = (slope + exp(−u))·N, and the catch is (1 −
    // exp(−u))·N.
    let mut stock = Stock::new(vec![1.0], 0.0, Recruitment::Linear { slope: 0.25 });
    stock.plus_group = true;
    let (system, pace) = (
        system(Fishery::new(vec![stock], 0.0, 3.0).unwrap(), &[]),
        Pace::default(),
    );
    let bracket = finish(Solver::new(&system, &pace).maximin(&[80.0], &[FREE; 2], YIELD)).unwrap();
    assert!(
        !bracket.open && bracket.lower.unwrap() <= 20.000_001 && bracket.upper >= 20.0,
        "{bracket:?}"
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn a_species_that_is_absent_adds_nothing() {
    let stock = Stock::new(vec![1.0; 3], 0.3, SATURATING);
    let both = system(
        Fishery::new(vec![stock.clone(), stock], 0.0, 1.0).unwrap(),
        &[],
    );
    let (alone, pace) = (small_system(SATURATING, 0.0), Pace::default());
    let maximin = |system, start: &[f64]| {
        finish(Solver::new(system, &pace).maximin(start, &[45.0, FREE], YIELD)).unwrap()
    };
    assert_near(
        maximin(&both, &[30.0, 30.0, 30.0, 0.0, 0.0, 0.0])
            .lower
            .unwrap(),
        maximin(&alone, &[30.0; 3]).upper,
        1e-3,
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn under_ricker_no_sequence_beats_the_levelled_model_and_nothing_is_called_proved() {
    let ricker = small_system(
        Recruitment::Ricker {
            alpha: 6.0,
            beta: 0.02,
        },
        0.0,
    );
    let (levelled, pace) = (system(ricker.fishery().levelled(), &[]), Pace::default());
    assert!(!ricker.is_monotone() && levelled.is_monotone());
    let start = [60.0, 40.0, 20.0];
    let [inner, outer] = [&ricker, &levelled]
        .map(|s| finish(Solver::new(s, &pace).maximin(&start, &[80.0, FREE], YIELD)).unwrap());
    let lower = inner.lower.unwrap();
    assert!(lower < outer.upper && lasts(&ricker, &start, &[80.0, lower], 10_000));
    assert!(best_of_all_sequences(ricker.fishery(), &start, 80.0, 10, 6, ANY_CATCH) <= outer.upper);
    assert!(matches!(
        finish(Solver::new(&ricker, &pace).decide(&start, &[80.0, lower])),
        Verdict::Holds(Proof::Simulated(_))
    ));
}
