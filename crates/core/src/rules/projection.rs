//! Many runs of a fishery, advanced together a year at a time.
//!
//! Within a year no run waits for another, so the processor overlaps them, and two ages are worked
//! out at once.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use wide::f64x2;

use super::futures::Futures;
use super::rule::{HarvestRule, Threshold};
use super::tables::{Biology, Layout, Selectivity, Tables};
use crate::age::{Indicator, Measure, Recruitment};
use crate::search::edge;
use crate::simd::{decay, greater, lesser};

/// A floor on total mortality, which keeps 0/0 out of Baranov's equation.
const LEAST_MORTALITY: f64 = 1e-150;

/// Recruits are capped here, so that a stock without a bound still gives finite numbers.
const MOST_RECRUITS: f64 = 1e100;

/// Fewer recruits than this are none. Arithmetic on the tiniest numbers is very slow.
const FEWEST_RECRUITS: f64 = 1e-100;

/// The most steps of Newton's method. At the peak of profit each only halves the error.
const MOST_NEWTON_STEPS: usize = 200;

/// The share of the income by which Newton's method may pass its threshold. It never falls short.
const NEWTON_TOLERANCE: f64 = 1e-12;

/// The relative accuracy of an effort that depends on the spawners that it leaves.
const TRIGGER_TOLERANCE: f64 = 1e-9;

/// Some of the futures, each in its state at the start of a year.
#[derive(Clone)]
pub(super) struct Projection<'a> {
    futures: &'a Futures,
    pub year: usize,
    /// Whether each recruitment curve is replaced by its running maximum.
    pub is_levelled: bool,
    pub has_advice_error: bool,
    runs: Vec<Run>,
    /// Each run's numbers at age, one run after another.
    numbers: Vec<f64x2>,
    /// The same for the year classes on their way.
    on_their_way: Vec<f64>,
}

/// What a rule remembers of a run.
#[derive(Clone, Copy)]
struct Run {
    /// The position of its future.
    future: usize,
    /// The effort that was last intended, which is a good guess at the next.
    effort: f64,
    /// The catch that was last intended, under a limit on change.
    catch: f64,
}

/// A year's sums over one stock's ages.
#[derive(Clone, Copy, Default)]
struct Totals {
    ssb: f64,
    biomass: f64,
    /// The catch for each unit of effort.
    cpue: f64,
    /// The same for the landings.
    landed: f64,
}

/// One year of one run, before it is fished.
struct Year<'a> {
    tables: &'a Tables,
    numbers: &'a [f64x2],
    biology: &'a [Biology],
    selectivity: &'a [Selectivity],
}

/// `price × catch − cost × effort`, over some pairs of ages.
struct Earnings {
    pairs: Range<usize>,
    is_landed: bool,
    price: f64,
    cost: f64,
}

impl<'a> Projection<'a> {
    /// Some of the futures, each at the same start.
    pub fn new(futures: &'a Futures, start: &[f64], chosen: Range<usize>) -> Self {
        let runs = chosen.len();
        let (numbers, on_their_way) = futures.tables.lay_out(start);
        let run = |future| Run {
            future,
            effort: futures.tables.efforts.0,
            catch: 0.0,
        };
        Self {
            futures,
            year: 0,
            is_levelled: false,
            has_advice_error: true,
            runs: chosen.map(run).collect(),
            numbers: numbers.repeat(runs),
            on_their_way: on_their_way.repeat(runs),
        }
    }

    /// A copy of the runs at these positions.
    pub fn only(&self, positions: &[usize]) -> Self {
        let tables = &self.futures.tables;
        let mut chosen = Self {
            runs: vec![],
            numbers: vec![],
            on_their_way: vec![],
            ..*self
        };
        for &position in positions {
            chosen.runs.push(self.runs[position]);
            let numbers = &self.numbers[position * tables.pairs..][..tables.pairs];
            chosen.numbers.extend(numbers);
            let waiting = &self.on_their_way[position * tables.on_their_way..];
            chosen.on_their_way.extend(&waiting[..tables.on_their_way]);
        }
        chosen
    }

    pub fn runs(&self) -> usize {
        self.runs.len()
    }

    /// The work of a year under a rule.
    pub fn work(&self, rule: &HarvestRule) -> usize {
        /// The passes over the ages in a year whose effort is solved for.
        const SOLVING: usize = 4;
        const FIXED: usize = 4;
        let passes = match rule {
            HarvestRule::Advice { change: None, .. } => 1,
            _ => SOLVING,
        };
        passes * self.runs() * (2 * self.futures.tables.pairs + FIXED)
    }

    /// Fishes every run for a year. `values` gets the first indicator of each run, then the second,
    /// and so on.
    #[inline(never)]
    pub fn advance(&mut self, rule: &HarvestRule, indicators: &[Indicator], values: &mut [f64]) {
        let futures = self.futures;
        let tables = &futures.tables;
        let (least, most) = tables.efforts;
        let (lucks, next_lucks) = (futures.luck(self.year), futures.luck(self.year + 1));
        let has_error = self.has_advice_error && !matches!(rule, HarvestRule::LeastEffort(_));
        let count = self.runs.len();
        let mut totals = vec![Totals::default(); tables.stocks.len()];
        let states = self.numbers.chunks_exact_mut(tables.pairs);
        for (position, (run, numbers)) in self.runs.iter_mut().zip(states).enumerate() {
            let luck = lucks[run.future];
            let biology = tables.biology(luck.biology);
            let selectivity = tables.selectivity(luck.selectivity);
            let year = Year {
                tables,
                numbers,
                biology,
                selectivity,
            };
            run.effort = year.intended_effort(rule, run);
            let mut effort = run.effort;
            if has_error {
                effort = lesser(greater(effort * f64::from(luck.advice), least), most);
            }

            for (stock, totals) in tables.stocks.iter().zip(&mut totals) {
                let numbers = &mut numbers[stock.pairs.clone()];
                let biology = &biology[stock.pairs.clone()];
                let selectivity = &selectivity[stock.pairs.clone()];
                *totals = if indicators.is_empty() {
                    live_a_year::<false>(stock, numbers, biology, selectivity, effort)
                } else {
                    live_a_year::<true>(stock, numbers, biology, selectivity, effort)
                };
            }
            for (index, &indicator) in indicators.iter().enumerate() {
                values[index * count + position] = measure(indicator, tables, &totals, effort);
            }

            for stock in &tables.stocks {
                let ssb = if stock.has_lag {
                    totals[stock.parents].ssb
                } else {
                    // The parents are next year's spawners, among whom the first age is not.
                    let next_year = Year {
                        tables,
                        numbers,
                        biology: tables.biology(next_lucks[run.future].biology),
                        selectivity,
                    };
                    next_year.ssb(Some(stock.parents), effort)
                };
                let (curve, share) = match stock.share {
                    Some(share) => (futures.curves[run.future], share),
                    None => (stock.curve, 1.0),
                };
                let mut recruits = share * recruits(curve, ssb, self.is_levelled);
                let waiting = &mut self.on_their_way[position * tables.on_their_way..];
                for class in &mut waiting[stock.on_their_way.clone()] {
                    core::mem::swap(class, &mut recruits);
                }
                add_recruits(stock, numbers, recruits * luck.recruits);
            }
        }
        self.year += 1;
    }
}

#[inline(always)]
fn recruits(curve: Recruitment, ssb: f64, is_levelled: bool) -> f64 {
    let curve = if is_levelled { curve.levelled() } else { curve };
    let recruits = match curve {
        // These two are the usual ones, and are quicker so.
        Recruitment::HockeyStick { slope, breakpoint } => slope * lesser(ssb, breakpoint),
        Recruitment::Ricker { alpha, beta } => {
            alpha * ssb * decay(f64x2::splat(-beta * ssb)).0.to_array()[0]
        }
        other => other.recruits(ssb),
    };
    if recruits >= FEWEST_RECRUITS {
        lesser(recruits, MOST_RECRUITS)
    } else {
        0.0
    }
}

/// Adds recruits to a stock's first age.
#[inline(always)]
fn add_recruits(stock: &Layout, numbers: &mut [f64x2], recruits: f64) {
    let arriving = if stock.is_padded {
        [0.0, recruits]
    } else {
        [recruits, 0.0]
    };
    numbers[stock.pairs.start] += f64x2::from(arriving);
}

/// Moves one stock's survivors up an age, leaving the first empty. Of the totals, only the spawning
/// biomass is worked out unless `IS_MEASURED`.
#[inline(always)]
fn live_a_year<const IS_MEASURED: bool>(
    stock: &Layout,
    numbers: &mut [f64x2],
    biology: &[Biology],
    selectivity: &[Selectivity],
    effort: f64,
) -> Totals {
    let ssb = spawners(stock, numbers, biology, selectivity, effort);
    let [mut biomass, mut cpue, mut landed] = [f64x2::ZERO; 3];
    let mut younger = 0.0;
    for ((number, age), gear) in numbers.iter_mut().zip(biology).zip(selectivity) {
        let total = (age.natural + gear.fishing * effort).fast_max(f64x2::splat(LEAST_MORTALITY));
        let (surviving, change) = decay(-total);
        if IS_MEASURED {
            // Baranov's equation, for each unit of effort.
            let caught = *number * gear.fishing * (-change / total);
            biomass += *number * age.weight;
            cpue += caught * age.catch_weight;
            landed += caught * (gear.landed_share * age.landings_weight);
        }
        let [first, second] = (*number * surviving).to_array();
        *number = [younger, first].into();
        younger = second;
    }
    if let (true, Some(last)) = (stock.plus_group, numbers.last_mut()) {
        *last += f64x2::from([0.0, younger]);
    }
    Totals {
        ssb,
        biomass: sum(biomass),
        cpue: sum(cpue),
        landed: sum(landed),
    }
}

/// One stock's spawning biomass.
#[inline(always)]
fn spawners(
    stock: &Layout,
    numbers: &[f64x2],
    biology: &[Biology],
    selectivity: &[Selectivity],
    effort: f64,
) -> f64 {
    let before = stock.f_before_spawning * effort;
    let mut ssb = f64x2::ZERO;
    if before > 0.0 {
        for ((number, age), gear) in numbers.iter().zip(biology).zip(selectivity) {
            ssb += *number * age.spawning * decay(gear.fishing * -before).0;
        }
    } else {
        for (number, age) in numbers.iter().zip(biology) {
            ssb += *number * age.spawning;
        }
    }
    sum(ssb)
}

#[inline(always)]
fn sum(pair: f64x2) -> f64 {
    let [first, second] = pair.to_array();
    first + second
}

#[inline(always)]
fn measure(indicator: Indicator, tables: &Tables, totals: &[Totals], effort: f64) -> f64 {
    let mut value = 0.0;
    for stock in chosen(indicator.stock, tables) {
        let totals = &totals[stock];
        value += match indicator.measure {
            Measure::Ssb => totals.ssb,
            Measure::Biomass => totals.biomass,
            Measure::Yield => effort * totals.cpue,
            Measure::Cpue => totals.cpue,
            Measure::Landings | Measure::Profit { .. } => effort * totals.landed,
            Measure::Fbar => effort * tables.stocks[stock].fbar_per_effort,
        };
    }
    match indicator.measure {
        Measure::Profit { price, cost } => price * value - cost * effort,
        _ => value,
    }
}

/// The position of one stock, or those of all.
#[inline(always)]
fn chosen(stock: Option<usize>, tables: &Tables) -> Range<usize> {
    stock.map_or(0..tables.stocks.len(), |stock| stock..stock + 1)
}

impl Year<'_> {
    #[inline(always)]
    fn intended_effort(&self, rule: &HarvestRule, run: &mut Run) -> f64 {
        let (least, most) = self.tables.efforts;
        match *rule {
            HarvestRule::Advice {
                effort,
                trigger,
                stock,
                change,
            } => {
                let full = lesser(greater(effort, least), most);
                let ssb = if trigger > 0.0 {
                    self.ssb(stock, full)
                } else {
                    0.0
                };
                let is_below = ssb < trigger;
                let effort = if is_below {
                    greater(self.below_trigger(full, ssb, trigger, stock), least)
                } else {
                    full
                };
                match change {
                    Some(change) => self.limited(effort, (!is_below).then_some(change), run),
                    None => effort,
                }
            }
            HarvestRule::Catch(catch) => self.effort_for(&self.catch(), catch, least, run.effort),
            HarvestRule::LeastEffort(ref thresholds) => {
                let mut effort = least;
                for threshold in thresholds {
                    if let Some(earnings) = self.earnings(threshold) {
                        effort = self.effort_for(&earnings, threshold.level, effort, run.effort);
                    }
                }
                effort
            }
        }
    }

    #[inline(always)]
    fn ssb(&self, stock: Option<usize>, effort: f64) -> f64 {
        let mut ssb = 0.0;
        for stock in &self.tables.stocks[chosen(stock, self.tables)] {
            let numbers = &self.numbers[stock.pairs.clone()];
            let biology = &self.biology[stock.pairs.clone()];
            let selectivity = &self.selectivity[stock.pairs.clone()];
            ssb += spawners(stock, numbers, biology, selectivity, effort);
        }
        ssb
    }

    /// The effort on the slope of the advice rule, where the `full` effort would leave `ssb`.
    fn below_trigger(&self, full: f64, ssb: f64, trigger: f64, stock: Option<usize>) -> f64 {
        let cautious = full * ssb / trigger;
        let read = &self.tables.stocks[chosen(stock, self.tables)];
        if read.iter().all(|stock| stock.f_before_spawning == 0.0) {
            return cautious;
        }
        let room = |effort| full * self.ssb(stock, effort) / trigger - effort;
        edge(room, cautious, full, TRIGGER_TOLERANCE * full)
    }

    /// The effort that keeps the intended catch within a `change` of last year's.
    fn limited(&self, effort: f64, change: Option<f64>, run: &mut Run) -> f64 {
        let earnings = self.catch();
        let (wanted, _) = self.income(&earnings, effort);
        run.catch = match change {
            Some(change) if run.catch > 0.0 => {
                let at_least = greater(wanted, run.catch * (1.0 - change));
                lesser(at_least, run.catch * (1.0 + change))
            }
            _ => wanted,
        };
        if run.catch == wanted {
            return effort;
        }
        let guess = if wanted > 0.0 {
            effort * run.catch / wanted
        } else {
            effort
        };
        self.effort_for(&earnings, run.catch, self.tables.efforts.0, guess)
    }

    /// The catch of all stocks.
    fn catch(&self) -> Earnings {
        Earnings {
            pairs: 0..self.tables.pairs,
            is_landed: false,
            price: 1.0,
            cost: 0.0,
        }
    }

    /// What a threshold is on, if it needs effort.
    fn earnings(&self, threshold: &Threshold) -> Option<Earnings> {
        let mut earnings = self.catch();
        match threshold.indicator.measure {
            Measure::Yield => {}
            Measure::Landings => earnings.is_landed = true,
            Measure::Profit { price, cost } => {
                (earnings.is_landed, earnings.price, earnings.cost) = (true, price, cost);
            }
            Measure::Ssb | Measure::Biomass | Measure::Cpue | Measure::Fbar => return None,
        }
        if let Some(stock) = threshold.indicator.stock {
            earnings.pairs = self.tables.stocks[stock].pairs.clone();
        }
        Some(earnings)
    }

    /// `price × catch` at an effort, and its derivative.
    #[inline(always)]
    fn income(&self, earnings: &Earnings, effort: f64) -> (f64, f64) {
        let numbers = &self.numbers[earnings.pairs.clone()];
        let biology = &self.biology[earnings.pairs.clone()];
        let selectivity = &self.selectivity[earnings.pairs.clone()];
        let [mut cpue, mut slope] = [f64x2::ZERO; 2];
        for ((number, age), gear) in numbers.iter().zip(biology).zip(selectivity) {
            let weight = if earnings.is_landed {
                gear.landed_share * age.landings_weight
            } else {
                age.catch_weight
            };
            let exposed = *number * gear.fishing * weight;
            let fishing = gear.fishing * effort;
            let total = (age.natural + fishing).fast_max(f64x2::splat(LEAST_MORTALITY));
            let (surviving, change) = decay(-total);
            let inverse = 1.0 / total;
            let mean_alive = -change * inverse;
            cpue += exposed * mean_alive;
            slope += exposed * (mean_alive + fishing * inverse * (surviving - mean_alive));
        }
        (
            earnings.price * effort * sum(cpue),
            earnings.price * sum(slope),
        )
    }

    /// The least effort, from `from` up, that earns `level`, or the greatest effort if none does.
    ///
    /// This is Newton's method. Earnings are concave in effort, so from below the level the steps
    /// climb to the least root, or show that there is none.
    fn effort_for(&self, earnings: &Earnings, level: f64, from: f64, guess: f64) -> f64 {
        let (_, most) = self.tables.efforts;
        let mut effort = lesser(greater(guess, from), most);
        for step in 0..MOST_NEWTON_STEPS {
            let (income, rise) = self.income(earnings, effort);
            let slope = rise - earnings.cost;
            let shortfall = level - (income - earnings.cost * effort);
            if effort == from && shortfall <= 0.0 {
                return from;
            }
            if slope <= 0.0 {
                if step > 0 || effort == from {
                    return most;
                }
                // The guess lay beyond the peak, where a tangent leads the wrong way.
                effort = from;
                continue;
            }
            if effort == most && shortfall > 0.0 {
                return most;
            }
            // A tangent overstates the income by no more than `bend`. Where that is slight, aiming
            // a little high saves working the income out again.
            let change = shortfall / slope;
            let bend = self.tables.greatest_fishing * rise * change * change;
            let allowed = NEWTON_TOLERANCE * income;
            if bend <= allowed {
                return lesser(greater(effort + change + allowed / slope, from), most);
            }
            effort = lesser(greater(effort + change, from), most);
        }
        effort
    }
}
