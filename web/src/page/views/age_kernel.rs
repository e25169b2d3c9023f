//! Which states are safe? A plane through the kernel of an age-structured model.

use leeway_catalogue::say;
use leeway_scenario::format::Question;
use leeway_scenario::report::KernelReport;
use leeway_scenario::{Error, Scenario};
use leptos::prelude::*;

use super::areas::areas;
use super::layout::{self, Parts};
use crate::editors::{start_menu, thresholds};
use crate::store::store;
use crate::widgets::{
    Binding, Handle, Number, Options, Span, folded_section, hint, note, number_field, numbered,
    select, slider, toggle,
};

pub fn view() -> AnyView {
    let store = store();
    let probe = Handle::new(
        || say!(heading_stock),
        move |point| store.edit_during("probe", |scenario| scenario.view.probe = Some(point)),
    );
    let is_probed = store.watch(|scenario| scenario.view.probe.is_some());
    let controls = view! {
        <h2>{say!(heading_stock)}</h2>
        {hint(say!(age_kernel_hint))}
        {start_menu()}
        <button
            hidden=move || !is_probed.get()
            on:click=move |_| store.edit(|scenario| scenario.view.probe = None)
        >
            {say!(age_kernel_back)}
        </button>
        {thresholds(Signal::stored(vec!["ssb".into(), "yield".into()]), |_| None)}
    };
    layout::page(Parts {
        handle: Some(probe),
        zooms: true,
        controls: controls.into_any(),
        settings: folded_section(say!(section_chart), chart_settings),
        below: areas(),
        ..Parts::default()
    })
}

pub fn method(report: &KernelReport) -> AnyView {
    let estimates = note(say!(age_kernel_estimates_lead), say!(age_kernel_estimates));
    (
        estimates,
        super::kernel::method(report),
        affine_constraints(report),
    )
        .into_any()
}

fn affine_constraints(report: &KernelReport) -> Option<AnyView> {
    if report.constraints.is_empty() {
        return None;
    }
    let mut lines = vec![say!(age_kernel_affine)];
    lines.extend(report.constraints.clone());
    Some(note(say!(age_kernel_affine_lead), lines.join("\n")))
}

/// The two ages on the axes, if the chart is not of young against old.
fn ages(scenario: &Scenario) -> Option<[usize; 2]> {
    if let Question::Kernel(question) = &scenario.question {
        question.ages
    } else {
        None
    }
}

fn set_ages(scenario: &mut Scenario, ages: Option<[usize; 2]>) -> Result<(), Error> {
    if let Question::Kernel(question) = &mut scenario.question {
        question.ages = ages;
        // These are in the units of the old axes.
        scenario.view.probe = None;
        scenario.view.zoom = None;
    }
    Ok(())
}

fn chart_settings() -> AnyView {
    let by_age = Binding::new(
        "",
        |scenario| ages(scenario).is_some(),
        |scenario, by_age| set_ages(scenario, by_age.then_some([0, 1])),
    );
    let split = Number::at("question.split").optional();
    let caution = Number::at("view.caution").optional();
    view! {
        {toggle(say!(age_kernel_by_age), by_age)}
        <div hidden=move || !by_age.value.get()>
            {age_menu(say!(age_kernel_across), 0)} {age_menu(say!(age_kernel_up), 1)}
        </div>
        <div hidden=by_age.value>{number_field(say!(age_kernel_split), split)}</div>
        {slider(say!(age_kernel_caution), caution, Span::Fixed(0.05, 1.0))}
    }
    .into_any()
}

fn age_menu(label: String, axis: usize) -> AnyView {
    let age = Binding::new(
        "question.ages",
        move |scenario| ages(scenario).unwrap_or_default()[axis].to_string(),
        move |scenario, position| {
            let mut both = ages(scenario).unwrap_or_default();
            both[axis] = position.parse().unwrap_or_default();
            set_ages(scenario, Some(both))
        },
    );
    select(label, age, store().watch(age_options))
}

/// Every class of every stock, by its position in the state.
fn age_options(scenario: &Scenario) -> Options {
    let classes = scenario.age_model().map(|model| model.classes());
    numbered(classes.into_iter().flatten().map(|(stock, class)| {
        let age = stock.class_label(class);
        say!(
            age_kernel_age,
            stock = scenario.stock_label(&stock.name),
            age
        )
    }))
}
