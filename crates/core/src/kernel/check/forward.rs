//! Following true paths forward from a start, until they fail or settle.

use alloc::vec;
use alloc::vec::Vec;

use super::beam::{self, Extent, Reached};
use super::drift::{EPOCH, Trend, Watch};
use super::strategy::{Chooser, Strategy, corners};
use crate::equations::{Control, Disturbance, Disturbances, Evaluator, System};
use crate::kernel::{Failure, Kernel, Problem};
use crate::plane::{Distance, Outline, Point};
use crate::{Pace, Random};

/// The most strides in a run for ever, and the bounds on the least. Between those, a run is as long as the recursion.
const MOST_STRIDES: usize = 6_000;
const LEAST_STRIDES: [usize; 2] = [4 * EPOCH, 400];

/// A stride is played in the model's own steps, or in longer ones that each move a state by at most this many cells.
const PART_CELLS: f64 = 0.25;

/// The states kept at each time, on a line and in a plane: in the search for the worst disturbances, and for controls.
const DISTURBED_WIDTH: [usize; 2] = [3, 10];
const CONTROLLED_WIDTH: [usize; 2] = [8, 28];

/// A list of disturbances is tried whole up to this length.
const MOST_NOISES: usize = 6;

/// Who is searching.
#[derive(Clone, Copy)]
pub(super) enum Side {
    /// The disturbances, for a path on which this strategy fails.
    Against(Strategy),
    /// The controls, for a path that survives. The disturbance is this one throughout or, if `None`, the only one.
    For(Option<Disturbance>),
}

/// How a search ended.
#[derive(Clone, Copy, Debug)]
pub(super) enum Outcome {
    /// Nothing failed, to the horizon or until the paths settled. They kept within this extent.
    Lasts(Extent),
    /// It failed in this way, and in the stride that ends after so many steps, if that is known.
    Fails(Failure, Option<usize>),
    /// The paths were still drifting when the strides ran out.
    Capped,
}

/// The system in whose steps the strides of a problem are played, and how many make one.
pub(in crate::kernel) fn parts_of_a_stride(problem: &Problem) -> (System, usize) {
    let stride = problem.steps_per_stride();
    let parts = libm::ceil(problem.stride_cells() / PART_CELLS);
    if problem.horizon.is_some() || stride <= parts {
        return (problem.system.clone(), stride as usize);
    }
    (problem.system.lengthened(stride / parts, 0), parts as usize)
}

pub(super) struct Forward<'a> {
    kernel: &'a Kernel,
    pub chooser: Chooser<'a>,
    /// The set that `chooser` aims at.
    guide: &'a Outline,
    /// For the parts of a stride, and for a whole one.
    evaluator: Evaluator<'a>,
    in_one: Evaluator<'a>,
    parts: usize,
    /// The disturbances that `chooser` is set to.
    noises: Option<&'a Disturbances>,
    random: Random,
    work: usize,
}

impl<'a> Forward<'a> {
    pub fn new(kernel: &'a Kernel) -> Self {
        let guide = kernel.guide(0);
        Self {
            kernel,
            chooser: Chooser::new(&kernel.in_strides, guide),
            guide,
            evaluator: kernel.parts.0.evaluator(),
            in_one: kernel.in_strides.system.evaluator(),
            parts: kernel.parts.1,
            noises: None,
            random: Random::new(0),
            work: 0,
        }
    }

    /// Sets the chooser's guide and disturbances to those of the stride that starts at `time`.
    pub fn prepare(&mut self, time: usize) {
        let (guide, noises) = (
            self.kernel.guide(time),
            self.kernel.problem().disturbances(time),
        );
        if !core::ptr::eq(self.guide, guide) {
            self.guide = guide;
            self.work += self.chooser.search.margin.target.measure(guide);
        }
        if self
            .noises
            .is_none_or(|known| !core::ptr::eq(known, noises))
        {
            self.chooser.search.set_disturbances(noises);
            self.noises = Some(noises);
        }
    }

    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.work) + self.chooser.search.margin.take_work()
    }

    /// Searches from `start` at time `from`. The same search always ends the same way.
    pub async fn search(&mut self, side: Side, start: &[f64], from: usize, pace: &Pace) -> Outcome {
        let problem = self.kernel.problem();
        let stride = if problem.horizon.is_some() {
            self.parts
        } else {
            problem.steps_per_stride() as usize
        };
        let least = self.kernel.sweeps.clamp(LEAST_STRIDES[0], LEAST_STRIDES[1]);
        let state = [
            start[0],
            if problem.grid().is_line() {
                0.0
            } else {
                start[1]
            },
        ];
        let mut beam = vec![Reached {
            state,
            shares: [0.5; 3],
            promise: 0.0,
        }];
        let mut covered = beam::extent(&beam);
        let mut epoch: Option<Extent> = None;
        let (mut watch, mut trend, mut has_leapt) =
            (Watch::new(problem.grid().density), Trend::Drifting, false);
        self.random = Random::new(0);
        let mut time = from;
        for count in 1..=MOST_STRIDES + problem.early.len() {
            let steps = problem
                .horizon
                .map_or(stride, |horizon| stride.min(horizon.saturating_sub(time)));
            if steps == 0 {
                return Outcome::Lasts(covered);
            }
            let next = self.advance(side, &beam, time, steps.min(self.parts));
            time = time.saturating_add(steps);
            pace.spend(self.take_work()).await;
            let next = match next {
                Ok(next) => next,
                Err(failure) => {
                    return Outcome::Fails(failure, (!has_leapt).then_some(time - from));
                }
            };
            let is_at_rest =
                matches!((&beam[..], &next[..]), ([now], [then]) if now.state == then.state);
            beam = next;
            let extent = beam::extent(&beam);
            covered = beam::hull(covered, extent);
            // With a horizon only reaching it counts, and nothing has settled while the disturbances still change.
            if problem.horizon.is_some() || time <= problem.early.len() {
                continue;
            } else if is_at_rest && !problem.later.varies() {
                return Outcome::Lasts(covered);
            }
            epoch = Some(epoch.map_or(extent, |so_far| beam::hull(so_far, extent)));
            if let Some(ended) = epoch.take_if(|_| count % EPOCH == 0) {
                trend = watch.add(ended, self.room(&beam));
                match trend {
                    Trend::Settled if count >= least => return Outcome::Lasts(covered),
                    Trend::Creeping(leap) => {
                        self.leap(&mut beam, leap.moves);
                        has_leapt = true;
                    }
                    Trend::Settled | Trend::Spreading | Trend::Drifting => {}
                }
            }
        }
        // A chaotic run may touch new ground for ever without going anywhere.
        if trend == Trend::Spreading {
            Outcome::Lasts(covered)
        } else {
            Outcome::Capped
        }
    }

    /// The beam one stride later, or the failure that ends the search.
    fn advance(
        &mut self,
        side: Side,
        beam: &[Reached],
        time: usize,
        parts: usize,
    ) -> Result<Vec<Reached>, Failure> {
        self.prepare(time);
        let problem = self.kernel.problem();
        let (mut reached, mut last_failure) = (vec![], Failure::Undefined);
        for (rank, from) in beam.iter().enumerate() {
            self.chooser.search.margin.set_state(&from.state);
            match side {
                Side::Against(strategy) => {
                    let shares = self.chooser.choose(strategy, from.shares);
                    for noise in self.threats(&shares, problem.disturbances(time)) {
                        let next = self.step(from.state, shares, noise, parts)?;
                        reached.push(Reached {
                            promise: -next.promise,
                            ..next
                        });
                    }
                }
                Side::For(noise) => {
                    let noise = noise.unwrap_or_else(|| problem.disturbances(time).bounds().0);
                    self.chooser
                        .search
                        .set_disturbances(&Disturbances::only(noise));
                    self.noises = None;
                    for shares in self.options(from.shares, rank) {
                        match self.step(from.state, shares, noise, parts) {
                            Ok(next) => reached.push(next),
                            Err(failure) => last_failure = failure,
                        }
                    }
                }
            }
        }
        if reached.is_empty() {
            return Err(last_failure);
        }
        let widths = if matches!(side, Side::For(_)) {
            CONTROLLED_WIDTH
        } else {
            DISTURBED_WIDTH
        };
        let width = widths[usize::from(!problem.grid().is_line())];
        self.work += reached.len() * width.min(reached.len());
        Ok(beam::select(&reached, width))
    }

    /// The disturbances to try against a control: all of a short list, or else the worst and one at random.
    fn threats(&mut self, shares: &Control, set: &Disturbances) -> Vec<Disturbance> {
        if let Disturbances::List(values) = set
            && values.len() <= MOST_NOISES
        {
            return values.iter().map(|(noise, _)| *noise).collect();
        }
        let mut threats = self.chooser.search.margin.threats(shares);
        threats.push(set.draw(&mut self.random));
        threats
    }

    /// The controls to try in the state at this rank of the beam, each moved to meet the limits if it can be.
    fn options(&mut self, last: Control, rank: usize) -> Vec<Control> {
        let problem = self.kernel.problem();
        let random = [(); 3].map(|()| self.random.between(0.0, 1.0));
        let mut strategies: Vec<Strategy> = corners(problem)
            .chain([last, random])
            .map(Strategy::Nearest)
            .collect();
        // The guided search costs most, so it is kept for the most promising state and a few of the others.
        if rank.is_multiple_of(4) {
            strategies.push(Strategy::Deepest);
        }
        let mut options = vec![];
        for strategy in strategies {
            let shares = self.chooser.choose(strategy, last);
            options.extend((!options.contains(&shares)).then_some(shares));
        }
        options
    }

    /// Where a control and a disturbance lead if they are held for a stride, with the depth there as its promise.
    fn step(
        &mut self,
        mut state: Point,
        shares: Control,
        noise: Disturbance,
        mut parts: usize,
    ) -> Result<Reached, Failure> {
        let problem = self.kernel.problem();
        let control = problem.system.control_at(shares);
        let states = problem.system.states().len();
        let after =
            |step: &Evaluator<'_>| [step.next(0), if states > 1 { step.next(1) } else { 0.0 }];
        // Where the motion is slow, a whole stride is no longer than a part is where it is fast.
        if parts > 1 && problem.horizon.is_none() {
            let whole = self.in_one.evaluate(&state, control, noise);
            let (end, density) = (after(whole), self.chooser.search.margin.grid.density);
            self.work += self.kernel.in_strides.system.tape.registers();
            if problem.failure(whole).is_none()
                && (0..2).all(|axis| (end[axis] - state[axis]).abs() * density[axis] <= PART_CELLS)
            {
                (state, parts) = (end, 0);
            }
        }
        self.work += parts * self.kernel.parts.0.tape.registers();
        for _ in 0..parts {
            let step = self.evaluator.evaluate(&state, control, noise);
            if let Some(failure) = problem.failure(step) {
                return Err(failure);
            }
            state = after(step);
        }
        let [depth, inside] = self.depths(state, false);
        Ok(Reached {
            state,
            shares,
            promise: depth.min(inside),
        })
    }

    /// A state's depth in cells: in the guide, and within the ranges' ends, which count if clamped only `with_clamps`.
    fn depths(&self, state: Point, with_clamps: bool) -> [f64; 2] {
        let margin = &self.chooser.search.margin;
        let mut inside = Distance::FAR;
        for (axis, range) in self.kernel.problem().system.states().iter().enumerate() {
            for end in (0..2).filter(|&end| with_clamps || !range.clamps[end]) {
                inside =
                    inside.min((state[axis] - range.ends[end]).abs() * margin.grid.density[axis]);
            }
        }
        [margin.target.at(margin.grid.in_cells(state)), inside]
    }

    /// The beam's least distance in cells from the guide's boundary, and from the window's edges.
    fn room(&self, beam: &[Reached]) -> [f64; 2] {
        let depths = beam.iter().map(|reached| self.depths(reached.state, true));
        depths.fold([Distance::FAR; 2], |least, own| {
            [least[0].min(own[0].abs()), least[1].min(own[1])]
        })
    }

    /// Moves the beam along its drift, but not out of the window: only true steps may fail.
    fn leap(&self, beam: &mut [Reached], moves: Extent) {
        beam::stretch(beam, moves);
        for reached in beam {
            for (value, range) in reached
                .state
                .iter_mut()
                .zip(self.kernel.problem().system.states())
            {
                *value = value.clamp(range.ends[0], range.ends[1]);
            }
        }
    }
}
