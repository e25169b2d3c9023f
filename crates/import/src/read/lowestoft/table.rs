//! A Lowestoft file of one quantity.
//!
//! After a title come four lines: sex and type, first and last year, first and last age, and the
//! layout of the data.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::body::{self, Shape};
use super::lines::{Line, STANDARD, lines, split, wholes};
use crate::facts::Facts;
use crate::limits;
use crate::names::{BY_SUFFIX, BY_TYPE_CODE, Guess, by_name, stem};
use crate::read::cells::{Numbers, YEARS};
use crate::read::content::Content;
use crate::read::file::File;
use crate::read::{fbar, units};
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

const HEADER_LINES: usize = 4;
const MOST_TITLE_LINES: usize = 7;

/// The most lines of comments that are taken as part of a title.
const MOST_COMMENTS: usize = 20;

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
    let plain = || {
        let lines = lines(file.text()).map(Line::without_comment);
        lines.filter(|line| !line.is_blank())
    };
    let opening: Vec<Line> = plain().take(MOST_TITLE_LINES + HEADER_LINES).collect();
    let (at, header) = opening
        .windows(HEADER_LINES)
        .enumerate()
        .find_map(|(at, lines)| Some((at, Header::read(lines)?)))?;
    let above = lines(file.text()).take_while(|line| line.number < opening[at].number);
    let titles: Vec<&str> = above.take(MOST_COMMENTS).map(|line| line.text).collect();
    // Comments stand for a title only where there is no other.
    let mut own: Vec<&str> = titles.clone();
    own.retain(|title| !title.trim_start().starts_with('#'));
    let title = if own.is_empty() { &titles } else { &own }.join(" ");
    let mut table = Table::new(file.name, "", guesses(file.name, &title, header.type_code));
    let facts = Facts {
        fbar_ages: titles.iter().find_map(|title| fbar::ages(title)),
        ..Facts::default()
    };
    table.words = title;
    table.labelled = Some(header.ages);
    // Remarks may stand before the data, or follow them.
    let rest = plain().skip(at + HEADER_LINES);
    let rest = rest.skip_while(|line| !is_data(line));
    let data: Vec<Line> = rest.take_while(is_data).collect();
    if data.is_empty() {
        return Some(Content::unusable(say!(unused_bare_header)));
    }
    let outcome = fill(&mut table, &data, &header).and_then(|()| units::apply(&mut table));
    Some(Content::whole(outcome.map(|()| vec![table]), facts))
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
    if height == 1 && years > 1 && lines.len() >= years && !is_wrapped(lines, width) {
        table
            .notes
            .push(say!(note_rows_as_years, years = lines.len()));
        height = years;
    }
    let shape = Shape {
        height,
        width,
        years: header.years,
        first_age: header.ages[0],
    };
    let cells = body::cells(lines, &shape, &mut table.notes)?;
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

/// Whether one row of `width` values runs over several lines.
fn is_wrapped(lines: &[Line], width: usize) -> bool {
    lines
        .iter()
        .all(|line| split(line.text, true).len() < width)
}
