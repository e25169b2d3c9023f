//! The names of starts.

use leeway_catalogue::say;

use crate::findings::start_in_need::StartInNeed;
use crate::format::{Scenario, Start};
use crate::text::percent;

pub(super) fn in_need(scenario: &Scenario, found: &StartInNeed) -> Start {
    match found {
        StartInNeed::Own(index) => scenario.starts[*index].clone(),
        StartInNeed::Depleted { share, state } => {
            Start::new(say!(start_depleted, share = percent(*share)), state.clone())
        }
        StartInNeed::InCrisis(state) => Start::new(say!(start_in_crisis), state.clone()),
    }
}
