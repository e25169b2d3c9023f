//! A curve to stand in for one that Leeway does not have. It keeps the report's unfished stock and
//! its MSY, which a curve that is fitted to the recruits need not.

use leeway_catalogue::say;

use super::annual::{AgeClass, Year};
use super::curve::STEEPNESS_DEPLETION;
use super::mortality::{per_recruit, share_caught};
use super::spawning::Spawning;
use super::tables::Sex;
use crate::facts::{Facts, OwnCurve};
use crate::read::solve::least_enough;

/// MSY is looked for in so many steps, over which the greatest F at any age grows by a constant
/// factor from the first of these to the second.
const STEPS: u32 = 200;
const LEAST_F: f64 = 0.005;
const GREATEST_F: f64 = 5.0;

/// What one recruit gives over its life.
#[derive(Clone, Copy, Default)]
struct PerRecruit {
    output: f64,
    catch: f64,
}

/// `r0` is the unfished recruits of all `sexes`.
pub(super) fn replace_other_curve(
    sexes: &[(Sex, Vec<Year>)],
    spawning: Spawning,
    r0: f64,
    facts: &mut Facts,
) {
    let (Some(OwnCurve::Other(curve)), Some(msy), false) =
        (&facts.curve, facts.msy, facts.msy_is_proxy)
    else {
        return;
    };
    let last = facts.selectivity_years.map_or(i32::MAX, |[_, last]| last);
    let females = facts.female_share.unwrap_or(1.0);
    let mut stock = vec![];
    for ((_, years), share) in sexes.iter().zip([females, 1.0 - females]) {
        let year = years.iter().rfind(|year| year.year <= last);
        stock.extend(year.map(|year| (share, &year.classes[..])));
    }
    let classes = stock.iter().flat_map(|(_, classes)| *classes);
    let heaviest = classes.map(|class| class.fishing).fold(0.0, f64::max);
    let unfished = over_life(&stock, spawning, 0.0);
    let mut fished = vec![];
    for step in 0..=STEPS {
        let fishing = LEAST_F * libm::pow(GREATEST_F / LEAST_F, f64::from(step) / f64::from(STEPS));
        fished.push(over_life(&stock, spawning, fishing / heaviest));
    }

    // As shares of the unfished stock's, recruits = spawners / (1 − bend + bend × spawners).
    let reaches_msy = |bend: f64| {
        fished.iter().any(|life| {
            let spr = life.output / unfished.output;
            bend > 0.0 && r0 * life.catch * (spr - 1.0 + bend) / (bend * spr) >= msy
        })
    };
    if !reaches_msy(1.0) {
        return;
    }
    let bend = least_enough(1.0, reaches_msy);
    let steepness = STEEPNESS_DEPLETION / (1.0 - bend + bend * STEEPNESS_DEPLETION);
    facts.warnings.push(say!(synthesis_curve_replaced, curve));
    facts.curve = Some(OwnCurve::BevertonHolt { steepness, r0 });
}

/// `stock` has each sex's share of the recruits, and its ages. `effort` multiplies their F.
fn over_life(stock: &[(f64, &[AgeClass])], spawning: Spawning, effort: f64) -> PerRecruit {
    let mut life = PerRecruit::default();
    for &(share, classes) in stock {
        let total = Vec::from_iter(
            classes
                .iter()
                .map(|class| class.natural + effort * class.fishing),
        );
        for (alive, class) in per_recruit(&total).into_iter().zip(classes) {
            let fishing = effort * class.fishing;
            let before = spawning.f_before * fishing + spawning.m_before * class.natural;
            let weight = class.catch_weight.unwrap_or(class.weight);
            life.output += share * alive * libm::exp(-before) * spawning.output(class);
            life.catch += share * alive * share_caught(fishing, class.natural) * weight;
        }
    }
    life
}
