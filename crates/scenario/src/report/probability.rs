//! The report on probability.

use serde::{Deserialize, Serialize};

use super::shapes::{Curve, Map};
use super::verdict::{Certainty, Verdict};
use crate::format::Quantity;

/// The answer to `probability`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProbabilityReport {
    /// The probability from each start.
    pub starts: Vec<ProbabilityStart>,
    /// The verdict on the chosen start.
    pub verdict: Verdict,
    /// Seeded runs from the chosen start.
    pub simulation: Option<Simulation>,
    /// The spread of all those runs over time: of each state of equations, or of a stock's
    /// spawning biomass and catch.
    #[serde(default)]
    pub fans: Vec<PercentileFan>,
    /// For equations: the probability over the states, and then the best first value of each
    /// control.
    pub maps: Vec<Map>,
    /// For an age-structured model: the frontier with no variability, in the worst case, and at
    /// each confidence.
    pub frontiers: Vec<ConfidentFrontier>,
    /// For an age-structured model: the risk of being below the `ssb` threshold.
    pub risk: Option<Risk>,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// The probability of meeting every threshold up to the horizon.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProbabilityStart {
    /// The start's label.
    pub label: String,
    /// The grid's estimate or, where that failed its check and for an age-structured model, the
    /// share of seeded runs.
    pub probability: f64,
    /// How sure that is.
    #[serde(default)]
    pub certainty: Certainty,
}

/// Seeded runs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Simulation {
    /// How many there were.
    pub runs: usize,
    /// The share that met every threshold.
    pub share: f64,
    /// A 95% interval for the true share (Wilson's).
    pub interval: [f64; 2],
    /// Some of them, for each state.
    pub fans: Vec<Fan>,
}

/// Runs of one quantity over time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fan {
    /// What it is.
    pub quantity: Quantity,
    /// Its threshold.
    pub limit: Option<f64>,
    /// The runs that succeed, as `[time, value]`.
    pub successes: Vec<Vec<[f64; 2]>>,
    /// The runs that fail.
    pub failures: Vec<Vec<[f64; 2]>>,
}

/// The spread of one quantity over time, in all the seeded runs.
///
/// A run that ends early, because a state has left its range, counts at its last value from then
/// on. Leaving it out would show only the survivors.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PercentileFan {
    /// What it is.
    pub quantity: Quantity,
    /// Its threshold.
    pub limit: Option<f64>,
    /// The time of each step, in the model's unit.
    pub times: Vec<f64>,
    /// Its [`PERCENTILES`](Self::PERCENTILES) at each of those times.
    pub percentiles: Vec<[f64; 5]>,
}

impl PercentileFan {
    /// The percentiles that are given, in order.
    pub const PERCENTILES: [usize; 5] = [5, 25, 50, 75, 95];
}

/// A frontier of spawning biomass against catch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ConfidentFrontier {
    /// The curve.
    pub curve: Curve,
    /// The two sides of a 95% interval for it, if it is simulated.
    pub sides: Option<[Vec<[f64; 2]>; 2]>,
}

/// The risk of a spawning biomass below its threshold.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Risk {
    /// In each year.
    pub by_year: Vec<f64>,
    /// In the worst year: the figure that ICES holds to 5%.
    pub worst_year: f64,
    /// In at least one year.
    pub ever: f64,
}
