//! Bounds on the kernel from runs at constant effort: Proposition 1 of De Lara, Gajardo and Ramírez
//! (2011).

use super::steady::EquilibriumSearch;
use super::{MonotoneSystem, Solver, Trend, Verdict, least_effort, meets};

/// Without monotonicity, the range of effort is scanned in so many parts for one that is viable.
/// Each costs a verdict, and viable efforts that lie only within one part are missed.
const SCANNED_PARTS: u32 = 24;

/// An effort near 0 is found relative to this share of the greatest, so that the search ends.
const LEAST_SCALE: f64 = 1e-3;

/// A system whose stock always feels one effort, while its indicators may be met with any in a
/// range.
struct PinnedEffort<'a> {
    system: &'a dyn MonotoneSystem,
    felt: f64,
    efforts: (f64, f64),
}

impl MonotoneSystem for PinnedEffort<'_> {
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
    /// The verdict if the stock feels one effort, whichever of `efforts` is used.
    async fn pinned(
        &self,
        felt: f64,
        efforts: (f64, f64),
        start: &[f64],
        thresholds: &[f64],
    ) -> Verdict {
        let system = PinnedEffort {
            system: self.system,
            felt,
            efforts,
        };
        self.for_system(&system).decide(start, thresholds).await
    }

    /// Whether `start` is in the inner estimate: the least or the greatest effort, held for ever,
    /// meets the thresholds.
    pub async fn lasts_at_constant_effort(&self, start: &[f64], thresholds: &[f64]) -> bool {
        let (least, most) = self.system.efforts();
        for effort in [least, most] {
            let verdict = self
                .pinned(effort, (effort, effort), start, thresholds)
                .await;
            if verdict.holds() {
                return true;
            }
        }
        false
    }

    /// Whether `start` is in the outer estimate: the thresholds could be met for ever if the stock
    /// felt only the least effort, whichever is used.
    pub async fn lasts_if_unharmed(&self, start: &[f64], thresholds: &[f64]) -> bool {
        let (least, most) = self.system.efforts();
        let verdict = self.pinned(least, (least, most), start, thresholds).await;
        // An outer estimate must keep whatever is undecided.
        !verdict.fails()
    }

    /// Whether any state at all can hold the thresholds, if the system's equilibria decide it.
    pub async fn kernel_has_states(&self, thresholds: &[f64]) -> Option<bool> {
        match self.find_equilibrium(thresholds).await {
            EquilibriumSearch::Impossible(_) => Some(false),
            EquilibriumSearch::Found(_) => Some(true),
            EquilibriumSearch::Unknown => None,
        }
    }

    /// The greatest effort, to within the tolerance, that meets the thresholds now and leaves a
    /// state that can hold them.
    pub async fn most_viable_effort(&self, start: &[f64], thresholds: &[f64]) -> Option<f64> {
        let least = least_effort(self.system, start, thresholds).ok()?;
        let (_, most) = self.system.efforts();
        let mut next = start.to_vec();
        if self.is_viable(start, thresholds, most, &mut next).await {
            return Some(most);
        }

        // Where more fishing can help, the efforts that are viable need not begin at the least.
        let parts = if self.system.is_monotone() {
            1
        } else {
            SCANNED_PARTS
        };
        let mut found = None;
        let mut bad = most;
        for part in (0..parts).rev() {
            let effort = least + (most - least) * f64::from(part) / f64::from(parts);
            if self.is_viable(start, thresholds, effort, &mut next).await {
                found = Some(effort);
                break;
            }
            bad = effort;
        }

        let mut good = found?;
        while bad - good > self.settings.tolerance * bad.max(LEAST_SCALE * most) {
            let effort = good.midpoint(bad);
            if self.is_viable(start, thresholds, effort, &mut next).await {
                good = effort;
            } else {
                bad = effort;
            }
        }
        Some(good)
    }

    /// Whether an effort meets the thresholds now, and leaves a state that can hold them. That
    /// state is written to `next`.
    async fn is_viable(
        &self,
        start: &[f64],
        thresholds: &[f64],
        effort: f64,
        next: &mut [f64],
    ) -> bool {
        let mut floors = thresholds.iter().enumerate();
        let holds_now =
            floors.all(|(index, &floor)| meets(self.system.indicator(index, start, effort), floor));
        self.system.step(start, effort, next);
        holds_now && self.lasting_rule(next, thresholds).await.is_ok()
    }
}
