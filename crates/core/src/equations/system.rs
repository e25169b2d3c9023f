//! A compiled model, and its evaluation at one point.

use alloc::vec::Vec;

use super::restep::Flow;
use super::tape::{Stage, Tape};
use super::{Control, Disturbance};

/// The values a state must keep to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// The least and the greatest value.
    pub ends: [f64; 2],
    /// For each end, whether a successor beyond it is moved onto it instead of being lost.
    pub clamps: [bool; 2],
}

impl Range {
    pub(crate) fn width(self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    /// The value that lies this share of the way from the least to the greatest.
    pub(crate) fn at(self, share: f64) -> f64 {
        (1.0 - share) * self.ends[0] + share * self.ends[1]
    }

    /// A successor after clamping.
    pub fn clamped(self, value: f64) -> f64 {
        match self.clamps {
            [true, _] if value < self.ends[0] => self.ends[0],
            [_, true] if value > self.ends[1] => self.ends[1],
            _ => value,
        }
    }

    /// Whether a value is within the range, allowing for rounding.
    pub fn holds(self, value: f64) -> bool {
        let slack = 1e-12 * self.width();
        (self.ends[0] - slack..=self.ends[1] + slack).contains(&value)
    }
}

/// `x′ = g(x, u, w)` with indicators `Iᵢ(x, u, w)`, for which more is better. The control `u` is chosen before the
/// disturbance `w` is known.
#[derive(Clone, Debug)]
pub struct System {
    /// Its inputs are `x`, `u`, `w`, and its outputs `x′` (before clamping) and the `Iᵢ`.
    pub(crate) tape: Tape,
    pub(super) states: Vec<Range>,
    pub(super) controls: Vec<[f64; 2]>,
    pub(super) disturbances: usize,
    /// For continuous time, the equations that the step was made from.
    pub(super) flow: Option<Flow>,
}

impl System {
    /// The range of each state.
    pub fn states(&self) -> &[Range] {
        &self.states
    }

    /// The least and greatest value of each control.
    pub fn controls(&self) -> &[[f64; 2]] {
        &self.controls
    }

    /// The number of disturbances.
    pub fn disturbances(&self) -> usize {
        self.disturbances
    }

    /// The number of indicators.
    pub fn indicators(&self) -> usize {
        self.tape.outputs.len() - self.states.len()
    }

    /// Whether time is continuous.
    pub fn is_continuous(&self) -> bool {
        self.flow.is_some()
    }

    /// Whether every state is within its range.
    pub fn holds(&self, state: &[f64]) -> bool {
        self.states
            .iter()
            .zip(state)
            .all(|(range, &value)| range.holds(value))
    }

    /// The control that lies at these shares, from 0 to 1, of each control's range.
    pub fn control_at(&self, shares: Control) -> Control {
        core::array::from_fn(|index| {
            self.controls.get(index).map_or(0.0, |&[low, high]| {
                (1.0 - shares[index]) * low + shares[index] * high
            })
        })
    }

    /// The inverse of [`control_at`](Self::control_at), held within the ranges.
    pub fn shares_of(&self, control: Control) -> Control {
        core::array::from_fn(|index| match self.controls.get(index) {
            Some(&[low, high]) if high > low => {
                ((control[index] - low) / (high - low)).clamp(0.0, 1.0)
            }
            _ => 0.0,
        })
    }

    /// This system with other ranges for its states.
    pub(crate) fn within(&self, states: Vec<Range>) -> Self {
        Self {
            states,
            ..self.clone()
        }
    }

    /// An evaluator with its own buffers.
    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator {
            system: self,
            registers: self.tape.prepared(),
        }
    }
}

/// Evaluates a [`System`] at one point after another.
#[derive(Clone, Debug)]
pub struct Evaluator<'a> {
    system: &'a System,
    registers: Vec<f64>,
}

impl Evaluator<'_> {
    /// Works out one step. `state` must have an entry for each state.
    pub fn evaluate(&mut self, state: &[f64], control: Control, noise: Disturbance) -> &Self {
        let System {
            tape,
            states,
            controls,
            disturbances,
            ..
        } = self.system;
        let inputs = state[..states.len()]
            .iter()
            .chain(&control[..controls.len()])
            .chain(&noise[..*disturbances]);
        self.registers
            .iter_mut()
            .zip(inputs)
            .for_each(|(register, value)| *register = *value);
        tape.run([Stage::State, Stage::Control], &mut self.registers);
        self
    }

    /// The next value of a state, after clamping. It is not finite where the model is undefined.
    pub fn next(&self, state: usize) -> f64 {
        let value = self.unclamped(state);
        if value.is_finite() {
            self.system.states[state].clamped(value)
        } else {
            f64::NAN
        }
    }

    /// The next value of a state, before clamping.
    pub fn unclamped(&self, state: usize) -> f64 {
        self.registers[self.system.tape.outputs[state]]
    }

    /// The next values of all the states.
    pub fn successor(&self) -> Vec<f64> {
        (0..self.system.states.len())
            .map(|state| self.next(state))
            .collect()
    }

    /// The value of an indicator.
    pub fn indicator(&self, index: usize) -> f64 {
        self.registers[self.system.tape.outputs[self.system.states.len() + index]]
    }

    /// The disturbance that best explains a step from `state` to `next`: equation 12 of Regnier and De Lara (2014).
    ///
    /// It takes Gauss-Newton steps from `guess`, and gives `None` unless the fit is exact to a millionth of each
    /// state's range. With more disturbances than states, it gives the fit nearest to the guess.
    pub fn explain(
        &mut self,
        state: &[f64],
        control: Control,
        next: &[f64],
        guess: Disturbance,
    ) -> Option<Disturbance> {
        let system = self.system;
        let mut misses = |noise: Disturbance| -> Vec<f64> {
            self.evaluate(state, control, noise);
            let miss = |(index, range): (usize, &Range)| {
                (next[index] - self.unclamped(index)) / range.width()
            };
            system.states.iter().enumerate().map(miss).collect()
        };
        let mut noise = guess;
        for _ in 0..60 {
            let miss = misses(noise);
            if miss.iter().all(|miss| miss.abs() < 1e-13) {
                break;
            }
            let slope = |index: usize| {
                let (mut moved, step) = (noise, 1e-6 * noise[index].abs().max(1.0));
                moved[index] += step;
                misses(moved)
                    .iter()
                    .zip(&miss)
                    .map(|(there, here)| (here - there) / step)
                    .collect::<Vec<_>>()
            };
            let slopes: Vec<Vec<f64>> = (0..system.disturbances).map(slope).collect();
            // Kaczmarz's method: meet each state's linearised equation in turn, by the shortest move.
            let mut change = Disturbance::default();
            for (row, miss) in miss.iter().enumerate().cycle().take(200 * miss.len()) {
                let size: f64 = slopes.iter().map(|slope| slope[row] * slope[row]).sum();
                let left = miss
                    - slopes
                        .iter()
                        .zip(change)
                        .map(|(slope, change)| slope[row] * change)
                        .sum::<f64>();
                if size > 0.0 {
                    change
                        .iter_mut()
                        .zip(&slopes)
                        .for_each(|(change, slope)| *change += left * slope[row] / size);
                }
            }
            noise
                .iter_mut()
                .zip(change)
                .for_each(|(value, change)| *value += change);
        }
        misses(noise)
            .iter()
            .all(|miss| miss.abs() < 1e-6)
            .then_some(noise)
    }
}
