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

use crate::rest::later;
use crate::store::store;
use crate::widgets::{governed, section};

/// An editor that the first screen does not show.
#[derive(Clone, Copy)]
pub enum Editor {
    Parameters,
    Equations,
    Starts,
    AtAge,
    Observations,
    About,
    Teaching,
}

pub fn editor(editor: Editor) -> AnyView {
    match editor {
        Editor::Parameters => parameters::sliders(),
        Editor::Equations => equations::editor(),
        Editor::Starts => starts::list(),
        Editor::AtAge => (starts::list(), at_age::tables()).into_any(),
        Editor::Observations => observed::editor(),
        Editor::About => about::editor(),
        Editor::Teaching => crate::teach::tools(),
    }
}

fn fetched(editor: Editor) -> AnyView {
    later(move |rest| (rest.editor)(editor))
}

pub fn is_equations() -> bool {
    untrack(|| store().get().equations().is_some())
}

/// The model's main parameters, which go beside the charts.
pub fn beside() -> AnyView {
    if is_equations() {
        fetched(Editor::Parameters)
    } else {
        stock::fishery()
    }
}

/// The model's data, which go under the charts.
pub fn below() -> AnyView {
    let notes = store().watch(|scenario| scenario.notes.clone());
    let folded = |title, editor| section(title, false, move || fetched(editor));
    let model = if is_equations() {
        (
            section("Equations", true, || fetched(Editor::Equations)),
            folded("Starts", Editor::Starts),
        )
            .into_any()
    } else {
        folded("Starts and data at age", Editor::AtAge)
    };
    let data = (
        model,
        folded("Observations", Editor::Observations),
        folded("Title, notes and units", Editor::About),
    );
    view! {
        <p class="notes">{notes}</p>
        {governed("data", data.into_any())}
        {folded("Teach with this", Editor::Teaching)}
    }
    .into_any()
}
