//! What connects an input to the scenario.

use leeway_scenario::edit::path;
use leeway_scenario::{Error, Scenario};
use leptos::prelude::*;

use crate::store::store;

/// A value that can be shown and changed.
pub struct Binding<T: Send + Sync + 'static> {
    pub value: Memo<T>,
    place: StoredValue<String>,
    set: Callback<T, Result<(), Error>>,
}

impl<T: Send + Sync> Clone for Binding<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Binding<T> {}

/// A number that may be absent.
pub type Number = Binding<Option<f64>>;

impl<T: PartialEq + Send + Sync> Binding<T> {
    /// A value that is worked out from the scenario, or whose change touches several keys.
    pub fn new(
        place: impl Into<String>,
        get: impl Fn(&Scenario) -> T + Send + Sync + 'static,
        set: impl Fn(&mut Scenario, T) -> Result<(), Error> + Send + Sync + 'static,
    ) -> Self {
        let (store, place) = (store(), StoredValue::new(place.into()));
        let set = Callback::new(move |value| {
            store.try_edit(&place.get_value(), |scenario| set(scenario, value))
        });
        Self {
            value: store.watch(get),
            place,
            set,
        }
    }

    /// A value that is not in the scenario as it is shown.
    pub fn derived(value: Memo<T>, set: Callback<T, Result<(), Error>>) -> Self {
        Self {
            value,
            place: StoredValue::default(),
            set,
        }
    }

    fn of_key(
        place: String,
        read: impl Fn(serde_json::Value) -> T + Send + Sync + 'static,
        write: impl Fn(T) -> serde_json::Value + Send + Sync + 'static,
    ) -> Self {
        let (store, place) = (store(), StoredValue::new(place));
        let value = Memo::new(move |_| read(store.at(&place.read_value())));
        Self {
            value,
            place,
            set: Callback::new(move |value| store.set(&place.get_value(), write(value))),
        }
    }

    /// The path by which faults and the teacher's choices name it.
    pub fn place(self) -> String {
        self.place.get_value()
    }

    pub fn set(self, value: T) -> Result<(), Error> {
        self.set.run(value)
    }

    /// What is wrong with this value in the draft.
    pub fn fault(self) -> Memo<Option<String>> {
        let store = store();
        Memo::new(move |_| {
            let fault = store.fault.get()?;
            // A fault in a pair, such as the range of effort, belongs to both of its keys.
            let place = self.place.read_value();
            let in_pair = fault.message.contains("min is")
                && [".min", ".max", "[0]", "[1]"]
                    .iter()
                    .any(|end| place.strip_suffix(end) == Some(&fault.place));
            let inside = fault
                .place
                .strip_prefix(&*place)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']));
            let is_ours = in_pair || (inside && !place.is_empty());
            is_ours.then_some(fault.message)
        })
    }
}

impl Number {
    /// The number at a path, which is `default` when the key is absent.
    pub fn at(place: impl Into<String>, default: Option<f64>) -> Self {
        Self::of_key(
            place.into(),
            move |value| value.as_f64().or(default),
            |value| value.map(path::number).into(),
        )
    }
}

impl Binding<String> {
    /// The text at a path.
    pub fn text(place: impl Into<String>) -> Self {
        Self::of_key(
            place.into(),
            |value| value.as_str().unwrap_or_default().into(),
            Into::into,
        )
    }

    /// The text at a path, whose key is removed when it is empty.
    pub fn optional_text(place: impl Into<String>) -> Self {
        let write = |text: String| Some(text).filter(|text| !text.is_empty()).into();
        Self::of_key(
            place.into(),
            |value| value.as_str().unwrap_or_default().into(),
            write,
        )
    }

    /// The word at a path, which is `default` when the key is absent.
    pub fn choice(place: impl Into<String>, default: &'static str) -> Self {
        Self::of_key(
            place.into(),
            move |value| value.as_str().unwrap_or(default).into(),
            Into::into,
        )
    }

    /// The position at a path, as the value of a menu. It is `default` when the key is absent; empty removes the key.
    pub fn position(place: impl Into<String>, default: &'static str) -> Self {
        let read = move |value: serde_json::Value| {
            value
                .as_u64()
                .map_or(default.into(), |position| position.to_string())
        };
        Self::of_key(place.into(), read, |text| text.parse::<u64>().ok().into())
    }
}

impl Binding<bool> {
    /// The switch at a path.
    pub fn switch(place: impl Into<String>) -> Self {
        Self::of_key(place.into(), |value| value == true, Into::into)
    }
}
