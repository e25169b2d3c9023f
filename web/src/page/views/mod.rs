//! One view for each question.

mod frontier;
mod layout;

use leptos::prelude::*;

use crate::store::store;

/// The view of the scenario's question.
#[component]
pub fn Views() -> impl IntoView {
    let store = store();
    move || {
        store.openings.track();
        untrack(frontier::view)
    }
}
