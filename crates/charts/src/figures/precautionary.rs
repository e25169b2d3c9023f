//! The test of the usual advice.

use leeway_scenario::Scenario;
use leeway_scenario::report::{PrecautionaryReport, Series};

use super::series::over_time;
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// The worst next year against this year under each curve; the usual against the viable advice; and the counterexample.
pub fn precautionary(report: &PrecautionaryReport, scenario: &Scenario) -> Vec<Figure> {
    let ssb = scenario.quantity(&report.indicator);
    let axis = |words: &str, top: f64| {
        Axis::new(format!("{} {words}", ssb.heading()), &ssb.unit, [0.0, top])
    };
    let own_top = report
        .curves
        .iter()
        .take(1)
        .flat_map(|curve| &curve.least_next)
        .map(|point| 1.1 * point[1])
        .fold(4.0 * report.blim, f64::max);
    let mut test = Figure::new(
        "The worst next year",
        axis("today", 4.0 * report.blim),
        axis("next year, at worst", own_top),
    );
    let trap = [[1.0, 0.0], [4.0, 0.0], [4.0, 1.0], [1.0, 1.0]]
        .map(|corner| corner.map(|times| times * report.blim));
    test.add(
        "Above Blim today, below it next year",
        Ink::Limit,
        Shape::Area(vec![trap.into()], 0.15),
    );
    for (index, curve) in report.curves.iter().enumerate().rev() {
        let (ink, stroke) = index
            .checked_sub(1)
            .map_or((Ink::Safe, Stroke::Bold), |other| {
                (Ink::Other(other), Stroke::other(other))
            });
        let in_sight = curve
            .least_next
            .iter()
            .any(|point| point[0] >= report.blim && point[1] <= own_top);
        test.line(
            format!("{}{}", curve.label, if in_sight { "" } else { " (above)" }),
            ink,
            stroke,
            curve.least_next.clone(),
        );
    }
    test.layers[1..].reverse();
    (0..2).for_each(|axis| {
        test.add(
            "Blim",
            Ink::Limit,
            Shape::Rule(axis, report.blim, Stroke::Dashed),
        )
    });
    test.summary =
        "The advice is safe under a recruitment curve if its line stays above Blim for every stock above Blim.".into();

    let efforts = report
        .advice_curves
        .iter()
        .flat_map(|curve| &curve.points)
        .map(|point| point[1]);
    let mut advice = Figure::new(
        "Usual and viable advice",
        axis("today", 4.0 * report.blim),
        Axis::covering(&scenario.quantity("effort"), efforts),
    );
    for (curve, (ink, stroke)) in report
        .advice_curves
        .iter()
        .zip([(Ink::Limit, Stroke::Dashed), (Ink::Safe, Stroke::Bold)])
        .rev()
    {
        advice.line(&curve.label, ink, stroke, curve.points.clone());
    }
    if let Some((start, effort)) = report
        .starts
        .get(scenario.view.start)
        .and_then(|start| Some((start, start.advice?)))
    {
        advice.add(
            &start.label,
            Ink::Plain,
            Shape::Dots(
                vec![([start.ssb, effort], start.label.clone())],
                Marker::Dot,
            ),
        );
    }
    advice.summary =
        "The effort of the usual advice, and the greatest effort that is safe for ever, for multiples of the start."
            .into();

    let counterexample = report.counterexample.as_ref().map(|example| {
        let years: Vec<f64> = (0..example.ssb.len()).map(|year| year as f64).collect();
        let mut figure = over_time(
            "Years (counterexample)",
            &years,
            &Series::new(ssb.clone(), example.ssb.clone(), Some(report.blim)),
            "Blim",
        );
        figure.add(
            "Below Blim",
            Ink::Limit,
            Shape::Dots(
                vec![([1.0, example.ssb[1]], "Below Blim".into())],
                Marker::Cross,
            ),
        );
        (figure.title, figure.summary) = (
            "A stock that the advice fails".into(),
            example.description.clone(),
        );
        figure
    });
    [test, advice].into_iter().chain(counterexample).collect()
}
