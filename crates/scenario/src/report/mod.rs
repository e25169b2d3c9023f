//! The answers to a scenario's question, as data.

mod chance;
mod frontier;
mod kernel;
mod manage;
mod precautionary;
mod recovery;
mod reference;

pub use chance::{
    ConfidentFrontier, CrisisReport, CrisisStart, Fan, Map, ProbabilityReport, ProbabilityStart, Risk, Simulation,
};
pub use frontier::{
    Bracket, Conditions, FrontierReport, FrontierStart, MaximinReport, MaximinStart, Msy, Reference, Series, Target,
};
pub use kernel::{
    Area, ClosedForm, Curve, KernelReport, KernelStart, ObservedState, Proved, Region, Run, ViableControls,
};
pub use manage::ManageReport;
pub use precautionary::{AdvisedStart, Counterexample, CurveTest, PrecautionaryReport};
pub use recovery::{ConstantPlan, FreePlan, Offer, RecoveryReport, RecoveryStart};
pub use reference::{Ceilings, Equilibrium, ObservedYear, ReferenceReport};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// An answer. [`to_json`](Self::to_json) gives the published form; the derived one is for passing between workers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Report {
    /// The answer to `frontier`.
    Frontier(Box<FrontierReport>),
    /// The answer to `maximin`.
    Maximin(Box<MaximinReport>),
    /// The answer to `kernel`.
    Kernel(Box<KernelReport>),
    /// The answer to `reference-points`.
    ReferencePoints(Box<ReferenceReport>),
    /// The answer to `precautionary`.
    Precautionary(Box<PrecautionaryReport>),
    /// The answer to `recovery`.
    Recovery(Box<RecoveryReport>),
    /// The answer to `probability`.
    Probability(Box<ProbabilityReport>),
    /// The answer to `crisis`.
    Crisis(Box<CrisisReport>),
    /// The answer to `manage`.
    Manage(Box<ManageReport>),
}

impl Report {
    /// The report as `leeway run` prints it.
    pub fn to_json(&self) -> Value {
        let Ok(Value::Object(tagged)) = serde_json::to_value(self) else { return Value::Null };
        let (kind, mut report) = tagged.into_iter().next().unwrap_or_default();
        report["kind"] = kind.into();
        report
    }

    /// Reasons to take the answer with care.
    pub fn warnings(&self) -> &[String] {
        match self {
            Self::Kernel(report) => &report.warnings,
            Self::Crisis(report) => &report.warnings,
            _ => &[],
        }
    }

    /// The answer in words, if the report has one.
    pub fn verdict(&self) -> Option<&Verdict> {
        match self {
            Self::Frontier(report) => Some(&report.verdict),
            Self::Kernel(report) => Some(&report.verdict),
            Self::ReferencePoints(report) => Some(&report.verdict),
            Self::Precautionary(report) => Some(&report.verdict),
            Self::Recovery(report) => Some(&report.verdict),
            Self::Probability(report) => Some(&report.verdict),
            Self::Crisis(report) => Some(&report.verdict),
            Self::Manage(report) => Some(&report.verdict),
            Self::Maximin(_) => None,
        }
    }
}

/// The short answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Answer {
    /// It can be done.
    Yes,
    /// It cannot.
    No,
    /// Neither was shown, or nothing was asked.
    #[default]
    Unknown,
}

/// The answer in words.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Yes or no.
    pub answer: Answer,
    /// The answer as a sentence or two.
    pub sentence: String,
    /// What else a manager would ask, such as the effort it takes.
    pub detail: String,
    /// How sure the answer is, and why.
    pub basis: String,
}

impl Verdict {
    /// How the basis of a draft on a coarse grid begins.
    pub(crate) const FIRST_LOOK: &str = "A first look";

    /// Whether this is from a coarse grid, so that the answer to come may differ.
    pub fn is_first_look(&self) -> bool {
        self.basis.starts_with(Self::FIRST_LOOK)
    }
}

/// A start about which there is nothing to say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Label {
    /// The start's label.
    pub label: String,
}
