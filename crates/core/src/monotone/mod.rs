//! Sustainable thresholds of monotone systems, after Gajardo (2013).
//!
//! Implement [`MonotoneSystem`] for a model, then ask a [`Solver`]. Thresholds are a slice with one floor for each
//! indicator; [`FREE`] leaves an indicator unconstrained.

mod estimates;
mod frontier;
mod lasting;
mod maximin;
mod other_rules;
mod recovery;
mod rule;
mod schedule;
mod solver;
mod steady;
mod system;
mod walk;

pub use frontier::Frontier;
pub use lasting::{Breach, Proof, Verdict};
pub use maximin::Bracket;
pub use recovery::{Plan, Quickest, Recovery};
pub(crate) use rule::wanted_effort;
pub use rule::{Rule, Run, Year, least_effort};
pub use solver::{Settings, Solver};
pub(crate) use system::meets;
pub use system::{FREE, MonotoneSystem, Trend};
