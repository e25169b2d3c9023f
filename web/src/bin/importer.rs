//! The worker that reads assessment files. It is fetched only when files are first opened.
//!
//! The page sends it a language's tag, then the files as a list of `[path, bytes]`, and then any
//! number of [`Choices`] about those files.

use js_sys::{Array, Uint8Array};
use leeway_catalogue::Language;
use leeway_import::{Choices, Sources};
use leeway_web::ImportReply;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

type Listener = Closure<dyn FnMut(MessageEvent) -> Result<(), JsValue>>;

fn main() {
    console_error_panic_hook::set_once();
    leeway_web::follow_page_language();
    let mut sources = Sources::default();
    let listener = Listener::new(move |event: MessageEvent| receive(&mut sources, event.data()));
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    spawn_local(async {
        // If its messages do not arrive, a review in English is better than none.
        leeway_web::complete_language().await;
        send(&ImportReply::Ready).unwrap_throw();
    });
}

fn receive(sources: &mut Sources, message: JsValue) -> Result<(), JsValue> {
    if let Some(tag) = message.as_string() {
        if let Some(language) = Language::tagged(&tag) {
            language.make_current();
        }
        return Ok(());
    }
    let choices = match message.dyn_into::<Array>() {
        Ok(list) => {
            let files: Vec<_> = list.iter().map(path_and_bytes).collect();
            match Sources::read(&files) {
                Ok(read) => *sources = read,
                Err(error) => return send(&ImportReply::Refused(error.to_string())),
            }
            Choices::default()
        }
        Err(choices) => serde_wasm_bindgen::from_value(choices)?,
    };
    send(&ImportReply::Reviewed(Box::new(sources.review(&choices))))
}

fn path_and_bytes(pair: JsValue) -> (String, Vec<u8>) {
    let pair: Array = pair.unchecked_into();
    let path = pair.get(0).as_string().unwrap_or_default();
    (path, Uint8Array::new(&pair.get(1)).to_vec())
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &ImportReply) -> Result<(), JsValue> {
    scope().post_message(&reply.serialize(&Serializer::json_compatible())?)
}
