//! Cutting lines and regions to the plot, and lines into dashes. plotters would move stray points to the edge instead.

use crate::Point;

/// The lowest and highest value along each axis.
pub(crate) type Bounds = [[f64; 2]; 2];

fn between(from: Point, to: Point, share: f64) -> Point {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

/// The stretches of a line that lie within the bounds (Liang and Barsky's method). A point that is not finite is a gap.
pub(crate) fn line(points: &[Point], bounds: Bounds) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = vec![];
    let mut joined = false;
    for pair in points.windows(2) {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (axis, [low, high]) in bounds.into_iter().enumerate() {
            let (from, step) = (pair[0][axis], pair[1][axis] - pair[0][axis]);
            if !step.is_finite() || (step == 0.0 && !(low..=high).contains(&from)) {
                leave = -1.0;
            } else if step != 0.0 {
                let (a, b) = ((low - from) / step, (high - from) / step);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            }
        }
        if enter <= leave {
            let end = between(pair[0], pair[1], leave);
            match pieces.last_mut().filter(|_| joined) {
                Some(piece) => piece.push(end),
                None => pieces.push(vec![between(pair[0], pair[1], enter), end]),
            }
        }
        joined = enter <= leave && leave == 1.0;
    }
    pieces
}

/// The part of a ring that lies within the bounds (Sutherland and Hodgman's method).
pub(crate) fn ring(points: &[Point], bounds: Bounds) -> Vec<Point> {
    let mut ring = points.to_vec();
    for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let depth =
            |point: Point| (point[axis] - bounds[axis][side]) * if side == 0 { 1.0 } else { -1.0 };
        let mut kept = Vec::with_capacity(ring.len());
        for (index, &from) in ring.iter().enumerate() {
            let to = ring[(index + 1) % ring.len()];
            if depth(from) >= 0.0 {
                kept.push(from);
            }
            if (depth(from) >= 0.0) != (depth(to) >= 0.0) {
                kept.push(between(from, to, depth(from) / (depth(from) - depth(to))));
            }
        }
        ring = kept;
    }
    ring
}

/// A line as dashes. `pattern` gives the lengths of dash, gap, dash, gap…; an empty one leaves the line whole.
pub(crate) fn dashes(points: Vec<Point>, pattern: &[f64]) -> Vec<Vec<Point>> {
    let Some(&first) = pattern.first() else {
        return vec![points];
    };
    let mut pieces = vec![points[..1].to_vec()];
    let mut left = first;
    for pair in points.windows(2) {
        let length = (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1]);
        let mut done = 0.0;
        while length - done > left {
            done += left;
            let point = between(pair[0], pair[1], done / length);
            pieces
                .last_mut()
                .into_iter()
                .for_each(|piece| piece.push(point));
            left = pattern[pieces.len() % pattern.len()];
            pieces.push(vec![point]);
        }
        left -= length - done;
        pieces
            .last_mut()
            .into_iter()
            .for_each(|piece| piece.push(pair[1]));
    }
    pieces.into_iter().step_by(2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: Bounds = [[0.0, 1.0]; 2];

    #[test]
    fn a_line_that_leaves_and_returns_is_cut_where_it_crosses() {
        let pieces = line(&[[0.0, 0.0], [0.5, 2.0], [1.0, 0.0]], UNIT);
        assert_eq!(
            pieces,
            [[[0.0, 0.0], [0.25, 1.0]], [[0.75, 1.0], [1.0, 0.0]]]
        );
    }

    #[test]
    fn a_ring_around_the_plot_becomes_the_plot() {
        let mut corners = ring(&[[-1.0, -1.0], [3.0, -1.0], [3.0, 3.0], [-1.0, 3.0]], UNIT);
        corners.sort_by(|a, b| a.partial_cmp(b).unwrap());
        assert_eq!(corners, [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]]);
    }

    #[test]
    fn dashes_follow_a_corner() {
        let pieces = dashes(vec![[0.0, 0.0], [4.0, 0.0], [4.0, 2.0]], &[2.0, 1.0]);
        assert_eq!(
            pieces,
            [
                vec![[0.0, 0.0], [2.0, 0.0]],
                vec![[3.0, 0.0], [4.0, 0.0], [4.0, 1.0]]
            ]
        );
    }
}
