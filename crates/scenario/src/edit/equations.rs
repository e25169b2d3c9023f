//! Adding, removing and renaming the parts of an `equations` model.

use leeway_core::equations::{MOST_CONTROLS, MOST_DISTURBANCES, is_name};

use crate::error::require;
use crate::format::{Control, Definition, Edge, EquationsModel, Indicator, State};
use crate::{Error, Scenario};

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
        self.names(model).len()
            < match self {
                Self::State => crate::limits::STATES,
                Self::Control => MOST_CONTROLS,
                Self::Disturbance => MOST_DISTURBANCES,
                Self::Indicator => crate::limits::INDICATORS,
                Self::Parameter | Self::Definition => crate::limits::NAMES,
            }
    }

    /// Adds one that changes no answer, under an unused name.
    pub fn add(self, scenario: &mut Scenario) {
        let Some(model) = scenario.equations_mut() else {
            return;
        };
        let stem = ["x", "u", "w", "p", "d", "indicator"][self as usize];
        let taken = [
            Self::Indicator.names(model),
            model
                .names()
                .into_iter()
                .map(|(name, _)| name.into())
                .collect(),
        ]
        .concat();
        let mut names =
            std::iter::once(stem.to_owned()).chain((2..).map(|number| format!("{stem}{number}")));
        let name = names.find(|name| !taken.contains(name)).unwrap_or_default();
        let first_state = model
            .states
            .first()
            .map_or("0".into(), |state| state.name.clone());
        match self {
            Self::State => {
                let (next, rate) = if model.step.is_some() {
                    (None, Some("0".into()))
                } else {
                    (Some(name.clone()), None)
                };
                model.states.push(State {
                    name,
                    min: 0.0,
                    max: 1.0,
                    next,
                    rate,
                    below: Edge::Constraint,
                    above: Edge::Window,
                });
                scenario
                    .starts
                    .iter_mut()
                    .for_each(|start| start.state.push(0.5));
                scenario.view.zoom = None;
            }
            Self::Control => model.controls.push(Control {
                name,
                min: 0.0,
                max: 1.0,
            }),
            Self::Disturbance => super::disturbances::add(model, name),
            Self::Parameter => drop(model.parameters.insert(name, 1.0)),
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

    /// Removes the one at `index`, with its threshold, its observations and its numbers in the starts.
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
                scenario
                    .starts
                    .iter_mut()
                    .filter(|start| index < start.state.len())
                    .for_each(|start| _ = start.state.remove(index));
                scenario.view.zoom = None;
            }
            Self::Control => {
                model.controls.remove(index);
                scenario.view.control.clear();
            }
            Self::Disturbance => super::disturbances::remove(model, index),
            Self::Parameter => drop((model.parameters.remove(&name), model.sliders.remove(&name))),
            Self::Definition => drop(model.definitions.remove(index)),
            Self::Indicator => drop((
                model.indicators.remove(index),
                scenario.thresholds.remove(&name),
            )),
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
        let is_taken = match self {
            Self::Indicator => self.names(model).iter().any(|name| name == new),
            _ => model.names().iter().any(|(name, _)| *name == new),
        };
        require(!is_taken, "", || format!("“{new}” names something else"))?;
        require(is_name(new), "", || {
            "a name starts with a letter, and goes on with letters, digits or _".into()
        })?;
        fn rekey<T>(map: &mut std::collections::BTreeMap<String, T>, old: &str, new: &str) {
            if let Some(value) = map.remove(old) {
                map.insert(new.into(), value);
            }
        }
        if self == Self::Indicator {
            model.indicators[index].name = new.into();
            rekey(&mut scenario.thresholds, &old, new);
            scenario
                .question
                .indicators_mut()
                .into_iter()
                .filter(|name| **name == old)
                .for_each(|name| *name = new.into());
        } else {
            rekey(&mut model.parameters, &old, new);
            rekey(&mut model.sliders, &old, new);
            texts(model)
                .into_iter()
                .for_each(|text| *text = replace_name(text, &old, new));
        }
        rekey(&mut scenario.units, &old, new);
        scenario.labels.remove(&old);
        scenario
            .observed
            .iter_mut()
            .for_each(|observed| rekey(&mut observed.series, &old, new));
        Ok(())
    }
}

/// Every expression, and every name but those of parameters and indicators.
fn texts(model: &mut EquationsModel) -> Vec<&mut String> {
    let states = model.states.iter_mut().flat_map(|state| {
        [&mut state.name]
            .into_iter()
            .chain(&mut state.next)
            .chain(&mut state.rate)
    });
    let definitions = model
        .definitions
        .iter_mut()
        .flat_map(|definition| [&mut definition.name, &mut definition.expr]);
    let controls = model.controls.iter_mut().map(|control| &mut control.name);
    let disturbances = model
        .disturbances
        .iter_mut()
        .flat_map(|disturbances| &mut disturbances.names);
    states
        .chain(definitions)
        .chain(controls)
        .chain(disturbances)
        .chain(
            model
                .indicators
                .iter_mut()
                .map(|indicator| &mut indicator.expr),
        )
        .collect()
}

fn replace_name(text: &str, old: &str, new: &str) -> String {
    let ends_word = |character: char| character != '.' && !is_name(&format!("a{character}"));
    let word = |piece: &str| match piece.strip_prefix(old) {
        Some(end) if end.chars().all(ends_word) => format!("{new}{end}"),
        _ => piece.into(),
    };
    text.split_inclusive(ends_word).map(word).collect()
}

/// Switches between discrete time and continuous time with this step. The expressions are kept as they are.
pub fn set_step(scenario: &mut Scenario, step: Option<f64>) {
    let Some(model) = scenario.equations_mut() else {
        return;
    };
    model.step = step;
    for state in &mut model.states {
        let change = state.next.take().or(state.rate.take());
        *(if step.is_some() {
            &mut state.rate
        } else {
            &mut state.next
        }) = change;
    }
}
