//! What the toolbar's buttons open.

mod export;
mod gallery;
mod help;
mod own;
mod saved;
mod share;

use leeway_catalogue::say;
use leptos::prelude::*;

pub use self::share::copy;
use crate::deferred::later;
use crate::store::store;
use crate::teach;
use crate::widgets::Dialog;

#[derive(Clone, Copy)]
pub enum Topic {
    Help,
    Examples,
    Own,
    Teach,
    Export,
    Share,
}

impl Topic {
    /// The button's class and words, and the dialog's title.
    fn names(self) -> (&'static str, String, String) {
        match self {
            Self::Help => ("link", say!(toolbar_help), say!(help_title)),
            Self::Examples => ("", say!(toolbar_examples), say!(toolbar_examples)),
            Self::Own => ("own", say!(toolbar_own), say!(own_title)),
            Self::Teach => ("", say!(toolbar_teach), say!(teach_title)),
            Self::Export => ("", say!(toolbar_export), say!(toolbar_export)),
            Self::Share => ("primary", say!(toolbar_share), say!(toolbar_share)),
        }
    }
}

/// A button, and the dialog that it opens.
pub fn opener(topic: Topic) -> AnyView {
    let dialog = Dialog::default();
    let (class, words, title) = topic.names();
    let contents = move || later(move |deferred| (deferred.dialog_contents)(topic, dialog));
    view! {
        <button class=class aria-haspopup="dialog" on:click=move |_| dialog.open()>{words}</button>
        {dialog.view(title.into(), contents)}
    }
    .into_any()
}

pub fn dialog_contents(topic: Topic, dialog: Dialog) -> AnyView {
    match topic {
        Topic::Help => help::view(dialog),
        Topic::Examples => gallery::view(dialog),
        Topic::Own => own::view(dialog),
        Topic::Teach => (teach::tools(), gallery::lessons(dialog)).into_any(),
        Topic::Export => export::view(dialog),
        Topic::Share => share::view(),
    }
}

/// A warning, while the scenario on show has a fault, that the last one without is what goes out.
fn fault_left_out() -> AnyView {
    let fault = store().fault;
    view! {
        <p class="warning" hidden=move || fault.read().is_none()>{say!(share_fault_left_out)}</p>
    }
    .into_any()
}
