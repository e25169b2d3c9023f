//! Evaluating a tape with SIMD, for several controls and disturbances at one state.

use alloc::vec::Vec;

use wide::f64x2;

use super::tape::{Code, Operation, Stage};
use super::{Control, Noise, System};

/// The choices that one pass can hold.
pub(crate) const LANES: usize = 8;

type Register = [f64x2; LANES / 2];

pub(crate) struct Bulk<'a> {
    system: &'a System,
    /// The constant and state stages, which are the same in every lane.
    scalars: Vec<f64>,
    /// The registers of the state stage that the last stage or the outputs read.
    hoisted: Vec<usize>,
    registers: Vec<Register>,
    /// The operations done so far, counting one for each pass.
    pub work: usize,
}

impl<'a> Bulk<'a> {
    pub fn new(system: &'a System) -> Self {
        let tape = &system.tape;
        let scalars = tape.prepared();
        let is_read = |register: &usize| {
            let mut operations = tape.stage(Stage::Choice);
            tape.outputs.contains(register) || operations.any(|(_, op)| op.arguments.contains(&(*register as u32)))
        };
        let by_state = (0..system.states().len()).chain(tape.stage(Stage::State).map(|(target, _)| target));
        let registers = scalars.iter().map(|&value| [f64x2::splat(value); LANES / 2]).collect();
        Self { system, hoisted: by_state.filter(is_read).collect(), scalars, registers, work: 0 }
    }

    /// Works out everything that depends on the state alone.
    #[inline]
    pub fn set_state(&mut self, state: &[f64]) {
        self.scalars.iter_mut().zip(state).take(self.system.states().len()).for_each(|(slot, value)| *slot = *value);
        self.system.tape.run(Stage::State, &mut self.scalars);
        self.work += self.system.tape.stage(Stage::State).len();
        for &register in &self.hoisted {
            self.registers[register] = [f64x2::splat(self.scalars[register]); LANES / 2];
        }
    }

    /// Sets one lane's control, given as shares of each range, and its disturbance.
    #[inline]
    pub fn set_choice(&mut self, lane: usize, shares: &Control, noise: &Noise) {
        let (states, controls) = (self.system.states().len(), self.system.controls());
        let inputs = &mut self.registers[states..self.system.tape.inputs];
        let (for_controls, for_noise) = inputs.split_at_mut(controls.len());
        for ((register, [low, high]), share) in for_controls.iter_mut().zip(controls).zip(shares) {
            lanes_mut(register)[lane] = (1.0 - share) * low + share * high;
        }
        for (register, value) in for_noise.iter_mut().zip(noise) {
            lanes_mut(register)[lane] = *value;
        }
    }

    /// Works out the first `lanes` lanes.
    #[inline]
    pub fn run(&mut self, lanes: usize) {
        self.work += self.system.tape.stage(Stage::Choice).len() + 2 * lanes;
        match lanes {
            0..=2 => self.run_pairs::<1>(lanes),
            3..=4 => self.run_pairs::<2>(lanes),
            _ => self.run_pairs::<4>(lanes),
        }
    }

    fn run_pairs<const PAIRS: usize>(&mut self, lanes: usize) {
        for (target, Operation { code, arguments: [a, b, c] }) in self.system.tape.stage(Stage::Choice) {
            let (earlier, later) = self.registers.split_at_mut(target);
            let (out, a, b) = (&mut later[0], &earlier[a as usize], &earlier[b as usize]);
            macro_rules! pairs {
                (|$a:ident, $b:pat_param| $value:expr) => {
                    for pair in 0..PAIRS {
                        let ($a, $b) = (a[pair], b[pair]);
                        out[pair] = $value;
                    }
                };
            }
            match code {
                Code::Add => pairs!(|a, b| a + b),
                Code::Sub => pairs!(|a, b| a - b),
                Code::Mul => pairs!(|a, b| a * b),
                Code::Div => pairs!(|a, b| a / b),
                Code::Neg => pairs!(|a, _| a * -1.0),
                Code::Abs => pairs!(|a, _| a.abs()),
                Code::Square => pairs!(|a, _| a * a),
                _ => {
                    let (a, b, c) = (lanes_of(a), lanes_of(b), lanes_of(&earlier[c as usize]));
                    let out = lanes_mut(out);
                    (0..lanes.min(LANES)).for_each(|lane| out[lane] = code.apply(a[lane], b[lane], c[lane]));
                    self.work += 2 * lanes;
                }
            }
        }
    }

    /// One output in every lane. Successors are not clamped.
    #[inline]
    pub fn output(&self, index: usize) -> &[f64; LANES] {
        lanes_of(&self.registers[self.system.tape.outputs[index]])
    }
}

#[inline]
fn lanes_of(register: &Register) -> &[f64; LANES] {
    wide::bytemuck::cast_ref(register)
}

#[inline]
fn lanes_mut(register: &mut Register) -> &mut [f64; LANES] {
    wide::bytemuck::cast_mut(register)
}

#[cfg(test)]
mod tests {
    use alloc::vec;

    use super::*;
    use crate::Random;
    use crate::equations::{Range, Source};

    #[test]
    fn every_lane_has_the_bits_of_the_point_evaluator() {
        let range = Range { ends: [-9.0, 9.0], clamps: [false; 2] };
        let system = Source {
            states: vec![("x", range, "if(u < w, exp(x) * -u, abs(w)^3 / sin(x + 1)) + max(u, w) - (u + w)^2")],
            controls: vec![("u", [-1.0, 2.0])],
            disturbances: vec!["w"],
            indicators: vec![("cos(x)", false), ("2 * 3", true), ("ln(u)", false)],
            ..Source::default()
        };
        let system = system.compile().unwrap();
        let (mut bulk, mut point, mut random) = (Bulk::new(&system), system.evaluator(), Random::new(1));
        for lanes in (1..=LANES).cycle().take(200) {
            let state = [random.between(-2.0, 2.0)];
            let choices = [(); LANES].map(|()| ([random.between(0.0, 1.0), 0.0, 0.0], [random.between(-1.0, 2.0); 4]));
            bulk.set_state(&state);
            (0..lanes).for_each(|lane| bulk.set_choice(lane, &choices[lane].0, &choices[lane].1));
            bulk.run(lanes);
            for (lane, &(shares, noise)) in choices.iter().enumerate().take(lanes) {
                let point = point.evaluate(&state, system.control_at(shares), noise);
                let expected = [point.next(0), point.indicator(0), point.indicator(1), point.indicator(2)];
                let same = |(index, value): (usize, &f64)| *value == bulk.output(index)[lane] || value.is_nan();
                assert!(expected.iter().enumerate().all(same));
            }
        }
    }
}
