//! What happens to one fish of each age in a year at a given effort.

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

use super::Stock;
use crate::simd::decay;

/// Per-fish rates for all ages of all stocks, in pairs, padded to an even length.
#[derive(Clone, Debug)]
pub(super) struct Rates {
    ages: Vec<AgePair>,
    spawning_is_fished: bool,
    /// The effort that the lists below are for.
    pub effort: f64,
    survival: Vec<[f64; 2]>,
    catch: Vec<[f64; 2]>,
    catch_slope: Vec<[f64; 2]>,
    spawning: Vec<[f64; 2]>,
}

#[derive(Clone, Debug)]
struct AgePair {
    natural: f64x2,
    fishing: f64x2,
    catch_weight: f64x2,
    unfished_spawning: f64x2,
    fishing_before_spawning: f64x2,
}

impl Rates {
    pub fn new(stocks: &[Stock], effort: f64) -> Self {
        let column = |value: &dyn Fn(&Stock, usize) -> f64| {
            let all: Vec<f64> = stocks
                .iter()
                .flat_map(|stock| (0..stock.ages()).map(move |age| value(stock, age)))
                .collect();
            all.chunks(2)
                .map(|pair| [pair[0], pair[pair.len() - 1]])
                .collect::<Vec<_>>()
        };
        let natural = column(&|stock, age| stock.natural_mortality[age]);
        let fishing = column(&|stock, age| stock.exploitation[age]);
        let catch_weight = column(&|stock, age| stock.catch_weight[age]);
        let before = column(&|stock, age| stock.f_before_spawning * stock.exploitation[age]);
        let spawning = column(&|stock, age| {
            stock.maturity[age]
                * stock.weight[age]
                * libm::exp(-stock.m_before_spawning * stock.natural_mortality[age])
        });
        let ages = (0..natural.len()).map(|pair| AgePair {
            natural: natural[pair].into(),
            fishing: fishing[pair].into(),
            catch_weight: catch_weight[pair].into(),
            unfished_spawning: spawning[pair].into(),
            fishing_before_spawning: before[pair].into(),
        });
        let blank = vec![[0.0; 2]; natural.len()];
        let mut rates = Self {
            ages: ages.collect(),
            spawning_is_fished: stocks.iter().any(|stock| stock.f_before_spawning > 0.0),
            effort: f64::NAN,
            survival: blank.clone(),
            catch: blank.clone(),
            catch_slope: blank,
            spawning,
        };
        rates.set_effort(effort);
        rates
    }

    pub fn set_effort(&mut self, effort: f64) {
        if effort == self.effort {
            return;
        }
        self.effort = effort;
        let outputs = self
            .survival
            .iter_mut()
            .zip(&mut self.catch)
            .zip(&mut self.catch_slope);
        for (age, ((survival, catch), slope)) in self.ages.iter().zip(outputs) {
            let fishing = age.fishing * effort;
            // The floor keeps 0/0 out of Baranov's equation when nothing dies.
            let total = (age.natural + fishing).fast_max(f64x2::splat(1e-150));
            let (surviving, lost) = decay(-total);
            let inverse = 1.0 / total;
            let mean_alive = -lost * inverse;
            *survival = surviving.to_array();
            *catch = (age.catch_weight * fishing * mean_alive).to_array();
            let rise = mean_alive + fishing * inverse * (surviving - mean_alive);
            *slope = (age.catch_weight * age.fishing * rise).to_array();
        }
        if self.spawning_is_fished {
            for (age, spawning) in self.ages.iter().zip(&mut self.spawning) {
                *spawning = (age.unfished_spawning
                    * decay(age.fishing_before_spawning * -effort).0)
                    .to_array();
            }
        }
    }

    /// The share that lives through the year.
    pub fn survival(&self) -> &[f64] {
        self.survival.as_flattened()
    }

    /// The weight caught, by Baranov's equation.
    pub fn catch(&self) -> &[f64] {
        self.catch.as_flattened()
    }

    /// The derivative of the weight caught with respect to effort.
    pub fn catch_slope(&self) -> &[f64] {
        self.catch_slope.as_flattened()
    }

    /// The weight that spawns.
    pub fn spawning(&self) -> &[f64] {
        self.spawning.as_flattened()
    }
}
