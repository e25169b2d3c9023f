//! What a reader is given: a file, and what is left of the limits.

use std::cell::{Cell, OnceCell};

use encoding_rs::Encoding;
use leeway_catalogue::say;
use leeway_scenario::text::{decode, is_unicode};
use leeway_scenario::{Error, ErrorKind};

use super::encoding;
use crate::limits;
use crate::table::name_of_part;

pub(super) const MEGABYTE: usize = 1_000_000;

pub(crate) struct File<'a> {
    /// Its path, which starts with that of any archive that it is in.
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// The number of archives that it is in.
    pub depth: usize,
    pub budget: &'a Budget,
    text: OnceCell<String>,
    /// The encoding that its text was taken to have, if that is not Unicode.
    guessed: Cell<Option<&'static Encoding>>,
}

impl<'a> File<'a> {
    pub fn new(name: &'a str, bytes: &'a [u8], budget: &'a Budget) -> Self {
        Self {
            name,
            bytes,
            depth: 0,
            budget,
            text: OnceCell::new(),
            guessed: Cell::new(None),
        }
    }

    /// A file inside this archive.
    pub fn member<'b>(&'b self, name: &'b str, bytes: &'b [u8]) -> File<'b> {
        File {
            depth: self.depth + 1,
            ..File::new(name, bytes, self.budget)
        }
    }

    /// Its text, with plain line breaks. It is decoded once, however many readers try it.
    pub fn text(&self) -> &str {
        self.text
            .get_or_init(|| self.decode().replace("\r\n", "\n").replace('\r', "\n"))
    }

    fn decode(&self) -> String {
        if is_unicode(self.bytes) {
            return decode(self.bytes);
        }
        let encoding = encoding::detect(self.bytes);
        self.guessed.set(Some(encoding));
        let (text, _) = encoding.decode_without_bom_handling(self.bytes);
        text.into()
    }

    /// Says which encoding was taken, if it has been read as text and is not Unicode.
    pub(super) fn encoding_note(&self) -> Option<String> {
        let encoding = self.guessed.get()?.name();
        let file = name_of_part(self.name, "");
        Some(say!(note_encoding, file, encoding))
    }
}

/// How much has been read so far, over all the files.
#[derive(Default)]
pub(crate) struct Budget {
    bytes: Cell<usize>,
    files: Cell<usize>,
    tables: Cell<usize>,
    /// What R files have unpacked to, and the values of the tables that were made from them.
    r_bytes: Cell<usize>,
    r_values: Cell<usize>,
}

impl Budget {
    pub fn set_tables(&self, tables: usize) {
        self.tables.set(tables);
    }

    pub fn r_bytes_left(&self) -> usize {
        limits::R_BYTES - self.r_bytes.get()
    }

    pub fn set_r_bytes_left(&self, left: usize) {
        self.r_bytes.set(limits::R_BYTES - left);
    }

    /// Counts the values of an R file's tables, and refuses it if they pass the limit.
    pub fn count_r_values(&self, name: &str, values: usize) -> Result<(), Error> {
        let found = self.r_values.get() + values;
        self.r_values.set(found);
        if found <= limits::CELLS {
            return Ok(());
        }
        let message = say!(limit_r_values, most = limits::CELLS);
        Err(ErrorKind::too_large(found, limits::CELLS).at(&name_of_part(name, ""), message))
    }

    /// Counts a file of so many bytes, and refuses it if that passes a limit.
    pub fn count_file(&self, name: &str, bytes: usize) -> Result<(), Error> {
        self.files.set(self.files.get() + 1);
        self.count_bytes(name, bytes)
    }

    /// Likewise for what a file that is already counted unpacks to.
    pub fn count_bytes(&self, name: &str, bytes: usize) -> Result<(), Error> {
        self.bytes.set(self.bytes.get().saturating_add(bytes));
        let (found, most, message) = if bytes > limits::FILE_BYTES {
            (
                bytes,
                limits::FILE_BYTES,
                say!(limit_file_bytes, megabytes = limits::FILE_BYTES / MEGABYTE),
            )
        } else if self.bytes.get() > limits::TOTAL_BYTES {
            (
                self.bytes.get(),
                limits::TOTAL_BYTES,
                say!(
                    limit_total_bytes,
                    megabytes = limits::TOTAL_BYTES / MEGABYTE
                ),
            )
        } else if self.files.get() > limits::FILES {
            (
                self.files.get(),
                limits::FILES,
                say!(limit_files, most = limits::FILES),
            )
        } else if self.tables.get() > limits::TABLES {
            (
                self.tables.get(),
                limits::TABLES,
                say!(limit_tables, most = limits::TABLES),
            )
        } else {
            return Ok(());
        };
        Err(ErrorKind::too_large(found, most).at(&name_of_part(name, ""), message))
    }
}
