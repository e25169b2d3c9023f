//! The examples that come with Leeway. They are ordinary scenario files.
//!
//! Links name them, so the numbers of a released preset never change: a corrected example gets a new name.

use crate::text::unknown;
use crate::{Error, Scenario};

macro_rules! presets {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../presets/", $name, ".json")))),*]
    };
}

const FILES: &[(&str, &str)] = presets![
    "toothfish",
    "late-spawner",
    "ricker",
    "two-sexes",
    "two-species",
    "biscay-anchovy",
    "northern-hake",
    "anchovy-hake",
    "tuna",
    "surplus-production",
    "leslie",
    "uncertain-tuna",
    "manage-tuna",
    "slow-effort",
    "lake",
    "population-growth",
    "consumption",
    "blank"
];

/// The name of the preset that the page opens on.
pub const FIRST: &str = FILES[0].0;

/// The names of the presets, in the order the page lists them.
pub fn names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(name, _)| *name)
}

/// The preset called `name`.
pub fn preset(name: &str) -> Result<Scenario, Error> {
    match FILES.iter().find(|(known, _)| *known == name) {
        Some((_, text)) => Scenario::from_json(text),
        None => Err(Error::new(
            "preset",
            unknown("preset", name, &names().collect::<Vec<_>>()),
        )),
    }
}

/// Every preset, with its name.
pub fn all() -> &'static [(&'static str, Scenario)] {
    static ALL: std::sync::OnceLock<Vec<(&str, Scenario)>> = std::sync::OnceLock::new();
    ALL.get_or_init(|| {
        names()
            .filter_map(|name| Some((name, preset(name).ok()?)))
            .collect()
    })
}
