//! The editor of an `equations` model.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Part};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{
    Binding, Number, each, hint, number_field, options, select, shown_while, text_area, text_box,
    toggle,
};

/// The time step that a model gets when it is made continuous.
const FIRST_STEP: f64 = 0.1;

/// Makes the fields of a part from its position and its name.
type Fields = fn(usize, &str) -> AnyView;

pub fn editor() -> AnyView {
    let continuous = Binding::new("", is_continuous, |scenario, is_continuous| {
        edit::set_step(scenario, is_continuous.then_some(FIRST_STEP));
        Ok(())
    });
    let step = shown_while(continuous.value, || {
        number_field(say!(equations_step), Number::at("model.step"))
    });
    view! {
        {hint(say!(equations_hint))}
        <div class="columns">{toggle(say!(equations_continuous), continuous)} {step}</div>
        {list(Part::State, "state", state)}
        {list(Part::Control, "control", control)}
        {list(Part::Parameter, "parameter", parameter)}
        {list(Part::Definition, "definition", definition)}
        {list(Part::Indicator, "indicator", indicator)}
        {list(Part::Disturbance, "disturbance", disturbance)}
        {shown_while(store().watch(is_disturbed), disturbance_values)}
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

fn has_disturbance_box(scenario: &Scenario) -> bool {
    scenario
        .equations()
        .and_then(|model| model.disturbances.as_ref())
        .is_some_and(|disturbances| disturbances.ranges.is_some())
}

/// The names of the parts of one kind. An age-structured model has none.
pub fn part_names(scenario: &Scenario, part: Part) -> Vec<String> {
    let model = scenario.equations();
    model.map(|model| part.names(model)).unwrap_or_default()
}

/// The parts of one kind, with a button to add one. `kind` chooses the variant of each message.
fn list(part: Part, kind: &'static str, fields: Fields) -> AnyView {
    let store = store();
    let positions = store.watch(move |scenario| (0..part_names(scenario, part).len()).collect());
    let has_room = store.watch(move |scenario| {
        let model = scenario.equations();
        model.is_some_and(|model| part.has_room(model))
    });
    view! {
        <div class="buttons heading">
            <h3>{say!(equations_parts, kind)}</h3>
            <button
                aria-label=say!(equations_add_part, kind)
                disabled=move || !has_room.get()
                on:click=move |_| store.edit(|scenario| part.add(scenario))
            >
                {say!(button_add)}
            </button>
        </div>
        <ul class="rows">{each(positions, move |index| row(part, kind, index, fields))}</ul>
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
        <li>
            <span class="name">
                {text_box(say!(equations_part_name, kind, number = index + 1), name)}
            </span>
            {named_fields}
            <button
                aria-label=move || say!(equations_remove_part, kind, name = name.value.get())
                on:click=move |_| store.edit(|scenario| part.remove(scenario, index))
            >
                {say!(button_remove)}
            </button>
        </li>
    }
    .into_any()
}

/// A box for an expression, after the left side of its equation.
fn expression(label: String, left_side: String, place: String) -> AnyView {
    let text = text_box(label, Binding::text(place));
    view! { <span class="expression"><span>{left_side}</span>{text}</span> }.into_any()
}

/// Boxes for the two ends of a range, given by their places.
fn ends(name: &str, [least, most]: [String; 2]) -> AnyView {
    let least = number_field(say!(equations_least, name), Number::at(least));
    let most = number_field(say!(equations_most, name), Number::at(most));
    (least, most).into_any()
}

fn state(index: usize, name: &str) -> AnyView {
    let place = format!("model.states[{index}]");
    view! {
        {dynamics(place.clone(), name.to_owned())}
        <span class="line">
            {ends(name, [format!("{place}.min"), format!("{place}.max")])}
            {edge_menu(say!(equations_below, name), format!("{place}.below"))}
            {edge_menu(say!(equations_above, name), format!("{place}.above"))}
        </span>
    }
    .into_any()
}

/// The box for a state's rate of change, or for its next value.
fn dynamics(place: String, name: String) -> AnyView {
    let is_continuous = store().watch(is_continuous);
    let field = move || {
        if is_continuous.get() {
            let label = say!(equations_rate_of, name);
            untrack(|| expression(label, say!(equations_rate_is), format!("{place}.rate")))
        } else {
            let label = say!(equations_next_of, name);
            untrack(|| expression(label, say!(equations_next_is), format!("{place}.next")))
        }
    };
    field.into_any()
}

fn edge_menu(label: String, place: String) -> AnyView {
    let meanings = options([
        ("constraint", say!(equations_edge_constraint)),
        ("clamp", say!(equations_edge_clamp)),
        ("window", say!(equations_edge_window)),
    ]);
    select(label, Binding::choice(place, "constraint"), meanings)
}

fn control(index: usize, name: &str) -> AnyView {
    let places = ["min", "max"].map(|end| format!("model.controls[{index}].{end}"));
    ends(name, places)
}

fn parameter(_: usize, name: &str) -> AnyView {
    let value = Number::at(format!("model.parameters.{name}"));
    number_field(say!(equations_value_of, name), value)
}

fn definition(index: usize, name: &str) -> AnyView {
    let place = format!("model.definitions[{index}].expr");
    expression(say!(equations_definition_of, name), "=".into(), place)
}

fn indicator(index: usize, name: &str) -> AnyView {
    let place = format!("model.indicators[{index}]");
    let label = say!(equations_formula_of, name);
    let formula = expression(label, "=".into(), format!("{place}.expr"));
    let senses = options([
        ("at-least", say!(equations_at_least)),
        ("at-most", say!(equations_at_most)),
    ]);
    let sense = Binding::choice(format!("{place}.sense"), "at-least");
    (formula, select(say!(equations_keep, name), sense, senses)).into_any()
}

fn disturbance(index: usize, name: &str) -> AnyView {
    let name = name.to_owned();
    shown_while(store().watch(has_disturbance_box), move || {
        let places = [0, 1].map(|end| format!("model.disturbances.box[{index}][{end}]"));
        ends(&name, places)
    })
}

fn disturbance_values() -> AnyView {
    let as_box = Binding::new("", has_disturbance_box, |scenario, as_box| {
        edit::set_disturbance_box(scenario, as_box);
        Ok(())
    });
    let list = Binding::new(
        "model.disturbances.values",
        edit::disturbance_list,
        |scenario, text: String| edit::set_disturbance_list(scenario, &text),
    );
    view! {
        {toggle(say!(equations_disturbance_box), as_box)}
        <div hidden=as_box.value>{text_area(say!(equations_disturbance_list), list)}</div>
    }
    .into_any()
}
