//! A compiled model, and its evaluation at one point.

use alloc::vec::Vec;

use super::restep::Flow;
use super::tape::{Tape, TapeStage};
use super::{Control, Disturbance};

/// The share of a range by which rounding may carry a value beyond an end without its being lost.
const RANGE_SLACK: f64 = 1e-12;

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
        let [low, high] = self.ends;
        let [clamps_low, clamps_high] = self.clamps;
        if clamps_low && value < low {
            low
        } else if clamps_high && value > high {
            high
        } else {
            value
        }
    }

    /// Whether a value is within the range, allowing for rounding.
    pub fn holds(self, value: f64) -> bool {
        let slack = RANGE_SLACK * self.width();
        (self.ends[0] - slack..=self.ends[1] + slack).contains(&value)
    }
}

/// `x′ = g(x, u, w)` with indicators `Iᵢ(x, u, w)`, for which more is better. The control `u` is
/// chosen before the disturbance `w` is known.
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
        let mut control = Control::default();
        for ((value, share), [low, high]) in control.iter_mut().zip(shares).zip(&self.controls) {
            *value = (1.0 - share) * low + share * high;
        }
        control
    }

    /// The inverse of [`control_at`](Self::control_at), held within the ranges.
    pub fn shares_of(&self, control: Control) -> Control {
        let mut shares = Control::default();
        for ((share, value), [low, high]) in shares.iter_mut().zip(control).zip(&self.controls) {
            if high > low {
                *share = ((value - low) / (high - low)).clamp(0.0, 1.0);
            }
        }
        shares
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
    pub(super) system: &'a System,
    registers: Vec<f64>,
}

impl Evaluator<'_> {
    /// Works out one step. `state` must have an entry for each state.
    pub fn evaluate(&mut self, state: &[f64], control: Control, disturbance: Disturbance) -> &Self {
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
            .chain(&disturbance[..*disturbances]);
        for (register, value) in self.registers.iter_mut().zip(inputs) {
            *register = *value;
        }
        tape.run([TapeStage::State, TapeStage::Control], &mut self.registers);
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
}
