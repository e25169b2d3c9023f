//! The age of recruits and their curve. A report states neither, but its tables show both.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_core::age::Recruitment;

use super::blocks::Blocks;
use crate::facts::{Facts, OwnCurve};
use crate::read::solve::is_near;

const OLDEST_RECRUITS: i32 = 10;

/// Numbers that are printed to six digits agree within this share.
const SAME: f64 = 1e-3;

/// The years by which the spawners beside each year's recruits come before them.
pub(super) fn first_age(blocks: &Blocks, ssb: &BTreeMap<i32, f64>) -> Option<i32> {
    let rows = blocks.optional("Stock_Rec");
    (0..=OLDEST_RECRUITS).find(|age| {
        let mut pairs = rows
            .iter()
            .filter_map(|row| Some((*row.get(1)?, *ssb.get(&(row[0] as i32).checked_sub(*age)?)?)))
            .peekable();
        pairs.peek().is_some() && pairs.all(|(spawners, own)| is_near(spawners, own, SAME))
    })
}

/// Takes the curve of the latest regime, from the points that the report gives to draw it.
pub(super) fn read_curve(blocks: &Blocks, facts: &mut Facts) {
    const CURVE: &str = "stock_Rec_Curve";
    let regimes = blocks.numbered(&format!("{CURVE}_"));
    let rows = match regimes.last() {
        Some(regime) => blocks.optional(&format!("{CURVE}_{regime}")),
        None => blocks.optional(CURVE),
    };
    let mut points: Vec<[f64; 2]> = vec![];
    for row in rows {
        if let [ssb, recruits] = row[..]
            && ssb > 0.0
            && recruits > 0.0
        {
            points.push([ssb, recruits]);
        }
    }
    let [first, _, .., last] = points[..] else {
        return;
    };
    let curve = curves_through(first, last).into_iter().find(|curve| {
        let mut points = points.iter();
        points.all(|&[ssb, recruits]| is_near(curve.recruits(ssb), recruits, SAME))
    });
    facts.curve = Some(match curve {
        Some(curve) => OwnCurve::Mean(curve),
        None => OwnCurve::Other(say!(synthesis_curve, kind = "")),
    });
    facts.sigma = blocks.optional("sigmar").concat().last().copied();
    if regimes.len() > 1 {
        facts
            .notes
            .push(say!(note_jjm_regimes, regimes = regimes.len()));
    }
}

/// The curve of each kind that the model has through two points, each `[ssb, recruits]`.
fn curves_through([low, few]: [f64; 2], [high, many]: [f64; 2]) -> Vec<Recruitment> {
    let mut curves = vec![Recruitment::Constant { recruits: many }];
    // Spawners per recruit are a straight line under Beverton and Holt's, and their logarithm is
    // under Ricker's.
    let beta = (high / many - low / few) / (high - low);
    let alpha = low / few - beta * low;
    if alpha > 0.0 && beta > 0.0 {
        curves.push(Recruitment::BevertonHolt { alpha, beta });
    }
    let beta = libm::log(high / many * few / low) / (high - low);
    let alpha = few / low * libm::exp(beta * low);
    if beta > 0.0 {
        curves.push(Recruitment::Ricker { alpha, beta });
    }
    curves
}
