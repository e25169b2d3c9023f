//! Sets of closed cells, which can count their members in any rectangle at once.

use alloc::vec;
use alloc::vec::Vec;

use crate::Pace;
use crate::equations::Interval;
use crate::plane::{Distance, Field, Grid, Node, Outline, Tracer};

/// A rectangle of cells: the first and one past the last, along each axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Block(pub [[i32; 2]; 2]);

/// The value of a state on the line between two cells. Cells are closed, and these very numbers are their edges.
fn edge(grid: Grid, axis: usize, line: i32) -> f64 {
    grid.point([line.into(); 2])[axis]
}

impl Block {
    pub const NONE: Self = Self([[i32::MAX, 0]; 2]);

    pub fn size(self) -> u32 {
        self.0
            .map(|[from, to]| (to - from).max(0) as u32)
            .iter()
            .product()
    }

    pub fn width(self) -> i32 {
        self.0[0][1] - self.0[0][0]
    }

    pub fn holds(self, cell: Node) -> bool {
        (0..2).all(|axis| (self.0[axis][0]..self.0[axis][1]).contains(&cell[axis]))
    }

    pub fn hull(self, other: Self) -> Self {
        Self([0, 1].map(|axis| {
            [
                self.0[axis][0].min(other.0[axis][0]),
                self.0[axis][1].max(other.0[axis][1]),
            ]
        }))
    }

    /// Its quarters or, on a line, its halves.
    pub fn parts(self) -> impl Iterator<Item = Self> {
        let [across, up] = self
            .0
            .map(|[from, to]| [[from, from.midpoint(to)], [from.midpoint(to), to]]);
        (0..4)
            .map(move |part| Self([across[part % 2], up[part / 2]]))
            .filter(|part| part.size() > 0)
    }

    /// The states in it.
    pub fn intervals(self, grid: Grid) -> [Interval; 2] {
        [0, 1].map(|axis| {
            Interval::new(
                edge(grid, axis, self.0[axis][0]),
                edge(grid, axis, self.0[axis][1]),
            )
        })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Cells {
    grid: Grid,
    /// The cells along each axis: one up, on a line.
    counts: [i32; 2],
    members: Vec<bool>,
    /// For each node, the members below and left of it, as of the last [`recount`](Self::recount).
    sums: Vec<u32>,
}

impl Cells {
    fn from_test(grid: Grid, is_member: impl Fn([f64; 2]) -> bool) -> Self {
        let counts = [
            grid.cells[0],
            if grid.is_line() { 1 } else { grid.cells[1] },
        ];
        let members = (0..counts[1])
            .flat_map(|j| (0..counts[0]).map(move |i| [i, j]))
            .map(|cell| is_member(cell.map(|at| f64::from(at) + 0.5)))
            .collect();
        let mut cells = Self {
            grid,
            counts,
            members,
            sums: vec![0; (counts[0] as usize + 1) * (counts[1] as usize + 1)],
        };
        cells.recount();
        cells
    }

    pub fn whole(grid: Grid) -> Self {
        Self::from_test(grid, |_| true)
    }

    /// The cells whose centres are at least `depth` cells inside a set.
    pub fn within(grid: Grid, set: &Outline, depth: f64) -> Self {
        let distance = Distance::new(set);
        Self::from_test(grid, |centre| distance.at(centre) >= depth)
    }

    /// The grid's tiles.
    pub fn tiles(&self) -> impl Iterator<Item = Block> + use<> {
        let (tile, [across, up]) = (self.grid.tile(), self.counts);
        let along = move |count: i32| {
            (0..count)
                .step_by(tile as usize)
                .map(move |from| [from, (from + tile).min(count)])
        };
        along(up).flat_map(move |rows| along(across).map(move |columns| Block([columns, rows])))
    }

    pub fn has(&self, [i, j]: Node) -> bool {
        self.members[(j * self.counts[0] + i) as usize]
    }

    /// Takes a block out. Counts do not see it until [`recount`](Self::recount).
    pub fn remove(&mut self, Block([[left, right], [bottom, top]]): Block) {
        (bottom..top).for_each(|j| {
            self.members[(j * self.counts[0]) as usize..][left as usize..right as usize].fill(false)
        });
    }

    pub fn recount(&mut self) {
        let width = self.counts[0] as usize;
        for (j, row) in self.members.chunks_exact(width).enumerate() {
            let (below, sums) = self.sums[j * (width + 1)..].split_at_mut(width + 1);
            let mut running = 0;
            for ((sum, below), member) in sums[1..].iter_mut().zip(&below[1..]).zip(row) {
                running += u32::from(*member);
                *sum = below + running;
            }
        }
    }

    pub fn count(&self, block @ Block([[left, right], [bottom, top]]): Block) -> u32 {
        let sum = |i: i32, j: i32| self.sums[(j * (self.counts[0] + 1) + i) as usize];
        if block.size() == 0 {
            0
        } else {
            (sum(right, top) - sum(left, top)) - (sum(right, bottom) - sum(left, bottom))
        }
    }

    pub fn area(&self) -> f64 {
        let share = f64::from(self.count(Block(self.counts.map(|count| [0, count]))))
            / f64::from(self.counts[0] * self.counts[1]);
        share
            * self
                .grid
                .window()
                .iter()
                .map(|[low, high]| high - low)
                .product::<f64>()
    }

    /// The cells that cover a successor, once it is moved into the window.
    pub fn covering(&self, next: [Interval; 2]) -> Block {
        let along = |axis: usize| {
            let (Interval { low, high, .. }, last) = (next[axis], self.counts[axis] - 1);
            // Division gives the cell to within one, and comparing with its edges settles it.
            let near = |value: f64| (self.grid.in_cells([value; 2])[axis] as i32).clamp(0, last);
            let (mut from, mut to) = ((near(low) + 1).min(last), (near(high) - 1).max(0));
            while from > 0 && edge(self.grid, axis, from) > low {
                from -= 1;
            }
            while to < last && (to < from || edge(self.grid, axis, to + 1) < high) {
                to += 1;
            }
            [from, to + 1]
        };
        Block([along(0), along(1)])
    }

    pub fn holds_all(&self, block: Block) -> bool {
        self.count(block) == block.size()
    }

    /// The cell of a state, if it is in the window.
    pub fn cell_of(&self, state: &[f64]) -> Option<Node> {
        let (place, window) = (self.grid.place(state), self.grid.window());
        let is_inside =
            (0..2).all(|axis| (window[axis][0]..=window[axis][1]).contains(&place[axis]));
        is_inside.then(|| {
            self.covering(place.map(Interval::point))
                .0
                .map(|[from, _]| from)
        })
    }

    /// An outline through the nodes that touch only members (`is_inner`) or any member.
    pub async fn outline(&self, is_inner: bool, tracer: &mut Tracer, pace: &Pace) -> Outline {
        tracer
            .trace(
                &mut Corners {
                    cells: self,
                    is_inner,
                },
                pace,
            )
            .await
    }
}

struct Corners<'a> {
    cells: &'a Cells,
    is_inner: bool,
}

impl Field for Corners<'_> {
    /// Away from the boundary the value leans towards specks and holes, so that the tracer finds them.
    fn value(&mut self, node: Node, _: Option<Node>) -> f32 {
        let Cells { counts, grid, .. } = *self.cells;
        let share = |reach: i32| {
            let block = Block([0, 1].map(|axis| {
                [
                    (node[axis] - reach).clamp(0, counts[axis] - 1),
                    (node[axis] + reach).min(counts[axis]),
                ]
            }));
            self.cells.count(block) as f32 / block.size() as f32
        };
        let is_inside = if self.is_inner {
            share(1) == 1.0
        } else {
            share(1) > 0.0
        };
        (0..=grid.shift).map(|level| share(1 << level)).sum::<f32>()
            - if is_inside { 0.0 } else { 20.0 }
    }

    fn crossing(&mut self, _: Node, _: Node) -> f32 {
        0.0
    }

    fn take_work(&mut self) -> usize {
        8
    }
}
