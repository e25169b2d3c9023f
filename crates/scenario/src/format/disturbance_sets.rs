//! From the keys of `disturbances` to sets that the solvers use.

use leeway_core::equations::{self, Disturbance};

use super::check::{label, number, range, signed};
use super::{DisturbanceSet, EquationsModel};
use crate::error::{at_most, require};
use crate::{Error, limits};

const PLACE: &str = "model.disturbances";

/// A model's disturbances, checked and scaled.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DisturbanceSets {
    /// The values that mean no disturbance.
    pub nominal: Disturbance,
    /// The set of each of the first steps.
    pub early: Vec<equations::Disturbances>,
    /// The set of every later step.
    pub later: equations::Disturbances,
    /// Sets to compare with, by label.
    pub alternatives: Vec<(String, equations::Disturbances)>,
}

impl EquationsModel {
    /// Checks the disturbances. A model with none has one certain, empty value.
    pub fn disturbance_sets(&self) -> Result<DisturbanceSets, Error> {
        let none = equations::Disturbances::only(Disturbance::default());
        let Some(given) = &self.disturbances else {
            return Ok(DisturbanceSets {
                nominal: Disturbance::default(),
                early: vec![],
                later: none,
                alternatives: vec![],
            });
        };
        let count = given.names.len();
        at_most(count, equations::MOST_DISTURBANCES, PLACE, "disturbances")?;
        at_most(
            given.steps.len(),
            limits::HORIZON,
            &format!("{PLACE}.steps"),
            "steps",
        )?;
        at_most(
            given.alternatives.len(),
            6,
            &format!("{PLACE}.alternatives"),
            "sets",
        )?;
        let listed = |sets: &[DisturbanceSet], key: &str| {
            let one = |(index, given)| set(given, count, &format!("{PLACE}.{key}[{index}]"));
            sets.iter()
                .enumerate()
                .map(one)
                .collect::<Result<Vec<_>, _>>()
        };
        let early = listed(&given.steps, "steps")?;
        let (values, weights, ranges) = (
            given.values.clone(),
            given.weights.clone(),
            given.ranges.clone(),
        );
        let later = match early.last() {
            Some(last) if values.is_none() && ranges.is_none() => last.clone(),
            _ => set(
                &DisturbanceSet {
                    label: String::new(),
                    values,
                    weights,
                    ranges,
                },
                count,
                PLACE,
            )?,
        };
        let nominal = match &given.nominal {
            Some(values) => noise(values, count, &format!("{PLACE}.nominal"))?,
            None => middle(&later),
        };
        let scale = given.scale.unwrap_or(1.0);
        number(scale, 0.0, &format!("{PLACE}.scale"))?;
        let labels = given.alternatives.iter().map(|set| set.label.clone());
        let mut alternatives = vec![(
            "No disturbance".to_owned(),
            equations::Disturbances::only(nominal),
        )];
        alternatives.extend(labels.zip(listed(&given.alternatives, "alternatives")?));
        let later = later.scaled(nominal, scale);
        alternatives.push(("20% larger".into(), later.scaled(nominal, 1.2)));
        let (low, high) = later.bounds();
        if given.alternatives.is_empty()
            && given.values.as_ref().is_some_and(|values| values.len() > 1)
        {
            alternatives.push(("Whole box".into(), equations::Disturbances::Box(low, high)));
        }
        let early = early.iter().map(|set| set.scaled(nominal, scale)).collect();
        Ok(DisturbanceSets {
            nominal,
            early,
            later,
            alternatives,
        })
    }
}

fn middle(set: &equations::Disturbances) -> Disturbance {
    let (low, high) = set.bounds();
    std::array::from_fn(|axis| match set {
        _ if low[axis] < 0.0 && 0.0 < high[axis] => 0.0,
        equations::Disturbances::List(values) if low[axis] < high[axis] => crate::text::round_to(
            values
                .iter()
                .map(|(noise, weight)| noise[axis] * weight)
                .sum(),
            12,
        ),
        _ => low[axis].midpoint(high[axis]),
    })
}

fn noise(values: &[f64], count: usize, place: &str) -> Result<Disturbance, Error> {
    require(values.len() == count, place, || {
        format!(
            "has {} numbers, but there are {count} disturbances",
            values.len()
        )
    })?;
    values.iter().try_for_each(|&value| signed(value, place))?;
    Ok(std::array::from_fn(|axis| {
        values.get(axis).copied().unwrap_or_default()
    }))
}

fn set(
    given: &DisturbanceSet,
    count: usize,
    place: &str,
) -> Result<equations::Disturbances, Error> {
    let key = |key: &str| format!("{place}.{key}");
    label(&given.label, &key("label"))?;
    let values = match (&given.values, &given.ranges, &given.weights) {
        (Some(values), None, _) if !values.is_empty() => values,
        (None, Some(ranges), None) => {
            ranges
                .iter()
                .enumerate()
                .try_for_each(|(axis, ends)| range(*ends, false, &key(&format!("box[{axis}]"))))?;
            let corner = |end: usize| {
                noise(
                    &ranges.iter().map(|ends| ends[end]).collect::<Vec<_>>(),
                    count,
                    &key("box"),
                )
            };
            return Ok(equations::Disturbances::Box(corner(0)?, corner(1)?));
        }
        _ => {
            return Err(Error::new(
                place,
                "needs either a list of “values”, which may have “weights”, or a “box”",
            ));
        }
    };
    at_most(
        values.len(),
        limits::DISTURBANCE_VALUES,
        &key("values"),
        "values",
    )?;
    let weights = given
        .weights
        .clone()
        .unwrap_or_else(|| vec![1.0; values.len()]);
    let total: f64 = weights.iter().sum();
    weights
        .iter()
        .try_for_each(|&weight| number(weight, 0.0, &key("weights")))?;
    require(
        weights.len() == values.len() && total > 0.0,
        &key("weights"),
        || {
            format!(
                "needs a number for each of the {} values, and one of them above 0",
                values.len()
            )
        },
    )?;
    let one = |(index, (values, weight)): (usize, (&Vec<f64>, f64))| {
        Ok((
            noise(values, count, &key(&format!("values[{index}]")))?,
            weight / total,
        ))
    };
    values
        .iter()
        .zip(weights)
        .enumerate()
        .map(one)
        .collect::<Result<_, _>>()
        .map(equations::Disturbances::List)
}
