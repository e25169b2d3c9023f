//! The report on reference points and ceilings.

use serde::{Deserialize, Serialize};

use super::frontier::Msy;
use super::verdict::Verdict;

/// The answer to `reference-points`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReferenceReport {
    /// What no state can sustain, unless the stock can grow without bound.
    pub ceilings: Option<Ceilings>,
    /// The maximum sustainable yield.
    pub msy: Option<Msy>,
    /// The catch that is proved to bound every lasting one, if there are ceilings. It is MSY,
    /// unless recruitment can fall.
    #[serde(default)]
    pub most_yield: Option<f64>,
    /// MSY, F0.1, Fmax, F at the chosen SPR and the crash efforts, in that order, where they exist.
    pub points: Vec<Equilibrium>,
    /// The equilibria from no effort up.
    pub curve: Vec<Equilibrium>,
    /// Whether no state can hold the scenario's thresholds, if that is known.
    pub kernel_empty: Option<bool>,
    /// The observed years.
    pub observed: Vec<ObservedYear>,
    /// The starts, which play no part.
    pub starts: Vec<Label>,
    /// The answer in words.
    pub verdict: Verdict,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// Levels that no state can sustain.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ceilings {
    /// On the spawning biomass.
    pub ssb: f64,
    /// On the catch. It is loose; MSY is the sharp one.
    #[serde(rename = "yield")]
    pub catch: f64,
    /// The paper's contraction constant.
    pub contraction: f64,
    /// Whether it is below 1, as the paper's proof needs.
    pub condition_holds: bool,
}

/// The stock under a constant effort.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Equilibrium {
    /// Which reference point it is, if any.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// The effort.
    pub effort: f64,
    /// The mean fishing mortality.
    pub fbar: f64,
    /// The spawning biomass, unless it has no bound.
    pub ssb: Option<f64>,
    /// The catch, likewise.
    #[serde(rename = "yield")]
    pub catch: Option<f64>,
    /// The part of the catch that is landed, if the model has discards.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub landings: Option<f64>,
    /// Spawning biomass per recruit.
    pub spawners_per_recruit: Option<f64>,
    /// Catch per recruit.
    pub yield_per_recruit: Option<f64>,
}

/// An observed year.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ObservedYear {
    /// When.
    pub year: f64,
    /// The spawning biomass.
    pub ssb: Option<f64>,
    /// The catch.
    #[serde(rename = "yield")]
    pub catch: Option<f64>,
    /// Whether the spawning biomass is above its ceiling.
    pub ssb_too_high: bool,
    /// Whether the catch is more than any state can sustain.
    pub catch_too_high: bool,
}

/// A start about which there is nothing to say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Label {
    /// The start's label.
    pub label: String,
}
