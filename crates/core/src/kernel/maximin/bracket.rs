//! The search for the edge between levels that hold and levels that do not: outward from a guess,
//! and then by bisection.

use super::{LevelGuess, Query};

/// Each step outward is this many times longer than the last. More would reach a far edge sooner,
/// and leave a wider bracket to halve.
const GROWTH: f64 = 4.0;
/// The most steps outward, so that the search ends if every level holds, or none does.
const MOST_WIDENINGS: usize = 20;

/// If 0 holds and a level under this share of the guess does not, the maximin is likely to be 0.
const NEAR_ZERO: f64 = 0.1;

pub(super) struct LevelBracket {
    /// The highest level that is known to hold.
    pub held: Option<f64>,
    /// The lowest that is known not to.
    pub lost: Option<f64>,
    guess: f64,
    /// The length of the next step outward.
    gap: f64,
    /// The steps outward so far.
    pub widenings: usize,
}

impl LevelBracket {
    /// A search that knows only the span of the indicator's values.
    pub fn over([low, high]: [f64; 2]) -> Self {
        Self::around(LevelGuess {
            level: low.midpoint(high),
            error: 0.5 * (high - low),
        })
    }

    pub fn around(guess: LevelGuess) -> Self {
        Self {
            held: None,
            lost: None,
            guess: guess.level,
            gap: guess.error,
            widenings: 0,
        }
    }

    /// The level to try next, unless the search is over.
    pub fn next_trial(&mut self, query: &Query<'_>) -> Option<f64> {
        match (self.held, self.lost) {
            (None, None) => Some(self.guess),
            (Some(held), None) => self.widen_to(held + self.gap),
            (None, Some(lost)) => self.widen_to(lost - self.gap),
            (Some(held), Some(lost)) => {
                let size = query.size(held.abs().min(lost.abs()));
                let is_wide = lost - held > query.tolerance * size;
                is_wide.then(|| self.between(held, lost))
            }
        }
    }

    fn widen_to(&mut self, level: f64) -> Option<f64> {
        self.gap *= GROWTH;
        self.widenings += 1;
        (self.widenings <= MOST_WIDENINGS).then_some(level)
    }

    fn between(&self, held: f64, lost: f64) -> f64 {
        // Many maximins are exactly 0, which halving would only creep up to.
        if held < 0.0 && 0.0 < lost {
            0.0
        } else if held == 0.0 && lost < NEAR_ZERO * self.guess.abs().max(self.gap) {
            lost / (GROWTH * GROWTH)
        } else {
            held.midpoint(lost)
        }
    }

    pub fn record(&mut self, level: f64, holds: bool) {
        if holds {
            self.held = Some(level);
        } else {
            self.lost = Some(level);
        }
    }
}
