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
