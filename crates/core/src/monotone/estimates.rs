//! Bounds on the kernel from runs at constant effort: Proposition 1 of De Lara, Gajardo and Ramírez (2011).

use super::steady::Steady;
use super::{MonotoneSystem, Solver, Trend, Verdict};

/// A system whose stock always feels one effort, while its indicators may be met with any in a range.
struct Pinned<'a> {
    system: &'a dyn MonotoneSystem,
    felt: f64,
    efforts: (f64, f64),
}

impl MonotoneSystem for Pinned<'_> {
    fn dimension(&self) -> usize {
        self.system.dimension()
    }

    fn efforts(&self) -> (f64, f64) {
        self.efforts
    }

    fn step(&self, state: &[f64], _: f64, next: &mut [f64]) {
        self.system.step(state, self.felt, next);
    }

    fn indicator(&self, index: usize, state: &[f64], effort: f64) -> f64 {
        self.system.indicator(index, state, effort)
    }

    fn trend(&self, index: usize) -> Trend {
        self.system.trend(index)
    }

    fn is_monotone(&self) -> bool {
        self.system.is_monotone()
    }

    fn steady_state(&self, _: f64, state: &mut [f64]) -> bool {
        self.system.steady_state(self.felt, state)
    }

    fn effort_for(&self, index: usize, state: &[f64], threshold: f64, from: f64) -> Option<f64> {
        self.system
            .effort_for(index, state, threshold, from)
            .filter(|&effort| effort <= self.efforts.1)
    }
}

impl Solver<'_> {
    async fn pinned(
        &self,
        felt: f64,
        efforts: (f64, f64),
        start: &[f64],
        thresholds: &[f64],
    ) -> Verdict {
        Solver {
            system: &Pinned {
                system: self.system,
                felt,
                efforts,
            },
            ..*self
        }
        .decide(start, thresholds)
        .await
    }

    /// Whether `start` is in the inner estimate: the least or the greatest effort, held for ever, meets the thresholds.
    pub async fn lasts_at_constant_effort(&self, start: &[f64], thresholds: &[f64]) -> bool {
        let (least, most) = self.system.efforts();
        self.pinned(least, (least, least), start, thresholds)
            .await
            .holds()
            || self
                .pinned(most, (most, most), start, thresholds)
                .await
                .holds()
    }

    /// Whether `start` is in the outer estimate: the thresholds could be met for ever if the stock felt only the least
    /// effort, whichever is used.
    pub async fn lasts_if_unharmed(&self, start: &[f64], thresholds: &[f64]) -> bool {
        let efforts = self.system.efforts();
        !matches!(
            self.pinned(efforts.0, efforts, start, thresholds).await,
            Verdict::Fails(_)
        )
    }

    /// Whether any state at all can hold the thresholds, if the system's equilibria decide it.
    pub async fn kernel_has_states(&self, thresholds: &[f64]) -> Option<bool> {
        match self.steady(thresholds).await {
            Steady::Impossible(_) => Some(false),
            Steady::Found(_) => Some(true),
            Steady::Unknown => None,
        }
    }

    /// The greatest effort, to within the tolerance, that meets the thresholds now and leaves a state that can hold them.
    pub async fn most_viable_effort(&self, start: &[f64], thresholds: &[f64]) -> Option<f64> {
        let mut next = start.to_vec();
        let mut is_viable = async |effort: f64| {
            let holds =
                |(index, &floor)| super::meets(self.system.indicator(index, start, effort), floor);
            let now = thresholds.iter().enumerate().all(holds);
            self.system.step(start, effort, &mut next);
            now && self.lasting_rule(&next, thresholds).await.is_ok()
        };
        let (mut good, mut bad) = (
            super::least_effort(self.system, start, thresholds).ok()?,
            self.system.efforts().1,
        );
        if is_viable(bad).await {
            return Some(bad);
        }
        // Where more fishing can help, the efforts that are viable need not begin at the least.
        let (least, gaps) = (good, if self.system.is_monotone() { 1 } else { 24 });
        for gap in (0..gaps).rev() {
            good = least + (self.system.efforts().1 - least) * f64::from(gap) / f64::from(gaps);
            if is_viable(good).await {
                break;
            } else if gap == 0 {
                return None;
            }
            bad = good;
        }
        while bad - good > self.settings.tolerance * bad.max(1e-3 * self.system.efforts().1) {
            let effort = good.midpoint(bad);
            *(if is_viable(effort).await {
                &mut good
            } else {
                &mut bad
            }) = effort;
        }
        Some(good)
    }
}
