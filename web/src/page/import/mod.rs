//! Bringing in a stock from assessment files. The scenario changes only when the review is accepted.

mod importer;
mod review;
mod welcome;

pub use importer::{Importer, importer};
use leptos::html;
use leptos::prelude::*;

use self::importer::Stage;
use crate::rest::later;

/// The dialog of an import, and the page as a place to drop files.
#[component]
pub fn ImportDialog() -> impl IntoView {
    let importer = importer();
    let dialog = NodeRef::<html::Dialog>::new();
    let is_open = Memo::new(move |_| importer.stage.get() != Stage::Closed);
    Effect::new(move |_| {
        dialog.get().map(|dialog| {
            if is_open.get() {
                drop(dialog.show_modal())
            } else {
                dialog.close()
            }
        })
    });
    welcome::accept_drops(importer);
    let contents = move || is_open.get().then(|| later(|rest| (rest.import_step)()));
    view! {
        <dialog node_ref=dialog class="import" aria-label="Your own stock" on:close=move |_| importer.close()>
            <h2>"Your own stock"</h2>
            {contents}
        </dialog>
    }
}

/// What that dialog holds at each stage.
pub fn import_step() -> AnyView {
    let importer = importer();
    let contents = move || match importer.stage.get() {
        Stage::Closed => ().into_any(),
        Stage::Choosing => untrack(welcome::view),
        Stage::Reading => {
            view! { <p>"Reading the files…"</p> <progress aria-label="Reading" /> {cancel()} }
                .into_any()
        }
        Stage::Reviewing => untrack(review::view),
    };
    contents.into_any()
}

fn cancel() -> AnyView {
    let importer = importer();
    view! { <button on:click=move |_| importer.close()>"Cancel"</button> }.into_any()
}
