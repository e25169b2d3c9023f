//! Controls for the parts of a scenario that all views share.

mod about;
mod at_age;
mod equations;
mod observed;
mod parameters;
mod starts;
mod stock;
mod thresholds;

pub use equations::{is_disturbed, part_names};
use leeway_catalogue::say;
use leeway_scenario::format::ModelKind;
use leptos::prelude::*;
pub use starts::{start_menu, start_options, start_sliders};
pub use thresholds::{all_thresholds, thresholds};

use crate::deferred::later;
use crate::store::store;
use crate::widgets::{folded_section, governed, open_section};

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
    later(move |deferred| (deferred.editor)(editor))
}

fn folded(title: String, editor: Editor) -> AnyView {
    folded_section(title, move || fetched(editor))
}

/// The kind of model. A view is built again when this changes, so it need not be watched.
pub fn model_kind() -> ModelKind {
    untrack(|| store().get().model.variant())
}

/// The model's main parameters, which go beside the charts.
pub fn beside() -> AnyView {
    match model_kind() {
        ModelKind::Equations => fetched(Editor::Parameters),
        ModelKind::AgeStructured => stock::fishery(),
    }
}

/// The model's data, which go under the charts.
pub fn below() -> AnyView {
    let notes = store().watch(|scenario| scenario.notes.clone());
    let model = match model_kind() {
        ModelKind::Equations => {
            let equations = open_section(say!(section_equations), || fetched(Editor::Equations));
            (equations, folded(say!(section_starts), Editor::Starts)).into_any()
        }
        ModelKind::AgeStructured => folded(say!(section_at_age), Editor::AtAge),
    };
    let observations = folded(say!(section_observations), Editor::Observations);
    let about = folded(say!(section_about), Editor::About);
    view! {
        <p class="notes">{notes}</p>
        {governed("data", (model, observations, about).into_any())}
        {folded(say!(section_teaching), Editor::Teaching)}
    }
    .into_any()
}
