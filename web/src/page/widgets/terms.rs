//! Text in which the terms of the field open their definitions.

use leeway_scenario::glossary::{self, Piece};
use leptos::ev;
use leptos::prelude::*;
use web_sys::HtmlElement;

/// The text, with a button for the first use of each term.
pub fn explained(text: &str) -> AnyView {
    let pieces = glossary::pieces(text).into_iter().map(|piece| match piece {
        Piece {
            text,
            meaning: Some(meaning),
            ..
        } => defined_term(text, meaning),
        Piece { text, .. } => text.to_owned().into_any(),
    });
    pieces.collect_view().into_any()
}

/// A term that shows its meaning when it is pressed, until the focus leaves it.
pub fn defined_term(term: &str, meaning: &str) -> AnyView {
    // The meaning is placed in the window, so that no scrolling box can cut it off.
    let corner = RwSignal::new(None::<[f64; 2]>);
    let toggle = move |event: ev::MouseEvent| {
        let button = event_target::<HtmlElement>(&event);
        // Safari does not focus a button that is clicked.
        let _ = button.focus();
        let bounds = button.get_bounding_client_rect();
        let is_closed = corner.get().is_none();
        corner.set(is_closed.then(|| [bounds.left(), bounds.bottom()]));
    };
    let escape = move |event: ev::KeyboardEvent| {
        if event.key() == "Escape" && corner.get().is_some() {
            event.prevent_default();
            corner.set(None);
        }
    };
    let meaning = meaning.to_owned();
    let definition = move || {
        let [left, top] = corner.get()?;
        Some(view! {
            <span
                class="definition"
                role="alert"
                style=("--left", format!("{left}px"))
                style=("--top", format!("{top}px"))
            >
                {meaning.clone()}
            </span>
        })
    };
    view! {
        <button
            class="term"
            aria-expanded=move || corner.read().is_some().to_string()
            on:click=toggle
            on:keydown=escape
            on:blur=move |_| { corner.try_set(None); }
        >
            {term.to_owned()}
        </button>
        {definition}
    }
    .into_any()
}
