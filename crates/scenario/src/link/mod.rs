//! A scenario as the part of a link after the page's address.
//!
//! A preset or a lesson's step with a few changes is written out (`?preset=toothfish&yield=4000`).
//! Anything else is packed into one parameter, `s`. `docs/format.md` describes both.

mod dictionary;
mod differences;
mod packed;
mod parameters;
mod patch;
mod short;

use leeway_catalogue::{Language, say};

use self::parameters::Parameters;
use crate::error::{Error, ErrorKind};
use crate::format::Scenario;
use crate::text::shortened;
use crate::{lessons, limits, presets};

/// Up to this length a link is written out, to be read and edited, though packing may shorten it.
const LONGEST_READABLE: usize = 200;

/// The longest link that goes in the query. Hosts refuse long queries, but never see a fragment.
const LONGEST_QUERY: usize = 1_500;

/// The longest link that is opened. Base64 and escapes make a link longer than its scenario.
const LONGEST: usize = 2 * limits::BYTES;

/// Some sites add an `s` of their own, which is no longer than this.
const LONGEST_FOREIGN_S: usize = 40;

/// The most ignored parameters that are reported, and the most characters of each.
const MOST_IGNORED: usize = 10;
const QUOTED: usize = 40;

/// What a link held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    /// The scenario.
    pub scenario: Scenario,
    /// Parameters that are neither Leeway's nor known trackers, and were left out.
    pub ignored: Vec<String>,
}

/// The link to a scenario. It starts with `?`, or with `#` when it is long, and opens as exactly
/// that scenario.
///
/// ```
/// use leeway_scenario::{link, presets};
///
/// let mut scenario = presets::preset("toothfish")?;
/// scenario.thresholds.insert("yield".into(), 4000.0);
/// assert_eq!(link::write(&scenario), "?preset=toothfish&yield=4000");
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn write(scenario: &Scenario) -> String {
    let parameters = match short::write(scenario) {
        Some(written) if written.len() <= LONGEST_READABLE => written,
        written => {
            let packed = format!("s={}", packed::write(scenario));
            let shorter = written.filter(|written| written.len() < packed.len());
            shorter.unwrap_or(packed)
        }
    };
    let opening = if parameters.len() > LONGEST_QUERY {
        '#'
    } else {
        '?'
    };
    format!("{opening}{parameters}")
}

/// Opens a link, with or without the page's address. One that names no scenario opens the first
/// preset.
///
/// ```
/// let opened = leeway_scenario::link::open("https://example.org/?preset=tuna&catch=30000&ref=x")?;
/// assert_eq!(opened.scenario.thresholds["catch"], 30_000.0);
/// assert_eq!(opened.ignored, ["ref"]);
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn open(link: &str) -> Result<Opened, Error> {
    if link.len() > LONGEST {
        return Err(
            ErrorKind::too_large(link.len(), LONGEST).at("", say!(link_too_long, most = LONGEST))
        );
    }
    let mut parameters = Parameters::of(link);
    let preset = parameters.values("preset").next();
    let packed = parameters.values("s").max_by_key(|data| data.len());
    if let Some(data) = packed
        && (preset.is_none() || data.len() > LONGEST_FOREIGN_S)
    {
        return Ok(Opened {
            scenario: packed::open(data)?,
            ignored: vec![],
        });
    }
    let lesson = parameters.values("lesson").next();
    let base = if let (Some(name), None) = (lesson, preset) {
        // Links count steps from 1. One that is no number becomes 0, which is refused.
        let step: usize = parameters
            .values("step")
            .next()
            .map_or(1, |step| step.parse().unwrap_or(0));
        let base = lessons::open(&lessons::named(name), step.wrapping_sub(1), false)?;
        parameters.remove(&["lesson", "step"]);
        base
    } else {
        presets::preset(preset.unwrap_or(presets::FIRST)).map_err(faulty)?
    };
    let (scenario, ignored) = short::open(&base, &parameters).map_err(faulty)?;
    let ignored = ignored
        .into_iter()
        .filter(|name| !parameters::is_tracker(name))
        .take(MOST_IGNORED);
    Ok(Opened {
        scenario,
        ignored: ignored.map(|name| shortened(name, QUOTED)).collect(),
    })
}

fn faulty(error: Error) -> Error {
    error.retold(|fault| say!(link_faulty, fault))
}

/// The language that a link asks for with `lang`, if the catalogue has it.
pub fn language(link: &str) -> Option<Language> {
    Parameters::of(link)
        .values(parameters::LANGUAGE)
        .find_map(Language::tagged)
}
