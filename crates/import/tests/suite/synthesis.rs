//! Stock Synthesis reports give the stock of the model that wrote them.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use leeway_import::{Curve, Review, Sources};
use leeway_scenario::format::AtAge;

use crate::fixtures::{files, review};
use crate::synthesis_model::{FIRST_YEAR, LAST_YEAR, Model, SIMPLE};

const DIVIDED: Model = Model {
    seasons: 2,
    areas: 2,
    morphs_per_sex: 2,
    ..SIMPLE
};

/// One sex at rest, with ages 0 to 2, an SSB of 850 and only the sections that are needed.
const BRIEF: &str = "#V3.30.22\n\
    PARAMETERS\nNum Label Value\n1 SR_LN(R0) 6.907755\n2 SR_BH_steep 0.8\n\n\
    DERIVED_QUANTITIES\n\n\
    TIME_SERIES\nArea Yr Era Seas SpawnBio\n1 2001 TIME 1 850\n1 2002 TIME 1 850\n\n\
    NUMBERS_AT_AGE\nArea Sex Yr Seas Beg/Mid Era 0 1 2\n\
    1 1 2001 1 B TIME 1000 500 300\n1 1 2002 1 B TIME 1000 500 300\n\n\
    F_AT_AGE\nArea Fleet Sex Yr Seas Era 0 1 2\n\
    1 1 1 2001 1 TIME 0.1 0.3 0.3\n1 1 1 2002 1 TIME 0.1 0.3 0.3\n\n\
    Biology_at_age_in_endyr\nSeas Sex int_Age M Wt_Beg Wt_Mid Mat*Fecund\n\
    1 1 0 0.2 0.5 0.6 0.1\n1 1 1 0.2 1 1.1 0.5\n1 1 2 0.2 2 2.2 2\n";

/// The unfished spawners per recruit of that stock.
fn brief_spr() -> f64 {
    let survival = libm::exp(-0.2);
    0.5 * survival + 2.0 * survival * survival / (1.0 - survival)
}

fn read(text: &str) -> Review {
    review(&files(&[("Report.sso", text)]))
}

fn refusal(text: &str) -> String {
    let fault = Sources::read(&files(&[("file", text)])).unwrap_err();
    fault.to_string()
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, share: f64) {
    assert!(
        (found / expected - 1.0).abs() <= share,
        "{found}, not {expected}"
    );
}

#[track_caller]
pub fn assert_says(sentences: &[String], words: &str) {
    assert!(
        sentences.iter().any(|said| said.contains(words)),
        "{sentences:?}"
    );
}

/// The unfished spawning biomass and MSY of the stock that comes out.
pub fn benchmarks(review: &Review) -> [f64; 2] {
    let model = review.scenario.as_ref().unwrap().age_model().unwrap();
    let fishery = model.fishery().unwrap();
    [
        fishery.steady(0.0).unwrap().ssb,
        fishery.msy().unwrap().catch,
    ]
}

/// Collapsing areas moves the yield curve, so MSY has a tolerance of its own.
#[track_caller]
fn assert_is_the_model(model: &Model, text: &str, msy_tolerance: f64) -> Review {
    let review = read(text);
    assert_eq!(review.warnings, [""; 0]);
    assert_eq!(review.ssb.len(), (FIRST_YEAR..=LAST_YEAR).count());
    for ((_, found), (_, year)) in review.ssb.iter().zip(model.history(true)) {
        assert_near(*found, year.ssb, 2e-3);
    }
    let [unfished, msy] = benchmarks(&review);
    assert_near(unfished, model.unfished_ssb(), 0.01);
    assert_near(msy, model.msy(), msy_tolerance);
    review
}

#[test]
fn both_versions_give_the_models_own_stock() {
    for (is_old, years) in [(true, "2011-2012"), (false, "2012")] {
        let model = Model { is_old, ..SIMPLE };
        let review = assert_is_the_model(&model, &model.report(), 0.002);
        let settings = &review.settings;
        assert_eq!(settings.curve, Curve::Own);
        assert_eq!(settings.fbar_ages.replace('–', "-"), "2-5");
        assert_eq!(
            settings
                .selectivity_years
                .replace('–', "-")
                .replace(", ", "-"),
            years
        );
        assert_eq!(settings.catch_target, Some(123.0));
        assert_eq!(review.ssb_unit, "t");
        let scenario = serde_json::to_string(&review.scenario).unwrap();
        assert!(scenario.contains("\"sigma\":0.45"), "{scenario}");
    }
}

#[test]
fn seasons_areas_and_morphs_are_collapsed_and_said_to_be() {
    for is_old in [true, false] {
        let model = Model { is_old, ..DIVIDED };
        let review = assert_is_the_model(&model, &model.report(), 0.08);
        for words in ["2 seasons", "2 areas", "2 morphs"] {
            assert_says(&review.notes, words);
        }
        assert_eq!(review.ages[0], 0);
    }
    let one_area = Model {
        areas: 1,
        ..DIVIDED
    };
    assert_is_the_model(&one_area, &one_area.report(), 0.02);
}

#[test]
fn spawning_may_be_in_a_later_season_and_partway_through_it() {
    for is_old in [true, false] {
        let model = Model {
            is_old,
            areas: 1,
            spawning_season: 1,
            spawning_delay: 0.25,
            ..DIVIDED
        };
        let review = assert_is_the_model(&model, &model.report(), 0.03);
        let found = review
            .notes
            .iter()
            .any(|note| note.contains("75% of the year"));
        assert_eq!(found, is_old);
    }
    let model = Model {
        spawning_delay: 0.5,
        ..SIMPLE
    };
    let latest = model
        .report()
        .replace("Spawn_timing_in_season:", "spawntiming as frac. of year:");
    let review = assert_is_the_model(&model, &latest, 0.002);
    assert!(
        !review
            .notes
            .iter()
            .any(|note| note.contains("does not say when"))
    );
}

#[test]
fn landings_are_kept_apart_from_the_dead_catch() {
    let model = Model {
        has_discards: true,
        ..SIMPLE
    };
    let review = assert_is_the_model(&model, &model.report(), 0.002);
    let history = model.history(true);
    let recent = || {
        history
            .iter()
            .filter(|(year, _)| (2003..=LAST_YEAR).contains(year))
    };
    let dead: f64 = recent().map(|(_, year)| year.dead() / 10.0).sum();
    let landed: f64 = recent().map(|(_, year)| year.landed() / 10.0).sum();
    assert!(landed < 0.9 * dead);
    for total in [dead, landed] {
        let mut compared = review.comparisons.iter();
        let found = compared.find(|both| (both.theirs / total - 1.0).abs() < 1e-6);
        assert_near(found.unwrap().ours, total, 1e-3);
    }
}

#[test]
fn discards_that_survive_are_no_mortality() {
    let total = "\nZ_AT_AGE_Annual_2\nBio_Pattern Sex Yr 0 1 2\n\
        1 1 2001 0.2 0.5 _\n1 1 2002 0.2 0.5 _\n";
    let scenario = read(&(BRIEF.to_owned() + total)).into_scenario().unwrap();
    let stock = &scenario.age_model().unwrap().stocks[0];
    assert_eq!(stock.exploitation, AtAge::Each(vec![0.0, 1.0, 1.0]));
}

#[test]
fn the_unit_of_spawning_output_is_the_stated_one() {
    // Eggs in millions can look like a weight.
    assert_ne!(
        read(
            &Model {
                eggs: 0.8,
                ..SIMPLE
            }
            .report()
        )
        .ssb_unit,
        "t"
    );
    for (parameters, is_weight) in [
        ("1 Eggs_scalar_Fem 1\n2 Eggs_exp_wt_Fem 1", true),
        ("1 Eggs_scalar_Fem 1\n2 Eggs_exp_len_Fem 0", false),
        ("1 Eggs_intercept_Fem 0\n2 Eggs_slope_Wt_Fem 1", true),
        ("1 Eggs/kg_inter_Fem 1\n2 Eggs/kg_slope_wt_Fem 0.1", false),
        (
            "Empirical_wt_at_age(0,1): 1\n1 Eggs_scalar_Fem 9\n2 Eggs_exp_wt_Fem 9",
            true,
        ),
    ] {
        let review = read(&BRIEF.replace("Value\n", &format!("Value\n{parameters}\n")));
        assert_eq!(review.ssb_unit == "t", is_weight, "{parameters}");
    }
}

#[test]
fn spawners_are_counted_as_the_report_counts_them() {
    // Age 0 is never counted.
    assert_near(read(BRIEF).ssb[0].1, 850.0, 1e-9);

    let half = BRIEF
        .replace(" 850", " 425")
        .replace("Value\n", "Value\n1 FracFemale_GP_1 0.5\n");
    assert_near(read(&half).ssb[0].1, 425.0, 1e-9);

    // The males weigh 1100 t from age 1, and half of that counts.
    let males = BRIEF
        .replace(" 850", " 1400")
        .replace(
            "\n\nF_AT",
            "\n1 2 2001 1 B TIME 1000 500 300\n1 2 2002 1 B TIME 1000 500 300\n\nF_AT",
        )
        .replace(
            "\n\nBio",
            "\n1 1 2 2001 1 TIME 0.1 0.3 0.3\n1 1 2 2002 1 TIME 0.1 0.3 0.3\n\nBio",
        )
        + "1 2 0 0.2 0.5 0.6 -1\n1 2 1 0.2 1 1.1 -1\n1 2 2 0.2 2 2.2 -1\n";
    let review = read(&males);
    assert_near(review.ssb[0].1, 1400.0, 1e-9);
    assert_says(&review.warnings, "change sex");
}

#[test]
fn each_curve_that_leeway_has_is_the_reports_own() {
    let unfished = 1000.0 * brief_spr();
    let text = BRIEF.replace(
        "QUANTITIES\n",
        &format!("QUANTITIES\nSSB_unfished {unfished}\n"),
    );
    for (parameters, recruits) in [
        ("SR_Ricker_beta 1.5", 400.0 * libm::exp(1.5 * 0.6)),
        ("SR_hockey_infl 0.5\n3 SR_hockey_min_R 0", 800.0),
        ("SR_SCAA_null 1", 1000.0),
    ] {
        let scenario = read(&text.replace("SR_BH_steep 0.8", parameters))
            .into_scenario()
            .unwrap();
        let fishery = scenario.age_model().unwrap().fishery().unwrap();
        assert_near(
            fishery.stocks()[0].recruitment.recruits(0.4 * unfished),
            recruits,
            1e-5,
        );
    }
}

#[test]
fn another_curve_is_replaced_by_one_with_the_reports_benchmarks() {
    let text = SIMPLE.report().replace("SR_BH_steep", "SR_surv_zfrac");
    let review = read(&text);
    assert_says(&review.warnings, "survival-based");
    let [unfished, msy] = benchmarks(&review);
    assert_near(unfished, SIMPLE.unfished_ssb(), 1e-4);
    assert_near(msy, SIMPLE.msy(), 2e-3);

    let review = read(&text.replace("Dead_Catch_MSY", "Other"));
    assert_ne!(review.settings.curve, Curve::Own);
    assert_says(&[review.notes, review.warnings].concat(), "survival-based");
}

#[test]
fn a_proxy_is_named_as_the_cause_of_a_lower_msy() {
    let proxy = "MSY_basis:_set_Fmsy=Fspr\nDead_Catch_MSY 100 1\nOther";
    let review = read(&SIMPLE.report().replace("Dead_Catch_MSY", proxy));
    assert_says(&review.warnings, "yield at a chosen F");
}

#[test]
fn a_gzipped_report_states_all_that_a_plain_one_does() {
    let text = Model {
        eggs: 5.0,
        ..SIMPLE
    }
    .report();
    let mut packer = GzEncoder::new(vec![], Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    let packed = review(&vec![("Report.sso.gz".into(), packer.finish().unwrap())]);
    assert_eq!(
        packed.into_scenario().unwrap(),
        read(&text).into_scenario().unwrap()
    );
}

#[test]
fn the_benchmarks_years_are_read_or_found() {
    let stated = "QUANTITIES\nBenchmark_years: 2003 2003 2001 2012 2005 2005 2001 2012 2001 2012\n";
    let settings = read(&SIMPLE.report().replace("QUANTITIES\n", stated)).settings;
    assert_eq!(
        [settings.biology_years, settings.selectivity_years],
        ["2003", "2005"]
    );

    // Natural mortality doubles in the last year, but the unfished stock is that of the first.
    let unfished = format!("QUANTITIES\nSSB_unfished {}\n", 1000.0 * brief_spr());
    let text = BRIEF.replace("QUANTITIES\n", &unfished)
        + "\nNatural_Mortality\nArea Sex Yr Seas Era 0 1 2\n1 1 2002 1 TIME 0.4 0.4 0.4\n";
    assert_eq!(read(&text).settings.biology_years, "2001");
}

#[test]
fn what_leeway_cannot_hold_is_warned_of() {
    for (setting, words) in [
        ("Season_Durations: 0.25", "lasts 3 months"),
        ("Retro_year: 2001", "retrospective"),
    ] {
        let review = read(&BRIEF.replace("PARAMETERS", &format!("{setting}\nPARAMETERS")));
        assert_says(&review.warnings, words);
    }
}

#[test]
fn a_report_that_is_cut_off_anywhere_is_refused_or_warned_of() {
    let text = DIVIDED.report();
    let whole = text.rfind("\n1 2 2011").unwrap();
    let cuts = (100..whole).step_by(whole / 40);
    for cut in cuts.flat_map(|cut| [cut, text[..cut].rfind('\n').unwrap()]) {
        if let Ok(sources) = Sources::read(&files(&[("Report.sso", &text[..cut])])) {
            assert_says(&sources.review(&Default::default()).warnings, "cut off");
        }
    }
}

#[test]
fn a_failed_run_is_refused() {
    let fault = refusal(&BRIEF.replace("TIME 1000 500", "TIME -nan 500"));
    assert!(fault.contains("run has failed"), "{fault}");
}

#[test]
fn the_models_other_files_say_what_they_are() {
    for (text, words) in [
        ("#V3.30.20\n2001 #_StartYr\n2012 #_EndYr\n", "data file"),
        ("1 #_N_Growth_Patterns\n1 #_N_platoons\n", "control file"),
        (
            "# Number of parameters = 3\n# MGparm[1]:\n0.2\n",
            "parameters",
        ),
        ("#V3.30.20\nComposition_Database\nYr Fleet\n", "CompReport"),
        ("#V3.30.20\n#_LIKELIHOOD\nTOTAL_LogL 12\n", "summary"),
        ("#V3.30.20\n1 2 3\n", "no stock at age"),
    ] {
        let fault = refusal(text);
        assert!(
            fault.contains(words) && fault.contains("Report.sso"),
            "{fault}"
        );
    }
}
