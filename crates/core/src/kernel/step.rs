//! One step of a run, on the model's own equations.

use alloc::vec::Vec;

use super::Problem;
use crate::Random;
use crate::equations::{Control, Disturbance, Disturbances, Evaluator};

/// The share of a threshold by which it may be missed, which is as near as the search for a
/// control comes.
const THRESHOLD_SLACK: f64 = 1e-9;

/// How the disturbance is chosen at each step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum DisturbanceSource {
    /// Always this one.
    Fixed(Disturbance),
    /// At random.
    Random(Random),
    /// The one that leaves the least margin.
    Worst,
}

/// What goes wrong in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// This indicator misses its threshold.
    Indicator(usize),
    /// This state ends up out of its range.
    State(usize),
    /// An expression is undefined.
    Undefined,
}

/// One step of a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RunStep {
    /// The control.
    pub control: Control,
    /// The disturbance.
    pub noise: Disturbance,
    /// The indicators.
    pub indicators: Vec<f64>,
    /// The state after the step.
    pub next: Vec<f64>,
    /// What went wrong.
    pub failure: Option<Failure>,
}

/// The state at the end of a run from `start`.
pub(super) fn state_after<'a>(run: &'a [RunStep], start: &'a [f64]) -> &'a [f64] {
    run.last().map_or(start, |step| &step.next)
}

impl DisturbanceSource {
    /// The next disturbance, unless it is the worst, which depends on the control.
    pub(super) fn draw(&mut self, set: &Disturbances) -> Option<Disturbance> {
        match self {
            Self::Fixed(disturbance) => Some(*disturbance),
            Self::Random(random) => Some(set.draw(random)),
            Self::Worst => None,
        }
    }
}

impl Problem {
    /// Takes one step. A threshold may be missed by a billionth, which is as near as the search
    /// for a control comes.
    pub fn step(&self, state: &[f64], control: Control, disturbance: Disturbance) -> RunStep {
        let mut evaluator = self.system.evaluator();
        let step = evaluator.evaluate(state, control, disturbance);
        let indicators = (0..self.floors.len()).map(|index| step.indicator(index));
        RunStep {
            control,
            noise: disturbance,
            indicators: indicators.collect(),
            next: step.successor(),
            failure: self.failure(step),
        }
    }

    /// What goes wrong in a step that has been evaluated.
    pub(super) fn failure(&self, step: &Evaluator<'_>) -> Option<Failure> {
        let ranges = self.system.states();
        // This comes first, since an undefined indicator is never below its threshold.
        let is_undefined = (0..ranges.len()).any(|axis| step.next(axis).is_nan())
            || self
                .constrained_indicators()
                .any(|index| !step.indicator(index).is_finite());
        if is_undefined {
            return Some(Failure::Undefined);
        }
        for index in self.constrained_indicators() {
            let floor = self.floors[index];
            if step.indicator(index) < floor - THRESHOLD_SLACK * floor.abs() {
                return Some(Failure::Indicator(index));
            }
        }
        for (axis, range) in ranges.iter().enumerate() {
            if !range.holds(step.next(axis)) {
                return Some(Failure::State(axis));
            }
        }
        None
    }
}
