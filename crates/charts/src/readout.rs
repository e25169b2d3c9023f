//! What a chart says under the pointer.

use crate::{Figure, Point, Shape};

impl Figure {
    /// The lines of the read-out at a point: where it is and, for curves, each one's height there.
    pub fn readout(&self, [x, y]: Point) -> Vec<String> {
        let x = if self.axes[0].whole { x.round() } else { x };
        let place = |axis: usize, value| {
            let heading = &self.axes[axis].heading;
            format!(
                "{}: {}",
                heading
                    .rsplit_once(" (")
                    .map_or(&**heading, |(name, _)| name),
                self.axes[axis].write(value)
            )
        };
        if self.is_map {
            return [x, y]
                .into_iter()
                .enumerate()
                .filter(|(axis, _)| !self.axes[*axis].is_blank)
                .map(|(axis, at)| place(axis, at))
                .collect();
        }
        let heights = self
            .layers
            .iter()
            .filter(|layer| !layer.name.is_empty())
            .filter_map(|layer| {
                let Shape::Lines(lines, _) = &layer.shape else {
                    return None;
                };
                let mut stretches = lines.iter().flat_map(|line| line.windows(2));
                let pair = stretches.find(|pair| {
                    pair[0][0] != pair[1][0] && (pair[0][0] - x) * (pair[1][0] - x) <= 0.0
                })?;
                let height = pair[0][1]
                    + (x - pair[0][0]) / (pair[1][0] - pair[0][0]) * (pair[1][1] - pair[0][1]);
                Some(format!("{}: {}", layer.name, self.axes[1].write(height)))
            });
        std::iter::once(place(0, x))
            .chain(heights.take(12))
            .collect()
    }
}
