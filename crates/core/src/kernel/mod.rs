//! Viability kernels of one or two states, deterministic or robust, after Regnier and De Lara (2014).
//!
//! `V₀` is the window, and `Vₖ₊₁` holds the states with a control that meets the thresholds and lands in `Vₖ` for
//! every disturbance. Each set is held by its boundary, and controls are continuous. The results are grid estimates.

mod ascent;
mod chance;
mod crisis;
mod harvest;
mod levels;
mod margin;
mod nodes;
mod odds;
mod pilot;
mod program;
mod proof;
mod recursion;
mod reference;
mod sweep;

pub use chance::{Chance, Gambler};
pub use crisis::Crisis;
pub use harvest::Harvest;
pub use levels::Contours;
pub use pilot::{Failure, Luck, Pilot, Policy, Stride};
pub use proof::Proof;
pub use recursion::{Kernel, Problem};
pub use reference::plain_recursion;
