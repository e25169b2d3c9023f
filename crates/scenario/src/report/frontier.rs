//! Reports on sustainable thresholds.

use serde::{Deserialize, Serialize};

use super::kernel::KernelReport;
use super::shapes::Map;
use super::target::{Bracket, Target};
use super::verdict::{Certainty, Verdict};
use crate::format::Quantity;

/// Whether the least-effort rule is known to be the best.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conditions {
    /// Whether the theorem's conditions hold.
    pub hold: bool,
    /// Why, and what follows.
    pub explanation: String,
}

/// The answer to `maximin`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MaximinReport {
    /// The indicator that was raised.
    pub of: Quantity,
    /// Whether both ends of each bracket are proved.
    pub proved: bool,
    /// Whether the theorem applies.
    pub conditions: Conditions,
    /// The answer from each start.
    pub starts: Vec<MaximinStart>,
    /// The answer from the chosen start, in words.
    #[serde(default)]
    pub verdict: Verdict,
    /// The chance that its level holds, if the scenario says how recruitment varies.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub chance: Option<Chance>,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// The maximin from one start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MaximinStart {
    /// The start's label.
    pub label: String,
    /// `None` where the other thresholds cannot be met.
    pub maximin: Option<Bracket>,
    /// How sure that is.
    #[serde(default)]
    pub certainty: Certainty,
}

/// The answer to `frontier`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FrontierReport {
    /// The vertical axis.
    pub of: Quantity,
    /// The horizontal axis.
    pub against: Quantity,
    /// Whether every point is proved to hold.
    pub proved: bool,
    /// Whether the theorem applies.
    pub conditions: Conditions,
    /// The curve from each start.
    pub starts: Vec<FrontierStart>,
    /// The maximum sustainable yield, if the model has one.
    pub msy: Option<Msy>,
    /// The spawning biomass that shares are taken of.
    pub reference: Option<Reference>,
    /// Whether the scenario's thresholds can be held from the chosen start.
    pub verdict: Verdict,
    /// The chance that they hold, if the scenario says how recruitment varies.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub chance: Option<Chance>,
    /// The run behind the verdict.
    pub target: Option<Target>,
    /// For equations with one or two states: the kernel of the scenario's thresholds.
    pub kernel: Option<Box<KernelReport>>,
    /// For the same: the maximin of the vertical axis in every state.
    pub map: Option<Map>,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// How often thresholds hold under the least-effort rule, in seeded futures of variable
/// recruitment.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chance {
    /// The length of each future.
    pub years: usize,
    /// The number of futures.
    pub runs: usize,
    /// The share of them in which every threshold holds in every year.
    pub share: f64,
    /// Wilson's 95% interval for the true share.
    pub interval: [f64; 2],
    /// Whether the futures resample curves, biology or selectivity.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub resampled: bool,
}

/// The frontier from one start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FrontierStart {
    /// The start's label.
    pub label: String,
    /// `[against, of]`, the first rising. Empty where the other thresholds cannot be met.
    pub points: Vec<[f64; 2]>,
    /// Where the theorem does not apply, the curve beyond which nothing can be held.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outer_points: Option<Vec<[f64; 2]>>,
    /// Whether undecided runs may have left the curve short of the true one.
    pub open: bool,
    /// How sure the curve is.
    #[serde(default)]
    pub certainty: Certainty,
}

/// The equilibrium with the greatest catch within the range of effort.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Msy {
    /// The yearly catch.
    #[serde(rename = "yield")]
    pub catch: f64,
    /// The part of the catch that is landed, if the model has discards.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub landings: Option<f64>,
    /// The spawning biomass.
    pub ssb: f64,
    /// The effort.
    pub effort: f64,
    /// Whether a limit on effort is what stops the catch from being greater.
    pub at_effort_limit: bool,
}

/// A spawning biomass to compare with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reference {
    /// `unfished`, or a start's label.
    pub label: String,
    /// The spawning biomass.
    pub ssb: f64,
}
