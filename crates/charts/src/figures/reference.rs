//! Equilibria, reference points and ceilings.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Equilibrium, ReferenceReport};

use super::frontier::msy_name;
use super::looks;
use crate::axis::HEADROOM;
use crate::clip;
use crate::layer::Role;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The share by which two ways of working out one number may differ.
const ROUNDING: f64 = 1e-9;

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
    let steady = Steady::new(report, scenario);
    let mut figures = vec![equilibria(&steady, scenario, &ssb, &catch)];

    let years = report.observed.iter();
    let catches = History {
        years: years
            .clone()
            .filter_map(|seen| Some(([seen.year, seen.catch?], seen.catch_too_high)))
            .collect(),
        ceiling: report.most_yield,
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
    for (index, up) in against_effort.into_iter().enumerate() {
        let mut figure = curve(&steady, (&effort, |steady| Some(steady.effort)), up);
        steady.add_limits(&mut figure);
        if index == 0 {
            add_landings(&mut figure, report, scenario);
        }
        figures.push(figure);
    }
    figures
}

/// Adds the part that is landed to the chart of catch against effort, if there are discards.
fn add_landings(figure: &mut Figure, report: &ReferenceReport, scenario: &Scenario) {
    let mut points = vec![];
    for steady in &report.curve {
        if let Some(landings) = steady.landings {
            figure.axes[1].take_in(landings);
            points.push([steady.effort, landings]);
        }
    }
    if !points.is_empty() {
        let (ink, stroke) = looks::other(0);
        figure.line(scenario.quantity("landings").title(), ink, stroke, points);
    }
}

/// The equilibria, and what the fishery can reach of them.
struct Steady<'a> {
    report: &'a ReferenceReport,
    /// The least and the greatest effort allowed.
    efforts: [f64; 2],
}

impl<'a> Steady<'a> {
    fn new(report: &'a ReferenceReport, scenario: &Scenario) -> Self {
        let model = scenario.age_model();
        Self {
            report,
            efforts: model.map_or([0.0, f64::INFINITY], |model| {
                [model.effort.min, model.effort.max]
            }),
        }
    }

    fn can_reach(&self, effort: f64) -> bool {
        let [least, most] = self.efforts;
        (least..=most).contains(&effort)
    }

    /// Marks, on a chart against effort, the limits that the curve goes beyond or that hold MSY
    /// back.
    fn add_limits(&self, figure: &mut Figure) {
        let [least, most] = self.efforts;
        let last = self.report.curve.last().map_or(0.0, |steady| steady.effort);
        let held_back = self.report.msy.filter(|msy| msy.at_effort_limit);
        for (limit, is_passed) in [(least, least > 0.0), (most, last > most * (1.0 + ROUNDING))] {
            let is_at_msy =
                held_back.is_some_and(|msy| (msy.effort - limit).abs() <= ROUNDING * most);
            // MSY's own label says what the line through it is.
            let name = if is_at_msy {
                String::new()
            } else {
                say!(legend_effort_limit)
            };
            if is_passed || is_at_msy {
                figure.add(name, Ink::Limit, Shape::Rule(0, limit, Stroke::Dotted));
            }
        }
        // The lines explain what lies beyond them, which saves a row of legend.
        for layer in &mut figure.layers {
            if matches!(layer.shape, Shape::Lines(..)) {
                layer.role = Role::Unlisted;
            }
        }
    }
}

/// The stretch of a curve between two efforts. Each point comes after its effort.
fn stretch(curve: &[(f64, Point)], [from, to]: [f64; 2]) -> Vec<Point> {
    let mut points = vec![];
    for pair in curve.windows(2) {
        let [(start, first), (end, second)] = [pair[0], pair[1]];
        if start.max(from) < end.min(to) {
            for effort in [start.max(from), end.min(to)] {
                points.push(clip::between(
                    first,
                    second,
                    (effort - start) / (end - start),
                ));
            }
        }
    }
    points.dedup();
    points
}

fn curve(steady: &Steady, (across, x): Measured, (up, y): Measured) -> Figure {
    let report = steady.report;
    let place = |steady: &Equilibrium| Some([x(steady)?, y(steady)?]);
    let curve: Vec<(f64, Point)> = report
        .curve
        .iter()
        .filter_map(|steady| Some((steady.effort, place(steady)?)))
        .collect();
    let x_axis = Axis::covering(across, curve.iter().map(|&(_, [x, _])| x));
    let y_axis = Axis::covering(up, curve.iter().map(|&(_, [_, y])| y));
    let mut figure = Figure::new(
        say!(chart_steady, up = up.label, across = across.label),
        x_axis,
        y_axis,
    );
    let [least, most] = steady.efforts;
    let mut beyond = vec![
        stretch(&curve, [0.0, least]),
        stretch(&curve, [most * (1.0 + ROUNDING), f64::INFINITY]),
    ];
    beyond.retain(|line| line.len() > 1);
    figure.add(
        say!(legend_out_of_reach),
        Ink::Faint,
        Shape::Lines(beyond, Stroke::Dashed),
    );
    figure.subject(say!(legend_steady), vec![stretch(&curve, steady.efforts)]);
    if curve.len() < 2 {
        figure.note = say!(note_no_equilibrium);
    }
    // MSY comes first in the report, and goes in front, so that its label has the first choice of
    // place.
    for (index, point) in report.points.iter().enumerate().rev() {
        let Some(at) = place(point) else { continue };
        if let Some(msy) = report.msy.filter(|_| index == 0) {
            figure.mark(msy_name(msy), Ink::Plain, Marker::Diamond, at);
        } else {
            let ink = if steady.can_reach(point.effort) {
                Ink::Plain
            } else {
                Ink::Faint
            };
            figure.mark(point.label.clone(), ink, Marker::Ring, at);
        }
    }
    figure.summary = say!(summary_steady, up = up.label, across = across.label);
    figure
}

fn equilibria(steady: &Steady, scenario: &Scenario, ssb: &Quantity, catch: &Quantity) -> Figure {
    let report = steady.report;
    let mut figure = curve(
        steady,
        (ssb, |steady| steady.ssb),
        (catch, |steady| steady.catch),
    );
    if let Some(ceilings) = report.ceilings {
        figure.axes[0].take_in(HEADROOM * ceilings.ssb);
        figure.add(
            say!(legend_ceiling),
            Ink::Limit,
            Shape::Rule(0, ceilings.ssb, Stroke::Dashed),
        );
    }
    if let Some(most) = report.most_yield {
        figure.axes[1].take_in(HEADROOM * most);
        figure.add(
            say!(legend_ceiling),
            Ink::Limit,
            Shape::Rule(1, most, Stroke::Dashed),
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
    figure.handle_name = say!(legend_target);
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
    if points.len() == 1 {
        figure.dots("", Ink::Plain, Marker::Dot, &points);
    }
    figure.line(say!(legend_observed), Ink::Plain, Stroke::Thin, points);
    figure.set_role(Role::Unlisted);
    figure.dots(
        say!(legend_could_not_last),
        Ink::Limit,
        Marker::Cross,
        &too_high,
    );
    let is_ceiling_msy = history
        .ceiling
        .zip(history.at_msy)
        .is_some_and(|(ceiling, at_msy)| (ceiling - at_msy).abs() <= ROUNDING * ceiling);
    if let Some(at_msy) = history.at_msy.filter(|_| !is_ceiling_msy) {
        figure.add(
            say!(legend_at_msy),
            Ink::Faint,
            Shape::Rule(1, at_msy, Stroke::Dotted),
        );
    }
    if let Some(ceiling) = history.ceiling {
        let name = if is_ceiling_msy {
            say!(legend_ceiling_at_msy)
        } else {
            say!(legend_ceiling)
        };
        figure.add(name, Ink::Limit, Shape::Rule(1, ceiling, Stroke::Dashed));
    }
    Some(figure)
}
