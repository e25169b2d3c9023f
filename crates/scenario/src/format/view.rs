//! What the page shows, kept in the scenario so that a link shows the same.

use serde::{Deserialize, Serialize};

use super::is_default;

/// The reader's choices. None of them changes an answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct View {
    /// The position of the start that the verdict is about.
    #[serde(skip_serializing_if = "is_default")]
    pub start: usize,
    /// The position of the start whose spawning biomass is the reference. With none, it is the unfished one.
    #[serde(skip_serializing_if = "is_default")]
    pub reference: Option<usize>,
    /// Whether spawning biomass is shown as a share of the reference.
    #[serde(skip_serializing_if = "is_default")]
    pub share: bool,
}
