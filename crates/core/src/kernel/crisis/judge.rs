//! The check on a time of crisis: the way back is played on the model's own equations, and its bad steps are counted.

use alloc::vec;
use alloc::vec::Vec;

use super::Crisis;
use super::route::{Move, Route, Strides};
use crate::Pace;
use crate::kernel::check::{
    Doubt, EPOCH, Examiner, Extent, RESOLUTION, Strategy, Trend, Watch, hull,
};

/// The most moves on a way back.
const MOST_MOVES: usize = 40_000;

/// A path that has settled outside the kernel is followed for at least this many moves.
const LEAST_MOVES: usize = 8 * EPOCH;

/// The most steps that are taken one by one in a move. A longer move is taken in this many longer steps.
const MOST_PARTS: usize = 16;

/// The moment at which a path becomes viable is found to within this share of its count.
const PRECISION: f64 = 0.004;

/// The count on a path may differ from the grid's by this share, and by a stride.
const AGREEMENT: f64 = 0.03;

/// The checked time of crisis from one start.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WayBack {
    /// The fewest steps in which a threshold is broken, or `None` if there is no way back.
    pub steps: Option<usize>,
    /// How far the grid's count is from that on the path that was played.
    pub error: usize,
    /// Why that is not sure.
    pub doubt: Option<Doubt>,
    /// The policy that was played.
    pub strategy: Strategy,
}

/// How a way back ended.
#[derive(Clone, Copy, PartialEq)]
enum Played {
    /// It came to a viable state, after breaking a threshold in so many steps.
    Arrives(usize),
    /// It left the ranges, settled where thresholds keep being broken, or did worse than another.
    Never,
    Capped,
}

impl Crisis {
    /// The time of crisis from `start`, by the grid and by true paths together.
    pub async fn judge(&self, start: &[f64], pace: &Pace) -> WayBack {
        let problem = self.kernel.problem();
        let mut examiner = Examiner::new(&self.kernel);
        let today = examiner.judge(start, 0, pace).await;
        let mut found = WayBack {
            steps: None,
            error: 0,
            doubt: today.doubt,
            strategy: Strategy::Deepest,
        };
        if today.viable || today.doubt.is_some() || !problem.system.holds(start) {
            found.steps = if today.viable {
                Some(0)
            } else {
                self.steps(start).map(|steps| steps.max(1))
            };
            return found;
        }
        let (strides, mut is_capped) = (Strides::new(self), false);
        for strategy in Strategy::all(problem) {
            let to_beat = found.steps.unwrap_or(usize::MAX);
            match self
                .play(
                    Route::new(self, &strides, strategy),
                    &mut examiner,
                    start,
                    to_beat,
                    pace,
                )
                .await
            {
                Played::Arrives(steps) if found.steps.is_none_or(|fewest| steps < fewest) => {
                    (found.steps, found.strategy) = (Some(steps), strategy);
                }
                Played::Capped => is_capped = true,
                Played::Arrives(_) | Played::Never => {}
            }
        }
        // The counts that the grid gives to the states within its resolution of the start.
        let count_beyond = |depth: f64| {
            self.counts
                .get(self.sets.partition_point(|set| set.depth(start) < depth))
                .copied()
        };
        let (least, most, own) = (
            count_beyond(-RESOLUTION),
            count_beyond(RESOLUTION),
            self.steps(start),
        );
        let Some(played) = found.steps else {
            found.steps = own.map(|steps| steps.max(1));
            found.doubt = match (own, most) {
                _ if is_capped => Some(Doubt::Capped),
                (None, _) => (!self.is_complete).then_some(Doubt::Capped),
                (Some(_), Some(_)) => Some(Doubt::PlayFailed),
                (Some(_), None) => Some(Doubt::NearBoundary),
            };
            return found;
        };
        let slack = self.stride(self.position(start).unwrap_or(0)) - 1
            + (AGREEMENT * played as f64) as usize;
        if least.is_none_or(|least| played + slack < least) {
            // A search for the worst disturbances that looks one step ahead may well fall short of the grid's count.
            let is_lucky = problem.later.varies() && own.is_some();
            found.doubt = (!is_lucky).then_some(if self.is_complete {
                Doubt::Survived
            } else {
                Doubt::Capped
            });
        } else if most.is_some_and(|most| played > most.saturating_add(slack)) {
            found.doubt = Some(Doubt::PlayFailed);
        }
        let is_grid_surer = problem.later.varies() && own.is_some_and(|own| own > played + slack);
        found.steps = if is_grid_surer {
            own
        } else {
            Some(played.max(1))
        };
        found.error = own.map_or(0, |own| own.abs_diff(played));
        found
    }

    /// Follows a route against the costliest disturbances until it is in a viable state, or has broken a threshold
    /// in as many steps as the count `to_beat`.
    async fn play(
        &self,
        mut route: Route<'_>,
        examiner: &mut Examiner<'_>,
        start: &[f64],
        to_beat: usize,
        pace: &Pace,
    ) -> Played {
        let problem = self.kernel.problem();
        let mut state = start.to_vec();
        let (mut broken, mut broken_before, mut last_broken) = (0_usize, 0, 0);
        let (mut watch, mut epoch) = (Watch::new(problem.grid().density), None::<Extent>);
        // The start itself is known not to be viable. After each refusal, the next examination waits longer.
        let (mut next_examination, mut wait) = (1, 1);
        let mut unexamined = vec![];
        for count in 0..MOST_MOVES {
            let position = self.position(&state);
            let is_near = position == Some(0) || self.sets[0].distance_to_edge(&state) < RESOLUTION;
            if broken >= to_beat {
                // The start itself needs no second examination.
                let may_have_arrived = is_near && count > 1;
                let arrival = if may_have_arrived {
                    first_viable(&mut unexamined, examiner, pace).await
                } else {
                    None
                };
                return arrival.map_or(Played::Never, Played::Arrives);
            }
            unexamined.push((state.clone(), broken));
            if is_near && count >= next_examination {
                if let Some(broken) = first_viable(&mut unexamined, examiner, pace).await {
                    return Played::Arrives(broken);
                }
                (next_examination, wait) = (count + wait, 4 * wait);
            }
            // A state that the grid has in the kernel, and the examiner has not, must still make its way there.
            let position = position
                .map(|position| position.max(1))
                .filter(|&position| position < self.sets.len());
            let Some(added) = self.make(&route.choose(&state, position), &mut state) else {
                return Played::Never;
            };
            broken = broken.saturating_add(added);
            last_broken = if added > 0 { count } else { last_broken };
            pace.spend(
                core::mem::take(&mut route.work) + MOST_PARTS * problem.system.tape.registers(),
            )
            .await;

            let here = [state[0], state[state.len() - 1]].map(|value| [value; 2]);
            epoch = Some(epoch.map_or(here, |so_far| hull(so_far, here)));
            let Some(mut ended) = epoch.take_if(|_| (count + 1) % EPOCH == 0) else {
                continue;
            };
            if state.len() == 1 {
                ended[1] = [0.0; 2];
            }
            match watch.add(ended, [RESOLUTION, 0.0]) {
                // A disturbance can keep a path out of the kernel for ever, and yet break nothing more.
                Trend::Settled
                    if count >= LEAST_MOVES
                        && problem.later.varies()
                        && 2 * last_broken < count
                        && position.is_some() =>
                {
                    return Played::Arrives(broken);
                }
                Trend::Settled if count >= LEAST_MOVES => {
                    return first_viable(&mut unexamined, examiner, pace)
                        .await
                        .map_or(Played::Never, Played::Arrives);
                }
                Trend::Creeping(leap) if position.is_none() => {
                    for ((value, [low, high]), range) in state
                        .iter_mut()
                        .zip(leap.moves)
                        .zip(problem.system.states())
                    {
                        // The state is at the end of its epoch, which is the side that leads.
                        *value = (*value + if high > 0.0 { high } else { low })
                            .clamp(range.ends[0], range.ends[1]);
                    }
                    broken = broken
                        .saturating_add((leap.epochs * (broken - broken_before) as f64) as usize);
                }
                Trend::Settled | Trend::Spreading | Trend::Drifting | Trend::Creeping(_) => {}
            }
            broken_before = broken;
        }
        Played::Capped
    }

    /// Makes a move, and gives the steps in which it breaks a threshold; `None` if it leaves the ranges.
    fn make(&self, chosen: &Move, state: &mut Vec<f64>) -> Option<usize> {
        let problem = self.kernel.problem();
        let (parts, each) = if chosen.steps <= 4 * MOST_PARTS {
            (chosen.steps, 1)
        } else {
            (MOST_PARTS, chosen.steps / MOST_PARTS)
        };
        let lengthened = (each > 1).then(|| problem.system.lengthened(each as f64, 0));
        let mut evaluator = lengthened.as_ref().unwrap_or(&problem.system).evaluator();
        let mut broken = 0;
        for _ in 0..parts {
            let step = evaluator.evaluate(
                state,
                problem.system.control_at(chosen.shares),
                chosen.worst,
            );
            broken += each * usize::from(problem.failure(step).is_some());
            *state = step.successor();
            if !problem.system.holds(state) {
                return None;
            }
        }
        Some(broken)
    }
}

/// If the last of some states on a way back is viable, the steps that were broken before the first that is. Otherwise
/// they are forgotten. Each state comes with those steps.
async fn first_viable(
    states: &mut Vec<(Vec<f64>, usize)>,
    examiner: &mut Examiner<'_>,
    pace: &Pace,
) -> Option<usize> {
    let mut is_viable = async |state: &[f64]| {
        let judgement = examiner.judge(state, 0, pace).await;
        judgement.viable && judgement.doubt.is_none()
    };
    if !is_viable(&states.last()?.0).await {
        states.clear();
        return None;
    }
    let (mut low, mut high) = (0, states.len() - 1);
    while (states[high].1 - states[low].1) as f64 > PRECISION * states[high].1 as f64 {
        let middle = low.midpoint(high);
        if is_viable(&states[middle].0).await {
            high = middle
        } else {
            low = middle + 1
        }
    }
    Some(states[high].1)
}
