//! What SAM fits and ASAP runs hold.

use leeway_import::{Choices, Curve};

use super::objects::*;
use super::writer::*;
use super::*;

fn review_of_text(text: &str) -> Review {
    read("run.rdat", text.as_bytes()).review(&Choices::default())
}

#[test]
fn the_fleets_of_a_fit_are_merged() {
    let mut sam = Sam::new();
    // The second fleet takes three quarters of age 2, and all of age 3.
    let keys = [0.0, -1.0, -1.0, 1.0, 2.0, -1.0, -1.0, 3.0, -1.0];
    let states = [0.1, 0.1, 0.3, 0.4, 0.05, 0.05, 0.15, 0.2];
    let weights = [0.5, 1.0, 9.0, 9.0, 2.0, 3.5];
    sam.conf.insert(0, ("keyLogFsta", array(&[3, 3], keys)));
    sam.pl
        .insert(0, ("logF", array(&[4, 2], states.map(f64::ln))));
    sam.data.insert(0, ("fleetTypes", integers([0, 0, 7])));
    sam.data
        .insert(0, ("catchMeanWeight", array(&[1, 3, 2], weights)));
    let review = review(&sam.fit());
    assert_is_the_stock(&review);
    assert_says(&review.notes, "2 fleets were merged");
}

#[test]
fn estimated_biology_replaces_the_data() {
    for (data, model, estimate, name) in [
        ("natMor", "mortalityModel", "logNM", "m"),
        ("propMat", "matureModel", "logitMO", "mat"),
        ("stockMeanWeight", "stockWeightModel", "logSW", "sw"),
        ("catchMeanWeight", "catchWeightModel", "logCW", "cw"),
    ] {
        let link = |value: f64| match name {
            "mat" => (value / (1.0 - value)).ln().min(30.0),
            _ => value.ln(),
        };
        // The estimates run on for a year past the data.
        let estimates = quantity(name).into_iter().take(3);
        let estimates = estimates.flat_map(|value| [link(value), link(value), 0.0]);
        let mut sam = Sam::new();
        sam.data.insert(0, (data, array(&[2, 3], [0.77; 6])));
        sam.conf.push((model, reals([1.0])));
        sam.pl.push((estimate, array(&[3, 3], estimates)));
        let review = review(&sam.fit());
        assert_is_the_stock(&review);
        assert_says(&review.notes, "SAM's own estimates");
    }
}

#[test]
fn a_fit_that_did_not_converge_warns() {
    let mut sam = Sam::new();
    sam.convergence = 1.0;
    assert_says(&review(&sam.fit()).warnings, "did not converge");
}

#[test]
fn a_fit_whose_ages_do_not_match_is_refused() {
    let mut sam = Sam::new();
    sam.conf.insert(0, ("maxAge", reals([4.0])));
    assert!(refusal("a.rds", &rds(&sam.fit(), 3)).contains("pl$logN"));
}

#[test]
fn an_asap_run_is_read_with_any_line_end() {
    for text in [asap(0.0), asap(0.0).replace('\n', "\r\n")] {
        let review = review_of_text(&text);
        assert_is_the_stock(&review);
        assert_eq!(review.settings.curve, Curve::Own);
    }
}

#[test]
fn asap_discards_are_part_of_the_dead_catch() {
    let stock = stock(&review_of_text(&asap(0.4)));
    assert_near(&at_ages(&stock.catch_weight.unwrap()), &[0.4, 1.4, 2.8]);
    assert_near(&at_ages(&stock.landed_share.unwrap()), &[0.6; 3]);
}

#[test]
fn asap_spawns_when_it_says_and_may_count_eggs() {
    let later = asap(0.0).replace("spawn = 0.000000e+000", "spawn = 2.5e-001");
    let later = stock(&review_of_text(&later));
    assert_eq!(
        [later.f_before_spawning, later.m_before_spawning],
        [0.25; 2]
    );
    let eggs = asap(0.0).replace("isfecund = 0", "isfecund = 1");
    assert_near(&ssb(&review_of_text(&eggs)), &[450.0, 520.0]);
}

#[test]
fn text_that_is_not_plain_data_is_refused_at_its_line() {
    let code = asap(0.0).replace("2001L", "function(x) x");
    assert!(refusal("run.rdat", code.as_bytes()).contains("line 4: it is not plain data"));
    let deep = "list(".repeat(100_000);
    assert!(refusal("run.rdat", deep.as_bytes()).contains("not plain data"));
}

#[test]
fn a_fit_brings_its_own_curve() {
    type Recruits = fn(f64) -> f64;
    let curves: [(f64, [f64; 2], Recruits); 4] = [
        (1.0, [4.0, 1e-3], |ssb| 4.0 * ssb * libm::exp(-1e-3 * ssb)),
        (2.0, [6.0, 4e-3], |ssb| 6.0 * ssb / (1.0 + 4e-3 * ssb)),
        (3.0, [900.0, 1300.0], |_| 1300.0),
        (61.0, [1300.0, 500.0], |ssb| 2.6 * ssb.min(500.0)),
    ];
    for (code, parameters, recruits) in curves {
        let mut sam = Sam::new();
        sam.conf.push(("stockRecruitmentModelCode", reals([code])));
        sam.pl.push(("rec_pars", reals(parameters.map(f64::ln))));
        let review = review(&sam.fit());
        let own = review.fits.iter().find(|fit| fit.curve == Curve::Own);
        for &[ssb, found] in &own.unwrap().points[1..] {
            assert_near(&[found], &[recruits(ssb)]);
        }
    }
    let mut sam = Sam::new();
    sam.conf.push(("stockRecruitmentModelCode", reals([0.0])));
    let review = review(&sam.fit());
    assert_says(&[review.notes, review.warnings].concat(), "random walk");
}
