//! The one way from a result to a verdict.
//!
//! A question has [`Grounds`] for what it would say, and only they can make a [`Verdict`] of it. A doubt always gives
//! `unknown`. The modules here check each kind of estimate by a second route, and refine it while the two disagree.

pub(super) mod crisis;
pub(super) mod kernel;
pub(super) mod probability;
pub(super) mod window;

use leeway_core::equations::Stability;
use leeway_core::kernel::Doubt;

use super::setting::stable_system;
use crate::format::EquationsModel;
use crate::report::{Answer, Certainty, ErrorEstimate, Estimated, Verdict};
use crate::text::exact;
use crate::{Error, Report, Scenario};

/// The work after which one refinement is given up: about ten seconds.
const REFINEMENT_BUDGET: u64 = 1_500_000_000;

/// Why an answer can be given, or cannot. Each holds the words for it.
#[derive(Clone)]
pub(super) enum Grounds {
    Proof(String),
    Check(String),
    Draft(String),
    /// The reason, and what to change.
    Doubt(String),
}

/// What a question would say, if it has the grounds.
pub(super) struct Claim {
    pub answer: Answer,
    pub sentence: String,
    pub detail: String,
}

impl Claim {
    /// A sentence that answers neither yes nor no.
    pub fn open(sentence: impl Into<String>) -> Self {
        Self {
            answer: Answer::Unknown,
            sentence: sentence.into(),
            detail: String::new(),
        }
    }
}

pub(super) fn yes_or_no(is_yes: bool) -> Answer {
    if is_yes { Answer::Yes } else { Answer::No }
}

/// The certainty of an estimate that has been checked.
pub(super) fn certainty(doubt: Option<Doubt>) -> Certainty {
    if doubt.is_some() {
        Certainty::Undecided
    } else {
        Certainty::Checked
    }
}

impl Grounds {
    /// The grounds for a draft on so many cells.
    pub fn first_look(cells: &str) -> Self {
        Self::Draft(format!(
            "A first look, on {cells} cells. It has not been checked yet."
        ))
    }

    /// The grounds for an estimate whose check left a doubt, or else passed in the way that `passed` says.
    pub fn unless(doubt: Option<Doubt>, passed: String) -> Self {
        let Some(doubt) = doubt else {
            return Self::Check(passed);
        };
        Self::Doubt(
            match doubt {
                Doubt::PlayFailed => {
                    "Undecided: the grid says that this can be done, but the policies played on the equations did not \
                     bear it out. Try more cells, or narrower ranges."
                }
                Doubt::Survived => {
                    "Undecided: paths on the equations did better than the grid says they can. Try more cells, or \
                     narrower ranges."
                }
                Doubt::NearBoundary => {
                    "Undecided: the start is too close to the edge of the safe states. Move it a little, or try more cells."
                }
                Doubt::Capped => {
                    "Undecided: the states were still drifting when the steps ran out. Bring the model's fast and slow \
                     rates closer together, or ask which states are safe over a horizon."
                }
                _ => "Undecided: the answer still changed from one grid to the next. Try more cells, or narrower ranges.",
            }
            .into(),
        )
    }

    pub fn is_doubt(&self) -> bool {
        matches!(self, Self::Doubt(_))
    }

    pub fn certainty(&self) -> Certainty {
        match self {
            Self::Proof(_) => Certainty::Proved,
            Self::Check(_) => Certainty::Checked,
            Self::Draft(_) => Certainty::FirstLook,
            Self::Doubt(_) => Certainty::Undecided,
        }
    }

    /// The verdict on a claim, with the error of its main number.
    pub fn verdict(
        self,
        Claim {
            answer,
            sentence,
            detail,
        }: Claim,
        error: Option<(Estimated, f64)>,
    ) -> Verdict {
        let (answer, certainty) = (
            if self.is_doubt() {
                Answer::Unknown
            } else {
                answer
            },
            self.certainty(),
        );
        let (Self::Proof(basis) | Self::Check(basis) | Self::Draft(basis) | Self::Doubt(basis)) =
            self;
        let error = error
            .filter(|(_, size)| size.is_finite())
            .map(|(of, size)| ErrorEstimate { of, size });
        Verdict {
            answer,
            sentence,
            detail,
            basis,
            certainty,
            error,
        }
    }
}

/// The verdict where there is nothing to judge yet.
pub(super) fn invitation(sentence: &str) -> Verdict {
    Grounds::Doubt(String::new()).verdict(Claim::open(sentence), None)
}

/// The last check on any report about equations: whether their step can be trusted at all.
pub(super) fn step(
    scenario: &Scenario,
    model: &EquationsModel,
    report: &mut Report,
) -> Result<(), Error> {
    let step = exact(model.step.unwrap_or(1.0));
    match stable_system(scenario, model)?.1 {
        Stability::Divided(parts) => report.warnings_mut().push(format!(
            "A step of {step} is too long for these equations: Runge-Kutta's method would be unstable or far out. Each \
             step was therefore taken in {parts} parts, with the control held. A shorter step may give another answer."
        )),
        Stability::Unstable => {
            let reason = format!(
                "A step of {step} is far too long for these equations, even when taken in parts, so nothing here can be \
                 trusted. Try a step a thousand times shorter, or narrower ranges."
            );
            report.warnings_mut().push(reason);
            let claim = Claim::open("This cannot be answered with so long a step.");
            report.withdraw(Grounds::Doubt("Undecided: the step is unstable.".into()).verdict(claim, None));
        }
        _ => {}
    }
    Ok(())
}
