//! Which recruitment curve to take, so that none goes beyond its data in silence.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;
use leeway_scenario::text::{amount, rounded};
use leeway_scenario::{Error, ErrorKind};

use super::builder::Builder;
use super::recruitment::Record;
use crate::choices::Curve;
use crate::facts::OwnCurve;
use crate::fit::Fitted;

// How far a curve's unfished recruits lie above its recruits at the largest stock that was seen.
/// Up to this multiple the curve has levelled off within the data.
const LEVELLED: f64 = 1.15;
/// Beyond this one it rests on its formula, however well it fits.
const FAR_BEYOND: f64 = 1.5;
/// In between, its top is fixed unless a curve that fits nearly as well reaches this one.
const FAR_BEYOND_AT_MOST: f64 = 2.0;

/// From this steepness, recruits hardly fall until the stock is all but gone.
const STEEP: f64 = 0.95;

/// What the data leave open about a curve.
#[derive(Clone, Copy, PartialEq)]
enum Doubt {
    /// It would not keep the stock alive even with no fishing.
    DiesOut,
    /// The recruits of a large stock.
    Top,
    /// The recruits of a small one.
    Slope,
}

impl Builder<'_> {
    /// Takes the chosen curve, or the file's own, or else a cautious one, and warns of its faults.
    /// The last of `curves` is the constant.
    pub(super) fn choose_curve(
        &mut self,
        curves: &[Fitted],
        record: &Record,
    ) -> Result<Fitted, Error> {
        let chosen = match self.choices.curve {
            Some(kind) => {
                let Some(chosen) = of_kind(curves, kind) else {
                    let message = say!(import_no_such_curve, own = kind == Curve::Own);
                    return Err(ErrorKind::NotApplicable.at("", message));
                };
                self.warn_of_doubt(&chosen, record);
                chosen
            }
            None => match of_kind(curves, Curve::Own) {
                Some(own) => own,
                None => self.cautious_curve(curves, record),
            },
        };
        if chosen.kind != Curve::Own
            && let Some(own) = &self.facts.curve
        {
            let curve = chosen.kind.name();
            self.warn(match own {
                OwnCurve::Other(name) => say!(import_own_curve_unknown, name, curve),
                _ => say!(import_own_curve_replaced, curve),
            });
        }
        self.warn_of_steepness(&chosen, record);
        Ok(chosen)
    }

    /// Beverton-Holt if the data fix it. Otherwise the hockey stick, which bends within them: it
    /// promises no more recruits than were seen, and no more per spawner.
    fn cautious_curve(&mut self, curves: &[Fitted], record: &Record) -> Fitted {
        let smooth = of_kind(curves, Curve::BevertonHolt);
        let doubt = smooth.and_then(|smooth| doubt(&smooth, record));
        if let (Some(smooth), None) = (smooth, doubt) {
            return smooth;
        }
        let stick = of_kind(curves, Curve::HockeyStick);
        let Some(stick) = stick.filter(|stick| !dies_out(stick, record)) else {
            self.warn(say!(import_no_curve_lasts));
            return curves[curves.len() - 1];
        };
        let bend = amount(&rounded(stick.bend, 3), &self.ssb_unit());
        self.warn(match doubt {
            None => say!(import_cautious_for_few_years, bend),
            Some(Doubt::Slope) => say!(import_cautious_for_slope, bend),
            Some(Doubt::Top | Doubt::DiesOut) => say!(import_cautious_for_top, bend),
        });
        stick
    }

    /// The kinds of curve that random futures fit to resamples of the year classes: the one that
    /// the user chose, or else ours and any other that stays within the data.
    pub(super) fn kinds_to_resample(
        &self,
        chosen: &Fitted,
        curves: &[Fitted],
        record: &Record,
    ) -> Vec<Curve> {
        if !chosen.is_fitted {
            return vec![];
        }
        let mut kinds = vec![];
        for other in curves.iter().filter(|other| other.is_fitted) {
            let is_rival = self.choices.curve.is_none()
                && other.kind != Curve::BevertonHolt
                && matches!(doubt(other, record), None | Some(Doubt::Slope));
            if is_rival || other.kind == chosen.kind {
                kinds.push(other.kind);
            }
        }
        kinds
    }

    fn warn_of_doubt(&mut self, chosen: &Fitted, record: &Record) {
        match doubt(chosen, record) {
            Some(Doubt::DiesOut) => self.warn(say!(import_curve_dies_out)),
            Some(Doubt::Top) => self.warn(say!(import_curve_loose)),
            Some(Doubt::Slope) => self.warn(say!(import_curve_slope_loose)),
            None => {}
        }
    }

    fn warn_of_steepness(&mut self, chosen: &Fitted, record: &Record) {
        match (chosen.curve, chosen.curve.steepness(record.spr)) {
            (Recruitment::Constant { .. }, _) => self.warn(say!(import_curve_constant)),
            // The steepness of a hockey stick says only that it bends below a fifth of the unfished
            // stock, and that of a dome is not bounded by 1.
            (Recruitment::BevertonHolt { .. }, Some((steepness, _))) if steepness >= STEEP => {
                self.warn(say!(import_curve_steep, steepness = rounded(steepness, 3)));
            }
            _ => {}
        }
    }
}

fn of_kind(curves: &[Fitted], kind: Curve) -> Option<Fitted> {
    curves.iter().find(|fitted| fitted.kind == kind).copied()
}

fn dies_out(fitted: &Fitted, record: &Record) -> bool {
    fitted.curve.steady_recruits(record.spr) <= 0.0
}

fn doubt(fitted: &Fitted, record: &Record) -> Option<Doubt> {
    if dies_out(fitted, record) {
        return Some(Doubt::DiesOut);
    }
    // The others are not ours to doubt, or cannot leave their data.
    if !matches!(fitted.kind, Curve::BevertonHolt | Curve::Ricker) {
        return None;
    }
    let beyond = reach(fitted.curve, record);
    let at_most = reach(fitted.latest_bend, record);
    if beyond > FAR_BEYOND || (beyond > LEVELLED && at_most > FAR_BEYOND_AT_MOST) {
        Some(Doubt::Top)
    } else if !fitted.beats_a_constant {
        Some(Doubt::Slope)
    } else {
        None
    }
}

/// The most recruits that a curve gives on the way to the unfished stock, over the most that it
/// gives within the data.
fn reach(curve: Recruitment, record: &Record) -> f64 {
    let unfished = curve.steady_recruits(record.spr) * record.spr;
    let rising = curve.levelled();
    rising.recruits(unfished) / rising.recruits(record.largest)
}
