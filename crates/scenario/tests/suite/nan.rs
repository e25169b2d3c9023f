//! Finds a NaN, however it is written. The tests of several crates share this file.

use std::fmt::Debug;

use leeway_catalogue::say;

/// The text around the first NaN in a value, whether that is a number or part of a sentence.
///
/// It reads the `Debug` form, because JSON writes a NaN as `null`, just as it does a number that is
/// rightly absent.
pub fn nan_in(value: &impl Debug) -> Option<String> {
    const CONTEXT: usize = 120;
    let mut text = format!("{value:?}");
    // These use the word of an expression, and not in place of a number.
    for sentence in [
        say!(warning_undefined),
        say!(mishap_undefined, duration = ""),
    ] {
        text = text.replace(&sentence, "");
    }
    let at = text.find("NaN").or(text.find(&say!(number_undefined)))?;
    let skipped = text[..at].chars().count().saturating_sub(CONTEXT);
    Some(text.chars().skip(skipped).take(2 * CONTEXT).collect())
}
