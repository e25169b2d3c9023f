//! The looks that several figures share.

use crate::{Ink, Stroke};

/// The opacity of a region that lines are drawn over, and of one that is the subject of its chart.
pub(super) const LIGHT: f64 = 0.15;
pub(super) const SHADED: f64 = 0.2;

/// The opacity of the states from which all is lost.
pub(super) const LOST: f64 = 0.07;

/// The line that a chart is about.
pub(super) const MAIN: (Ink, Stroke) = (Ink::Safe, Stroke::Bold);

/// One of the lines that are compared with it.
pub(super) fn other(index: usize) -> (Ink, Stroke) {
    (Ink::Other(index), Stroke::other(index))
}

/// One of several lines, of which the one at `main` is the subject.
pub(super) fn among(index: usize, main: usize) -> (Ink, Stroke) {
    if index == main { MAIN } else { other(index) }
}
