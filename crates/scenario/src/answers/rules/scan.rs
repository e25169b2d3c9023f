//! What comes of each F, for the curves and the reference points.
//!
//! A trial is remembered as quantiles, which do not depend on the thresholds. Every search halves
//! the cells of one grid, so a new target meets mostly trials that have been made, and gets the
//! same answer whichever have.

use std::cell::RefCell;
use std::rc::Rc;

use leeway_core::age::{Fishery, Indicator, Measure};
use leeway_core::rules::{Distribution, HarvestRule, Threshold};

use super::study::Study;
use crate::report::AtFbar;

/// The values of F in the curves.
pub(super) const CURVE_POINTS: usize = 40;

/// The curves go this many times as far as the F that leaves [`DEPLETED`] of the spawners.
const PAST_DEPLETION: f64 = 1.5;
const DEPLETED: f64 = 0.1;

/// The range in which that F is looked for.
const FBARS: [f64; 2] = [0.005, 3.0];

/// Beyond the curves, a search tries efforts that each are this many times the last, and then the
/// greatest.
const GROWTH: f64 = 1.5;
const MOST_BEYOND: usize = 8;

/// The trials that a scan remembers besides those of its curves.
const REMEMBERED_TRIALS: usize = 200;

/// The percentiles of a curve.
const PERCENTILES: [usize; 3] = [5, 50, 95];

/// What else a trial of an effort has.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Management {
    pub has_advice_error: bool,
    pub trigger: f64,
}

impl Management {
    /// That of the curves.
    pub const USUAL: Self = Self {
        has_advice_error: true,
        trigger: 0.0,
    };
}

/// What comes of one effort.
pub(super) struct AtEffort {
    pub effort: f64,
    management: Management,
    pub catch: [f64; 3],
    pub landings: [f64; 3],
    spawners: Vec<(Indicator, Distribution)>,
}

impl AtEffort {
    /// The spawning biomass of a stock that the scan watches, or the total.
    pub fn ssb(&self, indicator: Indicator) -> &Distribution {
        let found = self.spawners.iter().find(|(own, _)| *own == indicator);
        &found.unwrap_or(&self.spawners[0]).1
    }
}

/// The trials that have been made: first the curves', and then the others, oldest first.
#[derive(Default)]
struct Made(RefCell<Vec<Rc<AtEffort>>>);

pub(super) struct Scan<'a> {
    pub study: &'a Study<'a>,
    /// The efforts of the curves, and then some beyond them up to the greatest.
    pub efforts: Vec<f64>,
    made: Rc<Made>,
}

impl<'a> Scan<'a> {
    pub async fn of(study: &'a Study<'a>) -> Self {
        let context = study.setting.context;
        let begin = async {
            context.keep_within(1, |_: &Made| 1);
            Made::default()
        };
        let made = context.remember(study.key(&watched(study)), begin).await;
        Self::with(study, made)
    }

    /// The scan, if its curves are known already.
    pub fn recall(study: &'a Study<'a>) -> Option<Self> {
        let made: Rc<Made> = study.setting.context.recall(&study.key(&watched(study)))?;
        let scan = Self::with(study, made);
        let is_known = |&effort: &f64| scan.known(effort, Management::USUAL).is_some();
        scan.curve_efforts().iter().all(is_known).then_some(scan)
    }

    fn with(study: &'a Study<'a>, made: Rc<Made>) -> Self {
        let setting = study.setting;
        Self {
            study,
            efforts: efforts(&setting.uncertain.fishery, setting.fbar_per_effort),
            made,
        }
    }

    pub fn curve_efforts(&self) -> &[f64] {
        &self.efforts[..CURVE_POINTS.min(self.efforts.len())]
    }

    fn known(&self, effort: f64, management: Management) -> Option<Rc<AtEffort>> {
        let made = self.made.0.borrow();
        let is_same = |at: &&Rc<AtEffort>| at.effort == effort && at.management == management;
        made.iter().find(is_same).cloned()
    }

    pub async fn at(&self, effort: f64, mut management: Management) -> Rc<AtEffort> {
        let setting = self.study.setting;
        // With no advice error to leave out, the curves' trials will do.
        management.has_advice_error |= setting.uncertain.unknown.advice_cv == 0.0;
        if let Some(known) = self.known(effort, management) {
            return known;
        }
        let at = Rc::new(Box::pin(self.try_out(effort, management)).await);
        let mut made = self.made.0.borrow_mut();
        if made.len() >= CURVE_POINTS + REMEMBERED_TRIALS {
            made.remove(CURVE_POINTS);
        }
        made.push(Rc::clone(&at));
        at
    }

    async fn try_out(&self, effort: f64, management: Management) -> AtEffort {
        let setting = self.study.setting;
        let rule = HarvestRule::Advice {
            effort,
            trigger: management.trigger,
            stock: setting.stock,
            change: None,
        };
        let spawners = watched(self.study);
        let mut indicators = spawners.clone();
        indicators.push(Measure::Yield.into());
        if self.study.has_discards() {
            indicators.push(Measure::Landings.into());
        }
        let mut trial = self.study.trial();
        trial.has_advice_error = management.has_advice_error;
        let mut at = AtEffort {
            effort,
            management,
            catch: [0.0; 3],
            landings: [0.0; 3],
            spawners: vec![],
        };
        let all = trial.series(&rule, &indicators).await;
        for (indicator, series) in indicators.into_iter().zip(all) {
            setting.context.pace.spend(series.work()).await;
            match indicator.measure {
                Measure::Ssb => at.spawners.push((indicator, series.distribution())),
                Measure::Yield => {
                    at.catch = series.into_percentiles(PERCENTILES);
                    at.landings = at.catch;
                }
                _ => at.landings = series.into_percentiles(PERCENTILES),
            }
        }
        at
    }

    /// The thresholds on spawning biomass.
    pub fn limits(&self) -> Vec<Threshold> {
        self.study
            .setting
            .limits()
            .map(|(_, limit)| limit)
            .collect()
    }

    pub async fn curves(&self) -> Vec<AtFbar> {
        /// The searches that follow take about half as many trials again.
        const TRIALS: f64 = 1.5 * CURVE_POINTS as f64;
        let setting = self.study.setting;
        let limits = self.limits();
        let mut curves = vec![];
        for &effort in self.curve_efforts() {
            let at = self.at(effort, Management::USUAL).await;
            let total = at.ssb(Measure::Ssb.into());
            let risk = |limit: &Threshold| at.ssb(limit.indicator).share_below(limit.level);
            curves.push(AtFbar {
                fbar: effort * setting.fbar_per_effort,
                catch: at.catch,
                landings: at.landings,
                ssb: PERCENTILES.map(|percent| total.quantile(percent as f64 / 100.0)),
                risk: limits.iter().map(risk).reduce(f64::max),
            });
            setting.context.pace.reached(curves.len() as f64 / TRIALS);
        }
        curves
    }
}

/// The spawning biomasses that have thresholds or that the triggers read, after the total.
fn watched(study: &Study) -> Vec<Indicator> {
    let mut watched = study.setting.spawners();
    let read = study.setting.of_stock(Measure::Ssb);
    if !watched.contains(&read) {
        watched.push(read);
    }
    watched
}

/// The spawning biomass that a constant effort settles at, if it is finite.
pub(super) fn steady_ssb(fishery: &Fishery, stock: Option<usize>, effort: f64) -> Option<f64> {
    let mut state = vec![0.0; fishery.dimension()];
    let measure = Measure::Ssb;
    let is_finite = fishery.equilibrium(effort, &mut state);
    is_finite.then(|| fishery.measure(Indicator { measure, stock }, &state, effort))
}

fn efforts(fishery: &Fishery, fbar_per_effort: f64) -> Vec<f64> {
    /// The search for the F that depletes the stock goes up by this factor at a time.
    const STEP: f64 = 1.1;
    let (least, most) = fishery.efforts();
    if least == most || fbar_per_effort == 0.0 {
        return vec![least];
    }
    let [mut depleting, greatest] = FBARS.map(|fbar| fbar / fbar_per_effort);
    let unfished = steady_ssb(fishery, None, 0.0).unwrap_or(f64::INFINITY);
    while depleting < greatest
        && steady_ssb(fishery, None, depleting).is_none_or(|ssb| ssb >= DEPLETED * unfished)
    {
        depleting *= STEP;
    }
    let top = (least + PAST_DEPLETION * depleting).min(most);
    let spacing = (top - least) / (CURVE_POINTS - 1) as f64;
    let before_top = (0..CURVE_POINTS - 1).map(|step| least + spacing * step as f64);
    let mut efforts: Vec<f64> = before_top.collect();
    let mut effort = top;
    while effort < most && efforts.len() < CURVE_POINTS + MOST_BEYOND {
        efforts.push(effort);
        effort *= GROWTH;
    }
    efforts.push(most);
    efforts
}
