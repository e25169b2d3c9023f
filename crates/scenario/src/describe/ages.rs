//! The inputs of an age-structured model.

use std::ops::Range;

use leeway_catalogue::say;

use super::Change;
use super::sheet::{Sheet, number, range, yes_or_no};
use crate::edit::{self, Field};
use crate::format::{AgeModel, Centre, Recruitment, Scenario, Stock};
use crate::text::{amount, semicolon_list, years};

/// The most numbers that one change lists in full.
const MOST_LISTED: usize = 5;

pub(super) fn sheets(scenario: &Scenario, model: &AgeModel) -> Vec<Sheet> {
    let mut sheets = vec![fishing(scenario, model)];
    for (index, stock) in model.stocks.iter().enumerate() {
        sheets.push(biology(scenario, stock, index));
        sheets.push(recruitment(scenario, stock, index));
        sheets.push(at_age(scenario, stock, index));
        sheets.push(on_their_way(scenario, model, index));
    }
    sheets.push(uncertainty(scenario));
    sheets
}

fn fishing(scenario: &Scenario, model: &AgeModel) -> Sheet {
    let mut sheet = Sheet::of_values(say!(describe_fishing));
    let effort = scenario.quantity("effort");
    let what = say!(describe_range_of, name = effort.label);
    sheet.add(
        "effort",
        what,
        range(&effort, [model.effort.min, model.effort.max]),
    );
    sheet.add(
        "price",
        say!(describe_price),
        number(model.price.unwrap_or(1.0)),
    );
    sheet.add(
        "cost",
        say!(describe_cost),
        number(model.cost.unwrap_or(0.0)),
    );
    sheet
}

fn biology(scenario: &Scenario, stock: &Stock, index: usize) -> Sheet {
    let stock_label = scenario.stock_label(&stock.name);
    let ages = say!(
        describe_range,
        least = stock.age_label(0),
        most = stock.age_label(stock.weight.len().saturating_sub(1))
    );
    let fbar_ages = match stock.fbar_ages {
        Some([least, most]) => say!(describe_range, least, most),
        None => say!(describe_all_ages),
    };
    let mut values = vec![
        ("ages", ages),
        ("plus-group", yes_or_no(stock.plus_group)),
        ("fbar-ages", fbar_ages),
        ("f-before", number(stock.f_before_spawning)),
        ("m-before", number(stock.m_before_spawning)),
        ("lag", years(stock.lag())),
    ];
    values.extend(stock.spawners.clone().map(|other| ("spawners", other)));
    let mut sheet = Sheet::of_values(say!(describe_biology, stock = stock_label));
    for (name, value) in values {
        let what = say!(describe_of_stock, name, stock = stock_label);
        sheet.add(&format!("stock {index} {name}"), what, value);
    }
    sheet
}

fn recruitment(scenario: &Scenario, stock: &Stock, index: usize) -> Sheet {
    let stock_label = scenario.stock_label(&stock.name);
    let title = say!(describe_recruitment, stock = stock_label);
    let mut sheet = Sheet::of_values(title.clone());
    add_curve(
        &mut sheet,
        &format!("curve {index}"),
        title,
        &stock.recruitment,
    );
    for (position, other) in stock.alternatives.iter().enumerate() {
        let curve = say!(
            describe_other_curve,
            label = other.label,
            stock = stock_label
        );
        let key = format!("curve {index} {position}");
        add_curve(&mut sheet, &key, curve, &other.recruitment);
    }
    sheet
}

fn add_curve(sheet: &mut Sheet, key: &str, curve: String, recruitment: &Recruitment) {
    let kind = recruitment.variant();
    let shape = say!(describe_curve, name = kind.name(), formula = kind.formula());
    sheet.add(key, curve.clone(), shape);
    for (name, value) in recruitment.clone().parameters_mut() {
        let what = say!(describe_curve_parameter, curve, name);
        sheet.add(&format!("{key} {name}"), what, number(*value));
    }
}

/// The table at age. Its cells are compared by [`changes`], which joins ages.
fn at_age(scenario: &Scenario, stock: &Stock, index: usize) -> Sheet {
    let mut headers = vec![say!(column_age)];
    let mut columns = vec![];
    for column in edit::fields(scenario, index) {
        if column.is_given(stock) {
            headers.push(column.heading(scenario));
            columns.push(column.values(scenario, index));
        }
    }
    let stock_label = scenario.stock_label(&stock.name);
    let mut sheet = Sheet::new(say!(describe_at_age, stock = stock_label), headers);
    for age in 0..stock.weight.len() {
        sheet.begin_row(stock.age_label(age));
        for values in &columns {
            sheet.add_text(values.get(age).copied().map(number).unwrap_or_default());
        }
    }
    sheet
}

/// Each start's year classes that have yet to reach the first age.
fn on_their_way(scenario: &Scenario, model: &AgeModel, index: usize) -> Sheet {
    let stock = &model.stocks[index];
    let stock_label = scenario.stock_label(&stock.name);
    let mut headers = vec![say!(describe_year_class)];
    for start in 0..scenario.starts.len() {
        headers.push(edit::Column::Start(start).heading(scenario));
    }
    let mut sheet = Sheet::new(say!(describe_on_their_way, stock = stock_label), headers);
    let numbers = scenario.quantity("numbers");
    let first = model.span(index).unwrap_or_default().start;
    for position in 0..stock.on_their_way() {
        let years = stock.on_their_way() - position;
        sheet.begin_row(stock.class_label(stock.class(position)));
        for (column, start) in scenario.starts.iter().enumerate() {
            let key = format!("arriving {index} {years} {column}");
            let what = say!(
                describe_arriving,
                stock = stock_label,
                years,
                start = start.label
            );
            let value = start.state.get(first + position).copied();
            sheet.add_number(&key, what, &numbers, value);
        }
    }
    sheet
}

fn uncertainty(scenario: &Scenario) -> Sheet {
    let mut values = vec![];
    if let Some(recruits) = scenario.known_variability() {
        values.extend([
            ("sigma", number(recruits.sigma)),
            ("rho", number(recruits.rho)),
            (
                "centre",
                say!(describe_centre, median = recruits.centre == Centre::Median),
            ),
        ]);
    }
    if let Some(error) = scenario.uncertainty.as_ref().and_then(|given| given.advice) {
        values.extend([("cv", number(error.cv)), ("phi", number(error.phi))]);
    }
    let mut sheet = Sheet::of_values(say!(describe_uncertainty));
    for (name, value) in values {
        let key = format!("uncertainty {name}");
        sheet.add(&key, say!(describe_uncertain, name), value);
    }
    super::rules::add_resampling(&mut sheet, scenario);
    sheet
}

/// The changes in the tables at age, of the stocks that both scenarios have.
pub(super) fn changes(pinned: &Scenario, now: &Scenario) -> Vec<Change> {
    let (Some(old_model), Some(model)) = (pinned.age_model(), now.age_model()) else {
        return vec![];
    };
    let mut changes = vec![];
    for (index, (old, stock)) in old_model.stocks.iter().zip(&model.stocks).enumerate() {
        for [old_column, column] in paired_columns(pinned, now, index) {
            // A weight that is not given is another column's, whose change is told once.
            if column.is_some_and(|column| !column.is_given(old) && !column.is_given(stock)) {
                continue;
            }
            let before = Cells::of(pinned, old_column, index);
            let after = Cells::of(now, column, index);
            let (longer, of_stock) = if before.values.len() > after.values.len() {
                (&before, old)
            } else {
                (&after, stock)
            };
            for ages in differing_runs(&before.values, &after.values) {
                changes.push(Change {
                    what: longer.name(now, of_stock, &ages),
                    before: before.written(&ages),
                    after: after.written(&ages),
                });
            }
        }
    }
    changes
}

/// The columns that stand for each other. Starts go by their labels, and else by their positions.
fn paired_columns(pinned: &Scenario, now: &Scenario, stock: usize) -> Vec<[Option<Field>; 2]> {
    let mut unpaired = edit::fields(pinned, stock);
    let mut pairs = vec![];
    for column in edit::fields(now, stock) {
        let heading = column.heading(now);
        let same = unpaired
            .iter()
            .position(|old| old.heading(pinned) == heading);
        pairs.push([same.map(|position| unpaired.remove(position)), Some(column)]);
    }
    for old in unpaired {
        match pairs.iter_mut().find(|pair| **pair == [None, Some(old)]) {
            Some(pair) => pair[0] = Some(old),
            None => pairs.push([Some(old), None]),
        }
    }
    pairs
}

/// The stretches of positions at which two lists differ.
fn differing_runs(before: &[f64], after: &[f64]) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = vec![];
    for age in 0..before.len().max(after.len()) {
        if before.get(age) != after.get(age) {
            match runs.last_mut() {
                Some(run) if run.end == age => run.end += 1,
                _ => runs.push(age..age + 1),
            }
        }
    }
    runs
}

/// One column of one stock. It is empty for a start that the scenario lacks.
#[derive(Default)]
struct Cells {
    title: String,
    unit: String,
    values: Vec<f64>,
}

impl Cells {
    fn of(scenario: &Scenario, column: Option<Field>, stock: usize) -> Self {
        let Some(column) = column else {
            return Self::default();
        };
        let mut title = column.name(scenario);
        if column.start().is_some() {
            title = say!(describe_numbers_in, start = title);
        }
        Self {
            title,
            unit: column.unit(scenario).into(),
            values: column.values(scenario, stock),
        }
    }

    /// `Weight at ages 3 to 5 of hake`.
    fn name(&self, scenario: &Scenario, stock: &Stock, ages: &Range<usize>) -> String {
        let column = &self.title;
        let first = stock.age_label(ages.start);
        let last = stock.age_label(ages.end - 1);
        let stock = scenario.stock_label(&stock.name);
        if ages.len() == self.values.len() {
            say!(describe_column, column, stock)
        } else if ages.len() == 1 {
            say!(describe_column_at_age, column, age = first, stock)
        } else {
            say!(describe_column_at_ages, column, first, last, stock)
        }
    }

    /// The numbers at these ages: one if they are all alike, and only the ends of a long list.
    fn written(&self, ages: &Range<usize>) -> String {
        let end = ages.end.min(self.values.len());
        let values = self.values.get(ages.start..end).unwrap_or_default();
        let listed = match *values {
            [] => return say!(describe_none),
            [first, ..] if values.iter().all(|&value| value == first) => vec![number(first)],
            [first, second, .., last] if values.len() > MOST_LISTED => {
                vec![number(first), number(second), "…".into(), number(last)]
            }
            _ => values.iter().copied().map(number).collect(),
        };
        amount(&semicolon_list(&listed), &self.unit)
    }
}
