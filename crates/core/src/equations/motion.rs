//! Whether a model's step suits it: how far one step moves the states, and whether Runge-Kutta's method can be trusted.

use alloc::vec;
use alloc::vec::Vec;

use super::{Control, Disturbance, Disturbances, Evaluator, System};
use crate::Random;

/// The states, controls and disturbances at which a model is tried.
const SAMPLES: usize = 96;

/// A step is wrong if halving it moves its end by more than this share of a state's range.
const MOST_ERROR: f64 = 0.01;

/// Runge-Kutta's method is stable while the step, times the rate at which a state relaxes or swings, is below about 2.8.
const MOST_STIFFNESS: f64 = 2.0;

/// The most parts that a step is divided into, and the most operations that they may take together.
const MOST_PARTS: usize = 64;
const MOST_OPERATIONS: usize = 40_000;

/// The most that a lengthened step may be, times the rate at which the motion changes.
const MOST_TURN: f64 = 0.5;

/// The most steps that one stands for, which keeps counts of steps within 32 bits for a good while.
const MOST_STRIDE: f64 = 1e6;

/// The share of a range over which the change in the motion is measured.
const NUDGE: f64 = 1.0 / 256.0;

/// How Runge-Kutta's method fares with a model's step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stability {
    /// The step is short enough, or time is discrete.
    Stable,
    /// The step is too long, so each is taken in this many parts.
    Divided(usize),
    /// The step is far too long, and nothing that is computed with it can be trusted.
    Unstable,
}

/// A state, a control and a disturbance.
pub(crate) struct Sample {
    pub state: Vec<f64>,
    pub control: Control,
    pub noise: Disturbance,
}

/// How fast a system moves, at its fastest.
#[derive(Clone, Debug, Default)]
pub(crate) struct Motion {
    /// The most that each state changes in a step, as a share of its range.
    pub speeds: Vec<f64>,
    /// The most that those changes differ between neighbouring states, for their distance.
    turning: f64,
}

impl Motion {
    /// The most steps that can be taken as one without loss of accuracy.
    pub fn longest_stride(&self) -> f64 {
        (MOST_TURN / self.turning).min(MOST_STRIDE)
    }

    /// The whole number of steps, at least 1, in which no state moves by more than `share` of its range.
    pub fn stride(&self, share: f64) -> f64 {
        let fastest = self.speeds.iter().copied().fold(0.0, f64::max);
        if fastest == 0.0 {
            return 1.0;
        }
        libm::floor((share / fastest).min(self.longest_stride())).max(1.0)
    }
}

impl System {
    /// Seeded points all over the ranges. Many lie on their ends, where motion tends to be fastest.
    pub(crate) fn samples(&self, disturbances: &Disturbances, count: usize) -> Vec<Sample> {
        let mut random = Random::new(0);
        let share = |random: &mut Random| random.between(-0.15, 1.15).clamp(0.0, 1.0);
        let mut samples = vec![];
        for _ in 0..count {
            let state = self
                .states
                .iter()
                .map(|range| range.at(share(&mut random)))
                .collect();
            let control = self.control_at([(); 3].map(|()| share(&mut random)));
            samples.push(Sample {
                state,
                control,
                noise: disturbances.draw(&mut random),
            });
        }
        samples
    }

    pub(crate) fn motion(&self, disturbances: &Disturbances) -> Motion {
        let mut evaluator = self.evaluator();
        let mut motion = Motion {
            speeds: vec![0.0; self.states.len()],
            turning: 0.0,
        };
        for mut sample in self.samples(disturbances, SAMPLES) {
            let here = self.changes(&mut evaluator, &sample);
            if !here.iter().all(|change| change.is_finite()) {
                continue;
            }
            for (speed, change) in motion.speeds.iter_mut().zip(&here) {
                *speed = speed.max(change.abs());
            }
            for (axis, range) in self.states.iter().enumerate() {
                let value = sample.state[axis];
                let inward = if value < range.at(0.5) { NUDGE } else { -NUDGE };
                sample.state[axis] += inward * range.width();
                let there = self.changes(&mut evaluator, &sample);
                sample.state[axis] = value;
                let difference: f64 = here
                    .iter()
                    .zip(there)
                    .map(|(here, there)| (here - there).abs())
                    .sum();
                motion.turning = motion.turning.max(difference / NUDGE);
            }
        }
        motion
    }

    /// How each state changes in one step, as a share of its range.
    fn changes(&self, evaluator: &mut Evaluator<'_>, sample: &Sample) -> Vec<f64> {
        let step = evaluator.evaluate(&sample.state, sample.control, sample.noise);
        let change =
            |axis: usize| (step.unclamped(axis) - sample.state[axis]) / self.states[axis].width();
        (0..self.states.len()).map(change).collect()
    }

    /// This system with its step taken in as many parts as Runge-Kutta's method needs, and what was found.
    ///
    /// A step is held against two of half its length, all over the ranges and in the `starts`.
    pub fn stabilised(self, disturbances: &Disturbances, starts: &[&[f64]]) -> (Self, Stability) {
        let Some(flow) = &self.flow else {
            return (self, Stability::Stable);
        };
        let mut samples = self.samples(disturbances, SAMPLES + starts.len());
        for (sample, start) in samples
            .iter_mut()
            .zip(starts.iter().filter(|start| self.holds(start)))
        {
            sample.state = start.to_vec();
        }
        let rates = Self {
            tape: flow.rates.clone(),
            ..self.clone()
        };
        let stiffness = flow.step
            * samples
                .iter()
                .map(|sample| rates.stiffness(sample))
                .fold(0.0, f64::max);
        let mut system = self.clone();
        let mut parts = 1;
        while parts <= MOST_PARTS && (parts == 1 || system.tape.registers() <= MOST_OPERATIONS) {
            let finer = self.divided(2 * parts);
            // Two unstable steps can agree, by both leaving the ranges.
            if stiffness <= MOST_STIFFNESS * parts as f64 && system.agrees_with(&finer, &samples) {
                return (
                    system,
                    if parts == 1 {
                        Stability::Stable
                    } else {
                        Stability::Divided(parts)
                    },
                );
            }
            (system, parts) = (finer, 2 * parts);
        }
        (self, Stability::Unstable)
    }

    /// For a system whose outputs are rates of change: how fast a state relaxes, or two of them swing, at a sample.
    fn stiffness(&self, sample: &Sample) -> f64 {
        let count = self.states.len();
        let mut evaluator = self.evaluator();
        let mut slopes = vec![];
        for (axis, range) in self.states.iter().enumerate() {
            // Both points are off the sample itself, which may lie on an end of the range where the rate jumps.
            let inward = if sample.state[axis] < range.at(0.5) {
                NUDGE
            } else {
                -NUDGE
            } * range.width();
            let [near, far] = [1.0, 2.0].map(|times| {
                let mut state = sample.state.clone();
                state[axis] += times * inward;
                let rates = evaluator.evaluate(&state, sample.control, sample.noise);
                (0..count)
                    .map(|state| rates.unclamped(state))
                    .collect::<Vec<_>>()
            });
            slopes.extend(
                near.iter()
                    .zip(far)
                    .map(|(near, far)| (far - near) / inward),
            );
        }
        let mut stiffness: f64 = 0.0;
        for i in 0..count {
            stiffness = stiffness.max(-slopes[i * count + i]);
            for j in 0..i {
                stiffness = stiffness.max(libm::sqrt(
                    (slopes[i * count + j] * slopes[j * count + i]).abs(),
                ));
            }
        }
        stiffness
    }

    /// Whether a step takes the samples where that of `other` does, or both leave the ranges.
    fn agrees_with(&self, other: &Self, samples: &[Sample]) -> bool {
        let mut evaluators = [self.evaluator(), other.evaluator()];
        samples.iter().all(|sample| {
            let [own, others] = evaluators.each_mut().map(|one| {
                one.evaluate(&sample.state, sample.control, sample.noise)
                    .successor()
            });
            let is_close = |axis: usize| {
                (own[axis] - others[axis]).abs() <= MOST_ERROR * self.states[axis].width()
            };
            (0..own.len()).all(is_close) || !(self.holds(&own) || self.holds(&others))
        })
    }
}
