//! Why a recovery has no plan, and the nearest request that has one.

use leeway_core::monotone::{FREE, Quickest, Recovery, Run};

use super::monotone_problem::with_threshold;
use super::recovery_request::RecoveryRequest;
use crate::findings::monotone::{AGAINST, OF};
use crate::findings::recovery::{Change, Impasse, Obstacle};
use crate::text::floor_to;

/// A target at the very limit is never reached, so the one on offer is below it: the stock by the
/// first share, and the catch at the second share of its best.
const STOCK_ROOM: f64 = 0.05;
const CATCH_SHARE: f64 = 0.99;

/// The digits of a level on offer, and of a target catch, which a reader weighs more finely.
const DIGITS: usize = 2;
const CATCH_DIGITS: usize = 3;

/// The halvings that find the greatest least catch.
const HALVINGS: usize = 8;

/// The most steps of the quickest path in which its lowest point is looked for.
const LONGEST_PATH: usize = 200_000;

/// A request that is relaxed one fault at a time.
struct Relaxation<'a> {
    request: RecoveryRequest<'a>,
    start: &'a [f64],
    /// The most steps that a plan can have.
    most_steps: usize,
    impasse: Impasse,
}

/// `rested` is the start after a long rest. `is_sure` is whether it is known that there is no plan.
pub(super) async fn find(
    request: &RecoveryRequest<'_>,
    start: &[f64],
    rested: &[f64],
    most_steps: usize,
    is_sure: bool,
) -> Impasse {
    let mut relaxation = Relaxation {
        request: request.clone(),
        start,
        most_steps,
        impasse: Impasse::default(),
    };
    relaxation.lower_target(rested).await;
    relaxation.lower_least_catch().await;
    let quickest = relaxation.quickest(relaxation.request.during[OF]).await;
    if let Some(years) = quickest.years() {
        relaxation.lower_floor(years);
        relaxation.allow(years, quickest == Quickest::Exactly(years));
    }

    let mut impasse = relaxation.impasse;
    if impasse.obstacles.is_empty() && is_sure {
        impasse.obstacles.push(Obstacle::OtherThresholds);
    }
    impasse.is_too_long = quickest.years().is_some_and(|years| years > most_steps);
    if impasse.is_too_long || quickest.years().is_none() {
        impasse.changes.clear();
    }
    impasse
}

impl Relaxation<'_> {
    /// The thresholds on the way, with this least catch and without the plan's own floor.
    fn without_floor(&self, least_catch: f64) -> Vec<f64> {
        let mut during = with_threshold(&self.request.during, OF, least_catch);
        during[AGAINST] = FREE;
        during
    }

    async fn quickest_keeping(&self, during: &[f64]) -> Quickest {
        Recovery {
            during,
            ..self.request.starting_at(self.start)
        }
        .quickest()
        .await
    }

    async fn quickest(&self, least_catch: f64) -> Quickest {
        self.quickest_keeping(&self.without_floor(least_catch))
            .await
    }

    fn set_target(&mut self, criterion: usize, level: f64) {
        self.request.target[criterion] = level;
        self.impasse
            .changes
            .push(Change::Target { criterion, level });
    }

    /// If not even closing the fishery reaches the target, lowers it to what the rested stock can
    /// hold.
    async fn lower_target(&mut self, rested: &[f64]) {
        if self
            .quickest_keeping(&vec![FREE; self.request.during.len()])
            .await
            != Quickest::Never
        {
            return;
        }
        self.impasse.obstacles.push(Obstacle::TargetOutOfReach);
        let solver = self.request.problem.solver();
        // The stock's target gives way only if it is too high for any catch at all.
        if solver
            .maximin(rested, &self.request.target, OF)
            .await
            .is_none()
        {
            let without_catch = with_threshold(&self.request.target, OF, FREE);
            let best = solver.maximin(rested, &without_catch, AGAINST).await;
            if let Some(best) = best.and_then(|bracket| bracket.lower) {
                self.set_target(AGAINST, floor_to(best - STOCK_ROOM * best.abs(), DIGITS));
            }
        }
        let best = solver.maximin(rested, &self.request.target, OF).await;
        if let Some(best) = best.and_then(|bracket| bracket.lower)
            && best < self.request.target[OF]
        {
            self.set_target(OF, floor_to(CATCH_SHARE * best, CATCH_DIGITS));
        }
    }

    /// If the least catch keeps the stock from ever recovering, lowers it until it does so in good
    /// time.
    async fn lower_least_catch(&mut self) {
        let asked = self.request.during[OF];
        if asked <= 0.0 || self.quickest(asked).await != Quickest::Never {
            return;
        }
        self.impasse.obstacles.push(Obstacle::LeastCatch(asked));
        let mut bearable = 0.0;
        let mut too_much = asked;
        for _ in 0..HALVINGS {
            let catch = f64::midpoint(bearable, too_much);
            // Near the greatest bearable catch the time has no bound, so half of the most is asked
            // for.
            if self
                .quickest(catch)
                .await
                .years()
                .is_some_and(|years| 2 * years <= self.most_steps)
            {
                bearable = catch;
            } else {
                too_much = catch;
            }
        }
        self.request.during[OF] = floor_to(bearable, DIGITS);
        self.impasse
            .changes
            .push(Change::LeastCatch(self.request.during[OF]));
    }

    /// If the quickest way back, of so many years, dips below the floor, lowers the floor to its
    /// lowest point.
    fn lower_floor(&mut self, years: usize) {
        let request = &self.request;
        let system = request.problem.system();
        let thresholds = self.without_floor(request.during[OF].min(request.target[OF]));
        let path = Run::new(system, self.start, &thresholds).take(years.min(LONGEST_PATH));
        let lowest = path
            .map(|year| system.indicator(AGAINST, &year.state, year.effort))
            .fold(f64::INFINITY, f64::min);
        if lowest < request.during[AGAINST] {
            self.impasse
                .obstacles
                .push(Obstacle::Floor(request.during[AGAINST]));
            self.impasse
                .changes
                .push(Change::Floor(floor_to(lowest, DIGITS)));
        }
    }

    /// If the quickest way back takes more years than are allowed, allows them.
    fn allow(&mut self, years: usize, is_exact: bool) {
        if years > self.request.years {
            self.impasse
                .obstacles
                .push(Obstacle::TooSlow { years, is_exact });
            self.impasse.changes.push(Change::Years(years));
        }
    }
}
