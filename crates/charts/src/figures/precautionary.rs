//! The test of the usual advice.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::Quantity;
use leeway_scenario::report::{Counterexample, PrecautionaryReport, Series};

use super::looks::{self, LIGHT, MAIN};
use super::series::{add_limit, over_time};
use crate::axis::HEADROOM;
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// The charts reach this many times Blim, as the report's curves do.
const SPAN: f64 = 4.0;

/// The worst next year against this year under each curve; the usual against the viable advice; and
/// the counterexample.
pub fn precautionary(report: &PrecautionaryReport, scenario: &Scenario) -> Vec<Figure> {
    let ssb = scenario.quantity(&report.indicator);
    let is_blim = scenario.is_blim(&report.indicator);
    let mut figures = vec![
        worst_next_year(report, &ssb, is_blim),
        advice(report, scenario, &ssb),
    ];
    figures.extend(
        report
            .counterexample
            .as_ref()
            .map(|example| counterexample(example, &ssb, report.blim, is_blim)),
    );
    figures
}

fn today(ssb: &Quantity, blim: f64) -> Axis {
    Axis::named(
        say!(axis_today, name = ssb.title()),
        &ssb.unit,
        [0.0, SPAN * blim],
    )
}

fn worst_next_year(report: &PrecautionaryReport, ssb: &Quantity, is_blim: bool) -> Figure {
    let blim = report.blim;
    let right = SPAN * blim;
    // The model's own curve sets the scale. Others may be far above it.
    let own = report
        .curves
        .iter()
        .take(1)
        .flat_map(|curve| &curve.least_next);
    let top = own.map(|&[_, next]| HEADROOM * next).fold(right, f64::max);
    let next_year = Axis::named(
        say!(axis_next_year, name = ssb.title()),
        &ssb.unit,
        [0.0, top],
    );
    let mut figure = Figure::new(say!(chart_worst_year), today(ssb, blim), next_year);
    let trap = vec![[blim, 0.0], [right, 0.0], [right, blim], [blim, blim]];
    figure.add(
        say!(legend_trap, is_blim),
        Ink::Limit,
        Shape::Area(vec![trap], LIGHT),
    );
    for (index, curve) in report.curves.iter().enumerate() {
        let (ink, stroke) = index.checked_sub(1).map_or(MAIN, looks::other);
        let is_in_sight = curve
            .least_next
            .iter()
            .any(|&[now, next]| now >= blim && next <= top);
        let name = if is_in_sight {
            curve.label.clone()
        } else {
            say!(legend_above, name = curve.label)
        };
        figure.line(name, ink, stroke, curve.least_next.clone());
    }
    for axis in 0..2 {
        figure.add(
            say!(legend_blim, is_blim),
            Ink::Limit,
            Shape::Rule(axis, blim, Stroke::Dashed),
        );
    }
    figure.summary = say!(summary_worst_year);
    figure
}

fn advice(report: &PrecautionaryReport, scenario: &Scenario, ssb: &Quantity) -> Figure {
    let efforts = report
        .advice_curves
        .iter()
        .flat_map(|curve| &curve.points)
        .map(|&[_, effort]| effort);
    let mut figure = Figure::new(
        say!(chart_advice),
        today(ssb, report.blim),
        Axis::covering(&scenario.quantity("effort"), efforts),
    );
    // The usual advice is dashed, and goes in front so that both show where they agree.
    for (curve, (ink, stroke)) in report
        .advice_curves
        .iter()
        .zip([(Ink::Limit, Stroke::Dashed), MAIN])
        .rev()
    {
        figure.line(&curve.label, ink, stroke, curve.points.clone());
    }
    if let Some(start) = report.starts.get(scenario.view.start)
        && let Some(effort) = start.advice
    {
        figure.mark(
            start.label.clone(),
            Ink::Plain,
            Marker::Dot,
            [start.ssb, effort],
        );
    }
    figure.summary = say!(summary_advice);
    figure
}

fn counterexample(example: &Counterexample, ssb: &Quantity, blim: f64, is_blim: bool) -> Figure {
    let years: Vec<f64> = (0..example.ssb.len()).map(|year| year as f64).collect();
    let series = Series::new(ssb.clone(), example.ssb.clone(), Some(blim));
    let mut figure = over_time(&say!(axis_counterexample_years), &years, &series);
    add_limit(&mut figure, say!(legend_blim, is_blim), blim, false);
    figure.mark(
        say!(legend_below_blim, is_blim),
        Ink::Limit,
        Marker::Cross,
        [years[1], example.ssb[1]],
    );
    figure.title = say!(chart_counterexample);
    figure.summary = example.description.clone();
    figure
}
