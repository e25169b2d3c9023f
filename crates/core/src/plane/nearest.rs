//! The nearest point of a boundary to each coarse node.

use alloc::vec;
use alloc::vec::Vec;

use super::geometry::{nearest_on, squared_distance};
use super::{Distance, Grid, Point};

/// The nearest point of the boundary that is known for some node, in cells.
#[derive(Clone, Copy)]
pub(super) struct NearestPoint {
    pub point: Point,
    pub squared_distance: f64,
}

impl NearestPoint {
    /// What a node has before it is offered any point.
    const NONE: Self = Self {
        point: [-Distance::FAR; 2],
        squared_distance: Distance::FAR * Distance::FAR,
    };

    /// This point or the one that is offered, whichever is nearer to `node`.
    #[inline(always)]
    fn or_nearer(self, node: Point, point: Point) -> Self {
        let squared_distance = squared_distance(node, point);
        if squared_distance < self.squared_distance {
            Self {
                point,
                squared_distance,
            }
        } else {
            self
        }
    }
}

/// The nearest point for each coarse node, row by row.
///
/// The corners of the tiles that the boundary passes through measure it directly, and two sweeps
/// pass their points on to the rest. Each is a true point of the boundary, so a distance may be a
/// little too long but is never too short.
pub(super) fn nearest_points(grid: Grid, segments: &[[Point; 2]]) -> Vec<NearestPoint> {
    let [across, up] = grid.tiles();
    let mut nearest = vec![NearestPoint::NONE; coarse_index(across, across, up) + 1];
    if segments.is_empty() {
        return nearest;
    }
    for &[from, to] in segments {
        let left = (from[0] as i32 >> grid.shift).min(across - 1);
        let bottom = (from[1] as i32 >> grid.shift).min(up - 1);
        for j in [bottom, bottom + 1] {
            for i in [left, left + 1] {
                let node = coarse_place(grid, i, j);
                let known = &mut nearest[coarse_index(across, i, j)];
                *known = known.or_nearer(node, nearest_on(from, to, node));
            }
        }
    }

    // Each sweep takes from the four neighbours that it has passed. At the end of a row a neighbour
    // wraps round to another row, but its point is still a point of the boundary.
    let width = across as isize + 1;
    let later = [1, width - 1, width, width + 1];
    let earlier = later.map(|gap| -gap);
    for j in 0..up + 1 {
        for i in 0..across + 1 {
            take_from(
                earlier,
                &mut nearest,
                coarse_index(across, i, j),
                coarse_place(grid, i, j),
            );
        }
    }
    for j in (0..up + 1).rev() {
        for i in (0..across + 1).rev() {
            take_from(
                later,
                &mut nearest,
                coarse_index(across, i, j),
                coarse_place(grid, i, j),
            );
        }
    }
    nearest
}

/// Offers the `node` at `index` the points of its neighbours, which are these `gaps` away in the
/// list.
#[inline(always)]
fn take_from(gaps: [isize; 4], nearest: &mut [NearestPoint], index: usize, node: Point) {
    let mut best = nearest[index];
    for gap in gaps {
        if let Some(neighbour) = nearest.get(index.wrapping_add_signed(gap)) {
            best = best.or_nearer(node, neighbour.point);
        }
    }
    nearest[index] = best;
}

/// The index of the coarse node in column `i` and row `j`, with so many tiles `across`.
#[inline(always)]
fn coarse_index(across: i32, i: i32, j: i32) -> usize {
    (j * (across + 1) + i) as usize
}

/// Its place, in cells.
#[inline(always)]
fn coarse_place(grid: Grid, i: i32, j: i32) -> Point {
    let tile = f64::from(grid.tile());
    [f64::from(i) * tile, f64::from(j) * tile]
}
