//! How a name's numbers are shown.

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::age_model::LANDINGS;
use super::equations::Sense;
use super::model::Model;
use super::scenario::Scenario;
use crate::text;

/// The digits of an amount that promises nothing.
const DIGITS: usize = 3;

/// In a name of no more letters than this, `_` marks a subscript, as in `x_max`. In a longer one it
/// stands for a space.
const LONGEST_SYMBOL: usize = 5;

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

/// The factor that makes more of an indicator better: −1 for one with a ceiling, and else 1. The
/// solvers take only such *signed* values.
pub(crate) fn sign(is_ceiling: bool) -> f64 {
    if is_ceiling { -1.0 } else { 1.0 }
}

impl Quantity {
    /// A value with its unit, to three digits: `32,400 t`.
    pub fn amount(&self, value: f64) -> String {
        self.with_unit(&text::rounded(value, DIGITS))
    }

    /// A level that can be held, with its unit, rounded so that it asks no more: down for a floor,
    /// up for a ceiling.
    pub fn guaranteed(&self, value: f64, digits: usize) -> String {
        let round = if self.ceiling {
            text::rounded_up
        } else {
            text::rounded_down
        };
        self.with_unit(&round(value, digits))
    }

    /// A level that nothing can better, with its unit, rounded so that this stays true.
    pub fn at_best(&self, value: f64, digits: usize) -> String {
        let round = if self.ceiling {
            text::rounded_down
        } else {
            text::rounded_up
        };
        self.with_unit(&round(value, digits))
    }

    /// A written number with the unit after it.
    pub fn with_unit(&self, number: &str) -> String {
        text::amount(number, &self.unit)
    }

    /// The label with a capital, to stand by itself: `Spawning stock`.
    pub fn title(&self) -> String {
        text::capitalised(&self.label)
    }

    /// The label and unit, for an axis or a column: `Spawning stock (t)`.
    pub fn heading(&self) -> String {
        text::heading(&self.title(), &self.unit)
    }

    /// The same quantity under another label.
    #[must_use]
    pub fn relabelled(&self, label: String) -> Self {
        Self {
            label,
            ..self.clone()
        }
    }

    /// 1 if more is better, −1 if less is.
    pub fn sign(&self) -> f64 {
        sign(self.ceiling)
    }
}

impl Scenario {
    /// The words for an indicator, state or control.
    pub fn quantity(&self, name: &str) -> Quantity {
        let (measure, stock) = self.measure_and_stock(name);
        let of_measure = match (self.labels.get(measure), &self.model) {
            (Some(label), _) => label.clone(),
            (None, Model::AgeStructured(model)) => age_label(measure, model.has_discards()),
            (None, Model::Equations(_)) if name.len() > LONGEST_SYMBOL => name.replace('_', " "),
            (None, Model::Equations(_)) => name.into(),
        };
        let label = match self.labels.get(name) {
            Some(label) => label.clone(),
            None if stock.is_empty() => of_measure,
            None => say!(
                quantity_of_stock,
                quantity = of_measure,
                stock = self.stock_label(stock)
            ),
        };
        let mut unit = self.units.get(name).or(self.units.get(measure));
        if measure == LANDINGS && self.age_model().is_some() {
            unit = unit.or(self.units.get("yield"));
        }
        Quantity {
            name: name.into(),
            label,
            unit: unit.cloned().unwrap_or_default(),
            ceiling: self.is_ceiling(name),
        }
    }

    /// What the stock with this name is called: its entry in `labels`, or else the name.
    pub fn stock_label(&self, name: &str) -> String {
        self.labels.get(name).map_or(name, String::as_str).into()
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

    /// Whether less of an indicator is better.
    pub(crate) fn is_ceiling(&self, name: &str) -> bool {
        match &self.model {
            Model::AgeStructured(_) => self.measure_and_stock(name).0 == "fbar",
            Model::Equations(model) => model
                .indicator_position(name)
                .is_some_and(|index| model.indicators[index].sense == Sense::AtMost),
        }
    }

    /// An indicator's threshold, signed so that more is better, or
    /// [`FREE`](leeway_core::monotone::FREE) if it has none.
    pub(crate) fn signed_threshold(&self, name: &str) -> f64 {
        match self.thresholds.get(name) {
            Some(level) => level * sign(self.is_ceiling(name)),
            None => leeway_core::monotone::FREE,
        }
    }

    /// The two parts of a name such as `ssb:females`. The second is empty for a total, and for
    /// equations.
    fn measure_and_stock<'a>(&self, name: &'a str) -> (&'a str, &'a str) {
        match self.model {
            Model::AgeStructured(_) => name.split_once(':').unwrap_or((name, "")),
            Model::Equations(_) => (name, ""),
        }
    }
}

fn age_label(name: &str, has_discards: bool) -> String {
    match name {
        "ssb" => say!(quantity_ssb),
        "yield" if has_discards => say!(quantity_dead_catch),
        LANDINGS => say!(quantity_landings),
        "yield" => say!(quantity_yield),
        "biomass" => say!(quantity_biomass),
        "cpue" => say!(quantity_cpue),
        "profit" => say!(quantity_profit),
        "fbar" => say!(quantity_fbar),
        "effort" => say!(quantity_effort),
        "weight" => say!(quantity_weight),
        "numbers" => say!(quantity_numbers),
        other => other.into(),
    }
}
