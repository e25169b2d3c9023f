//! Where things go: the plot's rectangle, the ticks and the legend.

use leeway_scenario::text;

use crate::figure::Figure;
use crate::layer::{Layer, Point, Shape};
use crate::style::Style;
use crate::ticks::ticks;

/// The most entries in a legend.
const MOST_ENTRIES: usize = 10;

/// The most characters of a name in the legend, or of a label.
pub(crate) const LONGEST_LABEL: usize = 40;

/// The left end of the first line of text, in pixels.
pub(crate) const LEFT_EDGE: f64 = 2.0;

/// Bold type is this many times as wide.
const BOLD_WIDTH: f64 = 1.1;

// Lengths in heights of type.
/// From the top to the middle of the first line.
pub(crate) const FIRST_LINE: f64 = 0.8;
const LINE_HEIGHT: f64 = 1.4;
/// Between the vertical axis's heading and the legend.
const AFTER_HEADING: f64 = 2.0;
/// What an entry of the legend takes beside its name: its sample, and the gaps.
const ENTRY_EXTRA: f64 = 3.4;
/// From the middle of the legend's last line to the plot.
const ABOVE_PLOT: f64 = 1.3;
/// For the horizontal axis's ticks and heading.
const BELOW_PLOT: f64 = 3.1;
/// The least room for the vertical axis's ticks, so that stacked charts line up; and what is added
/// to it.
const LEAST_TICK_WIDTH: f64 = 3.2;
const LEFT_OF_PLOT: f64 = 0.8;
/// For half of the last tick's label.
const RIGHT_OF_PLOT: f64 = 1.6;
/// The room for each tick, across and up.
const TICK_SPACING: [f64; 2] = [4.2, 2.2];

/// A pixel counts as in the plot if it is no further outside than this.
const EDGE_SLACK: f64 = 0.5;

/// A figure laid out at some size, in CSS pixels from the top left.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub(crate) size: [f64; 2],
    /// The pixels at which each axis starts and ends.
    pub(crate) ends: [[f64; 2]; 2],
    ranges: [[f64; 2]; 2],
    pub(crate) ticks: [Vec<(f64, String)>; 2],
    pub(crate) legend: Vec<LegendEntry>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LegendEntry {
    /// The position of its layer.
    pub layer: usize,
    pub name: String,
    /// The middle of its left end.
    pub at: Point,
}

impl Figure {
    /// Lays the figure out.
    pub fn frame(&self, size: [f64; 2], style: Style) -> Frame {
        let em = style.em();
        let [width, height] = size;
        let legend = self.legend(width, style);
        let last_line = legend.last().map_or(FIRST_LINE * em, |entry| entry.at[1]);
        // However little room there is, the plot keeps one height of type each way.
        let bottom = height - BELOW_PLOT * em;
        let top = (last_line + ABOVE_PLOT * em).min(bottom - em);
        let y_ticks = ticks(&self.axes[1], (bottom - top) / (TICK_SPACING[1] * em));
        let widest = y_ticks
            .iter()
            .map(|(_, label)| style.width(label))
            .fold(LEAST_TICK_WIDTH * em, f64::max);
        let heading = if style.is_printed() {
            LINE_HEIGHT * em
        } else {
            0.0
        };
        let left = heading + widest + LEFT_OF_PLOT * em;
        let right = (width - RIGHT_OF_PLOT * em).max(left + em);
        let x_ticks = ticks(&self.axes[0], (right - left) / (TICK_SPACING[0] * em));
        Frame {
            size,
            ends: [[left, right], [bottom, top]],
            ranges: [self.axes[0].range, self.axes[1].range],
            ticks: [x_ticks, y_ticks],
            legend,
        }
    }

    /// The legend, which follows the vertical axis's heading and wraps at `width`.
    fn legend(&self, width: f64, style: Style) -> Vec<LegendEntry> {
        let listed: Vec<usize> = (0..self.layers.len())
            .filter(|&index| is_in_legend(&self.layers[index]))
            .collect();
        // One layer alone is explained by the heading.
        if listed.len() < 2 {
            return vec![];
        }
        let em = style.em();
        let mut x = style.width(&self.axes[1].heading) * BOLD_WIDTH + AFTER_HEADING * em;
        let mut y = FIRST_LINE * em;
        let mut legend = vec![];
        // The layers in front matter most.
        for &layer in &listed[listed.len().saturating_sub(MOST_ENTRIES)..] {
            let name = text::shortened(&self.layers[layer].name, LONGEST_LABEL);
            let entry_width = style.width(&name) + ENTRY_EXTRA * em;
            // The gap after an entry may run over the edge.
            if x + entry_width - em > width {
                x = LEFT_EDGE;
                y += LINE_HEIGHT * em;
            }
            legend.push(LegendEntry {
                layer,
                name,
                at: [x, y],
            });
            x += entry_width;
        }
        legend
    }
}

fn is_in_legend(layer: &Layer) -> bool {
    let labels_itself = match &layer.shape {
        Shape::Rule(..) => true,
        Shape::Dots(dots, _) => dots.iter().any(|(_, label)| *label == layer.name),
        Shape::Lines(..) | Shape::Area(..) => false,
    };
    !layer.name.is_empty() && !labels_itself
}

impl Frame {
    /// The pixel at which a point is drawn.
    pub fn pixel(&self, point: Point) -> Point {
        [0, 1].map(|axis| rescale(point[axis], self.ranges[axis], self.ends[axis]))
    }

    /// The point that a pixel shows.
    pub fn point(&self, pixel: Point) -> Point {
        [0, 1].map(|axis| rescale(pixel[axis], self.ends[axis], self.ranges[axis]))
    }

    /// Whether a pixel is within the plot.
    pub fn holds(&self, [x, y]: Point) -> bool {
        let [[left, right], [bottom, top]] = self.ends;
        (left - EDGE_SLACK..=right + EDGE_SLACK).contains(&x)
            && (top - EDGE_SLACK..=bottom + EDGE_SLACK).contains(&y)
    }

    pub(crate) fn pixels(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|point| self.pixel(*point)).collect()
    }

    /// The plot, a hair larger so that a line along its edge is not lost to rounding.
    pub(crate) fn bounds(&self) -> crate::clip::Rectangle {
        const HAIR: f64 = 0.01;
        let [[left, right], [bottom, top]] = self.ends;
        [[left - HAIR, right + HAIR], [top - HAIR, bottom + HAIR]]
    }

    /// The two ends of a line across the plot at a value of an axis, if it is within the plot.
    pub(crate) fn rule(&self, axis: usize, value: f64) -> Option<[Point; 2]> {
        let [[left, right], [bottom, top]] = self.ends;
        let [x, y] = self.pixel([value; 2]);
        let ends = if axis == 0 {
            [[x, bottom], [x, top]]
        } else {
            [[left, y], [right, y]]
        };
        self.holds(ends[0]).then_some(ends)
    }
}

fn rescale(value: f64, from: [f64; 2], to: [f64; 2]) -> f64 {
    to[0] + (value - from[0]) / (from[1] - from[0]) * (to[1] - to[0])
}
