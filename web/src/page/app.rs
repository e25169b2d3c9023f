//! The page as a whole.

use leeway_scenario::presets;
use leptos::prelude::*;

use crate::address;
use crate::import::{ImportDialog, Importer};
use crate::notices::{NoticeBoard, Notices};
use crate::rest::Loader;
use crate::solver::Solver;
use crate::store::Store;
use crate::teach::{LessonPanel, Pin, PrintedReport};
use crate::toolbar::Toolbar;
use crate::views::Views;
use crate::widgets::provide_chart_style;

#[component]
pub fn App() -> impl IntoView {
    let notices = Notices::default();
    let store = Store::new(address::read(notices).unwrap_or_else(|| presets::all()[0].1.clone()));
    provide_context(Loader::default());
    provide_context(notices);
    provide_context(store);
    provide_context(Solver::start(store, notices));
    provide_context(Importer::new());
    provide_context(Pin::default());
    let modes = store.watch(|scenario| {
        [
            ("projector", scenario.view.projector),
            ("embed", scenario.view.embed),
        ]
    });
    provide_chart_style(Signal::derive(move || modes.get()[0].1));
    Effect::new(move || {
        for (class, is_on) in modes.get() {
            let _ = document()
                .document_element()
                .map(|root| root.class_list().toggle_with_force(class, is_on));
        }
    });
    address::follow(store, notices);
    let title = store.watch(|scenario| scenario.title.clone());
    Effect::new(move || {
        document().set_title(format!("{} · Leeway", title.get()).trim_start_matches(" · "))
    });
    view! {
        <Toolbar />
        <h2 class="printed-title">{title}</h2>
        <LessonPanel />
        <Views />
        <PrintedReport />
        <ImportDialog />
        <NoticeBoard />
    }
}
