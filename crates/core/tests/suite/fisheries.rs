//! Models to test with.

use leeway_core::Random;
use leeway_core::age::{AgeSystem, Fishery, Measure, Recruitment, Stock};

pub const SSB: usize = 0;
pub const YIELD: usize = 1;

pub fn system(fishery: Fishery, more: &[Measure]) -> AgeSystem {
    AgeSystem::new(
        fishery,
        [Measure::Ssb, Measure::Yield]
            .iter()
            .chain(more)
            .map(|&measure| measure.into())
            .collect(),
    )
}

/// A stock that can replace itself, with any rising curve that saturates.
pub fn random_stock(random: &mut Random, ages: usize) -> Stock {
    let mut list = |low, high| {
        (0..ages)
            .map(|_| random.between(low, high))
            .collect::<Vec<_>>()
    };
    let mut stock = Stock::new(
        list(0.5, 3.0),
        0.0,
        Recruitment::Constant { recruits: 100.0 },
    );
    stock.catch_weight = list(0.5, 3.0);
    stock.natural_mortality = list(0.2, 0.8);
    stock.exploitation = list(0.1, 1.0);
    stock.maturity = list(0.2, 1.0);
    stock.plus_group = random.below(2) == 0;
    if random.below(2) == 0 {
        (stock.f_before_spawning, stock.m_before_spawning) =
            (random.between(0.0, 1.0), random.between(0.0, 1.0));
    }
    let spr = Fishery::new(vec![stock.clone()], 0.0, 1.0)
        .unwrap()
        .spawners_per_recruit(0, 0.0);
    let slope = random.between(2.0, 6.0) / spr;
    stock.recruitment = match random.below(4) {
        0 => stock.recruitment,
        1 => Recruitment::HockeyStick {
            slope,
            breakpoint: 100.0 / slope,
        },
        _ => Recruitment::from_steepness(random.between(0.35, 0.95), 100.0, spr),
    };
    stock
}

/// One stock, two sexes or two species.
pub fn random_fishery(random: &mut Random, most_ages: usize) -> Fishery {
    let count = 1 + random.below(3) / 2;
    let mut stocks = vec![];
    for _ in 0..count {
        let ages = 1 + random.below(most_ages);
        stocks.push(random_stock(random, ages));
    }
    if count == 2 && random.below(2) == 0 {
        stocks[0].spawners = Some(1);
    }
    let least = if random.below(4) == 0 {
        random.between(0.0, 0.1)
    } else {
        0.0
    };
    Fishery::new(stocks, least, random.between(0.3, 2.0)).unwrap()
}

pub fn random_state(random: &mut Random, fishery: &Fishery) -> Vec<f64> {
    let mut state = vec![0.0; fishery.dimension()];
    assert!(fishery.equilibrium(0.0, &mut state));
    state
        .iter()
        .map(|number| number * random.between(0.1, 1.2))
        .collect()
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, relative: f64) {
    assert!(
        (value - expected).abs() <= relative * expected.abs(),
        "{value} is not within {relative} of {expected}"
    );
}
