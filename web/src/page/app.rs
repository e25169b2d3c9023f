//! The page as a whole.

use leeway_scenario::presets;
use leptos::prelude::*;

use crate::address;
use crate::import::{ImportDialog, Importer};
use crate::notices::{NoticeBoard, Notices};
use crate::solver::Solver;
use crate::store::Store;
use crate::toolbar::Toolbar;
use crate::views::Views;
use crate::widgets::provide_chart_style;

#[component]
pub fn App() -> impl IntoView {
    let notices = Notices::default();
    let store = Store::new(address::read(notices).unwrap_or_else(|| presets::all()[0].1.clone()));
    provide_context(notices);
    provide_context(store);
    provide_context(Solver::start(store, notices));
    provide_context(Importer::new());
    provide_chart_style();
    address::follow(store, notices);
    let title = store.watch(|scenario| scenario.title.clone());
    Effect::new(move || document().set_title(format!("{} · Leeway", title.get()).trim_start_matches(" · ")));
    view! {
        <Toolbar />
        <Views />
        <ImportDialog />
        <NoticeBoard />
    }
}
