//! Text with cells between tabs, semicolons, commas, bars or spaces.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::row::Row;
use super::{grid, layout};
use crate::facts::Facts;
use crate::limits;
use crate::read::content::Content;
use crate::read::file::File;

/// In the order in which they are tried. A comma may be a decimal mark, so it follows those that
/// cannot.
const SEPARATORS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];

/// The most lines, and bytes, on which each separator is tried.
const OPENING_LINES: usize = 200;
const OPENING_BYTES: usize = 200_000;

/// Tries each separator on the first lines, and reads the file with the first that shows a header.
pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let text = file.text();
    let length: usize = text
        .split_inclusive('\n')
        .take(OPENING_LINES)
        .map(str::len)
        .sum();
    let opening = text.get(..length.min(OPENING_BYTES)).unwrap_or(text);
    let separator = SEPARATORS.into_iter().find(|&separator| {
        rows(opening, separator).is_ok_and(|rows| layout::find(&rows).is_some())
    })?;
    let mut facts = Facts::default();
    let tables = match rows(text, separator) {
        Ok(rows) => grid::read(file.name, "", &rows, separator == b';', &mut facts)?,
        Err(fault) => Err(fault),
    };
    Some(Content::whole(tables, facts))
}

fn rows(text: &str, separator: u8) -> Result<Vec<Row>, Error> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut rows = vec![];
    let mut count = 0;
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|cause| {
        ErrorKind::Damaged.at("", say!(read_table_damaged, cause = cause.to_string()))
    })? {
        // A run of spaces is one separator.
        let kept = record
            .iter()
            .filter(|cell| separator != b' ' || !cell.is_empty());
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
            line: record
                .position()
                .map_or(0, |position| position.line() as usize),
            cells: kept
                .map(|cell| cell.trim().trim_matches('"').into())
                .collect(),
        });
    }
    Ok(rows)
}
