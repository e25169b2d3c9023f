//! Numbers as people type them.

use super::shortened;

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
        if self == Self::Point {
            ('.', ',')
        } else {
            (',', '.')
        }
    }
}

/// Reads one number with either decimal mark. `1,234` could be two numbers and is refused; `1.234` is a fraction.
pub fn parse_number(text: &str) -> Result<f64, String> {
    parse_number_with(text, None)
}

/// Reads a number, using `mark` (what its neighbours use) only if the number itself does not show its decimal mark.
pub fn parse_number_with(text: &str, mark: Option<DecimalMark>) -> Result<f64, String> {
    let quoted = || shortened(text.trim(), 40);
    match (
        read(text, DecimalMark::Point),
        read(text, DecimalMark::Comma),
    ) {
        (Some(point), Some(comma)) if point != comma => match mark {
            Some(DecimalMark::Comma) => Ok(comma),
            None if text.contains(',') => Err(format!(
                "“{}” could mean {point} or {comma}: write it in one of those ways",
                quoted()
            )),
            _ => Ok(point),
        },
        (Some(value), _) | (_, Some(value)) => Ok(value),
        (None, None) if text.trim().is_empty() => Err("a number is needed".into()),
        (None, None) => Err(format!("“{}” is not a number", quoted())),
    }
}

/// The decimal mark that some cells show, unless none shows one or they disagree.
pub fn decimal_mark<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<DecimalMark> {
    let (mut points, mut commas) = (false, false);
    for cell in cells.into_iter().filter(|cell| cell.contains(['.', ','])) {
        let (point, comma) = (
            read(cell, DecimalMark::Point).is_some(),
            read(cell, DecimalMark::Comma).is_some(),
        );
        points |= point && !comma;
        commas |= comma && !point;
    }
    (points != commas).then_some(if points {
        DecimalMark::Point
    } else {
        DecimalMark::Comma
    })
}

fn read(text: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, thousands) = mark.signs();
    let text = text.trim();
    let (negative, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let (digits, exponent) = text
        .split_once(['e', 'E', 'D'])
        .map_or((text, None), |(a, b)| (a, Some(b)));
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let groups: Vec<&str> = whole
        .split([thousands, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'])
        .collect();
    let grouped = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && exponent.is_none()
        && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    if !(groups.len() == 1 || grouped) || !is_digits(&whole) || !is_digits(fraction) {
        return None;
    }
    let value: f64 = format!(
        "{whole}.{fraction}e{}",
        exponent.unwrap_or("0").replace('−', "-")
    )
    .parse()
    .ok()?;
    value
        .is_finite()
        .then_some(if negative { -value } else { value })
}
