//! The parts of the page that the first screen does not need. The build moves all code that is reached only through
//! [`Rest`] to a file of its own, which is fetched when one of them is first shown.

use leeway_charts::Figure;
use leeway_scenario::Scenario;
use leeway_scenario::format::Lesson;
use leeway_scenario::report::FrontierReport;
use leptos::html::Dialog;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;

use crate::import::{self, Importer};
use crate::solver::solver;
use crate::teach::{self, Pinned};
use crate::{editors, views, widgets};

/// What a reader is told when a file of code does not arrive.
pub const NOT_LOADED: &str = "Part of Leeway could not be loaded. Check the connection, or reload: your work is in the address.";

/// Each is named after the function that it holds.
pub struct Rest {
    pub view_of: fn(&str, &str) -> AnyView,
    pub companions: fn(&FrontierReport, &Scenario) -> Vec<Figure>,
    pub start_controls: fn() -> AnyView,
    pub editor: fn(editors::Editor) -> AnyView,
    pub chart_data: fn(Signal<Figure>, NodeRef<Dialog>) -> AnyView,
    pub lesson_panel: fn(Lesson) -> Option<AnyView>,
    pub differences: fn(&Pinned) -> AnyView,
    pub sharing: fn(NodeRef<Dialog>) -> AnyView,
    pub import_step: fn() -> AnyView,
    pub receive_import: fn(Importer, JsValue) -> bool,
}

pub const REST: Rest = Rest {
    view_of: views::view_of,
    companions: views::companions,
    start_controls: views::start_controls,
    editor: editors::editor,
    chart_data: widgets::chart_data,
    lesson_panel: teach::lesson_panel,
    differences: teach::differences,
    sharing: teach::sharing,
    import_step: import::import_step,
    receive_import: Importer::receive,
};

#[derive(Clone, Copy, Default)]
enum State {
    #[default]
    Unasked,
    Fetching,
    Failed,
    Here(&'static Rest),
}

/// Fetches the rest of the page, once.
#[derive(Clone, Copy, Default)]
pub struct Loader(RwSignal<State>);

impl Loader {
    /// The rest, if it has arrived. A reactive caller is run again when it does.
    pub fn get(self) -> Option<&'static Rest> {
        match self.0.get() {
            State::Here(rest) => return Some(rest),
            State::Unasked => {
                self.0.update_untracked(|state| *state = State::Fetching);
                spawn_local(async move {
                    self.0.set(
                        crate::split::views()
                            .await
                            .map_or(State::Failed, State::Here),
                    )
                });
            }
            State::Fetching | State::Failed => {}
        }
        None
    }
}

/// A part that is built once the rest has arrived.
pub fn later(build: impl Fn(&Rest) -> AnyView + Send + 'static) -> AnyView {
    once_here(Box::new(build))
}

fn once_here(build: Box<dyn Fn(&Rest) -> AnyView + Send>) -> AnyView {
    let (loader, solver): (Loader, _) = (expect_context(), solver());
    let retry = move |_| {
        loader.0.set(State::Unasked);
        solver.ask();
    };
    // Each new part is another try.
    if matches!(loader.0.get_untracked(), State::Failed) {
        loader.0.set(State::Unasked);
    }
    let view = move || {
        match (loader.get(), loader.0.get()) {
        (Some(rest), _) => untrack(|| build(rest)),
        (_, State::Failed) => view! {
            <p class="warning" role="alert">{NOT_LOADED} " " <button on:click=retry>"Try again"</button></p>
        }
        .into_any(),
        _ => view! { <p class="fetching">"Loading…"</p> }.into_any(),
    }
    };
    view.into_any()
}
