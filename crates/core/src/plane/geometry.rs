//! Points, segments and lines of segments.

use alloc::vec;
use alloc::vec::Vec;

use super::Point;

/// Added to a squared length before dividing by it, so that a segment of no length gives no 0/0.
const TINY: f64 = 1e-30;

/// The point of the segment from `from` to `to` that is nearest to `point`.
#[inline]
pub(super) fn nearest_on(from: Point, to: Point, point: Point) -> Point {
    let along = [to[0] - from[0], to[1] - from[1]];
    let reach = (point[0] - from[0]) * along[0] + (point[1] - from[1]) * along[1];
    let share = (reach / (along[0] * along[0] + along[1] * along[1] + TINY)).clamp(0.0, 1.0);
    [from[0] + share * along[0], from[1] + share * along[1]]
}

#[inline]
pub(super) fn squared_distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}

#[inline]
pub(super) fn squared_distance_to_segment(point: Point, from: Point, to: Point) -> f64 {
    squared_distance(point, nearest_on(from, to, point))
}

/// Twice the signed area under a segment. Round a ring with the inside on its left, these add up to
/// twice the ring's area.
#[inline]
pub(super) fn twice_area_under([from, to]: [Point; 2]) -> f64 {
    (from[0] - to[0]) * (from[1] + to[1])
}

/// Whether the ray that goes right from a point crosses a segment.
#[inline]
pub(super) fn crosses_ray([from, to]: [Point; 2], [x, y]: Point) -> bool {
    // An end that is level with the ray counts as below it, so two segments that meet there count
    // once.
    if (from[1] > y) == (to[1] > y) {
        return false;
    }
    let share = (y - from[1]) / (to[1] - from[1]);
    x < from[0] + share * (to[0] - from[0])
}

/// A line through some of the `points` that passes within `tolerance` of them all, by Douglas and
/// Peucker's method.
pub(super) fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let mut kept = vec![points[0]];
    let mut stretches = vec![(0, points.len() - 1)];
    while let Some((from, to)) = stretches.pop() {
        let offsets = (from + 1..to).map(|index| {
            let squared = squared_distance_to_segment(points[index], points[from], points[to]);
            (index, squared)
        });
        let furthest = offsets.max_by(|(_, a), (_, b)| a.total_cmp(b));
        if let Some((index, squared)) = furthest
            && squared > tolerance * tolerance
        {
            // The earlier half goes on top, so that points are kept in order.
            stretches.push((index, to));
            stretches.push((from, index));
        } else {
            kept.push(points[to]);
        }
    }
    kept
}
