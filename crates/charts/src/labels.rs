//! Placing the labels of points and rules, so that none covers another.

use leeway_scenario::text::shortened;
use plotters::style::FontStyle;
use plotters::style::text_anchor::HPos;
use plotters_backend::DrawingBackend;

use crate::clip::Rectangle;
use crate::frame::{Frame, LONGEST_LABEL};
use crate::layer::{Layer, Point, Shape};
use crate::pen::{Drawn, Pen};
use crate::style::Ink;

// Lengths in heights of type.
/// From a point to its label, across and up.
const GAP: f64 = 0.45;
const RISE: f64 = 0.8;
/// How far a rule's label is first tried below the rule's far end.
const BELOW_END: f64 = 1.5;

/// Where a label is tried, in order: how far above its point, and whether to the left.
const SPOTS: [(f64, bool); 4] = [(RISE, false), (RISE, true), (-RISE, false), (-RISE, true)];

/// The opacity of the ground behind a label.
const BACKING: f64 = 0.6;

/// Labels each layer. Those in front choose their places first, and a label with no free place is
/// left out.
pub(crate) fn draw<B: DrawingBackend>(
    pen: &mut Pen<'_, B>,
    frame: &Frame,
    layers: &[Layer],
) -> Drawn<B> {
    let below = BELOW_END * pen.style.em();
    let mut labeller = Labeller {
        pen,
        plot: frame.bounds(),
        taken: vec![],
    };
    for Layer { name, ink, shape } in layers.iter().rev() {
        match shape {
            Shape::Dots(dots, _) => {
                for (point, label) in dots {
                    let pixel = frame.pixel(*point);
                    if frame.holds(pixel) {
                        labeller.label(label, &[pixel], *ink)?;
                    }
                }
            }
            Shape::Rule(axis, value, _) => match frame.rule(*axis, *value) {
                Some([start, [x, y]]) if *axis == 0 => {
                    labeller.label(name, &[[x, y + below], start], *ink)?
                }
                // Below the line first, since what is drawn usually keeps above its threshold.
                Some([start, [x, y]]) => {
                    labeller.label(name, &[[x, y + below], [x, y], start], *ink)?
                }
                None => {}
            },
            Shape::Lines(..) | Shape::Area(..) => {}
        }
    }
    Ok(())
}

struct Labeller<'a, 'b, B> {
    pen: &'a mut Pen<'b, B>,
    plot: Rectangle,
    /// The rectangles that labels already cover.
    taken: Vec<Rectangle>,
}

impl<B: DrawingBackend> Labeller<'_, '_, B> {
    /// Writes a label beside one of the pixels, at the first spot that is free.
    fn label(&mut self, text: &str, pixels: &[Point], ink: Ink) -> Drawn<B> {
        if text.is_empty() {
            return Ok(());
        }
        let text = shortened(text, LONGEST_LABEL);
        let style = self.pen.style;
        let em = style.em();
        let width = style.width(&text);
        for &[x, y] in pixels {
            for (rise, is_leftwards) in SPOTS {
                let middle = y - rise * em;
                // The width is only a guess, so the text is anchored at the end that is nearer its
                // point.
                let (anchor, side, left) = if is_leftwards {
                    (x - GAP * em, HPos::Right, x - GAP * em - width)
                } else {
                    (x + GAP * em, HPos::Left, x + GAP * em)
                };
                let spot = [[left, left + width], [middle - 0.5 * em, middle + 0.5 * em]];
                if self.is_free(spot) {
                    self.taken.push(spot);
                    self.pen.fill_rectangle(spot, style.paper(), BACKING)?;
                    return self
                        .pen
                        .text(&text, [anchor, middle], side, ink, FontStyle::Normal);
                }
            }
        }
        Ok(())
    }

    /// A label may reach half a line into the margins at the top and the left.
    fn is_free(&self, spot: Rectangle) -> bool {
        let slack = 0.5 * self.pen.style.em();
        let is_inside = (0..2).all(|axis| {
            spot[axis][0] >= self.plot[axis][0] - slack && spot[axis][1] <= self.plot[axis][1]
        });
        is_inside && !self.taken.iter().any(|other| overlap(spot, *other))
    }
}

fn overlap(one: Rectangle, other: Rectangle) -> bool {
    (0..2).all(|axis| one[axis][0] < other[axis][1] && other[axis][0] < one[axis][1])
}
