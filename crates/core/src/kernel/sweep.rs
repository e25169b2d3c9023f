//! One step of the recursion for probabilities.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::Kernel;
use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::odds::{Landings, Odds};
use crate::equations::Control;
use crate::pace::BURST;
use crate::plane::{Distance, Grid};

/// The most landings that are recorded: 24 MB of them. Other nodes are worked out again at each time.
const MOST_LANDINGS: usize = 1_000_000;

/// A pass over the nodes at one time. Passes go forwards and backwards in turn, so good controls spread both ways.
pub(super) struct Sweep<'a> {
    kernel: &'a Kernel,
    grid: Grid,
    time: usize,
    /// Without a disturbance the probability is 0 off the kernel, and interpolating it would only smear that.
    is_disturbed: bool,
    /// The robust kernel at that time.
    sure: Distance,
    odds: Odds<'a>,
    search: Search<'a>,
    /// The latest best control at each node, as shares.
    pub controls: Vec<[f32; 3]>,
    /// For a node whose control has kept its probability, the part of `landings` that tells where it leads.
    recorded: Vec<Range<u32>>,
    landings: Vec<Landings>,
}

impl<'a> Sweep<'a> {
    pub fn new(kernel: &'a Kernel) -> Self {
        let (problem, grid) = (kernel.problem(), kernel.problem().grid());
        let controls = vec![
            [0.5; 3];
            if grid.is_line() {
                grid.size() + 1
            } else {
                grid.nodes()
            }
        ];
        let (odds, search) = (
            Odds::new(problem),
            Search::new(Margin::new(problem, kernel.set()), 1.0),
        );
        Self {
            kernel,
            grid,
            time: 0,
            is_disturbed: problem.is_disturbed(),
            sure: Distance::new(kernel.set()),
            odds,
            search,
            recorded: vec![0..0; controls.len()],
            landings: vec![],
            controls,
        }
    }

    pub fn begin(&mut self, time: usize) {
        self.time = time;
        if time < self.kernel.problem().early.len() {
            self.recorded.fill(0..0);
            self.landings.clear();
        }
        self.sure.measure(self.kernel.at_time(time));
        self.search
            .margin
            .target
            .measure(self.kernel.at_time(time + 1));
        self.search
            .set_disturbances(self.kernel.problem().disturbances(time));
        self.odds
            .set_disturbances(self.kernel.problem().disturbances(time));
    }

    /// Does the next nodes, and gives the work done.
    pub fn go_on(&mut self, done: &mut usize, later: &[f32], now: &mut [f32]) -> usize {
        let (width, mut work) = (self.grid.size() + 1, 0);
        while work < BURST && *done < now.len() {
            let index = if self.time.is_multiple_of(2) {
                *done
            } else {
                now.len() - 1 - *done
            };
            // Under the same disturbances as the next step, probabilities only fall.
            let ceiling = if self.time >= self.kernel.problem().early.len() {
                later[index]
            } else {
                1.0
            };
            let node = [index % width, index / width];
            now[index] = if ceiling == 0.0 || self.sure.at([node[0] as f64, node[1] as f64]) >= 0.0
            {
                f32::from(ceiling > 0.0)
            } else if !self.is_disturbed {
                0.0
            } else {
                let (shares, probability) = self.best_at(node, ceiling, later);
                self.controls[index] = shares.map(|share| share as f32);
                work += self.odds.take_work()
                    + self.search.margin.take_work()
                    + 2 * self.recorded[index].len();
                (probability as f32).min(ceiling)
            };
            *done += 1;
        }
        work
    }

    /// The best control at a node and its probability, starting from its own last control and its neighbours'.
    fn best_at(&mut self, [i, j]: [usize; 2], ceiling: f32, later: &[f32]) -> (Control, f64) {
        let Self {
            grid,
            time,
            odds,
            search,
            controls,
            recorded,
            landings,
            ..
        } = self;
        let width = grid.size() + 1;
        let (index, enough) = (j * width + i, f64::from(ceiling) - 1e-4);
        let own = controls[index].map(f64::from);
        let known = odds.replay(
            &landings[recorded[index].start as usize..recorded[index].end as usize],
            later,
        );
        // A replay is in single precision, whose rounding must not count as a fall.
        if known >= enough && known > 0.0 {
            return (
                own,
                if known > f64::from(ceiling) - 3e-7 {
                    ceiling.into()
                } else {
                    known
                },
            );
        }
        let state = grid.point([i as f64, j as f64]);
        odds.set_state(&state);
        let (mut best, mut last, start) = ((own, odds.of(&own, later)), own, landings.len() as u32);
        if best.1 >= enough && landings.len() < MOST_LANDINGS {
            odds.record(landings);
        }
        recorded[index] = start..landings.len() as u32;
        for gap in [1, width] {
            let earlier = if time.is_multiple_of(2) {
                index.wrapping_sub(gap)
            } else {
                index + gap
            };
            if let Some(other) = controls
                .get(earlier)
                .map(|other| other.map(f64::from))
                .filter(|other| ![own, last].contains(other))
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
            odds.offer_landmarks(search, later, &mut best, enough);
        }
        let (lattice, reach) = match (grid.is_line(), looks_widely) {
            (true, _) => (search.lattice(Breadth::Wide), [0.03, 1e-5]),
            (_, true) => (search.lattice(Breadth::Narrow), [0.06, 1e-3]),
            _ => (&[][..], [8e-3, 2e-3]),
        };
        lattice
            .iter()
            .for_each(|other| odds.offer(*other, later, &mut best, enough));
        odds.polish(later, &mut best, enough, reach);
        best
    }
}
