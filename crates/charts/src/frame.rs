//! Where things go: the plot's rectangle, the ticks and the legend.

use leeway_scenario::text;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use crate::{Axis, Figure, Point, Shape, Style};

/// The most entries in a legend.
const MOST_ENTRIES: usize = 10;

/// A figure laid out at some size, in CSS pixels from the top left.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub(crate) size: [f64; 2],
    /// The pixels at which each axis starts and ends.
    pub(crate) ends: [[f64; 2]; 2],
    ranges: [[f64; 2]; 2],
    pub(crate) ticks: [Vec<(f64, String)>; 2],
    /// Each legend entry's layer, text and left end.
    pub(crate) legend: Vec<(usize, String, Point)>,
}

impl Figure {
    /// Lays the figure out.
    pub fn frame(&self, size: [f64; 2], style: Style) -> Frame {
        let em = style.em();
        let mut legend = vec![];
        let listed = |&index: &usize| {
            let layer = &self.layers[index];
            let labels_itself = match &layer.shape {
                Shape::Rule(..) => true,
                Shape::Dots(dots, _) => dots.iter().any(|(_, label)| *label == layer.name),
                _ => false,
            };
            !layer.name.is_empty() && !labels_itself
        };
        let listed: Vec<usize> = (0..self.layers.len()).filter(listed).collect();
        // The first line holds the vertical axis's heading; the legend follows it.
        let mut pen = [
            style.width(&self.axes[1].heading) * 1.1 + 2.0 * em,
            0.8 * em,
        ];
        for &index in listed
            .iter()
            .rev()
            .take(MOST_ENTRIES)
            .rev()
            .filter(|_| listed.len() > 1)
        {
            let name = text::shortened(&self.layers[index].name, 40);
            let width = style.width(&name) + 3.4 * em;
            if pen[0] + width - em > size[0] {
                pen = [2.0, pen[1] + 1.4 * em];
            }
            legend.push((index, name, pen));
            pen[0] += width;
        }
        let vertical = [
            size[1] - 3.1 * em,
            (pen[1] + 1.3 * em).min(size[1] - 4.1 * em),
        ];
        let y_ticks = ticks(&self.axes[1], (vertical[0] - vertical[1]) / (2.2 * em));
        let widest = y_ticks
            .iter()
            .map(|(_, label)| style.width(label))
            .fold(3.2 * em, f64::max);
        let horizontal = [
            widest + 0.8 * em,
            (size[0] - 1.6 * em).max(widest + 1.8 * em),
        ];
        let x_ticks = ticks(&self.axes[0], (horizontal[1] - horizontal[0]) / (4.2 * em));
        let ranges = [self.axes[0].range, self.axes[1].range];
        Frame {
            size,
            ends: [horizontal, vertical],
            ranges,
            ticks: [x_ticks, y_ticks],
            legend,
        }
    }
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
        (left - 0.5..=right + 0.5).contains(&x) && (top - 0.5..=bottom + 0.5).contains(&y)
    }
}

fn rescale(value: f64, from: [f64; 2], to: [f64; 2]) -> f64 {
    to[0] + (value - from[0]) / (from[1] - from[0]) * (to[1] - to[0])
}

fn ticks(axis: &Axis, room: f64) -> Vec<(f64, String)> {
    let unit = axis.share_of.map_or(1.0, |whole| whole / 100.0);
    let [low, high] = axis.range.map(|end| end / unit);
    // plotters' search for round values misbehaves on very small ranges, so it is given one near 1.
    let size = 10f64.powf((high - low).log10().floor());
    if axis.is_blank || !(size > 0.0 && (high / size).abs() < 1e12) {
        return vec![];
    }
    let values =
        RangedCoordf64::from(low / size..high / size).key_points(room.clamp(3.0, 11.0) as usize);
    let largest = low.abs().max(high.abs());
    let (divisor, suffix) = match largest {
        _ if axis.share_of.is_some() => (1.0, "%"),
        1e9..1e12 => (1e9, " bn"),
        2e6..1e9 => (1e6, " M"),
        _ => (1.0, ""),
    };
    let label = |value: f64| match value {
        _ if axis.whole => format!("{value}"),
        0.0 if suffix != "%" => "0".into(),
        _ => text::rounded(value / divisor, 10) + suffix,
    };
    let values = values
        .into_iter()
        .map(|value| text::round_to((value * 1e3).round() / 1e3 * size, 12) + 0.0);
    values
        .filter(|value| !axis.whole || value.fract() == 0.0)
        .map(|value| (value * unit, label(value)))
        .collect()
}
