//! The cheapest free schedule of catches, by sequential linear programming.

use alloc::vec;
use alloc::vec::Vec;

use super::{FREE, Plan, Recovery, Trend};
use crate::search::edge;
use crate::simplex::maximise;

/// A plan of more steps than this has one catch for each of so many periods, so that short steps cost little more.
const MOST_FREE_STEPS: usize = 200;
const PERIODS: usize = 25;

/// The steps that share one catch in a plan of this length.
fn period(steps: usize) -> usize {
    if steps > MOST_FREE_STEPS {
        steps.div_ceil(PERIODS)
    } else {
        1
    }
}

impl Recovery<'_> {
    /// A plan over as many years as `plan` that costs no more, and is the cheapest that a local search finds.
    ///
    /// Each round makes every year's margins linear in the catches, solves that programme within a trust region, and
    /// scales the result back until the true margins hold. The last is then verified for ever, like any plan.
    pub async fn cheapest(&self, plan: &Plan) -> Plan {
        let [least, wanted] = self.bounds();
        if plan.cost == 0.0 {
            return plan.clone();
        }
        let (steps, period) = (plan.aims.len(), period(plan.aims.len()));
        let (span, watched) = (wanted - least, self.years_to_watch(plan, period).await);
        let aims_of = |shares: &[f64]| {
            (0..steps)
                .map(|step| wanted - (1.0 - shares[step / period]) * span)
                .collect::<Vec<_>>()
        };
        let mut shares: Vec<f64> = plan
            .aims
            .iter()
            .step_by(period)
            .map(|aim| (aim - least) / span)
            .collect();
        let mut radius = 0.5_f64;
        let mut slopes: Vec<Vec<f64>> = vec![];
        for round in 0..60 {
            if radius < 2e-3 {
                break;
            }
            self.solver.pace.reached(f64::from(round) / 30.0);
            let margins = self.margins(&aims_of(&shares), watched);
            for year in slopes.len()..shares.len() {
                let mut nudged = shares.clone();
                nudged[year] += 1e-5;
                slopes.push(
                    self.margins(&aims_of(&nudged), watched)
                        .iter()
                        .zip(&margins)
                        .map(|(new, old)| (old - new) / 1e-5)
                        .collect(),
                );
                self.solver.spend(steps + watched).await;
            }
            // The variables are the rises from the lowest shares allowed, where every margin holds.
            let lowest: Vec<f64> = shares
                .iter()
                .map(|share| (share - radius).max(0.0))
                .collect();
            let room: Vec<f64> = shares
                .iter()
                .zip(&lowest)
                .map(|(share, low)| (share + radius).min(1.0) - low)
                .collect();
            let row = |(index, margin): (usize, &f64)| {
                let uses: Vec<f64> = slopes.iter().map(|slopes| slopes[index]).collect();
                let budget = margin
                    + uses
                        .iter()
                        .zip(shares.iter().zip(&lowest))
                        .map(|(used, (share, low))| used * (share - low))
                        .sum::<f64>();
                let can_bind = uses
                    .iter()
                    .zip(&room)
                    .map(|(used, room)| used.max(0.0) * room)
                    .sum::<f64>()
                    > budget;
                can_bind.then_some((uses, budget.max(0.0)))
            };
            let rises = maximise(
                &room,
                margins.iter().enumerate().filter_map(row).collect(),
                self.solver.pace,
            )
            .await;
            let trial: Vec<f64> = lowest
                .iter()
                .zip(rises)
                .map(|(low, rise)| low + rise)
                .collect();
            // Only the years that are at neither end give way, if that is enough, so that the others stay round.
            let mut kept = trial.clone();
            for spares_full_years in [true, false] {
                let back = |scale: f64| {
                    trial
                        .iter()
                        .map(|&share| {
                            if spares_full_years && share >= 1.0 {
                                share
                            } else {
                                scale * share
                            }
                        })
                        .collect::<Vec<_>>()
                };
                let worst = |scale: f64| {
                    self.margins(&aims_of(&back(scale)), watched)
                        .into_iter()
                        .fold(1.0, f64::min)
                        + 1e-10
                };
                if !spares_full_years || worst(0.0) >= 0.0 {
                    kept = back(if worst(1.0) >= 0.0 {
                        1.0
                    } else {
                        edge(worst, 0.0, 1.0, 1e-7)
                    });
                    break;
                }
            }
            self.solver.spend(12 * (steps + watched)).await;
            let [hoped, gained] =
                [&trial, &kept].map(|new| new.iter().sum::<f64>() - shares.iter().sum::<f64>());
            if gained > 0.0 {
                (shares, slopes) = (kept, vec![]);
            }
            if hoped.is_nan() || hoped < 1e-5 * plan.cost / span / period as f64 {
                break;
            }
            radius *= if gained > 0.3 * hoped { 1.0 } else { 0.4 };
        }
        self.scaled_back(&aims_of(&shares), 0.999)
            .await
            .filter(|found| found.cost < plan.cost)
            .unwrap_or_else(|| plan.clone())
    }

    /// The relative margin of every threshold in every year of a plan, and for `watched` years of the rule after it.
    fn margins(&self, aims: &[f64], watched: usize) -> Vec<f64> {
        let system = self.solver.system;
        let (mut state, mut next) = (self.start.to_vec(), self.start.to_vec());
        let (mut margins, period) = (vec![], period(aims.len()));
        for year in 0..aims.len() + watched {
            let (thresholds, effort) = match aims.get(year) {
                Some(&aim) => (self.during, self.effort_for(&state, aim)),
                None => (self.target, self.effort_after(&state)),
            };
            system.step(&state, effort, &mut next);
            // Within a period of short steps the margins are nearly straight, so its ends stand for it.
            let is_watched = year % period == 0 || (year + 1) % period == 0 || year == aims.len();
            for (index, &floor) in thresholds
                .iter()
                .enumerate()
                .filter(|(_, floor)| is_watched && **floor != FREE)
            {
                let floor = if index == self.catch {
                    aims.get(year).copied().unwrap_or(floor)
                } else {
                    floor
                };
                let value = if system.trend(index) == Trend::Falls {
                    system.indicator(index, &state, effort)
                } else {
                    system.best(index, &state)
                };
                let size = [self.target[index], floor, 1.0]
                    .into_iter()
                    .find(|size| size.is_normal())
                    .unwrap_or(1.0);
                margins.push(((value - floor) / size.abs()).clamp(-1e6, 1e6));
            }
            core::mem::swap(&mut state, &mut next);
        }
        margins
    }
}
