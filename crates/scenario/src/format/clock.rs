//! From counts of steps to the model's own time.

use serde::{Deserialize, Serialize};

use super::Scenario;
use crate::text;

/// The length of a step, and the unit of time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Clock {
    /// The time that one step takes.
    pub step: f64,
    /// The unit, in the singular.
    pub unit: String,
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            step: 1.0,
            unit: "year".into(),
        }
    }
}

impl Clock {
    /// The time that so many steps take.
    pub fn time(&self, steps: usize) -> f64 {
        text::round_to(steps as f64 * self.step, 12)
    }

    /// `3 years`, for a number of steps. It is not rounded, since it is often a bound.
    pub fn duration(&self, steps: usize) -> String {
        let time = text::rounded(self.time(steps), 12);
        format!(
            "{time} {}",
            if time == "1" {
                self.unit.clone()
            } else {
                self.units()
            }
        )
    }

    /// `years`.
    pub fn units(&self) -> String {
        if self.unit.ends_with('s') {
            self.unit.clone()
        } else {
            format!("{}s", self.unit)
        }
    }

    /// `Years from now`, for an axis.
    pub fn heading(&self, since: &str) -> String {
        format!("{} {since}", text::capitalised(&self.units()))
    }

    /// `a year`, or `per day`, for a rate.
    pub fn per_unit(&self) -> String {
        if self.unit == "year" {
            "a year".into()
        } else {
            format!("per {}", self.unit)
        }
    }
}

impl Scenario {
    /// The model's time. An age-structured model steps a year at a time.
    pub fn clock(&self) -> Clock {
        let Some(model) = self.equations() else {
            return Clock::default();
        };
        let usual = if model.step.is_some() {
            "time unit"
        } else {
            "step"
        };
        Clock {
            step: model.step.unwrap_or(1.0),
            unit: self.units.get("time").map_or(usual, String::as_str).into(),
        }
    }
}
