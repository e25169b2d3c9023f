//! The greatest probability of meeting every threshold up to a horizon: the kernel's recursion with a weighted mean over
//! the disturbances in place of the worst case, on every node of the grid.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use wide::f64x2;

use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::odds::{Landings, Odds};
use super::{Kernel, Stride};
use crate::equations::Control;
use crate::pace::BURST;
use crate::plane::{Distance, Grid, Reader};
use crate::{Pace, Random};

/// The most landings that are recorded: 24 MB of them. Other nodes are worked out again at each time.
const MOST_LANDINGS: usize = 1_000_000;

/// Probabilities and the policy behind them. These are grid estimates, and are 1 on the robust kernel.
#[derive(Clone, Debug)]
pub struct Chance {
    kernel: Kernel,
    grid: Grid,
    reader: Reader,
    /// For each time up to the horizon, the probability at each node.
    values: Vec<Vec<f32>>,
    /// The best first control at each node, as shares.
    first_controls: Vec<[f32; 3]>,
}

impl Kernel {
    /// The probabilities for this kernel's problem. With no horizon, they are for no steps.
    pub async fn chance(self, pace: &Pace) -> Chance {
        let (horizon, grid) = (self.problem().horizon.unwrap_or(0), self.problem().grid());
        let mut sweep = Sweep::new(&self);
        let mut values = vec![vec![1.0_f32; sweep.controls.len()]];
        for time in (0..horizon).rev() {
            sweep.begin(time);
            let (mut now, mut done) = (vec![0.0; sweep.controls.len()], 0);
            while done < now.len() {
                pace.spend(sweep.go_on(&mut done, &values[0], &mut now)).await;
            }
            pace.reached(1.0 - time as f64 / horizon as f64);
            values.insert(0, now);
        }
        let first_controls = sweep.controls;
        Chance { kernel: self, grid, reader: Reader::new(grid), values, first_controls }
    }
}

/// A pass over the nodes at one time. Passes go forwards and backwards in turn, so good controls spread both ways.
struct Sweep<'a> {
    kernel: &'a Kernel,
    grid: Grid,
    time: usize,
    /// The robust kernel at that time.
    sure: Distance,
    odds: Odds<'a>,
    search: Search<'a>,
    /// The latest best control at each node, as shares.
    controls: Vec<[f32; 3]>,
    /// For a node whose control has kept its probability, the part of `landings` that tells where it leads.
    recorded: Vec<Range<u32>>,
    landings: Vec<Landings>,
}

impl<'a> Sweep<'a> {
    fn new(kernel: &'a Kernel) -> Self {
        let (problem, grid) = (kernel.problem(), kernel.problem().grid());
        let controls = vec![[0.5; 3]; if grid.is_line() { grid.size() + 1 } else { grid.nodes() }];
        let (odds, search) = (Odds::new(problem), Search::new(Margin::new(problem, kernel.set()), 1.0));
        Self {
            kernel,
            grid,
            time: 0,
            sure: Distance::new(kernel.set()),
            odds,
            search,
            recorded: vec![0..0; controls.len()],
            landings: vec![],
            controls,
        }
    }

    fn begin(&mut self, time: usize) {
        self.time = time;
        if time < self.kernel.problem().early.len() {
            self.recorded.fill(0..0);
            self.landings.clear();
        }
        self.sure.measure(self.kernel.at_time(time));
        self.search.margin.target.measure(self.kernel.at_time(time + 1));
        self.search.set_disturbances(self.kernel.problem().disturbances(time));
        self.odds.set_disturbances(self.kernel.problem().disturbances(time));
    }

    /// Does the next nodes, and gives the work done.
    fn go_on(&mut self, done: &mut usize, later: &[f32], now: &mut [f32]) -> usize {
        let (width, mut work) = (self.grid.size() + 1, 0);
        while work < BURST && *done < now.len() {
            let index = if self.time.is_multiple_of(2) { *done } else { now.len() - 1 - *done };
            // Under the same disturbances as the next step, probabilities only fall.
            let ceiling = if self.time >= self.kernel.problem().early.len() { later[index] } else { 1.0 };
            let node = [index % width, index / width];
            now[index] = if ceiling == 0.0 || self.sure.at([node[0] as f64, node[1] as f64]) >= 0.0 {
                f32::from(ceiling > 0.0)
            } else {
                let (shares, probability) = self.best_at(node, ceiling, later);
                self.controls[index] = shares.map(|share| share as f32);
                work += self.odds.take_work() + self.search.margin.take_work() + 2 * self.recorded[index].len();
                (probability as f32).min(ceiling)
            };
            *done += 1;
        }
        work
    }

    /// The best control at a node and its probability, starting from its own last control and its neighbours'.
    fn best_at(&mut self, [i, j]: [usize; 2], ceiling: f32, later: &[f32]) -> (Control, f64) {
        let Self { grid, time, odds, search, controls, recorded, landings, .. } = self;
        let width = grid.size() + 1;
        let (index, enough) = (j * width + i, f64::from(ceiling) - 1e-4);
        let own = controls[index].map(f64::from);
        let known = odds.replay(&landings[recorded[index].start as usize..recorded[index].end as usize], later);
        // A replay is in single precision, whose rounding must not count as a fall.
        if known >= enough && known > 0.0 {
            return (own, if known > f64::from(ceiling) - 3e-7 { ceiling.into() } else { known });
        }
        let state = grid.point([i as f64, j as f64]);
        odds.set_state(&state);
        let (mut best, mut last, start) = ((own, odds.of(&own, later)), own, landings.len() as u32);
        if best.1 >= enough && landings.len() < MOST_LANDINGS {
            odds.record(landings);
        }
        recorded[index] = start..landings.len() as u32;
        for gap in [1, width] {
            let earlier = if time.is_multiple_of(2) { index.wrapping_sub(gap) } else { index + gap };
            if let Some(other) =
                controls.get(earlier).map(|other| other.map(f64::from)).filter(|other| ![own, last].contains(other))
            {
                odds.offer(other, later, &mut best, enough);
                last = other;
            }
        }
        if best.1 >= enough {
            return best;
        }
        // A few nodes look widely, and their neighbours pass on what they find.
        let looks_widely = grid.is_line() || (i + 3 * j + *time).is_multiple_of(8);
        if looks_widely || best.1 == 0.0 || ceiling == 1.0 {
            search.margin.set_state(&state);
            odds.offer(search.climb(best.0).shares, later, &mut best, enough);
        }
        let (lattice, reach) = match (grid.is_line(), looks_widely) {
            (true, _) => (search.lattice(Breadth::Wide), [0.03, 1e-5]),
            (_, true) => (search.lattice(Breadth::Narrow), [0.06, 1e-3]),
            _ => (&[][..], [8e-3, 2e-3]),
        };
        lattice.iter().for_each(|other| odds.offer(*other, later, &mut best, enough));
        odds.polish(later, &mut best, enough, reach);
        best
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
        let place = self.reader.in_cells(self.grid.place(state).map(f64x2::splat));
        self.reader.at(&self.values[0], place).to_array()[0]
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
