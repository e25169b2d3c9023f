//! A column for each quantity, and a row for each age, each year or both.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::Block;
use super::keys::{Keys, is_key_heading};
use super::labels::{self, AgeLabels};
use super::row::Row;
use crate::names::{by_name, has_any, is_one_of, stem, words};
use crate::read::cells::{self, Numbers};
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// Headings, in lower case, of the one quantity that a file or a title names.
const UNNAMED: &str = "estimate est median value data x";

/// What is added to the evidence of a column in a summary, since other files may have an `SSB` of
/// another run or scale.
const IN_SUMMARY: i32 = 1;

/// A column that holds a quantity.
struct DataColumn {
    column: usize,
    /// The position of its table. Columns of one quantity in different years share one.
    table: usize,
    /// The year in its header, as in `N 2020`.
    year: Option<i32>,
}

/// `whole` names the file and the sheet.
pub(super) fn read(whole: &Table, block: &Block, numbers: Numbers) -> Result<Vec<Table>, Error> {
    let header = &block.header;
    let age_column = header.find(cells::is_age_header);
    let year_column = header.find(cells::is_year_header);
    let (mut tables, columns) = data_columns(whole, header, age_column, year_column);
    let mut is_remarks = vec![false; tables.len()];
    let mut ages = AgeLabels::default();
    // MFDP has no column of years. It puts each year alone on a row, above its block.
    let mut block_year = block
        .above
        .iter()
        .rev()
        .find_map(|row| row.lone_year())
        .unwrap_or(ANY_YEAR);

    let mut data = block.below.clone();
    data.retain(|row| block.has_label(row));
    let mut keys = Keys::new(block, &data);
    if let Some(units) = block.below.first().filter(|row| !block.has_label(row)) {
        for data in &columns {
            tables[data.table].words += &format!(" ({})", units.cell(data.column));
        }
    }

    for &row in &block.below {
        if let (Some(year), None) = (row.lone_year(), year_column) {
            block_year = year;
            continue;
        }
        if age_column.is_some_and(|column| cells::is_age_header(row.cell(column))) {
            check_same_columns(row, header, &columns, &tables)?;
        }
        let age = age_column.map_or(Some(ANY_AGE), |column| ages.read(row.cell(column)));
        let division = keys.division(row);
        let year = match row.cell_in(year_column) {
            "" if year_column.is_none() => Some(block_year),
            // A year may be written only beside its first age.
            "" => Some(block_year).filter(|&year| year != ANY_YEAR && age_column.is_some()),
            label => cells::year(label),
        };
        let (Some(age), Some(year)) = (age, year) else {
            let faulty = if age.is_none() {
                age_column
            } else {
                year_column
            };
            labels::skip(row, row.cell(faulty.unwrap_or(0)), numbers)?;
            continue;
        };
        block_year = year;
        if !keys.is_wanted(row) {
            continue;
        }
        for data in &columns {
            let table = &mut tables[data.table];
            match numbers.at(row.line, row.cell(data.column)) {
                Ok(value) => table
                    .put_in(division.as_ref(), data.year.unwrap_or(year), age, value)
                    .map_err(|fault| keys.explain(row, fault))?,
                // A column of remarks is no fault.
                Err(_) if table.guesses.is_empty() => is_remarks[data.table] = true,
                Err(fault) => {
                    let message = say!(
                        read_in_column,
                        fault = fault.message,
                        column = header.cell(data.column)
                    );
                    return Err(fault.kind.at(&fault.place, message));
                }
            }
        }
    }
    let mut kept = vec![];
    for (mut table, is_remarks) in tables.into_iter().zip(is_remarks) {
        if !is_remarks {
            ages.describe(&mut table);
            keys.finish(&mut table);
            kept.push(table);
        }
    }
    Ok(kept)
}

/// An empty table for each quantity, and the columns that fill them.
fn data_columns(
    whole: &Table,
    header: &Row,
    age_column: Option<usize>,
    year_column: Option<usize>,
) -> (Vec<Table>, Vec<DataColumn>) {
    let mut tables: Vec<Table> = vec![];
    let mut columns = vec![];
    for (column, name) in header.filled() {
        if [age_column, year_column].contains(&Some(column)) || is_key_heading(name) {
            continue;
        }
        let year = cells::year_in(name);
        let mut guesses = by_name(name);
        if is_one_of(&name.to_ascii_lowercase(), UNNAMED) {
            guesses.clone_from(&whole.guesses);
        }
        if has_any(&words(stem(&whole.file)), "summary") {
            for guess in &mut guesses {
                guess.evidence += IN_SUMMARY;
            }
        }
        guesses.retain(|guess| guess.role.is_by_age() == age_column.is_some());
        let may_share = year.is_some() && !guesses.is_empty();
        let shared = tables
            .iter()
            .position(|table| may_share && table.guesses == guesses);
        columns.push(DataColumn {
            column,
            table: shared.unwrap_or(tables.len()),
            year,
        });
        if shared.is_none() {
            let mut table = Table::new(
                &whole.file,
                format!("{} {name}", whole.part).trim_start(),
                guesses,
            );
            table.words = name.into();
            tables.push(table);
        }
    }
    (tables, columns)
}

/// Refuses the header of a later block if it has the quantities in another order.
fn check_same_columns(
    repeated: &Row,
    header: &Row,
    columns: &[DataColumn],
    tables: &[Table],
) -> Result<(), Error> {
    let mut recognised = columns
        .iter()
        .filter(|data| !tables[data.table].guesses.is_empty());
    if recognised
        .any(|data| by_name(repeated.cell(data.column)) != by_name(header.cell(data.column)))
    {
        return Err(ErrorKind::Inconsistent.at("", say!(read_block_differs, line = repeated.line)));
    }
    Ok(())
}
