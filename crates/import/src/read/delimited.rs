//! Text with cells between tabs, semicolons, commas, bars or spaces.

use super::{Reading, Rows, grid};
use crate::limits;
use crate::sources::Facts;

/// Tries each separator on the first lines, and reads the file with the first that shows a header.
pub(super) fn read(name: &str, text: &str, facts: &mut Facts) -> Option<Reading> {
    let opening = text
        .split_inclusive('\n')
        .take(200)
        .map(str::len)
        .sum::<usize>()
        .min(200_000);
    let opening = text.get(..opening).unwrap_or(text);
    let separator = [b'\t', b';', b',', b'|', b' ']
        .into_iter()
        .find(|&separator| rows(opening, separator).is_ok_and(|rows| grid::has_header(&rows)))?;
    match rows(text, separator) {
        Ok(rows) => grid::read(name, "", &rows, separator == b';', facts),
        Err(fault) => Some(Err(fault)),
    }
}

fn rows(text: &str, separator: u8) -> Result<Rows, String> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut rows, mut cells, mut record) = (vec![], 0, csv::StringRecord::new());
    while reader
        .read_record(&mut record)
        .map_err(|error| error.to_string())?
    {
        let kept = || {
            record
                .iter()
                .filter(|cell| separator != b' ' || !cell.is_empty())
        };
        let width = kept().count();
        cells += width;
        if cells > limits::CELLS || width > limits::COLUMNS {
            return Err(format!(
                "it has more than the limit of {} cells or {} columns",
                limits::CELLS,
                limits::COLUMNS
            ));
        }
        let line = record
            .position()
            .map_or(0, |position| position.line() as usize);
        rows.push((
            line,
            kept()
                .map(|cell| cell.trim().trim_matches('"').into())
                .collect(),
        ));
    }
    Ok(rows)
}
