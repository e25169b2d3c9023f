//! A Lowestoft file of one quantity.
//!
//! After a title come four lines: sex and type, first and last year, first and last age, and the
//! layout of the data.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::lines::{Line, STANDARD, lines, split, wholes};
use crate::facts::Facts;
use crate::limits;
use crate::names::{BY_SUFFIX, BY_TYPE_CODE, Guess, by_name, stem};
use crate::read::cells::{Numbers, YEARS};
use crate::read::content::Content;
use crate::read::file::File;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

const HEADER_LINES: usize = 4;
const MOST_TITLE_LINES: usize = 7;

// The codes of the layouts.
const BY_YEAR_AND_AGE: i32 = 1;
const BY_AGE: i32 = 2;
const ONE_VALUE: i32 = 3;
const BY_YEAR: i32 = 5;

/// How files are named after their stock, as in `cod347sw.dat`.
const SUFFIXES: [&str; 11] = [
    "sw", "cw", "nm", "mo", "pf", "pm", "cn", "lw", "dw", "lf", "dn",
];

/// The type codes that FLR adds to the standard ones.
const FLR_CODES: [(i32, Role); 5] = [
    (22, Role::DiscardedNumbers),
    (23, Role::DiscardWeight),
    (24, Role::Catch),
    (25, Role::CatchNumbers),
    (26, Role::CatchWeight),
];

struct Header {
    type_code: i32,
    years: [i32; 2],
    ages: [i32; 2],
    layout: i32,
}

impl Header {
    fn read(lines: &[Line]) -> Option<Self> {
        let [kind, years, ages, layout] = lines else {
            return None;
        };
        let [_sex, type_code] = wholes(kind.text)?;
        let [layout] = wholes(layout.text)?;
        let header = Self {
            type_code,
            years: wholes(years.text)?,
            ages: wholes(ages.text)?,
            layout,
        };
        (header.years[0] >= *YEARS.start() && header.ages[0] >= 0 && layout <= BY_YEAR)
            .then_some(header)
    }
}

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let opening: Vec<Line> = lines(file.text())
        .take(MOST_TITLE_LINES + HEADER_LINES)
        .collect();
    let (at, header) = opening
        .windows(HEADER_LINES)
        .enumerate()
        .find_map(|(at, lines)| Some((at, Header::read(lines)?)))?;
    let title = opening[..at]
        .iter()
        .map(|line| line.text)
        .collect::<Vec<_>>()
        .join(" ");
    let mut table = Table::new(file.name, "", guesses(file.name, &title, header.type_code));
    table.words = title;
    table.labelled = Some(header.ages);
    // Remarks may follow the data.
    let data: Vec<Line> = lines(file.text())
        .skip(at + HEADER_LINES)
        .take_while(is_data)
        .collect();
    let tables = fill(&mut table, &data, &header).map(|()| vec![table]);
    Some(Content::whole(tables, Facts::default()))
}

fn guesses(name: &str, title: &str, type_code: i32) -> Vec<Guess> {
    let mut guesses = by_name(stem(name));
    // A title often ends with its quantity, after the stock's name and a colon.
    let by_ending = by_name(title.rsplit(':').next().unwrap_or(title));
    guesses.extend(if by_ending.is_empty() {
        by_name(title)
    } else {
        by_ending
    });
    let lower_case = stem(name).to_ascii_lowercase();
    if let Some(Guess { role, .. }) = SUFFIXES
        .into_iter()
        .find(|suffix| lower_case.ends_with(suffix))
        .and_then(|suffix| by_name(suffix).pop())
    {
        guesses.push(Guess {
            role,
            evidence: BY_SUFFIX,
        });
    }
    let mut codes = (1..).zip(STANDARD).chain(FLR_CODES);
    if guesses.is_empty()
        && let Some((_, role)) = codes.find(|(code, _)| *code == type_code)
    {
        guesses.push(Guess {
            role,
            evidence: BY_TYPE_CODE,
        });
    }
    guesses
}

fn is_data(line: &Line) -> bool {
    let digits = line
        .text
        .trim_start_matches([' ', '\t', '"', '-', '.', ',']);
    digits.starts_with(|first: char| first.is_ascii_digit())
        || line.text.trim_start().starts_with("NA")
}

/// The number of years or of ages in a range. `things` is a variant of the message `read_bad_span`.
fn count([first, last]: [i32; 2], most: usize, things: &str) -> Result<usize, Error> {
    match usize::try_from(i64::from(last) - i64::from(first) + 1) {
        Ok(count) if (1..=most).contains(&count) => Ok(count),
        _ => {
            let kind = ErrorKind::BadRange {
                min: first.into(),
                max: last.into(),
            };
            Err(kind.at("", say!(read_bad_span, things, first, last, most)))
        }
    }
}

fn fill(table: &mut Table, lines: &[Line], header: &Header) -> Result<(), Error> {
    let years = count(header.years, limits::YEARS, "years")?;
    let ages = count(header.ages, limits::AGES, "ages")?;
    let (mut height, width) = match header.layout {
        BY_YEAR_AND_AGE => (years, ages),
        BY_AGE => (1, ages),
        ONE_VALUE => (1, 1),
        BY_YEAR => (years, 1),
        layout => return Err(ErrorKind::NotApplicable.at("", say!(read_bad_layout, layout))),
    };
    if height == 1 && years > 1 && lines.len() == years {
        table.notes.push(say!(note_rows_as_years, years));
        height = years;
    }
    let cells =
        cells(lines, height, width).ok_or_else(|| wrong_size(lines, height, width, header))?;
    let has_semicolons = lines.iter().any(|line| line.text.contains(';'));
    let numbers = Numbers::new(cells.iter().map(|(_, cell)| *cell), has_semicolons);
    let is_by_age = matches!(header.layout, BY_YEAR_AND_AGE | BY_AGE);
    for (index, (line, cell)) in cells.into_iter().enumerate() {
        let year = if height == years {
            header.years[0] + (index / width) as i32
        } else {
            ANY_YEAR
        };
        let age = if is_by_age {
            header.ages[0] + (index % width) as i32
        } else {
            ANY_AGE
        };
        table.put(year, age, numbers.at(line, cell)?)?;
    }
    Ok(())
}

/// The cells with their lines' numbers, if they fill the table. Commas separate them unless the
/// count comes out right without that.
fn cells<'a>(lines: &[Line<'a>], height: usize, width: usize) -> Option<Vec<(usize, &'a str)>> {
    [false, true].into_iter().find_map(|at_commas| {
        let mut cells = vec![];
        for line in lines {
            let row = split(line.text, at_commas);
            // Long rows may be wrapped. But with a line for each row, each must be whole.
            if lines.len() == height && row.len() != width {
                return None;
            }
            cells.extend(row.into_iter().map(|cell| (line.number, cell)));
        }
        (cells.len() == height * width).then_some(cells)
    })
}

/// Points at the first line of the wrong width or, if there is none, at the number of rows.
fn wrong_size(lines: &[Line], height: usize, width: usize, header: &Header) -> Error {
    for line in lines {
        let found = split(line.text, true).len();
        if found != width && split(line.text, false).len() != width {
            return ErrorKind::WrongLength {
                found,
                expected: width,
            }
            .at(
                "",
                say!(
                    read_wrong_width,
                    line = line.number,
                    found,
                    expected = width
                ),
            );
        }
    }
    let found = lines.len();
    let [first, last] = header.years;
    ErrorKind::WrongLength {
        found,
        expected: height,
    }
    .at(
        "",
        say!(read_wrong_height, found, expected = height, first, last),
    )
}
