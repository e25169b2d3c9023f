//! The backward recursion.

use alloc::vec;
use alloc::vec::Vec;

use super::check::parts_of_a_stride;
use super::descent::{Ending, Sweep};
use super::survey::Survey;
use crate::Pace;
use crate::equations::{Disturbances, System};
use crate::plane::{Grid, Outline, Tracer};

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
    pub(super) survey: Survey,
    /// Whether controls and disturbances are searched more widely than usual.
    pub(super) is_thorough: bool,
    /// Whether every node is looked at, not only the coarse ones and those along the boundary.
    pub(super) is_dense: bool,
    /// For probabilities, how many times more parts than usual a box has along each axis.
    pub(super) box_fineness: usize,
}

impl Problem {
    /// The most steps taken in search of the kernel for ever.
    pub const MOST_STEPS: usize = 5_000;

    /// The kernel for ever, on 512 cells.
    pub fn new(system: System, floors: Vec<f64>, disturbances: Disturbances) -> Self {
        Self {
            system,
            floors,
            early: vec![],
            later: disturbances,
            horizon: None,
            cells: 512,
            survey: Survey::default(),
            is_thorough: false,
            is_dense: false,
            box_fineness: 1,
        }
    }

    /// The grid over the first two states.
    pub fn grid(&self) -> Grid {
        let states = self.system.states();
        let ranges = [0, 1].map(|axis| states.get(axis).map_or([0.0, 1.0], |range| range.ends));
        let grid = Grid::new(&ranges[..states.len().min(2)], self.cells);
        // A line has so few nodes that it costs nothing to look at them all.
        if self.is_dense || (grid.is_line() && self.is_surveyed()) {
            grid.dense()
        } else {
            grid
        }
    }

    /// The disturbances of the step that starts at `time`.
    pub fn disturbances(&self, time: usize) -> &Disturbances {
        self.early.get(time).unwrap_or(&self.later)
    }

    /// Computes the kernel of a system with one or two states.
    ///
    /// For ever, it stops when a step moves no boundary point. A step that would move them all by less than about a
    /// thousandth of a cell counts as none, so a slower drift is missed unless the problem is [`surveyed`](Self::surveyed).
    pub async fn solve(self, pace: &Pace) -> Kernel {
        let (whole, horizon) = (
            Outline::whole(self.grid()),
            self.horizon
                .map(|steps| steps as f64 / self.steps_per_stride()),
        );
        let sweeps = core::cell::Cell::new(0.0);
        let note_progress = |_: &Outline| {
            sweeps.set(sweeps.get() + 1.0);
            // For ever, there is no telling how many are to come.
            pace.reached(sweeps.get() / horizon.unwrap_or(sweeps.get() + 20.0));
            true
        };
        self.solve_from(whole, Self::MOST_STEPS, &note_progress, pace)
            .await
    }

    /// Like [`solve`](Self::solve), from a set that holds the kernel, and for only as long as the set `is_wanted`.
    pub(super) async fn solve_from(
        self,
        from: Outline,
        most_sweeps: usize,
        is_wanted: &dyn Fn(&Outline) -> bool,
        pace: &Pace,
    ) -> Kernel {
        let stride = self.steps_per_stride();
        let early_steps = self.early.len().min(self.horizon.unwrap_or(usize::MAX));
        let planned = self
            .horizon
            .map(|horizon| libm::round((horizon - early_steps) as f64 / stride) as usize);
        let mut history = History::new(from.clone(), stride);
        let mut record = |sweep: Sweep<'_>| {
            history.add(&sweep);
            is_wanted(sweep.set)
        };
        let bottom = self
            .descent(planned.unwrap_or(most_sweeps))
            .run(from, &mut record, pace)
            .await;
        let settled = (bottom.ending == Ending::Settled).then(|| history.steps());

        let (mut early, mut met_undefined) = (vec![], bottom.met_undefined);
        if early_steps > 0 {
            let (mut nodes, mut tracer) = (self.nodes(&bottom.set), Tracer::new(self.grid()));
            for disturbances in self.early[..early_steps].iter().rev() {
                nodes.search.set_disturbances(disturbances);
                nodes.begin_step(false);
                let set = tracer.trace(&mut nodes, pace).await;
                pace.spend(nodes.search.margin.target.measure(&set)).await;
                early.insert(0, set);
            }
            met_undefined |= nodes.search.margin.met_undefined;
        }
        let History {
            sets: tail,
            sweeps,
            timed,
            ..
        } = history;
        let (in_strides, parts) = (self.in_strides_of(stride), parts_of_a_stride(&self));
        let is_capped = self.horizon.is_none() && bottom.ending == Ending::Capped;
        Kernel {
            problem: self,
            in_strides,
            parts,
            is_capped,
            tail,
            early,
            settled,
            sweeps,
            timed,
            met_undefined,
        }
    }
}

/// The sets of a recursion, each with the model's steps that led to it.
struct History {
    sets: Vec<(usize, Outline)>,
    stride: f64,
    sweeps: usize,
    /// The steps up to which those counts are true. A hastened sweep counts as an ordinary one, and stands for more.
    timed: usize,
    /// One set in this many is kept, and the last.
    gap: usize,
    /// The boundary points in the sets.
    size: usize,
}

impl History {
    fn new(first: Outline, stride: f64) -> Self {
        Self {
            sets: vec![(0, first)],
            stride,
            sweeps: 0,
            timed: 0,
            gap: 1,
            size: 0,
        }
    }

    fn steps(&self) -> usize {
        libm::round(self.sweeps as f64 * self.stride) as usize
    }

    fn add(&mut self, sweep: &Sweep<'_>) {
        if !self.sweeps.is_multiple_of(self.gap) {
            self.size -= self.sets.pop().map_or(0, |(_, dropped)| dropped.size());
        }
        if self.size > MOST_KEPT {
            self.gap *= 2;
            self.sets = core::mem::take(&mut self.sets)
                .into_iter()
                .step_by(2)
                .collect();
            self.size = self.sets.iter().map(|(_, set)| set.size()).sum();
        }
        self.sweeps += 1;
        if sweep.is_timed {
            self.timed = self.steps();
        }
        self.size += sweep.set.size();
        self.sets.push((self.steps(), sweep.set.clone()));
    }
}

/// A kernel, with the sets that led to it.
#[derive(Clone, Debug)]
pub struct Kernel {
    problem: Problem,
    /// The same with the step that the recursion took. A shorter one would tell too little of a control.
    pub(super) in_strides: Problem,
    /// The system in whose steps a stride is played, and how many make one.
    pub(super) parts: (System, usize),
    is_capped: bool,
    /// The states that can last so many steps under the later disturbances, in order.
    pub(super) tail: Vec<(usize, Outline)>,
    /// The viable states at each of the first times.
    early: Vec<Outline>,
    settled: Option<usize>,
    pub(super) sweeps: usize,
    timed: usize,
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
        let left = self
            .problem
            .horizon
            .map_or(usize::MAX, |horizon| horizon.saturating_sub(time));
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
        &self.tail[self
            .tail
            .partition_point(|(kept, _)| *kept < steps)
            .min(self.tail.len() - 1)]
        .1
    }

    /// The steps of the recursion that changed the set.
    pub fn steps(&self) -> usize {
        self.tail[self.tail.len() - 1].0 + self.early.len()
    }

    /// The steps up to which [`after`](Self::after) belongs to a known time. Later sets come from hastened steps, and take
    /// longer than their count says.
    pub fn timed_steps(&self) -> usize {
        self.timed + self.early.len()
    }

    /// Whether the recursion ran out of steps while the set was still shrinking.
    pub fn is_capped(&self) -> bool {
        self.is_capped
    }

    /// This kernel's last set, to guide policies under other thresholds. It is not their kernel.
    pub(super) fn as_guide_for(&self, floors: Vec<f64>) -> Self {
        Self {
            problem: Problem {
                floors: floors.clone(),
                ..self.problem.clone()
            },
            in_strides: Problem {
                floors,
                ..self.in_strides.clone()
            },
            parts: self.parts.clone(),
            tail: vec![(0, self.guide(0).clone())],
            early: vec![],
            ..*self
        }
    }

    /// The set that a step which starts at `time` must land in.
    pub(super) fn aim(&self, time: usize) -> &Outline {
        self.at_time(time.saturating_add(self.problem.steps_per_stride() as usize))
    }

    /// The set to aim at in a step that starts at `time`: that which it must land in or, if that is empty, the last that
    /// was not, which is where a path lasts longest.
    pub(super) fn guide(&self, time: usize) -> &Outline {
        let sets = self.tail.iter().rev().map(|(_, set)| set);
        core::iter::once(self.aim(time))
            .chain(sets)
            .find(|set| !set.is_empty())
            .unwrap_or(&self.tail[0].1)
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
