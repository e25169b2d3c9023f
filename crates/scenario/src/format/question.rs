//! The questions a scenario can ask.

use serde::{Deserialize, Serialize};

use super::is_default;
use super::read::tagged;

tagged! {
    /// What is asked.
    Question {
        /// Which pairs of thresholds can be held for ever?
        "frontier" => Frontier(Frontier),
        /// How high can one threshold be, beside the others?
        "maximin" => Maximin(Maximin),
        /// From which states can the thresholds be held?
        "kernel" => Kernel(Kernel),
    }
}

/// Settings of the `frontier` question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Frontier {
    /// The indicator on the vertical axis.
    pub of: String,
    /// The indicator on the horizontal axis.
    pub against: String,
    /// The number of points on each curve.
    pub points: usize,
    /// The relative accuracy, if not 1e-4.
    #[serde(skip_serializing_if = "is_default")]
    pub tolerance: Option<f64>,
}

impl Default for Frontier {
    fn default() -> Self {
        Self { of: "yield".into(), against: "ssb".into(), points: 200, tolerance: None }
    }
}

/// Settings of the `maximin` question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Maximin {
    /// The indicator to raise. Its own threshold is ignored.
    pub of: String,
    /// The relative width of the bracket, if not 1e-4.
    #[serde(skip_serializing_if = "is_default")]
    pub tolerance: Option<f64>,
}

impl Default for Maximin {
    fn default() -> Self {
        Self { of: "yield".into(), tolerance: None }
    }
}

/// Settings of the `kernel` question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Kernel {
    /// The cells along each axis.
    pub grid: usize,
    /// The number of steps, if not for ever.
    #[serde(skip_serializing_if = "is_default")]
    pub horizon: Option<usize>,
}

impl Default for Kernel {
    fn default() -> Self {
        Self { grid: 512, horizon: None }
    }
}

impl Question {
    /// The names of the indicators that the question is about.
    pub fn indicators_mut(&mut self) -> Vec<&mut String> {
        match self {
            Self::Frontier(frontier) => vec![&mut frontier.of, &mut frontier.against],
            Self::Maximin(maximin) => vec![&mut maximin.of],
            _ => vec![],
        }
    }
}
