//! The test of the usual advice, the kernel's estimates, reference points and recovery, against
//! direct search.

use leeway_core::age::{Fishery, Measure, Precaution, Recruitment, Stock};
use leeway_core::monotone::{FREE, Recovery, Run, Solver};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::{YIELD, assert_near, random_fishery, random_state, system};

#[wasm_bindgen_test(unsupported = test)]
fn the_criterion_is_the_worst_of_a_direct_search_over_states() {
    let (mut random, mut outcomes) = (Random::new(11), [0; 2]);
    for round in 0..120 {
        let mut fishery = random_fishery(&mut random, 4);
        if round % 3 == 0 {
            let mut stocks = fishery.stocks().to_vec();
            stocks[0].recruitment = Recruitment::Ricker {
                alpha: 3.0,
                beta: 0.02,
            };
            fishery = Fishery::new(stocks, 0.0, 1.0).unwrap();
        }
        let (least, test) = (
            fishery.efforts().0,
            Precaution {
                fishery: &fishery,
                stock: None,
                blim: random.between(5.0, 150.0),
            },
        );
        let next_ssb = |state: &[f64]| {
            let mut next = state.to_vec();
            fishery.step(state, least, &mut next);
            test.ssb(&next, least)
        };
        let worst = test.worst_case().unwrap();
        let mut lowest = f64::INFINITY;
        for _ in 0..4_000 {
            // Mostly one age, so that the search gets near the corners.
            let mut state: Vec<f64> = (0..fishery.dimension())
                .map(|_| libm::exp(random.between(-25.0, 0.0)))
                .collect();
            let size =
                test.blim * libm::exp(random.between(-2.0, 6.0).max(0.0)) / test.ssb(&state, least);
            state.iter_mut().for_each(|number| *number *= size);
            lowest = lowest.min(next_ssb(&state));
        }
        assert!(
            worst.next_ssb <= lowest * (1.0 + 1e-9) && lowest <= worst.next_ssb + 0.02 * test.blim,
            "{worst:?} {lowest}"
        );
        let is_safe = worst.next_ssb >= test.blim;
        assert!(
            test.ssb(&worst.state, least) >= test.blim * (1.0 - 1e-12)
                && (next_ssb(&worst.state) >= test.blim) == is_safe
        );
        outcomes[usize::from(is_safe)] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 15), "{outcomes:?}");
}

#[wasm_bindgen_test(unsupported = test)]
fn proposition_1_bounds_the_exact_kernel() {
    let (mut random, mut seen) = (Random::new(12), std::collections::BTreeSet::new());
    for round in 0..600 {
        let fishery = random_fishery(&mut random, 4);
        let (state, unfished, msy) = (
            random_state(&mut random, &fishery),
            fishery.steady(0.0).unwrap(),
            fishery.msy().unwrap(),
        );
        let catch = if round % 4 == 0 {
            FREE
        } else {
            random.between(0.0, 1.3) * msy.catch
        };
        let thresholds = [random.between(0.0, 0.7) * unfished.ssb, catch];
        let (system, pace) = (system(fishery, &[]), Pace::default());
        let solver = Solver::new(&system, &pace);
        let inner = finish(solver.lasts_at_constant_effort(&state, &thresholds));
        let exact = finish(solver.decide(&state, &thresholds)).holds();
        let outer = finish(solver.lasts_if_unharmed(&state, &thresholds));
        assert!(
            inner <= exact && exact <= outer && (catch != FREE || inner == outer),
            "{inner} {exact} {outer}"
        );
        seen.insert((inner, exact, outer));
    }
    assert_eq!(seen.len(), 4);
}

#[wasm_bindgen_test(unsupported = test)]
fn affine_constraints_and_advice_agree_with_simulation() {
    let mut stock = Stock::new(
        vec![1.0, 2.0, 5.0, 6.0],
        0.4,
        Recruitment::Constant { recruits: 30.0 },
    );
    stock.maturity = vec![0.0, 0.1, 1.0, 1.0];
    let (system, pace, mut random) = (
        system(Fishery::new(vec![stock], 0.0, 2.0).unwrap(), &[]),
        Pace::default(),
        Random::new(13),
    );
    let (solver, test) = (
        Solver::new(&system, &pace),
        Precaution {
            fishery: system.fishery(),
            stock: None,
            blim: 90.0,
        },
    );
    let constraints = test.affine_constraints().unwrap();
    let holds = |state: &[f64]| {
        constraints.iter().all(|c| {
            c.constant + c.weights.iter().zip(state).map(|(w, n)| w * n).sum::<f64>() >= 90.0
        })
    };
    let mut misled = 0;
    for _ in 0..300 {
        let (state, mut next) = ([(); 4].map(|()| random.between(0.0, 60.0)), [0.0; 4]);
        assert_eq!(
            holds(&state),
            finish(solver.decide(&state, &[90.0, FREE])).holds()
        );
        let Some(viable) = finish(solver.most_viable_effort(&state, &[90.0, FREE])) else {
            continue;
        };
        let usual = test.usual_advice(&state, 2.0).unwrap();
        system.fishery().step(&state, usual, &mut next);
        assert_near(test.ssb(&next, 0.0), 90.0, 1e-9);
        misled += usize::from(!holds(&next));
        system.fishery().step(&state, viable, &mut next);
        assert!(viable <= usual && holds(&next));
    }
    assert!(misled > 10);
}

#[wasm_bindgen_test(unsupported = test)]
fn reference_points_of_one_immortal_class_have_closed_forms() {
    // Catch per recruit is F / (F + M), and spawners per recruit 1 / (1 − exp(−F − M)).
    let mut stock = Stock::new(
        vec![1.0],
        0.2,
        Recruitment::BevertonHolt {
            alpha: 2.0,
            beta: 0.01,
        },
    );
    stock.plus_group = true;
    let fishery = Fishery::new(vec![stock], 0.0, 1.0).unwrap();
    assert_near(
        fishery.effort_at_slope(0.1).unwrap(),
        0.2 * (libm::sqrt(10.0) - 1.0),
        1e-6,
    );
    assert_eq!(fishery.effort_at_slope(0.0), None);
    assert_near(
        fishery.effort_at_spr(0.4).unwrap(),
        -libm::log(1.0 - 2.5 * (1.0 - libm::exp(-0.2))) - 0.2,
        1e-8,
    );
    assert_near(
        fishery.crash_effort(0).unwrap(),
        core::f64::consts::LN_2 - 0.2,
        1e-8,
    );
    assert_near(
        fishery.ceilings().unwrap().ssb,
        (1.0 / (1.0 - libm::exp(-0.2)) - 2.0) / 0.01,
        1e-12,
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_schedule_works_and_no_plan_on_a_lattice_is_cheaper() {
    let (mut random, mut planned) = (Random::new(14), 0);
    for _ in 0..30 {
        let fishery = random_fishery(&mut random, 4);
        let start: Vec<f64> = random_state(&mut random, &fishery)
            .iter()
            .map(|number| 0.25 * number)
            .collect();
        let msy = fishery.msy().unwrap();
        let (target, during) = (
            [msy.ssb, 0.85 * msy.catch],
            [0.5 * fishery.measure(Measure::Ssb, &start, 0.0), 0.0],
        );
        let (system, pace) = (system(fishery, &[]), Pace::default());
        let recovery = Recovery {
            solver: Solver::new(&system, &pace),
            start: &start,
            target: &target,
            during: &during,
            catch: YIELD,
        };
        let Some(fewest @ 1..=4) = finish(recovery.fewest_years()) else {
            continue;
        };
        assert_eq!(finish(recovery.constant(fewest - 1)), None);
        let constant = finish(recovery.constant(4)).unwrap();
        let best = finish(recovery.cheapest(&constant));
        assert!(
            best.cost <= constant.cost
                && Run::new(&system, &best.end, &target)
                    .take(2_000)
                    .all(|year| year.broken.is_none())
        );
        let lattice = (0..7 * 7 * 7 * 7).map(|n| {
            [n % 7, n / 7 % 7, n / 49 % 7, n / 343]
                .map(|level| target[YIELD] * f64::from(level) / 6.0)
        });
        let searched = lattice
            .filter_map(|aims| finish(recovery.verify(&aims)))
            .map(|plan| plan.cost)
            .fold(f64::INFINITY, f64::min);
        assert!(best.cost <= searched * 1.005, "{} {searched}", best.cost);
        planned += 1;
    }
    assert!(planned > 10, "{planned}");
}
