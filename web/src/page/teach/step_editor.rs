//! Writing one step of a teacher's own lesson.

use leeway_catalogue::say;
use leeway_scenario::edit::path;
use leeway_scenario::{Scenario, lessons};
use leptos::prelude::*;

use super::Guide;
use crate::store::store;
use crate::widgets::{Binding, each, hint, numbered, options, select, text_area, text_field};

pub fn step_editor(position: usize) -> AnyView {
    let store = store();
    let step = format!("lesson.steps[{position}]");
    let answers = options([
        ("", say!(step_any_answer)),
        ("yes", say!(step_answer_yes)),
        ("no", say!(step_answer_no)),
    ]);
    let positions = store.watch(|scenario| {
        let steps = scenario.lesson.as_ref().map(|lesson| lesson.steps.len());
        (0..steps.unwrap_or_default()).collect()
    });
    let answer = Binding::optional_text(format!("{step}.answer"));
    view! {
        <div class="wide">
            {text_field(say!(step_lesson_title), Binding::text("lesson.title"))}
            <div class="buttons">{each(positions, move |other| step_button(other, position))}</div>
            {text_area(say!(step_text), Binding::text(format!("{step}.text")))}
            {text_field(say!(step_question), Binding::text(format!("{step}.question")))}
            {prediction_fields(position)}
            {text_field(say!(step_task), Binding::text(format!("{step}.task")))}
            {select(say!(step_answer), answer, answers)}
            {text_area(say!(step_explanation), Binding::text(format!("{step}.explanation")))}
            {hint(say!(step_solution_hint))}
            <div class="buttons">
                {keep_button(say!(step_keep_as_start), format!("{step}.link"))}
                {keep_button(say!(step_keep_as_solution), format!("{step}.solution"))}
                <button on:click=move |_| store.edit(|scenario| remove_step(scenario, position))>
                    {say!(step_remove)}
                </button>
            </div>
        </div>
    }
    .into_any()
}

/// A button that opens a step, to edit it.
fn step_button(position: usize, shown: usize) -> AnyView {
    let guide = Guide::new();
    view! {
        <button
            aria-pressed=(position == shown).to_string()
            on:click=move |_| guide.go_to(position)
        >
            {say!(step_numbered, number = position + 1)}
        </button>
    }
    .into_any()
}

/// The predictions that a step offers, and the menu of the right one.
fn prediction_fields(position: usize) -> AnyView {
    let place = format!("lesson.steps[{position}].options");
    let typed = Binding::new(
        place.clone(),
        move |scenario| predictions(scenario, position).join("; "),
        move |scenario, text| {
            let parts = text.split(';').map(str::trim);
            let predictions = parts.filter(|words| !words.is_empty());
            path::change(scenario, &place, predictions.collect())
        },
    );
    let right = Binding::position(format!("lesson.steps[{position}].right"), "0");
    let offered = store().watch(move |scenario| numbered(predictions(scenario, position)));
    view! {
        {text_field(say!(step_predictions), typed)}
        {select(say!(step_right_prediction), right, offered)}
    }
    .into_any()
}

fn predictions(scenario: &Scenario, position: usize) -> Vec<String> {
    let lesson = scenario.lesson.as_ref();
    let step = lesson.and_then(|lesson| lesson.steps.get(position));
    step.map(|step| step.options.clone()).unwrap_or_default()
}

/// A button that writes the link to the scenario on show at `place`.
fn keep_button(words: String, place: String) -> AnyView {
    let store = store();
    let keep = move |_| {
        let link = lessons::link_without_lesson(&store.valid.get());
        let _ = store.set(&place, link.into());
    };
    view! { <button on:click=keep>{words}</button> }.into_any()
}

/// Removes a step, and with the last one the lesson.
fn remove_step(scenario: &mut Scenario, position: usize) {
    match &mut scenario.lesson {
        Some(lesson) if lesson.steps.len() > 1 => {
            lesson.steps.remove(position);
            lesson.step = position.saturating_sub(1);
        }
        _ => scenario.lesson = None,
    }
}
