//! Typed equations as a monotone system, where interval derivatives show that they are one.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell, RefMut};

use super::bounds::Bounds;
use super::interval::Interval;
use super::tape::Stage;
use super::{Disturbance, Disturbances, System};
use crate::monotone::{MonotoneSystem, Trend};

/// Each system in longer steps takes up to this many of the last one's as one, and at least so many.
const LONGER: [f64; 2] = [16.0, 4.0];

/// The steps after which a run goes on in longer ones. It keeps to the model's own, which alone give proofs, for as long
/// as a solver would run anyway, unless they are so short that [`SHORT`] of them move a state by under 0.4%.
const PATIENCE: usize = 2_048;
const OWN_PATIENCE: usize = 20_000;
const SHORT: f64 = 4.0;

/// What could not be shown. States and indicators are given by position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotMonotone {
    /// There is not exactly one control.
    Controls,
    /// This state can pass its upper end, which is a constraint, so more of it can be worse.
    Ceiling(usize),
    /// That this state's next value rises with the states.
    StateWithStates(usize),
    /// That this state's next value falls with the control.
    StateWithControl(usize),
    /// That this indicator rises with the states.
    Indicator(usize),
}

/// A [`System`] with one control that is shown to be monotone over the states' ranges.
///
/// Its indicators are those asked for, followed by one for each state: the next value, which must not be below
/// [`state_floors`](Self::state_floors). Starts must be within the ranges.
#[derive(Debug)]
pub struct MonotoneEquations {
    system: System,
    /// The tape's output for each indicator, and its trend.
    outputs: Vec<(usize, Trend)>,
    /// The point evaluator's registers, whose inputs tell what they were last worked out for, and whether that state is
    /// within the ranges.
    evaluated: RefCell<(Vec<f64>, bool)>,
    longer: Option<Longer>,
    has_leapt: Cell<bool>,
}

/// The same equations in longer steps.
#[derive(Debug)]
struct Longer {
    system: Box<MonotoneEquations>,
    /// The steps that each stands for.
    times: usize,
    /// The steps after which a run goes on with it.
    after: usize,
}

impl MonotoneEquations {
    /// Checks the signs of the derivatives of the states and of these indicators, with the disturbance held at `noise`.
    pub fn new(
        system: System,
        noise: Disturbance,
        indicators: &[usize],
    ) -> Result<Self, NotMonotone> {
        let (&[[least, most]], states) = (system.controls(), system.states().len()) else {
            return Err(NotMonotone::Controls);
        };
        let whole: Vec<Interval> = system
            .states()
            .iter()
            .map(|range| Interval::new(range.ends[0], range.ends[1]))
            .chain([Interval::new(least, most)])
            .collect();
        let mut bounds = Bounds::new(&system);
        // Whether a claim about the outputs and their slopes holds on every part of some division of the ranges.
        let mut everywhere =
            |output: usize, input: usize, claim: &dyn Fn(&Bounds<'_>, &[Interval]) -> bool| {
                bounds.set_state(&whole);
                bounds.choose(&whole[states..], &noise.map(Interval::point));
                let is_flat = |slope: Interval| {
                    slope.is_sure() && slope.low.abs().max(slope.high.abs()) < 1e-250
                };
                let axes: Vec<usize> = (0..whole.len())
                    .filter(|&axis| !is_flat(bounds.slopes(axis)[output]))
                    .collect();
                let (mut parts, limit) = (vec![(whole.clone(), 0)], bounds.work + 2_000_000);
                while let Some((part, depth)) = parts.pop() {
                    bounds.set_state(&part);
                    bounds.choose(&part[states..], &noise.map(Interval::point));
                    let slopes = bounds.slopes(input);
                    if !claim(&bounds, &slopes) {
                        if depth >= 12 * axes.len() || bounds.work > limit {
                            return false;
                        }
                        let axis = axes[depth % axes.len()];
                        parts.extend(part[axis].halves().map(|half| {
                            (
                                [&part[..axis], &[half], &part[axis + 1..]].concat(),
                                depth + 1,
                            )
                        }));
                    }
                }
                true
            };
        let signed = |output: usize, sign: f64| {
            move |bounds: &Bounds<'_>, slopes: &[Interval]| {
                // Rounding outward turns a product with 0 into a number this small.
                bounds.output(output).is_sure()
                    && (sign * slopes[output].low).min(sign * slopes[output].high) >= -1e-250
            }
        };
        let wanted: Vec<usize> = indicators
            .iter()
            .map(|index| states + index)
            .chain(0..states)
            .collect();
        let mut outputs = vec![];
        for &output in &wanted {
            let fault = if output < states {
                NotMonotone::StateWithStates(output)
            } else {
                NotMonotone::Indicator(output - states)
            };
            (0..states)
                .all(|input| everywhere(output, input, &signed(output, 1.0)))
                .then_some(())
                .ok_or(fault)?;
            let trends = [(Trend::Falls, -1.0), (Trend::Rises, 1.0)];
            let trend = trends
                .into_iter()
                .find(|&(_, sign)| everywhere(output, states, &signed(output, sign)))
                .map_or(Trend::Unknown, |found| found.0);
            if let Some(range) = system.states().get(output) {
                (trend == Trend::Falls)
                    .then_some(())
                    .ok_or(NotMonotone::StateWithControl(output))?;
                let stays_below = range.clamps[1]
                    || everywhere(output, 0, &|bounds, _| {
                        bounds.output(output).high <= range.ends[1]
                    });
                stays_below
                    .then_some(())
                    .ok_or(NotMonotone::Ceiling(output))?;
            }
            outputs.push((output, trend));
        }
        let motion = system.motion(&Disturbances::only(noise));
        let patience = if motion.stride(1.0 / 256.0) >= SHORT {
            PATIENCE
        } else {
            OWN_PATIENCE
        };
        let longer = Longer::new(
            &system,
            1.0,
            motion.longest_stride(),
            patience,
            noise,
            &outputs,
        );
        Ok(Self::unchecked(system, noise, outputs, longer))
    }

    fn unchecked(
        system: System,
        noise: Disturbance,
        outputs: Vec<(usize, Trend)>,
        longer: Option<Longer>,
    ) -> Self {
        let mut registers = system.tape.prepared();
        registers[0] = f64::NAN;
        registers[system.states().len() + 1..system.tape.inputs]
            .copy_from_slice(&noise[..system.disturbances()]);
        Self {
            system,
            outputs,
            evaluated: RefCell::new((registers, false)),
            longer,
            has_leapt: Cell::new(false),
        }
    }

    /// Whether a run has gone on in longer steps since this was last asked, so that what it showed is not proved.
    pub fn take_has_leapt(&self) -> bool {
        self.has_leapt.take()
    }

    /// The thresholds of the last indicators.
    pub fn state_floors(&self) -> impl Iterator<Item = f64> {
        self.system.states().iter().map(|range| {
            if range.clamps[0] {
                crate::monotone::FREE
            } else {
                range.ends[0]
            }
        })
    }

    #[inline]
    fn evaluate(&self, state: &[f64], effort: f64) -> RefMut<'_, (Vec<f64>, bool)> {
        let (tape, mut evaluated) = (&self.system.tape, self.evaluated.borrow_mut());
        let (registers, holds) = &mut *evaluated;
        let is_new = registers
            .iter()
            .zip(state)
            .any(|(known, value)| known != value);
        if is_new {
            registers
                .iter_mut()
                .zip(state)
                .for_each(|(register, value)| *register = *value);
            *holds = self.system.holds(state);
        }
        if core::mem::replace(&mut registers[state.len()], effort) != effort || is_new {
            tape.run(
                [
                    if is_new { Stage::State } else { Stage::Control },
                    Stage::Control,
                ],
                registers,
            );
        }
        evaluated
    }
}

impl Longer {
    /// The next system after that which takes `stride` of the `own` steps as one, if it is within the `longest`.
    fn new(
        own: &System,
        stride: f64,
        longest: f64,
        after: usize,
        noise: Disturbance,
        outputs: &[(usize, Trend)],
    ) -> Option<Self> {
        let times = libm::floor(longest / stride).min(LONGER[0]);
        if times < LONGER[1] {
            return None;
        }
        let next = Self::new(own, stride * times, longest, PATIENCE, noise, outputs);
        let system = MonotoneEquations::unchecked(
            own.lengthened(stride * times, 0),
            noise,
            outputs.to_vec(),
            next,
        );
        Some(Self {
            system: Box::new(system),
            times: times as usize,
            after,
        })
    }
}

impl MonotoneSystem for MonotoneEquations {
    fn dimension(&self) -> usize {
        self.system.states().len()
    }

    fn efforts(&self) -> (f64, f64) {
        self.system.controls()[0].into()
    }

    /// A state that is lost is held at its lower end, where the equations are known to be defined.
    fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        let registers = &self.evaluate(state, effort).0;
        for ((next, range), &output) in next
            .iter_mut()
            .zip(self.system.states())
            .zip(&self.system.tape.outputs)
        {
            *next = registers[output].clamp(range.ends[0], range.ends[1]);
        }
    }

    /// Below the ranges, where the proofs' trial states may stray, nothing holds.
    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        let (registers, holds) = &*self.evaluate(state, effort);
        if *holds {
            registers[self.system.tape.outputs[self.outputs[index].0]]
        } else {
            -f64::MAX
        }
    }

    fn trend(&self, index: usize) -> Trend {
        self.outputs[index].1
    }

    fn in_longer_steps(&self, taken: usize) -> Option<(&dyn MonotoneSystem, usize)> {
        let longer = self
            .longer
            .as_ref()
            .filter(|longer| taken >= longer.after)?;
        self.has_leapt.set(true);
        Some((&*longer.system, longer.times))
    }

    fn has_longer_steps(&self) -> bool {
        self.longer.is_some()
    }
}
