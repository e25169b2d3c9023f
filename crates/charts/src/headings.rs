//! Fitting the axes' headings into their room.

use crate::style::Style;
use crate::text::Font;

/// The most lines of a heading.
const MOST_LINES: usize = 3;

/// A heading as it is to be written.
pub(crate) struct Heading {
    pub lines: Vec<String>,
    pub font: Font,
}

impl Heading {
    /// A heading that is too wide is made a little smaller on a screen, and wrapped if that is not
    /// enough. On paper the type keeps the size that was asked for.
    pub fn fit(text: &str, room: f64, style: Style) -> Self {
        let usual = Font::bold(style.em());
        let least = if style.is_printed() {
            style.em()
        } else {
            style.small_type()
        };
        // Whole half pixels keep the letters sharp.
        let fitting = (2.0 * usual.size * room / usual.width(text).max(1.0)).floor() / 2.0;
        let font = Font::bold(fitting.max(least).min(usual.size));
        Self {
            lines: font.wrap(text, room, MOST_LINES),
            font,
        }
    }

    /// The room that its lines take together.
    pub fn depth(&self) -> f64 {
        self.lines.len() as f64 * self.font.line_height()
    }

    /// Each line, and how far its middle is from the heading's first edge.
    pub fn offsets(&self) -> impl Iterator<Item = (&str, f64)> {
        let lines = self.lines.iter().enumerate();
        lines.map(|(row, line)| (line.as_str(), (row as f64 + 0.5) * self.font.line_height()))
    }
}
