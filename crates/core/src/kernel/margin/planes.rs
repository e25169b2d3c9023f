//! The slopes of a margin's pieces along each control, by finite differences.

use alloc::vec::Vec;

use super::{Margin, UNDEFINED};
use crate::equations::{Control, Disturbance, LANES, Register, lanes};
use crate::kernel::program::Plane;
use crate::simd::lesser;

/// The change in a share from which a slope is taken. A smaller one would lose digits to rounding,
/// and a larger one would straddle more kinks.
const NUDGE: f64 = 1e-7;
/// Its reciprocal, since multiplying is faster than dividing.
const PER_NUDGE: f64 = 1e7;

impl Margin<'_> {
    /// Lists every piece of a control's margin against each of `disturbances`, with its slopes,
    /// and returns the least.
    pub fn planes(
        &mut self,
        control: &Control,
        disturbances: &[Disturbance],
        planes: &mut Vec<Plane>,
    ) -> f64 {
        match self.controls {
            0 => self.planes_in::<1>(control, disturbances, planes),
            1 => self.planes_in::<2>(control, disturbances, planes),
            2 => self.planes_in::<3>(control, disturbances, planes),
            _ => self.planes_in::<4>(control, disturbances, planes),
        }
    }

    /// Each disturbance takes `WIDTH` lanes: the control itself, then each of its shares nudged.
    fn planes_in<const WIDTH: usize>(
        &mut self,
        control: &Control,
        disturbances: &[Disturbance],
        planes: &mut Vec<Plane>,
    ) -> f64 {
        let mut nudged = [*control; WIDTH];
        let mut per_nudge = [0.0; WIDTH];
        for moved in 1..WIDTH {
            // Nudge towards the middle, since the model may be undefined beyond the range.
            let way = if control[moved - 1] > 0.5 { -1.0 } else { 1.0 };
            nudged[moved][moved - 1] += way * NUDGE;
            per_nudge[moved] = way * PER_NUDGE;
        }

        let pieces = self.constraints.len() + 1;
        let per_pass = LANES / WIDTH;
        let mut least = f64::INFINITY;
        planes.resize(disturbances.len() * pieces, Plane::default());
        let batches = disturbances.chunks(per_pass);
        for (batch, planes) in batches.zip(planes.chunks_mut(per_pass * pieces)) {
            let count = batch.len() * WIDTH;
            self.bulk
                .load(count, |lane| (&nudged[lane % WIDTH], &batch[lane / WIDTH]));
            self.pass(count);
            for (index, planes) in planes.chunks_mut(pieces).enumerate().take(per_pass) {
                let margins = lanes_of::<WIDTH>(&self.least, index);
                least = lesser(least, margins[0]);
                for (plane, piece) in planes.iter_mut().zip(&self.pieces) {
                    let values = lanes_of::<WIDTH>(piece, index);
                    plane.height = values[0];
                    for moved in 1..WIDTH {
                        let slope = (values[moved] - values[0]) * per_nudge[moved];
                        // A nudge into undefined ground says nothing of the slope.
                        let is_defined = margins[moved] > UNDEFINED;
                        plane.slope[moved - 1] = if is_defined { slope } else { 0.0 };
                    }
                }
            }
        }
        least
    }
}

/// The lanes that belong to the disturbance at `index` in a pass.
#[inline]
fn lanes_of<const WIDTH: usize>(register: &Register, index: usize) -> [f64; WIDTH] {
    lanes(register).as_chunks::<WIDTH>().0[index]
}
