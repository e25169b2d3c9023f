//! The least-effort rule under random recruitment.

use alloc::vec;
use alloc::vec::Vec;

use super::AgeSystem;
use crate::monotone::{FREE, MonotoneSystem, Trend, meets, wanted_effort};
use crate::{Pace, Random};

/// Seeded histories of recruitment. Each year's recruits, in all stocks, are the curve's times a lognormal number whose
/// mean is 1, independent of other years.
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
        let mut factor = || {
            let normal = libm::sqrt(-2.0 * libm::log(1.0 - random.between(0.0, 1.0)))
                * libm::cos(random.between(0.0, core::f64::consts::TAU));
            libm::exp(sigma * normal - 0.5 * sigma * sigma)
        };
        Self(
            (0..count)
                .map(|_| (0..years).map(|_| factor()).collect())
                .collect(),
        )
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
        let ((least, most), mut outcomes) = (system.efforts(), vec![]);
        let others: Vec<usize> = (0..thresholds.len())
            .filter(|&i| i != watched && thresholds[i] != FREE && system.trend(i) == Trend::Falls)
            .collect();
        for history in &self.0 {
            let (mut state, mut next) = (start.to_vec(), start.to_vec());
            let mut outcome = Outcome {
                watched: Vec::with_capacity(history.len()),
                others_held: true,
            };
            for &luck in history {
                let wanted = wanted_effort(system, &state, thresholds, least);
                let effort = wanted.unwrap_or(most);
                outcome.others_held &= wanted.is_ok()
                    && others
                        .iter()
                        .all(|&i| meets(system.indicator(i, &state, effort), thresholds[i]));
                outcome
                    .watched
                    .push(system.indicator(watched, &state, effort).min(1e100));
                system
                    .fishery()
                    .step_disturbed(&state, effort, luck, &mut next);
                core::mem::swap(&mut state, &mut next);
            }
            pace.spend(history.len() * (2 * start.len() + 20)).await;
            outcomes.push(outcome);
        }
        outcomes
    }
}
