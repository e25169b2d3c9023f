//! The small linear programme at the heart of the search for a control.

use alloc::vec::Vec;

use crate::equations::{Control, MOST_CONTROLS};

/// A margin near some control: its value there, and its slope along each control.
#[derive(Clone, Copy, Debug)]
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

/// The constant, then a coefficient for the gain and for each control's step up and step down.
type Row = [f64; 2 + 2 * MOST_CONTROLS];

/// A simplex tableau whose memory is reused.
#[derive(Default)]
pub(super) struct Program {
    /// Each row gives one basic variable, which must stay 0 or more, in terms of the others.
    rows: Vec<(usize, Row)>,
}

impl Program {
    /// The step, within `room` (the most down and the most up), that makes the lowest plane highest, up to `enough`;
    /// and that height. It starts from no step and moves only controls that help, so the others stay where they are.
    pub fn highest(&mut self, planes: &[Plane], room: &[[f64; 2]], enough: f64) -> (Control, f64) {
        const SLACK: usize = usize::MAX;
        let extreme = |plane: &Plane, sign: f64| {
            let reach =
                |(slope, [down, up]): (&f64, &[f64; 2])| if sign * slope > 0.0 { slope * up } else { -slope * down };
            plane.height + plane.slope.iter().zip(room).map(reach).sum::<f64>()
        };
        let (mut start, mut ceiling) = (enough, enough);
        for plane in planes {
            let top = extreme(plane, 1.0);
            start = if plane.height < start { plane.height } else { start };
            ceiling = if top < ceiling { top } else { ceiling };
        }
        if ceiling <= start {
            return ([0.0; MOST_CONTROLS], start);
        }
        // Variable 1 is the gain over `start`; 2c + 2 and 2c + 3 are control c's steps down and up.
        self.rows.clear();
        let mut bound = |variable: usize, most: f64| {
            let mut row = Row::default();
            (row[0], row[variable]) = (most, -1.0);
            self.rows.push((SLACK, row));
        };
        bound(1, ceiling - start);
        room.as_flattened().iter().enumerate().for_each(|(index, &most)| bound(index + 2, most));
        for plane in planes.iter().filter(|plane| extreme(plane, -1.0) < ceiling) {
            let [a, b, c] = plane.slope;
            self.rows.push((SLACK, [plane.height - start, -1.0, -a, a, -b, b, -c, c]));
        }
        let mut gain: Row = [0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        let mut columns: [usize; 8] = core::array::from_fn(|column| column);
        for _ in 0..40 {
            let mut column = 1;
            (2..2 + 2 * room.len()).for_each(|other| column = if gain[other] > gain[column] { other } else { column });
            let (mut tightest, mut reach) = (SLACK, f64::INFINITY);
            for (index, (_, row)) in self.rows.iter().enumerate() {
                if row[column] < -1e-12 && row[0] < -row[column] * reach {
                    (tightest, reach) = (index, row[0] / -row[column]);
                }
            }
            if gain[column] <= 1e-9 || tightest == SLACK {
                break;
            }
            let (leaving, mut pivot) = self.rows[tightest];
            let inverse = 1.0 / core::mem::replace(&mut pivot[column], -1.0);
            pivot.iter_mut().for_each(|entry| *entry *= -inverse);
            for row in self.rows.iter_mut().map(|(_, row)| row).chain([&mut gain]) {
                let factor = core::mem::take(&mut row[column]);
                row.iter_mut().zip(&pivot).for_each(|(entry, by)| *entry += factor * by);
            }
            self.rows[tightest] = (core::mem::replace(&mut columns[column], leaving), pivot);
        }
        let mut step = [0.0; MOST_CONTROLS];
        for (variable, row) in self.rows.iter().filter(|(variable, _)| (2..SLACK).contains(variable)) {
            step[variable / 2 - 1] += if variable % 2 == 0 { -row[0] } else { row[0] };
        }
        (step, start + gain[0])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_step_on_a_fine_lattice_is_higher() {
        let mut random = crate::Random::new(1);
        for controls in [1, 2, 3].repeat(60) {
            let slope = |random: &mut crate::Random| {
                core::array::from_fn(|c| if c < controls { random.between(-9.0, 9.0) } else { 0.0 })
            };
            let planes: Vec<Plane> =
                (0..6).map(|_| Plane { height: random.between(-3.0, 3.0), slope: slope(&mut random) }).collect();
            let lowest = |step: Control| planes.iter().map(|plane| plane.at(&step)).fold(9.0, f64::min);
            let (step, height) = Program::default().highest(&planes, &[[0.25, 0.75]; 3][..controls], 9.0);
            assert!((lowest(step) - height).abs() < 1e-9 && step.iter().all(|x| (-0.250_001..0.750_001).contains(x)));
            let lattice = (0..21 * 21 * 21).map(|n| [n % 21, n / 21 % 21, n / 441].map(|i| f64::from(i) / 20.0 - 0.25));
            assert!(lattice.map(lowest).all(|other| other <= height + 1e-9));
        }
    }
}
