//! One quantity, with ages along one side and years along the other.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::labels::{self, AgeLabels};
use super::layout::Headed;
use crate::read::cells::{self, Numbers};
use crate::read::content::at_line;
use crate::table::Table;

/// `label_column` is the one that has the labels down.
pub(super) fn read(
    mut table: Table,
    rows: &Headed,
    years_across: bool,
    label_column: usize,
    numbers: Numbers,
) -> Result<Vec<Table>, Error> {
    let mut ages = AgeLabels::default();
    // The year or the age of each column, if it has one.
    let mut across = vec![None; rows.header.cells.len()];
    for (column, cell) in rows.header.texts().enumerate().skip(label_column + 1) {
        across[column] = if years_across {
            cells::year(cell)
        } else {
            ages.read(cell)
        };
    }
    let last = across.iter().rposition(Option::is_some).unwrap_or(0);
    // Numbers between two labelled columns are data, unless they are called a total.
    for column in (label_column + 1..last).filter(|&column| across[column].is_none()) {
        let label = rows.header.cell(column);
        if !labels::is_summary(label)
            && rows
                .below
                .iter()
                .any(|row| numbers.holds_number(row.cell(column)))
        {
            return Err(labels::unreadable(rows.header.line, label));
        }
    }

    for row in &rows.below {
        let label = row.cell(label_column);
        let Some(down) = (if years_across {
            ages.read(label)
        } else {
            cells::year(label)
        }) else {
            labels::skip(row, label, numbers)?;
            continue;
        };
        // A sheet leaves out empty cells at the end of a row. In a file, a short row may have
        // slipped sideways.
        let found = row.cells.len();
        if found <= last && table.part.is_empty() {
            let expected = across.len();
            return Err(ErrorKind::WrongLength { found, expected }.at(
                "",
                say!(read_row_too_short, line = row.line, found, expected),
            ));
        }
        for (&along, cell) in across.iter().zip(&row.cells) {
            let Some(along) = along else { continue };
            let (year, age) = if years_across {
                (along, down)
            } else {
                (down, along)
            };
            table
                .put(year, age, numbers.at(row.line, cell)?)
                .map_err(|fault| at_line(row.line, fault))?;
        }
    }
    ages.describe(&mut table);
    Ok(vec![table])
}
