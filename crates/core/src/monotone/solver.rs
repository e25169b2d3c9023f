//! A system together with the settings it is solved under.

use super::MonotoneSystem;
use crate::Pace;

/// How hard the solvers try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    /// The relative width at which a bracket is narrow enough.
    pub tolerance: f64,
    /// The longest run. One that has neither failed nor been proved by then is left open.
    pub most_years: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            tolerance: 1e-4,
            most_years: 20_000,
        }
    }
}

/// Answers questions about one monotone system.
///
/// Every start must have the system's dimension, and every index must be one of its indicators and lie within the
/// thresholds given.
#[derive(Clone, Copy)]
pub struct Solver<'a> {
    /// The model.
    pub system: &'a dyn MonotoneSystem,
    /// Tolerance and limits.
    pub settings: Settings,
    /// Where work is counted.
    pub pace: &'a Pace,
}

impl<'a> Solver<'a> {
    /// A solver with the default settings.
    pub fn new(system: &'a dyn MonotoneSystem, pace: &'a Pace) -> Self {
        Self {
            system,
            settings: Settings::default(),
            pace,
        }
    }

    /// Counts the work of `years` years.
    pub(super) async fn spend(&self, years: usize) {
        self.pace
            .spend(years * (2 * self.system.dimension() + 20))
            .await;
    }
}
