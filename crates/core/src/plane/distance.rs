//! The signed distance to a set's boundary.

use alloc::vec;
use alloc::vec::Vec;

use super::outline::{nearest_on, squared_distance};
use super::{Grid, Node, Outline, Point};

/// How deep each point lies in a set, in cells; negative outside. The window's own edges do not count as boundary.
pub(crate) struct Distance {
    grid: Grid,
    /// Distances up to this many cells are measured to the boundary itself. Greater ones come from the coarse grid.
    pub band: i32,
    coarse: Vec<f32>,
    /// For each tile, stored at its lower corner, whether `fine` holds its nodes.
    is_near: Vec<bool>,
    fine: Vec<f32>,
}

impl Distance {
    pub fn new(outline: &Outline) -> Self {
        let mut distance = Self {
            grid: outline.grid,
            band: 2,
            coarse: vec![],
            is_near: vec![],
            fine: vec![0.0; outline.grid.nodes()],
        };
        distance.measure(outline);
        distance
    }

    /// The depth at a place given in cells, which is first moved into the window.
    #[inline]
    pub fn at(&self, place: Point) -> f64 {
        let Grid { cells, shift, .. } = self.grid;
        let held = |axis: usize| {
            let most = f64::from(cells[axis]) - 1e-9;
            if place[axis] > most {
                most
            } else if place[axis] > 0.0 {
                place[axis]
            } else {
                0.0
            }
        };
        let (x, y) = (held(0), held(1));
        let (i, j) = (x as i32, y as i32);
        let (ti, tj, width) = (i >> shift, j >> shift, (cells[0] >> shift) + 1);
        let tile = (tj * width + ti) as usize;
        if self.is_near[tile] {
            blend(&self.fine[self.grid.index([i, j])..], cells[0] as usize + 1, x - f64::from(i), y - f64::from(j))
        } else {
            let size = 1.0 / f64::from(1 << shift);
            blend(&self.coarse[tile..], width as usize, x * size - f64::from(ti), y * size - f64::from(tj))
        }
    }

    /// Makes this the distance to another set on the same grid, and returns the work done.
    pub fn measure(&mut self, outline: &Outline) -> usize {
        let grid = self.grid;
        let (tile, [across, up]) = (grid.tile(), grid.tiles());
        let width = across as usize + 1;
        let own = outline.segments().filter(|(from, to)| !from.on_border && !to.on_border);
        let segments: Vec<[Point; 2]> = own.map(|(from, to)| [from.place(), to.place()]).collect();
        let rows = Rows::new(outline);
        let nearest = nearest_points(grid, &segments);
        self.coarse.clear();
        for j in 0..=up {
            let row = &nearest[j as usize * width..][..width];
            let signed = |((_, squared), sign): (&(Point, f64), f32)| sign * libm::sqrtf(*squared as f32);
            self.coarse.extend(row.iter().zip(rows.signs([0, j * tile], tile)).map(signed));
        }

        self.is_near = vec![false; self.coarse.len()];
        let mut work = 8 * self.coarse.len() + 20 * segments.len();
        for segment in &segments {
            let [[left, right], [bottom, top]] = around(grid, self.band, segment);
            let tiles =
                |from: i32, to: i32, last: i32| ((from - 1).max(0) >> grid.shift)..=(to >> grid.shift).min(last - 1);
            for tj in tiles(bottom, top, up) {
                for ti in tiles(left, right, across) {
                    let corner = tj as usize * width + ti as usize;
                    if !core::mem::replace(&mut self.is_near[corner], true) {
                        self.fill_tile([ti * tile, tj * tile], corner, &rows, &nearest);
                        work += (tile * tile) as usize / 2;
                    }
                }
            }
        }
        for segment @ &[from, to] in &segments {
            let [[left, right], [bottom, top]] = around(grid, self.band, segment);
            for j in bottom..=top {
                let row = &mut self.fine[grid.index([left, j])..=grid.index([right, j])];
                for (i, depth) in (left..).zip(row) {
                    let node = [f64::from(i), f64::from(j)];
                    let squared = squared_distance(node, nearest_on(from, to, node)) as f32;
                    if squared < *depth * *depth {
                        *depth = libm::sqrtf(squared).copysign(*depth);
                    }
                }
            }
        }
        work
    }

    /// Gives a tile's nodes their signs and, for now, depths beyond the band.
    fn fill_tile(&mut self, [left, bottom]: Node, corner: usize, rows: &Rows, nearest: &[(Point, f64)]) {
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
                    far = band + 0.25 * libm::sqrtf(squared.into_iter().fold(f64::MAX, f64::min) as f32);
                }
                *depth = sign * if far > band { far } else { band };
            }
        }
    }
}

#[inline]
fn blend(values: &[f32], width: usize, x: f64, y: f64) -> f64 {
    let values = &values[..width + 2];
    let [a, b, c, d] = [values[0], values[1], values[width], values[width + 1]].map(f64::from);
    let (low, high) = (a + x * (b - a), c + x * (d - c));
    low + y * (high - low)
}

/// The range of columns and of rows of the nodes that may be within the band of a segment.
fn around(grid: Grid, band: i32, [from, to]: &[Point; 2]) -> [[i32; 2]; 2] {
    [0, 1].map(|axis| {
        let cell = from[axis].midpoint(to[axis]) as i32;
        [(cell + 1 - band).max(0), (cell + band).min(grid.cells[axis])]
    })
}

/// For each coarse node, the nearest point of the boundary and its squared distance, by passing points to neighbours.
fn nearest_points(grid: Grid, segments: &[[Point; 2]]) -> Vec<(Point, f64)> {
    let ([across, up], tile) = (grid.tiles(), f64::from(grid.tile()));
    let index = |i: i32, j: i32| (j * (across + 1) + i) as usize;
    let mut nearest = vec![([-1e5; 2], 1e10); index(across, up) + 1];
    let offer = |nearest: &mut [(Point, f64)], i: i32, j: i32, point: Point| {
        let squared = squared_distance([f64::from(i) * tile, f64::from(j) * tile], point);
        if squared < nearest[index(i, j)].1 {
            nearest[index(i, j)] = (point, squared);
        }
    };
    for &[from, to] in segments {
        let [ti, tj] = [(0, across), (1, up)].map(|(axis, last)| (from[axis] as i32 >> grid.shift).min(last - 1));
        for (i, j) in [(ti, tj), (ti + 1, tj), (ti, tj + 1), (ti + 1, tj + 1)] {
            offer(&mut nearest, i, j, nearest_on(from, to, [f64::from(i) * tile, f64::from(j) * tile]));
        }
    }
    for way in [1, -1].into_iter().filter(|_| !segments.is_empty()) {
        for j in (0..=up).map(|j| if way > 0 { j } else { up - j }) {
            for i in (0..=across).map(|i| if way > 0 { i } else { across - i }) {
                for (oi, oj) in [(i - way, j), (i - way, j - way), (i, j - way), (i + way, j - way)] {
                    if (0..=across).contains(&oi) && (0..=up).contains(&oj) {
                        let point = nearest[index(oi, oj)].0;
                        offer(&mut nearest, i, j, point);
                    }
                }
            }
        }
    }
    nearest
}

/// The nodes at which each row enters or leaves the set, as `[row, column]`, in order.
struct Rows {
    changes: Vec<[i32; 2]>,
    /// Where each row's changes begin.
    starts: Vec<usize>,
}

impl Rows {
    fn new(outline: &Outline) -> Self {
        let level = outline.rings.iter().flatten().filter(|crossing| crossing.side % 2 == 0);
        let mut changes: Vec<[i32; 2]> =
            level.map(|at| [at.inside[1].into(), i32::from(at.inside[0]) + i32::from(at.side == 0)]).collect();
        changes.sort_unstable();
        let starts =
            (0..=outline.grid.cells[1] + 1).map(|row| changes.partition_point(|change| change[0] < row)).collect();
        Self { changes, starts }
    }

    /// 1 for each node inside and −1 for each outside, going right from a node, `stride` nodes at a time.
    #[inline]
    fn signs(&self, [mut column, row]: Node, stride: i32) -> impl Iterator<Item = f32> {
        let changes = &self.changes[self.starts[row as usize]..self.starts[row as usize + 1]];
        let mut passed = 0;
        core::iter::repeat_with(move || {
            while changes.get(passed).is_some_and(|change| change[1] <= column) {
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
        finish(outline_of(Grid::new(&[[-1.0, 1.0]; 2], cells), depth, &Pace::default()))
    }

    #[test]
    fn a_set_with_a_hole_that_leaves_the_window() {
        let distance = Distance::new(&ring_shape(8));
        let row =
            |j| (0..=8).map(|i| if distance.at([i, j].map(f64::from)) > 0.0 { '#' } else { '.' }).collect::<String>();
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
                error < if exact.abs() < 0.5 { 0.03 } else { 0.7 + 0.25 * exact.abs() },
                "{x} {y}: {error} at {exact}"
            );
        }
    }

    #[test]
    fn a_speck_between_coarse_nodes_is_found() {
        let depth = |[x, y]: Point| 2.5 - libm::hypot(x - 100.0, y - 204.0);
        let area = finish(outline_of(Grid::new(&[[0.0, 512.0]; 2], 512), depth, &Pace::default())).area();
        assert!((area / (core::f64::consts::PI * 6.25) - 1.0).abs() < 0.05, "{area}");
    }
}
