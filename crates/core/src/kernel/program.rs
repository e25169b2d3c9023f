//! The small linear programme at the heart of the search for a control.
//!
//! Its unknowns are a step of each control and a height. It maximises the height, which must stay
//! under every plane.

use crate::equations::{Control, MOST_CONTROLS};
use crate::simd::{greater, lesser};

/// The most corners that are visited. Degenerate corners could otherwise be cycled through.
const MOST_PIVOTS: usize = 40;

/// A slope below this counts as level, so that nothing is divided by a rounding error.
const LEVEL: f64 = 1e-7;

/// A control that moves by less than this for each unit of height counts as still.
const STILL: f64 = 1e-14;

/// A margin near some control: its value there, and its slope along each control.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Plane {
    pub height: f64,
    pub slope: Control,
}

impl Plane {
    /// The height after a step.
    #[inline]
    pub fn at(&self, step: &Control) -> f64 {
        self.height + self.slope[0] * step[0] + self.slope[1] * step[1] + self.slope[2] * step[2]
    }
}

/// How far one control may move each way. Neither is negative.
#[derive(Clone, Copy)]
pub(super) struct StepRange {
    pub down: f64,
    pub up: f64,
}

/// The solution of the programme.
pub(super) struct Summit {
    pub step: Control,
    /// The height of the lowest plane after that step.
    pub height: f64,
}

/// A step of each control, and then a height.
type Vector = [f64; MOST_CONTROLS + 1];

/// The place of the height in a [`Vector`].
const HEIGHT: usize = MOST_CONTROLS;

/// Where a move along an edge ends.
struct Stop {
    /// The height that is gained on the way.
    rise: f64,
    /// The normal of the constraint that is met there, or `None` if the height is then enough.
    normal: Option<Vector>,
}

/// The step within `region` that makes the lowest plane highest, up to `enough`. It starts from no
/// step and moves only controls that help, so the others stay where they are.
///
/// This is the simplex method, holding only the edges that leave the present corner. Every corner
/// is feasible, so the answer is usable even if the pivots run out.
pub(super) fn highest(planes: &[Plane], region: &[StepRange], enough: f64) -> Summit {
    let lowest = planes
        .iter()
        .reduce(|a, b| if b.height < a.height { b } else { a });
    let Some(lowest) = lowest else {
        return Summit {
            step: Control::default(),
            height: enough,
        };
    };
    // No step is always feasible, so there is no need to search for a first corner.
    let mut corner: Vector = [0.0, 0.0, 0.0, lesser(lowest.height, enough)];
    // Each edge lets go of one constraint. The first drops below the lowest plane. The others
    // follow that plane, and let go of a pin that only holds a control where it is.
    let mut edges: [Vector; 4] = [
        [0.0, 0.0, 0.0, -1.0],
        [1.0, 0.0, 0.0, lowest.slope[0]],
        [0.0, 1.0, 0.0, lowest.slope[1]],
        [0.0, 0.0, 1.0, lowest.slope[2]],
    ];
    let mut is_pin = [false, true, true, true];
    let edges = &mut edges[..=region.len()];
    for _ in 0..MOST_PIVOTS {
        let Some(taken) = steepest_edge(edges, is_pin) else {
            break;
        };
        if corner[HEIGHT] >= enough {
            break;
        }
        // Scaled to rise by 1, which also turns a pin's edge round if it points down.
        let edge = edges[taken];
        let per_rise = 1.0 / edge[HEIGHT];
        let way = [
            edge[0] * per_rise,
            edge[1] * per_rise,
            edge[2] * per_rise,
            1.0,
        ];
        let stop = first_stop(&corner, &way, planes, region, enough);
        // Rounding can leave the corner a hair beyond a constraint, which must not send it back.
        let rise = greater(stop.rise, 0.0);
        for axis in 0..=HEIGHT {
            corner[axis] += rise * way[axis];
        }
        let Some(normal) = stop.normal else { break };
        pivot(edges, taken, &way, &normal);
        is_pin[taken] = false;
    }
    Summit {
        step: [corner[0], corner[1], corner[2]],
        height: corner[HEIGHT],
    }
}

/// The edge that rises fastest, unless none rises.
#[inline]
fn steepest_edge(edges: &[Vector], is_pin: [bool; 4]) -> Option<usize> {
    let mut taken = 0;
    let mut steepest = 0.0;
    for (index, (edge, is_pin)) in edges.iter().zip(is_pin).enumerate() {
        // A pin is no real constraint, so it can be left either way.
        let rise = if is_pin {
            edge[HEIGHT].abs()
        } else {
            edge[HEIGHT]
        };
        if rise > steepest {
            taken = index;
            steepest = rise;
        }
    }
    (steepest > LEVEL).then_some(taken)
}

/// The ratio test: the first wall of the region, or plane, that is met along `way` from `corner`.
#[inline]
fn first_stop(
    corner: &Vector,
    way: &Vector,
    planes: &[Plane],
    region: &[StepRange],
    enough: f64,
) -> Stop {
    let mut stop = Stop {
        rise: enough - corner[HEIGHT],
        normal: None,
    };
    for (axis, range) in region.iter().enumerate().take(MOST_CONTROLS) {
        let goes_up = way[axis] > 0.0;
        let slack = if goes_up {
            range.up - corner[axis]
        } else {
            range.down + corner[axis]
        };
        let speed = way[axis].abs();
        if speed > STILL && slack < stop.rise * speed {
            let mut wall = Vector::default();
            wall[axis] = if goes_up { -1.0 } else { 1.0 };
            stop = Stop {
                rise: slack / speed,
                normal: Some(wall),
            };
        }
    }
    for plane in planes {
        let [a, b, c] = plane.slope;
        // A plane is met only if it rises more slowly than the way does.
        let closing = 1.0 - (a * way[0] + b * way[1] + c * way[2]);
        let slack = plane.at(&[corner[0], corner[1], corner[2]]) - corner[HEIGHT];
        if slack < stop.rise * closing && closing > LEVEL {
            stop = Stop {
                rise: slack / closing,
                normal: Some([a, b, c, -1.0]),
            };
        }
    }
    stop
}

/// Makes every edge run along the constraint that was just met, except the one that was `taken`,
/// which now lets go of it.
#[inline]
fn pivot(edges: &mut [Vector], taken: usize, way: &Vector, normal: &Vector) {
    let inverse = 1.0 / dot(normal, way);
    let back = [
        way[0] * inverse,
        way[1] * inverse,
        way[2] * inverse,
        inverse,
    ];
    for edge in edges.iter_mut() {
        let share = dot(normal, edge);
        for axis in 0..=HEIGHT {
            edge[axis] -= share * back[axis];
        }
    }
    edges[taken] = back;
}

#[inline]
fn dot(a: &Vector, b: &Vector) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::Random;

    const ENOUGH: f64 = 9.0;

    fn random_plane(random: &mut Random, controls: usize) -> Plane {
        let height = random.between(-3.0, 3.0);
        let mut slope = Control::default();
        slope[..controls].fill_with(|| random.between(-9.0, 9.0));
        Plane { height, slope }
    }

    fn lowest(planes: &[Plane], step: Control) -> f64 {
        planes
            .iter()
            .map(|plane| plane.at(&step))
            .fold(ENOUGH, f64::min)
    }

    #[test]
    fn no_step_on_a_fine_lattice_is_higher() {
        let mut random = Random::new(1);
        let region = [StepRange {
            down: 0.25,
            up: 0.75,
        }; 3];
        for controls in [1, 2, 3].repeat(60) {
            let mut planes: Vec<Plane> = (0..6)
                .map(|_| random_plane(&mut random, controls))
                .collect();
            // Constraints repeat across disturbances, and many do not depend on every control.
            planes[0].slope[0] = 0.0;
            planes.extend_from_within(..3);
            let Summit { step, height } = highest(&planes, &region[..controls], ENOUGH);
            assert!((lowest(&planes, step) - height).abs() < 1e-9);
            assert!(step.iter().all(|x| (-0.250_001..0.750_001).contains(x)));
            for n in 0..21 * 21 * 21 {
                let other = [n % 21, n / 21 % 21, n / 441].map(|i| f64::from(i) / 20.0 - 0.25);
                assert!(lowest(&planes, other) <= height + 1e-9);
            }
        }
    }
}
