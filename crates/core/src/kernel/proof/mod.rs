//! Proved bounds on a kernel, by interval arithmetic on blocks of cells.
//!
//! The grid estimate only guides the search, by suggesting which cells to try and with which control. Every claim is
//! then checked on intervals, so a bad guess can cost tightness but never truth. In continuous time the proof is about
//! the stepped map.

mod cells;
mod inner;
mod outer;

use alloc::vec::Vec;

use self::cells::{Block, Cells};
use super::Kernel;
use super::ascent::Search;
use super::margin::Margin;
use crate::Pace;
use crate::equations::{Bounds, Control, Disturbances, Interval};
use crate::plane::{Grid, Outline, Tracer};

/// A set that is certainly viable, and one outside which nothing is.
#[derive(Clone, Debug)]
pub struct Proof {
    inner: Cells,
    outer: Cells,
    /// The inner set's blocks, each with the control that keeps it in.
    policy: Vec<(Block, Control)>,
    /// Whether those controls serve at every time, not only the first.
    is_stationary: bool,
    outlines: [Outline; 2],
}

/// What the two halves of a proof share.
struct Prover<'a> {
    kernel: &'a Kernel,
    grid: Grid,
    bounds: Bounds<'a>,
    /// Suggests controls that aim at the cells found so far.
    search: Search<'a>,
    /// Suggests controls that aim at the estimate, whose boundary has no steps to catch the search.
    smooth: Search<'a>,
    tracer: Tracer,
    disturbances: &'a Disturbances,
    pace: &'a Pace,
}

impl Kernel {
    /// Proves inner and outer bounds on this kernel's grid.
    pub async fn prove(&self, pace: &Pace) -> Proof {
        let (problem, grid) = (self.problem(), self.problem().grid());
        let [search, smooth] = [(); 2].map(|()| {
            let mut search = Search::new(Margin::new(problem, self.set()), 1e4);
            // The successors of one cell are several cells wide, so depths must be true further in.
            search.margin.target.band = 6;
            search
        });
        let mut prover = Prover {
            kernel: self,
            grid,
            bounds: Bounds::new(&problem.system),
            search,
            smooth,
            tracer: Tracer::new(grid),
            disturbances: &problem.later,
            pace,
        };
        let (inner, policy) = prover.inner().await;
        prover.search.margin.limits.clone_from(&prover.smooth.margin.limits);
        pace.reached(0.4);
        let outer = prover.outer().await;
        let outlines =
            [inner.outline(true, &mut prover.tracer, pace).await, outer.outline(false, &mut prover.tracer, pace).await];
        Proof { inner, outer, policy, is_stationary: problem.horizon.is_none() && problem.early.is_empty(), outlines }
    }
}

impl<'a> Prover<'a> {
    /// The steps under the later disturbances (`None` for ever), and the early disturbances from last to first.
    fn phases(&self) -> (Option<usize>, impl Iterator<Item = &'a Disturbances> + use<'a>) {
        let problem = self.kernel.problem();
        let early = problem.early.len().min(problem.horizon.unwrap_or(usize::MAX));
        (problem.horizon.map(|horizon| horizon - early), problem.early[..early].iter().rev())
    }

    /// Makes the suggested controls aim at `target` against these disturbances.
    async fn aim_at(&mut self, target: &Cells, is_inner: bool, disturbances: &'a Disturbances) {
        let outline = target.outline(is_inner, &mut self.tracer, self.pace).await;
        self.pace.spend(self.search.margin.target.measure(&outline) + self.grid.nodes() / 4).await;
        self.search.set_disturbances(disturbances);
        self.smooth.set_disturbances(disturbances);
        self.disturbances = disturbances;
    }

    fn enter(&mut self, block: Block) {
        let state = block.intervals(self.grid);
        self.bounds.set_state(&state);
        for search in [&mut self.search, &mut self.smooth] {
            search.margin.set_state(&state.map(Interval::middle));
        }
    }

    async fn spend(&mut self) {
        self.pace
            .spend(
                core::mem::take(&mut self.bounds.work)
                    + self.search.margin.take_work()
                    + self.smooth.margin.take_work()
                    + 2,
            )
            .await;
    }
}

impl Proof {
    /// The area, or length, of the inner and of the outer set.
    pub fn areas(&self) -> [f64; 2] {
        [self.inner.area(), self.outer.area()]
    }

    /// Drawings of the inner and the outer set, each within a cell of it and on the safe side.
    pub fn outlines(&self) -> &[Outline; 2] {
        &self.outlines
    }

    /// `Some(true)` if a state is proved viable, `Some(false)` if it is proved not to be, and `None` if neither.
    pub fn verdict(&self, state: &[f64]) -> Option<bool> {
        match self.inner.cell_of(state) {
            Some(cell) if self.inner.has(cell) => Some(true),
            Some(cell) if self.outer.has(cell) => None,
            _ => Some(false),
        }
    }

    /// The control that keeps a state in the inner set for ever. `None` outside it, or if the problem has a horizon or
    /// early disturbances.
    pub fn control(&self, state: &[f64]) -> Option<Control> {
        let cell = self.inner.cell_of(state).filter(|_| self.is_stationary)?;
        self.policy.iter().find(|(block, _)| block.holds(cell)).map(|(_, control)| *control)
    }
}
