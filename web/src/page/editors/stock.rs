//! The main parameters of an age-structured model.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Column};
use leeway_scenario::format::{AtAge, RecruitmentKind, Stock};
use leeway_scenario::text::{heading, round_to};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{
    Binding, Number, Span, each, folded_section, hint, number_field, options, select, slider,
};

/// The digits shown of a mean of natural mortalities that differ.
const MEAN_DIGITS: usize = 4;
/// The digits kept of each age's natural mortality when all are scaled. More would only lengthen
/// the link.
const SCALED_DIGITS: usize = 7;
/// Enough digits to hide the rounding error in the mean of equal numbers.
const ALL_DIGITS: usize = 12;
/// The steepness and the unfished recruits to go on from, if the curve has none.
const FALLBACK_STEEPNESS: [f64; 2] = [0.75, 1000.0];

pub(super) fn stock_of(scenario: &Scenario, index: usize) -> Option<&Stock> {
    scenario.age_model()?.stocks.get(index)
}

/// The position and name of each stock.
pub(super) fn stock_names() -> Memo<Vec<(usize, String)>> {
    store().watch(|scenario| {
        let Some(model) = scenario.age_model() else {
            return vec![];
        };
        let names = model
            .stocks
            .iter()
            .map(|stock| scenario.stock_label(&stock.name));
        names.enumerate().collect()
    })
}

pub fn fishery() -> AnyView {
    let names = stock_names();
    let stocks = each(names, move |(index, stock)| {
        if names.read_untracked().len() == 1 {
            biology(index)
        } else {
            folded_section(say!(stock_biology, stock), move || biology(index))
        }
    });
    (stocks, folded_section(say!(stock_fishing), fishing)).into_any()
}

pub(super) fn slider_at(place: &str) -> Option<AnyView> {
    let (_, key) = place.split_once("].recruitment.")?;
    Some(curve_slider(place.into(), key))
}

fn curve_slider(place: String, key: &str) -> AnyView {
    let mut label = say!(stock_curve_parameter, key);
    if key == "recruits" {
        label = heading(&label, &store().get().quantity("numbers").unit);
    }
    slider(label, Number::at(place), Span::Around)
}

fn fishing() -> AnyView {
    view! {
        {slider(say!(stock_least_effort), Number::at("model.effort.min"), Span::Fixed(0.0, 0.5))}
        {slider(say!(stock_most_effort), Number::at("model.effort.max"), Span::Around)}
        {hint(say!(stock_effort_hint))}
        {number_field(say!(stock_price), Number::at_or("model.price", 1.0))}
        {number_field(say!(stock_cost), Number::at_or("model.cost", 0.0))}
    }
    .into_any()
}

fn biology(index: usize) -> AnyView {
    let curve = Binding::new(
        "",
        move |scenario| {
            let stock = stock_of(scenario, index);
            String::from(stock.map_or("", |stock| stock.recruitment.kind()))
        },
        move |scenario, kind| {
            edit::set_recruitment_kind(scenario, index, &kind);
            Ok(())
        },
    );
    let curves = options(RecruitmentKind::ALL.map(|kind| (kind.key(), kind.name())));
    let parameters = move || {
        let kind = RecruitmentKind::from_key(&curve.value.read())?;
        Some(untrack(|| recruitment(index, kind)))
    };
    view! {
        {natural_mortality(index)}
        {select(say!(stock_recruitment), curve, curves)}
        {parameters}
        {recruit_lag(index)}
        {folded_section(say!(stock_spawning_time), move || spawning_time(index))}
    }
    .into_any()
}

/// A curve's formula and its sliders.
fn recruitment(index: usize, kind: RecruitmentKind) -> AnyView {
    let sliders = match kind {
        // Its own parameters are hard to picture, so assessors use steepness.
        RecruitmentKind::BevertonHolt => {
            let own = folded_section(say!(stock_as_alpha_beta), move || curve_sliders(index));
            (steepness_sliders(index), own).into_any()
        }
        RecruitmentKind::Constant
        | RecruitmentKind::Linear
        | RecruitmentKind::Ricker
        | RecruitmentKind::HockeyStick => curve_sliders(index),
    };
    let formula = hint(say!(stock_curve_hint, formula = kind.formula()));
    (formula, sliders).into_any()
}

/// A slider for each parameter of the curve as the scenario gives it.
fn curve_sliders(index: usize) -> AnyView {
    let mut sliders = vec![];
    if let Some(stock) = stock_of(&store().get(), index) {
        for (key, _) in stock.recruitment.clone().parameters_mut() {
            let place = format!("model.stocks[{index}].recruitment.{key}");
            sliders.push(curve_slider(place, key));
        }
    }
    sliders.into_any()
}

fn steepness_sliders(index: usize) -> AnyView {
    let scenario = store().get();
    let unit = scenario.units.get("numbers").map_or("", String::as_str);
    let recruits = heading(&say!(stock_unfished_recruits), unit);
    view! {
        {slider(say!(stock_steepness), steepness_part(index, 0), Span::Fixed(0.21, 1.0))}
        {slider(recruits, steepness_part(index, 1), Span::Around)}
        {hint(say!(stock_steepness_hint))}
    }
    .into_any()
}

/// The steepness (part 0) or the unfished recruits (part 1). Setting one keeps the other.
fn steepness_part(index: usize, part: usize) -> Number {
    Number::new(
        // It is at no path. The name only makes one drag one step to undo.
        format!("steepness of {index}, {part}"),
        move |scenario| Some(steepness(scenario, index)?[part]),
        move |scenario, value| {
            let mut both = steepness(scenario, index).unwrap_or(FALLBACK_STEEPNESS);
            both[part] = value.unwrap_or_default();
            edit::set_steepness(scenario, index, both[0], both[1])
        },
    )
}

fn steepness(scenario: &Scenario, index: usize) -> Option<[f64; 2]> {
    edit::steepness(scenario, index).map(Into::into)
}

fn recruit_lag(index: usize) -> AnyView {
    let lag = Number::new(
        format!("model.stocks[{index}].recruit_lag"),
        move |scenario| Some(stock_of(scenario, index)?.lag() as f64),
        move |scenario, lag| edit::set_recruit_lag(scenario, index, lag.unwrap_or(1.0)),
    );
    (
        number_field(say!(stock_lag), lag),
        hint(say!(stock_lag_hint)),
    )
        .into_any()
}

fn spawning_time(index: usize) -> AnyView {
    let shares = [
        (say!(stock_f_before_spawning), "f_before_spawning"),
        (say!(stock_m_before_spawning), "m_before_spawning"),
    ];
    let sliders = shares.map(|(label, key)| {
        let share = Number::at_or(format!("model.stocks[{index}].{key}"), 0.0);
        slider(label, share, Span::Fixed(0.0, 1.0))
    });
    sliders.into_any()
}

/// One slider for natural mortality. Where it varies with age, the slider is its mean and scales
/// every age.
fn natural_mortality(index: usize) -> AnyView {
    let number = Number::new(
        format!("model.stocks[{index}].natural_mortality"),
        move |scenario| {
            let values = Column::NaturalMortality.values(scenario, index);
            let digits = if varies(&values) {
                MEAN_DIGITS
            } else {
                ALL_DIGITS
            };
            Some(round_to(mean(&values), digits))
        },
        move |scenario, wanted| {
            let old = Column::NaturalMortality.values(scenario, index);
            if let Some(model) = scenario.age_model_mut() {
                model.stocks[index].natural_mortality = with_mean(&old, wanted.unwrap_or_default());
            }
            Ok(())
        },
    );
    let is_by_age =
        store().watch(move |scenario| varies(&Column::NaturalMortality.values(scenario, index)));
    let labelled = move || {
        let label = if is_by_age.get() {
            say!(stock_mean_mortality)
        } else {
            say!(stock_mortality)
        };
        untrack(|| slider(label, number, Span::Fixed(0.01, 1.0)))
    };
    labelled.into_any()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn varies(values: &[f64]) -> bool {
    values.windows(2).any(|pair| pair[0] != pair[1])
}

/// Values in the same proportions, with another mean.
fn with_mean(values: &[f64], wanted: f64) -> AtAge {
    if !varies(values) {
        return AtAge::All(wanted);
    }
    let mean = mean(values);
    let scaled = values.iter().map(|value| value * wanted / mean);
    AtAge::Each(scaled.map(|value| round_to(value, SCALED_DIGITS)).collect())
}
