//! The page as a whole.

use leeway_catalogue::say;
use leeway_scenario::presets;
use leptos::prelude::*;

use crate::charts::Charts;
use crate::deferred::Loader;
use crate::import::{ImportDialog, Importer};
use crate::notices::{NoticeBoard, Notices};
use crate::printed::PrintedReport;
use crate::solver::Solver;
use crate::store::Store;
use crate::teach::Learner;
use crate::toolbar::Toolbar;
use crate::views::Views;
use crate::widgets::{Folds, Invitation, Refusals, provide_chart_style};
use crate::{address, language};

#[component]
pub fn App() -> impl IntoView {
    let notices = Notices::default();
    if let Some(problem) = language::problem() {
        notices.warn(problem);
    }
    let scenario = address::read(notices).unwrap_or_else(|| presets::all()[0].1.clone());
    let store = Store::new(scenario);
    let loader = Loader::default();
    loader.fetch_when_kept();
    let solver = Solver::start(store.valid, notices);
    provide_context(loader);
    provide_context(notices);
    provide_context(store);
    provide_context(solver);
    provide_context(Charts::new(store, solver, loader));
    provide_context(Learner::new(store));
    provide_context(Importer::default());
    provide_context(Invitation::default());
    provide_context(Folds::default());
    provide_context(Refusals::default());

    let is_projected = store.watch(|scenario| scenario.view.projector);
    provide_chart_style(is_projected.into());
    keep_root_class("projector", is_projected);
    keep_root_class("embed", store.watch(|scenario| scenario.view.embed));
    keep_root_class("taught", store.watch(|scenario| scenario.lesson.is_some()));

    address::follow(store, notices);
    let title = store.watch(|scenario| scenario.title.clone());
    Effect::new(move || document().set_title(&window_title(&title.read())));
    view! {
        <Toolbar />
        <h2 class="printed-title">{title}</h2>
        <Views />
        <PrintedReport />
        <ImportDialog />
        <NoticeBoard />
    }
}

/// Gives the root element a class for as long as `is_on`. The style sheet does the rest.
fn keep_root_class(class: &'static str, is_on: Memo<bool>) {
    Effect::new(move || {
        if let Some(root) = document().document_element() {
            let _ = root.class_list().toggle_with_force(class, is_on.get());
        }
    });
}

fn window_title(title: &str) -> String {
    if title.is_empty() {
        say!(page_name)
    } else {
        say!(page_title, title)
    }
}
