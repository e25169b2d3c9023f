//! Why the reading of an R file stops, and the memory that it may take.

use std::io;

use leeway_catalogue::say;
use leeway_scenario::ErrorKind;

use crate::limits;
use crate::read::compressed;
use crate::read::content::{Content, at_line};
use crate::read::file::MEGABYTE;
use crate::table::name_of_part;

pub(super) enum Stop {
    /// The stream is cut off, or cannot be unpacked.
    Stream(io::Error),
    /// It holds something that R does not write.
    Damaged,
    /// This line of a text is not data as `dput` writes it.
    Syntax(usize),
    /// It unpacks to more than [`limits::R_BYTES`].
    TooLong,
    /// Its values need more than [`limits::R_KEPT_BYTES`].
    TooMuch,
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::Stream(cause)
    }
}

impl Stop {
    pub fn cut_off() -> Self {
        Self::Stream(io::ErrorKind::UnexpectedEof.into())
    }

    pub fn into_content(self, file: &str) -> Content {
        let past = |most: usize, message: String| {
            let kind = ErrorKind::too_large(most + 1, most);
            Content::PastLimit(kind.at(&name_of_part(file, ""), message))
        };
        match self {
            Self::Stream(cause) => Content::faulty(compressed::fault(&cause)),
            Self::Damaged => Content::faulty(ErrorKind::Damaged.at("", say!(read_r_damaged))),
            Self::Syntax(line) => Content::faulty(at_line(
                line,
                ErrorKind::Damaged.at("", say!(read_r_syntax)),
            )),
            Self::TooLong => {
                let megabytes = limits::R_BYTES / MEGABYTE;
                past(limits::R_BYTES, say!(limit_r_bytes, megabytes))
            }
            Self::TooMuch => {
                let megabytes = limits::R_KEPT_BYTES / MEGABYTE;
                past(limits::R_KEPT_BYTES, say!(limit_r_kept, megabytes))
            }
        }
    }
}

/// The memory that one file's values have taken.
#[derive(Default)]
pub(super) struct Memory {
    bytes: usize,
}

impl Memory {
    /// Counts bytes that are about to be allocated.
    pub fn take(&mut self, bytes: usize) -> Result<(), Stop> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > limits::R_KEPT_BYTES {
            return Err(Stop::TooMuch);
        }
        Ok(())
    }

    pub fn give_back(&mut self, bytes: usize) {
        self.bytes = self.bytes.saturating_sub(bytes);
    }
}
