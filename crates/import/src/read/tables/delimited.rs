//! Text with cells between tabs, semicolons, commas, bars or spaces.

use std::borrow::Cow;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::{self, Block};
use super::grid::{self, Origin};
use super::layout;
use super::row::Row;
use crate::facts::Facts;
use crate::limits;
use crate::read::cells;
use crate::read::content::Content;
use crate::read::file::File;
use crate::read::foreign;

#[derive(Clone, Copy, PartialEq)]
struct Separator {
    sign: u8,
    /// Whether a run of them is one separator.
    runs: bool,
}

impl Separator {
    const fn single(sign: u8) -> Self {
        Self { sign, runs: false }
    }
}

const TAB: Separator = Separator::single(b'\t');
const TABS: Separator = Separator { runs: true, ..TAB };
/// Spaces and tabs, in any number.
const BLANKS: Separator = Separator {
    sign: b' ',
    runs: true,
};

/// In the order in which they are tried. A comma may be a decimal mark, so it follows those that
/// cannot.
const SEPARATORS: [Separator; 5] = [
    TAB,
    Separator::single(b';'),
    Separator::single(b','),
    Separator::single(b'|'),
    BLANKS,
];

/// The most lines, and bytes, on which each separator is tried.
const OPENING_LINES: usize = 200;
const OPENING_BYTES: usize = 200_000;

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let text = file.text();
    let Some(separator) = separator(opening(text)) else {
        return read_references(file);
    };
    let mut facts = Facts::default();
    let parts = match rows(text, separator) {
        Ok(rows) => grid::read(file.name, Origin::Text(separator.sign), &rows, &mut facts)?,
        Err(fault) => return Some(Content::faulty(fault)),
    };
    // A script or another program's report may have something like a header in it.
    let mut tables = parts.iter().flat_map(|part| part.tables());
    if !tables.any(|table| table.role().is_some()) && foreign::is_of_a_program(file) {
        return None;
    }
    Some(Content::Parts(parts, facts))
}

/// Reads a short file that has no table by age or year, but states reference points.
fn read_references(file: &File) -> Option<Content> {
    let text = file.text();
    if opening(text).len() < text.len() || foreign::is_of_a_program(file) {
        return None;
    }
    SEPARATORS.into_iter().find_map(|separator| {
        let mut facts = Facts::default();
        let rows = rows(text, separator).ok()?;
        let parts = grid::read(file.name, Origin::Text(separator.sign), &rows, &mut facts)?;
        Some(Content::Parts(parts, facts))
    })
}

/// Whether a text is a header with no rows under it.
pub(in crate::read) fn is_bare_header(text: &str) -> bool {
    opening(text).len() == text.len()
        && SEPARATORS.into_iter().any(|separator| {
            let Ok(rows) = rows(text, separator) else {
                return false;
            };
            // A sentence may have `year` among its words.
            let is_sentence = text.trim_end().ends_with(['.', '?', '!']);
            !is_sentence && layout::is_bare_header(&rows)
        })
}

fn opening(text: &str) -> &str {
    let lines = text.split_inclusive('\n').take(OPENING_LINES);
    let mut length = lines.map(str::len).sum::<usize>().min(OPENING_BYTES);
    while !text.is_char_boundary(length) {
        length -= 1;
    }
    &text[..length]
}

/// The first separator that shows a header.
fn separator(opening: &str) -> Option<Separator> {
    let passes = |separator, test: fn(&Block) -> bool| {
        let rows = rows(opening, separator).unwrap_or_default();
        blocks::split(&rows, 1).first().is_some_and(test)
    };
    let found = SEPARATORS
        .into_iter()
        .find(|&separator| passes(separator, |_| true))?;
    // ADMB's reports double a tab here and there, or mix tabs with spaces.
    if found == TAB && !passes(TAB, is_aligned) {
        let mut others = [TABS, BLANKS].into_iter();
        return others.find(|&other| passes(other, is_full)).or(Some(TAB));
    }
    Some(found)
}

fn data<'a>(block: &'a Block) -> impl Iterator<Item = &'a &'a Row> {
    block.below.iter().filter(|row| block.has_label(row))
}

/// Whether each value is alone in its cell, and under a heading.
fn is_aligned(block: &Block) -> bool {
    data(block).all(|row| {
        let is_astray = |(column, _)| column > 0 && block.header.cell(column).is_empty();
        !row.filled().any(is_astray) && row.cells.len() >= block.header.width()
    })
}

/// Whether each row has a value under each heading, and no more.
fn is_full(block: &Block) -> bool {
    data(block).all(|row| row.width() == block.header.width())
}

fn rows(text: &str, separator: Separator) -> Result<Vec<Row>, Error> {
    let text: Cow<str> = if separator == BLANKS {
        text.replace('\t', " ").into()
    } else {
        text.into()
    };
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator.sign)
        .from_reader(text.as_bytes());
    let mut rows = vec![];
    let mut count = 0;
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|cause| {
        ErrorKind::Damaged.at("", say!(read_table_damaged, cause = cause.to_string()))
    })? {
        let kept = record
            .iter()
            .filter(|cell| !separator.runs || !cell.trim().is_empty());
        let width = kept.clone().count();
        count += width;
        for (found, most) in [(count, limits::CELLS), (width, limits::COLUMNS)] {
            if found > most {
                let message = say!(
                    read_too_many_cells,
                    cells = limits::CELLS,
                    columns = limits::COLUMNS
                );
                return Err(ErrorKind::too_large(found, most).at("", message));
            }
        }
        rows.push(Row {
            line: record.position().map_or(0, |start| line_at(&text, start)),
            cells: kept
                .map(|cell| cells::narrowed(cell.trim().trim_matches('"')))
                .collect(),
        });
    }
    Ok(rows)
}

/// The line of a record, whose position is that of any empty lines before it.
fn line_at(text: &str, start: &csv::Position) -> usize {
    let rest = text.bytes().skip(start.byte() as usize);
    start.line() as usize + rest.take_while(|&byte| byte == b'\n').count()
}
