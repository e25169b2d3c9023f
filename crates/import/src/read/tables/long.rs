//! FLR's long form: a row for each value.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::layout::{Headed, is_value_header};
use super::row::Row;
use crate::limits;
use crate::names::by_name;
use crate::read::cells::{self, Numbers};
use crate::read::content::at_line;
use crate::table::{ANY_AGE, Table};

/// The dimensions of an FLQuant that Leeway's model has only one of. Each is also a variant of the
/// message `read_second_division`.
const DIVISIONS: [&str; 3] = ["unit", "season", "area"];

/// `whole` is the table that the rows make if there is no `slot` column.
pub(super) fn read(whole: &Table, rows: &Headed, numbers: Numbers) -> Result<Vec<Table>, Error> {
    let header = rows.header;
    let values = header.find(is_value_header);
    let years = header.find(cells::is_year_header);
    let ages = named(header, &["age", "quant"]);
    let slots = named(header, &["slot", "qname"]);
    let iterations = named(header, &["iter"]);
    let divisions = DIVISIONS.map(|name| (name, named(header, &[name])));
    // Rows with no digit are units or remarks.
    let mut data = rows
        .below
        .iter()
        .filter(|row| {
            row.texts()
                .any(|cell| cell.contains(|sign: char| sign.is_ascii_digit()))
        })
        .peekable();
    let Some(&first) = data.peek() else {
        return Ok(vec![]);
    };

    let mut tables: BTreeMap<&str, Table> = BTreeMap::new();
    let mut has_iterations = false;
    for row in data {
        let line = row.line;
        if let Some((division, _)) = divisions
            .iter()
            .find(|(_, column)| differs(row, first, *column))
        {
            return Err(ErrorKind::NotApplicable.at("", say!(read_second_division, line, division)));
        }
        let is_total = ages.is_none() || cell(row, ages).eq_ignore_ascii_case("all");
        let age = if is_total {
            Some(ANY_AGE)
        } else {
            cells::age(cell(row, ages), None).map(|(age, _)| age)
        };
        let (Some(year), Some(age)) = (cells::whole(cell(row, years)), age) else {
            return Err(ErrorKind::WrongType.at("", say!(read_needs_year_and_age, line)));
        };
        if differs(row, first, iterations) {
            has_iterations = true;
            continue;
        }
        if tables.len() > limits::TABLES {
            return Err(ErrorKind::too_large(tables.len(), limits::TABLES)
                .at("", say!(read_too_many_slots, most = limits::TABLES)));
        }
        let slot = cell(row, slots);
        let table = tables.entry(slot).or_insert_with(|| {
            if slot.is_empty() {
                whole.clone()
            } else {
                Table::new(&whole.file, slot, by_name(slot))
            }
        });
        table
            .put(year, age, numbers.at(line, cell(row, values))?)
            .map_err(|fault| at_line(line, fault))?;
    }
    if has_iterations {
        for table in tables.values_mut() {
            table.notes.push(say!(note_first_iteration));
        }
    }
    Ok(tables.into_values().collect())
}

/// The first column that has one of these headers.
fn named(header: &Row, names: &[&str]) -> Option<usize> {
    header.find(|cell| names.iter().any(|name| cell.eq_ignore_ascii_case(name)))
}

/// The cell in a column that the file may not have.
fn cell(row: &Row, column: Option<usize>) -> &str {
    column.map_or("", |column| row.cell(column))
}

fn differs(row: &Row, other: &Row, column: Option<usize>) -> bool {
    column.is_some_and(|column| row.cells.get(column) != other.cells.get(column))
}
