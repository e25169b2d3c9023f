//! A viability kernel, with the controls and the run that go with a start.

use leeway_scenario::Scenario;
use leeway_scenario::format::{Edge, Quantity};
use leeway_scenario::report::{KernelReport, Region, Run};
use leeway_scenario::text::{capitalised, exact};

use super::series::over_time;
use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

/// An axis over a range, with a little room so that its ends can be seen.
pub(super) fn padded(quantity: &Quantity, [low, high]: [f64; 2]) -> Axis {
    let room = 0.025 * (high - low);
    Axis::new(
        quantity.heading(),
        &quantity.unit,
        [low - room, high + room],
    )
}

/// A region of a line, stretched from its strip to the height of the chart.
fn standing(region: &Region, [low, high]: [f64; 2]) -> Vec<Vec<Point>> {
    let room = high - low;
    region
        .rings
        .iter()
        .map(|ring| {
            ring.iter()
                .map(|&[x, y]| [x, low - room + 3.0 * room * y])
                .collect()
        })
        .collect()
}

/// The rings of what is in `outer` and not in `inner`, which lies inside it.
pub(super) fn between(outer: &[Vec<Point>], inner: &[Vec<Point>]) -> Vec<Vec<Point>> {
    outer
        .iter()
        .cloned()
        .chain(
            inner
                .iter()
                .map(|ring| ring.iter().rev().copied().collect()),
        )
        .collect()
}

/// The kernel in the plane or, for one state, on the growth curve. `scenario` gives the starts and the view.
pub fn kernel(report: &KernelReport, scenario: &Scenario) -> Figure {
    let is_line = report.axes.len() == 1;
    let x = padded(&report.axes[0], report.window[0]);
    let y = if is_line {
        growth_axis(report)
    } else {
        padded(&report.axes[1], report.window[1])
    };
    let heights = y.range;
    let rings = |region: &Region| {
        if is_line {
            standing(region, heights)
        } else {
            region.rings.clone()
        }
    };
    let mut figure = Figure::new("Viability kernel", x, y);
    figure.is_map = !is_line;

    let shown = report.replay.as_ref().unwrap_or(&report.kernel);
    if let Some([inner, outer]) = report.proved.as_ref().filter(|_| report.replay.is_none()) {
        let [[left, right], [bottom, top]] = [
            report.window[0],
            report.window.get(1).copied().unwrap_or([0.0, 1.0]),
        ];
        let mut window = Region::default();
        window.rings = vec![vec![
            [left, bottom],
            [right, bottom],
            [right, top],
            [left, top],
        ]];
        figure.add("Proved viable", Ink::Safe, Shape::Area(rings(inner), 0.25));
        figure.add(
            "Undecided",
            Ink::Other(2),
            Shape::Area(between(&rings(outer), &rings(inner)), 0.8),
        );
        figure.add(
            "Proved not viable",
            Ink::Limit,
            Shape::Area(between(&rings(&window), &rings(outer)), 0.07),
        );
    } else {
        figure.add(
            &shown.label,
            Ink::Safe,
            Shape::Area(rings(shown), if report.coarse { 0.12 } else { 0.2 }),
        );
        figure.add(
            "",
            Ink::Safe,
            Shape::Lines(
                rings(shown),
                if report.coarse {
                    Stroke::Thin
                } else {
                    Stroke::Bold
                },
            ),
        );
    }
    if report.replay.is_some() {
        figure.add(
            "Kernel",
            Ink::Safe,
            Shape::Lines(rings(&report.kernel), Stroke::Dotted),
        );
    }
    for (index, overlay) in report.overlays.iter().enumerate() {
        figure.add(
            &overlay.label,
            Ink::Other(index),
            Shape::Lines(rings(overlay), Stroke::other(index)),
        );
    }
    if let Some(formula) = report
        .closed_form
        .as_ref()
        .and_then(|form| form.kernel.as_ref())
    {
        figure.add(
            &formula.label,
            Ink::Faint,
            Shape::Lines(rings(formula), Stroke::Dotted),
        );
    }
    add_constraints(&mut figure, scenario);
    if is_line {
        figure.add("", Ink::Faint, Shape::Rule(1, 0.0, Stroke::Thin));
    }
    for (index, curve) in report.growth.iter().enumerate() {
        if curve.points.iter().all(|point| point[1] < heights[0]) {
            continue;
        }
        figure.line(
            &curve.label,
            Ink::Faint,
            [Stroke::Bold, Stroke::DashDot][index % 2],
            curve.points.clone(),
        );
    }
    for (viable, name, ink, marker) in [
        (true, "Observed, safe", Ink::Plain, Marker::Ring),
        (false, "Observed, not safe", Ink::Limit, Marker::Cross),
    ] {
        let seen = report.observed.iter().filter(|seen| seen.viable == viable);
        let dots: Vec<_> = seen
            .map(|seen| (place(&seen.state), exact(seen.year)))
            .collect();
        if !dots.is_empty() {
            figure.add(name, ink, Shape::Dots(dots, marker));
        }
    }
    if let Some(run) = &report.run {
        add_run(&mut figure, run);
    }
    if let Some(position) = report.position {
        figure.handle = scenario.view.probe.or(Some(position));
        figure.zoom_to(scenario.view.zoom);
    } else {
        add_starts(&mut figure, scenario);
    }
    let share = leeway_scenario::text::percent(
        report.kernel.area
            / report
                .window
                .iter()
                .map(|[low, high]| high - low)
                .product::<f64>(),
    );
    figure.summary =
        format!("The states from which the thresholds can be kept cover {share} of the chart.");
    figure
}

fn growth_axis(report: &KernelReport) -> Axis {
    let mut change = report.axes[0].clone();
    change.label = "change in a step".into();
    // The top curve sets the scale: the one for the heaviest harvest is often far below it.
    let tallest = |curve: &leeway_scenario::report::Curve| {
        curve
            .points
            .iter()
            .map(|point| point[1])
            .fold(f64::MIN, f64::max)
    };
    let top = report
        .growth
        .iter()
        .max_by(|a, b| tallest(a).total_cmp(&tallest(b)));
    let mut axis = Axis::covering(
        &change,
        top.iter()
            .flat_map(|curve| &curve.points)
            .map(|point| point[1]),
    );
    axis.range[0] = axis.range[0].min(-0.3 * axis.range[1]);
    axis
}

/// Where a state is drawn. On a line, that is at height 0.
fn place(state: &[f64]) -> Point {
    [0, 1].map(|axis| state.get(axis).copied().unwrap_or_default())
}

/// Draws the ends of the states' ranges that are meant as constraints.
pub(super) fn add_constraints(figure: &mut Figure, scenario: &Scenario) {
    let states = scenario.equations().map_or(&[][..], |model| &model.states);
    let mut lines = vec![];
    for (axis, state) in states.iter().enumerate().take(2) {
        let span = states
            .get(1 - axis)
            .map_or(figure.axes[1].range, |other| [other.min, other.max]);
        for (_, end) in [(state.below, state.min), (state.above, state.max)]
            .into_iter()
            .filter(|(edge, _)| *edge == Edge::Constraint)
        {
            lines.push(
                span.iter()
                    .map(|&along| {
                        if axis == 0 {
                            [end, along]
                        } else {
                            [along, end]
                        }
                    })
                    .collect(),
            );
        }
    }
    if !lines.is_empty() {
        figure.add(
            "Constraints",
            Ink::Limit,
            Shape::Lines(lines, Stroke::Dashed),
        );
    }
}

/// Draws a run. On a line, each state is drawn at the height of the change that follows it.
pub(super) fn add_run(figure: &mut Figure, run: &Run) {
    let point = |step: usize| match run.states.as_slice() {
        [only] => [
            only.values[step],
            only.values
                .get(step + 1)
                .map_or(0.0, |next| next - only.values[step]),
        ],
        states => [0, 1].map(|axis| states[axis].values[step]),
    };
    let points: Vec<Point> = (0..run.times.len()).map(point).collect();
    let dots = |points: &[Point]| points.iter().map(|point| (*point, String::new())).collect();
    if run.states.len() == 1 {
        figure.add(
            "Run",
            Ink::Plain,
            Shape::Dots(dots(&points[..points.len() - 1]), Marker::Dot),
        );
    } else {
        figure.line("Run", Ink::Plain, Stroke::Thin, points.clone());
        figure.add(
            "",
            Ink::Plain,
            Shape::Dots(
                dots(if points.len() <= 61 {
                    &points
                } else {
                    &points[points.len() - 1..]
                }),
                Marker::Dot,
            ),
        );
    }
    if let Some(&at) = run.broken_step.and_then(|step| points.get(step)) {
        figure.add(
            "Breaks",
            Ink::Limit,
            Shape::Dots(vec![(at, "Breaks".into())], Marker::Cross),
        );
    }
}

/// Draws the starts, with the chosen one as the handle, and applies the view's zoom.
pub(super) fn add_starts(figure: &mut Figure, scenario: &Scenario) {
    let others = scenario
        .starts
        .iter()
        .enumerate()
        .filter(|(index, _)| *index != scenario.view.start);
    let others: Vec<_> = others
        .map(|(_, start)| (place(&start.state), start.label.clone()))
        .collect();
    if !others.is_empty() {
        figure.add(
            "Other starts",
            Ink::Faint,
            Shape::Dots(others, Marker::Diamond),
        );
    }
    figure.handle = scenario.chosen_start().map(|start| place(&start.state));
    figure.zoom_to(scenario.view.zoom);
}

/// The viable controls in the chosen start.
pub fn viable_controls(report: &KernelReport) -> Option<Figure> {
    let controls = report.controls.as_ref()?;
    let is_line = controls.axes.len() == 1;
    let x = padded(&controls.axes[0], controls.window[0]);
    let y = if is_line {
        Axis::blank("Viable now")
    } else {
        padded(&controls.axes[1], controls.window[1])
    };
    let rings = if is_line {
        standing(&controls.region, y.range)
    } else {
        controls.region.rings.clone()
    };
    let mut figure = Figure::new("Viable controls", x, y);
    figure.is_map = true;
    figure.add("Viable now", Ink::Safe, Shape::Area(rings.clone(), 0.2));
    figure.add("", Ink::Safe, Shape::Lines(rings, Stroke::Thin));
    if let Some(formula) = report
        .closed_form
        .as_ref()
        .and_then(|form| form.controls.as_ref())
    {
        figure.add(
            "Formula",
            Ink::Faint,
            Shape::Lines(formula.rings.clone(), Stroke::Dotted),
        );
    }
    let middle = |axis: &Axis| axis.range[0].midpoint(axis.range[1]);
    match &controls.safest {
        Some(safest) => {
            let at = [
                safest[0],
                if is_line {
                    middle(&figure.axes[1])
                } else {
                    safest[1]
                },
            ];
            figure.add(
                "Safest",
                Ink::Plain,
                Shape::Dots(vec![(at, "Safest".into())], Marker::Dot),
            );
            let ends = |axis: usize| {
                let values = controls
                    .region
                    .rings
                    .iter()
                    .flatten()
                    .map(|point| point[axis])
                    .chain([at[axis]]);
                let [low, high] = [values.clone().reduce(f64::min), values.reduce(f64::max)]
                    .map(Option::unwrap_or_default);
                let quantity = &controls.axes[axis];
                format!(
                    "{} from {} to {}",
                    quantity.label,
                    quantity.amount(low),
                    quantity.amount(high)
                )
            };
            figure.summary = format!(
                "The viable controls lie within: {}.",
                (0..controls.axes.len())
                    .map(ends)
                    .collect::<Vec<_>>()
                    .join("; ")
            );
        }
        None => {
            let at = [0, 1].map(|axis| middle(&figure.axes[axis]));
            figure.add(
                "None is viable",
                Ink::Limit,
                Shape::Dots(vec![(at, "None is viable".into())], Marker::Cross),
            );
            figure.summary = "No control is viable in this state.".into();
        }
    }
    Some(figure)
}

/// The states, the indicators that have thresholds, and the controls of a run, each over time.
pub fn run_over_time(run: &Run, scenario: &Scenario) -> Vec<Figure> {
    let heading = time_heading(scenario);
    let constrained = run
        .indicators
        .iter()
        .filter(|series| series.limit.is_some());
    let all = run.states.iter().chain(constrained).chain(&run.controls);
    all.map(|series| over_time(&heading, &run.times, series, "Threshold"))
        .collect()
}

pub(super) fn time_heading(scenario: &Scenario) -> String {
    let default = scenario.equations().map_or("Years", |model| {
        if model.step.is_some() {
            "Time"
        } else {
            "Steps"
        }
    });
    scenario
        .units
        .get("time")
        .map_or(default.into(), |unit| capitalised(&format!("{unit}s")))
}
