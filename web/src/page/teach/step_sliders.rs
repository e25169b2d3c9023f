//! The sliders of the numbers that a lesson's step asks the learner to change.

use leeway_scenario::format::Question;
use leeway_scenario::text::capitalised;
use leeway_scenario::{Scenario, describe, lessons};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Number, Span, slider};
use crate::{editors, views};

pub(super) fn step_sliders() -> AnyView {
    let store = store();
    if matches!(store.valid.read().question, Question::Manage(_)) {
        return views::move_controls();
    }
    let scenario = store.valid.get();
    let places = lessons::controls(&scenario);
    let by_dragging = places.iter().any(|place| is_dragged(place, &scenario));
    let sliders = places.iter().map(|place| slider_at(place, &scenario));
    view! { <div class:by-dragging=by_dragging>{sliders.collect_view()}</div> }.into_any()
}

/// Whether the point of the large chart changes the number at a path.
fn is_dragged(place: &str, scenario: &Scenario) -> bool {
    match scenario.question {
        Question::Frontier(_) | Question::ReferencePoints(_) | Question::Recovery(_) => {
            place.starts_with("thresholds.")
        }
        Question::Rules(_) => place.starts_with("question.rules["),
        _ => place.starts_with("starts["),
    }
}

/// The slider that the page has for the number at a path, or else a plain one.
fn slider_at(place: &str, scenario: &Scenario) -> AnyView {
    match (place, &scenario.question) {
        ("question.horizon", Question::Kernel(_) | Question::Probability(_)) => {
            views::horizon_slider()
        }
        ("question.years", Question::Recovery(_)) => views::time_allowed_slider(),
        ("question.least_catch", Question::Recovery(_)) => views::least_catch_slider(),
        (_, Question::Rules(_)) if place.starts_with("question.rules[") => {
            views::rule_slider_at(place).into_any()
        }
        // On another tab, the step's question is not there to be changed.
        _ if place.starts_with("question.") => ().into_any(),
        _ => editors::slider_at(place, scenario).unwrap_or_else(|| {
            let label = describe::place(scenario, place).unwrap_or_else(|| place.into());
            slider(capitalised(&label), Number::at(place), Span::Around)
        }),
    }
}
