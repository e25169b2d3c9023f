//! Inputs for counts of steps, which are shown and typed in the model's own time.

use leeway_scenario::format::Clock;
use leeway_scenario::text::heading;
use leptos::prelude::*;

use super::{Number, Span, number_field, slider};
use crate::store::store;

/// A control that is built again when the model's time changes. It is given its label, with the
/// unit.
fn with_clock(label: String, build: impl Fn(String, Clock) -> AnyView + Send + 'static) -> AnyView {
    let clock = store().watch(|scenario| scenario.clock());
    let control = move || {
        let clock = clock.get();
        untrack(|| build(heading(&label, &clock.units()), clock))
    };
    control.into_any()
}

/// A count of steps as a time.
fn in_time(steps: Number, clock: Clock) -> Number {
    let back = clock.clone();
    steps.converted(
        move |steps| clock.time(steps as usize),
        move |time| Ok(back.steps(time)? as f64),
    )
}

/// A box for the time that some steps take.
pub fn time_field(label: String, steps: Number) -> AnyView {
    with_clock(label, move |label, clock| {
        number_field(label, in_time(steps, clock))
    })
}

/// A slider for the time that some steps take. It runs to `most_time`, or to that many steps if
/// they are longer than a unit, but never past `most_steps`.
pub fn time_slider(label: String, steps: Number, most_time: f64, most_steps: usize) -> AnyView {
    with_clock(label, move |label, clock| {
        let count = (most_time / clock.step).round().max(most_time);
        let span = Span::Steps {
            step: clock.step,
            count: count.min(most_steps as f64),
        };
        slider(label, in_time(steps, clock), span)
    })
}
