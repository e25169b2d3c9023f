//! Cells as numbers, ages and years.

use leeway_scenario::text::{DecimalMark, decimal_mark, parse_number_with, shortened};

use crate::role::words;

/// Reads the numbers of one file, whose cells share a decimal mark.
#[derive(Clone, Copy)]
pub(super) struct Numbers {
    mark: Option<DecimalMark>,
    /// Whether `1.234` could be a thousand and more, as it could in a file with semicolons that shows no decimals.
    distrusts_points: bool,
}

impl Numbers {
    pub fn new<'a>(cells: impl Iterator<Item = &'a str> + Clone, has_semicolons: bool) -> Self {
        // Each cell is tried both ways, so a sample has to do for a large file.
        let sample = |sign: char| {
            cells
                .clone()
                .filter(move |cell| cell.contains(sign) && !cell.contains('e'))
                .take(3_000)
        };
        let mark = decimal_mark(
            sample('.')
                .chain(sample(','))
                .map(|cell| cell.trim_end_matches('%')),
        );
        let is_mixed = decimal_mark(sample(',')) == Some(DecimalMark::Comma);
        Self {
            mark,
            distrusts_points: mark.is_none() && (has_semicolons || is_mixed),
        }
    }

    /// A cell's number, or `None` if it is marked as missing. By custom, −1 is such a mark.
    pub fn read(self, cell: &str) -> Result<Option<f64>, String> {
        let cell = cell.trim().trim_matches('"');
        let is_plain = self.mark != Some(DecimalMark::Comma) && !self.distrusts_points;
        let value = match cell
            .parse::<f64>()
            .ok()
            .filter(|value| is_plain && value.is_finite())
        {
            Some(value) => value,
            None if is_missing(cell) => return Ok(None),
            None => {
                let (digits, divisor) = cell
                    .strip_suffix('%')
                    .map_or((cell, 1.0), |digits| (digits, 100.0));
                let value = parse_number_with(digits, self.mark)?;
                let other = parse_number_with(digits, Some(DecimalMark::Comma))?;
                if self.distrusts_points && other != value {
                    return Err(format!(
                        "“{cell}” could mean {value} or {other}, and nothing else in the file says which"
                    ));
                }
                value / divisor
            }
        };
        if value.abs() > 1e25 {
            Err(format!("“{}” is too large", shortened(cell, 30)))
        } else {
            Ok(Some(value).filter(|value| *value != -1.0))
        }
    }

    /// Like [`read`](Self::read), naming the line in a fault.
    pub fn at(self, line: usize, cell: &str) -> Result<Option<f64>, String> {
        self.read(cell)
            .map_err(|fault| format!("line {line}: {fault}"))
    }
}

fn is_missing(cell: &str) -> bool {
    let marks = [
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
    marks.iter().any(|mark| mark.eq_ignore_ascii_case(cell)) || cell.contains(".#")
}

/// A whole number, however a spreadsheet has written it: `1990`, `1990.0`, `1,990`, `1.99e3`.
pub(super) fn whole(cell: &str) -> Option<i32> {
    let cell = cell.trim().trim_matches('"');
    cell.parse().ok().or_else(|| {
        let readings = [DecimalMark::Point, DecimalMark::Comma]
            .map(|mark| parse_number_with(cell, Some(mark)).ok());
        readings
            .into_iter()
            .flatten()
            .find(|value| value.fract() == 0.0 && value.abs() < 1e6)
            .map(|value| value as i32)
    })
}

/// A year, from a label such as `1990`, `X1990` or `2016*`.
pub(super) fn year(cell: &str) -> Option<i32> {
    whole(
        cell.trim()
            .trim_start_matches(['X', 'x', 'Y', 'y'])
            .trim_end_matches('*'),
    )
    .filter(|year| (1000..=3000).contains(year))
}

/// An age, and whether it is a plus group, from a label such as `3`, `Age 3`, `6+` or, after `previous`, `+gp`.
pub(super) fn age(cell: &str, previous: Option<i32>) -> Option<(i32, bool)> {
    if let Some(age) = whole(cell).filter(|_| !cell.contains('+') || cell.contains(['e', 'E'])) {
        return (0..1000).contains(&age).then_some((age, false));
    }
    let words = words(cell);
    let is_plus = cell.contains('+') || words.iter().any(|word| word == "plus");
    let filler = [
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
    ];
    match words
        .iter()
        .filter(|word| !filler.contains(&word.as_str()))
        .collect::<Vec<_>>()[..]
    {
        [number] => Some((
            number.parse().ok().filter(|age| (0..1000).contains(age))?,
            is_plus,
        )),
        [] if is_plus || words.concat().starts_with("plus") => Some((previous? + 1, true)),
        _ => None,
    }
}

pub(super) fn is_age_header(cell: &str) -> bool {
    cell.len() < 40
        && words(cell).first().is_some_and(|word| {
            ["age", "ages", "edad", "edades", "ageclass"].contains(&word.as_str())
        })
        && age(cell, None).is_none()
}

pub(super) fn is_year_header(cell: &str) -> bool {
    cell.len() < 40
        && matches!(
            words(cell).concat().as_str(),
            "year" | "years" | "yr" | "ano" | "anio" | "anos" | "annee" | "annees"
        )
}

/// The ages in words such as `Fbar 2-4` or `Fbar age range: 4-7`.
pub(super) fn fbar_ages(cell: &str) -> Option<[i32; 2]> {
    let words = words(
        cell.get(..4)
            .filter(|start| start.eq_ignore_ascii_case("fbar"))
            .and(Some(cell))?,
    );
    words
        .iter()
        .filter_map(|word| word.parse().ok())
        .collect::<Vec<i32>>()
        .try_into()
        .ok()
}
