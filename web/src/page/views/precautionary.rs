//! Is the usual advice safe? The test of the ICES rule.

use leeway_catalogue::say;
use leeway_scenario::report::{Certainty, CurveTest, PrecautionaryReport};
use leeway_scenario::text::{rounded, rounded_down, unit_name};
use leeway_scenario::{Report, Scenario, edit};
use leptos::prelude::*;

use super::layout::{self, Parts};
use crate::editors::start_menu;
use crate::store::store;
use crate::widgets::{NO_VALUE, Number, Span, TABLE_DIGITS, hint, note, slider, table};

/// The two sides of a condition can be close, so they get more digits than other results.
const CONDITION_DIGITS: usize = 4;

/// How many times a made-up limit the slider of Blim runs to, while it has no value of its own.
const STAND_IN_REACH: f64 = 3.0;

pub fn view() -> AnyView {
    let blim_label = match store().get().quantity("ssb").unit.as_str() {
        "" => say!(advice_blim),
        unit => say!(advice_blim_in, unit = unit_name(unit)),
    };
    let stand_in = store().watch(stand_in);
    let span = match stand_in.get_untracked() {
        Some(level) if level > 0.0 => Span::Fixed(0.0, STAND_IN_REACH * level),
        Some(_) | None => Span::Around,
    };
    let asked = move || {
        let level = store().get().quantity("ssb").amount(stand_in.get()?);
        Some(hint(say!(advice_no_blim, level)))
    };
    let flim = Number::at("thresholds.fbar").optional();
    let controls = view! {
        <h2>{say!(advice_limits)}</h2>
        {hint(say!(advice_hint))}
        {slider(blim_label, blim(), span)}
        {asked}
        {slider(say!(advice_flim), flim, Span::Fixed(0.0, 1.5))}
        {start_menu()}
    };
    let below = layout::from_report(|report| {
        let Report::Precautionary(report) = report else {
            return None;
        };
        Some(view! {
            {outcomes(&report.curves)}
            {start_table(report)}
            {counterexample_button(report)}
        })
    });
    layout::page(Parts {
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

/// The threshold on the spawning stock, if the test uses it for want of a Blim.
fn stand_in(scenario: &Scenario) -> Option<f64> {
    let level = scenario.thresholds.get("ssb").copied();
    level.filter(|_| !scenario.is_blim("ssb"))
}

/// The box labelled Blim. It stays empty beside a threshold that was made up, and only what is put
/// here makes that one Blim.
fn blim() -> Number {
    let blim = Number::new(
        "thresholds.ssb",
        |scenario| {
            let level = scenario.thresholds.get("ssb").copied();
            level.filter(|_| scenario.is_blim("ssb"))
        },
        |scenario, level| {
            scenario.illustrative.remove("ssb");
            match level {
                Some(level) => scenario.thresholds.insert("ssb".into(), level),
                None => scenario.thresholds.remove("ssb"),
            };
            Ok(())
        },
    );
    blim.optional()
}

pub fn method(report: &PrecautionaryReport) -> AnyView {
    let notes = report.notes.iter();
    let notes = notes.map(|text| note(say!(advice_notes_lead), text.clone()));
    (conditions(&report.curves), notes.collect_view()).into_any()
}

/// A table with a column for each recruitment curve.
fn curve_table<const ROWS: usize>(
    curves: &[CurveTest],
    names: [String; ROWS],
    column: fn(&CurveTest) -> [String; ROWS],
) -> AnyView {
    let mut headers = vec![say!(stock_recruitment)];
    let mut rows = names.map(|name| vec![name]);
    for curve in curves {
        headers.push(curve.label.clone());
        for (row, cell) in rows.iter_mut().zip(column(curve)) {
            row.push(cell);
        }
    }
    table(&headers, rows.into())
}

fn outcomes(curves: &[CurveTest]) -> AnyView {
    let names = [
        say!(advice_is_safe),
        say!(advice_unfished_ssb),
        say!(advice_some_stock_lasts),
    ];
    curve_table(curves, names, |curve| {
        [
            yes_or_no(Some(curve.sustainable)),
            number_or(curve.unfished_ssb, say!(number_unlimited)),
            yes_or_no(curve.kernel_empty.map(|is_empty| !is_empty)),
        ]
    })
}

/// The inequality that decides each outcome.
fn conditions(curves: &[CurveTest]) -> AnyView {
    let names = [
        say!(advice_condition),
        say!(advice_left_side),
        say!(advice_right_side),
    ];
    curve_table(curves, names, |curve| {
        [
            curve.condition.clone(),
            number_or(curve.left, NO_VALUE.into()),
            number_or(curve.right, NO_VALUE.into()),
        ]
    })
}

fn start_table(report: &PrecautionaryReport) -> AnyView {
    let headers = [
        say!(heading_start),
        say!(advice_ssb),
        say!(advice_can_last),
        say!(advice_usual_effort),
        say!(advice_viable_effort),
    ];
    let rows = report.starts.iter().map(|start| {
        let is_decided = start.certainty != Certainty::Undecided;
        vec![
            start.label.clone(),
            rounded(start.ssb, TABLE_DIGITS),
            yes_or_no(is_decided.then_some(start.viable)),
            greatest_effort(start.advice),
            greatest_effort(start.viable_advice),
        ]
    });
    table(&headers, rows.collect())
}

fn counterexample_button(report: &PrecautionaryReport) -> Option<AnyView> {
    let store = store();
    let state = report.counterexample.as_ref()?.state.clone();
    let add = move |_| {
        let label = say!(starts_counterexample);
        store.edit(|scenario| edit::add_start(scenario, &label, state.clone()));
    };
    Some(view! { <button on:click=add>{say!(advice_add_counterexample)}</button> }.into_any())
}

fn yes_or_no(answer: Option<bool>) -> String {
    match answer {
        Some(true) => say!(cell_yes),
        Some(false) => say!(cell_no),
        None => say!(cell_undecided),
    }
}

fn number_or(value: Option<f64>, missing: String) -> String {
    value.map_or(missing, |value| rounded(value, CONDITION_DIGITS))
}

/// An effort that must not be passed, so it is rounded down.
fn greatest_effort(effort: Option<f64>) -> String {
    match effort {
        Some(effort) => rounded_down(effort, TABLE_DIGITS),
        None => say!(cell_none),
    }
}
