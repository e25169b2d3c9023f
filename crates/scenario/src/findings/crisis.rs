//! The findings of `crisis`.

use leeway_core::kernel::RunStep;

use super::certainty::{Check, Conclusion};
use super::sets::LevelMap;
use super::start_in_need::StartInNeed;
use super::warning::Warning;
use crate::report::Estimated;

pub struct CrisisFindings {
    /// The cells along each axis.
    pub cells: usize,
    pub is_disturbed: bool,
    /// The time of crisis, in the model's own time. Its last band is the kernel.
    pub map: LevelMap,
    pub map_check: Check,
    pub starts: Vec<TimeOfCrisis>,
    /// A path from the chosen start with the fewest steps of crisis, if it has a way back.
    pub path: Option<Vec<RunStep>>,
    pub start_in_need: Option<StartInNeed>,
    pub warnings: Vec<Warning>,
}

/// What is known of the way back from one start.
#[derive(Clone, Copy)]
pub struct TimeOfCrisis {
    /// The fewest steps in which a threshold is broken, or `None` if there is no way back.
    pub steps: Option<usize>,
    /// By how many steps that may be wrong.
    pub error: Option<usize>,
    pub check: Check,
}

impl TimeOfCrisis {
    pub fn conclusion(self) -> Conclusion {
        let conclusion = Conclusion::yes_or_no(self.steps.is_some(), self.check.certainty());
        conclusion.with_error(Estimated::Steps, self.error.map(|error| error as f64))
    }
}
