//! The table of how each rule fares. On a phone each of its rows is a card.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Rules;
use leeway_scenario::report::{Answer, RuleResult, RulesReport};
use leeway_scenario::text::{
    capitalised, percent, percentage, round_to, rounded, rounded_down, rounded_up, sentences,
};
use leptos::prelude::*;

use super::PERCENT_DIGITS;
use crate::widgets::{NO_VALUE, TABLE_DIGITS, explained, hint};

/// Under this many percentage points, a share is written to a tenth of one.
const SMALL_POINTS: f64 = 10.0;

/// Rounds a number to a whole one: up, down or to the nearest.
type Rounding = fn(f64) -> f64;

struct Cell {
    value: String,
    interval: Option<String>,
    /// Whether it meets its standard, if it has one.
    meets: Option<Answer>,
}

impl Cell {
    fn amount(value: Option<f64>, interval: Option<[f64; 2]>) -> Self {
        let ends = interval.filter(has_width).map(|[low, high]| {
            let low = rounded_down(low, TABLE_DIGITS);
            let high = rounded_up(high, TABLE_DIGITS);
            say!(rule_interval, low, high)
        });
        Self {
            value: value.map_or(NO_VALUE.into(), |value| rounded(value, TABLE_DIGITS)),
            interval: ends,
            meets: None,
        }
    }

    fn share(share: Option<f64>, interval: Option<[f64; 2]>, rounding: Rounding) -> Self {
        let ends = interval.filter(has_width).map(|[low, high]| {
            let low = points(low, f64::floor);
            let high = percentage(&points(high, f64::ceil));
            say!(rule_interval, low, high)
        });
        let value = share.map(|share| percentage(&points(share, rounding)));
        Self {
            value: value.unwrap_or(NO_VALUE.into()),
            interval: ends,
            meets: None,
        }
    }

    /// A risk is rounded up, and is undecided if its interval holds the accepted one.
    fn risk(risk: Option<f64>, interval: Option<[f64; 2]>) -> Self {
        let meets = risk.map(|risk| match interval.unwrap_or([risk; 2]) {
            [_, high] if high <= Rules::ACCEPTED_RISK => Answer::Yes,
            [low, _] if low > Rules::ACCEPTED_RISK => Answer::No,
            _ => Answer::Unknown,
        });
        Self {
            meets,
            ..Self::share(risk, interval, f64::ceil)
        }
    }

    fn view(self, header: &str, is_sampled: bool) -> AnyView {
        let mark = self.meets.map(|meets| {
            let (class, sign, words) = match meets {
                Answer::Yes => ("mark yes", "✓", say!(rule_mark_meets)),
                Answer::No => ("mark no", "✗", say!(rule_mark_fails)),
                Answer::Unknown => ("mark", "?", say!(rule_mark_unsure)),
            };
            let title = words.clone();
            view! { <span class=class role="img" aria-label=words title=title>{sign}</span> }
        });
        let interval = self.interval.filter(|_| is_sampled);
        view! {
            <td data-header=header.to_owned()>
                <span>{mark} " " {self.value}</span> " " <small>{interval}</small>
            </td>
        }
        .into_any()
    }
}

fn has_width([low, high]: &[f64; 2]) -> bool {
    round_to(*low, PERCENT_DIGITS) < round_to(*high, PERCENT_DIGITS)
}

/// A share in percentage points.
fn points(share: f64, rounding: Rounding) -> String {
    let points = 100.0 * share;
    let per_point = if points < SMALL_POINTS { 10.0 } else { 1.0 };
    let steps = rounding(round_to(per_point * points, PERCENT_DIGITS));
    rounded(steps / per_point, PERCENT_DIGITS)
}

struct Row {
    name: String,
    /// What it is, if it is not one of the reader's rules.
    remark: Option<String>,
    is_in_focus: bool,
    /// Its figures, or why it has none.
    cells: Result<Vec<Cell>, String>,
}

impl Row {
    fn of(result: &RuleResult, has_risks: bool) -> Self {
        Self {
            name: result.label.clone(),
            remark: None,
            is_in_focus: false,
            cells: match &result.fault {
                Some(fault) => Err(fault.clone()),
                None => Ok(cells(result, has_risks)),
            },
        }
    }

    fn view(self, headers: &[String], is_sampled: bool) -> AnyView {
        let cells = match self.cells {
            Ok(cells) => {
                let pairs = cells.into_iter().zip(headers);
                let cells = pairs.map(|(cell, header)| cell.view(header, is_sampled));
                cells.collect_view().into_any()
            }
            Err(fault) => {
                view! { <td colspan=headers.len()><span class="fault">{fault}</span></td> }
                    .into_any()
            }
        };
        view! {
            <tr aria-current=self.is_in_focus.then_some("true")>
                <th scope="row">{self.name} " " <small>{self.remark}</small></th>
                {cells}
            </tr>
        }
        .into_any()
    }
}

fn cells(result: &RuleResult, has_risks: bool) -> Vec<Cell> {
    let intervals = &result.intervals;
    let mut cells = vec![Cell {
        meets: result.viability.map(|_| result.keeps_target),
        ..Cell::share(result.viability, intervals.viability, f64::floor)
    }];
    if has_risks {
        cells.extend([
            Cell::risk(result.prob3, intervals.prob3),
            Cell::risk(result.prob1, intervals.prob1),
            Cell::risk(result.prob2, intervals.prob2),
        ]);
    }
    let variability = intervals.catch_variability;
    cells.extend([
        Cell::amount(result.median_catch, intervals.median_catch),
        Cell::share(result.catch_variability, variability, f64::round),
        Cell::amount(result.median_ssb, intervals.median_ssb),
    ]);
    cells
}

fn risk_headers() -> [String; 3] {
    [say!(rule_prob3), say!(rule_prob1), say!(rule_prob2)]
}

/// The rules' table, what its figures mean, and each stock's risks if there are several.
pub fn tables(report: &RulesReport, scenario: &Scenario) -> AnyView {
    let mut results = report.rules.iter().chain(&report.least_effort);
    let has_risks = results.any(|result| result.prob3.is_some());
    let mut headers = vec![say!(rule_viability)];
    if has_risks {
        headers.extend(risk_headers());
    }
    headers.extend([
        scenario.quantity("yield").heading(),
        say!(rule_variability),
        scenario.quantity("ssb").heading(),
    ]);
    let mut rows = vec![];
    for (position, result) in report.rules.iter().enumerate() {
        rows.push(Row {
            is_in_focus: position == report.focus,
            ..Row::of(result, has_risks)
        });
    }
    let tuned = report.tuned.iter().flat_map(|tuned| &tuned.result);
    rows.extend(tuned.map(|result| Row {
        remark: Some(say!(rule_on_fresh_futures)),
        ..Row::of(result, has_risks)
    }));
    rows.extend(report.least_effort.iter().map(|result| Row {
        remark: Some(say!(rule_yardstick)),
        ..Row::of(result, has_risks)
    }));
    view! {
        <h2>{say!(rule_results)}</h2>
        {table(say!(rule_column), &headers, rows, report)}
        {hint(key(report, scenario, has_risks))}
        {stocks(report, scenario)}
    }
    .into_any()
}

fn key(report: &RulesReport, scenario: &Scenario, has_risks: bool) -> String {
    let mut all = vec![say!(
        rule_key_years,
        first = report.years - report.keep + 1,
        last = report.years
    )];
    all.push(say!(rule_key_target, aim = percent(report.confidence)));
    all.push(if has_risks {
        let most = percent(Rules::ACCEPTED_RISK);
        say!(rule_key_risks, is_blim = scenario.limits_are_blim(), most)
    } else {
        say!(rule_key_no_limit)
    });
    if !report.deterministic {
        all.push(say!(rule_key_intervals));
    }
    sentences(all)
}

/// The risks of each stock under the rule in focus, and the stock that limits the others.
fn stocks(report: &RulesReport, scenario: &Scenario) -> Option<AnyView> {
    if scenario.age_model()?.stocks.len() == 1 {
        return None;
    }
    let result = report.rules.get(report.focus)?;
    let mut rows = vec![];
    for risks in &result.stocks {
        let [prob1, prob2, prob3] = risks.intervals.map(Some);
        let is_limiting = report.limiting_stock.as_ref() == Some(&risks.stock);
        rows.push(Row {
            name: capitalised(&scenario.stock_label(&risks.stock)),
            remark: is_limiting.then(|| say!(rule_limits_the_others)),
            is_in_focus: is_limiting,
            cells: Ok(vec![
                Cell::risk(Some(risks.prob3), prob3),
                Cell::risk(Some(risks.prob1), prob1),
                Cell::risk(Some(risks.prob2), prob2),
            ]),
        });
    }
    if rows.is_empty() {
        return result
            .fault
            .is_none()
            .then(|| hint(say!(rule_no_stock_limits)));
    }
    let risks = table(say!(heading_stock), &risk_headers(), rows, report);
    let section = view! {
        <h2>{say!(rule_each_stock, name = result.label)}</h2>
        {risks}
    };
    Some(section.into_any())
}

fn table(name: String, headers: &[String], rows: Vec<Row>, report: &RulesReport) -> AnyView {
    let header_cells = headers
        .iter()
        .map(|text| view! { <th>{explained(text)}</th> });
    let rows = rows
        .into_iter()
        .map(|row| row.view(headers, !report.deterministic));
    // It can take the focus, so that a wide table can be scrolled by keys.
    view! {
        <div class="scroll fares" tabindex="0" role="group" aria-label=name.clone()>
            <table>
                <thead><tr><th>{name.clone()}</th>{header_cells.collect_view()}</tr></thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}
