//! Choosing the imported stock's recruitment curve.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;
use leeway_scenario::format::{self, AgeModel};
use leeway_scenario::text::{round_to, years};
use leeway_scenario::{Error, ErrorKind};

use super::builder::Builder;
use crate::choices::Curve;
use crate::facts::OwnCurve;
use crate::fit::{Fitted, fit, spread};
use crate::review::Fit;
use crate::role::Role;

/// The curves that are fitted, in the order in which they are preferred.
const FITTED: [Curve; 4] = [
    Curve::BevertonHolt,
    Curve::HockeyStick,
    Curve::Ricker,
    Curve::Constant,
];

/// At this steepness recruits are in proportion to spawners, and there is no equilibrium.
const LEAST_STEEPNESS: f64 = 0.2;

/// The digits of a curve's parameters.
const DIGITS: usize = 8;

/// A curve is drawn with this many stretches, up to this multiple of the largest spawning stock.
const DRAWN_GAPS: u32 = 60;
const DRAWN_SPAN: f64 = 1.1;

/// The largest spawning stock counts as at least this, so that a curve has some width.
const LEAST_WIDTH: f64 = 1e-9;

impl Builder<'_> {
    /// Fits every curve, and gives the model the chosen one or else the first that the data
    /// support.
    pub(super) fn set_recruitment(&mut self, model: &mut AgeModel) -> Result<(), Error> {
        let pairs = self.spawners_and_recruits();
        // A constant needs no spawners, so it uses the first years too.
        let all_recruits: Vec<[f64; 2]> = self
            .stock
            .years(Role::Numbers)
            .into_iter()
            .filter_map(|year| Some([1.0, self.recruits(year)?]))
            .collect();
        let spr = model.fishery()?.spawners_per_recruit(0, 0.0);
        let mut curves = Vec::from_iter(self.own_curve(spr));
        for kind in FITTED {
            curves.extend(fit(
                kind,
                if kind == Curve::Constant {
                    &all_recruits
                } else {
                    &pairs
                },
            ));
        }
        let chosen = curves
            .iter()
            .find(|fitted| Some(fitted.kind) == self.choices.curve);
        let Some(&chosen) = chosen
            .or(curves.iter().find(|fitted| is_sound(fitted, spr)))
            .or(curves.last())
        else {
            return Err(ErrorKind::Missing.at("", say!(import_no_recruits)));
        };

        self.review.fits = curves
            .iter()
            .map(|fitted| self.drawn(fitted, &pairs))
            .collect();
        self.note(match chosen.kind {
            Curve::Own => say!(note_curve_own),
            Curve::Constant => say!(note_curve_constant, years = years(all_recruits.len())),
            Curve::BevertonHolt | Curve::Ricker | Curve::HockeyStick => say!(
                note_curve_fitted,
                curve = chosen.kind.name(),
                years = pairs.len()
            ),
        });
        if chosen.is_loose {
            self.review.warnings.push(say!(import_curve_loose));
        }
        self.review.recruits = pairs;
        self.review.settings.curve = chosen.kind;

        // The curve gives female recruits. The males come in proportion.
        let share = self.female_share();
        for (stock, multiple) in model.stocks.iter_mut().zip([1.0, (1.0 - share) / share]) {
            if let Some(curve) = format::Recruitment::from_curve(chosen.curve.scaled(multiple)) {
                stock.recruitment = curve;
            }
            for (_, value) in stock.recruitment.parameters_mut() {
                *value = round_to(*value, DIGITS);
            }
        }
        Ok(())
    }

    fn female_share(&self) -> f64 {
        self.facts
            .female_share
            .filter(|_| self.males.is_some())
            .unwrap_or(1.0)
    }

    /// The thousands of the first age in a year, if there are any.
    fn recruits(&self, year: i32) -> Option<f64> {
        let recruits =
            self.stock.given(Role::Numbers, year, self.stock.ages[0])? * self.units.thousands;
        (recruits > 0.0).then_some(recruits)
    }

    /// `[ssb, recruits]` for each year whose spawners' young were counted.
    fn spawners_and_recruits(&self) -> Vec<[f64; 2]> {
        let mut pairs = vec![];
        for &(year, ssb) in &self.review.ssb {
            let ssb = ssb * self.units.tonnes();
            if ssb > 0.0
                && let Some(year) = year
                && let Some(recruits) = self.recruits(year + self.stock.ages[0])
            {
                pairs.push([ssb, recruits]);
            }
        }
        pairs
    }

    /// The curve of the file's own steepness, for unfished spawners per recruit `spr`.
    fn own_curve(&self, spr: f64) -> Option<Fitted> {
        let Some(OwnCurve::BevertonHolt { steepness, r0 }) = self.facts.curve else {
            return None;
        };
        if !(steepness > LEAST_STEEPNESS && steepness <= 1.0 && r0.is_normal() && spr.is_normal()) {
            return None;
        }
        let curve = Recruitment::from_steepness(steepness, r0 * self.female_share(), spr);
        Some(Fitted {
            kind: Curve::Own,
            curve,
            is_loose: false,
        })
    }

    fn drawn(&self, fitted: &Fitted, pairs: &[[f64; 2]]) -> Fit {
        let ssbs = self
            .review
            .ssb
            .iter()
            .map(|(_, ssb)| ssb * self.units.tonnes());
        let widest = ssbs.fold(LEAST_WIDTH, f64::max);
        let along = (0..=DRAWN_GAPS)
            .map(|gap| DRAWN_SPAN * widest * f64::from(gap) / f64::from(DRAWN_GAPS));
        let spread = spread(fitted.curve, pairs);
        Fit {
            curve: fitted.kind,
            spread: spread.is_finite().then_some(spread),
            points: along.map(|ssb| [ssb, fitted.curve.recruits(ssb)]).collect(),
        }
    }
}

/// Whether a curve may be taken without being chosen. Under a dome-shaped one the answers are not
/// exact.
fn is_sound(fitted: &Fitted, spr: f64) -> bool {
    fitted.curve.is_rising() && !fitted.is_loose && fitted.curve.steady_recruits(spr) > 0.0
}
