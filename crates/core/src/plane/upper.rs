//! The boundary of a set that holds everything above and to the right of its points.

use alloc::vec;
use alloc::vec::Vec;

use super::Point;
use super::outline::{nearest_on, squared_distance};

/// The ring of such a set within the window from the origin to `corner`, or nothing if it misses the window.
///
/// The whole set can be seen from the corner, so it bisects along rays from there, to a two-thousandth of the window,
/// and adds rays where the boundary bends.
pub async fn upper_set(corner: Point, mut contains: impl AsyncFnMut(Point) -> bool) -> Vec<Point> {
    if !contains(corner).await {
        return vec![];
    }
    let scaled = |shares: Point| [shares[0] * corner[0], shares[1] * corner[1]];
    // Rays end on the left side for turns from 0 to 1, and on the bottom from 1 to 2.
    let mut cast = async |turn: f64| {
        let end = [(turn - 1.0).max(0.0), (1.0 - turn).max(0.0)];
        let at = |reach: f64| end.map(|end| 1.0 + reach * (end - 1.0));
        let (mut inside, mut outside) = (
            if contains(scaled(end)).await {
                1.0
            } else {
                0.0
            },
            1.0,
        );
        while outside - inside > 5e-4 {
            let reach = f64::midpoint(inside, outside);
            *(if contains(scaled(at(reach))).await {
                &mut inside
            } else {
                &mut outside
            }) = reach;
        }
        (turn, at(inside))
    };
    let mut ring = vec![cast(0.0).await];
    let mut ahead = vec![];
    for step in (1..=8).rev() {
        ahead.push(cast(f64::from(step) / 4.0).await);
    }
    while let Some((from, to)) = ring.last().copied().zip(ahead.pop()) {
        let middle = cast(from.0.midpoint(to.0)).await;
        if to.0 - from.0 > 4e-3
            && squared_distance(middle.1, nearest_on(from.1, to.1, middle.1)) > 1e-6
        {
            ahead.extend([to, middle]);
        } else {
            ring.extend([middle, to]);
        }
    }
    [corner]
        .into_iter()
        .chain(ring.into_iter().map(|(_, shares)| scaled(shares)))
        .chain([corner])
        .collect()
}
