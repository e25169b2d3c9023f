//! Time of crisis: the fewest steps in which a threshold must be broken, over the whole future and in the worst case.
//!
//! The states' ranges are never broken: a path that leaves them has no way back. The states with at most `k` such steps
//! are those that can keep the thresholds until, if ever, they can spend one to reach the states with `k − 1`.

use alloc::vec;
use alloc::vec::Vec;

use super::ascent::{Breadth, Search};
use super::margin::Margin;
use super::{Luck, Problem, Stride};
use crate::Pace;
use crate::monotone::FREE;
use crate::plane::Outline;

/// The states with at most 0, 1, 2… steps of crisis. These are grid estimates.
#[derive(Clone, Debug)]
pub struct Crisis {
    problem: Problem,
    sets: Vec<Outline>,
    is_complete: bool,
}

impl Problem {
    fn unconstrained(&self) -> Self {
        Self { floors: vec![FREE; self.floors.len()], ..self.clone() }
    }

    /// The time of crisis for ever, under the later disturbances.
    pub async fn crisis(self, pace: &Pace) -> Crisis {
        let (whole, free) = (Outline::whole(self.grid()), self.unconstrained());
        let mut sets = vec![self.shrink(whole.clone(), None, Self::MOST_STEPS, &|_| true, pace).await];
        // Nothing outside the kernel of the ranges alone has a way back, so each set can start from there.
        let most = free.shrink(whole, None, Self::MOST_STEPS, &|_| true, pace).await;
        let mut is_complete = sets[0].is_empty();
        while !is_complete && sets.len() <= Crisis::MOST_STEPS {
            let last = &sets[sets.len() - 1];
            let haven = free.step_back(last, pace).await;
            let set = self.shrink(most.clone(), Some(&haven), Self::MOST_STEPS, &|_| true, pace).await;
            let cell = 1.0 / (self.grid().density[0] * self.grid().density[1]);
            is_complete = set.area() < last.area() + 0.02 * cell;
            pace.reached(set.area() / most.area());
            sets.extend((!is_complete).then_some(set));
        }
        Crisis { problem: self, sets, is_complete }
    }
}

impl Crisis {
    /// The most steps of crisis that are looked for.
    pub const MOST_STEPS: usize = 300;

    /// The states with at most 0, 1, 2… steps of crisis.
    pub fn sets(&self) -> &[Outline] {
        &self.sets
    }

    /// Whether the sets stopped growing, so that the other states have no way back at all.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The fewest steps of crisis from a state.
    pub fn steps(&self, state: &[f64]) -> Option<usize> {
        self.sets.iter().position(|set| set.contains(state))
    }

    /// A path from `start` with the fewest steps of crisis, for `steps` steps. It is empty if there is no way back.
    pub async fn path(&self, start: &[f64], mut luck: Luck, steps: usize, pace: &Pace) -> Vec<Stride> {
        let free = self.problem.unconstrained();
        let mut searches = [&self.problem, &free].map(|problem| Search::new(Margin::new(problem, &self.sets[0]), 1e4));
        let mut path: Vec<Stride> = vec![];
        while path.len() < steps {
            let state = path.last().map_or(start, |stride| &stride.next);
            let Some(count) = self.steps(state) else { break };
            // Keep the thresholds and gain a step if possible; else spend one; else wait.
            let mut options = vec![];
            for (which, set) in [(0, count.saturating_sub(1)), (1, count.saturating_sub(1)), (0, count)]
                .into_iter()
                .take(if count == 0 { 1 } else { 3 })
            {
                let search = &mut searches[which];
                pace.spend(search.margin.target.measure(&self.sets[set])).await;
                search.set_disturbances(&self.problem.later);
                search.margin.set_state(state);
                let near = search.climb([0.5; 3]);
                let best = search.explore(near, Breadth::Wide);
                options.push((best, search.margin.worst(&best.shares, f64::INFINITY).1));
                if best.margin >= 0.0 {
                    break;
                }
            }
            let Some((best, worst)) = options.into_iter().max_by(|a, b| a.0.margin.total_cmp(&b.0.margin)) else {
                break;
            };
            let noise = luck.draw(&self.problem.later).unwrap_or(worst);
            path.push(self.problem.stride(state, self.problem.system.control_at(best.shares), noise));
        }
        path
    }
}
