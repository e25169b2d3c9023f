//! Named scenarios in the browser's own storage.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leptos::prelude::*;
use web_sys::Storage;

use crate::store::{Store, store};
use crate::widgets::{Dialog, hint};

/// What a key starts with. The rest is the name, and the value is a scenario file.
const PREFIX: &str = "leeway.scenario.";

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

fn key(name: &str) -> String {
    format!("{PREFIX}{name}")
}

/// The names in the storage, in order.
fn stored_names() -> Vec<String> {
    let Some(storage) = storage() else {
        return vec![];
    };
    let mut names = vec![];
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(name) = key.strip_prefix(PREFIX)
        {
            names.push(name.to_owned());
        }
    }
    names.sort_unstable();
    names
}

/// The list on show, and what can be done to it.
#[derive(Clone, Copy)]
struct Shelf {
    store: Store,
    dialog: Dialog,
    names: RwSignal<Vec<String>>,
    /// How the last thing that was tried went.
    message: RwSignal<String>,
}

impl Shelf {
    fn keep(self, name: &str) {
        let text = self.store.valid.read().to_json();
        let is_kept = storage().is_some_and(|storage| storage.set_item(&key(name), &text).is_ok());
        self.message.set(if is_kept {
            say!(saved_kept, name)
        } else {
            say!(saved_storage_refused)
        });
        self.names.set(stored_names());
    }

    fn open(self, name: &str) {
        let text = storage().and_then(|storage| storage.get_item(&key(name)).ok()?);
        match Scenario::from_json(&text.unwrap_or_default()) {
            Ok(scenario) => {
                self.store.open(scenario);
                self.dialog.close();
            }
            Err(error) => {
                let fault = error.to_string();
                self.message.set(say!(saved_not_opened, fault));
            }
        }
    }

    fn delete(self, name: &str) {
        if window().confirm_with_message(&say!(saved_confirm_delete)) == Ok(true)
            && let Some(storage) = storage()
        {
            let _ = storage.remove_item(&key(name));
            self.names.set(stored_names());
        }
    }

    fn row(self, name: String) -> AnyView {
        let label = say!(saved_delete_named, name);
        let kept = StoredValue::new(name.clone());
        view! {
            <li>
                <button class="link" on:click=move |_| self.open(&kept.get_value())>{name}</button>
                <button aria-label=label on:click=move |_| self.delete(&kept.get_value())>
                    {say!(saved_delete)}
                </button>
            </li>
        }
        .into_any()
    }
}

/// The kept scenarios, inside a dialog that closes when one is opened.
pub fn saved(dialog: Dialog) -> AnyView {
    let shelf = Shelf {
        store: store(),
        dialog,
        names: RwSignal::new(stored_names()),
        message: RwSignal::default(),
    };
    let typed = RwSignal::new(shelf.store.valid.read_untracked().title.clone());
    let name = move || match typed.read().trim() {
        "" => say!(saved_untitled),
        name => name.to_owned(),
    };
    let action = move || {
        if shelf.names.read().contains(&name()) {
            say!(saved_replace)
        } else {
            say!(saved_keep)
        }
    };
    view! {
        <h3>{say!(saved_heading)}</h3>
        {hint(say!(saved_may_be_cleared))}
        <div class="buttons">
            <input
                type="text"
                aria-label=say!(saved_name)
                maxlength="200"
                prop:value=typed
                on:input=move |event| typed.set(event_target_value(&event))
            />
            <button on:click=move |_| shelf.keep(&name())>{action}</button>
        </div>
        <p role="status">{shelf.message}</p>
        <ul class="rows">
            {move || shelf.names.get().into_iter().map(|name| shelf.row(name)).collect_view()}
        </ul>
    }
    .into_any()
}
