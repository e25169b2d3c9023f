//! The table of each stock's data at age.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Field, path};
use leeway_scenario::format::Class;
use leeway_scenario::text::capitalised;
use leptos::ev;
use leptos::prelude::*;

use super::stock::{stock_names, stock_of};
use crate::notices::notices;
use crate::store::store;
use crate::widgets::{Binding, Number, each, hint, number_box, number_field, toggle};

/// The most cells on show at once, so that a large table does not freeze the page.
const PAGE_CELLS: usize = 600;
/// Pasted text with any of these is a block of cells, not one number.
const CELL_SEPARATORS: [char; 4] = ['\n', '\r', '\t', ';'];

/// A row of the table.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Row {
    class: Class,
    /// The position of its numbers in a state.
    in_state: usize,
    label: String,
}

pub fn tables() -> AnyView {
    let stocks = each(stock_names(), |(stock, name)| {
        view! {
            <h3>{capitalised(&name)}</h3>
            {age_settings(stock)}
            {table(stock)}
        }
        .into_any()
    });
    (hint(say!(at_age_hint)), stocks).into_any()
}

fn age_settings(stock: usize) -> AnyView {
    let count = Number::new(
        "",
        move |scenario| stock_of(scenario, stock).map(|stock| stock.weight.len() as f64),
        move |scenario, count| {
            // A fraction is passed on as 0, which is refused with the range that is allowed.
            let whole = count.filter(|count| count.fract() == 0.0);
            edit::set_ages(scenario, stock, whole.unwrap_or_default() as usize)
        },
    );
    let first_age = Number::at_or(format!("model.stocks[{stock}].first_age"), 1.0);
    let plus_group = Binding::switch(format!("model.stocks[{stock}].plus_group"));
    let discards = Binding::new(
        "",
        move |scenario| stock_of(scenario, stock).is_some_and(|stock| stock.has_discards()),
        move |scenario, has_discards| {
            edit::set_discards(scenario, stock, has_discards);
            Ok(())
        },
    );
    view! {
        <div class="columns">
            {number_field(say!(at_age_count), count)}
            {number_field(say!(at_age_first), first_age)}
            {number_field(say!(at_age_fbar_from), fbar_age(stock, 0))}
            {number_field(say!(at_age_fbar_to), fbar_age(stock, 1))}
            {toggle(say!(at_age_plus_group), plus_group)}
            {toggle(say!(at_age_discards), discards)}
        </div>
    }
    .into_any()
}

fn table(stock: usize) -> AnyView {
    let store = store();
    let columns: Memo<Vec<(Field, String)>> = store.watch(move |scenario| {
        let columns = edit::fields(scenario, stock).into_iter();
        columns
            .map(|column| (column, column.heading(scenario)))
            .collect()
    });
    let rows = store.watch(move |scenario| rows(scenario, stock).unwrap_or_default());
    let pages: Memo<Vec<Vec<Row>>> = Memo::new(move |_| {
        let length = (PAGE_CELLS / columns.read().len()).max(1);
        rows.read().chunks(length).map(<[Row]>::to_vec).collect()
    });
    let page = RwSignal::new(0);
    let shown_rows = move || {
        let pages = pages.read();
        let shown = pages.get(page.get()).or(pages.last());
        shown.cloned().unwrap_or_default()
    };
    let headings = move || {
        let columns = columns.get().into_iter();
        columns
            .map(|(_, heading)| view! { <th>{heading}</th> })
            .collect_view()
    };
    view! {
        <div class="buttons">{move || page_buttons(&pages.read(), page)}</div>
        <div class="scroll">
            <table class="cells">
                <thead><tr><th>{say!(column_age)}</th>{headings}</tr></thead>
                <tbody>
                    <For each=shown_rows key=Clone::clone let:shown>
                        {row(stock, shown, columns)}
                    </For>
                </tbody>
            </table>
        </div>
    }
    .into_any()
}

/// The year classes on their way, and then the ages.
fn rows(scenario: &Scenario, index: usize) -> Option<Vec<Row>> {
    let stock = stock_of(scenario, index)?;
    let mut rows = vec![];
    for (position, in_state) in scenario.age_model()?.span(index)?.enumerate() {
        let class = stock.class(position);
        rows.push(Row {
            class,
            in_state,
            label: stock.class_label(class),
        });
    }
    Some(rows)
}

fn page_buttons(pages: &[Vec<Row>], page: RwSignal<usize>) -> Option<AnyView> {
    if pages.len() < 2 {
        return None;
    }
    let buttons = pages.iter().enumerate().map(|(index, ages)| {
        let first = &ages[0].label;
        let last = &ages[ages.len() - 1].label;
        view! {
            <button
                aria-pressed=move || (page.get() == index).to_string()
                on:click=move |_| page.set(index)
            >
                {say!(at_age_page, first, last)}
            </button>
        }
    });
    Some(buttons.collect_view().into_any())
}

fn row(stock: usize, row: Row, columns: Memo<Vec<(Field, String)>>) -> AnyView {
    let header = row.label.clone();
    let cells = each(columns, move |(column, heading)| {
        if let Class::Age(age) = row.class {
            return cell(
                stock,
                age,
                column,
                say!(at_age_cell, heading, age = row.label),
            );
        }
        // A class on its way has numbers, and no biology yet.
        let numbers = column.start().map(|start| {
            let number = Number::at(format!("starts[{start}].state[{}]", row.in_state));
            number_box(
                say!(at_age_arriving_cell, heading, class = row.label),
                number,
            )
        });
        view! { <td>{numbers}</td> }.into_any()
    });
    view! { <tr><th scope="row">{header}</th>{cells}</tr> }.into_any()
}

fn cell(stock: usize, age: usize, column: Field, label: String) -> AnyView {
    let store = store();
    let notices = notices();
    let number = Number::new(
        untrack(|| column.place(&store.get(), stock, age)),
        move |scenario| column.values(scenario, stock).get(age).copied(),
        move |scenario, value| {
            column.set(scenario, stock, age, value.unwrap_or_default());
            Ok(())
        },
    );
    let paste = move |event: ev::ClipboardEvent| {
        let text = event
            .clipboard_data()
            .and_then(|data| data.get_data("text").ok())
            .unwrap_or_default();
        if !text.trim().contains(CELL_SEPARATORS) {
            return;
        }
        event.prevent_default();
        match store.try_edit(|scenario| edit::paste_at(scenario, stock, age, column, &text)) {
            Ok(note) => notices.tell(note),
            Err(error) => notices.warn(say!(at_age_not_pasted, fault = error.to_string())),
        }
    };
    view! { <td on:paste=paste>{number_box(label, number)}</td> }.into_any()
}

/// One end of the ages that mean fishing mortality is taken over.
fn fbar_age(stock: usize, end: usize) -> Number {
    let place = format!("model.stocks[{stock}].fbar_ages");
    Number::new(
        place.clone(),
        move |scenario| Some(fbar_ages(scenario, stock)?[end]),
        move |scenario, age| {
            let mut ages = fbar_ages(scenario, stock).unwrap_or_default();
            ages[end] = age.unwrap_or_default();
            path::change(scenario, &place, ages.map(path::number).to_vec().into())
        },
    )
}

/// Both ends, which are the youngest and the oldest age unless the stock gives them.
fn fbar_ages(scenario: &Scenario, stock: usize) -> Option<[f64; 2]> {
    let stock = stock_of(scenario, stock)?;
    if let Some(ages) = stock.fbar_ages {
        return Some(ages.map(f64::from));
    }
    let youngest = f64::from(stock.youngest_age());
    Some([youngest, youngest + stock.weight.len() as f64 - 1.0])
}
