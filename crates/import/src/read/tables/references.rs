//! Reference points: a name and a value in each row, or names above one row of values.

use leeway_catalogue::say;
use leeway_scenario::text::typed;

use super::row::Row;
use crate::facts::Facts;
use crate::names::{file_name, is_one_of, words};
use crate::read::cells::{self, Numbers};
use crate::read::{fbar, units};
use crate::table::{ANY_AGE, Table};

/// A longer file is something else that mentions a reference point.
const MOST_ROWS: usize = 60;

type Field = fn(&mut Facts) -> &mut Option<f64>;

/// The names of each point, without spaces or years. `Bmsy` and `B0` are left out, as they may be
/// of the total stock.
const POINTS: [(&str, Field); 5] = [
    ("blim ssblim", |facts| &mut facts.blim),
    (
        "tac agreedtac tacpreviousyear quota cuota catchtarget catchadvice advisedcatch",
        |facts| &mut facts.catch_target,
    ),
    ("msy rms rmd", |facts| &mut facts.msy),
    ("ssbmsy sbmsy", |facts| &mut facts.msy_ssb),
    ("ssb0 sb0 unfishedssb", |facts| &mut facts.unfished_ssb),
];

/// A name without its unit or its year.
fn plain(name: &str) -> String {
    let mut words = words(name.split(['(', '[']).next().unwrap_or_default());
    words.retain(|word| cells::plain_year(word).is_none() && !is_one_of(word, "t kt tonnes tons"));
    words.concat()
}

fn is_point(name: &str) -> bool {
    let name = plain(name);
    name == "minfbar" || POINTS.iter().any(|(names, _)| is_one_of(&name, names))
}

/// Takes what the rows state. Says whether they state anything.
pub(super) fn read(file: &str, rows: &[Row], has_semicolons: bool, facts: &mut Facts) -> bool {
    let mut rows: Vec<&Row> = rows.iter().collect();
    rows.retain(|row| row.width() > 0 && !row.is_comment());
    if rows.len() > MOST_ROWS {
        return false;
    }
    let numbers = Numbers::new(rows.iter().flat_map(|row| row.texts()), has_semicolons);
    let mut pairs = vec![];
    for (name, cell) in names_and_values(&rows) {
        if let Ok(Some(value)) = numbers.read(cell) {
            pairs.push((name, value));
        }
    }

    let cells = rows.iter().flat_map(|row| row.texts());
    let mut labels = cells.filter(|cell| !cells::is_value(cell));
    let tonnes = labels.find_map(units::of_totals);

    let mut states_any = false;
    for (names, field) in POINTS {
        if let Some((name, value)) = only(&pairs, names) {
            states_any |= take(file, name, value, field, facts);
        }
    }
    if states_any {
        facts.tonnes_in_points = tonnes;
    }
    let ends = ["minfbar", "maxfbar"].map(|name| only(&pairs, name));
    let ages = match ends {
        [Some((_, first)), Some((_, last))] => Some([first as i32, last as i32]),
        _ => None,
    };
    // Ages alone make no table of reference points: any report or script may mention them.
    if states_any || ages.is_some() {
        let in_words = rows.iter().find_map(|row| fbar::ages(&row.wording()));
        facts.fbar_ages = facts.fbar_ages.or(ages).or(in_words);
    }
    states_any || ages.is_some()
}

/// Takes the last value of a column by year such as `Blim` or `TAC`.
pub(super) fn read_series(table: &Table, facts: &mut Facts) {
    let Some((&(_, ANY_AGE), &value)) = table.values.last_key_value() else {
        return;
    };
    let name = table.words.split(" (").next().unwrap_or_default();
    for (names, field) in POINTS {
        if is_one_of(&plain(name), names) {
            take(&table.file, name, value, field, facts);
            facts.tonnes_in_points = units::of_totals(&table.words);
        }
    }
}

fn take(file: &str, name: &str, value: f64, field: Field, facts: &mut Facts) -> bool {
    if value <= 0.0 || field(facts).is_some() {
        return false;
    }
    *field(facts) = Some(value);
    let (file, value) = (file_name(file), typed(value));
    facts
        .notes
        .push(say!(note_reference_point, file, name, value));
    true
}

/// The name and value of a point, unless it has several values, as it would for several stocks.
fn only<'a>(pairs: &[(&'a str, f64)], names: &str) -> Option<(&'a str, f64)> {
    let mut found = pairs
        .iter()
        .filter(|(name, _)| is_one_of(&plain(name), names));
    let &(name, value) = found.next()?;
    found
        .all(|(_, other)| *other == value)
        .then_some((name, value))
}

fn names_and_values<'a>(rows: &[&'a Row]) -> Vec<(&'a str, &'a str)> {
    if let [titles @ .., names, values] = rows
        && titles.iter().all(|row| row.filled().count() == 1)
        && !names.filled().any(|(_, cell)| cells::is_value(cell))
        && names.texts().any(is_point)
    {
        // `write.table` has no heading for the row's name.
        let Some(spare @ ..=1) = values.cells.len().checked_sub(names.cells.len()) else {
            return vec![];
        };
        return names.texts().zip(values.texts().skip(spare)).collect();
    }
    let mut pairs = vec![];
    for row in rows {
        let mut cells = row.filled().map(|(_, cell)| cell).peekable();
        // A row's number may come before its name.
        cells.next_if(|cell| cell.parse::<usize>().is_ok());
        let name = cells.next();
        let value = cells.find(|cell| !matches!(*cell, "=" | ":"));
        // In a table of catch options, `Blim` or `MSY` heads a row of several results.
        if !cells.next().is_some_and(cells::is_value) {
            pairs.extend(name.zip(value));
        }
    }
    pairs
}
