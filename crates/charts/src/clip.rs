//! Cutting lines and regions to the plot, and lines into dashes. plotters would move stray points
//! to the edge instead.

use crate::layer::Point;

/// The lowest and highest value along each axis.
pub(crate) type Rectangle = [[f64; 2]; 2];

/// The square that reaches so far each way from a point.
pub(crate) fn around(centre: Point, half: f64) -> Rectangle {
    centre.map(|at| [at - half, at + half])
}

pub(crate) fn overlap(one: Rectangle, other: Rectangle) -> bool {
    (0..2).all(|axis| one[axis][0] < other[axis][1] && other[axis][0] < one[axis][1])
}

pub(crate) fn contains(outer: Rectangle, inner: Rectangle) -> bool {
    (0..2).all(|axis| outer[axis][0] <= inner[axis][0] && inner[axis][1] <= outer[axis][1])
}

/// Whether any of a line lies within the bounds.
pub(crate) fn crosses(points: &[Point], bounds: Rectangle) -> bool {
    points
        .windows(2)
        .any(|pair| within(pair[0], pair[1], bounds).is_some())
}

/// `libm` gives the same last bit in the browser and on the command line.
pub(crate) fn distance(from: Point, to: Point) -> f64 {
    libm::hypot(to[0] - from[0], to[1] - from[1])
}

/// The point that is this share of the way along a segment.
pub(crate) fn between(from: Point, to: Point, share: f64) -> Point {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

/// The stretches of a line that lie within the bounds. A point that is not finite is a gap.
pub(crate) fn line(points: &[Point], bounds: Rectangle) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = vec![];
    // Whether the last segment ended within the bounds, so that the next goes on from it.
    let mut is_joined = false;
    for pair in points.windows(2) {
        let Some([enter, leave]) = within(pair[0], pair[1], bounds) else {
            is_joined = false;
            continue;
        };
        let end = between(pair[0], pair[1], leave);
        match pieces.last_mut() {
            Some(piece) if is_joined => piece.push(end),
            _ => pieces.push(vec![between(pair[0], pair[1], enter), end]),
        }
        is_joined = leave == 1.0;
    }
    pieces
}

/// The shares of the way along a segment at which it enters and leaves the bounds, if it meets them
/// (Liang and Barsky's method).
fn within(from: Point, to: Point, bounds: Rectangle) -> Option<[f64; 2]> {
    let mut enter = 0.0_f64;
    let mut leave = 1.0_f64;
    for (axis, [low, high]) in bounds.into_iter().enumerate() {
        let step = to[axis] - from[axis];
        if !step.is_finite() || (step == 0.0 && !(low..=high).contains(&from[axis])) {
            return None;
        } else if step != 0.0 {
            let at_low = (low - from[axis]) / step;
            let at_high = (high - from[axis]) / step;
            enter = enter.max(at_low.min(at_high));
            leave = leave.min(at_low.max(at_high));
        }
    }
    (enter <= leave).then_some([enter, leave])
}

/// The part of a ring that lies within the bounds, cut at one side after another (Sutherland and
/// Hodgman's method).
pub(crate) fn ring(points: &[Point], bounds: Rectangle) -> Vec<Point> {
    let mut ring = points.to_vec();
    for (axis, [low, high]) in bounds.into_iter().enumerate() {
        ring = cut(&ring, |point| point[axis] - low);
        ring = cut(&ring, |point| high - point[axis]);
    }
    ring
}

/// The part of a ring where `depth`, a distance from a straight edge, is not negative.
fn cut(ring: &[Point], depth: impl Fn(Point) -> f64) -> Vec<Point> {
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
    kept
}

/// A line as dashes. `pattern` gives the lengths of dash, gap, dash, gap…; an empty one leaves the
/// line whole.
pub(crate) fn dashes(points: Vec<Point>, pattern: &[f64]) -> Vec<Vec<Point>> {
    let Some(mut left) = pattern.first().copied() else {
        return vec![points];
    };
    // Dashes and gaps are both collected, and every other one kept.
    let mut pieces = vec![];
    let mut piece = vec![points[0]];
    for pair in points.windows(2) {
        let length = distance(pair[0], pair[1]);
        let mut done = 0.0;
        while length - done > left {
            done += left;
            let point = between(pair[0], pair[1], done / length);
            piece.push(point);
            pieces.push(std::mem::replace(&mut piece, vec![point]));
            left = pattern[pieces.len() % pattern.len()];
        }
        left -= length - done;
        piece.push(pair[1]);
    }
    pieces.push(piece);
    pieces.into_iter().step_by(2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: Rectangle = [[0.0, 1.0]; 2];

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
