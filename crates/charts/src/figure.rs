//! What a chart shows, apart from how it is drawn.

use leeway_scenario::text;

use crate::Ink;

/// A place in a chart, in the data's units.
pub type Point = [f64; 2];

/// A chart.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// A short heading.
    pub title: String,
    /// What it shows, for those who cannot see it.
    pub summary: String,
    /// The horizontal and the vertical axis.
    pub axes: [Axis; 2],
    /// What is drawn, from back to front.
    pub layers: Vec<Layer>,
    /// The point that the reader can move.
    pub handle: Option<Point>,
    /// Whether the chart is a map, read at a point, rather than curves, read at a horizontal position.
    pub is_map: bool,
    /// The range of each axis when the chart is not zoomed in, if it is.
    unzoomed: Option<[[f64; 2]; 2]>,
}

/// A range of values and how they are written.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Axis {
    /// What it measures, with the unit.
    pub heading: String,
    /// The unit, for single values.
    pub unit: String,
    /// The lowest and the highest value shown.
    pub range: [f64; 2],
    /// If set, values are written as percentages of this.
    pub share_of: Option<f64>,
    /// Whether only whole numbers make sense.
    pub whole: bool,
    /// Whether it measures nothing, and only gives the chart some height.
    pub is_blank: bool,
}

/// One thing drawn.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// What it is, in the legend, the read-out and the table. A layer with no name is in none of them.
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
        [
            Self::Dashed,
            Self::DashDot,
            Self::LongDashed,
            Self::Dotted,
            Self::Thin,
        ][index % 5]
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

impl Axis {
    /// An axis over exactly this range, widened if it is empty.
    pub fn new(heading: impl Into<String>, unit: &str, [low, high]: [f64; 2]) -> Self {
        let range = if high - low > 1e-9 * high.abs().max(1e-200) {
            [low, high]
        } else {
            [low, low + low.abs().max(1.0)]
        };
        Self {
            heading: heading.into(),
            unit: unit.into(),
            range,
            ..Self::default()
        }
    }

    /// An axis for a quantity that takes in zero and all the values, with some room beyond them.
    pub fn covering(
        quantity: &leeway_scenario::format::Quantity,
        values: impl IntoIterator<Item = f64>,
    ) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let range = finite.fold([0.0_f64; 2], |[low, high], value| {
            [low.min(value), high.max(value)]
        });
        Self::new(
            quantity.heading(),
            &quantity.unit,
            range.map(|end| 1.1 * end),
        )
    }

    /// An axis of whole numbers, such as years.
    pub fn counting(heading: &str, range: [f64; 2]) -> Self {
        Self {
            whole: true,
            ..Self::new(heading, "", range)
        }
    }

    /// An axis from 0 to 1 with no numbers.
    pub fn blank(heading: &str) -> Self {
        Self {
            is_blank: true,
            ..Self::new(heading, "", [0.0, 1.0])
        }
    }

    /// A value as the read-out writes it.
    pub fn write(&self, value: f64) -> String {
        match self.share_of {
            Some(whole) => text::percent(value / whole),
            None if self.whole => format!("{value:.0}"),
            None => format!("{} {}", text::rounded(value, 3), self.unit)
                .trim_end()
                .into(),
        }
    }

    /// The round step, about a pixel wide, that dragged values keep to.
    pub fn grain(&self) -> f64 {
        10f64.powf(((self.range[1] - self.range[0]) / 200.0).log10().floor())
    }

    /// The nearest round value within the range.
    pub fn snap(&self, value: f64) -> f64 {
        let grain = self.grain();
        let [low, high] = [
            (self.range[0] / grain - 1e-9).ceil(),
            (self.range[1] / grain + 1e-9).floor(),
        ];
        text::round_to((value / grain).round().max(low).min(high) * grain, 12) + 0.0
    }
}

impl Figure {
    /// An empty chart.
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self {
            title: title.into(),
            axes: [x, y],
            ..Self::default()
        }
    }

    /// Shows only these ranges.
    pub fn zoom_to(&mut self, ranges: Option<[[f64; 2]; 2]>) {
        let Some(ranges) = ranges else { return };
        self.unzoomed =
            Some([0, 1].map(|axis| std::mem::replace(&mut self.axes[axis].range, ranges[axis])));
    }

    /// The ranges after magnifying by `factor` and bringing `from` to where `to` is now; `None` for the whole chart.
    pub fn zoomed(&self, factor: f64, from: Point, to: Point) -> Option<[[f64; 2]; 2]> {
        let whole = self
            .unzoomed
            .unwrap_or([self.axes[0].range, self.axes[1].range]);
        let width = |[low, high]: [f64; 2]| high - low;
        let share = (width(self.axes[0].range) / width(whole[0]) / factor).max(0.002);
        let range = |axis: usize| {
            let (now, size) = (self.axes[axis].range, share * width(whole[axis]));
            let low = (from[axis] - (to[axis] - now[0]) / width(now) * size)
                .min(whole[axis][1] - size)
                .max(whole[axis][0]);
            let digits = 5 + (low.abs() / size).max(1.0).log10() as usize;
            [low, low + size].map(|end| text::round_to(end, digits))
        };
        (share < 0.999).then(|| [range(0), range(1)])
    }

    /// Draws the main lines, or else the areas, and the handle of a chart with the same axes over this one.
    pub fn compare_with(&mut self, pinned: &Self) {
        if (0..2).any(|axis| self.axes[axis].heading != pinned.axes[axis].heading) {
            return;
        }
        let of_kind = |wants_lines: bool| {
            let main = pinned.layers.iter().filter(|layer| layer.ink == Ink::Safe);
            let lines = main.flat_map(|layer| match &layer.shape {
                Shape::Lines(lines, _) if wants_lines => lines.clone(),
                Shape::Area(rings, _) if !wants_lines => rings.clone(),
                _ => vec![],
            });
            Some(lines.collect::<Vec<_>>()).filter(|lines| !lines.is_empty())
        };
        let lines = of_kind(true).or_else(|| of_kind(false)).unwrap_or_default();
        self.add(
            "Pinned",
            Ink::Plain,
            Shape::Lines(lines, Stroke::LongDashed),
        );
        let handle = pinned.handle.filter(|&point| Some(point) != self.handle);
        self.add(
            "",
            Ink::Plain,
            Shape::Dots(
                handle
                    .map(|point| (point, "Pinned".into()))
                    .into_iter()
                    .collect(),
                Marker::Ring,
            ),
        );
    }

    /// Adds a layer in front of the others.
    pub fn add(&mut self, name: impl Into<String>, ink: Ink, shape: Shape) {
        self.layers.push(Layer {
            name: name.into(),
            ink,
            shape,
        });
    }

    /// Adds one line.
    pub fn line(&mut self, name: impl Into<String>, ink: Ink, stroke: Stroke, points: Vec<Point>) {
        self.add(name, ink, Shape::Lines(vec![points], stroke));
    }
}
