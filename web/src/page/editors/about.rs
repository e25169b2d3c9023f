//! A scenario's words: its title, notes and units.

use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, text_field};

pub fn editor() -> AnyView {
    let notes = Binding::text("notes");
    let names = store().watch(|scenario| {
        let totals = scenario.indicator_names().into_iter().filter(|name| !name.contains(':'));
        let names = totals.chain(["effort", "weight", "numbers"].map(String::from));
        names.map(|name| (capitalised(&scenario.quantity(&name).label), name)).collect::<Vec<_>>()
    });
    let unit = |(label, name): (String, String)| {
        text_field(&format!("{label}, unit"), Binding::optional_text(format!("units.{name}")))
    };
    view! {
        <div class="wide">{text_field("Title", Binding::text("title"))}</div>
        <label class="field wide">
            <span>"Notes"</span>
            <textarea rows="4" prop:value=notes.value on:change=move |event| drop(notes.set(event_target_value(&event))) />
        </label>
        <p class="hint">"Units are only words beside the numbers. Nothing is converted."</p>
        <div class="columns">{move || names.get().into_iter().map(|name| untrack(|| unit(name))).collect_view()}</div>
    }
    .into_any()
}
