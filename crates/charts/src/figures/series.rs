//! Quantities over time.

use leeway_scenario::format::Clock;
use leeway_scenario::report::{Series, Target};
use leeway_scenario::text::capitalised;

use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// One chart for each quantity of the run behind a verdict, with its threshold and the first breach.
pub fn target_run(target: &Target) -> Vec<Figure> {
    let times: Vec<f64> = target
        .years
        .iter()
        .map(|&year| target.clock.time(year))
        .collect();
    let chart = |(index, series): (usize, &Series)| {
        let is_effort = index + 1 == target.series.len();
        let mut figure = over_time(
            &target.clock.heading("from the start"),
            &times,
            series,
            if is_effort { "Most allowed" } else { "Target" },
        );
        let breach = target
            .years
            .iter()
            .position(|&year| Some(year) == target.broken_year);
        if let Some(at) =
            breach.filter(|_| target.broken_indicator.as_ref() == Some(&series.quantity.name))
        {
            let name = match target.clock == Clock::default() {
                true => format!("Breaks in year {}", target.years[at]),
                false => format!("Breaks after {}", target.clock.duration(target.years[at])),
            };
            figure.add(
                name.clone(),
                Ink::Limit,
                Shape::Dots(vec![([times[at], series.values[at]], name)], Marker::Cross),
            );
        }
        figure
    };
    target.series.iter().enumerate().map(chart).collect()
}

/// One series, with its limit drawn as a rule called `limit`.
pub(super) fn over_time(heading: &str, times: &[f64], series: &Series, limit: &str) -> Figure {
    let (quantity, values) = (&series.quantity, &series.values);
    let span = [times.first(), times.last()].map(|time| time.copied().unwrap_or_default());
    let mut x = Axis::counting(heading, span);
    x.whole = times.iter().all(|time| time.fract() == 0.0);
    // A limit far above the values would flatten them.
    let highest = values.iter().copied().fold(0.0, f64::max);
    let near_limit = series
        .limit
        .filter(|&limit| limit <= 4.0 * highest || limit_must_show(series));
    let mut y = Axis::covering(quantity, values.iter().copied().chain(near_limit));
    y.range[1] *= 1.1;
    let mut figure = Figure::new(format!("{} over time", capitalised(&quantity.label)), x, y);
    let points: Vec<Point> = times
        .iter()
        .zip(values)
        .map(|(&time, &value)| [time, value])
        .collect();
    figure.line(
        capitalised(&quantity.label),
        Ink::Safe,
        Stroke::Bold,
        points,
    );
    if let Some(level) = series.limit {
        figure.add(limit, Ink::Limit, Shape::Rule(1, level, Stroke::Dashed));
    }
    if let Some((&first, &last)) = values.first().zip(values.last()) {
        let lowest = values.iter().copied().fold(first, f64::min);
        let [first, last, lowest] = [first, last, lowest].map(|value| quantity.amount(value));
        figure.summary = format!(
            "The {} starts at {first} and ends at {last}. Its lowest is {lowest}.",
            quantity.label
        );
    }
    figure
}

fn limit_must_show(series: &Series) -> bool {
    !series.quantity.ceiling && series.quantity.name != "effort"
}
