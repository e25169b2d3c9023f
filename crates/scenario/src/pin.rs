//! A pinned result: an earlier scenario that travels with this one, to be compared with it.
//!
//! No answer depends on the pin. A file holds it whole, and a link only how it differs.
//!
//! ```
//! use leeway_scenario::{link, pin};
//!
//! let mut scenario = link::open("?preset=toothfish&yield=3500")?.scenario;
//! pin::set(&mut scenario);
//! scenario.thresholds.insert("yield".into(), 4000.0);
//! let opened = link::open(&link::write(&scenario))?.scenario;
//! assert_eq!(pin::pinned(&opened).unwrap()?.thresholds["yield"], 3500.0);
//! # Ok::<(), leeway_scenario::Error>(())
//! ```

use serde_json::Value;

use crate::error::Error;
use crate::format::{Scenario, read};

/// Pins the scenario as it is, without its lesson or an earlier pin.
pub fn set(scenario: &mut Scenario) {
    scenario.view.pinned = Some(Box::new(copy(scenario)));
}

/// What [`set`] would pin.
pub(crate) fn copy(scenario: &Scenario) -> Scenario {
    let mut copy = scenario.clone();
    copy.lesson = None;
    clear(&mut copy);
    copy
}

/// Pins the scenario that has these keys. Only their types are checked, as in a file.
pub(crate) fn set_keys(scenario: &mut Scenario, keys: Value) -> Result<(), Error> {
    let pinned = read::keys(keys).map_err(in_pin)?;
    scenario.view.pinned = Some(Box::new(pinned));
    scenario.check_pin()
}

/// Removes the pin.
pub fn clear(scenario: &mut Scenario) {
    scenario.view.pinned = None;
}

/// The pinned scenario, if there is one. It is checked only here, so that a fault in it does not
/// keep the scenario itself from being answered.
pub fn pinned(scenario: &Scenario) -> Option<Result<Scenario, Error>> {
    let pinned = scenario.view.pinned.as_deref()?;
    Some(pinned.check().map(|()| pinned.clone()).map_err(in_pin))
}

fn in_pin(error: Error) -> Error {
    let place = format!("view.pinned.{}", error.place);
    error.moved_to(place.trim_end_matches('.'))
}
