//! Numbers as people read them. The signs come from the catalogue's `formats.ftl`.

use leeway_catalogue::{Value, say};

/// A number that is within this share of a round one counts as round, since the last bits of a
/// computed value are noise.
const ROUNDING: f64 = 1e-12;

/// Numbers of these sizes are written without an exponent.
const PLAIN_SIZES: std::ops::Range<f64> = 1e-5..1e12;

/// The digits in each group of a large number.
const GROUP: usize = 3;

/// A share under this is written to two digits, and any other to three.
const SMALL_SHARE: f64 = 0.1;

/// A number rounded to `digits` significant digits.
pub fn round_to(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.max(1) - 1)
        .parse()
        .unwrap_or(value)
}

/// Like [`round_to`], but never above the value.
pub fn floor_to(value: f64, digits: usize) -> f64 {
    let nearest = round_to(value, digits);
    if nearest <= value + ROUNDING * value.abs() {
        return nearest;
    }
    let magnitude = libm::floor(libm::log10(value.abs()));
    let last_digit = libm::pow(10.0, magnitude + 1.0 - digits as f64);
    round_to(nearest - last_digit, digits)
}

/// A number to `digits` significant digits, with thousands separated: `32,400`, `0.0412`, `1.4e15`.
pub fn rounded(value: f64, digits: usize) -> String {
    if value == f64::INFINITY {
        return say!(number_unlimited);
    } else if !value.is_finite() {
        return say!(number_undefined);
    }
    let plain = exact(round_to(value, digits).abs());
    let (whole, rest) = plain.split_at(plain.find(['.', 'e']).unwrap_or(plain.len()));
    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index).is_multiple_of(GROUP) {
            text += &say!(number_group_separator);
        }
        text.push(digit);
    }
    text + &with_decimal_mark(rest)
}

/// Like [`rounded`], but never above the value: for a level that is promised.
pub fn rounded_down(value: f64, digits: usize) -> String {
    rounded(floor_to(value, digits), digits)
}

/// Like [`rounded`], but never below the value: for a level that cannot be passed.
pub fn rounded_up(value: f64, digits: usize) -> String {
    rounded(0.0 - floor_to(-value, digits), digits)
}

/// The shortest text that reads back as exactly this number: `32356`, `0.15`, `4.845e-8`. It is the
/// same in every language, as links and files need.
pub fn exact(value: f64) -> String {
    if value == 0.0 || PLAIN_SIZES.contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// A number as an input box shows it: [`exact`], with the language's decimal mark.
/// [`read_typed`](super::read_typed) reads it back.
pub fn typed(value: f64) -> String {
    with_decimal_mark(&exact(value))
}

/// Digits as Rust writes them, with the language's decimal mark.
pub(crate) fn with_decimal_mark(digits: &str) -> String {
    digits.replace('.', &say!(number_decimal_mark))
}

/// A share as a percentage, to two or three digits: `40%`.
pub fn percent(share: f64) -> String {
    let digits = if share.abs() < SMALL_SHARE { 2 } else { 3 };
    percentage(&rounded(100.0 * share, digits))
}

/// Percentage points, to the nearest whole one.
pub(crate) fn whole_percent(points: f64) -> String {
    percentage(&format!("{points:.0}"))
}

/// A written number with the per cent sign.
pub fn percentage(number: &str) -> String {
    say!(number_percent, number)
}

/// A count or a length of time in a message. It is written in full, with separators, and decides a
/// plural.
#[derive(Clone, Copy)]
pub(crate) struct Count(pub f64);

impl Count {
    /// Enough digits for any count, and few enough to drop the error of adding up short steps.
    pub const DIGITS: usize = 12;

    pub fn of(count: usize) -> Self {
        Self(count as f64)
    }
}

impl Value for Count {
    fn text(&self) -> String {
        rounded(self.0, Self::DIGITS)
    }

    fn count(&self) -> Option<f64> {
        Some(self.0)
    }
}
