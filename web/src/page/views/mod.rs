//! One view for each question.

mod age_kernel;
mod areas;
mod controls;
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
mod verdict;

pub use controls::start_controls;
pub use frontier::companions;
use leeway_scenario::format::{ModelKind, QuestionKind};
use leptos::prelude::*;

use crate::deferred::later;
use crate::store::store;
use crate::widgets::governed;

/// The tabs, and the view of the scenario's question.
#[component]
pub fn Views() -> impl IntoView {
    let store = store();
    let question = store.watch(|scenario| tabs::tab_of(scenario.question.variant()));
    let model = store.watch(|scenario| scenario.model.variant());
    let view = move || {
        // Another scenario gets a fresh view, so that sliders and folds do not keep the old state.
        store.openings.track();
        let question = question.get();
        let model = model.get();
        let is_first_screen =
            question == QuestionKind::Frontier && model == ModelKind::AgeStructured;
        if is_first_screen {
            untrack(frontier::view)
        } else {
            later(move |deferred| (deferred.view_of)(question, model))
        }
    };
    (governed("tabs", tabs::tabs(question)), view)
}

/// The view of a kind of question about a kind of model.
pub fn view_of(question: QuestionKind, model: ModelKind) -> AnyView {
    match question {
        QuestionKind::Frontier | QuestionKind::Maximin => frontier::view(),
        QuestionKind::Kernel => match model {
            ModelKind::Equations => kernel::view(),
            ModelKind::AgeStructured => age_kernel::view(),
        },
        QuestionKind::ReferencePoints => reference::view(),
        QuestionKind::Precautionary => precautionary::view(),
        QuestionKind::Recovery => recovery::view(),
        QuestionKind::Probability => probability::view(model),
        QuestionKind::Crisis => crisis::view(),
        QuestionKind::Manage => manage::view(),
    }
}
