//! The tables of one stock, as they are made from its arrays.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::value::{Value, cells, whole};
use crate::limits;
use crate::role::Role;
use crate::table::{ANY_AGE, Table};

/// A stock's ages and years, and its tables so far. Values are asked for by the positions of their
/// year and age, and any that is not finite is missing.
pub(super) struct Tables<'a> {
    file: &'a str,
    stock: &'a str,
    pub years: Vec<i32>,
    pub ages: Vec<i32>,
    pub made: Vec<Table>,
}

impl<'a> Tables<'a> {
    pub fn new(
        file: &'a str,
        stock: &'a str,
        years: Vec<i32>,
        ages: Vec<i32>,
    ) -> Result<Self, Error> {
        for (things, found, most) in [
            ("ages", ages.len(), limits::AGES),
            ("years", years.len(), limits::YEARS),
        ] {
            if found > most {
                let message = say!(read_spans, things, found, most);
                return Err(ErrorKind::too_large(found, most).at("", message));
            }
        }
        Ok(Self {
            file,
            stock,
            years,
            ages,
            made: vec![],
        })
    }

    fn table(&self, role: Role, part: &str) -> Table {
        Table::certain(self.file, &format!("{}${part}", self.stock), role)
    }

    pub fn add_by_age(&mut self, role: Role, part: &str, value: &dyn Fn(usize, usize) -> f64) {
        let mut table = self.table(role, part);
        if let (Role::Numbers, [youngest, .., oldest]) = (role, &self.ages[..]) {
            table.labelled = Some([*youngest, *oldest]);
        }
        for (row, &year) in self.years.iter().enumerate() {
            for (column, &age) in self.ages.iter().enumerate() {
                let value = value(row, column);
                if value.is_finite() {
                    table.values.insert((year, age), unrounded(value));
                }
            }
        }
        self.made.push(table);
    }

    pub fn add_by_year(&mut self, role: Role, part: &str, value: &dyn Fn(usize) -> f64) {
        let mut table = self.table(role, part);
        for (row, &year) in self.years.iter().enumerate() {
            let value = value(row);
            if value.is_finite() {
                table.values.insert((year, ANY_AGE), value);
            }
        }
        self.made.push(table);
    }

    /// A range of ages, if its ends are in order and among the stock's.
    pub fn age_range(&self, first: Option<f64>, last: Option<f64>) -> Option<[i32; 2]> {
        let range = [whole(first?)?, whole(last?)?];
        (range.is_sorted() && range.iter().all(|age| self.ages.contains(age))).then_some(range)
    }
}

/// Undoes the rounding that leaves a share just above 1, or a difference just below 0.
fn unrounded(value: f64) -> f64 {
    const ROUNDING: f64 = 1e-9;
    let nearest = value.clamp(0.0, 1.0);
    if (value - nearest).abs() < ROUNDING {
        nearest
    } else {
        value
    }
}

/// An array of two or three dimensions. The default has no values.
#[derive(Clone, Copy, Default)]
pub(super) struct Matrix<'a> {
    values: &'a [f64],
    pub rows: usize,
    pub columns: usize,
    layers: usize,
}

impl<'a> Matrix<'a> {
    pub fn of(value: Option<&'a Value>) -> Self {
        let Some(value) = value else {
            return Self::default();
        };
        let (rows, columns, layers) = match value.extents()[..] {
            [rows, columns] => (rows, columns, 1),
            [rows, columns, layers] => (rows, columns, layers),
            _ => return Self::default(),
        };
        let values = value.numbers();
        if values.is_empty() || cells(&[rows, columns, layers]) != values.len() {
            return Self::default();
        }
        Self {
            values,
            rows,
            columns,
            layers,
        }
    }

    /// One of its layers. A single layer stands for all.
    pub fn layer(self, layer: usize) -> Self {
        if self.layers <= 1 {
            return self;
        }
        match self.values.chunks(self.rows * self.columns).nth(layer) {
            Some(values) => Self {
                values,
                layers: 1,
                ..self
            },
            None => Self::default(),
        }
    }

    /// NaN outside the array.
    pub fn at(self, row: usize, column: usize) -> f64 {
        if row >= self.rows || column >= self.columns {
            return f64::NAN;
        }
        self.values[row + self.rows * column]
    }
}

/// The value at a position, or NaN beyond the end.
pub(super) fn at(values: &[f64], index: usize) -> f64 {
    values.get(index).copied().unwrap_or(f64::NAN)
}

/// The fault of an object that lacks a part, or has it in a shape that does not fit the rest.
pub(super) fn misshapen(part: &str) -> Error {
    ErrorKind::Missing.at("", say!(read_r_misshapen, part))
}

/// The mean of the values that are there, each given with its weight. Where none has any weight
/// they count equally.
pub(super) fn mean(weighted: impl IntoIterator<Item = (f64, f64)>) -> f64 {
    let mut weighted: Vec<_> = weighted.into_iter().collect();
    weighted.retain(|(value, _)| value.is_finite());
    if weighted.iter().any(|(_, weight)| *weight > 0.0) {
        weighted.retain(|(_, weight)| *weight > 0.0);
    } else {
        weighted.iter_mut().for_each(|(_, weight)| *weight = 1.0);
    }
    let Some(&(first, _)) = weighted.first() else {
        return f64::NAN;
    };
    // Taken about the first, the mean of equal values is exactly that value.
    let mut excess = 0.0;
    let mut total = 0.0;
    for (value, weight) in weighted {
        excess += (value - first) * weight;
        total += weight;
    }
    first + excess / total
}

/// The sum of the values that are there, or NaN if none is.
pub(super) fn sum(values: impl IntoIterator<Item = f64>) -> f64 {
    let values = values.into_iter().filter(|value| value.is_finite());
    values.reduce(|sum, value| sum + value).unwrap_or(f64::NAN)
}
