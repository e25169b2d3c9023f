//! The address bar, which always holds the last valid scenario.

use std::time::Duration;

use leeway_scenario::{Scenario, link};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::notices::Notices;
use crate::store::Store;

/// How long changes must pause before the address follows them. Browsers limit how often it may change.
const SETTLE: Duration = Duration::from_millis(250);

/// The scenario in the address bar. If it cannot be opened, the reader is told why.
pub fn read(notices: Notices) -> Option<Scenario> {
    match link::open(&window().location().href().unwrap_or_default()) {
        Ok(opened) => {
            if !opened.ignored.is_empty() {
                notices.tell(format!(
                    "Parts of the link are not Leeway's and were ignored: {}.",
                    opened.ignored.join(", ")
                ));
            }
            Some(opened.scenario)
        }
        Err(error) => {
            notices.warn(format!(
                "{} What you see is not what the link held.",
                error.to_string().trim_end_matches(['.', '?']).to_owned() + "."
            ));
            None
        }
    }
}

/// The full link to a scenario.
pub fn link_to(scenario: &Scenario) -> String {
    let address = window().location().href().unwrap_or_default();
    format!(
        "{}{}",
        address.split(['?', '#']).next().unwrap_or_default(),
        link::write(scenario)
    )
}

/// Keeps the address current without adding to the history, and opens a link that is pasted over it.
///
/// The address the page was opened with stays until something changes, so a faulty link can still be inspected.
pub fn follow(store: Store, notices: Notices) {
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let write = move || {
        let link = link_to(&store.valid.get_untracked());
        // A browser may refuse a very long address. Copy link does not depend on it.
        let _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&link)));
    };
    let changed = move |_: &(), _: Option<&()>, _: Option<()>| {
        timer.get_value().inspect(TimeoutHandle::clear);
        timer.set_value(set_timeout_with_handle(write, SETTLE).ok());
    };
    Effect::watch(move || store.valid.with(|_| ()), changed, false);
    window_event_listener(ev::hashchange, move |_| {
        read(notices)
            .into_iter()
            .for_each(|scenario| store.open(scenario))
    });
}
