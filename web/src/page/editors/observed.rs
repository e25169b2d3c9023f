//! Observed series, and the disturbances that they imply.

use leeway_scenario::edit;
use leptos::prelude::*;

use crate::notices::notices;
use crate::store::store;
use crate::widgets::{Binding, text_area};

pub fn editor() -> AnyView {
    let (store, notices) = (store(), notices());
    let table = Binding::new(
        "observed",
        edit::observed_table,
        |scenario, text: String| edit::set_observed(scenario, &text),
    );
    let is_equations = store.watch(|scenario| scenario.equations().is_some());
    let hint = move || {
        let columns = if is_equations.get() {
            "the states and the controls"
        } else {
            "ssb and yield"
        };
        format!(
            "Paste from a spreadsheet: a column of years, then {columns}, in that order or under their names. Cells may be empty."
        )
    };
    let button = move |words: &'static str, as_box: bool| {
        let derive = move |_| {
            let outcome = store.try_edit("", |scenario| {
                let steps = edit::disturbances_from_observed(scenario)?;
                edit::set_disturbance_box(scenario, as_box);
                Ok(steps)
            });
            match outcome {
                Ok(steps) => notices.tell(format!(
                    "The disturbances now cover the {steps} observed steps, and no disturbance."
                )),
                Err(error) => notices.warn(error.to_string()),
            }
        };
        view! { <button on:click=derive>{words}</button> }
    };
    view! {
        <p class="hint">{hint}</p>
        {text_area("Observed series", table)}
        <div class="buttons" hidden=move || !is_equations.get()>
            {button("Use the observed disturbances", false)} {button("Use the box around them", true)}
        </div>
    }
    .into_any()
}
