//! A kernel with an estimate of its error, and the way to a better one.

use alloc::vec::Vec;

use super::Judgement;
use super::beam::{Extent, hull};
use crate::Pace;
use crate::equations::Range;
use crate::kernel::{Kernel, Problem};
use crate::plane::Grid;

/// The coarser grid has this many times fewer cells along each axis. Errors fall at least in step with the cell, so the
/// fine grid's is at most half of the difference between the two.
const COARSER: usize = 3;

/// An area is good enough if its error is under this share of it.
const AREA_TOLERANCE: f64 = 0.01;

/// How many times more cells a refinement has along each axis, on a line and in a plane.
const FINER: [usize; 2] = [4, 2];

/// A set is too small to say where the kernel lies if it has fewer cells than this along an axis.
const LEAST_CELLS: f64 = 4.0;
/// A narrowed window leaves this share of its width, and so many of the old cells, free around the set.
const PADDING: (f64, f64) = (0.1, 3.0);
/// A window is narrowed only if that at least halves it along an axis.
const LEAST_ZOOM: f64 = 2.0;

/// A kernel, and what a coarser grid and spot checks say of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Estimate {
    /// An estimate of the error in the kernel's area.
    pub area_error: f64,
    /// Whether a thorough search found a control or a disturbance that the recursion missed.
    pub search_fell_short: bool,
    /// Whether there may be pieces or holes between the coarse nodes.
    pub may_hide_detail: bool,
    /// Whether the area agrees with that on the coarser grid.
    pub has_converged: bool,
}

impl Kernel {
    /// Holds this kernel against a coarser grid, and against spot checks.
    pub async fn estimate(&self, pace: &Pace) -> Estimate {
        let mut coarse = self.problem().clone();
        coarse.cells = coarse.cells.div_ceil(COARSER);
        let area = self.set().area();
        let area_error =
            (coarse.solve(pace).await.set().area() - area).abs() / (COARSER - 1) as f64;
        let has_detail = self.set().has_fine_detail() || self.lasting(1).has_fine_detail();
        Estimate {
            area_error,
            search_fell_short: self.search_fell_short(pace).await,
            may_hide_detail: has_detail || self.hides_an_obstacle(pace).await,
            has_converged: area_error <= AREA_TOLERANCE * area,
        }
    }

    /// A problem whose kernel should be nearer the truth, if the estimate or the `judgements` call for one and there is
    /// one to try. It mends what the spot checks found first, since more cells would not.
    pub fn refined(&self, estimate: &Estimate, judgements: &[Judgement]) -> Option<Problem> {
        let problem = self.problem();
        let is_contested = judgements.iter().any(Judgement::wants_finer_grid);
        if estimate.search_fell_short && !problem.is_thorough {
            return Some(problem.clone().searched_thoroughly());
        }
        // A kernel that is thinner than a cell is worn away, so an empty one gets a closer look too.
        let is_thin = self.set().is_empty() || self.set().has_fine_detail();
        if is_thin || is_contested || !estimate.has_converged {
            let covered = judgements.iter().filter_map(|judgement| judgement.covered);
            if let Some(narrowed) = self.narrowed(covered) {
                return Some(narrowed);
            }
        }
        if estimate.may_hide_detail && !problem.is_dense {
            return Some(Problem {
                is_dense: true,
                ..problem.clone()
            });
        }
        (is_contested || !estimate.has_converged)
            .then(|| problem.finer())
            .flatten()
    }

    /// The problem in a window that just holds the kernel and the ground that is `covered` by surviving paths. A viable
    /// path never leaves the kernel, so this loses nothing.
    fn narrowed(&self, covered: impl Iterator<Item = Extent>) -> Option<Problem> {
        let (problem, grid) = (self.problem(), self.problem().grid());
        if problem.horizon.is_some() || !problem.early.is_empty() {
            return None;
        }
        let states = problem.system.states();
        let is_large = |extent: &Extent| {
            (0..states.len())
                .any(|axis| (extent[axis][1] - extent[axis][0]) * grid.density[axis] >= LEAST_CELLS)
        };
        let extent = self
            .tail
            .iter()
            .rev()
            .filter_map(|(_, set)| set.extent())
            .find(is_large)?;
        let extent = covered.fold(extent, hull);
        let mut narrowed: Vec<Range> = states.to_vec();
        for (axis, range) in narrowed.iter_mut().enumerate() {
            let [low, high] = extent[axis];
            let padding = PADDING.0 * (high - low) + PADDING.1 / grid.density[axis];
            let ends = [
                (low - padding).max(range.ends[0]),
                (high + padding).min(range.ends[1]),
            ];
            if LEAST_ZOOM * (ends[1] - ends[0]) <= range.width() {
                let clamps = [0, 1].map(|end| range.clamps[end] && ends[end] == range.ends[end]);
                *range = Range { ends, clamps };
            }
        }
        (narrowed != states).then(|| problem.within(narrowed))
    }
}

impl Problem {
    /// This problem on more cells, unless it has the most already. It looks at every node if this one does.
    pub fn finer(&self) -> Option<Self> {
        let grid = self.grid();
        let cells = (grid.size() * FINER[usize::from(!grid.is_line())]).min(Grid::MOST_CELLS);
        (cells > grid.size()).then(|| Self {
            cells,
            ..self.clone()
        })
    }

    /// All that refinement may have changed besides the cells, to tell two results apart by.
    pub fn refinements(&self) -> impl core::fmt::Debug {
        (
            self.system.states(),
            self.is_thorough,
            self.is_dense,
            self.box_fineness,
        )
    }

    /// This problem with other ranges for its states.
    pub fn within(&self, ranges: Vec<Range>) -> Self {
        Self {
            system: self.system.within(ranges),
            ..self.clone()
        }
        .with_motion()
    }
}
