//! Choosing or pasting the files.

use js_sys::{Array, Reflect};
use leeway_catalogue::say;
use leeway_import::template;
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{Blob, File, HtmlInputElement};

use super::{cancel_button, importer};
use crate::files;
use crate::widgets::hint;

pub(super) fn view() -> AnyView {
    let importer = importer();
    let refusal = move || {
        let why = importer.refusal.get()?;
        Some(view! { <p class="warning" role="alert">{why}</p> })
    };
    let area = NodeRef::<html::Textarea>::new();
    let read_pasted = move |_| {
        let text = area.get().map(|area| area.value()).unwrap_or_default();
        importer.pasted.set_value(text.clone());
        if let Ok(blob) = Blob::new_with_str_sequence(&Array::of1(&text.into())) {
            spawn_local(importer.read(vec![(say!(welcome_pasted_name), blob)]));
        }
    };
    view! {
        {refusal}
        <div class="drop">
            <p>{say!(welcome_drop)}</p>
            <div class="buttons">
                {picker(say!(welcome_choose_files), false)}
                {picker(say!(welcome_choose_folder), true)}
            </div>
            {hint(say!(welcome_formats))}
        </div>
        <label class="area">
            {say!(welcome_paste)}
            <textarea
                rows="6"
                placeholder=template()
                prop:value=importer.pasted.get_value()
                node_ref=area
            />
        </label>
        <div class="buttons">
            <button class="primary" on:click=read_pasted>{say!(welcome_read_table)}</button>
            <button on:click=|_| save_template()>{say!(welcome_download_template)}</button>
            {cancel_button()}
        </div>
    }
    .into_any()
}

fn save_template() {
    // The byte-order mark tells Excel that the accents are UTF-8.
    let text = format!("\u{feff}{}", template());
    let _ = files::save_text(&say!(welcome_template_name), "csv", "text/csv", &text);
}

/// A button that opens the browser's chooser of files, or of a folder.
fn picker(words: String, is_folder: bool) -> AnyView {
    let importer = importer();
    let input = NodeRef::<html::Input>::new();
    let open = move |_| {
        if let Some(input) = input.get() {
            input.set_webkitdirectory(is_folder);
            input.click();
        }
    };
    let read_picked = move |event| {
        let Some(list) = event_target::<HtmlInputElement>(&event).files() else {
            return;
        };
        let files = (0..list.length()).filter_map(|index| list.get(index));
        let named = files.map(|file| (path_of(&file), file.into()));
        spawn_local(importer.read(named.collect()));
    };
    view! {
        <button on:click=open>{words}</button>
        <input type="file" multiple hidden node_ref=input on:change=read_picked />
    }
    .into_any()
}

/// A file's path within the chosen folder, or else its name.
fn path_of(file: &File) -> String {
    let path = Reflect::get(file, &"webkitRelativePath".into()).unwrap_or_default();
    match path.as_string() {
        Some(path) if !path.is_empty() => path,
        _ => file.name(),
    }
}
