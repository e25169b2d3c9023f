//! The upper edge of the sustainable thresholds, for two indicators.

use alloc::vec;
use alloc::vec::Vec;

use super::{FREE, Solver, Trend, Verdict};
use crate::order::sort_few;

/// The pairs of thresholds that cannot both be raised.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frontier {
    /// `[against, of]`, the first rising and the second falling. Each pair can be held for ever, and so can anything
    /// below or left of it. Empty when the other thresholds cannot be held.
    pub points: Vec<[f64; 2]>,
    /// Whether undecided runs may have left part of the curve lower than the tolerance allows.
    pub open: bool,
}

struct Sample {
    point: [f64; 2],
    /// Whether the stretch from here to the next sample is worth dividing.
    divisible: bool,
}

impl Solver<'_> {
    /// The frontier of indicator `of` against indicator `against`, at the other thresholds, in at most `points` points.
    ///
    /// When one of the two falls with effort, a point costs one run (Proposition 3.2 of Gajardo, 2013); otherwise it
    /// costs a maximin. Both ends are found by bisection, and the other points go where the curve is long or bends.
    pub async fn frontier(
        &self,
        start: &[f64],
        thresholds: &[f64],
        of: usize,
        against: usize,
        points: usize,
    ) -> Frontier {
        let swap =
            self.system.trend(of) == Trend::Falls && self.system.trend(against) != Trend::Falls;
        let (of, against) = if swap { (against, of) } else { (of, against) };
        let mut frontier = self.trace(start, thresholds, of, against, points).await;
        if swap {
            frontier.points.reverse();
            frontier.points.iter_mut().for_each(|point| point.reverse());
        }
        frontier
    }

    async fn trace(
        &self,
        start: &[f64],
        thresholds: &[f64],
        of: usize,
        against: usize,
        points: usize,
    ) -> Frontier {
        let with = |of_level: f64, against_level: f64| {
            let mut thresholds = thresholds.to_vec();
            (thresholds[of], thresholds[against]) = (of_level, against_level);
            thresholds
        };
        let Some(top) = self.maximin(start, &with(FREE, FREE), of).await else {
            return Frontier::default();
        };
        let mut open = top.open;
        let mut beside = async |level: f64| {
            let thresholds = with(level, FREE);
            if self.system.trend(against) == Trend::Falls {
                let lowest = self.lowest(start, &thresholds, against).await;
                open |= lowest == Err(Verdict::Open);
                return lowest.ok();
            }
            let bracket = self.maximin(start, &thresholds, against).await?;
            open |= bracket.open;
            bracket.lower
        };
        let mut samples = vec![];
        if let Some(top) = top.lower {
            let mut corner = None;
            if !self.system.is_monotone() {
                corner = beside(top.min(0.0)).await.map(|most| [most, top.min(0.0)]);
            } else if let Some(most) = beside(FREE).await {
                let level = self
                    .maximin(start, &with(FREE, most), of)
                    .await
                    .and_then(|bracket| bracket.lower);
                corner = level.map(|level| [most, level]);
            }
            let summit = beside(top).await.map(|most| [most, top]);
            samples.extend([summit, corner].into_iter().flatten().map(|point| Sample {
                point,
                divisible: true,
            }));
        }
        for done in samples.len()..points {
            let Some(index) = roughest(&samples, self.settings.tolerance) else {
                break;
            };
            let level = samples[index].point[1].midpoint(samples[index + 1].point[1]);
            match beside(level).await {
                Some(most) => samples.insert(
                    index + 1,
                    Sample {
                        point: [most, level],
                        divisible: true,
                    },
                ),
                None => samples[index].divisible = false,
            }
            self.pace.reached(done as f64 / points as f64);
        }
        sort_few(&mut samples, |sample| -sample.point[1]);
        let mut points: Vec<[f64; 2]> = vec![];
        for Sample { point, .. } in samples {
            if points.last().is_none_or(|last| point[0] > last[0]) {
                points.push(point);
            }
        }
        Frontier { points, open }
    }
}

/// The stretch that most needs another point: the longest, weighted by the bends at its ends.
fn roughest(samples: &[Sample], tolerance: f64) -> Option<usize> {
    let (first, last) = (samples.first()?.point, samples.last()?.point);
    let scale = [0, 1].map(|axis| {
        1.0 / first[axis]
            .abs()
            .max(last[axis].abs())
            .max(f64::MIN_POSITIVE)
    });
    // The curve arrives level and leaves straight down.
    let mut heading = [1.0, 0.0];
    let mut stretches: Vec<(f64, f64)> = Vec::with_capacity(samples.len());
    for pair in samples.windows(2) {
        let step = [0, 1].map(|axis| (pair[1].point[axis] - pair[0].point[axis]) * scale[axis]);
        let length =
            crate::simd::sqrt(step[0] * step[0] + step[1] * step[1]).max(f64::MIN_POSITIVE);
        let next = [step[0] / length, step[1] / length];
        stretches.push((length, (heading[0] * next[1] - heading[1] * next[0]).abs()));
        heading = next;
    }
    stretches.push((0.0, heading[0].abs()));
    let need =
        |index: usize| stretches[index].0 * (0.05 + stretches[index].1 + stretches[index + 1].1);
    let worth_it = |&index: &usize| {
        let apart = |axis: usize| {
            (samples[index].point[axis] - samples[index + 1].point[axis]).abs() * scale[axis]
        };
        samples[index].divisible && apart(1) > 0.1 * tolerance && apart(0).max(apart(1)) > tolerance
    };
    (0..samples.len() - 1)
        .filter(worth_it)
        .max_by(|&a, &b| need(a).total_cmp(&need(b)))
}
