//! The bar at the top: what Leeway is, and the way to everything that is not a question.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::dialogs::{Topic, opener};
use crate::store::{Store, store};
use crate::widgets::governed;
use crate::{address, language};

#[component]
pub fn Toolbar() -> impl IntoView {
    let store = store();
    window_event_listener(ev::keydown, move |event| shortcut(&event, store));
    // A narrow screen has room for one row, so the rest is shown on request.
    let shows_all = RwSignal::new(false);
    view! {
        <header>
            <div class="toolbar" class:whole=shows_all>
                <h1>{say!(page_name)}</h1>
                <a class="elsewhere" target="_blank" href=move || link_out_of_frame(store)>
                    {say!(toolbar_open_elsewhere)}
                </a>
                {governed("examples", (opener(Topic::Examples), opener(Topic::Own)).into_any())}
                <div class="buttons history">
                    <button disabled=move || !store.can_undo() on:click=move |_| store.undo()>
                        {say!(toolbar_undo)}
                    </button>
                    <button disabled=move || !store.can_redo() on:click=move |_| store.redo()>
                        {say!(toolbar_redo)}
                    </button>
                    <button title=say!(toolbar_reset_tip) on:click=move |_| store.reset()>
                        {say!(toolbar_reset)}
                    </button>
                </div>
                {[Topic::Teach, Topic::Export, Topic::Share].map(opener)}
                <button
                    class="more"
                    aria-label=say!(toolbar_more)
                    aria-expanded=move || shows_all.get().to_string()
                    on:click=move |_| shows_all.set(!shows_all.get())
                >
                    "☰"
                </button>
                {language::menu()}
            </div>
            <div class="tagline">{say!(page_tagline)} " " {opener(Topic::Help)}</div>
        </header>
    }
}

/// The link to the whole page, if this one is embedded in another.
fn link_out_of_frame(store: Store) -> Option<String> {
    let scenario = store.valid.get();
    if !scenario.view.embed {
        return None;
    }
    let mut whole = Scenario::clone(&scenario);
    whole.view.embed = false;
    Some(address::link_to(&whole))
}

/// Undo and redo by keyboard, except in a text box, which has its own.
fn shortcut(event: &ev::KeyboardEvent, store: Store) {
    if is_typing(event) || !(event.ctrl_key() || event.meta_key()) {
        return;
    }
    match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => store.undo(),
        ("z" | "y", _) => store.redo(),
        _ => return,
    }
    event.prevent_default();
}

fn is_typing(event: &ev::KeyboardEvent) -> bool {
    let Some(target) = event.target() else {
        return false;
    };
    let element = target.dyn_ref::<Element>();
    element.is_some_and(|element| element.matches("textarea, input[type=text]") == Ok(true))
}
