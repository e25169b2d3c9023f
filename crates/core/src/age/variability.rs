//! The least-effort rule under random recruitment.

use alloc::vec;
use alloc::vec::Vec;

use super::AgeSystem;
use crate::monotone::{
    FREE, MonotoneSystem, Trend, least_effort, meets, wanted_effort, work_of_a_year,
};
use crate::{Autoregression, Pace, Random};

/// A watched value is capped here, so that a stock without a bound still gives numbers that can be
/// added and drawn.
const LARGEST_WATCHED: f64 = 1e100;

/// How recruits vary about their curve: they are multiplied by `exp(d)`, where
/// `d(t) = ρ·d(t−1) + √(1−ρ²)·σ·ε` starts from its stationary law.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variability {
    /// σ, the standard deviation of `d`.
    pub sigma: f64,
    /// ρ, the correlation between one year's `d` and the next, above −1 and below 1.
    pub rho: f64,
    /// Whether the curve is the recruits' median. If not it is their mean, and they are also
    /// multiplied by `exp(−σ²/2)`.
    pub is_curve_median: bool,
}

impl Variability {
    /// Years that are independent, with the curve as their mean.
    pub fn new(sigma: f64) -> Self {
        Self {
            sigma,
            rho: 0.0,
            is_curve_median: false,
        }
    }

    /// Fills `factors` with what the recruits are multiplied by, year after year.
    pub fn draw(&self, random: &mut Random, factors: &mut [f64]) {
        let mut deviations = Autoregression::new(self.sigma, self.rho);
        let bias = if self.is_curve_median {
            0.0
        } else {
            0.5 * self.sigma * self.sigma
        };
        factors.fill_with(|| libm::exp(deviations.draw(random) - bias));
    }
}

/// Seeded histories of recruitment. Each year's recruits, in all stocks, are multiplied by one
/// lognormal number as they enter the first age.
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
    /// `count` histories of `years` independent years, in which the number has mean 1 and its
    /// logarithm has standard deviation `sigma`.
    pub fn new(count: usize, years: usize, sigma: f64, seed: u64) -> Self {
        Self::varying(count, years, Variability::new(sigma), seed)
    }

    /// `count` histories of `years` years.
    pub fn varying(count: usize, years: usize, variability: Variability, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let mut histories = Vec::with_capacity(count);
        for _ in 0..count {
            let mut factors = vec![0.0; years];
            variability.draw(&mut random, &mut factors);
            histories.push(factors);
        }
        Self(histories)
    }

    /// The number of histories in which the rule meets every threshold in every year.
    pub async fn successes(
        &self,
        system: &AgeSystem,
        start: &[f64],
        thresholds: &[f64],
        pace: &Pace,
    ) -> usize {
        let mut state = start.to_vec();
        let mut next = start.to_vec();
        let mut successes = 0;
        for history in &self.0 {
            state.copy_from_slice(start);
            let mut years_held = 0;
            for &factor in history {
                let Ok(effort) = least_effort(system, &state, thresholds) else {
                    break;
                };
                let fishery = system.fishery();
                fishery.step_disturbed(&state, effort, factor, &mut next);
                core::mem::swap(&mut state, &mut next);
                years_held += 1;
            }
            if years_held == history.len() {
                successes += 1;
            }
            pace.spend(years_held * work_of_a_year(start.len())).await;
        }
        successes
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
