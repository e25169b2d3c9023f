//! Changing a stock's recruitment curve by what it means rather than by its parameters.

use std::ops::Range;

use leeway_catalogue::{english, say};
use leeway_core::age::Recruitment as Curve;

use crate::error::{Error, ErrorKind};
use crate::format::{Question, Recruitment, RecruitmentKind, Scenario, Uncertainty};
use crate::limits;
use crate::text::round_to;

/// The digits of a curve's parameters, and the fewer that a steepness is shown with, so that one
/// that was set reads back as it was typed.
const PARAMETER_DIGITS: usize = 7;
const STEEPNESS_DIGITS: usize = 5;

/// At this steepness recruits are in proportion to spawners, and there is no equilibrium.
const LEAST_STEEPNESS: f64 = 0.2;

/// The unfished recruits of a new curve, where the old one has none.
const USUAL_RECRUITS: f64 = 1000.0;

/// The compensation ratios that a new curve takes over from the old one, and the one that it has
/// otherwise. The ratio is recruits per spawner at the origin, over those of the unfished stock.
const SOUND_COMPENSATION: Range<f64> = 1.001..1e4;
const USUAL_COMPENSATION: f64 = 8.0;

/// The share of the unfished stock at which the slope at the origin is measured.
const NEAR_ORIGIN: f64 = 1e-9;

/// Each curve's `kind`, name and formula, in English.
#[deprecated = "it is English only: use the messages `curve_*` of leeway-catalogue"]
pub const RECRUITMENT_KINDS: [(&str, &str, &str); 5] = [
    (
        RecruitmentKind::BevertonHolt.key(),
        english!(curve_beverton_holt),
        english!(curve_beverton_holt_formula),
    ),
    (
        RecruitmentKind::Ricker.key(),
        english!(curve_ricker),
        english!(curve_ricker_formula),
    ),
    (
        RecruitmentKind::HockeyStick.key(),
        english!(curve_hockey_stick),
        english!(curve_hockey_stick_formula),
    ),
    (
        RecruitmentKind::Constant.key(),
        english!(curve_constant),
        english!(curve_constant_formula),
    ),
    (
        RecruitmentKind::Linear.key(),
        english!(curve_linear),
        english!(curve_linear_formula),
    ),
];

/// The stock's curve and its unfished spawners per recruit. For a stock fed by another, these are
/// the other's spawners.
fn curve(scenario: &Scenario, stock: usize) -> Option<(Curve, f64)> {
    let fishery = scenario.age_model()?.fishery().ok()?;
    let given = fishery.stocks().get(stock)?;
    let spr = fishery.spawners_per_recruit(given.spawners.unwrap_or(stock), 0.0);
    (spr > 0.0 && spr.is_finite()).then_some((given.recruitment, spr))
}

fn set_curve(scenario: &mut Scenario, stock: usize, curve: Curve) {
    let Some(mut recruitment) = Recruitment::from_curve(curve) else {
        return;
    };
    for (_, value) in recruitment.parameters_mut() {
        *value = round_to(*value, PARAMETER_DIGITS);
    }
    if let Some(stock) = scenario
        .age_model_mut()
        .and_then(|model| model.stocks.get_mut(stock))
    {
        stock.recruitment = recruitment;
    }
}

/// The steepness and unfished recruits of a stock's curve, if it has a positive unfished
/// equilibrium.
pub fn steepness(scenario: &Scenario, stock: usize) -> Option<(f64, f64)> {
    let (curve, spr) = curve(scenario, stock)?;
    let (steepness, r0) = curve.steepness(spr)?;
    Some((
        round_to(steepness, STEEPNESS_DIGITS),
        round_to(r0, STEEPNESS_DIGITS),
    ))
}

/// Gives a stock the Beverton-Holt curve with this steepness and these unfished recruits.
pub fn set_steepness(
    scenario: &mut Scenario,
    stock: usize,
    steepness: f64,
    r0: f64,
) -> Result<(), Error> {
    if !(steepness > LEAST_STEEPNESS && steepness <= 1.0) {
        let kind = ErrorKind::OutOfRange {
            value: steepness,
            least: LEAST_STEEPNESS,
            most: 1.0,
        };
        return Err(kind.at("", say!(edit_steepness_range)));
    } else if r0 <= 0.0 {
        let kind = ErrorKind::OutOfRange {
            value: r0,
            least: 0.0,
            most: limits::NUMBER,
        };
        return Err(kind.at("", say!(edit_recruits_range)));
    }
    let Some((_, spr)) = curve(scenario, stock) else {
        return Err(ErrorKind::NotApplicable.at("", say!(edit_steepness_needs_stock)));
    };
    set_curve(scenario, stock, Curve::from_steepness(steepness, r0, spr));
    Ok(())
}

/// Changes the kind of a stock's curve, keeping its unfished recruits and its slope at the origin
/// where it can. A kind that is not known gives Beverton-Holt.
pub fn set_recruitment_kind(scenario: &mut Scenario, stock: usize, kind: &str) {
    let (old, spr) = curve(scenario, stock).unwrap_or((
        Curve::Constant {
            recruits: USUAL_RECRUITS,
        },
        1.0,
    ));
    let r0 = old.steepness(spr).map_or(USUAL_RECRUITS, |(_, r0)| r0);
    let small = NEAR_ORIGIN * r0 * spr;
    let mut compensation = spr * old.recruits(small) / small;
    if !SOUND_COMPENSATION.contains(&compensation) {
        compensation = USUAL_COMPENSATION;
    }
    let slope = compensation / spr;
    // Each curve passes through the unfished equilibrium, but for the line, which has no such
    // point.
    let curve = match RecruitmentKind::from_key(kind).unwrap_or(RecruitmentKind::BevertonHolt) {
        RecruitmentKind::Constant => Curve::Constant { recruits: r0 },
        RecruitmentKind::Linear => Curve::Linear { slope },
        RecruitmentKind::Ricker => Curve::Ricker {
            alpha: slope,
            beta: libm::log(compensation) / (r0 * spr),
        },
        RecruitmentKind::HockeyStick => Curve::HockeyStick {
            slope,
            breakpoint: r0 / slope,
        },
        RecruitmentKind::BevertonHolt => Curve::BevertonHolt {
            alpha: 1.0 / slope,
            beta: (1.0 - 1.0 / compensation) / r0,
        },
    };
    set_curve(scenario, stock, curve);
}

/// Sets the σ that [`Scenario::variability`] gives. It goes to the scenario's `uncertainty` if that
/// has one, so that every question sees it, and else to the `probability` question.
pub fn set_sigma(scenario: &mut Scenario, sigma: f64) {
    // Resampled curves have each their own σ, which only the question's can replace.
    let has_no_curves = |given: &&mut Uncertainty| given.curves.as_ref().is_none_or(|own| own.off);
    let uncertainty = scenario.uncertainty.as_mut().filter(has_no_curves);
    let mut of_question = Some(sigma);
    if let Some(known) = uncertainty.and_then(|uncertainty| uncertainty.recruitment.as_mut()) {
        known.sigma = sigma;
        of_question = None;
    }
    if let Question::Probability(question) = &mut scenario.question {
        question.sigma = of_question;
    }
}
