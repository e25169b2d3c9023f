//! The scenario, which is the page's only state, and its history.

use std::sync::Arc;

use leeway_scenario::edit::path;
use leeway_scenario::{Error, Scenario, presets};
use leptos::prelude::*;
use serde_json::Value;

/// The most steps that can be undone.
const MOST_STEPS: usize = 200;
/// Changes to one thing this many milliseconds apart, or less, are one step.
const ONE_GESTURE_MS: f64 = 800.0;

/// The preset that is there to be typed over, and so is no example.
const BLANK: &str = "blank";

/// What was last changed, and when. An empty name is a change that stands alone.
#[derive(Default)]
struct Gesture {
    name: String,
    time: f64,
}

impl Gesture {
    fn goes_on_with(&self, next: &Self) -> bool {
        !next.name.is_empty() && next.name == self.name && next.time - self.time <= ONE_GESTURE_MS
    }
}

/// What the teacher has done to a part of the page, or to a slider.
#[derive(Clone, Copy, PartialEq)]
pub struct Access {
    pub is_hidden: bool,
    pub is_locked: bool,
}

impl Access {
    pub fn of(scenario: &Scenario, part: &str) -> Self {
        Self {
            is_hidden: scenario.view.hidden.iter().any(|other| other == part),
            is_locked: scenario.view.locked.iter().any(|other| other == part),
        }
    }

    pub fn is_free(self) -> bool {
        !self.is_hidden && !self.is_locked
    }
}

/// Whether a scenario is one of the examples, or a variation of one.
pub fn is_example(scenario: &Scenario) -> bool {
    let mut examples = presets::all().iter().filter(|(name, _)| *name != BLANK);
    examples.any(|(_, preset)| preset.title == scenario.title)
}

/// The scenario being edited. It may hold a fault; only [`Store::valid`] goes to the solver and
/// into links.
#[derive(Clone, Copy)]
pub struct Store {
    draft: RwSignal<Arc<Scenario>>,
    past: RwSignal<Vec<Arc<Scenario>>>,
    future: RwSignal<Vec<Arc<Scenario>>>,
    gesture: StoredValue<Gesture>,
    /// The link, example, file or lesson's step as it was opened, which Reset goes back to.
    pub opened: StoredValue<Arc<Scenario>>,
    json: Memo<Arc<Value>>,
    /// What is wrong with the draft.
    pub fault: Memo<Option<Error>>,
    /// The last draft with no fault.
    pub valid: Memo<Arc<Scenario>>,
    /// Rises each time another scenario is opened.
    pub openings: RwSignal<u32>,
    /// Rises with each change that the browser's Back button should undo.
    pub visits: RwSignal<u32>,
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
            visits: RwSignal::new(0),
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

    /// Changes the draft, as one step that can be undone.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) {
        self.edit_during("", change);
    }

    /// Like [`edit`](Self::edit), for a change that can be refused. The draft then stays as it was.
    pub fn try_edit<T>(
        self,
        change: impl FnOnce(&mut Scenario) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.try_edit_during("", change)
    }

    /// Like [`edit_during`](Self::edit_during), for a change that can be refused.
    pub fn try_edit_during<T>(
        self,
        gesture: &str,
        change: impl FnOnce(&mut Scenario) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut scenario = Scenario::clone(&self.draft.get_untracked());
        let outcome = change(&mut scenario)?;
        self.replace(gesture, Arc::new(scenario));
        Ok(outcome)
    }

    /// Changes the draft. Quick changes with the same `gesture`, such as a drag, are undone
    /// together.
    pub fn edit_during(self, gesture: &str, change: impl FnOnce(&mut Scenario)) {
        let mut scenario = Scenario::clone(&self.draft.get_untracked());
        change(&mut scenario);
        self.replace(gesture, Arc::new(scenario));
    }

    /// Changes the value at a path. Null removes it.
    pub fn set(self, place: &str, value: Value) -> Result<(), Error> {
        self.try_edit_during(place, |scenario| path::change(scenario, place, value))
    }

    fn replace(self, gesture: &str, scenario: Arc<Scenario>) {
        let old = self.draft.get_untracked();
        if old == scenario {
            return;
        }
        let gesture = Gesture {
            name: gesture.into(),
            time: js_sys::Date::now(),
        };
        if !self.gesture.read_value().goes_on_with(&gesture) {
            self.past.update(|past| {
                past.push(old);
                past.drain(..past.len().saturating_sub(MOST_STEPS));
            });
        }
        self.gesture.set_value(gesture);
        self.future.set(vec![]);
        self.draft.set(scenario);
    }

    pub fn access(self, part: String) -> Memo<Access> {
        self.watch(move |scenario| Access::of(scenario, &part))
    }

    /// Opens an example or a file. The page's mode, a pinned result and a lesson being written
    /// stay.
    pub fn open(self, mut scenario: Scenario) {
        if scenario.view.pinned.is_none() {
            scenario.view.pinned = self.draft.get_untracked().view.pinned.clone();
        }
        self.visit(self.in_present_mode(scenario));
    }

    /// Opens exactly this scenario, as a step that can be undone.
    pub fn visit(self, scenario: Scenario) {
        self.opened.set_value(Arc::new(scenario.clone()));
        self.show(scenario);
        self.count_visit();
    }

    /// Makes the last change one that Back undoes.
    pub fn count_visit(self) {
        *self.visits.write() += 1;
    }

    /// Shows another scenario in a fresh view, and leaves what Reset and Back go to as they are.
    pub fn show(self, scenario: Scenario) {
        self.replace("", Arc::new(scenario));
        *self.openings.write() += 1;
    }

    /// Goes back to the scenario as it was opened.
    pub fn reset(self) {
        self.show(self.in_present_mode(Scenario::clone(&self.opened.get_value())));
    }

    fn in_present_mode(self, mut scenario: Scenario) -> Scenario {
        let present = self.draft.get_untracked();
        scenario.view.projector |= present.view.projector;
        scenario.view.embed |= present.view.embed;
        if scenario.lesson.is_none() {
            let lesson = present.lesson.clone();
            scenario.lesson = lesson.filter(|lesson| lesson.is_custom());
        }
        scenario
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
            self.gesture.set_value(Gesture::default());
            self.draft.set(scenario);
        }
    }
}
