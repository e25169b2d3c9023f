//! The report on the usual advice.

use serde::{Deserialize, Serialize};

use super::shapes::Curve;
use super::verdict::{Certainty, Verdict};

/// The answer to `precautionary`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PrecautionaryReport {
    /// The indicator that Blim is on.
    pub indicator: String,
    /// Blim.
    pub blim: f64,
    /// Whether the advice can be followed for ever from every state that meets Blim.
    pub sustainable: bool,
    /// The lowest spawning biomass next year, among those states, under the least effort.
    pub least_next_ssb: Option<f64>,
    /// The least constant recruitment that would make the advice sustainable, if any would.
    pub least_recruitment: Option<f64>,
    /// The spawning biomass of the unfished equilibrium, unless it has no bound.
    pub unfished_ssb: Option<f64>,
    /// Whether no state can stay above Blim, if that is known.
    pub kernel_empty: Option<bool>,
    /// The test under the model's own recruitment, and then under others.
    pub curves: Vec<CurveTest>,
    /// A state that meets Blim today and falls below it under the least effort.
    pub counterexample: Option<Counterexample>,
    /// The usual and the viable advice for multiples of the chosen start, against its spawning
    /// biomass.
    pub advice_curves: Vec<Curve>,
    /// The advice in each start.
    pub starts: Vec<AdvisedStart>,
    /// How the test was extended to this model, if it was.
    pub notes: Vec<String>,
    /// The answer in words.
    pub verdict: Verdict,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// The test under one recruitment curve.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurveTest {
    /// The curve's name.
    pub label: String,
    /// The inequality in the form that suits the curve.
    pub condition: String,
    /// Its left side.
    pub left: Option<f64>,
    /// Its right side.
    pub right: Option<f64>,
    /// Whether the advice is sustainable.
    pub sustainable: bool,
    /// The spawning biomass of the unfished equilibrium.
    pub unfished_ssb: Option<f64>,
    /// Whether no state can stay above Blim.
    pub kernel_empty: Option<bool>,
    /// The lowest spawning biomass next year against today's.
    pub least_next: Vec<[f64; 2]>,
}

/// A state on which the usual advice fails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// Its numbers at age.
    pub state: Vec<f64>,
    /// Its spawning biomass in this year and the next few, under the least effort.
    pub ssb: Vec<f64>,
    /// What it is, in words.
    pub description: String,
}

/// The advice in one start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AdvisedStart {
    /// The start's label.
    pub label: String,
    /// Its spawning biomass.
    pub ssb: f64,
    /// Whether it stays above Blim for ever under the least effort.
    pub viable: bool,
    /// The effort of the usual advice, if there is one.
    pub advice: Option<f64>,
    /// The greatest effort that stays in the kernel, if there is one.
    pub viable_advice: Option<f64>,
    /// How sure `viable` is.
    #[serde(default)]
    pub certainty: Certainty,
}
