//! Finding the header among rows of cells, and the layout that it begins.

use super::row::Row;
use crate::read::cells;

/// A header is looked for among so many rows of titles and remarks.
const MOST_ROWS_ABOVE: usize = 40;

#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// A column each for age, year and value, as FLR writes.
    Long,
    /// One quantity, with years across or else with ages across. The labels down are in this
    /// column.
    Matrix { years_across: bool, labels: usize },
    /// A column for each quantity, and a row for each age, each year or both. MFDP has a block of
    /// these for each year.
    Columns,
}

/// The rows that hold anything but a comment, split at their header.
pub(super) struct Headed<'a> {
    pub above: Vec<&'a Row>,
    pub header: &'a Row,
    pub below: Vec<&'a Row>,
    pub layout: Layout,
}

pub(super) fn find(rows: &[Row]) -> Option<Headed<'_>> {
    let mut rows: Vec<&Row> = rows
        .iter()
        .filter(|row| row.filled().next().is_some() && !row.cell(0).starts_with('#'))
        .collect();
    // A row of units may come between the header and the numbers.
    let (at, layout) = [1, 2].into_iter().find_map(|gap| {
        let pairs = rows.iter().zip(rows.iter().skip(gap)).take(MOST_ROWS_ABOVE);
        pairs
            .enumerate()
            .find_map(|(at, (header, data))| Some((at, layout(header, data)?)))
    })?;
    let below = rows.split_off(at + 1);
    let header = rows.pop()?;
    Some(Headed {
        above: rows,
        header,
        below,
        layout,
    })
}

pub(super) fn is_value_header(cell: &str) -> bool {
    cell.eq_ignore_ascii_case("data") || cell.eq_ignore_ascii_case("value")
}

/// The layout that a header, with a row of data under it, begins.
fn layout(header: &Row, data: &Row) -> Option<Layout> {
    if header.find(is_value_header).is_some() && header.find(cells::is_year_header).is_some() {
        Some(Layout::Long)
    } else if let Some(matrix) = matrix(header, data) {
        Some(matrix)
    } else if header.filled().count() > 1
        && header
            .filled()
            .any(|(column, name)| is_key(name, data.cell(column)))
    {
        Some(Layout::Columns)
    } else {
        None
    }
}

fn matrix(header: &Row, data: &Row) -> Option<Layout> {
    let (labels, first_label) = data.filled().next()?;
    let corner = header.cell(labels);
    let across: Vec<&str> = header
        .filled()
        .filter(|(column, _)| *column > labels)
        .map(|(_, cell)| cell)
        .collect();
    // Half of the header must be labels, and one label alone could be any number unless the corner
    // names it.
    let fewest = across
        .len()
        .div_ceil(2)
        .max(if corner.is_empty() { 2 } else { 1 });

    let years = across
        .iter()
        .filter(|cell| cells::year(cell).is_some())
        .count();
    if years >= fewest && cells::age(first_label, None).is_some() {
        return Some(Layout::Matrix {
            years_across: true,
            labels,
        });
    }
    // A header of ages must rise, which tells it from a row of data. A `+gp` counts as the oldest
    // there can be.
    let before_oldest = Some(cells::AGES.end - 2);
    let ages: Vec<i32> = across
        .iter()
        .filter_map(|cell| cells::age(cell, before_oldest))
        .map(|(age, _)| age)
        .collect();
    let has_ages_across =
        ages.len() >= fewest && ages.is_sorted_by(|younger, older| younger < older);
    let has_years_down = cells::year(first_label).is_some() && cells::year(corner).is_none();
    (has_ages_across && has_years_down).then_some(Layout::Matrix {
        years_across: false,
        labels,
    })
}

/// Whether a header names ages or years, and has one under it.
fn is_key(header: &str, below: &str) -> bool {
    (cells::is_age_header(header) && cells::age(below, None).is_some())
        || (cells::is_year_header(header) && cells::year(below).is_some())
}
