//! The disturbances as a scatter plot.

use leeway_core::equations::Disturbances;
use leeway_scenario::Scenario;

use super::kernel::padded;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// The first two disturbances, as scaled, around the nominal value.
pub fn disturbances(scenario: &Scenario) -> Option<Figure> {
    let model = scenario.equations()?;
    let (names, sets) = (model.disturbance_names(), model.disturbance_sets().ok()?);
    let place =
        |noise: &[f64; 4]| -> Point { [noise[0], if names.len() > 1 { noise[1] } else { 0.5 }] };
    // The axes are those of a set twice as large, so that they stay still while it is scaled.
    let scale = model
        .disturbances
        .as_ref()?
        .scale
        .filter(|&scale| scale > 0.0)
        .unwrap_or(1.0);
    let (low, high) = sets
        .later
        .scaled(sets.nominal, (2.0 / scale).max(1.0))
        .bounds();
    let axis = |axis: usize| {
        let range = [
            low[axis].min(sets.nominal[axis]),
            high[axis].max(sets.nominal[axis]),
        ];
        Some(padded(&scenario.quantity(names.get(axis)?), range))
    };
    let mut figure = Figure::new(
        "Disturbances",
        axis(0)?,
        axis(1).unwrap_or_else(|| Axis::blank("")),
    );
    figure.is_map = true;
    match &sets.later {
        Disturbances::List(values) => {
            let dots = values
                .iter()
                .map(|(noise, _)| (place(noise), String::new()))
                .collect();
            figure.add("Possible", Ink::Plain, Shape::Dots(dots, Marker::Dot));
            figure.summary = format!("A list of {} possible values.", values.len());
        }
        set => {
            let (low, high) = set.bounds();
            let ([left, bottom], [right, top]) = (place(&low), place(&high));
            let ring = vec![
                [left, bottom],
                [right, bottom],
                [right, top],
                [left, top],
                [left, bottom],
            ];
            figure.add(
                "Possible",
                Ink::Plain,
                Shape::Area(vec![ring.clone()], 0.15),
            );
            figure.line("", Ink::Plain, Stroke::Bold, ring);
            figure.summary = "Every value within a box is possible.".into();
        }
    }
    figure.add(
        "None",
        Ink::Faint,
        Shape::Dots(vec![(place(&sets.nominal), "None".into())], Marker::Ring),
    );
    Some(figure)
}
