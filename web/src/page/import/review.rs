//! The review screen.

use leeway_charts::figures;
use leeway_import::{Choices, Review, Role};
use leeway_scenario::text::{capitalised, rounded};
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{cancel, importer};
use crate::store::store;
use crate::widgets::{Binding, Chart, options, section, select, text_field, toggle};

/// A setting that is shown from the review and changed through the choices.
fn setting<T: PartialEq + Send + Sync + 'static>(
    get: impl Fn(&Review, &Choices) -> T + Send + Sync + 'static,
    set: impl Fn(&mut Choices, T) + Send + Sync + 'static,
) -> Binding<T> {
    let importer = importer();
    let change = move |value| {
        importer.choose(|choices| set(choices, value));
        Ok(())
    };
    Binding::derived(
        Memo::new(move |_| get(&importer.review.read(), &importer.choices.read())),
        Callback::new(change),
    )
}

fn word(choice: impl Serialize) -> String {
    serde_json::to_value(choice)
        .ok()
        .and_then(|word| word.as_str().map(String::from))
        .unwrap_or_default()
}

fn from_word<T: DeserializeOwned>(word: String) -> Option<T> {
    serde_json::from_value(word.into()).ok()
}

pub(super) fn view() -> AnyView {
    let (importer, store) = (importer(), store());
    let review = importer.review;
    let list =
        move |label, get: fn(&Review) -> &String, own: fn(&mut Choices) -> &mut Option<String>| {
            let shown = move |review: &Review, choices: &Choices| {
                own(&mut choices.clone())
                    .clone()
                    .filter(|text| !text.is_empty())
                    .unwrap_or_else(|| get(review).clone())
            };
            text_field(
                label,
                setting(shown, move |choices, text| *own(choices) = Some(text)),
            )
        };
    let weights = setting(
        |review, _| word(review.settings.weight_unit),
        |choices, unit| choices.weight_unit = from_word(unit),
    );
    let numbers = setting(
        |review, _| word(review.settings.number_unit),
        |choices, unit| choices.number_unit = from_word(unit),
    );
    let curve = setting(
        |review, _| word(review.settings.curve),
        |choices, curve| choices.curve = from_word(curve),
    );
    let curves = Memo::new(move |_| {
        let named = |fit: &leeway_import::Fit| {
            let spread = fit
                .spread
                .map(|spread| format!(" (σ {})", rounded(spread, 2)))
                .unwrap_or_default();
            (word(fit.curve), format!("{}{spread}", fit.curve.words()))
        };
        review.read().fits.iter().map(named).collect::<Vec<_>>()
    });
    let lines = move |class: &'static str, get: fn(&Review) -> Vec<String>| {
        move || {
            get(&review.read())
                .into_iter()
                .map(|line| view! { <p class=class>{line}</p> })
                .collect_view()
        }
    };
    let problems = lines("warning", |review| {
        let missing = review.missing.iter().map(|role| {
            format!(
                "Missing: {}. Choose its table below, or type it.",
                role.words()
            )
        });
        missing
            .chain(review.fault.clone())
            .chain(review.warnings.clone())
            .collect()
    });
    let chart = move |make: fn(&Review) -> Option<leeway_charts::Figure>| {
        let figure = Memo::new(move |_| make(&review.read()));
        let exists = Memo::new(move |_| figure.read().is_some());
        move || {
            exists.get().then(|| view! { <div class="inset"><Chart figure=Signal::derive(move || figure.get().unwrap_or_default()) /></div> })
        }
    };
    let accept = move |_| {
        if let Some(scenario) = review.get().scenario.clone() {
            importer.close();
            store.open(scenario);
        }
    };
    view! {
        <div class="buttons">
            <button class="primary" disabled=move || review.read().scenario.is_none() || (importer.waiting.get() > 0) on:click=accept>"Use this stock"</button>
            <button on:click=move |_| importer.begin()>"Other files"</button>
            {cancel()}
        </div>
        <div role="status">{problems}</div>
        <div class="halves">{chart(figures::imported_ssb)} {chart(figures::imported_recruitment)}</div>
        <h3>"Settings"</h3>
        <div class="columns">
            {select("Weights are in", weights, options(&[("kilograms", "kilograms"), ("grams", "grams")]))}
            {select("Numbers are in", numbers, options(&[("fish", "single fish"), ("thousands", "thousands"), ("millions", "millions")]))}
            {select("Recruitment curve", curve, curves)}
            {list("Ages of mean F", |review| &review.settings.fbar_ages, |choices| &mut choices.fbar_ages)}
            {list("Years for biology", |review| &review.settings.biology_years, |choices| &mut choices.biology_years)}
            {list("Years for selectivity", |review| &review.settings.selectivity_years, |choices| &mut choices.selectivity_years)}
            {list("Years to start from", |review| &review.settings.start_years, |choices| &mut choices.start_years)}
            {toggle("The last age is a plus group", setting(|review, _| review.settings.plus_group, |choices, plus| choices.plus_group = Some(plus)))}
        </div>
        <h3>"What was taken as what"</h3>
        <p class="hint">"Typed values replace the table: one number, or one for each age, separated by spaces."</p>
        {Role::ALL.map(assignment)}
        {section("Assumptions", true, move || lines("method", |review| review.notes.clone()).into_any())}
        {section("Not used", false, move || lines("method", |review| review.ignored.clone()).into_any())}
    }
    .into_any()
}

fn assignment(role: Role) -> AnyView {
    let review = importer().review;
    let tables = Memo::new(move |_| {
        let named = review
            .read()
            .tables
            .iter()
            .enumerate()
            .map(|(index, name)| (index.to_string(), name.clone()))
            .collect();
        [
            options(&[("", if role.is_needed() { "Missing" } else { "None" })]),
            named,
        ]
        .concat()
    });
    let current = move |review: &Review, _: &Choices| {
        review
            .assignments
            .iter()
            .find(|own| own.role == role)
            .and_then(|own| own.table)
            .map(|index| index.to_string())
            .unwrap_or_default()
    };
    let table = setting(current, move |choices, index| {
        choices.tables.push((role, index.parse().ok()))
    });
    let typed = setting(
        move |_, choices| {
            choices
                .typed
                .iter()
                .find(|(own, _)| *own == role)
                .map(|(_, text)| text.clone())
                .unwrap_or_default()
        },
        move |choices, text| {
            choices.typed.retain(|(own, _)| *own != role);
            choices.typed.push((role, text));
        },
    );
    view! {
        <div class="assignment">
            {select(&capitalised(role.words()), table, tables)}
            {role.is_by_age().then(|| crate::widgets::text_box(format!("Typed {}", role.words()), typed))}
        </div>
    }
    .into_any()
}
