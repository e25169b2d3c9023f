//! A scenario's words: its title, notes and units.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::Part;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, each, hint, text_area, text_field};

/// The name under which `units` gives the unit of time.
const TIME: &str = "time";

pub fn editor() -> AnyView {
    let quantities = store().watch(|scenario| {
        let names = names_with_units(scenario).into_iter();
        names.map(|name| (title(scenario, &name), name)).collect()
    });
    view! {
        <div class="wide">{text_field(say!(about_title), Binding::text("title"))}</div>
        {text_area(say!(about_notes), Binding::text("notes"))}
        {hint(say!(about_units_hint))}
        <div class="columns">{each(quantities, unit_field)}</div>
    }
    .into_any()
}

/// The names that the `units` key can give a unit to.
fn names_with_units(scenario: &Scenario) -> Vec<String> {
    let others = match scenario.equations() {
        Some(model) => [
            Part::State.names(model),
            Part::Control.names(model),
            vec![TIME.into()],
        ]
        .concat(),
        None => ["effort", "weight", "numbers"].map(String::from).to_vec(),
    };
    let mut names = scenario.indicator_names();
    // One stock's indicator, such as `ssb:hake`, takes the unit of the total.
    names.retain(|name| !name.contains(':') && !others.contains(name));
    names.extend(others);
    names
}

fn title(scenario: &Scenario, name: &str) -> String {
    if name == TIME && !scenario.labels.contains_key(TIME) {
        say!(about_time)
    } else {
        scenario.quantity(name).title()
    }
}

fn unit_field((quantity, name): (String, String)) -> AnyView {
    let unit = Binding::optional_text(format!("units.{name}"));
    text_field(say!(about_unit_of, quantity), unit)
}
