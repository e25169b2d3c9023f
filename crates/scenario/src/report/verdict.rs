//! The answer in words, and how sure it is.

use std::ops::Not;

use serde::{Deserialize, Serialize};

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

/// How sure an answer is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Certainty {
    /// It follows from a theorem, from interval arithmetic or from the equations themselves.
    Proved,
    /// It is an estimate that has passed its check.
    Checked,
    /// It is a draft, which has not been checked. The answer to come may differ.
    FirstLook,
    /// The check failed, a limit was reached, or nothing was asked. Any number beside it is only
    /// the best guess.
    #[default]
    Undecided,
}

/// What an [`ErrorEstimate`] is the error of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Estimated {
    /// A kernel's area, in the states' units.
    Area,
    /// The best level of an indicator, in its unit.
    Level,
    /// The points of a frontier, as a share of their height.
    Frontier,
    /// A probability.
    Probability,
    /// A count of steps.
    Steps,
}

/// How far an answer's main number may be from the truth.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ErrorEstimate {
    /// Which number.
    pub of: Estimated,
    /// By how much. It is a bound only where that number is proved.
    pub size: f64,
}

/// The answer in words.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Yes or no.
    pub answer: Answer,
    /// One to three words that answer the question: `Sustainable`, `13 years`, `93%`.
    #[serde(default)]
    pub badge: String,
    /// The answer as a sentence or two.
    pub sentence: String,
    /// What else a manager would ask, such as the effort it takes.
    pub detail: String,
    /// How sure the answer is, and why. For an undecided one, also what to change.
    pub basis: String,
    /// How sure the answer is.
    #[serde(default)]
    pub certainty: Certainty,
    /// The error of the main number, if there is one.
    #[serde(default)]
    pub error: Option<ErrorEstimate>,
    /// Whether a yes rests on steady recruitment, and too often fails when recruitment varies as
    /// the scenario says. It should not then be shown as a reassurance.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub risky: bool,
    /// Whether it tells of a game that is still going on, and so makes no claim to be sure of.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub provisional: bool,
    /// The sentence and the detail in English, where they are in another language and a lesson's
    /// step looks for words in them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub in_english: Vec<String>,
}

impl Verdict {
    /// Whether this is a draft, so that the answer to come may differ.
    pub fn is_first_look(&self) -> bool {
        self.certainty == Certainty::FirstLook
    }
}
