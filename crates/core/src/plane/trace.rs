//! Finding a set's boundary: from each change of sign on the coarse grid, follow it cell by cell (marching squares).

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::outline::{Crossing, STEPS};
use super::{Grid, Node, Outline, Point};
use crate::Pace;
use crate::search::edge;

/// Values at nodes, 0 or more inside the set. A node must keep its value while one outline is traced.
pub(crate) trait Field {
    /// The value at a node. `near` is a node close by whose value is known; it is `None` on the coarse grid, where minus
    /// infinity says that no part of the set is near.
    fn value(&mut self, node: Node, near: Option<Node>) -> f32;

    /// How far along the edge from `inside` to `outside` the boundary is.
    fn crossing(&mut self, inside: Node, outside: Node) -> f32;

    /// The work done since this was last asked.
    fn take_work(&mut self) -> usize;
}

fn moved(node: Node, step: Node, times: i32) -> Node {
    [node[0] + times * step[0], node[1] + times * step[1]]
}

pub(crate) struct Tracer {
    grid: Grid,
    /// For each node, a bit for each side whose crossing is on a ring.
    traced: Vec<u8>,
    /// For each coarse node, whether the coarse edge to its right, and the one above it, is crossed an odd number of
    /// times by the rings so far.
    odd: Vec<[bool; 2]>,
    rings: Vec<Vec<Crossing>>,
}

impl Tracer {
    pub fn new(grid: Grid) -> Self {
        Self { grid, traced: vec![0; grid.nodes()], odd: vec![], rings: vec![] }
    }

    /// The field's outline. A piece of the set, or a hole in it, that holds no coarse node is found only if the field
    /// slopes towards it.
    pub async fn trace(&mut self, field: &mut dyn Field, pace: &Pace) -> Outline {
        let (tile, [across, up]) = (self.grid.tile(), self.grid.tiles());
        let coarse: Vec<Node> = (0..=up).flat_map(|j| (0..=across).map(move |i| [i * tile, j * tile])).collect();
        let mut values = Vec::with_capacity(coarse.len());
        for &node in &coarse {
            values.push(field.value(node, None));
            pace.spend(field.take_work()).await;
        }
        self.odd = vec![[false; 2]; coarse.len()];
        for (index, &node) in coarse.iter().enumerate() {
            if let Some(side) = (0..4).find(|&side| values[index] >= 0.0 && !self.grid.has(moved(node, STEPS[side], 1)))
            {
                self.follow(field, node, side, pace).await;
            }
            if let Some(other) = self.hidden_near(field, &values, node) {
                let corner = [other[0], node[1]];
                self.follow_between(field, node, corner, pace).await;
                self.follow_between(field, corner, other, pace).await;
            }
        }
        // Each coarse edge whose ends differ must be crossed an odd number of times, and the others an even number.
        loop {
            let known = self.rings.len();
            for (index, &node) in coarse.iter().enumerate() {
                for (axis, step) in STEPS.into_iter().enumerate().take(2) {
                    let end = moved(node, step, tile);
                    if self.grid.has(end)
                        && ((values[index] >= 0.0) != (values[self.coarse(end)] >= 0.0)) != self.odd[index][axis]
                    {
                        self.follow_between(field, node, end, pace).await;
                    }
                }
            }
            if self.rings.len() == known {
                break;
            }
        }
        for crossing in self.rings.iter().flatten() {
            self.traced[self.grid.index(crossing.inside.map(i32::from))] = 0;
        }
        Outline { grid: self.grid, rings: core::mem::take(&mut self.rings) }
    }

    fn coarse(&self, [i, j]: Node) -> usize {
        ((j >> self.grid.shift) * (self.grid.tiles()[0] + 1) + (i >> self.grid.shift)) as usize
    }

    /// If a coarse node is nearer to 0 than its neighbours, climbs from it in search of a node of the other sign.
    fn hidden_near(&self, field: &mut dyn Field, values: &[f32], start: Node) -> Option<Node> {
        const AROUND: [Node; 8] = [[-1, 0], [0, -1], [-1, -1], [1, -1], [1, 0], [0, 1], [1, 1], [-1, 1]];
        let own = values[self.coarse(start)];
        let sign = if own >= 0.0 { 1.0 } else { -1.0 };
        let mut is_strict = false;
        for step in AROUND {
            let other = moved(start, step, self.grid.tile());
            if self.grid.has(other) {
                let rise = sign * (values[self.coarse(other)] - own);
                is_strict |= rise > 0.0;
                if rise < 0.0 || rise.is_nan() {
                    return None;
                }
            }
        }
        // A level field, such as one held at a cap, hides nothing that could be found.
        if !is_strict {
            return None;
        }
        let (mut node, mut height, mut reach) = (start, sign * own, self.grid.tile() / 2);
        for _ in 0..4 * self.grid.shift {
            let from = node;
            for other in AROUND.map(|step| moved(from, step, reach)).into_iter().filter(|other| self.grid.has(*other)) {
                let value = field.value(other, Some(from));
                if (value >= 0.0) != (own >= 0.0) {
                    return Some(other);
                }
                if sign * value < height {
                    (node, height) = (other, sign * value);
                }
            }
            reach /= 1 + i32::from(node == from);
            if reach == 0 {
                break;
            }
        }
        None
    }

    /// Follows every boundary that crosses the straight run of nodes from `node` to `end`.
    async fn follow_between(&mut self, field: &mut dyn Field, mut node: Node, end: Node, pace: &Pace) {
        let step = [(end[0] - node[0]).signum(), (end[1] - node[1]).signum()];
        let Some(side) = STEPS.iter().position(|other| *other == step) else { return };
        let mut inside = field.value(node, Some(end)) >= 0.0;
        while node != end {
            let next = moved(node, step, 1);
            match (inside, field.value(next, Some(node)) >= 0.0) {
                (true, false) => self.follow(field, node, side, pace).await,
                (false, true) => self.follow(field, next, (side + 2) % 4, pace).await,
                _ => {}
            }
            (node, inside) = (next, field.value(next, Some(node)) >= 0.0);
        }
    }

    /// Follows the ring through the edge on `side` of `node`, unless it is known.
    async fn follow(&mut self, field: &mut dyn Field, mut node: Node, mut side: usize, pace: &Pace) {
        let mut ring = vec![];
        while self.traced[self.grid.index(node)] & (1 << side) == 0 {
            ring.push(self.advance(field, &mut node, &mut side));
            pace.spend(field.take_work() + 4).await;
        }
        self.rings.extend((!ring.is_empty()).then_some(ring));
    }

    /// Records the crossing on `side` of `node`, and moves on to the next one.
    fn advance(&mut self, field: &mut dyn Field, node: &mut Node, side: &mut usize) -> Crossing {
        let grid = self.grid;
        let (inside, outside) = (*node, moved(*node, STEPS[*side], 1));
        let on_border = !grid.has(outside);
        self.traced[grid.index(inside)] |= 1 << *side;
        let axis = *side % 2;
        if !on_border && inside[1 - axis] % grid.tile() == 0 {
            let index = self.coarse(inside.min(outside));
            self.odd[index][axis] ^= true;
        }
        let share = if on_border { 0.0 } else { field.crossing(inside, outside) };
        let crossing = Crossing { inside: inside.map(|at| at as u16), side: *side as u8, on_border, share };

        let mut value = |at: Node, near| if grid.has(at) { field.value(at, Some(near)) } else { f32::NEG_INFINITY };
        let ahead = STEPS[(*side + 1) % 4];
        let (left, right) = (moved(inside, ahead, 1), moved(outside, ahead, 1));
        let (at_left, at_right) = (value(left, inside), value(right, inside));
        // Where only opposite corners are inside, they are joined if the cell's centre is. Both crossings must agree.
        let joined = at_left >= 0.0
            || at_right >= 0.0 && (value(inside, inside) + at_right) + (value(outside, inside) + at_left) >= 0.0;
        (*node, *side) = match (joined, at_right >= 0.0) {
            (true, true) => (right, (*side + 3) % 4),
            (true, false) => (left, *side),
            (false, _) => (inside, (*side + 1) % 4),
        };
        crossing
    }
}

struct Formula<F> {
    grid: Grid,
    formula: F,
    known: BTreeMap<Node, f32>,
    work: usize,
}

impl<F: FnMut(Point) -> f64> Formula<F> {
    fn at(&mut self, cells: Point) -> f64 {
        self.work += 50;
        Some((self.formula)(self.grid.point(cells))).filter(|value| !value.is_nan()).unwrap_or(-1e30).clamp(-1e30, 1e30)
    }
}

impl<F: FnMut(Point) -> f64> Field for Formula<F> {
    fn value(&mut self, node: Node, _: Option<Node>) -> f32 {
        if let Some(value) = self.known.get(&node) {
            return *value;
        }
        let value = self.at(node.map(f64::from)) as f32;
        self.known.insert(node, value);
        value
    }

    fn crossing(&mut self, inside: Node, outside: Node) -> f32 {
        let along =
            |share: f64| [0, 1].map(|axis| f64::from(inside[axis]) + share * f64::from(outside[axis] - inside[axis]));
        let margin = |share| match share {
            0.0 => self.value(inside, None).into(),
            1.0 => self.value(outside, None).into(),
            _ => self.at(along(share)),
        };
        edge(margin, 0.0, 1.0, 0.01) as f32
    }

    fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.work)
    }
}

/// The outline of the points where `formula` is 0 or more, with each crossing placed to a hundredth of a cell.
pub async fn outline_of(grid: Grid, formula: impl FnMut(Point) -> f64, pace: &Pace) -> Outline {
    Tracer::new(grid).trace(&mut Formula { grid, formula, known: BTreeMap::new(), work: 0 }, pace).await
}
