//! What the exact solvers report of the scenario's own thresholds.

use serde::{Deserialize, Serialize};

use super::runs::Series;
use crate::format::{Clock, Quantity};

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
    /// A bracket of an indicator that is signed so that more is better, in the indicator's own
    /// terms.
    pub(crate) fn unsigned(signed: leeway_core::monotone::Bracket, quantity: &Quantity) -> Self {
        let open = signed.open;
        if quantity.ceiling {
            // Subtracting from zero keeps 0 from becoming −0.
            Self {
                lower: Some(0.0 - signed.upper),
                upper: signed.lower.map(|level| 0.0 - level),
                open,
            }
        } else {
            Self {
                lower: signed.lower,
                upper: Some(signed.upper),
                open,
            }
        }
    }
}
