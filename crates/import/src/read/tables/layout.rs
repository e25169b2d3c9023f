//! The layout that a header begins.

use super::keys::is_key_heading;
use super::labels::{ages_in, is_run, years_in};
use super::row::Row;
use super::{long, row_names};
use crate::names::by_name;
use crate::read::cells;

/// The most rows that are looked at for the name of a quantity.
const MOST_SERIES: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    /// A column each for age, year and value, as FLR and `melt` write.
    Long,
    /// One quantity, with years across or else with ages across. The labels down are in this
    /// column.
    Matrix { years_across: bool, labels: usize },
    /// A row for each quantity, whose name is in this column, with years or else ages across.
    Series { years_across: bool, names: usize },
    /// A column for each quantity, and a row for each age, each year or both. MFDP has a block of
    /// these for each year.
    Columns,
}

/// The header that the first of some rows is, if it is one, and its layout.
pub(super) fn begun_by(rows: &[&Row]) -> Option<(Row, Layout)> {
    let found = over_data(rows, 1);
    if matches!(found, Some((_, layout)) if !matches!(layout, Layout::Series { .. })) {
        return found;
    }
    // A title can pass for the header of series, or for one with a row of units under it.
    if over_data(rows.get(1..)?, 1).is_some() {
        return None;
    }
    found.or_else(|| over_data(rows, 2))
}

/// Likewise, if the data begin `gap` rows further down.
fn over_data(rows: &[&Row], gap: usize) -> Option<(Row, Layout)> {
    let below = rows.get(gap..)?;
    let data = below.first()?;
    let header = row_names::completed(rows[0], below);
    let layout = if long::is_header(&header) {
        Layout::Long
    } else if let Some(layout) = matrix(&header, data).or_else(|| series(&header, below)) {
        layout
    } else if has_key_column(&header, data) {
        Layout::Columns
    } else {
        return None;
    };
    Some((header, layout))
}

/// Whether some rows end in a header, with nothing but titles above it.
pub(in crate::read) fn is_bare_header(rows: &[Row]) -> bool {
    let mut rows = rows.iter().filter(|row| row.width() > 0).rev();
    let Some(last) = rows.next() else {
        return false;
    };
    let has_key = last.texts().any(|cell| {
        cells::is_year_header(cell) || (cells::is_age_header(cell) && !cell.contains(' '))
    });
    let has_labels = last.cell(0).is_empty()
        && (is_run(&years_in(last.texts())) || is_run(&ages_in(last.texts())));
    last.filled().count() > 1 && (has_key || has_labels) && rows.all(Row::is_wording)
}

fn matrix(header: &Row, data: &Row) -> Option<Layout> {
    // Row names, or a season, may come before the labels.
    let named = header
        .filled()
        .find(|&(column, name)| is_key(name, data.cell(column)));
    let (labels, _) = named.or_else(|| data.filled().next())?;
    let first_label = data.cell(labels);
    let corner = header.cell(labels);
    let across = headings_after(header, labels);
    // Half of the header must be labels, and one label alone could be any number unless the corner
    // names it.
    let fewest = across
        .len()
        .div_ceil(2)
        .max(if corner.is_empty() { 2 } else { 1 });

    let years = years_in(across.iter().copied());
    // A row of numbers at age can look like years too.
    let is_data = cells::age(corner, None).is_some() && !is_run(&years);
    if years.len() >= fewest && !is_data && cells::age(first_label, None).is_some() {
        return Some(Layout::Matrix {
            years_across: true,
            labels,
        });
    }
    // A header of ages must rise, or be beside a header of years, which tells it from a row of data.
    let ages = ages_in(across.iter().copied());
    let has_seasons = across
        .iter()
        .any(|cell| cells::split_season(cell).1.is_some());
    let rises = ages.is_sorted_by(|younger, older| younger < older)
        || (cells::is_year_header(corner) && is_run(&ages));
    let has_ages_across = ages.len() >= fewest && (rises || (has_seasons && ages.is_sorted()));
    let has_years_down = cells::year(first_label).is_some() && cells::year(corner).is_none();
    (has_ages_across && has_years_down).then_some(Layout::Matrix {
        years_across: false,
        labels,
    })
}

fn series(header: &Row, below: &[&Row]) -> Option<Layout> {
    let (names, _) = below.first()?.filled().next()?;
    let across = headings_after(header, names);
    let years_across = is_run(&years_in(across.iter().copied()));
    let has_ages_across =
        cells::is_age_header(header.cell(names)) && is_run(&ages_in(across.iter().copied()));
    if !years_across && !has_ages_across {
        return None;
    }
    let mut has_quantity = false;
    for row in below.iter().take(MOST_SERIES) {
        let name = row.cell(names);
        if row.is_wording() || name.is_empty() {
            break;
        }
        // A matrix may begin with a row of totals.
        if cells::age(name, None).is_some() || cells::year(name).is_some() {
            return None;
        }
        has_quantity |= !by_name(name).is_empty();
    }
    has_quantity.then_some(Layout::Series {
        years_across,
        names,
    })
}

/// The headings to the right of a column, but for those of seasons, areas and the like.
fn headings_after(header: &Row, column: usize) -> Vec<&str> {
    let mut headings: Vec<&str> = header.texts().skip(column + 1).collect();
    headings.retain(|heading| !heading.is_empty() && !is_key_heading(heading));
    headings
}

fn has_key_column(header: &Row, data: &Row) -> bool {
    header.filled().count() > 1
        && header
            .filled()
            .any(|(column, name)| is_key(name, data.cell(column)))
}

/// Whether a header names ages or years, and has one under it.
fn is_key(header: &str, below: &str) -> bool {
    (cells::is_age_header(header) && cells::age(below, None).is_some())
        || (cells::is_year_header(header) && cells::year(below).is_some())
}
