//! Files to and from the reader's own machine.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leeway_catalogue::say;
use leeway_scenario::text::{is_unicode, lower_case};
use leeway_scenario::{Scenario, limits};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

use crate::notices::Notices;
use crate::store::Store;

/// Bytes in the megabyte that limits are given in.
pub const MEGABYTE: usize = 1_000_000;
/// The most words of a title that go into a file's name.
const NAME_WORDS: usize = 10;
/// How long a saved file's contents are kept for the browser, which does not say when it has read
/// them.
const DOWNLOAD_TIME: Duration = Duration::from_secs(60);

/// Offers text as a file named after `title`.
pub fn save_text(
    title: &str,
    extension: &str,
    media_type: &str,
    text: &str,
) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let contents = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)?;
    save(title, extension, &contents)
}

/// Offers a file named after `title`.
pub fn save(title: &str, extension: &str, contents: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(contents)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(&format!("{}.{extension}", file_stem(title)));
    anchor.click();
    set_timeout(
        move || drop(Url::revoke_object_url(&address)),
        DOWNLOAD_TIME,
    );
    Ok(())
}

fn file_stem(title: &str) -> String {
    let words: Vec<&str> = title
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(NAME_WORDS)
        .collect();
    if words.is_empty() {
        "leeway".into()
    } else {
        lower_case(&words.join("-"))
    }
}

/// Opens a scenario file, and tells the reader how that went.
pub async fn open_scenario(file: File, store: Store, notices: Notices) {
    let name = file.name();
    let opened = read_bytes(&file).await.and_then(|bytes| {
        let scenario = Scenario::from_bytes(&bytes).map_err(|error| error.to_string())?;
        Ok((scenario, is_unicode(&bytes)))
    });
    match opened {
        Ok((scenario, is_unicode)) => {
            store.open(scenario);
            if is_unicode {
                notices.tell(say!(toolbar_opened, name));
            } else {
                notices.warn(say!(file_not_unicode, name));
            }
        }
        Err(fault) => notices.warn(say!(file_not_opened, name, fault)),
    }
}

async fn read_bytes(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > limits::BYTES as f64 {
        return Err(say!(file_past_limit, megabytes = limits::BYTES / MEGABYTE));
    }
    let Ok(buffer) = JsFuture::from(file.array_buffer()).await else {
        return Err(say!(file_unreadable));
    };
    Ok(Uint8Array::new(&buffer).to_vec())
}
