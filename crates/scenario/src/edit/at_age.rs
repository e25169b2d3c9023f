//! A stock as a table with one row for each age.

use std::ops::Range;

use crate::format::{AtAge, Stock};
use crate::text::{read_block, unknown};
use crate::{Error, Scenario, limits};

/// A column of a stock's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Column {
    /// `weight`.
    Weight,
    /// `catch_weight`.
    CatchWeight,
    /// `natural_mortality`.
    NaturalMortality,
    /// `exploitation`.
    Exploitation,
    /// `maturity`.
    Maturity,
    /// The numbers in the start at this position.
    Start(usize),
}

/// The columns, from left to right.
pub fn columns(scenario: &Scenario) -> Vec<Column> {
    let biology = [
        Column::Weight,
        Column::CatchWeight,
        Column::NaturalMortality,
        Column::Exploitation,
        Column::Maturity,
    ];
    biology
        .into_iter()
        .chain((0..scenario.starts.len()).map(Column::Start))
        .collect()
}

fn stock_of(scenario: &Scenario, stock: usize) -> Option<(&Stock, Range<usize>)> {
    let stocks = &scenario.age_model()?.stocks;
    let from: usize = stocks
        .iter()
        .take(stock)
        .map(|stock| stock.weight.len())
        .sum();
    stocks
        .get(stock)
        .map(|stock| (stock, from..from + stock.weight.len()))
}

impl Column {
    /// The column's key, then the other headers it goes by, in lower case.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Weight => &["weight", "stock weight", "swt", "w"],
            Self::CatchWeight => &["catch_weight", "cwt"],
            Self::NaturalMortality => &["natural_mortality", "m"],
            Self::Exploitation => &["exploitation", "selectivity", "sel", "f"],
            Self::Maturity => &["maturity", "mat"],
            Self::Start(_) => &["numbers", "n"],
        }
    }

    /// The column's header.
    pub fn heading(self, scenario: &Scenario) -> String {
        let (name, unit) = match self {
            Self::Start(index) => (
                scenario
                    .starts
                    .get(index)
                    .map_or("", |start| &start.label)
                    .to_owned(),
                "numbers",
            ),
            _ => (
                crate::text::capitalised(&self.names()[0].replace('_', " ")),
                self.names()[0].trim_start_matches("catch_"),
            ),
        };
        scenario
            .units
            .get(unit)
            .map_or_else(|| name.clone(), |unit| format!("{name} ({unit})"))
    }

    /// The path of the cell at position `age`, as faults name it.
    pub fn place(self, scenario: &Scenario, stock: usize, age: usize) -> String {
        match (self, stock_of(scenario, stock)) {
            (Self::Start(index), Some((_, span))) => {
                format!("starts[{index}].state[{}]", span.start + age)
            }
            _ => format!("model.stocks[{stock}].{}[{age}]", self.names()[0]),
        }
    }

    /// The column's numbers.
    pub fn values(self, scenario: &Scenario, stock: usize) -> Vec<f64> {
        let Some((stock, span)) = stock_of(scenario, stock) else {
            return vec![];
        };
        match self {
            Self::Weight => stock.weight.clone(),
            Self::CatchWeight => stock
                .catch_weight
                .as_ref()
                .map_or_else(|| stock.weight.clone(), |w| w.list(span.len())),
            Self::NaturalMortality => stock.natural_mortality.list(span.len()),
            Self::Exploitation => stock.exploitation.list(span.len()),
            Self::Maturity => stock.maturity.list(span.len()),
            Self::Start(index) => scenario
                .starts
                .get(index)
                .and_then(|start| start.state.get(span))
                .map_or(vec![], <[f64]>::to_vec),
        }
    }

    /// Changes the cell at position `age`.
    pub fn set(self, scenario: &mut Scenario, stock: usize, age: usize, value: f64) {
        let mut values = self.values(scenario, stock);
        let Some(((_, span), cell)) = stock_of(scenario, stock).zip(values.get_mut(age)) else {
            return;
        };
        *cell = value;
        if let Self::Start(index) = self {
            scenario.starts[index].state[span.start + age] = value;
        } else if let Some(model) = scenario.age_model_mut() {
            let stock = &mut model.stocks[stock];
            let same = values.iter().all(|other| *other == value);
            let at_age = if same {
                AtAge::All(value)
            } else {
                AtAge::Each(values.clone())
            };
            match self {
                Self::CatchWeight => stock.catch_weight = Some(at_age),
                Self::NaturalMortality => stock.natural_mortality = at_age,
                Self::Exploitation => stock.exploitation = at_age,
                Self::Maturity => stock.maturity = at_age,
                _ => stock.weight = values,
            }
        }
    }
}

/// Changes a stock's number of ages. New ages copy the oldest one's biology and have no fish. With a plus group, the
/// fish of dropped ages join it.
pub fn set_ages(scenario: &mut Scenario, stock: usize, ages: usize) -> Result<(), Error> {
    crate::error::require((1..=limits::AGES).contains(&ages), "", || {
        format!("must be between 1 and {}", limits::AGES)
    })?;
    let Some((given, span)) = stock_of(scenario, stock) else {
        return Ok(());
    };
    let plus_group = given.plus_group;
    for start in scenario
        .starts
        .iter_mut()
        .filter(|start| start.state.len() >= span.end)
    {
        let mut numbers = start.state[span.clone()].to_vec();
        if plus_group && ages < numbers.len() {
            numbers[ages - 1] = numbers[ages - 1..].iter().sum();
        }
        numbers.resize(ages, 0.0);
        start.state.splice(span.clone(), numbers);
    }
    let Some(model) = scenario.age_model_mut() else {
        return Ok(());
    };
    let given = &mut model.stocks[stock];
    let lists = [
        &mut given.natural_mortality,
        &mut given.exploitation,
        &mut given.maturity,
    ];
    let lists = lists.into_iter().chain(&mut given.catch_weight);
    let lists = lists.filter_map(|list| {
        if let AtAge::Each(values) = list {
            Some(values)
        } else {
            None
        }
    });
    for values in lists.chain([&mut given.weight]) {
        values.resize(ages, values.last().copied().unwrap_or_default());
    }
    let oldest = given.first_age.unwrap_or(1).saturating_add(ages as u32 - 1);
    given.fbar_ages = given
        .fbar_ages
        .map(|range| range.map(|age| age.min(oldest)));
    Ok(())
}

/// Pastes a spreadsheet block into a stock's table with its corner at `age` and `column`, and says what was done.
///
/// If the block has headers they choose the columns instead, and an `age` column chooses the rows. Ages are added if
/// the block needs them. Nothing is changed if it is refused.
pub fn paste(
    scenario: &mut Scenario,
    stock: usize,
    age: usize,
    column: Column,
    text: &str,
) -> Result<String, Error> {
    let refuse = |message: String| Error::new("", message);
    let block = read_block(text).map_err(refuse)?;
    let (all, width) = (columns(scenario), block.rows[0].len());
    let targets: Vec<Option<Column>> = match &block.header {
        Some(header) if header.len() >= width => header[..width]
            .iter()
            .map(|name| named(scenario, name))
            .collect::<Result<_, _>>()
            .map_err(refuse)?,
        _ => all
            .iter()
            .copied()
            .skip_while(|other| *other != column)
            .map(Some)
            .collect(),
    };
    if targets.len() < width {
        return Err(refuse(format!(
            "The pasted block has {width} columns, but only {} fit from there",
            targets.len()
        )));
    }
    let (first_age, ages) = stock_of(scenario, stock)
        .map_or((1, 0), |(s, span)| (s.first_age.unwrap_or(1), span.len()));
    let age_column = targets.iter().position(Option::is_none);
    let row_of = |(index, row): (usize, &Vec<Option<f64>>)| match age_column {
        None => Ok(age + index),
        Some(column) => row[column]
            .map(|label| label - f64::from(first_age))
            .filter(|position| {
                position.fract() == 0.0 && (0.0..limits::AGES as f64).contains(position)
            })
            .map(|position| position as usize)
            .ok_or_else(|| {
                refuse(format!(
                    "Each pasted age must be a whole number from {first_age}, the first age"
                ))
            }),
    };
    let rows: Vec<usize> = block
        .rows
        .iter()
        .enumerate()
        .map(row_of)
        .collect::<Result<_, _>>()?;
    if rows.windows(2).any(|pair| pair[0] >= pair[1]) {
        return Err(refuse("The pasted ages must rise from row to row".into()));
    }
    let needed = rows[rows.len() - 1] + 1;
    let mut note = format!(
        "Pasted {} rows and {} columns.",
        rows.len(),
        width - usize::from(age_column.is_some())
    );
    if needed > ages {
        set_ages(scenario, stock, needed)
            .map_err(|error| refuse(format!("The number of ages {error}")))?;
        note +=
            &format!(" The stock now has {needed} ages: check the new rows of the other columns.");
    } else if needed < ages && rows[0] == 0 && width > 1 {
        note += &format!(
            " The oldest {} ages are unchanged: lower the number of ages to drop them.",
            ages - needed
        );
    }
    for (&age, row) in rows.iter().zip(&block.rows) {
        for (column, value) in targets
            .iter()
            .zip(row)
            .filter_map(|(column, value)| column.zip(*value))
        {
            column.set(scenario, stock, age, value);
        }
    }
    Ok(note)
}

/// The column that a header names, or `None` for the ages.
fn named(scenario: &Scenario, header: &str) -> Result<Option<Column>, String> {
    let plain = |text: &str| {
        text.split(" (")
            .next()
            .unwrap_or_default()
            .trim()
            .to_ascii_lowercase()
            .replace('_', " ")
    };
    let wanted = plain(header);
    let is_named = |column: &Column| {
        let aliased = !matches!(column, Column::Start(index) if *index != scenario.view.start);
        plain(&column.heading(scenario)) == wanted
            || aliased && column.names().iter().any(|name| plain(name) == wanted)
    };
    let all = columns(scenario);
    match all.iter().copied().find(is_named) {
        None if wanted != "age" => {
            let headings: Vec<String> = all
                .iter()
                .map(|column| plain(&column.heading(scenario)))
                .collect();
            let known: Vec<&str> = headings.iter().map(String::as_str).chain(["age"]).collect();
            Err(format!(
                "The pasted block has an {}",
                unknown("column", header, &known)
            ))
        }
        column => Ok(column),
    }
}
