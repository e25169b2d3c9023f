//! A scenario's inputs in words, with its labels and units and the language's number format.
//!
//! ```
//! use leeway_scenario::{describe, link};
//!
//! let pinned = link::open("?preset=toothfish&yield=3000")?.scenario;
//! let now = link::open("?preset=toothfish&yield=4000")?.scenario;
//! let change = &describe::changes(&pinned, &now)[0];
//! assert_eq!([&change.what, &change.after], ["Catch at least", "4,000 t"]);
//! # Ok::<(), leeway_scenario::Error>(())
//! ```

mod ages;
mod catch_options;
mod changes;
mod equations;
mod place;
mod question;
mod rules;
mod sheet;

use leeway_catalogue::say;

pub use self::changes::{Change, changes};
pub use self::place::place;
use self::sheet::{Sheet, amount};
use crate::format::{Model, Scenario};

/// A table of inputs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// What it holds.
    pub title: String,
    /// The heading of each column.
    pub headers: Vec<String>,
    /// The cells of each row, the first of which names it.
    pub rows: Vec<Vec<String>>,
}

/// Every input that an answer depends on, unrounded. No table is empty.
pub fn inputs(scenario: &Scenario) -> Vec<Table> {
    tables(sheets(scenario))
}

/// Those of the [`inputs`] that a table of catch options takes year by year.
pub fn inputs_by_year(scenario: &Scenario) -> Vec<Table> {
    tables(catch_options::forecast_sheets(scenario))
}

fn tables(sheets: Vec<Sheet>) -> Vec<Table> {
    let mut tables: Vec<Table> = sheets.into_iter().map(Sheet::table).collect();
    tables.retain(|table| !table.rows.is_empty());
    tables
}

fn sheets(scenario: &Scenario) -> Vec<Sheet> {
    let mut sheets = vec![
        question::sheet(scenario),
        rules::rules(scenario),
        thresholds(scenario),
    ];
    sheets.extend(match &scenario.model {
        Model::AgeStructured(model) => ages::sheets(scenario, model),
        Model::Equations(model) => equations::sheets(scenario, model),
    });
    sheets.extend(catch_options::forecast_sheets(scenario));
    sheets.extend(rules::resampled_data(scenario));
    sheets.extend([question::moves(scenario), observations(scenario)]);
    sheets
}

fn thresholds(scenario: &Scenario) -> Sheet {
    let mut sheet = Sheet::of_values(say!(describe_thresholds));
    for (name, &level) in &scenario.thresholds {
        let indicator = scenario.quantity(name);
        let quantity = indicator.title();
        let (sense, what) = if indicator.ceiling {
            ("most", say!(describe_at_most, quantity))
        } else {
            ("least", say!(describe_at_least, quantity))
        };
        let key = format!("threshold {sense} {name}");
        let mut level = amount(&indicator, level);
        if scenario.is_illustrative(name) {
            level = say!(describe_illustrative, level);
        }
        sheet.add(&key, what, level);
    }
    sheet
}

fn observations(scenario: &Scenario) -> Sheet {
    let mut sheet = Sheet::new(say!(describe_observations), vec![say!(describe_year)]);
    let Some(observed) = &scenario.observed else {
        return sheet;
    };
    let quantities: Vec<_> = observed
        .series
        .keys()
        .map(|name| scenario.quantity(name))
        .collect();
    sheet.add_headings(&quantities);
    for (index, &year) in observed.years.iter().enumerate() {
        let year = sheet::year(year);
        sheet.begin_row(year.clone());
        for quantity in &quantities {
            let key = format!("observed {year} {}", quantity.name);
            let what = say!(describe_observed, quantity = quantity.label, year);
            sheet.add_number(&key, what, quantity, observed.value(&quantity.name, index));
        }
    }
    sheet
}
