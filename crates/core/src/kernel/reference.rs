//! The plain grid recursion of Regnier and De Lara (2014, Appendix B), kept to test and time the real solver against.

use alloc::vec;
use alloc::vec::Vec;

use crate::plane::Point;

/// The viable nodes, row by row, of a grid with `nodes` nodes along each axis of `window`.
///
/// Every control is tried against every disturbance at every node until the set stops changing, and a successor counts
/// as its nearest node. `step` gives the successor of a state, or `None` if a threshold is missed.
pub fn plain_recursion<U, W>(
    window: [[f64; 2]; 2],
    nodes: usize,
    controls: &[U],
    disturbances: &[W],
    mut step: impl FnMut(Point, &U, &W) -> Option<Point>,
) -> Vec<bool> {
    let spacing = window.map(|[low, high]| (high - low) / (nodes - 1) as f64);
    let nearest = |point: Point| {
        let inside = (0..2).all(|axis| (window[axis][0]..=window[axis][1]).contains(&point[axis]));
        let [i, j] =
            [0, 1].map(|axis| ((point[axis] - window[axis][0]) / spacing[axis] + 0.5) as usize);
        inside.then(|| j * nodes + i)
    };
    let mut viable = vec![true; nodes * nodes];
    loop {
        let stays = |index: usize| {
            let state = [
                window[0][0] + spacing[0] * (index % nodes) as f64,
                window[1][0] + spacing[1] * (index / nodes) as f64,
            ];
            let mut works = |control, noise| {
                step(state, control, noise)
                    .and_then(nearest)
                    .is_some_and(|next| viable[next])
            };
            viable[index]
                && controls
                    .iter()
                    .any(|control| disturbances.iter().all(|noise| works(control, noise)))
        };
        let next: Vec<bool> = (0..viable.len()).map(stays).collect();
        if next == viable {
            return viable;
        }
        viable = next;
    }
}
