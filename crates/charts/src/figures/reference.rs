//! Equilibria, reference points and ceilings.

use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Equilibrium, ObservedYear, ReferenceReport};

use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

type Value = fn(&Equilibrium) -> Option<f64>;

/// Catch against spawning biomass at equilibrium, with the thresholds as the handle; then the observed years, if there
/// are any; then the curves against effort.
pub fn reference_points(report: &ReferenceReport, scenario: &Scenario) -> Vec<Figure> {
    let [ssb, catch, effort] = ["ssb", "yield", "effort"].map(|name| scenario.quantity(name));
    let per_recruit = |label: &str| {
        let mut quantity = scenario.quantity("weight");
        quantity.label = label.into();
        quantity
    };
    let by_effort = |quantity: &Quantity, value: Value| {
        curve(
            report,
            [&effort, quantity],
            [|steady| Some(steady.effort), value],
        )
    };
    let mut figures = vec![equilibria(report, scenario, [&ssb, &catch])];
    figures.extend(observed(
        report,
        &catch,
        |year| Some((year.catch?, year.catch_too_high)),
        report.ceilings.map(|c| c.catch),
        report.msy.map(|msy| msy.catch),
    ));
    figures.extend(observed(
        report,
        &ssb,
        |year| Some((year.ssb?, year.ssb_too_high)),
        report.ceilings.map(|c| c.ssb),
        report.msy.map(|msy| msy.ssb),
    ));
    figures.extend([
        by_effort(&catch, |steady| steady.catch),
        by_effort(&per_recruit("catch per recruit"), |steady| {
            steady.yield_per_recruit
        }),
        by_effort(&per_recruit("spawners per recruit"), |steady| {
            steady.spawners_per_recruit
        }),
    ]);
    figures
}

fn curve(report: &ReferenceReport, quantities: [&Quantity; 2], values: [Value; 2]) -> Figure {
    let place = |steady: &Equilibrium| Some([values[0](steady)?, values[1](steady)?]);
    let points: Vec<Point> = report.curve.iter().filter_map(place).collect();
    let [x, y] =
        [0, 1].map(|axis| Axis::covering(quantities[axis], points.iter().map(|point| point[axis])));
    let title = format!(
        "Steady {} against {}",
        quantities[1].label, quantities[0].label
    );
    let mut figure = Figure::new(&title, x, y);
    figure.line("Steady stocks", Ink::Safe, Stroke::Bold, points);
    for steady in &report.points {
        if let Some(at) = place(steady) {
            let marker = if steady.label == "MSY" {
                Marker::Diamond
            } else {
                Marker::Ring
            };
            figure.add(
                &steady.label,
                Ink::Plain,
                Shape::Dots(vec![(at, steady.label.clone())], marker),
            );
        }
    }
    figure.layers[1..].reverse();
    figure.summary =
        format!("{title}, under each constant effort, with the reference points marked.");
    figure
}

fn equilibria(report: &ReferenceReport, scenario: &Scenario, quantities: [&Quantity; 2]) -> Figure {
    let mut figure = curve(
        report,
        quantities,
        [|steady| steady.ssb, |steady| steady.catch],
    );
    if let Some(ceilings) = report.ceilings {
        figure.axes[0].range[1] = figure.axes[0].range[1].max(1.1 * ceilings.ssb);
        figure.add(
            "Ceiling",
            Ink::Limit,
            Shape::Rule(0, ceilings.ssb, Stroke::Dashed),
        );
        figure.add(
            "Ceiling",
            Ink::Limit,
            Shape::Rule(1, ceilings.catch, Stroke::Dashed),
        );
    }
    let handle = quantities.map(|quantity| {
        scenario
            .thresholds
            .get(&quantity.name)
            .copied()
            .unwrap_or_default()
    });
    (0..2)
        .for_each(|axis| figure.axes[axis].range[1] = figure.axes[axis].range[1].max(handle[axis]));
    figure.handle = Some(handle);
    figure
}

fn observed(
    report: &ReferenceReport,
    quantity: &Quantity,
    value: fn(&ObservedYear) -> Option<(f64, bool)>,
    ceiling: Option<f64>,
    at_msy: Option<f64>,
) -> Option<Figure> {
    let seen: Vec<(Point, bool)> = report
        .observed
        .iter()
        .filter_map(|year| value(year).map(|(value, high)| ([year.year, value], high)))
        .collect();
    let years = Axis::counting("Year", [seen.first()?.0[0] - 1.0, seen.last()?.0[0] + 1.0]);
    let heights = Axis::covering(
        quantity,
        seen.iter()
            .map(|(point, _)| point[1])
            .chain(ceiling)
            .chain(at_msy),
    );
    let mut figure = Figure::new(format!("Observed {}", quantity.label), years, heights);
    figure.axes[1].heading = format!("Observed {}", figure.axes[1].heading.to_ascii_lowercase());
    figure.line(
        "Observed",
        Ink::Plain,
        Stroke::Thin,
        seen.iter().map(|(point, _)| *point).collect(),
    );
    let high: Vec<_> = seen
        .iter()
        .filter(|(_, high)| *high)
        .map(|(point, _)| (*point, String::new()))
        .collect();
    figure.summary = format!(
        "In {} of {} years the {} could not have lasted.",
        high.len(),
        seen.len(),
        quantity.label
    );
    figure.add(
        "Could not last",
        Ink::Limit,
        Shape::Dots(high, Marker::Cross),
    );
    for (name, ink, level) in [
        ("Ceiling", Ink::Limit, ceiling),
        ("MSY", Ink::Faint, at_msy),
    ] {
        level
            .into_iter()
            .for_each(|level| figure.add(name, ink, Shape::Rule(1, level, Stroke::Dashed)));
    }
    Some(figure)
}
