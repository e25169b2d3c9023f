//! The steps of the backward recursion, and the decision that they are over.

use alloc::vec;

use super::Problem;
use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::nodes::Nodes;
use crate::Pace;
use crate::plane::{Distance, Outline, Tracer};

/// The sweeps between two looks at whether hastened steps would get on faster.
const PATIENCE: usize = 48;
/// The points of the boundary that such a look tries.
const PROBES: usize = 24;
/// Hastened steps are taken up if they would move the boundary by this many cells. Less than that is within the
/// error of its place, unless it is right beside a node: there a tenth of that distance counts, down to rounding.
const LEAST_DRIFT: [f64; 2] = [3e-6, 0.05];

/// Why a descent ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ending {
    /// A sweep changed nothing, and no slow drift was found.
    Settled,
    /// The caller had seen enough.
    Stopped,
    /// The sweeps ran out. The set holds the kernel, and may be much larger.
    Capped,
}

/// What the caller is shown after each sweep.
pub(super) struct Sweep<'a> {
    pub set: &'a Outline,
    /// Whether every step so far had the same length, so that the set belongs to a known time.
    pub is_timed: bool,
}

/// The recursion from a set that holds the kernel.
pub(super) struct Descent<'a> {
    /// The problem as it was asked.
    pub problem: &'a Problem,
    /// The model's steps in one sweep.
    pub stride: f64,
    pub most_sweeps: usize,
    /// States that are kept whatever happens.
    pub haven: Option<&'a Outline>,
    /// Successors that excuse a missed threshold.
    pub excused: Option<&'a Outline>,
}

/// The last set of a descent.
pub(super) struct Bottom {
    pub set: Outline,
    pub ending: Ending,
    pub met_undefined: bool,
}

impl Problem {
    /// A descent with the usual stride and nothing kept.
    pub(super) fn descent(&self, most_sweeps: usize) -> Descent<'_> {
        Descent {
            problem: self,
            stride: self.steps_per_stride(),
            most_sweeps,
            haven: None,
            excused: None,
        }
    }

    pub(super) fn nodes(&self, target: &Outline) -> Nodes<'_> {
        // Margins must be true as far out as the next coarse node, for the tracer follows their slope from there.
        let enough = f64::from(self.grid().tile()).max(6.0);
        let mut nodes = Nodes::new(Search::new(Margin::new(self, target), enough));
        nodes.search.set_disturbances(&self.later);
        nodes
    }

    /// The states that can reach `target` in one step.
    pub(super) async fn step_back(&self, target: &Outline, pace: &Pace) -> Outline {
        let mut nodes = self.nodes(target);
        nodes.begin_step(false);
        Tracer::new(self.grid()).trace(&mut nodes, pace).await
    }
}

impl Descent<'_> {
    /// Shrinks `set`, and shows each new one to `goes_on` until that gives false.
    ///
    /// A sweep that moves the boundary by less than about a thousandth of a cell changes nothing, though a drift as slow
    /// as that may still empty the set. So for ever, such a drift is looked for with hastened steps, which then take over.
    pub async fn run(
        &self,
        set: Outline,
        goes_on: &mut dyn FnMut(Sweep<'_>) -> bool,
        pace: &Pace,
    ) -> Bottom {
        let mut stages = vec![(self.problem.in_strides_of(self.stride), 1.0)];
        if self.problem.horizon.is_none() && self.excused.is_none() {
            stages.extend(self.problem.hastened(&stages[0].0.system, self.stride));
        }
        let mut bottom = Bottom {
            set,
            ending: Ending::Capped,
            met_undefined: false,
        };
        let mut sweeps = 0;
        let mut tracer = Tracer::new(self.problem.grid());
        let mut next_stage = Some(0);
        while let Some(stage) = next_stage.take() {
            let (problem, is_timed) = (&stages[stage].0, stage == 0);
            let mut nodes = problem.nodes(&bottom.set);
            nodes.haven = self.haven.map(Distance::new);
            nodes.search.margin.excused = self.excused.map(Distance::new);
            nodes.search.look_for_undefined();
            bottom.ending = Ending::Capped;
            while bottom.ending == Ending::Capped
                && next_stage.is_none()
                && sweeps < self.most_sweeps
            {
                sweeps += 1;
                nodes.begin_step(true);
                let set = tracer.trace(&mut nodes, pace).await;
                if set.is_same(&bottom.set) {
                    bottom.ending = Ending::Settled;
                } else {
                    bottom.set = set;
                    if !goes_on(Sweep {
                        set: &bottom.set,
                        is_timed,
                    }) {
                        bottom.ending = Ending::Stopped;
                        break;
                    }
                    pace.spend(nodes.aim_at(&bottom.set)).await;
                }
                if bottom.ending == Ending::Settled || sweeps % PATIENCE == 0 {
                    let is_worth_it =
                        |&later: &usize| drifts_slowly(&mut nodes, &stages[later], &bottom.set);
                    next_stage = (stage + 1..stages.len()).find(is_worth_it);
                    pace.spend(nodes.search.margin.take_work()).await;
                }
            }
            // A hastened step looks at states that no path visits.
            bottom.met_undefined |= is_timed && nodes.search.margin.met_undefined;
        }
        bottom
    }
}

/// Whether hastened steps would move the boundary of `set` so much further than those of `nodes` as to repay their cost.
fn drifts_slowly(nodes: &mut Nodes<'_>, (hastened, cost): &(Problem, f64), set: &Outline) -> bool {
    if set.is_empty() {
        return false;
    }
    let (ordinary, grid) = (&mut nodes.search, hastened.grid());
    let mut faster = Search::new(Margin::without_target(hastened, &ordinary.margin), 0.0);
    faster.set_disturbances(&hastened.later);
    let (mut usual_loss, mut hastened_loss) = (0.0_f64, 0.0_f64);
    for place in set.spread_along_boundary(PROBES) {
        if nodes
            .haven
            .as_ref()
            .is_some_and(|haven| haven.at(place) > -1.0)
        {
            continue;
        }
        let state = grid.point(place);
        // The depth is interpolated, so it is not quite 0 on the boundary.
        let depth = ordinary.margin.target.at(place).min(0.0);
        let loss = |search: &mut Search<'_>, from| {
            search.margin.set_state(&state);
            let near = search.climb(from);
            let best = if near.margin < depth {
                search.explore(near, Breadth::Wide)
            } else {
                near
            };
            (best.shares, depth - best.margin)
        };
        let (shares, usual) = loss(ordinary, [0.5; 3]);
        core::mem::swap(&mut ordinary.margin.target, &mut faster.margin.target);
        let (_, hastened) = loss(&mut faster, shares);
        core::mem::swap(&mut ordinary.margin.target, &mut faster.margin.target);
        // Where a threshold jumps, a point on the boundary can be lost by any amount. That is no drift.
        if usual < 1.0 {
            usual_loss = usual_loss.max(usual);
            let from_node: f64 = place.iter().map(|at| (at - libm::round(*at)).abs()).sum();
            if hastened > (1.5 * usual).max((0.1 * from_node).clamp(LEAST_DRIFT[0], LEAST_DRIFT[1]))
            {
                hastened_loss = hastened_loss.max(hastened);
            }
        }
    }
    ordinary.margin.add_work(faster.margin.take_work());
    hastened_loss > cost * usual_loss
}
