//! The terms of the field, and what each means.

use leeway_catalogue::messages;

use crate::per_language::PerLanguage;

/// Each has the messages `term_KEY` and `term_KEY_meaning`.
const KEYS: [&str; 12] = [
    "surplus",
    "threshold",
    "kernel",
    "horizon",
    "spawning_stock",
    "frontier",
    "msy",
    "blim",
    "recruitment",
    "disturbances",
    "robust_kernel",
    "shortfall",
];

/// Each term with its meaning, in the current language.
pub fn terms() -> &'static [(String, String)] {
    static ALL: PerLanguage<(String, String)> = PerLanguage::new();
    ALL.get(|| KEYS.into_iter().filter_map(term).collect())
}

fn term(key: &str) -> Option<(String, String)> {
    let term = messages::terms(&format!("term_{key}"))?;
    Some((term, messages::terms(&format!("term_{key}_meaning"))?))
}
