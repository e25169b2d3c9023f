//! Collecting a sheet's cells, which may be far apart, into rows.

use leeway_catalogue::say;
use leeway_scenario::ErrorKind;
use leeway_scenario::text::shortened;

use super::merged::{self, Merged};
use crate::limits;
use crate::read::content::Reading;
use crate::read::tables::Row;

/// The most characters that are kept of a cell.
const LONGEST_CELL: usize = 300;

/// Below this, a whole `f64` is exactly an integer.
const LARGEST_WHOLE: f64 = 1e15;

/// A sheet's rows, or why it has none.
pub(super) type Rows = Result<Vec<Row>, Reading>;

/// A workbook's sheets by name, or why it cannot be opened at all.
pub(super) type Sheets = Result<Vec<(String, Rows)>, Box<dyn std::error::Error>>;

#[derive(Default)]
pub(super) struct Sheet {
    rows: Vec<Row>,
    /// The cells so far, with the empty ones before each.
    cells: usize,
    pub merges: Vec<Merged>,
}

impl Sheet {
    /// Adds a cell, counting from 0, and says whether there is room for more. Cells come row by
    /// row.
    pub fn put(&mut self, row: usize, column: usize, text: &str) -> bool {
        let line = row.saturating_add(1);
        if self.rows.last().is_none_or(|last| last.line != line) {
            self.rows.push(Row {
                line,
                cells: vec![],
            });
        }
        if column < limits::COLUMNS
            && let Some(Row { cells, .. }) = self.rows.last_mut()
        {
            if column >= cells.len() {
                self.cells += column + 1 - cells.len();
                cells.resize(column + 1, String::new());
            }
            cells[column] = kept(text);
        } else {
            // A stray cell far to the right is no part of any table, but it counts, so that
            // millions of them end.
            self.cells += 1;
        }
        self.cells <= limits::CELLS
    }

    /// The rows. `used` counts the cells of the whole workbook.
    pub fn finish(mut self, used: &mut usize) -> Rows {
        *used += self.cells;
        if !self.merges.is_empty() {
            merged::spread(&mut self.rows, &self.merges, used);
        }
        if *used > limits::CELLS {
            let message = say!(read_workbook_too_large, most = limits::CELLS);
            let fault = ErrorKind::too_large(*used, limits::CELLS).at("", message);
            return Err(Reading::Faulty(fault));
        }
        Ok(self.rows)
    }
}

/// What is kept of a cell's text.
pub(super) fn kept(text: &str) -> String {
    shortened(text.trim(), LONGEST_CELL)
}

/// A cell's number as text that cannot be taken for one with thousands separators.
pub(super) fn number_text(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() < LARGEST_WHOLE {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}
