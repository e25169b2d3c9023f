//! The editor of an `equations` model.

use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Part};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{
    Binding, Number, each, number_field, options, select, text_area, text_box, toggle,
};

pub fn editor() -> AnyView {
    let store = store();
    let step = |scenario: &Scenario| scenario.equations().and_then(|model| model.step);
    let continuous = Binding::new(
        "",
        move |scenario| step(scenario).is_some(),
        |scenario, is_continuous| {
            edit::set_step(scenario, is_continuous.then_some(0.1));
            Ok(())
        },
    );
    let is_disturbed = store.watch(|scenario| {
        scenario
            .equations()
            .is_some_and(|model| model.disturbances.is_some())
    });
    view! {
        <p class="hint">
            "Use + − * / ^, comparisons, if(test, a, b), exp, ln, sqrt, abs, min, max, sin, cos and tanh. "
            "A change counts when you press Enter or leave the box."
        </p>
        <div class="columns">
            {toggle("Continuous time: give each state's rate of change", continuous)}
            {move || continuous.value.get().then(|| untrack(|| number_field("Time step", Number::at("model.step", None), false)))}
        </div>
        {list(Part::State, "state", "States", move |index, name| state(index, name, continuous.value))}
        {list(Part::Control, "control", "Controls", |index, name| ends(name, ["min", "max"].map(|end| format!("model.controls[{index}].{end}"))))}
        {list(Part::Parameter, "parameter", "Parameters", |_, name| number_field(&format!("Value of {name}"), Number::at(format!("model.parameters.{name}"), None), false))}
        {list(Part::Definition, "definition", "Definitions", |index, name| expression(format!("Definition of {name}"), "=", format!("model.definitions[{index}].expr")))}
        {list(Part::Indicator, "indicator", "Indicators", indicator)}
        {list(Part::Disturbance, "disturbance", "Disturbances", disturbance)}
        {move || is_disturbed.get().then(|| untrack(disturbance_values))}
    }
    .into_any()
}

/// The parts of one kind, each with its name, its own fields and a button to remove it.
fn list(
    part: Part,
    one: &'static str,
    many: &'static str,
    fields: impl Fn(usize, &str) -> AnyView + Copy + Send + Sync + 'static,
) -> AnyView {
    let store = store();
    let all = move |scenario: &Scenario| {
        scenario
            .equations()
            .map(|model| part.names(model))
            .unwrap_or_default()
    };
    let positions = store.watch(move |scenario| (0..all(scenario).len()).collect::<Vec<_>>());
    let has_room = store.watch(move |scenario| {
        scenario
            .equations()
            .is_some_and(|model| part.has_room(model))
    });
    let row = move |index: usize| {
        let get = move |scenario: &Scenario| all(scenario).get(index).cloned().unwrap_or_default();
        let name = Binding::new("", get, move |scenario, name: String| {
            part.rename(scenario, index, &name)
        });
        view! {
            <li>
                <span class="name">{text_box(format!("Name of {one} {}", index + 1), name)}</span>
                {move || Some(name.value.get()).filter(|name| !name.is_empty()).map(|name| untrack(|| fields(index, &name)))}
                <button aria-label=move || format!("Remove {one} {}", name.value.get()) on:click=move |_| store.edit("", |scenario| part.remove(scenario, index))>
                    "Remove"
                </button>
            </li>
        }
        .into_any()
    };
    view! {
        <div class="buttons heading">
            <h3>{many}</h3>
            <button aria-label=format!("Add {one}") disabled=move || !has_room.get() on:click=move |_| store.edit("", |scenario| part.add(scenario))>"Add"</button>
        </div>
        <ul class="rows">{each(positions, row)}</ul>
    }
    .into_any()
}

fn expression(label: String, sign: &'static str, place: String) -> AnyView {
    view! { <span class="expression"><span>{sign}</span>{text_box(label, Binding::text(place))}</span> }.into_any()
}

fn ends(name: &str, [least, greatest]: [String; 2]) -> AnyView {
    let field = |words: &str, place| {
        number_field(&format!("{words} {name}"), Number::at(place, None), false)
    };
    (field("Least", least), field("Most", greatest)).into_any()
}

fn state(index: usize, name: &str, is_continuous: Memo<bool>) -> AnyView {
    let place = move |key: &str| format!("model.states[{index}].{key}");
    let edge = |side: &str, key: &str| {
        let meanings = options(&[
            ("constraint", "breaks a constraint"),
            ("clamp", "is held at the edge"),
            ("window", "is only off the chart"),
        ]);
        select(
            &format!("{name} {side}"),
            Binding::choice(place(key), "constraint"),
            meanings,
        )
    };
    let own = name.to_owned();
    let change = move || {
        let (label, sign, key) = if is_continuous.get() {
            ("Rate of", "rate =", "rate")
        } else {
            ("Next", "next =", "next")
        };
        untrack(|| expression(format!("{label} {own}"), sign, place(key)))
    };
    view! { {change} <span class="line">{ends(name, ["min", "max"].map(place))} {edge("below", "below")} {edge("above", "above")}</span> }.into_any()
}

fn indicator(index: usize, name: &str) -> AnyView {
    let place = |key: &str| format!("model.indicators[{index}].{key}");
    let senses = options(&[("at-least", "at least"), ("at-most", "at most")]);
    (
        expression(format!("Formula of {name}"), "=", place("expr")),
        select(
            &format!("Keep {name}"),
            Binding::choice(place("sense"), "at-least"),
            senses,
        ),
    )
        .into_any()
}

fn is_box(scenario: &Scenario) -> bool {
    scenario
        .equations()
        .and_then(|model| model.disturbances.as_ref())
        .is_some_and(|disturbances| disturbances.ranges.is_some())
}

fn disturbance(index: usize, name: &str) -> AnyView {
    let (is_box, name) = (store().watch(is_box), name.to_owned());
    let range = move || {
        ends(
            &name,
            [0, 1].map(|end| format!("model.disturbances.box[{index}][{end}]")),
        )
    };
    (move || is_box.get().then(|| untrack(&range))).into_any()
}

fn disturbance_values() -> AnyView {
    let as_box = Binding::new("", is_box, |scenario, as_box| {
        edit::set_disturbance_box(scenario, as_box);
        Ok(())
    });
    let list = Binding::new(
        "model.disturbances.values",
        edit::disturbance_list,
        |scenario, text: String| edit::set_disturbance_list(scenario, &text),
    );
    view! {
        {toggle("Anything within the ranges can happen (a box), rather than a list of values", as_box)}
        <div hidden=as_box.value>{text_area("Possible values: a row for each, which may end in its weight", list)}</div>
    }
    .into_any()
}
