//! Bringing in a stock from assessment files. The scenario changes only when the review is
//! accepted.

mod drops;
mod importer;
mod review;
mod welcome;

pub use importer::{Importer, importer};
use leeway_catalogue::say;
use leptos::html;
use leptos::prelude::*;

use self::importer::Stage;
use crate::deferred::later;
use crate::widgets::shown_while;

/// The dialog of an import, and the page as a place to drop files.
#[component]
pub fn ImportDialog() -> impl IntoView {
    let importer = importer();
    let dialog = NodeRef::<html::Dialog>::new();
    let is_open = Memo::new(move |_| importer.stage.get() != Stage::Closed);
    Effect::new(move || {
        let Some(dialog) = dialog.get() else { return };
        if is_open.get() {
            let _ = dialog.show_modal();
        } else {
            dialog.close();
        }
    });
    drops::accept(importer);
    view! {
        <dialog
            node_ref=dialog
            class="import"
            aria-label=say!(importer_title)
            on:close=move |_| importer.close()
        >
            <h2>{say!(importer_title)}</h2>
            {shown_while(is_open, || later(|deferred| (deferred.import_step)()))}
        </dialog>
    }
}

/// What that dialog holds at each stage.
pub fn import_step() -> AnyView {
    let importer = importer();
    let contents = move || match importer.stage.get() {
        Stage::Closed => ().into_any(),
        Stage::Choosing => untrack(welcome::view),
        Stage::Reading => view! {
            <p>{say!(importer_reading_files)}</p>
            <progress aria-label=say!(importer_reading) />
            {cancel_button()}
        }
        .into_any(),
        Stage::Reviewing => untrack(review::view),
    };
    contents.into_any()
}

fn cancel_button() -> AnyView {
    let importer = importer();
    view! { <button on:click=move |_| importer.close()>{say!(button_cancel)}</button> }.into_any()
}
