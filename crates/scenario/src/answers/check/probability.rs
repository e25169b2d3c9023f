//! Probabilities, refined until the grid, a coarser grid and seeded runs agree.

use std::rc::Rc;

use leeway_core::Pace;
use leeway_core::kernel::{Doubt, Probabilities, Problem, Trials};

use super::kernel::{self, CheckedKernel, Purpose};
use super::refinement::refine;
use crate::answers::context::Context;
use crate::answers::grid_problem::{GridProblem, states_of_starts};
use crate::limits;

/// The most times that the probabilities are found again on more cells.
const MOST_REFINEMENTS: usize = 2;

/// The most parts that a box of disturbances is cut into.
const MOST_PARTS: usize = 600;

/// Two grids agree if they differ by less than this,
const GRID_TOLERANCE: f64 = 0.01;
/// and by less than this share of the probability, so that a small one is right too,
const RELATIVE_TOLERANCE: f64 = 0.04;
/// plus this, so that one near zero can agree at all.
const LEAST_TOLERANCE: f64 = 5e-4;

/// The grid agrees with the runs if it is within so many of their standard errors, and a little
/// more.
const STANDARD_ERRORS: f64 = 3.0;
const RUNS_TOLERANCE: f64 = 0.003;

/// The most runs, and the most work, from one start.
#[derive(Clone, Copy)]
struct Allowance {
    runs: usize,
    work: u64,
}

/// For checking the grid.
const CHECK: Allowance = Allowance {
    runs: 4_000,
    work: 5_000_000,
};
/// For the same, where the aim is near.
const CLOSE_CHECK: Allowance = Allowance {
    runs: 4_000,
    work: 50_000_000,
};
/// For a figure that comes from the runs.
const FIGURE: Allowance = Allowance {
    runs: 40_000,
    work: 100_000_000,
};
/// For a verdict that turns on them.
const DECISION: Allowance = Allowance {
    runs: 40_000,
    work: 400_000_000,
};

/// The work that the runs from all the starts may take together, each time.
const ALL_RUNS: u64 = 2_000_000_000;

/// A probability is not given as checked if it could be anywhere in a wider interval than this.
const WIDEST: f64 = 0.06;

/// The highest probability of a start from which some disturbances do make every policy fail.
const NOT_QUITE_SURE: f64 = 1.0 - 1e-6;

/// The probability from one start.
#[derive(Clone, Copy)]
pub(in crate::answers) struct Figure {
    pub value: f64,
    /// Where the truth is thought to be.
    pub interval: [f64; 2],
    pub doubt: Option<Doubt>,
    /// The runs that it was checked against or, if the grid was off, that it comes from.
    pub trials: Trials,
    pub is_from_runs: bool,
}

impl Figure {
    /// A probability that needs no runs. With a doubt, it could be anything.
    fn without_runs(value: f64, doubt: Option<Doubt>) -> Self {
        let interval = if doubt.is_some() {
            [0.0, 1.0]
        } else {
            [value; 2]
        };
        Self {
            value,
            interval,
            doubt,
            trials: Trials::default(),
            is_from_runs: false,
        }
    }

    pub fn error(&self) -> f64 {
        (self.value - self.interval[0]).max(self.interval[1] - self.value)
    }
}

pub(in crate::answers) struct CheckedProbabilities {
    pub probabilities: Rc<Probabilities>,
    pub starts: Vec<Figure>,
    /// The robust kernel, on which the probability is 1.
    pub kernel: CheckedKernel,
}

/// What two grids and some runs say of one start.
#[derive(Clone, Copy)]
struct Evidence {
    grid: f64,
    /// The difference from the coarser grid.
    change: f64,
    trials: Trials,
}

impl Evidence {
    fn has_converged(&self) -> bool {
        self.change <= GRID_TOLERANCE.min(RELATIVE_TOLERANCE * self.grid + LEAST_TOLERANCE)
    }

    fn agrees_with_runs(&self) -> bool {
        let [low, high] = self.trials.interval(STANDARD_ERRORS);
        self.trials.runs > 0 && (low - RUNS_TOLERANCE..=high + RUNS_TOLERANCE).contains(&self.grid)
    }

    fn is_good(&self) -> bool {
        self.has_converged() && self.agrees_with_runs()
    }

    /// Whether the runs are too few to say which side of the aim the truth is on.
    fn is_near(&self, aim: f64) -> bool {
        let [low, high] = self.trials.interval(STANDARD_ERRORS);
        (low..=high).contains(&aim)
    }

    fn figure(&self, is_controlled: bool) -> Figure {
        let trials = self.trials;
        if trials.runs == 0 {
            return Figure::without_runs(self.grid, Some(Doubt::Capped));
        }
        let around_grid = [
            (self.grid - self.change).max(0.0),
            (self.grid + self.change).min(1.0),
        ];
        if self.is_good() {
            return Figure {
                value: self.grid,
                interval: around_grid,
                doubt: None,
                trials,
                is_from_runs: false,
            };
        }
        // The runs are of a real policy, so the best is no worse. If there is nothing to choose, it
        // is no better either.
        let [low, high] = trials.interval(STANDARD_ERRORS);
        // A grid that is below its own policy's runs may be as far again below the best policy.
        let best_possible = around_grid[1]
            .max(high + (low - self.grid).max(0.0) * self.change)
            .min(1.0);
        let top = if is_controlled { best_possible } else { high };
        let doubt = if top - low <= WIDEST {
            None
        } else if self.agrees_with_runs() {
            Some(Doubt::GridsDiffer)
        } else if self.grid > high {
            Some(Doubt::PlayFailed)
        } else {
            Some(Doubt::Survived)
        };
        Figure {
            value: trials.share().min(NOT_QUITE_SURE),
            interval: [low, top],
            doubt,
            trials,
            is_from_runs: true,
        }
    }
}

/// The probabilities of a variation of the problem, which are remembered.
pub(in crate::answers) async fn solve(
    grid: &GridProblem<'_>,
    problem: Problem,
    context: &Context,
) -> Rc<Probabilities> {
    context
        .remember(grid.key(&problem), probabilities(problem, &context.pace))
        .await
}

pub(in crate::answers) async fn probabilities(problem: Problem, pace: &Pace) -> Probabilities {
    problem.solve(pace).await.probabilities(pace).await
}

/// The probability from each start. `aim` is the confidence that the verdict is about.
pub(in crate::answers) async fn check(
    grid: &GridProblem<'_>,
    aim: f64,
    context: &Context,
) -> CheckedProbabilities {
    let is_disturbed = grid.problem.is_disturbed();
    // Without disturbances, the map is this kernel.
    let purpose = if is_disturbed {
        Purpose::Verdicts
    } else {
        Purpose::Picture
    };
    let kernel = kernel::check(
        grid,
        grid.problem.clone(),
        purpose,
        &grid.timed_starts(),
        context,
    )
    .await;
    let problem = kernel.mended(grid);
    let mut probabilities = solve(grid, problem.clone(), context).await;

    // Without disturbances, or on the robust kernel, the probability is a yes or a no and has been
    // checked as one.
    let mut starts = vec![];
    let mut open = vec![];
    for (index, (state, judged)) in states_of_starts(grid.scenario)
        .into_iter()
        .zip(&kernel.states)
        .enumerate()
    {
        let judgement = &judged.judgement;
        starts.push(Figure::without_runs(
            if judgement.viable { 1.0 } else { 0.0 },
            judgement.doubt,
        ));
        let is_sure = judgement.viable && judgement.doubt.is_none();
        if is_disturbed && !is_sure && problem.system.holds(state) {
            open.push((index, state));
        }
    }
    if !open.is_empty() {
        let trial = Trial {
            open: &open,
            aim,
            pace: &context.pace,
        };
        let is_controlled = problem.is_controlled();
        let evidence = trial
            .gather_until_good(grid, problem, &mut probabilities, context)
            .await;
        for (&(index, state), evidence) in open.iter().zip(evidence) {
            starts[index] = trial
                .complete(&probabilities, state, evidence)
                .await
                .figure(is_controlled);
        }
    }
    CheckedProbabilities {
        probabilities,
        starts,
        kernel,
    }
}

/// The starts whose probabilities are neither 0 nor 1, on trial by seeded runs.
struct Trial<'a> {
    /// The position and the state of each.
    open: &'a [(usize, &'a [f64])],
    aim: f64,
    pace: &'a Pace,
}

impl Trial<'_> {
    /// Adds runs from a state to those so far. Each start gets an equal share of the work.
    async fn run(
        &self,
        probabilities: &Probabilities,
        state: &[f64],
        so_far: Trials,
        allowance: Allowance,
    ) -> Trials {
        let share = ALL_RUNS / self.open.len() as u64;
        // The allowance is looked at only between runs, so the share also stops one that is very
        // long.
        let runs = probabilities.try_out(
            state,
            so_far,
            allowance.runs,
            allowance.work.min(share / 2),
            self.pace,
        );
        self.pace.within(share, runs).await.unwrap_or(so_far)
    }

    async fn gather(&self, fine: &Probabilities, coarse: &Probabilities) -> Vec<Evidence> {
        let mut controllers = [fine.controller(), coarse.controller()];
        let mut all = vec![];
        for &(_, state) in self.open {
            let [grid, rough] = controllers
                .each_mut()
                .map(|controller| controller.best(state, 0).1.min(NOT_QUITE_SURE));
            let trials = self.run(fine, state, Trials::default(), CHECK).await;
            let mut evidence = Evidence {
                grid,
                change: (grid - rough).abs(),
                trials,
            };
            if evidence.is_good() && evidence.is_near(self.aim) {
                evidence.trials = self.run(fine, state, trials, CLOSE_CHECK).await;
            }
            all.push(evidence);
        }
        all
    }

    /// The evidence on each start, from `best` or from finer grids, which then replace it.
    async fn gather_until_good(
        &self,
        grid: &GridProblem<'_>,
        mut problem: Problem,
        best: &mut Rc<Probabilities>,
        context: &Context,
    ) -> Vec<Evidence> {
        let mut coarse_problem = problem.clone();
        coarse_problem.cells = problem.cells.div_ceil(2);
        let coarse = solve(grid, coarse_problem, context).await;
        let mut evidence = self.gather(best, &coarse).await;
        // With nothing to choose the runs give the answer themselves, and one refinement is for the
        // map's sake.
        let refinements = if problem.is_controlled() {
            MOST_REFINEMENTS
        } else {
            1
        };
        for _ in 0..refinements {
            if evidence.iter().all(Evidence::is_good) || !grid.may_refine() {
                break;
            }
            // Where more cells would not fit, a box of disturbances can still be cut more finely.
            let finer = problem
                .finer()
                .filter(fits_in_memory)
                .unwrap_or_else(|| problem.clone());
            let finer = finer.with_finer_box(MOST_PARTS);
            let key = grid.key(&finer);
            if key == grid.key(&problem) {
                break;
            }
            let solve_finer = async { Rc::new(probabilities(finer.clone(), self.pace).await) };
            let Some(better) = refine(key, solve_finer, context).await else {
                break;
            };
            problem = finer;
            let coarse = std::mem::replace(best, better);
            evidence = self.gather(best, &coarse).await;
        }
        evidence
    }

    /// Where the grid has failed its check, adds enough runs for the figure to come from them.
    async fn complete(
        &self,
        probabilities: &Probabilities,
        state: &[f64],
        mut evidence: Evidence,
    ) -> Evidence {
        if !evidence.is_good() {
            evidence.trials = self
                .run(probabilities, state, evidence.trials, FIGURE)
                .await;
            if evidence.is_near(self.aim) {
                evidence.trials = self
                    .run(probabilities, state, evidence.trials, DECISION)
                    .await;
            }
        }
        evidence
    }
}

fn fits_in_memory(problem: &Problem) -> bool {
    let held = limits::probabilities_held(
        problem.cells,
        problem.system.states().len(),
        problem.horizon.unwrap_or(0),
    );
    // The coarser grids are held too.
    2 * held <= limits::PROBABILITIES
}
