//! Words and tables that only show something.

use leptos::prelude::*;

use super::explained;

/// The significant digits of a result in a table.
pub const TABLE_DIGITS: usize = 3;
/// What a cell shows when it has no value.
pub const NO_VALUE: &str = "–";

/// A line of help beside controls.
pub fn hint(text: String) -> AnyView {
    view! { <p class="hint">{explained(&text)}</p> }.into_any()
}

/// A paragraph on the method, which opens with a few words in bold.
pub fn note(lead: String, text: String) -> AnyView {
    view! { <p class="method"><strong>{lead}</strong> " " {explained(&text)}</p> }.into_any()
}

/// A table of results, which a screen reader knows by its first header.
pub fn table(headers: &[String], rows: Vec<Vec<String>>) -> AnyView {
    named_table(headers[0].clone(), headers, rows)
}

pub(super) fn named_table(name: String, headers: &[String], rows: Vec<Vec<String>>) -> AnyView {
    let headers = headers
        .iter()
        .map(|text| view! { <th>{explained(text)}</th> });
    // It can take the focus, so that a wide table can be scrolled by keys.
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=name>
            <table>
                <thead><tr>{headers.collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn row(cells: Vec<String>) -> impl IntoView {
    let mut cells = cells.into_iter();
    let name = explained(&cells.next().unwrap_or_default());
    let values = cells.map(|text| view! { <td>{text}</td> });
    view! { <tr><th scope="row">{name}</th>{values.collect_view()}</tr> }
}
