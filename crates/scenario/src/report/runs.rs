//! Quantities over time.

use serde::{Deserialize, Serialize};

use crate::format::Quantity;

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

/// A run under a policy.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Run {
    /// The time of each state. Controls and indicators have one value fewer.
    pub times: Vec<f64>,
    /// The states.
    pub states: Vec<Series>,
    /// The controls.
    pub controls: Vec<Series>,
    /// The indicators.
    pub indicators: Vec<Series>,
    /// The first step, from 0, in which something goes wrong.
    pub broken_step: Option<usize>,
    /// How it went, in words.
    pub outcome: String,
}
