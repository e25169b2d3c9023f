//! The labels of rows and columns: ages, years, and the totals and remarks that are neither.

use leeway_catalogue::say;
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, ErrorKind};

use super::row::Row;
use crate::names::words;
use crate::read::cells::{self, Numbers};
use crate::read::content::at_line;
use crate::read::fbar;
use crate::table::Table;

/// Parts of the labels of totals, means and units, in English, Spanish and French.
const SUMMARIES: [&str; 13] = [
    "tot", "sum", "som", "mean", "media", "moy", "av", "prom", "fbar", "ssb", "tsb", "unit", "all",
];

/// The most characters of a label that a message quotes.
const QUOTED: usize = 40;

/// Reads a run of ages, and remembers what it has seen of them.
#[derive(Default)]
pub(super) struct AgeLabels {
    /// The youngest and the oldest so far.
    range: Option<[i32; 2]>,
    has_plus_group: bool,
}

impl AgeLabels {
    /// The age of a label. Other labels, such as `Total` or `Mean`, give `None`.
    pub fn read(&mut self, cell: &str) -> Option<i32> {
        let (age, is_plus) = cells::age(cell, self.range.map(|[_, oldest]| oldest))?;
        let [youngest, oldest] = self.range.unwrap_or([age; 2]);
        self.range = Some([youngest.min(age), oldest.max(age)]);
        self.has_plus_group |= is_plus;
        Some(age)
    }

    pub fn describe(&self, table: &mut Table) {
        table.plus = self.has_plus_group;
        table.labelled = self.range;
    }
}

/// The ages among some headings. A `+gp` follows the age before it.
pub(super) fn ages_in<'a>(headings: impl Iterator<Item = &'a str>) -> Vec<i32> {
    let mut ages = AgeLabels::default();
    headings
        .filter_map(|heading| ages.read(cells::split_season(heading).0))
        .collect()
}

pub(super) fn years_in<'a>(headings: impl Iterator<Item = &'a str>) -> Vec<i32> {
    headings.filter_map(cells::year).collect()
}

/// Whether there are several labels, which go up or down one at a time.
pub(super) fn is_run(labels: &[i32]) -> bool {
    let has_step = |step| labels.windows(2).all(|pair| pair[1] - pair[0] == step);
    labels.len() > 1 && (has_step(1) || has_step(-1))
}

pub(super) fn is_summary(label: &str) -> bool {
    let words = words(label).concat();
    SUMMARIES.iter().any(|part| words.contains(part)) || fbar::ages(label).is_some()
}

pub(super) fn unreadable(line: usize, label: &str) -> Error {
    at_line(
        line,
        ErrorKind::WrongType.at("", say!(read_bad_label, label = shortened(label, QUOTED))),
    )
}

/// Passes over a row of remarks or totals. Any other row of numbers must have a label that can be
/// read, or data would be lost in silence.
pub(super) fn skip(row: &Row, label: &str, numbers: Numbers) -> Result<(), Error> {
    let count = row
        .texts()
        .filter(|cell| numbers.holds_number(cell))
        .count();
    let is_mostly_words = 2 * count < row.filled().count();
    if label.is_empty() || is_summary(label) || is_mostly_words {
        Ok(())
    } else {
        Err(unreadable(row.line, label))
    }
}
