//! Fitting recruitment curves with lognormal error, by least squares on the logarithms.

use leeway_core::age::Recruitment;

use crate::Curve;

/// The fewest pairs that a curve with two parameters is fitted to.
const FEWEST: usize = 5;

/// The standard deviation of the logarithms of recruits over the curve.
pub(crate) fn spread(curve: Recruitment, pairs: &[[f64; 2]]) -> f64 {
    libm::sqrt(mean(pairs, |[ssb, recruits]| {
        libm::log(recruits / curve.recruits(ssb)).powi(2)
    }))
}

fn mean(pairs: &[[f64; 2]], value: impl Fn([f64; 2]) -> f64) -> f64 {
    pairs.iter().map(|pair| value(*pair)).sum::<f64>() / pairs.len() as f64
}

/// The best curve of a kind through positive `[ssb, recruits]`, and whether the data leave its shape undetermined.
pub(crate) fn fit(kind: Curve, pairs: &[[f64; 2]]) -> Option<(Recruitment, bool)> {
    // The best multiple of a curve is the geometric mean of the recruits over it.
    let scaled = |curve: Recruitment| {
        curve.scaled(libm::exp(mean(pairs, |[ssb, recruits]| {
            libm::log(recruits / curve.recruits(ssb))
        })))
    };
    let [least, most] = [f64::min, f64::max].map(|pick| {
        pairs
            .iter()
            .map(|pair| pair[0])
            .reduce(pick)
            .unwrap_or_default()
    });
    // The best of a family along one parameter, which is narrowed down three times on a logarithmic scale.
    let best = |low: f64, high: f64, family: &dyn Fn(f64) -> Recruitment| {
        let (mut from, mut to, mut found) = (low, high, low);
        for _ in 0..3 {
            let ratio = libm::pow(to / from, 1.0 / 100.0);
            let values = (0..=100).map(|step| from * libm::pow(ratio, f64::from(step)));
            found = values
                .map(|value| (value, spread(scaled(family(value)), pairs)))
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .map_or(low, |best| best.0);
            (from, to) = ((found / ratio).max(low), (found * ratio).min(high));
        }
        (scaled(family(found)), found > 0.99 * high)
    };
    match kind {
        Curve::Constant if !pairs.is_empty() => {
            Some((scaled(Recruitment::Constant { recruits: 1.0 }), false))
        }
        _ if pairs.len() < FEWEST || most <= least => None,
        Curve::BevertonHolt => Some(best(1e-3 * least, 10.0 * most, &|half| {
            Recruitment::BevertonHolt {
                alpha: half,
                beta: 1.0,
            }
        })),
        Curve::Ricker => Some(best(0.1 * least.max(0.02 * most), 10.0 * most, &|peak| {
            Recruitment::Ricker {
                alpha: 1.0,
                beta: 1.0 / peak,
            }
        })),
        Curve::HockeyStick => Some(best(least, most, &|breakpoint| Recruitment::HockeyStick {
            slope: 1.0,
            breakpoint,
        })),
        _ => None,
    }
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
            let (found, is_loose) = fit(kind, &pairs).unwrap();
            assert!(!is_loose && spread(found, &pairs) <= spread(truth, &pairs));
            assert!(
                [10.0, 50.0, 120.0]
                    .iter()
                    .all(|&ssb| (found.recruits(ssb) / truth.recruits(ssb) - 1.0).abs() < 0.06),
                "{found:?}"
            );
        }
    }
}
