//! Evaluating a tape on intervals, with or without derivatives.

use alloc::vec;
use alloc::vec::Vec;

use super::System;
use super::interval::Interval;
use super::tape::{Code, Operation, Stage, Stages};

pub(crate) struct Bounds<'a> {
    system: &'a System,
    registers: Vec<Interval>,
    pub work: usize,
}

impl<'a> Bounds<'a> {
    pub fn new(system: &'a System) -> Self {
        let tape = &system.tape;
        let mut registers = vec![Interval::ZERO; tape.registers()];
        registers[tape.inputs..]
            .iter_mut()
            .zip(&tape.constants)
            .for_each(|(register, &value)| *register = Interval::point(value));
        let mut bounds = Self {
            system,
            registers,
            work: 0,
        };
        bounds.run([Stage::Constant; 2]);
        bounds
    }

    fn run(&mut self, stages: Stages) {
        self.work += 2 * self.system.tape.stages(stages).len();
        for (
            target,
            Operation {
                code,
                arguments: [a, b, c],
            },
        ) in self.system.tape.stages(stages)
        {
            self.registers[target] = Interval::apply(
                code,
                self.registers[a as usize],
                self.registers[b as usize],
                self.registers[c as usize],
            );
        }
    }

    pub fn set_state(&mut self, state: &[Interval]) {
        let count = self.system.states().len();
        self.registers[..count].copy_from_slice(&state[..count]);
        self.run([Stage::State; 2]);
    }

    /// Works out the rest, for these controls and disturbances.
    pub fn choose(&mut self, control: &[Interval], noise: &[Interval]) {
        let (states, controls) = (self.system.states().len(), self.system.controls().len());
        self.registers[states..states + controls].copy_from_slice(&control[..controls]);
        self.registers[states + controls..self.system.tape.inputs]
            .copy_from_slice(&noise[..self.system.disturbances()]);
        self.run(Stage::CHOICE);
    }

    /// A successor before clamping, or an indicator after the states.
    pub fn output(&self, index: usize) -> Interval {
        self.registers[self.system.tape.outputs[index]]
    }

    pub fn outputs(&self) -> Vec<Interval> {
        self.system
            .tape
            .outputs
            .iter()
            .map(|&register| self.registers[register])
            .collect()
    }

    /// Whether, in the last evaluation, a comparison that involves a control could come out either way.
    pub fn may_jump_with_control(&self) -> bool {
        self.system
            .tape
            .stages([Stage::Control; 2])
            .any(|(target, operation)| {
                let is_test = matches!(operation.code, Code::Less | Code::AtMost | Code::Equal);
                is_test && self.registers[target].low < self.registers[target].high
            })
    }

    /// Bounds on every output's derivative along one input, over the last evaluation. A possible jump gives unknown.
    pub fn slopes(&mut self, input: usize) -> Vec<Interval> {
        let tape = &self.system.tape;
        // `None` is a slope of exactly 0, which rounding outward would blur.
        let mut slopes: Vec<Option<Interval>> = vec![None; self.registers.len()];
        slopes[input] = Some(Interval::point(1.0));
        let op = |code, a, b| Interval::apply(code, a, b, a);
        let times =
            |slope: Option<Interval>, by: Interval| slope.map(|slope| op(Code::Mul, slope, by));
        let plus = |a: Option<Interval>, b: Option<Interval>| {
            a.zip(b).map(|(a, b)| op(Code::Add, a, b)).or(a).or(b)
        };
        let minus = |slope: Option<Interval>| slope.map(|slope| op(Code::Neg, slope, slope));
        let either = |a: Option<Interval>, b: Option<Interval>| {
            a.or(b).map(|_| {
                a.unwrap_or(Interval::ZERO)
                    .hull(b.unwrap_or(Interval::ZERO))
            })
        };
        let (one, over) = (Interval::point(1.0), |value| {
            op(Code::Div, Interval::point(1.0), value)
        });
        for (target, Operation { code, arguments }) in tape.stages([Stage::State, Stage::Control]) {
            let ([a, b, _], value) = (
                arguments.map(|argument| self.registers[argument as usize]),
                self.registers[target],
            );
            let [da, db, dc] = arguments.map(|argument| slopes[argument as usize]);
            let pick = |is_first: bool, is_second: bool, first, second| {
                if is_first {
                    first
                } else if is_second {
                    second
                } else {
                    either(first, second)
                }
            };
            slopes[target] = match code {
                Code::Neg => minus(da),
                Code::Abs => pick(a.low >= 0.0, a.high <= 0.0, da, minus(da)),
                Code::Square => times(da, op(Code::Add, a, a)),
                Code::Sqrt => times(da, over(op(Code::Add, value, value))),
                Code::Exp => times(da, value),
                Code::Ln => times(da, over(a)),
                Code::Sin => times(da, op(Code::Cos, a, a)),
                Code::Cos => minus(times(da, op(Code::Sin, a, a))),
                Code::Tanh => times(da, op(Code::Sub, one, op(Code::Square, value, value))),
                Code::Add => plus(da, db),
                Code::Sub => plus(da, minus(db)),
                Code::Mul => plus(times(da, b), times(db, a)),
                Code::Div => times(plus(da, minus(times(db, value))), over(b)),
                Code::Pow => plus(
                    times(
                        da,
                        op(Code::Mul, b, op(Code::Pow, a, op(Code::Sub, b, one))),
                    ),
                    times(db, op(Code::Mul, value, op(Code::Ln, a, a))),
                ),
                Code::Min => pick(a.high <= b.low, b.high <= a.low, da, db),
                Code::Max => pick(a.low >= b.high, b.low >= a.high, da, db),
                Code::Less | Code::AtMost | Code::Equal => da
                    .or(db)
                    .filter(|_| value.low != value.high)
                    .map(|_| Interval::UNKNOWN),
                Code::Choose if a.low > 0.0 || a.high < 0.0 => db,
                Code::Choose if a == Interval::ZERO => dc,
                Code::Choose => da.map(|_| Interval::UNKNOWN).or(either(db, dc)),
            };
        }
        self.work += 6 * self.registers.len();
        tape.outputs
            .iter()
            .map(|&output| slopes[output].unwrap_or(Interval::ZERO))
            .collect()
    }
}
