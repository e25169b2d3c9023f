//! The teacher's tools: hiding and locking controls, and writing the steps of a lesson.

use leeway_scenario::edit::{Part, path};
use leeway_scenario::text::capitalised;
use leeway_scenario::{Scenario, lessons};
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Binding, each, options, select, text_area, text_field};

/// The parts of the page that can be hidden or locked as a whole.
const PARTS: [(&str, &str); 5] = [
    ("examples", "Examples and files"),
    ("tabs", "The other questions"),
    ("question", "The question’s controls"),
    ("model", "The model’s sliders"),
    ("data", "Equations and data"),
];

pub fn tools() -> AnyView {
    let store = store();
    let parts = store.watch(|scenario| {
        let threshold = |name: String| {
            (
                format!("thresholds.{name}"),
                format!("Threshold: {}", scenario.quantity(&name).label),
            )
        };
        let parameters = scenario
            .equations()
            .map(|model| Part::Parameter.names(model))
            .unwrap_or_default();
        let parameters = parameters.into_iter().map(|name| {
            (
                format!("model.parameters.{name}"),
                format!("Parameter: {name}"),
            )
        });
        options(&PARTS)
            .into_iter()
            .chain(scenario.indicator_names().into_iter().map(threshold))
            .chain(parameters)
            .collect::<Vec<_>>()
    });
    let own_step = store.watch(|scenario| {
        scenario
            .lesson
            .iter()
            .filter(|lesson| lesson.name.is_empty())
            .map(|lesson| lesson.step)
            .collect()
    });
    view! {
        <p class="hint">"These choices travel in the link and the file. They guide a class; they do not stop anyone from changing them back."</p>
        <div class="columns">{each(parts, access)}</div>
        <p class="hint">"To write a lesson, set up a scenario and add it as a step. Then change it, or choose another example, and add that."</p>
        <button on:click=move |_| drop(store.try_edit("", lessons::add_step))>"Add this scenario as a step"</button>
        {each(own_step, step_editor)}
    }
    .into_any()
}

fn access((part, label): (String, String)) -> AnyView {
    let read = part.clone();
    let get = move |scenario: &Scenario| {
        let (is_hidden, is_locked) = (
            scenario.view.hidden.contains(&read),
            scenario.view.locked.contains(&read),
        );
        String::from(if is_hidden {
            "hidden"
        } else if is_locked {
            "locked"
        } else {
            "free"
        })
    };
    let set = move |scenario: &mut Scenario, chosen: String| {
        for (list, name) in [
            (&mut scenario.view.hidden, "hidden"),
            (&mut scenario.view.locked, "locked"),
        ] {
            list.retain(|other| *other != part);
            list.extend((chosen == name).then(|| part.clone()));
        }
        Ok(())
    };
    select(
        &capitalised(&label),
        Binding::new("", get, set),
        options(&[("free", "Free"), ("locked", "Locked"), ("hidden", "Hidden")]),
    )
}

fn step_editor(position: usize) -> AnyView {
    let store = store();
    let place = move |key: &str| format!("lesson.steps[{position}].{key}");
    let offered = move |scenario: &Scenario| {
        scenario
            .lesson
            .as_ref()
            .and_then(|lesson| lesson.steps.get(position))
            .map(|step| step.options.clone())
            .unwrap_or_default()
    };
    let predictions = Binding::new(
        place("options"),
        move |scenario| offered(scenario).join("; "),
        move |scenario, text: String| {
            path::change(
                scenario,
                &place("options"),
                text.split(';')
                    .map(str::trim)
                    .filter(|words| !words.is_empty())
                    .collect(),
            )
        },
    );
    let numbered = store.watch(move |scenario| {
        offered(scenario)
            .into_iter()
            .enumerate()
            .map(|(index, words)| (index.to_string(), words))
            .collect::<Vec<_>>()
    });
    let keep_as = move |key: &'static str| {
        move |_| {
            drop(store.set(
                &place(key),
                lessons::link_without_lesson(&store.valid.get()).into(),
            ))
        }
    };
    let remove = move |_| {
        store.edit("", |scenario| {
            scenario.lesson = scenario
                .lesson
                .take()
                .filter(|lesson| lesson.steps.len() > 1)
                .map(|mut lesson| {
                    lesson.steps.remove(position);
                    lesson.step = position.saturating_sub(1);
                    lesson
                });
        });
    };
    view! {
        <div class="wide">
            {text_field("Title of the lesson", Binding::text("lesson.title"))}
            <h3>{format!("Step {}", position + 1)}</h3>
            {text_area("What is on show", Binding::text(place("text")))}
            {text_field("Question to predict", Binding::text(place("question")))}
            {text_field("Predictions, with ; between", predictions)}
            {select("The right prediction", Binding::position(place("right"), "0"), numbered)}
            {text_field("Task", Binding::text(place("task")))}
            {select("The task is done when the answer is", Binding::optional_text(place("answer")), options(&[("", "Anything"), ("yes", "Yes"), ("no", "No")]))}
            {text_area("Explanation", Binding::text(place("explanation")))}
            <div class="buttons">
                <button on:click=keep_as("link")>"Start the step from this scenario"</button>
                <button on:click=keep_as("solution")>"Make this scenario its solution"</button>
                <button on:click=remove>"Remove the step"</button>
            </div>
        </div>
    }
    .into_any()
}
