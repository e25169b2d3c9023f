//! The signed distance to a set's boundary.

use alloc::vec;
use alloc::vec::Vec;

use wide::{f32x4, f64x2};

use super::outline::{nearest_on, squared_distance};
use super::{Grid, Node, Outline, Point};
use crate::simd::{lesser, locate, sqrt};

/// How deep each point lies in a set, in cells; negative outside. The window's own edges do not count as boundary.
pub(crate) struct Distance {
    grid: Grid,
    /// Distances up to this many cells are measured to the boundary itself. Greater ones come from the coarse grid.
    pub band: i32,
    /// The upper corner of the window, just inside it.
    most: f64x2,
    /// The share of a tile that a cell spans.
    cell: f64,
    /// The depth everywhere, if the set has no boundary of its own. Every recursion starts from such a set.
    level: Option<f64>,
    coarse: Vec<f32>,
    /// For each tile, stored at its lower corner, whether `fine` holds its nodes.
    is_near: Vec<bool>,
    fine: Vec<f32>,
}

impl Distance {
    /// The depth in a set that has no boundary of its own.
    pub const FAR: f64 = 1e5;

    pub fn new(outline: &Outline) -> Self {
        let mut distance = Self {
            grid: outline.grid,
            band: 2,
            most: f64x2::from_array(outline.grid.cells.map(f64::from)) - 1e-9,
            cell: 1.0 / f64::from(outline.grid.tile()),
            level: None,
            coarse: vec![],
            is_near: vec![],
            fine: vec![0.0; outline.grid.nodes()],
        };
        distance.measure(outline);
        distance
    }

    /// The depth in a set that covers the whole window. It holds no values, so it cannot [`measure`](Self::measure).
    pub fn unbounded(grid: Grid) -> Self {
        let (coarse, is_near, fine) = Default::default();
        Self {
            grid,
            band: 0,
            most: f64x2::ZERO,
            cell: 0.0,
            level: Some(Self::FAR),
            coarse,
            is_near,
            fine,
        }
    }

    /// The depth at a place given in cells, which is first moved into the window.
    #[inline(always)]
    pub fn at(&self, place: Point) -> f64 {
        if let Some(depth) = self.level {
            return depth;
        }
        let (across, shift) = (self.grid.cells[0] as usize, self.grid.shift);
        let ([i, j], way) = locate(f64x2::from_array(place), self.most);
        let ([x, y], width) = (way.to_array(), (across >> shift) + 1);
        let tile = (j >> shift) * width + (i >> shift);
        if self.is_near[tile] {
            blend(&self.fine[j * (across + 1) + i..], across + 1, [x, y])
        } else {
            let within = |node: usize, way: f64| {
                (f64::from(node as i32 & ((1 << shift) - 1)) + way) * self.cell
            };
            blend(&self.coarse[tile..], width, [within(i, x), within(j, y)])
        }
    }

    /// Makes this the distance to another set on the same grid, and returns the work done.
    pub fn measure(&mut self, outline: &Outline) -> usize {
        let grid = self.grid;
        let (tile, [across, up]) = (grid.tile(), grid.tiles());
        let width = across as usize + 1;
        let own = outline
            .segments()
            .filter(|(from, to)| !from.on_border && !to.on_border);
        let segments: Vec<[Point; 2]> = own.map(|(from, to)| [from.place(), to.place()]).collect();
        let rows = Rows::new(outline);
        let nearest = nearest_points(grid, &segments);
        self.coarse.clear();
        for j in 0..=up {
            let row = &nearest[j as usize * width..][..width];
            let signed = |((_, squared), sign): (&(Point, f64), f32)| sign * sqrt(*squared) as f32;
            self.coarse
                .extend(row.iter().zip(rows.signs([0, j * tile], tile)).map(signed));
        }

        self.level = segments.is_empty().then(|| self.coarse[0].into());
        let mut work = 8 * self.coarse.len() + 20 * segments.len();
        self.is_near = vec![tile == 1; self.coarse.len()];
        if tile == 1 {
            self.fine.copy_from_slice(&self.coarse);
        } else {
            work += self.fill_near(&segments, &rows, &nearest);
        }
        for segment in &segments {
            self.approach(segment);
        }
        work
    }

    /// Like [`measure`](Self::measure), and also gives the most by which a depth fell, counting from at most `deep`.
    pub fn measure_fall(&mut self, outline: &Outline, deep: f32) -> (usize, f32) {
        let is_dense = self.grid.tile() == 1;
        let before = if is_dense { &self.fine } else { &self.coarse }.clone();
        let work = self.measure(outline);
        // Between the coarse nodes the boundary may have moved further than it has from any of them.
        let (after, allowance) = if is_dense {
            (&self.fine, 1.0)
        } else {
            (&self.coarse, 2.0)
        };
        let mut fall = 0.0;
        // A successor with a margin lies in a cell whose nodes are all within a diagonal of the set.
        for (&then, &now) in before
            .iter()
            .zip(after)
            .filter(|(then, _)| **then > -1.5 * self.grid.tile() as f32)
        {
            let own = if then < deep { then } else { deep } - now;
            fall = if own > fall { own } else { fall };
        }
        (work, allowance * fall)
    }

    /// Fills the tiles that come within the band of the boundary, and returns the work done.
    fn fill_near(
        &mut self,
        segments: &[[Point; 2]],
        rows: &Rows,
        nearest: &[(Point, f64)],
    ) -> usize {
        let (grid, [across, up], mut work) = (self.grid, self.grid.tiles(), 0);
        for segment in segments {
            let [[left, right], [bottom, top]] = around(grid, self.band, segment);
            let tiles = |from: i32, to: i32, count: i32| {
                (from - 1).max(0) >> grid.shift..((to >> grid.shift) + 1).min(count)
            };
            for tj in tiles(bottom, top, up) {
                for ti in tiles(left, right, across) {
                    let corner = (tj * (across + 1) + ti) as usize;
                    if !core::mem::replace(&mut self.is_near[corner], true) {
                        self.fill_tile([ti << grid.shift, tj << grid.shift], corner, rows, nearest);
                        work += (grid.tile() * grid.tile()) as usize / 2;
                    }
                }
            }
        }
        work
    }

    /// Lowers the depths within the band of a segment to their distances from it.
    fn approach(&mut self, segment @ &[from, to]: &[Point; 2]) {
        let grid = self.grid;
        let [[left, right], [bottom, top]] = around(grid, self.band, segment);
        let along = [(to[0] - from[0]) as f32, (to[1] - from[1]) as f32];
        let per_length = 1.0 / (along[0] * along[0] + along[1] * along[1] + 1e-30);
        let first = (f64::from(left) - from[0]) as f32;
        for j in bottom..top + 1 {
            let (row, y) = (
                &mut self.fine[grid.index([left, j])..=grid.index([right, j])],
                (f64::from(j) - from[1]) as f32,
            );
            // Four nodes at a time, which is the usual width of the band.
            for (nodes, first) in row
                .chunks_mut(4)
                .zip((0..).map(|fours: i32| first + 4.0 * fours as f32))
            {
                let x = f32x4::from_array([0.0, 1.0, 2.0, 3.0]) + first;
                let share = ((x * along[0] + y * along[1]) * per_length)
                    .fast_max(f32x4::ZERO)
                    .fast_min(f32x4::ONE);
                let (across, up) = (x - share * along[0], y - share * along[1]);
                let distances = (across * across + up * up).sqrt();
                if let Ok(depths) = <&mut [f32; 4]>::try_from(&mut *nodes) {
                    let old = f32x4::from_array(*depths);
                    *depths = old.abs().fast_min(distances).copysign(old).to_array();
                } else {
                    let nearer = |depth: &f32, distance: f32| {
                        if distance < depth.abs() {
                            distance.copysign(*depth)
                        } else {
                            *depth
                        }
                    };
                    nodes
                        .iter_mut()
                        .zip(distances.to_array())
                        .for_each(|(depth, distance)| *depth = nearer(depth, distance));
                }
            }
        }
    }

    /// Gives a tile's nodes their signs and, for now, depths beyond the band.
    fn fill_tile(
        &mut self,
        [left, bottom]: Node,
        corner: usize,
        rows: &Rows,
        nearest: &[(Point, f64)],
    ) {
        let (tile, width) = (self.grid.tile(), self.grid.tiles()[0] as usize + 1);
        let corners = [corner, corner + 1, corner + width, corner + width + 1];
        let [a, b, c, d] = corners.map(|index| self.coarse[index]);
        let (size, band) = (1.0 / tile as f32, self.band as f32);
        for j in 0..=tile {
            let (start, end) = (a + (c - a) * j as f32 * size, b + (d - b) * j as f32 * size);
            let row = &mut self.fine[self.grid.index([left, bottom + j])..][..=tile as usize];
            for ((i, depth), sign) in (0..).zip(row).zip(rows.signs([left, bottom + j], 1)) {
                let mut far = sign * (start + (end - start) * i as f32 * size);
                if far < 0.0 {
                    // The coarse grid has missed a thin feature. Its corners' nearest points still lead towards it.
                    let node = [f64::from(left + i), f64::from(bottom + j)];
                    let squared = corners.map(|index| squared_distance(node, nearest[index].0));
                    far = band + 0.25 * sqrt(squared.into_iter().fold(f64::MAX, lesser)) as f32;
                }
                *depth = sign * if far > band { far } else { band };
            }
        }
    }
}

/// The value some way into the cell whose lower corner is the first of `values`, in rows of this `width`.
#[inline(always)]
fn blend(values: &[f32], width: usize, [x, y]: Point) -> f64 {
    let values = &values[..width + 2];
    let row =
        |at: usize| f64::from(values[at]) + x * (f64::from(values[at + 1]) - f64::from(values[at]));
    row(0) + y * (row(width) - row(0))
}

/// The range of columns and of rows of the nodes that may be within the band of a segment.
fn around(grid: Grid, band: i32, [from, to]: &[Point; 2]) -> [[i32; 2]; 2] {
    [0, 1].map(|axis| {
        let cell = from[axis].midpoint(to[axis]) as i32;
        [
            (cell + 1 - band).max(0),
            (cell + band).min(grid.cells[axis]),
        ]
    })
}

/// For each coarse node, the nearest point of the boundary and its squared distance, by passing points to neighbours.
fn nearest_points(grid: Grid, segments: &[[Point; 2]]) -> Vec<(Point, f64)> {
    let ([across, up], tile) = (grid.tiles(), f64::from(grid.tile()));
    let index = |i: i32, j: i32| (j * (across + 1) + i) as usize;
    let mut nearest =
        vec![([-Distance::FAR; 2], Distance::FAR * Distance::FAR); index(across, up) + 1];
    let offer = |nearest: &mut [(Point, f64)], i: i32, j: i32, point: Point| {
        let squared = squared_distance([f64::from(i) * tile, f64::from(j) * tile], point);
        if squared < nearest[index(i, j)].1 {
            nearest[index(i, j)] = (point, squared);
        }
    };
    for &[from, to] in segments {
        let [ti, tj] = [(0, across), (1, up)]
            .map(|(axis, last)| (from[axis] as i32 >> grid.shift).min(last - 1));
        for (i, j) in [(ti, tj), (ti + 1, tj), (ti, tj + 1), (ti + 1, tj + 1)] {
            offer(
                &mut nearest,
                i,
                j,
                nearest_on(from, to, [f64::from(i) * tile, f64::from(j) * tile]),
            );
        }
    }
    let width = across as usize + 1;
    for way in [1_isize, -1].into_iter().filter(|_| !segments.is_empty()) {
        // At the end of a row a neighbour wraps round to another row. Its point is still a point of the boundary.
        let gaps = [1, width - 1, width, width + 1].map(|gap| -way * gap as isize);
        for j in 0..up + 1 {
            for i in 0..across + 1 {
                let (i, j) = if way > 0 {
                    (i, j)
                } else {
                    (across - i, up - j)
                };
                let (node, own) = ([f64::from(i) * tile, f64::from(j) * tile], index(i, j));
                let mut best = nearest[own];
                for gap in gaps {
                    if let Some(&(point, _)) = nearest.get(own.wrapping_add_signed(gap)) {
                        let squared = squared_distance(node, point);
                        best = if squared < best.1 {
                            (point, squared)
                        } else {
                            best
                        };
                    }
                }
                nearest[own] = best;
            }
        }
    }
    nearest
}

/// The columns at which each row enters or leaves the set, in order.
struct Rows {
    changes: Vec<i32>,
    /// Where each row's changes begin.
    starts: Vec<usize>,
}

impl Rows {
    fn new(outline: &Outline) -> Self {
        let level = outline
            .rings
            .iter()
            .flatten()
            .filter(|crossing| crossing.side % 2 == 0);
        let mut keys: Vec<u64> = level
            .map(|at| {
                (u64::from(at.inside[1]) << 32) + u64::from(at.inside[0]) + u64::from(at.side == 0)
            })
            .collect();
        keys.sort_unstable();
        let starts = (0..outline.grid.cells[1] as u64 + 2)
            .map(|row| keys.partition_point(|key| key >> 32 < row));
        Self {
            starts: starts.collect(),
            changes: keys.iter().map(|&key| key as i32).collect(),
        }
    }

    /// 1 for each node inside and −1 for each outside, going right from a node, `stride` nodes at a time.
    #[inline]
    fn signs(&self, [mut column, row]: Node, stride: i32) -> impl Iterator<Item = f32> {
        let changes = &self.changes[self.starts[row as usize]..self.starts[row as usize + 1]];
        let mut passed = 0;
        core::iter::repeat_with(move || {
            while changes.get(passed).is_some_and(|change| *change <= column) {
                passed += 1;
            }
            column += stride;
            if passed % 2 == 1 { 1.0 } else { -1.0 }
        })
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    use super::*;
    use crate::plane::outline_of;
    use crate::{Pace, Random, finish};

    fn ring_shape(cells: usize) -> Outline {
        let depth = |[x, y]: Point| 0.25 - (libm::hypot(x - 0.2, y) - 0.65).abs();
        finish(outline_of(
            Grid::new(&[[-1.0, 1.0]; 2], cells),
            depth,
            &Pace::default(),
        ))
    }

    #[test]
    fn a_set_with_a_hole_that_leaves_the_window() {
        let distance = Distance::new(&ring_shape(8));
        let row = |j| {
            (0..=8)
                .map(|i| {
                    if distance.at([i, j].map(f64::from)) > 0.0 {
                        '#'
                    } else {
                        '.'
                    }
                })
                .collect::<String>()
        };
        let expected = [
            ".........",
            "...####..",
            "..######.",
            "..##...##",
            "..##...##",
            "..##...##",
            "..######.",
            "...####..",
            ".........",
        ];
        assert_eq!((0..=8).map(row).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn depths_are_distances_in_cells() {
        let (distance, mut random) = (Distance::new(&ring_shape(512)), Random::new(1));
        for _ in 0..20_000 {
            let [x, y] = [random.between(-1.0, 0.6), random.between(-1.0, 1.0)];
            let exact = 256.0 * (0.25 - (libm::hypot(x - 0.2, y) - 0.65).abs());
            let error = (distance.at(distance.grid.in_cells([x, y])) - exact).abs();
            assert!(
                error
                    < if exact.abs() < 0.5 {
                        0.03
                    } else {
                        0.7 + 0.25 * exact.abs()
                    },
                "{x} {y}: {error} at {exact}"
            );
        }
    }

    #[test]
    fn a_speck_between_coarse_nodes_is_found() {
        let depth = |[x, y]: Point| 2.5 - libm::hypot(x - 100.0, y - 204.0);
        let area = finish(outline_of(
            Grid::new(&[[0.0, 512.0]; 2], 512),
            depth,
            &Pace::default(),
        ))
        .area();
        assert!(
            (area / (core::f64::consts::PI * 6.25) - 1.0).abs() < 0.05,
            "{area}"
        );
    }
}
