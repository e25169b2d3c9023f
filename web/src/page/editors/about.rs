//! A scenario's words: its title, notes and units.

use leeway_scenario::edit::Part;
use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, each, text_area, text_field};

pub fn editor() -> AnyView {
    let names = store().watch(|scenario| {
        let totals = scenario
            .indicator_names()
            .into_iter()
            .filter(|name| !name.contains(':'));
        let others = match scenario.equations() {
            Some(model) => [
                Part::State.names(model),
                Part::Control.names(model),
                vec!["time".into()],
            ]
            .concat(),
            None => ["effort", "weight", "numbers"].map(String::from).to_vec(),
        };
        let names = totals
            .filter(|name| !others.contains(name))
            .chain(others.clone());
        names
            .map(|name| (capitalised(&scenario.quantity(&name).label), name))
            .collect::<Vec<_>>()
    });
    let unit = |(label, name): (String, String)| {
        text_field(
            &format!("{label}, unit"),
            Binding::optional_text(format!("units.{name}")),
        )
    };
    view! {
        <div class="wide">{text_field("Title", Binding::text("title"))}</div>
        {text_area("Notes", Binding::text("notes"))}
        <p class="hint">"Units are only words beside the numbers. Nothing is converted."</p>
        <div class="columns">{each(names, unit)}</div>
    }
    .into_any()
}
