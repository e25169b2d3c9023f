//! The tape: a list of operations, each of which reads earlier results.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

/// What an operation does. An undefined result is NaN, and every operation passes NaN on, except from the branch that
/// `Choose` does not take. A comparison gives 1 or 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Code {
    Neg,
    Abs,
    Square,
    Sqrt,
    Exp,
    Ln,
    Sin,
    Cos,
    Tanh,
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    Less,
    AtMost,
    Equal,
    /// The second argument if the first is not 0, else the third.
    Choose,
}

impl Code {
    pub fn arity(self) -> usize {
        1 + usize::from(self >= Self::Add) + usize::from(self == Self::Choose)
    }

    #[inline(always)]
    pub fn apply(self, a: f64, b: f64, c: f64) -> f64 {
        let defined = |value: f64| {
            if a.is_nan() || b.is_nan() {
                f64::NAN
            } else {
                value
            }
        };
        match self {
            Self::Neg => -a,
            Self::Abs => a.abs(),
            Self::Square => a * a,
            Self::Sqrt => crate::simd::sqrt(a),
            Self::Exp => libm::exp(a),
            Self::Ln => libm::log(a),
            Self::Sin => libm::sin(a),
            Self::Cos => libm::cos(a),
            Self::Tanh => libm::tanh(a),
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow => defined(libm::pow(a, b)),
            Self::Min => defined(if a < b { a } else { b }),
            Self::Max => defined(if a > b { a } else { b }),
            Self::Less => defined((a < b).into()),
            Self::AtMost => defined((a <= b).into()),
            Self::Equal => defined((a == b).into()),
            Self::Choose if a.is_nan() => a,
            Self::Choose if a == 0.0 => c,
            Self::Choose => b,
        }
    }
}

/// An operation and the registers it reads. Arguments that it does not have repeat the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Operation {
    pub code: Code,
    pub arguments: [u32; 3],
}

/// What a value depends on, which says how often it must be worked out again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    Constant,
    State,
    /// A disturbance, but no control.
    Disturbance,
    Control,
}

impl Stage {
    /// The stages that depend on a control or a disturbance.
    pub const CHOICE: [Self; 2] = [Self::Disturbance, Self::Control];
}

/// The first and the last of a run of stages.
pub(crate) type Stages = [Stage; 2];

/// The registers hold the inputs, then the constants, then one result for each operation. Operations are in order of
/// [`Stage`]. Those on constants are kept rather than folded, so that the interval evaluator can bound their rounding.
#[derive(Clone, Debug)]
pub(crate) struct Tape {
    pub inputs: usize,
    pub constants: Vec<f64>,
    operations: Vec<Operation>,
    /// Where each stage's operations start, and where the last end.
    stages: [usize; 5],
    pub outputs: Vec<usize>,
}

impl Tape {
    pub fn registers(&self) -> usize {
        self.inputs + self.constants.len() + self.operations.len()
    }

    /// The operations of some stages, each with the register it writes.
    #[inline]
    pub fn stages(
        &self,
        [first, last]: Stages,
    ) -> impl ExactSizeIterator<Item = (usize, Operation)> {
        let (from, to) = (self.stages[first as usize], self.stages[last as usize + 1]);
        let first = self.inputs + self.constants.len() + from;
        self.operations[from..to]
            .iter()
            .enumerate()
            .map(move |(index, operation)| (first + index, *operation))
    }

    /// Works out some stages on single numbers, and returns the number of operations.
    pub fn run(&self, stages: Stages, registers: &mut [f64]) -> usize {
        let operations = self.stages(stages);
        let count = operations.len();
        for (
            target,
            Operation {
                code,
                arguments: [a, b, c],
            },
        ) in operations
        {
            let (a, b) = (registers[a as usize], registers[b as usize]);
            registers[target] = code.apply(a, b, registers[c as usize]);
        }
        count
    }

    /// Whether any of these outputs is worked out from any of these inputs.
    pub fn depends(
        &self,
        outputs: impl IntoIterator<Item = usize>,
        inputs: core::ops::Range<usize>,
    ) -> bool {
        let mut depends: Vec<bool> = (0..self.registers())
            .map(|register| inputs.contains(&register))
            .collect();
        for (target, operation) in self.stages([Stage::State, Stage::Control]) {
            depends[target] = operation
                .arguments
                .iter()
                .any(|&argument| depends[argument as usize]);
        }
        outputs
            .into_iter()
            .any(|output| depends[self.outputs[output]])
    }

    /// Registers with the constant stage worked out.
    pub fn prepared(&self) -> Vec<f64> {
        let mut registers = vec![0.0; self.registers()];
        registers[self.inputs..][..self.constants.len()].copy_from_slice(&self.constants);
        self.run([Stage::Constant; 2], &mut registers);
        registers
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Node {
    Input,
    /// A number's bits.
    Constant(u64),
    Operation(Operation),
}

/// Builds a tape in which no value is worked out twice. Values are numbered; the inputs come first.
pub(super) struct Builder {
    nodes: Vec<(Node, Stage)>,
    known: BTreeMap<Node, u32>,
}

impl Builder {
    pub fn new(states: usize, controls: usize, disturbances: usize) -> Self {
        let inputs = [
            (Stage::State, states),
            (Stage::Control, controls),
            (Stage::Disturbance, disturbances),
        ];
        let nodes = inputs
            .into_iter()
            .flat_map(|(stage, count)| core::iter::repeat_n((Node::Input, stage), count));
        Self {
            nodes: nodes.collect(),
            known: BTreeMap::new(),
        }
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    fn add(&mut self, node: Node, stage: Stage) -> u32 {
        *self.known.entry(node).or_insert_with(|| {
            self.nodes.push((node, stage));
            self.nodes.len() as u32 - 1
        })
    }

    pub fn constant(&mut self, value: f64) -> u32 {
        self.add(Node::Constant(value.to_bits()), Stage::Constant)
    }

    fn literal(&self, value: u32) -> Option<f64> {
        if let Node::Constant(bits) = self.nodes[value as usize].0 {
            Some(f64::from_bits(bits))
        } else {
            None
        }
    }

    pub fn apply(&mut self, code: Code, given: &[u32]) -> u32 {
        let arguments = [0, 1, 2].map(|index| *given.get(index).unwrap_or(&given[0]));
        let [a, b, _] = arguments;
        match (code, self.literal(a), self.literal(b)) {
            (Code::Neg, Some(value), _) => return self.constant(-value),
            (Code::Mul, ..) if a == b => return self.apply(Code::Square, &[a]),
            (Code::Pow, _, Some(0.5)) => return self.apply(Code::Sqrt, &[a]),
            (Code::Pow, _, Some(power))
                if power == libm::trunc(power) && (1.0..=64.0).contains(&power.abs()) =>
            {
                let raised = self.whole_power(a, power.abs() as u32);
                let one = self.constant(1.0);
                return if power > 0.0 {
                    raised
                } else {
                    self.apply(Code::Div, &[one, raised])
                };
            }
            _ => {}
        }
        let stage = arguments
            .iter()
            .map(|&argument| self.nodes[argument as usize].1)
            .max()
            .unwrap_or(Stage::Constant);
        self.add(Node::Operation(Operation { code, arguments }), stage)
    }

    fn whole_power(&mut self, base: u32, power: u32) -> u32 {
        if power == 1 {
            return base;
        }
        let half = self.whole_power(base, power / 2);
        let even = self.apply(Code::Square, &[half]);
        if power.is_multiple_of(2) {
            even
        } else {
            self.apply(Code::Mul, &[even, base])
        }
    }

    /// Adds the operations of another tape, reading these values as its inputs, and gives its outputs.
    pub fn include(&mut self, tape: &Tape, inputs: impl Iterator<Item = u32>) -> Vec<u32> {
        let mut values: Vec<u32> = inputs.collect();
        values.extend(tape.constants.iter().map(|&value| self.constant(value)));
        for Operation { code, arguments } in &tape.operations {
            let arguments = arguments.map(|register| values[register as usize]);
            values.push(self.apply(*code, &arguments[..code.arity()]));
        }
        tape.outputs
            .iter()
            .map(|&register| values[register])
            .collect()
    }

    /// The tape of what the outputs need.
    pub fn finish(&self, outputs: &[u32]) -> Tape {
        let mut needed: Vec<bool> = self
            .nodes
            .iter()
            .map(|(node, _)| *node == Node::Input)
            .collect();
        outputs
            .iter()
            .for_each(|&output| needed[output as usize] = true);
        for index in (0..self.nodes.len()).rev() {
            if let (Node::Operation(operation), true) = (self.nodes[index].0, needed[index]) {
                operation
                    .arguments
                    .iter()
                    .for_each(|&argument| needed[argument as usize] = true);
            }
        }
        let mut tape = Tape {
            inputs: 0,
            constants: vec![],
            operations: vec![],
            stages: [0; 5],
            outputs: vec![],
        };
        let mut register = vec![0; self.nodes.len()];
        let kept = || {
            self.nodes
                .iter()
                .enumerate()
                .filter(|&(index, _)| needed[index])
        };
        for (index, (node, _)) in kept() {
            register[index] = tape.registers();
            match node {
                Node::Input => tape.inputs += 1,
                Node::Constant(bits) => tape.constants.push(f64::from_bits(*bits)),
                Node::Operation(_) => {}
            }
        }
        for stage in [
            Stage::Constant,
            Stage::State,
            Stage::Disturbance,
            Stage::Control,
        ] {
            for (index, (node, _)) in kept().filter(|(_, node)| node.1 == stage) {
                if let Node::Operation(Operation { code, arguments }) = *node {
                    register[index] = tape.registers();
                    tape.operations.push(Operation {
                        code,
                        arguments: arguments.map(|value| register[value as usize] as u32),
                    });
                }
            }
            tape.stages[stage as usize + 1] = tape.operations.len();
        }
        tape.outputs = outputs
            .iter()
            .map(|&output| register[output as usize])
            .collect();
        tape
    }
}
