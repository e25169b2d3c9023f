//! A refusal: where, of what kind, and why in words.

use std::fmt;

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

/// Why an input was refused.
///
/// The message is for people, and changes with the language. Programs should look at the kind. Two
/// errors are equal if they have the same place and message.
///
/// ```
/// use leeway_scenario::{ErrorKind, link};
///
/// let error = link::open("?preset=toothfish&yield=-5").unwrap_err();
/// let ErrorKind::OutOfRange { value, least, .. } = error.kind else { panic!("{error}") };
/// assert_eq!((value, least), (-5.0, 0.0));
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Error {
    /// The path of the key at fault, such as `model.stocks[0].maturity[3]`. Empty if the fault is
    /// in the whole.
    pub place: String,
    /// The cause and, where there is one, the fix.
    pub message: String,
    /// What sort of fault it is, with its numbers.
    #[serde(default)]
    pub kind: ErrorKind,
}

/// The sorts of fault.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's doc names its fields")]
pub enum ErrorKind {
    /// Text is not valid JSON, at this `line` and `column`, counted from 1.
    Syntax { line: usize, column: usize },
    /// An expression has a fault at this `position`, counted in characters from 0.
    Expression { position: usize },
    /// A value is not of the type that its key takes, or text is not a number.
    WrongType,
    /// A number's digits could be read as `with_point` or as `with_comma`.
    AmbiguousNumber { with_point: f64, with_comma: f64 },
    /// A `value` is not between `least` and `most`.
    OutOfRange { value: f64, least: f64, most: f64 },
    /// A range's `min` and `max` are out of order, or too close together.
    BadRange { min: f64, max: f64 },
    /// A list has `found` entries where `expected` are needed.
    WrongLength { found: usize, expected: usize },
    /// Something's size is `found`, and its limit is `most`.
    TooLarge { found: u64, most: u64 },
    /// A `name` is not known. `nearest` is the most like it of those that are.
    UnknownName {
        name: String,
        nearest: Option<String>,
    },
    /// A name breaks the rules for names.
    BadName,
    /// Something that must be unique is given twice.
    Repeated,
    /// Something that is needed is not given.
    Missing,
    /// Values that are each valid do not go together.
    Inconsistent,
    /// The scenario or link is of version `found`, and this Leeway reads up to `newest`.
    NewerVersion { found: u64, newest: u64 },
    /// A file cannot be unpacked or parsed as the format that it claims to be.
    Damaged,
    /// A link has lost its end.
    LinkCutOff,
    /// Some of a link's characters were changed.
    LinkCorrupt,
    /// The question, or this key of it, does not apply to this model.
    NotApplicable,
    /// The question needs a monotone model, and this one was not shown to be.
    NotMonotone,
    /// The error was made by [`Error::new`], which takes no kind.
    #[default]
    Other,
}

impl Error {
    /// A refusal of the key at `place`, of kind [`ErrorKind::Other`].
    pub fn new(place: impl Into<String>, message: impl Into<String>) -> Self {
        ErrorKind::Other.at(&place.into(), message.into())
    }

    /// The same fault, at another place.
    pub(crate) fn moved_to(self, place: &str) -> Self {
        self.kind.at(place, self.message)
    }

    /// The same fault, told by a message that takes in its place and its own message.
    pub(crate) fn retold(self, tell: impl FnOnce(String) -> String) -> Self {
        let message = tell(self.to_string());
        self.kind.at("", message)
    }
}

impl ErrorKind {
    /// A refusal of this kind, of the key at `place`.
    pub fn at(self, place: &str, message: String) -> Error {
        Error {
            place: place.into(),
            message,
            kind: self,
        }
    }

    /// The kind for something whose size is past its limit.
    pub fn too_large(found: usize, most: usize) -> Self {
        Self::TooLarge {
            found: found as u64,
            most: most as u64,
        }
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.place == other.place && self.message == other.message
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.place.is_empty() {
            formatter.write_str(&self.message)
        } else {
            formatter.write_str(&say!(
                error_at_place,
                place = self.place,
                message = self.message
            ))
        }
    }
}

impl std::error::Error for Error {}
