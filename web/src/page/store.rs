//! The scenario, which is the page's only state, and its history.

use std::sync::Arc;

use leeway_scenario::edit::path;
use leeway_scenario::{Error, Scenario, lessons, presets};
use leptos::prelude::*;
use serde_json::Value;

/// The most steps that can be undone.
const MOST_STEPS: usize = 200;
/// Changes to one thing this many milliseconds apart, or less, are one step.
const ONE_GESTURE: f64 = 800.0;

/// The scenario being edited. It may hold a fault; only [`Store::valid`] goes to the solver and into links.
#[derive(Clone, Copy)]
pub struct Store {
    draft: RwSignal<Arc<Scenario>>,
    past: RwSignal<Vec<Arc<Scenario>>>,
    future: RwSignal<Vec<Arc<Scenario>>>,
    /// What was last changed, and when.
    gesture: StoredValue<(String, f64)>,
    /// The scenario as it was opened.
    opened: StoredValue<Arc<Scenario>>,
    json: Memo<Arc<Value>>,
    /// What is wrong with the draft.
    pub fault: Memo<Option<Error>>,
    /// The last draft with no fault.
    pub valid: Memo<Arc<Scenario>>,
    /// Rises each time another scenario is opened.
    pub openings: RwSignal<u32>,
}

/// The page's store.
pub fn store() -> Store {
    expect_context()
}

impl Store {
    pub fn new(scenario: Scenario) -> Self {
        let scenario = Arc::new(scenario);
        let draft = RwSignal::new(Arc::clone(&scenario));
        let fault = Memo::new(move |_| draft.read().check().err());
        Self {
            draft,
            past: RwSignal::default(),
            future: RwSignal::default(),
            gesture: StoredValue::default(),
            opened: StoredValue::new(scenario),
            json: Memo::new(move |_| Arc::new(draft.read().to_value())),
            fault,
            valid: Memo::new(move |last| match last {
                Some(last) if fault.read().is_some() => Arc::clone(last),
                _ => draft.get(),
            }),
            openings: RwSignal::new(0),
        }
    }

    /// The draft.
    pub fn get(self) -> Arc<Scenario> {
        self.draft.get()
    }

    /// Something worked out from the draft, which wakes its readers only when it changes.
    pub fn watch<T: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Scenario) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| read(&self.get()))
    }

    /// The draft's value at a path.
    pub fn at(self, place: &str) -> Value {
        path::get(&self.json.read(), place).clone()
    }

    /// Changes the draft. Quick changes with the same non-empty `gesture` are undone together.
    pub fn try_edit<T>(
        self,
        gesture: &str,
        change: impl FnOnce(&mut Scenario) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut scenario = Scenario::clone(&self.draft.get_untracked());
        let outcome = change(&mut scenario)?;
        self.replace(gesture, Arc::new(scenario));
        Ok(outcome)
    }

    /// Like [`try_edit`](Self::try_edit), for a change that cannot be refused.
    pub fn edit(self, gesture: &str, change: impl FnOnce(&mut Scenario)) {
        let mut scenario = Scenario::clone(&self.draft.get_untracked());
        change(&mut scenario);
        self.replace(gesture, Arc::new(scenario));
    }

    /// Changes the value at a path. Null removes it.
    pub fn set(self, place: &str, value: Value) -> Result<(), Error> {
        self.try_edit(place, |scenario| path::change(scenario, place, value))
    }

    fn replace(self, gesture: &str, scenario: Arc<Scenario>) {
        let old = self.draft.get_untracked();
        if old == scenario {
            return;
        }
        let now = js_sys::Date::now();
        let continues = self.gesture.with_value(|(last, at)| {
            !gesture.is_empty() && last == gesture && now - at <= ONE_GESTURE
        });
        if !continues {
            self.past.update(|past| {
                past.push(old);
                past.drain(..past.len().saturating_sub(MOST_STEPS));
            });
        }
        self.gesture.set_value((gesture.into(), now));
        self.future.set(vec![]);
        self.draft.set(scenario);
    }

    /// Whether the teacher has hidden, and whether they have locked, a part of the page or a slider.
    pub fn access(self, part: String) -> Memo<(bool, bool)> {
        self.watch(move |scenario| {
            (
                scenario.view.hidden.contains(&part),
                scenario.view.locked.contains(&part),
            )
        })
    }

    /// Opens another scenario, as a step that can be undone. The page's mode, and a lesson being written, stay.
    pub fn open(self, mut scenario: Scenario) {
        let old = self.draft.get_untracked();
        scenario.view.projector |= old.view.projector;
        scenario.view.embed |= old.view.embed;
        scenario.lesson = scenario
            .lesson
            .or_else(|| old.lesson.clone().filter(|lesson| lesson.name.is_empty()));
        let scenario = Arc::new(scenario);
        self.opened.set_value(Arc::clone(&scenario));
        self.replace("", scenario);
        *self.openings.write() += 1;
    }

    /// The preset that the draft is a variation of.
    pub fn preset(self) -> Option<&'static (&'static str, Scenario)> {
        presets::all()
            .iter()
            .find(|(_, preset)| preset.title == self.get().title)
    }

    /// Goes back to the lesson's step, or the preset or, if the scenario is not from one, to how it was opened.
    pub fn reset(self) {
        let lesson = self.draft.get_untracked().lesson.clone();
        let step = lesson.and_then(|lesson| lessons::open(&lesson, lesson.step, false).ok());
        let preset = step.or_else(|| untrack(|| self.preset()).map(|(_, preset)| preset.clone()));
        self.open(preset.unwrap_or_else(|| Scenario::clone(&self.opened.get_value())));
    }

    pub fn can_undo(self) -> bool {
        !self.past.read().is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.future.read().is_empty()
    }

    pub fn undo(self) {
        self.travel(self.past, self.future);
    }

    pub fn redo(self) {
        self.travel(self.future, self.past);
    }

    fn travel(self, from: RwSignal<Vec<Arc<Scenario>>>, to: RwSignal<Vec<Arc<Scenario>>>) {
        let step = from.write().pop();
        if let Some(scenario) = step {
            to.write().push(self.draft.get_untracked());
            self.gesture.set_value(Default::default());
            self.draft.set(scenario);
        }
    }
}
