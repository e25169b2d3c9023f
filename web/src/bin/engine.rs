//! The engine of the npm package. `web/package/index.js` gives it objects in place of JSON text.

use leeway_catalogue::{Language, say};
use leeway_charts::Sheet;
use leeway_scenario::text::comma_list;
use leeway_scenario::{Error, Scenario, link};
use serde_json::{Map, Value};
use wasm_bindgen::prelude::*;

fn main() {
    console_error_panic_hook::set_once();
    leeway_catalogue::embed_translations();
}

fn is_link(source: &str) -> bool {
    !source.trim_start().starts_with('{') && source.contains(['?', '#'])
}

/// The keys of a call's options, which come as JSON.
struct Options(Map<String, Value>);

impl Options {
    /// Reads the options, of which only the `known` ones may be given, and takes up their language,
    /// or else that of the source if it is a link, or else English.
    fn read(json: &str, known: &[&str], source: &str) -> Result<Self, Error> {
        let of_link = link::language(source).filter(|_| is_link(source));
        of_link.unwrap_or(Language::ENGLISH).make_current();
        let options = Self(serde_json::from_str(json).unwrap_or_default());
        if let Some(tag) = options.get("lang", Value::as_str)? {
            language(tag)?.make_current();
        }
        match options.0.keys().find(|key| !known.contains(&key.as_str())) {
            Some(key) => Err(Error::new(
                key,
                say!(cli_unknown_option, names = comma_list(known)),
            )),
            None => Ok(options),
        }
    }

    fn get<'a, T>(
        &'a self,
        key: &str,
        read: fn(&'a Value) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        match self.0.get(key).filter(|value| !value.is_null()).map(read) {
            Some(None) => Err(Error::new(key, say!(cli_option_type))),
            given => Ok(given.flatten()),
        }
    }
}

fn language(tag: &str) -> Result<Language, Error> {
    Language::tagged(tag).ok_or_else(|| {
        let tags: Vec<&str> = Language::all().into_iter().map(Language::tag).collect();
        Error::new(
            "lang",
            say!(cli_unknown_language, tag, tags = comma_list(&tags)),
        )
    })
}

/// Reads a link or the text of a scenario file.
fn read(source: &str) -> Result<Scenario, Error> {
    if is_link(source) {
        Ok(link::open(source)?.scenario)
    } else {
        Scenario::from_json(source)
    }
}

/// The same, for a call whose only option is the language.
fn read_with(source: &str, options: &str) -> Result<Scenario, Error> {
    Options::read(options, &["lang"], source)?;
    read(source)
}

/// The report on a scenario, as JSON.
#[wasm_bindgen]
pub fn run(source: &str, options: &str) -> Result<String, JsError> {
    let report = leeway_scenario::run(&read_with(source, options)?)?;
    Ok(report.to_json().to_string())
}

/// The scenario, checked, as JSON.
#[wasm_bindgen]
pub fn open(source: &str, options: &str) -> Result<String, JsError> {
    Ok(read_with(source, options)?.to_json())
}

/// One of a scenario's charts, as SVG.
#[wasm_bindgen]
pub fn plot(source: &str, options: &str) -> Result<String, JsError> {
    let options = Options::read(options, &["chart", "size", "font", "lang"], source)?;
    let size = options.get("size", Value::as_str)?.unwrap_or("page");
    let sheet = Sheet::named(size, options.get("font", Value::as_f64)?)?;
    let chart = options.get("chart", Value::as_u64)?.unwrap_or(1);
    let chart = usize::try_from(chart).unwrap_or(usize::MAX);
    Ok(leeway_charts::plot(&read(source)?, chart, &sheet)?)
}

/// The refusal of a number that JSON cannot hold, and so that only JavaScript can find.
#[wasm_bindgen(js_name = notFinite)]
pub fn not_finite(key: &str, given: &str, tag: &str) -> String {
    let language = Language::tagged(tag).unwrap_or(Language::ENGLISH);
    language.during(|| say!(error_not_finite, key, given))
}

/// The link to a scenario.
#[wasm_bindgen(js_name = link)]
pub fn write_link(source: &str, options: &str) -> Result<String, JsError> {
    Ok(link::write(&read_with(source, options)?))
}
