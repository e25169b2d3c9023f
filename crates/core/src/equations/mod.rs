//! Models typed as equations.
//!
//! A [`Source`] is parsed once and compiled to a [`System`]: one immutable tape that the point, bulk and interval
//! evaluators share.

mod bounds;
mod bulk;
mod compile;
mod disturbances;
mod enclosure;
mod extremes;
mod interval;
mod lexer;
mod monotone;
mod motion;
mod parser;
mod restep;
mod system;
mod tape;
mod wanted;

pub(crate) use bounds::Bounds;
pub(crate) use bulk::{Bulk, LANES, Register, lanes};
pub use compile::{Fault, Place, Source};
pub use disturbances::{Disturbance, Disturbances};
pub(crate) use extremes::Extremes;
pub(crate) use interval::Interval;
pub use lexer::is_name;
pub use monotone::{MonotoneEquations, NotMonotone};
pub(crate) use motion::Motion;
pub use motion::Stability;
pub use parser::{MOST_CHARACTERS, MOST_NESTING, Problem};
pub use system::{Evaluator, Range, System};
pub use wanted::Wanted;

/// The most controls in a model.
pub const MOST_CONTROLS: usize = 3;
/// The most disturbances in a model.
pub const MOST_DISTURBANCES: usize = 4;

/// A value for each control, padded with zeros.
pub type Control = [f64; MOST_CONTROLS];

/// The former name of [`Disturbance`].
#[deprecated = "use `Disturbance`"]
pub type Noise = Disturbance;
