//! The readers, with a folder for each family of formats.
//!
//! Every reader is a [`Reader`]: it recognises its format by content, never by a file's extension,
//! and says `None` of anything else.

mod archive;
mod cells;
mod compressed;
mod content;
mod encoding;
mod fbar;
mod file;
mod foreign;
mod jjm;
mod lowestoft;
mod r;
mod sensum;
mod solve;
mod synthesis;
mod tables;
pub(crate) mod units;
mod workbook;

pub(crate) use content::{Content, Part, Reading, Stock};
pub(crate) use file::{Budget, File};

type Reader = fn(&File) -> Option<Content>;

/// In the order in which they are tried, from the most particular to the most lenient.
const READERS: &[Reader] = &[
    compressed::read,
    archive::read,
    r::read_saved,
    foreign::read,
    r::read_dput,
    lowestoft::read_tuning,
    synthesis::read,
    jjm::read,
    sensum::read_sen,
    sensum::read_sum,
    lowestoft::read_table,
    foreign::read_xsa,
    tables::read_delimited,
    lowestoft::read_listing,
];

/// What a file holds, by the first reader that recognises it.
pub(crate) fn any(file: &File) -> Content {
    let content = READERS.iter().find_map(|read| read(file));
    let mut content = content.unwrap_or_else(|| Content::unusable(foreign::describe(file)));
    if let Some(note) = file.encoding_note() {
        content.note(&note);
    }
    content
}
