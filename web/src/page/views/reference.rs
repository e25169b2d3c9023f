//! What can never be sustained? Reference points and ceilings.

use leeway_catalogue::say;
use leeway_scenario::report::ReferenceReport;
use leeway_scenario::text::{rounded, sentences};
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::layout::{self, Parts};
use super::target::{Target, ssb_and_yield};
use crate::store::store;
use crate::widgets::{Number, Span, TABLE_DIGITS, folded_section, hint, note, slider, table};

/// The contraction constant is often just under 1, so it gets more digits than other results.
const CONTRACTION_DIGITS: usize = 4;

/// Landings go beside the catch.
const LANDINGS_COLUMN: usize = 5;

pub fn view() -> AnyView {
    let store = store();
    let target = Target::new(ssb_and_yield);
    let controls = view! {
        <h2>{say!(heading_thresholds)}</h2>
        {hint(say!(points_hint))}
        {target.sliders()}
    };
    let below = layout::from_report(move |report| {
        let Report::ReferencePoints(report) = report else {
            return None;
        };
        Some(point_table(report, &store.valid.get_untracked()))
    });
    layout::page(Parts {
        handle: Some(target.handle()),
        controls: controls.into_any(),
        settings: folded_section(say!(section_settings), || {
            slider(
                say!(points_spr),
                Number::at("question.spr"),
                Span::Fixed(0.05, 0.95),
            )
        }),
        below,
        ..Parts::default()
    })
}

pub fn method(report: &ReferenceReport, scenario: &Scenario) -> AnyView {
    (ceilings(report, scenario), source_of_observations(scenario)).into_any()
}

fn point_table(report: &ReferenceReport, scenario: &Scenario) -> AnyView {
    let has_discards = scenario
        .age_model()
        .is_some_and(|model| model.has_discards());
    let mut headers = vec![
        say!(points_point),
        say!(points_effort),
        say!(points_mean_f),
        scenario.quantity("ssb").heading(),
        scenario.quantity("yield").heading(),
        say!(points_spawners_per_recruit),
        say!(points_catch_per_recruit),
    ];
    if has_discards {
        headers.insert(LANDINGS_COLUMN, scenario.quantity("landings").heading());
    }
    let mut rows = vec![];
    for point in &report.points {
        let numbers = [
            Some(point.effort),
            Some(point.fbar),
            point.ssb,
            point.catch,
            point.spawners_per_recruit,
            point.yield_per_recruit,
        ];
        let mut row = vec![point.label.clone()];
        row.extend(numbers.map(cell));
        if has_discards {
            row.insert(LANDINGS_COLUMN, cell(point.landings));
        }
        rows.push(row);
    }
    table(&headers, rows)
}

fn cell(number: Option<f64>) -> String {
    match number {
        Some(number) => rounded(number, TABLE_DIGITS),
        None => say!(number_unlimited),
    }
}

fn ceilings(report: &ReferenceReport, scenario: &Scenario) -> Option<AnyView> {
    let ceilings = report.ceilings?;
    let ssb = scenario.quantity("ssb");
    let catch = scenario.quantity("yield");
    let mut text = vec![say!(
        points_ceilings,
        most_ssb = ssb.at_best(ceilings.ssb, TABLE_DIGITS),
        ssb = ssb.label,
        most_catch = catch.at_best(ceilings.catch, TABLE_DIGITS),
        catch = catch.label,
        contraction = rounded(ceilings.contraction, CONTRACTION_DIGITS),
    )];
    if report.msy.is_some_and(|msy| msy.at_effort_limit) {
        text.push(say!(points_msy_at_limit));
    }
    text.push(say!(points_unlisted));
    Some(note(say!(points_ceilings_lead), sentences(text)))
}

fn source_of_observations(scenario: &Scenario) -> Option<AnyView> {
    let source = &scenario.observed.as_ref()?.source;
    (!source.is_empty()).then(|| note(say!(points_observations_lead), source.clone()))
}
