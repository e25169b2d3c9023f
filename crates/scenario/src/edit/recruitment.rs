//! Changing a stock's recruitment curve by what it means rather than by its parameters.

use leeway_core::age::Recruitment as Curve;

use crate::format::Recruitment;
use crate::text::round_to;
use crate::{Error, Scenario};

/// Each curve's `kind`, name and formula.
pub const RECRUITMENT_KINDS: [(&str, &str, &str); 5] = [
    ("beverton-holt", "Beverton-Holt", "R = B / (α + βB)"),
    ("ricker", "Ricker", "R = αB·exp(−βB)"),
    (
        "hockey-stick",
        "Hockey stick",
        "R = slope × min(B, breakpoint)",
    ),
    ("constant", "Constant", "R = recruits"),
    ("linear", "Linear", "R = slope × B"),
];

/// The stock's curve and its unfished spawners per recruit. For a stock fed by another, these are the other's spawners.
fn curve(scenario: &Scenario, stock: usize) -> Option<(Curve, f64)> {
    let fishery = scenario.age_model()?.fishery().ok()?;
    let given = fishery.stocks().get(stock)?;
    let spr = fishery.spawners_per_recruit(given.spawners.unwrap_or(stock), 0.0);
    (spr > 0.0 && spr.is_finite()).then_some((given.recruitment, spr))
}

fn set_curve(scenario: &mut Scenario, stock: usize, curve: Curve) {
    let given = scenario
        .age_model_mut()
        .and_then(|model| model.stocks.get_mut(stock));
    if let Some((given, mut recruitment)) = given.zip(Recruitment::from_curve(curve)) {
        recruitment
            .parameters_mut()
            .into_iter()
            .for_each(|(_, value)| *value = round_to(*value, 7));
        given.recruitment = recruitment;
    }
}

/// The steepness and unfished recruits of a stock's curve, if it has a positive unfished equilibrium.
pub fn steepness(scenario: &Scenario, stock: usize) -> Option<(f64, f64)> {
    let (curve, spr) = curve(scenario, stock)?;
    curve
        .steepness(spr)
        .map(|(steepness, r0)| (round_to(steepness, 5), round_to(r0, 5)))
}

/// Gives a stock the Beverton-Holt curve with this steepness and these unfished recruits.
pub fn set_steepness(
    scenario: &mut Scenario,
    stock: usize,
    steepness: f64,
    r0: f64,
) -> Result<(), Error> {
    let refuse = |message| Err(Error::new("", message));
    match curve(scenario, stock) {
        _ if !(steepness > 0.2 && steepness <= 1.0) => {
            refuse("steepness must be above 0.2 and at most 1")
        }
        _ if r0 <= 0.0 => refuse("unfished recruits must be above 0"),
        None => {
            refuse("steepness needs a valid stock in which some fish spawn and all die in the end")
        }
        Some((_, spr)) => {
            set_curve(scenario, stock, Curve::from_steepness(steepness, r0, spr));
            Ok(())
        }
    }
}

/// Changes the kind of a stock's curve, keeping its unfished recruits and its slope at the origin where it can.
pub fn set_recruitment_kind(scenario: &mut Scenario, stock: usize, kind: &str) {
    let (old, spr) = curve(scenario, stock).unwrap_or((Curve::Constant { recruits: 1000.0 }, 1.0));
    let r0 = old.steepness(spr).map_or(1000.0, |(_, r0)| r0);
    let small = 1e-9 * r0 * spr;
    // Recruits per spawner at the origin, as a multiple of what replaces the unfished stock.
    let resilience = Some(spr * old.recruits(small) / small)
        .filter(|x| (1.001..1e4).contains(x))
        .unwrap_or(8.0);
    let slope = resilience / spr;
    let curve = match kind {
        "constant" => Curve::Constant { recruits: r0 },
        "linear" => Curve::Linear { slope },
        "ricker" => Curve::Ricker {
            alpha: slope,
            beta: libm::log(resilience) / (r0 * spr),
        },
        "hockey-stick" => Curve::HockeyStick {
            slope,
            breakpoint: r0 / slope,
        },
        _ => Curve::BevertonHolt {
            alpha: 1.0 / slope,
            beta: (1.0 - 1.0 / resilience) / r0,
        },
    };
    set_curve(scenario, stock, curve);
}
