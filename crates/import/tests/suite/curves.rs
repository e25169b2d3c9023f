//! Recruitment: its curve, its lag and its variability.

use leeway_core::age::Recruitment;
use leeway_import::{Choices, Curve, Review, Sources};

use crate::fixtures::review;
use crate::simulated::{Simulation, WEIGHT};

fn with_curve(simulation: &Simulation, curve: Curve) -> Review {
    let mut choices = Choices::default();
    choices.curve = Some(curve);
    Sources::read(&simulation.run().files())
        .unwrap()
        .review(&choices)
}

fn curve_of(review: &Review) -> Recruitment {
    let model = review.scenario.as_ref().unwrap().age_model().unwrap();
    model.stocks[0].recruitment.curve()
}

fn warns(review: &Review, words: &str) -> bool {
    review
        .warnings
        .iter()
        .any(|warning| warning.contains(words))
}

#[test]
fn from_any_start_the_model_replays_the_history_that_it_came_from() {
    for first_age in 0..=4 {
        let history = Simulation {
            first_age,
            ..Simulation::default()
        }
        .run();
        let mut choices = Choices::default();
        choices.start_years = Some("1915, 1959".into());
        choices.fbar_ages = Some((first_age + 1).to_string());
        let review = Sources::read(&history.files()).unwrap().review(&choices);
        assert_eq!(review.warnings, [""; 0], "{first_age}");
        let scenario = review.scenario.unwrap();
        let fishery = scenario.age_model().unwrap().fishery().unwrap();

        // The last start's year classes are not in the tables yet, so they come from the curve.
        let longer = Simulation {
            first_age,
            years: 80,
            ..Simulation::default()
        }
        .run();
        for (start, from) in scenario.starts.iter().zip([15, 59]) {
            let mut state = start.state.clone();
            for year in from..from + 20 {
                let ages = &state[state.len() - 4..];
                for (ours, truth) in ages.iter().zip(longer.numbers[year]) {
                    assert!(
                        (ours / truth - 1.0).abs() < 1e-3,
                        "{first_age} {year} {ours} {truth}"
                    );
                }
                fishery.step(&state.clone(), longer.fishing[year][1], &mut state);
            }
        }
    }
}

#[test]
fn the_scenario_keeps_the_variability_of_its_recruits() {
    let simulation = Simulation {
        years: 450,
        sigma: 0.35,
        rho: 0.5,
        ..Simulation::default()
    };
    let review = review(&simulation.run().files());
    assert_eq!(review.settings.curve, Curve::BevertonHolt);
    let found = review.scenario.unwrap().to_value()["uncertainty"]["recruitment"].clone();
    assert!(
        (found["sigma"].as_f64().unwrap() - 0.35).abs() < 0.04,
        "{found}"
    );
    assert!(
        (found["rho"].as_f64().unwrap() - 0.5).abs() < 0.1,
        "{found}"
    );
    assert_eq!(found["centre"], "median");
}

#[test]
fn a_stock_that_was_never_large_gets_no_more_recruits_than_were_seen() {
    let simulation = Simulation {
        curve: Recruitment::BevertonHolt {
            alpha: 1.0,
            beta: 1e-5,
        },
        sigma: 0.1,
        fishing: |year| if year % 20 < 10 { 0.4 } else { 1.2 },
        ..Simulation::default()
    };
    let history = simulation.run();
    let most_seen = history
        .numbers
        .iter()
        .map(|ages| ages[0])
        .fold(0.0, f64::max);
    let cautious = review(&history.files());
    assert_eq!(cautious.settings.curve, Curve::HockeyStick);
    assert!(warns(&cautious, "where recruits level off"));
    assert!(curve_of(&cautious).recruits(1e12) < 1.2 * most_seen);

    let bold = with_curve(&simulation, Curve::BevertonHolt);
    assert!(curve_of(&bold).recruits(1e12) > 3.0 * most_seen);
    assert!(warns(&bold, "far too large"));
}

#[test]
fn recruits_that_never_fell_are_taken_to_fall_below_the_smallest_stock() {
    let simulation = Simulation {
        curve: Recruitment::Constant { recruits: 900.0 },
        sigma: 0.3,
        ..Simulation::default()
    };
    let history = simulation.run();
    let smallest = history.ssb.iter().copied().fold(f64::MAX, f64::min);
    let cautious = review(&history.files());
    assert!(warns(&cautious, "how recruits fall"));
    assert!(curve_of(&cautious).recruits(smallest / 2.0) < 0.55 * 900.0);

    assert!(warns(
        &with_curve(&simulation, Curve::BevertonHolt),
        "can be at most 1"
    ));
    assert!(warns(
        &with_curve(&simulation, Curve::Constant),
        "optimistic"
    ));
}

#[test]
fn a_few_years_give_a_cautious_curve_and_no_other_is_taken_unasked() {
    let simulation = Simulation {
        years: 3,
        ..Simulation::default()
    };
    let few = review(&simulation.run().files());
    assert!(warns(&few, "too few"));
    assert_eq!(curve_of(&few).recruits(0.0), 0.0);
    assert!(few.scenario.unwrap().uncertainty.is_none());
    for (curve, words) in [(Curve::Ricker, "too few years"), (Curve::Own, "state no")] {
        assert!(
            with_curve(&simulation, curve)
                .fault
                .unwrap()
                .contains(words)
        );
    }
}

#[test]
fn random_futures_are_given_the_year_classes_and_each_years_tables() {
    let simulation = Simulation {
        first_age: 2,
        sigma: 0.3,
        ..Simulation::default()
    };
    let history = simulation.run();
    let mut weights = vec![WEIGHT; 60];
    weights[58][3] = 3.5;
    let mut all = history.files();
    all.retain(|(name, _)| name != "wstock.csv");
    all.push(("wstock.csv".into(), history.table(&weights).into()));
    let keys = review(&all).scenario.unwrap().to_value();

    let curves = &keys["uncertainty"]["curves"];
    assert_eq!(
        (
            &curves["first_year"],
            curves["ssb"].as_array().unwrap().len()
        ),
        (&1900.into(), 58)
    );
    for (key, truth) in [
        ("ssb", history.ssb[10]),
        ("recruits", history.numbers[12][0]),
    ] {
        assert!((curves[key][10].as_f64().unwrap() / truth - 1.0).abs() < 1e-3);
    }
    let biology = &keys["uncertainty"]["biology"];
    assert_eq!(biology["years"], serde_json::json!([1957, 1958, 1959]));
    assert_eq!(biology["stocks"][0]["weight"][1][3], 3.5);
    // What is the same in every year is left to the model.
    assert!(
        biology["stocks"][0]["maturity"].is_null() && keys["uncertainty"]["selectivity"].is_null()
    );

    let chosen = with_curve(&simulation, Curve::Ricker)
        .scenario
        .unwrap()
        .to_value();
    assert_eq!(
        chosen["uncertainty"]["curves"]["kinds"],
        serde_json::json!(["ricker"])
    );
}
