//! Bringing in a stock from assessment files. The scenario changes only when the review is
//! accepted.

mod drops;
mod importer;
mod review;
mod settings;
mod welcome;

pub use drops::take_dropped;
pub use importer::{Importer, importer};
use leeway_catalogue::say;
use leptos::prelude::*;

use self::importer::Stage;
use crate::deferred::later;
use crate::widgets::Dialog;

/// The dialog of an import, and the page as a place to drop files.
#[component]
pub fn ImportDialog() -> impl IntoView {
    let importer = importer();
    let dialog = Dialog::default();
    Effect::new(move || {
        if importer.stage.get() == Stage::Closed {
            dialog.close();
        } else {
            dialog.open();
        }
    });
    let is_open = Memo::new(move |_| dialog.is_open.get());
    Effect::watch(
        move || is_open.get(),
        move |is_open, _, _| {
            if !is_open {
                importer.close();
            }
        },
        false,
    );
    drops::accept(importer);
    dialog.view(say!(importer_title).into(), || {
        later(|deferred| (deferred.import_step)())
    })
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
