//! A block of numbers pasted from a spreadsheet.

use leeway_catalogue::say;

use super::parse::{DecimalMark, decimal_mark, read_number, read_typed_among};
use crate::error::{Error, ErrorKind};

/// The most cells in a pasted block.
const MOST_CELLS: usize = 200_000;

/// Longer text is refused before it is split. It allows twenty characters for each cell.
const MOST_BYTES: usize = 20 * MOST_CELLS;

/// Rows of numbers, all of one length. An empty cell is `None`.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// The column names, if the block had a row of them.
    pub header: Option<Vec<String>>,
    /// The numbers.
    pub rows: Vec<Vec<Option<f64>>>,
}

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq)]
enum Separator {
    Sign(char),
    Spaces,
    /// `0,2, 0,3`, where a bare comma is the decimal mark.
    CommaAndSpace,
    /// There is one column.
    Nothing,
}

/// A line of the text, split into cells.
struct PastedRow<'a> {
    /// Counted from 1.
    line: usize,
    cells: Vec<&'a str>,
}

/// Like [`read_pasted`], with only the message of a refusal.
pub fn read_block(text: &str) -> Result<Block, String> {
    read_pasted(text).map_err(|error| error.message)
}

/// Reads cells separated by tabs, semicolons, commas or spaces, with either decimal mark.
///
/// Empty rows are skipped, and so are rows of words above the numbers, the last of which is the
/// header. An age such as `12+` is read as 12. Where no cell shows the decimal mark, each is read
/// as [`read_typed`](super::read_typed) would.
pub fn read_pasted(text: &str) -> Result<Block, Error> {
    if text.len() > MOST_BYTES {
        let message = say!(paste_too_long, most = MOST_CELLS);
        return Err(ErrorKind::too_large(text.len(), MOST_BYTES).at("", message));
    }
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let mut lines: Vec<(&str, usize)> = text.split(['\n', '\r']).zip(1..).collect();
    lines.retain(|(line, _)| line.contains(char::is_alphanumeric));
    let separator = Separator::of(&lines);
    let rows: Vec<PastedRow> = lines
        .iter()
        .map(|&(text, line)| PastedRow {
            line,
            cells: separator.split(text),
        })
        .collect();

    let Some(first) = rows.iter().position(|row| !row.starts_with_words()) else {
        return Err(ErrorKind::Missing.at("", say!(paste_no_numbers)));
    };
    let (above, rows) = rows.split_at(first);
    // A row of data that starts with `NA` must not be dropped as if it were a header.
    if let Some(row) = above.iter().find(|row| row.is_numbers_with_gaps()) {
        return Err(ErrorKind::Missing.at("", say!(paste_starts_missing, row = row.line)));
    }
    let header = above
        .last()
        .map(|row| row.cells.iter().map(|&cell| cell.into()).collect());

    let width = rows.iter().map(PastedRow::width).max().unwrap_or(0);
    let found = width * rows.len();
    if found > MOST_CELLS {
        let message = say!(paste_too_many_cells, found, most = MOST_CELLS);
        return Err(ErrorKind::too_large(found, MOST_CELLS).at("", message));
    }
    let mark = decimal_mark(rows.iter().flat_map(|row| &row.cells).copied());
    let rows = rows.iter().map(|row| row.numbers(width, separator, mark));
    Ok(Block {
        header,
        rows: rows.collect::<Result<_, _>>()?,
    })
}

impl PastedRow<'_> {
    /// A header may hold numbers, such as years, so it is told by its first cell.
    fn starts_with_words(&self) -> bool {
        self.cells
            .iter()
            .find(|cell| !cell.is_empty())
            .is_some_and(|cell| has_words(cell))
    }

    fn is_numbers_with_gaps(&self) -> bool {
        self.cells
            .iter()
            .all(|cell| is_missing(cell) || !has_words(cell))
    }

    /// The cells up to the last that is filled.
    fn width(&self) -> usize {
        self.cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1)
    }

    fn numbers(
        &self,
        width: usize,
        separator: Separator,
        mark: Option<DecimalMark>,
    ) -> Result<Vec<Option<f64>>, Error> {
        let row = self.line;
        let found = self.cells.len();
        // Only tabs are sure to keep each cell in its column when others are empty.
        if found < width && separator != Separator::Sign('\t') {
            let message = say!(paste_short_row, row, found, expected = width);
            return Err(ErrorKind::WrongLength {
                found,
                expected: width,
            }
            .at("", message));
        }
        let mut numbers = vec![None; width];
        for (index, cell) in self.cells.iter().enumerate().take(width) {
            if !cell.is_empty() {
                let number =
                    read_typed_among(cell.trim_end_matches('+'), mark).map_err(|error| {
                        error.retold(|fault| say!(paste_bad_cell, row, column = index + 1, fault))
                    })?;
                numbers[index] = Some(number);
            }
        }
        Ok(numbers)
    }
}

/// Whether text has letters other than those of an exponent.
fn has_words(text: &str) -> bool {
    text.contains(|letter: char| letter.is_alphabetic() && !"eE".contains(letter))
}

fn is_missing(cell: &str) -> bool {
    cell.starts_with('#')
        || ["na", "n/a", "nan", "null"].contains(&cell.to_ascii_lowercase().as_str())
}

impl Separator {
    /// Decides from the rows of numbers. A comma comes last, since it may be a decimal mark.
    fn of(lines: &[(&str, usize)]) -> Self {
        let lines: Vec<&str> = lines
            .iter()
            .map(|(line, _)| line.trim_matches(' '))
            .collect();
        let numeric: Vec<&str> = lines
            .iter()
            .copied()
            .filter(|line| !has_words(line))
            .collect();
        for sign in ['\t', ';'] {
            if numeric.iter().any(|line| line.contains(sign)) {
                return Self::Sign(sign);
            }
        }
        let header = lines.iter().take_while(|line| has_words(line)).last();
        let is_headed_by_commas = header.is_some_and(|line| line.contains(','));
        let is_one_column = numeric
            .iter()
            .all(|line| read_number(line, Some(DecimalMark::Point)).is_ok());
        let has_bare_spaces = numeric
            .iter()
            .any(|line| line.contains(' ') && !line.contains(", ") && !line.contains('"'));
        let is_prose_list = DecimalMark::of_language() == DecimalMark::Comma
            && numeric.iter().all(|line| line.contains(", "));
        if is_one_column && !is_headed_by_commas {
            Self::Nothing
        } else if has_bare_spaces {
            Self::Spaces
        } else if is_prose_list && !numeric.is_empty() {
            Self::CommaAndSpace
        } else {
            Self::Sign(',')
        }
    }

    fn split(self, line: &str) -> Vec<&str> {
        if self == Self::Spaces {
            return line.split_ascii_whitespace().collect();
        } else if self == Self::CommaAndSpace {
            return line.split(", ").map(str::trim).collect();
        }
        let mut is_quoted = false;
        let cells = line.split(|character| {
            is_quoted ^= character == '"';
            self == Self::Sign(character) && !is_quoted
        });
        cells
            .map(|cell| cell.trim().trim_matches('"').trim())
            .collect()
    }
}
