//! The findings of `manage`.

use leeway_core::kernel::RunStep;

use super::certainty::Conclusion;
use super::sets::PlaneSet;
use super::warning::Warning;
use crate::report::{Answer, Certainty, Estimated};

#[derive(Clone)]
pub struct GameFindings {
    /// The moves that counted. Only the last can have failed.
    pub played: Vec<RunStep>,
    /// The steps in the whole game.
    pub length: usize,
    /// `None` while the kernel is hidden.
    pub hindsight: Option<Hindsight>,
    pub warnings: Vec<Warning>,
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
    /// Whether no check on those two left a doubt.
    pub is_sure: bool,
    /// `None` in a draft.
    pub area_error: Option<f64>,
}

impl GameFindings {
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
        match self
            .hindsight
            .as_ref()
            .map(|hindsight| hindsight.area_error)
        {
            // The outcome is only the equations' arithmetic. Before the end there is none.
            None if self.is_over() => Conclusion::new(answer, Certainty::Proved),
            None => Conclusion::default(),
            Some(None) => Conclusion::new(answer, Certainty::FirstLook),
            Some(error) => {
                Conclusion::new(answer, Certainty::Checked).with_error(Estimated::Area, error)
            }
        }
    }
}
