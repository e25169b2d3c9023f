//! A chart at the size of the window, with its numbers as a table.

use leeway_catalogue::say;
use leeway_charts::Figure;
use leeway_scenario::text::rounded;
use leptos::prelude::*;

use super::chart::plot;
use super::text::named_table;
use super::{Handle, explained, folded_section, picture_export};

/// The most rows shown on the page. The CSV file has them all.
const MOST_ROWS: usize = 700;
const DIGITS: usize = 5;

/// What the dialog of a chart holds.
pub fn enlarged(figure: Signal<Figure>, handle: Option<Handle>) -> AnyView {
    let table = move || (move || numbers(&figure.read())).into_any();
    view! {
        <div class="enlarged">{plot(figure, handle, None)}</div>
        <p>{move || explained(&figure.read().summary)}</p>
        {folded_section(say!(export_figure), move || picture_export(figure))}
        {folded_section(say!(data_table), table)}
    }
    .into_any()
}

fn numbers(figure: &Figure) -> AnyView {
    let all = figure.rows();
    let count = all.len();
    let more = (count > MOST_ROWS).then(|| say!(data_more_rows, shown = MOST_ROWS, count));
    let rows = all.into_iter().take(MOST_ROWS).map(|(series, values)| {
        let [x, y] = values.map(|value| value.map(|value| rounded(value, DIGITS)));
        vec![series, x.unwrap_or_default(), y.unwrap_or_default()]
    });
    view! {
        {named_table(say!(data_table), &figure.column_names(), rows.collect())}
        <p class="hint">{more}</p>
    }
    .into_any()
}
