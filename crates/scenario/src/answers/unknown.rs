//! A scenario's `uncertainty` as the simulation takes it, and the futures that are drawn from it.

use std::hash::{DefaultHasher, Hasher};
use std::rc::Rc;

use leeway_core::age::{Fishery, Indicator, Stock};
use leeway_core::monotone::FREE;
use leeway_core::rules::{CurveShape, Futures, StockAndRecruits, Threshold, Unknown};

use super::context::{Context, key};
use crate::findings::resampled::{Resampled, TableUse};
use crate::format::{
    CurveKind, RecruitmentVariability, ResampledBiology, ResampledCurves, ResampledSelectivity,
    Scenario,
};

/// The years of all runs of the futures that are remembered, which take 16 bytes each. The newest
/// futures are remembered whatever their size.
const REMEMBERED_YEARS: usize = 800_000;

/// A model's value counts as edited if it is this share beyond its values in all the past years.
const EDITED: f64 = 0.02;

/// What is not known of a fishery's future.
pub(super) struct Uncertain {
    pub fishery: Fishery,
    pub unknown: Unknown,
    pub resampled: Resampled,
    /// A digest of all that the futures depend on, but for their size and seed.
    pub inputs: u64,
}

impl Uncertain {
    /// `own` is how recruits vary where no curve is resampled. `sigma` is for those that are, if
    /// they are not to have their own.
    pub fn new(
        scenario: &Scenario,
        fishery: Fishery,
        own: Option<RecruitmentVariability>,
        sigma: Option<f64>,
    ) -> Self {
        let mut unknown = Unknown::default();
        let mut resampled = Resampled::default();
        unknown.recruitment = own.map(RecruitmentVariability::law);
        unknown.curves_sigma = sigma;
        if let Some(given) = &scenario.uncertainty {
            let advice = given.advice.unwrap_or_default();
            (unknown.advice_cv, unknown.advice_phi) = (advice.cv, advice.phi);
            if let Some(curves) = given.curves.as_ref().filter(|curves| !curves.off) {
                unknown.curves = pairs(curves);
                resampled.curves = match unknown.curves {
                    Some(_) => TableUse::Used,
                    None => TableUse::Unfit,
                };
            }
            let stocks = fishery.stocks();
            if let Some(table) = given.biology.as_ref().filter(|table| !table.off) {
                unknown.biology = biology(table, stocks).unwrap_or_default();
                resampled.biology = use_of(&unknown.biology, stocks);
            }
            if let Some(table) = given.selectivity.as_ref().filter(|table| !table.off) {
                unknown.selectivity = selectivity(table, stocks).unwrap_or_default();
                resampled.selectivity = use_of(&unknown.selectivity, stocks);
            }
        }
        let mut digest = DefaultHasher::new();
        digest.write(key(&(&scenario.model, &scenario.uncertainty, own, sigma)).as_bytes());
        Self {
            fishery,
            unknown,
            resampled,
            inputs: digest.finish(),
        }
    }

    /// For the least-effort rule, which has none.
    pub fn leave_out_advice_error(&mut self) {
        self.unknown.advice_cv = 0.0;
    }

    fn key(&self, runs: usize, years: usize, seed: u64) -> String {
        let cv = self.unknown.advice_cv;
        format!("{} {cv} {runs} {years} {seed}", self.inputs)
    }

    /// The futures, if they have been drawn lately.
    pub fn recall(&self, size: [usize; 2], seed: u64, context: &Context) -> Option<Rc<Futures>> {
        context.recall(&self.key(size[0], size[1], seed))
    }

    /// The futures of a `[runs, years]` and a seed, which are remembered.
    pub async fn futures(&self, size: [usize; 2], seed: u64, context: &Context) -> Rc<Futures> {
        let [runs, years] = size;
        let draw = async {
            let room = REMEMBERED_YEARS.saturating_sub(runs * years);
            context.keep_within(room, |known: &Futures| known.runs() * known.years());
            self.draw(size, seed, context).await
        };
        context.remember(self.key(runs, years, seed), draw).await
    }

    /// The same, for futures that are used once.
    pub async fn draw(&self, [runs, years]: [usize; 2], seed: u64, context: &Context) -> Futures {
        Futures::draw(
            &self.fishery,
            &self.unknown,
            runs,
            years,
            seed,
            &context.pace,
        )
        .await
    }
}

/// The thresholds that some signed levels put on their indicators.
pub(super) fn thresholds(indicators: &[Indicator], signed: &[f64]) -> Vec<Threshold> {
    let mut thresholds = vec![];
    for (&indicator, &level) in indicators.iter().zip(signed) {
        if level != FREE {
            let level = indicator.sign() * level;
            thresholds.push(Threshold { indicator, level });
        }
    }
    thresholds
}

fn pairs(curves: &ResampledCurves) -> Option<StockAndRecruits> {
    let shape = |kind: &CurveKind| match kind {
        CurveKind::Ricker => CurveShape::Ricker,
        CurveKind::HockeyStick => CurveShape::HockeyStick,
        CurveKind::BevertonHolt => CurveShape::BevertonHolt,
    };
    let shapes: Vec<CurveShape> = curves.fitted_kinds().iter().map(shape).collect();
    let mut years = vec![];
    for (ssb, recruits) in curves.ssb.iter().zip(&curves.recruits) {
        years.push(ssb.zip(*recruits).map(<[f64; 2]>::from));
    }
    StockAndRecruits::new(&years, &shapes)
}

/// Puts a year's row, if there are rows, in place of some values. It fails if their lengths differ.
fn replace(values: &mut Vec<f64>, rows: &Option<Vec<Vec<f64>>>, year: usize) -> Option<()> {
    if let Some(rows) = rows {
        let row = rows.get(year).filter(|row| row.len() == values.len())?;
        values.clone_from(row);
    }
    Some(())
}

/// The stocks as they were in each year, if the tables fit them.
fn biology(table: &ResampledBiology, stocks: &[Stock]) -> Option<Vec<Vec<Stock>>> {
    if table.stocks.len() != stocks.len() {
        return None;
    }
    let mut years = vec![stocks.to_vec(); table.years.len()];
    for (year, stocks) in years.iter_mut().enumerate() {
        for (stock, rows) in stocks.iter_mut().zip(&table.stocks) {
            replace(&mut stock.weight, &rows.weight, year)?;
            replace(&mut stock.catch_weight, &rows.catch_weight, year)?;
            replace(&mut stock.maturity, &rows.maturity, year)?;
            replace(&mut stock.natural_mortality, &rows.natural_mortality, year)?;
            // A model whose discards were switched off lands all its catch.
            if has_discards(stock) && rows.landings_weight.is_some() {
                let weights = stock.landings_weight.get_or_insert(stock.weight.clone());
                replace(weights, &rows.landings_weight, year)?;
            }
        }
    }
    Some(years)
}

/// The same for their selectivity. Each row is scaled so that an effort keeps its mean F.
fn selectivity(table: &ResampledSelectivity, own: &[Stock]) -> Option<Vec<Vec<Stock>>> {
    if table.stocks.len() != own.len() {
        return None;
    }
    let mut years = vec![own.to_vec(); table.years.len()];
    for (year, stocks) in years.iter_mut().enumerate() {
        for ((stock, rows), own) in stocks.iter_mut().zip(&table.stocks).zip(own) {
            replace(&mut stock.exploitation, &rows.exploitation, year)?;
            let scale = own.fbar_per_effort() / stock.fbar_per_effort();
            if (0.0..crate::limits::NUMBER).contains(&scale) {
                stock
                    .exploitation
                    .iter_mut()
                    .for_each(|rate| *rate *= scale);
            } else {
                // The Fbar ages were not fished in that year.
                stock.exploitation.clone_from(&own.exploitation);
            }
            if has_discards(stock) && rows.landed_share.is_some() {
                let shares = stock.landed_share.get_or_insert(stock.weight.clone());
                replace(shares, &rows.landed_share, year)?;
            }
        }
    }
    Some(years)
}

fn has_discards(stock: &Stock) -> bool {
    stock.landed_share.is_some() || stock.landings_weight.is_some()
}

fn use_of(years: &[Vec<Stock>], own: &[Stock]) -> TableUse {
    const QUANTITIES: [fn(&Stock) -> &[f64]; 5] = [
        |stock| &stock.weight,
        |stock| &stock.catch_weight,
        |stock| &stock.maturity,
        |stock| &stock.natural_mortality,
        |stock| &stock.exploitation,
    ];
    if years.is_empty() {
        return TableUse::Unfit;
    }
    for (index, stock) in own.iter().enumerate() {
        for quantity in QUANTITIES {
            for (age, &value) in quantity(stock).iter().enumerate() {
                let mut past = years.iter().map(|stocks| quantity(&stocks[index])[age]);
                let is_above = past.clone().all(|past| value > past * (1.0 + EDITED));
                if is_above || past.all(|past| value < past * (1.0 - EDITED)) {
                    return TableUse::OverridesEdit;
                }
            }
        }
    }
    TableUse::Used
}
