//! How long is the way back? The time of crisis.

use leeway_catalogue::say;
use leeway_charts::figures;
use leeway_scenario::Report;
use leptos::prelude::*;

use super::controls::{disturbance_controls, grid_field, start_controls, start_handle};
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::widgets::{folded_section, note};

pub fn view() -> AnyView {
    let figures = layout::figures(|report, scenario| {
        let Report::Crisis(report) = report else {
            return None;
        };
        let mut figures = vec![figures::map(&report.map, report.run.as_ref(), scenario)];
        if let Some(run) = &report.run {
            figures.extend(figures::run_over_time(run, scenario));
        }
        Some(figures)
    });
    let settings = folded_section(say!(crisis_settings), || {
        (disturbance_controls(), grid_field()).into_any()
    });
    layout::page(Parts {
        figures,
        handle: Some(start_handle()),
        zooms: true,
        controls: (start_controls(), all_thresholds(), settings).into_any(),
        below: note(say!(crisis_reading_lead), say!(crisis_reading)),
        ..Parts::default()
    })
}
