//! What each recruitment curve says of itself, against its values.

use leeway_core::age::Recruitment;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fisheries::assert_near;

/// One of each kind of curve. Those that start at 0 do so with a slope of 2.
const EVERY_CURVE: [Recruitment; 6] = [
    Recruitment::Constant { recruits: 40.0 },
    Recruitment::Linear { slope: 2.0 },
    Recruitment::BevertonHolt {
        alpha: 0.5,
        beta: 0.01,
    },
    Recruitment::Ricker {
        alpha: 2.0,
        beta: 0.01,
    },
    Recruitment::LevelledRicker {
        alpha: 2.0,
        beta: 0.01,
    },
    Recruitment::HockeyStick {
        slope: 2.0,
        breakpoint: 30.0,
    },
];

/// Curves with a parameter at 0, which changes their shape.
const DEGENERATE_CURVES: [Recruitment; 5] = [
    Recruitment::BevertonHolt {
        alpha: 0.0,
        beta: 0.01,
    },
    Recruitment::BevertonHolt {
        alpha: 0.5,
        beta: 0.0,
    },
    Recruitment::Ricker {
        alpha: 0.0,
        beta: 0.01,
    },
    Recruitment::Ricker {
        alpha: 2.0,
        beta: 0.0,
    },
    Recruitment::LevelledRicker {
        alpha: 2.0,
        beta: 0.0,
    },
];

fn curves() -> impl Iterator<Item = Recruitment> {
    EVERY_CURVE.into_iter().chain(DEGENERATE_CURVES)
}

/// Spawning biomasses from 0 to well past every peak, and through each exactly.
fn biomasses() -> impl Iterator<Item = f64> {
    (0..=1_000).map(f64::from)
}

/// The enum is `non_exhaustive`, so no `match` here can notice a new curve. Its source can.
#[wasm_bindgen_test(unsupported = test)]
fn the_list_has_every_curve() {
    let source = include_str!("../../src/age/recruitment.rs");
    let body = source
        .lines()
        .skip_while(|line| *line != "pub enum Recruitment {")
        .skip(1)
        .take_while(|line| *line != "}");
    let declared: Vec<&str> = body
        .map(str::trim)
        .filter(|line| line.starts_with(char::is_uppercase))
        .map(first_word)
        .collect();
    let listed = EVERY_CURVE.map(|curve| first_word(&format!("{curve:?}")).to_owned());
    assert_eq!(declared, listed, "add the new curve to EVERY_CURVE");
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric()).next().unwrap()
}

#[wasm_bindgen_test(unsupported = test)]
fn every_curve_has_its_steady_recruits_as_its_greatest_fixed_point() {
    for curve in curves() {
        for spr in [0.4, 0.6, 1.2, 5.0] {
            let recruits = curve.steady_recruits(spr);
            if recruits.is_infinite() {
                assert!(curve.recruits(1e12 * spr) >= 1e12, "{curve:?} {spr}");
                continue;
            }
            assert_near(curve.recruits(recruits * spr), recruits, 1e-14);
            for more in biomasses().map(|extra| recruits + 0.01 + extra) {
                assert!(curve.recruits(more * spr) < more, "{curve:?} {spr} {more}");
            }
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_curve_is_called_rising_exactly_if_it_never_falls() {
    for curve in curves() {
        let never_falls = biomasses().map(|ssb| curve.recruits(ssb)).is_sorted();
        assert_eq!(curve.is_rising(), never_falls, "{curve:?}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_levelled_curve_is_the_running_maximum() {
    for curve in curves() {
        let levelled = curve.levelled();
        assert!(levelled.is_rising(), "{curve:?}");
        let mut highest: f64 = 0.0;
        for ssb in biomasses() {
            highest = highest.max(curve.recruits(ssb));
            assert_near(levelled.recruits(ssb), highest, 1e-14);
        }
    }
}

/// The crash effort and the worst case of the usual advice rely on this.
#[wasm_bindgen_test(unsupported = test)]
fn no_curve_has_more_recruits_per_spawner_in_a_larger_stock() {
    for curve in curves() {
        let mut before = f64::INFINITY;
        for ssb in biomasses().skip(1) {
            let per_spawner = curve.recruits(ssb) / ssb;
            assert!(per_spawner <= before * (1.0 + 1e-14), "{curve:?} {ssb}");
            before = per_spawner;
        }
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn steepness_is_the_share_of_recruits_at_a_fifth_of_the_stock() {
    let curve = Recruitment::from_steepness(0.7, 500.0, 3.0);
    assert_near(curve.recruits(1500.0), 500.0, 1e-14);
    assert_near(curve.recruits(300.0), 350.0, 1e-14);
}
