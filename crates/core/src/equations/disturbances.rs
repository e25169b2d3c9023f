//! The values that the disturbances can take in one step.

use alloc::vec;
use alloc::vec::Vec;

use super::MOST_DISTURBANCES;
use crate::Random;

/// A value for each disturbance, padded with zeros.
pub type Disturbance = [f64; MOST_DISTURBANCES];

/// A set of disturbances.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Disturbances {
    /// These values, of which there is at least one, each with its probability.
    List(Vec<(Disturbance, f64)>),
    /// Everything between two corners, all equally likely.
    Box(Disturbance, Disturbance),
}

impl Disturbances {
    /// One value that is certain.
    pub fn only(noise: Disturbance) -> Self {
        Self::List(vec![(noise, 1.0)])
    }

    /// The lowest and the highest value of each disturbance.
    pub fn bounds(&self) -> (Disturbance, Disturbance) {
        match self {
            Self::Box(low, high) => (*low, *high),
            Self::List(values) => {
                let extreme = |pick: fn(f64, f64) -> f64| {
                    core::array::from_fn(|axis| {
                        values
                            .iter()
                            .map(|(noise, _)| noise[axis])
                            .reduce(pick)
                            .unwrap_or(0.0)
                    })
                };
                (extreme(f64::min), extreme(f64::max))
            }
        }
    }

    /// Whether it has more than one value.
    pub fn varies(&self) -> bool {
        let (low, high) = self.bounds();
        low != high
    }

    /// The set stretched about `centre`.
    #[must_use]
    pub fn scaled(&self, centre: Disturbance, scale: f64) -> Self {
        let moved = |noise: &Disturbance| {
            core::array::from_fn(|axis| centre[axis] + scale * (noise[axis] - centre[axis]))
        };
        match self {
            _ if scale == 1.0 => self.clone(),
            Self::List(values) => Self::List(
                values
                    .iter()
                    .map(|(noise, weight)| (moved(noise), *weight))
                    .collect(),
            ),
            Self::Box(low, high) => Self::Box(moved(low), moved(high)),
        }
    }

    /// A random member.
    pub fn draw(&self, random: &mut Random) -> Disturbance {
        match self {
            Self::Box(low, high) => {
                core::array::from_fn(|axis| random.between(low[axis], high[axis]))
            }
            Self::List(values) => {
                let mut left = random.between(0.0, 1.0);
                let drawn = values.iter().find(|(_, weight)| {
                    left -= weight;
                    left < 0.0
                });
                drawn
                    .or(values.last())
                    .map_or_else(Disturbance::default, |(noise, _)| *noise)
            }
        }
    }

    /// The listed values with their probabilities, or the centres of equal parts of the box, of which there are more
    /// along each axis by the factor `fineness`. Also gives the parts along each axis; the last axis changes fastest.
    pub(crate) fn quadrature(
        &self,
        fineness: usize,
    ) -> (Vec<(Disturbance, f64)>, [usize; MOST_DISTURBANCES]) {
        let (low, high) = match self {
            Self::List(values) => return (values.clone(), [1; MOST_DISTURBANCES]),
            Self::Box(low, high) => (low, high),
        };
        let along = [1, 16, 5, 4, 3][self.wide_axes()] * fineness;
        let parts = core::array::from_fn(|axis| if high[axis] > low[axis] { along } else { 1 });
        let points = spread(low, high, parts, |part, parts| {
            (part as f64 + 0.5) / parts as f64
        });
        let weight = 1.0 / points.len() as f64;
        (
            points.into_iter().map(|noise| (noise, weight)).collect(),
            parts,
        )
    }

    /// The number of disturbances that vary.
    pub(crate) fn wide_axes(&self) -> usize {
        let (low, high) = self.bounds();
        (0..MOST_DISTURBANCES)
            .filter(|&axis| high[axis] > low[axis])
            .count()
    }

    /// The listed values, or a lattice over the box with its corners, and the lattice's spacing along each axis.
    pub(crate) fn lattice(&self, is_fine: bool) -> (Vec<Disturbance>, Disturbance) {
        let (low, high) = match self {
            Self::List(values) => {
                return (
                    values.iter().map(|(noise, _)| *noise).collect(),
                    Disturbance::default(),
                );
            }
            Self::Box(low, high) => (low, high),
        };
        let gaps = if is_fine {
            [1, 63, 10, 5, 3]
        } else {
            [1, 15, 4, 3, 2]
        }[self.wide_axes()];
        let counts = core::array::from_fn(|axis| if high[axis] > low[axis] { gaps + 1 } else { 1 });
        let points = spread(low, high, counts, |point, _| point as f64 / gaps as f64);
        (
            points,
            core::array::from_fn(|axis| (high[axis] - low[axis]) / gaps as f64),
        )
    }

    /// The corners of the box, or the listed values that are least and greatest along each axis.
    pub(crate) fn extremes(&self) -> Vec<Disturbance> {
        let (low, high) = self.bounds();
        let Self::List(values) = self else {
            let counts = core::array::from_fn(|axis| if high[axis] > low[axis] { 2 } else { 1 });
            return spread(&low, &high, counts, |corner, _| corner as f64);
        };
        let mut extremes = vec![];
        for (axis, end) in
            (0..MOST_DISTURBANCES).flat_map(|axis| [(axis, low[axis]), (axis, high[axis])])
        {
            let found = values
                .iter()
                .map(|(noise, _)| *noise)
                .find(|noise| noise[axis] == end);
            extremes.extend(found.filter(|noise| !extremes.contains(noise)));
        }
        extremes
    }
}

/// Points of a box, with `counts` along each axis. `share` places a point from its number and the count.
fn spread(
    low: &Disturbance,
    high: &Disturbance,
    counts: [usize; MOST_DISTURBANCES],
    share: impl Fn(usize, usize) -> f64,
) -> Vec<Disturbance> {
    let mut points = vec![*low];
    for (axis, count) in counts
        .into_iter()
        .enumerate()
        .filter(|&(_, count)| count > 1)
    {
        let mut longer = vec![];
        for mut point in points {
            for share in (0..count).map(|number| share(number, count)) {
                point[axis] = (1.0 - share) * low[axis] + share * high[axis];
                longer.push(point);
            }
        }
        points = longer;
    }
    points
}
