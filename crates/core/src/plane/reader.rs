//! Reading between the nodes of a grid that has a value at each.

use wide::f64x2;

use super::Grid;
use crate::simd::locate;

/// Bilinear interpolation at two points at once. A line has one row of values.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    origin: [f64x2; 2],
    density: [f64x2; 2],
    /// The upper corner of the window in cells, just inside it.
    most: [f64x2; 2],
    /// The nodes from one row to the next: 0 on a line.
    width: usize,
}

impl Reader {
    pub fn new(grid: Grid) -> Self {
        Self {
            origin: grid.window().map(|range| f64x2::splat(range[0])),
            density: grid.density.map(f64x2::splat),
            most: grid.last_place().map(f64x2::splat),
            width: if grid.is_line() { 0 } else { grid.size() + 1 },
        }
    }

    /// Two points, given by their coordinates along each axis, in cells.
    #[inline(always)]
    pub fn in_cells(&self, [x, y]: [f64x2; 2]) -> [f64x2; 2] {
        [
            (x - self.origin[0]) * self.density[0],
            (y - self.origin[1]) * self.density[1],
        ]
    }

    /// The values at two places in cells, each of which is first moved into the window.
    #[inline(always)]
    pub fn at(&self, values: &[f32], [x, y]: [f64x2; 2]) -> f64x2 {
        let (i, across) = locate(x, self.most[0]);
        let (j, up) = locate(y, self.most[1]);
        let width = self.width;
        // Each slice runs from a cell's first corner to its last, so its bounds are checked once.
        let first = &values[j[0] * width + i[0]..][..width + 2];
        let second = &values[j[1] * width + i[1]..][..width + 2];
        let lower = along_row(first, second, 0, across);
        let upper = along_row(first, second, width, across);
        lower + up * (upper - lower)
    }
}

/// For each of two cells, the value this `share` of the way from its node `at` to the next.
#[inline(always)]
fn along_row(first: &[f32], second: &[f32], at: usize, share: f64x2) -> f64x2 {
    let left = f64x2::from_array([first[at].into(), second[at].into()]);
    let right = f64x2::from_array([first[at + 1].into(), second[at + 1].into()]);
    left + share * (right - left)
}
