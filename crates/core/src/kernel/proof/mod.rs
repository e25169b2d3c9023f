//! Proved bounds on a kernel, by interval arithmetic on blocks of cells.
//!
//! The grid estimate only guides the search, by suggesting which cells to try and with which control. Every claim is
//! then checked on intervals, so a bad guess can cost tightness but never truth. In continuous time the proof is about
//! the stepped map.

mod cells;
mod hold;
mod inner;
mod outer;

use alloc::vec::Vec;

use self::cells::{Block, Cells};
use super::ascent::Search;
use super::margin::Margin;
use super::{Kernel, Problem};
use crate::Pace;
use crate::equations::{Bounds, Control, Disturbances, Interval};
use crate::monotone::FREE;
use crate::plane::{Grid, Outline, Tracer};

/// Controls are held for several steps only if the inner set is otherwise less than this share of the estimate.
const GOOD_SHARE: f64 = 0.85;

/// A control is held for at most this many strides, and within these bounds on the steps.
const HELD_STRIDES: f64 = 8.0;
const HELD_STEPS: [f64; 2] = [48.0, 1_000.0];

/// The work after which holding controls is given up: about a quarter of a minute.
const HOLDING_BUDGET: u64 = 4_000_000_000;

/// A block of the inner set, with the control that brings it back into that set when held for so many steps.
#[derive(Clone, Copy, Debug)]
struct Piece {
    block: Block,
    control: Control,
    steps: usize,
}

/// A set that is certainly viable, and one outside which nothing is.
#[derive(Clone, Debug)]
pub struct Proof {
    inner: Cells,
    outer: Cells,
    policy: Vec<Piece>,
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
    /// The block that `bounds` and the searches are set to.
    entered: Block,
    /// The most steps for which a claim may hold its control.
    most_held: usize,
    disturbances: &'a Disturbances,
    pace: &'a Pace,
}

impl Problem {
    /// Whether bounds on a step's outputs show that every threshold is met.
    pub(super) fn surely_meets_thresholds(&self, outputs: &[Interval]) -> bool {
        let indicators = &outputs[self.system.states().len()..];
        self.floors
            .iter()
            .zip(indicators)
            .all(|(&floor, value)| floor == FREE || (value.is_sure() && value.low >= floor))
    }

    /// Whether they show that every state stays in its range.
    pub(super) fn surely_stays(&self, outputs: &[Interval]) -> bool {
        self.system
            .states()
            .iter()
            .zip(outputs)
            .all(|(range, next)| {
                next.is_sure()
                    && (range.clamps[0] || next.low >= range.ends[0])
                    && (range.clamps[1] || next.high <= range.ends[1])
            })
    }
}

impl Kernel {
    /// Proves inner and outer bounds on this kernel's grid. Each step of the inner set's policy stays in that set.
    pub async fn prove(&self, pace: &Pace) -> Proof {
        self.prove_within(1, pace).await
    }

    /// Like [`prove`](Self::prove), but where that leaves the inner set small, a control may be held for several steps
    /// before the state is back in it. Use [`Proof::held_control`] with such a proof.
    pub async fn prove_with_holds(&self, pace: &Pace) -> Proof {
        let most_held =
            (HELD_STRIDES * self.problem().steps_per_stride()).clamp(HELD_STEPS[0], HELD_STEPS[1]);
        self.prove_within(most_held as usize, pace).await
    }

    async fn prove_within(&self, most_held: usize, pace: &Pace) -> Proof {
        let (problem, grid) = (self.problem(), self.problem().grid());
        let is_stationary = problem.horizon.is_none() && problem.early.is_empty();
        let [search, smooth] = [problem, &self.in_strides].map(|problem| {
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
            entered: Block::NONE,
            most_held: 1,
            disturbances: &problem.later,
            pace,
        };
        let mut found = prover.inner().await;
        if most_held > 1 && is_stationary && found.0.area() < GOOD_SHARE * self.set().area() {
            prover.most_held = most_held;
            let with_holds = pace.within(HOLDING_BUDGET, prover.inner()).await;
            found = with_holds
                .filter(|(inner, _)| inner.area() > found.0.area())
                .unwrap_or(found);
        }
        let (inner, policy) = found;
        prover
            .search
            .margin
            .limits
            .clone_from(&prover.smooth.margin.limits);
        pace.reached(0.4);
        let outer = prover.outer().await;
        let outlines = [
            inner.outline(true, &mut prover.tracer, pace).await,
            outer.outline(false, &mut prover.tracer, pace).await,
        ];
        Proof {
            inner,
            outer,
            policy,
            is_stationary,
            outlines,
        }
    }
}

impl<'a> Prover<'a> {
    /// The steps under the later disturbances (`None` for ever), and the early disturbances from last to first.
    fn phases(
        &self,
    ) -> (
        Option<usize>,
        impl Iterator<Item = &'a Disturbances> + use<'a>,
    ) {
        let problem = self.kernel.problem();
        let early = problem
            .early
            .len()
            .min(problem.horizon.unwrap_or(usize::MAX));
        (
            problem.horizon.map(|horizon| horizon - early),
            problem.early[..early].iter().rev(),
        )
    }

    /// Makes the suggested controls aim at `target` against these disturbances.
    async fn aim_at(&mut self, target: &Cells, is_inner: bool, disturbances: &'a Disturbances) {
        let outline = target.outline(is_inner, &mut self.tracer, self.pace).await;
        self.pace
            .spend(self.search.margin.target.measure(&outline) + self.grid.nodes() / 4)
            .await;
        self.search.set_disturbances(disturbances);
        self.smooth.set_disturbances(disturbances);
        self.disturbances = disturbances;
    }

    fn enter(&mut self, block: Block) {
        let state = block.intervals(self.grid);
        self.entered = block;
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
    /// early disturbances, or if the control must be held.
    pub fn control(&self, state: &[f64]) -> Option<Control> {
        self.held_control(state)
            .filter(|&(_, steps)| steps == 1)
            .map(|(control, _)| control)
    }

    /// A control that meets the thresholds from a state of the inner set, and the steps after which it has brought the
    /// state back there. `None` outside it, or if the problem has a horizon or early disturbances.
    pub fn held_control(&self, state: &[f64]) -> Option<(Control, usize)> {
        let cell = self.inner.cell_of(state).filter(|_| self.is_stationary)?;
        self.policy
            .iter()
            .find(|piece| piece.block.holds(cell))
            .map(|piece| (piece.control, piece.steps))
    }
}
