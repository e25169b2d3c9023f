//! Numbers as people type them.

use leeway_catalogue::say;

use super::numbers::typed;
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
    /// The one that the current language writes.
    pub fn of_language() -> Self {
        if say!(number_decimal_mark) == "," {
            Self::Comma
        } else {
            Self::Point
        }
    }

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
/// its decimal mark. It reads the same in every language, as links and files need.
pub fn read_number(text: &str, mark: Option<DecimalMark>) -> Result<f64, Error> {
    read_either_way(text, mark.or(likely_mark(text, DecimalMark::Point)))
}

/// Reads a number that a user of the current language has typed, with either decimal mark.
///
/// One that could be read both ways is taken as the language writes it, if that is safe, and is
/// otherwise refused. So with a decimal comma `3,125` is a fraction, and `3.125` and `3,000` are
/// refused.
pub fn read_typed(text: &str) -> Result<f64, Error> {
    read_typed_among(text, None)
}

/// Like [`read_typed`], for a cell whose neighbours may show their decimal `mark`.
pub(super) fn read_typed_among(text: &str, mark: Option<DecimalMark>) -> Result<f64, Error> {
    read_either_way(text, mark.or(likely_mark(text, DecimalMark::of_language())))
}

/// The decimal mark of a number that could be read both ways, if its writer's `usual` one is a safe
/// guess.
fn likely_mark(text: &str, usual: DecimalMark) -> Option<DecimalMark> {
    let is_safe = match usual {
        DecimalMark::Point => !text.contains(','),
        // Many in Peru write three thousand as `3,000`. Leeway never ends a fraction with a zero,
        // so refusing those loses nothing that it shows.
        DecimalMark::Comma => !text.contains('.') && !text.trim().ends_with('0'),
    };
    is_safe.then_some(usual)
}

/// Reads a number under whichever decimal mark fits it. If both do, `mark` must decide.
fn read_either_way(text: &str, mark: Option<DecimalMark>) -> Result<f64, Error> {
    match (
        read(text, DecimalMark::Point),
        read(text, DecimalMark::Comma),
    ) {
        (Some(with_point), Some(with_comma)) if with_point != with_comma => match mark {
            Some(DecimalMark::Point) => Ok(with_point),
            Some(DecimalMark::Comma) => Ok(with_comma),
            None => {
                let message = say!(
                    error_ambiguous_number,
                    text = shortened(text.trim(), QUOTED),
                    first = typed(with_point),
                    second = typed(with_comma)
                );
                Err(ErrorKind::AmbiguousNumber {
                    with_point,
                    with_comma,
                }
                .at("", message))
            }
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
pub(super) fn read(text: &str, mark: DecimalMark) -> Option<f64> {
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
