//! The first target: Blim and a catch, as typed, as the files state them, or else made up.

use std::ops::RangeInclusive;

use leeway_catalogue::say;
use leeway_core::age::{Fishery, Measure};
use leeway_scenario::format::Start;
use leeway_scenario::text::{amount, floor_to, read_typed, round_to, rounded};
use leeway_scenario::{Error, ErrorKind, Scenario};

use super::builder::Builder;
use super::stocks::ROUND_DIGITS;
use crate::lists::typed;

/// A made-up target, as shares of the spawning stock today or at MSY, and of MSY. The catch is also
/// no more than the effort of MSY would take today, so that it usually holds for a small stock too.
const FIRST_SSB: f64 = 0.7;
const FIRST_CATCH: f64 = 0.5;

/// Blim as a share of the largest spawning stock seen. Outside this, it is likely in another unit.
const LIKELY_BLIM: RangeInclusive<f64> = 0.005..=20.0;

/// The digits kept of a level that the files state.
const DIGITS: usize = 7;

/// A level that is not made up, and where it is from.
struct Known {
    level: f64,
    why: String,
}

impl Builder<'_> {
    pub(super) fn set_target(
        &mut self,
        scenario: &mut Scenario,
        fishery: &Fishery,
    ) -> Result<(), Error> {
        let stated_blim = self.facts.blim.map(|level| level * self.units.ssb_points);
        let stated_catch = self
            .facts
            .catch_target
            .map(|level| level * self.units.catch_points);
        let blim = known(self.choices.blim.as_ref(), stated_blim, "blim")?;
        let catch = known(self.choices.catch_target.as_ref(), stated_catch, "catch")?;
        self.review.settings.blim = blim.as_ref().map(|known| known.level);
        self.review.settings.catch_target = catch.as_ref().map(|known| known.level);

        if let Some(Known { level, .. }) = blim {
            let share = level / self.largest_ssb();
            if level > 0.0 && !LIKELY_BLIM.contains(&share) {
                let level = amount(&rounded(level, DIGITS), &self.ssb_unit());
                self.warn(say!(import_blim_unlikely, level));
            }
        }

        let [made_up_ssb, made_up_catch] = made_up(scenario, fishery);
        for (name, known, made_up, unit) in [
            ("ssb", blim, made_up_ssb, self.ssb_unit()),
            ("yield", catch, made_up_catch, "t".into()),
        ] {
            let level = known.as_ref().map_or(made_up, |known| known.level);
            scenario.thresholds.insert(name.into(), level);
            let written = amount(&rounded(level, DIGITS), &unit);
            self.note(match known {
                Some(Known { why, .. }) => say!(note_target_known, name, level = written, why),
                None => {
                    scenario.illustrative.insert(name.into(), level);
                    say!(note_target_made_up, name, level = written)
                }
            });
        }
        Ok(())
    }
}

/// `what` is a variant of the message `import_level_fault`.
fn known(chosen: Option<&String>, stated: Option<f64>, what: &str) -> Result<Option<Known>, Error> {
    let Some(text) = typed(chosen) else {
        let stated = stated.filter(|level| level.is_finite() && *level > 0.0);
        return Ok(stated.map(|level| Known {
            level: round_to(level, DIGITS),
            why: say!(why_stated),
        }));
    };
    let level = read_level(text).map_err(|error| {
        let message = say!(import_level_fault, what, fault = error.message);
        error.kind.at("", message)
    })?;
    let why = say!(why_chosen);
    Ok(Some(Known { level, why }))
}

fn read_level(text: &str) -> Result<f64, Error> {
    let value = read_typed(text)?;
    if value < 0.0 {
        let kind = ErrorKind::OutOfRange {
            value,
            least: 0.0,
            most: f64::MAX,
        };
        return Err(kind.at("", say!(error_below_least, least = 0, given = text.trim())));
    }
    Ok(value)
}

/// A spawning stock and a catch to start from.
fn made_up(scenario: &Scenario, fishery: &Fishery) -> [f64; 2] {
    let Some(Start { state, .. }) = scenario.chosen_start() else {
        return [0.0; 2];
    };
    let today = fishery.measure(Measure::Ssb, state, 0.0);
    let (ssb, catch) = match fishery.msy() {
        Some(msy) => {
            let at_first = fishery.measure(Measure::Yield, state, msy.effort);
            (today.min(msy.ssb), at_first.min(FIRST_CATCH * msy.catch))
        }
        None => (today, 0.0),
    };
    [FIRST_SSB * ssb, catch].map(|level| floor_to(level, ROUND_DIGITS))
}
