//! Reading the items that can be part of an assessment: vectors, lists and S4 objects.

use std::mem;

use super::Parser;
use super::flags::*;
use crate::limits;
use crate::read::r::flr::DIMENSIONS;
use crate::read::r::stop::Stop;
use crate::read::r::value::{DEEPEST, Data, Pairs, VALUE_BYTES, Value, cells};

/// The longest vector or list that is kept. No table has more cells.
const LONGEST: usize = limits::AGES * limits::YEARS;

/// The numbers that are read from a longer vector, in case they are an FLQuant's first iteration.
const LONGEST_ITERATION: usize = 4 * LONGEST;

impl Parser<'_, '_> {
    /// The next item, which is within so many others.
    pub(super) fn item(&mut self, depth: usize) -> Result<Value, Stop> {
        let flags = self.flags()?;
        self.memory.take(VALUE_BYTES)?;
        let data = match flags.kind() {
            SYMBOL => return Ok(Data::Symbol(self.symbol()?).into()),
            REFERENCE => {
                let symbol = self.referred(flags)?;
                return Ok(symbol.map_or(Data::Nothing, Data::Symbol).into());
            }
            _ if depth > DEEPEST => return self.skip(flags).and(Ok(Value::default())),
            PAIRLIST => return Ok(Data::Pairs(self.pairs(flags, depth)?).into()),
            LOGICALS | INTEGERS | REALS => self.numbers(flags.width())?,
            STRINGS => self.texts()?,
            LIST => self.list(depth)?,
            S4 => Data::Nothing,
            ALTREP => self.altrep(depth)?,
            _ => return self.skip(flags).and(Ok(Value::default())),
        };
        let mut value = Value::from(data);
        if (flags.has_attributes() || flags.kind() == ALTREP)
            && let Data::Pairs(attributes) = self.item(depth + 1)?.data
        {
            value.attributes = attributes;
        }
        if !self.is_wrapped {
            self.trim(&mut value);
        }
        Ok(value)
    }

    /// A pairlist, whose tail is followed in a loop.
    fn pairs(&mut self, mut flags: Flags, depth: usize) -> Result<Pairs, Stop> {
        let mut pairs = vec![];
        while flags.kind() == PAIRLIST {
            self.skip_items(flags.has_attributes().into())?;
            let mut name = None;
            if flags.has_tag()
                && let Data::Symbol(symbol) = self.item(depth + 1)?.data
            {
                name = Some(symbol);
            }
            pairs.push((name.unwrap_or_default(), self.item(depth + 1)?));
            flags = self.flags()?;
        }
        self.skip(flags)?;
        Ok(pairs)
    }

    fn numbers(&mut self, width: usize) -> Result<Data, Stop> {
        let length = self.input.length(width)?;
        let kept = length.min(LONGEST_ITERATION);
        self.memory.take(kept * size_of::<f64>())?;
        let numbers = self.input.numbers(kept, width)?;
        self.input.skip((length - kept) * width)?;
        Ok(Data::Numbers(numbers))
    }

    fn texts(&mut self) -> Result<Data, Stop> {
        let length = self.input.length(WORD)?;
        if length > LONGEST {
            return self.skip_items(length).and(Ok(Data::Nothing));
        }
        let mut texts = vec![];
        for _ in 0..length {
            texts.push(self.string()?);
        }
        Ok(Data::Texts(texts))
    }

    fn list(&mut self, depth: usize) -> Result<Data, Stop> {
        let length = self.input.length(WORD)?;
        if length > LONGEST {
            return self.skip_items(length).and(Ok(Data::Nothing));
        }
        let mut items = vec![];
        for _ in 0..length {
            items.push(self.item(depth + 1)?);
        }
        Ok(Data::List(items))
    }

    /// A vector that is saved as the name of a class, and a state that the class makes it from.
    fn altrep(&mut self, depth: usize) -> Result<Data, Stop> {
        let Data::Symbol(class) = first_member(self.item(depth + 1)?) else {
            return Err(Stop::Damaged);
        };
        let is_wrapper = class.starts_with("wrap_");
        let was_wrapped = mem::replace(&mut self.is_wrapped, is_wrapper);
        let state = self.item(depth + 1)?;
        self.is_wrapped = was_wrapped;
        match (&*class, state.numbers()) {
            ("compact_intseq" | "compact_realseq", &[length, first, step])
                if length <= LONGEST as f64 =>
            {
                self.memory.take(length as usize * size_of::<f64>())?;
                let numbers = (0..length as usize).map(|index| first + step * index as f64);
                Ok(Data::Numbers(numbers.collect()))
            }
            ("deferred_string", _) => {
                let mut texts = vec![];
                for number in Value::from(first_member(state)).numbers() {
                    let text = number.to_string();
                    self.memory.take(VALUE_BYTES / 2 + text.len())?;
                    texts.push(text);
                }
                Ok(Data::Texts(texts))
            }
            _ if is_wrapper => Ok(first_member(state)),
            _ => Ok(Data::Nothing),
        }
    }

    /// Lets go of the numbers that no table needs: an FLQuant's later iterations, and long vectors
    /// and matrices such as those of covariances.
    fn trim(&mut self, value: &mut Value) {
        let extents = value.extents();
        let Data::Numbers(numbers) = &mut value.data else {
            return;
        };
        let needed = match &extents[..] {
            [iteration @ .., _] if extents.len() == DIMENSIONS => cells(iteration),
            &[rows, columns] if rows.min(columns) > limits::AGES => 0,
            _ if numbers.len() > LONGEST => 0,
            _ => return,
        };
        let spare = numbers.len().saturating_sub(needed);
        if spare > 0 {
            self.memory.give_back(spare * size_of::<f64>());
            // A copy frees the whole block for the next long vector, which shrinking may not.
            *numbers = numbers[..needed].to_vec();
        }
    }
}

fn first_member(list: Value) -> Data {
    let first = match list.data {
        Data::Pairs(pairs) => pairs.into_iter().next().map(|(_, value)| value),
        Data::List(items) => items.into_iter().next(),
        _ => None,
    };
    first.unwrap_or_default().data
}
