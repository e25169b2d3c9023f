//! Text in which the terms of the field open their definitions.

use leeway_charts::Frame;
use leeway_scenario::glossary;
use leptos::ev;
use leptos::prelude::*;
use web_sys::Element;

/// The text, with a button for the first use of each term.
pub fn explained(text: &str) -> AnyView {
    let pieces = glossary::pieces(text).into_iter();
    let parts = pieces.map(|piece| match piece.meaning {
        Some(meaning) => defined_term(piece.text, meaning),
        None => piece.text.to_owned().into_any(),
    });
    parts.collect_view().into_any()
}

/// A button over each label of a chart that has a term, since words on a canvas cannot be pressed.
pub(super) fn label_terms(frame: Memo<Frame>) -> AnyView {
    let labels = Memo::new(move |_| {
        let mut labels = vec![];
        for (text, bounds) in frame.read().texts() {
            let mut pieces = glossary::pieces(text).into_iter();
            let term = pieces.find_map(|piece| Some((piece.text.to_owned(), piece.meaning?)));
            labels.extend(term.map(|term| (term, bounds)));
        }
        labels
    });
    let buttons = move || {
        let buttons = labels.get().into_iter().map(|((term, meaning), bounds)| {
            let [[left, right], [top, bottom]] = bounds;
            view! {
                <span
                    class="label-term"
                    style:left=format!("{left}px")
                    style:top=format!("{top}px")
                    style:width=format!("{}px", right - left)
                    style:height=format!("{}px", bottom - top)
                >
                    {defined_term(&term, meaning)}
                </span>
            }
        });
        buttons.collect_view()
    };
    buttons.into_any()
}

/// A term that shows its meaning when it is pressed, until the focus leaves it. It is no `button`
/// element, since one of those cannot break across lines or keep a comma beside it.
pub fn defined_term(term: &str, meaning: &str) -> AnyView {
    // The meaning is placed in the window, so that no scrolling box can cut it off.
    let corner = RwSignal::new(None::<[f64; 2]>);
    let toggle = move |event: &ev::Event| {
        let bounds = event_target::<Element>(event).get_bounding_client_rect();
        let is_closed = corner.get().is_none();
        corner.set(is_closed.then(|| [bounds.left(), bounds.bottom()]));
        // A chart under it would take the press too, and a dialog would close on Escape.
        event.stop_propagation();
        event.prevent_default();
    };
    let press_key = move |event: ev::KeyboardEvent| match event.key().as_str() {
        "Enter" | " " => toggle(&event),
        "Escape" if corner.get().is_some() => toggle(&event),
        _ => {}
    };
    let close = move |_| {
        corner.try_set(None);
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
        <span
            class="term"
            role="button"
            tabindex="0"
            aria-expanded=move || corner.read().is_some().to_string()
            on:click=move |event| toggle(&event)
            on:pointerdown=|event| event.stop_propagation()
            on:keydown=press_key
            on:blur=close
        >
            {term.to_owned()}
        </span>
        {definition}
    }
    .into_any()
}
