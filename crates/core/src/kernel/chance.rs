//! The greatest probability of meeting every threshold up to a horizon: the kernel's recursion with a weighted mean over
//! the disturbances in place of the worst case, on every node of the grid.

use alloc::vec;
use alloc::vec::Vec;

use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::odds::Odds;
use super::{Kernel, Stride};
use crate::equations::Control;
use crate::plane::{Distance, Grid};
use crate::{Pace, Random};

/// Probabilities and the policy behind them. These are grid estimates, and are 1 on the robust kernel.
#[derive(Clone, Debug)]
pub struct Chance {
    kernel: Kernel,
    grid: Grid,
    /// For each time up to the horizon, the probability at each node.
    values: Vec<Vec<f32>>,
    /// The best first control at each node, as shares.
    first_controls: Vec<[f32; 3]>,
}

impl Kernel {
    /// The probabilities for this kernel's problem. With no horizon, they are for no steps.
    pub async fn chance(self, pace: &Pace) -> Chance {
        let (problem, grid) = (self.problem(), self.problem().grid());
        let (horizon, [across, up]) =
            (problem.horizon.unwrap_or(0), [grid.cells[0], if grid.is_line() { 0 } else { grid.cells[1] }]);
        let (width, count) = (across as usize + 1, (across as usize + 1) * (up as usize + 1));
        let (mut odds, mut search) = (Odds::new(problem), Search::new(Margin::new(problem, self.set()), 1.0));
        let (mut values, mut controls) = (vec![vec![1.0_f32; count]], vec![[0.5_f32; 3]; count]);
        for time in (0..horizon).rev() {
            let (sure, later, mut now) = (Distance::new(self.at_time(time)), &values[0], vec![0.0; count]);
            search.margin.target.measure(self.at_time(time + 1));
            search.set_disturbances(problem.disturbances(time));
            odds.set_disturbances(problem.disturbances(time));
            // Under the same disturbances as the next step, probabilities only fall.
            let ceiling = |index: usize| if time >= problem.early.len() { later[index] } else { 1.0 };
            let way = if time % 2 == 0 { 1 } else { -1 };
            for index in (0..count).map(|index| if way > 0 { index } else { count - 1 - index }) {
                let cells = [index % width, index / width].map(|at| at as f64);
                if sure.at(cells) >= 0.0 || ceiling(index) == 0.0 {
                    now[index] = f32::from(ceiling(index) > 0.0);
                    continue;
                }
                let (state, own) = (grid.point(cells), controls[index].map(f64::from));
                odds.set_state(&state);
                let mut best = (own, odds.of(&own, later));
                let enough = f64::from(ceiling(index)) - 1e-4;
                let earlier = [1, width]
                    .into_iter()
                    .filter_map(|gap| controls.get(index.checked_add_signed(-way * gap as isize)?));
                for other in earlier.map(|other| other.map(f64::from)).filter(|other| *other != own) {
                    odds.offer(other, later, &mut best, enough);
                }
                if best.1 < enough {
                    // A few nodes look widely, and their neighbours pass on what they find.
                    let looks_widely = grid.is_line() || (index % width + 3 * (index / width) + time) % 8 == 0;
                    if looks_widely || best.1 == 0.0 || ceiling(index) == 1.0 {
                        search.margin.set_state(&state);
                        odds.offer(search.climb(best.0).shares, later, &mut best, enough);
                    }
                    let lattice = search.lattice(if grid.is_line() { Breadth::Wide } else { Breadth::Narrow });
                    lattice
                        .iter()
                        .filter(|_| looks_widely)
                        .for_each(|other| odds.offer(*other, later, &mut best, enough));
                    let reach = if grid.is_line() {
                        [0.03, 1e-5]
                    } else if looks_widely {
                        [0.06, 1e-3]
                    } else {
                        [8e-3, 2e-3]
                    };
                    odds.polish(later, &mut best, enough, reach);
                }
                (now[index], controls[index]) = ((best.1 as f32).min(ceiling(index)), best.0.map(|share| share as f32));
                pace.spend(odds.take_work() + search.margin.take_work()).await;
            }
            pace.reached(1.0 - time as f64 / horizon as f64);
            values.insert(0, now);
        }
        Chance { kernel: self, grid, values, first_controls: controls }
    }
}

/// Chooses controls by a [`Chance`].
pub struct Gambler<'a> {
    chance: &'a Chance,
    odds: Odds<'a>,
    search: Search<'a>,
    time: Option<usize>,
}

impl Chance {
    /// The robust kernel, on which the probability is 1.
    pub fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    /// The probability in a state, between the nodes' values.
    pub fn interpolated(&self, state: &[f64]) -> f64 {
        super::odds::interpolate(self.grid, &self.values[0], self.grid.place(state))
    }

    /// The best first control at the node nearest to a state, where the probability is between 0 and 1.
    pub fn first_control(&self, state: &[f64]) -> Option<Control> {
        let [i, j] = self.grid.in_cells(self.grid.place(state)).map(|at| (at + 0.5) as usize);
        let index = i.min(self.grid.size())
            + if self.grid.is_line() { 0 } else { j.min(self.grid.size()) * (self.grid.size() + 1) };
        let shares = self.first_controls[index].map(f64::from);
        (self.values[0][index] > 0.0 && self.values[0][index] < 1.0)
            .then(|| self.kernel.problem().system.control_at(shares))
    }

    /// A chooser of controls.
    pub fn gambler(&self) -> Gambler<'_> {
        let problem = self.kernel.problem();
        Gambler {
            chance: self,
            odds: Odds::new(problem),
            search: Search::new(Margin::new(problem, self.kernel.set()), 1e4),
            time: None,
        }
    }
}

impl Gambler<'_> {
    /// The best control in a state at a time, and its probability of meeting every threshold from then on.
    pub fn best(&mut self, state: &[f64], time: usize) -> (Control, f64) {
        let (kernel, problem) = (&self.chance.kernel, self.chance.kernel.problem());
        let Some(later) = self.chance.values.get(time + 1).filter(|_| problem.system.holds(state)) else {
            return (problem.system.control_at([0.5; 3]), problem.system.holds(state).into());
        };
        if self.time.replace(time) != Some(time) {
            self.search.margin.target.measure(kernel.at_time(time + 1));
            self.search.set_disturbances(problem.disturbances(time));
            self.odds.set_disturbances(problem.disturbances(time));
        }
        self.search.margin.set_state(state);
        let near = self.search.climb([0.5; 3]);
        let safest = if near.margin < 0.0 { self.search.explore(near, Breadth::Wide) } else { near };
        let mut best = (safest.shares, 1.0);
        if safest.margin < 0.0 {
            self.odds.set_state(state);
            best.1 = self.odds.of(&best.0, later);
            let known = self.chance.first_control(state).map(|control| problem.system.shares_of(control));
            self.search
                .lattice(Breadth::Wide)
                .iter()
                .chain(&known)
                .for_each(|other| self.odds.offer(*other, later, &mut best, 1.0));
            self.odds.polish(later, &mut best, 1.0, [0.06, 1e-5]);
        }
        (problem.system.control_at(best.0), best.1.min(1.0))
    }

    /// Seeded runs under the policy, each ending at the horizon or at its first failure.
    pub async fn runs(&mut self, start: &[f64], count: usize, seed: u64, pace: &Pace) -> Vec<Vec<Stride>> {
        let (problem, mut random) = (self.chance.kernel.problem(), Random::new(seed));
        let mut runs: Vec<Vec<Stride>> = vec![vec![]; count];
        for time in 0..self.chance.values.len() - 1 {
            for run in runs.iter_mut().filter(|run| run.last().is_none_or(|stride| stride.failure.is_none())) {
                let state = run.last().map_or(start, |stride| &stride.next);
                let stride =
                    problem.stride(state, self.best(state, time).0, problem.disturbances(time).draw(&mut random));
                run.push(stride);
                pace.spend(self.odds.take_work() + self.search.margin.take_work()).await;
            }
        }
        runs
    }
}
