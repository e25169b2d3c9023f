//! The made-up stock of 2002 in a `.sen` file, with a history in a `.sum` file.

use leeway_import::{Curve, Sources};
use leeway_scenario::format::AtAge;

use crate::fixtures::{SSB, files, review};
use crate::synthesis::{assert_near, assert_says};

/// Half the catch of age 1 is discarded, and a quarter of that of age 2 is industrial bycatch.
pub const SEN: &str = "Made-up whiting\n1, 3, 2002, 3\n1, 1, 1\n\
    'N1' ,1200,0.3\n'N2' ,500,0.2\n'N3' ,150,0.2\n\
    'sH1',0.025,0.1\n'sH2',0.15,0.1\n'sH3',0.2,0.1\n\
    'sD1',0.025,0.1\n'sD2',0,0\n'sD3',0,0\n'sI1',0,0\n'sI2',0.05,0.1\n'sI3',0,0\n\
    'WH1',0.75,0\n'WH2',2,0\n'WH3',3.5,0\n'WD1',0.25,0\n'WD2',0,0\n'WD3',0,0\n\
    'WI1',0,0\n'WI2',1,0\n'WI3',0,0\n'WS1',0.25,0\n'WS2',1.5,0\n'WS3',3.125,0\n\
    'M1',0.5,0\n'M2',0.2,0\n'M3',0.2,0\n'MT1',0.1,0\n'MT2',0.5,0\n'MT3',1,0\n\
    'R03',1300,0.4\n'HF02',1,0.1\n'K02',1,0.1\n\
    Whiting\nNowhere\n1\n1 3 1\n1\nH.cons.\n2 3\n1982 2001\n";

fn spawners(year: i32) -> f64 {
    200.0 + f64::from(year * 37 % 11) * 300.0
}

/// In millions of fish and thousands of tonnes. Recruits follow a curve exactly.
pub fn sum() -> String {
    let mut text = format!(
        "Stock summary\n12\n1 1 1\nYear\n1982 2001\nRecruits, age 1\n1 1000000\n\
         SSB, ('000 t)\n1000\nTSB\n1000\n{}{}",
        "Catch\n1000\n".repeat(4),
        "Mean F\n2 3\n".repeat(4)
    );
    for year in 1982..=2001 {
        let recruits = spawners(year - 1) / (0.2 + 0.0006 * spawners(year - 1));
        let totals = format!("{} {}", recruits / 1e3, spawners(year) / 1e3);
        text += &format!("{year} {totals} 9 0.5 0.375 0.1 0.025 0.3 0.2 0.05 0.05\n");
    }
    text
}

#[test]
fn the_two_files_give_one_stock_with_a_history() {
    let review = review(&files(&[("whg.sen", SEN), ("whg.sum", &sum())]));
    assert_eq!(review.ssb, [(Some(2002), SSB[1])]);
    assert_eq!(review.settings.name, "Made-up whiting");
    assert_says(&review.warnings, "when the stock spawns");
    assert_eq!(review.settings.curve, Curve::BevertonHolt);
    let [ssb, recruits] = review.recruits[0];
    assert_near(ssb, spawners(1982), 1e-9);
    assert_near(recruits, ssb / (0.2 + 0.0006 * ssb), 1e-9);

    let scenario = review.into_scenario().unwrap();
    let stock = &scenario.age_model().unwrap().stocks[0];
    assert_eq!(stock.exploitation, AtAge::Each(vec![0.25, 1.0, 1.0]));
    assert_eq!(stock.catch_weight, Some(AtAge::Each(vec![0.5, 1.75, 3.5])));
    assert_eq!(stock.landed_share, Some(AtAge::Each(vec![0.5, 1.0, 1.0])));
    assert_eq!(
        stock.landings_weight,
        Some(AtAge::Each(vec![0.75, 1.75, 3.5]))
    );
    assert_eq!(scenario.observed.unwrap().series["yield"][0], Some(500.0));
}

#[test]
fn a_unit_in_a_heading_comes_before_its_scale_factor() {
    let sum = sum().replace("('000 t)\n1000", "('000 t)\n1");
    let review = review(&files(&[("whg.sen", SEN), ("whg.sum", &sum)]));
    assert_near(review.recruits[0][0], spawners(1982), 1e-9);
    assert_says(&review.notes, "scale factor of 1");
}

#[test]
fn what_could_be_misread_is_refused() {
    let sum = sum();
    for (text, cause) in [
        (&SEN[..SEN.find("'MT3'").unwrap()], "MT values is 2"),
        (&SEN.replace("1.5,0", "1,5,0"), "points for decimals"),
        (&SEN.replace("'M2'", "'M1'"), "repeats"),
        (&sum[..sum.find("\n1995").unwrap()], "end before 2001"),
        (&sum.replace(" 9 ", " "), "should have 12 values"),
    ] {
        let fault = Sources::read(&files(&[("whg", text)])).unwrap_err();
        assert!(fault.to_string().contains(cause), "{fault}");
    }
}
