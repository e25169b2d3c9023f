//! The report on a game of managing.

use serde::{Deserialize, Serialize};

use super::kernel::KernelReport;
use super::verdict::Verdict;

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
