//! The report on a game of managing.

use serde::{Deserialize, Serialize};

use super::kernel::KernelReport;
use super::verdict::Verdict;
use crate::format::Quantity;

/// The answer to `manage`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ManageReport {
    /// How the game stands.
    pub verdict: Verdict,
    /// The moves that counted.
    pub played: usize,
    /// Whether a threshold is broken or the years have run out.
    pub is_over: bool,
    /// Whether the kernel is shown: because that was asked for, or because the game is over.
    #[serde(default)]
    pub is_revealed: bool,
    /// The player's total beside the best, unless the model has no indicator to better.
    #[serde(default)]
    pub goal: Option<Goal>,
    /// Once revealed: the first step after which the state was outside the kernel.
    pub left_kernel: Option<usize>,
    /// Once revealed: the first step after which no moves could have avoided failure, with this
    /// luck.
    pub doomed: Option<usize>,
    /// The axes, the run and, once revealed, the kernel.
    pub picture: KernelReport,
    /// Reasons for care.
    #[serde(default)]
    pub warnings: Vec<String>,
}

/// What a player tries to raise or, if it has a ceiling, to lower.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Goal {
    /// The indicator that is added up, each step counting for its length.
    pub quantity: Quantity,
    /// Its total over the moves so far.
    pub total: f64,
    /// The best total that was found for a whole game with the same luck, keeping every threshold.
    /// It can be reached, and is not proved to be the best. `None` if no such game was found.
    pub possible: Option<f64>,
}
