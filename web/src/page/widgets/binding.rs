//! What connects an input to the scenario.

use leeway_catalogue::say;
use leeway_scenario::edit::path;
use leeway_scenario::{Error, ErrorKind, Scenario};
use leptos::prelude::*;
use serde_json::Value;

use crate::store::store;

/// What follows a range's path in the path of one of its ends.
const ENDS_OF_A_RANGE: [&str; 4] = [".min", ".max", "[0]", "[1]"];

/// A value that can be shown and changed.
pub struct Binding<T: Send + Sync + 'static> {
    pub value: Memo<T>,
    /// What its box says when it is left empty, if it may be.
    pub(super) when_empty: Option<fn() -> String>,
    place: StoredValue<String>,
    set: Callback<T, Result<(), Error>>,
}

// Deriving these would ask `T` to be `Copy`, though only handles to it are copied.
impl<T: Send + Sync> Clone for Binding<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Binding<T> {}

/// A number that may be absent.
pub type Number = Binding<Option<f64>>;

impl<T: PartialEq + Send + Sync> Binding<T> {
    /// A value that is worked out from the scenario, or whose change touches several keys. `place`
    /// is empty if no fault can be about it.
    pub fn new(
        place: impl Into<String>,
        get: impl Fn(&Scenario) -> T + Send + Sync + 'static,
        set: impl Fn(&mut Scenario, T) -> Result<(), Error> + Send + Sync + 'static,
    ) -> Self {
        let store = store();
        let place = StoredValue::new(place.into());
        let set = Callback::new(move |value| {
            store.try_edit_during(&place.get_value(), |scenario| set(scenario, value))
        });
        Self {
            place,
            ..Self::derived(store.watch(get), set)
        }
    }

    /// A value that is not in the scenario as it is shown.
    pub fn derived(value: Memo<T>, set: Callback<T, Result<(), Error>>) -> Self {
        Self {
            value,
            when_empty: None,
            place: StoredValue::default(),
            set,
        }
    }

    /// A choice that belongs to one dialog, and to no scenario.
    pub fn local(first: T) -> Self
    where
        T: Clone,
    {
        let value = RwSignal::new(first);
        let set = Callback::new(move |new| {
            value.set(new);
            Ok(())
        });
        Self::derived(Memo::new(move |_| value.get()), set)
    }

    /// The value of one key of the scenario's JSON.
    fn of_key(
        place: String,
        read: impl Fn(Value) -> T + Send + Sync + 'static,
        write: fn(T) -> Value,
    ) -> Self {
        let store = store();
        let place = StoredValue::new(place);
        let value = Memo::new(move |_| read(store.at(&place.read_value())));
        let set = Callback::new(move |value| store.set(&place.get_value(), write(value)));
        Self {
            place,
            ..Self::derived(value, set)
        }
    }

    /// The path by which faults and the teacher's choices name it.
    pub fn place(self) -> String {
        self.place.get_value()
    }

    pub fn set(self, value: T) -> Result<(), Error> {
        // A box that is taken off the page while it is typed in reports one last change.
        self.set.try_run(value).unwrap_or(Ok(()))
    }

    /// What is wrong with this value in the draft.
    pub fn fault(self) -> Memo<Option<String>> {
        let store = store();
        Memo::new(move |_| {
            let fault = store.fault.get()?;
            is_about(&fault, &self.place.read_value()).then_some(fault.message)
        })
    }
}

/// Whether a fault is in the value at `place`, or in something inside it.
fn is_about(fault: &Error, place: &str) -> bool {
    if place.is_empty() {
        return false;
    }
    // A range whose ends are out of order is the fault of both.
    if matches!(fault.kind, ErrorKind::BadRange { .. })
        && let Some(end) = place.strip_prefix(&fault.place)
        && ENDS_OF_A_RANGE.contains(&end)
    {
        return true;
    }
    let inside = fault.place.strip_prefix(place);
    inside.is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
}

impl Number {
    /// The number at a path.
    pub fn at(place: impl Into<String>) -> Self {
        Self::of_number(place.into(), None)
    }

    /// The number at a path, which is `default` when the key is absent.
    pub fn at_or(place: impl Into<String>, default: f64) -> Self {
        Self::of_number(place.into(), Some(default))
    }

    fn of_number(place: String, default: Option<f64>) -> Self {
        Self::of_key(
            place,
            move |value| value.as_f64().or(default),
            |value| value.map(path::number).into(),
        )
    }

    /// The same number, whose box may be emptied to remove it.
    pub fn optional(self) -> Self {
        self.empty_as(|| say!(input_none))
    }

    /// The same, with the words for an empty box.
    pub fn empty_as(self, words: fn() -> String) -> Self {
        Self {
            when_empty: Some(words),
            ..self
        }
    }

    /// The same number in another unit, to which `shown` converts and from which `kept` does.
    pub fn converted(
        self,
        shown: impl Fn(f64) -> f64 + Send + Sync + 'static,
        kept: impl Fn(f64) -> Result<f64, Error> + Send + Sync + 'static,
    ) -> Self {
        Self {
            value: Memo::new(move |_| self.value.get().map(&shown)),
            set: Callback::new(move |value: Option<f64>| self.set(value.map(&kept).transpose()?)),
            ..self
        }
    }
}

impl Binding<String> {
    /// The text at a path.
    pub fn text(place: impl Into<String>) -> Self {
        Self::choice(place, "")
    }

    /// The text at a path, whose key is removed when it is empty.
    pub fn optional_text(place: impl Into<String>) -> Self {
        Self::of_key(
            place.into(),
            |value| value.as_str().unwrap_or_default().into(),
            |text| (!text.is_empty()).then_some(text).into(),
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

    /// The position at a path, as the value of a menu. It is `default` when the key is absent;
    /// empty removes the key.
    pub fn position(place: impl Into<String>, default: &'static str) -> Self {
        Self::of_key(
            place.into(),
            move |value| match value.as_u64() {
                Some(position) => position.to_string(),
                None => default.into(),
            },
            |text| text.parse::<u64>().ok().into(),
        )
    }
}

impl Binding<bool> {
    /// The switch at a path.
    pub fn switch(place: impl Into<String>) -> Self {
        Self::of_key(place.into(), |value| value == true, Into::into)
    }
}
