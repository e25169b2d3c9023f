//! The outline of a set of any shape, where testing a point is slow.

use leeway_core::Pace;
use leeway_core::plane::{Grid, Outline, Point, outline_of};

/// The cells along each axis.
const CELLS: usize = 128;

/// The cells between the nodes that are all tested. A piece of the set that fits between those is
/// missed.
const FIRST_GAP: usize = 8;

/// The outline of the points that the set `contains`, in the window from the origin to `corner`.
///
/// The gap between nodes is halved again and again, and a new node is tested only where those
/// around it disagree.
pub(super) async fn outline(
    corner: Point,
    mut contains: impl AsyncFnMut(Point) -> bool,
    pace: &Pace,
) -> Outline {
    let mut is_inside = vec![[false; CELLS + 1]; CELLS + 1];
    let mut gap = FIRST_GAP;
    while gap > 0 {
        for i in (0..=CELLS).step_by(gap) {
            for j in (0..=CELLS).step_by(gap) {
                let [left, right] = earlier_nodes(i, gap);
                let [below, above] = earlier_nodes(j, gap);
                let around = [
                    is_inside[left][below],
                    is_inside[left][above],
                    is_inside[right][below],
                    is_inside[right][above],
                ];
                is_inside[i][j] = if gap < FIRST_GAP && around == [around[0]; 4] {
                    around[0]
                } else {
                    contains([
                        corner[0] * i as f64 / CELLS as f64,
                        corner[1] * j as f64 / CELLS as f64,
                    ])
                    .await
                };
            }
        }
        gap /= 2;
    }
    let grid = Grid::new(&corner.map(|end| [0.0, end]), CELLS);
    let sign_at_nearest_node = |point: Point| {
        let [i, j] = [0, 1].map(|axis| (point[axis] / corner[axis] * CELLS as f64 + 0.5) as usize);
        if is_inside[i.min(CELLS)][j.min(CELLS)] {
            1.0
        } else {
            -1.0
        }
    };
    outline_of(grid, sign_at_nearest_node, pace).await
}

/// The nodes on each side of one along an axis, among those of the pass before. A node of that pass
/// is its own.
fn earlier_nodes(node: usize, gap: usize) -> [usize; 2] {
    if node.is_multiple_of(2 * gap) {
        [node, node]
    } else {
        [node.saturating_sub(gap), (node + gap).min(CELLS)]
    }
}
