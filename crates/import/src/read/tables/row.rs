//! A row of cells.

use crate::read::cells;

#[derive(Clone)]
pub(in crate::read) struct Row {
    /// Its line in the file, or its number in the sheet, from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// The cell in a column. It is empty beyond the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The cell in a column that the table may not have.
    pub fn cell_in(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(String::as_str)
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.texts()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// The number of columns up to the last that is filled.
    pub fn width(&self) -> usize {
        let last = self.cells.iter().rposition(|cell| !cell.is_empty());
        last.map_or(0, |last| last + 1)
    }

    /// The first column whose cell passes a test.
    pub fn find(&self, test: impl Fn(&str) -> bool) -> Option<usize> {
        self.texts().position(test)
    }

    pub fn is_comment(&self) -> bool {
        self.cell(0).starts_with('#')
    }

    /// Whether it is a title or a remark, by having more words than values.
    pub fn is_wording(&self) -> bool {
        let values = self.filled().filter(|(_, cell)| cells::is_value(cell));
        self.is_comment() || 2 * values.count() < self.filled().count()
    }

    /// Its cells as one text, without the sign of a comment.
    pub fn wording(&self) -> String {
        let cells: Vec<&str> = self.filled().map(|(_, cell)| cell).collect();
        cells.join(" ").trim_start_matches(['#', ' ']).into()
    }

    /// The year of a row that holds nothing else. A date alone is the day of writing.
    pub fn lone_year(&self) -> Option<i32> {
        let mut filled = self.filled();
        match (filled.next(), filled.next()) {
            (Some((_, cell)), None) => cells::plain_year(cell),
            _ => None,
        }
    }
}
