//! Sets of states, and numbers over the states.

use leeway_core::plane::Outline;

/// A set in the plane or, for one state, a strip from 0 to 1 over the line.
#[derive(Clone, Default)]
pub struct PlaneSet {
    pub area: f64,
    /// Its boundary. The inside is on the left.
    pub rings: Vec<Vec<[f64; 2]>>,
}

impl From<&Outline> for PlaneSet {
    fn from(outline: &Outline) -> Self {
        Self {
            area: outline.area(),
            rings: outline.rings(),
        }
    }
}

/// The states in which some number reaches a level.
#[derive(Clone)]
pub struct LevelSet {
    pub level: f64,
    pub set: PlaneSet,
}

/// A number over the states.
#[derive(Clone, Default)]
pub struct LevelMap {
    /// Nested sets, from the largest.
    pub bands: Vec<LevelSet>,
    /// Levels to point out.
    pub contours: Vec<LevelSet>,
    /// For one state, the number against it.
    pub curve: Vec<[f64; 2]>,
}
