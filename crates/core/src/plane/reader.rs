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
            most: grid
                .cells
                .map(|cells| f64x2::splat(f64::from(cells) - 1e-9)),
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
        let ((i, x), (j, y), width) =
            (locate(x, self.most[0]), locate(y, self.most[1]), self.width);
        let (first, second) = (
            &values[j[0] * width + i[0]..][..width + 2],
            &values[j[1] * width + i[1]..][..width + 2],
        );
        let corner = |at: usize| f64x2::from_array([first[at].into(), second[at].into()]);
        let row = |at: usize| corner(at) + x * (corner(at + 1) - corner(at));
        row(0) + y * (row(width) - row(0))
    }
}
