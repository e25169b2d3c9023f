//! Choosing the imported stock's recruitment curve.

use leeway_core::age::Recruitment;
use leeway_scenario::text::round_to;
use leeway_scenario::{Scenario, format};

use crate::build::Builder;
use crate::fit::{fit, spread};
use crate::{Curve, Fit, Role};

impl Builder<'_> {
    /// Fits every curve, and gives the scenario the chosen one or else the first that the data support.
    pub fn set_recruitment(&mut self, scenario: &mut Scenario) -> Result<(), String> {
        let (stock, first_age, share) = (
            self.stock,
            self.stock.ages[0],
            self.facts
                .female_share
                .filter(|_| self.males.is_some())
                .unwrap_or(1.0),
        );
        let recruits = |year: i32| {
            Some(stock.table(Role::Numbers)?.get(year, first_age)? * self.thousands())
                .filter(|recruits| *recruits > 0.0)
        };
        let pair = |&(year, ssb): &(Option<i32>, f64)| {
            Some([
                Some(ssb * self.tonnes()).filter(|ssb| *ssb > 0.0)?,
                recruits(year? + first_age)?,
            ])
        };
        let pairs: Vec<[f64; 2]> = self.review.ssb.iter().filter_map(pair).collect();
        let all_recruits: Vec<[f64; 2]> = stock
            .years(Role::Numbers)
            .into_iter()
            .filter_map(|year| Some([1.0, recruits(year)?]))
            .collect();
        let model = scenario.age_model_mut().ok_or("")?;
        let spr = model
            .fishery()
            .map_err(|error| error.to_string())?
            .spawners_per_recruit(0, 0.0);
        let own = self.facts.steepness.filter(|(steepness, r0)| {
            *steepness > 0.2 && *steepness <= 1.0 && r0.is_normal() && spr.is_normal()
        });
        let own = own.map(|(steepness, r0)| {
            (
                Curve::Own,
                Recruitment::from_steepness(steepness, r0 * share, spr),
                false,
            )
        });
        let fitted = [
            Curve::BevertonHolt,
            Curve::HockeyStick,
            Curve::Ricker,
            Curve::Constant,
        ]
        .into_iter()
        .filter_map(|kind| {
            fit(
                kind,
                if kind == Curve::Constant {
                    &all_recruits
                } else {
                    &pairs
                },
            )
            .map(|(curve, is_loose)| (kind, curve, is_loose))
        });
        let curves: Vec<(Curve, Recruitment, bool)> = own.into_iter().chain(fitted).collect();
        let is_sound = |(kind, curve, is_loose): &&(Curve, Recruitment, bool)| {
            *kind != Curve::Ricker && !is_loose && curve.steady_recruits(spr) > 0.0
        };
        let chosen = curves
            .iter()
            .find(|(kind, ..)| Some(*kind) == self.choices.curve)
            .or(curves.iter().find(is_sound))
            .or(curves.last());
        let &(kind, curve, is_loose) =
            chosen.ok_or("The first age has no fish in any year, so there is no recruitment.")?;

        let widest = pairs
            .iter()
            .map(|pair| pair[0])
            .chain(self.review.ssb.iter().map(|(_, ssb)| ssb * self.tonnes()))
            .fold(1e-9, f64::max);
        let drawn = |&(kind, curve, _): &(Curve, Recruitment, bool)| Fit {
            curve: kind,
            spread: Some(spread(curve, &pairs)).filter(|spread| spread.is_finite()),
            points: (0..=60)
                .map(|step| 1.1 * widest * f64::from(step) / 60.0)
                .map(|ssb| [ssb, curve.recruits(ssb)])
                .collect(),
        };
        self.review.fits = curves.iter().map(drawn).collect();
        self.note(match kind {
            Curve::Own => "Recruitment is Beverton-Holt with the file's own steepness and unfished recruits.".into(),
            Curve::Constant => format!("Recruitment is constant, at the geometric mean of {}. It does not fall with the stock, which is optimistic.", leeway_scenario::text::years(all_recruits.len())),
            _ => format!("Recruitment is a {} curve, the median through {} years with lognormal error.", kind.words(), pairs.len()),
        });
        if is_loose {
            self.review.warnings.push("Recruits keep rising with the spawning stock over all the data, so they do not show where this curve levels off.".into());
        }
        (self.review.recruits, self.review.settings.curve) = (pairs, kind);
        for (stock, multiple) in model.stocks.iter_mut().zip([1.0, (1.0 - share) / share]) {
            stock.recruitment =
                format::Recruitment::from_curve(curve.scaled(multiple)).ok_or("")?;
            stock
                .recruitment
                .parameters_mut()
                .into_iter()
                .for_each(|(_, value)| *value = round_to(*value, 8));
        }
        Ok(())
    }
}
