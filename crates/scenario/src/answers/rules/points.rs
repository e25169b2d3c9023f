//! The reference points under uncertainty.
//!
//! A risk of 5% is where the 5th percentile of spawning biomass is at its threshold. That
//! percentile is smooth in F where a count of years is not, so it is what the searches follow.

use std::rc::Rc;

use leeway_core::age::Measure;
use leeway_core::rules::{Distribution, Estimate, Threshold};

use super::scan::{AtEffort, Management, Scan, steady_ssb};
use super::setting::bpa;
use super::study::Study;
use crate::findings::rules::{Limiting, NoPoint, Point, Points, RiskPoint};

/// The share of the greatest landings at the ends of the range of Fmsy.
const RANGE: f64 = 0.95;

/// A crossing is interpolated within a cell of this share of its effort. The sampling error is
/// greater than what that leaves.
const CROSSING_CELL: f64 = 0.04;

/// The same for a peak. In smaller cells the median's noise would outweigh its curvature.
const PEAK_CELL: f64 = 0.1;

/// The same for either, with nothing uncertain.
const CERTAIN_CELL: f64 = 1e-5;

const MOST_HALVINGS: usize = 24;

/// The position of the median among a curve's percentiles.
const MEDIAN: usize = 1;

/// The percentile of spawning biomass that goes with a risk.
type Percentile = fn(&Distribution) -> Estimate;
const FIFTH: Percentile = |ssb| ssb.low;
const FIFTIETH: Percentile = |ssb| ssb.median;

/// A trial on the good side of a crossing, and one on the other.
type Cell = [Rc<AtEffort>; 2];

/// A number that is 0 or more on the good side of a crossing.
type Margin<'a> = &'a dyn Fn(&AtEffort) -> f64;

fn key(study: &Study) -> String {
    let setting = study.setting;
    let limits: Vec<_> = setting.limits().collect();
    study.key(&(limits, setting.question.bpa))
}

/// The points, if they have been found lately.
pub(super) fn recall(study: &Study) -> Option<Points> {
    let known = study.setting.context.recall(&key(study))?;
    Some(Points::clone(&known))
}

pub(super) async fn find(scan: &Scan<'_>) -> Points {
    let context = scan.study.setting.context;
    let search = async {
        context.keep_within(1, |_: &Points| 1);
        Search::new(scan).points().await
    };
    Points::clone(&*context.remember(key(scan.study), search).await)
}

struct Search<'a> {
    scan: &'a Scan<'a>,
    limits: Vec<Threshold>,
    fbar_per_effort: f64,
}

impl<'a> Search<'a> {
    fn new(scan: &'a Scan<'a>) -> Self {
        Self {
            scan,
            limits: scan.limits(),
            fbar_per_effort: scan.study.setting.fbar_per_effort,
        }
    }

    async fn points(&self) -> Points {
        let setting = self.scan.study.setting;
        let peak = self.peak(&|at| at.landings[MEDIAN]).await;
        let peak_of_catch = self.peak(&|at| at.catch[MEDIAN]).await;
        let fmsy_range = match &peak {
            Ok(top) => [
                self.range_end(top, false).await,
                self.range_end(top, true).await,
            ],
            Err(why) => [Err(*why); 2],
        };
        let peak = peak.as_deref().map_err(|why| *why);

        let bpa = bpa(setting.scenario, setting.question).ok_or(NoPoint::NoLimit);
        let lowest = peak.map(|top| top.ssb(setting.of_stock(Measure::Ssb)).low.value);
        let btrigger = lowest.map(|lowest| lowest.max(bpa.unwrap_or(0.0)));
        let with_trigger = Management {
            // Where there is no Fmsy, ICES falls back on Bpa.
            trigger: btrigger.or(bpa).unwrap_or(0.0),
            ..Management::USUAL
        };
        let without_error = Management {
            has_advice_error: false,
            ..Management::USUAL
        };
        let f05 = self.at_risk(Management::USUAL, FIFTH).await;
        let fmsy = peak.map(|top| top.effort * self.fbar_per_effort);
        Points {
            f05,
            f50: self.at_risk(Management::USUAL, FIFTIETH).await,
            fp05: self.at_risk(with_trigger, FIFTH).await,
            flim: self.at_risk(without_error, FIFTIETH).await,
            fmsy,
            fmsy_catch: peak_of_catch.map(|top| top.effort * self.fbar_per_effort),
            fmsy_range,
            msy: peak.map(|top| top.landings[MEDIAN]),
            bmsy: peak.map(|top| top.ssb(Measure::Ssb.into()).median.value),
            btrigger: btrigger.or(bpa.map_err(|_| peak.err().unwrap_or(NoPoint::NoLimit))),
            bpa,
            limiting: self.limiting(f05.map(|(fbar, _)| fbar).or(fmsy)).await,
        }
    }

    fn is_narrow(&self, [one, other]: [f64; 2], share: f64) -> bool {
        let is_certain = self.scan.study.setting.runs() == 1;
        let share = if is_certain { CERTAIN_CELL } else { share };
        (one - other).abs() <= share * one.max(other)
    }

    /// Halves a cell until it is narrow.
    async fn narrowed(&self, mut cell: Cell, management: Management, margin: Margin<'_>) -> Cell {
        for _ in 0..MOST_HALVINGS {
            let [good, bad] = [cell[0].effort, cell[1].effort];
            if self.is_narrow([good, bad], CROSSING_CELL) {
                break;
            }
            let middle = self.scan.at(good.midpoint(bad), management).await;
            let side = usize::from(margin(&middle) < 0.0);
            cell[side] = middle;
        }
        cell
    }

    /// The F at which the line through a cell's margins is 0.
    fn crossing(&self, [good, bad]: &Cell, margin: Margin<'_>) -> f64 {
        let way = margin(good) / (margin(good) - margin(bad));
        let way = if way.is_finite() { way } else { 0.0 };
        (good.effort + way * (bad.effort - good.effort)) * self.fbar_per_effort
    }

    /// The least share by which some figure of each spawning biomass is above its threshold.
    fn clearance(&self, at: &AtEffort, figure: &dyn Fn(&Distribution) -> f64) -> f64 {
        let each = self.limits.iter().map(|limit| clearance(at, limit, figure));
        each.fold(f64::MAX, f64::min)
    }

    /// The cell of the grid in which a margin turns negative.
    async fn cell(&self, management: Management, margin: Margin<'_>) -> Result<Cell, NoPoint> {
        let efforts = &self.scan.efforts;
        let (mut good, mut bad) = (None, None);
        let mut open = 0..efforts.len();
        while !open.is_empty() {
            let middle = open.start.midpoint(open.end - 1);
            let at = self.scan.at(efforts[middle], management).await;
            if margin(&at) >= 0.0 {
                (good, open.start) = (Some(at), middle + 1);
            } else {
                (bad, open.end) = (Some(at), middle);
            }
        }
        Ok([
            good.ok_or(NoPoint::BelowLeastEffort)?,
            bad.ok_or(NoPoint::AboveGreatestEffort)?,
        ])
    }

    /// The F at which a percentile of spawning biomass first falls to its threshold.
    async fn at_risk(&self, management: Management, percentile: Percentile) -> RiskPoint {
        if self.limits.is_empty() {
            return Err(NoPoint::NoLimit);
        } else if self.fbar_per_effort == 0.0 {
            return Err(NoPoint::NoFbar);
        }
        let margin = |at: &AtEffort| self.clearance(at, &|ssb| percentile(ssb).value);
        let wide = self.cell(management, &margin).await?;
        let cell = self.narrowed(wide, management, &margin).await;
        let fbar = self.crossing(&cell, &margin);

        // The ends of the percentile's interval cross the threshold this much sooner and later.
        let [good, bad] = &cell;
        let width = (bad.effort - good.effort) * self.fbar_per_effort;
        let run = width / (margin(good) - margin(bad));
        let [least, most] = self.scan.study.setting.fbar_limits();
        let interval = [0, 1].map(|end| {
            let at_end = |at| self.clearance(at, &|ssb| percentile(ssb).interval[end]);
            let shift = f64::midpoint(at_end(good) - margin(good), at_end(bad) - margin(bad));
            (fbar + run * shift).max(least).min(most)
        });
        Ok((fbar, interval))
    }

    /// The trial at the constant effort with the greatest `height`.
    async fn peak(&self, height: Margin<'_>) -> Result<Rc<AtEffort>, NoPoint> {
        /// The top of a parabola is trusted unless it turns out lower than this share of the best
        /// trial, as it does on the edge of a collapse.
        const TRUSTED: f64 = 0.995;
        if self.fbar_per_effort == 0.0 {
            return Err(NoPoint::NoFbar);
        }
        let mut row = self.rising_row(height).await;
        for _ in 0..MOST_HALVINGS {
            row = around_highest(&row, height);
            let [first, last] = [row[0].effort, row[row.len() - 1].effort];
            if self.is_narrow([first, last], 2.0 * PEAK_CELL) && row.len() == 3
                || self.is_narrow([first, last], CROSSING_CELL)
                || height(&row[highest(&row, height)]) == 0.0
            {
                break;
            }
            for index in (1..row.len()).rev() {
                let middle = row[index - 1].effort.midpoint(row[index].effort);
                row.insert(index, self.scan.at(middle, Management::USUAL).await);
            }
        }
        let row = around_highest(&row, height);
        let best = &row[highest(&row, height)];
        let [before, top, after] = &row[..] else {
            return Err(if height(best) == 0.0 {
                NoPoint::NoCatch
            } else if Some(&best.effort) == self.scan.efforts.last() {
                NoPoint::AboveGreatestEffort
            } else {
                NoPoint::BelowLeastEffort
            });
        };
        let effort = vertex([before, top, after].map(|at| [at.effort, height(at)]));
        let smoothed = self.scan.at(effort, Management::USUAL).await;
        let is_trusted = height(&smoothed) >= TRUSTED * height(top);
        Ok(if is_trusted { smoothed } else { Rc::clone(top) })
    }

    /// The curves' trials, and those beyond them for as long as the last is the highest.
    async fn rising_row(&self, height: Margin<'_>) -> Vec<Rc<AtEffort>> {
        let mut row = vec![];
        for &effort in &self.scan.efforts {
            let is_beyond = row.len() >= self.scan.curve_efforts().len();
            if is_beyond && highest(&row, height) + 1 < row.len() {
                break;
            }
            row.push(self.scan.at(effort, Management::USUAL).await);
        }
        row
    }

    /// The nearest F on one side of Fmsy at which the median landings leave its range.
    async fn range_end(&self, top: &Rc<AtEffort>, is_upper: bool) -> Point {
        let margin = |at: &AtEffort| at.landings[MEDIAN] - RANGE * top.landings[MEDIAN];
        let mut efforts = self.scan.efforts.clone();
        efforts.retain(|&effort| (effort > top.effort) == is_upper);
        if !is_upper {
            efforts.reverse();
        }
        let mut good = Rc::clone(top);
        for effort in efforts {
            let at = self.scan.at(effort, Management::USUAL).await;
            if margin(&at) < 0.0 {
                let cell = self.narrowed([good, at], Management::USUAL, &margin).await;
                return Ok(self.crossing(&cell, &margin));
            }
            good = at;
        }
        Err(if is_upper {
            NoPoint::AboveGreatestEffort
        } else {
            NoPoint::BelowLeastEffort
        })
    }

    /// The stock that limits the others. With no thresholds of their own, they are compared at
    /// `fbar`.
    async fn limiting(&self, fbar: Point) -> Option<Limiting> {
        let fishery = &self.scan.study.setting.uncertain.fishery;
        if fishery.stocks().len() < 2 {
            return None;
        }
        let mut own = self.limits.clone();
        own.retain(|limit| limit.indicator.stock.is_some());
        if own.is_empty() {
            let effort = fbar.ok()? / self.fbar_per_effort;
            let left = |stock| {
                let [fished, unfished] =
                    [effort, 0.0].map(|at| steady_ssb(fishery, Some(stock), at));
                Some((stock, fished? / unfished.filter(|&ssb| ssb > 0.0)?))
            };
            let shares = (0..fishery.stocks().len()).filter_map(left);
            let (stock, _) = shares.min_by(|one, other| one.1.total_cmp(&other.1))?;
            return Some(Limiting::MostDepleted(stock));
        }
        let search = Search {
            limits: own,
            ..*self
        };
        let fifth = |ssb: &Distribution| ssb.low.value;
        let margin = |at: &AtEffort| search.clearance(at, &fifth);
        let at = match search.cell(Management::USUAL, &margin).await {
            Ok(cell) => Rc::clone(&search.narrowed(cell, Management::USUAL, &margin).await[1]),
            Err(NoPoint::BelowLeastEffort) => {
                self.scan.at(self.scan.efforts[0], Management::USUAL).await
            }
            Err(_) => return None,
        };
        let is_first = |limit: &&Threshold| clearance(&at, limit, &fifth) <= margin(&at);
        let first = search.limits.iter().find(is_first)?;
        first.indicator.stock.map(Limiting::FirstAtRisk)
    }
}

/// The share by which some figure of a spawning biomass is above its threshold.
fn clearance(at: &AtEffort, limit: &Threshold, figure: &dyn Fn(&Distribution) -> f64) -> f64 {
    /// Far enough above to be of no account, and small enough to subtract.
    const CLEAR: f64 = 1e6;
    (figure(at.ssb(limit.indicator)) / limit.level - 1.0).min(CLEAR)
}

/// The position of the first of the highest trials.
fn highest(row: &[Rc<AtEffort>], height: Margin<'_>) -> usize {
    let mut best = 0;
    for (index, at) in row.iter().enumerate() {
        if height(at) > height(&row[best]) {
            best = index;
        }
    }
    best
}

/// The highest trial and its neighbours.
fn around_highest(row: &[Rc<AtEffort>], height: Margin<'_>) -> Vec<Rc<AtEffort>> {
    let best = highest(row, height);
    row[best.saturating_sub(1)..row.len().min(best + 2)].to_vec()
}

/// The place of the top of the parabola through three points, of which the middle is the highest.
fn vertex([[x0, y0], [x1, y1], [x2, y2]]: [[f64; 2]; 3]) -> f64 {
    let (rise, fall) = ((y1 - y0) / (x1 - x0), (y1 - y2) / (x2 - x1));
    let place = x0.midpoint(x1) + 0.5 * (x2 - x0) * rise / (rise + fall);
    if place.is_finite() { place } else { x1 }
}
