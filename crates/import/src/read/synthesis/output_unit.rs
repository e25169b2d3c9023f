//! Whether a report's spawning output is a weight, or something else, such as eggs.

use std::ops::RangeInclusive;

use leeway_catalogue::say;

use super::annual::Year;
use super::sections::ReportText;
use crate::read::solve::is_near;

/// The output of the most fecund age over its weight, if output is a weight. It can be well below 1
/// if only females count, and above it if they spawn late in the year.
const LIKE_A_WEIGHT: RangeInclusive<f64> = 0.3..=1.5;

/// The options for maturity under which the assessors supply the output at each age.
const SUPPLIED: [f64; 2] = [4.0, 5.0];

/// Two parameters that are printed to six digits are the same within this share.
const SAME: f64 = 1e-4;

/// `females` is any year of the females alone.
pub(super) fn is_weight(report: &ReportText, females: &Year, notes: &mut Vec<String>) -> bool {
    let classes = females.classes.iter();
    let most_fecund = classes.max_by(|a, b| a.female_output.total_cmp(&b.female_output));
    let ratio = most_fecund.map_or(0.0, |class| {
        class.female_output / class.survivors / class.weight
    });
    match stated_as_weight(report) {
        // Version 3.24 does not say when supplied values override the parameters.
        Some(is_weight) if report.mentions("Maturity") || !is_weight => is_weight,
        Some(_) => LIKE_A_WEIGHT.contains(&ratio),
        None => {
            let is_weight = LIKE_A_WEIGHT.contains(&ratio);
            notes.push(say!(note_synthesis_unit_judged, is_weight));
            is_weight
        }
    }
}

/// Whether the fecundity of a fish is its weight, unless the parameters are missing or unused.
fn stated_as_weight(report: &ReportText) -> Option<bool> {
    let is_empirical = report.quantity(&["Empirical_wt_at_age(0,1)"]).is_some();
    let maturity = report.setting(&["Maturity"]);
    if is_empirical || maturity.is_some_and(|option| SUPPLIED.contains(&option)) {
        return None;
    }
    let weight_at_length = ["Wtlen_1_Fem", "Wtlen_2_Fem"].map(|label| report.parameter(&[label]));
    // Each formula's two parameters, and the values with which it gives the weight.
    let formulas = [
        (["Eggs/kg_inter", "Eggs/kg_slope"], [Some(1.0), Some(0.0)]),
        (["Eggs_scalar", "Eggs_exp_len"], weight_at_length),
        (["Eggs_scalar", "Eggs_exp_wt"], [Some(1.0), Some(1.0)]),
        (["Eggs_intercept", "Eggs_slope_len"], [None, None]),
        (["Eggs_intercept", "Eggs_slope_wt"], [Some(0.0), Some(1.0)]),
    ];
    formulas.into_iter().find_map(|([first, second], needed)| {
        let values = [report.parameter(&[first])?, report.parameter(&[second])?];
        let mut pairs = values.into_iter().zip(needed);
        Some(pairs.all(|(value, needed)| needed.is_some_and(|to| is_near(value, to, SAME))))
    })
}
