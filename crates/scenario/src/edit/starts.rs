//! Adding and removing starts.

use crate::Scenario;
use crate::format::Start;

/// Adds a start under a label that no other has, and chooses it.
pub fn add_start(scenario: &mut Scenario, label: &str, state: Vec<f64>) {
    let candidates =
        std::iter::once(label.to_owned()).chain((2..).map(|number| format!("{label} {number}")));
    let mut free = candidates.filter(|candidate| {
        scenario
            .starts
            .iter()
            .all(|start| start.label != *candidate)
    });
    let label = free.next().unwrap_or_default();
    scenario.view.start = scenario.starts.len();
    scenario.starts.push(Start::new(label, state));
}

/// Removes a start, keeping the view on the same starts where it can.
pub fn remove_start(scenario: &mut Scenario, index: usize) {
    if index >= scenario.starts.len() {
        return;
    }
    scenario.starts.remove(index);
    let shifted = |kept: usize| (kept != index).then(|| kept - usize::from(kept > index));
    scenario.view.start = shifted(scenario.view.start).unwrap_or(0);
    scenario.view.reference = scenario.view.reference.and_then(shifted);
}

/// The numbers at age with no fishing, to six digits, if the model is valid and they are finite.
pub fn unfished_state(scenario: &Scenario) -> Option<Vec<f64>> {
    let fishery = scenario.age_model()?.fishery().ok()?;
    let mut state = vec![0.0; fishery.dimension()];
    fishery.equilibrium(0.0, &mut state).then(|| {
        state
            .iter()
            .map(|&number| crate::text::round_to(number, 6))
            .collect()
    })
}
