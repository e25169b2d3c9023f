//! Equilibria, reference points and ceilings.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Equilibrium, ReferenceReport};

use crate::axis::HEADROOM;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// A quantity, and how to read it from an equilibrium.
type Measured<'a> = (&'a Quantity, fn(&Equilibrium) -> Option<f64>);

/// One quantity's observations, and the levels to hold them against.
struct History {
    /// `[year, value]`, and whether it could not have lasted.
    years: Vec<(Point, bool)>,
    ceiling: Option<f64>,
    at_msy: Option<f64>,
}

/// Catch against spawning biomass at equilibrium, with the thresholds as the handle; then the
/// observed years, if there are any; then the curves against effort.
pub fn reference_points(report: &ReferenceReport, scenario: &Scenario) -> Vec<Figure> {
    let [ssb, catch, effort, weight] =
        ["ssb", "yield", "effort", "weight"].map(|name| scenario.quantity(name));
    let mut figures = vec![equilibria(report, scenario, &ssb, &catch)];

    let years = report.observed.iter();
    let catches = History {
        years: years
            .clone()
            .filter_map(|seen| Some(([seen.year, seen.catch?], seen.catch_too_high)))
            .collect(),
        ceiling: report.ceilings.map(|ceilings| ceilings.catch),
        at_msy: report.msy.map(|msy| msy.catch),
    };
    let ssbs = History {
        years: years
            .filter_map(|seen| Some(([seen.year, seen.ssb?], seen.ssb_too_high)))
            .collect(),
        ceiling: report.ceilings.map(|ceilings| ceilings.ssb),
        at_msy: report.msy.map(|msy| msy.ssb),
    };
    figures.extend(observed(&catch, &catches));
    figures.extend(observed(&ssb, &ssbs));

    let against_effort: [Measured; 3] = [
        (&catch, |steady| steady.catch),
        (&weight.relabelled(say!(axis_catch_per_recruit)), |steady| {
            steady.yield_per_recruit
        }),
        (
            &weight.relabelled(say!(axis_spawners_per_recruit)),
            |steady| steady.spawners_per_recruit,
        ),
    ];
    figures.extend(
        against_effort.map(|up| curve(report, (&effort, |steady| Some(steady.effort)), up)),
    );
    figures
}

fn curve(report: &ReferenceReport, (across, x): Measured, (up, y): Measured) -> Figure {
    let points: Vec<Point> = report
        .curve
        .iter()
        .filter_map(|steady| Some([x(steady)?, y(steady)?]))
        .collect();
    let x_axis = Axis::covering(across, points.iter().map(|&[x, _]| x));
    let y_axis = Axis::covering(up, points.iter().map(|&[_, y]| y));
    let mut figure = Figure::new(
        say!(chart_steady, up = up.label, across = across.label),
        x_axis,
        y_axis,
    );
    figure.line(say!(legend_steady), Ink::Safe, Stroke::Bold, points);
    // MSY comes first in the report, and goes in front, so that its label has the first choice of
    // place.
    for (index, steady) in report.points.iter().enumerate().rev() {
        if let (Some(x), Some(y)) = (x(steady), y(steady)) {
            let is_msy = index == 0 && report.msy.is_some();
            figure.mark(
                steady.label.clone(),
                Ink::Plain,
                if is_msy {
                    Marker::Diamond
                } else {
                    Marker::Ring
                },
                [x, y],
            );
        }
    }
    figure.summary = say!(summary_steady, up = up.label, across = across.label);
    figure
}

fn equilibria(
    report: &ReferenceReport,
    scenario: &Scenario,
    ssb: &Quantity,
    catch: &Quantity,
) -> Figure {
    let mut figure = curve(
        report,
        (ssb, |steady| steady.ssb),
        (catch, |steady| steady.catch),
    );
    if let Some(ceilings) = report.ceilings {
        // The ceiling on the catch is loose, and would flatten the curve if it had to be in sight.
        figure.axes[0].take_in(HEADROOM * ceilings.ssb);
        figure.add(
            say!(legend_ceiling),
            Ink::Limit,
            Shape::Rule(0, ceilings.ssb, Stroke::Dashed),
        );
        figure.add(
            say!(legend_ceiling),
            Ink::Limit,
            Shape::Rule(1, ceilings.catch, Stroke::Dashed),
        );
    }
    let handle = [ssb, catch].map(|quantity| {
        scenario
            .thresholds
            .get(&quantity.name)
            .copied()
            .unwrap_or_default()
    });
    for (axis, level) in figure.axes.iter_mut().zip(handle) {
        axis.take_in(level);
    }
    figure.handle = Some(handle);
    figure
}

fn observed(quantity: &Quantity, history: &History) -> Option<Figure> {
    let points: Vec<Point> = history.years.iter().map(|(point, _)| *point).collect();
    let too_high: Vec<Point> = history
        .years
        .iter()
        .filter(|(_, is_too_high)| *is_too_high)
        .map(|(point, _)| *point)
        .collect();
    let years = Axis::counting(
        &say!(axis_year),
        [points.first()?[0] - 1.0, points.last()?[0] + 1.0],
    );
    let seen = quantity.relabelled(say!(chart_observed, quantity = quantity.label));
    let heights = Axis::covering(
        &seen,
        points
            .iter()
            .map(|&[_, value]| value)
            .chain(history.ceiling)
            .chain(history.at_msy),
    );
    let mut figure = Figure::new(seen.title(), years, heights);
    figure.summary = say!(
        summary_observed,
        count = too_high.len(),
        years = points.len(),
        quantity = quantity.label
    );
    figure.line(say!(legend_observed), Ink::Plain, Stroke::Thin, points);
    figure.dots(
        say!(legend_could_not_last),
        Ink::Limit,
        Marker::Cross,
        &too_high,
    );
    if let Some(ceiling) = history.ceiling {
        figure.add(
            say!(legend_ceiling),
            Ink::Limit,
            Shape::Rule(1, ceiling, Stroke::Dashed),
        );
    }
    if let Some(at_msy) = history.at_msy {
        figure.add(
            say!(point_msy),
            Ink::Faint,
            Shape::Rule(1, at_msy, Stroke::Dashed),
        );
    }
    Some(figure)
}
