//! The maximin from one start, checked.
//!
//! A bisection on kernels gives the level roughly, and the kernel there gives a policy. A second bisection, on true paths
//! under that and other policies, gives the level that is reported. It stands if the kernel of a level just
//! above agrees that the start is lost there, and if two grids lead to the same level.

use alloc::vec;
use alloc::vec::Vec;

use super::check::{Doubt, Examiner, Judgement};
use super::{Kernel, Problem};
use crate::Pace;
use crate::monotone::FREE;
use crate::plane::Outline;

/// The most sweeps for a kernel that only guides the search, and for one that confirms its result. Near a tipping point
/// the first may be too few, which leaves the grid's level a little high.
const GUIDING_SWEEPS: usize = 300;
const CONFIRMING_SWEEPS: usize = 2_000;

/// The relative width to which the grid alone brackets a level. True paths take it from there.
const GRID_TOLERANCE: f64 = 0.012;

/// The most times that a policy from a better kernel may raise the level again.
const MOST_ROUNDS: usize = 4;

/// The most kernels that are kept to start others from.
const MOST_KEPT: usize = 400;

/// A level must be ruled out this share above the one that is played.
const MARGIN: f64 = 0.02;

/// A level stands once twice the cells raise it by less than this share. The next doubling would add about half as much.
const AGREEMENT: f64 = 0.03;

/// The grids that are tried beyond the one that was asked for.
const REFINEMENTS: usize = 2;

/// No finer grid is tried once a search has taken this much work in all: about a minute.
pub(super) const PATIENCE: u64 = 5_000_000_000;
/// The most work for one level on one finer grid.
const REFINEMENT_BUDGET: u64 = 1_000_000_000;

/// Levels nearer to 0 than this share of the indicator's span are not told apart from it.
const LEAST_SHARE: f64 = 1e-6;

/// A search that widens its bracket does so by this factor, at most so many times.
const GROWTH: f64 = 4.0;
const MOST_WIDENINGS: usize = 20;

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

/// What is asked of a [`Maximins`].
#[derive(Clone, Copy)]
pub(super) struct Query<'a> {
    pub start: &'a [f64],
    /// The thresholds. That of `of` is ignored.
    pub floors: &'a [f64],
    pub of: usize,
    /// The relative width of the bracket.
    pub tolerance: f64,
    /// Errors are relative to the level, or to this if the level is nearer to 0.
    pub least_size: f64,
    /// A guess at the level, and at how far off that is.
    pub guess: Option<[f64; 2]>,
}

impl Query<'_> {
    fn size(&self, level: f64) -> f64 {
        level.abs().max(self.least_size)
    }

    fn floors_at(&self, level: f64) -> Vec<f64> {
        let mut floors = self.floors.to_vec();
        floors[self.of] = level;
        floors
    }
}

/// Finds maximins of a problem for ever, under its later disturbances. Kernels found for one serve the next.
pub struct Maximins<'a> {
    /// A coarser grid than the problem's, the problem's own, and finer ones.
    grids: Vec<Kernels>,
    pub(super) pace: &'a Pace,
    pub(super) work_before: u64,
}

impl<'a> Maximins<'a> {
    /// The solver for a problem, which should be [`surveyed`](Problem::surveyed).
    pub fn new(problem: &Problem, pace: &'a Pace) -> Self {
        let mut problems = vec![
            Problem {
                cells: problem.cells.div_ceil(2),
                ..problem.clone()
            },
            problem.clone(),
        ];
        for _ in 0..REFINEMENTS {
            problems.extend(problems[problems.len() - 1].finer());
        }
        let grids = problems
            .into_iter()
            .map(|problem| Kernels {
                problem,
                kept: vec![],
            })
            .collect();
        Self {
            grids,
            pace,
            work_before: pace.work(),
        }
    }

    pub(super) fn problem(&self) -> &Problem {
        &self.grids[1].problem
    }

    /// The highest threshold of indicator `of` that holds from `start` beside the others, to a relative `tolerance`; or
    /// `None` if the others cannot be held.
    pub async fn at(&mut self, start: &[f64], of: usize, tolerance: f64) -> Option<Level> {
        let floors = self.problem().floors.clone();
        let least_size = self.least_size(of);
        self.answer(Query {
            start,
            floors: &floors,
            of,
            tolerance,
            least_size,
            guess: None,
        })
        .await
    }

    pub(super) fn least_size(&self, of: usize) -> f64 {
        let [low, high] = self.problem().span(of);
        LEAST_SHARE / MARGIN * (high - low)
    }

    /// A level at which a policy is played, from the first of the grids that has one. It may be well below the highest.
    pub(super) async fn any_that_holds(
        &mut self,
        query: &Query<'_>,
        first_grid: usize,
    ) -> Option<f64> {
        for grid in self.grids.iter_mut().take(3).skip(first_grid) {
            if let Some(held) = grid.roughly(query, self.pace).await {
                return Some(held);
            }
        }
        None
    }

    pub(super) async fn answer(&mut self, query: Query<'_>) -> Option<Level> {
        let pace = self.pace;
        let mut last = self.grids[0].roughly(&query, pace).await;
        let mut found: Option<Level> = None;
        for (index, grid) in self.grids.iter_mut().enumerate().skip(1) {
            let budget = if index == 1 {
                u64::MAX
            } else {
                PATIENCE
                    .saturating_sub(pace.work() - self.work_before)
                    .min(REFINEMENT_BUDGET)
            };
            // Where a grid and the paths disagree, the fault may be in its searches.
            if found
                .is_some_and(|level| level.doubt.is_some_and(|doubt| doubt == Doubt::PlayFailed))
                && !grid.problem.is_thorough
            {
                *grid = Kernels {
                    problem: grid.problem.clone().searched_thoroughly(),
                    kept: vec![],
                };
            }
            let Some(level) = pace.within(budget, grid.checked(&query, last, pace)).await else {
                break;
            };
            found = level;
            let Some(level) = &mut found else { break };
            let Some(held) = level.held else { continue };
            // A start that the coarser grid lost altogether gives nothing to compare with.
            let change = last.map_or(query.size(held), |last| (last - held).abs());
            level.error = level.error.max(change);
            if level.doubt.is_none()
                && change <= AGREEMENT.max(2.0 * query.tolerance) * query.size(held)
            {
                break;
            }
            level.doubt = level.doubt.or(Some(Doubt::GridsDiffer));
            level.lost = level.lost.max(held + level.error);
            last = Some(held);
        }
        found
    }
}

/// Kernels of one problem under many thresholds.
struct Kernels {
    problem: Problem,
    /// Thresholds, with the area of a set that holds their kernel, and that set.
    kept: Vec<(Vec<f64>, f64, Outline)>,
}

impl Kernels {
    /// The kernel for some thresholds, starting from the smallest known set that holds it. It is left unfinished once
    /// it has lost the start that it is `wanted` for.
    async fn kernel(
        &mut self,
        floors: Vec<f64>,
        wanted: Option<&[f64]>,
        most_sweeps: usize,
        pace: &Pace,
    ) -> Kernel {
        let easier = self
            .kept
            .iter()
            .filter(|(other, ..)| other.iter().zip(&floors).all(|(other, own)| other <= own));
        let smallest = easier.min_by(|a, b| a.1.total_cmp(&b.1));
        let from = smallest.map_or_else(
            || Outline::whole(self.problem.grid()),
            |(.., set)| set.clone(),
        );
        let is_wanted = |set: &Outline| wanted.is_none_or(|start| set.contains(start));
        let kernel = Problem {
            floors: floors.clone(),
            ..self.problem.clone()
        }
        .solve_from(from, most_sweeps, &is_wanted, pace)
        .await;
        if (kernel.settled().is_some() || kernel.is_capped()) && kernel.steps() > 0 {
            if self.kept.len() == MOST_KEPT {
                self.kept.remove(MOST_KEPT / 2);
            }
            self.kept
                .push((floors, kernel.set().area(), kernel.set().clone()));
        }
        kernel
    }

    async fn contains(&mut self, query: &Query<'_>, level: f64, pace: &Pace) -> bool {
        self.kernel(
            query.floors_at(level),
            Some(query.start),
            GUIDING_SWEEPS,
            pace,
        )
        .await
        .set()
        .contains(query.start)
    }

    /// What the grid and true paths together say of one level.
    async fn judge(&mut self, query: &Query<'_>, level: f64, pace: &Pace) -> Judgement {
        let mut wanted = Some(query.start);
        loop {
            let kernel = self
                .kernel(query.floors_at(level), wanted, CONFIRMING_SWEEPS, pace)
                .await;
            let judgement = Examiner::new(&kernel).judge(query.start, 0, pace).await;
            // An unfinished kernel has only just lost the start, which says nothing of how far out it really is.
            if !judgement.viable || kernel.set().contains(query.start) || wanted.take().is_none() {
                return judgement;
            }
        }
    }

    /// The highest level whose kernel holds the start, by the grid alone.
    async fn by_grid(&mut self, query: &Query<'_>, pace: &Pace) -> Option<f64> {
        if !self.contains(query, FREE, pace).await {
            return None;
        }
        let query = &Query {
            tolerance: query.tolerance.max(GRID_TOLERANCE),
            ..*query
        };
        let mut bracket = query.guess.map_or_else(
            || Bracket::over(self.problem.span(query.of)),
            Bracket::around,
        );
        while let Some(level) = bracket.next_trial(query) {
            bracket.record(level, self.contains(query, level, pace).await);
        }
        bracket.held
    }

    /// The edge between the levels at which some policy is played without failure and those at which none is. The
    /// kernel of the level that is `likely` guides them all. One level may be `known` to hold already.
    async fn played(
        &mut self,
        query: &Query<'_>,
        likely: Option<f64>,
        known: Option<f64>,
        pace: &Pace,
    ) -> Bracket {
        let span = self.problem.span(query.of);
        let guide = self
            .kernel(
                query.floors_at(likely.unwrap_or(FREE)),
                None,
                GUIDING_SWEEPS,
                pace,
            )
            .await;
        let holds = async |level: f64| {
            let kernel = guide.as_guide_for(query.floors_at(level));
            Examiner::new(&kernel).has_policy(query.start, pace).await
        };
        let near = |level: f64| {
            Bracket::around([
                level,
                query.tolerance.max(0.5 * GRID_TOLERANCE) * query.size(level),
            ])
        };
        let mut bracket = likely.map_or_else(|| Bracket::over(span), near);
        bracket.held = known;
        let mut holds_at_all = None;
        while let Some(level) = bracket.next_trial(query) {
            // After a few failures, make sure that it is not the other thresholds that fail.
            if bracket.held.is_none()
                && (likely.is_none() || bracket.widenings > 2)
                && holds_at_all.is_none()
            {
                holds_at_all = Some(holds(FREE).await);
            }
            if holds_at_all == Some(false) {
                break;
            }
            bracket.record(level, holds(level).await);
        }
        bracket
    }

    /// The highest level at which a policy is played, with no check that none higher holds.
    async fn roughly(&mut self, query: &Query<'_>, pace: &Pace) -> Option<f64> {
        let query = &Query {
            tolerance: query.tolerance.max(0.5 * GRID_TOLERANCE),
            ..*query
        };
        let by_grid = self.by_grid(query, pace).await;
        self.played(query, by_grid, None, pace).await.held
    }

    /// A level at which a policy is played, if one a little higher is ruled out by the grid and the forward search.
    /// `played_before` is the level from a coarser grid, which saves this one its own bisection.
    async fn checked(
        &mut self,
        query: &Query<'_>,
        played_before: Option<f64>,
        pace: &Pace,
    ) -> Option<Level> {
        let mut likely = if played_before.is_some() {
            played_before
        } else {
            self.by_grid(query, pace).await
        };
        let (mut level, mut best) = (None, played_before);
        for _ in 0..MOST_ROUNDS {
            let bracket = self.played(query, likely, best, pace).await;
            let Some(held) = bracket.held else { break };
            let lost = bracket.lost.unwrap_or(held);
            // Right above the level, no grid can tell which side the start is on.
            let above = lost.max(held + MARGIN * query.size(held));
            let judgement = self.judge(query, above, pace).await;
            if judgement.doubt.is_none() && !judgement.viable {
                return Some(Level {
                    held: Some(held),
                    lost,
                    error: above - held,
                    doubt: None,
                });
            }
            level = Some(Level {
                held: Some(held),
                lost: above,
                error: above - held,
                doubt: judgement.doubt.or(Some(Doubt::Survived)),
            });
            if judgement.doubt.is_some() {
                break;
            }
            (likely, best) = (Some(above), Some(above));
        }
        if level.is_some() {
            return level;
        }
        let judgement = self.judge(query, FREE, pace).await;
        let [low, high] = self.problem.span(query.of);
        let doubt = judgement
            .doubt
            .or(judgement.viable.then_some(Doubt::PlayFailed));
        doubt.map(|_| Level {
            held: None,
            lost: high,
            error: high - low,
            doubt,
        })
    }
}

/// A search for the edge between levels that hold and levels that do not: outward from a guess, and then by bisection.
struct Bracket {
    held: Option<f64>,
    lost: Option<f64>,
    guess: f64,
    gap: f64,
    widenings: usize,
}

impl Bracket {
    fn over([low, high]: [f64; 2]) -> Self {
        Self::around([low.midpoint(high), 0.5 * (high - low)])
    }

    fn around([guess, gap]: [f64; 2]) -> Self {
        Self {
            held: None,
            lost: None,
            guess,
            gap,
            widenings: 0,
        }
    }

    fn next_trial(&mut self, query: &Query<'_>) -> Option<f64> {
        let outward = match (self.held, self.lost) {
            (None, None) => return Some(self.guess),
            (Some(held), Some(lost)) => {
                let is_wide =
                    lost - held > query.tolerance * query.size(held.abs().min(lost.abs()));
                // Many maximins are exactly 0, which halving would only creep up to.
                return is_wide.then(|| match held {
                    _ if held < 0.0 && 0.0 < lost => 0.0,
                    0.0 if lost < 0.1 * self.guess.abs().max(self.gap) => lost / (GROWTH * GROWTH),
                    _ => held.midpoint(lost),
                });
            }
            (Some(held), None) => held + self.gap,
            (None, Some(lost)) => lost - self.gap,
        };
        self.gap *= GROWTH;
        self.widenings += 1;
        (self.widenings <= MOST_WIDENINGS).then_some(outward)
    }

    fn record(&mut self, level: f64, holds: bool) {
        *(if holds {
            &mut self.held
        } else {
            &mut self.lost
        }) = Some(level);
    }
}
