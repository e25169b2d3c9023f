//! What a printed page has besides the verdict, the charts and the method: the inputs and the link.

use leeway_scenario::edit::path;
use leptos::ev;
use leptos::prelude::*;

use crate::address;
use crate::store::store;
use crate::views::table;

#[component]
pub fn PrintedReport() -> impl IntoView {
    let store = store();
    let printed = RwSignal::new(None);
    window_event_listener(ev::beforeprint, move |_| {
        printed.set(Some(store.valid.get_untracked()))
    });
    let contents = move || {
        let scenario = printed.get()?;
        Some(view! {
            <h2>"Inputs"</h2>
            {table(&["Input", "Value"], path::inputs(&scenario).into_iter().map(Vec::from).collect())}
            <h2>"Link"</h2>
            <p>{address::link_to(&scenario)}</p>
            <p>"Made with Leeway " {env!("CARGO_PKG_VERSION")} ". The answers are about the model as it is given above."</p>
        })
    };
    view! { <section class="printed" aria-label="Inputs and link">{contents}</section> }
}
