//! Editing the disturbances, and finding them from an observed series.

use leeway_core::equations::{self, Disturbance};

use crate::error::require;
use crate::format::{Disturbances, EquationsModel, Observed};
use crate::text::{exact, read_block, round_to, unknown};
use crate::{Error, Scenario};

type SetKeys<'a> = (&'a mut Option<Vec<Vec<f64>>>, &'a mut Option<Vec<[f64; 2]>>);

/// The values and the box of every set.
fn sets(disturbances: &mut Disturbances) -> impl Iterator<Item = SetKeys<'_>> {
    let others = disturbances
        .steps
        .iter_mut()
        .chain(&mut disturbances.alternatives);
    others
        .map(|set| (&mut set.values, &mut set.ranges))
        .chain([(&mut disturbances.values, &mut disturbances.ranges)])
}

pub(super) fn add(model: &mut EquationsModel, name: String) {
    let disturbances = model.disturbances.get_or_insert_with(|| Disturbances {
        ranges: Some(vec![]),
        ..Disturbances::default()
    });
    disturbances.names.push(name);
    disturbances
        .nominal
        .iter_mut()
        .for_each(|nominal| nominal.push(0.0));
    for (values, ranges) in sets(disturbances) {
        values
            .iter_mut()
            .flatten()
            .for_each(|noise| noise.push(0.0));
        ranges
            .iter_mut()
            .for_each(|ranges| ranges.push([-0.1, 0.1]));
    }
}

pub(super) fn remove(model: &mut EquationsModel, index: usize) {
    fn drop_entry<T>(list: &mut Vec<T>, index: usize) {
        list.drain(index.min(list.len())..(index + 1).min(list.len()));
    }
    let Some(disturbances) = &mut model.disturbances else {
        return;
    };
    drop_entry(&mut disturbances.names, index);
    disturbances
        .nominal
        .iter_mut()
        .for_each(|nominal| drop_entry(nominal, index));
    for (values, ranges) in sets(disturbances) {
        values
            .iter_mut()
            .flatten()
            .for_each(|noise| drop_entry(noise, index));
        ranges
            .iter_mut()
            .for_each(|ranges| drop_entry(ranges, index));
    }
    model
        .disturbances
        .take_if(|disturbances| disturbances.names.is_empty());
}

/// Replaces a list of disturbances by the box around it, or a box by the list of its corners.
pub fn set_disturbance_box(scenario: &mut Scenario, as_box: bool) {
    let Some(given) = scenario
        .equations_mut()
        .and_then(|model| model.disturbances.as_mut())
    else {
        return;
    };
    given.weights = None;
    if let Some(values) = given.values.take_if(|_| as_box) {
        let column = |axis: usize| {
            values
                .iter()
                .filter_map(move |noise| noise.get(axis).copied())
        };
        let ends = |axis| {
            [column(axis).reduce(f64::min), column(axis).reduce(f64::max)]
                .map(Option::unwrap_or_default)
        };
        given.ranges = Some((0..given.names.len()).map(ends).collect());
    } else if let Some(ranges) = given.ranges.take_if(|_| !as_box) {
        let corner = |bits: usize| {
            ranges
                .iter()
                .enumerate()
                .map(|(axis, ends)| ends[bits >> axis & 1])
                .collect()
        };
        given.values = Some(
            (0..1 << ranges.len().min(equations::MOST_DISTURBANCES))
                .map(corner)
                .collect(),
        );
    }
}

/// The list of disturbances as text: a row for each value, ending in its weight if there are weights.
pub fn disturbance_list(scenario: &Scenario) -> String {
    let Some(given) = scenario
        .equations()
        .and_then(|model| model.disturbances.as_ref())
    else {
        return String::new();
    };
    let row = |(index, noise): (usize, &Vec<f64>)| {
        let weight = given
            .weights
            .as_ref()
            .and_then(|weights| weights.get(index));
        noise
            .iter()
            .chain(weight)
            .map(|value| exact(*value))
            .collect::<Vec<_>>()
            .join("; ")
    };
    given
        .values
        .iter()
        .flatten()
        .enumerate()
        .map(row)
        .collect::<Vec<_>>()
        .join("\n")
}

/// The inverse of [`disturbance_list`], which also reads a block from a spreadsheet.
pub fn set_disturbance_list(scenario: &mut Scenario, text: &str) -> Result<(), Error> {
    let Some(given) = scenario
        .equations_mut()
        .and_then(|model| model.disturbances.as_mut())
    else {
        return Ok(());
    };
    let rows = read_block(text)
        .map_err(|fault| Error::new("", fault))?
        .rows;
    let rows: Option<Vec<Vec<f64>>> = rows
        .into_iter()
        .map(|row| row.into_iter().collect())
        .collect();
    let count = given.names.len();
    let rows = rows.filter(|rows| (count..=count + 1).contains(&rows[0].len()));
    let mut rows = rows.ok_or_else(|| {
        Error::new(
            "",
            format!("each row needs {count} numbers, and may end in a weight"),
        )
    })?;
    given.weights = rows
        .iter_mut()
        .map(|row| row.split_off(count).pop())
        .collect();
    (given.values, given.ranges) = (Some(rows), None);
    Ok(())
}

/// The names that an observed series can have, in the order of a block with no headers.
fn observable(scenario: &Scenario) -> Vec<String> {
    match scenario.equations() {
        Some(model) => [
            super::Part::State.names(model),
            super::Part::Control.names(model),
        ]
        .concat(),
        None => scenario.indicator_names(),
    }
}

/// The observed series as text, with headers.
pub fn observed_table(scenario: &Scenario) -> String {
    let Some(observed) = &scenario.observed else {
        return String::new();
    };
    let names: Vec<String> = observable(scenario)
        .into_iter()
        .filter(|name| observed.series.contains_key(name))
        .collect();
    let row = |(index, year): (usize, &f64)| {
        let cells = names
            .iter()
            .map(|name| observed.value(name, index).map(exact).unwrap_or_default());
        format!(
            "\n{}\t{}",
            exact(*year),
            cells.collect::<Vec<_>>().join("\t")
        )
    };
    format!(
        "year\t{}{}",
        names.join("\t"),
        observed
            .years
            .iter()
            .enumerate()
            .map(row)
            .collect::<String>()
    )
}

/// Reads observed series from a block whose first column is the year. Empty text removes them.
///
/// Headers name the other columns. Without headers they are the states and then the controls or, for an
/// age-structured model, the spawning biomass and then the catch.
pub fn set_observed(scenario: &mut Scenario, text: &str) -> Result<(), Error> {
    if text.trim().is_empty() {
        scenario.observed = None;
        return Ok(());
    }
    let refuse = |message: String| Error::new("", message);
    let block = read_block(text).map_err(refuse)?;
    let (known, width) = (observable(scenario), block.rows[0].len());
    let named = |header: &String| {
        let is_called = |name: &&String| {
            let quantity = scenario.quantity(name);
            [&quantity.name, &quantity.label, &quantity.heading()]
                .iter()
                .any(|words| words.eq_ignore_ascii_case(header))
        };
        let found = known
            .iter()
            .find(|name| *name == header)
            .or_else(|| known.iter().find(is_called))
            .cloned();
        found.ok_or_else(|| {
            refuse(unknown(
                "column",
                header,
                &known.iter().map(String::as_str).collect::<Vec<_>>(),
            ))
        })
    };
    let names = match block.header.as_ref().filter(|header| header.len() >= width) {
        Some(header) => header[1..width]
            .iter()
            .map(named)
            .collect::<Result<_, _>>()?,
        None => known.clone(),
    };
    require((2..=names.len() + 1).contains(&width), "", || {
        format!("the columns must be the year, then {}", known.join(", "))
    })?;
    let years = block
        .rows
        .iter()
        .map(|row| row[0])
        .collect::<Option<_>>()
        .ok_or_else(|| refuse("every row needs a year".into()))?;
    let series = names
        .into_iter()
        .zip(1..width)
        .map(|(name, column)| (name, block.rows.iter().map(|row| row[column]).collect()));
    let observed = Observed {
        source: String::new(),
        years,
        series: series.collect(),
    };
    require(observed.series.len() == width - 1, "", || {
        "two columns have the same name".into()
    })?;
    scenario.observed = Some(observed);
    Ok(())
}

/// Makes the disturbances those that explain each observed step, together with no disturbance (equations 12 and 13 of
/// Regnier and De Lara, 2014). Returns how many steps there were.
pub fn disturbances_from_observed(scenario: &mut Scenario) -> Result<usize, Error> {
    let refuse = |message: &str| Error::new("", message);
    let model = scenario
        .equations()
        .filter(|model| model.disturbances.is_some());
    let model = model.ok_or_else(|| refuse("Add a disturbance to the model first."))?;
    let observed = scenario
        .observed
        .as_ref()
        .ok_or_else(|| refuse("Paste an observed series first."))?;
    let (system, nominal) = (model.system()?, model.disturbance_sets()?.nominal);
    let values = |part: super::Part, index| {
        part.names(model)
            .iter()
            .map(|name| observed.value(name, index))
            .collect::<Option<Vec<f64>>>()
    };
    let mut found: Vec<Disturbance> = vec![nominal];
    for (index, years) in observed.years.windows(2).enumerate() {
        let step = model.step.unwrap_or(1.0);
        let known = (
            values(super::Part::State, index),
            values(super::Part::Control, index),
            values(super::Part::State, index + 1),
        );
        let (Some(state), Some(control), Some(next)) = known else {
            continue;
        };
        if (years[1] - years[0] - step).abs() < 1e-6 * step {
            let control =
                std::array::from_fn(|index| control.get(index).copied().unwrap_or_default());
            let noise = system.evaluator().explain(&state, control, &next, nominal);
            found.push(noise.ok_or_else(|| {
                refuse(&format!(
                    "No disturbance explains the step from {} to {}.",
                    years[0], years[1]
                ))
            })?);
        }
    }
    require(found.len() > 1, "", || {
        "This needs two years one step apart with every state, and every control in the first."
            .into()
    })?;
    let count = system.disturbances();
    if let Some(given) = scenario
        .equations_mut()
        .and_then(|model| model.disturbances.as_mut())
    {
        given.values = Some(
            found
                .iter()
                .map(|noise| {
                    noise[..count]
                        .iter()
                        .map(|&value| round_to(value, 6))
                        .collect()
                })
                .collect(),
        );
        (given.weights, given.ranges, given.scale, given.nominal) =
            (None, None, None, Some(nominal[..count].to_vec()));
    }
    Ok(found.len() - 1)
}
