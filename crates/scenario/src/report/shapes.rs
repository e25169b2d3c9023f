//! What several reports draw: sets, lines and maps.

use serde::{Deserialize, Serialize};

use crate::format::Quantity;

/// A set in the plane or, for one state, a strip from 0 to 1 over the line.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Region {
    /// What it is.
    pub label: String,
    /// Its area, or its length on a line.
    pub area: f64,
    /// Its boundary. The inside is on the left.
    pub rings: Vec<Vec<[f64; 2]>>,
}

/// A labelled line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Curve {
    /// What it is.
    pub label: String,
    /// Its points.
    pub points: Vec<[f64; 2]>,
}

/// A number over the states: for two states its contours, and for one its curve.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Map {
    /// What the number is.
    pub quantity: Quantity,
    /// The states.
    pub axes: Vec<Quantity>,
    /// The range of each.
    pub window: Vec<[f64; 2]>,
    /// Nested sets, from the largest, each labelled with its level.
    pub bands: Vec<Region>,
    /// Contours to point out.
    pub contours: Vec<Region>,
    /// For one state, the number against it.
    pub curve: Vec<[f64; 2]>,
}
