//! Numbers as people type them.

use leeway_catalogue::say;

use super::phrases::shortened;
use crate::error::{Error, ErrorKind};

/// The most characters of a faulty number that a message quotes.
const QUOTED: usize = 40;

/// What separates thousands under either decimal mark: spaces of several widths, and the Swiss
/// apostrophe.
const OTHER_SEPARATORS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The sign between the whole part of a number and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

impl DecimalMark {
    /// The decimal mark and the thousands separator.
    fn signs(self) -> (char, char) {
        match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        }
    }
}

/// Reads one number with either decimal mark. `1,234` could be two numbers and is refused; `1.234`
/// is a fraction.
pub fn parse_number(text: &str) -> Result<f64, String> {
    parse_number_with(text, None)
}

/// Like [`read_number`], with only the message of a refusal.
pub fn parse_number_with(text: &str, mark: Option<DecimalMark>) -> Result<f64, String> {
    read_number(text, mark).map_err(|error| error.message)
}

/// Reads a number, using `mark` (what its neighbours use) only if the number itself does not show
/// its decimal mark.
pub fn read_number(text: &str, mark: Option<DecimalMark>) -> Result<f64, Error> {
    match (
        read(text, DecimalMark::Point),
        read(text, DecimalMark::Comma),
    ) {
        (Some(with_point), Some(with_comma)) if with_point != with_comma => match mark {
            Some(DecimalMark::Comma) => Ok(with_comma),
            None if text.contains(',') => {
                let message = say!(
                    error_ambiguous_number,
                    text = shortened(text.trim(), QUOTED),
                    first = with_point.to_string(),
                    second = with_comma.to_string()
                );
                Err(ErrorKind::AmbiguousNumber {
                    with_point,
                    with_comma,
                }
                .at("", message))
            }
            Some(DecimalMark::Point) | None => Ok(with_point),
        },
        (Some(value), _) | (_, Some(value)) => Ok(value),
        (None, None) if text.trim().is_empty() => {
            Err(ErrorKind::Missing.at("", say!(error_number_needed)))
        }
        (None, None) => {
            let message = say!(error_not_a_number, text = shortened(text.trim(), QUOTED));
            Err(ErrorKind::WrongType.at("", message))
        }
    }
}

/// The decimal mark that some cells show, unless none shows one or they disagree.
pub fn decimal_mark<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<DecimalMark> {
    let mut shows_point = false;
    let mut shows_comma = false;
    for cell in cells.into_iter().filter(|cell| cell.contains(['.', ','])) {
        match (
            read(cell, DecimalMark::Point),
            read(cell, DecimalMark::Comma),
        ) {
            (Some(_), None) => shows_point = true,
            (None, Some(_)) => shows_comma = true,
            (Some(_), Some(_)) | (None, None) => {}
        }
    }
    match (shows_point, shows_comma) {
        (true, false) => Some(DecimalMark::Point),
        (false, true) => Some(DecimalMark::Comma),
        (true, true) | (false, false) => None,
    }
}

/// The number, if the text is one under this decimal mark.
fn read(text: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, thousands) = mark.signs();
    let text = text.trim();
    let (is_negative, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    // Fortran writes an exponent with a D.
    let (digits, exponent) = match text.split_once(['e', 'E', 'D']) {
        Some((digits, exponent)) => (digits, Some(exponent)),
        None => (text, None),
    };
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole
        .split(|sign| sign == thousands || OTHER_SEPARATORS.contains(&sign))
        .collect();
    if groups.len() > 1 && (exponent.is_some() || !are_thousands(&groups)) {
        return None;
    }
    let whole = groups.concat();
    if !whole
        .bytes()
        .chain(fraction.bytes())
        .all(|byte| byte.is_ascii_digit())
    {
        return None;
    }
    let exponent = exponent.unwrap_or("0").replace('−', "-");
    let value: f64 = format!("{whole}.{fraction}e{exponent}").parse().ok()?;
    value
        .is_finite()
        .then_some(if is_negative { -value } else { value })
}

/// Whether the groups of a number's whole part are as separators of thousands would leave them.
fn are_thousands(groups: &[&str]) -> bool {
    (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
}
