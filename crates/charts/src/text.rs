//! Text on a chart: how wide it is, how it wraps, and the rectangle that it covers.

use crate::clip::Rectangle;
use crate::layer::Point;
use crate::style::Ink;

/// These faces have the same widths, so text can be laid out alike everywhere without measuring it.
pub(crate) const FACES: &str = "Arial, Helvetica, Liberation Sans, sans-serif";

/// The width of each character from the space to the tilde, in hundredths of the height of type.
const ASCII_WIDTHS: [u8; 95] = [
    28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73,
    78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28,
    56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
];

/// Bold type is up to this many times as wide.
const BOLD_WIDTH: f64 = 1.11;

/// From one line to the next, in heights of type.
pub(crate) const LINE_HEIGHT: f64 = 1.25;

/// The size and the weight of some type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Font {
    /// Its height in CSS pixels.
    pub size: f64,
    pub is_bold: bool,
}

impl Font {
    pub fn plain(size: f64) -> Self {
        Self {
            size,
            is_bold: false,
        }
    }

    pub fn bold(size: f64) -> Self {
        Self {
            size,
            is_bold: true,
        }
    }

    pub fn line_height(self) -> f64 {
        LINE_HEIGHT * self.size
    }

    pub fn width(self, text: &str) -> f64 {
        let weight = if self.is_bold { BOLD_WIDTH } else { 1.0 };
        let hundredths: f64 = text.chars().map(character_width).map(f64::from).sum();
        hundredths / 100.0 * weight * self.size
    }

    /// Text as at most `most` lines that are no wider than `room`. What is left over becomes an
    /// ellipsis.
    pub fn wrap(self, text: &str, room: f64, most: usize) -> Vec<String> {
        let mut lines = vec![];
        let mut rest = text.trim();
        while !rest.is_empty() {
            let end = self.fitting(rest, room);
            if end == rest.len() {
                lines.push(rest.into());
                break;
            } else if lines.len() + 1 >= most {
                let end = self.fitting(rest, room - self.width("…"));
                lines.push(format!("{}…", rest[..end].trim_end()));
                break;
            }
            let is_at_space = rest[end..].starts_with(' ');
            let end = if is_at_space {
                end
            } else {
                rest[..end].rfind(' ').unwrap_or(end)
            };
            lines.push(rest[..end].trim_end().into());
            rest = rest[end..].trim_start();
        }
        lines
    }

    /// The bytes of the longest start of some text that fits. It has one character at least.
    fn fitting(self, text: &str, room: f64) -> usize {
        let mut used = 0.0;
        for (index, character) in text.char_indices() {
            used += self.width(character.encode_utf8(&mut [0; 4]));
            if used > room && index > 0 {
                return index;
            }
        }
        text.len()
    }
}

/// Beyond ASCII, each width is near the greatest of its kind.
fn character_width(character: char) -> u8 {
    match character {
        ' '..='~' => ASCII_WIDTHS[character as usize - ' ' as usize],
        '\u{a0}' | '\u{202f}' | '‘' | '’' | 'ì'..='ï' => 28,
        'æ' | 'œ' | 'Æ' | 'Œ' | '…' | '—' => 100,
        'ß'..='ÿ' | '–' | '−' | '≤' | '≥' | '“' | '”' | '«' | '»' => 59,
        '\u{2e80}'.. => 100,
        _ => 78,
    }
}

/// Which part of a label is at its anchor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
    /// The middle of text that reads upwards.
    Upright,
}

/// One line of text in its place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label {
    pub text: String,
    pub font: Font,
    pub ink: Ink,
    /// A pixel halfway up the line.
    pub at: Point,
    pub anchor: Anchor,
}

impl Label {
    pub fn new(text: &str, font: Font, ink: Ink, at: Point, anchor: Anchor) -> Self {
        Self {
            text: text.into(),
            font,
            ink,
            at,
            anchor,
        }
    }

    /// The rectangle that it covers.
    pub fn bounds(&self) -> Rectangle {
        let [x, y] = self.at;
        let width = self.font.width(&self.text);
        let half = self.font.size / 2.0;
        let left = match self.anchor {
            Anchor::Start => x,
            Anchor::Middle => x - width / 2.0,
            Anchor::End => x - width,
            Anchor::Upright => return [[x - half, x + half], [y - width / 2.0, y + width / 2.0]],
        };
        [[left, left + width], [y - half, y + half]]
    }
}

#[cfg(test)]
mod tests {
    use super::Font;

    #[test]
    fn text_wraps_at_spaces_and_a_long_word_is_broken() {
        let font = Font::plain(10.0);
        assert_eq!(font.wrap("12 34 56", 26.0, 3), ["12 34", "56"]);
        assert_eq!(font.wrap("1234567", 26.0, 3), ["1234", "567"]);
        assert_eq!(font.wrap("1234567", 26.0, 1), ["12…"]);
        assert_eq!(font.wrap("éé", 0.0, 3), ["é", "é"]);
    }
}
