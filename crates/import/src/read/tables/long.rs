//! A row for each value: FLR's long form, and what `melt` and `pivot_longer` make.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::Block;
use super::keys::{Keys, Quantities, columns_named, quantity_columns};
use super::row::Row;
use crate::names::is_one_of;
use crate::read::cells::{self, Numbers};
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// Headings of the values, in lower case. `as.data.frame` calls those of a matrix `Freq`.
const VALUES: &str = "data value values val valor valeur freq";

/// What stands for the age of a total.
const NO_AGE: &str = "all na total -1";

fn value_column(header: &Row) -> Option<usize> {
    header.find(|cell| is_one_of(&cell.to_ascii_lowercase(), VALUES))
}

fn is_total(label: &str) -> bool {
    is_one_of(&label.to_ascii_lowercase(), "total sum mean")
}

/// The columns that `melt` makes of the two sides of a matrix.
fn is_side(heading: &str) -> bool {
    matches!(heading, "Var1" | "Var2")
}

pub(super) fn is_header(header: &Row) -> bool {
    let has = |test: fn(&str) -> bool| header.find(test).is_some();
    value_column(header).is_some()
        && (has(cells::is_year_header)
            || has(is_side)
            || (has(cells::is_age_header) && !quantity_columns(header).is_empty()))
}

/// Where the parts of a row are.
struct Columns {
    years: Option<usize>,
    ages: Option<usize>,
    names: Option<usize>,
}

impl Columns {
    /// The headings of a melted table end up in a column called `variable` or `name`, whether they
    /// were quantities, ages or years. Its first row tells which.
    fn find(header: &Row, first: &Row) -> Self {
        let quant = columns_named(header, "quant").pop();
        let mut columns = Self {
            years: header.find(cells::is_year_header),
            ages: header.find(cells::is_age_header).or(quant),
            names: None,
        };
        let sides = header.filled().filter(|(_, heading)| is_side(heading));
        let mut open = quantity_columns(header);
        open.extend(sides.map(|(column, _)| column));
        for column in open {
            let cell = first.cell(column);
            if columns.years.is_none() && cells::year(cell).is_some() {
                columns.years = Some(column);
            } else if columns.ages.is_none() && cells::age(cell, None).is_some() {
                columns.ages = Some(column);
            } else {
                columns.names = columns.names.or(Some(column));
            }
        }
        columns
    }

    fn year(&self, row: &Row) -> Option<i32> {
        let Some(column) = self.years else {
            return Some(ANY_YEAR);
        };
        // A simulation counts its years from 1.
        cells::whole(row.cell(column)).or_else(|| cells::year(row.cell(column)))
    }

    /// The age, and whether it is a plus group. `oldest` is the oldest numbered age so far.
    fn age(&self, row: &Row, oldest: Option<i32>) -> Option<(i32, bool)> {
        let label = row.cell_in(self.ages);
        let has_no_age = || label.is_empty() || is_one_of(&label.to_ascii_lowercase(), NO_AGE);
        cells::age(label, oldest).or_else(|| has_no_age().then_some((ANY_AGE, false)))
    }
}

/// `whole` is the table that the rows make if no column names their quantities.
pub(super) fn read(whole: &Table, block: &Block, numbers: Numbers) -> Result<Vec<Table>, Error> {
    let header = &block.header;
    // Rows with no digit are units or remarks.
    let mut data = block.below.clone();
    data.retain(|row| {
        row.texts()
            .any(|cell| cell.contains(|sign: char| sign.is_ascii_digit()))
    });
    let Some(first) = data.first() else {
        return Ok(vec![]);
    };
    let values = value_column(header);
    let columns = Columns::find(header, first);
    let mut keys = Keys::new(block, &data);
    let mut quantities = Quantities::new(whole, header, columns.names);
    let mut oldest = None;
    for &row in &data {
        let line = row.line;
        let (Some(year), Some((age, is_plus))) = (columns.year(row), columns.age(row, oldest))
        else {
            if row
                .filled()
                .next()
                .is_some_and(|(_, label)| is_total(label))
            {
                continue;
            }
            return Err(ErrorKind::WrongType.at("", say!(read_needs_year_and_age, line)));
        };
        if !keys.is_wanted(row) {
            continue;
        }
        if !is_plus {
            oldest = oldest.max(Some(age));
        }
        let value = numbers.at(line, row.cell_in(values))?;
        let table = quantities.of(row)?;
        table.plus |= is_plus;
        table
            .put_in(keys.division(row).as_ref(), year, age, value)
            .map_err(|fault| keys.explain(row, fault))?;
    }
    let mut tables = quantities.into_tables();
    for table in &mut tables {
        keys.finish(table);
        // A total that is melted with the ages is no value for every age.
        if !table.ages().is_empty() {
            table.values.retain(|&(_, age), _| age != ANY_AGE);
        }
    }
    Ok(tables)
}
