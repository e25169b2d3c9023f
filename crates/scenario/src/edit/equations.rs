//! Adding, removing and renaming the parts of an `equations` model.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_core::equations::{MOST_CONTROLS, MOST_DISTURBANCES, is_name};

use super::disturbances::{self, remove_if_there};
use crate::error::{Error, ErrorKind};
use crate::format::{Control, Definition, Edge, EquationsModel, Indicator, Scenario, State};
use crate::limits;

/// A kind of named thing in a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Part {
    State,
    Control,
    Disturbance,
    Parameter,
    Definition,
    Indicator,
}

impl Part {
    /// The names of the model's parts of this kind.
    pub fn names(self, model: &EquationsModel) -> Vec<String> {
        match self {
            Self::State => model
                .states
                .iter()
                .map(|state| state.name.clone())
                .collect(),
            Self::Control => model
                .controls
                .iter()
                .map(|control| control.name.clone())
                .collect(),
            Self::Disturbance => model.disturbance_names().to_vec(),
            Self::Parameter => model.parameters.keys().cloned().collect(),
            Self::Definition => model
                .definitions
                .iter()
                .map(|definition| definition.name.clone())
                .collect(),
            Self::Indicator => model
                .indicators
                .iter()
                .map(|indicator| indicator.name.clone())
                .collect(),
        }
    }

    /// Whether the model has room for another.
    pub fn has_room(self, model: &EquationsModel) -> bool {
        let most = match self {
            Self::State => limits::STATES,
            Self::Control => MOST_CONTROLS,
            Self::Disturbance => MOST_DISTURBANCES,
            Self::Indicator => limits::INDICATORS,
            Self::Parameter | Self::Definition => limits::NAMES,
        };
        self.names(model).len() < most
    }

    /// Adds one that changes no answer, under an unused name.
    pub fn add(self, scenario: &mut Scenario) {
        let Some(model) = scenario.equations_mut() else {
            return;
        };
        let name = self.unused_name(model);
        let first_state = model
            .states
            .first()
            .map_or("0".into(), |state| state.name.clone());
        match self {
            Self::State => {
                let state = still_state(name, model.step.is_some());
                let middle = state.min.midpoint(state.max);
                model.states.push(state);
                for start in &mut scenario.starts {
                    start.state.push(middle);
                }
                scenario.view.zoom = None;
            }
            Self::Control => model.controls.push(Control {
                name,
                min: 0.0,
                max: 1.0,
            }),
            Self::Disturbance => disturbances::add(model, name),
            Self::Parameter => {
                model.parameters.insert(name, 1.0);
            }
            Self::Definition => model.definitions.push(Definition {
                name,
                expr: first_state,
            }),
            Self::Indicator => model.indicators.push(Indicator {
                name,
                expr: first_state,
                ..Indicator::default()
            }),
        }
    }

    /// The usual letter for such a part, with a number if that is taken.
    fn unused_name(self, model: &EquationsModel) -> String {
        let stem = match self {
            Self::State => "x",
            Self::Control => "u",
            Self::Disturbance => "w",
            Self::Parameter => "p",
            Self::Definition => "d",
            Self::Indicator => "indicator",
        };
        let mut name = stem.to_owned();
        let mut number = 1;
        while is_variable(model, &name) || model.indicator_position(&name).is_some() {
            number += 1;
            name = format!("{stem}{number}");
        }
        name
    }

    /// Removes the one at `index`, with its threshold, its observations and its numbers in the
    /// starts.
    pub fn remove(self, scenario: &mut Scenario, index: usize) {
        let Some(model) = scenario.equations_mut() else {
            return;
        };
        let Some(name) = self.names(model).get(index).cloned() else {
            return;
        };
        match self {
            Self::State => {
                model.states.remove(index);
                for start in &mut scenario.starts {
                    remove_if_there(&mut start.state, index);
                }
                scenario.view.zoom = None;
            }
            Self::Control => {
                model.controls.remove(index);
                scenario.view.control.clear();
            }
            Self::Disturbance => disturbances::remove(model, index),
            Self::Parameter => {
                model.parameters.remove(&name);
                model.sliders.remove(&name);
            }
            Self::Definition => {
                model.definitions.remove(index);
            }
            Self::Indicator => {
                model.indicators.remove(index);
                scenario.thresholds.remove(&name);
            }
        }
        if let (Self::State | Self::Control, Some(observed)) = (self, &mut scenario.observed) {
            observed.series.remove(&name);
        }
    }

    /// Renames the one at `index`, wherever its name is used.
    pub fn rename(self, scenario: &mut Scenario, index: usize, new: &str) -> Result<(), Error> {
        let new = new.trim();
        let Some(model) = scenario.equations_mut() else {
            return Ok(());
        };
        let Some(old) = self
            .names(model)
            .get(index)
            .cloned()
            .filter(|old| old != new)
        else {
            return Ok(());
        };
        // Indicators have names of their own, apart from those that expressions use.
        let is_taken = if self == Self::Indicator {
            model.indicator_position(new).is_some()
        } else {
            is_variable(model, new)
        };
        if is_taken {
            return Err(ErrorKind::Repeated.at("", say!(edit_name_taken, name = new)));
        } else if !is_name(new) {
            return Err(ErrorKind::BadName.at("", say!(edit_bad_name)));
        }
        if self == Self::Indicator {
            model.indicators[index].name = new.into();
            rename_key(&mut scenario.thresholds, &old, new);
            for name in scenario.question.indicators_mut() {
                if *name == old {
                    *name = new.into();
                }
            }
        } else {
            rename_key(&mut model.parameters, &old, new);
            rename_key(&mut model.sliders, &old, new);
            for text in texts(model) {
                *text = replace_name(text, &old, new);
            }
        }
        rename_key(&mut scenario.units, &old, new);
        // The old label would hide the new name.
        scenario.labels.remove(&old);
        if let Some(observed) = &mut scenario.observed {
            rename_key(&mut observed.series, &old, new);
        }
        Ok(())
    }
}

/// Whether expressions can use this name.
fn is_variable(model: &EquationsModel, name: &str) -> bool {
    model.names().iter().any(|(known, _)| *known == name)
}

/// A state that never changes.
fn still_state(name: String, is_continuous: bool) -> State {
    let mut state = State {
        name,
        min: 0.0,
        max: 1.0,
        above: Edge::Window,
        ..State::default()
    };
    if is_continuous {
        state.rate = Some("0".into());
    } else {
        state.next = Some(state.name.clone());
    }
    state
}

fn rename_key<T>(map: &mut BTreeMap<String, T>, old: &str, new: &str) {
    if let Some(value) = map.remove(old) {
        map.insert(new.into(), value);
    }
}

/// Every expression, and every name but those of parameters and indicators.
fn texts(model: &mut EquationsModel) -> Vec<&mut String> {
    let mut texts = vec![];
    for state in &mut model.states {
        texts.push(&mut state.name);
        texts.extend(&mut state.next);
        texts.extend(&mut state.rate);
    }
    for definition in &mut model.definitions {
        texts.extend([&mut definition.name, &mut definition.expr]);
    }
    texts.extend(model.controls.iter_mut().map(|control| &mut control.name));
    texts.extend(
        model
            .indicators
            .iter_mut()
            .map(|indicator| &mut indicator.expr),
    );
    if let Some(disturbances) = &mut model.disturbances {
        texts.extend(&mut disturbances.names);
    }
    texts
}

/// Text with each whole word `old` replaced.
fn replace_name(text: &str, old: &str, new: &str) -> String {
    let mut replaced = String::new();
    for piece in text.split_inclusive(ends_word) {
        match piece.strip_prefix(old) {
            Some(end) if end.chars().all(ends_word) => replaced += &format!("{new}{end}"),
            _ => replaced += piece,
        }
    }
    replaced
}

/// A point does not end a word, or the exponent of `1.e5` would be taken for a name.
fn ends_word(character: char) -> bool {
    character != '.' && !is_name(&format!("a{character}"))
}

/// Switches between discrete time and continuous time with this step. The expressions are kept as
/// they are.
pub fn set_step(scenario: &mut Scenario, step: Option<f64>) {
    let Some(model) = scenario.equations_mut() else {
        return;
    };
    model.step = step;
    for state in &mut model.states {
        let change = state.next.take().or(state.rate.take());
        if step.is_some() {
            state.rate = change;
        } else {
            state.next = change;
        }
    }
}
