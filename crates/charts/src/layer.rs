//! The things that a chart is made of.

use crate::style::Ink;

/// A place in a chart, in the data's units.
pub type Point = [f64; 2];

/// One thing drawn.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// What it is, in the legend, the read-out and the table. A layer with no name is in none of
    /// them.
    pub name: String,
    /// What its colour means.
    pub ink: Ink,
    /// Its form.
    pub shape: Shape,
}

/// The form of a layer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// Lines through points.
    Lines(Vec<Vec<Point>>, Stroke),
    /// A shaded region and its opacity. Holes run the other way round.
    Area(Vec<Vec<Point>>, f64),
    /// Single points, each with a label that may be empty.
    Dots(Vec<(Point, String)>, Marker),
    /// A line across the chart at this value of this axis, labelled with the layer's name.
    Rule(usize, f64, Stroke),
}

/// How a line is drawn, so that colour is never the only difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Stroke {
    Bold,
    Thin,
    Dashed,
    Dotted,
    DashDot,
    LongDashed,
}

impl Stroke {
    /// The stroke that goes with [`Ink::Other`] of the same number.
    pub fn other(index: usize) -> Self {
        const OTHERS: [Stroke; 5] = [
            Stroke::Dashed,
            Stroke::DashDot,
            Stroke::LongDashed,
            Stroke::Dotted,
            Stroke::Thin,
        ];
        OTHERS[index % OTHERS.len()]
    }
}

/// How a point is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Marker {
    Dot,
    Ring,
    Cross,
    Diamond,
}
