//! The least-effort rule under random recruitment.

use alloc::vec;
use alloc::vec::Vec;

use super::AgeSystem;
use crate::monotone::{FREE, MonotoneSystem, Trend, meets, wanted_effort, work_of_a_year};
use crate::{Pace, Random};

/// A watched value is capped here, so that a stock without a bound still gives numbers that can be
/// added and drawn.
const LARGEST_WATCHED: f64 = 1e100;

/// Seeded histories of recruitment. Each year's recruits, in all stocks, are the curve's times a
/// lognormal number whose mean is 1, independent of other years.
#[derive(Clone, Debug)]
pub struct Histories(Vec<Vec<f64>>);

/// How the rule fares in one history.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The watched indicator in each year.
    pub watched: Vec<f64>,
    /// Whether every other threshold was met in every year.
    pub others_held: bool,
}

impl Histories {
    /// `count` histories of `years` years, in which the logarithm has standard deviation `sigma`.
    pub fn new(count: usize, years: usize, sigma: f64, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let mut histories = Vec::with_capacity(count);
        for _ in 0..count {
            let mut factors = vec![0.0; years];
            factors.fill_with(|| lognormal(&mut random, sigma));
            histories.push(factors);
        }
        Self(histories)
    }

    /// Follows the rule through every history. Where no effort is enough it uses the greatest.
    pub async fn follow(
        &self,
        system: &AgeSystem,
        start: &[f64],
        thresholds: &[f64],
        watched: usize,
        pace: &Pace,
    ) -> Vec<Outcome> {
        let (least, most) = system.efforts();
        // The rule's effort meets the indicators that want effort, so only these can be missed.
        let others: Vec<usize> = (0..thresholds.len())
            .filter(|&i| i != watched && thresholds[i] != FREE && system.trend(i) == Trend::Falls)
            .collect();
        let mut outcomes = vec![];
        for history in &self.0 {
            let mut state = start.to_vec();
            let mut next = start.to_vec();
            let mut outcome = Outcome {
                watched: Vec::with_capacity(history.len()),
                others_held: true,
            };
            for &factor in history {
                let wanted = wanted_effort(system, &state, thresholds, least);
                let effort = wanted.unwrap_or(most);
                let others_hold = wanted.is_ok()
                    && others
                        .iter()
                        .all(|&i| meets(system.indicator(i, &state, effort), thresholds[i]));
                if !others_hold {
                    outcome.others_held = false;
                }
                let value = system.indicator(watched, &state, effort);
                outcome.watched.push(value.min(LARGEST_WATCHED));
                system
                    .fishery()
                    .step_disturbed(&state, effort, factor, &mut next);
                core::mem::swap(&mut state, &mut next);
            }
            pace.spend(history.len() * work_of_a_year(start.len()))
                .await;
            outcomes.push(outcome);
        }
        outcomes
    }
}

/// A lognormal number with mean 1, whose logarithm has standard deviation `sigma`.
fn lognormal(random: &mut Random, sigma: f64) -> f64 {
    // Box and Muller's method. A draw may be 0 but never 1, so it is taken from 1 for the
    // logarithm.
    let radius = libm::sqrt(-2.0 * libm::log(1.0 - random.between(0.0, 1.0)));
    let angle = random.between(0.0, core::f64::consts::TAU);
    let normal = radius * libm::cos(angle);
    libm::exp(sigma * normal - 0.5 * sigma * sigma)
}
