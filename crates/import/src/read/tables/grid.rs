//! From rows of cells to tables, by whichever layout they have.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::layout::{self, Headed, Layout};
use super::row::Row;
use super::{columns, long, matrix};
use crate::facts::Facts;
use crate::names::{Guess, by_name, stem};
use crate::read::cells::{self, Numbers};
use crate::table::Table;

/// A title above the header may mention other things, so it counts this much less than a name.
const TITLE_DISCOUNT: i32 = 8;

/// Reads the rows of `sheet`, which is empty for a whole file. `None` if they have no header.
pub(in crate::read) fn read(
    file: &str,
    sheet: &str,
    rows: &[Row],
    has_semicolons: bool,
    facts: &mut Facts,
) -> Option<Result<Vec<Table>, Error>> {
    let rows = layout::find(rows)?;
    let titles = rows.above.iter().flat_map(|row| row.texts());
    facts.fbar_ages = facts.fbar_ages.or(titles
        .clone()
        .chain(rows.header.texts())
        .find_map(cells::fbar_ages));
    // A sheet's cells cannot be split in the wrong places, and it may have remarks beside its
    // table.
    if sheet.is_empty()
        && let Err(fault) = check_widths(&rows)
    {
        return Some(Err(fault));
    }

    let mut guesses = by_name(if sheet.is_empty() { stem(file) } else { sheet });
    for guess in titles.clone().flat_map(by_name) {
        guesses.push(Guess {
            evidence: guess.evidence - TITLE_DISCOUNT,
            ..guess
        });
    }
    let mut table = Table::new(file, sheet, guesses);
    // The unit is often in the corner.
    table.words = titles
        .chain([rows.header.cell(0)])
        .collect::<Vec<_>>()
        .join(" ");
    let numbers = Numbers::new(
        rows.below.iter().flat_map(|row| row.texts()),
        has_semicolons,
    );
    Some(match rows.layout {
        Layout::Long => long::read(&table, &rows, numbers),
        Layout::Matrix {
            years_across,
            labels,
        } => matrix::read(table, &rows, years_across, labels, numbers),
        Layout::Columns => columns::read(&table, &rows, numbers),
    })
}

/// Refuses a row that is wider than the header.
fn check_widths(rows: &Headed) -> Result<(), Error> {
    let expected = rows.header.cells.len();
    match rows
        .below
        .iter()
        .find(|row| row.filled().any(|(column, _)| column >= expected))
    {
        Some(row) => {
            let found = row.cells.len();
            Err(ErrorKind::WrongLength { found, expected }.at(
                "",
                say!(read_row_too_wide, line = row.line, found, expected),
            ))
        }
        None => Ok(()),
    }
}
