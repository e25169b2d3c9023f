//! The table of catch options, its notes, and the ways to take it away.

use leeway_catalogue::say;
use leeway_charts::CatchTable;
use leeway_scenario::report::{CatchOptionsReport, OptionRow};
use leeway_scenario::text::{heading, rounded};
use leeway_scenario::{Scenario, describe};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::catch_options::of_options;
use super::layout::from_report;
use crate::dialogs::copy;
use crate::files;
use crate::notices::notices;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::widgets::{TABLE_DIGITS, explained, folded_section, shown_while, table};

pub fn results() -> AnyView {
    let store = store();
    let options = from_report(move |report| {
        let scenario = store.valid.get_untracked();
        Some(options_table(of_options(report)?, &scenario))
    });
    let notes = from_report(|report| {
        let notes = of_options(report)?.notes.iter();
        let notes = notes.map(|note| view! { <li>{explained(note)}</li> });
        Some(view! { <ul class="catch-notes">{notes.collect_view()}</ul> })
    });
    view! { {options} {buttons()} {notes} {by_stock()} {inputs_by_year()} }.into_any()
}

fn options_table(report: &CatchOptionsReport, scenario: &Scenario) -> AnyView {
    let table = CatchTable::new(report, scenario);
    let headings = table.headings();
    let headers = headings
        .iter()
        .map(|text| view! { <th>{text.clone()}</th> });
    let rows = report.options.iter();
    let rows = rows.map(|option| row(option, &headings, table.cells(option)));
    // It can take the focus, so that a wide table can be scrolled by keys.
    view! {
        <div class="scroll catch-table" tabindex="0" role="group" aria-label=say!(options_table)>
            <table>
                <thead>
                    <tr>
                        <th>{say!(options_column_basis)}</th>
                        {headers.collect_view()}
                        <th class="outlook">{say!(options_column_outlook)}</th>
                    </tr>
                </thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// On a phone each row is a card, in which every cell shows its own heading.
fn row(option: &OptionRow, headings: &[String], cells: Vec<String>) -> AnyView {
    let name = view! { <th scope="row">{option.label.clone()}</th> };
    if let Some(error) = option.error.clone() {
        let columns = headings.len() + 1;
        return view! {
            <tr class="unanswered">{name} <td class="outlook" colspan=columns>{error}</td></tr>
        }
        .into_any();
    }
    let cells = headings.iter().cloned().zip(cells);
    let cells = cells.map(|(heading, text)| view! { <td data-heading=heading>{text}</td> });
    let class = match option.held_afterwards {
        _ if option.viable => "viable",
        Some(false) => "lost",
        Some(true) | None => "",
    };
    view! {
        <tr class=class>
            {name} {cells.collect_view()} <td class="outlook">{option.outlook.clone()}</td>
        </tr>
    }
    .into_any()
}

fn buttons() -> AnyView {
    let store = store();
    let solver = solver();
    let notices = notices();
    let written = move |write: fn(&CatchTable) -> String| {
        let report = solver.report.get_untracked()?;
        let table = CatchTable::new(of_options(&report)?, &store.valid.get_untracked());
        Some(write(&table))
    };
    // A table that is out of date, or only a first look, is not to be passed on.
    let is_waiting = move || *solver.status.read() != Status::Current;
    let area = NodeRef::<html::Textarea>::new();
    let copy_table = move |_| {
        let (Some(area), Some(text)) = (area.get(), written(|table| table.tabbed())) else {
            return;
        };
        area.set_value(&text);
        // Where the browser has no clipboard to give, the text must be on show to be selected.
        area.set_hidden(false);
        spawn_local(async move {
            if copy(&area).await {
                area.set_hidden(true);
                notices.tell(say!(options_copied));
            } else {
                notices.warn(say!(options_copy_by_hand));
            }
        });
    };
    let save = move |_| {
        let Some(csv) = written(|table| table.csv()) else {
            return;
        };
        let name = format!("{} {}", say!(options_table), store.get().title);
        if files::save_text(&name, "csv", "text/csv", &csv).is_err() {
            notices.warn(say!(options_not_saved));
        }
    };
    view! {
        <div class="buttons">
            <button disabled=is_waiting on:click=copy_table>{say!(options_copy)}</button>
            <button disabled=is_waiting on:click=save>{say!(options_save)}</button>
        </div>
        <textarea hidden readonly rows="3" aria-label=say!(options_as_text) node_ref=area />
    }
    .into_any()
}

fn by_stock() -> AnyView {
    let store = store();
    let has_several = store.watch(|scenario| {
        scenario
            .age_model()
            .is_some_and(|model| model.stocks.len() > 1)
    });
    shown_while(has_several, move || {
        folded_section(say!(options_by_stock), move || {
            from_report(move |report| {
                let scenario = store.valid.get_untracked();
                Some(stocks_table(of_options(report)?, &scenario))
            })
        })
    })
}

fn stocks_table(report: &CatchOptionsReport, scenario: &Scenario) -> AnyView {
    let headers = [
        say!(options_column_basis),
        say!(heading_stock),
        scenario.quantity("yield").heading(),
        say!(options_column_fbar),
        heading(&say!(options_column_next_ssb), &report.spawners.unit),
    ];
    let mut rows = vec![];
    for option in &report.options {
        for stock in &option.stocks {
            let mut row = vec![option.label.clone(), scenario.stock_label(&stock.name)];
            let values = [stock.catch, stock.fbar, stock.next_ssb];
            row.extend(values.map(|value| rounded(value, TABLE_DIGITS)));
            rows.push(row);
        }
    }
    table(&headers, rows)
}

fn inputs_by_year() -> AnyView {
    let tables = store().watch(describe::inputs_by_year);
    let shown = move || {
        let all = tables.get().into_iter();
        all.map(|one| view! { <h3>{one.title}</h3> {table(&one.headers, one.rows)} })
            .collect_view()
    };
    shown_while(Memo::new(move |_| !tables.read().is_empty()), move || {
        folded_section(say!(options_forecast_section), move || shown.into_any())
    })
}
