//! One view for each question.

mod frontier;
mod kernel;
mod layout;
mod tabs;

use leptos::prelude::*;

use crate::store::store;

/// The tabs, and the view of the scenario's question.
#[component]
pub fn Views() -> impl IntoView {
    let store = store();
    let kind = store.watch(|scenario| match scenario.question.kind() {
        "maximin" => "frontier",
        kind => kind,
    });
    let model = store.watch(|scenario| scenario.model.kind());
    let view = move || {
        store.openings.track();
        untrack(match (kind.get(), model.get()) {
            ("kernel", _) => kernel::view,
            _ => frontier::view,
        })
    };
    view! { <tabs::Tabs current=kind /> {view} }
}
