//! The language that the page's scripts have chosen and fetched. They hand it to each worker too.

use js_sys::Reflect;
use leeway_catalogue::Language;
use wasm_bindgen::prelude::*;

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
