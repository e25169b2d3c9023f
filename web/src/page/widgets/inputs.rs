//! Boxes, menus and switches. Each shows its own fault beside it and keeps what was typed.

use leeway_scenario::text::{capitalised, exact, parse_number};
use leptos::prelude::*;

use super::{Binding, Number};

/// A box for a number and, separately, its fault. An `optional` one may be left empty.
pub(super) fn number_parts(label: String, number: Number, optional: bool) -> (AnyView, AnyView) {
    let (refusal, message) = faults(number);
    let commit = move |event| {
        let text = event_target_value(&event);
        let value = if optional && text.trim().is_empty() {
            Ok(None)
        } else {
            parse_number(&text).map(Some)
        };
        refusal.set(
            value
                .and_then(|value| number.set(value).map_err(|error| error.message))
                .err(),
        );
    };
    let input = view! {
        <input
            type="text"
            class="number"
            inputmode="decimal"
            autocomplete="off"
            aria-label=label
            aria-invalid=move || message.read().is_some().then_some("true")
            placeholder=optional.then_some("none")
            prop:value=move || number.value.get().map(exact).unwrap_or_default()
            on:change=commit
        />
    };
    (input.into_any(), fault_note(message))
}

/// Where to put the reason why typed text was refused, and the message to show: that, or the draft's fault.
fn faults<T: PartialEq + Send + Sync>(
    binding: Binding<T>,
) -> (RwSignal<Option<String>>, Memo<Option<String>>) {
    let (refusal, fault) = (RwSignal::new(None), binding.fault());
    Effect::watch(
        move || binding.value.with(|_| ()),
        move |(), _, _| refusal.set(None),
        false,
    );
    (
        refusal,
        Memo::new(move |_| refusal.get().or_else(|| fault.get())),
    )
}

fn fault_note(message: Memo<Option<String>>) -> AnyView {
    (move || {
        message
            .get()
            .map(|text| view! { <span class="fault" role="alert">{capitalised(&text)}</span> })
    })
    .into_any()
}

/// A box for a number, with its label only for screen readers.
pub fn number_box(label: String, number: Number) -> AnyView {
    number_parts(label, number, false).into_any()
}

/// A labelled box for a number. An `optional` one may be left empty.
pub fn number_field(label: &str, number: Number, optional: bool) -> AnyView {
    field(
        label,
        number_parts(label.into(), number, optional).into_any(),
    )
}

/// A box for text, with its label only for screen readers.
pub fn text_box(label: String, text: Binding<String>) -> AnyView {
    let (refusal, message) = faults(text);
    view! {
        <input
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            aria-label=label
            aria-invalid=move || message.read().is_some().then_some("true")
            prop:value=text.value
            on:change=move |event| refusal.set(text.set(event_target_value(&event)).err().map(|error| error.message))
        />
        {fault_note(message)}
    }
    .into_any()
}

/// A labelled box for text.
pub fn text_field(label: &str, text: Binding<String>) -> AnyView {
    field(label, text_box(label.into(), text))
}

/// A labelled box for several lines.
pub fn text_area(label: &str, text: Binding<String>) -> AnyView {
    let (refusal, message) = faults(text);
    let commit = move |event| {
        refusal.set(
            text.set(event_target_value(&event))
                .err()
                .map(|error| error.message),
        )
    };
    view! {
        <label class="area">{label.to_owned()} <textarea rows="5" aria-label=label.to_owned() prop:value=text.value on:change=commit /></label>
        {fault_note(message)}
    }
    .into_any()
}

/// The options of a menu that never changes.
pub fn options(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs
        .iter()
        .map(|&(value, words)| (value.into(), words.into()))
        .collect()
}

/// A view for each item of a list, which is kept for as long as its item is in the list.
pub fn each<T>(items: Memo<Vec<T>>, view: impl Fn(T) -> AnyView + Clone + Send + 'static) -> AnyView
where
    T: Clone + Eq + std::hash::Hash + Send + Sync + 'static,
{
    view! { <For each=move || items.get() key=Clone::clone children=move |item| untrack(|| view(item)) /> }.into_any()
}

/// A labelled menu of `(value, words)`.
pub fn select(
    label: &str,
    choice: Binding<String>,
    options: impl Into<Signal<Vec<(String, String)>>>,
) -> AnyView {
    let options = options.into();
    let option = move |(value, words): (String, String)| {
        view! { <option value=value.clone() prop:selected=move || *choice.value.read() == value>{words}</option> }
    };
    let menu = view! {
        <select aria-label=label.to_owned() on:change=move |event| drop(choice.set(event_target_value(&event)))>
            {move || options.get().into_iter().map(option).collect_view()}
        </select>
        {fault_note(choice.fault())}
    };
    field(label, menu.into_any())
}

/// A labelled tick box.
pub fn toggle(label: &str, switch: Binding<bool>) -> AnyView {
    view! {
        <label class="toggle">
            <input type="checkbox" prop:checked=switch.value on:change=move |event| drop(switch.set(event_target_checked(&event))) />
            {label.to_owned()}
        </label>
    }
    .into_any()
}

fn field(label: &str, control: AnyView) -> AnyView {
    view! { <label class="field"><span>{label.to_owned()}</span>{control}</label> }.into_any()
}

/// A part of the page that folds away. Its contents are built when it is first opened.
pub fn section(
    title: &str,
    open: bool,
    contents: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let opened = RwSignal::new(open);
    let is_built = Memo::new(move |_| opened.get());
    view! {
        <details open=open on:toggle=move |_| opened.set(true)>
            <summary>{title.to_owned()}</summary>
            {move || is_built.get().then(|| untrack(&contents))}
        </details>
    }
    .into_any()
}

/// Controls that a teacher can hide or lock under the name `part`.
pub fn governed(part: impl Into<String>, controls: AnyView) -> AnyView {
    let access = crate::store::store().access(part.into());
    view! { <fieldset role="none" hidden=move || access.get().0 disabled=move || access.get().1>{controls}</fieldset> }
        .into_any()
}
