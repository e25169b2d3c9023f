//! The report on the time of crisis.

use serde::{Deserialize, Serialize};

use super::runs::Run;
use super::shapes::Map;
use super::verdict::{Certainty, Verdict};
use crate::format::Start;

/// The answer to `crisis`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CrisisReport {
    /// The steps of crisis from each start.
    pub starts: Vec<CrisisStart>,
    /// The verdict on the chosen start.
    pub verdict: Verdict,
    /// The steps of crisis over the states. Those in no band have no way back.
    pub map: Map,
    /// A path from the chosen start with the fewest.
    pub run: Option<Run>,
    /// See [`Report::start_in_need`](super::Report::start_in_need).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start_in_need: Option<Start>,
    /// Reasons for care.
    pub warnings: Vec<String>,
}

/// The time of crisis from one start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CrisisStart {
    /// The start's label.
    pub label: String,
    /// The fewest steps in which a threshold is broken, or `None` if there is no way back.
    pub years: Option<usize>,
    /// How sure that is.
    #[serde(default)]
    pub certainty: Certainty,
}
