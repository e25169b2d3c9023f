//! Stepping over items of any type. It does not recurse, since environments and code nest without
//! bound in ordinary workspaces.

use super::Parser;
use super::flags::*;
use crate::read::r::stop::Stop;

/// The most unfinished pieces of bytecode, one within another.
const MOST_PENDING: usize = 100_000;

/// The enclosure, the frame, the hash table and the attributes.
const ENVIRONMENT_ITEMS: usize = 4;

/// The class, the state and the attributes.
const ALTREP_ITEMS: usize = 3;

/// What the stream has next.
#[derive(Clone, Copy, PartialEq)]
enum Next {
    Item,
    /// The number of a piece of bytecode's constants.
    Count,
    /// One of them, or a part of one that is a call.
    Constant,
}

/// What is still to be stepped over, last first, and how many times each.
#[derive(Default)]
struct Pending(Vec<(Next, usize)>);

impl Pending {
    fn push(&mut self, next: Next, count: usize) {
        match self.0.last_mut() {
            Some((last, times)) if *last == next => *times = times.saturating_add(count),
            _ if count > 0 => self.0.push((next, count)),
            _ => {}
        }
    }

    fn pop(&mut self) -> Option<Next> {
        let (next, times) = self.0.pop()?;
        self.push(next, times - 1);
        Some(next)
    }

    /// Bytecode is its instructions, and then its constants.
    fn push_bytecode(&mut self) {
        self.push(Next::Count, 1);
        self.push(Next::Item, 1);
    }
}

impl Parser<'_, '_> {
    /// Steps over an item whose flags have been read.
    pub(super) fn skip(&mut self, flags: Flags) -> Result<(), Stop> {
        let mut pending = Pending::default();
        self.skip_start(flags, &mut pending)?;
        self.skip_pending(pending)
    }

    pub(super) fn skip_items(&mut self, count: usize) -> Result<(), Stop> {
        let mut pending = Pending::default();
        pending.push(Next::Item, count);
        self.skip_pending(pending)
    }

    fn skip_pending(&mut self, mut pending: Pending) -> Result<(), Stop> {
        while let Some(next) = pending.pop() {
            match next {
                Next::Item => {
                    let flags = self.flags()?;
                    self.skip_start(flags, &mut pending)?;
                }
                Next::Count => pending.push(Next::Constant, self.input.length(WORD)?),
                Next::Constant => self.skip_constant(&mut pending)?,
            }
            if pending.0.len() > MOST_PENDING {
                return Err(Stop::Damaged);
            }
        }
        Ok(())
    }

    /// Steps over an item's own bytes, and leaves the items within it pending.
    fn skip_start(&mut self, flags: Flags, pending: &mut Pending) -> Result<(), Stop> {
        let attributes = usize::from(flags.has_attributes());
        let items = match flags.kind() {
            NULL | GLOBAL_ENVIRONMENT | BASE_ENVIRONMENT | EMPTY_ENVIRONMENT | BASE_NAMESPACE
            | MISSING_ARGUMENT | UNBOUND => 0,
            REFERENCE => self.referred(flags).and(Ok(0))?,
            SYMBOL => self.symbol().and(Ok(0))?,
            PERSISTENT | PACKAGE | NAMESPACE => {
                self.remember(None)?;
                self.input.skip(WORD)?;
                self.input.length(WORD)?
            }
            ENVIRONMENT => {
                self.remember(None)?;
                // Whether it is locked.
                self.input.skip(WORD)?;
                ENVIRONMENT_ITEMS
            }
            // A head and a tail.
            PAIRLIST | CALL | CLOSURE | PROMISE | DOTS => {
                attributes + usize::from(flags.has_tag()) + 2
            }
            // What it protects, and its tag.
            POINTER => self.remember(None).and(Ok(2 + attributes))?,
            WEAK_REFERENCE => self.remember(None).and(Ok(attributes))?,
            STRING => self.input.string().and(Ok(attributes))?,
            LOGICALS | INTEGERS | REALS | COMPLEXES | BYTES | SPECIAL | BUILTIN => {
                let length = self.input.length(flags.width())?;
                self.input.skip(length * flags.width())?;
                attributes
            }
            STRINGS | LIST | EXPRESSIONS => self.input.length(WORD)? + attributes,
            S4 => attributes,
            ALTREP => ALTREP_ITEMS,
            BYTECODE => {
                // The number of its shared calls.
                self.input.skip(WORD)?;
                pending.push(Next::Item, attributes);
                pending.push_bytecode();
                0
            }
            _ => return Err(Stop::Damaged),
        };
        pending.push(Next::Item, items);
        Ok(())
    }

    /// Likewise for a constant of bytecode, where calls have a form of their own.
    fn skip_constant(&mut self, pending: &mut Pending) -> Result<(), Stop> {
        let mut kind = self.flags()?.kind();
        if kind == SHARED_CALL {
            self.input.skip(WORD)?;
            kind = self.flags()?.kind();
        }
        match kind {
            BYTECODE => pending.push_bytecode(),
            SHARED_CALL_USE => self.input.skip(WORD)?,
            // Any attributes and the tag, and then a head and a tail.
            CALL | PAIRLIST | CALL_WITH_ATTRIBUTES | PAIRLIST_WITH_ATTRIBUTES => {
                let attributes = usize::from(!matches!(kind, CALL | PAIRLIST));
                pending.push(Next::Constant, 2);
                pending.push(Next::Item, attributes + 1);
            }
            _ => pending.push(Next::Item, 1),
        }
        Ok(())
    }
}
