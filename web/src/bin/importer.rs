//! The worker that reads assessment files. It is fetched only when files are first opened.

use std::cell::RefCell;

use js_sys::{Array, Uint8Array};
use leeway_import::{Choices, Sources};
use leeway_web::ImportReply;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn main() -> Result<(), JsValue> {
    console_error_panic_hook::set_once();
    let sources = RefCell::new(Sources::default());
    // A message is either the files, as a list of `[path, bytes]`, or choices about the last files.
    let receive = move |event: MessageEvent| {
        let choices: Choices = match event.data().dyn_into::<Array>() {
            Ok(files) => {
                let file = |pair: JsValue| {
                    let pair: Array = pair.unchecked_into();
                    (
                        pair.get(0).as_string().unwrap_or_default(),
                        Uint8Array::new(&pair.get(1)).to_vec(),
                    )
                };
                match Sources::read(&files.iter().map(file).collect::<Vec<_>>()) {
                    Ok(read) => drop(sources.replace(read)),
                    Err(error) => return send(&ImportReply::Refused(error.to_string())),
                }
                Choices::default()
            }
            Err(choices) => serde_wasm_bindgen::from_value(choices)?,
        };
        send(&ImportReply::Reviewed(Box::new(
            sources.borrow().review(&choices),
        )))
    };
    let receive =
        Closure::<dyn Fn(MessageEvent) -> Result<(), JsValue>>::new(receive).into_js_value();
    scope().set_onmessage(Some(receive.unchecked_ref()));
    send(&ImportReply::Ready)
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &ImportReply) -> Result<(), JsValue> {
    scope().post_message(&reply.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
