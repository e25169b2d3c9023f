//! Files to and from the reader's own machine.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

/// Offers text as a file named after `title`.
pub fn save_text(
    title: &str,
    extension: &str,
    media_type: &str,
    text: &str,
) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    save(
        title,
        extension,
        &Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)?,
    )
}

/// Offers a file named after `title`.
pub fn save(title: &str, extension: &str, contents: &Blob) -> Result<(), JsValue> {
    let words: Vec<&str> = title
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(10)
        .collect();
    let name = if words.is_empty() {
        "leeway".into()
    } else {
        words.join("-").to_ascii_lowercase()
    };
    let address = Url::create_object_url_with_blob(contents)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(&format!("{name}.{extension}"));
    anchor.click();
    set_timeout(
        move || drop(Url::revoke_object_url(&address)),
        Duration::from_secs(60),
    );
    Ok(())
}

/// The bytes of a file of at most `most` bytes.
pub async fn read(file: &File, most: usize) -> Result<Vec<u8>, String> {
    if file.size() > most as f64 {
        return Err(format!(
            "it is larger than the limit of {} MB",
            most / 1_000_000
        ));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "the browser could not read it")?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
