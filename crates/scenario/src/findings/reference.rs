//! The findings of `reference-points`.

use super::certainty::Conclusion;
use crate::report::{Ceilings, Equilibrium, Msy, ObservedYear};

pub struct ReferenceFindings {
    pub ceilings: Option<Ceilings>,
    pub msy: Option<Msy>,
    /// The catch that is proved to bound every lasting one. It is MSY, unless recruitment can fall.
    pub most_catch: Option<f64>,
    pub is_monotone: bool,
    /// The reference points that exist. Their equilibria have no labels yet.
    pub points: Vec<(ReferencePoint, Equilibrium)>,
    /// The equilibria from no effort up.
    pub curve: Vec<Equilibrium>,
    /// Whether no state can hold the scenario's thresholds, if that is known.
    pub is_kernel_empty: Option<bool>,
    pub observed: Vec<ObservedYear>,
    pub conclusion: Conclusion,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ReferencePoint {
    Msy,
    /// Where the slope of yield per recruit is a tenth of that at the origin.
    F01,
    /// Where yield per recruit is greatest.
    Fmax,
    /// Where spawners per recruit are this share of the unfished.
    Spr(f64),
    /// Where the whole fishery dies out.
    Crash,
    /// Where this stock dies out, and others may not.
    CrashOf(usize),
}
