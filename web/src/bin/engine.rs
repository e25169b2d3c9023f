//! The engine of the npm package. `web/package/index.js` gives it objects in place of JSON text.

use leeway_catalogue::say;
use leeway_scenario::{Error, Scenario, link};
use wasm_bindgen::prelude::*;

fn main() {
    console_error_panic_hook::set_once();
    leeway_catalogue::embed_translations();
}

/// Reads a link or the text of a scenario file.
fn read(source: &str) -> Result<Scenario, Error> {
    if source.trim_start().starts_with('{') || !source.contains(['?', '#']) {
        Scenario::from_json(source)
    } else {
        Ok(link::open(source)?.scenario)
    }
}

/// The report on a scenario, as JSON.
#[wasm_bindgen]
pub fn run(source: &str) -> Result<String, JsError> {
    Ok(leeway_scenario::run(&read(source)?)?.to_json().to_string())
}

/// The scenario, checked, as JSON.
#[wasm_bindgen]
pub fn open(source: &str) -> Result<String, JsError> {
    Ok(read(source)?.to_json())
}

/// The refusal of a number that JSON cannot hold, and so that only JavaScript can find.
#[wasm_bindgen(js_name = notFinite)]
pub fn not_finite(key: &str, given: &str) -> String {
    say!(error_not_finite, key, given)
}

/// The link to a scenario.
#[wasm_bindgen(js_name = link)]
pub fn write_link(source: &str) -> Result<String, JsError> {
    Ok(link::write(&read(source)?))
}
