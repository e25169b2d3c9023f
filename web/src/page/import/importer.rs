//! The page's end of the worker that reads files.

use std::sync::Arc;

use js_sys::Array;
use leeway_import::{Choices, Review, limits};
use leeway_web::ImportReply;
use leptos::prelude::*;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, MessageEvent, Worker};

use crate::rest;
use crate::solver::start_worker;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Stage {
    #[default]
    Closed,
    Choosing,
    Reading,
    Reviewing,
}

/// An import in progress.
#[derive(Clone, Copy)]
pub struct Importer {
    pub(super) stage: RwSignal<Stage>,
    /// Why the last files were refused.
    pub(super) refusal: RwSignal<Option<String>>,
    pub(super) review: RwSignal<Arc<Review>>,
    pub(super) choices: RwSignal<Choices>,
    /// The choices that the worker has not yet answered.
    pub(super) waiting: RwSignal<u32>,
    /// The last table that was pasted, so that a refusal does not lose it.
    pub(super) pasted: StoredValue<String>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
}

/// The page's importer.
pub fn importer() -> Importer {
    expect_context()
}

impl Importer {
    pub fn new() -> Self {
        let (stage, refusal, review, choices, waiting, pasted) = Default::default();
        Self {
            stage,
            refusal,
            review,
            choices,
            waiting,
            pasted,
            worker: StoredValue::new_local(None),
        }
    }

    /// Asks for files.
    pub fn begin(self) {
        self.refusal.set(None);
        self.stage.set(Stage::Choosing);
    }

    pub(super) fn close(self) {
        self.stop();
        self.stage.set(Stage::Closed);
    }

    fn stop(self) {
        if let Some(worker) = self.worker.write_value().take() {
            worker.set_onmessage(None);
            worker.terminate();
        }
    }

    pub(super) fn refuse(self, why: impl Into<String>) {
        self.stop();
        self.refusal.set(Some(why.into()));
        self.stage.set(Stage::Choosing);
    }

    /// Reads files, given by path.
    pub async fn read(self, files: Vec<(String, Blob)>) {
        self.stop();
        self.stage.set(Stage::Reading);
        if let Some((path, _)) = files
            .iter()
            .find(|(_, file)| file.size() > limits::FILE_BYTES as f64)
        {
            return self.refuse(format!(
                "{path} is larger than the limit of {} MB for one file.",
                limits::FILE_BYTES / 1_000_000
            ));
        }
        if files.len() > limits::FILES
            || files.iter().map(|(_, file)| file.size()).sum::<f64>() > limits::TOTAL_BYTES as f64
        {
            return self.refuse(format!(
                "That is past the limit of {} files, or {} MB in all.",
                limits::FILES,
                limits::TOTAL_BYTES / 1_000_000
            ));
        }
        let (message, buffers) = (Array::new(), Array::new());
        for (path, file) in files {
            let Ok(bytes) = JsFuture::from(file.array_buffer()).await else {
                return self.refuse(format!("The browser could not read {path}."));
            };
            message.push(&Array::of2(&path.into(), &bytes));
            buffers.push(&bytes);
        }
        let Ok(rest) = crate::split::views().await else {
            return self.refuse(rest::NOT_LOADED);
        };
        if self.stage.get_untracked() != Stage::Reading {
            return;
        }
        let Ok(worker) = start_worker("importer", &JsValue::UNDEFINED) else {
            return self.lost();
        };
        let own = worker.clone();
        let receive = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
            if (rest.receive_import)(self, event.data()) {
                own.post_message_with_transfer(&message, &buffers)
                    .unwrap_or_else(|_| self.lost());
            }
        });
        worker.set_onmessage(Some(receive.into_js_value().unchecked_ref()));
        worker.set_onerror(Some(
            Closure::<dyn Fn()>::new(move || self.lost())
                .into_js_value()
                .unchecked_ref(),
        ));
        self.choices.set(Choices::default());
        self.waiting.set(0);
        self.stop();
        self.worker.set_value(Some(worker));
    }

    fn lost(self) {
        self.refuse("The file reader stopped or could not be loaded. Your scenario is unchanged.");
    }

    /// Acts on a message from the worker, and tells whether it asks for the files.
    pub fn receive(self, message: JsValue) -> bool {
        match serde_wasm_bindgen::from_value(message) {
            Ok(ImportReply::Ready) => return true,
            Ok(ImportReply::Refused(why)) => self.refuse(why),
            Ok(ImportReply::Reviewed(review)) => {
                self.review.set(review.into());
                self.waiting
                    .update(|waiting| *waiting = waiting.saturating_sub(1));
                self.stage.maybe_update(|stage| {
                    std::mem::replace(stage, Stage::Reviewing) != Stage::Reviewing
                });
            }
            _ => self.lost(),
        }
        false
    }

    /// Changes a choice and asks for the review again.
    pub(super) fn choose(self, change: impl FnOnce(&mut Choices)) {
        self.choices.update(change);
        let message = self
            .choices
            .read_untracked()
            .serialize(&serde_wasm_bindgen::Serializer::json_compatible());
        if let (Some(worker), Ok(message)) = (&*self.worker.read_value(), message) {
            *self.waiting.write() += u32::from(worker.post_message(&message).is_ok());
        }
    }
}
