//! The cheapest free schedule of catches, by sequential linear programming.
//!
//! The unknowns are *shares*: for each period, how far its catch lies from the least (0) to the
//! target (1). The cost falls as their sum rises.

use alloc::vec;
use alloc::vec::Vec;

use super::{FREE, Plan, Recovery, Verdict};
use crate::search::edge;
use crate::simplex::{LinearConstraint, maximise};

/// A plan of more steps than this has one catch for each period, so that short steps cost little
/// more.
const MOST_FREE_STEPS: usize = 200;

/// The periods of such a plan. Each costs a run of the whole plan in every round.
const PERIODS: usize = 25;

/// The most rounds of the search. The progress that is shown expects half as many.
const MOST_ROUNDS: u32 = 60;

/// How far a share may move in the first round: far enough to reach either end from the middle.
const FIRST_RADIUS: f64 = 0.5;

/// The search ends when a share may move less than this, which is too little to matter to a plan.
const LEAST_RADIUS: f64 = 2e-3;

/// A round that gains no more than this share of what its linear programme promised went too far.
const TRUSTED_GAIN: f64 = 0.3;

/// The factor by which the radius then shrinks. Less finds a radius that can be trusted sooner, but
/// may leave it smaller than it need be.
const SHRINKAGE: f64 = 0.4;

/// The search ends when a round promises to save less than this share of the first plan's cost.
const LEAST_SAVING: f64 = 1e-5;

/// The change in a share by which slopes are measured: small for a true slope, and yet far above
/// the error of the efforts.
const NUDGE: f64 = 1e-5;

/// A relative margin may be this far below 0 by rounding.
const MARGIN_ROUNDING: f64 = 1e-10;

/// Margins are held within this size, so that a run that collapses or explodes has finite slopes.
const LARGEST_MARGIN: f64 = 1e6;

/// The precision to which a round's shares are scaled back, which is well below [`LEAST_SAVING`].
const SCALING_PRECISION: f64 = 1e-7;

/// The runs of the plan that are counted as the work of scaling back.
const SCALING_RUNS: usize = 12;

/// The search watches only so many years, so its result may just miss holding for ever. This share
/// of it is tried next.
const LIKELY_SHARE: f64 = 0.999;

/// The share that is added to every catch to see when a plan that is too greedy fails.
const GREED: f64 = 2e-3;

/// The periods that are watched after a plan, if nothing shows when it would fail. Watching for
/// longer makes every run dearer, and the last scaling back smaller.
const USUAL_WATCH: usize = 60;

/// Otherwise they run to that failure, if it is within so many periods.
const LONGEST_WAIT: usize = 360;

/// And then for so many more, since a plan that is less greedy fails later.
const EXTRA_WATCH: usize = 40;

/// The steps that share one catch in a plan of this length.
fn period(steps: usize) -> usize {
    if steps > MOST_FREE_STEPS {
        steps.div_ceil(PERIODS)
    } else {
        1
    }
}

impl Recovery<'_> {
    /// A plan over as many years as `plan` that costs no more, and is the cheapest that a local
    /// search finds.
    ///
    /// Each round makes every year's margins linear in the catches, solves that programme within a
    /// trust region, and scales the result back until the true margins hold. The last is then
    /// verified for ever, like any plan.
    pub async fn cheapest(&self, plan: &Plan) -> Plan {
        if plan.cost == 0.0 {
            return plan.clone();
        }
        let period = period(plan.aims.len());
        let scheduler = Scheduler {
            recovery: self,
            steps: plan.aims.len(),
            period,
            watched: self.years_to_watch(plan, period).await,
        };
        let shares = scheduler.improve(plan).await;
        match self
            .scaled_back(&scheduler.aims(&shares), LIKELY_SHARE)
            .await
        {
            Some(found) if found.cost < plan.cost => found,
            Some(_) | None => plan.clone(),
        }
    }

    /// The difference between the target catch and the least.
    fn catch_span(&self) -> f64 {
        self.target_catch() - self.least_catch()
    }

    /// How many years after a plan are worth watching: some more than it takes a slightly greedier
    /// one to fail.
    async fn years_to_watch(&self, plan: &Plan, period: usize) -> usize {
        let extra = GREED * self.catch_span();
        let aims: Vec<f64> = plan.aims.iter().map(|aim| aim + extra).collect();
        // Only what happens afterwards is of interest, so nothing may stop it on the way.
        let mut during = vec![FREE; self.during.len()];
        during[self.catch] = self.least_catch();
        let unchecked = Recovery {
            during: &during,
            ..*self
        };
        let Some(greedier) = unchecked.simulate(&aims).await else {
            return USUAL_WATCH * period;
        };
        match self.solver.decide(&greedier.end, self.target).await {
            Verdict::Fails(breach) => {
                let wait = breach.year.unwrap_or(0).min(LONGEST_WAIT * period);
                wait + EXTRA_WATCH * period
            }
            Verdict::Holds(_) | Verdict::Open => USUAL_WATCH * period,
        }
    }

    /// How far an indicator can be above `floor` in `state`, relative to the size of its values.
    fn margin(&self, index: usize, floor: f64, state: &[f64], effort: f64) -> f64 {
        let system = self.solver.system;
        let value = if system.trend(index).is_falling() {
            system.indicator(index, state, effort)
        } else {
            // The effort is chosen to meet this one exactly, so its room is what more could be had.
            system.best(index, state)
        };
        let size = if self.target[index].is_normal() {
            self.target[index].abs()
        } else if floor.is_normal() {
            floor.abs()
        } else {
            1.0
        };
        ((value - floor) / size).clamp(-LARGEST_MARGIN, LARGEST_MARGIN)
    }
}

/// The search for one recovery's shares.
struct Scheduler<'a> {
    recovery: &'a Recovery<'a>,
    /// The length of the plan.
    steps: usize,
    /// The steps that have one share.
    period: usize,
    /// The steps after the plan in which the target's margins count too.
    watched: usize,
}

impl Scheduler<'_> {
    /// The best shares that are found, starting from those of `plan`.
    async fn improve(&self, plan: &Plan) -> Vec<f64> {
        let solver = self.recovery.solver;
        let least = self.recovery.least_catch();
        let span = self.recovery.catch_span();
        let first_aims = plan.aims.iter().step_by(self.period);
        let mut shares: Vec<f64> = first_aims.map(|aim| (aim - least) / span).collect();
        let least_gain = LEAST_SAVING * plan.cost / span / self.period as f64;
        let mut radius = FIRST_RADIUS;
        let mut slopes = vec![];
        for round in 0..MOST_ROUNDS {
            if radius < LEAST_RADIUS {
                break;
            }
            solver
                .pace
                .reached(f64::from(round) / f64::from(MOST_ROUNDS / 2));
            let margins = self.margins(&shares);
            // Slopes are the dear part, and they still serve after a round that did not move.
            if slopes.is_empty() {
                slopes = self.slopes(&shares, &margins).await;
            }
            let trial = self
                .linear_optimum(&shares, radius, &margins, &slopes)
                .await;
            let kept = self.made_feasible(&trial);
            solver
                .spend(SCALING_RUNS * (self.steps + self.watched))
                .await;

            let hoped = sum(&trial) - sum(&shares);
            let gained = sum(&kept) - sum(&shares);
            if gained > 0.0 {
                shares = kept;
                slopes.clear();
            }
            if hoped.is_nan() || hoped < least_gain {
                break;
            }
            let is_trusted = gained > TRUSTED_GAIN * hoped;
            if !is_trusted {
                radius *= SHRINKAGE;
            }
        }
        shares
    }

    /// The catch to aim at in each step.
    fn aims(&self, shares: &[f64]) -> Vec<f64> {
        let wanted = self.recovery.target_catch();
        let span = self.recovery.catch_span();
        (0..self.steps)
            .map(|step| wanted - (1.0 - shares[step / self.period]) * span)
            .collect()
    }

    /// The relative margin of every threshold in every year of a plan, and in the watched years of
    /// the rule after it.
    fn margins(&self, shares: &[f64]) -> Vec<f64> {
        let recovery = self.recovery;
        let aims = self.aims(shares);
        let mut state = recovery.start.to_vec();
        let mut next = state.clone();
        let mut margins = vec![];
        for year in 0..self.steps + self.watched {
            let aim = aims.get(year).copied();
            let effort = match aim {
                Some(aim) => recovery.effort_for(&state, aim),
                None => recovery.effort_after(&state),
            };
            recovery.solver.system.step(&state, effort, &mut next);
            if self.is_checked(year) {
                self.add_margins(&mut margins, aim, &state, effort);
            }
            core::mem::swap(&mut state, &mut next);
        }
        margins
    }

    /// Whether a year's margins count. Within a period of short steps they are nearly straight, so
    /// its ends stand for it.
    fn is_checked(&self, year: usize) -> bool {
        year.is_multiple_of(self.period)
            || (year + 1).is_multiple_of(self.period)
            || year == self.steps
    }

    /// Adds the margins of one year, which has an `aim` if it is within the plan.
    fn add_margins(&self, margins: &mut Vec<f64>, aim: Option<f64>, state: &[f64], effort: f64) {
        let recovery = self.recovery;
        let thresholds = if aim.is_some() {
            recovery.during
        } else {
            recovery.target
        };
        for (index, &threshold) in thresholds.iter().enumerate() {
            if threshold == FREE {
                continue;
            }
            let floor = if index == recovery.catch {
                aim.unwrap_or(threshold)
            } else {
                threshold
            };
            margins.push(recovery.margin(index, floor, state, effort));
        }
    }

    /// For each share, how fast it uses up each of the `margins`.
    async fn slopes(&self, shares: &[f64], margins: &[f64]) -> Vec<Vec<f64>> {
        let mut slopes = vec![];
        for period in 0..shares.len() {
            let mut nudged = shares.to_vec();
            nudged[period] += NUDGE;
            let after = self.margins(&nudged);
            let falls = margins
                .iter()
                .zip(after)
                .map(|(old, new)| (old - new) / NUDGE);
            slopes.push(falls.collect());
            self.recovery.solver.spend(self.steps + self.watched).await;
        }
        slopes
    }

    /// The shares within `radius` of these that would have the greatest sum, if the margins were
    /// linear.
    async fn linear_optimum(
        &self,
        shares: &[f64],
        radius: f64,
        margins: &[f64],
        slopes: &[Vec<f64>],
    ) -> Vec<f64> {
        // The variables are the rises from the lowest shares allowed, where every margin holds.
        let mut lowest = vec![];
        let mut present = vec![];
        let mut room = vec![];
        for share in shares {
            let low = (share - radius).max(0.0);
            lowest.push(low);
            present.push(share - low);
            room.push((share + radius).min(1.0) - low);
        }
        let mut constraints = vec![];
        for (index, margin) in margins.iter().enumerate() {
            let uses: Vec<f64> = slopes.iter().map(|slopes| slopes[index]).collect();
            let used: f64 = uses
                .iter()
                .zip(&present)
                .map(|(rate, rise)| rate * rise)
                .sum();
            let budget = margin + used;
            // A margin that no rise can use up would only make the programme larger.
            let most_used: f64 = uses
                .iter()
                .zip(&room)
                .map(|(rate, room)| rate.max(0.0) * room)
                .sum();
            if most_used > budget {
                let budget = budget.max(0.0);
                constraints.push(LinearConstraint { uses, budget });
            }
        }
        let rises = maximise(&room, constraints, self.recovery.solver.pace).await;
        lowest
            .iter()
            .zip(rises)
            .map(|(low, rise)| low + rise)
            .collect()
    }

    /// The `trial` shares, scaled back until the true margins hold.
    fn made_feasible(&self, trial: &[f64]) -> Vec<f64> {
        // Only the periods that are at neither end give way, if that is enough, so that the others
        // stay round.
        let spares_full = self.worst_margin(&scaled(trial, 0.0, true)) >= 0.0;
        let scale = if self.worst_margin(&scaled(trial, 1.0, spares_full)) >= 0.0 {
            1.0
        } else {
            edge(
                |scale| self.worst_margin(&scaled(trial, scale, spares_full)),
                0.0,
                1.0,
                SCALING_PRECISION,
            )
        };
        scaled(trial, scale, spares_full)
    }

    /// The least margin, with an allowance for rounding.
    fn worst_margin(&self, shares: &[f64]) -> f64 {
        self.margins(shares).into_iter().fold(1.0, f64::min) + MARGIN_ROUNDING
    }
}

/// The shares times `scale`. With `spares_full`, those that take the whole target stay as they are.
fn scaled(shares: &[f64], scale: f64, spares_full: bool) -> Vec<f64> {
    let mut scaled = shares.to_vec();
    for share in &mut scaled {
        let is_spared = spares_full && *share >= 1.0;
        if !is_spared {
            *share *= scale;
        }
    }
    scaled
}

fn sum(shares: &[f64]) -> f64 {
    shares.iter().sum()
}
