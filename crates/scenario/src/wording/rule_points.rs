//! The reference points under uncertainty, and why any is missing.

use leeway_catalogue::say;

use crate::findings::rules::{Limiting, NoPoint, Point, Points, TestedRules};
use crate::format::Scenario;
use crate::report::{MissingPoint, RulePoints};

pub(super) fn points(found: &Points) -> RulePoints {
    let mut missing = vec![];
    let mut given = |key: &str, point: Point| {
        if let Err(why) = point {
            missing.push(MissingPoint {
                point: key.into(),
                reason: reason(why),
            });
        }
        point.ok()
    };
    let at_risk = [
        ("f05", found.f05),
        ("f50", found.f50),
        ("fp05", found.fp05),
        ("flim", found.flim),
    ];
    let [f05, f50, fp05, flim] = at_risk.map(|(key, point)| given(key, point.map(|point| point.0)));
    let mut points = RulePoints {
        f05,
        f50,
        fp05,
        flim,
        fmsy: given("fmsy", found.fmsy),
        fmsy_catch: given("fmsy_catch", found.fmsy_catch),
        fmsy_lower: given("fmsy_lower", found.fmsy_range[0]),
        fmsy_upper: given("fmsy_upper", found.fmsy_range[1]),
        fmsy_capped: given("fmsy_capped", found.fmsy_capped()),
        msy: given("msy", found.msy),
        bmsy: given("bmsy", found.bmsy),
        btrigger: given("btrigger", found.btrigger),
        bpa: given("bpa", found.bpa),
        ..RulePoints::default()
    };
    points.missing = missing;
    for (key, point) in at_risk {
        if let Ok((_, interval)) = point {
            points.intervals.insert(key.into(), interval);
        }
    }
    points
}

pub(super) fn reason(why: NoPoint) -> String {
    match why {
        NoPoint::NoLimit => say!(rules_point_no_limit),
        NoPoint::AboveGreatestEffort => say!(rules_point_above),
        NoPoint::BelowLeastEffort => say!(rules_point_below),
        NoPoint::NoCatch => say!(rules_point_no_catch),
        NoPoint::NoFbar => say!(rules_point_no_fbar),
    }
}

/// The name of the stock that limits the others.
pub(super) fn limiting_stock<'a>(scenario: &'a Scenario, found: &TestedRules) -> Option<&'a str> {
    let (Limiting::FirstAtRisk(stock) | Limiting::MostDepleted(stock)) =
        found.points.as_ref()?.limiting?;
    Some(&scenario.age_model()?.stocks.get(stock)?.name)
}

/// The sentence that names it.
pub(super) fn limiting_sentence(scenario: &Scenario, found: &TestedRules) -> Option<String> {
    let stock = scenario.stock_label(limiting_stock(scenario, found)?);
    Some(match found.points.as_ref()?.limiting? {
        Limiting::FirstAtRisk(_) => say!(rules_limiting, stock),
        Limiting::MostDepleted(_) => say!(rules_most_depleted, stock),
    })
}
