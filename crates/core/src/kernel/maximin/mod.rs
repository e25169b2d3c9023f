//! The maximin from one start, checked.
//!
//! A bisection on kernels gives the level roughly, and the kernel there gives a policy. A second
//! bisection, on true paths under that and other policies, gives the level that is reported. It
//! stands if the kernel of a level just above agrees that the start is lost there, and if two grids
//! lead to the same level.

mod bracket;
mod frontier;
mod kernels;

use alloc::vec;
use alloc::vec::Vec;

pub use frontier::GridFrontier;

use self::kernels::Kernels;
use super::Problem;
use super::check::Doubt;
use crate::Pace;

/// A level must be ruled out this share above the one that is played.
const RULED_OUT_SHARE: f64 = 0.02;

/// A level stands once twice the cells raise it by less than this share. The next doubling would
/// add about half as much.
const AGREEMENT: f64 = 0.03;

/// The position among the grids of the one with half the cells that were asked for.
const COARSE_GRID: usize = 0;
/// The position of the one that was asked for.
const OWN_GRID: usize = 1;
/// The grids that are tried beyond that one.
const REFINEMENTS: usize = 2;

/// No finer grid is tried once a search has taken this much work in all: about a minute.
const PATIENCE: u64 = 5_000_000_000;
/// The most work for one level on one finer grid.
const REFINEMENT_BUDGET: u64 = 1_000_000_000;

/// Levels nearer to 0 than this share of the indicator's span are not told apart from it.
const LEAST_SHARE: f64 = 1e-6;

/// The highest threshold of an indicator that can be held for ever.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Level {
    /// A level at which a policy was played without failure, if there is one.
    pub held: Option<f64>,
    /// A level above it at which no policy could be played. It is an estimate, and not a bound.
    pub lost: f64,
    /// An estimate of how far the truth may be from `held`.
    pub error: f64,
    /// Why that error is more than a few per cent, if it is.
    pub doubt: Option<Doubt>,
}

/// Where a search for a level begins.
#[derive(Clone, Copy)]
struct LevelGuess {
    level: f64,
    /// About how far off that is.
    error: f64,
}

/// What is asked of a [`Maximins`].
#[derive(Clone, Copy)]
struct Query<'a> {
    start: &'a [f64],
    /// The thresholds. That of `of` is ignored.
    floors: &'a [f64],
    /// The indicator whose threshold is raised.
    of: usize,
    /// The relative width of the bracket.
    tolerance: f64,
    /// Errors are relative to the level, or to this if the level is nearer to 0.
    least_size: f64,
    guess: Option<LevelGuess>,
}

impl Query<'_> {
    /// What errors at a level are relative to.
    fn size(&self, level: f64) -> f64 {
        level.abs().max(self.least_size)
    }

    fn floors_at(&self, level: f64) -> Vec<f64> {
        let mut floors = self.floors.to_vec();
        floors[self.of] = level;
        floors
    }

    /// This query, asking for no finer a bracket than `tolerance`.
    fn no_finer_than(&self, tolerance: f64) -> Self {
        Self {
            tolerance: self.tolerance.max(tolerance),
            ..*self
        }
    }
}

/// Finds maximins of a problem for ever, under its later disturbances. Kernels found for one serve
/// the next.
pub struct Maximins<'a> {
    /// A coarser grid than the problem's, the problem's own, and finer ones.
    grids: Vec<Kernels>,
    pace: &'a Pace,
    /// The work that had been counted when this solver was made.
    work_before: u64,
}

impl<'a> Maximins<'a> {
    /// The solver for a problem, which should be [`surveyed`](Problem::surveyed).
    pub fn new(problem: &Problem, pace: &'a Pace) -> Self {
        let coarse = Problem {
            cells: problem.cells.div_ceil(2),
            ..problem.clone()
        };
        let mut problems = vec![coarse, problem.clone()];
        for _ in 0..REFINEMENTS {
            if let Some(finer) = problems[problems.len() - 1].finer() {
                problems.push(finer);
            }
        }
        Self {
            grids: problems.into_iter().map(Kernels::new).collect(),
            pace,
            work_before: pace.work(),
        }
    }

    fn problem(&self) -> &Problem {
        &self.grids[OWN_GRID].problem
    }

    fn work_done(&self) -> u64 {
        self.pace.work() - self.work_before
    }

    /// The highest threshold of indicator `of` that holds from `start` beside the others, to a
    /// relative `tolerance`; or `None` if the others cannot be held.
    pub async fn at(&mut self, start: &[f64], of: usize, tolerance: f64) -> Option<Level> {
        let floors = self.problem().floors.clone();
        let query = Query {
            start,
            floors: &floors,
            of,
            tolerance,
            least_size: self.least_size(of),
            guess: None,
        };
        self.answer(query).await
    }

    /// The size of a level so near to 0 that the gap to the one that is ruled out is
    /// [`LEAST_SHARE`] of the indicator's span.
    fn least_size(&self, of: usize) -> f64 {
        let [low, high] = self.problem().span(of);
        LEAST_SHARE / RULED_OUT_SHARE * (high - low)
    }

    /// A level at which a policy is played, from the first of the grids that has one, up to one
    /// refinement. It may be well below the highest.
    async fn any_that_holds(&mut self, query: &Query<'_>, first_grid: usize) -> Option<f64> {
        for grid in self.grids.iter_mut().take(OWN_GRID + 2).skip(first_grid) {
            if let Some(held) = grid.roughly(query, self.pace).await {
                return Some(held);
            }
        }
        None
    }

    /// The level on ever finer grids, until two agree or the grids or the work run out.
    async fn answer(&mut self, query: Query<'_>) -> Option<Level> {
        let pace = self.pace;
        let mut coarser = self.grids[COARSE_GRID].roughly(&query, pace).await;
        let mut found: Option<Level> = None;
        for index in OWN_GRID..self.grids.len() {
            let budget = self.budget_for(index);
            let grid = &mut self.grids[index];
            // Where a grid and the paths disagree, the fault may be in its searches.
            let has_play_failed = found.is_some_and(|level| level.doubt == Some(Doubt::PlayFailed));
            if has_play_failed && !grid.problem.is_thorough {
                *grid = Kernels::new(grid.problem.clone().searched_thoroughly());
            }
            let Some(checked) = pace
                .within(budget, grid.checked(&query, coarser, pace))
                .await
            else {
                // The work ran out, so the last grid's answer stands, with its doubt.
                break;
            };
            found = checked;
            let Some(level) = &mut found else { break };
            let Some(held) = level.held else { continue };

            let change = match coarser {
                Some(coarser) => (coarser - held).abs(),
                // A start that the coarser grid lost altogether gives nothing to compare with.
                None => query.size(held),
            };
            level.error = level.error.max(change);
            // Each grid's level may be off by the tolerance, so they can differ by twice that.
            let allowed = AGREEMENT.max(2.0 * query.tolerance) * query.size(held);
            if level.doubt.is_none() && change <= allowed {
                break;
            }
            // This is the answer if no finer grid can be finished, so it must own to its doubt.
            level.doubt.get_or_insert(Doubt::GridsDiffer);
            level.lost = level.lost.max(held + level.error);
            coarser = Some(held);
        }
        found
    }

    /// The most work for one level on a grid. The one that was asked for is never cut short.
    fn budget_for(&self, grid: usize) -> u64 {
        if grid == OWN_GRID {
            return u64::MAX;
        }
        PATIENCE
            .saturating_sub(self.work_done())
            .min(REFINEMENT_BUDGET)
    }
}
