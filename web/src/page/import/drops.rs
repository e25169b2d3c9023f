//! Files that are dropped anywhere on the page.

use js_sys::{Array, Promise};
use leeway_catalogue::say;
use leeway_import::limits;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, DataTransfer};

use super::Importer;
use crate::files;
use crate::notices::{Notices, notices};
use crate::store::{Store, store};

#[wasm_bindgen(module = "/static/dropped.js")]
extern "C" {
    /// Gives a list of `[path, file]`, with the files inside folders.
    #[wasm_bindgen(js_name = droppedFiles)]
    fn dropped_files(transfer: &DataTransfer, most: usize) -> Promise;
}

/// Imports what is dropped.
pub(super) fn accept(importer: Importer) {
    let store = store();
    let notices = notices();
    window_event_listener(ev::dragover, move |event| {
        if files_in(&event).is_some() {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        let Some(transfer) = files_in(&event) else {
            return;
        };
        event.prevent_default();
        // The browser empties the transfer when this handler returns, so the listing starts now.
        let listing = JsFuture::from(dropped_files(&transfer, limits::FILES));
        spawn_local(async move {
            match crate::split::views().await {
                Ok(deferred) => (deferred.take_dropped)(importer, listing, store, notices),
                Err(_) => notices.warn(say!(page_not_loaded)),
            }
        });
    });
}

/// Reads the files of a listing. A single JSON file is opened as a scenario.
pub fn take_dropped(importer: Importer, listing: JsFuture, store: Store, notices: Notices) {
    spawn_local(async move {
        let Ok(listed) = listing.await else {
            return importer.refuse(say!(importer_not_listed));
        };
        let dropped: Vec<_> = Array::from(&listed).iter().map(path_and_file).collect();
        match dropped.as_slice() {
            [(path, file)] if path.to_ascii_lowercase().ends_with(".json") => {
                importer.close();
                files::open_scenario(file.clone().unchecked_into(), store, notices).await;
            }
            _ => importer.read(dropped).await,
        }
    });
}

/// What is being dragged, if it is files and not text.
fn files_in(event: &ev::DragEvent) -> Option<DataTransfer> {
    let transfer = event.data_transfer()?;
    let has_files = transfer.types().includes(&"Files".into(), 0);
    has_files.then_some(transfer)
}

fn path_and_file(pair: JsValue) -> (String, Blob) {
    let pair = Array::from(&pair);
    let path = pair.get(0).as_string().unwrap_or_default();
    (path, pair.get(1).unchecked_into())
}
