//! What a printed page has besides the verdict and the charts: the method, the inputs and the link.

use leeway_catalogue::say;
use leeway_scenario::{Scenario, describe};
use leptos::ev;
use leptos::prelude::*;

use crate::deferred::Loader;
use crate::store::store;
use crate::widgets::table;
use crate::{address, views};

#[component]
pub fn PrintedReport() -> impl IntoView {
    let store = store();
    let loader: Loader = expect_context();
    // The tables are long, so they are built only when the page is printed.
    let printed = RwSignal::new(None);
    window_event_listener(ev::beforeprint, move |_| {
        printed.set(Some(store.valid.get_untracked()));
    });
    let contents = move || {
        let scenario = printed.get()?;
        let tables = match loader.get() {
            Some(deferred) => (deferred.method_and_inputs)(&scenario),
            None => view! { <p class="warning">{say!(printed_incomplete)}</p> }.into_any(),
        };
        Some(view! {
            <p class="notes">{scenario.notes.clone()}</p>
            {tables}
            <h2>{say!(printed_link)}</h2>
            <p>{address::link_to(&scenario)}</p>
            <p>{say!(printed_made_with, version = env!("CARGO_PKG_VERSION"))}</p>
        })
    };
    view! { <section class="printed" aria-label=say!(printed_section)>{contents}</section> }
}

pub fn method_and_inputs(scenario: &Scenario) -> AnyView {
    let inputs = describe::inputs(scenario).into_iter().map(|inputs| {
        view! { <h3>{inputs.title}</h3> {table(&inputs.headers, inputs.rows)} }
    });
    view! {
        <h2>{say!(method_title)}</h2>
        {views::method()}
        <h2>{say!(printed_inputs)}</h2>
        {inputs.collect_view()}
    }
    .into_any()
}
