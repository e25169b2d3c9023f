//! The table of each stock's data at age.

use leeway_scenario::edit::{self, Column};
use leptos::ev;
use leptos::prelude::*;

use super::stock::{stock_names, stock_of};
use crate::notices::notices;
use crate::store::store;
use crate::widgets::{Binding, Number, each, number_box, number_field, toggle};

/// The most cells on show at once, so that a large table does not freeze the page.
const PAGE_CELLS: usize = 600;

pub fn tables() -> AnyView {
    let names = stock_names();
    view! {
        <p class="hint">
            "Type in a cell, or click one and paste a block from a spreadsheet. If the block has headers, they choose the columns."
        </p>
        {each(names, |(index, name)| table(index, &name))}
    }
    .into_any()
}

fn table(stock: usize, name: &str) -> AnyView {
    let store = store();
    let place = move |key: &str| format!("model.stocks[{stock}].{key}");
    let columns = store.watch(|scenario| {
        edit::columns(scenario)
            .into_iter()
            .map(|column| (column, column.heading(scenario)))
            .collect::<Vec<_>>()
    });
    let ages = store.watch(move |scenario| {
        stock_of(scenario, stock).map_or(vec![], |stock| {
            (0..stock.weight.len())
                .map(|age| stock.age_label(age))
                .collect()
        })
    });
    let page = RwSignal::new(0);
    let pages = Memo::new(move |_| {
        let ages: Vec<(usize, String)> = ages.get().into_iter().enumerate().collect();
        ages.chunks((PAGE_CELLS / columns.read().len()).max(1))
            .map(<[_]>::to_vec)
            .collect::<Vec<_>>()
    });
    let row = move |(age, label): (usize, String)| {
        let header = label.clone();
        let cell = move |(column, heading): (Column, String)| {
            cell(stock, age, column, format!("{heading}, age {label}"))
        };
        view! { <tr><th scope="row">{header}</th>{each(columns, cell)}</tr> }
    };
    let pager = move || {
        let button = |(index, ages): (usize, &Vec<(usize, String)>)| {
            let words = format!("Ages {} to {}", ages[0].1, ages[ages.len() - 1].1);
            view! { <button aria-pressed=move || (page.get() == index).to_string() on:click=move |_| page.set(index)>{words}</button> }
        };
        pages.with(|pages| {
            (pages.len() > 1).then(|| pages.iter().enumerate().map(button).collect_view())
        })
    };
    let count = Number::new(
        "",
        move |scenario| stock_of(scenario, stock).map(|stock| stock.weight.len() as f64),
        move |scenario, ages| {
            edit::set_ages(
                scenario,
                stock,
                ages.filter(|ages| ages.fract() == 0.0).unwrap_or_default() as usize,
            )
        },
    );
    view! {
        <h3>{leeway_scenario::text::capitalised(name)}</h3>
        <div class="columns">
            {number_field("Number of ages", count, false)}
            {number_field("First age", Number::at(place("first_age"), Some(1.0)), false)}
            {number_field("Mean fishing mortality from age", fbar_age(stock, 0), false)}
            {number_field("Mean fishing mortality to age", fbar_age(stock, 1), false)}
            {toggle("The last age keeps its survivors (plus group)", Binding::switch(place("plus_group")))}
        </div>
        <div class="buttons">{pager}</div>
        <div class="scroll">
            <table class="cells">
                <thead>
                    <tr><th>"Age"</th>{move || columns.get().into_iter().map(|(_, heading)| view! { <th>{heading}</th> }).collect_view()}</tr>
                </thead>
                <tbody>
                    <For each=move || pages.with(|pages| pages.get(page.get()).or(pages.last()).cloned().unwrap_or_default()) key=Clone::clone children=row />
                </tbody>
            </table>
        </div>
    }
    .into_any()
}

fn cell(stock: usize, age: usize, column: Column, label: String) -> AnyView {
    let (store, notices) = (store(), notices());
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
        if text.trim().contains(['\n', '\r', '\t', ';']) {
            event.prevent_default();
            match store.try_edit("", |scenario| {
                edit::paste(scenario, stock, age, column, &text)
            }) {
                Ok(note) => notices.tell(note),
                Err(error) => notices.warn(format!("Nothing was pasted. {error}")),
            }
        }
    };
    view! { <td on:paste=paste>{number_box(label, number)}</td> }.into_any()
}

/// One end of the ages that mean fishing mortality is taken over.
fn fbar_age(stock: usize, end: usize) -> Number {
    let both = move |scenario: &leeway_scenario::Scenario| {
        let stock = stock_of(scenario, stock)?;
        let first = f64::from(stock.first_age.unwrap_or(1));
        Some(
            stock
                .fbar_ages
                .map_or([first, first + stock.weight.len() as f64 - 1.0], |ages| {
                    ages.map(f64::from)
                }),
        )
    };
    let place = move || format!("model.stocks[{stock}].fbar_ages");
    Number::new(
        place(),
        move |scenario| Some(both(scenario)?[end]),
        move |scenario, age| {
            let mut ages = both(scenario).unwrap_or_default();
            ages[end] = age.unwrap_or_default();
            edit::path::change(
                scenario,
                &place(),
                ages.map(edit::path::number).to_vec().into(),
            )
        },
    )
}
