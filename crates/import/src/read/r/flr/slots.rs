//! The slots of an FLStock.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};
use libm::log1p;

use super::quant::Quant;
use crate::facts::Facts;
use crate::read::r::tables::{mean, misshapen, sum};
use crate::read::r::value::Value;

/// The catch, the landings or the discards.
pub(super) struct Removals {
    pub numbers: Quant,
    pub weights: Quant,
}

impl Removals {
    fn of(stock: &Value, name: &str) -> Result<Self, Error> {
        Ok(Self {
            numbers: Quant::of(stock, &format!("{name}.n"))?,
            weights: Quant::of(stock, &format!("{name}.wt"))?,
        })
    }

    /// The mean weight of a fish over all divisions. A weight of 0 stands for none.
    pub fn weight(&self, year: usize, age: usize) -> f64 {
        let mut weighted = vec![];
        for division in self.weights.divisions() {
            let weight = self.weights.at(year, age, division);
            weighted.push((weight, self.numbers.at(year, age, division)));
        }
        if weighted.iter().any(|(weight, _)| *weight > 0.0) {
            weighted.retain(|(weight, _)| *weight > 0.0);
        }
        mean(weighted)
    }

    /// Numbers times weights in a year.
    pub fn biomass(&self, year: usize) -> f64 {
        let ages = 0..self.numbers.ages;
        sum(ages.map(|age| total(&self.numbers, year, age) * self.weight(year, age)))
    }
}

/// The sum over all divisions.
pub(super) fn total(quant: &Quant, year: usize, age: usize) -> f64 {
    let divisions = quant.divisions().into_iter();
    sum(divisions.map(|division| quant.at(year, age, division)))
}

pub(super) struct Slots {
    pub numbers: Quant,
    pub harvest: Quant,
    pub natural_mortality: Quant,
    pub maturity: Quant,
    pub weights: Quant,
    pub f_before_spawning: Quant,
    pub m_before_spawning: Quant,
    pub catch: Removals,
    pub landings: Removals,
    pub discards: Removals,
    pub total_catch: Quant,
    pub total_landings: Quant,
}

impl Slots {
    pub fn of(stock: &Value) -> Result<Self, Error> {
        let numbers = Quant::of(stock, "stock.n")?;
        // The catches may be divided further, as by fleet. The stock's own slots may not.
        let of_stock = |slot: &str| match Quant::of(stock, slot)? {
            quant if quant.values.is_empty() || quant.shape() == numbers.shape() => Ok(quant),
            _ => Err(misshapen(slot)),
        };
        Ok(Self {
            harvest: of_stock("harvest")?,
            natural_mortality: of_stock("m")?,
            maturity: of_stock("mat")?,
            weights: of_stock("stock.wt")?,
            f_before_spawning: of_stock("harvest.spwn")?,
            m_before_spawning: of_stock("m.spwn")?,
            catch: Removals::of(stock, "catch")?,
            landings: Removals::of(stock, "landings")?,
            discards: Removals::of(stock, "discards")?,
            total_catch: Quant::of(stock, "catch")?,
            total_landings: Quant::of(stock, "landings")?,
            numbers,
        })
    }

    /// The most iterations that a slot of the stock has.
    pub fn iterations(&self) -> usize {
        let quants = [
            &self.numbers,
            &self.harvest,
            &self.natural_mortality,
            &self.maturity,
            &self.weights,
        ];
        quants
            .iter()
            .fold(1, |most, quant| most.max(quant.iterations))
    }

    /// Makes the harvest a fishing mortality, as its label directs.
    pub fn settle_harvest(&mut self, facts: &mut Facts) -> Result<(), Error> {
        let rates = &mut self.harvest.values;
        match self.harvest.label.as_str() {
            "f" => {}
            "hr" => {
                if let Some(&value) = rates.iter().find(|&&rate| rate >= 1.0) {
                    let (least, most) = (0.0, 1.0);
                    let kind = ErrorKind::OutOfRange { value, least, most };
                    return Err(kind.at("", say!(read_r_harvest_rate)));
                }
                // FLR takes a share of the rate before spawning. This share of F leaves as many.
                for (share, &rate) in self.f_before_spawning.values.iter_mut().zip(&*rates) {
                    if rate > 0.0 {
                        *share = log1p(-rate * *share) / log1p(-rate);
                    }
                }
                rates.iter_mut().for_each(|rate| *rate = -log1p(-*rate));
                facts.notes.push(say!(note_r_harvest_rate));
            }
            label if rates.iter().any(|rate| rate.is_finite()) => {
                let label = label.to_uppercase();
                facts.warnings.push(say!(import_r_harvest_unknown, label));
            }
            _ => {}
        }
        Ok(())
    }
}
