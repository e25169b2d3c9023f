//! What a printed page has besides the verdict and the charts: the method, the inputs and the link.

use leeway_catalogue::say;
use leeway_scenario::describe;
use leptos::ev;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::table;
use crate::{address, views};

#[component]
pub fn PrintedReport() -> impl IntoView {
    let store = store();
    // The tables are long, so they are built only when the page is printed.
    let printed = RwSignal::new(None);
    window_event_listener(ev::beforeprint, move |_| {
        printed.set(Some(store.valid.get_untracked()));
    });
    let contents = move || {
        let scenario = printed.get()?;
        let inputs = describe::inputs(&scenario).into_iter().map(|inputs| {
            view! { <h3>{inputs.title}</h3> {table(&inputs.headers, inputs.rows)} }
        });
        Some(view! {
            <h2>{say!(method_title)}</h2>
            {views::method()}
            <h2>{say!(printed_inputs)}</h2>
            <p class="notes">{scenario.notes.clone()}</p>
            {inputs.collect_view()}
            <h2>{say!(printed_link)}</h2>
            <p>{address::link_to(&scenario)}</p>
            <p>{say!(printed_made_with, version = env!("CARGO_PKG_VERSION"))}</p>
        })
    };
    view! { <section class="printed" aria-label=say!(printed_section)>{contents}</section> }
}
