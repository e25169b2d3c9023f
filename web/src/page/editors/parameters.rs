//! Sliders for the parameters and disturbances of an `equations` model.

use leeway_catalogue::say;
use leeway_charts::figures;
use leeway_scenario::Scenario;
use leeway_scenario::edit::Part;
use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use super::part_names;
use crate::store::store;
use crate::widgets::{Number, Span, each, folded_section, inset_chart, shown_while, slider};

const SCALE: &str = "model.disturbances.scale";

pub fn sliders() -> AnyView {
    (disturbances(), parameters()).into_any()
}

pub(super) fn slider_at(place: &str, scenario: &Scenario) -> Option<AnyView> {
    if place == SCALE {
        return Some(scale_slider());
    }
    let name = place.strip_prefix("model.parameters.")?;
    Some(parameter_slider(label(scenario, name), name.into()))
}

fn scale_slider() -> AnyView {
    let scale = Number::at_or(SCALE, 1.0);
    slider(say!(parameters_scale), scale, Span::Fixed(0.0, 2.0))
}

fn disturbances() -> AnyView {
    let store = store();
    let scatter = Memo::new(move |_| figures::disturbances(&store.valid.get()));
    let contents = move || (scale_slider(), inset_chart(scatter)).into_any();
    shown_while(Memo::new(move |_| scatter.read().is_some()), move || {
        folded_section(say!(section_disturbances), contents)
    })
}

fn parameters() -> AnyView {
    let parameters: Memo<Vec<_>> = store().watch(|scenario| {
        let names = part_names(scenario, Part::Parameter).into_iter();
        names.map(|name| (label(scenario, &name), name)).collect()
    });
    let has_any = Memo::new(move |_| !parameters.read().is_empty());
    shown_while(has_any, move || {
        folded_section(say!(section_parameters), move || {
            each(parameters, |(label, name)| parameter_slider(label, name))
        })
    })
}

fn label(scenario: &Scenario, name: &str) -> String {
    match scenario.labels.get(name) {
        Some(label) => say!(parameters_labelled, label = capitalised(label), name),
        None => name.into(),
    }
}

pub(super) fn parameter_slider(label: String, name: String) -> AnyView {
    let number = Number::at(format!("model.parameters.{name}"));
    let range = store().watch(move |scenario| scenario.equations()?.sliders.get(&name).copied());
    slider(label, number, Span::Axis(range.into()))
}
