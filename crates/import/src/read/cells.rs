//! Cells as numbers, ages and years.

use std::ops::{Range, RangeInclusive};

use leeway_catalogue::say;
use leeway_scenario::text::{DecimalMark, decimal_mark, read_number, shortened, typed};
use leeway_scenario::{Error, ErrorKind};

use super::content::at_line;
use crate::names::{has_any, words};

/// The cells with each sign that are looked at for the decimal mark. Each is read both ways, so a
/// sample has to do for a large file.
const SAMPLE: usize = 3_000;

/// No assessment has a larger number, and products of these stay within a scenario's limit.
const LARGEST: f64 = 1e25;

/// By custom, this number marks a missing value.
const MISSING_NUMBER: f64 = -1.0;

/// The other marks of a missing value, in lower case.
const MISSING: [&str; 16] = [
    "",
    ".",
    "_",
    "-",
    "–",
    "—",
    "na",
    "n/a",
    "nan",
    "-nan",
    "nan(ind)",
    "-nan(ind)",
    "null",
    "none",
    "#n/a",
    "nd",
];

/// A whole number that is a label is smaller than this.
const LARGEST_LABEL: f64 = 1e6;

/// Years and ages do not overlap, which tells one kind of label from the other.
pub(super) const YEARS: RangeInclusive<i32> = 1000..=3000;
pub(super) const AGES: Range<i32> = 0..1000;

/// The words that may stand around the number of an age.
const AROUND_AN_AGE: [&str; 15] = [
    "age",
    "ages",
    "edad",
    "a",
    "x",
    "gp",
    "group",
    "plus",
    "plusgroup",
    "plusgp",
    "ans",
    "anos",
    "years",
    "歳",
    "歳以上",
];

/// The headings of a column of seasons.
pub(super) const SEASONS: &str =
    "season seas step quarter qtr half semester trimestre semestre temporada saison";

/// A number in a longer heading is a year only after this, since `N (1000)` gives a unit.
const EARLIEST_IN_HEADING: i32 = 1800;

/// A longer cell is a remark, and no header.
const LONGEST_HEADER: usize = 39;

/// The most characters of a number that a message quotes.
const QUOTED: usize = 30;

/// Reads the numbers of one file, whose cells share a decimal mark.
#[derive(Clone, Copy)]
pub(super) struct Numbers {
    mark: Option<DecimalMark>,
    /// Whether `1.234` could be a thousand and more, as it could in a file with semicolons that
    /// shows no decimals.
    distrusts_points: bool,
}

impl Numbers {
    pub fn new<'a>(cells: impl Iterator<Item = &'a str> + Clone, has_semicolons: bool) -> Self {
        let [points, commas] = ['.', ','].map(|sign| {
            cells
                .clone()
                .filter(move |cell| cell.contains(sign) && !cell.contains('e'))
                .take(SAMPLE)
        });
        let mark = decimal_mark(
            points
                .chain(commas.clone())
                .map(|cell| cell.trim_end_matches('%')),
        );
        let is_mixed = decimal_mark(commas) == Some(DecimalMark::Comma);
        Self {
            mark,
            distrusts_points: mark.is_none() && (has_semicolons || is_mixed),
        }
    }

    /// A cell's number, or `None` if it is marked as missing.
    pub fn read(self, cell: &str) -> Result<Option<f64>, Error> {
        let cell = cell.trim().trim_matches('"');
        // Nearly every cell takes this short way, which is what makes a large report quick.
        let is_plain = self.mark != Some(DecimalMark::Comma) && !self.distrusts_points;
        let value = match cell.parse::<f64>() {
            Ok(value) if is_plain && value.is_finite() => value,
            _ if is_missing(cell) => return Ok(None),
            _ => self.read_as_typed(cell)?,
        };
        if value.abs() > LARGEST {
            let kind = ErrorKind::OutOfRange {
                value,
                least: -LARGEST,
                most: LARGEST,
            };
            return Err(kind.at("", say!(read_too_large, cell = shortened(cell, QUOTED))));
        }
        Ok((value != MISSING_NUMBER).then_some(value))
    }

    /// A number with separators, a decimal comma or a per cent sign.
    fn read_as_typed(self, cell: &str) -> Result<f64, Error> {
        let (digits, divisor) = match cell.strip_suffix('%') {
            Some(digits) => (digits, 100.0),
            None => (cell, 1.0),
        };
        let value = read_number(digits, self.mark)?;
        let with_comma = read_number(digits, Some(DecimalMark::Comma))?;
        if self.distrusts_points && with_comma != value {
            let message = say!(
                read_ambiguous,
                cell,
                first = typed(value),
                second = typed(with_comma)
            );
            return Err(ErrorKind::AmbiguousNumber {
                with_point: value,
                with_comma,
            }
            .at("", message));
        }
        Ok(value / divisor)
    }

    /// Like [`read`](Self::read), naming the line in a fault.
    pub fn at(self, line: usize, cell: &str) -> Result<Option<f64>, Error> {
        self.read(cell).map_err(|fault| at_line(line, fault))
    }

    /// Whether a cell holds a number that is not marked as missing.
    pub fn holds_number(self, cell: &str) -> bool {
        matches!(self.read(cell), Ok(Some(_)))
    }
}

/// A cell with ASCII in place of the wide digits, letters and signs of East Asian keyboards.
pub(super) fn narrowed(cell: &str) -> String {
    const WIDE: RangeInclusive<char> = '！'..='～';
    const OFFSET: u32 = '！' as u32 - '!' as u32;
    if cell.is_ascii() {
        return cell.into();
    }
    let narrow = |sign: char| {
        if WIDE.contains(&sign) {
            char::from((u32::from(sign) - OFFSET) as u8)
        } else {
            sign
        }
    };
    cell.chars().map(narrow).collect()
}

/// Whether a cell looks like a number, or is marked as missing.
pub(super) fn is_value(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['-', '+', '.', ',']);
    let is_word = |sign: char| sign.is_alphabetic() && !matches!(sign, 'e' | 'E');
    let is_number =
        digits.starts_with(|sign: char| sign.is_ascii_digit()) && !cell.contains(is_word);
    is_number || is_missing(cell)
}

fn is_missing(cell: &str) -> bool {
    // Old Windows programs write a NaN as `1.#QNAN` or `-1.#IND`.
    MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(cell)) || cell.contains(".#")
}

/// A whole number, however a spreadsheet has written it: `1990`, `1990.0`, `1,990`, `1.99e3`.
pub(super) fn whole(cell: &str) -> Option<i32> {
    let cell = cell.trim().trim_matches('"');
    if let Ok(number) = cell.parse() {
        return Some(number);
    }
    let mut readings = [DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .filter_map(|mark| read_number(cell, Some(mark)).ok());
    let value = readings.find(|value| value.fract() == 0.0 && value.abs() < LARGEST_LABEL)?;
    Some(value as i32)
}

/// A year, from a label such as `1990`, `X1990` or `2016*`.
pub(super) fn plain_year(cell: &str) -> Option<i32> {
    let digits = cell
        .trim()
        .trim_start_matches(['X', 'x', 'Y', 'y'])
        .trim_end_matches(['*', '年']);
    whole(digits).filter(|year| YEARS.contains(year))
}

/// Likewise, or from a date, or the first of a fishing year such as `1990/91`.
pub(super) fn year(cell: &str) -> Option<i32> {
    const MONTHS: RangeInclusive<i32> = 1..=12;
    const DAYS: RangeInclusive<i32> = 1..=31;
    const CENTURY: i32 = 100;
    if let Some(year) = plain_year(cell) {
        return Some(year);
    }
    let date = cell.trim_start_matches('X').split([' ', 'T']).next()?;
    let numbers = date.split(['-', '/', '.']).map(|part| part.parse().ok());
    let year = match numbers.collect::<Option<Vec<i32>>>()?[..] {
        [year, month, day] if MONTHS.contains(&month) && DAYS.contains(&day) => year,
        [day, month, year] if DAYS.contains(&day) && DAYS.contains(&month) => year,
        [year, next] if YEARS.contains(&year) && !date.contains('.') => {
            (next == year + 1 || next == (year + 1) % CENTURY).then_some(year)?
        }
        _ => return None,
    };
    YEARS.contains(&year).then_some(year)
}

/// The year in a heading such as `N 2020`.
pub(super) fn year_in(heading: &str) -> Option<i32> {
    let words = words(heading);
    let mut years = words.iter().filter_map(|word| plain_year(word));
    years.find(|&year| year > EARLIEST_IN_HEADING)
}

/// The two parts of a heading such as `Age 1, 2nd half`, or else the whole of it.
pub(super) fn split_season(heading: &str) -> (&str, Option<i32>) {
    let Some((label, rest)) = heading.rsplit_once([',', '(']) else {
        return (heading, None);
    };
    let words = words(rest);
    match words.iter().find_map(|word| word.parse().ok()) {
        Some(season) if has_any(&words, SEASONS) || has_any(&words, "q") => (label, Some(season)),
        _ => (heading, None),
    }
}

/// An age, and whether it is a plus group, from a label such as `3`, `Age 3`, `6+` or, after
/// `previous`, `+gp`.
pub(super) fn age(cell: &str, previous: Option<i32>) -> Option<(i32, bool)> {
    // The plus of `1e+1` marks no plus group.
    let may_be_number = !cell.contains('+') || cell.contains(['e', 'E']);
    if may_be_number && let Some(age) = whole(cell) {
        return AGES.contains(&age).then_some((age, false));
    }
    let words = words(cell);
    // R makes `X6.` of `6+`, and `X.gp` of `+gp`.
    let was_plus = cell.starts_with('X') && (cell.ends_with('.') || cell == "X.gp");
    let is_plus = cell.contains('+') || was_plus || has_any(&words, "plus 歳以上");
    let others: Vec<&String> = words
        .iter()
        .filter(|word| !AROUND_AN_AGE.contains(&word.as_str()))
        .collect();
    match others[..] {
        [number] => Some((
            number.parse().ok().filter(|age| AGES.contains(age))?,
            is_plus,
        )),
        [] if is_plus || words.concat().starts_with("plus") => Some((previous? + 1, true)),
        _ => None,
    }
}

pub(super) fn is_age_header(cell: &str) -> bool {
    const NAMES: [&str; 7] = [
        "age",
        "ages",
        "edad",
        "edades",
        "ageclass",
        "年齢",
        "возраст",
    ];
    // `Age 3` is a label, and no header.
    cell.len() <= LONGEST_HEADER
        && words(cell)
            .first()
            .is_some_and(|word| NAMES.contains(&word.as_str()))
        && age(cell, None).is_none()
}

pub(super) fn is_year_header(cell: &str) -> bool {
    const NAMES: [&str; 11] = [
        "year", "years", "yr", "ano", "anio", "anos", "annee", "annees", "年", "年度", "год",
    ];
    cell.len() <= LONGEST_HEADER && NAMES.contains(&words(cell).concat().as_str())
}
