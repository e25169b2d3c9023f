//! The values that the disturbances can take in one step.

use alloc::vec;
use alloc::vec::Vec;

use super::MOST_DISTURBANCES;
use crate::Random;

/// A value for each disturbance, padded with zeros.
pub type Noise = [f64; MOST_DISTURBANCES];

/// A set of disturbances.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Disturbances {
    /// These values, of which there is at least one, each with its probability.
    List(Vec<(Noise, f64)>),
    /// Everything between two corners, all equally likely.
    Box(Noise, Noise),
}

impl Disturbances {
    /// One value that is certain.
    pub fn only(noise: Noise) -> Self {
        Self::List(vec![(noise, 1.0)])
    }

    /// The lowest and the highest value of each disturbance.
    pub fn bounds(&self) -> (Noise, Noise) {
        match self {
            Self::Box(low, high) => (*low, *high),
            Self::List(values) => {
                let extreme = |pick: fn(f64, f64) -> f64| {
                    core::array::from_fn(|axis| values.iter().map(|(noise, _)| noise[axis]).reduce(pick).unwrap_or(0.0))
                };
                (extreme(f64::min), extreme(f64::max))
            }
        }
    }

    /// The set stretched about `centre`.
    #[must_use]
    pub fn scaled(&self, centre: Noise, scale: f64) -> Self {
        let moved = |noise: &Noise| core::array::from_fn(|axis| centre[axis] + scale * (noise[axis] - centre[axis]));
        match self {
            _ if scale == 1.0 => self.clone(),
            Self::List(values) => Self::List(values.iter().map(|(noise, weight)| (moved(noise), *weight)).collect()),
            Self::Box(low, high) => Self::Box(moved(low), moved(high)),
        }
    }

    /// A random member.
    pub fn draw(&self, random: &mut Random) -> Noise {
        match self {
            Self::Box(low, high) => core::array::from_fn(|axis| random.between(low[axis], high[axis])),
            Self::List(values) => {
                let mut left = random.between(0.0, 1.0);
                let drawn = values.iter().find(|(_, weight)| {
                    left -= weight;
                    left < 0.0
                });
                drawn.or(values.last()).map_or_else(Noise::default, |(noise, _)| *noise)
            }
        }
    }

    /// The listed values with their probabilities, or the centres of equal parts of the box.
    pub(crate) fn quadrature(&self) -> Vec<(Noise, f64)> {
        if let Self::List(values) = self {
            return values.clone();
        }
        let ((low, high), (points, spacing)) = (self.bounds(), self.lattice());
        let centred = |noise: &Noise| {
            core::array::from_fn(|axis| {
                let (middle, width) = (low[axis].midpoint(high[axis]), high[axis] - low[axis]);
                if width > 0.0 { middle + (noise[axis] - middle) * width / (width + spacing[axis]) } else { middle }
            })
        };
        points.iter().map(|noise| (centred(noise), 1.0 / points.len() as f64)).collect()
    }

    /// The listed values, or a lattice over the box with its corners, and the lattice's spacing along each axis.
    pub(crate) fn lattice(&self) -> (Vec<Noise>, Noise) {
        let (low, high) = match self {
            Self::List(values) => return (values.iter().map(|(noise, _)| *noise).collect(), Noise::default()),
            Self::Box(low, high) => (low, high),
        };
        let wide = (0..MOST_DISTURBANCES).filter(|&axis| high[axis] > low[axis]);
        let gaps = [1, 15, 4, 3, 2][wide.clone().count()];
        let mut points = vec![*low];
        for axis in wide {
            let along = |point: &Noise| {
                let point = *point;
                (0..=gaps).map(move |gap| {
                    let (mut moved, share) = (point, f64::from(gap) / f64::from(gaps));
                    moved[axis] = (1.0 - share) * low[axis] + share * high[axis];
                    moved
                })
            };
            points = points.iter().flat_map(along).collect();
        }
        (points, core::array::from_fn(|axis| (high[axis] - low[axis]) / f64::from(gaps)))
    }
}
