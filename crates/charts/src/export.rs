//! A figure as a table or as CSV.

use leeway_catalogue::{english, say};
use leeway_scenario::text::exact;

use crate::figure::Figure;
use crate::layer::{Point, Shape};

/// Tells Excel that a file is UTF-8.
pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';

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
    /// tells Excel it is UTF-8. In a language with a decimal comma, cells are parted by `;`, as its
    /// spreadsheets expect.
    pub fn csv(&self) -> String {
        let mark = say!(number_decimal_mark);
        let separator = csv_separator();
        let headers = self
            .column_names()
            .map(|name| text_cell(&name))
            .join(separator);
        let mut csv = format!("{BYTE_ORDER_MARK}{headers}\r\n");
        for (name, values) in self.rows() {
            let [x, y] =
                values.map(|value| value.map(exact).unwrap_or_default().replace('.', &mark));
            csv += &[text_cell(&name), x, y].join(separator);
            csv += "\r\n";
        }
        csv
    }
}

pub(crate) fn csv_separator() -> &'static str {
    if say!(number_decimal_mark) == "," {
        ";"
    } else {
        ","
    }
}

/// Text that is [`guarded`], in quotes.
pub(crate) fn text_cell(text: &str) -> String {
    format!("\"{}\"", guarded(text).replace('"', "\"\""))
}

/// Text, after an apostrophe if a spreadsheet would run it as a formula.
pub(crate) fn guarded(text: &str) -> String {
    let is_risky =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    let guard = if is_risky { "'" } else { "" };
    format!("{guard}{text}")
}
