//! Merged cells, whose text a workbook keeps only in the first of them.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::limits;
use crate::read::cells;
use crate::read::tables::Row;

/// The cells that are shown as one.
pub(super) struct Merged {
    /// Counted from 1, like a row's line.
    pub lines: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

/// Copies the text of merged cells to the others that it stands for. Rows and columns that hold
/// nothing of their own are only there for looks, and stay empty. `cells` counts the work, which
/// stops at the limit.
pub(super) fn spread(rows: &mut [Row], merges: &[Merged], cells: &mut usize) {
    let filled = rows.iter().flat_map(Row::filled);
    let used_columns: BTreeSet<usize> = filled.map(|(column, _)| column).collect();
    let tall = merges
        .iter()
        .filter(|merged| merged.lines.end() > merged.lines.start());
    let tall_lines: BTreeSet<usize> = tall.map(|merged| *merged.lines.start()).collect();

    for merged in merges {
        let top = rows.partition_point(|row| row.line < *merged.lines.start());
        let end = rows.partition_point(|row| row.line <= *merged.lines.end());
        let left = *merged.columns.start();
        if top >= end || merged.columns.is_empty() || rows[top].line != *merged.lines.start() {
            continue;
        }
        let text = rows[top].cell(left).to_owned();
        if text.is_empty() {
            continue;
        }
        let columns = used_columns.range(merged.columns.clone());
        let mut columns: Vec<usize> = columns.copied().collect();
        *cells += (end - top).saturating_mul(columns.last().map_or(0, |last| last + 1));
        if *cells > limits::CELLS {
            return;
        }
        if !cells::is_value(&text) {
            // Only a header of two rows has both wide cells and tall ones.
            if tall_lines.contains(merged.lines.start())
                && let Some(below) = rows.get_mut(end)
            {
                qualify(below, &columns, &text);
            }
            columns.truncate(1);
        } else if rows[top].filled().count() == 1 {
            // A year alone is a title.
            columns.truncate(1);
        }
        for row in &mut rows[top..end] {
            for &column in &columns {
                fill(row, column, &text);
            }
        }
    }
}

/// Puts a wide heading before each of those under it: `Numbers` over `2020` makes `Numbers 2020`.
fn qualify(below: &mut Row, columns: &[usize], heading: &str) {
    if columns.len() < 2 || cells::is_year_header(heading) || cells::is_age_header(heading) {
        return;
    }
    for &column in columns {
        if let Some(cell) = below.cells.get_mut(column)
            && !cell.is_empty()
            && cells::age(cell, Some(0)).is_none()
        {
            *cell = super::sheet::kept(&format!("{heading} {cell}"));
        }
    }
}

fn fill(row: &mut Row, column: usize, text: &str) {
    if row.cells.len() <= column {
        row.cells.resize(column + 1, String::new());
    }
    if row.cells[column].is_empty() {
        row.cells[column] = text.into();
    }
}
