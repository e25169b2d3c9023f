//! The numbers under a Lowestoft header, which may be more than it calls for.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::lines::{Line, split};
use crate::read::cells;

/// What the header calls for.
pub(super) struct Shape {
    pub height: usize,
    pub width: usize,
    pub years: [i32; 2],
    pub first_age: i32,
}

/// A cell, and the number of its line.
pub(super) type Cell<'a> = (usize, &'a str);

/// The cells that fill the table, row by row. `notes` gets what was left out.
pub(super) fn cells<'a>(
    lines: &[Line<'a>],
    shape: &Shape,
    notes: &mut Vec<String>,
) -> Result<Vec<Cell<'a>>, Error> {
    // Commas separate the cells unless the count comes out right without that.
    let found = exact(lines, shape, false).or_else(|| exact(lines, shape, true));
    found.map_or_else(|| trimmed(lines, shape, notes), Ok)
}

fn exact<'a>(lines: &[Line<'a>], shape: &Shape, at_commas: bool) -> Option<Vec<Cell<'a>>> {
    let mut cells = vec![];
    for line in lines {
        let row = split(line.text, at_commas);
        // Long rows may be wrapped, but each starts on a line of its own. A list of single values
        // may be laid out in any way.
        let is_list = lines.len() == 1 || (shape.width == 1 && lines.len() != shape.height);
        if !is_list && cells.len() % shape.width + row.len() > shape.width {
            return None;
        }
        cells.extend(row.into_iter().map(|cell| (line.number, cell)));
    }
    (cells.len() == shape.height * shape.width).then_some(cells)
}

/// The first rows and columns, as SAM and FLCore take them, without any labels.
fn trimmed<'a>(
    lines: &[Line<'a>],
    shape: &Shape,
    notes: &mut Vec<String>,
) -> Result<Vec<Cell<'a>>, Error> {
    let Shape { height, width, .. } = *shape;
    let mut rows: Vec<(usize, Vec<&str>)> = lines
        .iter()
        .map(|line| (line.number, cells_of(line.text, width)))
        .collect();
    if rows.len() > height && counts_up(rows[0].1.iter().copied(), shape.first_age) {
        rows.remove(0);
        notes.push(say!(note_labels_left_out));
    }
    let spare_rows = rows.len().saturating_sub(height);
    rows.truncate(height);
    let firsts = rows.iter().filter_map(|(_, row)| row.first().copied());
    if rows.iter().all(|(_, row)| row.len() > width) && counts_up(firsts, shape.years[0]) {
        for (_, row) in &mut rows {
            row.remove(0);
        }
        notes.push(say!(note_labels_left_out));
    }
    notes.dedup();

    // Rows of unlike lengths may have slipped, or have spaces within their numbers.
    let shortest = rows.iter().map(|(_, row)| row.len()).min().unwrap_or(0);
    for (line, row) in &rows {
        if row.len() < width || !row[shortest.max(width)..].iter().all(is_nothing) {
            let (found, expected) = (row.len(), width);
            let message = say!(read_wrong_width, line = *line, found, expected);
            return Err(ErrorKind::WrongLength { found, expected }.at("", message));
        }
    }
    if rows.len() < height {
        let (found, expected) = (rows.len(), height);
        let [first, last] = shape.years;
        let message = say!(read_wrong_height, found, expected, first, last);
        return Err(ErrorKind::WrongLength { found, expected }.at("", message));
    }
    if spare_rows > 0 {
        notes.push(say!(note_spare_rows, count = spare_rows));
    }
    let longest = rows.iter().map(|(_, row)| row.len()).max().unwrap_or(0);
    if longest > width {
        notes.push(say!(note_spare_columns, count = longest - width));
    }
    let mut cells = vec![];
    for (line, row) in rows {
        cells.extend(row[..width].iter().map(|cell| (line, *cell)));
    }
    Ok(cells)
}

/// A line's cells. Its commas are decimal marks if anything else separates them.
fn cells_of(line: &str, width: usize) -> Vec<&str> {
    let cells = split(line, false);
    if cells.len() == 1 && (width > 1 || line.contains('.')) {
        split(line, true)
    } else {
        cells
    }
}

/// Whether some cells are `first`, `first + 1` and so on, as labels are.
fn counts_up<'a>(cells: impl Iterator<Item = &'a str> + Clone, first: i32) -> bool {
    let mut pairs = cells.clone().zip(i64::from(first)..);
    let is_label = |(cell, label): (&str, i64)| cell.trim_end_matches('+').parse() == Ok(label);
    cells.count() > 1 && pairs.all(is_label)
}

/// Whether a spare cell is padding or a word.
fn is_nothing(cell: &&str) -> bool {
    matches!(cells::whole(cell), Some(0 | -1)) || !cell.contains(|sign: char| sign.is_ascii_digit())
}
