//! The key to a map's shades, which stands to the right of the plot.

use crate::clip::Rectangle;
use crate::frame::MARGIN;
use crate::style::{Ink, Style};
use crate::text::{Anchor, Font, Label};

// Lengths in heights of type.
const BEFORE_BAR: f64 = 0.7;
const BAR_WIDTH: f64 = 0.9;
const AFTER_BAR: f64 = 0.3;

/// What the shades of a map stand for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ColourBar {
    pub title: String,
    /// From the lightest: the level at which each shade begins, and its opacity.
    pub shades: Vec<(String, f64)>,
    /// Whether each level names its whole shade, and so is written halfway up it.
    pub is_centred: bool,
}

impl ColourBar {
    /// The room that it needs beside the plot.
    pub fn width(&self, style: Style) -> f64 {
        let font = Font::plain(style.em());
        let widths = self.shades.iter().map(|(level, _)| font.width(level));
        (BEFORE_BAR + BAR_WIDTH + AFTER_BAR) * font.size + widths.fold(0.0, f64::max) + MARGIN
    }

    /// Each swatch with its opacity, and the labels of as many levels as have room.
    pub fn beside(&self, ends: [[f64; 2]; 2], style: Style) -> (Vec<(Rectangle, f64)>, Vec<Label>) {
        let font = Font::plain(style.em());
        let [[_, plot_right], [bottom, top]] = ends;
        let left = plot_right + BEFORE_BAR * font.size;
        let right = left + BAR_WIDTH * font.size;
        let height = (bottom - top) / self.shades.len() as f64;
        let stride = (font.line_height() / height).ceil().max(1.0) as usize;
        let mut swatches = vec![];
        let mut labels = vec![];
        for (index, (level, opacity)) in self.shades.iter().enumerate() {
            let y = bottom - index as f64 * height;
            swatches.push(([[left, right], [y - height, y]], *opacity));
            // Counting from the top keeps the label of the darkest.
            if (self.shades.len() - 1 - index).is_multiple_of(stride) {
                let rise = if self.is_centred { height / 2.0 } else { 0.0 };
                let at = [right + AFTER_BAR * font.size, y - rise];
                labels.push(Label::new(level, font, Ink::Faint, at, Anchor::Start));
            }
        }
        (swatches, labels)
    }
}
