//! The maximin from each start.

use leeway_catalogue::say;
use leeway_scenario::report::MaximinReport;

use crate::{Axis, Figure, Ink, Marker};

/// A row for each start, with a mark at the level that it is shown to hold.
pub(super) fn maximin(report: &MaximinReport) -> Figure {
    let mut marks = vec![];
    for (row, start) in report.starts.iter().enumerate() {
        let held = start.maximin.and_then(|best| {
            if report.of.ceiling {
                best.upper
            } else {
                best.lower
            }
        });
        let height = 1.0 - (row as f64 + 0.5) / report.starts.len() as f64;
        marks.extend(held.map(|level| (start.label.clone(), [level, height])));
    }
    let levels = Axis::covering(&report.of, marks.iter().map(|(_, [level, _])| *level));
    let mut figure = Figure::new(say!(chart_frontier), levels, Axis::blank(""));
    figure.is_map = true;
    if marks.is_empty() {
        figure.note = say!(note_nothing_held);
    }
    for (label, point) in marks {
        figure.mark(label, Ink::Safe, Marker::Dot, point);
    }
    figure.summary = report.verdict.sentence.clone();
    figure
}
