//! The Aberdeen format: a `.sen` file with one year's stock at age, and a `.sum` file with its
//! history in totals.

mod sen;
mod sum;

pub(super) use sen::read as read_sen;
pub(super) use sum::read as read_sum;

use super::cells::{Numbers, whole};

/// A line that is not blank.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

impl<'a> Line<'a> {
    /// Fortran reads commas and spaces alike, and takes quotes off.
    fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        let cells = self.text.split([' ', '\t', ',', ';', '"', '\'']);
        cells.filter(|cell| !cell.is_empty())
    }

    /// Its cells, if all are whole numbers.
    fn wholes(self) -> Option<Vec<i32>> {
        self.cells().map(whole).collect()
    }

    /// Its words, as a title.
    fn title(self) -> String {
        Vec::from_iter(self.cells()).join(" ")
    }
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = (1..)
        .zip(text.lines())
        .map(|(number, text)| Line { number, text });
    lines.filter(|line| line.cells().next().is_some())
}

/// Commas part the cells, so the decimal mark is a point.
fn numbers() -> Numbers {
    Numbers::new(["0.5"].into_iter(), false)
}
