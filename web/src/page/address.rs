//! The address bar, which always holds the last valid scenario.

use std::time::Duration;

use leeway_catalogue::say;
use leeway_scenario::text::comma_list;
use leeway_scenario::{Scenario, link};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::notices::Notices;
use crate::store::Store;

/// How long changes must pause before the address follows them. Browsers limit how often it may
/// change.
const SETTLE: Duration = Duration::from_millis(250);

fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The scenario in the address bar. If it cannot be opened, the reader is told why.
pub fn read(notices: Notices) -> Option<Scenario> {
    match link::open(&current()) {
        Ok(opened) => {
            if !opened.ignored.is_empty() {
                notices.tell(say!(address_ignored, parts = comma_list(&opened.ignored)));
            }
            Some(opened.scenario)
        }
        Err(error) => {
            let error = error.to_string();
            let fault = error.trim_end_matches(['.', '?']);
            notices.warn(say!(address_not_opened, fault));
            None
        }
    }
}

/// The full link to a scenario, in the page's language.
pub fn link_to(scenario: &Scenario) -> String {
    let address = current();
    let page = address.split(['?', '#']).next().unwrap_or_default();
    let language = crate::language::parameter();
    format!("{page}{}{language}", link::write(scenario))
}

/// Keeps the address current without adding to the history, and opens a link that is pasted over
/// it.
///
/// The address the page was opened with stays until something changes, so a faulty link can still
/// be inspected.
pub fn follow(store: Store, notices: Notices) {
    let timer = StoredValue::new(None::<TimeoutHandle>);
    Effect::watch(
        move || store.valid.with(|_| ()),
        move |(), _, _| {
            if let Some(earlier) = timer.get_value() {
                earlier.clear();
            }
            timer.set_value(set_timeout_with_handle(move || write(store), SETTLE).ok());
        },
        false,
    );
    window_event_listener(ev::hashchange, move |_| {
        if let Some(scenario) = read(notices) {
            store.open(scenario);
        }
    });
}

fn write(store: Store) {
    let link = link_to(&store.valid.get_untracked());
    if let Ok(history) = window().history() {
        // A browser may refuse a very long address. Copy link does not depend on it.
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&link));
    }
}
