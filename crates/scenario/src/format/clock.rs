//! From counts of steps to the model's own time.

use std::ops::RangeInclusive;

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::scenario::Scenario;
use crate::error::{Error, ErrorKind};
use crate::text::{self, Count};
use crate::{limits, require};

// The units that the catalogue has words for. Any other is the user's own word.
const YEAR: &str = "year";
const STEP: &str = "step";
const TIME_UNIT: &str = "time unit";

/// A time that passes a whole number of steps by no more than this share does so only by rounding,
/// as 2.1 does seven steps of 0.3.
const ROUNDING: f64 = 1e-10;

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

    /// The steps in a time, rounded up to a whole one. A time that is negative, or longer than any
    /// horizon may be, is refused.
    ///
    /// ```
    /// let lake = leeway_scenario::presets::preset("lake")?;
    /// assert_eq!(lake.clock().steps(2.55)?, 26);
    /// # Ok::<(), leeway_scenario::Error>(())
    /// ```
    pub fn steps(&self, time: f64) -> Result<usize, Error> {
        let steps = self.steps_in(time);
        if time >= 0.0 && (0.0..=limits::HORIZON as f64).contains(&steps) {
            return Ok(steps as usize);
        }
        Err(self.out_of_range(time, 0..=limits::HORIZON, ""))
    }

    /// The whole steps that cover a time, however many.
    pub(crate) fn steps_in(&self, time: f64) -> f64 {
        (time / self.step * (1.0 - ROUNDING)).ceil()
    }

    /// The refusal of a time that is not within a range of steps.
    fn out_of_range(&self, time: f64, steps: RangeInclusive<usize>, place: &str) -> Error {
        let (fewest, most) = steps.into_inner();
        let mut message = say!(
            error_time_not_between,
            least = Count(self.time(fewest)),
            most = self.duration(most),
            given = Count(time)
        );
        if self.step != 1.0 && time > self.time(most) {
            message = say!(
                error_time_too_many_steps,
                fault = message,
                steps = Count::of(most),
                step = Count(self.step)
            );
        }
        let kind = ErrorKind::OutOfRange {
            value: time,
            least: self.time(fewest),
            most: self.time(most),
        };
        kind.at(place, message)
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
        text::plural(&self.unit)
    }
}

impl Scenario {
    /// Refuses a count of steps outside a range. The message is in the model's time, and the kind
    /// counts steps as the key does.
    pub(super) fn check_steps(
        &self,
        steps: usize,
        range: RangeInclusive<usize>,
        place: &str,
    ) -> Result<(), Error> {
        let clock = self.clock();
        require::count(steps, range.clone(), place).map_err(|mut error| {
            if clock.step != 1.0 {
                error.message = clock.out_of_range(clock.time(steps), range, place).message;
            }
            error
        })
    }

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
