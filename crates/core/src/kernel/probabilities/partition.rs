//! A box of disturbances cut into equal parts, and the share of each that meets some constraints.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::{LANES, MOST_DISTURBANCES};
use crate::simd::{greater, lesser, sqrt};

/// An axis along which the box is cut.
struct CutAxis {
    /// Its parts, of which there are at least three.
    parts: usize,
    /// The places in the list of all parts from one of them to the next.
    gap: usize,
}

pub(super) struct Partition {
    axes: Vec<CutAxis>,
    /// The parts in all.
    count: usize,
    /// The share of each part that is kept, padded to whole batches.
    kept: Vec<f64>,
}

impl Partition {
    /// So many parts along each axis, of which the last changes fastest.
    pub fn new(counts: [usize; MOST_DISTURBANCES]) -> Self {
        let mut axes = vec![];
        let mut count = 1;
        for parts in counts.into_iter().rev() {
            if parts > 1 {
                axes.push(CutAxis { parts, gap: count });
                count *= parts;
            }
        }
        Self {
            axes,
            count,
            kept: vec![0.0; count.next_multiple_of(LANES)],
        }
    }

    pub fn kept(&self) -> &[f64] {
        &self.kept
    }

    pub fn keep_all(&mut self) {
        self.kept[..self.count].fill(1.0);
    }

    /// Keeps only the share of each part in which a quantity lies from `low` to `high`, given its
    /// values at their centres.
    ///
    /// Within a part the quantity is taken to be evenly spread about its centre's value. That is
    /// exact if it is linear in one disturbance, and has the right variance if it is linear in
    /// several.
    pub fn cut(&mut self, values: &[f64], low: f64, high: f64) {
        let values = &values[..self.count];
        let mut least = f64::MAX;
        let mut most = f64::MIN;
        let mut poison = 0.0;
        for &value in values {
            least = lesser(least, value);
            most = greater(most, value);
            // Zero times a number is zero unless that number is not finite.
            poison += 0.0 * value;
        }
        // No part spreads further from its centre than this.
        let reach = 0.5 * (most - least);
        if poison == 0.0 && least - reach >= low && most + reach <= high {
            return;
        }
        for (index, &value) in values.iter().enumerate() {
            let room = lesser(value - low, high - value);
            if !value.is_finite() || room < -reach {
                self.kept[index] = 0.0;
            } else if room < reach && self.kept[index] > 0.0 {
                let spread = self.spread(values, index);
                let above_low = share_within(value - low, spread);
                let below_high = share_within(high - value, spread);
                // Nothing is lost at both ends, so the two losses add up.
                self.kept[index] *= greater(above_low + below_high - 1.0, 0.0);
            }
        }
    }

    /// The width of the quantity's range within one part.
    fn spread(&self, values: &[f64], index: usize) -> f64 {
        let mut squared = 0.0;
        for &CutAxis { parts, gap } in &self.axes {
            // A part at either end borrows the differences of its neighbour.
            let position = index / gap % parts;
            let middle = index - position * gap + position.clamp(1, parts - 2) * gap;
            let before = (values[middle] - values[middle - gap]).abs();
            let after = (values[middle + gap] - values[middle]).abs();
            // The lesser of the two, so that a jump is not taken for a slope.
            let slope = before.min(after);
            squared += slope * slope;
        }
        sqrt(squared)
    }
}

/// The share of an even `spread` that is on the good side of a bound, if its centre has `room`.
#[inline]
fn share_within(room: f64, spread: f64) -> f64 {
    if spread > 0.0 {
        (0.5 + room / spread).clamp(0.0, 1.0)
    } else if room >= 0.0 {
        1.0
    } else {
        0.0
    }
}
