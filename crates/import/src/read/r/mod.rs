//! R's files: `.RData`, `.rda` and `.rds`, and the text that `dput` writes. They are only data
//! here: nothing in them is evaluated.
//!
//! The reader is our own because neither crate for the format suits. `rd-rds` reads the subset that
//! help databases use, and discards S4 objects, which an FLStock is. `rds2rust` reads no `.RData`
//! or bzip2, nor xz in WebAssembly. This one also keeps only what can be a table as the file
//! streams past, so that a file which unpacks to hundreds of megabytes needs few.

mod asap;
mod binary;
mod dput;
mod fleets;
mod flr;
mod frames;
mod input;
mod sam;
mod search;
mod stop;
mod tables;
mod value;

use std::io::Read;

use leeway_catalogue::say;

use super::content::Content;
use super::file::File;
use input::Input;

/// Enough of a file's start to tell whether R saved it.
pub(super) const SIGNATURE_BYTES: usize = 16;

/// What `save` puts before the serialised objects, such as `RDX3\n`.
const WORKSPACE_MARK_BYTES: usize = 5;

/// The ways in which R serialises.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// Big-endian objects with their names, from `save`.
    Workspace,
    /// One big-endian object, from `saveRDS`.
    Object,
    /// As text, in the machine's own byte order, or as before R 1.4.
    Rare,
}

impl Form {
    pub fn of(start: &[u8]) -> Option<Self> {
        match start {
            [b'R', b'D', b'X', b'2' | b'3', b'\n', ..] => Some(Self::Workspace),
            [b'X', b'\n', 0, 0, 0, 2 | 3, ..] => Some(Self::Object),
            [
                b'R',
                b'D',
                b'A' | b'B' | b'X',
                b'1'..=b'3',
                b'\n' | b'\r',
                ..,
            ]
            | [b'B', b'\n', 2 | 3, 0, 0, 0, ..]
            | [b'A', b'\n', b'2' | b'3', b'\n', ..]
            | [b'A', b'\r', b'\n', b'2' | b'3', b'\r', ..] => Some(Self::Rare),
            _ => None,
        }
    }
}

/// Reads a saved file that is not compressed.
pub(super) fn read_saved(file: &File) -> Option<Content> {
    let form = Form::of(file.bytes)?;
    Some(read_stream(file, form, Box::new(file.bytes)))
}

/// Reads a saved file from the start of the stream that it unpacks to.
pub(super) fn read_stream(file: &File, form: Form, stream: Box<dyn Read + '_>) -> Content {
    let mark = match form {
        Form::Workspace => WORKSPACE_MARK_BYTES,
        Form::Object => 0,
        Form::Rare => return Content::unusable(say!(unused_r_form)),
    };
    let mut input = Input::new(stream, file.budget.r_bytes_left());
    let outcome = binary::read(&mut input, mark);
    file.budget.set_r_bytes_left(input.left());
    match outcome {
        Ok(value) => search::contents(file, &value),
        Err(stop) => stop.into_content(file.name),
    }
}

/// Reads a list that `dput` wrote, as ASAP's `.rdat` is.
pub(super) fn read_dput(file: &File) -> Option<Content> {
    Some(match dput::read(file.text())? {
        Ok(value) => search::contents(file, &value),
        Err(stop) => stop.into_content(file.name),
    })
}
