//! The greatest probability of meeting every threshold up to a horizon: the kernel's recursion with a weighted mean over
//! the disturbances in place of the worst case, on every node of the grid.

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::odds::Odds;
use super::sweep::Sweep;
use super::{Kernel, Problem, RunStep};
use crate::equations::{Control, Disturbances};
use crate::plane::{Grid, Outline, Reader};
use crate::{Pace, Random};

/// Probabilities and the policy behind them. These are grid estimates, and are 1 on the robust kernel.
#[derive(Clone, Debug)]
pub struct Probabilities {
    kernel: Kernel,
    grid: Grid,
    reader: Reader,
    /// For each time up to the horizon, the probability at each node.
    values: Vec<Vec<f32>>,
    /// The best first control at each node, as shares.
    first_controls: Vec<[f32; 3]>,
}

impl Problem {
    /// This problem with a box of disturbances cut into twice as many parts along each axis for its probabilities, or as
    /// it is if that would make more than `most_parts`.
    #[must_use]
    pub fn with_finer_box(mut self, most_parts: usize) -> Self {
        if self.later.quadrature(2 * self.box_fineness).0.len() <= most_parts {
            self.box_fineness *= 2;
        }
        self
    }
}

impl Kernel {
    /// The probabilities for this kernel's problem. With no horizon, they are for no steps.
    pub async fn probabilities(self, pace: &Pace) -> Probabilities {
        let (horizon, grid) = (self.problem().horizon.unwrap_or(0), self.problem().grid());
        let mut sweep = Sweep::new(&self);
        let mut values = vec![vec![1.0_f32; sweep.controls.len()]];
        for time in (0..horizon).rev() {
            sweep.begin(time);
            let (mut now, mut done) = (vec![0.0; sweep.controls.len()], 0);
            while done < now.len() {
                pace.spend(sweep.go_on(&mut done, &values[0], &mut now))
                    .await;
            }
            pace.reached(1.0 - time as f64 / horizon as f64);
            values.insert(0, now);
        }
        let first_controls = sweep.controls;
        Probabilities {
            kernel: self,
            grid,
            reader: Reader::new(grid),
            values,
            first_controls,
        }
    }
}

/// Chooses controls by a [`Probabilities`].
pub struct ProbabilityController<'a> {
    chance: &'a Probabilities,
    odds: Odds<'a>,
    search: Search<'a>,
    /// The set and the disturbances that the searches are set to.
    aim: &'a Outline,
    noises: Option<&'a Disturbances>,
}

impl Probabilities {
    /// The robust kernel, on which the probability is 1.
    pub fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    /// The probability in a state, between the nodes' values.
    pub fn interpolated(&self, state: &[f64]) -> f64 {
        if !self.kernel.problem().is_disturbed() {
            return self.kernel.set().contains(state).into();
        }
        let place = self
            .reader
            .in_cells(self.grid.place(state).map(f64x2::splat));
        self.reader.at(&self.values[0], place).to_array()[0]
    }

    /// The best first control at the node nearest to a state, where the probability is between 0 and 1.
    pub fn first_control(&self, state: &[f64]) -> Option<Control> {
        let [i, j] = self
            .grid
            .in_cells(self.grid.place(state))
            .map(|at| (at + 0.5) as usize);
        let index = i.min(self.grid.size())
            + if self.grid.is_line() {
                0
            } else {
                j.min(self.grid.size()) * (self.grid.size() + 1)
            };
        let shares = self.first_controls[index].map(f64::from);
        (self.values[0][index] > 0.0 && self.values[0][index] < 1.0)
            .then(|| self.kernel.problem().system.control_at(shares))
    }

    /// A chooser of controls.
    pub fn controller(&self) -> ProbabilityController<'_> {
        let problem = self.kernel.problem();
        ProbabilityController {
            chance: self,
            odds: Odds::new(problem),
            search: Search::new(Margin::new(problem, self.kernel.set()), 1e4),
            aim: self.kernel.set(),
            noises: None,
        }
    }
}

impl ProbabilityController<'_> {
    /// The best control in a state at a time, and its probability of meeting every threshold from then on.
    pub fn best(&mut self, state: &[f64], time: usize) -> (Control, f64) {
        let (kernel, problem) = (&self.chance.kernel, self.chance.kernel.problem());
        let Some(later) = self
            .chance
            .values
            .get(time + 1)
            .filter(|_| problem.system.holds(state))
        else {
            return (
                problem.system.control_at([0.5; 3]),
                problem.system.holds(state).into(),
            );
        };
        let (aim, noises) = (kernel.at_time(time + 1), problem.disturbances(time));
        if !core::ptr::eq(self.aim, aim) {
            self.aim = aim;
            let work = self.search.margin.target.measure(aim);
            self.search.margin.add_work(work);
        }
        if self
            .noises
            .is_none_or(|known| !core::ptr::eq(known, noises))
        {
            self.noises = Some(noises);
            self.search.set_disturbances(noises);
            self.odds.set_disturbances(noises);
        }
        self.search.margin.set_state(state);
        let near = self.search.climb([0.5; 3]);
        let safest = if near.margin < 0.0 {
            self.search.explore(near, Breadth::Wide)
        } else {
            near
        };
        let mut best = (safest.shares, 1.0);
        if safest.margin < 0.0 && !problem.is_disturbed() {
            best.1 = 0.0;
        } else if safest.margin < 0.0 {
            self.odds.set_state(state);
            best.1 = self.odds.of(&best.0, later);
            let known = self
                .chance
                .first_control(state)
                .map(|control| problem.system.shares_of(control));
            self.search
                .lattice(Breadth::Wide)
                .iter()
                .chain(&known)
                .for_each(|other| self.odds.offer(*other, later, &mut best, 1.0));
            self.odds
                .offer_landmarks(&self.search, later, &mut best, 1.0);
            self.odds.polish(later, &mut best, 1.0, [0.06, 1e-5]);
        }
        (problem.system.control_at(best.0), best.1.min(1.0))
    }

    /// The policy's control in a state at a time.
    pub(super) fn control(&mut self, state: &[f64], time: usize) -> Control {
        let problem = self.chance.kernel.problem();
        if problem.is_controlled() {
            self.best(state, time).0
        } else {
            problem.system.control_at([0.5; 3])
        }
    }

    pub(super) fn take_work(&mut self) -> usize {
        self.odds.take_work() + self.search.margin.take_work()
    }

    /// Seeded runs under the policy, each ending at the horizon or at its first failure.
    pub async fn runs(
        &mut self,
        start: &[f64],
        count: usize,
        seed: u64,
        pace: &Pace,
    ) -> Vec<Vec<RunStep>> {
        let (problem, mut random) = (self.chance.kernel.problem(), Random::new(seed));
        let mut runs: Vec<Vec<RunStep>> = vec![vec![]; count];
        for time in 0..self.chance.values.len() - 1 {
            for run in runs
                .iter_mut()
                .filter(|run| run.last().is_none_or(|stride| stride.failure.is_none()))
            {
                let state = run.last().map_or(start, |stride| &stride.next);
                let stride = problem.step(
                    state,
                    self.control(state, time),
                    problem.disturbances(time).draw(&mut random),
                );
                run.push(stride);
                pace.spend(self.take_work()).await;
            }
        }
        runs
    }
}
