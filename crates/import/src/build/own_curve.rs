//! The assessment's own recruitment curve, in the scenario's units.

use leeway_core::age::Recruitment;

use super::builder::Builder;
use crate::choices::Curve;
use crate::facts::OwnCurve;
use crate::fit::Fitted;

/// At this steepness recruits are in proportion to spawners, and there is no equilibrium.
const LEAST_STEEPNESS: f64 = 0.2;

impl Builder<'_> {
    /// That of the stock or of its females, if it keeps the stock alive. `spr` is the unfished
    /// spawners per recruit.
    pub(super) fn own_curve(&self, spr: f64) -> Option<Fitted> {
        let recruits = self.units.thousands * self.female_share();
        let curve = match *self.facts.curve.as_ref()? {
            OwnCurve::BevertonHolt { steepness, r0 } => {
                if !(steepness > LEAST_STEEPNESS && steepness <= 1.0) {
                    return None;
                }
                Recruitment::from_steepness(steepness, r0 * recruits, spr)
            }
            OwnCurve::Ricker { beta, r0 } => Recruitment::Ricker {
                alpha: libm::exp(beta) / spr,
                beta: beta / (r0 * recruits * spr),
            },
            OwnCurve::Mean(curve) | OwnCurve::Median(curve) => {
                stretched(curve, self.units.tonnes())?.scaled(recruits)
            }
            OwnCurve::Other(_) => return None,
        };
        let unfished = curve.steady_recruits(spr);
        (unfished.is_normal() && unfished > 0.0).then(|| Fitted::unfitted(Curve::Own, curve))
    }
}

/// A curve for spawning stocks that are measured in a unit `factor` times smaller.
fn stretched(curve: Recruitment, factor: f64) -> Option<Recruitment> {
    Some(match curve {
        Recruitment::Constant { .. } => curve,
        Recruitment::BevertonHolt { alpha, beta } => Recruitment::BevertonHolt {
            alpha: alpha * factor,
            beta,
        },
        Recruitment::Ricker { alpha, beta } => Recruitment::Ricker {
            alpha: alpha / factor,
            beta: beta / factor,
        },
        Recruitment::HockeyStick { slope, breakpoint } => Recruitment::HockeyStick {
            slope: slope / factor,
            breakpoint: breakpoint * factor,
        },
        _ => return None,
    })
}
