//! Models and solvers of viability theory for harvested systems.
//!
//! - [`monotone`]: exact solvers for systems with one effort in which more stock is never worse.
//! - [`age`]: the age-structured fishery model.
//! - [`equations`]: models typed as text.
//! - [`kernel`]: viability kernels of such models in one or two dimensions, as sets of the [`plane`].
//!
//! Long solvers are `async` only so that they can be run in steps; see [`Pace`] and [`finish`].

#![no_std]

extern crate alloc;

pub mod age;
pub mod equations;
pub mod kernel;
pub mod monotone;
mod names;
mod pace;
pub mod plane;
mod random;
mod search;
mod simd;
mod simplex;

pub use names::nearest_name;
pub use pace::{Pace, Steps, finish};
pub use random::Random;
