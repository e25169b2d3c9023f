//! The fields of each kind of part of an `equations` model.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Part};
use leptos::prelude::*;

use super::{is_continuous, offers, part_names};
use crate::editors::parameters::parameter_slider;
use crate::editors::starts::state_range;
use crate::store::store;
use crate::widgets::{
    Binding, Number, folded_section, formula_box, menu_box, number_box, options, select,
    shown_while, text_area, text_box, toggle,
};

/// A box for an expression, after the left side of its equation.
fn expression(label: String, left_side: String, place: String) -> AnyView {
    let text = Binding::text(place);
    view! {
        <span class="left-side">{left_side}</span>
        {formula_box(label, text)}
        {offers::unknown_names(text.value)}
    }
    .into_any()
}

/// A box under a word or two. The box has its own, fuller label for screen readers.
fn captioned(caption: String, input: AnyView) -> AnyView {
    view! { <label><span>{caption}</span>{input}</label> }.into_any()
}

/// Boxes for the two ends of a range.
fn ends(name: &str, [least, most]: [Number; 2]) -> AnyView {
    view! {
        {captioned(say!(equations_from), number_box(say!(equations_least, name), least))}
        {captioned(say!(equations_to), number_box(say!(equations_most, name), most))}
    }
    .into_any()
}

/// Boxes for the words that charts and sentences use for a name.
fn label_and_unit(name: &str) -> AnyView {
    let label = Binding::optional_text(format!("labels.{name}"));
    let unit = Binding::optional_text(format!("units.{name}"));
    view! {
        <label class="label">
            <span>{say!(equations_label)}</span>{text_box(say!(equations_label_of, name), label)}
        </label>
        {captioned(say!(equations_unit), text_box(say!(equations_unit_of, name), unit))}
    }
    .into_any()
}

pub(super) fn state(index: usize, name: &str) -> AnyView {
    let range = [0, 1].map(|end| state_end(index, end));
    let name = name.to_owned();
    view! {
        {dynamics(index, name.clone())}
        <div class="line">{ends(&name, range)} {label_and_unit(&name)}</div>
        {folded_section(say!(equations_edges, name), move || edge_menus(index, &name))}
    }
    .into_any()
}

/// One end of a state's range. Changing it brings along the starts that it would leave outside.
fn state_end(index: usize, end: usize) -> Number {
    Number::new(
        format!("model.states[{index}].{}", ["min", "max"][end]),
        move |scenario| Some(state_range(scenario, index)?[end]),
        move |scenario, value| {
            let mut range = state_range(scenario, index).unwrap_or_default();
            range[end] = value.unwrap_or_default();
            edit::set_range(scenario, index, range);
            Ok(())
        },
    )
}

/// The box for a state's rate of change, or for its next value.
fn dynamics(index: usize, name: String) -> AnyView {
    let is_continuous = store().watch(is_continuous);
    let field = move || {
        let (label, left_side, key) = if is_continuous.get() {
            let label = say!(equations_rate_of, name);
            (label, say!(equations_rate_is, name), "rate")
        } else {
            let label = say!(equations_next_of, name);
            (label, say!(equations_next_is, name), "next")
        };
        untrack(|| expression(label, left_side, format!("model.states[{index}].{key}")))
    };
    field.into_any()
}

fn edge_menus(index: usize, name: &str) -> AnyView {
    let sides = [
        (say!(equations_below, name), "below"),
        (say!(equations_above, name), "above"),
    ];
    let menus = sides.map(|(label, key)| {
        let meanings = options([
            ("constraint", say!(equations_edge_constraint)),
            ("clamp", say!(equations_edge_clamp)),
            ("window", say!(equations_edge_window)),
        ]);
        let edge = Binding::choice(format!("model.states[{index}].{key}"), "constraint");
        select(label, edge, meanings)
    });
    menus.into_any()
}

pub(super) fn control(index: usize, name: &str) -> AnyView {
    let range = ["min", "max"].map(|end| Number::at(format!("model.controls[{index}].{end}")));
    view! { <div class="line">{ends(name, range)} {label_and_unit(name)}</div> }.into_any()
}

pub(super) fn parameter(_: usize, name: &str) -> AnyView {
    parameter_slider(say!(equations_value_of, name), name.into())
}

pub(super) fn definition(index: usize, name: &str) -> AnyView {
    let place = format!("model.definitions[{index}].expr");
    expression(say!(equations_definition_of, name), "=".into(), place)
}

pub(super) fn indicator(index: usize, name: &str) -> AnyView {
    let place = format!("model.indicators[{index}]");
    let label = say!(equations_formula_of, name);
    let senses = options([
        ("at-least", say!(equations_at_least)),
        ("at-most", say!(equations_at_most)),
    ]);
    let sense = Binding::choice(format!("{place}.sense"), "at-least");
    let sense = menu_box(say!(equations_keep_named, name), sense, senses.into());
    let level = Number::at(format!("thresholds.{name}")).optional();
    let level = number_box(say!(equations_threshold_of, name), level);
    // An indicator that is named after a state or a control has its label and unit.
    let own_name = name.to_owned();
    let has_own_name = store().watch(move |scenario| {
        let name = part_names(scenario, Part::Indicator).get(index).cloned();
        let mut others = [Part::State, Part::Control]
            .into_iter()
            .flat_map(|part| part_names(scenario, part));
        !others.any(|other| Some(other) == name)
    });
    view! {
        {expression(label, "=".into(), format!("{place}.expr"))}
        <div class="line">
            {captioned(say!(equations_keep), sense)}
            {captioned(say!(equations_threshold), level)}
            {shown_while(has_own_name, move || label_and_unit(&own_name))}
        </div>
    }
    .into_any()
}

fn has_disturbance_box(scenario: &Scenario) -> bool {
    scenario
        .equations()
        .and_then(|model| model.disturbances.as_ref())
        .is_some_and(|disturbances| disturbances.ranges.is_some())
}

pub(super) fn disturbance(index: usize, name: &str) -> AnyView {
    let name = name.to_owned();
    shown_while(store().watch(has_disturbance_box), move || {
        let range = [0, 1].map(|end| Number::at(format!("model.disturbances.box[{index}][{end}]")));
        view! { <div class="line">{ends(&name, range)}</div> }.into_any()
    })
}

pub(super) fn disturbance_values() -> AnyView {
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
