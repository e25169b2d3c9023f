//! The columns that say what a row is of, besides its age and year: its quantity, season, area and
//! iteration.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::Block;
use super::row::Row;
use crate::divisions::{Division, WHOLE_YEAR};
use crate::limits;
use crate::names::{by_name, is_one_of, words};
use crate::read::cells;
use crate::read::content::at_line;
use crate::table::{LONGEST_NAME, Table};

/// Headings of the column that names each row's quantity, from the surest to the least sure.
const QUANTITIES: &str = "slot variable quantity qname name key metric var indicator type";
/// Headings of the parts of a stock that add up to it. FLR's `unit` is a sex or a cohort.
const GROUPS: &str = "area unit region zone zona fleet flota flottille";
const ITERATIONS: &str = "iter iteration";
const UNITS: &str = "units unit unidad unidades unite unites";
/// Headings of things that cannot be added up.
const ALTERNATIVES: &str = "stock cname qname run model scenario sex gender sexo sexe begmid era";
/// Labels of a row that is the total of the others.
const TOTALS: &str = "all total totals sum annual anual annuel";

/// Whether a heading is that of such a column.
pub(super) fn is_key_heading(heading: &str) -> bool {
    let name = words(heading).concat();
    let lists = [QUANTITIES, cells::SEASONS, GROUPS, ITERATIONS, UNITS];
    lists.iter().any(|names| is_one_of(&name, names)) || is_one_of(&name, ALTERNATIVES)
}

/// The columns with any of these headings, in the order of the headings.
pub(super) fn columns_named(header: &Row, names: &str) -> Vec<usize> {
    let headings: Vec<String> = header.texts().map(|cell| words(cell).concat()).collect();
    let found = names
        .split(' ')
        .filter_map(|name| headings.iter().position(|heading| heading == name));
    found.collect()
}

/// The columns that may name each row's quantity.
pub(super) fn quantity_columns(header: &Row) -> Vec<usize> {
    columns_named(header, QUANTITIES)
}

/// Sorts the values of a table's rows by season and area, and passes over later iterations.
pub(super) struct Keys<'a> {
    header: &'a Row,
    first: &'a Row,
    // Each of these has only columns whose cells are not all alike.
    season: Option<usize>,
    groups: Vec<usize>,
    iteration: Option<usize>,
    alternatives: Vec<usize>,
    /// The number of each season, by its label.
    seasons: BTreeMap<&'a str, i32>,
}

impl<'a> Keys<'a> {
    /// `data` are the block's rows that have values.
    pub fn new(block: &'a Block, data: &[&'a Row]) -> Self {
        let header = &block.header;
        let first = data.first().copied().unwrap_or(header);
        let varying = |names| {
            let mut columns = columns_named(header, names);
            columns.retain(|&at| data.iter().any(|row| row.cell(at) != first.cell(at)));
            columns
        };
        Self {
            header,
            first,
            season: varying(cells::SEASONS).first().copied(),
            groups: varying(GROUPS),
            iteration: varying(ITERATIONS).first().copied(),
            alternatives: varying(ALTERNATIVES),
            seasons: BTreeMap::new(),
        }
    }

    pub fn has_seasons(&self) -> bool {
        self.season.is_some()
    }

    /// Whether a row is of the first iteration.
    pub fn is_wanted(&self, row: &Row) -> bool {
        row.cell_in(self.iteration) == self.first.cell_in(self.iteration)
    }

    /// The season and area of a row, if the table has several.
    pub fn division(&mut self, row: &'a Row) -> Option<Division> {
        if self.season.is_none() && self.groups.is_empty() {
            return None;
        }
        let label = row.cell_in(self.season);
        // Seasons with names are taken in the order in which they come.
        let next = self.seasons.len() as i32 + 1;
        let season = *self.seasons.entry(label).or_insert_with(|| {
            if is_total(label) {
                return WHOLE_YEAR;
            }
            let number = words(label).iter().find_map(|word| word.parse().ok());
            number.unwrap_or(next)
        });
        let labels = self.groups.iter().map(|&column| row.cell(column));
        let group = labels.filter(|label| !is_total(label)).map(String::from);
        Some(Division {
            season,
            group: group.collect(),
        })
    }

    /// Places a fault at its row, and names the column that explains a value given twice.
    pub fn explain(&self, row: &Row, fault: Error) -> Error {
        let mut columns = self.alternatives.iter().copied();
        let differing = columns.find(|&column| row.cell(column) != self.first.cell(column));
        let fault = match differing {
            Some(column) if fault.kind == ErrorKind::Repeated => {
                let column = self.header.cell(column);
                let message = say!(read_several_in_column, fault = fault.message, column);
                fault.kind.at("", message)
            }
            _ => fault,
        };
        at_line(row.line, fault)
    }

    /// Completes a table whose rows have all been read.
    pub fn finish(&self, table: &mut Table) {
        if self.iteration.is_some() {
            table.notes.push(say!(note_first_iteration));
        }
        table.settle_divisions();
    }
}

fn is_total(label: &str) -> bool {
    label.is_empty() || is_one_of(&label.to_ascii_lowercase(), TOTALS)
}

/// A table for each quantity that a column names.
pub(super) struct Quantities<'a> {
    /// The table that rows without a name go to.
    whole: &'a Table,
    names: Option<usize>,
    units: Option<usize>,
    tables: BTreeMap<&'a str, Table>,
}

impl<'a> Quantities<'a> {
    pub fn new(whole: &'a Table, header: &Row, names: Option<usize>) -> Self {
        Self {
            whole,
            names,
            units: columns_named(header, UNITS).first().copied(),
            tables: BTreeMap::new(),
        }
    }

    /// The table that a row belongs to.
    pub fn of(&mut self, row: &'a Row) -> Result<&mut Table, Error> {
        if self.tables.len() > limits::TABLES {
            return Err(ErrorKind::too_large(self.tables.len(), limits::TABLES)
                .at("", say!(read_too_many_slots, most = limits::TABLES)));
        }
        let name = row.cell_in(self.names);
        Ok(self.tables.entry(name).or_insert_with(|| {
            let mut table = self.whole.clone();
            if !name.is_empty() {
                table.words = shortened(name, LONGEST_NAME);
                table.part = format!("{} {}", table.part, table.words).trim().into();
                table.guesses = by_name(name);
            }
            table.words = format!("{} ({})", table.words, row.cell_in(self.units));
            table
        }))
    }

    pub fn into_tables(mut self) -> Vec<Table> {
        // One name throughout may be the stock's, and not a quantity's.
        if self.tables.len() == 1
            && let Some(only) = self.tables.values_mut().next()
            && only.guesses.is_empty()
        {
            only.guesses.clone_from(&self.whole.guesses);
        }
        self.tables.into_values().collect()
    }
}
