//! The main parameters of an age-structured model.

use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Column, RECRUITMENT_KINDS};
use leeway_scenario::format::{AtAge, Stock};
use leeway_scenario::text::{capitalised, round_to};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, Number, Span, each, number_field, section, select, slider};

pub(super) fn stock_of(scenario: &Scenario, index: usize) -> Option<&Stock> {
    scenario.age_model()?.stocks.get(index)
}

/// The position and name of each stock.
pub(super) fn stock_names() -> Memo<Vec<(usize, String)>> {
    store().watch(|scenario| {
        let stocks = scenario
            .age_model()
            .into_iter()
            .flat_map(|model| &model.stocks);
        stocks.map(|stock| stock.name.clone()).enumerate().collect()
    })
}

pub fn fishery() -> AnyView {
    let names = stock_names();
    let one = move |(index, name): (usize, String)| {
        section(
            &format!("Biology of {name}"),
            names.read_untracked().len() == 1,
            move || biology(index),
        )
    };
    let fishing = || {
        view! {
            {slider("Least effort", Number::at("model.effort.min", None), Span::Fixed(0.0, 0.5), false)}
            {slider("Most effort", Number::at("model.effort.max", None), Span::Around, false)}
            <p class="hint">"Effort multiplies the exploitation at each age to give its fishing mortality."</p>
            {number_field("Price of a unit of catch", Number::at("model.price", Some(1.0)), false)}
            {number_field("Cost of a unit of effort", Number::at("model.cost", Some(0.0)), false)}
        }
        .into_any()
    };
    view! {
        {each(names, one)}
        {section("Fishing", false, fishing)}
    }
    .into_any()
}

fn biology(index: usize) -> AnyView {
    let store = store();
    let place = move |key: &str| format!("model.stocks[{index}].{key}");
    let kind = Binding::new(
        "",
        move |scenario| {
            stock_of(scenario, index)
                .map_or("", |stock| stock.recruitment.kind())
                .to_owned()
        },
        move |scenario, kind| {
            edit::set_recruitment_kind(scenario, index, &kind);
            Ok(())
        },
    );
    let kinds = RECRUITMENT_KINDS
        .map(|(kind, name, _)| (kind.to_owned(), name.to_owned()))
        .to_vec();
    let parameters = move || {
        let kind = kind.value.get();
        untrack(|| {
            let mut recruitment = stock_of(&store.get(), index)?.recruitment.clone();
            let keys: Vec<&str> = recruitment
                .parameters_mut()
                .into_iter()
                .map(|(key, _)| key)
                .collect();
            let raw = move || {
                let one = |&key: &&str| {
                    let label = capitalised(
                        &key.replace("alpha", "alpha (α)")
                            .replace("beta", "beta (β)"),
                    );
                    slider(
                        &label,
                        Number::at(place(&format!("recruitment.{key}")), None),
                        Span::Around,
                        false,
                    )
                };
                keys.iter().map(one).collect_view().into_any()
            };
            let formula = RECRUITMENT_KINDS
                .iter()
                .find(|(known, ..)| *known == kind)
                .map(|(.., formula)| *formula);
            let sliders = if kind == "beverton-holt" {
                (by_steepness(index), section("As α and β", false, raw)).into_any()
            } else {
                raw()
            };
            Some(
                view! { <p class="hint">{formula} ": recruits R from spawning stock B."</p> {sliders} },
            )
        })
    };
    let timing = move || {
        let share = |label, key| {
            slider(
                label,
                Number::at(place(key), Some(0.0)),
                Span::Fixed(0.0, 1.0),
                false,
            )
        };
        (
            share("Share of fishing before spawning", "f_before_spawning"),
            share(
                "Share of natural deaths before spawning",
                "m_before_spawning",
            ),
        )
            .into_any()
    };
    view! {
        {natural_mortality(index)}
        {select("Recruitment", kind, kinds)}
        {parameters}
        {section("Time of spawning", false, timing)}
    }
    .into_any()
}

/// One slider for natural mortality. Where it varies with age, the slider is its mean and scales every age.
fn natural_mortality(index: usize) -> AnyView {
    let values = move |scenario: &Scenario| Column::NaturalMortality.values(scenario, index);
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let varies =
        move |scenario: &Scenario| values(scenario).windows(2).any(|pair| pair[0] != pair[1]);
    let number = Number::new(
        format!("model.stocks[{index}].natural_mortality"),
        move |scenario| {
            Some(round_to(
                mean(&values(scenario)),
                if varies(scenario) { 4 } else { 12 },
            ))
        },
        move |scenario, wanted| {
            let (old, wanted) = (values(scenario), wanted.unwrap_or_default());
            let scaled = old
                .iter()
                .map(|value| round_to(value * wanted / mean(&old), 7))
                .collect();
            let new = if varies(scenario) {
                AtAge::Each(scaled)
            } else {
                AtAge::All(wanted)
            };
            scenario
                .age_model_mut()
                .into_iter()
                .for_each(|model| model.stocks[index].natural_mortality = new.clone());
            Ok(())
        },
    );
    let varies = store().watch(varies);
    let label = move || {
        if varies.get() {
            "Natural mortality, mean over ages"
        } else {
            "Natural mortality M"
        }
    };
    let labelled = move |label| untrack(|| slider(label, number, Span::Fixed(0.01, 1.0), false));
    (move || labelled(label())).into_any()
}

fn by_steepness(index: usize) -> AnyView {
    let part = move |which: usize| {
        let both =
            move |scenario: &Scenario| edit::steepness(scenario, index).map(<[f64; 2]>::from);
        Number::new(
            format!("steepness of {index}, {which}"),
            move |scenario| Some(both(scenario)?[which]),
            move |scenario, value| {
                let mut both = both(scenario).unwrap_or([0.75, 1000.0]);
                both[which] = value.unwrap_or_default();
                edit::set_steepness(scenario, index, both[0], both[1])
            },
        )
    };
    let unit = store()
        .get()
        .units
        .get("numbers")
        .map(|unit| format!(" ({unit})"))
        .unwrap_or_default();
    view! {
        {slider("Steepness h", part(0), Span::Fixed(0.21, 1.0), false)}
        {slider(&format!("Unfished recruits R₀{unit}"), part(1), Span::Around, false)}
        <p class="hint">
            "h is the share of R₀ left at a fifth of the unfished stock B₀. α = B₀(1 − h) / (4hR₀) and β = (5h − 1) / (4hR₀)."
        </p>
    }
    .into_any()
}
