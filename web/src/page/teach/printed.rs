//! What a printed page has besides the verdict, the charts and the method: the inputs and the link.

use leeway_catalogue::say;
use leeway_scenario::edit::path;
use leptos::ev;
use leptos::prelude::*;

use crate::address;
use crate::store::store;
use crate::widgets::table;

#[component]
pub fn PrintedReport() -> impl IntoView {
    let store = store();
    // The table is long, so it is built only when the page is printed.
    let printed = RwSignal::new(None);
    window_event_listener(ev::beforeprint, move |_| {
        printed.set(Some(store.valid.get_untracked()));
    });
    let contents = move || {
        let scenario = printed.get()?;
        let inputs = path::inputs(&scenario).into_iter().map(Vec::from);
        Some(view! {
            <h2>{say!(printed_inputs)}</h2>
            {table(&[say!(table_input), say!(printed_value)], inputs.collect())}
            <h2>{say!(printed_link)}</h2>
            <p>{address::link_to(&scenario)}</p>
            <p>{say!(printed_made_with, version = env!("CARGO_PKG_VERSION"))}</p>
        })
    };
    view! { <section class="printed" aria-label=say!(printed_section)>{contents}</section> }
}
