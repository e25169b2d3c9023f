//! What FLStocks hold.

use libm::exp;

use super::objects::*;
use super::writer::*;
use super::*;
use crate::fixtures::QUANTITIES;

/// A stock of several divisions or iterations, each given by a factor for each quantity.
fn divided(extents: [i32; 4], factors: &[[f64; 6]]) -> R {
    let values = std::array::from_fn(|index| {
        let plain = QUANTITIES[index].1.concat();
        let scaled = |factors: &[f64; 6]| plain.iter().map(|x| x * factors[index]).collect();
        factors
            .iter()
            .map(scaled)
            .collect::<Vec<Vec<f64>>>()
            .concat()
    });
    Shape(PLAIN.0, PLAIN.1, extents).stock(values)
}

/// FLR's spawning biomass of one division, given how many of each age survive to spawn.
fn spawners(factor: f64, survival: impl Fn(f64, f64) -> f64) -> [f64; 2] {
    let [n, f, m, mat, sw, _] = QUANTITIES.map(|(_, years)| years);
    [0, 1].map(|y| {
        let at_age = |a: usize| n[y][a] * mat[y][a] * sw[y][a] * survival(f[y][a], m[y][a]);
        factor * (0..3).map(at_age).sum::<f64>()
    })
}

#[test]
fn the_first_iteration_is_used_however_many_there_are() {
    for iterations in [2, 70_000] {
        let mut values = quantity("n");
        values.resize(6 * iterations, 9.0);
        let numbers = Shape(PLAIN.0, PLAIN.1, [1, 1, 1, iterations as i32]).quant("1000", values);
        for numbers in [numbers.clone(), wrapped(numbers)] {
            let review = review(&flstock().with("stock.n", numbers));
            assert_is_the_stock(&review);
            assert_says(&review.notes, "iterations, and the first was used");
        }
    }
}

#[test]
fn sexes_and_areas_keep_their_spawners_and_survivors() {
    let females = [1.0; 6];
    let males = [3.0, 2.0, 1.5, 0.0, 0.5, 0.5];
    for extents in [[2, 1, 1, 1], [1, 1, 2, 1]] {
        let object = divided(extents, &[females, males])
            .changed("harvest.spwn", |_, _| 0.3)
            .changed("m.spwn", |_, _| 0.6);
        let review = review(&object);
        assert_near(
            &ssb(&review),
            &spawners(1.0, |f, m| exp(-0.3 * f - 0.6 * m)),
        );
        assert_says(&review.notes, "were merged");
        let merged = [0.5, 0.2, 0.2].map(|m| -(0.25 * exp(-m) + 0.75 * exp(-1.5 * m)).ln());
        assert_near(&at_ages(&stock(&review).natural_mortality), &merged);
    }
}

#[test]
fn seasons_add_up_and_spawning_keeps_its_time() {
    let first = [1.0, 0.25, 0.5, 0.0, 0.8, 1.0];
    let second = [0.7, 0.75, 0.5, 1.0, 1.0, 1.0];
    let object = divided([1, 2, 1, 1], &[first, second]).changed("m.spwn", |_, _| 0.5);
    let found = review(&object);
    assert_near(&ssb(&found), &spawners(0.7, |_, m| exp(-0.25 * m)));
    let merged = stock(&found);
    assert_near(&at_ages(&merged.natural_mortality), &[0.5, 0.2, 0.2]);
    assert_near(
        &[merged.f_before_spawning, merged.m_before_spawning],
        &[0.25, 0.75],
    );

    // Recruits that arrive in the second season miss the first one's mortality.
    let late = object.changed(
        "stock.n",
        |index, n| if index == 0 || index == 3 { 0.0 } else { n },
    );
    assert_near(&ssb(&review(&late)), &ssb(&found));
    assert_near(
        &at_ages(&stock(&review(&late)).natural_mortality),
        &[0.25, 0.2, 0.2],
    );

    let always = review(&divided([1, 2, 1, 1], &[[1.0; 6], second]));
    assert_near(&ssb(&always), &SSB);
    assert_says(&always.warnings, "mature in several seasons");
}

#[test]
fn a_harvest_rate_becomes_fishing_mortality() {
    let rates = flstock()
        .changed("harvest", |_, f| 1.0 - exp(-f))
        .labelled("harvest", "hr");
    assert_is_the_stock(&review(&rates));
    assert_says(&review(&rates).notes, "converted to fishing mortality");
    let midyear = rates.clone().changed("harvest.spwn", |_, _| 0.5);
    assert_near(
        &ssb(&review(&midyear)),
        &spawners(1.0, |f, _| 0.5 + 0.5 * exp(-f)),
    );
    let too_high = rates.changed("harvest", |_, _| 1.2);
    assert!(refusal("a.rds", &rds(&too_high, 3)).contains("labelled as a rate"));
    let unlabelled = flstock().labelled("harvest", "NA");
    assert_says(&review(&unlabelled).warnings, "“NA”, not f or hr");
}

#[test]
fn other_units_are_converted() {
    let object = flstock()
        .changed("stock.n", |_, thousands| thousands / 1e6)
        .labelled("stock.n", "10^9")
        .changed("stock.wt", |_, kilograms| kilograms / 1e3)
        .labelled("stock.wt", "t")
        .changed("catch.wt", |_, kilograms| kilograms * 1e3)
        .labelled("catch.wt", "g");
    assert_is_the_stock(&review(&object));
    assert_says(&review(&object).notes, "stock.wt were multiplied by 1000");
}

#[test]
fn total_catches_are_brought_to_the_units_of_the_tables() {
    let object = flstock()
        .with("catch.n", PLAIN.quant("1000", [100.0; 6]))
        .with("catch", PLAIN.totals([570_000.0, 580_000.0]));
    assert_says(&review(&object).notes, "catch were multiplied by 0.001");
}

#[test]
fn rounding_does_not_refuse_a_share() {
    let object = flstock().changed("mat", |_, share| share * (1.0 + f64::EPSILON));
    assert_is_the_stock(&review(&object));
}

#[test]
fn a_stock_without_results_says_what_is_missing() {
    let inputs = flstock()
        .changed("stock.n", |_, _| f64::NAN)
        .changed("harvest", |_, _| f64::NAN);
    let missing = [
        leeway_import::Role::Numbers,
        leeway_import::Role::FishingMortality,
    ];
    assert_eq!(review(&inputs).missing, missing);
}

#[test]
fn slots_that_do_not_fit_are_refused() {
    let later = Shape(PLAIN.0, [2002, 2003], [1; 4]).quant("m", quantity("m"));
    let sexes = Shape(PLAIN.0, PLAIN.1, [2, 1, 1, 1]).quant("m", [0.2; 12]);
    for slot in [later, sexes, PLAIN.quant("m", [0.2])] {
        assert!(refusal("a.rds", &rds(&flstock().with("m", slot), 3)).contains("its m is missing"));
    }
    let biomass = flstock().with("stock.n", PLAIN.totals([1.0, 2.0]));
    assert!(refusal("a.rds", &rds(&biomass, 3)).contains("needs one by age"));
}

#[test]
fn blim_is_taken_only_where_it_is_plainly_the_stock_s() {
    let points = |blim: f64| {
        array(&[2, 1], [0.3, blim])
            .with("dimnames", list([texts(["Fmsy", "Blim"]), texts([1])]))
            .with("class", texts(["FLPar"]))
    };
    let blim = |objects: &[(&str, R)]| {
        let sources = read("a.RData", &workspace(objects, 3));
        review_of(&sources, "cod").settings.blim
    };
    let vector = reals([400.0]).with("names", texts(["Blim"]));
    assert_eq!(
        blim(&[("cod", flstock().with("benchmark", vector))]),
        Some(400.0)
    );
    let beside = [("cod", flstock()), ("rp", points(500.0))];
    assert_eq!(blim(&beside), Some(500.0));
    for other in [points(600.0), flstock()] {
        assert_eq!(blim(&[&beside[..], &[("other", other)]].concat()), None);
    }
}

#[test]
fn years_added_for_a_forecast_do_not_set_the_biology() {
    let shape = Shape(PLAIN.0, [2001, 2005], [1; 4]);
    let values = QUANTITIES.map(|(_, years)| [years.concat().repeat(2), vec![0.9; 3]].concat());
    let catches = shape.totals([300.0, 200.0, 300.0, 200.0, f64::NAN]);
    let review = review(&shape.stock(values).with("catch", catches));
    assert_near(&stock(&review).weight, &[0.25, 1.5, 3.125]);
}
