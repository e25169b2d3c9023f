//! R's row names, which have no heading or even no cell in the header.

use std::collections::BTreeSet;

use super::labels::{ages_in, is_run, years_in};
use super::row::Row;
use crate::names::by_name;
use crate::read::cells;

/// The most rows that are looked at to see whether they are all one cell wider than their header.
const SAMPLE: usize = 200;

/// The header, with a cell for the row names if it lacks one, and with `Year` over them if that is
/// what they are.
pub(super) fn completed(header: &Row, below: &[&Row]) -> Row {
    let mut header = header.clone();
    let Some(first) = below.first() else {
        return header;
    };
    if lacks_corner(&header, first, below) {
        header.cells.truncate(header.width());
        header.cells.insert(0, String::new());
    }
    // `read.csv` calls a column without a heading `X`, and readr `...1`.
    let is_unnamed = matches!(header.cell(0), "" | "X" | "...1");
    if is_unnamed
        && cells::year(first.cell(0)).is_some()
        && header.find(cells::is_year_header).is_none()
        && header.find(cells::is_age_header).is_none()
        && header.texts().any(names_a_total)
    {
        header.cells[0] = "Year".into();
    }
    header
}

fn names_a_total(heading: &str) -> bool {
    let is_total = by_name(heading).iter().any(|guess| !guess.role.is_by_age());
    is_total || heading.eq_ignore_ascii_case("estimate")
}

/// `write.table` leaves the corner out, so each heading is one column left of its values. A decimal
/// comma widens a row too, so the labels must bear it out.
fn lacks_corner(header: &Row, first: &Row, below: &[&Row]) -> bool {
    let width = header.width();
    if header.cell(0).is_empty() || first.width() != width + 1 {
        return false;
    }
    let name = first.cell(0);
    if let Some(column) = header.find(cells::is_year_header) {
        return has_shifted_labels(below, width, column, cells::year);
    }
    if let Some(column) = header.find(cells::is_age_header) {
        return has_shifted_labels(below, width, column, |cell| Some(cells::age(cell, None)?.0));
    }
    if cells::year(name).is_some() {
        let is_short = header.cells.len() == width && header.texts().any(names_a_total);
        let starts_with_age = cells::age(header.cell(0), None).is_some();
        is_short || (starts_with_age && is_run(&ages_in(header.texts())))
    } else {
        cells::year(header.cell(0)).is_some() && is_run(&years_in(header.texts()))
    }
}

/// Whether the cells to the right of `column` are ages or years, with none left out, in the rows
/// that are one wider than `width`.
fn has_shifted_labels(
    below: &[&Row],
    width: usize,
    column: usize,
    read: fn(&str) -> Option<i32>,
) -> bool {
    let mut labels = BTreeSet::new();
    let mut names = BTreeSet::new();
    for row in below.iter().take(SAMPLE) {
        if row.is_wording() && read(row.cell(column + 1)).is_none() {
            break;
        }
        let is_named = row.cells.len() > width && names.insert(row.cell(0));
        match read(row.cell(column + 1)) {
            Some(label) if is_named => labels.insert(label),
            _ => return false,
        };
    }
    let labels: Vec<i32> = labels.into_iter().collect();
    // In a long table, one year may fill the sample.
    is_run(&labels) || names.len() == SAMPLE
}
