//! Finding the assessments among a file's objects, and naming them.

use leeway_catalogue::say;
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, ErrorKind};

use super::value::{Data, Value};
use super::{asap, flr, frames, sam};
use crate::facts::Facts;
use crate::limits;
use crate::names::stem;
use crate::read::content::{Content, Reading, Stock};
use crate::read::file::File;
use crate::table::name_of_part;

/// The most objects that a message lists, and the most characters that it gives of each name.
const MOST_LISTED: usize = 8;
const LONGEST_LISTED: usize = 40;

/// The most numbers, in all, of a file's plain tables that are read.
const MOST_PLAIN_CELLS: usize = 500_000;

/// An object, and the names that lead to it.
struct Found<'a> {
    path: Vec<String>,
    value: &'a Value,
}

impl Found<'_> {
    fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }
}

#[derive(Default)]
struct Search<'a> {
    /// The names that lead to where the search is.
    path: Vec<String>,
    stocks: Vec<Found<'a>>,
    benchmarks: Vec<&'a Value>,
    plain_tables: Vec<Found<'a>>,
}

impl<'a> Search<'a> {
    /// Looks at an object, and within it. Plain tables count only in lists that have no class,
    /// since those in another model's fit are not what their names suggest.
    fn visit(&mut self, name: String, value: &'a Value, is_plain: bool) {
        self.path.push(name.clone());
        let is_table = value.is_a("data.frame") || value.attribute("dimnames").is_some();
        if flr::is_stock(value) || sam::is_fit(value) || asap::is_run(value) {
            // One more than the limit is enough to refuse the file.
            if self.stocks.len() <= limits::STOCKS {
                self.stocks.push(self.found(value));
            }
        } else if flr::holds_benchmarks(&name, value) {
            self.benchmarks.push(value);
        } else if is_table && is_plain && self.plain_tables.len() < limits::TABLES {
            self.plain_tables.push(self.found(value));
        } else {
            let is_plain = is_plain && value.attribute("class").is_none();
            for (position, (own, member)) in (1..).zip(value.members()) {
                let own = match own {
                    "" => format!("{name}-{position}"),
                    _ => own.into(),
                };
                self.visit(
                    shortened(&own, crate::table::LONGEST_NAME),
                    member,
                    is_plain,
                );
            }
            // Other classes keep stocks in slots, and SAM's sets keep their base fit in one.
            for (slot, member) in &value.attributes {
                self.visit(slot.to_string(), member, false);
            }
        }
        self.path.pop();
    }

    fn found(&self, value: &'a Value) -> Found<'a> {
        let path = self.path.clone();
        Found { path, value }
    }
}

/// The stocks in a file's object, or else its plain tables, or else what it holds instead.
pub(super) fn contents(file: &File, value: &Value) -> Content {
    let objects = match value.data {
        Data::Pairs(_) => value.members(),
        _ => vec![(stem(file.name), value)],
    };
    let mut search = Search::default();
    for &(name, object) in &objects {
        search.visit(name.into(), object, true);
    }
    if !search.stocks.is_empty() {
        return stocks(file, &search).map_or_else(Content::PastLimit, Content::Stocks);
    }
    let mut facts = Facts::default();
    let mut parts = vec![];
    let mut cells = 0;
    for table in &search.plain_tables {
        cells += size(table.value);
        if cells <= MOST_PLAIN_CELLS {
            parts.extend(frames::read(
                file.name,
                table.name(),
                table.value,
                &mut facts,
            ));
        }
    }
    if parts.is_empty() || cells > MOST_PLAIN_CELLS {
        return Content::unusable(say!(unused_r_no_stock, objects = listed(&objects)));
    }
    match file.budget.count_r_values(file.name, cells) {
        Ok(()) => Content::Parts(parts, facts),
        Err(error) => Content::PastLimit(error),
    }
}

/// The cells of a matrix or a data frame.
fn size(table: &Value) -> usize {
    let columns: usize = table.items().iter().map(size).sum();
    columns + table.numbers().len() + table.texts().len()
}

fn stocks(file: &File, search: &Search) -> Result<Vec<Stock>, Error> {
    if search.stocks.len() > limits::STOCKS {
        let kind = ErrorKind::too_large(search.stocks.len(), limits::STOCKS);
        let message = say!(limit_r_stocks, most = limits::STOCKS);
        return Err(kind.at(&name_of_part(file.name, ""), message));
    }
    // With several stocks, there is no telling whose the reference points beside them are.
    let beside = match search.stocks.len() {
        1 => &search.benchmarks[..],
        _ => &[],
    };
    let mut stocks = vec![];
    for (name, Found { value, .. }) in names(&search.stocks).into_iter().zip(&search.stocks) {
        let outcome = if flr::is_stock(value) {
            flr::read(file.name, &name, value, beside)
        } else if sam::is_fit(value) {
            sam::read(file.name, &name, value)
        } else {
            asap::read(file.name, &name, value)
        };
        let (reading, facts) = match outcome {
            Ok((tables, facts)) => {
                let values = tables.iter().map(|table| table.values.len()).sum();
                file.budget.count_r_values(file.name, values)?;
                (Reading::Tables(tables), facts)
            }
            Err(fault) => (Reading::Faulty(fault), Facts::default()),
        };
        stocks.push(Stock {
            name,
            reading,
            facts,
        });
    }
    Ok(stocks)
}

/// A name for each stock that no other has: its own, or else its whole path, numbered if need be.
fn names(stocks: &[Found]) -> Vec<String> {
    let mut names = vec![];
    for stock in stocks {
        let namesakes = stocks.iter().filter(|other| other.name() == stock.name());
        let plain = match namesakes.count() {
            1 => stock.name().into(),
            _ => stock.path.join("/"),
        };
        let mut name = plain.clone();
        let mut number = 1;
        while names.contains(&name) {
            number += 1;
            name = format!("{plain}-{number}");
        }
        names.push(name);
    }
    names
}

/// `fit (FLSAM), idx (FLIndices)`, with R's own names for the classes.
fn listed(objects: &[(&str, &Value)]) -> String {
    let mut entries = vec![];
    for (name, value) in objects.iter().take(MOST_LISTED) {
        let class = match (value.texts_of("class"), &value.data) {
            ([class, ..], _) => class,
            (_, Data::Numbers(_)) if value.extents().len() == 2 => "matrix",
            (_, Data::Numbers(_)) => "numeric",
            (_, Data::Texts(_)) => "character",
            (_, Data::List(_)) => "list",
            _ => "",
        };
        let name = shortened(name, LONGEST_LISTED);
        entries.push(match class {
            "" => name,
            _ => format!("{name} ({})", shortened(class, LONGEST_LISTED)),
        });
    }
    if objects.len() > MOST_LISTED {
        entries.push("…".into());
    }
    entries.join(", ")
}
