//! A number over the states.

use leeway_scenario::Scenario;
use leeway_scenario::report::{Map, Run};
use leeway_scenario::text::capitalised;

use super::kernel::{add_constraints, add_run, add_starts, between, padded};
use crate::{Axis, Figure, Ink, Shape, Stroke};

/// Bands that darken inwards or, for one state, a curve. `run` is drawn over the bands.
pub fn map(map: &Map, run: Option<&Run>, scenario: &Scenario) -> Figure {
    let (title, x) = (
        capitalised(&map.quantity.label),
        padded(&map.axes[0], map.window[0]),
    );
    let mut figure = if let [_, up] = map.axes.as_slice() {
        let mut figure = Figure::new(&title, x, padded(up, map.window[1]));
        figure.is_map = true;
        for (index, band) in map
            .bands
            .iter()
            .enumerate()
            .filter(|(_, band)| !band.rings.is_empty())
        {
            let inner = map
                .bands
                .get(index + 1)
                .map_or(&[][..], |inner| &inner.rings);
            let opacity = 0.04 + 0.6 * (index + 1) as f64 / map.bands.len() as f64;
            let name = if index == 0 {
                format!("{}: {}", figure.title, band.label)
            } else {
                band.label.clone()
            };
            figure.add(
                name,
                Ink::Safe,
                Shape::Area(between(&band.rings, inner), opacity),
            );
        }
        for (index, contour) in map.contours.iter().enumerate() {
            let lines = Shape::Lines(contour.rings.clone(), Stroke::other(index));
            figure.add(
                format!("{} line", contour.label),
                Ink::Other(index + 1),
                lines,
            );
        }
        run.into_iter().for_each(|run| add_run(&mut figure, run));
        figure
    } else {
        let mut figure = Figure::new(
            &title,
            x,
            Axis::covering(&map.quantity, map.curve.iter().map(|point| point[1])),
        );
        // The curve has a gap wherever the number does not exist.
        let gap = (map.window[0][1] - map.window[0][0]) / 300.0;
        let pieces = map
            .curve
            .chunk_by(|a, b| b[0] - a[0] < gap)
            .map(<[_]>::to_vec)
            .collect();
        figure.add(&title, Ink::Safe, Shape::Lines(pieces, Stroke::Bold));
        for (index, contour) in map.contours.iter().enumerate() {
            if let Some(least) = contour
                .rings
                .iter()
                .flatten()
                .map(|point| point[0])
                .reduce(f64::min)
            {
                figure.add(
                    &contour.label,
                    Ink::Other(index),
                    Shape::Rule(0, least, Stroke::other(index)),
                );
            }
        }
        figure
    };
    add_constraints(&mut figure, scenario);
    add_starts(&mut figure, scenario);
    let window: f64 = map.window.iter().map(|[low, high]| high - low).product();
    let shares = map.bands.iter().map(|band| {
        format!(
            "{}, {}",
            band.label,
            leeway_scenario::text::percent(band.area / window)
        )
    });
    figure.summary = format!(
        "{title} in each state. The share of the chart that reaches each level: {}.",
        shares.collect::<Vec<_>>().join("; ")
    );
    figure
}
