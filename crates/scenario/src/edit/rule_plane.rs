//! The plane of spawning biomass against F, in which a harvest rule is drawn and dragged.

use leeway_core::age::{Fishery, Indicator, Measure};

use crate::format::{Question, Rule, Scenario};
use crate::text::floor_to;

/// The plane reaches the greatest of these multiples of the threshold on spawners, of today's
/// spawners, and of those at MSY. None depends on a rule, so the axes stay still under a drag.
const BEYOND_LIMIT: f64 = 3.0;
const BEYOND_TODAY: f64 = 1.25;
const BEYOND_BMSY: f64 = 1.5;

/// It reaches this multiple of Fmsy, if the limit on effort allows.
const BEYOND_FMSY: f64 = 3.0;

/// The values of F at which the curve of a constant catch is drawn.
const CURVE_POINTS: usize = 120;

/// Enough halvings to find an F to far less than a pixel.
const HALVINGS: usize = 30;

/// The digits of a catch, or of the greatest F, that is set by dragging. Both are rounded down, so
/// that the effort allowed is enough for them.
const DIGITS: usize = 3;

/// Where a scenario's rules are drawn. Each point is `[ssb, fbar]`.
///
/// ```
/// use leeway_scenario::edit::RulePlane;
/// use leeway_scenario::format::Rule;
///
/// let scenario = leeway_scenario::link::open("?preset=toothfish&question=rules")?.scenario;
/// let plane = RulePlane::of(&scenario).unwrap();
/// let mut rule = Rule::of_fbar(0.05, None);
/// plane.move_corner(&mut rule, [30_000.0, 0.04]);
/// assert_eq!(rule, Rule::of_fbar(0.04, Some(30_000.0)));
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RulePlane {
    fishery: Fishery,
    /// The stock that the rules are about, or `None` for all.
    stock: Option<usize>,
    /// The chosen start.
    state: Vec<f64>,
    fbar_per_effort: f64,
    reach: [f64; 2],
}

impl RulePlane {
    /// There is none for another question, with no start, or if the model has a fault.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        let Question::Rules(question) = &scenario.question else {
            return None;
        };
        let model = scenario.age_model()?;
        let fishery = model.fishery().ok()?;
        let state = scenario.chosen_start()?.state.clone();
        if state.len() != fishery.dimension() {
            return None;
        }
        let stock = model.indicator(&question.indicator("ssb")).ok()?.stock;
        let fbar_per_effort = fishery.measure(of(Measure::Fbar, stock), &state, 1.0);
        if fbar_per_effort <= 0.0 {
            return None;
        }
        let mut plane = Self {
            fishery,
            stock,
            state,
            fbar_per_effort,
            reach: [0.0; 2],
        };
        let limit = scenario.thresholds.get(&question.indicator("ssb"));
        plane.reach = plane.find_reach(limit.copied());
        Some(plane)
    }

    fn find_reach(&self, limit: Option<f64>) -> [f64; 2] {
        let mut ssb = f64::max(
            BEYOND_TODAY * self.ssb_today(),
            BEYOND_LIMIT * limit.unwrap_or_default(),
        );
        let mut fbar = self.fbar_limits()[1];
        let mut steady = vec![0.0; self.state.len()];
        if let Some(msy) = self.fishery.msy()
            && msy.effort > 0.0
            && self.fishery.equilibrium(msy.effort, &mut steady)
        {
            ssb = ssb.max(BEYOND_BMSY * self.ssb_in(&steady));
            fbar = fbar.min(BEYOND_FMSY * msy.effort * self.fbar_per_effort);
        }
        [ssb, fbar]
    }

    /// The greatest spawning biomass and F that are worth showing.
    pub fn reach(&self) -> [f64; 2] {
        self.reach
    }

    /// The spawning biomass of the chosen start.
    pub fn ssb_today(&self) -> f64 {
        self.ssb_in(&self.state)
    }

    fn ssb_in(&self, state: &[f64]) -> f64 {
        self.fishery
            .measure(of(Measure::Ssb, self.stock), state, 0.0)
    }

    /// The catch of all stocks that an F takes from the chosen start.
    pub(super) fn catch_today(&self, fbar: f64) -> f64 {
        let effort = fbar / self.fbar_per_effort;
        self.fishery.measure(Measure::Yield, &self.state, effort)
    }

    fn fbar_limits(&self) -> [f64; 2] {
        let (least, most) = self.fishery.efforts();
        [least, most].map(|effort| effort * self.fbar_per_effort)
    }

    /// The nearest F that the limits on effort allow.
    pub(super) fn allowed(&self, fbar: f64) -> f64 {
        let [least, most] = self.fbar_limits();
        fbar.min(floor_to(most, DIGITS)).max(least)
    }

    /// The F that a rule intends at each spawning biomass, from none to `most_ssb`.
    ///
    /// The F of a constant catch depends on the ages too. Its line is for stocks whose ages are in
    /// the proportions of the chosen start.
    pub fn line(&self, rule: &Rule, most_ssb: f64) -> Vec<[f64; 2]> {
        if let Some(catch) = rule.catch {
            return self.line_of_catch(catch, most_ssb);
        }
        let corner = rule.trigger.unwrap_or_default().min(most_ssb);
        let mut line = vec![];
        for ssb in [0.0, corner, most_ssb] {
            line.extend(rule.fbar_at(ssb).map(|fbar| [ssb, fbar]));
        }
        line.dedup();
        line
    }

    fn line_of_catch(&self, catch: f64, most_ssb: f64) -> Vec<[f64; 2]> {
        let today = self.ssb_today();
        if today <= 0.0 {
            return vec![];
        }
        // The catch at a given F is in proportion to the stock.
        let least = self.fbar_taking(catch * today / most_ssb);
        let most = self.fbar_limits()[1];
        let mut line = vec![[0.0, most]];
        for step in (1..=CURVE_POINTS).rev() {
            // The points crowd at low F, where the curve is long and flat.
            let share = step as f64 / CURVE_POINTS as f64;
            let fbar = least + share * share * (most - least);
            let ssb = today * catch / self.catch_today(fbar);
            if ssb < most_ssb {
                line.push([ssb, fbar]);
            }
        }
        line.push([most_ssb, least]);
        line
    }

    /// The allowed F that comes nearest to taking a catch from the chosen start.
    fn fbar_taking(&self, catch: f64) -> f64 {
        let [mut low, mut high] = self.fbar_limits();
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            if self.catch_today(middle) < catch {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }

    /// The point by which a rule is dragged: its trigger and F or, for a constant catch, today's
    /// spawning biomass and the F that takes the catch from it.
    pub fn corner(&self, rule: &Rule) -> [f64; 2] {
        match rule.catch {
            Some(catch) => [self.ssb_today(), self.fbar_taking(catch)],
            None => [rule.trigger, rule.fbar].map(|value| value.unwrap_or_default().max(0.0)),
        }
    }

    /// Changes a rule so that its [`corner`](Self::corner) is as near to a point as it can be. At
    /// the left edge it has no trigger.
    pub fn move_corner(&self, rule: &mut Rule, [ssb, fbar]: [f64; 2]) {
        if rule.catch.is_some() {
            let catch = self.catch_today(self.allowed(fbar));
            rule.catch = Some(floor_to(catch, DIGITS));
        } else {
            rule.fbar = Some(self.allowed(fbar));
            rule.trigger = (ssb > 0.0).then_some(ssb);
        }
    }
}

fn of(measure: Measure, stock: Option<usize>) -> Indicator {
    Indicator { measure, stock }
}
