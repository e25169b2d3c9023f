//! The plain grid recursion of Regnier and De Lara (2014, Appendix B), kept to test and time the
//! real solver against.

use alloc::vec;
use alloc::vec::Vec;

use crate::plane::Point;

/// Evenly spaced nodes over a window, numbered row by row.
struct PlainGrid {
    window: [[f64; 2]; 2],
    /// The nodes along each axis.
    nodes: usize,
    spacing: [f64; 2],
}

impl PlainGrid {
    fn state(&self, index: usize) -> Point {
        let node = [index % self.nodes, index / self.nodes];
        [0, 1].map(|axis| self.window[axis][0] + self.spacing[axis] * node[axis] as f64)
    }

    /// The number of the node nearest to a point, if that is in the window.
    fn nearest(&self, point: Point) -> Option<usize> {
        let mut node = [0; 2];
        for (axis, [low, high]) in self.window.into_iter().enumerate() {
            if !(low..=high).contains(&point[axis]) {
                return None;
            }
            node[axis] = ((point[axis] - low) / self.spacing[axis] + 0.5) as usize;
        }
        Some(node[1] * self.nodes + node[0])
    }
}

/// The viable nodes, row by row, of a grid with `nodes` nodes along each axis of `window`.
///
/// Every control is tried against every disturbance at every node until the set stops changing,
/// and a successor counts as its nearest node. `step` gives the successor of a state, or `None` if
/// a threshold is missed.
pub fn plain_recursion<U, W>(
    window: [[f64; 2]; 2],
    nodes: usize,
    controls: &[U],
    disturbances: &[W],
    mut step: impl FnMut(Point, &U, &W) -> Option<Point>,
) -> Vec<bool> {
    let spacing = window.map(|[low, high]| (high - low) / (nodes - 1) as f64);
    let grid = PlainGrid {
        window,
        nodes,
        spacing,
    };
    let mut viable = vec![true; nodes * nodes];
    loop {
        let mut next = viable.clone();
        for (index, stays) in next.iter_mut().enumerate() {
            // The sets only shrink, so a node that is lost is not tried again.
            if !*stays {
                continue;
            }
            let state = grid.state(index);
            *stays = controls.iter().any(|control| {
                disturbances.iter().all(|disturbance| {
                    let successor = step(state, control, disturbance);
                    let node = successor.and_then(|successor| grid.nearest(successor));
                    node.is_some_and(|node| viable[node])
                })
            });
        }
        if next == viable {
            return viable;
        }
        viable = next;
    }
}
