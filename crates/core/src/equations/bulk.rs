//! Evaluating a tape with SIMD, for several controls and disturbances at one state.

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

use super::tape::{Code, Operation, Stage, Stages};
use super::{Control, Disturbance, System};

/// The choices that one pass can hold.
pub(crate) const LANES: usize = 8;

/// A value in each lane. Lanes are always written in pairs, since a processor is slow to load two halves as one.
pub(crate) type Register = [f64x2; LANES / 2];

#[inline(always)]
pub(crate) fn lanes(register: &Register) -> &[f64; LANES] {
    wide::bytemuck::cast_ref(register)
}

pub(crate) struct Bulk<'a> {
    system: &'a System,
    /// The constant and state stages, which are the same in every lane.
    scalars: Vec<f64>,
    /// The registers of the state stage that later stages or the outputs read.
    hoisted: Vec<usize>,
    registers: Vec<Register>,
    /// The lanes in use.
    lanes: usize,
    /// The operations done so far, counting one for each pass.
    pub work: usize,
}

impl<'a> Bulk<'a> {
    pub fn new(system: &'a System) -> Self {
        let tape = &system.tape;
        let scalars = tape.prepared();
        let mut is_read = vec![false; scalars.len()];
        let arguments = tape
            .stages(Stage::CHOICE)
            .flat_map(|(_, operation)| operation.arguments);
        arguments
            .map(|read| read as usize)
            .chain(tape.outputs.iter().copied())
            .for_each(|read| is_read[read] = true);
        let by_state = (0..system.states().len())
            .chain(tape.stages([Stage::State; 2]).map(|(target, _)| target));
        let hoisted = by_state.filter(|&register| is_read[register]).collect();
        let registers = scalars
            .iter()
            .map(|&value| [f64x2::splat(value); LANES / 2])
            .collect();
        Self {
            system,
            hoisted,
            scalars,
            registers,
            lanes: 0,
            work: 0,
        }
    }

    /// Works out everything that depends on the state alone.
    #[inline]
    pub fn set_state(&mut self, state: &[f64]) {
        self.scalars
            .iter_mut()
            .zip(state)
            .take(self.system.states().len())
            .for_each(|(slot, value)| *slot = *value);
        self.work += self.system.tape.run([Stage::State; 2], &mut self.scalars);
        for &register in &self.hoisted {
            self.registers[register] = [f64x2::splat(self.scalars[register]); LANES / 2];
        }
    }

    /// Puts a control, given as shares of each range, and a disturbance in each of the first `lanes` lanes.
    #[inline(always)]
    pub fn load<'b>(
        &mut self,
        lanes: usize,
        choice: impl Fn(usize) -> (&'b Control, &'b Disturbance),
    ) {
        let (states, controls) = (self.system.states().len(), self.system.controls());
        let (for_controls, for_noise) =
            self.registers[states..self.system.tape.inputs].split_at_mut(controls.len());
        self.lanes = lanes;
        for pair in 0..lanes.min(LANES).div_ceil(2) {
            let (first, second) = (choice(2 * pair), choice((2 * pair + 1).min(lanes - 1)));
            for (index, (register, &[low, high])) in
                for_controls.iter_mut().zip(controls).enumerate()
            {
                let shares = f64x2::from_array([first.0[index], second.0[index]]);
                register[pair] = (1.0 - shares) * low + shares * high;
            }
            for (index, register) in for_noise.iter_mut().enumerate() {
                register[pair] = f64x2::from_array([first.1[index], second.1[index]]);
            }
        }
    }

    /// Works out the lanes that were loaded.
    #[inline]
    pub fn run(&mut self) {
        self.run_stages(Stage::CHOICE);
    }

    /// Works out what the loaded disturbances decide, so that [`run_control`](Self::run_control) need not.
    pub fn run_noise(&mut self) {
        self.run_stages([Stage::Disturbance; 2]);
    }

    /// Works out the rest for one control in every lane.
    #[inline]
    pub fn run_control(&mut self, shares: &Control) {
        let inputs = self.registers[self.system.states().len()..].iter_mut();
        for ((register, [low, high]), share) in inputs.zip(self.system.controls()).zip(shares) {
            *register = [f64x2::splat((1.0 - share) * low + share * high); LANES / 2];
        }
        self.run_stages([Stage::Control; 2]);
    }

    #[inline]
    fn run_stages(&mut self, stages: Stages) {
        match self.lanes {
            0..=2 => self.run_pairs::<1>(stages),
            3..=4 => self.run_pairs::<2>(stages),
            _ => self.run_pairs::<4>(stages),
        }
    }

    fn run_pairs<const PAIRS: usize>(&mut self, stages: Stages) {
        let (operations, registers) = (
            self.system.tape.stages(stages),
            self.registers.as_mut_slice(),
        );
        self.work += operations.len() + 2 * self.lanes;
        for (
            target,
            Operation {
                code,
                arguments: [a, b, c],
            },
        ) in operations
        {
            let (a, b) = (a as usize, b as usize);
            macro_rules! pairs {
                (|$a:ident, $b:pat_param| $value:expr) => {{
                    let values: [f64x2; PAIRS] = core::array::from_fn(|pair| {
                        let ($a, $b) = (registers[a][pair], registers[b][pair]);
                        $value
                    });
                    registers[target][..PAIRS].copy_from_slice(&values);
                }};
            }
            match code {
                Code::Add => pairs!(|a, b| a + b),
                Code::Sub => pairs!(|a, b| a - b),
                Code::Mul => pairs!(|a, b| a * b),
                Code::Div => pairs!(|a, b| a / b),
                Code::Neg => pairs!(|a, _| a * -1.0),
                Code::Abs => pairs!(|a, _| a.abs()),
                Code::Square => pairs!(|a, _| a * a),
                Code::Sqrt => pairs!(|a, _| a.sqrt()),
                Code::Min => pairs!(|a, b| (a.simd_lt(b) | a.is_nan()).select(a, b)),
                Code::Max => pairs!(|a, b| (a.simd_gt(b) | a.is_nan()).select(a, b)),
                _ => {
                    registers[target] = each_lane(
                        code,
                        [a, b, c as usize].map(|read| &registers[read]),
                        self.lanes,
                    );
                    self.work += 2 * self.lanes;
                }
            }
        }
    }

    /// One output in every lane. Successors are not clamped.
    #[inline]
    pub fn output(&self, index: usize) -> &Register {
        &self.registers[self.system.tape.outputs[index]]
    }
}

/// An operation that has no SIMD form with the same bits.
#[inline(never)]
fn each_lane(code: Code, arguments: [&Register; 3], lanes: usize) -> Register {
    let mut values = Register::default();
    for (pair, value) in values.iter_mut().enumerate().take(lanes.div_ceil(2)) {
        let [a, b, c] = arguments.map(|register| register[pair].to_array());
        let first = code.apply(a[0], b[0], c[0]);
        *value = f64x2::from_array([
            first,
            if 2 * pair + 1 < lanes {
                code.apply(a[1], b[1], c[1])
            } else {
                first
            },
        ]);
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Random;
    use crate::equations::{Range, Source};

    #[test]
    fn every_lane_has_the_bits_of_the_point_evaluator() {
        let range = Range {
            ends: [-9.0, 9.0],
            clamps: [false; 2],
        };
        let system = Source {
            states: vec![(
                "x",
                range,
                "if(u < w, exp(x) * -u, abs(w)^3 / sin(x + 1)) + max(u, w) - (u + w)^2",
            )],
            controls: vec![("u", [-1.0, 2.0])],
            disturbances: vec!["w"],
            indicators: vec![
                ("cos(x)", false),
                ("2 * 3", true),
                ("ln(u)", false),
                ("min(sqrt(u), max(ln(w), x))", false),
            ],
            ..Source::default()
        };
        let system = system.compile().unwrap();
        let (mut bulk, mut point, mut random) =
            (Bulk::new(&system), system.evaluator(), Random::new(1));
        for lanes in (1..=LANES).cycle().take(200) {
            let state = [random.between(-2.0, 2.0)];
            let choices = [(); LANES].map(|()| {
                (
                    [random.between(0.0, 1.0), 0.0, 0.0],
                    [random.between(-1.0, 2.0); 4],
                )
            });
            bulk.set_state(&state);
            bulk.load(lanes, |lane| (&choices[lane].0, &choices[lane].1));
            let is_hoisted = random.between(0.0, 1.0) < 0.5;
            if is_hoisted {
                bulk.run_noise();
                bulk.run_control(&choices[0].0);
            } else {
                bulk.run();
            }
            for (lane, &(shares, noise)) in choices.iter().enumerate().take(lanes) {
                let shares = if is_hoisted { choices[0].0 } else { shares };
                let point = point.evaluate(&state, system.control_at(shares), noise);
                let expected = [
                    point.unclamped(0),
                    point.indicator(0),
                    point.indicator(1),
                    point.indicator(2),
                    point.indicator(3),
                ];
                let same = |(index, value): (usize, &f64)| {
                    let found = super::lanes(bulk.output(index))[lane];
                    *value == found || (value.is_nan() && found.is_nan())
                };
                assert!(expected.iter().enumerate().all(same));
            }
        }
    }
}
