//! Using a kernel: the verdict on a state, its viable controls, and runs under a policy.

use alloc::vec;
use alloc::vec::Vec;

use super::ascent::{Breadth, Choice, Search};
use super::margin::{Limit, Margin};
use super::{Kernel, Problem, Proof};
use crate::equations::{Control, Disturbance, Disturbances, Evaluator};
use crate::monotone::FREE;
use crate::plane::{Grid, Outline, outline_of};
use crate::search::edge;
use crate::{Pace, Random};

/// How the control is chosen at each step.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Policy {
    /// The control with the greatest margin.
    Safest,
    /// The viable control that guarantees most of this indicator.
    Most(usize),
    /// The last control while it stays viable, then the nearest that is. The first is given, or else the safest.
    Steady(Option<Control>),
    /// This control, viable or not.
    Constant(Control),
    /// The control that the proof keeps for the state, where there is one, and else the safest.
    Proved,
}

/// How the disturbance is chosen at each step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum DisturbanceSource {
    /// Always this one.
    Fixed(Disturbance),
    /// At random.
    Random(Random),
    /// The one that leaves the least margin.
    Worst,
}

/// What goes wrong in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// This indicator misses its threshold.
    Indicator(usize),
    /// This state ends up out of its range.
    State(usize),
    /// An expression is undefined.
    Undefined,
}

/// One step of a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RunStep {
    /// The control.
    pub control: Control,
    /// The disturbance.
    pub noise: Disturbance,
    /// The indicators.
    pub indicators: Vec<f64>,
    /// The state after the step.
    pub next: Vec<f64>,
    /// What went wrong.
    pub failure: Option<Failure>,
}

impl DisturbanceSource {
    /// The next disturbance, unless it is the worst, which depends on the control.
    pub(super) fn draw(&mut self, set: &Disturbances) -> Option<Disturbance> {
        match self {
            Self::Fixed(noise) => Some(*noise),
            Self::Random(random) => Some(set.draw(random)),
            Self::Worst => None,
        }
    }
}

impl Problem {
    /// Takes one step. A threshold may be missed by a billionth, which is as near as the search for a control comes.
    pub fn step(&self, state: &[f64], control: Control, noise: Disturbance) -> RunStep {
        let mut evaluator = self.system.evaluator();
        let step = evaluator.evaluate(state, control, noise);
        let indicators = (0..self.floors.len())
            .map(|index| step.indicator(index))
            .collect();
        RunStep {
            control,
            noise,
            indicators,
            next: step.successor(),
            failure: self.failure(step),
        }
    }

    /// What goes wrong in a step that has been evaluated.
    pub(super) fn failure(&self, step: &Evaluator<'_>) -> Option<Failure> {
        let states = 0..self.system.states().len();
        let mut limited = (0..self.floors.len()).filter(|&index| self.floors[index] != FREE);
        if states.clone().any(|axis| step.next(axis).is_nan())
            || limited.clone().any(|i| !step.indicator(i).is_finite())
        {
            return Some(Failure::Undefined);
        }
        let missed = limited.find(|&index| {
            step.indicator(index) < self.floors[index] - 1e-9 * self.floors[index].abs()
        });
        let lost = states
            .clone()
            .find(|&axis| !self.system.states()[axis].holds(step.next(axis)));
        missed.map(Failure::Indicator).or(lost.map(Failure::State))
    }
}

/// Chooses controls by a kernel.
pub struct Controller<'a> {
    kernel: &'a Kernel,
    search: Search<'a>,
    aim: &'a Outline,
    proof: Option<&'a Proof>,
    /// A control that the proof holds for several steps, and the times at which it applies.
    held: Option<(Control, core::ops::Range<usize>)>,
}

impl<'a> Controller<'a> {
    /// A pilot for a kernel.
    pub fn new(kernel: &'a Kernel) -> Self {
        let aim = kernel.aim(0);
        Self {
            kernel,
            search: Search::new(Margin::new(&kernel.in_strides, aim), 1e4),
            aim,
            proof: None,
            held: None,
        }
    }

    /// Gives [`Policy::Proved`] its controls.
    pub fn use_proof(&mut self, proof: &'a Proof) {
        self.proof = Some(proof);
    }

    fn prepare(&mut self, state: &[f64], time: usize, aim: &'a Outline) {
        if !core::ptr::eq(self.aim, aim) {
            self.aim = aim;
            self.search.margin.target.measure(aim);
        }
        self.search
            .set_disturbances(self.kernel.problem().disturbances(time));
        self.search.margin.set_state(state);
    }

    fn best(&mut self, from: Control, breadth: Breadth) -> Choice {
        let near = self.search.climb(from);
        self.search.explore(near, breadth)
    }

    /// The safest control in `state` at `time`, if any is viable. It is judged at the state itself, not at a node.
    pub fn viable_control(&mut self, state: &[f64], time: usize) -> Option<Control> {
        let problem = self.kernel.problem();
        self.prepare(state, time, self.kernel.aim(time));
        let best = self.best([0.5; 3], Breadth::Thorough);
        let is_over = problem.horizon.is_some_and(|horizon| time >= horizon);
        (problem.system.holds(state) && (is_over || best.margin >= 0.0))
            .then(|| problem.system.control_at(best.shares))
    }

    /// For how many steps the thresholds can be guaranteed from a state that is not viable, under the later
    /// disturbances.
    pub fn steps_left(&self, state: &[f64]) -> usize {
        self.kernel.tail[self.longest_set(state)].0
    }

    fn longest_set(&self, state: &[f64]) -> usize {
        self.kernel
            .tail
            .partition_point(|(_, set)| set.contains(state))
            .saturating_sub(1)
    }

    /// The viable values of the first two controls in a start. A third is held at its safest value.
    pub async fn viable_controls(&mut self, start: &[f64], cells: usize, pace: &Pace) -> Outline {
        let system = &self.kernel.problem().system;
        self.prepare(start, 0, self.kernel.aim(0));
        let safest = self.best([0.5; 3], Breadth::Thorough).shares;
        let wide = |&[low, high]: &[f64; 2]| {
            [
                low,
                if high > low {
                    high
                } else {
                    low + low.abs().max(1.0)
                },
            ]
        };
        let grid = Grid::new(
            &system
                .controls()
                .iter()
                .take(2)
                .map(wide)
                .collect::<Vec<_>>(),
            cells,
        );
        let margin = |[first, second]: [f64; 2]| {
            let [first, second, _] = system.shares_of([first, second, 0.0]);
            if system.holds(start) {
                self.search.judge([first, second, safest[2]]).margin
            } else {
                -1.0
            }
        };
        outline_of(grid, margin, pace).await
    }

    /// The control that a policy takes in `state` at `time`, after `last`.
    ///
    /// Outside the kernel the policies aim to last as long as they can. Those other than the safest keep a margin of
    /// one cell, where there is that much, so that the grid's error does not carry them out.
    pub fn choose(
        &mut self,
        policy: Policy,
        state: &[f64],
        time: usize,
        last: Option<Control>,
    ) -> Control {
        let (kernel, system) = (self.kernel, &self.kernel.problem().system);
        if let Some(control) = (policy == Policy::Proved)
            .then(|| self.proved_control(state, time))
            .flatten()
        {
            return control;
        }
        let from = last.map_or([0.5; 3], |control| system.shares_of(control));
        self.prepare(state, time, kernel.aim(time));
        let mut safest = self.best(from, Breadth::Wide);
        if safest.margin < 0.0 && !kernel.at_time(time).contains(state) {
            self.prepare(
                state,
                time,
                &kernel.tail[self.longest_set(state).saturating_sub(1)].1,
            );
            safest = self.best(from, Breadth::Wide);
        }
        let keep = safest.margin.min(1.0);
        let shares = match policy {
            Policy::Constant(control) => return control,
            Policy::Steady(first) => last.or(first).map_or(safest.shares, |held| {
                self.nearest(system.shares_of(held), safest, keep)
            }),
            Policy::Most(indicator) if safest.margin > keep => {
                self.most(indicator, state, safest, keep)
            }
            _ => safest.shares,
        };
        system.control_at(shares)
    }

    fn proved_control(&mut self, state: &[f64], time: usize) -> Option<Control> {
        if let Some((control, _)) = self
            .held
            .as_ref()
            .filter(|(_, times)| times.contains(&time))
        {
            return Some(*control);
        }
        let (control, steps) = self.proof?.held_control(state)?;
        self.held = Some((control, time + 1..time + steps));
        Some(control)
    }

    /// The control nearest to `held`, on the way to the safest, with a margin of `keep`.
    fn nearest(&mut self, held: Control, safest: Choice, keep: f64) -> Control {
        let along = |share: f64| {
            core::array::from_fn(|index| held[index] + share * (safest.shares[index] - held[index]))
        };
        let mut margin = |share| self.search.judge(along(share)).margin - keep;
        if margin(0.0) >= 0.0 {
            held
        } else {
            along(edge(margin, 1.0, 0.0, 1e-6))
        }
    }

    /// Raises an extra floor on an indicator for as long as a margin of `keep` is left.
    fn most(&mut self, indicator: usize, state: &[f64], mut best: Choice, keep: f64) -> Control {
        let problem = self.kernel.problem();
        let (scale, mut evaluator) = (
            self.search.margin.scales[indicator],
            problem.system.evaluator(),
        );
        let control = problem.system.control_at(best.shares);
        let values = self.search.margin.noises.iter().map(|noise| {
            evaluator
                .evaluate(state, control, *noise)
                .indicator(indicator)
        });
        let mut bound = values.fold(f64::INFINITY, f64::min) - keep / scale;
        let (mut rise, mut growing) = (16.0 / scale, true);
        let enough = core::mem::replace(&mut self.search.enough, keep);
        for _ in 0..40 {
            self.search.margin.limits.push(Limit {
                output: state.len() + indicator,
                bound: bound + rise,
                scale,
            });
            let found = self.search.climb(best.shares);
            self.search.margin.limits.pop();
            growing &= found.margin >= keep;
            if found.margin >= keep {
                (best, bound) = (found, bound + rise);
            }
            rise *= if growing { 2.0 } else { 0.5 };
            if rise * scale < 0.05 {
                break;
            }
        }
        self.search.enough = enough;
        best.shares
    }

    /// Takes one step from `state` at `time` with this control.
    pub fn step(
        &mut self,
        state: &[f64],
        time: usize,
        control: Control,
        luck: &mut DisturbanceSource,
    ) -> RunStep {
        let (kernel, problem) = (self.kernel, self.kernel.problem());
        let noise = luck.draw(problem.disturbances(time)).unwrap_or_else(|| {
            let lost = !kernel.at_time(time).contains(state);
            self.prepare(
                state,
                time,
                if lost {
                    &kernel.tail[self.longest_set(state)].1
                } else {
                    kernel.aim(time)
                },
            );
            self.search
                .margin
                .worst(&problem.system.shares_of(control), f64::INFINITY)
                .1
        });
        problem.step(state, control, noise)
    }

    /// A run of `steps` steps from `start`, or fewer if a state leaves its range or becomes undefined.
    pub async fn run(
        &mut self,
        start: &[f64],
        policy: Policy,
        mut luck: DisturbanceSource,
        steps: usize,
        pace: &Pace,
    ) -> Vec<RunStep> {
        let mut run: Vec<RunStep> = vec![];
        // A choice is good for a stride, so a shorter step need not cost more choices.
        let hold = if policy == Policy::Proved {
            1
        } else {
            self.kernel.problem().steps_per_stride() as usize
        };
        self.held = None;
        for time in 0..steps {
            let (state, last) = run
                .last()
                .map_or((start, None), |stride| (&stride.next, Some(stride.control)));
            if !self.kernel.problem().system.holds(state) {
                break;
            }
            let kept = last.filter(|_| !time.is_multiple_of(hold));
            let control = kept.unwrap_or_else(|| self.choose(policy, state, time, last));
            let stride = self.step(state, time, control, &mut luck);
            run.push(stride);
            pace.spend(self.search.margin.take_work() + 1_000 / hold)
                .await;
        }
        run
    }
}
