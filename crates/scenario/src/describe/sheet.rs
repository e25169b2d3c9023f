//! A table in the making, whose cells can also be named one by one in a comparison.

use leeway_catalogue::say;

use super::Table;
use crate::format::Quantity;
use crate::text;

/// Enough digits to tell any two numbers apart. Those that a number does not need are not written.
const ALL_DIGITS: usize = 17;

/// One input.
pub(super) struct Input {
    /// What makes it the same input in two scenarios, whatever their labels. It is never shown.
    pub key: String,
    pub what: String,
    pub value: String,
}

pub(super) struct Sheet {
    table: Table,
    pub inputs: Vec<Input>,
}

impl Sheet {
    pub fn new(title: String, headers: Vec<String>) -> Self {
        Self {
            table: Table {
                title,
                headers,
                rows: vec![],
            },
            inputs: vec![],
        }
    }

    /// A sheet with a row for each input, to be filled by [`add`](Self::add).
    pub fn of_values(title: String) -> Self {
        Self::new(title, vec![say!(describe_input), say!(describe_value)])
    }

    pub fn table(self) -> Table {
        self.table
    }

    /// Adds a column for each quantity.
    pub fn add_headings(&mut self, quantities: &[Quantity]) {
        let headings = quantities.iter().map(Quantity::heading);
        self.table.headers.extend(headings);
    }

    /// Adds an input as a row of its own.
    pub fn add(&mut self, key: &str, what: String, value: String) {
        self.begin_row(what.clone());
        self.add_cell(key, what, value);
    }

    pub fn begin_row(&mut self, name: String) {
        self.table.rows.push(vec![name]);
    }

    /// Adds an input to the last row.
    pub fn add_cell(&mut self, key: &str, what: String, value: String) {
        self.add_text(value.clone());
        self.add_input(key, what, value);
    }

    /// Adds a number to the last row, in a column whose heading has the unit.
    pub fn add_number(&mut self, key: &str, what: String, of: &Quantity, value: Option<f64>) {
        self.add_text(value.map(number).unwrap_or_default());
        if let Some(value) = value {
            self.add_input(key, what, amount(of, value));
        }
    }

    /// Adds a cell to the last row, and nothing to compare.
    pub fn add_text(&mut self, text: String) {
        if let Some(row) = self.table.rows.last_mut() {
            row.push(text);
        }
    }

    fn add_input(&mut self, key: &str, what: String, value: String) {
        let key = key.into();
        self.inputs.push(Input { key, what, value });
    }
}

/// A number with all its digits.
pub(super) fn number(value: f64) -> String {
    text::rounded(value, ALL_DIGITS)
}

/// A year, which takes no separator of thousands.
pub(super) fn year(year: f64) -> String {
    number(year).replace(&say!(number_group_separator), "")
}

pub(super) fn count(value: usize) -> String {
    number(value as f64)
}

pub(super) fn amount(quantity: &Quantity, value: f64) -> String {
    quantity.with_unit(&number(value))
}

/// `0 t to 250,000 t`. Each end has its unit, since one may be in thousands and one in millions.
pub(super) fn range(quantity: &Quantity, [min, max]: [f64; 2]) -> String {
    say!(
        describe_range,
        least = amount(quantity, min),
        most = amount(quantity, max)
    )
}

pub(super) fn numbers(values: &[f64]) -> String {
    let written: Vec<String> = values.iter().copied().map(number).collect();
    text::semicolon_list(&written)
}

pub(super) fn yes_or_no(is_so: bool) -> String {
    if is_so {
        say!(describe_yes)
    } else {
        say!(describe_no)
    }
}
