//! Recovery plans.

use leeway_scenario::Scenario;
use leeway_scenario::report::RecoveryReport;

use super::frontier::Region;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The growing frontier, with the target as the handle; the catches; the stock; and the cost against the years allowed.
pub fn recovery(report: &RecoveryReport, scenario: &Scenario) -> Vec<Figure> {
    let [level, wanted] = [&report.against, &report.of].map(|quantity| {
        scenario
            .thresholds
            .get(&quantity.name)
            .copied()
            .unwrap_or_default()
    });
    let plans = [
        catches(report, scenario, wanted),
        stock(report),
        costs(report, scenario),
    ];
    std::iter::once(frontiers(report, [level, wanted]))
        .chain(plans.into_iter().flatten())
        .collect()
}

/// An axis of the model's time, for so many steps.
fn time_axis(report: &RecoveryReport, since: &str, steps: usize) -> Axis {
    let mut axis = Axis::counting(
        &report.clock.heading(since),
        [0.0, report.clock.time(steps)],
    );
    axis.whole = report.clock.step.fract() == 0.0;
    axis
}

fn frontiers(report: &RecoveryReport, target: Point) -> Figure {
    let quantities = [&report.against, &report.of];
    let [x, y] = [0, 1].map(|axis| {
        // The size follows the stock's potential, not the target, so that the chart stays still under a drag.
        let mut shown = Axis::covering(quantities[axis], report.reach.map(|reach| reach[axis]));
        shown.range = [
            shown.range[0].min(target[axis]),
            shown.range[1].max(target[axis]),
        ];
        shown
    });
    let mut figure = Figure::new("The frontier as the stock recovers", x, y);
    let region = Region::new(&figure, quantities);
    let shown = report.frontiers.len().min(2).saturating_sub(1);
    for (index, curve) in report.frontiers.iter().enumerate() {
        if index == shown {
            figure.add(
                "",
                Ink::Safe,
                Shape::Area(vec![region.ring(&curve.points)], 0.15),
            );
        }
        let (ink, stroke) = if index == shown {
            (Ink::Safe, Stroke::Bold)
        } else {
            (Ink::Other(index), Stroke::other(index))
        };
        figure.line(&curve.label, ink, stroke, region.edge(&curve.points));
    }
    region.add_target(&mut figure, target);
    figure.summary =
        "What can be held for ever grows during the plan, until it takes in the target.".into();
    figure
}

fn catches(report: &RecoveryReport, scenario: &Scenario, wanted: f64) -> Option<Figure> {
    let start = report.starts.get(scenario.view.start)?;
    let (constant, years) = (start.constant?, report.clock.time(report.years));
    let steps = |catches: &[f64]| {
        (0..)
            .zip(catches)
            .flat_map(|(year, &catch)| [year, year + 1].map(|end| [report.clock.time(end), catch]))
            .collect::<Vec<_>>()
    };
    let best = start.optimal.as_ref().map_or_else(
        || steps(&vec![constant.catch; report.years]),
        |plan| steps(&plan.catches),
    );
    let heights = Axis::covering(
        &report.of,
        best.iter().map(|point| point[1]).chain([1.1 * wanted]),
    );
    let mut figure = Figure::new(
        "Catches during recovery",
        time_axis(report, "from now", report.years),
        heights,
    );
    let shortfall = best
        .iter()
        .map(|&[year, catch]| [year, catch.min(wanted)])
        .chain([[years, wanted], [0.0, wanted]]);
    figure.add(
        "Shortfall",
        Ink::Limit,
        Shape::Area(vec![shortfall.collect()], 0.18),
    );
    figure.line(
        "Constant",
        Ink::Other(0),
        Stroke::other(0),
        vec![[0.0, constant.catch], [years, constant.catch]],
    );
    if start.optimal.is_some() {
        figure.line("Best found", Ink::Safe, Stroke::Bold, best);
    }
    figure.summary = format!(
        "The catch over time, and its shortfall from the target of {}.",
        report.of.amount(wanted)
    );
    Some(figure)
}

fn stock(report: &RecoveryReport) -> Option<Figure> {
    let first = report.paths.first()?;
    let heights = Axis::covering(
        &report.against,
        report
            .paths
            .iter()
            .flat_map(|path| path.values.clone())
            .chain(first.limit),
    );
    let years = time_axis(report, "from now", first.values.len() - 1);
    let mut figure = Figure::new(
        format!("The {} during recovery", report.against.label),
        years,
        heights,
    );
    for (path, (name, ink, stroke)) in report.paths.iter().zip([
        ("Constant", Ink::Other(0), Stroke::other(0)),
        ("Best found", Ink::Safe, Stroke::Bold),
    ]) {
        figure.line(
            name,
            ink,
            stroke,
            (0..)
                .zip(&path.values)
                .map(|(year, &value)| [report.clock.time(year), value])
                .collect(),
        );
    }
    for (name, level) in [
        ("Target", first.limit),
        (
            "Floor",
            report.floor.filter(|floor| Some(*floor) != first.limit),
        ),
    ] {
        level
            .into_iter()
            .for_each(|level| figure.add(name, Ink::Limit, Shape::Rule(1, level, Stroke::Dotted)));
    }
    figure.summary = format!(
        "The {} under each plan, and for some time after it.",
        report.against.label
    );
    Some(figure)
}

fn costs(report: &RecoveryReport, scenario: &Scenario) -> Option<Figure> {
    let (clock, first, last) = (
        &report.clock,
        report.costs.first()?[0] as usize,
        report.costs.last()?[0] as usize,
    );
    let mut shortfall = report.of.clone();
    shortfall.label = "shortfall".into();
    let heights = Axis::covering(&shortfall, report.costs.iter().map(|point| point[1]));
    let mut figure = Figure::new(
        format!("Cost against {} allowed", clock.units()),
        time_axis(report, "allowed", last),
        heights,
    );
    let points = report
        .costs
        .iter()
        .map(|&[steps, cost]| [clock.time(steps as usize), cost])
        .collect();
    figure.line("Constant", Ink::Other(0), Stroke::other(0), points);
    figure.add(
        "Fewest",
        Ink::Limit,
        Shape::Rule(0, clock.time(first), Stroke::Dotted),
    );
    if let Some(best) = report
        .starts
        .get(scenario.view.start)
        .and_then(|start| start.optimal.as_ref())
    {
        figure.add(
            "Best found",
            Ink::Safe,
            Shape::Dots(
                vec![([clock.time(report.years), best.cost], String::new())],
                Marker::Dot,
            ),
        );
    }
    figure.summary = format!(
        "The total shortfall of the best constant plan, from the quickest, of {}, to one of {}.",
        clock.duration(first),
        clock.duration(last)
    );
    Some(figure)
}
