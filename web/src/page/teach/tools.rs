//! The teacher's tools: the projector, hiding and locking controls, and writing a lesson.

use leeway_catalogue::say;
use leeway_scenario::edit::Part;
use leeway_scenario::format::QuestionKind;
use leeway_scenario::{Scenario, lessons};
use leptos::prelude::*;

use super::step_editor::step_editor;
use crate::editors::part_names;
use crate::store::{Access, store};
use crate::widgets::{
    Binding, Options, each, folded_section, hint, options, section, select, toggle,
};

const FREE: &str = "free";
const LOCKED: &str = "locked";
const HIDDEN: &str = "hidden";

pub fn tools() -> AnyView {
    let is_writing = untrack(|| !own_step(&store().get()).is_empty());
    view! {
        {toggle(say!(teach_projector), Binding::switch("view.projector"))}
        {folded_section(say!(teach_access), access_menus)}
        {section(say!(teach_write), is_writing, lesson_editor)}
    }
    .into_any()
}

/// The position of the step on show, if it is a teacher's. Leeway's own lessons, which have names,
/// cannot be edited.
fn own_step(scenario: &Scenario) -> Vec<usize> {
    match &scenario.lesson {
        Some(lesson) if lesson.is_custom() => vec![lesson.step],
        _ => vec![],
    }
}

fn lesson_editor() -> AnyView {
    let store = store();
    view! {
        {hint(say!(teach_lesson_hint))}
        <button on:click=move |_| drop(store.try_edit(lessons::add_step))>
            {say!(teach_add_step)}
        </button>
        {each(store.watch(own_step), step_editor)}
    }
    .into_any()
}

fn access_menus() -> AnyView {
    view! {
        {hint(say!(teach_access_hint))}
        <div class="columns">{each(store().watch(governed_parts), access_menu)}</div>
    }
    .into_any()
}

/// What can be hidden or locked: parts of the page as a whole, and single sliders.
fn governed_parts(scenario: &Scenario) -> Options {
    let mut parts = options([
        ("examples", say!(teach_part_examples)),
        ("tabs", say!(teach_part_tabs)),
        ("question", say!(teach_part_question)),
        ("model", say!(teach_part_model)),
        ("data", say!(teach_part_data)),
    ]);
    if scenario.question.variant() == QuestionKind::Rules {
        parts.extend(options([
            ("rule", say!(teach_part_rule)),
            ("rules", say!(rule_list)),
            ("tune", say!(rule_find_best)),
            ("uncertainty", say!(describe_uncertainty)),
        ]));
    }
    for name in scenario.indicator_names() {
        let label = say!(teach_threshold, quantity = scenario.quantity(&name).label);
        parts.push((format!("thresholds.{name}"), label));
    }
    for name in part_names(scenario, Part::Parameter) {
        let label = say!(teach_parameter, name);
        parts.push((format!("model.parameters.{name}"), label));
    }
    parts
}

fn access_menu((part, label): (String, String)) -> AnyView {
    let shown_part = part.clone();
    let access = Binding::new(
        "",
        move |scenario| access(scenario, &shown_part).to_owned(),
        move |scenario, chosen| {
            set_access(scenario, &part, &chosen);
            Ok(())
        },
    );
    let choices = options([
        (FREE, say!(teach_free)),
        (LOCKED, say!(teach_locked)),
        (HIDDEN, say!(teach_hidden)),
    ]);
    select(label, access, choices)
}

fn access(scenario: &Scenario, part: &str) -> &'static str {
    let access = Access::of(scenario, part);
    if access.is_hidden {
        HIDDEN
    } else if access.is_locked {
        LOCKED
    } else {
        FREE
    }
}

fn set_access(scenario: &mut Scenario, part: &str, access: &str) {
    let view = &mut scenario.view;
    view.hidden.retain(|other| other != part);
    view.locked.retain(|other| other != part);
    if access == HIDDEN {
        view.hidden.push(part.into());
    } else if access == LOCKED {
        view.locked.push(part.into());
    }
}
