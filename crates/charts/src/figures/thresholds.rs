//! The thresholds that are met or broken by the state alone, as lines among the states.

use leeway_catalogue::say;
use leeway_core::equations::{Control, Disturbance, Disturbances, Evaluator, System};
use leeway_core::plane::{Grid, outline_of};
use leeway_core::{Pace, Random, finish};
use leeway_scenario::Scenario;
use leeway_scenario::format::{Indicator, Quantity};
use leeway_scenario::text::rounded;

use super::states::{is_same, off_the_edge};
use crate::{Figure, Ink, Point, Shape, Stroke};

/// The cells along each axis on which a threshold's line is traced.
const CELLS: usize = 64;

/// The random states, controls and disturbances at which an indicator is tried, to see whether
/// only the state matters.
const TRIALS: usize = 200;

/// Enough digits to show a threshold as it was typed.
const LEVEL_DIGITS: usize = 6;

/// The label of a threshold's line: `Infected ≤ 0.1`.
pub(super) fn label(quantity: &Quantity, level: f64) -> String {
    say!(
        legend_threshold_at,
        name = quantity.title(),
        ceiling = quantity.ceiling,
        level = quantity.with_unit(&rounded(level, LEVEL_DIGITS))
    )
}

/// The indicators that have a threshold and are just the state or control of this name, each with
/// its threshold.
pub(super) fn set_on(scenario: &Scenario, name: &str) -> Vec<(Quantity, f64)> {
    let indicators = scenario
        .equations()
        .map_or(&[][..], |model| &model.indicators);
    let mut found = vec![];
    for indicator in indicators {
        if let Some(&level) = scenario.thresholds.get(&indicator.name)
            && is_just(indicator, name)
        {
            found.push((scenario.quantity(&indicator.name), level));
        }
    }
    found
}

fn is_just(indicator: &Indicator, name: &str) -> bool {
    indicator.expr.trim() == name
}

/// Draws the line of each threshold that depends on the state alone, on a chart of the states.
pub(super) fn add_among_states(figure: &mut Figure, scenario: &Scenario) {
    let Some(model) = scenario.equations().filter(|model| model.states.len() <= 2) else {
        return;
    };
    let (Ok(system), Ok(sets)) = (model.system(), model.disturbance_sets()) else {
        return;
    };
    let window: Vec<[f64; 2]> = system.states().iter().map(|range| range.ends).collect();
    for (index, indicator) in model.indicators.iter().enumerate() {
        let Some(&level) = scenario.thresholds.get(&indicator.name) else {
            continue;
        };
        let quantity = scenario.quantity(&indicator.name);
        let mut gauge = Gauge {
            evaluator: system.evaluator(),
            index,
            control: system.control_at(Control::default()),
            disturbance: sets.nominal,
        };
        let state = model
            .states
            .iter()
            .position(|state| is_just(indicator, &state.name));
        let shapes = match state {
            Some(axis) => vec![Shape::Rule(axis, level, Stroke::DashDot)],
            None if gauge.is_of_state_alone(&system, &sets.later) => {
                gauge.boundary(&window, quantity.sign() * level)
            }
            None => vec![],
        };
        for shape in shapes {
            figure.add(label(&quantity, level), Ink::Limit, shape);
        }
    }
}

/// Reads one indicator, signed so that more is better, under a fixed control and disturbance.
struct Gauge<'a> {
    evaluator: Evaluator<'a>,
    index: usize,
    control: Control,
    disturbance: Disturbance,
}

impl Gauge<'_> {
    fn at(&mut self, state: Point) -> f64 {
        let step = self
            .evaluator
            .evaluate(&state, self.control, self.disturbance);
        step.indicator(self.index)
    }

    fn is_of_state_alone(&mut self, system: &System, disturbances: &Disturbances) -> bool {
        let mut random = Random::new(0);
        for _ in 0..TRIALS {
            let mut state = [0.0; 2];
            for (value, range) in state.iter_mut().zip(system.states()) {
                let [low, high] = range.ends;
                *value = random.between(low, high);
            }
            let control = system.control_at(Control::default().map(|_| random.between(0.0, 1.0)));
            let step = self
                .evaluator
                .evaluate(&state, control, disturbances.draw(&mut random));
            let other = step.indicator(self.index);
            if other.to_bits() != self.at(state).to_bits() {
                return false;
            }
        }
        true
    }

    /// Where the indicator passes a floor. What is upright or level is a rule, which is labelled in
    /// the plot.
    fn boundary(&mut self, window: &[[f64; 2]], floor: f64) -> Vec<Shape> {
        let grid = Grid::new(window, CELLS);
        let outline = finish(outline_of(
            grid,
            |state| self.at(state) - floor,
            &Pace::default(),
        ));
        let window = grid.window();
        let mut shapes = vec![];
        let mut curves = vec![];
        for line in off_the_edge(&outline.rings(), window) {
            let is_level = |&axis: &usize| {
                line.iter()
                    .all(|point| is_same(point[axis], line[0][axis], window[axis]))
            };
            let is_across = |axis: usize| {
                let ends = [line[0][1 - axis], line[line.len() - 1][1 - axis]];
                let [low, high] = window[1 - axis];
                is_same((ends[0] - ends[1]).abs(), high - low, [low, high])
            };
            match (0..2).find(is_level).filter(|&axis| is_across(axis)) {
                Some(axis) => shapes.push(Shape::Rule(axis, line[0][axis], Stroke::DashDot)),
                None => curves.push(line),
            }
        }
        if !curves.is_empty() {
            shapes.push(Shape::Lines(curves, Stroke::DashDot));
        }
        shapes
    }
}
