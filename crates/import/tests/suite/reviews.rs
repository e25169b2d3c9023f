//! Guesses, choices and what is missing.

use leeway_core::age::Recruitment;
use leeway_import::{Choices, Curve, Role, Sources, TEMPLATE, WeightUnit};

use crate::fixtures::{SSB, files, lowestoft, review, synthesis, taf};

#[test]
fn the_template_and_a_single_age_are_stocks() {
    // A first age of 2 has one year class on its way.
    for (table, length) in [
        (TEMPLATE, 5),
        ("Âge,Effectifs,M,Maturité,Poids,F\n2,10,0.2,1,3,0.4\n", 2),
    ] {
        let scenario = review(&files(&[("a", table)])).into_scenario().unwrap();
        assert_eq!(
            (
                scenario.starts[0].state.len(),
                scenario.starts[0].label.as_str()
            ),
            (length, "now")
        );
    }
}

#[test]
fn what_is_missing_is_named_and_can_be_typed() {
    let sources = Sources::read(&files(&[(
        "a",
        "age,n,mat,weight,f\n1,10,1,2,0\n2,5,1,3,0\n",
    )]))
    .unwrap();
    let mut choices = Choices::default();
    assert_eq!(sources.review(&choices).missing, [Role::NaturalMortality]);
    choices.typed.push((Role::NaturalMortality, "0,2".into()));
    assert!(
        sources
            .review(&choices)
            .fault
            .unwrap()
            .contains("zero throughout")
    );
    choices.typed.push((Role::FishingMortality, "0.5 1".into()));
    let review = sources.review(&choices);
    assert!(
        review.scenario.is_some()
            && review
                .notes
                .iter()
                .any(|note| note.contains("stock weights are used for the catch"))
    );
}

#[test]
fn a_missing_plus_group_is_not_a_shorter_life() {
    let review = review(&files(&[(
        "a",
        "age,n,m,mat,weight,f\n1,10,0.2,1,2,1\n2+,NA,0.2,1,3,1\n",
    )]));
    assert!(review.fault.unwrap().contains("no value at age 2"));
}

#[test]
fn mortality_before_spawning_lowers_the_spawning_stock() {
    let mut all = lowestoft();
    all.extend(files(&[(
        "i.dat",
        "A stock\n1 8\n2001 2002\n1 3\n3\n0.5\n",
    )]));
    let expected = 37.5 * libm::exp(-0.25) + (SSB[0] - 37.5) * libm::exp(-0.1);
    assert!((review(&all).ssb[0].1 - expected).abs() < 1e-9);
}

#[test]
fn a_wrong_choice_shows_against_the_assessments_own_ssb() {
    let sources = Sources::read(&taf()).unwrap();
    let guessed = sources.review(&Choices::default());
    assert_eq!(
        (
            guessed.settings.fbar_ages.as_str(),
            guessed.settings.selectivity_years.as_str()
        ),
        ("2-3", "2000-2002")
    );
    let mut choices = Choices::default();
    choices.weight_unit = Some(WeightUnit::Grams);
    choices.number_unit = Some(leeway_import::NumberUnit::Thousands);
    assert!(
        sources.review(&choices).warnings[0]
            .contains("differs from the assessment's own by up to 99.9%")
    );
    choices = Choices::default();
    choices.tables.push((
        Role::StockWeight,
        guessed
            .tables
            .iter()
            .position(|name| name.contains("wcatch")),
    ));
    choices.start_years = Some("2001".into());
    let changed = sources.review(&choices);
    assert_eq!(
        (
            changed.comparisons[0].agrees,
            changed.scenario.unwrap().starts.len()
        ),
        (false, 1)
    );
    choices.biology_years = Some("1990".into());
    assert!(
        sources
            .review(&choices)
            .fault
            .unwrap()
            .contains("must be among")
    );
}

#[test]
fn a_report_gives_its_own_steepness_and_both_sexes() {
    let review = review(&synthesis());
    assert_eq!(review.settings.curve, Curve::Own);
    assert!(
        review
            .notes
            .iter()
            .any(|note| note.contains("starts at age 1"))
    );
    let scenario = review.into_scenario().unwrap();
    let (steepness, r0) = leeway_scenario::edit::steepness(&scenario, 0).unwrap();
    assert!(
        steepness == 0.7 && (r0 - libm::exp(8.0) / 2.0).abs() < 0.2,
        "{steepness} {r0}"
    );
    assert_eq!(
        scenario.starts[1].state,
        [1200.0, 500.0, 150.0, 1200.0, 400.0, 90.0]
    );
    assert_eq!(
        scenario.observed.unwrap().series["yield"],
        [Some(550.0), Some(350.0)]
    );
}

#[test]
fn recruits_are_fitted_at_the_lag_of_the_first_age() {
    let truth = Recruitment::BevertonHolt {
        alpha: 0.2,
        beta: 0.001,
    };
    let ssb = |year: i32| 100.0 + f64::from(year * 37 % 11) * 90.0;
    let rows = (1990..2015)
        .map(|year| format!("{year},{},{}\n", truth.recruits(ssb(year - 2)), ssb(year)));
    let numbers = format!("Year,2,3\n{}", rows.collect::<String>());
    let review = review(&files(&[
        ("natage.csv", &numbers),
        (
            "biology.csv",
            "age,m,mat,weight,sel\n2,0.2,0,1,1\n3,0.2,1,1,1\n",
        ),
    ]));
    assert_eq!(review.settings.curve, Curve::BevertonHolt);
    assert!(
        review.fits[0].spread.unwrap() < 1e-4
            && review.fits[1..]
                .iter()
                .all(|fit| fit.spread.unwrap() > 0.01)
    );
}
