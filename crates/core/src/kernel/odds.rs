//! The probability that one control succeeds, and the search for the best.

use alloc::vec;
use alloc::vec::Vec;

use super::Problem;
use crate::equations::{Bulk, Control, Disturbances, LANES, Noise};
use crate::monotone::FREE;
use crate::plane::{Grid, Point};

/// The value between a grid's nodes, or a line's, at a point that is first moved into the window.
#[inline]
pub(super) fn interpolate(grid: Grid, values: &[f32], point: Point) -> f64 {
    let cells = grid.in_cells(point);
    let split = |axis: usize| {
        let most = f64::from(grid.cells[axis]) - 1e-9;
        let held = if cells[axis] > most {
            most
        } else if cells[axis] > 0.0 {
            cells[axis]
        } else {
            0.0
        };
        (held as i32 as usize, (held - f64::from(held as i32)) as f32)
    };
    let ((i, x), width) = (split(0), grid.size() + 1);
    let along = |row: &[f32]| row[i] + x * (row[i + 1] - row[i]);
    if grid.is_line() {
        return along(values).into();
    }
    let (j, y) = split(1);
    let (low, high) = (along(&values[j * width..]), along(&values[(j + 1) * width..]));
    (low + y * (high - low)).into()
}

pub(super) struct Odds<'a> {
    bulk: Bulk<'a>,
    grid: Grid,
    controls: usize,
    /// The outputs that are constrained, with the least and the most that they may be.
    limits: Vec<(usize, f64, f64)>,
    noises: Vec<(Noise, f64)>,
}

impl<'a> Odds<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let ranges = problem.system.states();
        let end = |range: &crate::equations::Range, end: usize, none: f64| {
            if range.clamps[end] { none } else { range.ends[end] }
        };
        let states = ranges
            .iter()
            .enumerate()
            .map(|(output, range)| (output, end(range, 0, -f64::MAX), end(range, 1, f64::MAX)));
        let floors = problem.floors.iter().zip(ranges.len()..).filter(|(floor, _)| **floor != FREE);
        let limits =
            states.chain(floors.map(|(floor, output)| (output, floor - 1e-11 * floor.abs(), f64::MAX))).collect();
        Self {
            bulk: Bulk::new(&problem.system),
            grid: problem.grid(),
            controls: problem.system.controls().len(),
            limits,
            noises: vec![],
        }
    }

    pub fn set_disturbances(&mut self, set: &Disturbances) {
        self.noises = set.quadrature();
    }

    pub fn set_state(&mut self, state: &[f64]) {
        self.bulk.set_state(state);
    }

    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bulk.work)
    }

    /// The probability of meeting the thresholds now and then going on to succeed, as `later` gives it at the nodes.
    pub fn of(&mut self, shares: &Control, later: &[f32]) -> f64 {
        self.above(shares, later, f64::NEG_INFINITY)
    }

    /// Like [`of`](Self::of), but stops with 0 as soon as it cannot be above `bar`.
    fn above(&mut self, shares: &Control, later: &[f32], bar: f64) -> f64 {
        let mut possible = 1.0;
        for batch in self.noises.chunks(LANES) {
            batch.iter().enumerate().for_each(|(lane, (noise, _))| self.bulk.set_choice(lane, shares, noise));
            self.bulk.run(batch.len());
            let mut holds = [true; LANES];
            for &(output, low, high) in &self.limits {
                holds
                    .iter_mut()
                    .zip(self.bulk.output(output))
                    .for_each(|(holds, value)| *holds &= (low <= *value) & (*value <= high));
            }
            let (x, y) = (self.bulk.output(0), self.bulk.output(usize::from(!self.grid.is_line())));
            for (lane, (_, weight)) in batch.iter().enumerate() {
                possible -=
                    weight * if holds[lane] { 1.0 - interpolate(self.grid, later, [x[lane], y[lane]]) } else { 1.0 };
            }
            if possible <= bar {
                return 0.0;
            }
        }
        if possible < 1e-9 { 0.0 } else { possible }
    }

    /// Replaces `best` if this control beats it, unless it is `enough` already.
    pub fn offer(&mut self, shares: Control, later: &[f32], best: &mut (Control, f64), enough: f64) {
        if best.1 < enough {
            let value = self.above(&shares, later, best.1);
            if value > best.1 + 1e-7 {
                *best = (shares, value);
            }
        }
    }

    /// Follows each control both ways for as long as that does no harm, which crosses level stretches to where a
    /// threshold is only just met.
    fn slide(&mut self, later: &[f32], best: &mut (Control, f64), enough: f64) {
        for (axis, mut far) in (0..self.controls).flat_map(|axis| [(axis, 0.0), (axis, 1.0)]) {
            let mut near = best.0;
            for _ in 0..if best.1 > 0.0 && best.1 < enough { 18 } else { 0 } {
                let mut trial = near;
                trial[axis] = near[axis].midpoint(far);
                let value = self.above(&trial, later, best.1 - 1e-7);
                if value > best.1 + 1e-7 {
                    *best = (trial, value);
                }
                if value > 0.0 { near = trial } else { far = trial[axis] }
            }
        }
    }

    /// Improves `best` by steps along each control, from the first size of `reach` down to the second. The probability
    /// jumps where a threshold is met, so slopes would be no guide.
    pub fn polish(&mut self, later: &[f32], best: &mut (Control, f64), enough: f64, [mut step, least]: [f64; 2]) {
        if least < 1e-4 {
            self.slide(later, best, enough);
        }
        for _ in 0..40 {
            if step < least || best.1 == 0.0 || best.1 >= enough {
                break;
            }
            let before = best.1;
            for (axis, way) in (0..self.controls).flat_map(|axis| [(axis, -step), (axis, step)]) {
                let mut shares = best.0;
                shares[axis] = (shares[axis] + way).clamp(0.0, 1.0);
                self.offer(shares, later, best, enough);
            }
            step /= if best.1 > before + 1e-4 { 1.0 } else { 4.0 };
        }
    }
}
