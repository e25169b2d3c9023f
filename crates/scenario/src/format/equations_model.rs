//! From the keys of an `equations` model to the system that the solvers use.

use leeway_core::equations::{
    Fault, MOST_CONTROLS, MOST_DISTURBANCES, Place, Range, Source, System, is_name,
};

use super::check::{label, range, signed};
use super::{Edge, EquationsModel, Sense};
use crate::error::{at_most, require};
use crate::text::shortened;
use crate::{Error, limits};

impl EquationsModel {
    /// Checks the model and compiles it. The system's indicators are this model's, with ceilings negated.
    pub fn system(&self) -> Result<System, Error> {
        self.check_sizes()?;
        self.check_names()?;
        let mut source = Source::default();
        source.step = self.step;
        if let Some(step) = self.step {
            require(step > 0.0 && step <= limits::NUMBER, "model.step", || {
                format!("must be above 0, not {step}")
            })?;
        }
        for (name, &value) in &self.parameters {
            signed(value, &format!("model.parameters.{name}"))?;
            source.parameters.push((name, value));
        }
        self.sliders
            .iter()
            .try_for_each(|(name, ends)| range(*ends, true, &format!("model.sliders.{name}")))?;
        source.definitions = self
            .definitions
            .iter()
            .map(|definition| (&*definition.name, &*definition.expr))
            .collect();
        for (index, state) in self.states.iter().enumerate() {
            let place = format!("model.states[{index}]");
            range([state.min, state.max], true, &place)?;
            let change = match (self.step, &state.next, &state.rate) {
                (None, Some(change), None) | (Some(_), None, Some(change)) => change,
                (None, ..) => {
                    return Err(Error::new(
                        place,
                        "needs “next” and no “rate”, unless the model has a “step”",
                    ));
                }
                _ => {
                    return Err(Error::new(
                        place,
                        "needs “rate” and no “next”, since the model has a “step”",
                    ));
                }
            };
            let clamps = [state.below, state.above].map(|edge| edge == Edge::Clamp);
            source.states.push((
                &state.name,
                Range {
                    ends: [state.min, state.max],
                    clamps,
                },
                change,
            ));
        }
        for (index, control) in self.controls.iter().enumerate() {
            range(
                [control.min, control.max],
                false,
                &format!("model.controls[{index}]"),
            )?;
            source
                .controls
                .push((&control.name, [control.min, control.max]));
        }
        source.disturbances = self
            .disturbance_names()
            .iter()
            .map(String::as_str)
            .collect();
        source.indicators = self
            .indicators
            .iter()
            .map(|indicator| (&*indicator.expr, indicator.sense == Sense::AtMost))
            .collect();
        source
            .compile()
            .map_err(|fault| self.explain(&fault, &source))
    }

    /// The names of the disturbances.
    pub fn disturbance_names(&self) -> &[String] {
        self.disturbances
            .as_ref()
            .map_or(&[], |disturbances| &disturbances.names)
    }

    /// Every name that an expression can use, with the path of its key.
    pub fn names(&self) -> Vec<(&str, String)> {
        fn listed<'a>(
            names: impl Iterator<Item = &'a String>,
            place: &str,
        ) -> Vec<(&'a str, String)> {
            names
                .enumerate()
                .map(|(index, name)| (name.as_str(), place.replace('#', &index.to_string())))
                .collect()
        }
        [
            listed(
                self.states.iter().map(|state| &state.name),
                "model.states[#].name",
            ),
            listed(
                self.controls.iter().map(|control| &control.name),
                "model.controls[#].name",
            ),
            listed(
                self.disturbance_names().iter(),
                "model.disturbances.names[#]",
            ),
            listed(
                self.definitions.iter().map(|definition| &definition.name),
                "model.definitions[#].name",
            ),
            self.parameters
                .keys()
                .map(|name| (name.as_str(), format!("model.parameters.{name}")))
                .collect(),
        ]
        .concat()
    }

    fn check_sizes(&self) -> Result<(), Error> {
        require(!self.states.is_empty(), "model.states", || {
            "needs at least one state".into()
        })?;
        [
            (self.states.len(), limits::STATES, "states"),
            (self.controls.len(), MOST_CONTROLS, "controls"),
            (
                self.disturbance_names().len(),
                MOST_DISTURBANCES,
                "disturbances",
            ),
            (self.parameters.len(), limits::NAMES, "parameters"),
            (self.definitions.len(), limits::NAMES, "definitions"),
            (self.indicators.len(), limits::INDICATORS, "indicators"),
        ]
        .into_iter()
        .try_for_each(|(count, most, key)| at_most(count, most, &format!("model.{key}"), key))
    }

    fn check_names(&self) -> Result<(), Error> {
        let names = self.names();
        for (index, (name, place)) in names.iter().enumerate() {
            label(name, &shortened(place, 80))?;
            require(is_name(name), place, || {
                format!(
                    "“{name}” cannot be a name: start with a letter, go on with letters, digits or _, and avoid words like “if”"
                )
            })?;
            require(
                names[..index].iter().all(|(other, _)| other != name),
                place,
                || format!("“{name}” names something else too"),
            )?;
        }
        for (index, indicator) in self.indicators.iter().enumerate() {
            let place = format!("model.indicators[{index}].name");
            label(&indicator.name, &place)?;
            let is_first = self.indicators[..index]
                .iter()
                .all(|other| other.name != indicator.name);
            require(is_first && !indicator.name.is_empty(), &place, || {
                "needs a name that no other indicator has".into()
            })?;
        }
        Ok(())
    }

    /// A fault with the text around it, in which `▸` points at the character.
    fn explain(&self, fault: &Fault, source: &Source) -> Error {
        let change = if self.step.is_some() { "rate" } else { "next" };
        let (place, text) = match fault.place {
            Place::Definition(index) => (
                format!("model.definitions[{index}].expr"),
                source.definitions[index].1,
            ),
            Place::State(index) => (
                format!("model.states[{index}].{change}"),
                source.states[index].2,
            ),
            Place::Indicator(index) => (
                format!("model.indicators[{index}].expr"),
                source.indicators[index].0,
            ),
        };
        let skipped = fault.position.saturating_sub(20);
        let before: String = text.chars().take(fault.position).skip(skipped).collect();
        let after = shortened(
            &text
                .chars()
                .skip(fault.position)
                .take(21)
                .collect::<String>(),
            20,
        );
        let start = if skipped > 0 { "…" } else { "" };
        Error::new(
            place,
            format!(
                "at character {}, in “{start}{before}▸{after}”: {}",
                fault.position + 1,
                fault.problem
            ),
        )
    }
}
