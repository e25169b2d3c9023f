//! The bar at the top: examples, history, files and the link.

use leeway_catalogue::say;
use leeway_scenario::text::sentences;
use leeway_scenario::{Scenario, presets};
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Element;

use crate::import::importer;
use crate::notices::{Notices, notices};
use crate::store::{Store, store};
use crate::teach::{LessonMenu, MoreDialog};
use crate::widgets::governed;
use crate::{address, files};

/// The longest link that mail and chat programs can be trusted to pass on whole.
const SAFE_LINK_LENGTH: usize = 2_000;

#[component]
pub fn Toolbar() -> impl IntoView {
    let store = store();
    let notices = notices();
    window_event_listener(ev::keydown, move |event| shortcut(&event, store));
    view! {
        <header class="toolbar">
            <h1>{say!(page_name)}</h1>
            <a class="elsewhere" target="_blank" href=move || link_out_of_frame(store)>
                {say!(toolbar_open_elsewhere)}
            </a>
            {governed("examples", view! { {example_menu()} <LessonMenu /> }.into_any())}
            <div class="buttons">
                <button disabled=move || !store.can_undo() on:click=move |_| store.undo()>
                    {say!(toolbar_undo)}
                </button>
                <button disabled=move || !store.can_redo() on:click=move |_| store.redo()>
                    {say!(toolbar_redo)}
                </button>
                <button on:click=move |_| store.reset()>{say!(toolbar_reset)}</button>
            </div>
            <div class="buttons end">
                {governed("examples", file_buttons())}
                <button on:click=move |_| save(store, notices)>{say!(toolbar_save)}</button>
                <MoreDialog />
                <button class="primary" on:click=move |_| spawn_local(copy_link(store, notices))>
                    {say!(toolbar_copy_link)}
                </button>
            </div>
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

fn example_menu() -> AnyView {
    let store = store();
    let current = Memo::new(move |_| store.preset().map(|(name, _)| *name));
    let own_title = move || match store.get().title.as_str() {
        "" => say!(toolbar_your_scenario),
        title => title.to_owned(),
    };
    let own = move || {
        let is_own = current.get().is_none();
        is_own.then(|| view! { <option value="" prop:selected=true>{own_title}</option> })
    };
    let examples = presets::all().iter().map(|(name, scenario)| {
        view! {
            <option value=*name prop:selected=move || current.get() == Some(*name)>
                {scenario.title.as_str()}
            </option>
        }
    });
    let pick = move |event| {
        if let Ok(preset) = presets::preset(&event_target_value(&event)) {
            store.open(preset);
        }
    };
    view! {
        <select aria-label=say!(toolbar_example) on:change=pick>
            {own} {examples.collect_view()}
        </select>
    }
    .into_any()
}

fn file_buttons() -> AnyView {
    let store = store();
    let notices = notices();
    let importer = importer();
    let chooser = NodeRef::<html::Input>::new();
    let choose = move |_| {
        if let Some(input) = chooser.get() {
            input.click();
        }
    };
    let open_chosen = move |_| {
        let Some(input) = chooser.get() else { return };
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(files::open_scenario(file, store, notices));
        }
        // Otherwise choosing the same file again would not count as a change.
        input.set_value("");
    };
    view! {
        <button on:click=move |_| importer.begin()>{say!(importer_title)}</button>
        <button on:click=choose>{say!(toolbar_open)}</button>
        <input
            type="file"
            accept=".json,application/json"
            hidden
            node_ref=chooser
            on:change=open_chosen
        />
    }
    .into_any()
}

fn save(store: Store, notices: Notices) {
    let scenario = store.valid.get();
    let text = scenario.to_json();
    match files::save_text(&scenario.title, "json", "application/json", &text) {
        Ok(()) => notices.tell(confirmation(say!(toolbar_saved), store)),
        Err(_) => notices.warn(say!(file_not_saved)),
    }
}

async fn copy_link(store: Store, notices: Notices) {
    let link = address::link_to(&store.valid.get_untracked());
    // Browsers give no clipboard to a page served over plain HTTP.
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() || JsFuture::from(clipboard.write_text(&link)).await.is_err() {
        let _ = window().prompt_with_message_and_default(&say!(toolbar_copy_by_hand), &link);
    } else if link.len() > SAFE_LINK_LENGTH {
        notices.tell(confirmation(say!(toolbar_copied_long), store));
    } else {
        notices.tell(confirmation(say!(toolbar_copied), store));
    }
}

/// What was done with the last valid scenario, and a warning if the one on show differs from it.
fn confirmation(done: String, store: Store) -> String {
    if store.fault.read_untracked().is_some() {
        sentences([done, say!(toolbar_fault_left_out)])
    } else {
        done
    }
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
