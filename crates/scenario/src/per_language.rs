//! Lists that are made once for each language, and kept.

use std::sync::{Mutex, PoisonError};

use leeway_catalogue::Language;

pub(crate) struct PerLanguage<T: 'static>(Mutex<Vec<(Language, &'static [T])>>);

impl<T> PerLanguage<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(vec![]))
    }

    /// The list in the current language. `make` is called only the first time.
    pub fn get(&self, make: impl FnOnce() -> Vec<T>) -> &'static [T] {
        let language = Language::current();
        let mut made = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&(_, list)) = made.iter().find(|(known, _)| *known == language) {
            return list;
        }
        // There are few languages, so little is ever leaked.
        let list = &*make().leak();
        made.push((language, list));
        list
    }
}
