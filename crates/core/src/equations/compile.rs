//! From a model's text to its tape.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::parser::{Term, parse};
use super::restep::Flow;
use super::tape::{Builder, Code};
use super::{MOST_CONTROLS, MOST_DISTURBANCES, Problem, Range, System};
use crate::nearest_name;

/// The most operations on a tape.
const MOST_OPERATIONS: usize = 20_000;

/// A model as it is typed. Names must differ from each other.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Source<'a> {
    /// Named numbers.
    pub parameters: Vec<(&'a str, f64)>,
    /// Named expressions, in any order.
    pub definitions: Vec<(&'a str, &'a str)>,
    /// Each state's name, range, and next value or (if there is a `step`) rate of change.
    pub states: Vec<(&'a str, Range, &'a str)>,
    /// Each control's name, least and greatest value. Only the first [`MOST_CONTROLS`] count.
    pub controls: Vec<(&'a str, [f64; 2])>,
    /// The disturbances' names. Only the first [`MOST_DISTURBANCES`] count.
    pub disturbances: Vec<&'a str>,
    /// Each indicator's expression, and whether less is better, in which case the system gives its negative.
    pub indicators: Vec<(&'a str, bool)>,
    /// For continuous time, the length of one Runge-Kutta step of order 4.
    pub step: Option<f64>,
}

/// Which expression is meant, by its position in the [`Source`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Place {
    Definition(usize),
    State(usize),
    Indicator(usize),
}

/// A fault in an expression.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("at character {}: {problem}", position + 1)]
pub struct Fault {
    /// The expression.
    pub place: Place,
    /// The character, counted from 0.
    pub position: usize,
    /// What is wrong there.
    pub problem: Problem,
}

impl Source<'_> {
    /// Parses every expression and compiles the model.
    pub fn compile(&self) -> Result<System, Fault> {
        let definitions = parse_all(
            self.definitions.iter().map(|(_, text)| *text),
            Place::Definition,
        )?;
        let changes = parse_all(self.states.iter().map(|(.., text)| *text), Place::State)?;
        let measures = parse_all(
            self.indicators.iter().map(|(text, _)| *text),
            Place::Indicator,
        )?;
        let controls = &self.controls[..self.controls.len().min(MOST_CONTROLS)];
        let disturbances = &self.disturbances[..self.disturbances.len().min(MOST_DISTURBANCES)];
        let mut compiler = Compiler {
            source: self,
            inputs: self
                .states
                .iter()
                .map(|s| s.0)
                .chain(controls.iter().map(|c| c.0))
                .chain(disturbances.iter().copied())
                .collect(),
            definitions: &definitions,
            builder: Builder::new(self.states.len(), controls.len(), disturbances.len()),
            state: vec![],
            defined: vec![],
        };
        let now: Vec<u32> = (0..self.states.len() as u32).collect();
        compiler.move_to(now.clone());
        (0..definitions.len()).try_for_each(|index| compiler.definition(index).map(drop))?;
        let mut indicators = vec![];
        for (index, &(_, is_ceiling)) in self.indicators.iter().enumerate() {
            let value = compiler.emit(&measures[index], Place::Indicator(index))?;
            indicators.push(if is_ceiling {
                compiler.builder.apply(Code::Neg, &[value])
            } else {
                value
            });
        }
        let first = compiler.changes(&changes, now.clone())?;
        let flow = self.step.map(|step| Flow {
            rates: compiler.builder.finish(&first),
            step,
        });
        let next = match self.step {
            Some(step) => compiler.runge_kutta(&changes, &now, step)?,
            None => first,
        };
        Ok(System {
            tape: compiler.builder.finish(&[next, indicators].concat()),
            states: self.states.iter().map(|(_, range, _)| *range).collect(),
            controls: controls.iter().map(|(_, range)| *range).collect(),
            disturbances: disturbances.len(),
            flow,
        })
    }
}

fn parse_all<'a>(
    texts: impl Iterator<Item = &'a str>,
    place: fn(usize) -> Place,
) -> Result<Vec<Vec<Term>>, Fault> {
    let one = |(index, text)| {
        parse(text).map_err(|(problem, position)| Fault {
            place: place(index),
            position,
            problem,
        })
    };
    texts.enumerate().map(one).collect()
}

struct Compiler<'a> {
    source: &'a Source<'a>,
    inputs: Vec<&'a str>,
    definitions: &'a [Vec<Term>],
    builder: Builder,
    /// The values that the states' names stand for. Each stage of a Runge-Kutta step has its own.
    state: Vec<u32>,
    defined: Vec<Defined>,
}

#[derive(Clone, Copy, PartialEq)]
enum Defined {
    NotYet,
    UnderWay,
    As(u32),
}

impl Compiler<'_> {
    fn move_to(&mut self, state: Vec<u32>) {
        (self.state, self.defined) = (state, vec![Defined::NotYet; self.definitions.len()]);
    }

    fn changes(&mut self, changes: &[Vec<Term>], state: Vec<u32>) -> Result<Vec<u32>, Fault> {
        self.move_to(state);
        changes
            .iter()
            .enumerate()
            .map(|(index, terms)| self.emit(terms, Place::State(index)))
            .collect()
    }

    /// `from + scale × by`, for each state.
    fn advanced(&mut self, from: &[u32], scale: f64, by: &[u32]) -> Vec<u32> {
        let scale = self.builder.constant(scale);
        let one = |(&from, &by)| {
            let change = self.builder.apply(Code::Mul, &[scale, by]);
            self.builder.apply(Code::Add, &[from, change])
        };
        from.iter().zip(by).map(one).collect()
    }

    fn runge_kutta(
        &mut self,
        rates: &[Vec<Term>],
        now: &[u32],
        step: f64,
    ) -> Result<Vec<u32>, Fault> {
        let mut slope = self.changes(rates, now.to_vec())?;
        let mut sum = slope.clone();
        for (reach, weight) in [(0.5, 2.0), (0.5, 2.0), (1.0, 1.0)] {
            let probe = self.advanced(now, reach * step, &slope);
            slope = self.changes(rates, probe)?;
            sum = self.advanced(&sum, weight, &slope);
        }
        Ok(self.advanced(now, step / 6.0, &sum))
    }

    fn definition(&mut self, index: usize) -> Result<u32, Fault> {
        if let Defined::As(value) = self.defined[index] {
            return Ok(value);
        }
        self.defined[index] = Defined::UnderWay;
        let value = self.emit(&self.definitions[index], Place::Definition(index))?;
        self.defined[index] = Defined::As(value);
        Ok(value)
    }

    fn emit(&mut self, terms: &[Term], place: Place) -> Result<u32, Fault> {
        let mut stack: Vec<u32> = vec![];
        for term in terms {
            let value = match term {
                Term::Number(value) => self.builder.constant(*value),
                Term::Name(name, position) => self.name(name, place, *position)?,
                Term::Swap => stack.remove(stack.len() - 2),
                Term::Apply(code) => {
                    let arguments = stack.split_off(stack.len() - code.arity());
                    self.builder.apply(*code, &arguments)
                }
            };
            stack.push(value);
        }
        if self.builder.size() > MOST_OPERATIONS {
            return Err(Fault {
                place,
                position: 0,
                problem: Problem::TooLarge(MOST_OPERATIONS),
            });
        }
        Ok(stack[0])
    }

    fn name(&mut self, name: &str, place: Place, position: usize) -> Result<u32, Fault> {
        let Source {
            parameters,
            definitions,
            ..
        } = self.source;
        let constants = [
            ("pi", core::f64::consts::PI),
            ("π", core::f64::consts::PI),
            ("e", core::f64::consts::E),
        ];
        if let Some(index) = self.inputs.iter().position(|known| *known == name) {
            return Ok(self.state.get(index).copied().unwrap_or(index as u32));
        }
        let problem = if let Some(index) = definitions.iter().position(|(known, _)| *known == name)
        {
            if self.defined[index] != Defined::UnderWay {
                return self.definition(index);
            }
            Problem::Circular(name.into())
        } else if let Some((_, value)) = parameters
            .iter()
            .chain(&constants)
            .find(|(known, _)| *known == name)
        {
            return Ok(self.builder.constant(*value));
        } else {
            let known = self
                .inputs
                .iter()
                .copied()
                .chain(parameters.iter().map(|p| p.0))
                .chain(definitions.iter().map(|d| d.0));
            Problem::UnknownName {
                name: name.into(),
                nearest: nearest_name(name, known).map(|(near, _)| String::from(near)),
            }
        };
        Err(Fault {
            place,
            position,
            problem,
        })
    }
}
