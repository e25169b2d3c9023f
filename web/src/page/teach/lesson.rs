//! The lesson on show: predict, do, check against the engine, explain.

use leeway_scenario::format::Lesson;
use leeway_scenario::lessons;
use leptos::prelude::*;

use super::prose::{formula, prose};
use crate::notices::{Notices, notices};
use crate::rest::later;
use crate::solver::solver;
use crate::store::{Store, store};

fn go(store: Store, notices: Notices, lesson: &Lesson, position: usize, solved: bool) {
    match lessons::open(lesson, position, solved) {
        Ok(scenario) => store.open(scenario),
        Err(error) => notices.warn(format!("That step was not opened. {error}")),
    }
}

/// The menu of Leeway's own lessons.
#[component]
pub fn LessonMenu() -> impl IntoView {
    let (store, notices) = (store(), notices());
    let current = store.watch(|scenario| {
        scenario
            .lesson
            .as_ref()
            .map(|lesson| lesson.name.clone())
            .unwrap_or_default()
    });
    let option = move |name: &'static str, words: String| {
        view! { <option value=name disabled=name.is_empty() prop:selected=move || *current.read() == name>{words}</option> }
    };
    let all = (1..)
        .zip(lessons::all())
        .map(|(number, (name, lesson))| option(name, format!("{number}. {}", lesson.title)));
    view! {
        <select class="lessons" aria-label="Lessons" on:change=move |event| go(store, notices, &lessons::named(&event_target_value(&event)), 0, false)>
            {option("", "Lessons".into())}
            {all.collect_view()}
        </select>
    }
}

#[component]
pub fn LessonPanel() -> impl IntoView {
    let store = store();
    let lesson = Memo::new(move |_| store.valid.read().lesson.clone());
    move || {
        lesson
            .get()
            .map(|lesson| later(move |rest| (rest.lesson_panel)(lesson.clone()).into_any()))
    }
}

pub fn lesson_panel(lesson: Lesson) -> Option<AnyView> {
    let (store, solver, notices) = (store(), solver(), notices());
    let (whole, position) = (lessons::resolve(&lesson).ok()?.clone(), lesson.step);
    let step = whole.steps.get(position)?.clone();
    let guess = RwSignal::new(None);
    let has_guessed = Memo::new({
        let asks = !step.options.is_empty();
        move |_| !asks || guess.read().is_some()
    });
    // A task that was done stays done, so that the learner can go on exploring.
    let is_done = Memo::new({
        let step = step.clone();
        move |was_done: Option<&bool>| {
            let report = solver
                .report
                .get()
                .filter(|_| solver.answered.get() == Some(store.valid.get()));
            let is_met = report
                .as_ref()
                .and_then(|report| report.verdict())
                .is_some_and(|verdict| step.is_done(&store.valid.read_untracked(), verdict));
            was_done == Some(&true) || step.task.is_empty() || is_met
        }
    });
    let following = lessons::all()
        .iter()
        .skip_while(|(name, _)| *name != lesson.name)
        .nth(1);
    let lesson = StoredValue::new(lesson);
    let go_to =
        move |position, solved| move |_| go(store, notices, &lesson.get_value(), position, solved);
    let leave = move |_| store.edit("", |scenario| scenario.lesson = None);
    let onward = match following {
        _ if position + 1 < whole.steps.len() => view! { <button class:primary=is_done on:click=go_to(position + 1, false)>"Next step"</button> }.into_any(),
        Some((name, _)) => view! { <button class:primary=is_done on:click=move |_| go(store, notices, &lessons::named(name), 0, false)>"Next lesson"</button> }.into_any(),
        None => ().into_any(),
    };
    let option = |(index, words): (usize, &String)| {
        view! { <button aria-pressed=move || (guess.get() == Some(index)).to_string() on:click=move |_| guess.set(Some(index))>{words.clone()}</button> }
    };
    let (right, right_words) = (
        step.right,
        step.options.get(step.right).cloned().unwrap_or_default(),
    );
    let outcome = move || {
        guess.get().map(|guess| {
            if guess == right {
                "You predicted it. ".into()
            } else {
                format!("The answer was “{right_words}”. ")
            }
        })
    };
    let words = |text: &str| prose(text, &whole.terms);
    let panel = view! {
        <section class="lesson" aria-label="Lesson">
            <div class="buttons">
                <h2>{whole.title.clone()} <small>{format!(" Step {} of {}", position + 1, whole.steps.len())}</small></h2>
                <button disabled={position == 0} on:click=go_to(position.saturating_sub(1), false)>"Back"</button>
                {onward}
                <button on:click=leave>"Close lesson"</button>
            </div>
            <p>{words(&step.text)} " " {(!step.formula.is_empty()).then(|| formula(&step.formula))}</p>
            <div class="predict" hidden=step.question.is_empty() && step.options.is_empty()>
                <p><b>"Predict. "</b> {words(&step.question)}</p>
                <div class="buttons">{step.options.iter().enumerate().map(option).collect_view()}</div>
            </div>
            <div aria-live="polite">
                <p hidden=move || !has_guessed.get() || is_done.get()>
                    <b>"Try it. "</b> {words(&step.task)} " "
                    <button hidden=step.solution.is_empty() on:click=go_to(position, true)>"Show me"</button>
                </p>
                <p class="explanation" hidden=move || !has_guessed.get() || !is_done.get()>
                    <b>{outcome}</b> {words(&step.explanation)}
                </p>
            </div>
        </section>
    };
    Some(panel.into_any())
}
