//! Viability kernels of one or two states, deterministic or robust, after Regnier and De Lara (2014).
//!
//! `V₀` is the window, and `Vₖ₊₁` holds the states with a control that meets the thresholds and lands in `Vₖ` for
//! every disturbance. Each set is held by its boundary, and controls are continuous. The results are grid estimates,
//! which an [`Examiner`] checks by true paths.

mod ascent;
mod check;
mod controller;
mod crisis;
mod deprecated;
mod descent;
mod frontier;
mod harvest;
mod levels;
mod margin;
mod maximin;
mod nodes;
mod odds;
mod parts;
mod probabilities;
mod program;
mod proof;
mod recursion;
mod reference;
mod survey;
mod sweep;

pub use check::{Doubt, Estimate, Examiner, Judgement, Strategy, Trials};
pub use controller::{Controller, DisturbanceSource, Failure, Policy, RunStep};
pub use crisis::{Crisis, WayBack};
pub use deprecated::*;
pub use frontier::GridFrontier;
pub use harvest::Harvest;
pub use levels::Contours;
pub use maximin::{Level, Maximins};
pub use probabilities::{Probabilities, ProbabilityController};
pub use proof::Proof;
pub use recursion::{Kernel, Problem};
pub use reference::plain_recursion;
