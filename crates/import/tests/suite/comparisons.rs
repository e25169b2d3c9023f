//! The stock that comes out, against what the files say of themselves.

use leeway_core::age::Measure;
use leeway_import::{Choices, NumberUnit, Review, Sources};

use crate::fixtures::{Files, files, review};
use crate::simulated::{History, MATURITY, Simulation, WEIGHT};

fn history() -> History {
    Simulation::default().run()
}

/// The files, with one added or replaced.
fn with(mut all: Files, name: &str, text: &str) -> Files {
    all.retain(|(other, _)| other != name);
    [all, files(&[(name, text)])].concat()
}

fn only_warning(review: &Review) -> &str {
    assert_eq!(review.warnings.len(), 1, "{:?}", review.warnings);
    &review.warnings[0]
}

fn stock_key(review: &Review, key: &str) -> Vec<f64> {
    let keys = review.scenario.as_ref().unwrap().to_value();
    serde_json::from_value(keys["model"]["stocks"][0][key].clone()).unwrap()
}

#[test]
fn totals_that_agree_stand_side_by_side_with_no_warning() {
    let history = history();
    let review = review(&history.with_summary("SSB,Catch", [1.0, 1.0]));
    assert_eq!(review.warnings, [""; 0]);
    let mean_catch = history.catch[50..].iter().sum::<f64>() / 10.0;
    for (comparison, truth) in review.comparisons.iter().zip([history.ssb[59], mean_catch]) {
        assert!(comparison.agrees && (comparison.ours / truth - 1.0).abs() < 1e-9);
        assert!((comparison.theirs / truth - 1.0).abs() < 1e-9);
    }
    assert_eq!(review.comparisons.len(), 4);
}

#[test]
fn a_gap_is_warned_of_with_its_cause() {
    let late = Simulation {
        spawning_time: 0.25,
        ..Simulation::default()
    }
    .run();
    for (files, cause) in [
        (
            history().with_summary("SSB,Catch", [0.5, 1.0]),
            "females only",
        ),
        (
            history().with_summary("SSB,Catch", [2.0, 1.0]),
            "both sexes",
        ),
        (
            history().with_summary("SSB,Landings", [1.0, 0.7]),
            "discards",
        ),
        (
            history().with_summary("SSB,Catch", [1.0, 1.3]),
            "stock weights stand in",
        ),
        (late.with_summary("SSB,Catch", [1.0, 1.0]), "are both 0.25"),
    ] {
        let review = review(&files);
        assert!(
            only_warning(&review).contains(cause),
            "{:?}",
            review.warnings
        );
        assert!(
            review
                .comparisons
                .iter()
                .any(|comparison| !comparison.agrees)
        );
        let notes = &review.scenario.as_ref().unwrap().notes;
        assert!(
            notes
                .lines()
                .next()
                .unwrap()
                .ends_with(only_warning(&review))
        );
    }
}

#[test]
fn the_assessments_totals_show_the_unit_of_its_numbers() {
    for (headers, factor, unit, warnings) in [
        ("SSB,Catch", 1e3, NumberUnit::Millions, 1),
        ("SSB (t),Catch (t)", 1e-3, NumberUnit::Fish, 0),
        ("SSB (kt),Catch (kt)", 1.0, NumberUnit::Millions, 0),
    ] {
        let review = review(&history().with_summary(headers, [factor; 2]));
        assert_eq!(
            (review.settings.number_unit, review.warnings.len()),
            (unit, warnings),
            "{headers}"
        );
        assert!(
            review
                .comparisons
                .iter()
                .all(|comparison| comparison.agrees)
        );
    }
}

#[test]
fn weights_whose_label_cannot_be_right_are_warned_of() {
    let history = history();
    let mut all = history.files();
    all.retain(|(name, _)| name != "wstock.csv");
    let all = with(
        all,
        "w.csv",
        "age,stock weight (g)\n1,0.25\n2,0.5\n3,1\n4,1.5\n",
    );
    let review = review(&all);
    assert!(only_warning(&review).contains("labelled as grams"));
    assert_eq!(stock_key(&review, "weight"), [0.25, 0.5, 1.0, 1.5]);
}

#[test]
fn landings_are_kept_apart_from_the_dead_catch() {
    let history = history();
    let landed = [1.0, 1.5, 2.0, 3.0];
    let landings_only = with(history.files(), "wlandings.csv", &history.steady(landed));
    assert!(only_warning(&review(&landings_only)).contains("landings weights stand for it"));

    let mut all = landings_only;
    for (name, row) in [
        ("wdiscards.csv", [0.25, 0.5, 0.0, 0.0]),
        ("latage.csv", [0.0, 30.0, 5.0, 5.0]),
        ("datage.csv", [10.0, 10.0, 0.0, 0.0]),
    ] {
        all = with(all, name, &history.steady(row));
    }
    let review = review(&all);
    assert_eq!(stock_key(&review, "catch_weight"), [0.25, 1.25, 2.0, 3.0]);
    assert_eq!(stock_key(&review, "landed_share"), [0.0, 0.75, 1.0, 1.0]);
    let scenario = review.scenario.unwrap();
    assert!(scenario.notes.contains("“Catch” is the dead catch"));
    let fishery = scenario.age_model().unwrap().fishery().unwrap();
    let second_age = [0.0, 1.0, 0.0, 0.0];
    let [landings, dead] = [Measure::Landings, Measure::Yield]
        .map(|measure| fishery.measure(measure, &second_age, 1.0));
    assert!((landings / dead - 0.75 * 1.5 / 1.25).abs() < 1e-9);
}

#[test]
fn gaps_at_the_first_age_are_filled_and_travel_in_the_notes() {
    let history = history();
    let mut all = with(
        history.files(),
        "fatage.csv",
        "Year,1,2,3,4\n1959,NA,1,1,1\n",
    );
    all = with(all, "maturity.csv", "age,mat\n2,0.5\n3,1\n4,1\n");
    all = with(all, "wcatch.csv", &history.steady([0.0, 1.5, 2.5, 3.5]));
    let review = review(&all);
    assert_eq!(stock_key(&review, "exploitation"), [0.0, 1.0, 1.0, 1.0]);
    assert_eq!(stock_key(&review, "maturity"), MATURITY);
    assert_eq!(
        stock_key(&review, "catch_weight"),
        [WEIGHT[0], 1.5, 2.5, 3.5]
    );
    let notes = review.scenario.unwrap().notes;
    assert_eq!(notes.matches("is missing at ages 1").count(), 3, "{notes}");
}

#[test]
fn years_that_are_dropped_or_of_another_time_are_named() {
    let history = history();
    let numbers = history.table(&history.numbers);
    let cut = review(&with(
        history.files(),
        "natage.csv",
        &format!("{numbers}1960,9,8,7,NA\n"),
    ));
    assert!(only_warning(&cut).ends_with("1960."));
    let forecast = review(&with(
        history.files(),
        "natage.csv",
        &format!("{numbers}1960,NA,8,7,6\n"),
    ));
    assert_eq!(forecast.warnings, [""; 0]);
    assert!(
        forecast
            .scenario
            .unwrap()
            .notes
            .contains("some ages: 1960.")
    );

    let old = review(&with(
        history.files(),
        "wstock.csv",
        "Year,1,2,3,4\n1859,0.5,1,2,3\n",
    ));
    assert!(only_warning(&old).starts_with("wstock.csv is of 1859"));
}

#[test]
fn a_target_is_made_up_only_where_none_is_given() {
    let sources = Sources::read(&history().files()).unwrap();
    let made_up = sources.review(&Choices::default()).scenario.unwrap();
    assert!(made_up.is_illustrative("ssb") && made_up.is_illustrative("yield"));
    assert!(!made_up.notes.contains("Blim"));

    let mut choices = Choices::default();
    choices.name = Some(" Our hake ".into());
    choices.blim = Some("1 200".into());
    let named = sources.review(&choices).scenario.unwrap();
    assert_eq!(
        (named.title.as_str(), named.thresholds["ssb"]),
        ("Our hake", 1200.0)
    );
    assert!(!named.is_illustrative("ssb") && named.is_illustrative("yield"));

    for typed in ["-5", "lots", "1e400"] {
        choices.catch_target = Some(typed.into());
        let review = sources.review(&choices);
        assert!(review.scenario.is_none() && review.fault.unwrap().starts_with("The catch target"));
    }
}

#[test]
fn a_slip_in_one_row_moves_no_unit_and_is_warned_of() {
    let history = history();
    let mut weights = vec![WEIGHT; 60];
    weights[30] = WEIGHT.map(|weight| 1e3 * weight);
    for name in ["wstock.csv", "wcatch.csv"] {
        let review = review(&with(history.files(), name, &history.table(&weights)));
        assert!(
            review.warnings[0].contains("age 4 in 1930 is 3000"),
            "{:?}",
            review.warnings
        );
        assert_eq!(stock_key(&review, "catch_weight"), WEIGHT);
    }
}

#[test]
fn zeros_that_hold_a_place_are_not_data() {
    let history = history();
    let mut maturity = vec![MATURITY; 60];
    maturity[59] = [0.0; 4];
    let mut numbers = history.numbers.clone();
    numbers[59][0] = 0.0;
    let all = with(history.files(), "maturity.csv", &history.table(&maturity));
    let review = review(&with(all, "natage.csv", &history.table(&numbers)));
    assert_eq!(stock_key(&review, "maturity"), MATURITY);
    let scenario = review.scenario.unwrap();
    let recruits = scenario.chosen_start().unwrap().state[0];
    assert!((recruits / history.numbers[59][0] - 1.0).abs() < 1e-3);
    assert!(scenario.notes.contains("no recruits in 1959"));
}

#[test]
fn tables_that_do_not_belong_together_are_warned_of() {
    let history = history();
    let mut two_fleets = with(
        history.files(),
        "fatage_nets.csv",
        &history.steady([0.1; 4]),
    );
    two_fleets = with(two_fleets, "fatage_trawl.csv", &history.steady([0.3; 4]));
    two_fleets.retain(|(name, _)| name != "fatage.csv");
    for (files, words) in [
        (two_fleets, "fatage_trawl.csv"),
        (
            with(history.files(), "wcatch.csv", "Year,1,2\n1959,1,2\n"),
            "has ages 1-2",
        ),
        (
            with(
                history.files(),
                "wcatch.csv",
                "Year,0,1,2,3\n1959,1,2,3,4\n",
            ),
            "has ages 0-3",
        ),
        (
            with(history.files(), "points.csv", "Blim,1.5\n"),
            "Check its unit",
        ),
    ] {
        assert!(only_warning(&review(&files)).contains(words), "{words}");
    }
}

#[test]
fn labels_of_other_units_are_followed() {
    let history = history();
    let points = review(&with(
        history.files(),
        "points.csv",
        "name,value,unit\nBlim,1.5,kt\n",
    ));
    assert_eq!(points.settings.blim, Some(1500.0));

    let pounds = format!(
        "Catch weight (lb)\n{}",
        history.steady([1.0, 2.0, 4.0, 10.0])
    );
    let weights = stock_key(
        &review(&with(history.files(), "wcatch.csv", &pounds)),
        "catch_weight",
    );
    assert!((weights[3] - 4.535_924).abs() < 1e-6);

    let mut summary = "Year,Recruits (thousands),SSB (tonnes)\n".to_owned();
    for (year, (ages, ssb)) in history.numbers.iter().zip(&history.ssb).enumerate() {
        summary += &format!("{},{},{ssb}\n", 1900 + year, 1e3 * ages[0]);
    }
    let small_fish = review(&with(history.files(), "summary.csv", &summary));
    assert_eq!(small_fish.settings.number_unit, NumberUnit::Millions);
    assert_eq!(stock_key(&small_fish, "weight")[3], 0.003);
}

#[test]
fn years_after_the_last_catch_are_a_forecast() {
    let review = review(&with(
        history().files(),
        "catch.csv",
        "Year,Catch\n1954,1\n1955,1\n",
    ));
    assert_eq!(review.settings.selectivity_years, "1953-1955");
    assert_eq!(
        review.scenario.unwrap().chosen_start().unwrap().label,
        "1956"
    );
}

#[test]
fn the_notes_name_no_folder_of_the_disk() {
    let mut all = with(history().files(), "wcatch.csv", "Year,1,2\n1959,1,2\n");
    for (name, _) in &mut all {
        *name = format!("/home/someone/cod/{name}");
    }
    let notes = review(&all).scenario.unwrap().notes;
    assert!(
        notes.contains("wcatch.csv") && !notes.contains("someone"),
        "{notes}"
    );
}
