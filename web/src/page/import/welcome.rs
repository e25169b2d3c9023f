//! Choosing, dropping or pasting the files.

use js_sys::{Array, Promise};
use leeway_import::{TEMPLATE, limits};
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, DataTransfer, File, HtmlInputElement};

use super::{Importer, cancel, importer};
use crate::files;
use crate::notices::notices;
use crate::store::store;

#[wasm_bindgen(module = "/static/dropped.js")]
extern "C" {
    #[wasm_bindgen(js_name = droppedFiles)]
    fn dropped_files(transfer: &DataTransfer, most: usize) -> Promise;
}

/// Lets files be dropped anywhere. A single JSON file is opened as a scenario.
pub(super) fn accept_drops(importer: Importer) {
    let (store, notices) = (store(), notices());
    let holds_files = |event: &ev::DragEvent| {
        event
            .data_transfer()
            .filter(|transfer| transfer.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        holds_files(&event)
            .into_iter()
            .for_each(|_| event.prevent_default())
    });
    window_event_listener(ev::drop, move |event| {
        let Some(transfer) = holds_files(&event) else {
            return;
        };
        event.prevent_default();
        let listing = JsFuture::from(dropped_files(&transfer, limits::FILES));
        spawn_local(async move {
            let Ok(listed) = listing.await else {
                return importer.refuse("The browser could not list what was dropped.");
            };
            let pairs = Array::from(&listed)
                .into_iter()
                .map(|pair| Array::from(&pair));
            let dropped: Vec<(String, Blob)> = pairs
                .map(|pair| {
                    (
                        pair.get(0).as_string().unwrap_or_default(),
                        pair.get(1).unchecked_into(),
                    )
                })
                .collect();
            match dropped.as_slice() {
                [(name, file)] if name.to_ascii_lowercase().ends_with(".json") => {
                    importer.close();
                    crate::toolbar::open_file(file.clone().unchecked_into(), store, notices).await;
                }
                _ => importer.read(dropped).await,
            }
        });
    });
}

pub(super) fn view() -> AnyView {
    let importer = importer();
    let picker = move |words: &'static str, is_folder: bool| {
        let input = NodeRef::<html::Input>::new();
        let picked = move |event| {
            let Some(list) = event_target::<HtmlInputElement>(&event).files() else {
                return;
            };
            let named = |file: File| {
                let path = js_sys::Reflect::get(&file, &"webkitRelativePath".into())
                    .ok()
                    .and_then(|path| path.as_string());
                (
                    path.filter(|path| !path.is_empty())
                        .unwrap_or_else(|| file.name()),
                    file.into(),
                )
            };
            spawn_local(
                importer.read(
                    (0..list.length())
                        .filter_map(|index| list.get(index))
                        .map(named)
                        .collect(),
                ),
            );
        };
        let open = move |_| {
            if let Some(input) = input.get() {
                input.set_webkitdirectory(is_folder);
                input.click();
            }
        };
        view! { <button on:click=open>{words}</button> <input type="file" multiple hidden node_ref=input on:change=picked /> }
    };
    let pasted = NodeRef::<html::Textarea>::new();
    let read_pasted = move |_| {
        let text = pasted.get().map(|area| area.value()).unwrap_or_default();
        importer.pasted.set_value(text.clone());
        if let Ok(blob) = Blob::new_with_str_sequence(&Array::of1(&text.into())) {
            spawn_local(importer.read(vec![("the pasted table".into(), blob)]));
        }
    };
    view! {
        {move || importer.refusal.get().map(|why| view! { <p class="warning" role="alert">{why}</p> })}
        <div class="drop">
            <p>"Drop an assessment's files, folder or zip anywhere on the page. Nothing leaves your browser."</p>
            <div class="buttons">{picker("Choose files", false)} {picker("Choose a folder", true)}</div>
            <p class="hint">"ICES TAF tables, Lowestoft (VPA) sets, MFDP, FLR long CSV, Stock Synthesis Report.sso, xlsx and ods workbooks, or a plain table."</p>
        </div>
        <label class="area">"Or paste a table with a row for each age" <textarea rows="6" placeholder=TEMPLATE prop:value=importer.pasted.get_value() node_ref=pasted /></label>
        <div class="buttons">
            <button class="primary" on:click=read_pasted>"Read the table"</button>
            <button on:click=|_| drop(files::save_text("Leeway template", "csv", "text/csv", TEMPLATE))>"Download the template"</button>
            {cancel()}
        </div>
    }
    .into_any()
}
