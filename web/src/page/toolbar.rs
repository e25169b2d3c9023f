//! The bar at the top: examples, history, files and the link.

use leeway_scenario::{Scenario, limits, presets};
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

#[component]
pub fn Toolbar() -> impl IntoView {
    let (store, notices, importer) = (store(), notices(), importer());
    let preset = Memo::new(move |_| store.preset().map_or("", |(name, _)| name));
    let option = move |(name, scenario): &'static (&str, Scenario)| {
        view! { <option value=*name prop:selected=move || preset.get() == *name>{scenario.title.as_str()}</option> }
    };
    let own = move || {
        let title = move || {
            Some(store.get().title.clone())
                .filter(|title| !title.is_empty())
                .unwrap_or("Your scenario".into())
        };
        preset
            .get()
            .is_empty()
            .then(|| view! { <option value="" prop:selected=true>{title}</option> })
    };
    let pick = move |event| {
        presets::preset(&event_target_value(&event))
            .into_iter()
            .for_each(|preset| store.open(preset))
    };
    let chooser = NodeRef::<html::Input>::new();
    let open = move |_| {
        let Some(input) = chooser.get() else { return };
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(open_file(file, store, notices));
        }
        input.set_value("");
    };
    let save = move |_| {
        let scenario = store.valid.get();
        match files::save_text(
            &scenario.title,
            "json",
            "application/json",
            &scenario.to_json(),
        ) {
            Ok(()) => notices.tell(confirmation("Scenario saved.", store)),
            Err(_) => notices.warn("The browser did not allow the file to be saved."),
        }
    };
    let examples = view! {
        <select aria-label="Example" on:change=pick>{own} {presets::all().iter().map(option).collect_view()}</select>
        <LessonMenu />
    };
    let own_files = view! {
        <button on:click=move |_| importer.begin()>"Your own stock"</button>
        <button on:click=move |_| chooser.get().iter().for_each(|input| input.click())>"Open"</button>
    };
    let elsewhere = move || {
        let mut scenario = Scenario::clone(&store.valid.get());
        std::mem::take(&mut scenario.view.embed).then(|| address::link_to(&scenario))
    };
    window_event_listener(ev::keydown, move |event| shortcut(&event, store));
    view! {
        <header class="toolbar">
            <h1>"Leeway"</h1>
            <a class="elsewhere" target="_blank" href=elsewhere>"Open in Leeway"</a>
            {governed("examples", examples.into_any())}
            <div class="buttons">
                <button disabled=move || !store.can_undo() on:click=move |_| store.undo()>"Undo"</button>
                <button disabled=move || !store.can_redo() on:click=move |_| store.redo()>"Redo"</button>
                <button on:click=move |_| store.reset()>"Reset"</button>
            </div>
            <div class="buttons end">
                {governed("examples", own_files.into_any())}
                <input type="file" accept=".json,application/json" hidden node_ref=chooser on:change=open />
                <button on:click=save>"Save"</button>
                <MoreDialog />
                <button class="primary" on:click=move |_| spawn_local(copy_link(store, notices))>"Copy link"</button>
            </div>
        </header>
    }
}

fn confirmation(done: &str, store: Store) -> String {
    let left_out = if store.fault.read_untracked().is_some() {
        " It leaves out the change that needs fixing."
    } else {
        ""
    };
    format!("{done}{left_out}")
}

/// Opens a scenario file.
pub async fn open_file(file: web_sys::File, store: Store, notices: Notices) {
    let bytes = files::read(&file, limits::BYTES).await;
    match bytes.and_then(|bytes| Scenario::from_bytes(&bytes).map_err(|error| error.to_string())) {
        Ok(scenario) => {
            store.open(scenario);
            notices.tell(format!("Opened {}.", file.name()));
        }
        Err(fault) => notices.warn(format!(
            "{} was not opened, and your scenario is unchanged: {fault}",
            file.name()
        )),
    }
}

async fn copy_link(store: Store, notices: Notices) {
    let link = address::link_to(&store.valid.get_untracked());
    // Browsers give no clipboard to a page served over plain HTTP.
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() || JsFuture::from(clipboard.write_text(&link)).await.is_err() {
        let _ = window().prompt_with_message_and_default("Copy this link:", &link);
    } else if link.len() > 2_000 {
        notices.tell(confirmation(
            "Link copied. It is long, and mail or chat may cut it: a saved file is safer.",
            store,
        ));
    } else {
        notices.tell(confirmation("Link copied.", store));
    }
}

/// Undo and redo by keyboard, except in a text box, which has its own.
fn shortcut(event: &ev::KeyboardEvent, store: Store) {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    let is_typing = target.is_some_and(|target| {
        target
            .matches("textarea, input[type=text]")
            .unwrap_or(false)
    });
    if is_typing || !(event.ctrl_key() || event.meta_key()) {
        return;
    }
    match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => store.undo(),
        ("z" | "y", _) => store.redo(),
        _ => return,
    }
    event.prevent_default();
}
