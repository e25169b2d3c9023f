//! A slider over the steps of something, with a button that plays them.

use std::time::Duration;

use leptos::prelude::*;

use super::Number;
use crate::solver::{Status, solver};

/// About how many milliseconds a whole play takes.
const LENGTH: f64 = 4_000.0;
const FRAME: Duration = Duration::from_millis(50);

/// A player for steps 0 to `last`. The step is `None` at the end.
pub fn player(label: &'static str, step: Number, last: Memo<usize>) -> AnyView {
    let solver = solver();
    let at = move || step.value.get().unwrap_or(f64::MAX).min(last.get() as f64);
    let go =
        move |to: f64| drop(step.set((to < last.get_untracked() as f64).then_some(to.floor())));
    let playing = RwSignal::new(None::<IntervalHandle>);
    let stop = move || playing.try_update(|timer| timer.take().inspect(IntervalHandle::clear));
    on_cleanup(move || _ = stop());
    let toggle = move |_| {
        if stop().flatten().is_some() {
            return;
        }
        let position = StoredValue::new(step.value.get().unwrap_or(0.0));
        let advance = move || {
            // Wait for each picture, so that a slow machine drops none.
            if solver.status.get_untracked() == Status::Current {
                let end = last.get_untracked() as f64;
                go(position.get_value());
                if position.get_value() >= end {
                    stop();
                }
                *position.write_value() +=
                    (end / LENGTH).max(1.0 / 700.0) * FRAME.as_millis() as f64;
            }
        };
        playing.set(set_interval_with_handle(advance, FRAME).ok());
    };
    let input = NodeRef::<leptos::html::Input>::new();
    Effect::new(move |_| {
        let Some(input) = input.get() else { return };
        input.set_max(&last.get().to_string());
        input.set_value(&at().to_string());
    });
    let shown = Number::derived(
        Memo::new(move |_| Some(at())),
        Callback::new(move |to: Option<f64>| {
            go(to.unwrap_or_default().max(0.0));
            Ok(())
        }),
    );
    view! {
        <div class="slider">
            {super::number_field(label, shown, false)}
            <div class="player">
                <button on:click=toggle>{move || if playing.read().is_some() { "Pause" } else { "Play" }}</button>
                <input type="range" min="0" aria-label=format!("{label}, slider") node_ref=input on:input=move |event| go(event_target_value(&event).parse().unwrap_or_default()) />
            </div>
        </div>
    }
    .into_any()
}
