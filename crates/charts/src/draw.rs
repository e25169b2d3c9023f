//! Drawing a figure on a plotters back end.

use plotters::style::FontStyle;
use plotters::style::text_anchor::HPos;
use plotters_backend::DrawingBackend;

use crate::figure::Figure;
use crate::frame::{FIRST_LINE, Frame, LEFT_EDGE, LegendEntry};
use crate::layer::{Layer, Point, Shape};
use crate::pen::{Drawn, Pen};
use crate::style::{Ink, Style};
use crate::{clip, labels};

// Lengths in heights of type.
/// From the plot to the middle of a tick's label below it, to the end of one on its left, and to
/// the heading below.
const TICK_BELOW: f64 = 0.95;
const TICK_LEFT: f64 = 0.5;
const HEADING_BELOW: f64 = 2.3;
/// A sample in the legend: its length, where along it a marker is, half the height of an area, and
/// the gap after it.
const SAMPLE_LENGTH: f64 = 2.0;
const SAMPLE_MARKER: f64 = 1.4;
const SAMPLE_HALF_HEIGHT: f64 = 0.4;
const AFTER_SAMPLE: f64 = 0.4;
/// The radii of the handle's halo, its ring and its hole.
const HANDLE: [f64; 3] = [0.8, 0.66, 0.25];

impl Figure {
    /// Draws the figure as laid out in `frame`, with `scale` device pixels to each CSS pixel.
    ///
    /// The back end must shrink what it is given by [`SUBPIXELS`](crate::SUBPIXELS).
    pub fn draw<B: DrawingBackend>(
        &self,
        backend: &mut B,
        frame: &Frame,
        style: Style,
        scale: f64,
    ) -> Drawn<B> {
        self.draw_with(&mut Pen::new(backend, style, scale), frame)
    }

    pub(crate) fn draw_with<B: DrawingBackend>(
        &self,
        pen: &mut Pen<'_, B>,
        frame: &Frame,
    ) -> Drawn<B> {
        let style = pen.style;
        pen.clear(frame.size)?;
        draw_axes(pen, frame, self)?;
        for layer in &self.layers {
            draw_layer(pen, frame, layer)?;
        }
        labels::draw(pen, frame, &self.layers)?;
        for entry in &frame.legend {
            draw_legend_entry(pen, entry, &self.layers[entry.layer])?;
        }
        if let Some(pixel) = self.handle.map(|point| frame.pixel(point))
            && frame.holds(pixel)
        {
            if style.is_printed() {
                pen.marker(pixel, Ink::Plain, crate::Marker::Dot)?;
                return pen.backend.present();
            }
            for (radius, colour) in
                HANDLE
                    .into_iter()
                    .zip([style.paper(), style.colour(Ink::Plain), style.paper()])
            {
                pen.disc(pixel, radius * style.em(), colour)?;
            }
        }
        pen.backend.present()
    }
}

fn draw_axes<B: DrawingBackend>(pen: &mut Pen<'_, B>, frame: &Frame, figure: &Figure) -> Drawn<B> {
    let style = pen.style;
    let em = style.em();
    let [[left, right], [bottom, top]] = frame.ends;
    for (value, label) in &frame.ticks[0] {
        let [x, _] = frame.pixel([*value, 0.0]);
        pen.hairline(&[[x, bottom], [x, top]], style.grid())?;
        pen.text(
            label,
            [x, bottom + TICK_BELOW * em],
            HPos::Center,
            Ink::Faint,
            FontStyle::Normal,
        )?;
    }
    for (value, label) in &frame.ticks[1] {
        let [_, y] = frame.pixel([0.0, *value]);
        pen.hairline(&[[left, y], [right, y]], style.grid())?;
        pen.text(
            label,
            [left - TICK_LEFT * em, y],
            HPos::Right,
            Ink::Faint,
            FontStyle::Normal,
        )?;
    }
    pen.hairline(
        &[[left, top], [left, bottom], [right, bottom]],
        style.colour(Ink::Faint),
    )?;
    let below = [left.midpoint(right), bottom + HEADING_BELOW * em];
    pen.text(
        &figure.axes[0].heading,
        below,
        HPos::Center,
        Ink::Plain,
        FontStyle::Bold,
    )?;
    if style.is_printed() {
        return pen.upright_text(
            &figure.axes[1].heading,
            [FIRST_LINE * em, top.midpoint(bottom)],
        );
    }
    pen.text(
        &figure.axes[1].heading,
        [LEFT_EDGE, FIRST_LINE * em],
        HPos::Left,
        Ink::Plain,
        FontStyle::Bold,
    )
}

fn draw_layer<B: DrawingBackend>(pen: &mut Pen<'_, B>, frame: &Frame, layer: &Layer) -> Drawn<B> {
    let ink = layer.ink;
    match &layer.shape {
        Shape::Lines(lines, stroke) => {
            for piece in lines
                .iter()
                .flat_map(|line| clip::line(&frame.pixels(line), frame.bounds()))
            {
                pen.stroke(piece, ink, *stroke)?;
            }
        }
        Shape::Area(rings, opacity) => {
            let outline = one_outline(frame, rings);
            if !outline.is_empty() {
                pen.fill(&outline, pen.style.colour(ink), *opacity)?;
            }
        }
        Shape::Dots(dots, marker) => {
            for pixel in dots
                .iter()
                .map(|(point, _)| frame.pixel(*point))
                .filter(|pixel| frame.holds(*pixel))
            {
                pen.marker(pixel, ink, *marker)?;
            }
        }
        Shape::Rule(axis, value, stroke) => {
            if let Some(ends) = frame.rule(*axis, *value) {
                pen.stroke(ends.into(), ink, *stroke)?;
            }
        }
    }
    Ok(())
}

/// plotters fills only one polygon. This one visits every ring and comes back the same way, so that
/// holes cancel.
fn one_outline(frame: &Frame, rings: &[Vec<Point>]) -> Vec<Point> {
    let mut outline: Vec<Point> = vec![];
    for ring in rings {
        let ring = clip::ring(&frame.pixels(ring), frame.bounds());
        outline.extend(&ring);
        outline.extend(ring.first());
        outline.extend(outline.first().copied());
    }
    outline
}

fn draw_legend_entry<B: DrawingBackend>(
    pen: &mut Pen<'_, B>,
    entry: &LegendEntry,
    layer: &Layer,
) -> Drawn<B> {
    let em = pen.style.em();
    let [x, y] = entry.at;
    let right = x + SAMPLE_LENGTH * em;
    match &layer.shape {
        Shape::Lines(_, stroke) | Shape::Rule(_, _, stroke) => {
            pen.stroke(vec![[x, y], [right, y]], layer.ink, *stroke)?
        }
        Shape::Area(_, opacity) => {
            let half = SAMPLE_HALF_HEIGHT * em;
            pen.fill_rectangle(
                [[x, right], [y - half, y + half]],
                pen.style.colour(layer.ink),
                *opacity,
            )?;
        }
        Shape::Dots(_, marker) => pen.marker([x + SAMPLE_MARKER * em, y], layer.ink, *marker)?,
    }
    pen.text(
        &entry.name,
        [right + AFTER_SAMPLE * em, y],
        HPos::Left,
        Ink::Plain,
        FontStyle::Normal,
    )
}
