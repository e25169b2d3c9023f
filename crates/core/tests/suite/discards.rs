//! Landings, as the part of the dead catch that is kept.

use leeway_core::age::{AgeSystem, Fishery, Measure};
use leeway_core::monotone::{FREE, Solver};
use leeway_core::{Pace, Random, finish};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::{assert_near, random_state, random_stock};

#[wasm_bindgen_test(unsupported = test)]
fn landings_and_profit_are_those_of_a_catch_that_weighs_only_what_is_landed() {
    let mut random = Random::new(1);
    let pace = Pace::default();
    let profit = Measure::Profit {
        price: 2.0,
        cost: 1.0,
    };
    for lag in 1..10 {
        let mut whole = random_stock(&mut random, 3);
        whole.recruit_lag = lag;
        let mut discarding = whole.clone();
        discarding.landed_share = Some(vec![0.0, 0.5, 0.9]);
        discarding.landings_weight = Some(vec![1.0, 2.0, 3.0]);
        let mut landed = whole.clone();
        landed.catch_weight = vec![0.0, 1.0, 2.7];
        let [whole, discarding, landed] =
            [whole, discarding, landed].map(|stock| Fishery::new(vec![stock], 0.0, 1.0).unwrap());
        let start = random_state(&mut random, &whole);

        let maximin = |fishery: &Fishery, measure: Measure| {
            let system = AgeSystem::new(fishery.clone(), vec![measure.into()]);
            let bracket = finish(Solver::new(&system, &pace).maximin(&start, &[FREE], 0));
            bracket.unwrap().lower.unwrap()
        };
        assert_eq!(
            maximin(&discarding, Measure::Yield),
            maximin(&whole, Measure::Yield)
        );
        assert_near(
            maximin(&discarding, Measure::Landings),
            maximin(&landed, Measure::Yield),
            2e-4,
        );
        assert_near(maximin(&discarding, profit), maximin(&landed, profit), 2e-4);
        let steady = landed.steady(0.2).unwrap();
        assert_near(
            discarding.steady_landings(0.2).unwrap(),
            steady.catch,
            1e-12,
        );
        assert_eq!(whole.steady_landings(0.2), None);
    }
}
