//! R's serialisation, versions 2 and 3, as the R Internals manual describes it.

mod flags;
mod keep;
mod skip;

use std::rc::Rc;

use super::input::Input;
use super::stop::{Memory, Stop};
use super::value::{VALUE_BYTES, Value};
use flags::{Flags, STRING, WORD};

/// The line `X`, which names the byte order.
const FORM_BYTES: usize = 2;

/// The version that added the name of the writer's encoding to the header.
const WITH_ENCODING: i32 = 3;

struct Parser<'a, 'b> {
    input: &'a mut Input<'b>,
    memory: Memory,
    /// What later items may refer to. Only symbols are kept, so a reference copies nothing.
    references: Vec<Option<Rc<str>>>,
    /// Whether the item is inside an ALTREP wrapper, whose dimensions are yet to come.
    is_wrapped: bool,
}

/// The object in a stream, which starts with a mark of so many bytes.
pub(super) fn read(input: &mut Input, mark: usize) -> Result<Value, Stop> {
    input.skip(mark + FORM_BYTES)?;
    let version = input.integer()?;
    // The version of R that wrote it, and the oldest that can read it.
    input.skip(2 * WORD)?;
    if version == WITH_ENCODING {
        input.string()?;
    }
    let mut parser = Parser {
        input,
        memory: Memory::default(),
        references: vec![],
        is_wrapped: false,
    };
    let value = parser.item(0)?;
    input.finish()?;
    Ok(value)
}

impl Parser<'_, '_> {
    fn flags(&mut self) -> Result<Flags, Stop> {
        self.input.integer().map(Flags)
    }

    /// An item that must be a string.
    fn string(&mut self) -> Result<String, Stop> {
        if self.flags()?.kind() != STRING {
            return Err(Stop::Damaged);
        }
        let string = self.input.string()?;
        self.memory.take(VALUE_BYTES / 2 + string.len())?;
        Ok(string)
    }

    fn symbol(&mut self) -> Result<Rc<str>, Stop> {
        let name: Rc<str> = self.string()?.into();
        self.remember(Some(name.clone()))?;
        Ok(name)
    }

    fn remember(&mut self, symbol: Option<Rc<str>>) -> Result<(), Stop> {
        self.memory.take(2 * size_of_val(&symbol))?;
        self.references.push(symbol);
        Ok(())
    }

    /// The symbol that a reference is to, if it is to one.
    fn referred(&mut self, flags: Flags) -> Result<Option<Rc<str>>, Stop> {
        let number = match flags.reference() {
            0 => self.input.integer()?.cast_unsigned(),
            number => number,
        };
        let index = (number as usize).wrapping_sub(1);
        self.references.get(index).cloned().ok_or(Stop::Damaged)
    }
}
