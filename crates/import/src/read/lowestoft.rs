//! Lowestoft (VPA) files, their index, and MFDP's control file.
//!
//! After a title come four lines: sex and type, first and last year, first and last age, and the layout of the data.

use super::Reading;
use super::cells::{Numbers, whole};
use crate::Role;
use crate::role::{LIKELY, POSSIBLE, by_name, stem};
use crate::sources::Facts;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// The order of an index, which the type codes from 1 to 8 follow too. The second is the catch in numbers.
const STANDARD: [Option<Role>; 8] = [
    Some(Role::Catch),
    None,
    Some(Role::CatchWeight),
    Some(Role::StockWeight),
    Some(Role::NaturalMortality),
    Some(Role::Maturity),
    Some(Role::FBeforeSpawning),
    Some(Role::MBeforeSpawning),
];

/// The lines that hold anything, with their numbers.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, line)| {
        line.contains(|character: char| character.is_alphanumeric() || character == '*')
    })
}

fn split(line: &str, at_commas: bool) -> Vec<&str> {
    // Inside quotes a comma is never a separator.
    let mut quoted = false;
    let is_gap = |character: char| {
        quoted ^= character == '"';
        !quoted && (matches!(character, ' ' | '\t' | ';' | '|') || (at_commas && character == ','))
    };
    line.split(is_gap)
        .map(|cell| cell.trim_end_matches(',').trim_matches('"'))
        .filter(|cell| !cell.is_empty())
        .collect()
}

fn wholes<const COUNT: usize>(line: &str) -> Option<[i32; COUNT]> {
    let read = |at_commas| {
        split(line.get(..400).unwrap_or(line), at_commas)
            .into_iter()
            .map(whole)
            .collect::<Option<Vec<_>>>()?
            .try_into()
            .ok()
    };
    read(false).or_else(|| read(true))
}

pub(super) fn read(name: &str, text: &str) -> Option<Reading> {
    let opening: Vec<_> = lines(text).take(12).collect();
    let header = |at: usize| {
        let [kind, years, ages, layout] = opening.get(at..at + 4)? else {
            return None;
        };
        Some((
            at,
            wholes::<2>(kind.1)?[1],
            wholes::<2>(years.1)?,
            wholes::<2>(ages.1)?,
            wholes::<1>(layout.1)?[0],
        ))
    };
    let (at, code, years, ages, layout) = (0..8)
        .filter_map(header)
        .find(|(_, _, years, ages, layout)| years[0] >= 1000 && ages[0] >= 0 && *layout <= 5)?;
    let title = opening[..at]
        .iter()
        .map(|(_, line)| *line)
        .collect::<Vec<_>>()
        .join(" ");
    let mut guesses = [
        by_name(stem(name)),
        by_name(
            title
                .rsplit(':')
                .next()
                .filter(|end| !by_name(end).is_empty())
                .unwrap_or(&title),
        ),
    ]
    .concat();
    let lower = stem(name).to_ascii_lowercase();
    let suffix = ["sw", "cw", "nm", "mo", "pf", "pm"]
        .into_iter()
        .find(|suffix| lower.ends_with(suffix));
    guesses.extend(suffix.and_then(Role::named).map(|role| (role, LIKELY - 4)));
    if guesses.is_empty() {
        guesses.extend(
            usize::try_from(code)
                .ok()
                .and_then(|code| *STANDARD.get(code.checked_sub(1)?)?)
                .map(|role| (role, POSSIBLE - 5)),
        );
    }
    let mut table = Table::new(name, "", guesses);
    (table.words, table.labelled) = (title, Some(ages));
    Some(
        fill(
            &mut table,
            &lines(text).skip(at + 4).collect::<Vec<_>>(),
            years,
            ages,
            layout,
        )
        .map(|()| vec![table]),
    )
}

fn fill(
    table: &mut Table,
    lines: &[(usize, &str)],
    years: [i32; 2],
    ages: [i32; 2],
    layout: i32,
) -> Result<(), String> {
    let count = |[first, last]: [i32; 2], most: usize, things: &str| {
        let count = usize::try_from(i64::from(last) - i64::from(first) + 1)
            .ok()
            .filter(|count| (1..=most).contains(count));
        count.ok_or_else(|| {
            format!(
                "its {things} run from {first} to {last}; they must rise, and the limit is {most}"
            )
        })
    };
    let (year_count, age_count) = (
        count(years, crate::limits::YEARS, "years")?,
        count(ages, crate::limits::AGES, "ages")?,
    );
    // Remarks may follow the data.
    let is_data = |(_, line): &&(usize, &str)| {
        line.trim_start_matches([' ', '\t', '"', '-', '.', ','])
            .starts_with(|c: char| c.is_ascii_digit())
            || line.trim_start().starts_with("NA")
    };
    let lines: Vec<_> = lines.iter().take_while(is_data).collect();
    let (mut height, width) = match layout {
        1 => (year_count, age_count),
        2 => (1, age_count),
        3 => (1, 1),
        5 => (year_count, 1),
        _ => {
            return Err(format!(
                "its layout is {layout}, and Leeway reads layouts 1, 2, 3 and 5"
            ));
        }
    };
    if height == 1 && year_count > 1 && lines.len() == year_count {
        table.notes.push(format!(
            "It declares one row for all years but has {year_count}; each was taken as a year."
        ));
        height = year_count;
    }
    // Commas separate values unless the count comes out right without that.
    let cells = |at_commas: bool| {
        lines
            .iter()
            .flat_map(|(number, line)| {
                split(line, at_commas)
                    .into_iter()
                    .map(|cell| (*number, cell))
            })
            .collect::<Vec<_>>()
    };
    let is_even = |at_commas: bool| {
        lines.len() != height
            || lines
                .iter()
                .all(|(_, line)| split(line, at_commas).len() == width)
    };
    let at_commas = [false, true]
        .into_iter()
        .find(|&at_commas| is_even(at_commas) && cells(at_commas).len() == height * width);
    let cells = cells(at_commas.ok_or_else(|| {
        match lines.iter().find(|(_, line)| {
            [false, true]
                .iter()
                .all(|&commas| split(line, commas).len() != width)
        }) {
            Some((number, line)) => {
                format!(
                    "line {number} has {} values, but the header calls for {width}",
                    split(line, true).len()
                )
            }
            None => {
                format!(
                    "it has {} rows, but its header calls for {height} ({} to {})",
                    lines.len(),
                    years[0],
                    years[1]
                )
            }
        }
    })?);
    let numbers = Numbers::new(
        cells.iter().map(|(_, cell)| *cell),
        lines.iter().any(|(_, line)| line.contains(';')),
    );
    for (index, (line, cell)) in cells.into_iter().enumerate() {
        let year = if height == year_count {
            years[0] + (index / width) as i32
        } else {
            ANY_YEAR
        };
        table.put(
            year,
            if layout <= 2 {
                ages[0] + (index % width) as i32
            } else {
                ANY_AGE
            },
            numbers.at(line, cell)?,
        )?;
    }
    Ok(())
}

/// Reads an index of files or an MFDP control file, and says whether the text was one.
pub(super) fn read_listing(
    text: &str,
    indexed: &mut Vec<(String, Role)>,
    facts: &mut Facts,
) -> bool {
    let lines: Vec<&str> = lines(text)
        .take(30)
        .map(|(_, line)| line.trim_matches([' ', '\t', '"', ',', ';']))
        .collect();
    let [title, second, rest @ ..] = lines.as_slice() else {
        return false;
    };
    if wholes::<1>(second).is_none() {
        return false;
    }
    let is_mfdp = title.to_ascii_lowercase().contains("mfdp") || wholes::<1>(second) == Some([0]);
    if let Some(ages) = rest
        .first()
        .and_then(|line| wholes::<2>(line))
        .filter(|_| is_mfdp)
    {
        facts.fbar_ages = Some(ages);
        return true;
    }
    let is_name = |line: &&str| {
        line.starts_with('*') || (line.contains('.') && line.contains(char::is_alphabetic))
    };
    if rest.len() < 6 || !rest[..6].iter().all(is_name) {
        return false;
    }
    let projection = [Some(Role::FishingMortality), Some(Role::Numbers)];
    let roles = if is_mfdp {
        [&STANDARD[1..], &projection].concat()
    } else {
        STANDARD.to_vec()
    };
    let name = |line: &str| {
        line.rsplit(['/', '\\'])
            .next()
            .unwrap_or_default()
            .to_lowercase()
    };
    indexed.extend(
        rest.iter()
            .zip(roles)
            .filter_map(|(line, role)| Some((name(line), role?))),
    );
    true
}
