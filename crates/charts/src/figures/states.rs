//! What every chart of the states draws: their constraints, a run and the starts.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::report::Run;

use super::thresholds;
use crate::{Figure, Ink, Marker, Point, Shape, Stroke};

/// A run of more states than this has a dot only at its end, or the dots would hide the line.
const MOST_DOTS: usize = 61;

/// A set on a line is a strip of this height.
pub(super) const STRIP: [f64; 2] = [0.0, 1.0];

/// Two places count as one if they are nearer than this share of the window.
const SAME_PLACE: f64 = 1e-4;

/// Where a state is drawn. On a line, that is at height 0.
pub(super) fn place(state: &[f64]) -> Point {
    [0, 1].map(|axis| state.get(axis).copied().unwrap_or_default())
}

/// The rings of a set on a line, stretched from their strip to well past both `ends` of the
/// vertical axis, so that only their sides show.
pub(super) fn standing(rings: &[Vec<Point>], [low, high]: [f64; 2]) -> Vec<Vec<Point>> {
    let height = high - low;
    let stretched = rings.iter().map(|ring| {
        ring.iter()
            .map(|&[x, y]| [x, low - height + 3.0 * height * y])
            .collect()
    });
    stretched.collect()
}

/// The edge of a window of two states, or of the strip over one.
pub(super) fn window_ring(window: &[[f64; 2]]) -> Vec<Point> {
    let [left, right] = window[0];
    let [bottom, top] = window.get(1).copied().unwrap_or(STRIP);
    vec![[left, bottom], [right, bottom], [right, top], [left, top]]
}

/// Whether two places on an axis with this range count as one.
pub(super) fn is_same(one: f64, other: f64, [low, high]: [f64; 2]) -> bool {
    (one - other).abs() <= SAME_PLACE * (high - low)
}

/// The stretches of some rings that do not run along the window's edge.
pub(super) fn off_the_edge(rings: &[Vec<Point>], window: [[f64; 2]; 2]) -> Vec<Vec<Point>> {
    let is_along = |from: Point, to: Point, axis: usize| {
        let range = window[axis];
        range
            .iter()
            .any(|&end| is_same(from[axis], end, range) && is_same(to[axis], end, range))
    };
    let mut stretches = vec![];
    for ring in rings {
        let cut = ring.chunk_by(|&from, &to| !is_along(from, to, 0) && !is_along(from, to, 1));
        stretches.extend(cut.filter(|stretch| stretch.len() > 1).map(<[_]>::to_vec));
    }
    stretches
}

/// The rings of what is in `outer` and not in `inner`, which lies inside it.
pub(super) fn between(outer: &[Vec<Point>], inner: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let holes = inner
        .iter()
        .map(|ring| ring.iter().rev().copied().collect());
    outer.iter().cloned().chain(holes).collect()
}

/// Draws the thresholds on states, and the ends of their ranges that are meant as constraints.
pub(super) fn add_constraints(figure: &mut Figure, scenario: &Scenario) {
    let states = scenario.equations().map_or(&[][..], |model| &model.states);
    let mut lines = vec![];
    for (axis, state) in states.iter().enumerate().take(2) {
        for end in state.constraints() {
            let Some(other) = states.get(1 - axis) else {
                figure.add(
                    say!(legend_constraint),
                    Ink::Limit,
                    Shape::Rule(0, end, Stroke::Dashed),
                );
                continue;
            };
            let mut line = vec![[other.min; 2], [other.max; 2]];
            for point in &mut line {
                point[axis] = end;
            }
            lines.push(line);
        }
    }
    if !lines.is_empty() {
        figure.add(
            say!(legend_constraints),
            Ink::Limit,
            Shape::Lines(lines, Stroke::Dashed),
        );
    }
    thresholds::add_among_states(figure, scenario);
}

/// Draws a run. On a line, each state is drawn at the height of the change that follows it.
pub(super) fn add_run(figure: &mut Figure, run: &Run) {
    let points: Vec<Point> = (0..run.times.len())
        .map(|step| point_of_run(run, step))
        .collect();
    if points.len() < 2 && run.broken_step.is_none() {
        return;
    }
    let (before_last, last) = points.split_at(points.len() - 1);
    if run.states.len() == 1 {
        figure.dots(say!(legend_run), Ink::Plain, Marker::Dot, before_last);
    } else {
        figure.line(say!(legend_run), Ink::Plain, Stroke::Thin, points.clone());
        figure.dots(
            "",
            Ink::Plain,
            Marker::Dot,
            if points.len() <= MOST_DOTS {
                &points
            } else {
                last
            },
        );
    }
    if let Some(&broken) = run.broken_step.and_then(|step| points.get(step)) {
        figure.mark(say!(legend_breaks), Ink::Limit, Marker::Cross, broken);
    }
}

fn point_of_run(run: &Run, step: usize) -> Point {
    let first = &run.states[0].values;
    let height = match run.states.get(1) {
        Some(second) => second.values[step],
        None => first.get(step + 1).map_or(0.0, |next| next - first[step]),
    };
    [first[step], height]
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
            say!(legend_other_starts),
            Ink::Faint,
            Shape::Dots(others, Marker::Diamond),
        );
    }
    figure.handle = scenario.chosen_start().map(|start| place(&start.state));
    figure.handle_name = say!(legend_start);
    figure.zoom_to(scenario.view.zoom);
}
