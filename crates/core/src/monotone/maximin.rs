//! The highest level of one indicator that can be held for ever.

use super::{FREE, Solver, Verdict};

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
    /// The highest threshold of indicator `of` that can be held beside the others, or `None` if they cannot be held.
    ///
    /// This is Algorithm 1 of Gajardo (2013), mended: it also ends when no effort meets a level, and it tests its lower
    /// bound. The threshold given for `of` is ignored. A maximin of zero is bracketed to 1e-9 of the first year's best.
    pub async fn maximin(&self, start: &[f64], thresholds: &[f64], of: usize) -> Option<Bracket> {
        let mut thresholds = thresholds.to_vec();
        let mut test = async |level: f64| {
            thresholds[of] = level;
            self.decide(start, &thresholds).await
        };
        let monotone = self.system.is_monotone();
        let without = test(FREE).await;
        if monotone && matches!(without, Verdict::Fails(_)) {
            return None;
        }
        let best = self.system.best(of, start);
        let scale = if best == 0.0 { 1.0 } else { best.abs() };
        // Without monotonicity more fishing can help, so a high level may hold where a low one fails.
        let steps = if monotone { 1 } else { 32 };
        let downwards = (0..=steps).map(|step| best - scale * f64::from(step) / f64::from(steps));
        let far_down = (1..=16).map(|step| best - scale * libm::pow(4.0, f64::from(step)));
        let far_down = far_down.filter(|_| matches!(without, Verdict::Holds(_)));
        let (mut lower, mut not_shown, mut upper) = (None, best, best);
        for level in downwards.chain(far_down) {
            match test(level).await {
                Verdict::Holds(_) => {
                    lower = Some(level);
                    break;
                }
                Verdict::Fails(_) => (not_shown, upper) = (level, level),
                Verdict::Open => not_shown = level,
            }
        }
        let Some(mut lower) = lower else {
            return (!matches!(without, Verdict::Fails(_))).then_some(Bracket {
                lower: None,
                upper,
                open: true,
            });
        };
        let wide = |low: f64, high: f64, share: f64| {
            high - low
                > (share * self.settings.tolerance * low.abs().min(high.abs())).max(1e-9 * scale)
        };
        while wide(
            lower,
            not_shown,
            if not_shown == upper { 1.0 } else { 0.25 },
        ) {
            let level = lower.midpoint(not_shown);
            match test(level).await {
                Verdict::Holds(_) => lower = level,
                Verdict::Fails(_) => (not_shown, upper) = (level, level),
                Verdict::Open => not_shown = level,
            }
        }
        while wide(lower, upper, 1.0) && wide(not_shown, upper, 0.25) {
            let level = not_shown.midpoint(upper);
            match test(level).await {
                Verdict::Holds(_) => (lower, not_shown) = (level, level),
                Verdict::Fails(_) => upper = level,
                Verdict::Open => not_shown = level,
            }
        }
        Some(Bracket {
            lower: Some(lower),
            upper,
            open: wide(lower, upper, 1.0),
        })
    }
}
