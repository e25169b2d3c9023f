//! FLR's long form: a row for each value.

use std::collections::BTreeMap;

use super::Reading;
use super::cells::{self, Numbers};
use crate::role::by_name;
use crate::table::{ANY_AGE, Table};

pub(super) fn is_value_header(cell: &str) -> bool {
    cell.eq_ignore_ascii_case("data") || cell.eq_ignore_ascii_case("value")
}

/// Reads the rows from the header on. `whole` is the table they make if there is no `slot` column.
pub(super) fn read(whole: Table, rows: &[&(usize, Vec<String>)], numbers: Numbers) -> Reading {
    let header = &rows[0].1;
    let find = |names: &[&str]| {
        header
            .iter()
            .position(|cell| names.iter().any(|name| cell.eq_ignore_ascii_case(name)))
    };
    let (values, years) = (
        header.iter().position(|cell| is_value_header(cell)),
        header.iter().position(|cell| cells::is_year_header(cell)),
    );
    let (ages, slots, iterations) = (
        find(&["age", "quant"]),
        find(&["slot", "qname"]),
        find(&["iter"]),
    );
    let divisions = ["unit", "season", "area"].map(|name| (name, find(&[name])));
    let mut tables: BTreeMap<&str, Table> = BTreeMap::new();
    let mut has_iterations = false;
    // Rows with no digit are units or remarks.
    let rows = rows[1..].iter().filter(|(_, row)| {
        row.iter()
            .any(|cell| cell.contains(|c: char| c.is_ascii_digit()))
    });
    let first = rows.clone().next().map_or(&[][..], |(_, row)| row);
    for (line, row) in rows {
        let cell = |column: Option<usize>| {
            column
                .and_then(|column| row.get(column))
                .map_or("", String::as_str)
        };
        if let Some((name, _)) = divisions
            .iter()
            .find(|(_, column)| column.is_some_and(|column| row.get(column) != first.get(column)))
        {
            return Err(format!(
                "line {line} is of a second {name}, and Leeway reads one: combine them first"
            ));
        }
        let is_total = ages.is_none() || cell(ages).eq_ignore_ascii_case("all");
        let age = if is_total {
            Some(ANY_AGE)
        } else {
            cells::age(cell(ages), None).map(|(age, _)| age)
        };
        let key = cells::whole(cell(years))
            .zip(age)
            .ok_or_else(|| format!("line {line} needs a whole year and age"))?;
        if iterations.is_some_and(|column| row.get(column) != first.get(column)) {
            has_iterations = true;
            continue;
        }
        let slot = cell(slots);
        if tables.len() > crate::limits::TABLES {
            return Err(format!(
                "it has more than the limit of {} slots",
                crate::limits::TABLES
            ));
        }
        let table = tables.entry(slot).or_insert_with(|| {
            if slot.is_empty() {
                whole.clone()
            } else {
                Table::new(&whole.file, slot, by_name(slot))
            }
        });
        table
            .put(key.0, key.1, numbers.at(*line, cell(values))?)
            .map_err(|fault| format!("line {line}: {fault}"))?;
    }
    let mut tables: Vec<Table> = tables.into_values().collect();
    tables
        .iter_mut()
        .filter(|_| has_iterations)
        .for_each(|table| {
            table
                .notes
                .push("It has several iterations; the first was used.".into())
        });
    Ok(tables)
}
