//! The rules for plurals, from Unicode's CLDR.

const MILLION: f64 = 1e6;

/// A number's plural category in the language with this tag. A language that is not named here has
/// the English rule.
///
/// Leeway writes no zero at the end of a fraction, so a number's value decides.
pub(crate) fn category(tag: &str, number: f64) -> &'static str {
    let size = number.abs();
    match tag {
        // “Un millón de años”, “un million d’années”.
        "es" | "fr" if size > 0.0 && size % MILLION == 0.0 => "many",
        "fr" if size < 2.0 => "one",
        _ if size == 1.0 => "one",
        _ => "other",
    }
}

#[cfg(test)]
mod tests {
    use super::category;

    #[test]
    fn each_language_has_its_own_singular() {
        for (number, expected) in [
            (0.0, ["other", "other", "one"]),
            (1.0, ["one", "one", "one"]),
            (-1.0, ["one", "one", "one"]),
            (1.5, ["other", "other", "one"]),
            (2.0, ["other", "other", "other"]),
            (3e6, ["other", "many", "many"]),
            (3e6 + 1.0, ["other", "other", "other"]),
        ] {
            let found = ["en", "es", "fr"].map(|tag| category(tag, number));
            assert_eq!(found, expected, "{number}");
        }
    }
}
