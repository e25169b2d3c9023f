//! Lists of years or ages, such as `1990, 2014-2016`.

use std::ops::RangeInclusive;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use crate::table::ANY_YEAR;

/// What may stand between the ends of a range, in English, Spanish and French.
const RANGE_WORDS: [&str; 4] = [" - ", " to ", " a ", " à "];

/// Reads a list, all of which must be among `allowed`. `what` is a variant of the message
/// `import_list_outside`.
pub(crate) fn read_list(text: &str, allowed: &[i32], what: &str) -> Result<Vec<i32>, Error> {
    let mut text = text.to_owned();
    for word in RANGE_WORDS {
        text = text.replace(word, "-");
    }
    let parts = text.split([',', ';', ' ']).filter(|part| !part.is_empty());
    let ranges: Option<Vec<_>> = parts.map(|part| read_range(part, allowed)).collect();
    let Some(ranges) = ranges.filter(|ranges| !ranges.is_empty()) else {
        return Err(ErrorKind::Inconsistent.at(
            "",
            say!(import_list_outside, what, allowed = write_list(allowed)),
        ));
    };
    Ok(allowed
        .iter()
        .copied()
        .filter(|item| ranges.iter().any(|range| range.contains(item)))
        .collect())
}

fn read_range(text: &str, allowed: &[i32]) -> Option<RangeInclusive<i32>> {
    let (from, to) = text.split_once(['-', '–', ':']).unwrap_or((text, text));
    let from = from.parse().ok()?;
    let to = to.parse().ok()?;
    (from <= to && allowed.contains(&from) && allowed.contains(&to)).then_some(from..=to)
}

/// The inverse of [`read_list`].
pub(crate) fn write_list(items: &[i32]) -> String {
    let dated: Vec<i32> = items
        .iter()
        .copied()
        .filter(|&item| item != ANY_YEAR)
        .collect();
    let runs = dated
        .chunk_by(|item, next| item + 1 == *next)
        .map(|run| match run {
            [first, .., last] => format!("{first}-{last}"),
            _ => run[0].to_string(),
        });
    runs.collect::<Vec<_>>().join(", ")
}

/// Text that was typed, unless it is blank, which leaves the guess in force.
pub(crate) fn typed(text: Option<&String>) -> Option<&str> {
    text.map(String::as_str)
        .filter(|text| !text.trim().is_empty())
}
