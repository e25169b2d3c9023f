//! A fishery laid out for many runs: its ages in pairs, with a row for each year to resample.
//!
//! A stock with an odd number of ages gets an empty one before its first, so that its last age is
//! always the second of a pair.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use wide::f64x2;

use super::futures::Unknown;
use crate::age::{Fishery, Recruitment, Stock};

/// The biology of two neighbouring ages in one year.
#[derive(Clone, Copy, Debug)]
pub(super) struct Biology {
    pub natural: f64x2,
    /// The weight that spawns if there is no fishing.
    pub spawning: f64x2,
    pub weight: f64x2,
    pub catch_weight: f64x2,
    pub landings_weight: f64x2,
}

/// Their selectivity in one year.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selectivity {
    /// Fishing mortality for one unit of effort.
    pub fishing: f64x2,
    pub landed_share: f64x2,
}

/// Where a stock lies in a run's state, and what is the same for it in every year.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    /// Its pairs of ages.
    pub pairs: Range<usize>,
    /// Whether the first of its first pair is the empty age.
    pub is_padded: bool,
    /// Its year classes on their way, youngest first.
    pub on_their_way: Range<usize>,
    pub has_lag: bool,
    pub plus_group: bool,
    pub f_before_spawning: f64,
    pub fbar_per_effort: f64,
    /// The position of the stock that feeds its recruitment.
    pub parents: usize,
    pub curve: Recruitment,
    /// Its recruits for each of the first stock's, if a run's own curve replaces `curve`.
    pub share: Option<f64>,
}

#[derive(Clone, Debug)]
pub(super) struct Tables {
    pub stocks: Vec<Layout>,
    /// The pairs of ages in a run's state.
    pub pairs: usize,
    /// The year classes on their way in it.
    pub on_their_way: usize,
    pub efforts: (f64, f64),
    /// The greatest fishing mortality of any age in any year, for one unit of effort.
    pub greatest_fishing: f64,
    biology: Vec<Biology>,
    selectivity: Vec<Selectivity>,
}

impl Tables {
    pub fn new(fishery: &Fishery, unknown: &Unknown) -> Self {
        let own = [fishery.stocks().to_vec()];
        let mut tables = Self {
            stocks: vec![],
            pairs: 0,
            on_their_way: 0,
            efforts: fishery.efforts(),
            greatest_fishing: 0.0,
            biology: vec![],
            selectivity: vec![],
        };
        for (index, stock) in fishery.stocks().iter().enumerate() {
            let pairs = tables.pairs..tables.pairs + stock.ages().div_ceil(2);
            let on_their_way = tables.on_their_way..tables.on_their_way + stock.on_their_way();
            tables.pairs = pairs.end;
            tables.on_their_way = on_their_way.end;
            let fitted = unknown.curves.as_ref();
            tables.stocks.push(Layout {
                pairs,
                is_padded: stock.ages() % 2 == 1,
                on_their_way,
                has_lag: stock.recruit_lag > 0,
                plus_group: stock.plus_group,
                f_before_spawning: stock.f_before_spawning,
                fbar_per_effort: stock.fbar_per_effort(),
                parents: stock.spawners.unwrap_or(index),
                curve: stock.recruitment,
                share: fitted.and_then(|pairs| share_of_first(fishery, index, pairs.usual_ssb())),
            });
        }
        for stock in or_own(&unknown.biology, &own).iter().flatten() {
            tables.add_biology(stock);
        }
        for stock in or_own(&unknown.selectivity, &own).iter().flatten() {
            tables.add_selectivity(stock);
        }
        tables
    }

    fn add_biology(&mut self, stock: &Stock) {
        let mut spawning = vec![];
        for age in 0..stock.ages() {
            let survival = libm::exp(-stock.m_before_spawning * stock.natural_mortality[age]);
            spawning.push(stock.maturity[age] * stock.weight[age] * survival);
        }
        let landings_weight = stock.landings_weight.as_ref();
        for index in 0..stock.ages().div_ceil(2) {
            self.biology.push(Biology {
                natural: pair(&stock.natural_mortality, index),
                spawning: pair(&spawning, index),
                weight: pair(&stock.weight, index),
                catch_weight: pair(&stock.catch_weight, index),
                landings_weight: pair(landings_weight.unwrap_or(&stock.catch_weight), index),
            });
        }
    }

    fn add_selectivity(&mut self, stock: &Stock) {
        for &fishing in &stock.exploitation {
            self.greatest_fishing = self.greatest_fishing.max(fishing);
        }
        let shares = stock.landed_share.as_ref();
        for index in 0..stock.ages().div_ceil(2) {
            self.selectivity.push(Selectivity {
                fishing: pair(&stock.exploitation, index),
                landed_share: shares.map_or(f64x2::ONE, |shares| pair(shares, index)),
            });
        }
    }

    /// The number of years of biology, and of selectivity.
    pub fn years(&self) -> (usize, usize) {
        (
            self.biology.len() / self.pairs,
            self.selectivity.len() / self.pairs,
        )
    }

    #[inline]
    pub fn biology(&self, year: u16) -> &[Biology] {
        &self.biology[usize::from(year) * self.pairs..][..self.pairs]
    }

    #[inline]
    pub fn selectivity(&self, year: u16) -> &[Selectivity] {
        &self.selectivity[usize::from(year) * self.pairs..][..self.pairs]
    }

    /// A state of the fishery as its pairs of ages, and its classes on their way.
    pub fn lay_out(&self, mut state: &[f64]) -> (Vec<f64x2>, Vec<f64>) {
        let (mut numbers, mut on_their_way) = (vec![], vec![]);
        for stock in &self.stocks {
            let (waiting, rest) = state.split_at(stock.on_their_way.len());
            let (ages, rest) = rest.split_at(2 * stock.pairs.len() - usize::from(stock.is_padded));
            on_their_way.extend(waiting);
            numbers.extend((0..stock.pairs.len()).map(|index| pair(ages, index)));
            state = rest;
        }
        (numbers, on_their_way)
    }
}

fn or_own<'a>(years: &'a [Vec<Stock>], own: &'a [Vec<Stock>]) -> &'a [Vec<Stock>] {
    if years.is_empty() { own } else { years }
}

/// The pair at `index` of some values at age.
fn pair(values: &[f64], index: usize) -> f64x2 {
    let second = 2 * index + 1 - values.len() % 2;
    let first = second.checked_sub(1).map_or(0.0, |age| values[age]);
    [first, values[second]].into()
}

/// A stock's recruits for each of the first stock's, at a spawning biomass of their common parents.
fn share_of_first(fishery: &Fishery, index: usize, ssb: f64) -> Option<f64> {
    if index == 0 {
        return Some(1.0);
    }
    let (first, stock) = (&fishery.stocks()[0], &fishery.stocks()[index]);
    let share = stock.recruitment.recruits(ssb) / first.recruitment.recruits(ssb);
    let has_same_parents = stock.spawners.unwrap_or(index) == first.spawners.unwrap_or(0);
    (has_same_parents && share.is_finite()).then_some(share)
}
