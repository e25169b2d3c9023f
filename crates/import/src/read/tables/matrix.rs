//! One quantity, with ages along one side and years along the other.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::Block;
use super::keys::{Keys, Quantities, is_key_heading, quantity_columns};
use super::labels::{self, AgeLabels};
use crate::divisions::Division;
use crate::read::cells::{self, Numbers};
use crate::table::Table;

/// What a column's heading says of its values.
#[derive(Clone, Copy)]
struct Heading {
    /// Their year or their age.
    label: i32,
    season: Option<i32>,
}

pub(super) struct Matrix<'a> {
    pub block: &'a Block<'a>,
    pub years_across: bool,
    /// The column that has the labels down.
    pub label_column: usize,
    /// A sheet leaves out empty cells at the end of a row. In a file, a short row may have slipped
    /// sideways.
    pub allows_short_rows: bool,
}

impl Matrix<'_> {
    /// `whole` is the table that the rows make if no column names their quantities.
    pub fn read(&self, whole: &Table, numbers: Numbers) -> Result<Vec<Table>, Error> {
        let block = self.block;
        let mut ages = AgeLabels::default();
        let headings = self.headings(&mut ages, numbers)?;
        let last = headings.iter().rposition(Option::is_some).unwrap_or(0);
        let mut data = block.below.clone();
        data.retain(|row| block.has_label(row) || !row.is_wording());
        let mut keys = Keys::new(block, &data);
        let names = quantity_columns(&block.header).first().copied();
        let names = names.filter(|&column| column != self.label_column);
        let mut quantities = Quantities::new(whole, &block.header, names);

        let mut previous = None;
        for &row in &block.below {
            let label = row.cell(self.label_column);
            let division = keys.division(row);
            let down = if label.is_empty() && keys.has_seasons() {
                // A year may be written only beside its first season.
                previous.filter(|_| division.as_ref().is_some_and(Division::is_season))
            } else if self.years_across {
                ages.read(label)
            } else {
                cells::year(label)
            };
            let Some(down) = down else {
                labels::skip(row, label, numbers)?;
                continue;
            };
            previous = Some(down);
            let found = row.cells.len();
            if found <= last && !self.allows_short_rows {
                let expected = headings.len();
                let message = say!(read_row_length, line = row.line, found, expected);
                return Err(ErrorKind::WrongLength { found, expected }.at("", message));
            }
            if !keys.is_wanted(row) {
                continue;
            }
            let table = quantities.of(row)?;
            for (heading, cell) in headings.iter().zip(&row.cells) {
                let Some(heading) = heading else { continue };
                let (year, age) = if self.years_across {
                    (heading.label, down)
                } else {
                    (down, heading.label)
                };
                let own = heading.season.map(|season| Division {
                    season,
                    ..division.clone().unwrap_or_default()
                });
                let value = numbers.at(row.line, cell)?;
                table
                    .put_in(own.as_ref().or(division.as_ref()), year, age, value)
                    .map_err(|fault| keys.explain(row, fault))?;
            }
        }
        let mut tables = quantities.into_tables();
        for table in &mut tables {
            ages.describe(table);
            keys.finish(table);
        }
        Ok(tables)
    }

    /// What each column holds, if it holds values.
    fn headings(
        &self,
        ages: &mut AgeLabels,
        numbers: Numbers,
    ) -> Result<Vec<Option<Heading>>, Error> {
        let header = &self.block.header;
        let first = self.label_column + 1;
        let mut headings = vec![None; header.cells.len()];
        for (column, cell) in header.texts().enumerate().skip(first) {
            let (label, season) = cells::split_season(cell);
            let label = if self.years_across {
                cells::year(label)
            } else {
                ages.read(label)
            };
            headings[column] = label.map(|label| Heading { label, season });
        }
        // Numbers between two labelled columns are data, unless they are called something else.
        let last = headings.iter().rposition(Option::is_some).unwrap_or(0);
        for column in (first..last).filter(|&column| headings[column].is_none()) {
            let label = header.cell(column);
            let mut cells = self.block.below.iter().map(|row| row.cell(column));
            if !labels::is_summary(label)
                && !is_key_heading(label)
                && cells.any(|cell| numbers.holds_number(cell))
            {
                return Err(labels::unreadable(header.line, label));
            }
        }
        Ok(headings)
    }
}
