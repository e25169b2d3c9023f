//! The review screen: the warnings first, then what the stock is, how it compares, and the settings.

use leeway_catalogue::say;
use leeway_charts::{Figure, figures};
use leeway_import::{Comparison, Review};
use leeway_scenario::text::{amount, rounded};
use leptos::prelude::*;

use super::{cancel_button, importer, settings};
use crate::store::store;
use crate::widgets::{
    TABLE_DIGITS, folded_section, hint, inset_chart, open_section, shown_while, table,
};

/// The digits of the ratio of our figure to the assessment's.
const RATIO_DIGITS: usize = 3;

pub(super) fn view() -> AnyView {
    let importer = importer();
    let store = store();
    let review = importer.review;
    let is_unusable = move || review.read().scenario.is_none() || importer.waiting.get() > 0;
    let accept = move |_| {
        if let Some(scenario) = review.get().scenario.clone() {
            importer.close();
            store.open(scenario);
        }
    };
    let has_choice = Memo::new(move |_| {
        let review = review.read();
        review.stocks.len() > 1 || review.has_loose_stock
    });
    let has_stock = Memo::new(move |_| !review.read().tables.is_empty());
    view! {
        <div class="buttons">
            <button class="primary" disabled=is_unusable on:click=accept>
                {say!(review_accept)}
            </button>
            <button on:click=move |_| importer.begin()>{say!(review_other_files)}</button>
            {cancel_button()}
        </div>
        <div class="naming">{shown_while(has_choice, settings::stock_menu)}</div>
        <div role="status">{paragraphs("warning", problems)}</div>
        {shown_while(has_stock, of_the_stock)}
    }
    .into_any()
}

fn of_the_stock() -> AnyView {
    view! {
        <h3>{say!(review_about)}</h3>
        <div class="columns naming">{settings::name_and_target()}</div>
        {hint(say!(review_target_hint))}
        {comparisons()}
        <div class="halves">
            {chart(figures::imported_ssb)} {chart(figures::imported_recruitment)}
        </div>
        <h3>{say!(review_settings)}</h3>
        {settings::of_the_model()}
        <h3>{say!(review_assignments)}</h3>
        {hint(say!(review_typed_hint))}
        {settings::assignments()}
        {open_section(say!(review_notes), || paragraphs("method", |all| all.notes.clone()))}
        {folded_section(say!(review_ignored), || paragraphs("method", |all| all.ignored.clone()))}
    }
    .into_any()
}

fn problems(review: &Review) -> Vec<String> {
    let mut problems = vec![];
    for role in &review.missing {
        problems.push(say!(review_missing, role = role.name()));
    }
    problems.extend(review.fault.clone());
    problems.extend(review.warnings.clone());
    problems
}

/// A paragraph for each of some lines of the review.
fn paragraphs(class: &'static str, lines: fn(&Review) -> Vec<String>) -> AnyView {
    let review = importer().review;
    let shown = move || {
        let lines = lines(&review.read()).into_iter();
        lines
            .map(|line| view! { <p class=class>{line}</p> })
            .collect_view()
    };
    shown.into_any()
}

/// Our figures and the assessment's, side by side.
fn comparisons() -> AnyView {
    let review = importer().review;
    let shown = move || {
        let rows: Vec<_> = review.read().comparisons.iter().map(row).collect();
        let headers = [
            say!(review_figure),
            say!(review_ours),
            say!(review_theirs),
            say!(review_ratio),
        ];
        (!rows.is_empty()).then(|| {
            view! {
                <h3>{say!(review_comparisons)}</h3>
                <div class="comparisons">{table(&headers, rows)}</div>
            }
        })
    };
    shown.into_any()
}

fn row(comparison: &Comparison) -> Vec<String> {
    let [ours, theirs] = [comparison.ours, comparison.theirs]
        .map(|value| amount(&rounded(value, TABLE_DIGITS), &comparison.unit));
    let mut ratio = rounded(comparison.ours / comparison.theirs, RATIO_DIGITS);
    if !comparison.agrees {
        ratio = say!(review_ratio_warned, ratio);
    }
    vec![comparison.label.clone(), ours, theirs, ratio]
}

fn chart(make: fn(&Review) -> Option<Figure>) -> AnyView {
    let review = importer().review;
    let figure = Memo::new(move |_| make(&review.read()));
    let exists = Memo::new(move |_| figure.read().is_some());
    shown_while(exists, move || inset_chart(figure))
}
