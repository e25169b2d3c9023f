//! JJM reports of the made-up stock, with its ages called 2 to 4.

use leeway_import::{Choices, Curve, Sources};
use leeway_scenario::format::AtAge;

use crate::fixtures::{QUANTITIES, files, review};
use crate::synthesis::{assert_near, assert_says, benchmarks};

/// The share of the year before spawning.
const SPAWNING: f64 = 0.75;

/// The curve is `ssb / (ALPHA + BETA × ssb)`.
const ALPHA: f64 = 0.05;
const BETA: f64 = 0.0006;

fn ssb(year: usize) -> f64 {
    let [n, f, m, maturity, weight, _] = QUANTITIES.map(|(_, years)| years[year]);
    let at_age = |age: usize| n[age] * maturity[age] * weight[age];
    (0..3)
        .map(|age| at_age(age) * libm::exp(-SPAWNING * (f[age] + m[age])))
        .sum()
}

/// The first fleet has three quarters of the fishing.
pub fn report() -> String {
    let curve = [100.0, 400.0, 900.0].map(|ssb| format!("{ssb} {}\n", ssb / (ALPHA + BETA * ssb)));
    format!(
        "$repl_yld\n0\n$M\n 0.5 0.2 0.2\n 0.5 0.2 0.2\n$Yr\n2001 2002\n\
         $TotF\n 0.1 0.4 0.4\n 0.05 0.2 0.2\n\n\
         $SSB\n1999 700 9 1 999\n2000 600 9 1 999\n2001 {} 9 1 999\n2002 {} 9 1 999\n\
         $N\n2001  1.5e+03 400 100\n2002  1200 500 150\n\
         $F_age_1\n2001 0.075 0.3 0.3\n2002 0.0375 0.15 0.15\n\
         $F_age_2\n2001 0.025 0.1 0.1\n2002 0.0125 0.05 0.05\n$Fshry_names\nNorth\nSouth\n\
         $Pred_catch_1\n 240 150\n$Pred_catch_2\n 125 90\n\
         $Stock_Rec\n2001 700 1400 1500\n2002 600 1400 1200\n\
         $stock_Rec_Curve_1\n0 0\n{}$sigmar\n0.5\n\
         $wt_a_pop\n 0.25 1.5 3.125\n$mature_a\n 0.1 0.5 1\n\
         $wt_fsh_1\n2001 0.4 1.5 3\n2002 0.4 1.5 3\n$wt_fsh_2\n2001 0.8 2.5 5\n2002 0.8 2.5 5\n\
         $msy_mt\n2002 0.5 0.5 1 0.2 0.2 0.3 777 0.25 1111 4444 700 0.6\n$F40_est\n0\n",
        ssb(0),
        ssb(1),
        curve.concat()
    )
}

#[test]
fn a_report_gives_its_ages_spawning_time_and_curve() {
    let review = review(&files(&[("hake_1_R.rep", &report())]));
    assert_eq!(review.ages, [2, 3, 4]);
    assert_says(&review.notes, "75% of the year");
    assert_says(&review.warnings, "does not state its units");
    assert_near(review.ssb[1].1, ssb(1), 1e-9);
    assert_eq!(review.settings.curve, Curve::Own);
    for own in [777.0, 1111.0, 4444.0] {
        assert!(review.comparisons.iter().any(|both| both.theirs == own));
    }

    let spawning = libm::exp(-SPAWNING * 0.2);
    let plus_group = libm::exp(-0.7) / -libm::expm1(-0.2);
    let spr = 0.025 * libm::exp(-SPAWNING * 0.5)
        + (0.75 * libm::exp(-0.5) + 3.125 * plus_group) * spawning;
    assert_near(benchmarks(&review)[0], (spr - ALPHA) / BETA, 1e-5);

    let scenario = review.into_scenario().unwrap();
    let stock = &scenario.age_model().unwrap().stocks[0];
    assert_eq!(stock.catch_weight, Some(AtAge::Each(vec![0.5, 1.75, 3.5])));
    assert_eq!(
        scenario.observed.unwrap().series["yield"],
        [Some(365.0), Some(240.0)]
    );
}

#[test]
fn the_reports_of_two_stocks_are_kept_apart() {
    let other = report().replace("2002  1200", "2002  2400");
    let sources = Sources::read(&files(&[("a_1_R.rep", &report()), ("a_2_R.rep", &other)]));
    let mut choices = Choices::default();
    choices.stock = Some("a_2_R".into());
    let scenario = sources.unwrap().review(&choices).into_scenario().unwrap();
    assert_eq!(scenario.starts.last().unwrap().state[1], 2400.0);
}

#[test]
fn what_a_report_does_not_show_is_warned_of() {
    let text = report()
        .replace("$Stock_Rec", "$Other")
        .replace(" 0.1 0.5 1\n", " 0.1 0.1 0.1\n");
    let review = review(&files(&[("a_R.rep", &text)]));
    assert_says(&review.warnings, "age of its recruits");
    assert_says(&review.warnings, "no time of year");
}

#[test]
fn a_report_that_is_cut_off_is_refused() {
    let text = report();
    for end in ["2002  1200", "$mature_a", "2002 0.8"] {
        let cut = &text[..text.find(end).unwrap()];
        let fault = Sources::read(&files(&[("a_R.rep", cut)])).unwrap_err();
        assert!(fault.to_string().contains("cut off"), "{fault}");
    }
}
