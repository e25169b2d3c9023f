//! The range of the advice year's options that are viable.
//!
//! More effort leaves no more fish, so in a monotone model the range runs from the least effort
//! that this year's thresholds call for, up to an edge that bisection finds. Under Ricker's curve
//! that edge, found in the levelled model, is only a bound, and efforts below it are tried.

use leeway_core::monotone::{MonotoneSystem, Verdict};

use super::advice_year::AdviceYear;
use crate::findings::catch_options::{Judgement, Row, ViableEnds, ViableRange};
use crate::report::{Certainty, ViableOption};

/// The share of the effort to which the edge is bracketed.
const TOLERANCE: f64 = 1e-5;

/// The most halvings of that bracket. An edge at no effort never reaches a relative width.
const MOST_HALVINGS: usize = 40;

/// The gaps between the efforts that are tried where the edge is only a bound, and the halvings of
/// the gap above the last that is viable. Each try may run some thirty rules.
const SCANNED_GAPS: u32 = 8;
const HALVINGS_OF_A_GAP: usize = 8;

/// The `rows` have been judged already, and the range takes in those that are viable.
pub(super) async fn viable_range(year: &AdviceYear<'_>, rows: &[Row]) -> ViableRange {
    let (_, most) = year.forecast.efforts();
    let thresholds = &year.problem.thresholds;
    let Some(least) = year.forecast.effort_called_for(&year.state, thresholds) else {
        return empty(year, true).await;
    };
    if is_ruled_out(year, least).await {
        return empty(year, true).await;
    }
    let (top, ruled_out) = edge_of_hope(year, least, most).await;
    let mut tried = try_efforts(year, least, top).await;
    for outcome in rows.iter().filter_map(|row| row.outcome.as_ref().ok()) {
        tried.push((outcome.projection.effort, outcome.viability()));
    }
    tried.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    let first = tried.iter().position(|(_, judged)| judged.is_yes);
    let last = tried.iter().rposition(|(_, judged)| judged.is_yes);
    let Some((first, last)) = first.zip(last) else {
        return empty(year, false).await;
    };
    let (mut largest, judged) = tried[last];
    if let Some(&(not_shown, _)) = tried.get(last + 1)
        && largest < top
    {
        largest = raise(year, largest, not_shown).await;
    }
    ViableRange::Between(ViableEnds {
        smallest: option(year, tried[first].0),
        largest: option(year, largest),
        ruled_out_from: ruled_out.map(|effort| option(year, effort).catch),
        is_at_limit: largest == most,
        has_gaps: !year.problem.monotony.holds()
            && tried[first..last].iter().any(|(_, judged)| !judged.is_yes),
        certainty: if year.problem.is_proved() {
            judged.certainty
        } else {
            Certainty::Checked
        },
    })
}

async fn empty(year: &AdviceYear<'_>, is_proved: bool) -> ViableRange {
    let recovery = year.recovery(&year.state).await;
    ViableRange::Empty {
        is_proved,
        recovery,
    }
}

fn option(year: &AdviceYear<'_>, effort: f64) -> ViableOption {
    let projection = year.project(effort);
    ViableOption {
        fbar: projection.fbar,
        catch: projection.catch,
        next_ssb: projection.next_ssb,
    }
}

async fn judge(year: &AdviceYear<'_>, effort: f64) -> Judgement {
    if year.broken(effort).is_empty() {
        year.afterwards(effort).await
    } else {
        Judgement::PROVED_NO
    }
}

/// Whether it is proved that no effort from this one up is viable. It must be no less than the
/// thresholds call for.
async fn is_ruled_out(year: &AdviceYear<'_>, effort: f64) -> bool {
    if !year.broken(effort).is_empty() {
        return true;
    }
    let solver = year.problem.outer_solver().unwrap_or(year.problem.solver());
    let mut left = year.state.clone();
    solver.system.step(&year.state, effort, &mut left);
    let verdict = solver.decide(&left, &year.problem.thresholds).await;
    matches!(verdict, Verdict::Fails(_))
}

/// The greatest effort that is not ruled out, given that `least` is not, and one just above it that
/// is.
async fn edge_of_hope(year: &AdviceYear<'_>, least: f64, most: f64) -> (f64, Option<f64>) {
    if !is_ruled_out(year, most).await {
        return (most, None);
    }
    let mut open = least;
    let mut ruled_out = most;
    for _ in 0..MOST_HALVINGS {
        if ruled_out - open <= TOLERANCE * ruled_out {
            break;
        }
        let middle = open.midpoint(ruled_out);
        if is_ruled_out(year, middle).await {
            ruled_out = middle;
        } else {
            open = middle;
        }
    }
    (open, Some(ruled_out))
}

/// Both ends and, unless the theorem vouches for all that lies between them, some of that.
async fn try_efforts(year: &AdviceYear<'_>, least: f64, top: f64) -> Vec<(f64, Judgement)> {
    let at_least = judge(year, least).await;
    let at_top = judge(year, top).await;
    let mut tried = vec![(least, at_least), (top, at_top)];
    if at_top.is_yes && year.problem.monotony.holds() {
        return tried;
    }
    for gap in 1..SCANNED_GAPS {
        let effort = least + (top - least) * f64::from(gap) / f64::from(SCANNED_GAPS);
        tried.push((effort, judge(year, effort).await));
    }
    tried
}

/// A viable effort that is nearer to one that was not shown to be.
async fn raise(year: &AdviceYear<'_>, mut viable: f64, mut not_shown: f64) -> f64 {
    for _ in 0..HALVINGS_OF_A_GAP {
        let middle = viable.midpoint(not_shown);
        if judge(year, middle).await.is_yes {
            viable = middle;
        } else {
            not_shown = middle;
        }
    }
    viable
}
