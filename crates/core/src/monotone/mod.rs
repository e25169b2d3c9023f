//! Sustainable thresholds of monotone systems, after Gajardo (2013).
//!
//! Implement [`MonotoneSystem`] for a model, then ask a [`Solver`]. Thresholds are a slice with one
//! floor for each indicator; [`FREE`] leaves an indicator unconstrained.
//!
//! Each part builds on the one before: `rule` chooses one year's effort, `lasting` decides whether
//! that rule holds for ever, `maximin` bisects on that verdict, and `frontier` and `recovery` ask
//! for many of them.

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
pub(crate) use solver::work_of_a_year;
pub use solver::{Settings, Solver};
pub use system::{FREE, MonotoneSystem, Trend};
pub(crate) use system::{ROUNDING, meets};
