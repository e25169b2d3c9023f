//! Recruitment curves fitted to resamples of the stock-recruit pairs.
//!
//! Errors are lognormal, so the likeliest curve has the least sum of squares in the logarithm of
//! recruits. A resample is a count for each pair, and every fit is a few weighted sums.

use alloc::vec;
use alloc::vec::Vec;

use libm::{exp, log, sqrt};

use crate::Random;
use crate::age::Recruitment;

/// Ricker's curve peaks at no more than this many times the greatest spawning biomass seen. Pairs
/// on a straight line would otherwise give a stock that grows without bound.
const FURTHEST_PEAK: f64 = 3.0;

/// The spawning biomass at which Beverton and Holt's curve reaches half its height is one of this
/// many, evenly spaced in logarithm up to the greatest that was seen.
const HALF_HEIGHTS: usize = 64;

/// The least of them, as a share of the least that was seen.
const LEAST_HALF_HEIGHT: f64 = 0.02;

/// Residuals with a trend can be almost perfectly correlated, which a stationary series cannot be.
const STRONGEST_CORRELATION: f64 = 0.95;

/// The greatest σ, which keeps `exp(3σ)` within reason.
const WIDEST_SPREAD: f64 = 3.0;

/// Residuals whose mean square is below this are rounding, and have no correlation.
const NO_VARIANCE: f64 = 1e-18;

/// A kind of curve to fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CurveShape {
    /// Ricker's, with its peak at no more than three times the greatest spawning biomass seen.
    Ricker,
    /// The hockey stick, with its breakpoint among the spawning biomasses that were drawn.
    HockeyStick,
    /// Beverton and Holt's, which reaches half its height within the biomasses seen.
    BevertonHolt,
}

/// A curve, and how recruits vary about it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FittedCurve {
    /// The median recruits.
    pub curve: Recruitment,
    /// The standard deviation of the residuals in the resample.
    pub sigma: f64,
    /// The correlation between the residuals of neighbouring years, in the pairs as they were.
    pub rho: f64,
}

/// Pairs of spawning biomass and recruits, ready to be resampled.
#[derive(Clone, Debug)]
pub struct StockAndRecruits {
    /// By rising spawning biomass.
    pairs: Vec<Pair>,
    /// The positions of each two pairs that are of consecutive years.
    neighbours: Vec<[usize; 2]>,
    shapes: Vec<CurveShape>,
    half_heights: Vec<HalfHeight>,
}

#[derive(Clone, Copy, Debug)]
struct Pair {
    year: usize,
    ssb: f64,
    log_ssb: f64,
    log_recruits: f64,
}

impl Pair {
    /// The logarithm of recruits per spawner.
    fn log_ratio(&self) -> f64 {
        self.log_recruits - self.log_ssb
    }
}

/// A candidate `K` of the curve `height × B / (K + B)`, with the `ln height` that each pair implies.
#[derive(Clone, Debug)]
struct HalfHeight {
    ssb: f64,
    log_heights: Vec<f64>,
}

/// Weighted sums of a quantity.
#[derive(Clone, Copy, Default)]
struct Sums {
    count: f64,
    sum: f64,
    squares: f64,
}

impl Sums {
    fn add(&mut self, value: f64, count: f64) {
        self.count += count;
        self.sum += count * value;
        self.squares += count * value * value;
    }

    fn mean(self) -> f64 {
        self.sum / self.count
    }

    /// The sum of squares about the mean.
    fn scatter(self) -> f64 {
        (self.squares - self.sum * self.mean()).max(0.0)
    }
}

struct Fit {
    curve: Recruitment,
    squares: f64,
}

impl StockAndRecruits {
    /// With fewer pairs than this, resamples say nothing about a curve.
    pub const FEWEST: usize = 5;

    /// Takes `[ssb, recruits]` for consecutive years. A pair that is not positive is a gap too.
    /// There is nothing to resample without a shape, or with under [`FEWEST`](Self::FEWEST) pairs.
    pub fn new(years: &[Option<[f64; 2]>], shapes: &[CurveShape]) -> Option<Self> {
        /// Anything smaller could overflow a fitted slope.
        const LEAST: f64 = 1e-30;
        let mut pairs: Vec<Pair> = vec![];
        for (year, pair) in years.iter().enumerate() {
            if let Some([ssb, recruits]) = *pair
                && ssb.min(recruits) >= LEAST
            {
                let pair = Pair {
                    year,
                    ssb,
                    log_ssb: log(ssb),
                    log_recruits: log(recruits),
                };
                pairs.insert(pairs.partition_point(|other| other.ssb <= ssb), pair);
            }
        }
        if pairs.len() < Self::FEWEST || shapes.is_empty() {
            return None;
        }
        let mut neighbours = vec![];
        for (position, pair) in pairs.iter().enumerate() {
            let next = pairs.iter().position(|next| next.year == pair.year + 1);
            neighbours.extend(next.map(|next| [position, next]));
        }
        let mut distinct = vec![];
        for shape in shapes {
            if !distinct.contains(shape) {
                distinct.push(*shape);
            }
        }
        Some(Self {
            half_heights: half_heights(&pairs),
            pairs,
            neighbours,
            shapes: distinct,
        })
    }

    /// The number of pairs that are not gaps.
    pub fn count(&self) -> usize {
        self.pairs.len()
    }

    /// The median spawning biomass.
    pub(super) fn usual_ssb(&self) -> f64 {
        self.pairs[self.count() / 2].ssb
    }

    /// The work of one fit.
    pub(super) fn work(&self) -> usize {
        self.count() * HALF_HEIGHTS / 4
    }

    /// The likeliest curve for the pairs as they are.
    pub fn fit(&self) -> FittedCurve {
        self.fit_to(&vec![1.0; self.count()])
    }

    /// The likeliest curve for as many pairs, drawn with replacement.
    pub fn fit_resample(&self, random: &mut Random) -> FittedCurve {
        let mut counts = vec![0.0; self.count()];
        for _ in 0..self.count() {
            counts[random.below(self.count())] += 1.0;
        }
        self.fit_to(&counts)
    }

    fn fit_to(&self, counts: &[f64]) -> FittedCurve {
        let mut best = self.fit_shape(self.shapes[0], counts);
        for &shape in &self.shapes[1..] {
            let fit = self.fit_shape(shape, counts);
            if fit.squares < best.squares {
                best = fit;
            }
        }
        FittedCurve {
            curve: best.curve,
            sigma: sqrt(best.squares / self.count() as f64).min(WIDEST_SPREAD),
            rho: self.correlation(best.curve),
        }
    }

    fn fit_shape(&self, shape: CurveShape, counts: &[f64]) -> Fit {
        match shape {
            CurveShape::Ricker => self.ricker(counts),
            CurveShape::HockeyStick => self.hockey_stick(counts),
            CurveShape::BevertonHolt => self.beverton_holt(counts),
        }
    }

    /// The regression of `ln(R/B)` on `B`.
    fn ricker(&self, counts: &[f64]) -> Fit {
        let greatest = self.pairs[self.count() - 1].ssb;
        let (mut sizes, mut ratios) = (Sums::default(), Sums::default());
        let mut products = 0.0;
        for (pair, &count) in self.pairs.iter().zip(counts) {
            let size = pair.ssb / greatest;
            sizes.add(size, count);
            ratios.add(pair.log_ratio(), count);
            products += count * size * pair.log_ratio();
        }
        let covariation = products - sizes.sum * ratios.mean();
        let free = if sizes.scatter() > 1e-9 {
            -covariation / sizes.scatter()
        } else {
            0.0
        };
        // At the steepest, recruits per spawner fall by e³⁰ over the biomasses seen.
        let decline = free.clamp(1.0 / FURTHEST_PEAK, 30.0);
        let squares = ratios.scatter() + decline * (2.0 * covariation + decline * sizes.scatter());
        Fit {
            curve: Recruitment::Ricker {
                alpha: exp(ratios.mean() + decline * sizes.mean()),
                beta: decline / greatest,
            },
            squares: squares.max(0.0),
        }
    }

    /// Tries the breakpoint between each two pairs. Those below it tell of the slope, and those
    /// above of the level.
    fn hockey_stick(&self, counts: &[f64]) -> Fit {
        let drawn = self.pairs.iter().zip(counts);
        let drawn: Vec<(&Pair, &f64)> = drawn.filter(|(_, count)| **count > 0.0).collect();
        let (mut below, mut above) = (Sums::default(), Sums::default());
        for (pair, count) in &drawn {
            above.add(pair.log_recruits, **count);
        }
        let mut least_squares = above.scatter();
        let mut log_breakpoint = drawn[0].0.log_ssb;
        let mut log_slope = above.mean() - log_breakpoint;
        for window in drawn.windows(2) {
            let ((pair, &count), (next, _)) = (window[0], window[1]);
            below.add(pair.log_ratio(), count);
            above.add(pair.log_recruits, -count);
            let free = above.mean() - below.mean();
            let held = free.max(pair.log_ssb).min(next.log_ssb);
            let all = below.count + above.count;
            let strain = (free - held) * (free - held) * below.count * above.count / all;
            let squares = below.scatter() + above.scatter() + strain;
            if squares < least_squares {
                least_squares = squares;
                log_breakpoint = held;
                log_slope = (below.sum + above.sum - above.count * held) / all;
            }
        }
        Fit {
            curve: Recruitment::HockeyStick {
                slope: exp(log_slope),
                breakpoint: exp(log_breakpoint),
            },
            squares: least_squares,
        }
    }

    fn beverton_holt(&self, counts: &[f64]) -> Fit {
        let mut best = (f64::INFINITY, 0.0, 0.0);
        for candidate in &self.half_heights {
            let mut heights = Sums::default();
            for (&height, &count) in candidate.log_heights.iter().zip(counts) {
                heights.add(height, count);
            }
            if heights.scatter() < best.0 {
                best = (heights.scatter(), candidate.ssb, heights.mean());
            }
        }
        let (squares, half_height, log_height) = best;
        let beta = exp(-log_height);
        Fit {
            curve: Recruitment::BevertonHolt {
                alpha: half_height * beta,
                beta,
            },
            squares,
        }
    }

    /// Pearson's correlation between the residuals of consecutive years.
    fn correlation(&self, curve: Recruitment) -> f64 {
        /// Two points are always perfectly correlated.
        const FEWEST_NEIGHBOURS: usize = 3;
        let residual = |pair: &Pair| pair.log_recruits - log(curve.recruits(pair.ssb));
        let residuals: Vec<f64> = self.pairs.iter().map(residual).collect();
        let (mut earlier, mut later) = (Sums::default(), Sums::default());
        let mut products = 0.0;
        for &[first, second] in &self.neighbours {
            earlier.add(residuals[first], 1.0);
            later.add(residuals[second], 1.0);
            products += residuals[first] * residuals[second];
        }
        let scatter = sqrt(earlier.scatter() * later.scatter());
        if earlier.count < FEWEST_NEIGHBOURS as f64 || scatter <= NO_VARIANCE * earlier.count {
            return 0.0;
        }
        let correlation = (products - earlier.sum * later.mean()) / scatter;
        correlation.clamp(-STRONGEST_CORRELATION, STRONGEST_CORRELATION)
    }
}

fn half_heights(pairs: &[Pair]) -> Vec<HalfHeight> {
    let least = pairs[0].log_ssb + log(LEAST_HALF_HEIGHT);
    let spacing = (pairs[pairs.len() - 1].log_ssb - least) / (HALF_HEIGHTS - 1) as f64;
    let mut candidates = vec![];
    for step in 0..HALF_HEIGHTS {
        let ssb = exp(least + spacing * step as f64);
        let heights = pairs
            .iter()
            .map(|pair| pair.log_ratio() + log(ssb + pair.ssb));
        candidates.push(HalfHeight {
            ssb,
            log_heights: heights.collect(),
        });
    }
    candidates
}
