//! From counts of steps to the model's own time.

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::scenario::Scenario;
use crate::text::{self, Count};

// The units that the catalogue has words for. Any other is the user's own word.
const YEAR: &str = "year";
const STEP: &str = "step";
const TIME_UNIT: &str = "time unit";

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
            unit: YEAR.into(),
        }
    }
}

impl Clock {
    /// Whether each step is a year.
    pub fn is_yearly(&self) -> bool {
        *self == Self::default()
    }

    /// The time that so many steps take.
    pub fn time(&self, steps: usize) -> f64 {
        text::round_to(steps as f64 * self.step, Count::DIGITS)
    }

    /// `3 years`, for a number of steps. It is not rounded, since it is often a bound.
    pub fn duration(&self, steps: usize) -> String {
        say!(
            clock_duration,
            unit = self.key(),
            count = Count(self.time(steps)),
            name = self.unit,
            names = self.plural()
        )
    }

    /// `years`.
    pub fn units(&self) -> String {
        say!(clock_units, unit = self.key(), names = self.plural())
    }

    /// `Years from now`, for an axis.
    #[deprecated = "it joins two pieces of English: put `units` into a whole message"]
    pub fn heading(&self, since: &str) -> String {
        format!("{} {since}", text::capitalised(&self.units()))
    }

    /// `a year`, or `per day`, for a rate.
    pub fn per_unit(&self) -> String {
        say!(clock_per_unit, unit = self.key(), name = self.unit)
    }

    /// The unit as the key of a variant, which cannot hold a space.
    fn key(&self) -> &str {
        if self.unit == TIME_UNIT {
            "time-unit"
        } else {
            &self.unit
        }
    }

    /// A guess at the plural of the user's own word.
    fn plural(&self) -> String {
        if self.unit.ends_with('s') {
            self.unit.clone()
        } else {
            say!(clock_plural, name = self.unit)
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
            TIME_UNIT
        } else {
            STEP
        };
        Clock {
            step: model.step.unwrap_or(1.0),
            unit: self.units.get("time").map_or(usual, String::as_str).into(),
        }
    }
}
