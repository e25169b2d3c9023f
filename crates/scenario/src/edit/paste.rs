//! Pasting a block from a spreadsheet into a stock's table.

use leeway_catalogue::say;

use super::at_age::{Column, columns, set_ages, stock_of};
use super::discards::{Field, fields};
use crate::error::{Error, ErrorKind};
use crate::format::Scenario;
use crate::text::{Block, lower_case, read_pasted, sentences};
use crate::{limits, require};

/// Where a pasted column goes.
#[derive(Clone, Copy, PartialEq)]
enum Destination {
    /// It holds the ages, which choose the rows.
    Ages,
    Column(Field),
}

/// Pastes a spreadsheet block into a stock's table with its corner at `age` and `column`, and says
/// what was done.
///
/// If the block has headers they choose the columns instead, and an `age` column chooses the rows.
/// Ages are added if the block needs them. Nothing is changed if it is refused.
pub fn paste(
    scenario: &mut Scenario,
    stock: usize,
    age: usize,
    column: Column,
    text: &str,
) -> Result<String, Error> {
    paste_at(scenario, stock, age, Field::Common(column), text)
}

/// Like [`paste`], with its corner in any column.
pub fn paste_at(
    scenario: &mut Scenario,
    stock: usize,
    age: usize,
    column: Field,
    text: &str,
) -> Result<String, Error> {
    let block = read_pasted(text)?;
    let width = block.rows[0].len();
    let destinations = destinations(scenario, stock, &block, column)?;
    let (youngest, ages) = stock_of(scenario, stock)
        .map_or((1, 0), |(stock, span)| (stock.youngest_age(), span.len()));
    let age_column = destinations
        .iter()
        .position(|destination| *destination == Destination::Ages);
    let positions = match age_column {
        Some(column) => positions_of_ages(&block, column, youngest)?,
        None => (age..age + block.rows.len()).collect(),
    };

    let pasted_columns = if age_column.is_some() {
        width - 1
    } else {
        width
    };
    let mut notes = vec![say!(
        paste_done,
        rows = positions.len(),
        columns = pasted_columns
    )];
    let needed = positions[positions.len() - 1] + 1;
    if needed > ages {
        set_ages(scenario, stock, needed)
            .map_err(|error| error.retold(|_| say!(paste_too_many_ages, most = limits::AGES)))?;
        notes.push(say!(paste_ages_added, ages = needed));
    } else if needed < ages && positions[0] == 0 && width > 1 {
        // A whole table for fewer ages is probably another stock, whose old ages would stay
        // unnoticed.
        notes.push(say!(paste_ages_unchanged, ages = ages - needed));
    }
    for (&age, row) in positions.iter().zip(&block.rows) {
        for (destination, value) in destinations.iter().zip(row) {
            if let (Destination::Column(column), Some(value)) = (destination, value) {
                column.set(scenario, stock, age, *value);
            }
        }
    }
    Ok(sentences(notes))
}

/// Where each column of the block goes: by its header, or else in order from `first`.
fn destinations(
    scenario: &Scenario,
    stock: usize,
    block: &Block,
    first: Field,
) -> Result<Vec<Destination>, Error> {
    let found = block.rows[0].len();
    if let Some(headers) = block
        .header
        .as_ref()
        .and_then(|headers| headers.get(..found))
    {
        return headers
            .iter()
            .map(|header| named(scenario, header))
            .collect();
    }
    let onward = fields(scenario, stock)
        .into_iter()
        .skip_while(|column| *column != first);
    let destinations: Vec<Destination> = onward.map(Destination::Column).collect();
    let most = destinations.len();
    if found > most {
        return Err(ErrorKind::too_large(found, most).at("", say!(paste_too_wide, found, most)));
    }
    Ok(destinations)
}

/// The position in the stock of each row's age.
fn positions_of_ages(block: &Block, column: usize, youngest: u32) -> Result<Vec<usize>, Error> {
    let mut positions = vec![];
    for row in &block.rows {
        match row[column].map(|age| age - f64::from(youngest)) {
            Some(position)
                if position.fract() == 0.0 && (0.0..limits::AGES as f64).contains(&position) =>
            {
                positions.push(position as usize)
            }
            _ => return Err(ErrorKind::WrongType.at("", say!(paste_bad_age, first = youngest))),
        }
    }
    if !positions.is_sorted_by(|earlier, later| earlier < later) {
        return Err(ErrorKind::Inconsistent.at("", say!(paste_ages_must_rise)));
    }
    Ok(positions)
}

/// A header without its unit, its capitals or its underscores.
fn plain(header: &str) -> String {
    let name = header.split(" (").next().unwrap_or_default();
    lower_case(name.trim()).replace('_', " ")
}

/// The short headers that assessments use for a column.
fn aliases(field: Field) -> &'static [&'static str] {
    let Field::Common(column) = field else {
        return &[];
    };
    match column {
        Column::Weight => &["stock_weight", "swt", "w"],
        Column::CatchWeight => &["cwt"],
        Column::NaturalMortality => &["m"],
        Column::Exploitation => &["selectivity", "sel", "f"],
        Column::Maturity => &["mat"],
        Column::Start(_) => &["n"],
    }
}

/// The column that a header names.
fn named(scenario: &Scenario, header: &str) -> Result<Destination, Error> {
    let wanted = plain(header);
    let mut known = vec![];
    // A header may give discards to a stock that had none.
    let common = columns(scenario).into_iter().map(Field::Common);
    for column in common.chain(Field::OF_DISCARDS) {
        let name = plain(&column.name(scenario));
        // `N` means the start that is on show.
        let is_other_start = column
            .start()
            .is_some_and(|index| index != scenario.view.start);
        let mut other_names = aliases(column).iter().copied().chain([column.key()]);
        if name == wanted || (!is_other_start && other_names.any(|other| plain(other) == wanted)) {
            return Ok(Destination::Column(column));
        }
        known.push(name);
    }
    let of_ages = plain(&say!(column_age));
    if wanted == "age" || wanted == of_ages {
        return Ok(Destination::Ages);
    }
    known.push(of_ages);
    let error = require::unknown(header, &require::borrowed(&known), "", "column");
    Err(error.retold(|fault| say!(paste_unknown_column, fault)))
}
