//! A place where JSON data does not fit the format's types, and the words for it.

use std::fmt;

use leeway_catalogue::say;
use serde::de::{self, Expected, Unexpected};
use serde_json::Value;

use crate::error::{Error, ErrorKind};
use crate::require::{self, QUOTED_NAME};
use crate::text::{comma_list, shortened};

/// The most characters of a path that an error gives, since users' keys may be of any length.
const LONGEST_PLACE: usize = 200;

/// The key that says which variant an object is.
pub(super) const KIND: &str = "kind";

/// A fault and its path. It is boxed because results of one word make serde's derived code smaller.
#[derive(Debug)]
pub(crate) struct Mismatch(Box<Located>);

#[derive(Debug)]
struct Located {
    /// The path, with a dot before every key.
    path: String,
    cause: Cause,
}

#[derive(Debug)]
pub(super) enum Cause {
    /// A value is of another type. It is `None` where only its length is wrong.
    Type(JsonType, Option<Value>),
    UnknownKey(String, &'static [&'static str]),
    UnknownChoice(String, &'static [&'static str]),
    UnknownKind(String, &'static [&'static str]),
    MissingKey(&'static str),
    MissingKind(&'static [&'static str]),
    /// Serde's own words, for a fault that none of the format's types can have.
    Other(String),
}

/// What a key takes.
#[derive(Clone, Copy, Debug)]
pub(super) enum JsonType {
    Number,
    Whole,
    Switch,
    Text,
    List,
    Pair,
    Object,
    NumberOrList,
}

impl From<Cause> for Mismatch {
    #[inline(never)]
    fn from(cause: Cause) -> Self {
        Self(Box::new(Located {
            path: String::new(),
            cause,
        }))
    }
}

impl Mismatch {
    /// The same fault, seen from the object that holds it under `key`.
    pub(super) fn under_key(mut self, key: &str) -> Self {
        self.0.path.insert_str(0, &format!(".{key}"));
        self
    }

    /// The same fault, seen from a tagged enum. An unknown variant of the enum itself is a fault of
    /// its kind.
    pub(super) fn of_tagged(self) -> Self {
        match &self.0.cause {
            Cause::UnknownChoice(kind, known) if self.0.path.is_empty() => {
                if kind.is_empty() {
                    Cause::MissingKind(known).into()
                } else {
                    Self::from(Cause::UnknownKind(kind.clone(), known)).under_key(KIND)
                }
            }
            _ => self,
        }
    }

    /// The same fault, seen from the list that holds it at `position`.
    pub(super) fn at_position(mut self, position: usize) -> Self {
        self.0.path.insert_str(0, &format!("[{position}]"));
        self
    }
}

impl de::Error for Mismatch {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Cause::Other(message.to_string()).into()
    }

    /// The reader checks every type that is asked for by name. Only a value at age leaves its type
    /// open.
    fn invalid_type(_: Unexpected, _: &dyn Expected) -> Self {
        Cause::Type(JsonType::NumberOrList, None).into()
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Cause::UnknownKey(key.into(), known).into()
    }

    fn unknown_variant(choice: &str, known: &'static [&'static str]) -> Self {
        Cause::UnknownChoice(choice.into(), known).into()
    }

    fn missing_field(key: &'static str) -> Self {
        Cause::MissingKey(key).into()
    }
}

impl From<&Mismatch> for Error {
    fn from(Mismatch(located): &Mismatch) -> Self {
        let path = located.path.strip_prefix('.').unwrap_or(&located.path);
        let place = &shortened(path, LONGEST_PLACE);
        match &located.cause {
            Cause::Type(wanted, found) => {
                ErrorKind::WrongType.at(place, wrong_type(*wanted, found.as_ref()))
            }
            Cause::UnknownKey(key, known) => require::unknown(key, known, place, "key"),
            Cause::UnknownChoice(choice, known) => require::unknown(choice, known, place, "choice"),
            Cause::UnknownKind(kind, known) => require::unknown(kind, known, place, "kind"),
            Cause::MissingKey(key) if place.is_empty() => {
                ErrorKind::Missing.at(place, say!(error_scenario_lacks_key, key))
            }
            Cause::MissingKey(key) => ErrorKind::Missing.at(place, say!(error_lacks_key, key)),
            Cause::MissingKind(known) => ErrorKind::Missing.at(
                place,
                say!(error_lacks_kind, key = KIND, choices = comma_list(known)),
            ),
            Cause::Other(message) => ErrorKind::WrongType.at(place, message.clone()),
        }
    }
}

fn wrong_type(wanted: JsonType, found: Option<&Value>) -> String {
    let wanted = match wanted {
        JsonType::Number => say!(type_number),
        JsonType::Whole => say!(type_whole),
        JsonType::Switch => say!(type_switch),
        JsonType::Text => say!(type_text),
        JsonType::List => say!(type_list),
        JsonType::Pair => say!(type_pair),
        JsonType::Object => say!(type_object),
        JsonType::NumberOrList => say!(type_number_or_list),
    };
    let found = match found {
        None => return say!(error_must_be, wanted),
        Some(Value::Array(_)) => say!(type_list),
        Some(Value::Object(_)) => say!(found_object),
        Some(Value::String(text)) => say!(found_text, text = shortened(text, QUOTED_NAME)),
        Some(plain @ (Value::Null | Value::Bool(_) | Value::Number(_))) => plain.to_string(),
    };
    say!(error_wrong_type, wanted, found)
}

impl fmt::Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Error::from(self).fmt(formatter)
    }
}

impl std::error::Error for Mismatch {}
