//! The check on a time of crisis: the way back is played on the model's own equations, and its
//! count of bad steps is held against the grid's.

use super::Crisis;
use super::play::{Journey, Played};
use super::route::{Route, Strides};
use crate::Pace;
use crate::kernel::check::{Doubt, Examiner, RESOLUTION, Strategy};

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

/// The counts that the grid gives to a start, and to the states within its resolution of it.
/// `None` is beyond the last set.
struct GridCounts {
    least: Option<usize>,
    own: Option<usize>,
    most: Option<usize>,
}

impl Crisis {
    /// The time of crisis from `start`, by the grid and by true paths together.
    pub async fn judge(&self, start: &[f64], pace: &Pace) -> WayBack {
        let problem = self.kernel.problem();
        let mut examiner = Examiner::new(&self.kernel);
        let today = examiner.judge(start, 0, pace).await;
        if today.viable {
            return WayBack {
                steps: Some(0),
                ..self.by_grid(start, today.doubt)
            };
        }
        // A start that may be viable, or is out of its ranges, has no way back to play.
        if today.doubt.is_some() || !problem.system.holds(start) {
            return self.by_grid(start, today.doubt);
        }

        let strides = Strides::new(self);
        let mut fewest = None;
        let mut best_strategy = Strategy::Deepest;
        let mut is_capped = false;
        for strategy in Strategy::all(problem) {
            let journey = Journey::new(self, Route::new(self, &strides, strategy), start);
            // A path is given up once it can no longer beat the best so far.
            let to_beat = fewest.unwrap_or(usize::MAX);
            match journey.play(&mut examiner, to_beat, pace).await {
                Played::Arrives(steps) if fewest.is_none_or(|fewest| steps < fewest) => {
                    fewest = Some(steps);
                    best_strategy = strategy;
                }
                Played::Capped => is_capped = true,
                Played::Arrives(_) | Played::Never => {}
            }
        }
        match fewest {
            Some(played) => self.against_grid(start, played, best_strategy),
            None if is_capped => self.by_grid(start, Some(Doubt::Capped)),
            None => self.by_grid(start, self.doubt_of_no_way_back(start)),
        }
    }

    /// The grid's own answer for a start that is not viable, and so has at least one bad step.
    fn by_grid(&self, start: &[f64], doubt: Option<Doubt>) -> WayBack {
        WayBack {
            steps: self.steps(start).map(|steps| steps.max(1)),
            error: 0,
            doubt,
            strategy: Strategy::Deepest,
        }
    }

    fn grid_counts(&self, start: &[f64]) -> GridCounts {
        GridCounts {
            least: self.count_at_depth(start, -RESOLUTION),
            own: self.steps(start),
            most: self.count_at_depth(start, RESOLUTION),
        }
    }

    /// The count of the first set in which a state lies at least so many cells deep.
    fn count_at_depth(&self, state: &[f64], depth: f64) -> Option<usize> {
        let position = self.sets.partition_point(|set| set.depth(state) < depth);
        self.counts.get(position).copied()
    }

    /// Why it is not sure that there is no way back, though no policy found one.
    fn doubt_of_no_way_back(&self, start: &[f64]) -> Option<Doubt> {
        let grid = self.grid_counts(start);
        match (grid.own, grid.most) {
            (None, _) if self.is_complete => None,
            // A set that was never found might have held the start.
            (None, _) => Some(Doubt::Capped),
            (Some(_), Some(_)) => Some(Doubt::PlayFailed),
            (Some(_), None) => Some(Doubt::NearBoundary),
        }
    }

    /// The answer once a strategy has come back after so many bad steps.
    fn against_grid(&self, start: &[f64], played: usize, strategy: Strategy) -> WayBack {
        let grid = self.grid_counts(start);
        let is_disturbed = self.kernel.problem().later.varies();
        // The grid's counts are rounded up to whole strides.
        let stride = self.stride(self.position(start).unwrap_or(0));
        let slack = stride - 1 + (AGREEMENT * played as f64) as usize;
        let beats_grid = grid.least.is_none_or(|least| played + slack < least);
        let lags_grid = grid
            .most
            .is_some_and(|most| played > most.saturating_add(slack));

        // A search for the worst disturbances that looks one step ahead may well fall short of the
        // grid's count. That is no ground for doubt, and the grid's count is then the surer.
        let may_fall_short = is_disturbed && grid.own.is_some();
        let doubt = if !beats_grid {
            lags_grid.then_some(Doubt::PlayFailed)
        } else if may_fall_short {
            None
        } else if self.is_complete {
            Some(Doubt::Survived)
        } else {
            Some(Doubt::Capped)
        };
        let steps = match grid.own {
            Some(own) if may_fall_short && own > played + slack => own,
            Some(_) | None => played.max(1),
        };
        WayBack {
            steps: Some(steps),
            error: grid.own.map_or(0, |own| own.abs_diff(played)),
            doubt,
            strategy,
        }
    }
}
