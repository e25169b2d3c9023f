//! The search for the F and the trigger that are likeliest to keep every threshold.
//!
//! A grid in a few of the futures finds the hill, and a pattern search in all of them climbs it.
//! The best of many rules has been lucky in those futures, so it is then tried in fresh ones.

use std::rc::Rc;

use leeway_core::age::{Indicator, Measure};

use super::scan::{Management, Scan};
use super::study::Study;
use crate::findings::rules::Tuning;
use crate::format::Rule;
use crate::text::{floor_to, round_to};

/// The values of F in the grid, and of the trigger.
const GRID: [usize; 2] = [12, 6];

/// The futures in which the grid is tried.
const GRID_RUNS: usize = 150;

/// The times that the pattern's steps are halved, and the most rules that it tries.
const HALVINGS: usize = 5;
const MOST_TRIES: usize = 70;

/// The digits of a tuned number. It is rounded before it is tried, so that what is reported is of
/// the rule as it is written.
const DIGITS: usize = 3;

/// Added to the scenario's seed for the fresh futures. No scenario has a seed so large.
const FRESH_SEED: u64 = 1 << 40;

/// The most years of all the fresh runs, which are held beside the others.
const FRESH_YEARS: usize = 500_000;

/// The directions of the pattern. Below its trigger a rule depends only on the ratio of the two, so
/// the diagonals matter.
const DIRECTIONS: [[f64; 2]; 6] = [
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.0, 1.0],
    [0.0, -1.0],
    [1.0, 1.0],
    [-1.0, -1.0],
];

/// An `[F, trigger]`, with its viability and then its comfort.
#[derive(Clone, Copy)]
struct Tried {
    place: [f64; 2],
    score: (f64, f64),
}

struct Tuner<'a> {
    study: &'a Study<'a>,
    change: Option<f64>,
}

/// The limit on change of the rule in focus, which the tuned rule keeps.
fn change(study: &Study, rules: &[Rule]) -> Option<f64> {
    let change = study.setting.focus(rules)?.change;
    change.filter(|change| (0.0..=1.0).contains(change))
}

/// The rules themselves are no part of the search, so dragging one does not start it again.
fn key(study: &Study, rules: &[Rule]) -> String {
    let setting = study.setting;
    study.key(&(
        &setting.thresholds,
        change(study, rules),
        setting.question.aim(),
    ))
}

pub(super) fn recall(study: &Study, rules: &[Rule]) -> Option<Rc<Tuning>> {
    study.setting.context.recall(&key(study, rules))
}

pub(super) async fn best_rule(scan: &Scan<'_>, rules: &[Rule]) -> Rc<Tuning> {
    let study = scan.study;
    let tuner = Tuner {
        study,
        change: change(study, rules),
    };
    let context = study.setting.context;
    context.remember(key(study, rules), tuner.tune(scan)).await
}

impl Tuner<'_> {
    async fn tune(&self, scan: &Scan<'_>) -> Tuning {
        let setting = self.study.setting;
        if setting.demands().is_empty() {
            return Tuning::NothingToGain;
        }
        let efforts = scan.curve_efforts();
        let least = scan.at(efforts[0], Management::USUAL).await;
        let rested = least.ssb(setting.of_stock(Measure::Ssb)).median.value;
        let span = (efforts[efforts.len() - 1] - efforts[0]) * setting.fbar_per_effort;
        let steps = [span / GRID[0] as f64, rested / GRID[1] as f64];

        let hill = self.best_of_grid(steps).await;
        let best = self.climb(hill, steps.map(|step| step / 2.0)).await;
        let rule = self.rule(best.place);
        let Ok(harvest) = setting.harvest_rule(&rule) else {
            return Tuning::NothingToGain;
        };
        let years = setting.question.years;
        let runs = setting.runs().min(FRESH_YEARS / years);
        let seed = FRESH_SEED + setting.seed();
        let futures = setting
            .uncertain
            .draw([runs, years], seed, setting.context)
            .await;
        let fresh = Study::new(setting, Rc::new(futures), runs);
        Tuning::Found {
            rule,
            when_tuned: best.score.0,
            fresh: Box::new(fresh.judge_afresh(&harvest).await),
        }
    }

    fn rule(&self, [fbar, trigger]: [f64; 2]) -> Rule {
        Rule {
            change: self.change,
            ..Rule::of_fbar(fbar, (trigger > 0.0).then_some(trigger))
        }
    }

    /// The nearest place that can be written shortly and is within the limits.
    fn rounded(&self, [fbar, trigger]: [f64; 2]) -> [f64; 2] {
        let [least, most] = self.study.setting.fbar_limits();
        let fbar = round_to(fbar, DIGITS)
            .min(floor_to(most, DIGITS))
            .max(least);
        [fbar, round_to(trigger.max(0.0), DIGITS)]
    }

    async fn try_out(&self, place: [f64; 2], runs: usize) -> Tried {
        let setting = self.study.setting;
        let thresholds = &setting.thresholds;
        let indicators: Vec<Indicator> = thresholds.iter().map(|own| own.indicator).collect();
        let mut score = (-1.0, 0.0);
        if let Ok(rule) = setting.harvest_rule(&self.rule(place)) {
            let mut trial = self.study.trial();
            trial.runs = runs.min(trial.runs);
            let extremes = trial.extremes(&rule, &indicators).await;
            score = (
                extremes.viability(thresholds).value,
                extremes.comfort(thresholds),
            );
        }
        Tried { place, score }
    }

    async fn best_of_grid(&self, steps: [f64; 2]) -> [f64; 2] {
        let [least, _] = self.study.setting.fbar_limits();
        let mut best = self.try_out([least, 0.0], GRID_RUNS).await;
        for across in 1..=GRID[0] {
            for up in 0..GRID[1] {
                let place = [least + steps[0] * across as f64, steps[1] * up as f64];
                let tried = self.try_out(self.rounded(place), GRID_RUNS).await;
                if tried.score > best.score {
                    best = tried;
                }
            }
        }
        best.place
    }

    async fn climb(&self, from: [f64; 2], mut steps: [f64; 2]) -> Tried {
        let mut best = self.try_out(from, usize::MAX).await;
        let mut seen = vec![from];
        let mut halvings = 0;
        while halvings <= HALVINGS && seen.len() < MOST_TRIES {
            let centre = best.place;
            for direction in DIRECTIONS {
                let place = self.rounded([0, 1].map(|i| centre[i] + direction[i] * steps[i]));
                if !seen.contains(&place) {
                    seen.push(place);
                    let tried = self.try_out(place, usize::MAX).await;
                    if tried.score > best.score {
                        best = tried;
                    }
                }
            }
            if best.place == centre {
                steps = steps.map(|step| step / 2.0);
                halvings += 1;
            }
            let pace = &self.study.setting.context.pace;
            pace.reached(seen.len() as f64 / MOST_TRIES as f64);
        }
        best
    }
}
