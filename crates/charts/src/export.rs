//! A figure as a table, CSV or SVG.

use leeway_catalogue::{english, say};
use leeway_scenario::text::exact;
use plotters::prelude::SVGBackend;

use crate::figure::Figure;
use crate::layer::{Point, Shape};
use crate::pen::SUBPIXELS;
use crate::style::Style;

/// Tells Excel that a file is UTF-8.
const BYTE_ORDER_MARK: char = '\u{feff}';

impl Figure {
    /// The headers of [`rows`](Self::rows).
    pub fn column_names(&self) -> [String; 3] {
        [
            say!(table_series),
            self.axes[0].heading.clone(),
            self.axes[1].heading.clone(),
        ]
    }

    /// The same, with the first in English.
    #[deprecated = "use `column_names`, which is all in the current language"]
    pub fn headers(&self) -> [&str; 3] {
        [
            english!(table_series),
            &self.axes[0].heading,
            &self.axes[1].heading,
        ]
    }

    /// Every named point, with its series, in the axes' units. A rule has only one of the two
    /// values.
    pub fn rows(&self) -> Vec<(String, [Option<f64>; 2])> {
        let mut rows = vec![];
        for layer in self.layers.iter().filter(|layer| !layer.name.is_empty()) {
            let name = &layer.name;
            match &layer.shape {
                Shape::Lines(parts, _) | Shape::Area(parts, _) => {
                    for (index, part) in parts.iter().enumerate() {
                        let name = if parts.len() > 1 {
                            say!(table_part, name, part = index + 1)
                        } else {
                            name.clone()
                        };
                        rows.extend(
                            part.iter()
                                .map(|point| (name.clone(), self.as_written(*point))),
                        );
                    }
                }
                Shape::Dots(dots, _) => {
                    for (point, label) in dots {
                        let has_own_label = !label.is_empty() && label != name;
                        let name = if has_own_label {
                            say!(chart_name_and_value, name, value = label)
                        } else {
                            name.clone()
                        };
                        rows.push((name, self.as_written(*point)));
                    }
                }
                Shape::Rule(axis, value, _) => {
                    let mut point = [f64::NAN; 2];
                    point[*axis] = *value;
                    rows.push((name.clone(), self.as_written(point)));
                }
            }
        }
        rows
    }

    /// A point in the units that the axes are written in, without what is not finite.
    fn as_written(&self, point: Point) -> [Option<f64>; 2] {
        [0, 1].map(|axis| {
            let value = point[axis] / self.axes[axis].written_unit();
            value.is_finite().then_some(value)
        })
    }

    /// The rows as CSV, in which no text can be taken for a formula. It starts with the mark that
    /// tells Excel it is UTF-8.
    pub fn csv(&self) -> String {
        let headers = self.column_names().map(|name| text_cell(&name)).join(",");
        let mut csv = format!("{BYTE_ORDER_MARK}{headers}\r\n");
        for (name, values) in self.rows() {
            let [x, y] = values.map(|value| value.map(exact).unwrap_or_default());
            csv += &format!("{},{x},{y}\r\n", text_cell(&name));
        }
        csv
    }

    /// The figure as an SVG file of this size in pixels.
    pub fn svg(&self, [width, height]: [u32; 2], style: Style) -> String {
        let [large_width, large_height] = [width, height].map(|side| side * SUBPIXELS as u32);
        let mut svg = String::new();
        let mut backend = SVGBackend::with_string(&mut svg, (large_width, large_height));
        let frame = self.frame([width.into(), height.into()], style);
        // Writing to a string cannot fail.
        let _ = self.draw(&mut backend, &frame, style, 1.0);
        drop(backend);
        // The view box stays large, and so does the shrinking.
        let large = format!(r#"width="{large_width}" height="{large_height}""#);
        let wanted = format!(r#"width="{width}" height="{height}" stroke-linejoin="round""#);
        svg.replacen(&large, &wanted, 1)
            .replace(is_forbidden_in_xml, " ")
    }
}

/// Text in quotes, after an apostrophe if a spreadsheet would run it as a formula.
fn text_cell(text: &str) -> String {
    let is_risky =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    let guard = if is_risky { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// XML allows no control characters, even escaped.
fn is_forbidden_in_xml(character: char) -> bool {
    (character < ' ' && character != '\n') || matches!(character, '\u{fffe}' | '\u{ffff}')
}
