//! The `manage` question: the reader's own moves, one step at a time, judged by the kernel
//! afterwards.

use leeway_core::Random;
use leeway_core::equations::{Disturbance, Disturbances};
use leeway_core::kernel::{Kernel, Problem, RunStep};

use super::best_game::KnownGame;
use super::check::kernel::{CheckedKernel, Purpose};
use super::check::{self, window};
use super::context::{Context, key};
use super::grid_problem::{FIRST_CELLS, GridProblem};
use super::{runs, traded_indicators};
use crate::findings::manage::{GameFindings, Hindsight, Score};
use crate::findings::refusal::Refusal;
use crate::format::{EquationsModel, Manage, Scenario};

/// The cells along each axis of the kernels that judge a game.
const CELLS: usize = 256;

/// A game as far as it has been played.
struct Game<'a> {
    grid: GridProblem<'a>,
    /// The disturbance of every step, played or not.
    disturbances: Vec<Disturbance>,
    /// The start, and the state after each move.
    states: Vec<Vec<f64>>,
}

pub(super) async fn solve(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Manage,
    context: &Context,
) -> Result<GameFindings, Refusal> {
    let grid = GridProblem::new(scenario, model, CELLS, None)?;
    let start = scenario.chosen_start().ok_or(Refusal::NoStart)?;
    // The disturbances are drawn before any move, so everyone with the seed meets the same.
    let mut random = Random::new(scenario.view.seed.into());
    let disturbances = (0..question.years)
        .map(|time| grid.problem.disturbances(time).draw(&mut random))
        .collect();
    let mut game = Game {
        grid,
        disturbances,
        states: vec![start.state.clone()],
    };
    let played = game.play(&question.moves);
    let mut findings = GameFindings {
        played,
        length: question.years,
        score: None,
        hindsight: None,
        warnings: vec![],
    };
    findings.score = game.score(&findings, context).await;
    if !question.reveal && !findings.is_over() {
        return Ok(findings);
    }

    let grid = &game.grid;
    if grid.wants_first_look::<Kernel>(context) {
        let hindsight = Some(game.first_look(context).await);
        context
            .show(GameFindings {
                hindsight,
                ..findings.clone()
            })
            .await;
    }
    let robust = game
        .check(grid.problem.clone(), Purpose::Picture, context)
        .await;
    let (left_kernel, mut is_sure) = first_outside(&robust);
    let mut doomed = left_kernel;
    if let Some(problem) = game.with_foresight(CELLS) {
        let (first_lost, is_loss_sure) =
            first_outside(&game.check(problem, Purpose::Verdicts, context).await);
        doomed = first_lost;
        is_sure &= is_loss_sure;
    }
    findings.hindsight = Some(Hindsight {
        cells: CELLS,
        kernel: robust.best.set().into(),
        left_kernel,
        doomed,
        is_sure,
        area_error: Some(robust.estimate.area_error),
    });
    findings.warnings = window::warnings(grid, &grid.problem, context).await;
    findings.warnings.extend(robust.warnings());
    Ok(findings)
}

impl Game<'_> {
    /// Plays the moves up to the first that fails.
    fn play(&mut self, moves: &[Vec<f64>]) -> Vec<RunStep> {
        let mut played: Vec<RunStep> = vec![];
        for (chosen, &disturbance) in moves.iter().zip(&self.disturbances) {
            let control = runs::within_ranges(self.grid.model, chosen);
            let step = self
                .grid
                .problem
                .step(&self.states[played.len()], control, disturbance);
            let has_failed = step.failure.is_some();
            self.states.push(step.next.clone());
            played.push(step);
            if has_failed {
                break;
            }
        }
        played
    }

    async fn score(&self, findings: &GameFindings, context: &Context) -> Option<Score> {
        let GridProblem {
            scenario,
            model,
            problem,
            ..
        } = &self.grid;
        let indicator = model.indicator_position(&traded_indicators(scenario)[1])?;
        let known = KnownGame {
            problem,
            start: &self.states[0],
            disturbances: &self.disturbances,
            indicator,
        };
        // The best total does not depend on the moves, so playing does not find it again.
        let inputs = key(&(self.grid.key(problem), known.start, known.disturbances));
        let mut possible = *context
            .remember(inputs, known.best_total(&context.pace))
            .await;
        // The move that loses the game may ask for more fish than there are.
        let kept = findings.played.iter().filter(|step| step.failure.is_none());
        let values = kept.map(|step| step.indicators[indicator]);
        let total: f64 = values.filter(|value| value.is_finite()).sum();
        // A player who beats the search has shown that more is possible.
        if findings.is_over() && !findings.is_lost() {
            possible = Some(possible.map_or(total, |found| found.max(total)));
        }
        let step = scenario.clock().step;
        Some(Score {
            indicator,
            total: step * total + 0.0,
            possible: possible.map(|possible| step * possible),
        })
    }

    /// The problem with the disturbances known in advance, if there are any. Its kernel holds the
    /// states from which some moves could still succeed.
    fn with_foresight(&self, cells: usize) -> Option<Problem> {
        if !self.grid.problem.is_disturbed() {
            return None;
        }
        let mut problem = self.grid.on(cells);
        problem.early = self
            .disturbances
            .iter()
            .copied()
            .map(Disturbances::only)
            .collect();
        problem.horizon = Some(self.disturbances.len());
        Some(problem)
    }

    async fn first_look(&self, context: &Context) -> Hindsight {
        let robust = self.grid.solve(self.grid.on(FIRST_CELLS), context).await;
        let left_kernel = self.first_outside_by_grid(&robust);
        let doomed = match self.with_foresight(FIRST_CELLS) {
            Some(problem) => self.first_outside_by_grid(&*self.grid.solve(problem, context).await),
            None => left_kernel,
        };
        Hindsight {
            cells: FIRST_CELLS,
            kernel: robust.set().into(),
            left_kernel,
            doomed,
            is_sure: true,
            area_error: None,
        }
    }

    fn first_outside_by_grid(&self, kernel: &Kernel) -> Option<usize> {
        (0..self.states.len()).find(|&time| !kernel.at_time(time).contains(&self.states[time]))
    }

    async fn check(&self, problem: Problem, purpose: Purpose, context: &Context) -> CheckedKernel {
        let timed: Vec<(&[f64], usize)> = self.states.iter().map(Vec::as_slice).zip(0..).collect();
        check::kernel::check(&self.grid, problem, purpose, &timed, context).await
    }
}

/// The time of the first state that is not viable, and whether no verdict up to it is in doubt.
fn first_outside(checked: &CheckedKernel) -> (Option<usize>, bool) {
    let mut is_sure = true;
    for (time, judged) in checked.states.iter().enumerate() {
        is_sure &= judged.judgement.doubt.is_none();
        if !judged.judgement.viable {
            return (Some(time), is_sure);
        }
    }
    (None, is_sure)
}
