//! A slider over the steps of something, with a button that plays them.

use std::time::Duration;

use leeway_catalogue::say;
use leptos::html;
use leptos::prelude::*;

use super::{Number, time_field};
use crate::solver::{Solver, Status, solver};

/// About how many milliseconds a whole play takes.
const PLAY_MS: f64 = 4_000.0;
/// The most milliseconds that one step is shown for, so that a few steps do not drag.
const SLOWEST_STEP_MS: f64 = 700.0;
const FRAME: Duration = Duration::from_millis(50);

#[derive(Clone, Copy)]
struct Player {
    solver: Solver,
    /// The step on show, which is `None` at the end.
    step: Number,
    last: Memo<usize>,
    /// The timer, while it plays.
    timer: RwSignal<Option<IntervalHandle>>,
}

impl Player {
    fn position(self) -> f64 {
        let last = self.last.get() as f64;
        self.step.value.get().map_or(last, |step| step.min(last))
    }

    fn go_to(self, position: f64) {
        let is_before_end = position < self.last.get_untracked() as f64;
        let _ = self.step.set(is_before_end.then_some(position.floor()));
    }

    fn is_playing(self) -> bool {
        self.timer.read().is_some()
    }

    fn play(self) {
        // It moves by fractions of a step, which the scenario does not hold.
        let position = StoredValue::new(self.step.value.get().unwrap_or(0.0));
        let timer = set_interval_with_handle(move || self.advance(position), FRAME);
        self.timer.set(timer.ok());
    }

    fn advance(self, position: StoredValue<f64>) {
        // Wait for each picture, so that a slow machine drops none.
        if self.solver.status.get_untracked() != Status::Current {
            return;
        }
        let last = self.last.get_untracked() as f64;
        self.go_to(position.get_value());
        if position.get_value() >= last {
            self.stop();
        }
        let steps_per_ms = (last / PLAY_MS).max(1.0 / SLOWEST_STEP_MS);
        *position.write_value() += steps_per_ms * FRAME.as_millis() as f64;
    }

    fn stop(self) {
        if let Some(Some(timer)) = self.timer.try_update(Option::take) {
            timer.clear();
        }
    }
}

/// A player for steps 0 to `last`. The step is `None` at the end.
pub fn player(label: String, step: Number, last: Memo<usize>) -> AnyView {
    let player = Player {
        solver: solver(),
        step,
        last,
        timer: RwSignal::new(None),
    };
    on_cleanup(move || player.stop());
    let input = NodeRef::<html::Input>::new();
    Effect::new(move || {
        let Some(input) = input.get() else { return };
        input.set_max(&last.get().to_string());
        input.set_value(&player.position().to_string());
    });
    let typed = Number::derived(
        Memo::new(move |_| Some(player.position())),
        Callback::new(move |position: Option<f64>| {
            player.go_to(position.unwrap_or_default().max(0.0));
            Ok(())
        }),
    );
    let slide = move |event| player.go_to(event_target_value(&event).parse().unwrap_or_default());
    view! {
        <div class="slider">
            {time_field(label.clone(), typed)}
            <div class="player">
                {play_button(player)}
                <input
                    type="range"
                    min="0"
                    aria-label=say!(input_slider, label)
                    node_ref=input
                    on:input=slide
                />
            </div>
        </div>
    }
    .into_any()
}

fn play_button(player: Player) -> AnyView {
    let press = move |_| {
        if player.is_playing() {
            player.stop();
        } else {
            player.play();
        }
    };
    let words = move || {
        if player.is_playing() {
            say!(button_pause)
        } else {
            say!(button_play)
        }
    };
    view! { <button on:click=press>{words}</button> }.into_any()
}
