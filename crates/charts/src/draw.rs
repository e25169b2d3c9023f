//! Drawing a figure on a plotters back end.

use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, RGBColor};
use plotters_backend::{BackendCoord, DrawingBackend, DrawingErrorKind};

use crate::{Figure, Frame, Ink, Layer, Marker, Point, Shape, Stroke, Style, clip};

type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

/// The back end's units to each device pixel. plotters keeps to whole units, which would make curves jagged.
pub const SUBPIXELS: f64 = 4.0;

impl Figure {
    /// Draws the figure as laid out in `frame`, with `scale` device pixels to each CSS pixel.
    ///
    /// The back end must shrink what it is given by [`SUBPIXELS`].
    pub fn draw<B: DrawingBackend>(
        &self,
        backend: &mut B,
        frame: &Frame,
        style: Style,
        scale: f64,
    ) -> Drawn<B> {
        let mut pen = Pen {
            backend,
            frame,
            style,
            scale: scale * SUBPIXELS,
            taken: vec![],
        };
        pen.axes(self)?;
        self.layers.iter().try_for_each(|layer| pen.layer(layer))?;
        self.layers
            .iter()
            .rev()
            .try_for_each(|layer| pen.labels(layer))?;
        for (index, name, left) in &frame.legend {
            pen.legend_entry(&self.layers[*index], name, *left)?;
        }
        if let Some(pixel) = self
            .handle
            .map(|point| frame.pixel(point))
            .filter(|pixel| frame.holds(*pixel))
        {
            for (radius, colour) in [
                (0.8, style.paper()),
                (0.66, style.colour(Ink::Plain)),
                (0.25, style.paper()),
            ] {
                pen.disc(pixel, radius * style.em(), colour)?;
            }
        }
        backend.present()
    }
}

struct Pen<'a, B> {
    backend: &'a mut B,
    frame: &'a Frame,
    style: Style,
    scale: f64,
    /// The rectangles that labels already cover.
    taken: Vec<clip::Bounds>,
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn device(&self, pixel: Point) -> BackendCoord {
        (
            (pixel[0] * self.scale).round() as i32,
            (pixel[1] * self.scale).round() as i32,
        )
    }

    fn bounds(&self) -> clip::Bounds {
        let [[left, right], [bottom, top]] = self.frame.ends;
        [[left - 0.01, right + 0.01], [top - 0.01, bottom + 0.01]]
    }

    fn path(&mut self, pixels: &[Point], colour: RGBColor, width: f64) -> Drawn<B> {
        let mut points: Vec<BackendCoord> =
            pixels.iter().map(|pixel| self.device(*pixel)).collect();
        points.dedup();
        self.backend.draw_path(
            points,
            &colour.stroke_width((width * self.scale).round().max(1.0) as u32),
        )
    }

    /// A level or upright line that covers whole device pixels.
    fn hairline(&mut self, pixels: &[Point], colour: RGBColor) -> Drawn<B> {
        let scale = self.scale / SUBPIXELS;
        let width = scale.round().max(1.0);
        let snapped = |at: f64| ((at * scale - width / 2.0).round() + width / 2.0) / scale;
        self.path(
            &pixels
                .iter()
                .map(|pixel| pixel.map(snapped))
                .collect::<Vec<_>>(),
            colour,
            width / scale,
        )
    }

    fn fill(&mut self, pixels: &[Point], colour: RGBColor, opacity: f64) -> Drawn<B> {
        let mut points: Vec<BackendCoord> =
            pixels.iter().map(|pixel| self.device(*pixel)).collect();
        points.dedup();
        self.backend.fill_polygon(points, &colour.mix(opacity))
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: RGBColor) -> Drawn<B> {
        self.backend.draw_circle(
            self.device(centre),
            (radius * self.scale).round() as u32,
            &colour,
            true,
        )
    }

    fn text(&mut self, text: &str, at: Point, side: HPos, ink: Ink, weight: FontStyle) -> Drawn<B> {
        let font = FontDesc::new(FontFamily::SansSerif, self.style.em() * self.scale, weight);
        let style = font
            .color(&self.style.colour(ink))
            .pos(Pos::new(side, VPos::Center));
        self.backend.draw_text(text, &style, self.device(at))
    }

    fn stroke(&mut self, pixels: Vec<Point>, ink: Ink, stroke: Stroke) -> Drawn<B> {
        let (width, pattern): (f64, &[f64]) = match stroke {
            Stroke::Bold => (2.6, &[]),
            Stroke::Thin => (1.2, &[]),
            Stroke::Dashed => (1.8, &[6.0, 4.0]),
            Stroke::Dotted => (1.5, &[2.0, 3.0]),
            Stroke::DashDot => (1.8, &[9.0, 3.0, 2.0, 3.0]),
            Stroke::LongDashed => (1.8, &[14.0, 4.0]),
        };
        let (colour, width) = (
            self.style.colour(ink),
            if self.style.large { 1.9 * width } else { width },
        );
        let pattern: Vec<f64> = pattern
            .iter()
            .map(|length| length * self.style.em() / 12.5)
            .collect();
        clip::dashes(pixels, &pattern)
            .iter()
            .try_for_each(|dash| self.path(dash, colour, width))
    }

    fn marker(&mut self, [x, y]: Point, ink: Ink, marker: Marker) -> Drawn<B> {
        let (r, colour) = (0.3 * self.style.em(), self.style.colour(ink));
        match marker {
            Marker::Dot => self.disc([x, y], 0.85 * r, colour),
            Marker::Ring => self.disc([x, y], 1.2 * r, colour).and(self.disc(
                [x, y],
                0.7 * r,
                self.style.paper(),
            )),
            Marker::Cross => [r, -r]
                .into_iter()
                .try_for_each(|d| self.path(&[[x - r, y - d], [x + r, y + d]], colour, r / 1.7)),
            Marker::Diamond => {
                let r = 1.5 * r;
                self.fill(
                    &[[x - r, y], [x, y - r], [x + r, y], [x, y + r]],
                    colour,
                    1.0,
                )
            }
        }
    }

    fn axes(&mut self, figure: &Figure) -> Drawn<B> {
        let (frame, em) = (self.frame, self.style.em());
        let [[left, right], [bottom, top]] = frame.ends;
        self.backend.draw_rect(
            (0, 0),
            self.device(frame.size.map(|side| side + 1.0)),
            &self.style.paper(),
            true,
        )?;
        for (value, label) in &frame.ticks[0] {
            let x = frame.pixel([*value, 0.0])[0];
            self.hairline(&[[x, bottom], [x, top]], self.style.grid())?;
            self.text(
                label,
                [x, bottom + 0.95 * em],
                HPos::Center,
                Ink::Faint,
                FontStyle::Normal,
            )?;
        }
        for (value, label) in &frame.ticks[1] {
            let y = frame.pixel([0.0, *value])[1];
            self.hairline(&[[left, y], [right, y]], self.style.grid())?;
            self.text(
                label,
                [left - 0.5 * em, y],
                HPos::Right,
                Ink::Faint,
                FontStyle::Normal,
            )?;
        }
        self.hairline(
            &[[left, top], [left, bottom], [right, bottom]],
            self.style.colour(Ink::Faint),
        )?;
        let below = [left.midpoint(right), bottom + 2.3 * em];
        self.text(
            &figure.axes[0].heading,
            below,
            HPos::Center,
            Ink::Plain,
            FontStyle::Bold,
        )?;
        self.text(
            &figure.axes[1].heading,
            [2.0, 0.8 * em],
            HPos::Left,
            Ink::Plain,
            FontStyle::Bold,
        )
    }

    fn pixels(&self, points: &[Point]) -> Vec<Point> {
        points
            .iter()
            .map(|point| self.frame.pixel(*point))
            .collect()
    }

    /// The two ends of a rule, if it is within the plot.
    fn rule(&self, axis: usize, value: f64) -> Option<[Point; 2]> {
        let mut ends = [0, 1].map(|end| [self.frame.ends[0][end], self.frame.ends[1][end]]);
        ends.iter_mut()
            .for_each(|end| end[axis] = self.frame.pixel([value; 2])[axis]);
        self.frame.holds(ends[0]).then_some(ends)
    }

    fn layer(&mut self, Layer { ink, shape, .. }: &Layer) -> Drawn<B> {
        match shape {
            Shape::Lines(lines, stroke) => {
                let pieces: Vec<_> = lines
                    .iter()
                    .flat_map(|line| clip::line(&self.pixels(line), self.bounds()))
                    .collect();
                pieces
                    .into_iter()
                    .try_for_each(|piece| self.stroke(piece, *ink, *stroke))
            }
            Shape::Area(rings, opacity) => {
                // One outline that visits every ring and comes back, so that holes cancel.
                let mut outline: Vec<Point> = vec![];
                for ring in rings
                    .iter()
                    .map(|ring| clip::ring(&self.pixels(ring), self.bounds()))
                {
                    outline.extend(ring.iter().chain(ring.first()));
                    outline.extend(outline.first().copied());
                }
                if outline.is_empty() {
                    Ok(())
                } else {
                    self.fill(&outline, self.style.colour(*ink), *opacity)
                }
            }
            Shape::Dots(dots, marker) => {
                let frame = self.frame;
                let mut shown = dots
                    .iter()
                    .map(|(point, _)| frame.pixel(*point))
                    .filter(|pixel| frame.holds(*pixel));
                shown.try_for_each(|pixel| self.marker(pixel, *ink, *marker))
            }
            Shape::Rule(axis, value, stroke) => self
                .rule(*axis, *value)
                .map_or(Ok(()), |ends| self.stroke(ends.into(), *ink, *stroke)),
        }
    }

    fn labels(&mut self, Layer { name, ink, shape }: &Layer) -> Drawn<B> {
        let em = self.style.em();
        match shape {
            Shape::Dots(dots, _) => {
                let frame = self.frame;
                let mut shown = dots
                    .iter()
                    .filter(|(point, _)| frame.holds(frame.pixel(*point)));
                shown.try_for_each(|(point, label)| self.label(label, &[frame.pixel(*point)], *ink))
            }
            Shape::Rule(axis, value, _) => match self.rule(*axis, *value) {
                Some([start, [x, y]]) if *axis == 0 => {
                    self.label(name, &[[x, y + 1.5 * em], start], *ink)
                }
                // Below the line first, since what is drawn usually keeps above its threshold.
                Some([start, [x, y]]) => {
                    self.label(name, &[[x, y + 1.5 * em], [x, y], start], *ink)
                }
                None => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// Writes a label beside one of the pixels, at the first spot that is within the plot and free.
    fn label(&mut self, text: &str, pixels: &[Point], ink: Ink) -> Drawn<B> {
        let text = leeway_scenario::text::shortened(text, 40);
        let (em, width, plot) = (self.style.em(), self.style.width(&text), self.bounds());
        for (&[x, y], (rise, leftwards)) in pixels
            .iter()
            .flat_map(|pixel| SPOTS.map(|spot| (pixel, spot)))
        {
            let (edge, y) = (
                x + if leftwards { -0.45 * em } else { 0.45 * em },
                y - rise * em,
            );
            let left = if leftwards { edge - width } else { edge };
            let spot = [[left, left + width], [y - 0.5 * em, y + 0.5 * em]];
            let inside = (0..2).all(|axis| {
                spot[axis][0] >= plot[axis][0] - 0.5 * em && spot[axis][1] <= plot[axis][1]
            });
            let overlaps = |other: &clip::Bounds| {
                (0..2).all(|axis| spot[axis][0] < other[axis][1] && other[axis][0] < spot[axis][1])
            };
            if inside && !text.is_empty() && !self.taken.iter().any(overlaps) {
                self.taken.push(spot);
                let [across, down] = spot;
                let corners = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| [across[i], down[j]]);
                self.fill(&corners, self.style.paper(), 0.6)?;
                return self.text(
                    &text,
                    [edge, y],
                    if leftwards { HPos::Right } else { HPos::Left },
                    ink,
                    FontStyle::Normal,
                );
            }
        }
        Ok(())
    }

    fn legend_entry(&mut self, layer: &Layer, name: &str, [x, y]: Point) -> Drawn<B> {
        let em = self.style.em();
        let (right, half) = (x + 2.0 * em, 0.4 * em);
        match &layer.shape {
            Shape::Lines(_, stroke) | Shape::Rule(_, _, stroke) => {
                self.stroke(vec![[x, y], [right, y]], layer.ink, *stroke)
            }
            Shape::Area(_, opacity) => {
                let corners = [
                    [x, y - half],
                    [right, y - half],
                    [right, y + half],
                    [x, y + half],
                ];
                self.fill(&corners, self.style.colour(layer.ink), *opacity)
            }
            Shape::Dots(_, marker) => self.marker([x + 1.4 * em, y], layer.ink, *marker),
        }?;
        self.text(
            name,
            [right + 0.4 * em, y],
            HPos::Left,
            Ink::Plain,
            FontStyle::Normal,
        )
    }
}

/// Where a label may go: how far above its point, in type heights, and whether to the left.
const SPOTS: [(f64, bool); 4] = [(0.8, false), (0.8, true), (-0.8, false), (-0.8, true)];
