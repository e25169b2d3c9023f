//! Controls for the parts of a scenario that all views share.

mod about;
mod at_age;
mod equations;
mod observed;
mod parameters;
mod starts;
mod stock;
mod thresholds;

use leptos::prelude::*;
pub use starts::{start_menu, start_options, start_sliders};
pub use thresholds::{all_thresholds, thresholds};

use crate::store::store;
use crate::widgets::{governed, section};

pub fn is_equations() -> bool {
    untrack(|| store().get().equations().is_some())
}

/// The model's main parameters, which go beside the charts.
pub fn beside() -> AnyView {
    if is_equations() { parameters::sliders() } else { stock::fishery() }
}

/// The model's data, which go under the charts.
pub fn below() -> AnyView {
    let notes = store().watch(|scenario| scenario.notes.clone());
    let model = if is_equations() {
        (section("Equations", true, equations::editor), section("Starts", false, starts::list)).into_any()
    } else {
        section("Starts and data at age", false, || (starts::list(), at_age::tables()).into_any())
    };
    let data = (
        model,
        section("Observations", false, observed::editor),
        section("Title, notes and units", false, about::editor),
    );
    view! {
        <p class="notes">{notes}</p>
        {governed("data", data.into_any())}
        {section("Teach with this", false, crate::teach::tools)}
    }
    .into_any()
}
