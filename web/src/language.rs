//! The language that the page's scripts have chosen and fetched. They hand it to each worker too.

use std::cell::Cell;

use js_sys::{Promise, Reflect, Uint8Array};
use leeway_catalogue::Language;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

thread_local! {
    static HAS_REST: Cell<bool> = const { Cell::new(false) };
}

#[wasm_bindgen]
extern "C" {
    /// The `LanguageChoice` of `web/static/prepare.js`.
    pub type LanguageChoice;

    /// The language's tag.
    #[wasm_bindgen(method, getter)]
    pub fn tag(this: &LanguageChoice) -> String;

    /// Whether the link or the menu asked for it.
    #[wasm_bindgen(method, getter, js_name = isChosen)]
    pub fn is_chosen(this: &LanguageChoice) -> bool;

    /// A tag that the link asked for in vain.
    #[wasm_bindgen(method, getter)]
    pub fn unknown(this: &LanguageChoice) -> Option<String>;

    /// Says, in the language itself, that its translation could not be loaded.
    #[wasm_bindgen(method, getter, js_name = noTranslation)]
    pub fn no_translation(this: &LanguageChoice) -> String;

    #[wasm_bindgen(method, getter)]
    fn file(this: &LanguageChoice) -> Option<Vec<u8>>;

    /// Where the messages are that the first screen does not need.
    #[wasm_bindgen(method, getter, js_name = restUrl)]
    fn rest_url(this: &LanguageChoice) -> Option<String>;

    type Response;

    /// The page's or the worker's own.
    fn fetch(url: &str) -> Promise;

    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

impl LanguageChoice {
    /// The choice of this page, or of the page that started this worker.
    pub fn of_page() -> Option<Self> {
        let choice = Reflect::get(&js_sys::global(), &"leewayLanguage".into()).ok()?;
        choice.is_object().then(|| choice.unchecked_into())
    }

    /// Makes the language current, and tells whether it could: its file may be missing or wrong.
    pub fn adopt(&self) -> bool {
        let Some(language) = Language::tagged(&self.tag()) else {
            return false;
        };
        let is_loaded = language.load(self.file().unwrap_or_default());
        if is_loaded {
            language.make_current();
        }
        is_loaded
    }
}

/// Gives a worker the page's language. The page itself reports a failure.
pub fn follow_page_language() {
    if let Some(choice) = LanguageChoice::of_page() {
        choice.adopt();
    }
}

/// Starts to fetch the rest of the current language, unless it is here. What it gives tells, in
/// time, whether the language is whole.
pub fn complete_language() -> impl Future<Output = bool> {
    let is_needed = !HAS_REST.get() && Language::current() != Language::ENGLISH;
    let url = LanguageChoice::of_page().and_then(|choice| choice.rest_url());
    let request = url
        .filter(|_| is_needed)
        .map(|url| JsFuture::from(fetch(&url)));
    async {
        if let Some(request) = request {
            let file = bytes_of(request).await.unwrap_or_default();
            HAS_REST.set(Language::current().load(file) || HAS_REST.get());
            return HAS_REST.get();
        }
        true
    }
}

async fn bytes_of(request: JsFuture) -> Result<Vec<u8>, JsValue> {
    let response: Response = request.await?.unchecked_into();
    let buffer = JsFuture::from(response.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
