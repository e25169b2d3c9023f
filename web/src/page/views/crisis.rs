//! How long is the way back? The time of crisis.

use leeway_catalogue::say;
use leptos::prelude::*;

use super::controls::{disturbance_controls, grid_field, start_controls, start_handle};
use super::layout::{self, Parts};
use super::need;
use crate::editors::all_thresholds;
use crate::widgets::{folded_section, note};

pub fn view() -> AnyView {
    let settings = folded_section(say!(section_settings), || {
        (disturbance_controls(), grid_field()).into_any()
    });
    layout::page(Parts {
        handle: Some(start_handle()),
        zooms: true,
        controls: (need::offer(), start_controls(), all_thresholds()).into_any(),
        settings,
        ..Parts::default()
    })
}

pub fn method() -> AnyView {
    note(say!(crisis_reading_lead), say!(crisis_reading))
}
