//! The editor of an `equations` model.

mod fields;
mod offers;

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Part};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{
    Binding, Number, each, folded_section, hint, number_field, shown_while, text_box, toggle,
};

/// The time step that a model gets when it is made continuous.
const FIRST_STEP: f64 = 0.1;

/// Makes the fields of a part from its position and its name.
type Fields = fn(usize, &str) -> AnyView;

pub fn editor() -> AnyView {
    view! {
        {list(Part::State, "state", fields::state)}
        {time()}
        {list(Part::Control, "control", fields::control)}
        {list(Part::Parameter, "parameter", fields::parameter)}
        {offers::unused_parameters()}
        {list(Part::Indicator, "indicator", fields::indicator)}
        {list(Part::Definition, "definition", fields::definition)}
        {list(Part::Disturbance, "disturbance", fields::disturbance)}
        {shown_while(store().watch(is_disturbed), fields::disturbance_values)}
        {folded_section(say!(equations_syntax), || hint(say!(equations_hint)))}
    }
    .into_any()
}

fn time() -> AnyView {
    let continuous = Binding::new("", is_continuous, |scenario, is_continuous| {
        edit::switch_time(scenario, is_continuous.then_some(FIRST_STEP));
        Ok(())
    });
    let step = Number::new(
        "model.step",
        |scenario| scenario.equations()?.step,
        |scenario, step| edit::set_time_step(scenario, step.unwrap_or_default()),
    );
    let unit = text_box(
        say!(equations_time_unit),
        Binding::optional_text("units.time"),
    );
    view! {
        <h3>{say!(about_time)}</h3>
        {toggle(say!(equations_continuous), continuous)}
        <div class="line">
            {shown_while(continuous.value, move || number_field(say!(equations_step), step))}
            <label><span>{say!(equations_time_unit)}</span>{unit}</label>
        </div>
    }
    .into_any()
}

fn is_continuous(scenario: &Scenario) -> bool {
    let model = scenario.equations();
    model.is_some_and(|model| model.step.is_some())
}

pub fn is_disturbed(scenario: &Scenario) -> bool {
    let model = scenario.equations();
    model.is_some_and(|model| model.disturbances.is_some())
}

/// The names of the parts of one kind. An age-structured model has none.
pub fn part_names(scenario: &Scenario, part: Part) -> Vec<String> {
    let model = scenario.equations();
    model.map(|model| part.names(model)).unwrap_or_default()
}

fn has_room(scenario: &Scenario, part: Part) -> bool {
    let model = scenario.equations();
    model.is_some_and(|model| part.has_room(model))
}

/// The parts of one kind, with a button to add one. `kind` chooses the variant of each message.
fn list(part: Part, kind: &'static str, fields: Fields) -> AnyView {
    let store = store();
    let positions = store.watch(move |scenario| (0..part_names(scenario, part).len()).collect());
    let has_room = store.watch(move |scenario| has_room(scenario, part));
    view! {
        <div class="heading">
            <h3>{say!(equations_parts, kind)} " " <small>{say!(equations_meaning, kind)}</small></h3>
            <button
                aria-label=say!(equations_add_part, kind)
                disabled=move || !has_room.get()
                on:click=move |_| store.edit(|scenario| part.add(scenario))
            >
                {say!(button_add)}
            </button>
        </div>
        <ul class="parts">{each(positions, move |index| row(part, kind, index, fields))}</ul>
    }
    .into_any()
}

/// One part: its name, its own fields and a button to remove it.
fn row(part: Part, kind: &'static str, index: usize, fields: Fields) -> AnyView {
    let store = store();
    let name = Binding::new(
        "",
        move |scenario| {
            let names = part_names(scenario, part);
            names.get(index).cloned().unwrap_or_default()
        },
        move |scenario, name| part.rename(scenario, index, &name),
    );
    // The fields' labels hold the name, so they are built again when it changes.
    let named_fields = move || {
        let name = name.value.get();
        (!name.is_empty()).then(|| untrack(|| fields(index, &name)))
    };
    view! {
        <li class=kind>
            <span class="name">
                {text_box(say!(equations_part_name, kind, number = index + 1), name)}
            </span>
            <button
                class="remove"
                aria-label=move || say!(equations_remove_part, kind, name = name.value.get())
                on:click=move |_| store.edit(|scenario| part.remove(scenario, index))
            >
                "×"
            </button>
            {named_fields}
        </li>
    }
    .into_any()
}
