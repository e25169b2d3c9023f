//! Probabilities: maps, frontiers at a confidence level, the risk in each year, and fans of seeded
//! runs.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Fan, ProbabilityReport, Risk};
use leeway_scenario::text::percent;

use super::looks::{self, LIGHT, MAIN};
use super::map::map;
use super::series::time_heading;
use super::trade_off::TradeOff;
use crate::{Axis, Figure, Ink, Shape, Stroke};

/// The yearly risk of a spawning biomass below Blim that ICES accepts.
const ACCEPTED_RISK: f64 = 0.05;

/// The map of probability or, for an age-structured model, the frontiers; then the smaller charts.
pub fn probability(report: &ProbabilityReport, scenario: &Scenario) -> Vec<Figure> {
    let mut figures = vec![match report.maps.first() {
        Some(probability) => map(probability, None, scenario),
        None => frontiers(report, scenario),
    }];
    figures.extend(report.risk.as_ref().map(risk));
    if let Some(simulation) = &report.simulation {
        figures.extend(simulation.fans.iter().map(|runs| fan(runs, scenario)));
    }
    // A best first control is mapped only where success is in doubt, and without disturbances it
    // never is.
    if scenario
        .equations()
        .is_some_and(|model| model.disturbances.is_some())
    {
        figures.extend(
            report
                .maps
                .iter()
                .skip(1)
                .map(|control| map(control, None, scenario)),
        );
    }
    figures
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
    let [x, y] = [0, 1].map(|index| {
        let points = report
            .frontiers
            .iter()
            .flat_map(|frontier| &frontier.curve.points);
        let mut axis = Axis::covering(&quantities[index], points.map(|point| point[index]));
        axis.take_in(target[index]);
        axis
    });
    let mut figure = Figure::new(say!(chart_variable), x, y);
    let trade_off = TradeOff::new(&figure, quantities.each_ref());
    for (index, frontier) in report.frontiers.iter().enumerate() {
        // They come with no variability, in the worst case, and then at each confidence.
        let (ink, stroke) = match index {
            0 => (Ink::Faint, Stroke::Thin),
            1 => MAIN,
            _ => looks::other(index - 2),
        };
        if let Some([one, other]) = &frontier.sides {
            let ring = trade_off
                .edge(one)
                .into_iter()
                .chain(trade_off.edge(other).into_iter().rev())
                .collect();
            figure.add("", ink, Shape::Area(vec![ring], LIGHT));
        }
        figure.line(
            &frontier.curve.label,
            ink,
            stroke,
            trade_off.edge(&frontier.curve.points),
        );
    }
    trade_off.add_target(&mut figure, target);
    figure.summary = say!(summary_variable);
    figure
}

fn risk(risk: &Risk) -> Figure {
    // The limit is always in sight, no higher than halfway up.
    let mut y = Axis::covering(
        &Quantity::default().relabelled(say!(axis_risk)),
        [risk.worst_year, 2.0 * ACCEPTED_RISK],
    );
    y.heading = leeway_scenario::text::heading(&y.heading, "%");
    y.share_of = Some(1.0);
    let years = Axis::counting(
        &say!(axis_years_from_start),
        [0.0, risk.by_year.len().saturating_sub(1) as f64],
    );
    let mut figure = Figure::new(say!(chart_risk), years, y);
    let points = (0..)
        .zip(&risk.by_year)
        .map(|(year, &share)| [f64::from(year), share])
        .collect();
    figure.line(say!(legend_risk), Ink::Safe, Stroke::Bold, points);
    figure.add(
        say!(legend_ices_limit),
        Ink::Limit,
        Shape::Rule(1, ACCEPTED_RISK, Stroke::Dashed),
    );
    figure.summary = say!(summary_risk, risk = percent(risk.worst_year));
    figure
}

fn fan(fan: &Fan, scenario: &Scenario) -> Figure {
    let points = fan.successes.iter().chain(&fan.failures).flatten();
    let end = points.clone().map(|&[time, _]| time).fold(0.0, f64::max);
    let x = Axis::new(time_heading(scenario), "", [0.0, end]);
    let y = Axis::covering(
        &fan.quantity,
        points.map(|&[_, value]| value).chain(fan.limit),
    );
    let mut figure = Figure::new(say!(chart_fan, name = fan.quantity.title()), x, y);
    figure.add(
        say!(legend_succeed),
        Ink::Safe,
        Shape::Lines(fan.successes.clone(), Stroke::Thin),
    );
    figure.add(
        say!(legend_fail),
        Ink::Limit,
        Shape::Lines(fan.failures.clone(), Stroke::Dashed),
    );
    if let Some(level) = fan.limit {
        figure.add(
            say!(legend_threshold),
            Ink::Limit,
            Shape::Rule(1, level, Stroke::Dashed),
        );
    }
    figure.summary = say!(
        summary_fan,
        successes = fan.successes.len(),
        failures = fan.failures.len()
    );
    figure
}
