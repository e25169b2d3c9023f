//! Finding a set's boundary: from each change of sign on the coarse grid, follow it cell by cell (marching squares).

use alloc::vec;
use alloc::vec::Vec;

use super::outline::{Crossing, STEPS};
use super::{Grid, Node, Outline};
use crate::Pace;
use crate::pace::BURST;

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

#[inline]
fn moved(node: Node, step: Node, times: i32) -> Node {
    [node[0] + times * step[0], node[1] + times * step[1]]
}

pub(crate) struct Tracer {
    grid: Grid,
    /// For each node, a bit for each side whose crossing is on a ring.
    traced: Vec<u8>,
    /// The field on the coarse grid, row by row.
    values: Vec<f32>,
    /// For each coarse node, whether the coarse edge to its right, and the one above it, is crossed an odd number of
    /// times by the rings so far.
    odd: Vec<[bool; 2]>,
    rings: Vec<Vec<Crossing>>,
}

impl Tracer {
    pub fn new(grid: Grid) -> Self {
        Self {
            grid,
            traced: vec![0; grid.nodes()],
            values: vec![],
            odd: vec![],
            rings: vec![],
        }
    }

    /// The field's outline. A piece of the set, or a hole in it, that holds no coarse node is found only if the field
    /// slopes towards it.
    pub async fn trace(&mut self, field: &mut dyn Field, pace: &Pace) -> Outline {
        self.values.clear();
        while let Some(work) = self.evaluate_more(field) {
            pace.spend(work).await;
        }
        self.odd = vec![[false; 2]; self.values.len()];
        for (node, side) in self.on_border() {
            if !self.is_traced(node, side) {
                self.follow(field, node, side, pace).await;
            }
        }
        for node in self.nearest_to_zero() {
            if let Some(other) = self.hidden_near(field, node) {
                let corner = [other[0], node[1]];
                self.follow_between(field, node, corner, pace).await;
                self.follow_between(field, corner, other, pace).await;
            }
            pace.spend(field.take_work()).await;
        }
        loop {
            let (known, mut from) = (self.rings.len(), 0);
            while let Some((edge, [node, end])) = self.unexplained(from) {
                self.follow_between(field, node, end, pace).await;
                from = edge + 1;
            }
            if self.rings.len() == known {
                return self.finish();
            }
        }
    }

    fn finish(&mut self) -> Outline {
        for crossing in self.rings.iter().flatten() {
            self.traced[self
                .grid
                .index([crossing.inside[0].into(), crossing.inside[1].into()])] = 0;
        }
        Outline {
            grid: self.grid,
            rings: core::mem::take(&mut self.rings),
        }
    }

    /// The coarse nodes in a row.
    fn width(&self) -> usize {
        self.grid.tiles()[0] as usize + 1
    }

    fn coarse(&self, [i, j]: Node) -> usize {
        (j >> self.grid.shift) as usize * self.width() + (i >> self.grid.shift) as usize
    }

    /// The inverse of [`coarse`](Self::coarse).
    fn node(&self, index: usize) -> Node {
        [
            ((index % self.width()) as i32) << self.grid.shift,
            ((index / self.width()) as i32) << self.grid.shift,
        ]
    }

    fn is_traced(&self, node: Node, side: usize) -> bool {
        self.traced[self.grid.index(node)] & (1 << side) != 0
    }

    /// Evaluates the next coarse nodes and gives the work done, unless none are left.
    fn evaluate_more(&mut self, field: &mut dyn Field) -> Option<usize> {
        let (mut node, mut work, known) = (self.node(self.values.len()), 0, self.values.len());
        while work < BURST && node[1] <= self.grid.cells[1] {
            self.values.push(field.value(node, None));
            work += field.take_work();
            node = if node[0] < self.grid.cells[0] {
                [node[0] + self.grid.tile(), node[1]]
            } else {
                [0, node[1] + self.grid.tile()]
            };
        }
        (self.values.len() > known).then_some(work)
    }

    /// The coarse nodes of the set that lie on the window's edge, each with a side that leads out.
    fn on_border(&self) -> Vec<(Node, usize)> {
        let (width, count) = (self.width(), self.values.len());
        let rows = (0..width)
            .map(|i| (i, 3))
            .chain((count - width..count).map(|i| (i, 1)));
        let columns = (0..count)
            .step_by(width)
            .flat_map(|first| [(first, 2), (first + width - 1, 0)]);
        rows.chain(columns)
            .filter(|&(index, _)| self.values[index] >= 0.0)
            .map(|(index, side)| (self.node(index), side))
            .collect()
    }

    /// The first coarse edge from number `from` on that the rings do not account for: one whose ends differ must be
    /// crossed an odd number of times, and the others an even number.
    fn unexplained(&self, from: usize) -> Option<(usize, [Node; 2])> {
        let width = self.width();
        for (index, (value, odd)) in self.values.iter().zip(&self.odd).enumerate().skip(from / 2) {
            for (axis, gap) in [(0, 1), (1, width)] {
                let differs = self
                    .values
                    .get(index + gap)
                    .map(|other| (*value >= 0.0) != (*other >= 0.0));
                if differs == Some(!odd[axis])
                    && 2 * index + axis >= from
                    && (axis == 1 || (index + 1) % width != 0)
                {
                    return Some((2 * index + axis, [self.node(index), self.node(index + gap)]));
                }
            }
        }
        None
    }

    /// The coarse nodes that are nearer to 0 than their neighbours. A level field, such as one held at a cap, hides
    /// nothing that could be found, and nor do tiles of one cell.
    fn nearest_to_zero(&self) -> Vec<Node> {
        let (width, mut found) = (self.width(), vec![]);
        let height = if self.grid.shift == 0 {
            0
        } else {
            self.values.len() / width
        };
        for j in 0..height {
            let row = |j: usize| &self.values[j * width..][..width];
            let (below, level, above) = (
                row(j.saturating_sub(1)),
                row(j),
                row((j + 1).min(height - 1)),
            );
            for (i, &own) in level.iter().enumerate() {
                let (left, right, sign) = (
                    i.saturating_sub(1),
                    (i + 1).min(width - 1),
                    if own >= 0.0 { 1.0 } else { -1.0 },
                );
                let around = [
                    level[left],
                    level[right],
                    below[left],
                    below[i],
                    below[right],
                    above[left],
                    above[i],
                    above[right],
                ];
                let (mut is_least, mut is_strict) = (true, false);
                for other in around {
                    let rise = sign * (other - own);
                    (is_least, is_strict) = (is_least & (rise >= 0.0), is_strict | (rise > 0.0));
                }
                if is_least && is_strict {
                    found.push(self.node(j * width + i));
                }
            }
        }
        found
    }

    /// Climbs from a coarse node in search of a node of the other sign.
    fn hidden_near(&self, field: &mut dyn Field, start: Node) -> Option<Node> {
        const AROUND: [Node; 8] = [
            [-1, 0],
            [0, -1],
            [-1, -1],
            [1, -1],
            [1, 0],
            [0, 1],
            [1, 1],
            [-1, 1],
        ];
        let own = self.values[self.coarse(start)];
        let sign = if own >= 0.0 { 1.0 } else { -1.0 };
        let (mut node, mut height, mut reach) = (start, sign * own, self.grid.tile() / 2);
        for _ in 0..4 * self.grid.shift {
            let from = node;
            for other in AROUND
                .map(|step| moved(from, step, reach))
                .into_iter()
                .filter(|other| self.grid.has(*other))
            {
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
    async fn follow_between(
        &mut self,
        field: &mut dyn Field,
        mut node: Node,
        end: Node,
        pace: &Pace,
    ) {
        let step = [(end[0] - node[0]).signum(), (end[1] - node[1]).signum()];
        let Some(side) = STEPS.iter().position(|other| *other == step) else {
            return;
        };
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
    async fn follow(
        &mut self,
        field: &mut dyn Field,
        mut node: Node,
        mut side: usize,
        pace: &Pace,
    ) {
        let mut ring = vec![];
        while !self.is_traced(node, side) {
            pace.spend(self.advance_more(field, &mut node, &mut side, &mut ring))
                .await;
        }
        ring.shrink_to_fit();
        self.rings.extend((!ring.is_empty()).then_some(ring));
    }

    /// Adds the next crossings to a ring, and gives the work done.
    fn advance_more(
        &mut self,
        field: &mut dyn Field,
        node: &mut Node,
        side: &mut usize,
        ring: &mut Vec<Crossing>,
    ) -> usize {
        let mut work = 0;
        while work < BURST && !self.is_traced(*node, *side) {
            ring.push(self.advance(field, node, side));
            work += field.take_work() + 4;
        }
        work
    }

    /// Records the crossing on `side` of `node`, and moves on to the next one.
    fn advance(&mut self, field: &mut dyn Field, node: &mut Node, side: &mut usize) -> Crossing {
        let grid = self.grid;
        let (inside, outside) = (*node, moved(*node, STEPS[*side], 1));
        let on_border = !grid.has(outside);
        self.traced[grid.index(inside)] |= 1 << *side;
        let axis = *side % 2;
        if !on_border && inside[1 - axis] & (grid.tile() - 1) == 0 {
            let index = self.coarse(if *side < 2 { inside } else { outside });
            self.odd[index][axis] ^= true;
        }
        let share = if on_border {
            0.0
        } else {
            field.crossing(inside, outside)
        };
        let crossing = Crossing {
            inside: inside.map(|at| at as u16),
            side: *side as u8,
            on_border,
            share,
        };

        let mut value = |at: Node, near| {
            if grid.has(at) {
                field.value(at, Some(near))
            } else {
                f32::NEG_INFINITY
            }
        };
        let ahead = STEPS[(*side + 1) % 4];
        let (left, right) = (moved(inside, ahead, 1), moved(outside, ahead, 1));
        let (at_left, at_right) = (value(left, inside), value(right, inside));
        // Where only opposite corners are inside, they are joined if the cell's centre is. Both crossings must agree.
        let joined = at_left >= 0.0
            || at_right >= 0.0
                && (value(inside, inside) + at_right) + (value(outside, inside) + at_left) >= 0.0;
        (*node, *side) = match (joined, at_right >= 0.0) {
            (true, true) => (right, (*side + 3) % 4),
            (true, false) => (left, *side),
            (false, _) => (inside, (*side + 1) % 4),
        };
        crossing
    }
}
