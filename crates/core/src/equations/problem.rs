//! What can be wrong with an expression.

use alloc::string::String;

use super::Wanted;
use super::parser::{MOST_CHARACTERS, MOST_NESTING};

/// What is wrong with an expression.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Problem {
    #[error("the character “{0}” has no meaning here")]
    Character(char),
    #[error("this is not a number that can be used")]
    Number,
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("unknown name “{name}”{}", suggestion(nearest))]
    UnknownName {
        name: String,
        nearest: Option<String>,
    },
    #[error(
        "unknown function “{name}”{} To multiply, write a * before the bracket.",
        if nearest.is_some() { suggestion(nearest) } else { ".".into() }
    )]
    UnknownFunction {
        name: String,
        nearest: Option<String>,
    },
    #[error("{function} takes {wanted}")]
    Arguments {
        function: &'static str,
        wanted: &'static str,
    },
    #[error("“{0}” is defined in terms of itself")]
    Circular(String),
    #[error("is longer than the limit of {MOST_CHARACTERS} characters")]
    TooLong,
    #[error("is nested deeper than the limit of {MOST_NESTING}")]
    TooDeep,
    #[error("makes the model longer than the limit of {0} operations")]
    TooLarge(usize),
}

impl Problem {
    /// What was wanted, if this is [`Self::Expected`] or [`Self::Arguments`] as the parser raises
    /// them.
    pub fn wanted(&self) -> Option<Wanted> {
        match self {
            Self::Expected(wanted) | Self::Arguments { wanted, .. } => Wanted::from_english(wanted),
            Self::Character(_)
            | Self::Number
            | Self::UnknownName { .. }
            | Self::UnknownFunction { .. }
            | Self::Circular(_)
            | Self::TooLong
            | Self::TooDeep
            | Self::TooLarge(_) => None,
        }
    }
}

fn suggestion(nearest: &Option<String>) -> String {
    match nearest {
        Some(name) => alloc::format!("; did you mean “{name}”?"),
        None => String::new(),
    }
}
