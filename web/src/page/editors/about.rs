//! A scenario's words: its title, notes and units.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, each, hint, text_area, text_field};

pub fn editor() -> AnyView {
    let quantities = store().watch(|scenario| {
        let names = names_with_units(scenario).into_iter();
        names
            .map(|name| (scenario.quantity(&name).title(), name))
            .collect()
    });
    view! {
        <div class="wide">{text_field(say!(about_title), Binding::text("title"))}</div>
        {text_area(say!(about_notes), Binding::text("notes"))}
        <div hidden=move || quantities.with(Vec::is_empty)>{hint(say!(about_units_hint))}</div>
        <div class="columns">{each(quantities, unit_field)}</div>
    }
    .into_any()
}

/// The names of an age-structured model that can be given a unit. Equations have theirs beside
/// them.
fn names_with_units(scenario: &Scenario) -> Vec<String> {
    if scenario.equations().is_some() {
        return vec![];
    }
    let others = ["effort", "weight", "numbers"].map(String::from);
    let mut names = scenario.indicator_names();
    // One stock's indicator, such as `ssb:hake`, takes the unit of the total.
    names.retain(|name| !name.contains(':') && !others.contains(name));
    names.extend(others);
    names
}

fn unit_field((quantity, name): (String, String)) -> AnyView {
    let unit = Binding::optional_text(format!("units.{name}"));
    text_field(say!(about_unit_of, quantity), unit)
}
