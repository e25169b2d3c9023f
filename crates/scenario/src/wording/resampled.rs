//! What an answer says of the tables that it resamples, or leaves out.

use leeway_catalogue::say;

use crate::findings::resampled::{Resampled, TableUse};
use crate::format::{CurveKind, Scenario};
use crate::text::and_list;

/// A sentence for each table that is used.
pub(super) fn notes(scenario: &Scenario, resampled: Resampled) -> Vec<String> {
    let mut notes = vec![];
    let Some(given) = &scenario.uncertainty else {
        return notes;
    };
    if let Some(curves) = given.curves.as_ref().filter(|_| resampled.curves.is_used()) {
        let kinds: Vec<String> = curves
            .fitted_kinds()
            .iter()
            .map(|&kind| name(kind))
            .collect();
        let first = i64::from(curves.first_year);
        let last = first + curves.ssb.len() as i64 - 1;
        let (first, last) = (first.to_string(), last.to_string());
        notes.push(say!(
            resampled_curves,
            kinds = and_list(&kinds),
            first,
            last
        ));
    }
    if let Some(table) = given
        .biology
        .as_ref()
        .filter(|_| resampled.biology.is_used())
    {
        let [first, last] = span(&table.years);
        notes.push(say!(resampled_biology, first, last));
    }
    if let Some(table) = &given.selectivity
        && resampled.selectivity.is_used()
    {
        let [first, last] = span(&table.years);
        notes.push(say!(resampled_selectivity, first, last));
    }
    notes
}

/// A warning for each table that is left out, or that overrides an edit.
pub(super) fn warnings(resampled: Resampled) -> Vec<String> {
    let mut warnings = vec![];
    if resampled.curves == TableUse::Unfit {
        warnings.push(say!(resampled_too_few_pairs));
    }
    for (table, used) in [
        ("biology", resampled.biology),
        ("selectivity", resampled.selectivity),
    ] {
        match used {
            TableUse::Unfit => warnings.push(say!(resampled_unfit, table)),
            TableUse::OverridesEdit => warnings.push(say!(resampled_overrides, table)),
            TableUse::Absent | TableUse::Used => {}
        }
    }
    warnings
}

fn name(kind: CurveKind) -> String {
    match kind {
        CurveKind::Ricker => say!(resampled_ricker),
        CurveKind::HockeyStick => say!(resampled_hockey_stick),
        CurveKind::BevertonHolt => say!(resampled_beverton_holt),
    }
}

fn span(years: &[i32]) -> [String; 2] {
    [years.iter().min(), years.iter().max()].map(|year| year.unwrap_or(&0).to_string())
}
