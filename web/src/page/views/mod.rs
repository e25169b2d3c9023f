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

pub use frontier::companions;
pub use kernel::start_controls;
pub use layout::table;
use leptos::prelude::*;

use crate::rest::later;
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
        match (kind.get(), model.get()) {
            ("frontier", "age-structured") => untrack(frontier::view),
            (kind, model) => later(move |rest| (rest.view_of)(kind, model)),
        }
    };
    (
        crate::widgets::governed("tabs", view! { <tabs::Tabs current=kind /> }.into_any()),
        view,
    )
}

/// The view of a kind of question about a kind of model.
pub fn view_of(kind: &str, model: &str) -> AnyView {
    match (kind, model) {
        ("kernel", "equations") => kernel::view(),
        ("kernel", _) => age_kernel::view(),
        ("reference-points", _) => reference::view(),
        ("precautionary", _) => precautionary::view(),
        ("recovery", _) => recovery::view(),
        ("probability", _) => probability::view(),
        ("crisis", _) => crisis::view(),
        ("manage", _) => manage::view(),
        _ => frontier::view(),
    }
}
