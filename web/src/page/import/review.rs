//! The review screen.

use leeway_catalogue::say;
use leeway_charts::{Figure, figures};
use leeway_import::{Choices, Fit, Review, Role};
use leeway_scenario::text::{capitalised, rounded};
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{cancel_button, importer};
use crate::store::store;
use crate::widgets::{
    Binding, folded_section, hint, inset_chart, numbered, open_section, options, select,
    shown_while, text_box, text_field, toggle,
};

pub(super) fn view() -> AnyView {
    let importer = importer();
    let store = store();
    let review = importer.review;
    let is_unusable = move || review.read().scenario.is_none() || importer.waiting.get() > 0;
    let accept = move |_| {
        if let Some(scenario) = review.get().scenario.clone() {
            importer.close();
            store.open(scenario);
        }
    };
    view! {
        <div class="buttons">
            <button class="primary" disabled=is_unusable on:click=accept>
                {say!(review_accept)}
            </button>
            <button on:click=move |_| importer.begin()>{say!(review_other_files)}</button>
            {cancel_button()}
        </div>
        <div role="status">{paragraphs("warning", problems)}</div>
        <div class="halves">
            {chart(figures::imported_ssb)} {chart(figures::imported_recruitment)}
        </div>
        <h3>{say!(review_settings)}</h3>
        <div class="columns">{unit_menus()} {curve_menu()} {ages_and_years()}</div>
        <h3>{say!(review_assignments)}</h3>
        {hint(say!(review_typed_hint))}
        {Role::EVERY.iter().copied().map(assignment).collect_view()}
        {open_section(say!(review_notes), || paragraphs("method", |all| all.notes.clone()))}
        {folded_section(say!(review_ignored), || paragraphs("method", |all| all.ignored.clone()))}
    }
    .into_any()
}

fn problems(review: &Review) -> Vec<String> {
    let mut problems = vec![];
    for role in &review.missing {
        problems.push(say!(review_missing, role = role.name()));
    }
    problems.extend(review.fault.clone());
    problems.extend(review.warnings.clone());
    problems
}

/// A paragraph for each of some lines of the review.
fn paragraphs(class: &'static str, lines: fn(&Review) -> Vec<String>) -> AnyView {
    let review = importer().review;
    let shown = move || {
        let lines = lines(&review.read()).into_iter();
        lines
            .map(|line| view! { <p class=class>{line}</p> })
            .collect_view()
    };
    shown.into_any()
}

fn chart(make: fn(&Review) -> Option<Figure>) -> AnyView {
    let review = importer().review;
    let figure = Memo::new(move |_| make(&review.read()));
    let exists = Memo::new(move |_| figure.read().is_some());
    shown_while(exists, move || inset_chart(figure))
}

/// A setting that is shown from the review and changed through the choices.
fn setting<T: PartialEq + Send + Sync + 'static>(
    get: impl Fn(&Review, &Choices) -> T + Send + Sync + 'static,
    set: impl Fn(&mut Choices, T) + Send + Sync + 'static,
) -> Binding<T> {
    let importer = importer();
    Binding::derived(
        Memo::new(move |_| get(&importer.review.read(), &importer.choices.read())),
        Callback::new(move |value| {
            importer.choose(|choices| set(choices, value));
            Ok(())
        }),
    )
}

/// The value that stands for an enum's variant in a menu.
fn key(variant: impl Serialize) -> String {
    let value = serde_json::to_value(variant).unwrap_or_default();
    value.as_str().unwrap_or_default().into()
}

fn from_key<T: DeserializeOwned>(key: String) -> Option<T> {
    serde_json::from_value(key.into()).ok()
}

fn unit_menus() -> AnyView {
    let weights = setting(
        |review, _| key(review.settings.weight_unit),
        |choices, unit| choices.weight_unit = from_key(unit),
    );
    let weight_units = options([
        ("kilograms", say!(unit_kilograms)),
        ("grams", say!(unit_grams)),
    ]);
    let numbers = setting(
        |review, _| key(review.settings.number_unit),
        |choices, unit| choices.number_unit = from_key(unit),
    );
    let number_units = options([
        ("fish", say!(review_single_fish)),
        ("thousands", say!(unit_thousands)),
        ("millions", say!(unit_millions)),
    ]);
    view! {
        {select(say!(review_weight_unit), weights, weight_units)}
        {select(say!(review_number_unit), numbers, number_units)}
    }
    .into_any()
}

fn curve_menu() -> AnyView {
    let review = importer().review;
    let curve = setting(
        |review, _| key(review.settings.curve),
        |choices, curve| choices.curve = from_key(curve),
    );
    let fits: Memo<Vec<_>> =
        Memo::new(move |_| review.read().fits.iter().map(fit_option).collect());
    select(say!(review_curve), curve, fits)
}

fn fit_option(fit: &Fit) -> (String, String) {
    let curve = fit.curve.name();
    let words = match fit.spread {
        Some(spread) => say!(review_fit, curve, spread = rounded(spread, 2)),
        None => curve,
    };
    (key(fit.curve), words)
}

fn ages_and_years() -> AnyView {
    let fbar_ages = typed_list(
        |review| &review.settings.fbar_ages,
        |choices| &mut choices.fbar_ages,
    );
    let biology_years = typed_list(
        |review| &review.settings.biology_years,
        |choices| &mut choices.biology_years,
    );
    let selectivity_years = typed_list(
        |review| &review.settings.selectivity_years,
        |choices| &mut choices.selectivity_years,
    );
    let start_years = typed_list(
        |review| &review.settings.start_years,
        |choices| &mut choices.start_years,
    );
    let plus_group = setting(
        |review, _| review.settings.plus_group,
        |choices, is_plus| choices.plus_group = Some(is_plus),
    );
    view! {
        {text_field(say!(review_fbar_ages), fbar_ages)}
        {text_field(say!(review_biology_years), biology_years)}
        {text_field(say!(review_selectivity_years), selectivity_years)}
        {text_field(say!(review_start_years), start_years)}
        {toggle(say!(review_plus_group), plus_group)}
    }
    .into_any()
}

/// A list of ages or years. It shows what was typed, even if that was refused, or else what is in
/// force.
fn typed_list(
    in_force: fn(&Review) -> &String,
    typed: fn(&mut Choices) -> &mut Option<String>,
) -> Binding<String> {
    setting(
        move |review, choices| match typed(&mut choices.clone()).take() {
            Some(text) if !text.is_empty() => text,
            _ => in_force(review).clone(),
        },
        move |choices, text| *typed(choices) = Some(text),
    )
}

/// The menu of the table that plays a role and, for data at age, a box to type them in instead.
fn assignment(role: Role) -> AnyView {
    let review = importer().review;
    let tables = Memo::new(move |_| {
        let no_table = if role.is_needed() {
            say!(review_table_missing)
        } else {
            say!(review_table_none)
        };
        let mut tables = options([("", no_table)]);
        tables.extend(numbered(review.read().tables.iter().cloned()));
        tables
    });
    let table = setting(
        move |review, _| {
            let assignment = review.assignments.iter().find(|own| own.role == role);
            let table = assignment.and_then(|own| own.table);
            table.map(|index| index.to_string()).unwrap_or_default()
        },
        move |choices, index| choices.tables.push((role, index.parse().ok())),
    );
    let typed = setting(
        move |_, choices| {
            let typed = choices.typed.iter().find(|(own, _)| *own == role);
            typed.map(|(_, text)| text.clone()).unwrap_or_default()
        },
        move |choices, text| {
            choices.typed.retain(|(own, _)| *own != role);
            choices.typed.push((role, text));
        },
    );
    view! {
        <div class="assignment">
            {select(capitalised(&role.name()), table, tables)}
            {role.is_by_age().then(|| text_box(say!(review_typed, role = role.name()), typed))}
        </div>
    }
    .into_any()
}
