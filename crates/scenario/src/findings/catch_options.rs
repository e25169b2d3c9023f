//! What the `catch-options` question finds.

use leeway_core::age::{Goal, OutOfReach};
use leeway_core::kernel::Trials;
use leeway_core::monotone::Quickest;

use super::monotone::{Criterion, Monotony};
use super::rules::RuleFault;
use crate::error::Error;
use crate::format::CatchOptions;
use crate::report::{AdvicePoints, Certainty, Projection, RiskSources, ViableOption};

pub struct CatchOptionsFindings {
    pub question: CatchOptions,
    pub criteria: Vec<Criterion>,
    pub monotony: Monotony,
    /// The name of the spawning stock that the table follows.
    pub spawners: String,
    /// The names of the spawning stocks that have a threshold.
    pub limited: Vec<String>,
    /// The years of the start's own inputs that were used, or why none could be.
    pub years_used: Result<usize, Error>,
    pub interim: Option<Projection>,
    /// The catch that changes are measured from.
    pub last_catch: Option<f64>,
    /// Those of the usual rows, if there are any.
    pub points: Option<AdvicePoints>,
    pub rows: Vec<Row>,
    pub viable: ViableRange,
    /// The catch and the next spawning stock, at efforts that span their range.
    pub curve: Vec<[f64; 2]>,
    /// What the risks cover, if there are any.
    pub risk: Option<RiskSources>,
    /// The runs that end below a limit under the largest viable option.
    pub risk_of_largest: Option<Trials>,
    /// Whether the reference points are steady ones that stand in for those still to come.
    pub is_first_look: bool,
}

/// What a row stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    /// The user's option at this position.
    Own(usize),
    NoFishing,
    PresentF,
    Fmsy,
    FmsyLower,
    FmsyUpper,
    Rule,
    Blim,
    Trigger,
}

pub struct Row {
    pub basis: Basis,
    pub outcome: Result<Outcome, Unanswered>,
}

/// Why a year's fishing cannot be worked out.
#[derive(Clone)]
pub enum Unanswered {
    /// It gives none of F, catch and spawning stock, or more than one.
    NotOneNumber,
    /// One of its numbers is refused.
    Invalid(Error),
    Rule(RuleFault),
    OutOfReach(Goal, OutOfReach),
    NoPresentF,
    /// The reference point does not lie within the range of effort.
    NoPoint,
}

pub struct Outcome {
    pub projection: Projection,
    /// The positions of the criteria that are broken in the advice year.
    pub broken: Vec<usize>,
    /// Whether the thresholds can be held for ever after it.
    pub afterwards: Judgement,
    /// If that was not shown, how soon a closure makes it so.
    pub recovery: Option<Quickest>,
    pub frontier: Vec<[f64; 2]>,
    /// The runs that end below a limit.
    pub risk: Option<Trials>,
}

impl Outcome {
    pub fn viability(&self) -> Judgement {
        if self.broken.is_empty() {
            self.afterwards
        } else {
            Judgement::PROVED_NO
        }
    }
}

/// A yes, a no, or neither.
#[derive(Clone, Copy, Default)]
pub struct Judgement {
    /// Whether it was shown to be so.
    pub is_yes: bool,
    pub certainty: Certainty,
}

impl Judgement {
    pub const PROVED_NO: Self = Self {
        is_yes: false,
        certainty: Certainty::Proved,
    };

    pub fn is_no(self) -> bool {
        !self.is_yes && self.certainty != Certainty::Undecided
    }
}

/// The options that are viable.
pub enum ViableRange {
    Between(ViableEnds),
    /// None was found.
    Empty {
        is_proved: bool,
        /// How soon a closure, from the advice year on, brings the thresholds within reach.
        recovery: Quickest,
    },
}

pub struct ViableEnds {
    pub smallest: ViableOption,
    pub largest: ViableOption,
    /// A catch from which none is viable, unless the greatest effort was not ruled out.
    pub ruled_out_from: Option<f64>,
    /// Whether the largest is that of the greatest effort.
    pub is_at_limit: bool,
    /// Whether some option between the two was not shown to be viable.
    pub has_gaps: bool,
    pub certainty: Certainty,
}

impl ViableRange {
    pub fn ends(&self) -> Option<&ViableEnds> {
        match self {
            Self::Between(ends) => Some(ends),
            Self::Empty { .. } => None,
        }
    }
}
