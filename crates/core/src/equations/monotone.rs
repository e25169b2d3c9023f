//! Typed equations as a monotone system, where interval derivatives show that they are one.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell, RefMut};

use super::monotonicity::{self, NotMonotone, RisingOutput};
use super::tape::TapeStage;
use super::{Disturbance, Disturbances, System};
use crate::monotone::{FREE, MonotoneSystem, Trend};

/// Each system in longer steps takes up to this many of the last one's as one. Lengthening by
/// degrees lets quick changes die down before the steps are long.
const MOST_LENGTHENING: f64 = 16.0;

/// A longer step takes four or more evaluations of the equations, so it must stand for this many.
const LEAST_LENGTHENING: f64 = 4.0;

/// The steps after which a run goes on in longer ones. More keeps runs accurate for longer, and
/// fewer decides slow ones sooner.
const PATIENCE: usize = 2_048;

/// The same for the model's own steps, unless they are short. They alone give proofs, so a run
/// keeps to them for as long as a solver runs by default.
const OWN_PATIENCE: usize = 20_000;

/// A model's steps are short if this many move no state by more than [`SHORT_MOVE`] of its range.
const SHORT_STEPS: f64 = 4.0;
const SHORT_MOVE: f64 = 1.0 / 256.0;

/// A [`System`] with one control that is shown to be monotone over the states' ranges.
///
/// Its indicators are those asked for, followed by one for each state: the next value, which must
/// not be below [`state_floors`](Self::state_floors). Starts must be within the ranges.
#[derive(Debug)]
pub struct MonotoneEquations {
    system: System,
    /// The tape's output for each indicator, and its trend.
    outputs: Vec<RisingOutput>,
    evaluated: RefCell<LastEvaluation>,
    longer: Option<Longer>,
    has_leapt: Cell<bool>,
}

/// The solvers ask about one state many times over, so the last evaluation is kept.
#[derive(Debug)]
struct LastEvaluation {
    /// The tape's registers, whose inputs tell what they were worked out for.
    registers: Vec<f64>,
    /// Whether that state is within the ranges.
    is_in_range: bool,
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
    /// Checks the signs of the derivatives of the states and of these indicators, with the
    /// disturbance held at this value.
    pub fn new(
        system: System,
        disturbance: Disturbance,
        indicators: &[usize],
    ) -> Result<Self, NotMonotone> {
        let outputs = monotonicity::check(&system, disturbance, indicators)?;
        let motion = system.motion(&Disturbances::only(disturbance));
        let has_short_steps = motion.stride(SHORT_MOVE) >= SHORT_STEPS;
        let patience = if has_short_steps {
            PATIENCE
        } else {
            OWN_PATIENCE
        };
        let longest = motion.longest_stride();
        let longer = Longer::new(&system, 1.0, longest, patience, disturbance, &outputs);
        Ok(Self::unchecked(system, disturbance, outputs, longer))
    }

    fn unchecked(
        system: System,
        disturbance: Disturbance,
        outputs: Vec<RisingOutput>,
        longer: Option<Longer>,
    ) -> Self {
        let mut registers = system.tape.prepared();
        // NaN equals nothing, so the first state that is asked about counts as new.
        registers[0] = f64::NAN;
        let after_control = system.states().len() + 1;
        registers[after_control..system.tape.inputs]
            .copy_from_slice(&disturbance[..system.disturbances()]);
        Self {
            system,
            outputs,
            evaluated: RefCell::new(LastEvaluation {
                registers,
                is_in_range: false,
            }),
            longer,
            has_leapt: Cell::new(false),
        }
    }

    /// Whether a run has gone on in longer steps since this was last asked, so that what it showed
    /// is not proved.
    pub fn take_has_leapt(&self) -> bool {
        self.has_leapt.take()
    }

    /// The thresholds of the last indicators.
    pub fn state_floors(&self) -> impl Iterator<Item = f64> {
        let ranges = self.system.states().iter();
        ranges.map(|range| if range.clamps[0] { FREE } else { range.ends[0] })
    }

    /// Works out only as much as has changed since the last evaluation.
    #[inline]
    fn evaluate(&self, state: &[f64], effort: f64) -> RefMut<'_, LastEvaluation> {
        let tape = &self.system.tape;
        let mut evaluated = self.evaluated.borrow_mut();
        let LastEvaluation {
            registers,
            is_in_range,
        } = &mut *evaluated;
        let is_new_state = registers
            .iter()
            .zip(state)
            .any(|(known, value)| known != value);
        let is_new_effort = registers[state.len()] != effort;
        registers[state.len()] = effort;
        if is_new_state {
            for (register, value) in registers.iter_mut().zip(state) {
                *register = *value;
            }
            *is_in_range = self.system.holds(state);
            tape.run([TapeStage::State, TapeStage::Control], registers);
        } else if is_new_effort {
            tape.run([TapeStage::Control; 2], registers);
        }
        evaluated
    }
}

impl Longer {
    /// The next system after that which takes `stride` of the `own` steps as one, if it is within
    /// the `longest`.
    fn new(
        own: &System,
        stride: f64,
        longest: f64,
        after: usize,
        disturbance: Disturbance,
        outputs: &[RisingOutput],
    ) -> Option<Self> {
        let times = libm::floor(longest / stride).min(MOST_LENGTHENING);
        if times < LEAST_LENGTHENING {
            return None;
        }
        let next = Self::new(own, stride * times, longest, PATIENCE, disturbance, outputs);
        let system = MonotoneEquations::unchecked(
            own.lengthened(stride * times, 0),
            disturbance,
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
        let registers = &self.evaluate(state, effort).registers;
        let ranges = self.system.states();
        let outputs = &self.system.tape.outputs;
        for ((next, range), &output) in next.iter_mut().zip(ranges).zip(outputs) {
            *next = registers[output].clamp(range.ends[0], range.ends[1]);
        }
    }

    /// Below the ranges, where the proofs' trial states may stray, nothing holds.
    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        let evaluated = self.evaluate(state, effort);
        if evaluated.is_in_range {
            let output = self.outputs[index].index;
            evaluated.registers[self.system.tape.outputs[output]]
        } else {
            -f64::MAX
        }
    }

    fn trend(&self, index: usize) -> Trend {
        self.outputs[index].trend
    }

    fn in_longer_steps(&self, taken: usize) -> Option<(&dyn MonotoneSystem, usize)> {
        let longer = self.longer.as_ref()?;
        if taken < longer.after {
            return None;
        }
        self.has_leapt.set(true);
        Some((&*longer.system, longer.times))
    }

    fn has_longer_steps(&self) -> bool {
        self.longer.is_some()
    }
}
