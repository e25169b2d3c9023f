//! The questions that the model can answer.

use leptos::prelude::*;
use serde_json::json;

use crate::store::store;

/// Each view's kind of question, its name and its technical term.
const TABS: &[(&str, &str, &str)] = &[
    ("frontier", "What can we sustain?", "Sustainable thresholds"),
    ("kernel", "Which states are safe?", "Viability kernel"),
    (
        "reference-points",
        "What can never be sustained?",
        "Reference points and ceilings",
    ),
    (
        "precautionary",
        "Is the usual advice safe?",
        "The ICES rule",
    ),
    ("recovery", "How do we recover?", "Recovery plans"),
    ("probability", "How likely is it?", "Probability and risk"),
    ("crisis", "How long is the way back?", "Time of crisis"),
    ("manage", "Can you do it?", "Manage it yourself"),
];

#[component]
pub fn Tabs(
    /// The kind of the view on show.
    current: Memo<&'static str>,
) -> impl IntoView {
    let store = store();
    let kinds = store.watch(|scenario| scenario.question_kinds());
    let tab = move |&(kind, name, term): &(&'static str, &'static str, &'static str)| {
        let ask = move |_| {
            if current.get() != kind {
                let _ = store.try_edit("", |scenario| {
                    (scenario.view.zoom, scenario.view.replay) = (None, None);
                    let mut question = json!({"kind": kind});
                    if kind == "frontier" && scenario.equations().is_some() {
                        let [against, of] = scenario.recovery_indicators(&Default::default());
                        question = json!({"kind": kind, "of": of, "against": against});
                    }
                    // Recruits take years to reach the spawning stock, so a short horizon would hide their variability.
                    if kind == "probability" && scenario.age_model().is_some() {
                        question["horizon"] = 40.into();
                    }
                    leeway_scenario::edit::path::change(scenario, "question", question)
                });
            }
        };
        view! { <button aria-current=move || (current.get() == kind).then_some("page") on:click=ask>{name} <small>{term}</small></button> }
    };
    let in_order = move || {
        kinds
            .get()
            .iter()
            .filter_map(|kind| TABS.iter().find(|tab| tab.0 == *kind))
    };
    view! { <nav class="tabs" aria-label="Questions">{move || in_order().map(tab).collect_view()}</nav> }
}
