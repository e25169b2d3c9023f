//! Rows of cells, from a sheet or a delimited file, in any of the layouts that assessments use.

use super::cells::{self, Numbers};
use super::{Reading, Rows, long};
use crate::role::{by_name, stem, words};
use crate::sources::Facts;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

type Row = (usize, Vec<String>);

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// A column each for age, year and value, as FLR writes.
    Long,
    /// One quantity, with years across or else with ages across. The labels down are in this column.
    Matrix { years_across: bool, labels: usize },
    /// A column for each quantity, and a row for each age, each year or both. MFDP has a block of these for each year.
    Columns,
}

fn filled(row: &[String]) -> impl Iterator<Item = (usize, &String)> + Clone {
    row.iter().enumerate().filter(|(_, cell)| !cell.is_empty())
}

/// The layout that a header row, with the row under it, begins.
fn layout(header: &[String], next: &[String]) -> Option<Layout> {
    let has = |test: fn(&str) -> bool| header.iter().any(|cell| test(cell));
    if has(long::is_value_header) && has(cells::is_year_header) {
        return Some(Layout::Long);
    }
    let (labels, first_label) = filled(next).next()?;
    let across = || {
        filled(header)
            .filter(|(column, _)| *column > labels)
            .map(|(_, cell)| cell)
    };
    let corner = header.get(labels).map_or("", String::as_str);
    let mostly = |count: usize| {
        count > 0 && 2 * count >= across().count() && (count > 1 || !corner.is_empty())
    };
    if cells::age(first_label, None).is_some()
        && mostly(across().filter(|cell| cells::year(cell).is_some()).count())
    {
        return Some(Layout::Matrix {
            years_across: true,
            labels,
        });
    }
    // A header of ages must rise, which tells it from a row of data.
    let ages: Vec<i32> = across()
        .filter_map(|cell| Some(cells::age(cell, Some(998))?.0))
        .collect();
    if cells::year(first_label).is_some()
        && cells::year(corner).is_none()
        && mostly(ages.len())
        && ages.is_sorted_by(|a, b| a < b)
    {
        return Some(Layout::Matrix {
            years_across: false,
            labels,
        });
    }
    let is_keyed = |(column, cell): (usize, &String)| {
        let below = next.get(column).map_or("", String::as_str);
        (cells::is_age_header(cell) && cells::age(below, None).is_some())
            || (cells::is_year_header(cell) && cells::year(below).is_some())
    };
    (filled(header).count() > 1 && filled(header).any(is_keyed)).then_some(Layout::Columns)
}

fn find_header(rows: &Rows) -> Option<(Vec<&Row>, usize, Layout)> {
    let rows: Vec<&Row> = rows
        .iter()
        .filter(|(_, row)| filled(row).next().is_some() && !row[0].starts_with('#'))
        .collect();
    // A row of units may come between the header and the numbers.
    let found = |gap: usize| {
        (0..rows.len().saturating_sub(gap).min(40))
            .find_map(|at| Some((at, layout(&rows[at].1, &rows[at + gap].1)?)))
    };
    let (at, layout) = found(1).or_else(|| found(2))?;
    Some((rows, at, layout))
}

pub(super) fn has_header(rows: &Rows) -> bool {
    find_header(rows).is_some()
}

/// Reads the rows of `sheet`, which is empty for a whole file.
pub(super) fn read(
    file: &str,
    sheet: &str,
    rows: &Rows,
    has_semicolons: bool,
    facts: &mut Facts,
) -> Option<Reading> {
    let (rows, at, layout) = find_header(rows)?;
    let heading = || {
        rows[..=at]
            .iter()
            .flat_map(|(_, row)| row)
            .map(String::as_str)
    };
    facts.fbar_ages = facts.fbar_ages.or(heading().find_map(cells::fbar_ages));
    let numbers = Numbers::new(
        rows[at + 1..]
            .iter()
            .flat_map(|(_, row)| row)
            .map(String::as_str),
        has_semicolons,
    );
    let mut guesses = by_name(if sheet.is_empty() { stem(file) } else { sheet });
    let titles = rows[..at]
        .iter()
        .flat_map(|(_, row)| row)
        .flat_map(|cell| by_name(cell));
    guesses.extend(titles.map(|(role, score)| (role, score - 8)));
    let mut table = Table::new(file, sheet, guesses);
    table.words = heading()
        .take(rows[..at].iter().map(|(_, row)| row.len()).sum::<usize>() + 1)
        .collect::<Vec<_>>()
        .join(" ");
    let width = rows[at].1.len();
    if let Some((line, row)) = rows[at + 1..]
        .iter()
        .find(|(_, row)| filled(row).any(|(column, _)| column >= width) && sheet.is_empty())
    {
        return Some(Err(format!(
            "line {line} has {} cells, but the header has {width}; is a comma both a separator and a decimal mark?",
            row.len()
        )));
    }
    Some(match layout {
        Layout::Long => long::read(table, &rows[at..], numbers),
        Layout::Matrix {
            years_across,
            labels,
        } => matrix(table, &rows[at..], years_across, labels, numbers),
        Layout::Columns => columns(&table, &rows, at, numbers),
    })
}

/// Reads a run of ages or years. Other labels, such as `Total` or `Mean`, give `None`.
#[derive(Default)]
struct Labels {
    /// The youngest and the oldest so far.
    ages: Option<[i32; 2]>,
    plus: bool,
}

impl Labels {
    fn read(&mut self, cell: &str, is_year: bool) -> Option<i32> {
        if is_year {
            return cells::year(cell);
        }
        let (age, plus) = cells::age(cell, self.ages.map(|ages| ages[1]))?;
        self.ages = Some(self.ages.map_or([age; 2], |[youngest, oldest]| {
            [youngest.min(age), oldest.max(age)]
        }));
        self.plus |= plus;
        Some(age)
    }
}

fn is_summary(label: &str) -> bool {
    let words = words(label).concat();
    [
        "tot", "sum", "som", "mean", "media", "moy", "av", "prom", "fbar", "ssb", "tsb", "unit",
        "all",
    ]
    .iter()
    .any(|word| words.contains(word))
}

fn unreadable_label(line: usize, label: &str) -> String {
    format!(
        "line {line}: “{}” is not an age or a year",
        leeway_scenario::text::shortened(label, 40)
    )
}

/// Passes over a row of remarks or totals. Any other row of numbers must have a label that can be read.
fn skip(line: usize, label: &str, row: &[String], numbers: Numbers) -> Result<(), String> {
    let count = row
        .iter()
        .filter(|cell| matches!(numbers.read(cell), Ok(Some(_))))
        .count();
    if label.is_empty() || is_summary(label) || 2 * count < filled(row).count() {
        Ok(())
    } else {
        Err(unreadable_label(line, label))
    }
}

fn matrix(
    mut table: Table,
    rows: &[&Row],
    years_across: bool,
    labels: usize,
    numbers: Numbers,
) -> Reading {
    let mut reader = Labels::default();
    let across: Vec<Option<i32>> = rows[0]
        .1
        .iter()
        .enumerate()
        .map(|(column, cell)| (column > labels).then(|| reader.read(cell, years_across))?)
        .collect();
    let last = across.iter().rposition(Option::is_some).unwrap_or(0);
    let has_numbers = |column: usize| {
        rows[1..].iter().any(|(_, row)| {
            row.get(column)
                .is_some_and(|cell| matches!(numbers.read(cell), Ok(Some(_))))
        })
    };
    if let Some(column) = (labels + 1..last).find(|&column| {
        across[column].is_none() && !is_summary(&rows[0].1[column]) && has_numbers(column)
    }) {
        return Err(unreadable_label(rows[0].0, &rows[0].1[column]));
    }
    for (line, row) in &rows[1..] {
        let label = row.get(labels).map_or("", String::as_str);
        let Some(down) = reader.read(label, !years_across) else {
            skip(*line, label, row, numbers)?;
            continue;
        };
        if row.len() <= last && table.part.is_empty() {
            return Err(format!(
                "line {line} has {} cells, but the header has {}",
                row.len(),
                rows[0].1.len()
            ));
        }
        for (label, cell) in across
            .iter()
            .zip(row)
            .filter_map(|(label, cell)| Some(((*label)?, cell)))
        {
            let (year, age) = if years_across {
                (label, down)
            } else {
                (down, label)
            };
            table
                .put(year, age, numbers.at(*line, cell)?)
                .map_err(|fault| format!("line {line}: {fault}"))?;
        }
    }
    (table.plus, table.labelled) = (reader.plus, reader.ages);
    Ok(vec![table])
}

fn columns(whole: &Table, rows: &[&Row], at: usize, numbers: Numbers) -> Reading {
    let header = &rows[at].1;
    let (ages, years) = (
        header.iter().position(|cell| cells::is_age_header(cell)),
        header.iter().position(|cell| cells::is_year_header(cell)),
    );
    let lone_year = |row: &[String]| {
        filled(row)
            .next()
            .filter(|_| filled(row).count() == 1)
            .and_then(|(_, cell)| cells::year(cell))
    };
    let mut block_year = rows[..at]
        .iter()
        .rev()
        .find_map(|(_, row)| lone_year(row))
        .unwrap_or(ANY_YEAR);
    let mut tables: Vec<Table> = vec![];
    // For each column that holds a quantity: its position, its table, and the year in its header, as in `N 2020`.
    let mut targets = vec![];
    for (column, name) in
        filled(header).filter(|(column, _)| ![ages, years].contains(&Some(*column)))
    {
        let year = words(name)
            .iter()
            .find_map(|word| cells::year(word).filter(|&year| year > 1800));
        let guesses: Vec<_> = by_name(name)
            .into_iter()
            .filter(|(role, _)| role.is_by_age() == ages.is_some())
            .collect();
        let same = tables
            .iter()
            .position(|table| year.is_some() && !guesses.is_empty() && table.guesses == guesses);
        targets.push((column, same.unwrap_or(tables.len()), year));
        if same.is_none() {
            let mut table = Table::new(
                &whole.file,
                format!("{} {name}", whole.part).trim_start(),
                guesses,
            );
            table.words = name.clone();
            tables.push(table);
        }
    }
    let mut labels = Labels::default();
    let mut unreadable = vec![false; tables.len()];
    for (line, row) in &rows[at + 1..] {
        let cell = |column: usize| row.get(column).map_or("", String::as_str);
        if let Some(year) = lone_year(row).filter(|_| years.is_none()) {
            block_year = year;
            continue;
        }
        let has_moved = |&(column, index, _): &(usize, usize, _)| {
            !tables[index].guesses.is_empty() && by_name(cell(column)) != by_name(&header[column])
        };
        if ages.is_some_and(|ages| cells::is_age_header(cell(ages)))
            && targets.iter().any(has_moved)
        {
            return Err(format!(
                "line {line} starts a block with other columns than the first"
            ));
        }
        let age = ages.map_or(Some(ANY_AGE), |column| labels.read(cell(column), false));
        let Some((age, year)) =
            age.zip(years.map_or(Some(block_year), |column| cells::year(cell(column))))
        else {
            skip(
                *line,
                cell(if age.is_none() { ages } else { years }.unwrap_or(0)),
                row,
                numbers,
            )?;
            continue;
        };
        for &(column, index, own_year) in &targets {
            match numbers.at(*line, cell(column)) {
                Ok(value) => tables[index]
                    .put(own_year.unwrap_or(year), age, value)
                    .map_err(|fault| format!("line {line}: {fault}"))?,
                // A column of remarks is no fault.
                Err(_) if tables[index].guesses.is_empty() => unreadable[index] = true,
                Err(fault) => return Err(format!("{fault} (column “{}”)", header[column])),
            }
        }
    }
    tables
        .iter_mut()
        .for_each(|table| (table.plus, table.labelled) = (labels.plus, labels.ages));
    Ok(tables
        .into_iter()
        .zip(unreadable)
        .filter(|(_, unreadable)| !unreadable)
        .map(|(table, _)| table)
        .collect())
}
