//! What a reader gives back.

use leeway_catalogue::say;
use leeway_scenario::Error;

use crate::facts::Facts;
use crate::role::Role;
use crate::table::Table;

/// What a file holds.
pub(crate) enum Content {
    /// The reading of the whole file or of each of its sheets, and what it states outside its
    /// tables.
    Parts(Vec<Part>, Facts),
    /// Whole assessments, of which the user picks one if there are several.
    Stocks(Vec<Stock>),
    /// The names of other files, in lower case, with their roles, and what its title states.
    Index(Vec<(String, Role)>, Facts),
    /// The path and the bytes of each file in an archive.
    Files(Vec<(String, Vec<u8>)>),
    /// It passes a limit, which stops the whole import.
    PastLimit(Error),
}

/// One of the assessments in a file.
pub(crate) struct Stock {
    /// What picks it out, as `--stock` does: its name in the file, or else the file's stem.
    pub name: String,
    pub reading: Reading,
    pub facts: Facts,
}

pub(crate) struct Part {
    /// Empty for a whole file.
    pub name: String,
    pub reading: Reading,
}

impl Part {
    pub(super) fn tables(&self) -> &[Table] {
        match &self.reading {
            Reading::Tables(tables) => tables,
            Reading::Faulty(_) | Reading::Unusable(_) => &[],
        }
    }
}

pub(crate) enum Reading {
    Tables(Vec<Table>),
    /// It is in a format that Leeway knows, but has a fault.
    Faulty(Error),
    /// It is of no use, for this reason.
    Unusable(String),
}

impl From<Result<Vec<Table>, Error>> for Reading {
    fn from(outcome: Result<Vec<Table>, Error>) -> Self {
        outcome.map_or_else(Self::Faulty, Self::Tables)
    }
}

impl Content {
    /// A file of one part.
    pub(super) fn whole(reading: impl Into<Reading>, facts: Facts) -> Self {
        Self::Parts(
            vec![Part {
                name: String::new(),
                reading: reading.into(),
            }],
            facts,
        )
    }

    /// Adds a note on how it was read, if anything in it can be used.
    pub(super) fn note(&mut self, note: &str) {
        match self {
            Self::Parts(parts, facts) if parts.iter().any(|part| !part.tables().is_empty()) => {
                facts.notes.push(note.into());
            }
            Self::Stocks(stocks) => {
                for stock in stocks {
                    stock.facts.notes.push(note.into());
                }
            }
            Self::Index(_, facts) => facts.notes.push(note.into()),
            Self::Parts(..) | Self::Files(_) | Self::PastLimit(_) => {}
        }
    }

    pub(super) fn faulty(fault: Error) -> Self {
        Self::whole(Reading::Faulty(fault), Facts::default())
    }

    pub(super) fn unusable(why: String) -> Self {
        Self::whole(Reading::Unusable(why), Facts::default())
    }
}

/// A fault, placed at a line of its file.
pub(super) fn at_line(line: usize, fault: Error) -> Error {
    fault.kind.at(&say!(read_line, line), fault.message)
}
