//! Messages about names that are not known.

use leeway_core::nearest_name;

use super::shortened;

/// Says that `name` is no known `what`, and suggests the nearest that is.
pub(crate) fn unknown(what: &str, name: &str, known: &[&str]) -> String {
    let fault = format!("unknown {what} “{}”", shortened(name, 60));
    match nearest_name(name, known.iter().copied()) {
        Some((nearest, _)) if close_to(name, known) || known.len() == 1 => {
            format!("{fault}; did you mean “{nearest}”?")
        }
        Some((nearest, _)) => format!(
            "{fault}; the nearest is “{nearest}”, and the choices are: {}",
            known.join(", ")
        ),
        None => format!("{fault}; there is none here"),
    }
}

/// Whether `name` looks like a slip for one of the known names.
pub(crate) fn close_to(name: &str, known: &[&str]) -> bool {
    nearest_name(name, known.iter().copied())
        .is_some_and(|(nearest, edits)| 3 * edits <= nearest.chars().count())
}
