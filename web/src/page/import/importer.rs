//! The page's end of the worker that reads files.

use std::sync::Arc;

use js_sys::Array;
use leeway_catalogue::{Language, say};
use leeway_import::{Choices, Review, limits};
use leeway_web::ImportReply;
use leptos::prelude::*;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, MessageEvent, Worker};

use crate::files::MEGABYTE;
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
#[derive(Clone, Copy, Default)]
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

/// Files as the worker takes them.
struct Parcel {
    /// A list of `[path, bytes]`.
    files: Array,
    /// The same bytes, which are moved to the worker and not copied.
    buffers: Array,
}

/// The page's importer.
pub fn importer() -> Importer {
    expect_context()
}

impl Importer {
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

    pub(super) fn refuse(self, why: String) {
        self.stop();
        self.refusal.set(Some(why));
        self.stage.set(Stage::Choosing);
    }

    fn lost(self) {
        self.refuse(say!(importer_lost));
    }

    /// Reads files, given by path.
    pub async fn read(self, files: Vec<(String, Blob)>) {
        self.stop();
        self.stage.set(Stage::Reading);
        let parcel = match Parcel::of(files).await {
            Ok(parcel) => parcel,
            Err(why) => return self.refuse(why),
        };
        // The reader may have cancelled meanwhile.
        if self.stage.get_untracked() == Stage::Reading {
            self.start(parcel);
        }
    }

    /// Starts a worker, which is sent the files once it is ready.
    fn start(self, parcel: Parcel) {
        let Ok(worker) = start_worker("importer", &JsValue::UNDEFINED) else {
            return self.lost();
        };
        let recipient = worker.clone();
        let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
            let is_ready = self.receive(event.data());
            if is_ready && parcel.send_to(&recipient).is_err() {
                self.lost();
            }
        });
        let on_error = Closure::<dyn Fn()>::new(move || self.lost());
        worker.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
        worker.set_onerror(Some(on_error.into_js_value().unchecked_ref()));
        self.choices.set(Choices::default());
        self.waiting.set(0);
        // Other files may have been dropped, and their worker started, while these were read.
        self.stop();
        self.worker.set_value(Some(worker));
    }

    /// Acts on a message from the worker, and tells whether it asks for the files.
    fn receive(self, message: JsValue) -> bool {
        match serde_wasm_bindgen::from_value(message) {
            Ok(ImportReply::Ready) => return true,
            Ok(ImportReply::Refused(why)) => self.refuse(why),
            Ok(ImportReply::Reviewed(review)) => {
                self.review.set(review.into());
                self.waiting
                    .update(|waiting| *waiting = waiting.saturating_sub(1));
                // Setting the same stage would build the review's controls again, and lose the
                // focus.
                if self.stage.get_untracked() != Stage::Reviewing {
                    self.stage.set(Stage::Reviewing);
                }
            }
            Err(_) => self.lost(),
        }
        false
    }

    /// Changes a choice and asks for the review again.
    pub(super) fn choose(self, change: impl FnOnce(&mut Choices)) {
        self.choices.update(change);
        let choices = self.choices.get_untracked();
        if let Some(worker) = self.worker.get_value()
            && let Ok(message) = choices.serialize(&Serializer::json_compatible())
            && worker.post_message(&message).is_ok()
        {
            *self.waiting.write() += 1;
        }
    }
}

impl Parcel {
    /// Reads the files' bytes, unless their sizes are past the limits.
    async fn of(files: Vec<(String, Blob)>) -> Result<Self, String> {
        check_sizes(&files)?;
        let parcel = Self {
            files: Array::new(),
            buffers: Array::new(),
        };
        for (path, file) in files {
            let Ok(bytes) = JsFuture::from(file.array_buffer()).await else {
                return Err(say!(importer_unreadable, path));
            };
            parcel.files.push(&Array::of2(&path.into(), &bytes));
            parcel.buffers.push(&bytes);
        }
        Ok(parcel)
    }

    fn send_to(&self, worker: &Worker) -> Result<(), JsValue> {
        worker.post_message(&Language::current().tag().into())?;
        worker.post_message_with_transfer(&self.files, &self.buffers)
    }
}

fn check_sizes(files: &[(String, Blob)]) -> Result<(), String> {
    let mut total = 0.0;
    for (path, file) in files {
        if file.size() > limits::FILE_BYTES as f64 {
            let megabytes = limits::FILE_BYTES / MEGABYTE;
            return Err(say!(importer_file_too_large, path, megabytes));
        }
        total += file.size();
    }
    if files.len() > limits::FILES || total > limits::TOTAL_BYTES as f64 {
        let megabytes = limits::TOTAL_BYTES / MEGABYTE;
        return Err(say!(importer_too_much, files = limits::FILES, megabytes));
    }
    Ok(())
}
