//! From JSON to a scenario whose keys have the right types.

use leeway_catalogue::say;
use serde_json::Value;

use super::model::ModelKind;
use super::question::QuestionKind;
use super::scenario::{Scenario, VERSION};
use super::typed;
use crate::error::{Error, ErrorKind};
use crate::limits;

/// Refuses a file that is too large to be a scenario.
pub(super) fn check_size(found: usize) -> Result<(), Error> {
    if found <= limits::BYTES {
        return Ok(());
    }
    let message = say!(error_scenario_too_large, found, most = limits::BYTES);
    Err(ErrorKind::too_large(found, limits::BYTES).at("", message))
}

pub(super) fn check_version(found: u64) -> Result<(), Error> {
    let newest = u64::from(VERSION);
    if found == 0 {
        let kind = ErrorKind::OutOfRange {
            value: 0.0,
            least: 1.0,
            most: VERSION.into(),
        };
        return Err(kind.at("version", say!(error_version_zero)));
    } else if found > newest {
        let message = say!(error_version_newer, found, newest);
        return Err(ErrorKind::NewerVersion { found, newest }.at("version", message));
    }
    Ok(())
}

/// Reads a scenario's keys. Its version is looked at first, since a newer one may have keys that
/// are unknown here.
pub(super) fn scenario(value: Value) -> Result<Scenario, Error> {
    if !value.is_object() {
        return Err(ErrorKind::WrongType.at("", say!(error_not_a_scenario)));
    }
    if let Some(version) = value["version"].as_u64() {
        check_version(version)?;
    }
    keys(value)
}

/// Reads a scenario's keys, checking only their types.
pub(crate) fn keys(mut value: Value) -> Result<Scenario, Error> {
    if value["model"]["kind"] == ModelKind::Equations.key() {
        let kind = &value["question"]["kind"];
        let is_frontier = *kind == QuestionKind::Frontier.key();
        if is_frontier || *kind == QuestionKind::Maximin.key() {
            choose_indicator(&mut value, "of", "against", "yield");
        }
        if is_frontier {
            choose_indicator(&mut value, "against", "of", "ssb");
        }
    }
    typed::read(&value).map_err(|mismatch| Error::from(&mismatch))
}

/// Fills in a question's `key`, if it is left out. Equations have no indicator with the `usual`
/// name unless the user says so, and then the first that the `other_key` has not taken stands in.
fn choose_indicator(scenario: &mut Value, key: &str, other_key: &str, usual: &str) {
    if !scenario["question"][key].is_null() {
        return;
    }
    let taken = &scenario["question"][other_key];
    let indicators = scenario["model"]["indicators"]
        .as_array()
        .into_iter()
        .flatten();
    let free: Vec<&Value> = indicators
        .map(|indicator| &indicator["name"])
        .filter(|name| *name != taken)
        .collect();
    let chosen = free.iter().find(|name| **name == usual).or(free.first());
    // An empty name is refused later, with the advice to add an indicator.
    scenario["question"][key] = chosen.map_or("".into(), |&name| name.clone());
}
