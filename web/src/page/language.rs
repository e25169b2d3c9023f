//! The page's language. `prepare.js` chooses it, and it is settled before anything is shown.

use std::cell::{Cell, RefCell};

use leeway_catalogue::{Language, say};
use leeway_scenario::text::{and_list, shortened};
use leeway_web::LanguageChoice;
use leptos::prelude::*;

use crate::store::{Store, store};

/// Where the menu's choice is kept. `prepare.js` reads it.
const STORAGE_KEY: &str = "leeway-language";

/// The most characters of an unknown tag that a notice quotes.
const QUOTED: usize = 20;

thread_local! {
    /// The language that the link or the menu asked for.
    static CHOSEN: Cell<Option<Language>> = const { Cell::new(None) };
    static PROBLEM: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Makes the chosen language current, or else English.
pub fn settle() {
    let Some(choice) = LanguageChoice::of_page() else {
        return;
    };
    if choice.is_chosen() {
        CHOSEN.set(Language::tagged(&choice.tag()));
    }
    if !choice.adopt() {
        PROBLEM.set(Some(choice.no_translation()));
    } else if let Some(tag) = choice.unknown() {
        PROBLEM.set(Some(unknown_language(&tag)));
    }
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("lang", Language::current().tag());
    }
}

fn unknown_language(tag: &str) -> String {
    let names: Vec<&str> = Language::all().into_iter().map(Language::name).collect();
    say!(
        language_unknown,
        tag = shortened(tag, QUOTED),
        languages = and_list(&names)
    )
}

/// Why the page is not in the language that was asked for, if it is not.
pub fn problem() -> Option<String> {
    PROBLEM.with_borrow(Clone::clone)
}

/// What a reader should know about a translation. English has no such note.
pub fn note() -> Option<String> {
    (Language::current() != Language::ENGLISH).then(|| say!(language_machine_made))
}

/// What a link to this page ends with: `&lang=es`. It is empty if the page only follows the
/// browser, so that such a link opens in its reader's own language.
pub fn parameter() -> String {
    match CHOSEN.get() {
        Some(language) => format!("&lang={}", language.tag()),
        None => String::new(),
    }
}

/// The menu of languages, each under its own name.
pub fn menu() -> AnyView {
    let store = store();
    let choose = move |event| {
        if let Some(language) = Language::tagged(&event_target_value(&event)) {
            reopen_in(language, store);
        }
    };
    let options = Language::all().into_iter().map(option).collect_view();
    view! {
        <select class="language" aria-label=say!(language_menu) title=note() on:change=choose>
            {options}
        </select>
    }
    .into_any()
}

fn option(language: Language) -> impl IntoView {
    let tag = language.tag();
    let is_current = language == Language::current();
    view! { <option value=tag lang=tag selected=is_current>{language.name()}</option> }
}

/// Loads the page again in a language, with the scenario as it stands.
fn reopen_in(language: Language, store: Store) {
    // Where storage is refused, the link still holds the choice.
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(STORAGE_KEY, language.tag());
    }
    CHOSEN.set(Some(language));
    let link = crate::address::link_to(&store.valid.get_untracked());
    // Going to a link that differs only after its `#` would not load the page again.
    let replaced = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&history.state()?, "", Some(&link)));
    let _ = match replaced {
        Ok(()) => window().location().reload(),
        Err(_) => window().location().assign(&link),
    };
}
