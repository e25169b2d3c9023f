//! How a name's numbers are shown.

use serde::{Deserialize, Serialize};

use super::{Model, Scenario, Sense};
use crate::text;

/// An indicator, state or control, with the words for it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Quantity {
    /// Its name in the scenario.
    pub name: String,
    /// What a sentence calls it.
    pub label: String,
    /// Its unit, which may be empty.
    pub unit: String,
    /// Whether less is better, so that its threshold is a ceiling.
    pub ceiling: bool,
}

impl Quantity {
    /// A value with its unit, to three digits: `32,400 t`.
    pub fn amount(&self, value: f64) -> String {
        self.with_unit(&text::rounded(value, 3))
    }

    /// A level that can be held, with its unit, rounded so that it asks no more: down for a floor, up for a ceiling.
    pub fn guaranteed(&self, value: f64, digits: usize) -> String {
        self.with_unit(&if self.ceiling {
            text::rounded_up(value, digits)
        } else {
            text::rounded_down(value, digits)
        })
    }

    /// A level that nothing can better, with its unit, rounded so that this stays true.
    pub fn at_best(&self, value: f64, digits: usize) -> String {
        self.with_unit(&if self.ceiling {
            text::rounded_down(value, digits)
        } else {
            text::rounded_up(value, digits)
        })
    }

    /// A written number with the unit after it.
    pub fn with_unit(&self, number: &str) -> String {
        format!("{number} {}", self.unit).trim_end().into()
    }

    /// The label and unit, for an axis or a column: `Spawning stock (t)`.
    pub fn heading(&self) -> String {
        let label = text::capitalised(&self.label);
        if self.unit.is_empty() {
            label
        } else {
            format!("{label} ({})", self.unit)
        }
    }

    /// 1 if more is better, −1 if less is.
    pub fn sign(&self) -> f64 {
        if self.ceiling { -1.0 } else { 1.0 }
    }
}

impl Scenario {
    /// The words for an indicator, state or control.
    pub fn quantity(&self, name: &str) -> Quantity {
        let (measure, stock) = name
            .split_once(':')
            .filter(|_| self.age_model().is_some())
            .unwrap_or((name, ""));
        let (label, ceiling) = match &self.model {
            Model::AgeStructured(_) => (age_label(measure).into(), measure == "fbar"),
            Model::Equations(model) => (
                if name.len() > 5 {
                    name.replace('_', " ")
                } else {
                    name.into()
                },
                model
                    .indicators
                    .iter()
                    .any(|indicator| indicator.name == name && indicator.sense == Sense::AtMost),
            ),
        };
        let label = self.labels.get(measure).cloned().unwrap_or(label);
        let label = if stock.is_empty() {
            label
        } else {
            format!("{label} of {stock}")
        };
        Quantity {
            name: name.into(),
            label: self.labels.get(name).cloned().unwrap_or(label),
            unit: self
                .units
                .get(name)
                .or(self.units.get(measure))
                .cloned()
                .unwrap_or_default(),
            ceiling,
        }
    }

    /// The names that can have thresholds.
    pub fn indicator_names(&self) -> Vec<String> {
        match &self.model {
            Model::AgeStructured(model) => model.indicator_names(),
            Model::Equations(model) => model
                .indicators
                .iter()
                .map(|indicator| indicator.name.clone())
                .collect(),
        }
    }
}

fn age_label(name: &str) -> &str {
    match name {
        "ssb" => "spawning stock",
        "yield" => "catch",
        "biomass" => "total stock",
        "cpue" => "catch per unit of effort",
        "fbar" => "fishing mortality",
        other => other,
    }
}
