//! The examples and the lessons, with a line on each.

use leeway_catalogue::say;
use leeway_scenario::format::ModelKind;
use leeway_scenario::{lessons, presets};
use leptos::prelude::*;

use crate::store::store;
use crate::teach::Guide;
use crate::widgets::{Dialog, governed};

pub fn view(dialog: Dialog) -> AnyView {
    view! {
        {shelf(say!(gallery_stocks), examples(ModelKind::AgeStructured, dialog))}
        {shelf(say!(gallery_equations), examples(ModelKind::Equations, dialog))}
        {lessons(dialog)}
    }
    .into_any()
}

fn examples(kind: ModelKind, dialog: Dialog) -> Vec<AnyView> {
    let store = store();
    let mut cards = vec![];
    for (name, preset) in presets::all() {
        if preset.model.variant() == kind {
            let open = move || store.open(preset.clone());
            cards.push(card(
                preset.title.clone(),
                presets::line(name),
                dialog,
                open,
            ));
        }
    }
    cards
}

/// Leeway's own lessons.
pub fn lessons(dialog: Dialog) -> AnyView {
    let guide = Guide::new();
    let mut cards = vec![];
    for (index, (name, lesson)) in lessons::all().iter().enumerate() {
        let title = say!(lesson_numbered, number = index + 1, title = lesson.title);
        let line = say!(gallery_lesson_line, name);
        cards.push(card(title, line, dialog, move || guide.begin(name)));
    }
    governed("examples", shelf(say!(gallery_lessons), cards))
}

/// Cards under a heading.
pub(super) fn shelf(heading: String, cards: Vec<AnyView>) -> AnyView {
    view! { <h3>{heading}</h3><div class="gallery">{cards}</div> }.into_any()
}

/// A button with a title and a line, which closes the dialog and opens something.
pub(super) fn card(
    title: String,
    line: String,
    dialog: Dialog,
    open: impl Fn() + 'static,
) -> AnyView {
    let choose = move |_| {
        dialog.close();
        open();
    };
    view! { <button on:click=choose><b>{title}</b> " " <span>{line}</span></button> }.into_any()
}
