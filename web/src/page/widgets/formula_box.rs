//! A box for an expression, which counts as it is typed.

use std::time::Duration;

use leptos::prelude::*;
use leptos::{ev, html};

use super::Binding;
use super::inputs::{Faults, fault_note};

/// How long typing must pause before it counts. Half a name would otherwise be called a fault at
/// every key.
const PAUSE: Duration = Duration::from_millis(300);
/// About how many characters fit a row of the box.
const ROW_LENGTH: usize = 38;

pub fn formula_box(label: String, text: Binding<String>) -> AnyView {
    let faults = Faults::of(text);
    let area = NodeRef::<html::Textarea>::new();
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let stop_timer = move || {
        if let Some(timer) = timer.try_get_value().flatten() {
            timer.clear();
        }
    };
    on_cleanup(stop_timer);
    let count = move || {
        stop_timer();
        if let Some(area) = area.try_get_untracked().flatten() {
            faults.record(text.set(area.value()));
        }
    };
    let wait = move |_| {
        stop_timer();
        timer.set_value(set_timeout_with_handle(count, PAUSE).ok());
    };
    // It has several rows only so that a long expression can be read whole.
    let enter = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            count();
        }
    };
    view! {
        <textarea
            class="formula"
            rows=move || 1 + text.value.read().chars().count() / ROW_LENGTH
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            aria-label=label
            aria-invalid=move || faults.aria_invalid()
            node_ref=area
            prop:value=text.value
            on:input=wait
            on:change=move |_| count()
            on:keydown=enter
        />
        {fault_note(faults.message)}
    }
    .into_any()
}
