//! A box of disturbances cut into equal parts, and the share of each that meets some limits.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::{LANES, MOST_DISTURBANCES};
use crate::simd::{greater, lesser, sqrt};

pub(super) struct Parts {
    /// For each axis that is cut: its parts, of which there are at least three, and the places from one to the next.
    axes: Vec<(usize, usize)>,
    count: usize,
    /// The share of each part that is kept, padded to whole batches.
    kept: Vec<f64>,
}

impl Parts {
    /// So many parts along each axis, of which the last changes fastest.
    pub fn new(counts: [usize; MOST_DISTURBANCES]) -> Self {
        let (mut axes, mut count) = (vec![], 1);
        for parts in counts.into_iter().rev().filter(|&parts| parts > 1) {
            axes.push((parts, count));
            count *= parts;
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

    /// Keeps only the share of each part in which a quantity lies between two ends, given its values at their centres.
    ///
    /// Within a part the quantity is taken to be evenly spread about its centre's value. That is exact if it is linear
    /// in one disturbance, and has the right variance if it is linear in several.
    pub fn cut(&mut self, values: &[f64], [low, high]: [f64; 2]) {
        let values = &values[..self.count];
        let (mut least, mut most, mut poison) = (f64::MAX, f64::MIN, 0.0);
        for &value in values {
            // Zero times a number is zero unless that number is not finite.
            (least, most, poison) = (
                lesser(least, value),
                greater(most, value),
                poison + 0.0 * value,
            );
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
                let within = |room: f64| {
                    if spread > 0.0 {
                        (0.5 + room / spread).clamp(0.0, 1.0)
                    } else {
                        f64::from(room >= 0.0)
                    }
                };
                self.kept[index] *= greater(within(value - low) + within(high - value) - 1.0, 0.0);
            }
        }
    }

    /// The width of the quantity's range within one part.
    fn spread(&self, values: &[f64], index: usize) -> f64 {
        let mut squared = 0.0;
        for &(parts, gap) in &self.axes {
            // The lesser of two neighbouring differences, so that a jump is not taken for a slope.
            let position = index / gap % parts;
            let middle = index - position * gap + position.clamp(1, parts - 2) * gap;
            let slope = (values[middle] - values[middle - gap])
                .abs()
                .min((values[middle + gap] - values[middle]).abs());
            squared += slope * slope;
        }
        sqrt(squared)
    }
}
