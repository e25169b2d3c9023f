//! A figure as SVG.

use plotters::prelude::SVGBackend;

use crate::figure::Figure;
use crate::pen::{Pen, SUBPIXELS};
use crate::sheet::Sheet;
use crate::style::Style;

/// plotters' SVG back end makes type this many times smaller than it is asked to.
const TYPE_SHRINKAGE: f64 = 1.24;

impl Figure {
    /// The figure as an SVG file of this size in pixels.
    pub fn svg(&self, [width, height]: [u32; 2], style: Style) -> String {
        let attributes = format!(r#"width="{width}" height="{height}""#);
        self.svg_with(&attributes, [width.into(), height.into()], style)
    }

    /// The figure as an SVG file for print, with its size in millimetres.
    pub fn on_sheet(&self, sheet: &Sheet) -> String {
        let attributes = format!(r#"width="{}mm" height="{}mm""#, sheet.width, sheet.height);
        self.svg_with(&attributes, sheet.size(), sheet.style())
    }

    fn svg_with(&self, size_attributes: &str, size: [f64; 2], style: Style) -> String {
        let [width, height] = size.map(|side| (side * SUBPIXELS).round() as u32);
        let mut drawn = String::new();
        let mut backend = SVGBackend::with_string(&mut drawn, (width, height));
        let mut pen = Pen::new(&mut backend, style, 1.0);
        pen.type_scale = TYPE_SHRINKAGE;
        // Writing to a string cannot fail.
        let _ = self.draw_with(&mut pen, &self.frame(size, style));
        drop(backend);
        // The opening tag is replaced. The view box stays large, which does the shrinking.
        let (_, body) = drawn.split_once('>').unwrap_or_default();
        let svg = format!(
            "<svg {size_attributes} viewBox=\"0 0 {width} {height}\" stroke-linejoin=\"round\" \
             role=\"img\" xmlns=\"http://www.w3.org/2000/svg\">\n\
             <title>{}</title>\n<desc>{}</desc>{body}",
            escaped(&self.title),
            escaped(&self.summary)
        );
        svg.replace(is_forbidden_in_xml, " ")
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// XML allows no control characters, even escaped.
fn is_forbidden_in_xml(character: char) -> bool {
    (character < ' ' && character != '\n') || matches!(character, '\u{fffe}' | '\u{ffff}')
}
