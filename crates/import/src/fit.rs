//! Fitting recruitment curves with lognormal error, by least squares on the logarithms.
//!
//! Each curve is a multiple of a shape with one parameter, a spawning biomass. The best multiple
//! has a closed form, so only the shape is searched for.

use leeway_core::age::Recruitment;

use crate::choices::Curve;

/// The fewest pairs that a curve with two parameters is fitted to.
pub(crate) const FEWEST: usize = 5;

/// The search tries so many steps on a logarithmic scale, and narrows to the best so many times.
const STEPS: u32 = 100;
const NARROWINGS: usize = 3;

/// A curve may bend as far out as this multiple of the largest spawning stock, where it is all but
/// a line.
const FURTHEST_BEND: f64 = 10.0;

/// Beverton-Holt may bend as early as this share of the smallest, where it is all but constant.
const EARLIEST_BEND: f64 = 1e-3;

/// Ricker's peak may be as early as this share of the smallest spawning stock, which counts as at
/// least the second share of the largest, or the curve would underflow there.
const EARLIEST_PEAK: f64 = 0.1;
const LEAST_OF_LARGEST: f64 = 0.02;

const FLAT: Recruitment = Recruitment::Constant { recruits: 1.0 };

/// Twice the log-likelihood that one parameter must gain to count, at the 5% level: the 95th
/// percentile of χ² with one degree of freedom.
const SIGNIFICANT: f64 = 3.841;

#[derive(Clone, Copy)]
pub(crate) struct Fitted {
    pub kind: Curve,
    pub curve: Recruitment,
    /// Whether its shape was fitted to year classes, and not stated or put through their mean.
    pub is_fitted: bool,
    /// The spawning biomass at which it bends.
    pub bend: f64,
    /// Of the curves that fit not significantly worse, the one that bends last.
    pub latest_bend: Recruitment,
    /// Whether it fits significantly better than recruits that ignore their spawners.
    pub beats_a_constant: bool,
}

impl Fitted {
    pub fn unfitted(kind: Curve, curve: Recruitment) -> Self {
        let bend = match curve {
            Recruitment::HockeyStick { breakpoint, .. } => breakpoint,
            _ => 0.0,
        };
        Self {
            kind,
            curve,
            is_fitted: false,
            bend,
            latest_bend: curve,
            beats_a_constant: false,
        }
    }
}

/// The standard deviation of the logarithms of recruits over the curve.
pub(crate) fn spread(curve: Recruitment, pairs: &[[f64; 2]]) -> f64 {
    libm::sqrt(
        residuals(curve, pairs)
            .map(|residual| residual.powi(2))
            .sum::<f64>()
            / pairs.len() as f64,
    )
}

fn residuals(curve: Recruitment, pairs: &[[f64; 2]]) -> impl Iterator<Item = f64> {
    pairs
        .iter()
        .map(move |&[ssb, recruits]| libm::log(recruits / curve.recruits(ssb)))
}

/// The best multiple of a curve, which is the geometric mean of the recruits over it.
fn best_multiple(curve: Recruitment, pairs: &[[f64; 2]]) -> Recruitment {
    curve.scaled(libm::exp(
        residuals(curve, pairs).sum::<f64>() / pairs.len() as f64,
    ))
}

/// The best curve of a kind through positive `[ssb, recruits]`, if they are enough.
pub(crate) fn fit(kind: Curve, pairs: &[[f64; 2]]) -> Option<Fitted> {
    let least = pairs.iter().map(|&[ssb, _]| ssb).reduce(f64::min)?;
    let most = pairs.iter().map(|&[ssb, _]| ssb).reduce(f64::max)?;
    let (low, high, shape): (f64, f64, fn(f64) -> Recruitment) = match kind {
        Curve::Own => return None,
        Curve::Constant => return Some(Fitted::unfitted(kind, best_multiple(FLAT, pairs))),
        Curve::BevertonHolt => (EARLIEST_BEND * least, FURTHEST_BEND * most, |half| {
            Recruitment::BevertonHolt {
                alpha: half,
                beta: 1.0,
            }
        }),
        Curve::Ricker => (
            EARLIEST_PEAK * least.max(LEAST_OF_LARGEST * most),
            FURTHEST_BEND * most,
            |peak| Recruitment::Ricker {
                alpha: 1.0,
                beta: 1.0 / peak,
            },
        ),
        Curve::HockeyStick => (least, most, |breakpoint| Recruitment::HockeyStick {
            slope: 1.0,
            breakpoint,
        }),
    };
    if pairs.len() < FEWEST || most <= least {
        return None;
    }
    let spread_at = |bend| spread(best_multiple(shape(bend), pairs), pairs);
    let bend = least_between(low, high, spread_at);
    // With the spread at its best, twice the log-likelihood is −2 × pairs × ln(spread) and a constant.
    let worse = spread_at(bend) * libm::exp(SIGNIFICANT / (2.0 * pairs.len() as f64));
    let latest = steps(bend, high).rfind(|&later| spread_at(later) <= worse);
    Some(Fitted {
        kind,
        curve: best_multiple(shape(bend), pairs),
        is_fitted: true,
        bend,
        latest_bend: best_multiple(shape(latest.unwrap_or(bend)), pairs),
        beats_a_constant: spread(best_multiple(FLAT, pairs), pairs) > worse,
    })
}

/// Points from one number to another, evenly on a logarithmic scale.
fn steps(from: f64, to: f64) -> impl DoubleEndedIterator<Item = f64> {
    (0..=STEPS).map(move |step| from * libm::pow(to / from, f64::from(step) / f64::from(STEPS)))
}

/// Where a function is least. It may have several dips, so a grid is searched and not a slope.
fn least_between(low: f64, high: f64, function: impl Fn(f64) -> f64) -> f64 {
    let mut from = low;
    let mut to = high;
    let mut best = low;
    for _ in 0..NARROWINGS {
        let ratio = libm::pow(to / from, 1.0 / f64::from(STEPS));
        let tried = steps(from, to).map(|at| (at, function(at)));
        best = tried
            .min_by(|(_, a), (_, b)| a.total_cmp(b))
            .map_or(low, |(at, _)| at);
        from = (best / ratio).max(low);
        to = (best * ratio).min(high);
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_curve_is_recovered_from_noisy_points() {
        let mut random = leeway_core::Random::new(1);
        for (kind, truth) in [
            (
                Curve::BevertonHolt,
                Recruitment::BevertonHolt {
                    alpha: 0.3,
                    beta: 0.01,
                },
            ),
            (
                Curve::Ricker,
                Recruitment::Ricker {
                    alpha: 4.0,
                    beta: 0.02,
                },
            ),
            (
                Curve::HockeyStick,
                Recruitment::HockeyStick {
                    slope: 2.0,
                    breakpoint: 40.0,
                },
            ),
            (Curve::Constant, Recruitment::Constant { recruits: 70.0 }),
        ] {
            let point = |ssb: f64| {
                [
                    ssb,
                    truth.recruits(ssb) * libm::exp(random.between(-0.3, 0.3)),
                ]
            };
            let pairs: Vec<_> = (5..400)
                .map(|step| f64::from(step) / 3.0)
                .map(point)
                .collect();
            let Fitted {
                curve: found,
                beats_a_constant,
                ..
            } = fit(kind, &pairs).unwrap();
            assert_eq!(beats_a_constant, kind != Curve::Constant);
            assert!(spread(found, &pairs) <= spread(truth, &pairs));
            assert!(
                [10.0, 50.0, 120.0]
                    .iter()
                    .all(|&ssb| (found.recruits(ssb) / truth.recruits(ssb) - 1.0).abs() < 0.06),
                "{found:?}"
            );
        }
    }
}
