//! Controls for the parts of a scenario that all views share.

mod about;
mod at_age;
mod starts;
mod stock;
mod thresholds;

use leptos::prelude::*;
pub use starts::{start_menu, start_options};
pub use thresholds::thresholds;

use crate::store::store;
use crate::widgets::section;

/// The model's main parameters, which go beside the charts.
pub fn beside() -> AnyView {
    stock::fishery()
}

/// The model's data, which go under the charts.
pub fn below() -> AnyView {
    let notes = store().watch(|scenario| scenario.notes.clone());
    view! {
        <p class="notes">{notes}</p>
        {section("Starts and data at age", false, || (starts::list(), at_age::tables()).into_any())}
        {section("Title, notes and units", false, about::editor)}
    }
    .into_any()
}
