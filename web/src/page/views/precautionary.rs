//! Is the usual advice safe? The test of the ICES rule.

use leeway_charts::figures;
use leeway_scenario::report::{Certainty, PrecautionaryReport};
use leeway_scenario::text::{rounded, rounded_down};
use leeway_scenario::{Report, edit};
use leptos::prelude::*;

use super::layout::{self, Parts};
use crate::editors::start_menu;
use crate::store::store;
use crate::widgets::{Number, Span, slider};

pub fn view() -> AnyView {
    let figures = layout::figures(|report, scenario| {
        if let Report::Precautionary(report) = report {
            Some(figures::precautionary(report, scenario))
        } else {
            None
        }
    });
    let blim = store()
        .get()
        .quantity("ssb")
        .with_unit("Blim, in")
        .trim_end_matches(", in")
        .to_owned();
    let controls = view! {
        <h2>"Limits"</h2>
        <p class="hint">"The usual advice is the greatest effort that leaves next year's spawning stock above Blim, with fishing mortality below Flim."</p>
        {slider(&blim, Number::at("thresholds.ssb", None), Span::Around, true)}
        {slider("Flim", Number::at("thresholds.fbar", None), Span::Fixed(0.0, 1.5), true)}
        {start_menu()}
    };
    let below = layout::from_report(|report| {
        if let Report::Precautionary(report) = report {
            Some(tables(report))
        } else {
            None
        }
    });
    layout::page(Parts {
        figures,
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

fn tables(report: &PrecautionaryReport) -> AnyView {
    let store = store();
    let word = |yes: Option<bool>| {
        yes.map_or("undecided", |yes| if yes { "yes" } else { "no" })
            .to_owned()
    };
    let side = |value: Option<f64>| value.map_or("–".into(), |value| rounded(value, 4));
    let headers: Vec<&str> = ["Recruitment"]
        .into_iter()
        .chain(report.curves.iter().map(|curve| curve.label.as_str()))
        .collect();
    let row = |name: &str, cell: &dyn Fn(&leeway_scenario::report::CurveTest) -> String| {
        [name.to_owned()]
            .into_iter()
            .chain(report.curves.iter().map(cell))
            .collect()
    };
    let tests = vec![
        row("Condition", &|curve| curve.condition.clone()),
        row("Left side", &|curve| side(curve.left)),
        row("Right side", &|curve| side(curve.right)),
        row("The usual advice is safe", &|curve| {
            word(Some(curve.sustainable))
        }),
        row("Unfished spawning stock", &|curve| {
            curve
                .unfished_ssb
                .map_or("unlimited".into(), |ssb| rounded(ssb, 4))
        }),
        row("Some stock can stay above Blim", &|curve| {
            word(curve.kernel_empty.map(|empty| !empty))
        }),
    ];
    let greatest =
        |effort: Option<f64>| effort.map_or("none".into(), |effort| rounded_down(effort, 3));
    let starts = report.starts.iter().map(|start| {
        vec![
            start.label.clone(),
            rounded(start.ssb, 3),
            word((start.certainty != Certainty::Undecided).then_some(start.viable)),
            greatest(start.advice),
            greatest(start.viable_advice),
        ]
    });
    let add = report.counterexample.clone().map(|example| {
        let add = move |_| {
            store.edit("", |scenario| {
                edit::add_start(scenario, "the counterexample", example.state.clone())
            })
        };
        view! { <button on:click=add>"Add the stock that the advice fails as a start"</button> }
    });
    view! {
        {layout::table(&headers, tests)}
        {layout::table(&["Start", "Spawning stock", "Can stay above Blim", "Usual effort", "Viable effort"], starts.collect())}
        {add}
        {report.notes.iter().map(|note| layout::note("Beyond the paper. ", note)).collect_view()}
    }
    .into_any()
}
