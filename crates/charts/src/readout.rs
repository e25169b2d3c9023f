//! What a chart says under the pointer.

use leeway_catalogue::say;

use crate::axis::Axis;
use crate::figure::Figure;
use crate::layer::{Point, Shape};

/// The most curves whose heights are given.
const MOST_CURVES: usize = 12;

impl Figure {
    /// The lines of the read-out at a point: where it is and, for curves, each one's height there.
    pub fn readout(&self, [x, y]: Point) -> Vec<String> {
        let [across, up] = &self.axes;
        let x = if across.whole { x.round() } else { x };
        if self.is_map {
            let measured = [(across, x), (up, y)]
                .into_iter()
                .filter(|(axis, _)| !axis.is_blank);
            return measured
                .map(|(axis, value)| position(axis, value))
                .collect();
        }
        let mut lines = vec![position(across, x)];
        for layer in self.layers.iter().filter(|layer| !layer.name.is_empty()) {
            if let Shape::Lines(curves, _) = &layer.shape
                && let Some(height) = height_at(curves, x)
            {
                lines.push(say!(
                    chart_name_and_value,
                    name = layer.name,
                    value = up.write(height)
                ));
            }
        }
        lines.truncate(1 + MOST_CURVES);
        lines
    }
}

/// The value has the unit, so the axis is named without it.
fn position(axis: &Axis, value: f64) -> String {
    say!(
        chart_name_and_value,
        name = axis.name.as_ref().unwrap_or(&axis.heading),
        value = axis.write(value)
    )
}

/// The height of the first stretch that passes over or under `x`.
fn height_at(curves: &[Vec<Point>], x: f64) -> Option<f64> {
    for pair in curves.iter().flat_map(|curve| curve.windows(2)) {
        let [x0, y0] = pair[0];
        let [x1, y1] = pair[1];
        if x0 != x1 && (x0 - x) * (x1 - x) <= 0.0 {
            return Some(y0 + (x - x0) / (x1 - x0) * (y1 - y0));
        }
    }
    None
}
