//! The boundary of a set.

use alloc::vec;
use alloc::vec::Vec;

use super::{Grid, Node, Point};
use crate::order::sort_few;

/// The steps from a node to its neighbours, turning left.
pub(super) const STEPS: [Node; 4] = [[1, 0], [0, 1], [-1, 0], [0, -1]];

/// Where the boundary crosses the edge from a node inside to a node outside, or leaves the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Crossing {
    pub inside: [u16; 2],
    /// Which of [`STEPS`] leads outside.
    pub side: u8,
    /// Whether that step leaves the grid, so that this is the window's edge rather than the set's own.
    pub on_border: bool,
    /// How far along the edge the boundary is.
    pub share: f32,
}

impl Crossing {
    /// Its place, in cells.
    pub fn place(self) -> Point {
        let step = STEPS[usize::from(self.side)];
        [0, 1].map(|axis| {
            f64::from(self.inside[axis]) + f64::from(self.share) * f64::from(step[axis])
        })
    }
}

/// A set, as closed rings with the inside on their left.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    pub(super) grid: Grid,
    pub(super) rings: Vec<Vec<Crossing>>,
}

impl Outline {
    /// The whole window.
    pub(crate) fn whole(grid: Grid) -> Self {
        let [right, top] = grid.cells.map(|cells| cells as u16);
        let at = |inside, side| Crossing {
            inside,
            side,
            on_border: true,
            share: 0.0,
        };
        let ring = (0..=top)
            .map(|j| at([right, j], 0))
            .chain((0..=right).rev().map(|i| at([i, top], 1)));
        let ring = ring
            .chain((0..=top).rev().map(|j| at([0, j], 2)))
            .chain((0..=right).map(|i| at([i, 0], 3)));
        Self {
            grid,
            rings: vec![ring.collect()],
        }
    }

    pub(crate) fn empty(grid: Grid) -> Self {
        Self {
            grid,
            rings: vec![],
        }
    }

    /// The distance in cells from a state to the set's own boundary, which is infinite if it has none.
    pub(crate) fn distance_to_edge(&self, state: &[f64]) -> f64 {
        let place = self.grid.in_cells(self.grid.place(state));
        let own = self
            .segments()
            .filter(|(from, to)| !from.on_border && !to.on_border);
        crate::simd::sqrt(
            own.map(|(from, to)| {
                squared_distance(place, nearest_on(from.place(), to.place(), place))
            })
            .fold(f64::INFINITY, f64::min),
        )
    }

    /// How deep a state lies in the set, in cells; negative outside. The window's own edges do not count as boundary.
    pub(crate) fn depth(&self, state: &[f64]) -> f64 {
        let distance = self.distance_to_edge(state);
        if self.contains(state) {
            distance
        } else {
            -distance
        }
    }

    /// The least and the greatest value of each state in the set, unless it is empty.
    pub(crate) fn extent(&self) -> Option<[[f64; 2]; 2]> {
        let points = self
            .rings
            .iter()
            .flatten()
            .map(|crossing| self.grid.point(crossing.place()));
        let alone = points.map(|point| point.map(|value| [value; 2]));
        alone.reduce(|a, b| {
            [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])])
        })
    }

    /// About `count` places, in cells, at even steps along the boundary and the window's edges.
    pub(crate) fn spread_along_boundary(&self, count: usize) -> impl Iterator<Item = Point> {
        // On a line, the ring's long sides and all but one of its rows say nothing.
        let is_telling = |crossing: &&Crossing| {
            !self.grid.is_line() || (crossing.side.is_multiple_of(2) && crossing.inside[1] == 0)
        };
        let crossings = self.rings.iter().flatten().filter(is_telling);
        let gap = crossings.clone().count().div_ceil(count).max(1);
        crossings.step_by(gap).map(|crossing| crossing.place())
    }

    /// Whether the set has a piece or a hole so thin that others like it could lie unseen between the coarse nodes.
    pub(crate) fn has_fine_detail(&self) -> bool {
        let is_thin = |ring: &Vec<Crossing>| {
            let places = || ring.iter().map(|crossing| crossing.place());
            let segments = places().zip(places().cycle().skip(1));
            let twice_area: f64 = segments.map(|(a, b)| (a[0] - b[0]) * (a[1] + b[1])).sum();
            // A ring has about one crossing for each cell of its length, so this is the width of a strip.
            twice_area.abs() / (ring.len() as f64) < f64::from(self.grid.tile())
        };
        self.grid.tile() > 1 && self.rings.iter().any(is_thin)
    }

    /// Whether the set has no point.
    pub fn is_empty(&self) -> bool {
        self.rings.is_empty()
    }

    pub(crate) fn size(&self) -> usize {
        self.rings.iter().map(Vec::len).sum()
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = (Crossing, Crossing)> {
        self.rings.iter().flat_map(|ring| {
            ring.iter()
                .copied()
                .zip(ring.iter().copied().cycle().skip(1))
        })
    }

    /// Whether two outlines cross the same edges at the same places, in whatever order.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let sorted = |outline: &Self| {
            let key = |&Crossing {
                           inside: [i, j],
                           side,
                           share,
                           ..
                       }: &Crossing| {
                (u64::from(i) << 49)
                    | (u64::from(j) << 34)
                    | (u64::from(side) << 32)
                    | u64::from(share.to_bits())
            };
            let mut keys: Vec<_> = outline.rings.iter().flatten().map(key).collect();
            keys.sort_unstable();
            keys
        };
        self.size() == other.size()
            && (self.area() - other.area()).abs() <= 1e-12 * self.area()
            && sorted(self) == sorted(other)
    }

    /// The area, or the length on a line.
    pub fn area(&self) -> f64 {
        let twice = self
            .segments()
            .map(|(from, to)| (from.place(), to.place()))
            .map(|(a, b)| (a[0] - b[0]) * (a[1] + b[1]));
        (twice.sum::<f64>() / 2.0 / self.grid.density[0] / self.grid.density[1]).max(0.0) + 0.0
    }

    /// Whether a state, of one or two numbers, is in the set.
    pub fn contains(&self, state: &[f64]) -> bool {
        let place = self.grid.in_cells(self.grid.place(state));
        let most = self.grid.cells.map(f64::from);
        // A point on the window's edge is judged just inside it.
        let [x, y] = [0, 1].map(|axis| place[axis].clamp(1e-7, most[axis] - 1e-7));
        let crosses = |&(a, b): &(Point, Point)| {
            (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
        };
        let crossings = self
            .segments()
            .map(|(from, to)| (from.place(), to.place()))
            .filter(crosses)
            .count();
        (x - place[0]).abs() + (y - place[1]).abs() < 1e-6 && crossings % 2 == 1
    }

    /// Whether the set runs along an end (0 or 1) of an axis for more than two cells or, on a line, reaches it.
    pub fn touches(&self, axis: usize, end: usize) -> bool {
        let side = (axis + 2 * (1 - end)) as u8;
        let along = self
            .rings
            .iter()
            .flatten()
            .filter(|crossing| crossing.on_border && crossing.side == side)
            .count();
        along > if self.grid.is_line() { 0 } else { 2 }
    }

    /// The rings, with the points dropped that lie within a twentieth of a cell of the line through their neighbours.
    pub fn rings(&self) -> Vec<Vec<Point>> {
        let simplified = |ring: &Vec<Crossing>| {
            let places: Vec<Point> = ring
                .iter()
                .chain(ring.first())
                .map(|crossing| crossing.place())
                .collect();
            thinned(&places, 0.05)
                .into_iter()
                .map(|place| self.grid.point(place))
                .collect()
        };
        self.rings.iter().map(simplified).collect()
    }

    /// The stretches of the first axis that the set covers. Meant for a set on a line.
    pub fn intervals(&self) -> Vec<[f64; 2]> {
        let crossings = self
            .rings
            .iter()
            .flatten()
            .filter(|crossing| crossing.inside[1] == 0 && crossing.side % 2 == 0);
        let mut ends: Vec<f64> = crossings
            .map(|crossing| self.grid.point(crossing.place())[0])
            .collect();
        sort_few(&mut ends, |end| *end);
        ends.as_chunks().0.to_vec()
    }
}

/// The point of the segment from `from` to `to` that is nearest to `point`.
#[inline]
pub(super) fn nearest_on(from: Point, to: Point, point: Point) -> Point {
    let along = [to[0] - from[0], to[1] - from[1]];
    let reach = (point[0] - from[0]) * along[0] + (point[1] - from[1]) * along[1];
    let share = (reach / (along[0] * along[0] + along[1] * along[1] + 1e-30)).clamp(0.0, 1.0);
    [from[0] + share * along[0], from[1] + share * along[1]]
}

#[inline]
pub(super) fn squared_distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}

/// Douglas and Peucker's method.
fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let mut kept = vec![points[0]];
    let mut stretches = vec![(0, points.len() - 1)];
    while let Some((from, to)) = stretches.pop() {
        let offset = |index: usize| {
            (
                index,
                squared_distance(
                    points[index],
                    nearest_on(points[from], points[to], points[index]),
                ),
            )
        };
        match (from + 1..to)
            .map(offset)
            .max_by(|a, b| a.1.total_cmp(&b.1))
        {
            Some((index, offset)) if offset > tolerance * tolerance => {
                stretches.extend([(index, to), (from, index)])
            }
            _ => kept.push(points[to]),
        }
    }
    kept
}
