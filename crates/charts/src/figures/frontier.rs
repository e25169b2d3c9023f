//! The frontier of sustainable thresholds.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{FrontierReport, Msy};
use leeway_scenario::text::{percent, sentences};

use super::looks::{self, LIGHT, SHADED};
use super::trade_off::TradeOff;
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// The share of the reference spawning biomass that is marked, a common management target.
const MARKED_SHARE: f64 = 0.4;

/// The most starts that the summary tells of.
const MOST_SUMMARISED: usize = 5;

/// One curve for each start, with the chosen start's region shaded. `scenario` gives the target and
/// the view.
pub fn frontier(report: &FrontierReport, scenario: &Scenario) -> Figure {
    let quantities = [&report.against, &report.of];
    let [x, y] = [0, 1].map(|index| axis(report, scenario, quantities[index], index));
    let mut figure = Figure::new(say!(chart_frontier), x, y);
    let trade_off = TradeOff::new(&figure, quantities);
    if let Some(start) = report.starts.get(scenario.view.start) {
        if let Some(outer) = &start.outer_points {
            let hole = trade_off.ring(&start.points).into_iter().rev().collect();
            figure.add(
                say!(legend_undecided_band),
                Ink::Faint,
                Shape::Area(vec![trade_off.ring(outer), hole], SHADED),
            );
            figure.line(
                say!(legend_outer_bound),
                Ink::Safe,
                Stroke::Dotted,
                trade_off.edge(outer),
            );
        }
        figure.add(
            "",
            Ink::Safe,
            Shape::Area(vec![trade_off.ring(&start.points)], LIGHT),
        );
    }
    if let Some(reference) = &report.reference
        && let Some(axis) = quantities
            .iter()
            .position(|quantity| quantity.name == "ssb")
    {
        let name = say!(
            legend_share_of,
            share = percent(MARKED_SHARE),
            reference = reference.label
        );
        figure.add(
            name,
            Ink::Faint,
            Shape::Rule(axis, MARKED_SHARE * reference.ssb, Stroke::Dotted),
        );
    }
    for (index, start) in report.starts.iter().enumerate() {
        let (ink, stroke) = looks::among(index, scenario.view.start);
        let name = say!(
            legend_from,
            start = start.label,
            empty = start.points.is_empty()
        );
        figure.line(name, ink, stroke, trade_off.edge(&start.points));
    }
    if let (Some(msy), [Some(x), Some(y)]) = (
        report.msy,
        quantities.map(|quantity| at_msy(report, quantity)),
    ) {
        figure.mark(msy_name(msy), Ink::Plain, Marker::Diamond, [x, y]);
    }
    let target = [0, 1].map(|axis| {
        scenario
            .thresholds
            .get(&quantities[axis].name)
            .copied()
            .unwrap_or(trade_off.easiest[axis])
    });
    trade_off.add_target(&mut figure, target);
    if report.starts.iter().all(|start| start.points.is_empty()) {
        figure.note = say!(note_nothing_held);
    }
    figure.summary = summary(report, &figure);
    figure
}

pub(super) fn msy_name(msy: Msy) -> String {
    if msy.at_effort_limit {
        say!(legend_msy_at_limit)
    } else {
        say!(point_msy)
    }
}

fn at_msy(report: &FrontierReport, quantity: &Quantity) -> Option<f64> {
    let msy = report.msy?;
    match quantity.name.as_str() {
        "ssb" => Some(msy.ssb),
        "yield" => Some(msy.catch),
        _ => None,
    }
}

/// The axis of a quantity, which is at `index` in each point.
fn axis(report: &FrontierReport, scenario: &Scenario, quantity: &Quantity, index: usize) -> Axis {
    let points = report.starts.iter().flat_map(|start| {
        start
            .points
            .iter()
            .chain(start.outer_points.iter().flatten())
    });
    let mut axis = Axis::covering(
        quantity,
        points
            .map(|point| point[index])
            .chain(at_msy(report, quantity)),
    );
    // A dragged target is always in range, so only a typed one moves the axis.
    if let Some(&level) = scenario.thresholds.get(&quantity.name) {
        axis.take_in(level);
    }
    if scenario.view.share
        && quantity.name == "ssb"
        && let Some(reference) = &report.reference
    {
        axis.share_of = Some(reference.ssb);
        axis.heading = say!(
            axis_share_of,
            name = quantity.title(),
            reference = reference.label
        );
    }
    axis
}

fn summary(report: &FrontierReport, figure: &Figure) -> String {
    let of = &report.of.label;
    let against = &report.against.label;
    let mut all = vec![say!(summary_frontier, of, against)];
    for curve in report.starts.iter().take(MOST_SUMMARISED) {
        let start = &curve.label;
        let (Some(first), Some(last)) = (curve.points.first(), curve.points.last()) else {
            all.push(say!(summary_frontier_empty, start));
            continue;
        };
        let (best_of, best_against) = if report.against.ceiling {
            (last, first)
        } else {
            (first, last)
        };
        all.push(say!(
            summary_frontier_start,
            start,
            of,
            against,
            best_of = figure.axes[1].write(best_of[1]),
            best_against = figure.axes[0].write(best_against[0])
        ));
    }
    sentences(all)
}
