//! The controls of the review. Each shows what is in force, and changes a choice.

use leeway_catalogue::say;
use leeway_import::{Choices, Fit, Review, Role, YearsOnOffer};
use leeway_scenario::text::{capitalised, heading, rounded, typed};
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::importer;
use crate::widgets::{
    Binding, folded_section, numbered, options, select, text_box, text_field, toggle,
};

pub(super) fn stock_menu() -> AnyView {
    let review = importer().review;
    let stock = setting(
        |review, _| review.settings.stock.clone().unwrap_or_default(),
        |choices, name| {
            // The other choices were about another stock's tables, years and units.
            *choices = Choices::default();
            choices.stock = Some(name);
        },
    );
    let stocks = Memo::new(move |_| {
        let review = review.read();
        let none = if review.has_loose_stock {
            say!(review_loose_stock)
        } else {
            say!(review_choose_stock)
        };
        let mut stocks = options([("", none)]);
        stocks.extend(
            review
                .stocks
                .iter()
                .map(|name| (name.clone(), name.clone())),
        );
        stocks
    });
    select(say!(review_stock), stock, stocks)
}

pub(super) fn name_and_target() -> AnyView {
    let review = importer().review;
    let name = typed_setting(
        |review| review.settings.name.clone(),
        |choices| &mut choices.name,
    );
    let blim = typed_setting(
        |review| review.settings.blim.map(typed).unwrap_or_default(),
        |choices| &mut choices.blim,
    );
    let catch = typed_setting(
        |review| review.settings.catch_target.map(typed).unwrap_or_default(),
        |choices| &mut choices.catch_target,
    );
    let unit = Memo::new(move |_| review.read().ssb_unit.clone());
    view! {
        {text_field(say!(review_name), name)}
        {move || text_field(heading(&say!(review_blim), &unit.read()), blim)}
        {text_field(heading(&say!(review_catch_target), "t"), catch)}
    }
    .into_any()
}

pub(super) fn of_the_model() -> AnyView {
    let review = importer().review;
    let offers = Memo::new(move |_| review.read().years_on_offer.clone());
    view! {
        <div class="columns">{unit_menus()} {curve_menu()} {ages_and_years()}</div>
        <div class="buttons">{move || offers.get().into_iter().map(years_button).collect_view()}</div>
    }
    .into_any()
}

/// A button that takes some years for biology and selectivity, and shows whether they are in force.
fn years_button(offer: YearsOnOffer) -> AnyView {
    let importer = importer();
    let label = offer.label.clone();
    let offer = StoredValue::new(offer);
    let is_in_force = move || {
        let settings = &importer.review.read().settings;
        let offer = offer.read_value();
        let is_same = settings.biology_years == offer.biology
            && settings.selectivity_years == offer.selectivity;
        is_same.to_string()
    };
    let take = move |_| {
        let offer = offer.get_value();
        importer.choose(|choices| {
            choices.biology_years = Some(offer.biology);
            choices.selectivity_years = Some(offer.selectivity);
        });
    };
    view! { <button aria-pressed=is_in_force on:click=take>{label}</button> }.into_any()
}

/// The roles that make the model, and then the rest, folded away.
pub(super) fn assignments() -> AnyView {
    let of_kind = |is_main: bool| {
        let roles = Role::EVERY.iter().copied();
        let roles = roles.filter(move |&role| makes_the_model(role) == is_main);
        roles.map(assignment).collect_view().into_any()
    };
    view! {
        {of_kind(true)}
        {folded_section(say!(review_more_assignments), move || of_kind(false))}
    }
    .into_any()
}

fn makes_the_model(role: Role) -> bool {
    role.is_needed()
        || matches!(
            role,
            Role::CatchWeight | Role::FBeforeSpawning | Role::MBeforeSpawning
        )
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
    let fbar_ages = typed_setting(
        |review| review.settings.fbar_ages.clone(),
        |choices| &mut choices.fbar_ages,
    );
    let biology_years = typed_setting(
        |review| review.settings.biology_years.clone(),
        |choices| &mut choices.biology_years,
    );
    let selectivity_years = typed_setting(
        |review| review.settings.selectivity_years.clone(),
        |choices| &mut choices.selectivity_years,
    );
    let start_years = typed_setting(
        |review| review.settings.start_years.clone(),
        |choices| &mut choices.start_years,
    );
    let lag = typed_setting(
        |review| review.settings.recruit_lag.clone(),
        |choices| &mut choices.recruit_lag,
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
        {text_field(say!(review_lag), lag)}
        {toggle(say!(review_plus_group), plus_group)}
    }
    .into_any()
}

/// A box that shows what was typed, even if that was refused, or else what is in force.
fn typed_setting(
    in_force: fn(&Review) -> String,
    typed: fn(&mut Choices) -> &mut Option<String>,
) -> Binding<String> {
    setting(
        move |review, choices| match typed(&mut choices.clone()).take() {
            Some(text) if !text.is_empty() => text,
            _ => in_force(review),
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
