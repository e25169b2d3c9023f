//! Stocks under one effort: validation, dynamics and equilibria.

use alloc::vec;
use alloc::vec::Vec;
use core::cell::{RefCell, RefMut};
use core::ops::Range;

use super::rates::Rates;
use super::{Recruitment, Stock};
use crate::order::sort_few;
use crate::simd::dot;

/// The largest number a model or a state may hold, which keeps products of them finite.
const LARGEST: f64 = 1e30;

/// Why stocks do not make a model. `stock` and `age` are positions, from 0.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum ModelError {
    #[error("needs at least one stock")]
    NoStock,
    #[error("needs a weight for at least one age")]
    NoAges { stock: usize },
    #[error("has {found} entries, but weight has {ages}: give one for each age")]
    Length {
        stock: usize,
        field: &'static str,
        found: usize,
        ages: usize,
    },
    #[error("must be {}, not {value:?}", range_words(*most, *value))]
    Range {
        stock: usize,
        field: &'static str,
        age: Option<usize>,
        value: f64,
        most: f64,
    },
    #[error("must be a range of the stock's ages, from low to high")]
    FbarAges { stock: usize },
    #[error("alpha and beta cannot both be 0")]
    EndlessRecruits { stock: usize },
    #[error("must lead to a stock that feeds its own recruitment")]
    Spawners { stock: usize },
    #[error("needs 0 ≤ min ≤ max, but min is {min} and max is {max}")]
    Effort { min: f64, max: f64 },
}

/// Valid stocks that meet the same bounded effort.
#[derive(Clone, Debug)]
pub struct Fishery {
    stocks: Vec<Stock>,
    spans: Vec<Range<usize>>,
    /// Stocks in an order that puts each after the one that feeds it.
    feeding_order: Vec<usize>,
    efforts: (f64, f64),
    rates: RefCell<Rates>,
}

impl Fishery {
    /// Checks the stocks and the range of effort.
    pub fn new(stocks: Vec<Stock>, min: f64, max: f64) -> Result<Self, ModelError> {
        if stocks.is_empty() {
            return Err(ModelError::NoStock);
        }
        if !(0.0 <= min && min <= max && max <= LARGEST) {
            return Err(ModelError::Effort { min, max });
        }
        let (mut spans, mut depths) = (vec![], vec![]);
        for (index, stock) in stocks.iter().enumerate() {
            check(stock, index)?;
            let from = spans.last().map_or(0, |span: &Range<usize>| span.end);
            spans.push(from..from + stock.ages());
            depths
                .push(feeding_depth(&stocks, index).ok_or(ModelError::Spawners { stock: index })?);
        }
        let mut feeding_order: Vec<usize> = (0..stocks.len()).collect();
        sort_few(&mut feeding_order, |&index| depths[index] as f64);
        Ok(Self {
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
        stock.map_or(0..self.spans[self.spans.len() - 1].end, |stock| {
            self.spans[stock].clone()
        })
    }

    /// Whether every recruitment curve rises, which is all the theorem needs of this model.
    pub fn is_monotone(&self) -> bool {
        self.stocks
            .iter()
            .all(|stock| stock.recruitment.is_rising())
    }

    /// The monotone model that bounds this one from above: each curve is replaced by its running maximum.
    #[must_use]
    pub fn levelled(&self) -> Self {
        let mut levelled = self.clone();
        levelled
            .stocks
            .iter_mut()
            .for_each(|stock| stock.recruitment = stock.recruitment.levelled());
        levelled
    }

    pub(super) fn rates(&self, effort: f64) -> RefMut<'_, Rates> {
        let mut rates = self.rates.borrow_mut();
        rates.set_effort(effort);
        rates
    }

    /// The effort that was last asked about, whose rates cost nothing.
    pub(super) fn recent_effort(&self) -> f64 {
        self.rates.borrow().effort
    }

    /// The stocks whose recruitment `parents` feeds.
    pub(super) fn offspring(&self, parents: usize) -> impl Iterator<Item = usize> {
        (0..self.stocks.len())
            .filter(move |&stock| self.stocks[stock].spawners.unwrap_or(stock) == parents)
    }

    /// The spawning biomass that feeds a stock's recruitment.
    pub(super) fn parents_ssb(&self, stock: usize, state: &[f64], effort: f64) -> f64 {
        let span = self.span(self.stocks[stock].spawners.or(Some(stock)));
        dot(&self.rates(effort).spawning()[span.clone()], &state[span])
    }

    /// Writes next year's numbers to `next`.
    pub fn step(&self, state: &[f64], effort: f64, next: &mut [f64]) {
        self.step_disturbed(state, effort, 1.0, next);
    }

    /// Like [`step`](Self::step), with every stock's recruits multiplied by `luck`.
    pub fn step_disturbed(&self, state: &[f64], effort: f64, luck: f64, next: &mut [f64]) {
        let rates = self.rates(effort);
        for (index, (stock, span)) in self.stocks.iter().zip(&self.spans).enumerate() {
            let parents = self.span(stock.spawners.or(Some(index)));
            let ssb = dot(&rates.spawning()[parents.clone()], &state[parents]);
            let (numbers, survival) = (&state[span.clone()], &rates.survival()[span.clone()]);
            let next = &mut next[span.clone()];
            next[0] = luck * stock.recruitment.recruits(ssb);
            for (older, (number, survival)) in
                next[1..].iter_mut().zip(numbers.iter().zip(survival))
            {
                *older = number * survival;
            }
            if stock.plus_group {
                let last = next.len() - 1;
                next[last] += numbers[last] * survival[last];
            }
        }
    }

    /// Writes the numbers that one recruit a year leads to under constant effort. A plus group that never dies is
    /// infinite.
    pub fn per_recruit(&self, effort: f64, state: &mut [f64]) {
        let rates = self.rates(effort);
        for (stock, span) in self.stocks.iter().zip(&self.spans) {
            let mut alive = 1.0;
            for (number, survival) in state[span.clone()]
                .iter_mut()
                .zip(&rates.survival()[span.clone()])
            {
                *number = alive;
                alive *= survival;
            }
            if stock.plus_group {
                state[span.end - 1] /= 1.0 - rates.survival()[span.end - 1];
            }
        }
    }

    /// The spawning biomass that one recruit a year to `stock` leads to under constant effort.
    pub fn spawners_per_recruit(&self, stock: usize, effort: f64) -> f64 {
        let mut state = vec![0.0; self.dimension()];
        self.per_recruit(effort, &mut state);
        let span = self.span(Some(stock));
        dot(&self.rates(effort).spawning()[span.clone()], &state[span])
    }

    /// Writes the greatest equilibrium under constant effort, and returns whether it is finite.
    pub fn equilibrium(&self, effort: f64, state: &mut [f64]) -> bool {
        self.per_recruit(effort, state);
        let rates = self.rates(effort);
        let mut finite = true;
        for &index in &self.feeding_order {
            let stock = &self.stocks[index];
            let parents = stock.spawners.unwrap_or(index);
            let span = self.span(Some(parents));
            let ssb = dot(&rates.spawning()[span.clone()], &state[span]);
            let curve = stock.recruitment;
            let recruits = if parents == index {
                curve.steady_recruits(ssb)
            } else {
                curve.recruits(ssb)
            };
            let numbers = &mut state[self.span(Some(index))];
            numbers.iter_mut().for_each(|number| *number *= recruits);
            finite &= numbers[numbers.len() - 1].is_finite();
        }
        finite
    }
}

/// How many links lead from a stock to one that feeds itself.
fn feeding_depth(stocks: &[Stock], mut index: usize) -> Option<usize> {
    for depth in 0..stocks.len() {
        match stocks.get(index)?.spawners {
            Some(parents) if parents != index => index = parents,
            _ => return Some(depth),
        }
    }
    None
}

fn check(given: &Stock, stock: usize) -> Result<(), ModelError> {
    let ages = given.ages();
    if ages == 0 {
        return Err(ModelError::NoAges { stock });
    }
    let within = |field, age, value: f64, most| {
        if (0.0..=most).contains(&value) {
            Ok(())
        } else {
            Err(ModelError::Range {
                stock,
                field,
                age,
                value,
                most,
            })
        }
    };
    for (field, values, most) in [
        ("weight", &given.weight, LARGEST),
        ("catch_weight", &given.catch_weight, LARGEST),
        ("natural_mortality", &given.natural_mortality, LARGEST),
        ("exploitation", &given.exploitation, LARGEST),
        ("maturity", &given.maturity, 1.0),
    ] {
        if values.len() != ages {
            return Err(ModelError::Length {
                stock,
                field,
                found: values.len(),
                ages,
            });
        }
        values
            .iter()
            .enumerate()
            .try_for_each(|(age, &value)| within(field, Some(age), value, most))?;
    }
    within("f_before_spawning", None, given.f_before_spawning, 1.0)?;
    within("m_before_spawning", None, given.m_before_spawning, 1.0)?;
    given
        .recruitment
        .parameters()
        .into_iter()
        .try_for_each(|(field, value)| within(field, None, value, LARGEST))?;
    if given.recruitment
        == (Recruitment::BevertonHolt {
            alpha: 0.0,
            beta: 0.0,
        })
    {
        return Err(ModelError::EndlessRecruits { stock });
    }
    if given.fbar_ages.is_empty() || given.fbar_ages.end > ages {
        return Err(ModelError::FbarAges { stock });
    }
    Ok(())
}

impl Fishery {
    /// The former name of [`step_disturbed`](Self::step_disturbed).
    #[deprecated = "use `step_disturbed`"]
    pub fn step_with_luck(&self, state: &[f64], effort: f64, factor: f64, next: &mut [f64]) {
        self.step_disturbed(state, effort, factor, next);
    }
}

fn range_words(most: f64, value: f64) -> &'static str {
    if most == 1.0 {
        "between 0 and 1"
    } else if value > most {
        "at most 1e30"
    } else {
        "0 or more"
    }
}
