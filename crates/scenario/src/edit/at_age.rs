//! A stock as a table with one row for each age.

use std::ops::Range;

use leeway_catalogue::say;

use crate::error::Error;
use crate::format::{AtAge, Scenario, Stock};
use crate::{limits, require, text};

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
    let mut columns = vec![
        Column::Weight,
        Column::CatchWeight,
        Column::NaturalMortality,
        Column::Exploitation,
        Column::Maturity,
    ];
    columns.extend((0..scenario.starts.len()).map(Column::Start));
    columns
}

/// The stock at a position, and where its numbers at age are in a state.
pub(super) fn stock_of(scenario: &Scenario, index: usize) -> Option<(&Stock, Range<usize>)> {
    let model = scenario.age_model()?;
    let span = model.span(index)?;
    let stock = &model.stocks[index];
    Some((stock, span.start + stock.on_their_way()..span.end))
}

impl Column {
    /// The column's key in a stock. A start has none, and goes by the key of its unit.
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::CatchWeight => "catch_weight",
            Self::NaturalMortality => "natural_mortality",
            Self::Exploitation => "exploitation",
            Self::Maturity => "maturity",
            Self::Start(_) => "numbers",
        }
    }

    /// The column's header without its unit.
    pub(crate) fn name(self, scenario: &Scenario) -> String {
        match self {
            Self::Weight => say!(column_weight),
            Self::CatchWeight => say!(column_catch_weight),
            Self::NaturalMortality => say!(column_natural_mortality),
            Self::Exploitation => say!(column_exploitation),
            Self::Maturity => say!(column_maturity),
            Self::Start(index) => scenario
                .starts
                .get(index)
                .map(|start| start.label.clone())
                .unwrap_or_default(),
        }
    }

    /// The column's header.
    pub fn heading(self, scenario: &Scenario) -> String {
        text::heading(&self.name(scenario), self.unit(scenario))
    }

    /// The unit of its numbers, which may be empty.
    pub(crate) fn unit(self, scenario: &Scenario) -> &str {
        // The two weights share a unit.
        let measured = if self == Self::CatchWeight {
            Self::Weight
        } else {
            self
        };
        scenario
            .units
            .get(measured.key())
            .map_or("", String::as_str)
    }

    /// The path of the cell at position `age`, as faults name it.
    pub fn place(self, scenario: &Scenario, stock: usize, age: usize) -> String {
        if let (Self::Start(index), Some((_, span))) = (self, stock_of(scenario, stock)) {
            format!("starts[{index}].state[{}]", span.start + age)
        } else {
            format!("model.stocks[{stock}].{}[{age}]", self.key())
        }
    }

    /// The column's numbers.
    pub fn values(self, scenario: &Scenario, stock: usize) -> Vec<f64> {
        let Some((stock, span)) = stock_of(scenario, stock) else {
            return vec![];
        };
        let ages = span.len();
        match self {
            Self::Weight => stock.weight.clone(),
            Self::CatchWeight => match &stock.catch_weight {
                Some(weights) => weights.list(ages),
                None => stock.weight.clone(),
            },
            Self::NaturalMortality => stock.natural_mortality.list(ages),
            Self::Exploitation => stock.exploitation.list(ages),
            Self::Maturity => stock.maturity.list(ages),
            Self::Start(index) => {
                let numbers = scenario
                    .starts
                    .get(index)
                    .and_then(|start| start.state.get(span));
                numbers.unwrap_or_default().to_vec()
            }
        }
    }

    /// Changes the cell at position `age`.
    pub fn set(self, scenario: &mut Scenario, stock: usize, age: usize, value: f64) {
        let mut values = self.values(scenario, stock);
        let Some(cell) = values.get_mut(age) else {
            return;
        };
        *cell = value;
        let Some((_, span)) = stock_of(scenario, stock) else {
            return;
        };
        let Some(model) = scenario.age_model_mut() else {
            return;
        };
        let stock = &mut model.stocks[stock];
        match self {
            Self::Weight => stock.weight = values,
            Self::CatchWeight => stock.catch_weight = Some(shortest(values)),
            Self::NaturalMortality => stock.natural_mortality = shortest(values),
            Self::Exploitation => stock.exploitation = shortest(values),
            Self::Maturity => stock.maturity = shortest(values),
            Self::Start(index) => scenario.starts[index].state[span.start + age] = value,
        }
    }
}

/// Values at age as one number, if they are all the same.
pub(super) fn shortest(values: Vec<f64>) -> AtAge {
    if values.iter().all(|value| *value == values[0]) {
        AtAge::All(values[0])
    } else {
        AtAge::Each(values)
    }
}

/// Changes a stock's number of ages. New ages copy the oldest one's biology and have no fish. With
/// a plus group, the fish of dropped ages join it.
pub fn set_ages(scenario: &mut Scenario, stock: usize, ages: usize) -> Result<(), Error> {
    require::within(Some(ages as f64), 1.0..=limits::AGES as f64, "")?;
    let Some((given, span)) = stock_of(scenario, stock) else {
        return Ok(());
    };
    let has_plus_group = given.plus_group;
    // A draft may hold a start that is too short. It is left for the check to report.
    for start in scenario
        .starts
        .iter_mut()
        .filter(|start| start.state.len() >= span.end)
    {
        let mut numbers = start.state[span.clone()].to_vec();
        if has_plus_group && ages < numbers.len() {
            numbers[ages - 1] = numbers[ages - 1..].iter().sum();
        }
        numbers.resize(ages, 0.0);
        start.state.splice(span.clone(), numbers);
    }
    if let Some(model) = scenario.age_model_mut() {
        resize(&mut model.stocks[stock], ages);
    }
    Ok(())
}

fn resize(stock: &mut Stock, ages: usize) {
    let mut lists = vec![&mut stock.weight];
    let others = [
        &mut stock.natural_mortality,
        &mut stock.exploitation,
        &mut stock.maturity,
    ];
    let optional = [
        &mut stock.catch_weight,
        &mut stock.landed_share,
        &mut stock.landings_weight,
    ];
    for at_age in others.into_iter().chain(optional.into_iter().flatten()) {
        if let AtAge::Each(values) = at_age {
            lists.push(values);
        }
    }
    for values in lists {
        values.resize(ages, values.last().copied().unwrap_or_default());
    }
    let oldest = stock.youngest_age().saturating_add(ages as u32 - 1);
    stock.fbar_ages = stock
        .fbar_ages
        .map(|range| range.map(|age| age.min(oldest)));
}
