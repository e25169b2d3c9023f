//! Drawing a frontier between two thresholds, and what lies on its easy side.

use leeway_catalogue::say;
use leeway_scenario::format::Quantity;

use crate::{Figure, Ink, Point, Stroke};

pub(super) struct TradeOff {
    /// The corner of the plot where both thresholds are easiest.
    pub easiest: Point,
    /// Whether the horizontal threshold is a ceiling, so that a frontier's points come hardest
    /// first.
    runs_backwards: bool,
}

impl TradeOff {
    pub fn new(figure: &Figure, quantities: [&Quantity; 2]) -> Self {
        let easiest = [0, 1].map(|axis| {
            let [low, high] = figure.axes[axis].range;
            if quantities[axis].ceiling { high } else { low }
        });
        Self {
            easiest,
            runs_backwards: quantities[0].ceiling,
        }
    }

    /// The frontier, continued to the plot's edges.
    pub fn edge(&self, points: &[Point]) -> Vec<Point> {
        let mut line = points.to_vec();
        if self.runs_backwards {
            line.reverse();
        }
        if let (Some(&first), Some(&last)) = (line.first(), line.last()) {
            line.insert(0, [self.easiest[0], first[1]]);
            line.push([last[0], self.easiest[1]]);
        }
        line.dedup();
        line
    }

    /// The outline of all that the frontier holds.
    pub fn ring(&self, points: &[Point]) -> Vec<Point> {
        let mut ring = self.edge(points);
        ring.push(self.easiest);
        ring
    }

    /// Makes the target the handle, with a line from it to each axis.
    pub fn add_target(&self, figure: &mut Figure, target: Point) {
        let corner = vec![
            [self.easiest[0], target[1]],
            target,
            [target[0], self.easiest[1]],
        ];
        figure.line("", Ink::Limit, Stroke::Dashed, corner);
        figure.handle = Some(target);
        figure.handle_name = say!(legend_target);
    }
}
