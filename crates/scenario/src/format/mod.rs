//! The scenario format, which `docs/format.md` describes for users.

mod age;
mod age_model;
mod check;
mod clock;
mod disturbance_sets;
mod equations;
mod equations_model;
mod lesson;
mod observed;
mod quantity;
mod question;
pub(crate) mod read;
pub(crate) mod typed;
mod view;

use std::collections::BTreeMap;

pub use age::{
    AgeModel, Alternative, AtAge, BevertonHolt, Constant, Effort, HockeyStick, Linear, Recruitment,
    Ricker, Stock,
};
pub use clock::Clock;
pub use disturbance_sets::DisturbanceSets;
pub use equations::{
    Control, Definition, DisturbanceSet, Disturbances, Edge, EquationsModel, Indicator, Sense,
    State,
};
pub use lesson::{Lesson, LessonStep};
pub use observed::Observed;
pub use quantity::Quantity;
pub use question::{
    Crisis, Frontier, Kernel, Manage, Maximin, Precautionary, Probability, Question, Recovery,
    ReferencePoints,
};
use read::tagged;
use serde::{Deserialize, Serialize};
use serde_json::Value;
pub use view::{Luck, Policy, View};

use crate::Error;

/// The newest version of the format.
pub const VERSION: u32 = 1;

/// Everything that a link, a file or an undo step holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Scenario {
    /// The version of the format.
    pub version: u32,
    /// A heading.
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    /// What the model is and where its figures come from.
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: String,
    /// The system.
    pub model: Model,
    /// The states to answer from.
    #[serde(default)]
    pub starts: Vec<Start>,
    /// The level that each indicator must keep to. One that is left out is unconstrained.
    #[serde(default)]
    pub thresholds: BTreeMap<String, f64>,
    /// What is asked.
    pub question: Question,
    /// The unit shown beside each name's numbers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub units: BTreeMap<String, String>,
    /// The words shown in place of each name.
    #[serde(default, skip_serializing_if = "is_default")]
    pub labels: BTreeMap<String, String>,
    /// What was seen in past years.
    #[serde(default, skip_serializing_if = "is_default")]
    pub observed: Option<Observed>,
    /// What the page shows.
    #[serde(default, skip_serializing_if = "is_default")]
    pub view: View,
    /// The lesson that this is a step of.
    #[serde(default, skip_serializing_if = "is_default")]
    pub lesson: Option<Lesson>,
}

tagged! {
    /// A system.
    Model {
        /// Numbers at age under one fishing effort.
        "age-structured" => AgeStructured(AgeModel),
        /// Equations typed by the user.
        "equations" => Equations(Box<EquationsModel>),
    }
}

/// A named state.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Start {
    /// Its name.
    pub label: String,
    /// Its numbers.
    pub state: Vec<f64>,
}

impl Start {
    /// A start called `label`.
    pub fn new(label: impl Into<String>, state: Vec<f64>) -> Self {
        Self {
            label: label.into(),
            state,
        }
    }
}

impl Scenario {
    /// Reads and checks a scenario file, in UTF-8 or UTF-16 (or Windows-1252, if it is not valid UTF-8).
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        crate::error::at_most(bytes.len(), crate::limits::BYTES, "", "bytes")
            .map_err(read::of_the_file)?;
        Self::from_json(&crate::text::decode(bytes))
    }

    /// Reads and checks a scenario.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        Self::from_value(read::parse(text)?)
    }

    /// Reads and checks a scenario that is already parsed.
    pub fn from_value(value: Value) -> Result<Self, Error> {
        let scenario = read::scenario(value)?;
        scenario.check()?;
        Ok(scenario)
    }

    /// The scenario as JSON data.
    pub fn to_value(&self) -> Value {
        read::strictly(&self.to_compact_json()).unwrap_or_default()
    }

    /// The text of a scenario file.
    pub fn to_json(&self) -> String {
        crate::text::indent_json(&self.to_compact_json())
    }

    /// The text of a scenario file, with no spaces to help a reader.
    pub fn to_compact_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The start that the verdict is about.
    pub fn chosen_start(&self) -> Option<&Start> {
        self.starts.get(self.view.start)
    }

    /// The model, if it is age-structured.
    pub fn age_model(&self) -> Option<&AgeModel> {
        if let Model::AgeStructured(model) = &self.model {
            Some(model)
        } else {
            None
        }
    }

    /// The model, if it is age-structured.
    pub fn age_model_mut(&mut self) -> Option<&mut AgeModel> {
        if let Model::AgeStructured(model) = &mut self.model {
            Some(model)
        } else {
            None
        }
    }

    /// The model, if it is equations.
    pub fn equations(&self) -> Option<&EquationsModel> {
        if let Model::Equations(model) = &self.model {
            Some(model)
        } else {
            None
        }
    }

    /// The model, if it is equations.
    pub fn equations_mut(&mut self) -> Option<&mut EquationsModel> {
        if let Model::Equations(model) = &mut self.model {
            Some(model)
        } else {
            None
        }
    }

    /// The view's control, with any that it leaves out at the middle of their ranges.
    pub fn held_control(&self) -> Vec<f64> {
        let controls = self
            .equations()
            .into_iter()
            .flat_map(|model| &model.controls)
            .enumerate();
        controls
            .map(|(i, control)| {
                self.view
                    .control
                    .get(i)
                    .copied()
                    .unwrap_or(control.min.midpoint(control.max))
            })
            .collect()
    }

    /// The kinds of question that the model can answer.
    pub fn question_kinds(&self) -> &'static [&'static str] {
        match self.model {
            Model::AgeStructured(_) => &[
                "frontier",
                "maximin",
                "kernel",
                "reference-points",
                "precautionary",
                "recovery",
                "probability",
            ],
            Model::Equations(_) => &[
                "kernel",
                "frontier",
                "maximin",
                "probability",
                "crisis",
                "recovery",
                "manage",
            ],
        }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
