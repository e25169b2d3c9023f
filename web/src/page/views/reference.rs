//! What can never be sustained? Reference points and ceilings.

use leeway_charts::figures;
use leeway_scenario::report::ReferenceReport;
use leeway_scenario::text::rounded;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::layout::{self, Parts};
use super::target::Target;
use crate::store::store;
use crate::widgets::{Number, Span, slider};

pub fn view() -> AnyView {
    let store = store();
    let figures = layout::figures(|report, scenario| {
        if let Report::ReferencePoints(report) = report {
            Some(figures::reference_points(report, scenario))
        } else {
            None
        }
    });
    let target = Target::new(figures, |_| ["ssb", "yield"].map(String::from));
    let controls = view! {
        <h2>"Thresholds"</h2>
        <p class="hint">"Drag the black point. Some stock can hold it if a steady stock lies above it and to its right."</p>
        {target.sliders()}
        {slider("Share of spawners per recruit (SPR)", Number::at("question.spr", None), Span::Fixed(0.05, 0.95), false)}
    };
    let below = layout::from_report(move |report| {
        if let Report::ReferencePoints(report) = report {
            Some(tables(report, &store.valid.get_untracked()))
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

fn tables(report: &ReferenceReport, scenario: &Scenario) -> AnyView {
    let [ssb, catch] = ["ssb", "yield"].map(|name| scenario.quantity(name));
    let rows = report.points.iter().map(|point| {
        let numbers = [
            Some(point.effort),
            Some(point.fbar),
            point.ssb,
            point.catch,
            point.spawners_per_recruit,
            point.yield_per_recruit,
        ];
        [point.label.clone()]
            .into_iter()
            .chain(numbers.map(|number| layout::number(number, "unlimited")))
            .collect()
    });
    let headers = [
        "Reference point",
        "Effort",
        "Mean F",
        &ssb.heading(),
        &catch.heading(),
        "Spawners per recruit",
        "Catch per recruit",
    ];
    let ceilings = report.ceilings.map(|ceilings| {
        let limit = if report.msy.is_some_and(|msy| msy.at_effort_limit) { " MSY is at a limit of effort." } else { "" };
        let text = format!(
            "From any state, no more than {} of {} or {} of {} can last (De Lara, Gajardo and Ramírez, 2011; contraction constant {}). \
             The ceiling on the catch is loose: MSY is the sharp one.{limit} A reference point that is not listed does not exist for this stock.",
            ssb.at_best(ceilings.ssb, 3),
            ssb.label,
            catch.at_best(ceilings.catch, 3),
            catch.label,
            rounded(ceilings.contraction, 4)
        );
        layout::note("Ceilings. ", &text)
    });
    let source = scenario
        .observed
        .as_ref()
        .filter(|observed| !observed.source.is_empty());
    (
        layout::table(&headers, rows.collect()),
        ceilings,
        source.map(|observed| layout::note("Observations. ", &observed.source)),
    )
        .into_any()
}
