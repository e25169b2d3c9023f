//! Observed series, and the disturbances that they imply.

use leeway_catalogue::say;
use leeway_scenario::edit;
use leeway_scenario::format::ModelKind;
use leptos::prelude::*;

use super::model_kind;
use crate::notices::notices;
use crate::store::store;
use crate::widgets::{Binding, hint, text_area};

pub fn editor() -> AnyView {
    let table = Binding::new(
        "observed",
        edit::observed_table,
        |scenario, text: String| edit::set_observed(scenario, &text),
    );
    let series = text_area(say!(observed_series), table);
    match model_kind() {
        ModelKind::AgeStructured => (hint(say!(observed_hint_ages)), series).into_any(),
        ModelKind::Equations => view! {
            {hint(say!(observed_hint_equations))}
            {series}
            <div class="buttons">
                {derive_button(say!(observed_use_list), false)}
                {derive_button(say!(observed_use_box), true)}
            </div>
        }
        .into_any(),
    }
}

/// A button that makes the disturbances those that explain the observed steps, or the box around
/// them.
fn derive_button(words: String, as_box: bool) -> AnyView {
    let store = store();
    let notices = notices();
    let derive = move |_| {
        let outcome = store.try_edit(|scenario| {
            let steps = edit::disturbances_from_observed(scenario)?;
            edit::set_disturbance_box(scenario, as_box);
            Ok(steps)
        });
        match outcome {
            Ok(steps) => notices.tell(say!(observed_derived, steps)),
            Err(error) => notices.warn(error.to_string()),
        }
    };
    view! { <button on:click=derive>{words}</button> }.into_any()
}
