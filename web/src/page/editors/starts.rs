//! Choosing, adding, renaming and removing starts.

use leeway_scenario::{Scenario, edit};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, Number, Span, each, select, slider, text_box};

/// The starts as the options of a menu.
pub fn start_options(scenario: &Scenario) -> Vec<(String, String)> {
    scenario
        .starts
        .iter()
        .enumerate()
        .map(|(index, start)| (index.to_string(), start.label.clone()))
        .collect()
}

/// The menu of the start that the verdict is about.
pub fn start_menu() -> AnyView {
    select(
        "Starting from",
        Binding::position("view.start", "0"),
        store().watch(start_options),
    )
}

/// A slider for each state of the chosen start of an `equations` model.
pub fn start_sliders() -> AnyView {
    let store = store();
    let states = store.watch(|scenario| {
        let states = scenario
            .equations()
            .into_iter()
            .flat_map(|model| &model.states)
            .filter(|_| !scenario.starts.is_empty());
        let labelled = states.map(|state| {
            (
                scenario.quantity(&state.name).heading(),
                scenario.view.start,
            )
        });
        labelled.enumerate().collect::<Vec<_>>()
    });
    each(states, move |(index, (label, start))| {
        let range = store.watch(move |scenario| {
            scenario
                .equations()?
                .states
                .get(index)
                .map(|state| [state.min, state.max])
        });
        slider(
            &label,
            Number::at(format!("starts[{start}].state[{index}]"), None),
            Span::Axis(range.into()),
            false,
        )
    })
}

pub fn list() -> AnyView {
    let store = store();
    let count = store.watch(|scenario| scenario.starts.len());
    let row = move |index: usize| {
        let label = Binding::text(format!("starts[{index}].label"));
        view! {
            <li>
                {text_box(format!("Name of start {}", index + 1), label)}
                <button
                    aria-label=move || format!("Remove start {}", label.value.get())
                    on:click=move |_| store.edit("", |scenario| edit::remove_start(scenario, index))
                >
                    "Remove"
                </button>
            </li>
        }
    };
    let copy = move |_| {
        store.edit("", |scenario| {
            let blank = || match scenario.equations() {
                Some(model) => model
                    .states
                    .iter()
                    .map(|state| state.min.midpoint(state.max))
                    .collect(),
                None => vec![0.0; scenario.age_model().map_or(0, |model| model.dimension())],
            };
            let state = scenario
                .chosen_start()
                .map_or_else(blank, |start| start.state.clone());
            edit::add_start(scenario, "New start", state);
        });
    };
    let unfished = store.watch(edit::unfished_state);
    let add_unfished = move |_| {
        store.edit("", |scenario| {
            edit::add_start(scenario, "Unfished", unfished.get().unwrap_or_default())
        })
    };
    view! {
        <ul class="rows"><For each=move || 0..count.get() key=|index| *index children=row /></ul>
        <div class="buttons">
            <button on:click=copy>"Add a start"</button>
            <button hidden=move || unfished.read().is_none() on:click=add_unfished>"Add the unfished stock"</button>
        </div>
    }
    .into_any()
}
