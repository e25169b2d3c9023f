//! How far the learner has got with the step on show. It outlives the views, so that a change of
//! tab loses nothing.

use leeway_scenario::format::LessonStep;
use leeway_scenario::lessons;
use leptos::prelude::*;

use crate::store::Store;

#[derive(Clone, Copy)]
pub struct Learner {
    /// The position of the prediction that was made.
    pub(super) guess: RwSignal<Option<usize>>,
    /// Whether the task has been done. It then stays done, so that the learner can go on exploring.
    pub(super) has_done_task: RwSignal<bool>,
    /// Whether a prediction is awaited, which the verdict would give away.
    pub is_predicting: Memo<bool>,
}

/// The page's learner.
pub fn learner() -> Learner {
    expect_context()
}

impl Learner {
    pub fn new(store: Store) -> Self {
        let step: Memo<Option<(usize, LessonStep)>> = Memo::new(move |_| {
            let scenario = store.valid.get();
            let lesson = scenario.lesson.as_ref()?;
            let step = lessons::resolve(lesson).ok()?.steps.get(lesson.step)?;
            Some((lesson.step, step.clone()))
        });
        let guess = RwSignal::new(None);
        let learner = Self {
            guess,
            has_done_task: RwSignal::new(false),
            is_predicting: Memo::new(move |_| {
                let step = step.read();
                let asks = step.iter().any(|(_, step)| !step.options.is_empty());
                asks && guess.read().is_none()
            }),
        };
        // Reset opens the same step again, for the next group.
        Effect::watch(
            move || step.with(|_| store.openings.track()),
            move |(), _, _| {
                learner.guess.set(None);
                learner.has_done_task.set(false);
            },
            false,
        );
        learner
    }
}
