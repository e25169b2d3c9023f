//! How likely is it? Probabilities over a horizon.

use leeway_charts::figures;
use leeway_scenario::format::{Probability, Question};
use leeway_scenario::text::{exact, parse_number};
use leeway_scenario::{Error, Report, Scenario};
use leptos::prelude::*;

use super::kernel::{move_start, start_controls};
use super::layout::{self, Parts};
use super::target::Target;
use crate::editors::{all_thresholds, is_equations, start_menu};
use crate::widgets::{Binding, Number, Span, number_field, section, slider, text_field};

pub fn view() -> AnyView {
    let figures = layout::figures(|report, scenario| {
        let Report::Probability(report) = report else {
            return None;
        };
        Some(figures::probability(report, scenario))
    });
    let (handle, controls, method) = if is_equations() {
        let method = "Disturbances are drawn afresh in each step: from a list by its probabilities, or evenly from a box. \
            The map is the best that any policy can do, and the runs follow that policy.";
        (
            ("Start", move_start()),
            (start_controls(), all_thresholds()).into_any(),
            method,
        )
    } else {
        let target = Target::new(figures, |_| ["ssb", "yield"].map(String::from));
        let controls = view! {
            <h2>"Target"</h2>
            {start_menu()}
            {target.sliders()}
            <h2>"Recruitment"</h2>
            {slider("Variability, σ", Number::at("question.sigma", Some(Probability::SIGMA)), Span::Fixed(0.0, 1.5), false)}
            {slider("Worst case, as a share", Number::at("question.worst", Some(Probability::WORST)), Span::Fixed(0.0, 1.0), false)}
        };
        let method = "Recruitment is multiplied each year by a lognormal factor with mean 1. The variability and the worst case are \
            your assumptions, not estimates. The worst-case curve holds for ever; the others hold over the horizon, \
            and their bands are the 95% sampling error. The spawning-stock threshold is taken as Blim.";
        (target.handle(), controls.into_any(), method)
    };
    layout::page(Parts {
        figures,
        handle: Some(handle),
        zooms: is_equations(),
        controls: (controls, section("Horizon and confidence", true, settings)).into_any(),
        below: layout::note("Method. ", method),
        ..Parts::default()
    })
}

fn settings() -> AnyView {
    let read = |scenario: &Scenario| {
        let Question::Probability(question) = &scenario.question else {
            return String::new();
        };
        let points = |level: &f64| exact(leeway_scenario::text::round_to(100.0 * level, 10));
        question
            .levels
            .iter()
            .map(points)
            .collect::<Vec<_>>()
            .join("; ")
    };
    let write = |scenario: &mut Scenario, text: String| {
        let text = text.replace(", ", ";");
        let parts = text.split([';', ' ', '%']).filter(|part| !part.is_empty());
        let levels = parts
            .map(|part| Ok(parse_number(part)? / 100.0))
            .collect::<Result<_, String>>();
        if let Question::Probability(question) = &mut scenario.question {
            question.levels = levels.map_err(|message| Error::new("question.levels", message))?;
        }
        Ok(())
    };
    view! {
        {slider("Horizon", Number::at("question.horizon", None), Span::Fixed(1.0, 50.0), false)}
        {text_field("Confidence levels (%)", Binding::new("question.levels", read, write))}
        {number_field("Seed", Number::at("view.seed", Some(0.0)), false)}
        {is_equations().then(|| number_field("Cells along each axis", Number::at("question.grid", None), false))}
    }
    .into_any()
}
