//! Quantities over time.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::report::{Run, Series, Target};
use leeway_scenario::text::capitalised;

use crate::axis::HEADROOM;
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// A ceiling more than this many times the highest value is left off the chart, since it would
/// flatten the values.
const FAR_ABOVE: f64 = 4.0;

/// One chart for each quantity of the run behind a verdict, with its threshold and the first
/// breach.
pub fn target_run(target: &Target) -> Vec<Figure> {
    let clock = &target.clock;
    let heading = capitalised(&say!(axis_from_start, units = clock.units()));
    let times: Vec<f64> = target.years.iter().map(|&year| clock.time(year)).collect();
    let breach = target
        .years
        .iter()
        .position(|&year| Some(year) == target.broken_year);
    let mut figures = vec![];
    for (index, series) in target.series.iter().enumerate() {
        let is_effort = index + 1 == target.series.len();
        let limit = if is_effort {
            say!(legend_most_allowed)
        } else {
            say!(legend_target)
        };
        let mut figure = over_time(&heading, &times, series, limit);
        if let Some(at) = breach
            && target.broken_indicator.as_ref() == Some(&series.quantity.name)
        {
            let year = target.years[at];
            let name = if clock.is_yearly() {
                say!(legend_breaks_in_year, year)
            } else {
                say!(legend_breaks_after, duration = clock.duration(year))
            };
            figure.mark(
                name,
                Ink::Limit,
                Marker::Cross,
                [times[at], series.values[at]],
            );
        }
        figures.push(figure);
    }
    figures
}

/// The states, the indicators that have thresholds, and the controls of a run, each over time.
pub fn run_over_time(run: &Run, scenario: &Scenario) -> Vec<Figure> {
    let heading = time_heading(scenario);
    let constrained = run
        .indicators
        .iter()
        .filter(|series| series.limit.is_some());
    let all = run.states.iter().chain(constrained).chain(&run.controls);
    all.map(|series| over_time(&heading, &run.times, series, say!(legend_threshold)))
        .collect()
}

/// The heading of an axis of the model's time.
pub(super) fn time_heading(scenario: &Scenario) -> String {
    let is_continuous = scenario
        .equations()
        .is_some_and(|model| model.step.is_some());
    if is_continuous && !scenario.units.contains_key("time") {
        say!(axis_time)
    } else {
        capitalised(&scenario.clock().units())
    }
}

/// One series, with its limit drawn as a rule called `limit`.
pub(super) fn over_time(heading: &str, times: &[f64], series: &Series, limit: String) -> Figure {
    let Series {
        quantity, values, ..
    } = series;
    let span = [times.first(), times.last()].map(|time| time.copied().unwrap_or_default());
    let mut x = Axis::counting(heading, span);
    x.whole = times.iter().all(|time| time.fract() == 0.0);
    let highest = values.iter().copied().fold(0.0, f64::max);
    let is_floor = !quantity.ceiling && quantity.name != "effort";
    let shown_limit = series
        .limit
        .filter(|&limit| is_floor || limit <= FAR_ABOVE * highest);
    let mut y = Axis::covering(quantity, values.iter().copied().chain(shown_limit));
    // There must be room for the limit's label too.
    y.range[1] *= HEADROOM;

    let mut figure = Figure::new(say!(chart_over_time, name = quantity.title()), x, y);
    let points = times
        .iter()
        .zip(values)
        .map(|(&time, &value)| [time, value])
        .collect();
    figure.line(quantity.title(), Ink::Safe, Stroke::Bold, points);
    if let Some(level) = series.limit {
        figure.add(limit, Ink::Limit, Shape::Rule(1, level, Stroke::Dashed));
    }
    if let (Some(&first), Some(&last)) = (values.first(), values.last()) {
        let lowest = values.iter().copied().fold(first, f64::min);
        let [first, last, lowest] = [first, last, lowest].map(|value| quantity.amount(value));
        figure.summary = say!(
            summary_over_time,
            quantity = quantity.label,
            first,
            last,
            lowest
        );
    }
    figure
}
