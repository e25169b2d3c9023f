//! The words that the exact solvers' findings share.

use leeway_catalogue::say;
use leeway_core::equations::NotMonotone;
use leeway_core::monotone::Bracket;

use super::pictures::{controls, given_controls, states};
use crate::findings::frontier::OnGrid;
use crate::findings::monotone::{Criterion, Monotony, Subject, WhyNotExact};
use crate::format::{Quantity, Scenario};
use crate::report::Conditions;
use crate::text::{floor_to, sentences};

pub(super) fn quantity(scenario: &Scenario, criterion: &Criterion) -> Quantity {
    match &criterion.subject {
        Subject::Indicator(name) => scenario.quantity(name),
        Subject::NextState(index) => {
            let state = states(scenario).swap_remove(*index);
            // The name is a key of the report, and so the same in every language.
            Quantity {
                name: format!("next {}", state.name),
                label: say!(quantity_next, state = state.label),
                unit: state.unit,
                ceiling: false,
            }
        }
    }
}

/// The effort of an age-structured model, or the one control of monotone equations.
pub(super) fn effort(scenario: &Scenario) -> Quantity {
    controls(scenario)
        .pop()
        .unwrap_or_else(|| scenario.quantity("effort"))
}

pub(super) fn conditions(monotony: Monotony) -> Conditions {
    let explanation = match monotony {
        Monotony::RisingRecruitment => say!(method_rising),
        Monotony::DomedRecruitment => say!(method_domed),
        Monotony::ShownOfEquations => say!(method_monotone_equations),
    };
    Conditions {
        hold: monotony.holds(),
        explanation,
    }
}

pub(super) fn grid_conditions(scenario: &Scenario, OnGrid { why, cells }: OnGrid) -> Conditions {
    Conditions {
        hold: false,
        explanation: sentences([why_not_exact(scenario, why), say!(method_grid, cells)]),
    }
}

pub(super) fn why_not_exact(scenario: &Scenario, why: WhyNotExact) -> String {
    let WhyNotExact::NotShown(fault) = why else {
        return say!(not_exact_disturbances);
    };
    let states = states(scenario);
    match fault {
        NotMonotone::Controls => say!(not_exact_controls, count = given_controls(scenario).len()),
        NotMonotone::Ceiling(index) => say!(not_exact_ceiling, state = states[index].label),
        NotMonotone::StateWithStates(index) => {
            say!(not_exact_with_states, state = states[index].label)
        }
        NotMonotone::StateWithControl(index) => {
            say!(not_exact_with_control, state = states[index].label)
        }
        NotMonotone::Indicator(index) => say!(
            not_exact_indicator,
            indicator = scenario.indicator_names()[index]
        ),
        _ => say!(not_exact_other),
    }
}

/// A signed bracket as a phrase. The end that holds is rounded to ask less, and the end that fails
/// to ask more.
pub(super) fn level(quantity: &Quantity, bracket: Bracket, digits: usize) -> String {
    let beyond = quantity.at_best(bracket.upper * quantity.sign(), digits);
    let Some(lower) = bracket.lower else {
        return say!(level_no_better, level = beyond);
    };
    let held = quantity.guaranteed(lower * quantity.sign(), digits);
    let ends_differ = floor_to(lower, digits) != -floor_to(-bracket.upper, digits);
    if !bracket.open || !ends_differ {
        held
    } else if quantity.ceiling {
        say!(level_between, low = beyond, high = held)
    } else {
        say!(level_between, low = held, high = beyond)
    }
}
