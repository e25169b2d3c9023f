//! How do we recover? Recovery plans.

use leeway_charts::figures;
use leeway_scenario::edit::path;
use leeway_scenario::format::{Clock, Question};
use leeway_scenario::report::{Certainty, RecoveryReport};
use leeway_scenario::text::{rounded, rounded_up};
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::layout::{self, Parts};
use super::target::Target;
use crate::editors::start_menu;
use crate::store::store;
use crate::widgets::{Number, Span, player, slider};

pub fn view() -> AnyView {
    let store = store();
    let figures = layout::figures(|report, scenario| {
        if let Report::Recovery(report) = report {
            Some(figures::recovery(report, scenario))
        } else {
            None
        }
    });
    let target = Target::new(figures, |scenario| match &scenario.question {
        Question::Recovery(question) => scenario.recovery_indicators(question),
        _ => Default::default(),
    });
    let years = store.watch(|scenario| {
        if let Question::Recovery(question) = &scenario.question {
            question.years
        } else {
            0
        }
    });
    let offer = layout::from_report(move |report| {
        let Report::Recovery(report) = report else {
            return None;
        };
        let offer = report.offer.clone()?;
        let words = format!("Use {}", offer.words.join(" and "));
        let accept = move |_| {
            drop(store.try_edit("", |scenario| {
                offer.changes.iter().try_for_each(|(place, value)| {
                    path::change(scenario, place, path::number(*value))
                })
            }))
        };
        Some(view! { <button class="primary" on:click=accept>{words}</button> })
    });
    // The keys count steps, which are years only in a model that steps a year at a time.
    let ([allowed, least_catch, replay], span) = match store.get().clock() {
        clock if clock == Clock::default() => (
            [
                "Years allowed",
                "Least catch in any year",
                "Frontier after year",
            ],
            Span::Fixed(1.0, 60.0),
        ),
        clock => (
            [
                "Steps allowed",
                "Least catch in any step",
                "Frontier after step",
            ],
            Span::Fixed(1.0, steps_in_sight(&clock, &store.get())),
        ),
    };
    let controls = view! {
        {offer}
        <h2>"Plan"</h2>
        {start_menu()}
        {slider(allowed, Number::at("question.years", None), span, false)}
        {slider("Floor on the way (none is the target)", Number::at("question.floor", None), target.span(0), true)}
        {slider(least_catch, Number::at("question.least_catch", None), target.span(1), true)}
        {player(replay, Number::at("view.replay", None), years)}
        <h2>"Target"</h2>
        {target.sliders()}
    };
    let below = layout::from_report(|report| {
        if let Report::Recovery(report) = report {
            Some(table(report))
        } else {
            None
        }
    });
    layout::page(Parts {
        figures,
        handle: Some(target.handle()),
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

/// The steps in 60 units of time, within the limit on a plan.
fn steps_in_sight(clock: &Clock, scenario: &Scenario) -> f64 {
    (60.0 / clock.step)
        .round()
        .clamp(60.0, scenario.most_recovery_steps() as f64)
}

fn table(report: &RecoveryReport) -> AnyView {
    let rows = report.starts.iter().map(|start| {
        let none = || {
            if start.certainty == Certainty::Undecided {
                "none found"
            } else {
                "no plan"
            }
            .to_owned()
        };
        let cost = |cost: f64| report.of.with_unit(&rounded_up(cost, 3));
        vec![
            start.label.clone(),
            start
                .fewest_years
                .map_or_else(none, |steps| rounded(report.clock.time(steps), 12)),
            start
                .constant
                .map_or_else(none, |plan| report.of.guaranteed(plan.catch, 3)),
            start.constant.map_or_else(none, |plan| cost(plan.cost)),
            start
                .optimal
                .as_ref()
                .map_or_else(none, |plan| cost(plan.cost)),
        ]
    });
    let fewest = format!("Fewest {}", report.clock.units());
    let headers = [
        "Start",
        &fewest,
        "Best constant catch",
        "Its shortfall",
        "Shortfall of the best schedule found",
    ];
    let cost = "It is the target catch less the catch, added up over the plan's time: the subsidy that would make it up.";
    (
        layout::table(&headers, rows.collect()),
        layout::note("The shortfall. ", cost),
    )
        .into_any()
}
