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
}

impl Stock {
    /// A stock with these weights in which every age is mature and fully fished, with no plus
    /// group.
    pub fn new(weight: Vec<f64>, natural_mortality: f64, recruitment: Recruitment) -> Self {
        let ages = weight.len();
        Self {
            catch_weight: weight.clone(),
            weight,
            natural_mortality: vec![natural_mortality; ages],
            exploitation: vec![1.0; ages],
            maturity: vec![1.0; ages],
            plus_group: false,
            f_before_spawning: 0.0,
            m_before_spawning: 0.0,
            fbar_ages: 0..ages,
            spawners: None,
            recruitment,
        }
    }

    /// The number of ages.
    pub fn ages(&self) -> usize {
        self.weight.len()
    }

    /// Mean fishing mortality for one unit of effort.
    pub fn fbar_per_effort(&self) -> f64 {
        let chosen = &self.exploitation[self.fbar_ages.clone()];
        chosen.iter().sum::<f64>() / chosen.len() as f64
    }
}
