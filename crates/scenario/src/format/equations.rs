//! The keys of the `equations` model.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::is_default;

/// A model typed as equations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct EquationsModel {
    /// For continuous time, the length of one Runge-Kutta step.
    #[serde(default, skip_serializing_if = "is_default")]
    pub step: Option<f64>,
    /// Named numbers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub parameters: BTreeMap<String, f64>,
    /// The range of each parameter's slider.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sliders: BTreeMap<String, [f64; 2]>,
    /// Named expressions.
    #[serde(default, skip_serializing_if = "is_default")]
    pub definitions: Vec<Definition>,
    /// The states.
    pub states: Vec<State>,
    /// The controls.
    #[serde(default)]
    pub controls: Vec<Control>,
    /// What is not known when the control is chosen.
    #[serde(default, skip_serializing_if = "is_default")]
    pub disturbances: Option<Disturbances>,
    /// What thresholds can be set on.
    #[serde(default)]
    pub indicators: Vec<Indicator>,
}

/// A named expression.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Definition {
    /// Its name.
    pub name: String,
    /// Its value.
    pub expr: String,
}

/// A state.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct State {
    /// Its name.
    pub name: String,
    /// Its least value.
    pub min: f64,
    /// Its greatest value.
    pub max: f64,
    /// Its value after a step, in discrete time.
    #[serde(default, skip_serializing_if = "is_default")]
    pub next: Option<String>,
    /// Its rate of change, in continuous time.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rate: Option<String>,
    /// What `min` is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub below: Edge,
    /// What `max` is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub above: Edge,
}

impl State {
    /// What its `min` and its `max` are.
    pub fn edges(&self) -> [Edge; 2] {
        [self.below, self.above]
    }

    /// Those of its `min` and `max` that are meant as constraints.
    pub fn constraints(&self) -> Vec<f64> {
        let ends = self.edges().into_iter().zip([self.min, self.max]);
        ends.filter(|(edge, _)| *edge == Edge::Constraint)
            .map(|(_, end)| end)
            .collect()
    }
}

/// What an end of a state's range means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Edge {
    /// A constraint: a successor beyond it is lost.
    #[default]
    Constraint,
    /// A successor beyond it is moved onto it.
    Clamp,
    /// Only the edge of the picture. It acts as a constraint, with a warning if it cuts the kernel.
    Window,
}

/// A control.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Control {
    /// Its name.
    pub name: String,
    /// Its least value.
    pub min: f64,
    /// Its greatest value.
    pub max: f64,
}

/// An indicator.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Indicator {
    /// What its threshold is called.
    pub name: String,
    /// Its value.
    pub expr: String,
    /// Whether its threshold is a floor or a ceiling.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sense: Sense,
}

/// Whether a threshold is a floor or a ceiling.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sense {
    /// A floor.
    #[default]
    AtLeast,
    /// A ceiling.
    AtMost,
}

/// The disturbances and the values they can take: `values` or a `box`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Disturbances {
    /// Their names.
    pub names: Vec<String>,
    /// Each possibility, with a number for each name.
    #[serde(default, skip_serializing_if = "is_default")]
    pub values: Option<Vec<Vec<f64>>>,
    /// How likely each possibility is, if not equally.
    #[serde(default, skip_serializing_if = "is_default")]
    pub weights: Option<Vec<f64>>,
    /// The range of each name.
    #[serde(default, rename = "box", skip_serializing_if = "is_default")]
    pub ranges: Option<Vec<[f64; 2]>>,
    /// The values that mean no disturbance. By default each is 0 if that is within its range, and
    /// else its mean.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nominal: Option<Vec<f64>>,
    /// How much every set is stretched about the nominal values, if not 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub scale: Option<f64>,
    /// Other sets for the first steps, one each.
    #[serde(default, skip_serializing_if = "is_default")]
    pub steps: Vec<DisturbanceSet>,
    /// Other sets to compare with.
    #[serde(default, skip_serializing_if = "is_default")]
    pub alternatives: Vec<DisturbanceSet>,
}

/// `values` or a `box`, as in [`Disturbances`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DisturbanceSet {
    /// What it is called.
    #[serde(skip_serializing_if = "is_default")]
    pub label: String,
    /// Each possibility.
    #[serde(skip_serializing_if = "is_default")]
    pub values: Option<Vec<Vec<f64>>>,
    /// How likely each possibility is.
    #[serde(skip_serializing_if = "is_default")]
    pub weights: Option<Vec<f64>>,
    /// The range of each name.
    #[serde(rename = "box", skip_serializing_if = "is_default")]
    pub ranges: Option<Vec<[f64; 2]>>,
}
