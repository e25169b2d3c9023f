//! Sets of closed cells, which can count their members in any rectangle at once.

use alloc::vec;
use alloc::vec::Vec;

use crate::Pace;
use crate::equations::Interval;
use crate::plane::{Distance, Field, Grid, Node, Outline, Point, Tracer};

/// What is taken from the value of a node that is outside. It is more than the shares of all the
/// levels can add up to, so that the value is negative.
const OUTSIDE_PENALTY: f32 = 20.0;

/// The work that is counted for each call from the tracer.
const WORK_PER_CALL: usize = 8;

/// From which side a set of cells bounds the kernel.
#[derive(Clone, Copy)]
pub(super) enum Approximation {
    Inner,
    Outer,
}

/// Neighbouring cells along one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
struct CellRun {
    /// The first.
    from: i32,
    /// One past the last.
    to: i32,
}

impl CellRun {
    const NONE: Self = Self {
        from: i32::MAX,
        to: 0,
    };

    #[inline]
    fn length(self) -> i32 {
        (self.to - self.from).max(0)
    }

    fn holds(self, cell: i32) -> bool {
        (self.from..self.to).contains(&cell)
    }

    fn hull(self, other: Self) -> Self {
        Self {
            from: self.from.min(other.from),
            to: self.to.max(other.to),
        }
    }

    /// Its halves. The first half of a single cell is empty.
    fn halves(self) -> [Self; 2] {
        let middle = self.from.midpoint(self.to);
        [
            Self { to: middle, ..self },
            Self {
                from: middle,
                ..self
            },
        ]
    }

    /// The values in it of the state along `axis`.
    fn interval(self, grid: Grid, axis: usize) -> Interval {
        Interval::new(edge(grid, axis, self.from), edge(grid, axis, self.to))
    }
}

/// The value of a state on the line between two cells. Cells are closed, and these very numbers
/// are their edges.
fn edge(grid: Grid, axis: usize, line: i32) -> f64 {
    grid.point([line.into(); 2])[axis]
}

/// A rectangle of cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct CellBlock {
    columns: CellRun,
    rows: CellRun,
}

impl CellBlock {
    /// The empty block, whose hull with any other is that other.
    pub const NONE: Self = Self {
        columns: CellRun::NONE,
        rows: CellRun::NONE,
    };

    /// The number of its cells.
    pub fn size(self) -> u32 {
        self.width() as u32 * self.height() as u32
    }

    pub fn width(self) -> i32 {
        self.columns.length()
    }

    pub fn height(self) -> i32 {
        self.rows.length()
    }

    pub fn holds(self, [column, row]: Node) -> bool {
        self.columns.holds(column) && self.rows.holds(row)
    }

    /// The smallest block that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self {
            columns: self.columns.hull(other.columns),
            rows: self.rows.hull(other.rows),
        }
    }

    /// Its quarters or, on a line, its halves.
    pub fn parts(self) -> impl Iterator<Item = Self> {
        let [left, right] = self.columns.halves();
        let [bottom, top] = self.rows.halves();
        let quarters = [
            Self {
                columns: left,
                rows: bottom,
            },
            Self {
                columns: right,
                rows: bottom,
            },
            Self {
                columns: left,
                rows: top,
            },
            Self {
                columns: right,
                rows: top,
            },
        ];
        quarters.into_iter().filter(|part| part.size() > 0)
    }

    /// The states in it.
    pub fn intervals(self, grid: Grid) -> [Interval; 2] {
        [self.columns.interval(grid, 0), self.rows.interval(grid, 1)]
    }
}

/// A set of a grid's cells.
#[derive(Clone, Debug)]
pub(super) struct Cells {
    grid: Grid,
    /// The cells along each axis: one up, on a line.
    counts: [i32; 2],
    /// Row by row.
    members: Vec<bool>,
    /// A summed-area table: for each node, the members below and left of it, as of the last
    /// [`recount`](Self::recount).
    sums: Vec<u32>,
}

impl Cells {
    /// The cells whose centres pass a test.
    fn from_test(grid: Grid, is_member: impl Fn(Point) -> bool) -> Self {
        let columns = grid.cells[0];
        let rows = if grid.is_line() { 1 } else { grid.cells[1] };
        let mut members = Vec::with_capacity(columns as usize * rows as usize);
        for row in 0..rows {
            for column in 0..columns {
                members.push(is_member([f64::from(column) + 0.5, f64::from(row) + 0.5]));
            }
        }
        let sums = vec![0; (columns as usize + 1) * (rows as usize + 1)];
        let mut cells = Self {
            grid,
            counts: [columns, rows],
            members,
            sums,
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

    /// The grid's tiles, row by row.
    pub fn tiles(&self) -> Vec<CellBlock> {
        let mut tiles = vec![];
        for rows in self.tiles_along(1) {
            for columns in self.tiles_along(0) {
                tiles.push(CellBlock { columns, rows });
            }
        }
        tiles
    }

    fn tiles_along(&self, axis: usize) -> impl Iterator<Item = CellRun> {
        let tile = self.grid.tile();
        let count = self.counts[axis];
        let firsts = (0..count).step_by(tile as usize);
        firsts.map(move |from| CellRun {
            from,
            to: (from + tile).min(count),
        })
    }

    pub fn has(&self, [column, row]: Node) -> bool {
        self.members[(row * self.counts[0] + column) as usize]
    }

    /// Takes a block out. Counts do not see it until [`recount`](Self::recount).
    pub fn remove(&mut self, block: CellBlock) {
        for row in block.rows.from..block.rows.to {
            let members = &mut self.members[(row * self.counts[0]) as usize..];
            members[block.columns.from as usize..block.columns.to as usize].fill(false);
        }
    }

    pub fn recount(&mut self) {
        let width = self.counts[0] as usize;
        for (row, members) in self.members.chunks_exact(width).enumerate() {
            let (below, sums) = self.sums[row * (width + 1)..].split_at_mut(width + 1);
            // The first node of a row has nothing to its left, and stays 0.
            let mut in_row = 0;
            for ((sum, below), member) in sums[1..].iter_mut().zip(&below[1..]).zip(members) {
                in_row += u32::from(*member);
                *sum = below + in_row;
            }
        }
    }

    #[inline]
    fn sum_at(&self, column: i32, row: i32) -> u32 {
        self.sums[(row * (self.counts[0] + 1) + column) as usize]
    }

    /// The members in a block.
    pub fn count(&self, block: CellBlock) -> u32 {
        if block.size() == 0 {
            return 0;
        }
        let CellBlock { columns, rows } = block;
        let below_top = self.sum_at(columns.to, rows.to) - self.sum_at(columns.from, rows.to);
        let below_bottom =
            self.sum_at(columns.to, rows.from) - self.sum_at(columns.from, rows.from);
        below_top - below_bottom
    }

    pub fn holds_all(&self, block: CellBlock) -> bool {
        self.count(block) == block.size()
    }

    pub fn area(&self) -> f64 {
        let [columns, rows] = self.counts.map(|to| CellRun { from: 0, to });
        let all = CellBlock { columns, rows };
        let share = f64::from(self.count(all)) / f64::from(all.size());
        let [width, height] = self.grid.window().map(|[low, high]| high - low);
        share * (width * height)
    }

    /// The cells that cover a successor, once it is moved into the window.
    pub fn covering(&self, [across, up]: [Interval; 2]) -> CellBlock {
        CellBlock {
            columns: self.covering_along(0, across),
            rows: self.covering_along(1, up),
        }
    }

    #[inline]
    fn covering_along(&self, axis: usize, values: Interval) -> CellRun {
        let last_cell = self.counts[axis] - 1;
        // Division gives a cell only to within one. So start a cell too far in, and move out while
        // the edges themselves, which are exact, say so.
        let mut first = (self.cell_near(axis, values.low) + 1).min(last_cell);
        let mut last = (self.cell_near(axis, values.high) - 1).max(0);
        while first > 0 && edge(self.grid, axis, first) > values.low {
            first -= 1;
        }
        while last < last_cell && (last < first || edge(self.grid, axis, last + 1) < values.high) {
            last += 1;
        }
        CellRun {
            from: first,
            to: last + 1,
        }
    }

    /// The cell along an axis that holds a value, or one beside it.
    #[inline]
    fn cell_near(&self, axis: usize, value: f64) -> i32 {
        let place = self.grid.in_cells([value; 2])[axis];
        (place as i32).clamp(0, self.counts[axis] - 1)
    }

    /// The cell of a state, if it is in the window.
    pub fn cell_of(&self, state: &[f64]) -> Option<Node> {
        let point = self.grid.place(state);
        for (value, [low, high]) in point.iter().zip(self.grid.window()) {
            if !(low..=high).contains(value) {
                return None;
            }
        }
        let block = self.covering(point.map(Interval::point));
        Some([block.columns.from, block.rows.from])
    }

    /// The share of members among the cells within `reach` cells of a node.
    fn share_around(&self, node: Node, reach: i32) -> f32 {
        let [columns, rows] = [0, 1].map(|axis| CellRun {
            from: (node[axis] - reach).clamp(0, self.counts[axis] - 1),
            to: (node[axis] + reach).min(self.counts[axis]),
        });
        let block = CellBlock { columns, rows };
        self.count(block) as f32 / block.size() as f32
    }

    /// An outline through the nodes that touch only members, for an inner approximation, or any
    /// member, for an outer one.
    pub async fn outline(&self, side: Approximation, tracer: &mut Tracer, pace: &Pace) -> Outline {
        let mut field = CellField { cells: self, side };
        tracer.trace(&mut field, pace).await
    }
}

/// A set of cells as the tracer sees it: a value at each node that is 0 or more inside.
struct CellField<'a> {
    cells: &'a Cells,
    side: Approximation,
}

impl Field for CellField<'_> {
    /// Away from the boundary the value leans towards specks and holes, so that the tracer finds
    /// them.
    fn value(&mut self, node: Node, _: Option<Node>) -> f32 {
        let touching = self.cells.share_around(node, 1);
        let is_inside = match self.side {
            Approximation::Inner => touching == 1.0,
            Approximation::Outer => touching > 0.0,
        };
        // One level for each doubling of the reach, from a cell up to a tile.
        let levels = 0..=self.cells.grid.shift;
        let lean: f32 = levels
            .map(|level| self.cells.share_around(node, 1 << level))
            .sum();
        if is_inside {
            lean
        } else {
            lean - OUTSIDE_PENALTY
        }
    }

    /// The boundary goes through the inside node itself.
    fn crossing(&mut self, _: Node, _: Node) -> f32 {
        0.0
    }

    fn take_work(&mut self) -> usize {
        WORK_PER_CALL
    }
}
