//! The ways to a model of one's own: assessment files, equations, or a scenario that was saved.

use leeway_catalogue::say;
use leeway_scenario::edit;
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::gallery::{card, shelf};
use super::saved::saved;
use crate::files;
use crate::import::importer;
use crate::notices::notices;
use crate::store::store;
use crate::widgets::Dialog;

pub fn view(dialog: Dialog) -> AnyView {
    let store = store();
    let importer = importer();
    let import = card(say!(importer_title), say!(own_import), dialog, move || {
        importer.begin()
    });
    let mut templates = vec![];
    for (title, template) in edit::templates() {
        let open = move || store.open(template.clone());
        templates.push(card(title, String::new(), dialog, open));
    }
    view! {
        {shelf(say!(own_from_files), vec![import, scenario_chooser(dialog)])}
        {shelf(say!(own_equations), templates)}
        {saved(dialog)}
    }
    .into_any()
}

/// The dialog stays open until a file is chosen, since the chooser is inside it.
fn scenario_chooser(dialog: Dialog) -> AnyView {
    let store = store();
    let notices = notices();
    let chooser = NodeRef::<html::Input>::new();
    let choose = move |_| {
        if let Some(input) = chooser.get() {
            input.click();
        }
    };
    let open_chosen = move |_| {
        if let Some(file) = chooser.get().and_then(|input| input.files()?.get(0)) {
            dialog.close();
            spawn_local(files::open_scenario(file, store, notices));
        }
    };
    view! {
        <button on:click=choose>
            <b>{say!(own_open_file)}</b> " " <span>{say!(own_open_file_line)}</span>
        </button>
        <input
            type="file"
            accept=".json,application/json"
            hidden
            node_ref=chooser
            on:change=open_chosen
        />
    }
    .into_any()
}
