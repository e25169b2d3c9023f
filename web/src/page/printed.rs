//! What a printed page has besides the verdict and the charts: the method, the inputs and the link.

use leeway_catalogue::say;
use leeway_scenario::{Scenario, describe};
use leptos::mount::mount_to;
use leptos::prelude::*;
use leptos::{ev, html};

use crate::deferred::Loader;
use crate::store::store;
use crate::widgets::table;
use crate::{address, views};

#[component]
pub fn PrintedReport() -> impl IntoView {
    let section = NodeRef::<html::Section>::new();
    let owner = Owner::new();
    let mounted = StoredValue::new_local(None);
    // The tables are long, so they are built only when the page is printed. They are mounted here
    // and now, since the browser does not wait for an effect.
    window_event_listener(ev::beforeprint, move |_| {
        if let Some(section) = section.get_untracked() {
            mounted.set_value(Some(owner.with(|| mount_to(section, contents))));
        }
    });
    view! { <section class="printed" aria-label=say!(printed_section) node_ref=section /> }
}

fn contents() -> AnyView {
    let loader: Loader = expect_context();
    let scenario = store().valid.get_untracked();
    let tables = match untrack(|| loader.get()) {
        Some(deferred) => (deferred.method_and_inputs)(&scenario),
        None => view! { <p class="warning">{say!(printed_incomplete)}</p> }.into_any(),
    };
    view! {
        <p class="notes">{scenario.notes.clone()}</p>
        {tables}
        <h2>{say!(printed_link)}</h2>
        <p>{address::link_to(&scenario)}</p>
        <p>{say!(printed_made_with, version = env!("CARGO_PKG_VERSION"))}</p>
    }
    .into_any()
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
