//! How sure a finding is.

use leeway_core::kernel::Doubt;

use crate::report::{Answer, Certainty, ErrorEstimate, Estimated};

/// A verdict without its words. Every verdict is made from one, and one that is undecided cannot
/// say yes or no.
#[derive(Clone, Copy, Default)]
pub struct Conclusion {
    answer: Answer,
    certainty: Certainty,
    error: Option<ErrorEstimate>,
}

impl Conclusion {
    pub fn new(answer: Answer, certainty: Certainty) -> Self {
        let answer = if certainty == Certainty::Undecided {
            Answer::Unknown
        } else {
            answer
        };
        Self {
            answer,
            certainty,
            error: None,
        }
    }

    pub fn yes_or_no(is_yes: bool, certainty: Certainty) -> Self {
        Self::new(if is_yes { Answer::Yes } else { Answer::No }, certainty)
    }

    /// The same, with the error of its main number if that is known.
    pub fn with_error(self, of: Estimated, size: Option<f64>) -> Self {
        let error = size
            .filter(|size| size.is_finite())
            .map(|size| ErrorEstimate { of, size });
        Self { error, ..self }
    }

    /// The same, as a draft.
    pub fn into_first_look(self) -> Self {
        Self {
            certainty: Certainty::FirstLook,
            ..self
        }
    }

    pub fn answer(self) -> Answer {
        self.answer
    }

    pub fn certainty(self) -> Certainty {
        self.certainty
    }

    pub fn error(self) -> Option<ErrorEstimate> {
        self.error
    }
}

/// Where an estimate stands with the second route that checks it.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Check {
    /// It is a draft.
    #[default]
    Pending,
    Passed,
    Failed(Doubt),
}

impl Check {
    /// A check that has been made, and has left this doubt or none.
    pub fn leaving(doubt: Option<Doubt>) -> Self {
        doubt.map_or(Self::Passed, Self::Failed)
    }

    pub fn certainty(self) -> Certainty {
        match self {
            Self::Pending => Certainty::FirstLook,
            Self::Passed => Certainty::Checked,
            Self::Failed(_) => Certainty::Undecided,
        }
    }
}

/// Whether a decision of the exact solvers is a proof.
#[derive(Clone, Copy, PartialEq)]
pub enum Rigour {
    Proof,
    /// The model's steps are so short that a run took several at a time.
    LongerSteps,
    /// The least control was found by sampling, which can miss a narrow range.
    SampledControl,
}

impl Rigour {
    pub fn certainty(self) -> Certainty {
        match self {
            Self::Proof => Certainty::Proved,
            Self::LongerSteps | Self::SampledControl => Certainty::Checked,
        }
    }
}
