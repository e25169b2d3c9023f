//! A number over the states.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::report::{Map, Run};
use leeway_scenario::text::{percent, semicolon_list};

use super::looks;
use super::states::{add_constraints, add_run, add_starts, between};
use crate::{Axis, Figure, Ink, Shape, Stroke};

/// The bands darken evenly from the first of these opacities, by the second in all.
const LIGHTEST: f64 = 0.04;
const DARKENING: f64 = 0.6;

/// A curve has a gap where two points are further apart than the window over this. Its points are a
/// 400th apart.
const GAP_DIVISOR: f64 = 300.0;

/// Bands that darken inwards or, for one state, a curve. `run` is drawn over the bands.
pub fn map(map: &Map, run: Option<&Run>, scenario: &Scenario) -> Figure {
    let mut figure = if map.axes.len() == 1 {
        curve(map)
    } else {
        bands(map)
    };
    if figure.is_map
        && let Some(run) = run
    {
        add_run(&mut figure, run);
    }
    add_constraints(&mut figure, scenario);
    add_starts(&mut figure, scenario);
    let window: f64 = map.window.iter().map(|[low, high]| high - low).product();
    let shares: Vec<String> = map
        .bands
        .iter()
        .map(|band| {
            say!(
                summary_map_level,
                level = band.label,
                share = percent(band.area / window)
            )
        })
        .collect();
    figure.summary = say!(
        summary_map,
        name = figure.title,
        shares = semicolon_list(&shares)
    );
    figure
}

fn bands(map: &Map) -> Figure {
    let [x, y] = [0, 1].map(|axis| Axis::padded(&map.axes[axis], map.window[axis]));
    let mut figure = Figure::new(map.quantity.title(), x, y);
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
        let opacity = LIGHTEST + DARKENING * (index + 1) as f64 / map.bands.len() as f64;
        // The first entry of the legend says what all of them are levels of.
        let name = if index == 0 {
            say!(
                chart_name_and_value,
                name = figure.title,
                value = band.label
            )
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
        // The first of the other colours, green, is hard to see on blue.
        let lines = Shape::Lines(contour.rings.clone(), Stroke::other(index));
        figure.add(
            say!(legend_contour, level = contour.label),
            Ink::Other(index + 1),
            lines,
        );
    }
    figure
}

fn curve(map: &Map) -> Figure {
    let x = Axis::padded(&map.axes[0], map.window[0]);
    let y = Axis::covering(&map.quantity, map.curve.iter().map(|&[_, y]| y));
    let mut figure = Figure::new(map.quantity.title(), x, y);
    // The curve has a gap wherever the number does not exist.
    let gap = (map.window[0][1] - map.window[0][0]) / GAP_DIVISOR;
    let pieces = map
        .curve
        .chunk_by(|point, next| next[0] - point[0] < gap)
        .map(<[_]>::to_vec)
        .collect();
    figure.add(
        map.quantity.title(),
        Ink::Safe,
        Shape::Lines(pieces, Stroke::Bold),
    );
    for (index, contour) in map.contours.iter().enumerate() {
        if let Some(least) = contour
            .rings
            .iter()
            .flatten()
            .map(|&[x, _]| x)
            .reduce(f64::min)
        {
            let (ink, stroke) = looks::other(index);
            figure.add(&contour.label, ink, Shape::Rule(0, least, stroke));
        }
    }
    figure
}
