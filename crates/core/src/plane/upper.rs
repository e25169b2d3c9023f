//! The boundary of a set that holds everything above and to the right of its points.

use alloc::vec;
use alloc::vec::Vec;

use super::Point;
use super::geometry::squared_distance_to_segment;

/// The share of a ray to which the boundary is placed: under a pixel of a chart 1,000 pixels wide.
const REACH_PRECISION: f64 = 5e-4;

/// The rays that are cast to each side of the window before any bend is looked for.
const RAYS_PER_SIDE: u32 = 4;

/// Rays whose turns are this close get no more between them, which ends the search at a corner.
const LEAST_TURN: f64 = 4e-3;

/// The boundary bends where it strays from a chord by a thousandth of the window. This is that
/// share squared.
const SQUARED_BEND: f64 = 1e-6;

/// Where a ray from the window's upper corner leaves the set.
#[derive(Clone, Copy)]
struct RayHit {
    /// Rays end on the left side for turns from 0 to 1, and on the bottom from 1 to 2.
    turn: f64,
    /// The last point that is inside, as shares of the window.
    shares: Point,
}

/// The ring of such a set within the window from the origin to `corner`, or nothing if it misses
/// the window.
///
/// The whole set can be seen from the corner, so it bisects along rays from there, to a
/// two-thousandth of the window, and adds rays where the boundary bends.
pub async fn upper_set(corner: Point, mut contains: impl AsyncFnMut(Point) -> bool) -> Vec<Point> {
    if !contains(corner).await {
        return vec![];
    }
    let mut last = cast(0.0, corner, &mut contains).await;
    let mut ring = vec![corner, scaled(last.shares, corner)];
    // The hits that are not yet on the ring, with the next one on top.
    let mut ahead = vec![];
    for step in (1..=2 * RAYS_PER_SIDE).rev() {
        let turn = f64::from(step) / f64::from(RAYS_PER_SIDE);
        ahead.push(cast(turn, corner, &mut contains).await);
    }
    while let Some(next) = ahead.pop() {
        let middle = cast(last.turn.midpoint(next.turn), corner, &mut contains).await;
        let stray = squared_distance_to_segment(middle.shares, last.shares, next.shares);
        if next.turn - last.turn > LEAST_TURN && stray > SQUARED_BEND {
            ahead.push(next);
            ahead.push(middle);
        } else {
            ring.push(scaled(middle.shares, corner));
            ring.push(scaled(next.shares, corner));
            last = next;
        }
    }
    ring.push(corner);
    ring
}

/// Bisects along one ray from `corner`, which is in the set.
async fn cast(turn: f64, corner: Point, contains: &mut impl AsyncFnMut(Point) -> bool) -> RayHit {
    let end = [(turn - 1.0).max(0.0), (1.0 - turn).max(0.0)];
    let mut inside = 0.0;
    let mut outside = 1.0;
    if contains(scaled(end, corner)).await {
        inside = 1.0;
    }
    while outside - inside > REACH_PRECISION {
        let reach = f64::midpoint(inside, outside);
        if contains(scaled(along_ray(end, reach), corner)).await {
            inside = reach;
        } else {
            outside = reach;
        }
    }
    RayHit {
        turn,
        shares: along_ray(end, inside),
    }
}

/// The point this share of the way from the upper corner to `end`, in shares of the window.
fn along_ray(end: Point, reach: f64) -> Point {
    end.map(|end| 1.0 + reach * (end - 1.0))
}

fn scaled(shares: Point, corner: Point) -> Point {
    [shares[0] * corner[0], shares[1] * corner[1]]
}
