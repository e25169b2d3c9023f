//! How do we recover? Recovery plans.

use leeway_charts::figures;
use leeway_scenario::Report;
use leeway_scenario::edit::path;
use leeway_scenario::format::Question;
use leeway_scenario::report::RecoveryReport;
use leptos::prelude::*;

use super::layout::{self, Parts};
use super::target::Target;
use crate::editors::start_menu;
use crate::store::store;
use crate::widgets::{Number, Span, player, slider};

pub fn view() -> AnyView {
    let store = store();
    let figures = layout::figures(|report, scenario| {
        if let Report::Recovery(report) = report { Some(figures::recovery(report, scenario)) } else { None }
    });
    let target = Target::new(figures, |scenario| match &scenario.question {
        Question::Recovery(question) => scenario.recovery_indicators(question),
        _ => Default::default(),
    });
    let years =
        store.watch(|scenario| if let Question::Recovery(question) = &scenario.question { question.years } else { 0 });
    let offer = layout::from_report(move |report| {
        let Report::Recovery(report) = report else { return None };
        let offer = report.offer.clone()?;
        let words = format!("Use {}", offer.words.join(" and "));
        let accept = move |_| {
            drop(store.try_edit("", |scenario| {
                offer.changes.iter().try_for_each(|(place, value)| path::change(scenario, place, path::number(*value)))
            }))
        };
        Some(view! { <button class="primary" on:click=accept>{words}</button> })
    });
    let controls = view! {
        {offer}
        <h2>"Plan"</h2>
        {start_menu()}
        {slider("Years allowed", Number::at("question.years", None), Span::Fixed(1.0, 60.0), false)}
        {slider("Floor on the way (none is the target)", Number::at("question.floor", None), target.span(0), true)}
        {slider("Least catch in any year", Number::at("question.least_catch", None), target.span(1), true)}
        {player("Frontier after year", Number::at("view.replay", None), years)}
        <h2>"Target"</h2>
        {target.sliders()}
    };
    let below =
        layout::from_report(|report| if let Report::Recovery(report) = report { Some(table(report)) } else { None });
    layout::page(Parts {
        figures,
        handle: Some(target.handle()),
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

fn table(report: &RecoveryReport) -> AnyView {
    let amount = |value: Option<f64>| value.map_or("no plan".into(), |value| report.of.amount(value));
    let rows = report.starts.iter().map(|start| {
        vec![
            start.label.clone(),
            start.fewest_years.map_or("no plan".into(), |years| years.to_string()),
            amount(start.constant.map(|plan| plan.catch)),
            amount(start.constant.map(|plan| plan.cost)),
            amount(start.optimal.as_ref().map(|plan| plan.cost)),
        ]
    });
    let headers =
        ["Start", "Fewest years", "Best constant catch", "Its shortfall", "Shortfall of the best schedule found"];
    let cost =
        "It is the sum, over the plan's years, of the target catch less the catch: the subsidy that would make it up.";
    (layout::table(&headers, rows.collect()), layout::note("The shortfall. ", cost)).into_any()
}
