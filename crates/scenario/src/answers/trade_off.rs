//! Which of a model's indicators are the stock and the catch, where a question does not say.

use crate::format::{Recovery, Scenario};

/// The indicator that measures the stock, and the one that is traded against it. An indicator that
/// is just a state is taken for the stock.
pub(crate) fn traded_indicators(scenario: &Scenario) -> [String; 2] {
    let mut question = Recovery::default();
    if let Some(model) = scenario.equations() {
        for indicator in model.indicators.iter().rev() {
            let expression = indicator.expr.trim();
            if model.states.iter().any(|state| state.name == expression) {
                question.against = Some(indicator.name.clone());
            } else {
                question.of = Some(indicator.name.clone());
            }
        }
        if question.of.is_none() {
            question.against = None;
        }
    }
    scenario.recovery_indicators(&question)
}
