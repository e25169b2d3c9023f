//! The controls on a way back to the kernel.

use alloc::vec;
use alloc::vec::Vec;

use super::Crisis;
use crate::Pace;
use crate::equations::{Control, Disturbance};
use crate::kernel::ascent::{Breadth, Choice, Search};
use crate::kernel::check::{Chooser, Strategy};
use crate::kernel::margin::Margin;
use crate::kernel::{DisturbanceSource, Problem, RunStep};
use crate::plane::Distance;

/// A control is chosen this many times in a stride, so that little is spent after the next set is reached.
const CHOICES_PER_STRIDE: usize = 4;

/// The problem in each stride that a [`Crisis`] takes: with its thresholds, and without.
pub(super) struct Strides(Vec<(usize, [Problem; 2])>);

impl Strides {
    pub fn new(crisis: &Crisis) -> Self {
        let mut strides: Vec<usize> = (0..crisis.sets.len())
            .map(|position| crisis.stride(position))
            .collect();
        strides.dedup();
        let forms = |stride: usize| {
            let kept = crisis.kernel.problem().in_strides_of(stride as f64);
            let free = kept.unconstrained();
            (stride, [kept, free])
        };
        Self(strides.into_iter().map(forms).collect())
    }

    fn of(&self, stride: usize) -> &[Problem; 2] {
        &self.0[self
            .0
            .partition_point(|(own, _)| *own < stride)
            .min(self.0.len() - 1)]
        .1
    }
}

/// A control as shares, the worst disturbance for it, and the steps for which to hold both.
pub(super) struct Move {
    pub shares: Control,
    pub worst: Disturbance,
    pub steps: usize,
}

/// Chooses controls on one path.
pub(super) struct Route<'a> {
    crisis: &'a Crisis,
    strides: &'a Strides,
    /// The policy outside the kernel. [`Strategy::Deepest`] goes from set to set, and any other ignores the thresholds.
    strategy: Strategy,
    in_kernel: Chooser<'a>,
    in_ranges: Chooser<'a>,
    /// The position of the last set, and the searches for its ways on, the best first.
    options: Option<(usize, Vec<Search<'a>>)>,
    last: Control,
    pub work: usize,
}

impl<'a> Route<'a> {
    pub fn new(crisis: &'a Crisis, strides: &'a Strides, strategy: Strategy) -> Self {
        let [kept, free] = strides.of(0);
        let [in_kernel, in_ranges] =
            [(kept, 0), (free, crisis.sets.len() - 1)].map(|(problem, position)| {
                let mut chooser = Chooser::new(problem, &crisis.sets[position]);
                chooser.search.set_disturbances(&problem.later);
                chooser
            });
        Self {
            crisis,
            strides,
            strategy,
            in_kernel,
            in_ranges,
            options: None,
            last: [0.5; 3],
            work: 0,
        }
    }

    /// The move in a state, whose set is at `position` if it has one.
    pub fn choose(&mut self, state: &[f64], position: Option<usize>) -> Move {
        let (shares, worst) = match position {
            Some(0) => by_strategy(&mut self.in_kernel, Strategy::Deepest, state, self.last),
            Some(position) if self.strategy == Strategy::Deepest => {
                self.towards_next_set(state, position)
            }
            _ => by_strategy(&mut self.in_ranges, self.strategy, state, self.last),
        };
        self.work +=
            self.in_kernel.search.margin.take_work() + self.in_ranges.search.margin.take_work();
        self.work += 4 * self.crisis.sets[0].size();
        self.last = shares;
        let stride = self.crisis.stride(
            position
                .filter(|_| self.strategy == Strategy::Deepest)
                .unwrap_or(0),
        );
        Move {
            shares,
            worst: self.costliest(state, shares, worst),
            steps: stride.div_ceil(CHOICES_PER_STRIDE),
        }
    }

    /// Keeps the thresholds and gains a set if possible; else spends a stride to gain one; else waits.
    fn towards_next_set(&mut self, state: &[f64], position: usize) -> (Control, Disturbance) {
        let options = match self.options.take() {
            Some((known, options)) if known == position => options,
            _ => self.options_at(position),
        };
        let mut found: Option<(Choice, Disturbance)> = None;
        for search in &mut self.options.insert((position, options)).1 {
            search.margin.set_state(state);
            let near = search.climb(self.last);
            let best = search.explore(near, Breadth::Wide);
            if found.is_none_or(|(other, _)| best.margin > other.margin) {
                found = Some((best, search.margin.worst(&best.shares, f64::INFINITY).1));
            }
            self.work += search.margin.take_work();
            if best.margin >= 0.0 {
                break;
            }
        }
        found.map_or((self.last, Disturbance::default()), |(best, worst)| {
            (best.shares, worst)
        })
    }

    fn options_at(&mut self, position: usize) -> Vec<Search<'a>> {
        let ([kept, free], sets) = (
            self.strides.of(self.crisis.stride(position)),
            &self.crisis.sets,
        );
        let mut options = vec![];
        for (problem, target) in [(kept, position - 1), (free, position - 1), (kept, position)] {
            let mut search = Search::new(Margin::new(problem, &sets[target]), Distance::FAR);
            search.set_disturbances(&problem.later);
            if target == position && self.crisis.kernel.problem().has_disturbed_thresholds() {
                search.margin.excused = Some(Distance::new(&sets[position - 1]));
            }
            self.work += 20 * sets[target].size();
            options.push(search);
        }
        options
    }

    /// The disturbance that adds most to the count, now and later. That is the one that leaves the least margin, unless
    /// a disturbance can itself break a threshold.
    fn costliest(
        &mut self,
        state: &[f64],
        shares: Control,
        least_margin: Disturbance,
    ) -> Disturbance {
        let problem = self.crisis.kernel.problem();
        if !problem.has_disturbed_thresholds() {
            return least_margin;
        }
        let cost = |noise: &Disturbance| {
            let stride = problem.step(state, problem.system.control_at(shares), *noise);
            let is_broken = stride.failure.is_some();
            let later = self.crisis.steps(&stride.next).unwrap_or(usize::MAX);
            // Between equals, break a threshold now: waiting could go on for ever.
            (later.saturating_add(is_broken.into()), is_broken)
        };
        let noises = &self.in_kernel.search.margin.noises;
        self.work += noises.len() * 4 * self.crisis.sets[0].size();
        noises
            .iter()
            .copied()
            .chain([least_margin])
            .max_by_key(cost)
            .unwrap_or(least_margin)
    }
}

fn by_strategy(
    chooser: &mut Chooser<'_>,
    strategy: Strategy,
    state: &[f64],
    last: Control,
) -> (Control, Disturbance) {
    chooser.search.margin.set_state(state);
    let shares = chooser.choose(strategy, last);
    (
        shares,
        chooser.search.margin.worst(&shares, f64::INFINITY).1,
    )
}

impl Crisis {
    /// A path from `start` with the fewest steps of crisis, for `steps` steps. It is empty if there is no way back.
    pub async fn path(
        &self,
        start: &[f64],
        luck: DisturbanceSource,
        steps: usize,
        pace: &Pace,
    ) -> Vec<RunStep> {
        let steps = if self.position(start).is_some() {
            steps
        } else {
            0
        };
        self.path_by(Strategy::Deepest, start, luck, steps, pace)
            .await
    }

    /// The path from `start` under the strategy of a [`WayBack`](super::WayBack), for `steps` steps or until a state
    /// leaves its range.
    pub async fn path_by(
        &self,
        strategy: Strategy,
        start: &[f64],
        mut luck: DisturbanceSource,
        steps: usize,
        pace: &Pace,
    ) -> Vec<RunStep> {
        let (problem, strides) = (self.kernel.problem(), Strides::new(self));
        let mut route = Route::new(self, &strides, strategy);
        let mut path: Vec<RunStep> = vec![];
        let mut held = Move {
            shares: [0.5; 3],
            worst: Disturbance::default(),
            steps: 0,
        };
        while path.len() < steps {
            let state = path.last().map_or(start, |stride| &stride.next);
            if !problem.system.holds(state) {
                break;
            } else if held.steps == 0 {
                held = route.choose(state, self.position(state));
                pace.spend(core::mem::take(&mut route.work)).await;
            }
            held.steps -= 1;
            let noise = luck.draw(&problem.later).unwrap_or(held.worst);
            path.push(problem.step(state, problem.system.control_at(held.shares), noise));
        }
        path
    }
}
