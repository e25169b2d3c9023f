//! Opening the steps of lessons.

use leeway_catalogue::say;
use leeway_scenario::{Error, Scenario, lessons};
use leptos::prelude::*;

use crate::notices::{Notices, notices};
use crate::store::{Store, store};

#[derive(Clone, Copy)]
pub struct Guide {
    store: Store,
    notices: Notices,
}

impl Guide {
    pub fn new() -> Self {
        Self {
            store: store(),
            notices: notices(),
        }
    }

    /// Opens the first step of one of Leeway's own lessons.
    pub fn begin(self, name: &str) {
        let present = self.store.valid.get_untracked();
        if present.lesson.iter().any(|lesson| lesson.is_custom()) {
            self.notices.tell(say!(lesson_replaced));
        }
        self.visit(lessons::begin(&present, name));
    }

    pub fn begin_first(self) {
        self.begin(lessons::all()[0].0);
    }

    /// Opens another step of the lesson on show.
    pub(super) fn go_to(self, position: usize) {
        self.visit(self.step(position, false));
    }

    /// Does the task of the step on show. Reset still goes back to its start.
    pub(super) fn solve(self, position: usize) {
        if let Some(solved) = self.or_warn(self.step(position, true)) {
            self.store.edit(|scenario| *scenario = solved);
        }
    }

    pub(super) fn close(self) {
        let mut scenario = Scenario::clone(&self.store.valid.get_untracked());
        scenario.lesson = None;
        self.store.visit(scenario);
    }

    fn step(self, position: usize, is_solved: bool) -> Result<Scenario, Error> {
        lessons::go_to(&self.store.valid.get_untracked(), position, is_solved)
    }

    fn visit(self, step: Result<Scenario, Error>) {
        if let Some(scenario) = self.or_warn(step) {
            self.store.visit(scenario);
        }
    }

    fn or_warn(self, step: Result<Scenario, Error>) -> Option<Scenario> {
        if let Err(error) = &step {
            let fault = error.to_string();
            self.notices.warn(say!(lesson_not_opened, fault));
        }
        step.ok()
    }
}
