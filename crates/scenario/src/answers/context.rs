//! What an answer in progress can use: its pace, a place for drafts, and a memory of recent
//! results.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use leeway_core::Pace;
use serde::Serialize;

use crate::findings::Findings;

/// How many results are kept. One answer may use a dozen, and a reader often goes back to the one
/// before.
const KEPT: usize = 24;

/// A first look counts as the first of this many parts, so that it hardly moves the bar of
/// progress.
const FIRST_LOOK_PARTS: usize = 100;

/// Results with their keys, the most recently used first. One key may have a result of each type.
pub(crate) type Memory = RefCell<Vec<(String, Rc<dyn Any>)>>;

pub(crate) struct Context {
    pub pace: Pace,
    /// Whether anyone wants drafts.
    pub drafts: bool,
    memory: Rc<Memory>,
    draft: RefCell<Option<Box<dyn Findings>>>,
}

impl Context {
    pub fn new(memory: Rc<Memory>, drafts: bool) -> Self {
        Self {
            pace: Pace::default(),
            drafts,
            memory,
            draft: RefCell::default(),
        }
    }

    pub fn begin_first_look(&self) {
        self.pace.begin_part(0, FIRST_LOOK_PARTS);
    }

    /// Hands out a draft, and pauses so that it can be taken.
    pub fn show(&self, draft: impl Findings + 'static) -> impl Future<Output = ()> {
        self.draft.replace(Some(Box::new(draft)));
        self.pace.pause()
    }

    pub fn take_draft(&self) -> Option<Box<dyn Findings>> {
        self.draft.take()
    }

    /// The result remembered for `key`, if there is one.
    pub fn recall<T: 'static>(&self, key: &str) -> Option<Rc<T>> {
        let mut memory = self.memory.borrow_mut();
        let index = memory
            .iter()
            .position(|(known, value)| known == key && value.is::<T>())?;
        memory[..=index].rotate_right(1);
        Rc::clone(&memory[0].1).downcast().ok()
    }

    /// Forgets results of one type, but for the latest whose sizes add up to no more than `room`.
    pub fn keep_within<T: 'static>(&self, room: usize, size: impl Fn(&T) -> usize) {
        let mut taken = 0;
        self.memory.borrow_mut().retain(|(_, value)| {
            let Some(result) = value.downcast_ref() else {
                return true;
            };
            taken += size(result);
            taken <= room
        });
    }

    /// The result remembered for `key`, or else that of `work`.
    pub fn remember<T: 'static>(
        &self,
        key: String,
        work: impl Future<Output = T>,
    ) -> impl Future<Output = Rc<T>> {
        // A solver's state is large, and each caller's would hold copies of it, until together they
        // overflowed the stack.
        let work = Box::pin(work);
        async move {
            if let Some(known) = self.recall(&key) {
                return known;
            }
            let result = Rc::new(work.await);
            let mut memory = self.memory.borrow_mut();
            memory.insert(0, (key, Rc::clone(&result) as Rc<dyn Any>));
            memory.truncate(KEPT);
            result
        }
    }
}

/// A key that stands for the inputs of a result.
pub(super) fn key(inputs: &impl Serialize) -> String {
    serde_json::to_string(inputs).unwrap_or_default()
}
