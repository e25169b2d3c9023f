//! The checks on a scenario that its types cannot make.

use super::{Model, Question, Scenario};
use crate::error::{at_most, require};
use crate::{Error, limits};

impl Scenario {
    /// Finds the first fault, if there is one.
    pub fn check(&self) -> Result<(), Error> {
        super::read::version(self.version.into())?;
        label(&self.title, "title")?;
        at_most(self.notes.chars().count(), limits::NOTES, "notes", "characters")?;
        for (map, key) in [(&self.units, "units"), (&self.labels, "labels")] {
            map.iter().try_for_each(|(name, text)| label(text, &format!("{key}.{name}")))?;
        }
        match &self.model {
            Model::AgeStructured(model) => {
                model.fishery()?;
                self.check_starts(model.dimension(), "ages", 0.0)?;
            }
        }
        for (name, &level) in &self.thresholds {
            let place = format!("thresholds.{name}");
            self.check_indicator(name, &place)?;
            let may_be_negative = self.age_model().is_none() || name.starts_with("profit");
            number(level, if may_be_negative { -limits::NUMBER } else { 0.0 }, &place)?;
        }
        self.check_question()?;
        self.check_view()
    }

    fn check_starts(&self, length: usize, entries: &str, least: f64) -> Result<(), Error> {
        at_most(self.starts.len(), limits::STARTS, "starts", "starts")?;
        for (index, start) in self.starts.iter().enumerate() {
            label(&start.label, &format!("starts[{index}].label"))?;
            let (place, found) = (format!("starts[{index}].state"), start.state.len());
            require(found == length, &place, || format!("has {found} numbers, but the model has {length} {entries}"))?;
            if let Some(entry) = start.state.iter().position(|value| !(least..=limits::NUMBER).contains(value)) {
                number(start.state[entry], least, &format!("{place}[{entry}]"))?;
            }
        }
        Ok(())
    }

    fn check_indicator(&self, name: &str, place: &str) -> Result<(), Error> {
        match &self.model {
            Model::AgeStructured(model) => model.indicator(name).map(drop),
        }
        .map_err(|message| Error::new(place, message))
    }

    fn check_question(&self) -> Result<(), Error> {
        let tolerance = |value: Option<f64>| {
            let fine = value.is_none_or(|value| (1e-7..=0.1).contains(&value));
            require(fine, "question.tolerance", || "must be between 1e-7 and 0.1".into())
        };
        match &self.question {
            Question::Frontier(frontier) => {
                self.check_indicator(&frontier.of, "question.of")?;
                self.check_indicator(&frontier.against, "question.against")?;
                require(frontier.of != frontier.against, "question.against", || "must differ from “of”".into())?;
                count(frontier.points, 2, limits::POINTS, "question.points")?;
                tolerance(frontier.tolerance)
            }
            Question::Maximin(maximin) => {
                self.check_indicator(&maximin.of, "question.of")?;
                tolerance(maximin.tolerance)
            }
        }
    }

    fn check_view(&self) -> Result<(), Error> {
        let starts = self.starts.len();
        count(self.view.start, 0, starts.saturating_sub(1), "view.start")?;
        let fine = self.view.reference.is_none_or(|reference| reference < starts);
        require(fine, "view.reference", || format!("must be the position of one of the {starts} starts, from 0"))
    }
}

/// Refuses text too long for a label.
pub(super) fn label(text: &str, place: &str) -> Result<(), Error> {
    at_most(text.chars().count(), limits::LABEL, place, "characters")
}

/// Refuses a number below `least`, too large, or not a number.
pub(super) fn number(value: f64, least: f64, place: &str) -> Result<(), Error> {
    require(value.abs() <= limits::NUMBER, place, || format!("must be a number of size 1e30 or less, not {value:?}"))?;
    require(value >= least, place, || format!("must be {least} or more, not {value:?}"))
}

/// Refuses a whole number outside a range.
pub(super) fn count(value: usize, least: usize, most: usize, place: &str) -> Result<(), Error> {
    require((least..=most).contains(&value), place, || format!("must be between {least} and {most}, not {value}"))
}
