//! The findings of `probability`.

use std::rc::Rc;

use leeway_core::kernel::{Doubt, RunStep, Trials};

use super::certainty::Conclusion;
use super::resampled::Resampled;
use super::sets::LevelMap;
use super::warning::Warning;
use crate::format::Probability;
use crate::report::{Certainty, Estimated, Risk};

/// The standard errors on each side of a 95% interval.
pub const ERRORS_FOR_95: f64 = 1.96;

/// The runs that are drawn in a fan.
pub const RUNS_DRAWN: usize = 60;

/// Twenty chances in 25 must reach 80%, though the grid holds them in single precision.
pub const ROUNDING: f64 = 1e-6;

/// Whether a probability reaches an aim.
pub fn reaches(probability: f64, aim: f64) -> bool {
    probability * (1.0 + ROUNDING) >= aim
}

/// The percentiles of a quantity at each step, over all the runs.
pub type Spread = Vec<[f64; 5]>;

/// The probability from one start.
#[derive(Clone, Copy)]
pub struct StartProbability {
    pub probability: f64,
    pub certainty: Certainty,
}

/// The findings for equations, under the best policy.
pub struct GridProbability {
    pub question: Probability,
    /// The cells along each axis.
    pub cells: usize,
    /// The probability, and then the best first value of each control.
    pub maps: Rc<Vec<LevelMap>>,
    pub starts: Vec<StartProbability>,
    pub is_draft: bool,
    /// `None` if there is no start.
    pub chosen: Option<ChosenProbability>,
    pub warnings: Vec<Warning>,
}

pub struct ChosenProbability {
    pub value: f64,
    /// Where the truth is thought to be.
    pub interval: [f64; 2],
    pub basis: ProbabilityBasis,
    /// `None` in a draft.
    pub error: Option<f64>,
    /// `None` in a draft, and for a start out of range.
    pub runs: Option<SeededRuns>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ProbabilityBasis {
    FirstLook,
    /// The start is in the robust kernel, by that kernel's check.
    NothingFails,
    /// No way to succeed was found.
    NothingSucceeds,
    /// The grid was off, and the figure is the share of so many runs.
    Runs(usize),
    /// A coarser grid and so many runs agree with the grid.
    GridAndRuns(usize),
    /// The figure passed its check, but the aim is within its error.
    TooClose,
    Doubt(Doubt),
}

impl ChosenProbability {
    pub fn conclusion(&self, aim: f64) -> Conclusion {
        let certainty = match self.basis {
            ProbabilityBasis::FirstLook => Certainty::FirstLook,
            ProbabilityBasis::NothingFails
            | ProbabilityBasis::NothingSucceeds
            | ProbabilityBasis::Runs(_)
            | ProbabilityBasis::GridAndRuns(_) => Certainty::Checked,
            ProbabilityBasis::TooClose | ProbabilityBasis::Doubt(_) => Certainty::Undecided,
        };
        Conclusion::yes_or_no(reaches(self.value, aim), certainty)
            .with_error(Estimated::Probability, self.error)
    }
}

/// The runs on show.
pub struct SeededRuns {
    pub trials: Trials,
    /// The first few.
    pub drawn: Vec<Vec<RunStep>>,
    /// One for each state.
    pub spreads: Vec<Spread>,
}

/// The findings for an age-structured model, under the least-effort rule and variable recruitment.
#[derive(Clone)]
pub struct AgeProbability {
    pub question: Probability,
    pub starts: Vec<StartProbability>,
    /// `None` if there is no start.
    pub chosen: Option<Futures>,
    pub frontiers: Vec<UncertainFrontier>,
    pub resampled: Resampled,
}

/// Seeded histories from one start.
#[derive(Clone)]
pub struct Futures {
    pub trials: Trials,
    /// The spawning biomass in each year of those of the first few that succeed, and of those that
    /// fail.
    pub successes: Vec<Vec<f64>>,
    pub failures: Vec<Vec<f64>>,
    pub ssb: Spread,
    pub catch: Spread,
    pub risk: Risk,
    pub basis: FuturesBasis,
    pub conclusion: Conclusion,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FuturesBasis {
    /// The sampling error does not reach the aim.
    Clear,
    /// The least effort falls short, but under a dome-shaped curve another rule might not.
    OtherRuleMightReach,
    WithinSamplingError,
}

/// A frontier of spawning biomass against catch.
#[derive(Clone)]
pub struct UncertainFrontier {
    pub assurance: Assurance,
    pub points: Vec<[f64; 2]>,
    /// The two sides of a 95% interval for it, if it is simulated.
    pub sides: Option<[Vec<[f64; 2]>; 2]>,
}

/// What a frontier's points hold against.
#[derive(Clone, Copy)]
pub enum Assurance {
    NoVariability,
    /// For ever, with only this share of the recruits.
    WorstCase(f64),
    /// Over the horizon, with this probability.
    Confidence(f64),
}
