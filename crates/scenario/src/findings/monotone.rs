//! What the exact solvers find about a set of thresholds.

use leeway_core::equations::NotMonotone;
use leeway_core::monotone::{Bracket, Breach, Rule, Trend, Verdict};

use super::certainty::{Conclusion, Rigour};
use crate::format::sign;

/// The position among the criteria of the indicator that is raised: a frontier's vertical axis, or
/// a recovery's catch.
pub const OF: usize = 0;
/// The position of the indicator that it is traded against.
pub const AGAINST: usize = 1;

/// Something that the exact solvers can keep above a threshold.
#[derive(Clone, Debug)]
pub struct Criterion {
    pub subject: Subject,
    pub is_ceiling: bool,
    /// How its signed value changes with the effort.
    pub trend: Trend,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    /// The scenario's indicator of this name.
    Indicator(String),
    /// The next value of the state at this position, which must stay in its range.
    NextState(usize),
}

impl Criterion {
    /// The factor between its own values and its signed ones.
    pub fn sign(&self) -> f64 {
        sign(self.is_ceiling)
    }

    pub fn is_next_state(&self) -> bool {
        matches!(self.subject, Subject::NextState(_))
    }
}

/// Why the least-effort rule is, or may not be, the best.
#[derive(Clone, Copy, PartialEq)]
pub enum Monotony {
    /// An age-structured model in which more spawners never give fewer recruits.
    RisingRecruitment,
    /// One with a dome-shaped curve, where the rule gives only an inner bound.
    DomedRecruitment,
    /// Equations that were shown to be monotone.
    ShownOfEquations,
}

impl Monotony {
    /// Whether no rule does better than the least effort.
    pub fn holds(self) -> bool {
        match self {
            Self::RisingRecruitment | Self::ShownOfEquations => true,
            Self::DomedRecruitment => false,
        }
    }
}

/// Why the exact solvers cannot take some equations.
#[derive(Clone, Copy)]
pub enum WhyNotExact {
    Disturbances,
    NotShown(NotMonotone),
}

/// Whether the scenario's own thresholds can be held from one state.
#[derive(Clone)]
pub struct TargetFindings {
    pub criteria: Vec<Criterion>,
    /// The signed threshold of each criterion.
    pub thresholds: Vec<f64>,
    pub monotony: Monotony,
    /// The fate of the thresholds. It is `Open` also where only an unproved failure was found.
    pub verdict: Verdict,
    pub rigour: Rigour,
    pub conclusion: Conclusion,
    /// The rule that holds the thresholds, if one does, and else the least effort.
    pub rule: Rule,
    /// The fewest digits with which the thresholds can be written and the verdict still be true of
    /// them.
    pub truthful_digits: usize,
    /// The best signed level of [`OF`] beside the other thresholds.
    pub best: Option<Bracket>,
    /// Where there is no such level, the best of [`AGAINST`].
    pub best_against: Option<Bracket>,
    pub run: RuleRun,
}

/// A rule's run, thinned to the years that are drawn.
#[derive(Clone)]
pub struct RuleRun {
    pub years: Vec<usize>,
    /// The position of each criterion that is shown, and its values in its own terms.
    pub series: Vec<(usize, Vec<f64>)>,
    pub efforts: Vec<f64>,
    pub most_effort: f64,
    pub breach: Option<Breach>,
}
