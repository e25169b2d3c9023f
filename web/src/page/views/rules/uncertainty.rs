//! What varies between the futures.

use leeway_catalogue::say;
use leeway_scenario::format::{AdviceError, Centre, RecruitmentVariability};
use leeway_scenario::{Scenario, edit};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, Number, Span, hint, options, select, shown_while, slider, toggle};

const SPREAD: Span = Span::Fixed(0.0, 1.5);
const ADVICE_SPREAD: Span = Span::Fixed(0.0, 0.6);
const CORRELATION: Span = Span::Fixed(0.0, 0.9);

/// While nothing is uncertain, the offer of the usual figures.
pub fn offer() -> AnyView {
    let store = store();
    shown_while(store.watch(is_certain), move || {
        view! {
            <div class="remark offer">
                <p>{say!(rule_nothing_uncertain)}</p>
                <button class="primary" on:click=move |_| store.edit(edit::add_usual_uncertainty)>
                    {say!(rule_add_uncertainty)}
                </button>
            </div>
        }
        .into_any()
    })
}

fn is_certain(scenario: &Scenario) -> bool {
    let resamples = scenario.uncertainty.iter().any(|given| given.resamples());
    !resamples && recruits(scenario).sigma == 0.0 && advice(scenario).cv == 0.0
}

fn recruits(scenario: &Scenario) -> RecruitmentVariability {
    scenario.known_variability().unwrap_or_default()
}

fn advice(scenario: &Scenario) -> AdviceError {
    let given = scenario.uncertainty.as_ref();
    given.and_then(|given| given.advice).unwrap_or_default()
}

pub fn controls() -> AnyView {
    let store = store();
    let has_own_curves = store.watch(|scenario| {
        let curves = scenario.uncertainty.iter().flat_map(|given| &given.curves);
        curves.into_iter().any(|curves| !curves.off)
    });
    let is_conventional = store.watch(|scenario| advice(scenario) == edit::ICES_ADVICE_ERROR);
    let use_conventions = move |_| {
        store.edit(|scenario| *edit::advice_error_mut(scenario) = edit::ICES_ADVICE_ERROR);
    };
    let is_illustrative = Binding::switch("uncertainty.illustrative");
    view! {
        {resampling("curves", || say!(rule_resample_curves))}
        {shown_while(has_own_curves, || hint(say!(rule_curves_have_own_spread)))}
        {recruitment_controls()}
        {advice_sliders()}
        <div class="buttons">
            <button disabled=is_conventional on:click=use_conventions>
                {say!(rule_ices_conventions)}
            </button>
        </div>
        {resampling("biology", || say!(rule_resample_biology))}
        {resampling("selectivity", || say!(rule_resample_selectivity))}
        {toggle(say!(rule_only_illustrative), is_illustrative)}
    }
    .into_any()
}

/// A number of the uncertainty, whose other keys are made when it is first set.
fn number(key: &str, get: fn(&Scenario) -> f64, field: fn(&mut Scenario) -> &mut f64) -> Number {
    Number::new(
        format!("uncertainty.{key}"),
        move |scenario| Some(get(scenario)),
        move |scenario, value| {
            *field(scenario) = value.unwrap_or_default();
            Ok(())
        },
    )
}

fn recruitment_controls() -> AnyView {
    let sigma = number(
        "recruitment.sigma",
        |scenario| recruits(scenario).sigma,
        |scenario| &mut edit::variability_mut(scenario).sigma,
    );
    let rho = number(
        "recruitment.rho",
        |scenario| recruits(scenario).rho,
        |scenario| &mut edit::variability_mut(scenario).rho,
    );
    let centre = Binding::new(
        "uncertainty.recruitment.centre",
        |scenario| match recruits(scenario).centre {
            Centre::Median => "median".to_owned(),
            _ => "mean".to_owned(),
        },
        |scenario, centre| {
            edit::variability_mut(scenario).centre = match centre.as_str() {
                "median" => Centre::Median,
                _ => Centre::Mean,
            };
            Ok(())
        },
    );
    let centres = options([
        ("mean", say!(describe_centre, median = false)),
        ("median", say!(describe_centre, median = true)),
    ]);
    (
        slider(say!(describe_uncertain, name = "sigma"), sigma, SPREAD),
        slider(say!(describe_uncertain, name = "rho"), rho, CORRELATION),
        select(say!(describe_uncertain, name = "centre"), centre, centres),
    )
        .into_any()
}

fn advice_sliders() -> AnyView {
    let cv = number(
        "advice.cv",
        |scenario| advice(scenario).cv,
        |scenario| &mut edit::advice_error_mut(scenario).cv,
    );
    let phi = number(
        "advice.phi",
        |scenario| advice(scenario).phi,
        |scenario| &mut edit::advice_error_mut(scenario).phi,
    );
    (
        slider(say!(describe_uncertain, name = "cv"), cv, ADVICE_SPREAD),
        slider(say!(describe_uncertain, name = "phi"), phi, CORRELATION),
    )
        .into_any()
}

/// The switch of something that can be resampled, where the scenario has the data for it.
fn resampling(part: &'static str, label: fn() -> String) -> AnyView {
    let store = store();
    let is_there = Memo::new(move |_| !store.at(&format!("uncertainty.{part}")).is_null());
    shown_while(is_there, move || {
        let off = Binding::switch(format!("uncertainty.{part}.off"));
        let is_on = Memo::new(move |_| !off.value.get());
        let set = Callback::new(move |is_on: bool| off.set(!is_on));
        toggle(label(), Binding::derived(is_on, set))
    })
}
