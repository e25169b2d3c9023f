//! The age-structured model: one or more stocks under one fishing effort.
//!
//! Recruits are `φ(SSB)`, each older class is the one below times `exp(−M − uF)`, and a plus group
//! keeps its own survivors. A state is the stocks' parts, joined in order. Each part is the year
//! classes that are [on their way](Stock::on_their_way), if any, and then the numbers at age. No
//! unit is converted.

mod advice;
mod fishery;
mod indicators;
mod rates;
mod recruitment;
mod reference;
mod stock;
mod validation;
mod variability;

pub use advice::{Affine, Precaution, WorstCase};
pub use fishery::Fishery;
pub use indicators::{AgeSystem, Indicator, Measure};
pub use recruitment::Recruitment;
pub use reference::{Ceilings, PerRecruit, Steady};
pub use stock::Stock;
pub use validation::ModelError;
pub use variability::{Histories, Outcome, Variability};
