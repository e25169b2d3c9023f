//! The lesson on show: predict, do, check against the engine, explain.

use leeway_catalogue::say;
use leeway_scenario::format::{Lesson, LessonStep};
use leeway_scenario::lessons;
use leptos::prelude::*;

use super::prose::{formula, prose};
use crate::deferred::later;
use crate::notices::{Notices, notices};
use crate::solver::solver;
use crate::store::{Store, store};

/// Opens the steps of lessons.
#[derive(Clone, Copy)]
struct Guide {
    store: Store,
    notices: Notices,
}

impl Guide {
    fn new() -> Self {
        Self {
            store: store(),
            notices: notices(),
        }
    }

    fn open(self, lesson: &Lesson, position: usize, is_solved: bool) {
        match lessons::open(lesson, position, is_solved) {
            Ok(scenario) => self.store.open(scenario),
            Err(error) => {
                let fault = error.to_string();
                self.notices.warn(say!(lesson_not_opened, fault));
            }
        }
    }

    /// Opens the first step of one of Leeway's own lessons.
    fn begin(self, name: &str) {
        self.open(&lessons::named(name), 0, false);
    }

    /// Opens a step of the lesson on show, as it is set or as it is solved.
    fn go_to(self, position: usize, is_solved: bool) {
        if let Some(lesson) = &self.store.valid.get_untracked().lesson {
            self.open(lesson, position, is_solved);
        }
    }
}

/// The menu of Leeway's own lessons.
#[component]
pub fn LessonMenu() -> impl IntoView {
    let guide = Guide::new();
    let current = store().watch(|scenario| {
        let lesson = scenario.lesson.as_ref();
        lesson.map(|lesson| lesson.name.clone()).unwrap_or_default()
    });
    let mut entries = vec![("", say!(lesson_menu))];
    for (index, (name, lesson)) in lessons::all().iter().enumerate() {
        let words = say!(lesson_numbered, number = index + 1, title = lesson.title);
        entries.push((name, words));
    }
    let options = entries.into_iter().map(|(name, words)| {
        let is_current = move || *current.read() == name;
        view! {
            <option value=name disabled=name.is_empty() prop:selected=is_current>{words}</option>
        }
    });
    view! {
        <select
            class="lessons"
            aria-label=say!(lesson_menu)
            on:change=move |event| guide.begin(&event_target_value(&event))
        >
            {options.collect_view()}
        </select>
    }
}

#[component]
pub fn LessonPanel() -> impl IntoView {
    let store = store();
    let lesson = Memo::new(move |_| store.valid.read().lesson.clone());
    move || {
        let lesson = lesson.get()?;
        Some(later(move |deferred| {
            (deferred.lesson_panel)(lesson.clone()).into_any()
        }))
    }
}

pub fn lesson_panel(lesson: Lesson) -> Option<AnyView> {
    let guide = Guide::new();
    let whole = lessons::resolve(&lesson).ok()?.clone();
    let position = lesson.step;
    let step = whole.steps.get(position)?;
    let terms = &whole.terms;

    let guess = RwSignal::new(None);
    let asks = !step.options.is_empty();
    let has_guessed = Memo::new(move |_| !asks || guess.read().is_some());
    let is_done = task_is_done(step.clone());
    let panel = view! {
        <section class="lesson" aria-label=say!(lesson_panel)>
            {header(&whole, &lesson, is_done)}
            <p>
                {prose(&step.text, terms)} " "
                {(!step.formula.is_empty()).then(|| formula(&step.formula))}
            </p>
            <div class="predict" hidden=step.question.is_empty() && !asks>
                <p><b>{say!(lesson_predict)}</b> " " {prose(&step.question, terms)}</p>
                <div class="buttons">{guess_buttons(&step.options, guess)}</div>
            </div>
            <div aria-live="polite">
                <p hidden=move || !has_guessed.get() || is_done.get()>
                    <b>{say!(lesson_try)}</b> " " {prose(&step.task, terms)} " "
                    <button
                        hidden=step.solution.is_empty()
                        on:click=move |_| guide.go_to(position, true)
                    >
                        {say!(lesson_show_me)}
                    </button>
                </p>
                <p class="explanation" hidden=move || !has_guessed.get() || !is_done.get()>
                    <b>{outcome(step, guess)}</b> " " {prose(&step.explanation, terms)}
                </p>
            </div>
        </section>
    };
    Some(panel.into_any())
}

/// Whether the engine's answer shows the task done. It then stays done, so that the learner can go
/// on exploring.
fn task_is_done(step: LessonStep) -> Memo<bool> {
    let store = store();
    let solver = solver();
    Memo::new(move |was_done| {
        if was_done == Some(&true) || step.task.is_empty() {
            return true;
        }
        let scenario = store.valid.get();
        let is_answered = solver.answered.get().as_ref() == Some(&scenario);
        let verdict = solver.verdict();
        is_answered && verdict.is_some_and(|verdict| step.is_done(&scenario, &verdict))
    })
}

/// The title, and the buttons that lead elsewhere. `whole` is the lesson that `shown` names.
fn header(whole: &Lesson, shown: &Lesson, is_done: Memo<bool>) -> AnyView {
    let guide = Guide::new();
    let position = shown.step;
    let steps = whole.steps.len();
    let mut from_here = lessons::all()
        .iter()
        .skip_while(|(name, _)| *name != shown.name);
    let onward = if position + 1 < steps {
        let next = move |_| guide.go_to(position + 1, false);
        view! { <button class:primary=is_done on:click=next>{say!(lesson_next_step)}</button> }
            .into_any()
    } else if let Some((name, _)) = from_here.nth(1) {
        let next = move |_| guide.begin(name);
        view! { <button class:primary=is_done on:click=next>{say!(lesson_next)}</button> }
            .into_any()
    } else {
        ().into_any()
    };
    view! {
        <div class="buttons">
            <h2>
                {whole.title.clone()} " "
                <small>{say!(lesson_step_of, step = position + 1, steps)}</small>
            </h2>
            <button
                disabled={position == 0}
                on:click=move |_| guide.go_to(position.saturating_sub(1), false)
            >
                {say!(lesson_back)}
            </button>
            {onward}
            <button on:click=move |_| guide.store.edit(|scenario| scenario.lesson = None)>
                {say!(lesson_close)}
            </button>
        </div>
    }
    .into_any()
}

fn guess_buttons(predictions: &[String], guess: RwSignal<Option<usize>>) -> AnyView {
    let buttons = predictions.iter().enumerate().map(|(index, words)| {
        view! {
            <button
                aria-pressed=move || (guess.get() == Some(index)).to_string()
                on:click=move |_| guess.set(Some(index))
            >
                {words.clone()}
            </button>
        }
    });
    buttons.collect_view().into_any()
}

/// Whether the guess was right, once there is one.
fn outcome(step: &LessonStep, guess: RwSignal<Option<usize>>) -> AnyView {
    let right = step.right;
    let answer = step.options.get(right).cloned().unwrap_or_default();
    let words = move || {
        if guess.get()? == right {
            Some(say!(lesson_guess_right))
        } else {
            Some(say!(lesson_guess_wrong, answer))
        }
    };
    words.into_any()
}
