//! Probabilities, refined until the grid, a coarser grid and seeded runs agree.

use std::rc::Rc;

use leeway_core::equations::Stability;
use leeway_core::kernel::{Doubt, Probabilities, Problem, Trials};

use super::REFINEMENT_BUDGET;
use super::kernel::{self, Purpose};
use crate::answers::setting::{Setting, states_of_starts};
use crate::engine::Context;
use crate::limits;

/// The most times that the probabilities are found again on more cells.
const MOST_REFINEMENTS: usize = 2;

/// The most parts that a box of disturbances is cut into.
const MOST_PARTS: usize = 600;

/// Two grids agree if they differ by less than the first of these, and by less than the second share of the probability
/// plus the third.
const GRID_TOLERANCE: (f64, f64, f64) = (0.01, 0.04, 5e-4);

/// The grid agrees with the runs if it is within so many of their standard errors, and a little more.
const STANDARD_ERRORS: f64 = 3.0;
const RUNS_TOLERANCE: f64 = 0.003;

/// The most runs and the most work from one start: for a check, for a figure that comes from the runs, and for a verdict
/// that turns on them.
const CHECK: (usize, u64) = (4_000, 5_000_000);
const FIGURE: (usize, u64) = (40_000, 100_000_000);
const DECISION: (usize, u64) = (40_000, 400_000_000);

/// The work that the runs from all the starts may take together, each time.
const ALL_RUNS: u64 = 2_000_000_000;

/// A probability is not given as checked if it could be anywhere in a wider interval than this.
const WIDEST: f64 = 0.06;

/// The highest probability of a start from which some disturbances do make every policy fail.
const NOT_QUITE_SURE: f64 = 1.0 - 1e-6;

/// The probability from one start.
#[derive(Clone, Copy)]
pub(in crate::answers) struct Probability {
    pub value: f64,
    /// Where the truth is thought to be.
    pub interval: [f64; 2],
    pub doubt: Option<Doubt>,
    /// The runs that it was checked against or, if the grid was off, that it comes from.
    pub trials: Trials,
    pub is_from_runs: bool,
}

impl Probability {
    fn sure(value: f64, doubt: Option<Doubt>) -> Self {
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

pub(in crate::answers) struct Checked {
    pub chance: Rc<Probabilities>,
    pub starts: Vec<Probability>,
    /// The robust kernel, on which the probability is 1.
    pub kernel: kernel::Checked,
}

/// What two grids and some runs say of one start.
#[derive(Clone, Copy)]
struct Reading {
    grid: f64,
    /// The difference from the coarser grid.
    change: f64,
    trials: Trials,
}

impl Reading {
    fn has_converged(&self) -> bool {
        self.change
            <= GRID_TOLERANCE
                .0
                .min(GRID_TOLERANCE.1 * self.grid + GRID_TOLERANCE.2)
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

    fn probability(&self, is_controlled: bool) -> Probability {
        let around_grid = [
            (self.grid - self.change).max(0.0),
            (self.grid + self.change).min(1.0),
        ];
        let mut found = Probability {
            interval: around_grid,
            trials: self.trials,
            ..Probability::sure(self.grid, None)
        };
        if self.trials.runs == 0 {
            return Probability::sure(self.grid, Some(Doubt::Capped));
        } else if self.is_good() {
            return found;
        }
        // The runs are of a real policy, so the best is no worse. If there is nothing to choose, it is no better either.
        let [low, high] = self.trials.interval(STANDARD_ERRORS);
        (found.value, found.is_from_runs) = (self.trials.share().min(NOT_QUITE_SURE), true);
        // A grid that is below its own policy's runs may be as far again below the best policy.
        let best_possible = around_grid[1]
            .max(high + (low - self.grid).max(0.0) * self.change)
            .min(1.0);
        found.interval = [low, if is_controlled { best_possible } else { high }];
        if found.interval[1] - found.interval[0] > WIDEST {
            found.doubt = Some(if self.agrees_with_runs() {
                Doubt::GridsDiffer
            } else if self.grid > high {
                Doubt::PlayFailed
            } else {
                Doubt::Survived
            });
        }
        found
    }
}

pub(in crate::answers) async fn solve(
    setting: &Setting<'_>,
    problem: Problem,
    context: &Context,
) -> Rc<Probabilities> {
    let key = setting.key(&problem);
    context
        .remember(key, async {
            problem
                .solve(&context.pace)
                .await
                .probabilities(&context.pace)
                .await
        })
        .await
}

/// The probability from each start. `aim` is the confidence that the verdict is about.
pub(in crate::answers) async fn check(
    setting: &Setting<'_>,
    aim: f64,
    context: &Context,
) -> Checked {
    let (pace, states) = (&context.pace, states_of_starts(setting.scenario));
    let timed: Vec<(&[f64], usize)> = states.iter().map(|&state| (state, 0)).collect();
    // Without chance, the map is this kernel.
    let purpose = if setting.problem.is_disturbed() {
        Purpose::Verdicts
    } else {
        Purpose::Picture
    };
    let kernel = kernel::check(setting, setting.problem.clone(), purpose, &timed, context).await;
    let mut problem = kernel.mended(setting);
    let mut chance = solve(setting, problem.clone(), context).await;

    // Without chance, or on the robust kernel, the probability is a yes or a no and has been checked as one.
    let mut starts: Vec<Probability> = kernel
        .states
        .iter()
        .map(|judged| Probability::sure(judged.judgement.viable.into(), judged.judgement.doubt))
        .collect();
    let is_open = |&index: &usize| {
        let is_sure = starts[index].value == 1.0 && starts[index].doubt.is_none();
        problem.is_disturbed() && !is_sure && problem.system.holds(states[index])
    };
    let open: Vec<usize> = (0..states.len()).filter(is_open).collect();
    if open.is_empty() {
        return Checked {
            chance,
            starts,
            kernel,
        };
    }

    let try_out = async |chance: &Probabilities,
                         state: &[f64],
                         so_far: Trials,
                         (runs, work): (usize, u64)| {
        let share = ALL_RUNS / open.len() as u64;
        pace.within(
            share,
            chance.try_out(state, so_far, runs, work.min(share / 2), pace),
        )
        .await
        .unwrap_or(so_far)
    };
    let mut coarse = problem.clone();
    coarse.cells = problem.cells.div_ceil(2);
    let mut coarse = solve(setting, coarse, context).await;
    let mut readings = vec![];
    for refinement in 0..=MOST_REFINEMENTS {
        readings.clear();
        let mut gamblers = [chance.controller(), coarse.controller()];
        for &index in &open {
            let [grid, rough] = gamblers
                .each_mut()
                .map(|gambler| gambler.best(states[index], 0).1.min(NOT_QUITE_SURE));
            let trials = try_out(&chance, states[index], Trials::default(), CHECK).await;
            let mut reading = Reading {
                grid,
                change: (grid - rough).abs(),
                trials,
            };
            if reading.is_good() && reading.is_near(aim) {
                reading.trials =
                    try_out(&chance, states[index], trials, (CHECK.0, 10 * CHECK.1)).await;
            }
            readings.push(reading);
        }
        drop(gamblers);
        // With nothing to choose the runs give the answer themselves, and one refinement is for the map's sake.
        let most = if problem.is_controlled() {
            MOST_REFINEMENTS
        } else {
            1
        };
        if readings.iter().all(Reading::is_good)
            || refinement == most
            || setting.stability == Stability::Unstable
        {
            break;
        }
        let finer = problem
            .finer()
            .filter(fits_in_memory)
            .unwrap_or_else(|| problem.clone())
            .with_finer_box(MOST_PARTS);
        let key = setting.key(&finer);
        if key == setting.key(&problem) {
            break;
        }
        let solve = async { Rc::new(finer.clone().solve(pace).await.probabilities(pace).await) };
        let Some(better) = Option::clone(
            &*context
                .remember(key, pace.within(REFINEMENT_BUDGET, solve))
                .await,
        ) else {
            break;
        };
        (problem, coarse, chance) = (finer, chance, better);
    }
    for (&index, mut reading) in open.iter().zip(readings) {
        if !reading.is_good() {
            reading.trials = try_out(&chance, states[index], reading.trials, FIGURE).await;
            if reading.is_near(aim) {
                reading.trials = try_out(&chance, states[index], reading.trials, DECISION).await;
            }
        }
        starts[index] = reading.probability(problem.is_controlled());
    }
    Checked {
        chance,
        starts,
        kernel,
    }
}

fn fits_in_memory(problem: &Problem) -> bool {
    let nodes = (problem.cells as u64 + 1).pow(problem.system.states().len() as u32);
    // The coarser grids are held too.
    2 * nodes * (problem.horizon.unwrap_or(0) as u64 + 4) <= limits::PROBABILITIES
}
