//! A system together with the settings it is solved under.

use super::MonotoneSystem;
use crate::Pace;

/// The work counted for one year of a system with so many states: a step and the indicators for
/// each, and a fixed part for choosing the effort.
pub(crate) fn work_of_a_year(dimension: usize) -> usize {
    const PER_STATE: usize = 2;
    const FIXED: usize = 20;
    PER_STATE * dimension + FIXED
}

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
/// Every start must have the system's dimension, and every index must be one of its indicators and
/// lie within the thresholds given.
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
        let work = years * work_of_a_year(self.system.dimension());
        self.pace.spend(work).await;
    }

    /// A solver for another system, with the same settings and pace.
    pub(super) fn for_system<'b>(&self, system: &'b dyn MonotoneSystem) -> Solver<'b>
    where
        'a: 'b,
    {
        Solver { system, ..*self }
    }
}
