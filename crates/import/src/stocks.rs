//! Picking one stock, where the files hold several.

use leeway_catalogue::say;
use leeway_scenario::text::{comma_list, shortened};
use leeway_scenario::{Error, ErrorKind};

use crate::assign::assign;
use crate::choices::Choices;
use crate::role::Role;
use crate::sources::Sources;
use crate::table::LONGEST_NAME;

/// The most stocks that a message lists. `leeway inspect` and the page list them all.
const MOST_LISTED: usize = 40;

/// One of the whole assessments in the files.
#[derive(Clone, Debug)]
pub(crate) struct NamedStock {
    /// No two have the same.
    pub name: String,
    pub sources: Sources,
}

impl Sources {
    pub(crate) fn stock_names(&self) -> Vec<String> {
        self.stocks.iter().map(|stock| stock.name.clone()).collect()
    }

    /// The stock that is chosen, or else the only one. It is `None` if the tables outside the
    /// stocks are to be used alone.
    pub(crate) fn pick(&self, chosen: Option<&str>) -> Result<Option<&NamedStock>, Error> {
        let Some(chosen) = chosen else {
            return match &self.stocks[..] {
                _ if self.stocks.is_empty() || self.loose_tables_suffice() => Ok(None),
                [only] => Ok(Some(only)),
                _ => {
                    let message = say!(import_choose_stock, names = self.listed_names());
                    Err(ErrorKind::Missing.at("", message))
                }
            };
        };
        let exact = self.stocks.iter().find(|stock| stock.name == chosen);
        let mut alike = self.stocks.iter();
        let found = exact.or(alike.find(|stock| stock.name.eq_ignore_ascii_case(chosen)));
        if found.is_some() {
            return Ok(found);
        }
        let name = shortened(chosen, LONGEST_NAME);
        let message = if self.stocks.is_empty() {
            say!(import_no_named_stocks, name)
        } else {
            say!(import_no_such_stock, name, names = self.listed_names())
        };
        let nearest = None;
        Err(ErrorKind::UnknownName { name, nearest }.at("", message))
    }

    /// The tables outside any stock, joined by those of one.
    pub(crate) fn joined_by(&self, stock: Option<&NamedStock>) -> Self {
        let mut joined = Self {
            tables: self.tables.clone(),
            facts: self.facts.clone(),
            ignored: self.ignored.clone(),
            faults: self.faults.clone(),
            ..Self::default()
        };
        if let Some(stock) = stock {
            joined.tables.extend_from_slice(&stock.sources.tables);
            joined.facts.extend_from_slice(&stock.sources.facts);
        }
        joined
    }

    /// Whether the tables outside the stocks make a stock of their own, as those of an ICES
    /// repository do beside the R objects of its trial runs.
    pub(crate) fn loose_tables_suffice(&self) -> bool {
        let assigned = assign(&self.tables, &Choices::default());
        let mut needed = Role::EVERY.iter().filter(|role| role.is_needed());
        needed.all(|role| assigned.contains_key(role))
    }

    /// A name for a stock in `file` that no other has yet.
    pub(crate) fn free_name(&self, name: &str, file: &str) -> String {
        let is_taken = |name: &str| self.stocks.iter().any(|stock| stock.name == name);
        if !is_taken(name) {
            return name.into();
        }
        let mut free = format!("{file}:{name}");
        if is_taken(&free) {
            free = format!("{free}:{}", self.stocks.len() + 1);
        }
        free
    }

    fn listed_names(&self) -> String {
        let mut names = self.stock_names();
        if names.len() > MOST_LISTED {
            names.truncate(MOST_LISTED);
            names.push("…".into());
        }
        comma_list(&names)
    }
}
