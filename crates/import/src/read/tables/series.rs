//! A row for each quantity, with years or ages across.

use leeway_scenario::Error;

use super::blocks::Block;
use super::keys::Quantities;
use super::labels::AgeLabels;
use crate::names::by_name;
use crate::read::cells::{self, Numbers};
use crate::read::content::at_line;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// `whole` names the file and the sheet. `names` is the column that names the quantities.
pub(super) fn read(
    whole: &Table,
    block: &Block,
    years_across: bool,
    names: usize,
    numbers: Numbers,
) -> Result<Vec<Table>, Error> {
    let mut ages = AgeLabels::default();
    // The column, the year and the age of each value in a row.
    let mut places = vec![];
    for (column, label) in block.header.texts().enumerate().skip(names + 1) {
        if years_across {
            places.extend(cells::year(label).map(|year| (column, year, ANY_AGE)));
        } else {
            places.extend(ages.read(label).map(|age| (column, ANY_YEAR, age)));
        }
    }
    let mut quantities = Quantities::new(whole, &block.header, Some(names));
    for &row in &block.below {
        let name = row.cell(names);
        if row.is_wording() || name.is_empty() {
            continue;
        }
        let is_known = !by_name(name).is_empty();
        let table = quantities.of(row)?;
        for &(column, year, age) in &places {
            let year = cells::year_in(name)
                .filter(|_| !years_across)
                .unwrap_or(year);
            let outcome = numbers
                .read(row.cell(column))
                .and_then(|value| table.put(year, age, value));
            // Rows such as `Low` and `High` come again after each quantity.
            if is_known {
                outcome.map_err(|fault| at_line(row.line, fault))?;
            }
        }
    }
    let mut tables: Vec<Table> = vec![];
    for table in quantities.into_tables() {
        // `N 2019` and `N 2020` are one table.
        let is_dated = |table: &Table| !years_across && !table.years().is_empty();
        match tables.last_mut() {
            Some(last) if is_dated(last) && is_dated(&table) && is_sequel(last, &table) => {
                last.values.extend(table.values);
            }
            _ => tables.push(table),
        }
    }
    for table in &mut tables {
        table
            .guesses
            .retain(|guess| guess.role.is_by_age() != years_across);
        ages.describe(table);
    }
    Ok(tables)
}

fn is_sequel(earlier: &Table, table: &Table) -> bool {
    table.role().is_some()
        && table.guesses == earlier.guesses
        && earlier.years().last() < table.years().first()
}
