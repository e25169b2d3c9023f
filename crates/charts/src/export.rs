//! A figure as a table, CSV or SVG.

use leeway_scenario::text::exact;
use plotters::prelude::SVGBackend;

use crate::{Figure, Shape, Style};

impl Figure {
    /// The headers of [`rows`](Self::rows).
    pub fn headers(&self) -> [&str; 3] {
        ["Series", &self.axes[0].heading, &self.axes[1].heading]
    }

    /// Every named point, with its series, in the axes' units. A rule has only one of the two values.
    pub fn rows(&self) -> Vec<(String, [Option<f64>; 2])> {
        let shown = |point: [f64; 2]| {
            let value = |axis: usize| {
                point[axis] / self.axes[axis].share_of.map_or(1.0, |whole| whole / 100.0)
            };
            [0, 1].map(|axis| Some(value(axis)).filter(|value| value.is_finite()))
        };
        let mut rows = vec![];
        for layer in self.layers.iter().filter(|layer| !layer.name.is_empty()) {
            let name = &layer.name;
            match &layer.shape {
                Shape::Lines(parts, _) | Shape::Area(parts, _) => {
                    for (index, part) in parts.iter().enumerate() {
                        let name = if parts.len() > 1 {
                            format!("{name} (part {})", index + 1)
                        } else {
                            name.clone()
                        };
                        rows.extend(part.iter().map(|point| (name.clone(), shown(*point))));
                    }
                }
                Shape::Dots(dots, _) => rows.extend(dots.iter().map(|(point, label)| {
                    (
                        if label.is_empty() || label == name {
                            name.clone()
                        } else {
                            format!("{name}: {label}")
                        },
                        shown(*point),
                    )
                })),
                Shape::Rule(axis, value, _) => {
                    rows.push((
                        name.clone(),
                        shown([0, 1].map(|other| if other == *axis { *value } else { f64::NAN })),
                    ));
                }
            }
        }
        rows
    }

    /// The rows as CSV, in which no text can be taken for a formula. It starts with the mark that tells Excel it is UTF-8.
    pub fn csv(&self) -> String {
        let cell = |text: &str| {
            let risky = text.trim_start().starts_with(['=', '+', '-', '@'])
                || text.starts_with(['\t', '\r']);
            format!(
                "\"{}{}\"",
                if risky { "'" } else { "" },
                text.replace('"', "\"\"")
            )
        };
        let mut csv = format!("\u{feff}{}\r\n", self.headers().map(cell).join(","));
        for (name, values) in self.rows() {
            csv += &format!(
                "{},{}\r\n",
                cell(&name),
                values
                    .map(|value| value.map(exact).unwrap_or_default())
                    .join(",")
            );
        }
        csv
    }

    /// The figure as an SVG file of this size in pixels.
    pub fn svg(&self, [width, height]: [u32; 2], style: Style) -> String {
        // The view box does the shrinking.
        const SCALE: u32 = crate::SUBPIXELS as u32;
        let mut svg = String::new();
        let mut backend = SVGBackend::with_string(&mut svg, (SCALE * width, SCALE * height));
        let frame = self.frame([width.into(), height.into()], style);
        // Writing to a string cannot fail.
        let _ = self.draw(&mut backend, &frame, style, 1.0);
        drop(backend);
        let large = format!("width=\"{}\" height=\"{}\"", SCALE * width, SCALE * height);
        let svg = svg.replacen(
            &large,
            &format!("width=\"{width}\" height=\"{height}\" stroke-linejoin=\"round\""),
            1,
        );
        // XML allows no control characters, even escaped.
        svg.replace(
            |character: char| {
                character < ' ' && character != '\n'
                    || ('\u{fffe}'..='\u{ffff}').contains(&character)
            },
            " ",
        )
    }
}
