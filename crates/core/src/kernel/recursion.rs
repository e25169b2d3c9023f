//! The backward recursion.

use alloc::vec;
use alloc::vec::Vec;

use super::ascent::Search;
use super::margin::Margin;
use super::nodes::Nodes;
use crate::Pace;
use crate::equations::{Disturbances, System};
use crate::plane::{Distance, Grid, Outline, Tracer};

/// The boundary points kept for replay. Past this, every other step is dropped.
const MOST_KEPT: usize = 3_000_000;

/// A question about a kernel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// The model. Each state's range must have some width.
    pub system: System,
    /// A floor for each indicator, or [`FREE`](crate::monotone::FREE).
    pub floors: Vec<f64>,
    /// The disturbances of the first steps, where they differ from the later ones.
    pub early: Vec<Disturbances>,
    /// The disturbances of every later step.
    pub later: Disturbances,
    /// The number of steps, or `None` for ever. States are held at times 0 to this, and indicators before it.
    pub horizon: Option<usize>,
    /// The cells along each axis.
    pub cells: usize,
}

impl Problem {
    /// The most steps taken in search of the kernel for ever.
    pub const MOST_STEPS: usize = 5_000;

    /// The kernel for ever, on 512 cells.
    pub fn new(system: System, floors: Vec<f64>, disturbances: Disturbances) -> Self {
        Self { system, floors, early: vec![], later: disturbances, horizon: None, cells: 512 }
    }

    /// The grid over the first two states.
    pub fn grid(&self) -> Grid {
        let states = self.system.states();
        let ranges = [0, 1].map(|axis| states.get(axis).map_or([0.0, 1.0], |range| range.ends));
        Grid::new(&ranges[..states.len().min(2)], self.cells)
    }

    /// The disturbances of the step that starts at `time`.
    pub fn disturbances(&self, time: usize) -> &Disturbances {
        self.early.get(time).unwrap_or(&self.later)
    }

    fn nodes(&self, target: &Outline) -> Nodes<'_> {
        let mut nodes = Nodes::new(Search::new(Margin::new(self, target), f64::from(self.grid().tile()).max(6.0)));
        nodes.search.set_disturbances(&self.later);
        nodes
    }

    /// The states that can reach `target` in one step.
    pub(super) async fn step_back(&self, target: &Outline, pace: &Pace) -> Outline {
        let mut nodes = self.nodes(target);
        nodes.begin_step(false);
        Tracer::new(self.grid()).trace(&mut nodes, pace).await
    }

    /// Runs the recursion from a set that holds the kernel, until it settles, `most_steps` are taken or it no longer
    /// `is_wanted`. States in `haven` are kept whatever happens.
    pub(super) async fn shrink(
        &self,
        mut set: Outline,
        haven: Option<&Outline>,
        most_steps: usize,
        is_wanted: &dyn Fn(&Outline) -> bool,
        pace: &Pace,
    ) -> Outline {
        let (mut nodes, mut tracer) = (self.nodes(&set), Tracer::new(self.grid()));
        nodes.haven = haven.map(Distance::new);
        for _ in 0..most_steps {
            nodes.begin_step(true);
            let last = core::mem::replace(&mut set, tracer.trace(&mut nodes, pace).await);
            if set.is_empty() || set.is_same(&last) || !is_wanted(&set) {
                break;
            }
            pace.spend(nodes.search.margin.target.measure(&set)).await;
        }
        set
    }

    /// Computes the kernel of a system with one or two states.
    ///
    /// For ever, it stops when a step moves no boundary point. A step that would move them all by less than about a
    /// thousandth of a cell counts as none, so a drift slower than that is missed.
    pub async fn solve(self, pace: &Pace) -> Kernel {
        let grid = self.grid();
        let mut tail = vec![(0, Outline::whole(grid))];
        let mut nodes = self.nodes(&tail[0].1);
        let mut tracer = Tracer::new(grid);
        let early_steps = self.early.len().min(self.horizon.unwrap_or(usize::MAX));
        let (mut settled, mut kept, mut stride) = (None, 0, 1);
        nodes.search.look_for_undefined();
        for step in 1..=self.horizon.map_or(Self::MOST_STEPS, |horizon| horizon - early_steps) {
            nodes.begin_step(true);
            let set = tracer.trace(&mut nodes, pace).await;
            if tail.last().is_some_and(|(_, last)| set.is_same(last)) {
                settled = Some(step - 1);
                break;
            }
            pace.spend(nodes.search.margin.target.measure(&set)).await;
            pace.reached(step as f64 / self.horizon.unwrap_or(step + 20) as f64);
            if (step - 1) % stride != 0 {
                kept -= tail.pop().map_or(0, |(_, dropped)| dropped.size());
            }
            if kept > MOST_KEPT {
                stride *= 2;
                tail.retain(|(step, _)| step % stride == 0);
                kept = tail.iter().map(|(_, set)| set.size()).sum();
            }
            kept += set.size();
            tail.push((step, set));
        }
        let mut early = vec![];
        for disturbances in self.early[..early_steps].iter().rev() {
            nodes.search.set_disturbances(disturbances);
            nodes.begin_step(false);
            let set = tracer.trace(&mut nodes, pace).await;
            pace.spend(nodes.search.margin.target.measure(&set)).await;
            early.insert(0, set);
        }
        let met_undefined = nodes.search.margin.met_undefined;
        Kernel { problem: self, tail, early, settled, met_undefined }
    }
}

/// A kernel, with the sets that led to it.
#[derive(Clone, Debug)]
pub struct Kernel {
    problem: Problem,
    /// The states that can last so many steps under the later disturbances, in order.
    pub(super) tail: Vec<(usize, Outline)>,
    /// The viable states at each of the first times.
    early: Vec<Outline>,
    settled: Option<usize>,
    met_undefined: bool,
}

impl Kernel {
    /// What was asked.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The viable states.
    pub fn set(&self) -> &Outline {
        self.at_time(0)
    }

    /// The states that are viable at `time`, from then to the horizon.
    pub fn at_time(&self, time: usize) -> &Outline {
        let left = self.problem.horizon.map_or(usize::MAX, |horizon| horizon.saturating_sub(time));
        self.early.get(time).unwrap_or_else(|| self.lasting(left))
    }

    /// The set after `steps` steps of the recursion, or the next one that was kept.
    pub fn after(&self, steps: usize) -> &Outline {
        match steps.checked_sub(self.steps() - self.early.len()) {
            Some(into_early @ 1..) if !self.early.is_empty() => {
                &self.early[self.early.len().saturating_sub(into_early)]
            }
            _ => self.lasting(steps),
        }
    }

    pub(super) fn lasting(&self, steps: usize) -> &Outline {
        &self.tail[self.tail.partition_point(|(kept, _)| *kept < steps).min(self.tail.len() - 1)].1
    }

    /// The steps of the recursion that changed the set.
    pub fn steps(&self) -> usize {
        self.tail[self.tail.len() - 1].0 + self.early.len()
    }

    /// The step after which the set stopped changing, if it did. Early disturbances come after that.
    pub fn settled(&self) -> Option<usize> {
        self.settled
    }

    /// Whether some control that was tried made an expression undefined, and was therefore taken as not viable.
    pub fn met_undefined(&self) -> bool {
        self.met_undefined
    }
}
