//! One view for each question.

mod age_kernel;
mod crisis;
mod frontier;
mod kernel;
mod layout;
mod manage;
mod precautionary;
mod probability;
mod recovery;
mod reference;
mod tabs;
mod target;

pub use layout::table;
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
            ("kernel", "equations") => kernel::view,
            ("kernel", _) => age_kernel::view,
            ("reference-points", _) => reference::view,
            ("precautionary", _) => precautionary::view,
            ("recovery", _) => recovery::view,
            ("probability", _) => probability::view,
            ("crisis", _) => crisis::view,
            ("manage", _) => manage::view,
            _ => frontier::view,
        })
    };
    (crate::widgets::governed("tabs", view! { <tabs::Tabs current=kind /> }.into_any()), view)
}
