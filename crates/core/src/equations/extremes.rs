//! Searches by interval arithmetic, which cannot overlook a narrow spike or step as sampling does.

use alloc::vec;
use alloc::vec::Vec;

use super::{Bounds, Control, Disturbance, Evaluator, Interval, MOST_DISTURBANCES, System};
use crate::order::sort_few;

/// The most times that a box of disturbances is halved in search of one extreme.
const MOST_SPLITS: usize = 80;

/// A control's range is halved this many times around each jump, and in at most so many places.
const JUMP_DEPTH: usize = 16;
const MOST_PIECES: usize = 4_000;

type NoiseBox = [Interval; MOST_DISTURBANCES];

/// Finds the disturbances in a box that push one output of the tape furthest, by branch and bound.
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

    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bounds.work)
    }

    /// The value of `sign × output` at one point.
    pub fn value(
        &mut self,
        state: &[f64],
        control: Control,
        noise: Disturbance,
        (output, sign): (usize, f64),
    ) -> f64 {
        self.bounds.work += self.system.tape.registers();
        sign * self
            .evaluator
            .evaluate(state, control, noise)
            .unclamped(output)
    }

    /// A disturbance between two corners at which `sign × output` is below `bar` by more than `tolerance`, and as low as
    /// was found; `None` if there seems to be none.
    pub fn below(
        &mut self,
        state: &[f64],
        control: Control,
        [low, high]: [Disturbance; 2],
        aim: (usize, f64),
        mut bar: f64,
        tolerance: f64,
    ) -> Option<Disturbance> {
        let point: Vec<Interval> = state.iter().map(|&value| Interval::point(value)).collect();
        self.bounds.set_state(&point);
        let whole: NoiseBox = core::array::from_fn(|axis| Interval::new(low[axis], high[axis]));
        let mut parts = vec![(self.least_possible(control, &whole, aim), whole)];
        let mut found = None;
        for _ in 0..MOST_SPLITS {
            let lowest = (0..parts.len()).min_by(|&a, &b| parts[a].0.total_cmp(&parts[b].0));
            let Some(index) = lowest.filter(|&index| parts[index].0 < bar - tolerance) else {
                break;
            };
            let (_, part) = parts.swap_remove(index);
            let share = |axis: usize| (part[axis].high - part[axis].low) / (high[axis] - low[axis]);
            let wide = (0..MOST_DISTURBANCES).filter(|&axis| high[axis] > low[axis]);
            let widest = wide.max_by(|&a, &b| share(a).total_cmp(&share(b)))?;
            for half in part[widest].halves() {
                let mut part = part;
                part[widest] = half;
                parts.push((self.least_possible(control, &part, aim), part));
                let noise = part.map(Interval::middle);
                let value = self.value(state, control, noise, aim);
                if value < bar - if found.is_some() { 0.0 } else { tolerance } {
                    (bar, found) = (value, Some(noise));
                }
            }
        }
        found
    }

    fn least_possible(
        &mut self,
        control: Control,
        noises: &NoiseBox,
        (output, sign): (usize, f64),
    ) -> f64 {
        self.bounds.choose(&control.map(Interval::point), noises);
        let value = self.bounds.output(output);
        if sign > 0.0 { value.low } else { -value.high }
    }
}

impl System {
    /// Shares of one control's range that stand for the stretches between its jumps: the middle of each, and a point
    /// just within each end. Empty if the model does not jump with that control.
    pub(crate) fn between_jumps(
        &self,
        state: &[f64],
        mut shares: Control,
        noise: Disturbance,
        axis: usize,
    ) -> Vec<f64> {
        let mut bounds = Bounds::new(self);
        bounds.set_state(
            &state
                .iter()
                .map(|&value| Interval::point(value))
                .collect::<Vec<_>>(),
        );
        let mut stretches: Vec<[f64; 2]> = vec![];
        let mut waiting = vec![(Interval::new(0.0, 1.0), 0)];
        for _ in 0..MOST_PIECES {
            let Some((piece, depth)) = waiting.pop() else {
                break;
            };
            let [low, high] = [piece.low, piece.high].map(|share| {
                shares[axis] = share;
                self.control_at(shares)
            });
            let controls: [Interval; 3] =
                core::array::from_fn(|index| Interval::new(low[index], high[index]));
            bounds.choose(&controls, &noise.map(Interval::point));
            if bounds.may_jump_with_control() {
                let [lower, upper] = piece.halves();
                waiting.extend(
                    [(upper, depth + 1), (lower, depth + 1)]
                        .into_iter()
                        .filter(|_| depth < JUMP_DEPTH),
                );
            } else if depth == 0 {
                break;
            } else if let Some(last) = stretches.last_mut().filter(|last| last[1] == piece.low) {
                last[1] = piece.high;
            } else {
                stretches.push([piece.low, piece.high]);
            }
        }
        let mut found: Vec<f64> = stretches
            .iter()
            .flat_map(|&[low, high]| [low, low.midpoint(high), high])
            .collect();
        // A test such as `u == 2` holds at a single value, which is most often a whole number.
        let [least, most] = self.controls[axis];
        if !found.is_empty() && most - least <= 64.0 {
            let whole = (0..=64)
                .map(|count| libm::ceil(least) + f64::from(count))
                .filter(|&value| value <= most);
            found.extend(whole.map(|value| (value - least) / (most - least)));
        }
        sort_few(&mut found, |share| *share);
        found
    }
}
