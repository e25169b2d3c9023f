//! The outline of a set that is given by a formula.

use super::{Field, Grid, Node, Outline, Point, Sparse, Tracer};
use crate::Pace;
use crate::search::edge_between;

struct Formula<'a> {
    grid: Grid,
    formula: &'a mut dyn FnMut(Point) -> f64,
    /// Not a number until it is worked out.
    known: Sparse<f32>,
    work: usize,
}

impl Formula<'_> {
    fn at(&mut self, cells: Point) -> f64 {
        self.work += 20;
        Some((self.formula)(self.grid.point(cells)))
            .filter(|value| !value.is_nan())
            .unwrap_or(-1e30)
            .clamp(-1e30, 1e30)
    }
}

impl Field for Formula<'_> {
    fn value(&mut self, node: Node, _: Option<Node>) -> f32 {
        let place = self.known.place(node);
        if self.known.values[place].is_nan() {
            self.known.values[place] = self.at([node[0].into(), node[1].into()]) as f32;
        }
        self.known.values[place]
    }

    fn crossing(&mut self, inside: Node, outside: Node) -> f32 {
        let along = |share: f64| {
            [0, 1].map(|axis| {
                f64::from(inside[axis]) + share * f64::from(outside[axis] - inside[axis])
            })
        };
        let ends = [
            (0.0, self.value(inside, None).into()),
            (1.0, self.value(outside, None).into()),
        ];
        edge_between(&mut |share| self.at(along(share)), ends, 0.01) as f32
    }

    fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.work)
    }
}

/// The outline of the points where `formula` is 0 or more, with each crossing placed to a hundredth of a cell.
pub async fn outline_of(grid: Grid, mut formula: impl FnMut(Point) -> f64, pace: &Pace) -> Outline {
    let mut field = Formula {
        grid,
        formula: &mut formula,
        known: Sparse::new(grid, f32::NAN),
        work: 0,
    };
    Tracer::new(grid).trace(&mut field, pace).await
}
