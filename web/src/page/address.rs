//! The address bar, which always holds the last valid scenario, and the browser's history.
//!
//! Each entry of the history also keeps the link to what Reset goes back to, so that a reload does
//! not lose it.

use std::sync::Arc;
use std::time::Duration;

use leeway_catalogue::say;
use leeway_scenario::text::comma_list;
use leeway_scenario::{Scenario, link};
use leptos::ev;
use leptos::prelude::*;

use crate::language;
use crate::notices::Notices;
use crate::store::Store;

/// How long changes must pause before the address follows them. Browsers limit how often it may
/// change.
const SETTLE: Duration = Duration::from_millis(250);

/// What an entry of the history holds.
#[derive(Clone)]
struct Entry {
    scenario: Arc<Scenario>,
    opened: Arc<Scenario>,
}

impl Entry {
    /// `opened` is the link to its own `opened`.
    fn write(&self, opened: &str, is_new: bool) {
        let Ok(history) = window().history() else {
            return;
        };
        let opened = opened.into();
        let link = link_to(&self.scenario);
        // A browser may refuse a very long address. Sharing does not depend on it.
        let _ = if is_new {
            history.push_state_with_url(&opened, "", Some(&link))
        } else {
            history.replace_state_with_url(&opened, "", Some(&link))
        };
    }
}

/// Keeps the history in step with the store.
#[derive(Clone, Copy)]
struct Follower {
    store: Store,
    notices: Notices,
    /// The change that the present entry has yet to be given, and the timer that will give it.
    unwritten: StoredValue<Option<(Entry, TimeoutHandle)>>,
    /// The scenario that was last written as opened, and its link, which is slow to pack again.
    packed: StoredValue<Option<(Arc<Scenario>, String)>>,
}

impl Follower {
    fn changed(self, is_visit: bool) {
        let entry = Entry {
            scenario: self.store.valid.get_untracked(),
            opened: self.store.opened.get_value(),
        };
        if is_visit {
            self.write();
            entry.write(&self.link_to_opened(&entry), true);
        } else {
            self.take_unwritten();
            let timer = set_timeout_with_handle(move || self.write(), SETTLE);
            self.unwritten
                .set_value(timer.ok().map(|timer| (entry, timer)));
        }
    }

    fn link_to_opened(self, entry: &Entry) -> String {
        if let Some((known, link)) = self.packed.get_value()
            && Arc::ptr_eq(&known, &entry.opened)
        {
            return link;
        }
        let link = link::write(&entry.opened);
        self.packed
            .set_value(Some((Arc::clone(&entry.opened), link.clone())));
        link
    }

    fn take_unwritten(self) -> Option<Entry> {
        let (entry, timer) = self.unwritten.write_value().take()?;
        timer.clear();
        Some(entry)
    }

    fn write(self) {
        if let Some(entry) = self.take_unwritten() {
            entry.write(&self.link_to_opened(&entry), false);
        }
    }

    /// Shows what Back or Forward led to, or a link that was pasted over the address.
    fn arrived(self) {
        self.take_unwritten();
        if let Some(scenario) = read(self.notices) {
            let opened = opened_in_history().unwrap_or_else(|| scenario.clone());
            self.store.opened.set_value(Arc::new(opened));
            self.store.show(scenario);
        }
    }
}

fn current() -> String {
    window().location().href().unwrap_or_default()
}

fn opened_in_history() -> Option<Scenario> {
    let link = window().history().ok()?.state().ok()?.as_string()?;
    Some(link::open(&link).ok()?.scenario)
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

/// The full link to a scenario, with the language if one was chosen.
pub fn link_to(scenario: &Scenario) -> String {
    let address = current();
    let page = address.split(['?', '#']).next().unwrap_or_default();
    format!("{page}{}{}", link::write(scenario), language::parameter())
}

/// Keeps the address current. Another tab, example or lesson's step adds to the history, and other
/// changes do not.
///
/// The address the page was opened with stays until something changes, so a faulty link can still
/// be inspected.
pub fn follow(store: Store, notices: Notices) {
    if let Some(opened) = opened_in_history() {
        store.opened.set_value(Arc::new(opened));
    }
    let follower = Follower {
        store,
        notices,
        unwritten: StoredValue::new(None),
        packed: StoredValue::new(None),
    };
    Effect::watch(
        move || store.valid.with(|_| store.visits.get()),
        move |visits, before, _| follower.changed(before != Some(visits)),
        false,
    );
    window_event_listener(ev::popstate, move |_| follower.arrived());
}
