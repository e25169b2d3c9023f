//! A block of numbers pasted from a spreadsheet.

use super::{DecimalMark, decimal_mark, parse_number_with};

/// The most cells in a pasted block.
const MOST_CELLS: usize = 200_000;

/// Rows of numbers, all of one length. An empty cell is `None`.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// The column names, if the block had a row of them.
    pub header: Option<Vec<String>>,
    /// The numbers.
    pub rows: Vec<Vec<Option<f64>>>,
}

/// Reads cells separated by tabs, semicolons, commas or spaces, with either decimal mark.
///
/// Empty rows are skipped, and so are rows of words above the numbers, the last of which is the header. An age such
/// as `12+` is read as 12.
pub fn read_block(text: &str) -> Result<Block, String> {
    if text.len() > 20 * MOST_CELLS {
        return Err(format!(
            "The pasted text is too long: the limit is {MOST_CELLS} cells"
        ));
    }
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let lines = text.split(['\n', '\r']).zip(1..);
    let lines: Vec<(&str, usize)> = lines
        .filter(|(line, _)| line.contains(char::is_alphanumeric))
        .collect();
    let separator = separator(&lines);
    let mut rows: Vec<(Vec<&str>, usize)> = lines
        .iter()
        .map(|&(line, row)| (cells(line, separator), row))
        .collect();
    // A header may hold numbers, such as years, so it is told by its first cell.
    let is_words = |row: &[&str]| {
        row.iter()
            .find(|cell| !cell.is_empty())
            .is_some_and(|cell| has_words(cell))
    };
    let first = rows
        .iter()
        .position(|(row, _)| !is_words(row))
        .ok_or("The pasted text has no row of numbers")?;
    if let Some((_, number)) = rows[..first]
        .iter()
        .find(|(row, _)| row.iter().all(|cell| is_missing(cell) || !has_words(cell)))
    {
        return Err(format!(
            "Pasted row {number} starts with a missing value: leave that cell empty, or fill it in"
        ));
    }
    let header = rows
        .drain(..first)
        .next_back()
        .map(|(row, _)| row.into_iter().map(String::from).collect());
    let width = rows.iter().map(|(row, _)| {
        row.iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1)
    });
    let width = width.max().unwrap_or(0);
    if width * rows.len() > MOST_CELLS {
        return Err(format!(
            "The pasted block has {} cells, and the limit is {MOST_CELLS}",
            width * rows.len()
        ));
    }
    let mark = decimal_mark(rows.iter().flat_map(|(row, _)| row).copied());
    let read_row = |(row, number): &(Vec<&str>, usize)| {
        if row.len() < width && separator != Some('\t') {
            return Err(format!(
                "Pasted row {number} has {} cells, but others have {width}",
                row.len()
            ));
        }
        let read_cell = |column: usize| match row.get(column).filter(|cell| !cell.is_empty()) {
            Some(cell) => parse_number_with(cell.trim_end_matches('+'), mark)
                .map(Some)
                .map_err(|fault| format!("Pasted row {number}, column {}: {fault}", column + 1)),
            None => Ok(None),
        };
        (0..width).map(read_cell).collect()
    };
    Ok(Block {
        header,
        rows: rows.iter().map(read_row).collect::<Result<_, _>>()?,
    })
}

fn has_words(text: &str) -> bool {
    text.contains(|letter: char| letter.is_alphabetic() && !"eE".contains(letter))
}

fn is_missing(cell: &str) -> bool {
    cell.starts_with('#')
        || ["na", "n/a", "nan", "null"].contains(&cell.to_ascii_lowercase().as_str())
}

/// The sign between cells. A newline stands for a single column, and `None` for runs of spaces.
fn separator(lines: &[(&str, usize)]) -> Option<char> {
    let lines = || lines.iter().map(|(line, _)| line.trim_matches(' '));
    let numeric = || lines().filter(|line| !has_words(line));
    let is_one_number = |line| parse_number_with(line, Some(DecimalMark::Point)).is_ok();
    let headed_by_commas = lines()
        .take_while(|line| has_words(line))
        .last()
        .is_some_and(|line| line.contains(','));
    if let Some(sign) = ['\t', ';']
        .into_iter()
        .find(|&sign| numeric().any(|line| line.contains(sign)))
    {
        Some(sign)
    } else if !headed_by_commas && numeric().all(is_one_number) {
        Some('\n')
    } else if numeric()
        .any(|line| line.contains(' ') && !line.contains(", ") && !line.contains('"'))
    {
        None
    } else {
        Some(',')
    }
}

fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    let Some(separator) = separator else {
        return line.split_ascii_whitespace().collect();
    };
    let mut quoted = false;
    let ends_cell = |character| {
        quoted ^= character == '"';
        character == separator && !quoted
    };
    line.split(ends_cell)
        .map(|cell| cell.trim().trim_matches('"').trim())
        .collect()
}
