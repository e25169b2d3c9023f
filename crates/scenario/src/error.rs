//! A refusal: where, and why.

use serde::{Deserialize, Serialize};

/// Why an input was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{place}{}{message}", if place.is_empty() { "" } else { ": " })]
#[non_exhaustive]
pub struct Error {
    /// The path of the key at fault, such as `model.stocks[0].maturity[3]`. Empty if the fault is in the whole.
    pub place: String,
    /// The cause and, where there is one, the fix.
    pub message: String,
}

impl Error {
    /// A refusal of the key at `place`.
    pub fn new(place: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            place: place.into(),
            message: message.into(),
        }
    }
}

/// Refuses the key at `place` unless `fine`.
pub(crate) fn require(
    fine: bool,
    place: &str,
    message: impl FnOnce() -> String,
) -> Result<(), Error> {
    if fine {
        Ok(())
    } else {
        Err(Error::new(place, message()))
    }
}

/// Refuses a list or text of more than `most` `things`.
pub(crate) fn at_most(count: usize, most: usize, place: &str, things: &str) -> Result<(), Error> {
    require(count <= most, place, || {
        format!("has {count} {things}, and the limit is {most}")
    })
}
