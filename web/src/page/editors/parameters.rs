//! Sliders for the parameters and disturbances of an `equations` model.

use leeway_charts::figures;
use leeway_scenario::edit::Part;
use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Chart, Number, Span, each, section, slider};

pub fn sliders() -> AnyView {
    let store = store();
    let parameters = store.watch(|scenario| {
        let labelled = |name: String| match scenario.labels.get(&name) {
            Some(label) => (format!("{}, {name}", capitalised(label)), name),
            None => (name.clone(), name),
        };
        scenario
            .equations()
            .into_iter()
            .flat_map(|model| Part::Parameter.names(model))
            .map(labelled)
            .collect::<Vec<_>>()
    });
    let one = move |(label, name): (String, String)| {
        let number = Number::at(format!("model.parameters.{name}"), None);
        let range = store.watch(move |scenario| scenario.equations()?.sliders.get(&name).copied());
        slider(&label, number, Span::Axis(range.into()), false)
    };
    let scatter = Memo::new(move |_| figures::disturbances(&store.valid.get()));
    let luck = move || {
        view! {
            {slider("Size of the disturbances", Number::at("model.disturbances.scale", Some(1.0)), Span::Fixed(0.0, 2.0), false)}
            <div class="inset"><Chart figure=Signal::derive(move || scatter.get().unwrap_or_default()) /></div>
        }
        .into_any()
    };
    let (has_luck, has_parameters) = (
        Memo::new(move |_| scatter.read().is_some()),
        Memo::new(move |_| !parameters.read().is_empty()),
    );
    view! {
        {move || has_luck.get().then(|| section("Disturbances", true, luck))}
        {move || has_parameters.get().then(|| section("Parameters", true, move || each(parameters, one)))}
    }
    .into_any()
}
