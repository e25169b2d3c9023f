//! The table of reference points under uncertainty.

use leeway_catalogue::say;
use leeway_scenario::report::RulePoints;
use leeway_scenario::text::{rounded, rounded_down, rounded_up};
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use crate::solver::solver;
use crate::store::store;
use crate::widgets::{NO_VALUE, TABLE_DIGITS, table};

pub fn view() -> AnyView {
    let store = store();
    let solver = solver();
    // They come last. Until then the earlier ones stay, faded, so that nothing jumps.
    let rows = Memo::new(move |last: Option<&Vec<Vec<String>>>| {
        let report = solver.report.get();
        let Some(Report::Rules(report)) = report.as_deref() else {
            return vec![];
        };
        match &report.points {
            Some(points) => rows(points, &store.valid.get_untracked(), !report.deterministic),
            None if report.pending => last.cloned().unwrap_or_default(),
            None => vec![],
        }
    });
    let shown = move || {
        let rows = Some(rows.get()).filter(|rows| !rows.is_empty())?;
        let headers = [say!(points_point), say!(describe_value), say!(rule_meaning)];
        Some(view! {
            <h2>{say!(rule_points)}</h2>
            <div class="rule-points">{table(&headers, rows)}</div>
        })
    };
    shown.into_any()
}

fn rows(points: &RulePoints, scenario: &Scenario, is_sampled: bool) -> Vec<Vec<String>> {
    let is_blim = scenario.limits_are_blim();
    let ssb = scenario.quantity("ssb");
    let catch = scenario.quantity("yield");
    let fbar = |key: &'static str, value: Option<f64>| {
        let interval = points.intervals.get(key).filter(|_| is_sampled);
        (key, value.map(|value| with_interval(value, interval)))
    };
    let all = [
        (say!(rule_point_fmsy), fbar("fmsy", points.fmsy)),
        (
            say!(rule_point_lower),
            fbar("fmsy_lower", points.fmsy_lower),
        ),
        (
            say!(rule_point_upper),
            fbar("fmsy_upper", points.fmsy_upper),
        ),
        (say!(rule_point_fp05), fbar("fp05", points.fp05)),
        (
            say!(rule_point_capped),
            fbar("fmsy_capped", points.fmsy_capped),
        ),
        (say!(rule_point_flim), fbar("flim", points.flim)),
        (say!(rule_point_f05), fbar("f05", points.f05)),
        (say!(rule_point_f50), fbar("f50", points.f50)),
        (
            say!(point_msy),
            ("msy", points.msy.map(|msy| catch.amount(msy))),
        ),
        (
            say!(rule_point_bmsy),
            ("bmsy", points.bmsy.map(|level| ssb.amount(level))),
        ),
        (
            say!(rule_point_btrigger),
            ("btrigger", points.btrigger.map(|level| ssb.amount(level))),
        ),
        (
            say!(rule_point_bpa),
            ("bpa", points.bpa.map(|level| ssb.amount(level))),
        ),
    ];
    let mut rows = vec![];
    for (name, (key, value)) in all {
        let missing = points.missing.iter().find(|missing| missing.point == key);
        if let Some(value) = value {
            rows.push(vec![name, value, meaning(key, is_blim)]);
        } else if let Some(missing) = missing {
            rows.push(vec![name, NO_VALUE.into(), missing.reason.clone()]);
        }
    }
    rows
}

fn meaning(key: &str, is_blim: bool) -> String {
    say!(rule_point_meaning, key, limit = say!(rules_limit, is_blim))
}

fn with_interval(value: f64, interval: Option<&[f64; 2]>) -> String {
    let value = rounded(value, TABLE_DIGITS);
    let Some(&[low, high]) = interval else {
        return value;
    };
    let low = rounded_down(low, TABLE_DIGITS);
    let high = rounded_up(high, TABLE_DIGITS);
    say!(rule_value_within, value, low, high)
}
