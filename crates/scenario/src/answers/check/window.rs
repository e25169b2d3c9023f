//! Whether an edge that is only the end of the picture has acted as a constraint.

use leeway_core::kernel::{Problem, RunStep};

use crate::Scenario;
use crate::answers::setting::{Setting, states_of_starts};
use crate::engine::Context;
use crate::format::{Edge, EquationsModel, State};

/// The cells along each axis of the kernels that are compared, on a line and in a plane.
const CELLS: [usize; 2] = [256, 40];

/// An edge matters if the kernel without it is larger by this share.
const LEAST_LOSS: f64 = 0.01;

/// The warning about one end (0 or 1) of a state's range.
pub(in crate::answers) fn warning(scenario: &Scenario, state: &State, end: usize) -> String {
    format!(
        "The {} edge of the chart cuts the kernel. It is not meant as a constraint on {}, but it acts as one: states are \
         lost for crossing it. Widen that range.",
        ["lower", "upper"][end],
        scenario.quantity(&state.name).label
    )
}

/// The state and the end of each edge that is declared a `window`.
fn edges(model: &EquationsModel) -> impl Iterator<Item = (usize, usize)> {
    let ends = |(axis, state): (usize, &State)| [(axis, 0, state.below), (axis, 1, state.above)];
    let all = model.states.iter().enumerate().flat_map(ends);
    all.filter(|(.., edge)| *edge == Edge::Window)
        .map(|(axis, end, _)| (axis, end))
}

/// Warns of each such edge that the kernel of `problem` runs along, or without which it would hold more.
pub(in crate::answers) async fn warnings(
    setting: &Setting<'_>,
    problem: &Problem,
    context: &Context,
) -> Vec<String> {
    let mut problem = problem.clone();
    problem.cells = CELLS[setting.model.states.len() - 1];
    let mut warnings = vec![];
    for (axis, end) in edges(setting.model) {
        let strict = setting.solve(problem.clone(), context).await;
        // What lies beyond the edge is not known. Holding the state on it shows whether crossing it is what loses states.
        let mut ranges = problem.system.states().to_vec();
        ranges[axis].clamps[end] = true;
        let open = setting.solve(problem.within(ranges), context).await;
        let (strict, open) = (strict.set(), open.set());
        let gains_a_start = states_of_starts(setting.scenario)
            .iter()
            .any(|state| open.contains(state) && !strict.contains(state));
        let gain = open.area() - strict.area();
        if strict.touches(axis, end)
            || gain > LEAST_LOSS * open.area()
            || (gains_a_start && gain > 0.1 * LEAST_LOSS * open.area())
        {
            warnings.push(warning(setting.scenario, &setting.model.states[axis], end));
        }
    }
    warnings
}

/// Warns of each such edge that one of these runs was lost by crossing.
pub(in crate::answers) fn crossed(setting: &Setting<'_>, runs: &[Vec<RunStep>]) -> Vec<String> {
    let is_crossed = |&(axis, end): &(usize, usize)| {
        let state = &setting.model.states[axis];
        let mut last_values = runs
            .iter()
            .filter_map(|run| run.last())
            .map(|stride| stride.next[axis]);
        last_values.any(|value| {
            if end == 0 {
                value < state.min
            } else {
                value > state.max
            }
        })
    };
    let crossed = edges(setting.model).filter(is_crossed);
    crossed
        .map(|(axis, end)| warning(setting.scenario, &setting.model.states[axis], end))
        .collect()
}

/// Adds the warnings that are not there already.
pub(in crate::answers) fn merge(warnings: &mut Vec<String>, more: Vec<String>) {
    for warning in more {
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
}
