//! Splitting rows of cells into the tables that stand one under another.

use super::labels::{ages_in, is_run, years_in};
use super::layout::{self, Layout};
use super::row::Row;
use crate::names::by_name;
use crate::read::cells;

/// The first header is looked for among so many rows of titles and remarks.
const MOST_ROWS_ABOVE: usize = 40;

/// One table's rows. None of them is empty.
pub(super) struct Block<'a> {
    /// Its titles, which may be comments.
    pub above: Vec<&'a Row>,
    pub header: Row,
    /// Its data, totals and remarks, without comments.
    pub below: Vec<&'a Row>,
    pub layout: Layout,
    /// The columns that hold its rows' ages or years.
    label_columns: Vec<usize>,
}

impl<'a> Block<'a> {
    fn new(above: Vec<&'a Row>, header: Row, layout: Layout) -> Self {
        let label_columns = match layout {
            Layout::Matrix { labels, .. } => vec![labels],
            Layout::Series { .. } => vec![],
            Layout::Long | Layout::Columns => [cells::is_year_header, cells::is_age_header]
                .iter()
                .filter_map(|is_header| header.find(is_header))
                .collect(),
        };
        Self {
            above,
            header,
            below: vec![],
            layout,
            label_columns,
        }
    }

    /// Whether a row has an age or a year where this table's rows have theirs.
    pub fn has_label(&self, row: &Row) -> bool {
        self.label_columns.iter().any(|&column| {
            let label = row.cell(column);
            match self.layout {
                Layout::Matrix { years_across, .. } if years_across => is_age(label),
                Layout::Matrix { .. } => cells::year(label).is_some(),
                _ if cells::is_age_header(self.header.cell(column)) => is_age(label),
                _ => cells::year(label).is_some(),
            }
        })
    }

    /// Whether a header only begins the next year of a table such as MFDP's.
    fn goes_on_under(&self, header: &Row, layout: Layout) -> bool {
        let are_by_age = [header, &self.header]
            .iter()
            .all(|header| header.find(cells::is_age_header).is_some());
        if !are_by_age || layout != Layout::Columns || self.layout != Layout::Columns {
            return false;
        }
        let own: Vec<_> = self.header.texts().flat_map(by_name).collect();
        let mut others = header.texts().flat_map(by_name);
        others.any(|guess| own.contains(&guess))
    }

    /// Takes off the last rows, if they are titles of what follows.
    fn take_titles(&mut self) -> Vec<&'a Row> {
        let is_title = |row: &Row| {
            row.is_comment()
                || row.lone_year().is_some()
                || (row.is_wording() && !self.has_label(row))
        };
        let last_data = self.below.iter().rposition(|row| !is_title(row));
        self.below.split_off(last_data.map_or(0, |last| last + 1))
    }

    /// Drops the comments, and any narrow list that follows under a title of its own, such as
    /// frasyr's `Current F`.
    fn close(&mut self) {
        let width = self.header.width();
        let is_wide = |row: &&Row| !row.is_wording() && 2 * row.width() > width;
        if let Some(last) = self.below.iter().rposition(is_wide) {
            let rest = &self.below[last..];
            let title = rest
                .iter()
                .position(|row| row.is_wording() && !self.has_label(row));
            let is_list = |rows: &[&Row]| rows.iter().any(|row| !row.is_wording());
            if let Some(title) = title
                && matches!(self.layout, Layout::Matrix { .. } | Layout::Series { .. })
                && is_list(&rest[title..])
            {
                self.below.truncate(last + title);
            }
        }
        self.below.retain(|row| !row.is_comment());
    }
}

fn is_age(label: &str) -> bool {
    cells::age(label, Some(0)).is_some()
}

/// The tables in some rows, but no more than `most`.
pub(super) fn split(rows: &[Row], most: usize) -> Vec<Block<'_>> {
    let rows: Vec<&Row> = rows.iter().filter(|row| row.width() > 0).collect();
    let mut body = rows.clone();
    body.retain(|row| !row.is_comment());

    let mut blocks: Vec<Block> = vec![];
    // The number of rows of `body` that have been passed.
    let mut passed = 0;
    for (index, &row) in rows.iter().enumerate() {
        let rest = &body[passed..];
        passed += usize::from(!row.is_comment());
        let count = blocks.len();
        let Some(open) = blocks.last_mut() else {
            if passed > MOST_ROWS_ABOVE {
                break;
            }
            if !row.is_comment()
                && let Some((header, layout)) = layout::begun_by(rest)
            {
                blocks.push(Block::new(rows[..index].to_vec(), header, layout));
            }
            continue;
        };
        let Some((header, layout)) = next_header(open, row, rest) else {
            open.below.push(row);
            continue;
        };
        let above = open.take_titles();
        // A header may be repeated on each page.
        if above.is_empty() && header.cells == open.header.cells {
            continue;
        }
        if count == most {
            break;
        }
        blocks.push(Block::new(above, header, layout));
    }
    for block in &mut blocks {
        block.close();
    }
    blocks
}

/// The header of another table, if `row` is one. `rest` begins with it.
fn next_header(open: &Block, row: &Row, rest: &[&Row]) -> Option<(Row, Layout)> {
    if row.is_comment() || open.has_label(row) || row.filled().count() < 2 {
        return None;
    }
    let (header, layout) = layout::begun_by(rest)?;
    // A row of totals can pass for labels, but not for a run of them.
    let is_sound = match layout {
        Layout::Matrix {
            years_across,
            labels,
        } => {
            let across = header.texts().skip(labels + 1);
            let read = if years_across { years_in } else { ages_in };
            let corner = header.cell(labels);
            let is_named = cells::is_year_header(corner) || cells::is_age_header(corner);
            is_named || is_run(&read(across))
        }
        Layout::Long | Layout::Series { .. } | Layout::Columns => true,
    };
    (is_sound && !open.goes_on_under(&header, layout)).then_some((header, layout))
}
