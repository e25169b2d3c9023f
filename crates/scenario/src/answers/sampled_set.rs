//! The outline of a set of any shape, where testing a point is slow.

use leeway_core::Pace;
use leeway_core::plane::{Grid, Outline, Point, outline_of};

/// The cells along each axis, and the cells between the nodes that are all tested. A piece of the set that fits between
/// those is missed.
const CELLS: usize = 128;
const FIRST_GAP: usize = 8;

/// The outline of the points that the set `contains`, in the window from the origin to `corner`.
///
/// The gap between nodes is halved again and again, and a new node is tested only where those around it disagree.
pub(super) async fn outline(
    corner: Point,
    mut contains: impl AsyncFnMut(Point) -> bool,
    pace: &Pace,
) -> Outline {
    let mut is_inside = vec![[false; CELLS + 1]; CELLS + 1];
    for gap in (0..=FIRST_GAP.ilog2()).rev().map(|power| 1 << power) {
        let nodes = (0..=CELLS)
            .step_by(gap)
            .flat_map(|i| (0..=CELLS).step_by(gap).map(move |j| [i, j]));
        for node @ [i, j] in nodes {
            let [across, up] = node.map(|at| {
                if at % (2 * gap) == 0 {
                    [at, at]
                } else {
                    [at.saturating_sub(gap), (at + gap).min(CELLS)]
                }
            });
            let around = [[0, 0], [0, 1], [1, 0], [1, 1]].map(|[a, b]| is_inside[across[a]][up[b]]);
            is_inside[i][j] = if gap < FIRST_GAP && around == [around[0]; 4] {
                around[0]
            } else {
                contains([0, 1].map(|axis| corner[axis] * node[axis] as f64 / CELLS as f64)).await
            };
        }
    }
    let at_nearest_node = |point: Point| {
        let [i, j] = [0, 1].map(|axis| (point[axis] / corner[axis] * CELLS as f64 + 0.5) as usize);
        if is_inside[i.min(CELLS)][j.min(CELLS)] {
            1.0
        } else {
            -1.0
        }
    };
    outline_of(
        Grid::new(&corner.map(|end| [0.0, end]), CELLS),
        at_nearest_node,
        pace,
    )
    .await
}
