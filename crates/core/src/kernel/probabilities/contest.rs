//! The search for the control that is likeliest to succeed in one state.
//!
//! The probability jumps where a threshold is met, so slopes would be no guide. Instead controls
//! are offered one by one, and the best is polished by a compass search. That is local, so the
//! probability can be a little low.

use super::expectation::Expectation;
use crate::equations::Control;
use crate::kernel::ascent::{Search, apart};

/// A control must beat the best by this much, so that rounding does not make the policy wander.
const LEAST_GAIN: f64 = 1e-7;

/// A polish keeps its step for as long as a round gains more than this.
const STEADY_GAIN: f64 = 1e-4;
/// Otherwise its steps become this many times shorter.
const SHRINKAGE: f64 = 4.0;
/// The most rounds of a polish. It only bounds the work.
const MOST_ROUNDS: usize = 40;
/// Controls nearer than this differ only by rounding.
const SAME_CONTROL: f64 = 1e-12;

/// The bisections in a slide, which place a threshold to 2⁻¹⁸ of a control's range: finer than the
/// last step of any polish.
const SLIDE_HALVINGS: usize = 18;

/// A control, as shares, and its probability of success.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub shares: Control,
    pub probability: f64,
}

/// How hard to polish a control. Steps are shares of each control's range.
#[derive(Clone, Copy)]
pub(super) struct Polish {
    pub first_step: f64,
    /// No shorter step is taken.
    pub least_step: f64,
    /// Whether to cross level stretches first, which costs many evaluations.
    pub slides: bool,
}

/// Keeps the best of the controls that are offered in the state that `expectation` is set to.
pub(super) struct Contest<'c, 'a> {
    pub expectation: &'c mut Expectation<'a>,
    /// The probability at each node one step later.
    pub later: &'c [f32],
    /// A probability at which to stop looking.
    pub enough: f64,
    pub best: Candidate,
}

impl Contest<'_, '_> {
    /// Takes this control if it beats the best, unless that is enough already.
    pub fn offer(&mut self, shares: Control) {
        if self.best.probability < self.enough {
            let probability = self
                .expectation
                .above(&shares, self.later, self.best.probability);
            self.keep_if_better(Candidate {
                shares,
                probability,
            });
        }
    }

    pub fn offer_all(&mut self, controls: &[Control]) {
        for &shares in controls {
            self.offer(shares);
        }
    }

    /// Offers each control's landmarks in turn, for controls that act in steps.
    pub fn offer_landmarks(&mut self, search: &Search<'_>) {
        for axis in 0..self.expectation.controls() {
            self.offer_all(&search.landmarks_along(axis, self.best.shares));
        }
    }

    #[inline]
    fn keep_if_better(&mut self, candidate: Candidate) {
        if candidate.probability > self.best.probability + LEAST_GAIN {
            self.best = candidate;
        }
    }

    /// Improves the best control by ever shorter steps along each axis.
    pub fn polish(&mut self, polish: Polish) {
        if polish.slides {
            for axis in 0..self.expectation.controls() {
                self.slide(axis, 0.0);
                self.slide(axis, 1.0);
            }
        }
        let mut step = polish.first_step;
        let mut came_from = self.best.shares;
        for _ in 0..MOST_ROUNDS {
            let before = self.best.probability;
            // At 0 the ground is level, and short steps would find nothing.
            if step < polish.least_step || before == 0.0 || before >= self.enough {
                break;
            }
            for axis in 0..self.expectation.controls() {
                for way in [-step, step] {
                    let here = self.best.shares;
                    let mut trial = here;
                    trial[axis] = (trial[axis] + way).clamp(0.0, 1.0);
                    // Neither a step into the end of the range nor one straight back can gain.
                    if trial != here && apart(&trial, &came_from) > SAME_CONTROL {
                        self.offer(trial);
                        if self.best.shares != here {
                            came_from = here;
                        }
                    }
                }
            }
            let is_gaining = self.best.probability > before + STEADY_GAIN;
            if !is_gaining {
                step /= SHRINKAGE;
            }
        }
    }

    /// Follows one control towards an `end` of its range for as long as that does no harm, which
    /// crosses level stretches to where a threshold is only just met.
    fn slide(&mut self, axis: usize, end: f64) {
        let may_gain = self.best.probability > 0.0 && self.best.probability < self.enough;
        if !may_gain {
            return;
        }
        let mut harmless = self.best.shares;
        let mut harmful = end;
        for _ in 0..SLIDE_HALVINGS {
            let mut shares = harmless;
            shares[axis] = harmless[axis].midpoint(harmful);
            // The bar is just under the best, so that a tie does not come back as 0.
            let bar = self.best.probability - LEAST_GAIN;
            let probability = self.expectation.above(&shares, self.later, bar);
            self.keep_if_better(Candidate {
                shares,
                probability,
            });
            if probability > 0.0 {
                harmless = shares;
            } else {
                harmful = shares[axis];
            }
        }
    }
}
