//! Named scenarios in the browser's own storage.

use leeway_scenario::Scenario;
use leptos::prelude::*;
use web_sys::Storage;

use crate::store::store;

/// What a key starts with. The rest is the name, and the value is a scenario file.
const PREFIX: &str = "leeway.scenario.";

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

fn names() -> Vec<String> {
    let Some(storage) = storage() else {
        return vec![];
    };
    let keys =
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok().flatten());
    keys.filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()))
        .collect::<std::collections::BTreeSet<_>>()
        .into_iter()
        .collect()
}

#[component]
pub fn Saved(
    /// Called when one has been opened.
    opened: Callback<()>,
) -> impl IntoView {
    let store = store();
    let (list, message) = (RwSignal::new(names()), RwSignal::new(String::new()));
    let typed = RwSignal::new(store.valid.read_untracked().title.clone());
    let name = move || {
        Some(typed.read().trim().to_owned())
            .filter(|name| !name.is_empty())
            .unwrap_or("Untitled".into())
    };
    let keep = move |_| {
        let kept = storage().and_then(|storage| {
            storage
                .set_item(
                    &format!("{PREFIX}{}", name()),
                    &store.valid.read().to_json(),
                )
                .ok()
        });
        message.set(match kept {
            Some(()) => format!("Kept as “{}”.", name()),
            None => "The browser’s storage is full or blocked, so nothing was kept or replaced. Your scenario is still open: use Save for a file.".into(),
        });
        list.set(names());
    };
    let row = move |name: String| {
        let key = StoredValue::new(format!("{PREFIX}{name}"));
        let open = move |_| {
            let text =
                storage().and_then(|storage| storage.get_item(&key.read_value()).ok().flatten());
            match Scenario::from_json(&text.unwrap_or_default()) {
                Ok(scenario) => {
                    store.open(scenario);
                    opened.run(());
                }
                Err(error) => message.set(format!("It was not opened, and is still kept: {error}")),
            }
        };
        let delete = move |_| {
            if window()
                .confirm_with_message("Delete this scenario from the browser?")
                .unwrap_or(false)
            {
                let _ = storage().map(|storage| storage.remove_item(&key.read_value()));
                list.set(names());
            }
        };
        let label = format!("Delete {name}");
        view! { <li><button class="term" on:click=open>{name}</button> <button aria-label=label on:click=delete>"Delete"</button></li> }
    };
    view! {
        <h2>"Kept in this browser"</h2>
        <div class="buttons">
            <input type="text" aria-label="Name to keep it under" maxlength="200" prop:value=typed on:input=move |event| typed.set(event_target_value(&event)) />
            <button on:click=keep>{move || if list.read().contains(&name()) { "Replace" } else { "Keep" }}</button>
        </div>
        <p role="status">{message}</p>
        <ul class="rows">{move || list.get().into_iter().map(row).collect_view()}</ul>
    }
}
