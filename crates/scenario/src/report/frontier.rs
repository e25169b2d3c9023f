//! Reports on sustainable thresholds.

use serde::{Deserialize, Serialize};

use super::{Certainty, Verdict};
use crate::format::{Clock, Quantity};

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

/// Bounds on the best threshold. A floor holds at `lower`; a ceiling holds at `upper`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bracket {
    /// The lower bound, unless no floor was shown to hold.
    pub lower: Option<f64>,
    /// The upper bound, unless no ceiling was shown to hold.
    pub upper: Option<f64>,
    /// Whether the bracket is wider than the tolerance.
    pub open: bool,
}

impl Bracket {
    /// A bracket of an indicator that is signed so that more is better, in the indicator's own terms.
    pub(crate) fn unsigned(signed: leeway_core::monotone::Bracket, quantity: &Quantity) -> Self {
        let (lower, upper, open) = (signed.lower, Some(signed.upper), signed.open);
        if quantity.ceiling {
            Self {
                lower: upper.map(|level| 0.0 - level),
                upper: lower.map(|level| 0.0 - level),
                open,
            }
        } else {
            Self { lower, upper, open }
        }
    }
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
    /// The run behind the verdict.
    pub target: Option<Target>,
    /// For equations with one or two states: the kernel of the scenario's thresholds.
    pub kernel: Option<Box<super::KernelReport>>,
    /// For the same: the maximin of the vertical axis in every state.
    pub map: Option<super::Map>,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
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

/// The least-effort rule at the scenario's thresholds, from the chosen start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Target {
    /// The best threshold on the vertical axis, beside the others.
    pub maximin: Option<Bracket>,
    /// The first year in which a threshold is broken, the start being year 0.
    pub broken_year: Option<usize>,
    /// The name of the indicator that breaks first.
    pub broken_indicator: Option<String>,
    /// The years that the series are given for.
    pub years: Vec<usize>,
    /// Indicators and effort in those years.
    pub series: Vec<Series>,
    /// The time that each counted step takes.
    #[serde(default)]
    pub clock: Clock,
}

/// One quantity over time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Series {
    /// What it is.
    pub quantity: Quantity,
    /// Its values.
    pub values: Vec<f64>,
    /// Its threshold, or the greatest effort.
    pub limit: Option<f64>,
}

impl Series {
    /// A series with these values.
    pub fn new(quantity: Quantity, values: Vec<f64>, limit: Option<f64>) -> Self {
        Self {
            quantity,
            values,
            limit,
        }
    }
}
