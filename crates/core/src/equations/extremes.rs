//! Searches by interval arithmetic, which cannot overlook a narrow spike or step as sampling does.

use alloc::vec;
use alloc::vec::Vec;

use super::{
    Bounds, Control, Disturbance, Evaluator, Interval, MOST_CONTROLS, MOST_DISTURBANCES, System,
};
use crate::order::sort_few;

/// The most times that a box of disturbances is halved in search of one extreme. More would find
/// narrower spikes, and cost more wherever loose bounds suggest one that is not there.
const MOST_SPLITS: usize = 80;

/// A control's range is halved this many times around a jump, which places it to 2⁻¹⁶ of the range.
const JUMP_DEPTH: usize = 16;

/// The most pieces of a control's range that are looked at, for a model that may jump anywhere.
const MOST_PIECES: usize = 4_000;

/// The widest range of a control in which every whole number is worth trying.
const MOST_WHOLE_VALUES: u32 = 64;

type DisturbanceBox = [Interval; MOST_DISTURBANCES];

/// A part of the box of disturbances that has yet to be searched.
struct Subbox {
    ranges: DisturbanceBox,
    /// A lower bound there on what is being minimised.
    least: f64,
}

/// Finds the disturbances in a box that push one output of the tape furthest, by branch and bound.
///
/// What is minimised is an *aim*: the position of an output, and the sign that it is multiplied by.
pub(crate) struct Extremes<'a> {
    bounds: Bounds<'a>,
    evaluator: Evaluator<'a>,
    system: &'a System,
}

impl<'a> Extremes<'a> {
    pub fn new(system: &'a System) -> Self {
        Self {
            bounds: Bounds::new(system),
            evaluator: system.evaluator(),
            system,
        }
    }

    /// The work done since this was last asked.
    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bounds.work)
    }

    /// The value of `sign × output` at one point.
    pub fn value(
        &mut self,
        state: &[f64],
        control: Control,
        disturbance: Disturbance,
        (output, sign): (usize, f64),
    ) -> f64 {
        self.bounds.work += self.system.tape.registers();
        let step = self.evaluator.evaluate(state, control, disturbance);
        sign * step.unclamped(output)
    }

    /// A disturbance between two corners at which `sign × output` is below `bar` by more than
    /// `tolerance`, and as low as was found; `None` if there seems to be none.
    ///
    /// It always halves the part with the lowest bound, and tries the middle of each half. What it
    /// returns has been evaluated, but `None` is no proof, since it stops after [`MOST_SPLITS`].
    pub fn below(
        &mut self,
        state: &[f64],
        control: Control,
        [low, high]: [Disturbance; 2],
        aim: (usize, f64),
        mut bar: f64,
        tolerance: f64,
    ) -> Option<Disturbance> {
        self.bounds.set_state(&as_intervals(state));
        let whole = core::array::from_fn(|axis| Interval::new(low[axis], high[axis]));
        let mut parts = vec![self.bounded(whole, control, aim)];
        let mut found = None;
        for _ in 0..MOST_SPLITS {
            let lowest =
                (0..parts.len()).min_by(|&a, &b| parts[a].least.total_cmp(&parts[b].least));
            let Some(index) = lowest.filter(|&index| parts[index].least < bar - tolerance) else {
                break;
            };
            let mut ranges = parts.swap_remove(index).ranges;
            let axis = widest_axis(&ranges, &whole)?;
            for half in ranges[axis].halves() {
                ranges[axis] = half;
                parts.push(self.bounded(ranges, control, aim));
                let middle = ranges.map(Interval::middle);
                let value = self.value(state, control, middle, aim);
                // The first find must clear the tolerance. After it, any gain is worth keeping.
                let to_beat = if found.is_some() {
                    bar
                } else {
                    bar - tolerance
                };
                if value < to_beat {
                    bar = value;
                    found = Some(middle);
                }
            }
        }
        found
    }

    /// A part with its lower bound, in the state that is set.
    fn bounded(
        &mut self,
        ranges: DisturbanceBox,
        control: Control,
        (output, sign): (usize, f64),
    ) -> Subbox {
        self.bounds.choose(&control.map(Interval::point), &ranges);
        let value = self.bounds.output(output);
        let least = if sign > 0.0 { value.low } else { -value.high };
        Subbox { ranges, least }
    }
}

fn as_intervals(state: &[f64]) -> Vec<Interval> {
    state.iter().copied().map(Interval::point).collect()
}

/// The axis along which a part spans the greatest share of the whole, unless the whole is a point.
fn widest_axis(part: &DisturbanceBox, whole: &DisturbanceBox) -> Option<usize> {
    let shares: [f64; MOST_DISTURBANCES] = core::array::from_fn(|axis| {
        (part[axis].high - part[axis].low) / (whole[axis].high - whole[axis].low)
    });
    (0..MOST_DISTURBANCES)
        .filter(|&axis| whole[axis].high > whole[axis].low)
        .max_by(|&a, &b| shares[a].total_cmp(&shares[b]))
}

impl System {
    /// Shares of one control's range that stand for the stretches between its jumps: the middle of
    /// each, and a point just within each end. Empty if the model does not jump with that control.
    pub(crate) fn between_jumps(
        &self,
        state: &[f64],
        shares: Control,
        disturbance: Disturbance,
        axis: usize,
    ) -> Vec<f64> {
        let mut found = vec![];
        for stretch in self.smooth_stretches(state, shares, disturbance, axis) {
            found.extend([stretch.low, stretch.middle(), stretch.high]);
        }
        // A test such as `u == 2` holds at a single value, which is most often a whole number.
        let [least, most] = self.controls[axis];
        if !found.is_empty() && most - least <= f64::from(MOST_WHOLE_VALUES) {
            for count in 0..=MOST_WHOLE_VALUES {
                let value = libm::ceil(least) + f64::from(count);
                if value <= most {
                    found.push((value - least) / (most - least));
                }
            }
        }
        sort_few(&mut found, |share| *share);
        found
    }

    /// The stretches of shares of one control over which no comparison changes, in order, found by
    /// bisection. Empty if that is true of the whole range.
    fn smooth_stretches(
        &self,
        state: &[f64],
        mut shares: Control,
        disturbance: Disturbance,
        axis: usize,
    ) -> Vec<Interval> {
        let mut bounds = Bounds::new(self);
        bounds.set_state(&as_intervals(state));
        let mut stretches: Vec<Interval> = vec![];
        let mut waiting = vec![(Interval::new(0.0, 1.0), 0)];
        for _ in 0..MOST_PIECES {
            let Some((piece, depth)) = waiting.pop() else {
                break;
            };
            shares[axis] = piece.low;
            let low = self.control_at(shares);
            shares[axis] = piece.high;
            let high = self.control_at(shares);
            let controls: [Interval; MOST_CONTROLS] =
                core::array::from_fn(|index| Interval::new(low[index], high[index]));
            bounds.choose(&controls, &disturbance.map(Interval::point));

            if bounds.may_jump_with_control() {
                // A piece that is too small to halve is dropped, which parts the stretches beside
                // it.
                if depth < JUMP_DEPTH {
                    // The lower half goes on top, so that the pieces come out from left to right.
                    let [lower, upper] = piece.halves();
                    waiting.push((upper, depth + 1));
                    waiting.push((lower, depth + 1));
                }
            } else if depth == 0 {
                break;
            } else if let Some(last) = stretches.last_mut()
                && last.high == piece.low
            {
                last.high = piece.high;
            } else {
                stretches.push(piece);
            }
        }
        stretches
    }
}
