//! The age-structured model against formulas worked by hand.

use leeway_core::Random;
use leeway_core::age::{Fishery, Indicator, Measure, Recruitment, Stock};
use libm::exp;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::{assert_near, random_fishery, random_state};

#[wasm_bindgen_test(unsupported = test)]
fn one_year_by_hand() {
    let mut females = Stock::new(
        vec![1.0, 2.0],
        0.0,
        Recruitment::BevertonHolt {
            alpha: 2.0,
            beta: 0.01,
        },
    );
    females.natural_mortality = vec![0.4, 0.2];
    females.exploitation = vec![0.5, 1.0];
    females.maturity = vec![0.0, 0.8];
    females.catch_weight = vec![1.5, 2.5];
    females.plus_group = true;
    females.f_before_spawning = 0.25;
    females.m_before_spawning = 0.5;
    let mut males = Stock::new(vec![3.0], 0.1, Recruitment::Linear { slope: 0.5 });
    males.spawners = Some(0);
    let fishery = Fishery::new(vec![females, males], 0.0, 1.0).unwrap();
    let (state, effort) = ([100.0, 50.0, 10.0], 0.6);

    let ssb = 0.8 * 2.0 * 50.0 * exp(-0.25 * 0.6 - 0.5 * 0.2);
    let baranov = |f: f64, m: f64| f / (f + m) * (1.0 - exp(-f - m));
    let catch = 150.0 * baranov(0.3, 0.4) + 125.0 * baranov(0.6, 0.2) + 30.0 * baranov(0.6, 0.1);
    for (indicator, expected) in [
        (
            Indicator {
                measure: Measure::Ssb,
                stock: Some(0),
            },
            ssb,
        ),
        (Measure::Ssb.into(), ssb + 30.0),
        (Measure::Biomass.into(), 230.0),
        (Measure::Yield.into(), catch),
        (Measure::Cpue.into(), catch / 0.6),
        (
            Measure::Profit {
                price: 2.0,
                cost: 10.0,
            }
            .into(),
            2.0 * catch - 6.0,
        ),
        (
            Indicator {
                measure: Measure::Fbar,
                stock: Some(0),
            },
            0.45,
        ),
    ] {
        assert_near(fishery.measure(indicator, &state, effort), expected, 1e-14);
    }
    let mut next = [0.0; 3];
    fishery.step(&state, effort, &mut next);
    let expected = [
        ssb / (2.0 + 0.01 * ssb),
        100.0 * exp(-0.7) + 50.0 * exp(-0.8),
        0.5 * ssb,
    ];
    next.into_iter()
        .zip(expected)
        .for_each(|(value, expected)| assert_near(value, expected, 1e-14));
}

#[wasm_bindgen_test(unsupported = test)]
fn equilibria_are_where_constant_effort_leads() {
    let mut random = Random::new(1);
    for _ in 0..100 {
        let fishery = random_fishery(&mut random, 6);
        let effort = random.between(0.0, 0.2);
        let mut state = random_state(&mut random, &fishery);
        let (mut next, mut steady) = (state.clone(), state.clone());
        for _ in 0..4_000 {
            fishery.step(&state, effort, &mut next);
            std::mem::swap(&mut state, &mut next);
        }
        assert!(fishery.equilibrium(effort, &mut steady));
        assert!(
            state.iter().zip(&steady).all(|(a, b)| (a - b).abs() < 1e-6),
            "{state:?} {steady:?}"
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn catch_per_unit_of_effort_is_continuous_at_no_effort() {
    for mortality in [0.0, 0.3] {
        let stock = Stock::new(
            vec![2.0],
            mortality,
            Recruitment::Constant { recruits: 1.0 },
        );
        let fishery = Fishery::new(vec![stock], 0.0, 1.0).unwrap();
        assert_near(
            fishery.measure(Measure::Cpue, &[5.0], 0.0),
            fishery.measure(Measure::Cpue, &[5.0], 1e-9),
            1e-8,
        );
    }
}
