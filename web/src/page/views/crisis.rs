//! How long is the way back? The time of crisis.

use leeway_charts::figures;
use leeway_scenario::Report;
use leptos::prelude::*;

use super::kernel::{luck_controls, move_start, start_controls};
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::widgets::{Number, number_field, section};

pub fn view() -> AnyView {
    let figures = layout::figures(|report, scenario| {
        let Report::Crisis(report) = report else {
            return None;
        };
        let over_time = report
            .run
            .iter()
            .flat_map(|run| figures::run_over_time(run, scenario));
        Some(
            [figures::map(&report.map, report.run.as_ref(), scenario)]
                .into_iter()
                .chain(over_time)
                .collect(),
        )
    });
    let settings = || {
        (
            luck_controls(),
            number_field(
                "Cells along each axis",
                Number::at("question.grid", None),
                false,
            ),
        )
            .into_any()
    };
    layout::page(Parts {
        figures,
        handle: Some(("Start", move_start())),
        zooms: true,
        controls: (
            start_controls(),
            all_thresholds(),
            section("Path and grid", false, settings),
        )
            .into_any(),
        below: layout::note(
            "Reading the chart. ",
            "It gives the least time for which a threshold must be broken before all can be kept for ever. \
             Where it is blank, there is no way back. A state may never leave its range.",
        ),
        ..Parts::default()
    })
}
