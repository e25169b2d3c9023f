//! The small linear programme at the heart of the search for a control.

use crate::equations::{Control, MOST_CONTROLS};
use crate::simd::{greater, lesser};

/// A margin near some control: its value there, and its slope along each control.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Plane {
    pub height: f64,
    pub slope: Control,
}

impl Plane {
    #[inline]
    pub fn at(&self, step: &Control) -> f64 {
        self.height + self.slope[0] * step[0] + self.slope[1] * step[1] + self.slope[2] * step[2]
    }
}

/// A step of each control, and then a height.
type Vector = [f64; MOST_CONTROLS + 1];

/// The place of the height in a [`Vector`].
const HEIGHT: usize = MOST_CONTROLS;

/// The step, within `room` (the most down and the most up), that makes the lowest plane highest, up to `enough`; and
/// that height. It starts from no step and moves only controls that help, so the others stay where they are.
///
/// This is the simplex method, holding only the edges that leave the present corner.
pub(super) fn highest(planes: &[Plane], room: &[[f64; 2]], enough: f64) -> (Control, f64) {
    let Some(lowest) = planes
        .iter()
        .reduce(|a, b| if b.height < a.height { b } else { a })
    else {
        return (Control::default(), enough);
    };
    let mut corner: Vector = [0.0, 0.0, 0.0, lesser(lowest.height, enough)];
    // Each edge lets go of one constraint. At first those only pin a control where it is, and can be left either way.
    let [a, b, c] = lowest.slope;
    let mut edges: [Vector; 4] = [
        [0.0, 0.0, 0.0, -1.0],
        [1.0, 0.0, 0.0, a],
        [0.0, 1.0, 0.0, b],
        [0.0, 0.0, 1.0, c],
    ];
    let mut is_pin = [false, true, true, true];
    let edges = &mut edges[..=room.len()];
    for _ in 0..40 {
        let (mut taken, mut steepest) = (0, 0.0);
        for (index, (edge, is_pin)) in edges.iter().zip(is_pin).enumerate() {
            let rise = if is_pin {
                edge[HEIGHT].abs()
            } else {
                edge[HEIGHT]
            };
            if rise > steepest {
                (taken, steepest) = (index, rise);
            }
        }
        if steepest <= 1e-7 || corner[HEIGHT] >= enough {
            break;
        }
        // The way up, scaled to rise by 1; how far it goes; and the normal of the constraint that ends it.
        let per_rise = 1.0 / edges[taken][HEIGHT];
        let way = [
            edges[taken][0] * per_rise,
            edges[taken][1] * per_rise,
            edges[taken][2] * per_rise,
            1.0,
        ];
        let (mut reach, mut normal) = (enough - corner[HEIGHT], None);
        for (axis, [down, up]) in room.iter().enumerate().take(MOST_CONTROLS) {
            let (slack, side) = if way[axis] > 0.0 {
                (up - corner[axis], -1.0)
            } else {
                (down + corner[axis], 1.0)
            };
            if way[axis].abs() > 1e-14 && slack < reach * way[axis].abs() {
                let mut wall = Vector::default();
                wall[axis] = side;
                (reach, normal) = (slack / way[axis].abs(), Some(wall));
            }
        }
        for plane in planes {
            let [a, b, c] = plane.slope;
            let closing = 1.0 - (a * way[0] + b * way[1] + c * way[2]);
            let slack = plane.at(&[corner[0], corner[1], corner[2]]) - corner[HEIGHT];
            if slack < reach * closing && closing > 1e-7 {
                (reach, normal) = (slack / closing, Some([a, b, c, -1.0]));
            }
        }
        (0..=HEIGHT).for_each(|axis| corner[axis] += greater(reach, 0.0) * way[axis]);
        let Some(normal) = normal else { break };
        let across = |edge: &Vector| {
            (normal[0] * edge[0] + normal[1] * edge[1])
                + (normal[2] * edge[2] + normal[3] * edge[3])
        };
        let inverse = 1.0 / across(&way);
        let back = [
            way[0] * inverse,
            way[1] * inverse,
            way[2] * inverse,
            inverse,
        ];
        for edge in edges.iter_mut() {
            let share = across(edge);
            (0..=HEIGHT).for_each(|axis| edge[axis] -= share * back[axis]);
        }
        (edges[taken], is_pin[taken]) = (back, false);
    }
    ([corner[0], corner[1], corner[2]], corner[HEIGHT])
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn no_step_on_a_fine_lattice_is_higher() {
        let mut random = crate::Random::new(1);
        for controls in [1, 2, 3].repeat(60) {
            let slope = |random: &mut crate::Random| {
                core::array::from_fn(|c| {
                    if c < controls {
                        random.between(-9.0, 9.0)
                    } else {
                        0.0
                    }
                })
            };
            let mut planes: Vec<Plane> = (0..6)
                .map(|_| Plane {
                    height: random.between(-3.0, 3.0),
                    slope: slope(&mut random),
                })
                .collect();
            // Limits repeat across disturbances, and many do not depend on every control.
            planes[0].slope[0] = 0.0;
            planes.extend_from_within(..3);
            let lowest = |step: Control| {
                planes
                    .iter()
                    .map(|plane| plane.at(&step))
                    .fold(9.0, f64::min)
            };
            let (step, height) = highest(&planes, &[[0.25, 0.75]; 3][..controls], 9.0);
            assert!(
                (lowest(step) - height).abs() < 1e-9
                    && step.iter().all(|x| (-0.250_001..0.750_001).contains(x))
            );
            let lattice = (0..21 * 21 * 21)
                .map(|n| [n % 21, n / 21 % 21, n / 441].map(|i| f64::from(i) / 20.0 - 0.25));
            assert!(lattice.map(lowest).all(|other| other <= height + 1e-9));
        }
    }
}
