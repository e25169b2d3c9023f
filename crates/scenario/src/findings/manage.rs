//! The findings of `manage`.

use leeway_core::kernel::RunStep;

use super::certainty::Conclusion;
use super::sets::PlaneSet;
use super::warning::Warning;
use crate::report::{Answer, Certainty, Estimated};

#[derive(Clone)]
pub struct GameFindings {
    /// The steps that were played. Only the last can have failed.
    pub played: Vec<RunStep>,
    /// The steps in the whole game.
    pub length: usize,
    /// The steps in one move.
    pub hold: usize,
    /// `None` if the model has no indicator to add up.
    pub score: Option<Score>,
    /// `None` while the kernel is hidden.
    pub hindsight: Option<Hindsight>,
    pub warnings: Vec<Warning>,
}

/// The total of the indicator that the player tries to better. Totals are signed, and each step
/// counts for its length.
#[derive(Clone, Copy)]
pub struct Score {
    /// Its position among the indicators.
    pub indicator: usize,
    pub total: f64,
    /// The best total of any whole game that is known to keep every threshold with this luck.
    pub possible: Option<f64>,
}

/// The game as the kernel judges it.
#[derive(Clone)]
pub struct Hindsight {
    /// The cells along each axis.
    pub cells: usize,
    pub kernel: PlaneSet,
    /// The first step after which the state was outside the kernel.
    pub left_kernel: Option<usize>,
    /// The first step after which no moves could have avoided failure, with the disturbances that
    /// were to come.
    pub doomed: Option<usize>,
    /// Whether that step was looked for. In a long game with luck it takes too much work.
    pub is_doom_sought: bool,
    /// Whether no check on those two left a doubt.
    pub is_sure: bool,
    /// `None` in a draft.
    pub area_error: Option<f64>,
}

impl GameFindings {
    /// The moves that were played, even in part.
    pub fn moves(&self) -> usize {
        self.played.len().div_ceil(self.hold)
    }

    pub fn is_lost(&self) -> bool {
        self.played
            .last()
            .is_some_and(|step| step.failure.is_some())
    }

    pub fn is_over(&self) -> bool {
        self.is_lost() || self.played.len() == self.length
    }

    pub fn conclusion(&self) -> Conclusion {
        let answer = if self.is_lost() {
            Answer::No
        } else if self.is_over() {
            Answer::Yes
        } else {
            Answer::Unknown
        };
        let Some(hindsight) = &self.hindsight else {
            // The game goes on, and has no outcome yet.
            return Conclusion::default();
        };
        let certainty = match hindsight.area_error {
            None => Certainty::FirstLook,
            Some(_) if hindsight.is_sure => Certainty::Checked,
            Some(_) => Certainty::Undecided,
        };
        Conclusion::new(answer, certainty).with_error(Estimated::Area, hindsight.area_error)
    }
}
