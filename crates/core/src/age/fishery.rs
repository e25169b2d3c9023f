//! Stocks under one effort: their dynamics and equilibria.

use alloc::vec;
use alloc::vec::Vec;
use core::cell::{RefCell, RefMut};
use core::ops::Range;

use super::rates::Rates;
use super::validation::{LARGEST, check, feeding_depth};
use super::{ModelError, Stock};
use crate::order::sort_few;
use crate::simd::dot;

/// Valid stocks that meet the same bounded effort.
#[derive(Clone, Debug)]
pub struct Fishery {
    stocks: Vec<Stock>,
    /// Where each stock lies in a state.
    spans: Vec<Range<usize>>,
    /// Stocks in an order that puts each after the one that feeds it.
    feeding_order: Vec<usize>,
    efforts: (f64, f64),
    /// The rates at the last effort, which is most often asked about several times running.
    rates: RefCell<Rates>,
    /// The same for landings, if any stock has discards.
    landed_rates: Option<RefCell<Rates>>,
}

impl Fishery {
    /// Checks the stocks and the range of effort.
    ///
    /// # Example
    ///
    /// With constant recruitment `R` and a plus group, an unfished stock holds `R / (1 − exp(−M))`
    /// fish.
    ///
    /// ```
    /// use leeway_core::age::{Fishery, Recruitment, Stock};
    ///
    /// let weights = vec![1.0; 3];
    /// let mut stock = Stock::new(weights, 0.2, Recruitment::Constant { recruits: 100.0 });
    /// stock.plus_group = true;
    /// let fishery = Fishery::new(vec![stock], 0.0, 1.0)?;
    ///
    /// let mut unfished = vec![0.0; fishery.dimension()];
    /// assert!(fishery.equilibrium(0.0, &mut unfished));
    /// let fish: f64 = unfished.iter().sum();
    /// assert!((fish - 100.0 / (1.0 - f64::exp(-0.2))).abs() < 1e-9);
    /// # Ok::<(), leeway_core::age::ModelError>(())
    /// ```
    pub fn new(stocks: Vec<Stock>, min: f64, max: f64) -> Result<Self, ModelError> {
        if stocks.is_empty() {
            return Err(ModelError::NoStock);
        }
        if !(0.0 <= min && min <= max && max <= LARGEST) {
            return Err(ModelError::Effort { min, max });
        }
        let mut spans = vec![];
        let mut depths = vec![];
        let mut from = 0;
        for (index, stock) in stocks.iter().enumerate() {
            check(stock, index)?;
            depths.push(feeding_depth(&stocks, index)?);
            let to = from + stock.on_their_way() + stock.ages();
            spans.push(from..to);
            from = to;
        }
        let mut feeding_order: Vec<usize> = (0..stocks.len()).collect();
        sort_few(&mut feeding_order, |&index| depths[index] as f64);
        let has_discards = stocks.iter().any(Stock::has_discards);
        Ok(Self {
            landed_rates: has_discards.then(|| RefCell::new(Rates::of_landings(&stocks, min))),
            rates: RefCell::new(Rates::new(&stocks, min)),
            stocks,
            spans,
            feeding_order,
            efforts: (min, max),
        })
    }

    /// The stocks.
    pub fn stocks(&self) -> &[Stock] {
        &self.stocks
    }

    /// The least and the greatest effort.
    pub fn efforts(&self) -> (f64, f64) {
        self.efforts
    }

    /// The length of a state.
    pub fn dimension(&self) -> usize {
        self.span(None).end
    }

    /// Where one stock, or all of them, lie in a state.
    pub fn span(&self, stock: Option<usize>) -> Range<usize> {
        match stock {
            Some(stock) => self.spans[stock].clone(),
            None => 0..self.spans[self.spans.len() - 1].end,
        }
    }

    /// Where a stock's numbers at age lie in a state: its span, less the classes on their way.
    pub fn age_span(&self, stock: usize) -> Range<usize> {
        let span = &self.spans[stock];
        span.start + self.stocks[stock].on_their_way()..span.end
    }

    /// The position of one stock, or those of all.
    pub(super) fn chosen(&self, stock: Option<usize>) -> Range<usize> {
        match stock {
            Some(stock) => stock..stock + 1,
            None => 0..self.stocks.len(),
        }
    }

    /// The stock whose spawners feed this one's recruitment, which may be itself.
    pub(super) fn parents(&self, stock: usize) -> usize {
        self.stocks[stock].spawners.unwrap_or(stock)
    }

    /// Whether every recruitment curve rises, which is all the theorem needs of this model.
    pub fn is_monotone(&self) -> bool {
        self.stocks
            .iter()
            .all(|stock| stock.recruitment.is_rising())
    }

    /// The monotone model that bounds this one from above: each curve is replaced by its running
    /// maximum.
    #[must_use]
    pub fn levelled(&self) -> Self {
        let mut levelled = self.clone();
        for stock in &mut levelled.stocks {
            stock.recruitment = stock.recruitment.levelled();
        }
        levelled
    }

    /// The rates at an effort. They are borrowed, so drop them before asking for any others.
    pub(super) fn rates(&self, effort: f64) -> RefMut<'_, Rates> {
        let mut rates = self.rates.borrow_mut();
        rates.set_effort(effort);
        rates
    }

    /// Like [`rates`](Self::rates), with a catch that is only what is landed.
    pub(super) fn landed_rates(&self, effort: f64) -> RefMut<'_, Rates> {
        let mut rates = self
            .landed_rates
            .as_ref()
            .unwrap_or(&self.rates)
            .borrow_mut();
        rates.set_effort(effort);
        rates
    }

    /// The effort that was last asked about, whose rates cost nothing.
    pub(super) fn recent_effort(&self) -> f64 {
        self.rates.borrow().effort
    }

    /// The stocks whose recruitment `parents` feeds.
    pub(super) fn offspring(&self, parents: usize) -> impl Iterator<Item = usize> {
        (0..self.stocks.len()).filter(move |&stock| self.parents(stock) == parents)
    }

    /// The spawning biomass that feeds a stock's recruitment.
    pub(super) fn parents_ssb(&self, stock: usize, state: &[f64], effort: f64) -> f64 {
        let span = &self.spans[self.parents(stock)];
        total(self.rates(effort).spawning(), state, span)
    }

    /// Writes next year's numbers to `next`.
    pub fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        self.step_disturbed(state, effort, 1.0, next);
    }

    /// Like [`step`](Self::step), with the recruits that enter each stock's first age multiplied
    /// by `factor`.
    pub fn step_disturbed(&self, state: &[f64], effort: f64, factor: f64, next: &mut [f64]) {
        let rates = self.rates(effort);
        for (index, (stock, span)) in self.stocks.iter().zip(&self.spans).enumerate() {
            let numbers = &state[span.clone()];
            let survival = &rates.survival()[span.clone()];
            let next = &mut next[span.clone()];
            next[0] = if stock.recruit_lag == 0 {
                0.0
            } else {
                let parents = &self.spans[self.parents(index)];
                let ssb = total(rates.spawning(), state, parents);
                stock.recruitment.recruits(ssb)
            };
            for (older, (number, survival)) in
                next[1..].iter_mut().zip(numbers.iter().zip(survival))
            {
                *older = number * survival;
            }
            next[stock.on_their_way()] *= factor;
            if stock.plus_group {
                let last = next.len() - 1;
                next[last] += numbers[last] * survival[last];
            }
        }
        // With no lag the parents are next year's spawners, who are all in place by now.
        for (index, stock) in self.stocks.iter().enumerate() {
            if stock.recruit_lag == 0 {
                let ssb = total(rates.spawning(), next, &self.spans[self.parents(index)]);
                next[self.spans[index].start] += factor * stock.recruitment.recruits(ssb);
            }
        }
    }

    /// Writes the numbers that one recruit a year leads to under constant effort. A plus group that
    /// never dies is infinite.
    pub fn per_recruit(&self, effort: f64, state: &mut [f64]) {
        let rates = self.rates(effort);
        for (stock, span) in self.stocks.iter().zip(&self.spans) {
            let numbers = &mut state[span.clone()];
            let survival = &rates.survival()[span.clone()];
            let mut alive = 1.0;
            for (number, survival) in numbers.iter_mut().zip(survival) {
                *number = alive;
                alive *= survival;
            }
            if stock.plus_group {
                // It holds the survivors of every earlier cohort, which is a geometric series.
                let last = numbers.len() - 1;
                numbers[last] /= 1.0 - survival[last];
            }
        }
    }

    /// The spawning biomass that one recruit a year to `stock` leads to under constant effort.
    pub fn spawners_per_recruit(&self, stock: usize, effort: f64) -> f64 {
        let mut state = vec![0.0; self.dimension()];
        self.per_recruit(effort, &mut state);
        total(self.rates(effort).spawning(), &state, &self.spans[stock])
    }

    /// Writes the greatest equilibrium under constant effort, and returns whether it is finite.
    pub fn equilibrium(&self, effort: f64, state: &mut [f64]) -> bool {
        self.per_recruit(effort, state);
        let rates = self.rates(effort);
        let mut finite = true;
        for &index in &self.feeding_order {
            let parents = self.parents(index);
            let ssb = total(rates.spawning(), state, &self.spans[parents]);
            let curve = self.stocks[index].recruitment;
            let recruits = if parents == index {
                // Its own numbers are still those for one recruit, so `ssb` is per recruit.
                curve.steady_recruits(ssb)
            } else {
                // Its parents came earlier in the order, so they are at their equilibrium.
                curve.recruits(ssb)
            };
            let numbers = &mut state[self.span(Some(index))];
            for number in numbers.iter_mut() {
                *number *= recruits;
            }
            finite &= numbers[numbers.len() - 1].is_finite();
        }
        finite
    }
}

/// The sum, over the ages in `span`, of a rate for each fish times the number of fish.
#[inline]
pub(super) fn total(per_fish: &[f64], state: &[f64], span: &Range<usize>) -> f64 {
    dot(&per_fish[span.clone()], &state[span.clone()])
}

impl Fishery {
    /// The former name of [`step_disturbed`](Self::step_disturbed).
    #[deprecated = "use `step_disturbed`"]
    pub fn step_with_luck(&self, state: &[f64], effort: f64, factor: f64, next: &mut [f64]) {
        self.step_disturbed(state, effort, factor, next);
    }
}
