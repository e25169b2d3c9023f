//! The answers to a scenario's question, as data.

mod chance;
mod frontier;
mod kernel;
mod manage;
mod precautionary;
mod recovery;
mod reference;
mod verdict;

pub use chance::{
    ConfidentFrontier, CrisisReport, CrisisStart, Fan, Map, ProbabilityReport, ProbabilityStart,
    Risk, Simulation,
};
pub use frontier::{
    Bracket, Conditions, FrontierReport, FrontierStart, MaximinReport, MaximinStart, Msy,
    Reference, Series, Target,
};
pub use kernel::{
    Area, ClosedForm, Curve, KernelReport, KernelStart, ObservedState, Proved, Region, Run,
    ViableControls,
};
pub use manage::ManageReport;
pub use precautionary::{AdvisedStart, Counterexample, CurveTest, PrecautionaryReport};
pub use recovery::{ConstantPlan, FreePlan, Offer, RecoveryReport, RecoveryStart};
pub use reference::{Ceilings, Equilibrium, ObservedYear, ReferenceReport};
use serde::{Deserialize, Serialize};
use serde_json::Value;
pub use verdict::{Answer, Certainty, ErrorEstimate, Estimated, Verdict};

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

/// Does the same with a report of any kind.
macro_rules! whichever {
    ($own:expr, $report:ident => $action:expr) => {
        match $own {
            Report::Frontier($report) => $action,
            Report::Maximin($report) => $action,
            Report::Kernel($report) => $action,
            Report::ReferencePoints($report) => $action,
            Report::Precautionary($report) => $action,
            Report::Recovery($report) => $action,
            Report::Probability($report) => $action,
            Report::Crisis($report) => $action,
            Report::Manage($report) => $action,
        }
    };
}

impl Report {
    /// The report as `leeway run` prints it.
    pub fn to_json(&self) -> Value {
        let Ok(Value::Object(tagged)) = serde_json::to_value(self) else {
            return Value::Null;
        };
        let (kind, mut report) = tagged.into_iter().next().unwrap_or_default();
        report["kind"] = kind.into();
        report
    }

    /// Reasons to take the answer with care.
    pub fn warnings(&self) -> &[String] {
        whichever!(self, report => &report.warnings)
    }

    /// The answer in words. Every report has one.
    pub fn verdict(&self) -> Option<&Verdict> {
        Some(whichever!(self, report => &report.verdict))
    }

    pub(crate) fn warnings_mut(&mut self) -> &mut Vec<String> {
        whichever!(self, report => &mut report.warnings)
    }

    /// Puts an undecided verdict in place of all that the report claims.
    pub(crate) fn withdraw(&mut self, verdict: Verdict) {
        let certainties: Vec<&mut Certainty> = match self {
            Self::Frontier(report) => {
                (report.proved, report.kernel, report.map) = (false, None, None);
                report
                    .starts
                    .iter_mut()
                    .map(|start| &mut start.certainty)
                    .collect()
            }
            Self::Maximin(report) => {
                report.proved = false;
                report
                    .starts
                    .iter_mut()
                    .map(|start| &mut start.certainty)
                    .collect()
            }
            Self::Kernel(report) => {
                (report.proved, report.area.inner, report.area.outer) = (None, None, None);
                report
                    .starts
                    .iter_mut()
                    .for_each(|start| start.proof = start.proof.map(|_| Proved::Undecided));
                report
                    .starts
                    .iter_mut()
                    .map(|start| &mut start.certainty)
                    .collect()
            }
            Self::Precautionary(report) => report
                .starts
                .iter_mut()
                .map(|start| &mut start.certainty)
                .collect(),
            Self::Recovery(report) => report
                .starts
                .iter_mut()
                .map(|start| &mut start.certainty)
                .collect(),
            Self::Probability(report) => report
                .starts
                .iter_mut()
                .map(|start| &mut start.certainty)
                .collect(),
            Self::Crisis(report) => report
                .starts
                .iter_mut()
                .map(|start| &mut start.certainty)
                .collect(),
            Self::ReferencePoints(_) | Self::Manage(_) => vec![],
        };
        certainties
            .into_iter()
            .for_each(|certainty| *certainty = Certainty::Undecided);
        whichever!(self, report => report.verdict = verdict);
    }
}

/// A start about which there is nothing to say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Label {
    /// The start's label.
    pub label: String,
}
