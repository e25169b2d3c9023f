//! Choosing the imported stock's recruitment: its lag, its curve and its variability.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;
use leeway_scenario::format::{self, AgeModel};
use leeway_scenario::text::{round_to, rounded, years};
use leeway_scenario::{Error, ErrorKind, limits};
use serde_json::{Map, Value};

use super::averaging::Averaging;
use super::builder::Builder;
use super::history::YearClass;
use super::scenario::invalid;
use crate::choices::Curve;
use crate::fit::{Fitted, fit, spread};
use crate::lists::{read_list, typed};
use crate::review::Fit;
use crate::role::Role;

/// The curves that are fitted, in the order in which they are offered.
const FITTED: [Curve; 3] = [Curve::BevertonHolt, Curve::HockeyStick, Curve::Ricker];

/// The digits of a curve's parameters.
const DIGITS: usize = 8;

/// A curve is drawn with this many stretches, up to this multiple of the largest spawning stock.
const DRAWN_GAPS: u32 = 60;
const DRAWN_SPAN: f64 = 1.1;

/// The largest spawning stock counts as at least this, so that a curve has some width.
const LEAST_WIDTH: f64 = 1e-9;

pub(super) struct Chosen {
    /// That of the stock, or of its females.
    pub curve: Recruitment,
    /// What the scenario's key of that name says of recruitment.
    pub uncertainty: Map<String, Value>,
}

/// What a curve is judged against.
pub(super) struct Record {
    /// `[ssb, recruits]` for each year class.
    pub pairs: Vec<[f64; 2]>,
    /// The smallest and the largest spawning stock that was seen, above zero.
    pub smallest: f64,
    pub largest: f64,
    /// The spawning stock that one recruit a year leads to with no fishing.
    pub spr: f64,
}

impl Builder<'_> {
    /// The years from spawning to the first age: as chosen, or else that age.
    pub(super) fn recruit_lag(&mut self, averaging: &Averaging) -> Result<i32, Error> {
        let first = self.stock.ages[0];
        // Fish cannot be their own parents.
        let spawns_at_once = self.stock.mean(Role::Maturity, &averaging.biology_years)?[0] > 0.0;
        let allowed = Vec::from_iter(i32::from(spawns_at_once)..=limits::RECRUIT_LAG as i32);
        let (lag, why) = match typed(self.choices.recruit_lag.as_ref()) {
            Some(text) => (read_list(text, &allowed, "lag")?[0], say!(why_chosen)),
            None if first == 0 && spawns_at_once => (1, say!(why_age_zero_spawns)),
            None => (first.min(allowed[allowed.len() - 1]), say!(why_first_age)),
        };
        self.review.settings.recruit_lag = lag.to_string();
        self.note(say!(note_recruit_lag, first, lag, why));
        Ok(lag)
    }

    /// Fits every curve, and gives the model the chosen one, or the file's own, or else one that
    /// the data support.
    pub(super) fn set_recruitment(
        &mut self,
        model: &mut AgeModel,
        lag: i32,
    ) -> Result<Chosen, Error> {
        let classes = self.year_classes(lag);
        let spr = model
            .fishery()
            .map_err(invalid)?
            .spawners_per_recruit(0, 0.0);
        let record = self.record_of(&classes, spr);
        let curves = self.curves(&record)?;
        self.review.fits = curves.iter().map(|fitted| drawn(fitted, &record)).collect();
        self.review.recruits = record.pairs.clone();

        let chosen = self.choose_curve(&curves, &record)?;
        self.review.settings.curve = chosen.kind;
        self.note(match chosen.kind {
            Curve::Own => say!(note_curve_own),
            Curve::Constant => say!(
                note_curve_constant,
                years = years(self.all_recruits().len())
            ),
            _ if !chosen.is_fitted => say!(
                note_curve_through_mean,
                years = years(self.all_recruits().len())
            ),
            _ => say!(
                note_curve_fitted,
                curve = chosen.kind.name(),
                years = classes.len()
            ),
        });
        if let Recruitment::BevertonHolt { .. } = chosen.curve
            && let Some((steepness, _)) = chosen.curve.steepness(spr)
        {
            self.note(say!(note_steepness, steepness = rounded(steepness, 2)));
        }

        for (stock, multiple) in model.stocks.iter_mut().zip(self.recruits_by_sex()) {
            if let Some(curve) = format::Recruitment::from_curve(chosen.curve.scaled(multiple)) {
                stock.recruitment = curve;
            }
            for (_, value) in stock.recruitment.parameters_mut() {
                *value = round_to(*value, DIGITS);
            }
        }
        let mut uncertainty = Map::new();
        if let Some(variability) = self.variability(&chosen, &classes) {
            uncertainty.insert("recruitment".into(), variability);
            let kinds = self.kinds_to_resample(&chosen, &curves, &record);
            let resampled = self.resampled_curves(&kinds, &classes);
            uncertainty.extend(resampled.map(|keys| ("curves".into(), keys)));
        }
        Ok(Chosen {
            curve: chosen.curve,
            uncertainty,
        })
    }

    fn record_of(&self, classes: &[YearClass], spr: f64) -> Record {
        let history = self.spawning_history();
        let seen = history.iter().map(|&(_, ssb)| ssb).filter(|&ssb| ssb > 0.0);
        Record {
            pairs: classes
                .iter()
                .map(|class| [class.ssb, class.recruits])
                .collect(),
            smallest: seen.reduce(f64::min).unwrap_or(0.0),
            largest: self.largest_ssb(),
            spr,
        }
    }

    /// Every curve that can be offered. The last is the constant.
    fn curves(&self, record: &Record) -> Result<Vec<Fitted>, Error> {
        let Some(constant) = fit(Curve::Constant, &self.all_recruits()) else {
            return Err(ErrorKind::Missing.at("", say!(import_no_recruits)));
        };
        let mut curves = Vec::from_iter(self.own_curve(record.spr));
        let fitted = FITTED.map(|kind| fit(kind, &record.pairs));
        curves.extend(fitted.into_iter().flatten());
        if fitted.iter().all(Option::is_none) && record.smallest > 0.0 {
            curves.push(Fitted::unfitted(
                Curve::HockeyStick,
                Recruitment::HockeyStick {
                    slope: constant.curve.recruits(0.0) / record.smallest,
                    breakpoint: record.smallest,
                },
            ));
        }
        curves.push(constant);
        Ok(curves)
    }

    /// The recruits of every year, each paired with a spawning stock of 1. A constant needs no
    /// spawners, so it uses the first years too.
    fn all_recruits(&self) -> Vec<[f64; 2]> {
        let mut years = [Role::Numbers, Role::Recruits]
            .map(|role| self.stock.years(role))
            .concat();
        years.sort_unstable();
        years.dedup();
        // A forecast's recruits are someone's guess, but better than none.
        let estimated = years.partition_point(|&year| year <= self.last_estimated_year());
        if estimated > 0 {
            years.truncate(estimated);
        }
        let recruits = years.into_iter().filter_map(|year| self.recruits(year));
        recruits.map(|recruits| [1.0, recruits]).collect()
    }
}

fn drawn(fitted: &Fitted, record: &Record) -> Fit {
    let width = DRAWN_SPAN * record.largest.max(LEAST_WIDTH);
    let along = (0..=DRAWN_GAPS).map(|gap| width * f64::from(gap) / f64::from(DRAWN_GAPS));
    let spread = spread(fitted.curve, &record.pairs);
    Fit {
        curve: fitted.kind,
        spread: spread.is_finite().then_some(spread),
        points: along.map(|ssb| [ssb, fitted.curve.recruits(ssb)]).collect(),
    }
}
