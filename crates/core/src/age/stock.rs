//! One stock's biology.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::Recruitment;

/// A stock, or one sex of one. Every list has an entry for each age.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stock {
    /// The weight of a fish in the stock.
    pub weight: Vec<f64>,
    /// The weight of a fish in the catch.
    pub catch_weight: Vec<f64>,
    /// The share of the dead catch, in numbers, that is landed, if not all of it.
    pub landed_share: Option<Vec<f64>>,
    /// The weight of a fish that is landed, if not its weight in the catch.
    pub landings_weight: Option<Vec<f64>>,
    /// Natural mortality `M`, per year.
    pub natural_mortality: Vec<f64>,
    /// Fishing mortality `F` for one unit of effort.
    pub exploitation: Vec<f64>,
    /// The share of fish that spawn.
    pub maturity: Vec<f64>,
    /// Whether the last age keeps its survivors.
    pub plus_group: bool,
    /// The share of the year's fishing mortality that comes before spawning.
    pub f_before_spawning: f64,
    /// The share of the year's natural mortality that comes before spawning.
    pub m_before_spawning: f64,
    /// The positions of the ages that mean fishing mortality is taken over.
    pub fbar_ages: Range<usize>,
    /// The position of the stock whose spawning biomass feeds this one's recruitment, if not its
    /// own.
    pub spawners: Option<usize>,
    /// Recruits from spawning biomass.
    pub recruitment: Recruitment,
    /// The years from a spawning until its recruits enter the first age.
    ///
    /// At 0 they come from the spawners of their own year, so the first age must not spawn. They
    /// are counted before that year's effort is chosen, so any fishing that comes before spawning
    /// is taken at the effort of the year before. That is exact at a steady effort, and keeps the
    /// model monotone.
    pub recruit_lag: usize,
}

impl Stock {
    /// The greatest [`recruit_lag`](Self::recruit_lag).
    pub const LONGEST_LAG: usize = 30;

    /// A stock with these weights in which every age is mature and fully fished, with no plus
    /// group.
    pub fn new(weight: Vec<f64>, natural_mortality: f64, recruitment: Recruitment) -> Self {
        let ages = weight.len();
        Self {
            catch_weight: weight.clone(),
            weight,
            landed_share: None,
            landings_weight: None,
            natural_mortality: vec![natural_mortality; ages],
            exploitation: vec![1.0; ages],
            maturity: vec![1.0; ages],
            plus_group: false,
            f_before_spawning: 0.0,
            m_before_spawning: 0.0,
            fbar_ages: 0..ages,
            spawners: None,
            recruitment,
            recruit_lag: 1,
        }
    }

    /// The number of ages.
    pub fn ages(&self) -> usize {
        self.weight.len()
    }

    /// The number of year classes that are spawned but have not yet reached the first age. They
    /// come before the ages in a state, youngest first, as the recruits that they will be.
    pub fn on_their_way(&self) -> usize {
        self.recruit_lag.saturating_sub(1)
    }

    /// Whether its landings can differ from its dead catch.
    pub(super) fn has_discards(&self) -> bool {
        self.landed_share.is_some() || self.landings_weight.is_some()
    }

    /// The weight that is landed for each fish of an age that fishing kills.
    pub(super) fn landed_weight(&self, age: usize) -> f64 {
        let share = self.landed_share.as_ref().map_or(1.0, |shares| shares[age]);
        let weights = self.landings_weight.as_ref().unwrap_or(&self.catch_weight);
        share * weights[age]
    }

    /// Mean fishing mortality for one unit of effort.
    pub fn fbar_per_effort(&self) -> f64 {
        let chosen = &self.exploitation[self.fbar_ages.clone()];
        chosen.iter().sum::<f64>() / chosen.len() as f64
    }
}
