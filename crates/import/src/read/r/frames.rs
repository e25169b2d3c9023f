//! Plain matrices and data frames, read as the sheets of a workbook are.

use super::tables::Matrix;
use super::value::{Data, Value};
use crate::facts::Facts;
use crate::limits;
use crate::read::cells;
use crate::read::content::Part;
use crate::read::tables::{Origin, Row, read_rows};

/// `None` if the object is no table by age or year.
pub(super) fn read(file: &str, name: &str, value: &Value, facts: &mut Facts) -> Option<Part> {
    let cells = match value.is_a("data.frame") {
        true => of_frame(value)?,
        false => of_matrix(value)?,
    };
    let rows: Vec<Row> = (1..)
        .zip(cells)
        .map(|(line, cells)| Row { line, cells })
        .collect();
    read_rows(file, Origin::Sheet(name), &rows, facts)?
        .into_iter()
        .next()
}

/// A number in a form whose point cannot be taken for a mark between thousands.
fn written(number: f64) -> String {
    match number {
        _ if !number.is_finite() => String::new(),
        _ if number.fract() == 0.0 && number.abs() < f64::from(i32::MAX) => number.to_string(),
        _ => format!("{number:e}"),
    }
}

fn are_years(labels: &[String]) -> bool {
    !labels.is_empty() && labels.iter().all(|label| cells::year(label).is_some())
}

fn of_matrix(value: &Value) -> Option<Vec<Vec<String>>> {
    let matrix = Matrix::of(Some(value));
    let (down, across) = (value.labels(0), value.labels(1));
    if value.extents() != [down.len(), across.len()] || matrix.rows == 0 {
        return None;
    }
    let corner = match (are_years(down), are_years(across)) {
        (true, false) => "Year",
        (false, true) => "Age",
        _ => return None,
    };
    let mut rows = vec![[&[corner.into()], across].concat()];
    for (row, label) in down.iter().enumerate() {
        let numbers = (0..matrix.columns).map(|column| written(matrix.at(row, column)));
        rows.push([label.clone()].into_iter().chain(numbers).collect());
    }
    Some(rows)
}

fn of_frame(frame: &Value) -> Option<Vec<Vec<String>>> {
    let members = frame.members();
    if members.len() > limits::COLUMNS {
        return None;
    }
    let mut columns = vec![];
    for (name, column) in members {
        columns.push([vec![name.into()], texts(column)].concat());
    }
    let labels = texts(frame.attribute("row.names")?);
    let names = frame.texts_of("names");
    if are_years(&labels) && !names.iter().any(|name| cells::is_year_header(name)) {
        columns.insert(0, [vec!["Year".into()], labels].concat());
    } else if are_years(names) && !frame.texts_of("row.names").is_empty() {
        columns.insert(0, [vec!["Age".into()], labels].concat());
    }
    let height = columns.first()?.len();
    if columns.iter().any(|column| column.len() != height) {
        return None;
    }
    let row = |row: usize| columns.iter().map(|column| column[row].clone()).collect();
    Some((0..height).map(row).collect())
}

/// The cells of a column. A factor's numbers are positions among its levels, from 1.
fn texts(column: &Value) -> Vec<String> {
    let levels = column.texts_of("levels");
    let level = |number: &f64| {
        let level = levels.get((*number as usize).wrapping_sub(1));
        level.cloned().unwrap_or_default()
    };
    match &column.data {
        Data::Numbers(numbers) if levels.is_empty() => {
            numbers.iter().copied().map(written).collect()
        }
        Data::Numbers(numbers) => numbers.iter().map(level).collect(),
        _ => column.texts().to_vec(),
    }
}
