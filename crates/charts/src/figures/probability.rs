//! Probabilities: maps, frontiers at a confidence level, the risk in each year, and fans of seeded runs.

use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Fan, ProbabilityReport, Risk};
use leeway_scenario::text::{capitalised, percent};

use super::frontier::Region;
use super::kernel::time_heading;
use crate::{Axis, Figure, Ink, Shape, Stroke};

/// The yearly risk of a spawning biomass below Blim that ICES accepts.
const ACCEPTED_RISK: f64 = 0.05;

/// The map of probability or, for an age-structured model, the frontiers; then the smaller charts.
pub fn probability(report: &ProbabilityReport, scenario: &Scenario) -> Vec<Figure> {
    // A best first control is mapped only where success is in doubt, and without disturbances it never is.
    let has_chance = scenario
        .equations()
        .is_some_and(|model| model.disturbances.is_some());
    let shown = report
        .maps
        .iter()
        .take(if has_chance { report.maps.len() } else { 1 });
    let mut maps = shown.map(|map| super::map(map, None, scenario));
    let first = maps.next().unwrap_or_else(|| frontiers(report, scenario));
    let fans = report
        .simulation
        .iter()
        .flat_map(|simulation| &simulation.fans)
        .map(|runs| fan(runs, scenario));
    [first]
        .into_iter()
        .chain(report.risk.as_ref().map(risk))
        .chain(fans)
        .chain(maps)
        .collect()
}

fn frontiers(report: &ProbabilityReport, scenario: &Scenario) -> Figure {
    let quantities = ["ssb", "yield"].map(|name| scenario.quantity(name));
    let target = quantities.each_ref().map(|quantity| {
        scenario
            .thresholds
            .get(&quantity.name)
            .copied()
            .unwrap_or(0.0)
    });
    let [x, y] = [0, 1].map(|axis| {
        let points = report
            .frontiers
            .iter()
            .flat_map(|frontier| &frontier.curve.points);
        let mut shown = Axis::covering(&quantities[axis], points.map(|point| point[axis]));
        shown.range[1] = shown.range[1].max(target[axis]);
        shown
    });
    let mut figure = Figure::new("Thresholds under variable recruitment", x, y);
    let region = Region::new(&figure, quantities.each_ref());
    for (index, frontier) in report.frontiers.iter().enumerate() {
        let (ink, stroke) = match index {
            0 => (Ink::Faint, Stroke::Thin),
            1 => (Ink::Safe, Stroke::Bold),
            _ => (Ink::Other(index - 2), Stroke::other(index - 2)),
        };
        if let Some([one, other]) = &frontier.sides {
            let ring = region
                .edge(one)
                .into_iter()
                .chain(region.edge(other).into_iter().rev())
                .collect();
            figure.add("", ink, Shape::Area(vec![ring], 0.15));
        }
        figure.line(
            &frontier.curve.label,
            ink,
            stroke,
            region.edge(&frontier.curve.points),
        );
    }
    region.add_target(&mut figure, target);
    figure.summary =
        "The catch and spawning stock that can be held together, at each level of confidence. \
        A shaded band is the 95% sampling error of its curve."
            .into();
    figure
}

fn risk(risk: &Risk) -> Figure {
    let mut y = Axis::covering(&Quantity::default(), [risk.worst_year, 2.0 * ACCEPTED_RISK]);
    (y.heading, y.share_of) = ("Risk of being below Blim (%)".into(), Some(1.0));
    let years = Axis::counting(
        "Years from the start",
        [0.0, risk.by_year.len().saturating_sub(1) as f64],
    );
    let mut figure = Figure::new("Risk in each year", years, y);
    figure.line(
        "Risk",
        Ink::Safe,
        Stroke::Bold,
        (0..)
            .zip(&risk.by_year)
            .map(|(year, &p)| [year.into(), p])
            .collect(),
    );
    figure.add(
        "ICES limit",
        Ink::Limit,
        Shape::Rule(1, ACCEPTED_RISK, Stroke::Dashed),
    );
    figure.summary = format!(
        "The risk is {} in the worst year.",
        percent(risk.worst_year)
    );
    figure
}

fn fan(fan: &Fan, scenario: &Scenario) -> Figure {
    let points = || fan.successes.iter().chain(&fan.failures).flatten();
    let x = Axis::new(
        time_heading(scenario),
        "",
        [0.0, points().map(|point| point[0]).fold(0.0, f64::max)],
    );
    let y = Axis::covering(
        &fan.quantity,
        points().map(|point| point[1]).chain(fan.limit),
    );
    let mut figure = Figure::new(
        format!("{} in seeded runs", capitalised(&fan.quantity.label)),
        x,
        y,
    );
    figure.add(
        "Succeed",
        Ink::Safe,
        Shape::Lines(fan.successes.clone(), Stroke::Thin),
    );
    figure.add(
        "Fail",
        Ink::Limit,
        Shape::Lines(fan.failures.clone(), Stroke::Dashed),
    );
    if let Some(level) = fan.limit {
        figure.add(
            "Threshold",
            Ink::Limit,
            Shape::Rule(1, level, Stroke::Dashed),
        );
    }
    figure.summary = format!(
        "Of the runs drawn, {} succeed and {} fail.",
        fan.successes.len(),
        fan.failures.len()
    );
    figure
}
