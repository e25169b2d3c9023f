//! A row of cells.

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

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(String::as_str)
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.texts()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// The first column whose cell passes a test.
    pub fn find(&self, test: impl Fn(&str) -> bool) -> Option<usize> {
        self.texts().position(test)
    }
}
