//! The highest level of one indicator that can be held for ever.

use alloc::vec::Vec;

use super::{FREE, Solver, Verdict};

/// Without monotonicity, levels from the first year's best down to 0 are scanned in so many steps.
/// Each costs a verdict, and levels that hold only between two are missed.
const SCANNED_STEPS: i32 = 32;

/// Below that, as for a profit that must be negative, each level is this many times as far down.
const DESCENT_FACTOR: f64 = 4.0;

/// The most such levels, which reach 4e9 times the first year's best.
const DESCENTS: i32 = 16;

/// The narrowest bracket, as a share of the first year's best. Around 0, no relative width is ever
/// reached.
const LEAST_WIDTH: f64 = 1e-9;

/// The share of the tolerance to which each end of a band of undecided levels is found. That leaves
/// half of it for the band itself.
const OPEN_EDGE: f64 = 0.25;

/// Bounds on a maximin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bracket {
    /// A level that holds for ever, or `None` if no level was shown to.
    pub lower: Option<f64>,
    /// No higher level holds (under the least-effort rule, if the system is not monotone).
    pub upper: f64,
    /// Whether undecided runs left the bracket wider than the tolerance.
    pub open: bool,
}

impl Solver<'_> {
    /// The highest threshold of indicator `of` that can be held beside the others, or `None` if
    /// they cannot be held.
    ///
    /// This is Algorithm 1 of Gajardo (2013), mended: it also ends when no effort meets a level,
    /// and it tests its lower bound. The threshold given for `of` is ignored. A maximin of zero is
    /// bracketed to 1e-9 of the first year's best.
    pub async fn maximin(&self, start: &[f64], thresholds: &[f64], of: usize) -> Option<Bracket> {
        let mut thresholds = thresholds.to_vec();
        thresholds[of] = FREE;
        let others_alone = self.decide(start, &thresholds).await;
        // Without monotonicity, the fishing that a level calls for may be what saves the others.
        if self.system.is_monotone() && others_alone.fails() {
            return None;
        }
        // No level can be held for ever that cannot be had in the first year.
        let best = self.system.best(of, start);
        let mut search = LevelSearch {
            solver: self,
            start,
            thresholds,
            of,
            scale: if best == 0.0 { 1.0 } else { best.abs() },
            not_shown: best,
            upper: best,
        };
        match search.first_that_holds(best, others_alone.holds()).await {
            Some(lower) => Some(search.narrow(lower).await),
            None if others_alone.fails() => None,
            None => Some(Bracket {
                lower: None,
                upper: search.upper,
                open: true,
            }),
        }
    }
}

/// A bisection with three outcomes. Levels hold up to some `lower`, are undecided from `not_shown`,
/// and fail from `upper`.
struct LevelSearch<'a> {
    solver: &'a Solver<'a>,
    start: &'a [f64],
    thresholds: Vec<f64>,
    of: usize,
    /// The size of the indicator's values.
    scale: f64,
    /// A level that was not shown to hold. It is `upper` until some run is left open.
    not_shown: f64,
    /// No higher level holds.
    upper: f64,
}

impl LevelSearch<'_> {
    async fn verdict_at(&mut self, level: f64) -> Verdict {
        self.thresholds[self.of] = level;
        self.solver.decide(self.start, &self.thresholds).await
    }

    /// Whether a level at or below `not_shown` holds. If not, the upper ends come down to it.
    async fn try_level(&mut self, level: f64) -> bool {
        match self.verdict_at(level).await {
            Verdict::Holds(_) => return true,
            Verdict::Fails(_) => self.upper = level,
            Verdict::Open => {}
        }
        self.not_shown = level;
        false
    }

    /// Whether two levels are further apart than this share of the tolerance.
    fn is_wide(&self, low: f64, high: f64, share: f64) -> bool {
        let relative = share * self.solver.settings.tolerance * low.abs().min(high.abs());
        high - low > relative.max(LEAST_WIDTH * self.scale)
    }

    /// Comes down from the `best` level until one holds.
    async fn first_that_holds(&mut self, best: f64, others_hold: bool) -> Option<f64> {
        // Without monotonicity more fishing can help, so a high level may hold where a low one
        // fails.
        let steps = if self.solver.system.is_monotone() {
            1
        } else {
            SCANNED_STEPS
        };
        for step in 0..=steps {
            let level = best - self.scale * f64::from(step) / f64::from(steps);
            if self.try_level(level).await {
                return Some(level);
            }
        }
        // A level far down is as good as none, so it is worth trying only if the others hold alone.
        if others_hold {
            for step in 1..=DESCENTS {
                let level = best - self.scale * libm::pow(DESCENT_FACTOR, f64::from(step));
                if self.try_level(level).await {
                    return Some(level);
                }
            }
        }
        None
    }

    /// Narrows the bracket from a level that holds.
    async fn narrow(&mut self, mut lower: f64) -> Bracket {
        // First find where the levels stop holding.
        loop {
            let share = if self.not_shown == self.upper {
                1.0
            } else {
                OPEN_EDGE
            };
            if !self.is_wide(lower, self.not_shown, share) {
                break;
            }
            let level = lower.midpoint(self.not_shown);
            if self.try_level(level).await {
                lower = level;
            }
        }
        // Then, if undecided levels lie above that, find where they start to fail.
        while self.is_wide(lower, self.upper, 1.0)
            && self.is_wide(self.not_shown, self.upper, OPEN_EDGE)
        {
            let level = self.not_shown.midpoint(self.upper);
            match self.verdict_at(level).await {
                Verdict::Holds(_) => {
                    lower = level;
                    self.not_shown = level;
                }
                Verdict::Fails(_) => self.upper = level,
                Verdict::Open => self.not_shown = level,
            }
        }
        Bracket {
            lower: Some(lower),
            upper: self.upper,
            open: self.is_wide(lower, self.upper, 1.0),
        }
    }
}
