//! How long a model takes to show what it does.

use leeway_core::equations::{Disturbance, System};

use crate::format::Scenario;

/// The shares of their ranges at which the controls are held, from the most telling.
const CONTROL_SHARES: [f64; 3] = [0.5, 1.0, 0.0];

/// A path has shown what it does once it has gone this share of its way.
const MOST_OF_THE_WAY: f64 = 0.98;

/// A path that has crossed the states' ranges so many times is going round, and is not followed.
const LONGEST_WAY: f64 = 4.0;

/// The steps, up to `most`, in which the chosen start all but comes to rest under a constant control
/// and no disturbance. If every control tried takes it out of range, the longest that it lasts.
pub(crate) fn steps_to_settle(scenario: &Scenario, most: usize) -> Option<usize> {
    let model = scenario.equations()?;
    let start = &scenario.chosen_start()?.state;
    let system = model.system().ok()?;
    let nominal = model.disturbance_sets().ok()?.nominal;
    if start.len() != model.states.len() {
        return None;
    }
    let mut longest = 0;
    for share in CONTROL_SHARES {
        match settle(&system, start, share, nominal, most) {
            Ok(steps) => return Some(steps),
            Err(lasted) => longest = longest.max(lasted),
        }
    }
    Some(longest)
}

/// The steps in which one path goes most of its way, or else those before it leaves the ranges.
fn settle(
    system: &System,
    start: &[f64],
    share: f64,
    disturbance: Disturbance,
    most: usize,
) -> Result<usize, usize> {
    let control = system.control_at([share; _]);
    let mut evaluator = system.evaluator();
    let mut state = start.to_vec();
    let mut way = 0.0;
    let mut ways = vec![way];
    while ways.len() <= most && way < LONGEST_WAY {
        let next = evaluator.evaluate(&state, control, disturbance).successor();
        if !system.holds(&next) {
            return Err(ways.len());
        }
        for (axis, range) in system.states().iter().enumerate() {
            let [low, high] = range.ends;
            way += (next[axis] - state[axis]).abs() / (high - low);
        }
        ways.push(way);
        state = next;
    }
    Ok(ways.partition_point(|&gone| gone < MOST_OF_THE_WAY * way))
}
